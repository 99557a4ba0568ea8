//! The course gives each student one choice from each row of a table. Every choice is a few lines.

use super::Definition;

/// What a choice adds to the three files, and a program that uses it.
#[derive(Clone, Default)]
struct Choice {
    lexemes: &'static str,
    rules: &'static str,
    lines: String,
    statements: String,
    output: String,
}

fn choice(
    lexemes: &'static str,
    rules: &'static str,
    lines: &str,
    statements: &str,
    output: &str,
) -> Choice {
    Choice {
        lexemes,
        rules,
        lines: lines.into(),
        statements: statements.into(),
        output: output.into(),
    }
}

fn integers() -> Vec<Choice> {
    let mut all = Vec::new();
    for bits in [8, 16, 32] {
        for least in [0, -(1_i64 << (bits - 1))] {
            let most = least + (1 << bits) - 1;
            let lines = format!("%type int integer {least} {most} wraps");
            let statements = format!("new int top; top = {most}; say top; top = up(top); say top;");
            all.push(choice(
                "",
                "",
                &(lines + "\n%library up increment"),
                &statements,
                &format!("{most} {least}"),
            ));
        }
    }
    all
}

fn second_types() -> Vec<Choice> {
    vec![
        choice(
            "t str\nl \"[^\"]*\"",
            "",
            "%type str string 255\n%literal str \"...\"",
            "new str u; u = \"ab\"; say u;",
            "ab",
        ),
        choice(
            "t char\nl '[^']'",
            "",
            "%type char character\n%literal char '...'",
            "new char u; u = 'я'; say u;",
            "я",
        ),
        choice(
            "t bool\nl true|false",
            "",
            "%type bool boolean\n%condition bool int",
            "new bool u; say u; u = true; say u;",
            "false true",
        ),
    ]
}

fn operations() -> Vec<Choice> {
    let arithmetic = "%operator + add\n%operator - subtract\n%operator * multiply\n%operator / divide\n%operator % remainder\n%left + -\n%left * / %";
    let comparisons = "%operator < less\n%operator > greater\n%operator <= at-most\n%operator >= at-least\n%operator == equal\n%operator != unequal\n%left v";
    let compared = "when (1 < 2) { say 1; } when (1 > 2) { say 2; } when (2 <= 2) { say 3; } when (1 >= 2) { say 4; } when (1 == 1) { say 5; } when (1 != 1) { say 6; }";
    vec![
        choice("v [-+*/%]", "M -> vE", arithmetic, "say 20 - 7 % 4 * 5 / 2 + 1;", "14"),
        choice(
            "v <<|>>",
            "M -> vE",
            "%operator << shift-left\n%operator >> shift-right\n%left v",
            "say 3 << 4 >> 2;",
            "12",
        ),
        choice(
            "v [&|]\nu ~",
            "M -> vE\nE -> uE",
            "%operator & bit-and\n%operator | bit-or\n%operator ~ bit-not\n%left |\n%left &",
            "say ~5 & 7 | 8;",
            "10",
        ),
        choice(
            "v [<>]=?|[=!]=\nq when",
            "M -> vE\nN -> q(E){N} | q(E){N}N",
            &format!("{comparisons}\nN -> q(E){{N}} => if E N"),
            compared,
            "1 3 5",
        ),
    ]
}

fn literals() -> Vec<Choice> {
    vec![
        choice("", "", "", "say 19;", "19"),
        choice("", "", "%literal int 0... base 8", "say 017;", "15"),
        choice("l 0x[0-9A-F]+", "", "%literal int 0x... base 16", "say 0x1F;", "31"),
        choice("l [01]+b", "", "%literal int ...b base 2", "say 101b;", "5"),
    ]
}

/// The first five need strings.
fn libraries() -> Vec<Choice> {
    vec![
        choice("", "", "%library atoi to-integer", "say atoi(\"42\");", "42"),
        choice(
            "",
            "",
            "%library cat join\n%library cpy copy none &str str",
            "cpy(u, cat(u, \"c\")); say u;",
            "abc",
        ),
        choice("", "", "%library cmp compare", "say cmp(\"b\", u); say cmp(u, u);", "1 0"),
        choice("", "", "%library len length", "say len(u);", "2"),
        choice(
            "",
            "",
            "%library date date\n%library time time",
            "say date(); say time();",
            "19.12.2026 08:05:00",
        ),
        choice("", "", "%library rand random", "say rand(7, 7);", "7"),
        choice("", "", "%library pow power\n%library sqrt root", "say sqrt(pow(2, 6));", "8"),
        choice(
            "",
            "",
            "%library hour hour\n%library minute minute",
            "say hour(); say minute();",
            "8 5",
        ),
    ]
}

fn statements() -> Vec<Choice> {
    vec![
        choice(
            "? if\ne else",
            "N -> ?(E){N}e{N} | ?(E){N}e{N}N",
            "N -> ?(E){N}e{N} => if E N N",
            "if (0) { say 1; } else { say 2; }",
            "2",
        ),
        choice(
            "w while",
            "N -> w(E){N} | w(E){N}N",
            "%library down decrement\nN -> w(E){N} => while E N",
            "new int n; n = 2; while (n) { say n; n = down(n); }",
            "2 1",
        ),
    ]
}

fn try_variant(choices: &[&Choice]) {
    let all = |part: fn(&Choice) -> &str, between| {
        Vec::from_iter(choices.iter().map(|it| part(it))).join(between)
    };
    let lexemes = all(|it| it.lexemes, "\n")
        + "\n%skip [ ]+\nt int\nm main\nd new\np say\ni [a-z]+\nl [0-9]+\n= =\n; ;\n, ,\n( \\(\n) \\)\n{ \\{\n} \\}";
    let grammar = "S -> m{N}
        N -> dti; | dti;N | i=E; | i=E;N | pE; | pE;N | i(W); | i(W);N
        E -> i | l | (E) | i(W) | i() | iM | lM | (E)M
        W -> E | E,W\n"
        .to_owned()
        + &all(|it| it.rules, "\n");
    let semantics = "%name i\n%literal int ...\n%variable dti\n%main m\n%block { }
        N -> i=E; => assign i E\nN -> pE; => print E\nN -> i(W); => call i W\n"
        .to_owned()
        + &all(|it| &it.lines, "\n");
    let program = format!("main {{ {} }}", all(|it| &it.statements, " "));
    let run = Definition::new(&lexemes, &grammar, &semantics)
        .langc(&["run", "-", "--now", "2026-12-19T08:05:00"], &program);
    assert_eq!(
        (run.stdout.trim().replace('\n', " "), run.stderr),
        (all(|it| &it.output, " "), "".into()),
        "{semantics}"
    );
}

/// Each library goes with each integer type, and the other rows take their choices in turn.
#[test]
fn every_choice_makes_a_language_that_runs() {
    let (second_types, operations, literals, statements) =
        (second_types(), operations(), literals(), statements());
    let mut turn = 0;
    for integer in &integers() {
        for (index, library) in libraries().iter().enumerate() {
            turn += 1;
            let second = &second_types[if index < 5 { 0 } else { turn % 3 }];
            let (operation, literal) =
                (&operations[(turn + turn / 8) % 4], &literals[turn / 3 % 4]);
            try_variant(&[integer, second, operation, literal, library, &statements[turn / 5 % 2]]);
        }
    }
}
