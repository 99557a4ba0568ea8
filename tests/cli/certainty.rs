//! A fix that may drop code, or change what a program computes, is only offered.

use crate::support::langc_with_input;

#[track_caller]
fn fixed(text: &str, options: &[&str]) -> String {
    let run = langc_with_input(&[&["fix", "-"], options].concat(), text);
    assert!(!run.stderr.contains("wrong-kind"), "{text}\n{}", run.stderr);
    run.stdout
}

fn program(statements: &str) -> String {
    format!(
        "integer function add(integer a, integer b) {{ return a + b; }};\n\
        main\n{{\ndeclare integer a; declare integer b;\n{statements}\nreturn 0;\n}};\n\
        integer function prints(integer n) {{ return n; }};\n"
    )
}

#[test]
fn what_has_two_readings_is_left_to_the_author() {
    let statements = [
        "print a // b",
        "print (a) // B + 1",
        "print a\n// b;",
        "a = // 5;",
        "#a = 1;",
        "#if DEBUG",
        "a = 1 /* 2; b = 3; /* note */;",
        "{ twice more }",
        "print 2 * a + b);",
        "print (2 * a + b) * 3);",
        "print (2 * (a + b + 1);",
        "print a + 2 * (a + b)) * 3;",
        "print ~a;",
        "print $10;",
        "print √a;",
        "print |a|;",
        "print 5!;",
        "print a²;",
        "a = ‒5;",
        "a .= 2;",
        "print a : -b;",
        "print a ? -b;",
        "-- halve it",
        "new integer c;",
        "declare integer Sum; if (Sum > 0) { print Sum; }",
        "print 2 * --a;",
        "a = b\n7\n;",
        "print 'a;",
        "print \"a\\tb\";",
        "print \"a + \"b\";",
        "print 'да'нет;",
        "print unknown(a,, b);",
        "cout << a;",
        "cout << endl << a;",
        "printf(\"a\");",
        "result = 5; from 5;",
        "prints(a);",
        "declare long c;",
    ];
    for statement in statements {
        assert_eq!(fixed(&program(statement), &[]), program(statement));
    }
}

#[test]
fn what_has_one_reading_is_mended() {
    let cases = [
        ("print a; // b", "print a;"),
        ("print a /* half */ + b;", "print a + b;"),
        ("print a; { пояснение к строке }", "print a;"),
        ("print a + b);", "print a + b;"),
        ("print 2 * (a + b;", "print 2 * (a + b);"),
        ("print add(a,, b);", "print add(a, b);"),
        ("print 'text;", "print 'text';"),
        ("print a;\n7\nprint b;", "print a;\nprint b;"),
        ("cout << a << endl;", "print a;"),
        ("printf(\"a\\n\");", "print 'a';"),
        (
            "declare integer function strlen(string);",
            "declare integer function strlen(string arga);",
        ),
    ];
    for (written, mended) in cases {
        assert_eq!(fixed(&program(written), &[]), program(mended));
    }
}

#[test]
fn a_short_body_is_no_comment() {
    let program = "integer function same(integer x)\n{ retrun x }\nmain { return same(1); };";
    assert_eq!(fixed(program, &[]), program.replace("retrun x", "return x;"));
}

#[test]
fn a_number_or_a_title_that_may_matter_stays() {
    for program in [
        "integer function one(integer x)\n{\nprint x;\n1\n};\nmain { return 0; };",
        "Лабораторная работа\nmain { return 0; };",
        "main(count) { print 1; return 0; };",
    ] {
        assert_eq!(fixed(program, &[]), program);
    }
}

#[test]
fn a_name_is_not_chosen_between_two() {
    let program = "main { declare integer k1; declare integer k2; k = 7; return k; };";
    assert_eq!(fixed(program, &[]), program);
}

#[test]
fn in_any_language_a_name_a_bracket_and_a_blocks_end_are_the_authors_choice() {
    for program in [
        "let paint = 1; paint 5;",
        "let a = 1; let b = 1; set a = 2; print a;",
        "let a = 1; print (a * 2 + 3));",
        "let a = 1; while (a < 9) { print a; a = a + 1 + 2 + 3 + 4 + 5;",
    ] {
        assert_eq!(fixed(program, &["--definition", "samples/pebble"]), program);
    }
}

#[test]
fn every_block_that_lacks_its_last_semicolon_is_counted_and_mended() {
    let program = format!("let k = 0;\n{}", "if (k < 1) { k = 1 }\n".repeat(30));
    let options = ["--definition", "samples/pebble"];
    let checked =
        langc_with_input(&[&["check", "-", "--keep-going"][..], &options].concat(), &program);
    assert_eq!(checked.stdout, "<stdin>: 30 errors; `langc fix` mends 30 errors\n");
    assert_eq!(fixed(&program, &options), program.replace("1 }", "1; }"));
}

#[test]
fn a_correct_grammar_keeps_its_language() {
    for grammar in ["S -> aS | eps\n", "%token A\n%%\ns : A { one(); }\n  | A\n  { two(); }\n  ;\n"]
    {
        assert_eq!(fixed(grammar, &[]), grammar);
    }
}

#[test]
fn a_fix_that_would_leave_more_errors_is_withheld_and_said_to_be() {
    let run = langc_with_input(&["fix", "-"], "S => aA | bB | S\n");
    assert_eq!(run.stdout, "S => aA | bB | S\n");
    assert!(run.stderr.contains("since more errors would be left: 1"), "{}", run.stderr);
}

#[test]
fn a_count_of_nodes_is_raised_only_if_a_move_leads_to_the_last() {
    let machine = |count, target, last| {
        format!("#define A {count}, \\\n  NODE(1, RELATION('a', {target})){last}\n")
    };
    let spare = ", \\\n  NODE()";
    assert_eq!(fixed(&machine(1, 0, spare), &[]), machine(1, 0, ""));
    assert_eq!(fixed(&machine(1, 1, spare), &[]), machine(2, 1, spare));
    for last in [", /* later */ NODE()", ", NODE(1, RELATION('b', 0))"] {
        assert_eq!(fixed(&machine(1, 0, last), &[]), machine(1, 0, last));
    }
}

#[test]
fn a_directive_between_nodes_stays() {
    let machine = "FST a(\"\", 1, NODE(1, RELATION('a', 0)),\n#define LIMIT 5\nNODE());\n";
    assert_eq!(fixed(machine, &[]), machine);
}
