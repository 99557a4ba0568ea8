//! Arrays, references, wrapping, the library and short circuits: their checks, rows, notation and runs.

use insta::assert_snapshot;

use super::{Definition, small};

fn with_arrays(index: &str) -> Definition {
    let rules = "
        N -> O | ON
        O -> dti[E]; | dti[l]={W}; | dti[]={W}; | i[E]=E; | i[E]&E; | gW;
        F -> t&i | ti[] | t&i[] | t&i,F | ti[],F | t&i[],F
        E -> E[E] | Ev";
    let lines = "
        %variable dti[l] | dti[
        %parameter ti[]
        %reference t&i | t&i[]
        %library size count
        O -> dti[E]; => resize i E
        O -> dti[l]={W}; | dti[]={W}; => fill i W
        O -> i[E]=E; => assign i E
        O -> i[E]&E; => update i add E
        O -> gW; => read W";
    small::with(rules, &[index, lines].concat())
}

const FUNCTIONS: &str = "
    fun int swap(int &u, int &v) { var int t; t = u; u = v; v = t; return 0; }
    fun int spoil(int own[], int &shared[]) { own[0] = 8; shared[0] = 9; return 0; }
    fun int again(int &u) { u = u++ + 1; return swap(u, u); }";

#[test]
fn arrays_and_references_run() {
    let language = with_arrays("%index [ ]");
    for (statements, output) in [
        ("var int q[3]; q[1] = 5; q[q[1] - 3] = 7; say q; say size(q);", "0 5 7 3"),
        ("var int n; n = 2; var str q[n * 2]; q[3] = \"ab\"; say q[3][1]; say size(q);", "b 4"),
        ("var int q[4] = {1, 2}; var int u[] = {3, 4, 5}; say q; say u;", "1 2 0 0 3 4 5"),
        ("var int q[2]; var int n; q[n++] & 4; q[0] & 1; say q[1]++; say q; say n;", "0 5 1 1"),
        ("var int q[] = {1, 2}; var int u[2]; u = q; u[0] = 3; say q; say u;", "1 2 3 2"),
        (
            "var int q[] = {1, 2}; var int n; swap(q[0], q[1]); swap(n, q[0]); say q; say n;",
            "0 1 2",
        ),
        ("var int q[1]; var int u[1]; spoil(q, u); say q; say u;", "0 9"),
        ("var int n; again(n); say n;", "1"),
        ("var str t; t = \"абв\"; t[0] = t[2]; say t;", "вбв"),
    ] {
        assert_eq!(language.prints(&format!("{FUNCTIONS} main {{ {statements} }}")), output);
    }
}

#[test]
fn elements_are_read_from_the_input() {
    let language = with_arrays("%index [ ]");
    let path = language.0.path().join("program");
    std::fs::write(&path, "main { var int q[3]; var int n; get n, q[n], q[0]; say q; }").unwrap();
    assert_eq!(
        language.langc(&["run", path.to_str().unwrap()], "2 5 6").transcript(),
        "6 0 5\n[exit 0]"
    );
}

#[test]
fn a_string_may_be_indexed_as_in_c() {
    let language = with_arrays("%index [ ] int grows");
    let program =
        "main { var str t; t[0] = 97; t[1] = t[0] + 1; say t; say t[2]; t[1] = 0; say t; }";
    assert_eq!(language.prints(program), "ab 0 a");
    assert_eq!(language.codes("main { var str t; t[1] = 97; }"), ["out-of-range"]);
}

#[test]
fn each_misuse_of_an_array_or_a_reference_is_named() {
    let language = with_arrays("%index [ ]");
    let cases = [
        ("var int q[3]; q[3] = 1;", "out-of-range"),
        ("var int q[3]; say q[0 - 1];", "out-of-range"),
        ("var str t; t = \"abc\"; t[3] = \"d\";", "out-of-range"),
        ("var int q[0];", "out-of-range"),
        ("var int q[1000000 + 1];", "out-of-range"),
        ("var int q[1] = {1, 2};", "out-of-range"),
        ("var str t; t = \"abc\"; t[0] = \"de\";", "assignment-type"),
        ("var int q[3]; q[0] = \"a\";", "assignment-type"),
        ("var int q[] = {1, \"a\"};", "assignment-type"),
        ("var int q[3]; q = 1;", "assignment-type"),
        ("var int q[3]; get q;", "assignment-type"),
        ("var int q[3]; say q[\"a\"];", "operand-type"),
        ("var int q[3]; say q + 1;", "operand-type"),
        ("var int n; n[0] = 1;", "operand-type"),
        ("var int n; say size(n);", "operand-type"),
        ("var int n; swap(n, n + 1);", "argument-type"),
        ("var str q[1]; spoil(q, q[0]);", "argument-type"),
    ];
    let mut messages = String::new();
    for (statements, code) in cases {
        let program = format!("{FUNCTIONS}\nmain {{ {statements} }}");
        let mut codes = language.codes(&program);
        codes.dedup();
        assert_eq!(codes, [code], "{statements}");
        messages += &language.langc(&["run", "-"], &program).stderr;
    }
    assert_snapshot!(messages);
}

#[test]
fn arrays_count_towards_the_limit_of_memory() {
    let program = "fun int more(int n) { var int q[1000000]; return more(n); } main { more(1); }";
    assert_eq!(with_arrays("%index [ ]").codes(program), ["memory-limit"]);
}

#[test]
fn the_tables_and_the_notation_show_them() {
    let language = with_arrays("%index [ ]")
        .replace("grammar", "N -> O | ON", "N -> O | ON\nO -> s(E){C}\nC -> kW:NC | z:N")
        .add("semantics", "O -> s(E){C} => switch E C\nC -> kW:NC => case W N\nC -> z:N => default N\n%library today date");
    let program = "fun int one(int &u, str all[]) { return 1; }\nmain {\nvar int q[3] = {1, 2};\n\
        q[1 + 1] = q[0] * 2;\nq[0] & 1;\nget q[1];\nsay q[0] > 0 and 1 or 0;\n\
        switch (q[2]) {\ncase 1, 2: say today();\ndefault: say 0;\n} }";
    let views = [
        &["lex", "-", "--table", "identifiers"][..],
        &["polish", "-"],
        &["polish", "-", "--format", "tape"],
        &["polish", "-", "--steps"],
    ];
    assert_snapshot!(
        views.map(|arguments| language.langc(arguments, program).transcript()).join("\n")
    );
    let rows = &language.langc(&["lex", "-", "--format", "json"], program).json()["identifiers"];
    assert_eq!((&rows[1]["by_reference"], &rows[4]["length"]), (&true.into(), &3.into()));
}

#[test]
fn a_short_circuit_skips_its_second_operand() {
    let noisy = "fun int noisy(int n) { say n; return n; }";
    let statements = "say 0 and 1 / 0; say 5 or noisy(7); say noisy(2) and noisy(0) or noisy(3);";
    assert_eq!(
        small::with("", "").prints(&format!("{noisy} main {{ {statements} }}")),
        "0 1 2 0 3 1"
    );
}

#[test]
fn a_type_that_wraps_does_so_beside_one_that_does_not() {
    let language = small::with("", "%type byte integer 0 255 wraps\n%type \"long int\" integer 0 4294967295 wraps\n%library pow power byte byte int")
        .replace("lexemes", "t int|str", "t int|str|byte|long")
        .replace("grammar", "N -> dti;", "N -> dtti;N | dti;");
    let declarations = "var byte u; var int n; var long int big; u = 200; n = 100;";
    for (statements, output) in [
        ("say u + u; say u + 100; say u + n; say u + 300;", "144 44 300 500"),
        ("u = n * 3; say u; u = 0 - 1; say u;", "44 255"),
        ("big = big - 1; say big; say big * big; say 0 - n;", "4294967295 1 -100"),
        ("say pow(3, 1000001);", "3"),
    ] {
        assert_eq!(language.prints(&format!("main {{ {declarations} {statements} }}")), output);
    }
    assert_eq!(language.codes("main { say 2147483647 + 1; }"), ["overflow"]);
}

#[test]
fn the_clock_comes_from_the_host() {
    let lines = "%library today date\n%library now time\n%library both date-time\n%library since seconds
        %library y year\n%library mo month\n%library da day\n%library h hour int int\n%library mi minute\n%library se second";
    let language = small::with("", lines);
    let program = "main { say today(); say now(); say both(); say since(); say y(); say mo(); say da(); say h(0); say mi(); say se(); }";
    assert_eq!(
        language
            .langc(&["run", "-", "--now", "2026-12-19T08:05:07"], program)
            .stdout
            .replace('\n', " "),
        "19.12.2026 08:05:07 19.12.2026 08:05:07 1797667507 2026 12 19 8 5 7 "
    );
    assert_eq!(language.langc(&["run", "-", "--now", "2026-02-30T00:00:00"], program).status, 2);

    let seconds = || std::time::UNIX_EPOCH.elapsed().unwrap().as_secs();
    let before = seconds();
    let told: u64 = language.prints("main { say since(); }").parse().unwrap();
    assert!((before..=seconds()).contains(&told));
}

#[test]
fn a_function_of_the_library_has_the_types_of_its_line() {
    let lines = "%type node string distinct
        %library glue join
        %library make copy node str
        %library append join none &str str
        %library put copy int &str str
        %library show print
        %library root nth-root
        %library ask read
        %library line read str";
    let language = small::with("", lines).replace("lexemes", "t int|str", "t int|str|node");
    let program = |statements| format!("main {{ var str t; var node n; t = \"a\"; {statements} }}");
    assert_eq!(
        language
            .prints(&program("t = glue(t, \"b\"); append(t, t); say t; n = make(t); say n == n;")),
        "abab 1"
    );
    assert_eq!(
        language.prints(&program("say put(t, \"c\"); show(t); show(root(0 - 27, 3));")),
        "1 c -3"
    );
    for (statements, code) in [
        ("n = \"a\";", "assignment-type"),
        ("t = n;", "assignment-type"),
        ("say n == t;", "operand-type"),
        ("say glue(n, t);", "argument-type"),
        ("append(\"a\", t);", "argument-type"),
        ("say append(t, t);", "no-value"),
        ("say ask();", "bad-input"),
    ] {
        assert_eq!(language.codes(&program(statements)), [code], "{statements}");
    }
    let path = language.0.path().join("program");
    std::fs::write(&path, program("say ask() + 1; say line();")).unwrap();
    assert_eq!(
        language.langc(&["run", path.to_str().unwrap()], "41\nthe rest").stdout,
        "42\nthe rest\n"
    );
}

#[test]
fn a_form_may_ask_for_one_text_of_a_lexeme() {
    let language = small::with(
        "S -> fti(F);S",
        "%prototype \"extern\"ti\n%library size length needs-prototype",
    )
    .replace("lexemes", "f fun", "f fun|extern")
    .replace("semantics", "%function fti", "%function \"fun\"ti");
    assert_eq!(language.prints("extern int size(str t); main { say size(\"abc\"); }"), "3");
}

#[test]
fn a_character_may_stand_for_its_code() {
    for (pattern, option) in [("'[^']'", ""), ("'[^']*'", "code")] {
        let language = small::with("", &format!("%literal int '...' {option}"))
            .add("lexemes", &format!("l {pattern}"));
        assert_eq!(language.prints("main { say '7' + 0; say 'я'; }"), "55 1103");
    }
    let number = small::with("", "%literal int '...'").add("lexemes", "l '[0-9]+'");
    assert_eq!(number.prints("main { say '7' + '10'; }"), "17");
}

#[test]
fn each_form_of_for_counts_as_it_says() {
    for (action, header, output) in [
        ("for i E E N E", "0 : 4, 2", "0 2 4"),
        ("for-below i E E N E", "0 : 4, 2", "0 2"),
        ("for-down i E E N E", "4 : 0, 2", "4 2 0"),
        ("for-above i E E N E", "4 : 0, 2", "4 2"),
        ("for-below i E E N (update i multiply E)", "1 : 9, 3", "1 3"),
    ] {
        let language = small::with("N -> ai=E:E,E{N}", &format!("N -> ai=E:E,E{{N}} => {action}"));
        assert_eq!(
            language.prints(&format!("main {{ var int n; for n = {header} {{ say n; }} }}")),
            output
        );
    }
    let rules = "N -> ai=E:E,Q{N} | a(;X;){N} | c; | b;\nQ -> i=E\nX -> E | ε";
    let lines = "N -> ai=E:E,Q{N} => for-below i E E N Q\nN -> a(;X;){N} => while X N\nQ -> i=E => assign i E\nN -> c; => continue\nN -> b; => break";
    let language = small::with(rules, lines);
    assert_eq!(
        language.prints("main { var int n; for n = 0 : 3, n = n + 2 { say n; continue; } }"),
        "0 2"
    );
    assert_eq!(language.prints("main { for (;;) { say 1; break; } }"), "1");
}

#[test]
fn messages_say_what_is_left_out_and_where() {
    let nested = small::with("N -> fti(F){N}N", "");
    let keywords = small::with("", "").replace("grammar", "fti(F)", "dtfi(F)").replace(
        "semantics",
        "%function fti",
        "%function dtfi",
    );
    let cases = [
        (small::with("", "%type real float"), "main { say 1; }"),
        (small::with("", "").add("lexemes", "l [0-9]+\\.[0-9]+"), "main { say 1.5; }"),
        (nested, "main { var int n; fun int inner(int u) { return n; } say 1; }"),
        (
            small::with("", ""),
            "fun int one(int n) { return 1; } fun int one(str t) { return 1; } main { say 1; }",
        ),
        (keywords, "var int fun one(int n) { return 1; } main { say one(1, 2); }"),
        (small::with("", "%external today str"), "main { say today(); }"),
        (small::with("", "%library glue join int str str"), "main { say 1; }"),
        (small::with("E -> i[E]", ""), "main { say 1; }"),
    ];
    assert_snapshot!(String::from_iter(
        cases.map(|(language, program)| language.run(program) + "\n")
    ));
}

#[test]
fn a_word_may_stand_for_a_value_and_a_number_for_an_operand() {
    let lines = "%constant int yes 1\n%constant str endl \\n\n%library square power 2\n%library die random int 6 6";
    let language = small::with("", lines).add("lexemes", "y yes|endl").replace(
        "grammar",
        "E -> i",
        "E -> y | i",
    );
    assert_eq!(
        language.run("main { say square(yes + 2); say endl; say die(); }"),
        "9\n\n\n6\n[exit 0]"
    );
    assert_eq!(language.codes("main { say yes + endl; }"), ["operand-type"]);
}

#[test]
fn an_array_is_made_where_it_is_declared() {
    let language = with_arrays("%index [ ]\nO -> w(E){N} => repeat E N\nO -> ?(E){N} => if E N")
        .replace("grammar", "N -> O | ON", "N -> O | ON\nO -> w(E){N} | ?(E){N}");
    assert_eq!(
        language.prints("main { while (2) { var int q[2] = {7}; q[1] & 1; say q; } }"),
        "7 1 7 1"
    );
    let deep = "fun int down(int n) { if (n) { return down(n - 1); } var int q[100000] = {5}; return q[0]; }";
    assert_eq!(language.prints(&format!("{deep} main {{ say down(200); }}")), "5");
}

/// A large program is checked by other code, which must find the same.
#[test]
fn what_cannot_be_given_a_value_is_refused_at_any_size() {
    let lines = "%prototype gti\n%library put copy int &str str needs-prototype\nN -> :E=E; => assign E E\nN -> gE; => read E";
    let language = small::with("S -> gti(F);S\nN -> :E=E; | gE;", lines);
    for (statement, code) in [
        ("say put(\"a\", \"b\");", "argument-type"),
        (": one(1) = 2;", "assignment-type"),
        (": n + 1 = 2;", "assignment-type"),
        (": 1 = 2;", "assignment-type"),
        ("get one(1);", "assignment-type"),
    ] {
        for padding in [0, 40_000] {
            let functions = "get int put(str u, str v); fun int one(int n) { return 1; }";
            let program =
                format!("{functions} main {{ var int n; {statement} }}{}", " ".repeat(padding));
            assert_eq!(language.codes(&program), [code], "{statement}");
        }
    }
}

#[test]
fn what_a_file_does_not_tell_apart_is_not_taken_for_one_thing() {
    let types = small::with("N -> dtti;", "%type short integer\n%type \"long int\" integer")
        .replace("lexemes", "t int|str", "t int|str|long|short");
    assert_eq!(types.codes("main { var long short n; }"), ["bad-semantics"]);
    let steps =
        small::with("N -> iu;", "N -> iu; => update i increment").add("lexemes", "u !\\+|!-");
    assert_eq!(steps.codes("main { say 1; }"), ["bad-semantics"]);
}

#[test]
fn a_literal_takes_the_first_type_that_holds_it() {
    let language = small::with("", "%type big integer 0 4294967295 wraps\n%literal big ...");
    assert_eq!(
        language.prints("main { say (1 - 3) / 2; say 4000000000 + 400000000; }"),
        "-1 105032704"
    );
}

#[test]
fn a_keyword_of_the_library_needs_no_brackets() {
    let language = small::with("E -> x", "%library end date");
    assert_eq!(
        language.langc(&["run", "-", "--now", "2026-12-19T00:00:00"], "main { say end; }").stdout,
        "19.12.2026\n"
    );
}
