//! Granite, Pebble and Slate.

use insta::assert_snapshot;

use super::Definition;
use crate::support::{langc, langc_with_input};

#[test]
fn the_samples_print_their_results() {
    let output = |language: &str, name: &str, input: &str| {
        let (folder, program) =
            (format!("samples/{language}"), format!("samples/{language}/{name}.{language}"));
        let run = langc_with_input(&["run", &program, "--definition", &folder], input);
        assert_eq!((run.status, run.stderr.as_str()), (0, ""));
        run.stdout
    };
    assert_eq!(output("granite", "tour", ""), include_str!("../../../samples/granite/tour.out"));
    assert_eq!(
        output("slate", "tour", "4 Ada Lovelace\r\n"),
        include_str!("../../../samples/slate/tour.out")
    );
    assert_eq!(
        [output("pebble", "gcd", "12 18"), output("pebble", "gcd", "35\n\n 14\n")],
        ["6\n", "7\n"]
    );
    assert_eq!(output("pebble", "sign", ""), "7\n");
    assert!(
        output("pebble", "fizzbuzz", "").ends_with("13\n14\nFizzBuzz\n16\n17\nFizz\n19\nBuzz\n")
    );
}

#[test]
fn granites_mistakes_get_one_error_each() {
    let granite = Definition::copy_of("samples/granite");
    let cases = [
        ("", "say missing;", "undeclared-name"),
        ("", "new num a; new text a;", "duplicate-name"),
        ("", "when yes then [ new num a; ] say a;", "undeclared-name"),
        ("", "new num a := a + 1;", "undeclared-name"),
        ("", "new num a := \"x\";", "assignment-type"),
        ("", "say 1 + yes;", "operand-type"),
        ("", "say 'a' < \"a\";", "operand-type"),
        ("", "when 1 then [ ]", "condition-type"),
        ("", "say length(1);", "argument-type"),
        ("", "say length();", "argument-count"),
        ("", "give 1;", "return-type"),
        ("", "later();", "undeclared-function"),
        ("fun num f() [ give; ]", "", "return-type"),
        ("proc p() [ give 1; ]", "", "return-type"),
        ("proc p() [ ]", "say 1 + p();", "no-value"),
        ("proc p(num a) [ new num a; ]", "", "duplicate-name"),
        ("fun num f() [ ]", "say f();", "no-value"),
        ("proc p() [ p(); ]", "p();", "call-depth"),
        ("", "say 5 % 0;", "division-by-zero"),
        ("", "say 0x7FFFFFFF + 1;", "overflow"),
        ("", "say 0xFFFFFFFF;", "integer-clamped"),
    ];
    let mut messages = String::new();
    for (before, statements, code) in cases {
        let program = format!("{before} start [ {statements} ]");
        assert_eq!(granite.codes(&program), [code], "{program}");
        messages += &granite.langc(&["check", "-"], program.trim()).stderr;
    }
    assert_snapshot!(messages);
}

#[test]
fn a_block_hides_a_name_from_the_end_of_its_declaration() {
    let program = "start [ new num a := 1; new num n;
        during n < 2 then [ new num a := a + 10; new flag f; say a; say f; f := yes; n := n + 1; ] say a; ]";
    assert_eq!(Definition::copy_of("samples/granite").run(program), "11\nno\n11\nno\n1\n[exit 0]");
}

#[test]
fn an_endless_loop_meets_the_step_limit() {
    let granite = Definition::copy_of("samples/granite");
    let program = "start [ new text s := \"a\"; during yes then [ s := s + s; ] ]";
    let run = granite.langc(&["run", "-", "--max-steps", "10000", "--format", "json"], program);
    assert_eq!(run.codes(), ["string-truncated", "step-limit"]);
}

#[test]
fn pebble_infers_types_in_either_of_its_grammars() {
    let greibach = Definition::copy_of("samples/pebble")
        .replace("grammar", "S -> O | OS", "S -> di=E; | di=E;S | i=E; | pE; | pE;S")
        .replace("semantics", "O -> di=E; | i=E;", "S -> di=E; | i=E;")
        .replace("semantics", "O -> pE;", "S -> pE;");
    for pebble in [Definition::copy_of("samples/pebble"), greibach] {
        assert_eq!(
            pebble.run("let a = \"x\"; let b = a + a; print b; print -2 * -3 - 1 - 1;"),
            "xx\n4\n[exit 0]"
        );
        assert_eq!(pebble.codes("let a = \"x\"; let b = a; b = 1;"), ["assignment-type"]);
        let table =
            pebble.langc(&["lex", "-", "--format", "json"], "let a = \"x\"; let b = a;").json();
        assert_eq!(table["identifiers"][2]["type"], "string");
    }
}

#[test]
fn input_that_ends_or_does_not_fit_is_an_error() {
    let arguments =
        ["run", "samples/pebble/gcd.pebble", "--definition", "samples/pebble", "--format", "json"];
    for input in ["", "12", "12 twelve", "12 99999999999"] {
        assert_eq!(langc_with_input(&arguments, input).codes(), ["bad-input"], "{input}");
    }
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, "9\r\n6").unwrap();
    assert_eq!(
        langc(&[&arguments[..], &["--input", file.path().to_str().unwrap()]].concat()).json()["output"],
        "3\n"
    );
}

#[test]
fn slate_checks_what_its_grammar_lets_through() {
    let slate = Definition::copy_of("samples/slate");
    let cases = [
        ("var a: int; a - 1;", "unexpected-lexeme"),
        ("var a: int; a = 1 = 2;", "unexpected-lexeme"),
        ("write * 2;", "unexpected-lexeme"),
        ("check (true) istrue { break; }", "outside-loop"),
        ("var a: byte = 255; a++;", "overflow"),
        ("var a: str; a++;", "operand-type"),
        ("write \"a\" < \"b\";", "operand-type"),
        ("times (\"a\") { write 1; }", "condition-type"),
        ("check (1) isfalse { }", "condition-type"),
        ("var a, b, a: int;", "duplicate-name"),
        ("write atoi(\"1\");", "undeclared-function"),
    ];
    for (statements, code) in cases {
        assert_eq!(slate.codes(&format!("main {{ {statements} }}")), [code], "{statements}");
    }
}

#[test]
fn every_operation_computes_what_the_manual_says() {
    let cases = [
        ("remainder(0 - 7, 2)", "-1"),
        ("power(2, 10)", "1024"),
        ("power(2, 0 - 1)", "0"),
        ("minimum(2, 3) + maximum(20, 30)", "32"),
        ("random(5, 5)", "5"),
        ("negate(absolute(negate(root(17))))", "-4"),
        ("plus(increment(decrement(decrement(3))))", "2"),
        ("bitand(6, 3) + bitor(16, 32) + bitxor(192, 64)", "178"),
        ("shiftleft(1, 4) + shiftright(bitnot(7), 1)", "12"),
        ("xor(and(yes, no), or(not(yes), yes))", "yes"),
        ("part(\"метр\", 1, 2) + slice(\"метр\", 1, 2) + prefix(\"метр\", 9)", "етеметр"),
        ("compare(\"a\", \"b\") + find(\"метр\", \"т\") * 10", "19"),
        ("upper(\"я\") + lower(copy(\"Q\"))", "Яq"),
        ("tocharacter(tocode(characterat(\"abc\", 1)) + 1)", "c"),
        ("tostring(tointeger(\" -12x\") + tointeger(\"x\")) + tostring(no)", "-12no"),
    ];
    let operations = langc_semantics::Operation::ALL.iter().map(|it| it.name());
    let library = operations.map(|name| format!("%library {} {name}\n", name.replace('-', "")));
    let granite = Definition::copy_of("samples/granite")
        .replace("grammar", "W -> i | l | i,W | l,W", "W -> E | E,W")
        .replace("semantics", "%library    length  length", &String::from_iter(library));
    let program = String::from_iter(cases.map(|(expression, _)| format!("say {expression};")));
    let expected = String::from_iter(cases.map(|(_, value)| format!("{value}\n")));
    assert_eq!(granite.run(&format!("start [ {program} ]")), expected + "[exit 0]");
}

#[test]
fn polish_notation_has_jumps_and_shows_its_steps() {
    let granite = Definition::copy_of("samples/granite");
    let program = "start [\nnew num n := (1 + 2) * length(\"ab\");\n\
        during n > 0 then [\nwhen n == 1 then [ say n; ] otherwise [ give; ]\n] ]";
    let views = [
        &["polish", "-"][..],
        &["polish", "-", "--steps"],
        &["polish", "-", "--format", "tape"],
        &["lex", "-", "--table", "identifiers"],
    ];
    assert_snapshot!(views.map(|arguments| granite.langc(arguments, program).stdout).join("\n"));
}

#[test]
fn deep_blocks_need_no_recursion() {
    let depth = 30_000;
    let program =
        format!("start [ {} say 1; {} ]", "when yes then [".repeat(depth), "]".repeat(depth));
    assert_eq!(Definition::copy_of("samples/granite").run(&program), "1\n[exit 0]");
}
