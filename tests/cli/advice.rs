//! Advice comes from a language's own files. The programs and their answers are model-labelled.

use langc::{Compilation, Diagnostic, Language, Severity};

use crate::support::langc_with_input;

const FILES: [&str; 3] = [
    include_str!("../../lexemes.txt"),
    include_str!("../../grammar.txt"),
    include_str!("../../semantics.txt"),
];
/// None of the new words stands in the programs below.
const RENAMED: [[&str; 2]; 7] = [
    ["integer", "entero"],
    ["string", "cadena"],
    ["function", "rutina"],
    ["declare", "declarar"],
    ["return", "devuelve"],
    ["print", "muestra"],
    ["main", "inicio"],
];

fn build([lexemes, grammar, semantics]: [String; 3]) -> Language {
    Language::builder().lexemes(lexemes).grammar(grammar).semantics(semantics).build().unwrap()
}

/// The manual's first exercise.
fn with_while() -> Language {
    let [lexemes, grammar, semantics] = FILES;
    build([
        lexemes.replace("\ni  ", "\nw while\ni  "),
        format!("{grammar}O -> w(E){{N}}\n"),
        format!("{semantics}O -> w(E){{N}} => while E N\n"),
    ])
}

fn sample(name: &str, files: usize) -> Language {
    let read = |file| {
        let root = env!("CARGO_MANIFEST_DIR");
        std::fs::read_to_string(format!("{root}/samples/{name}/{file}.txt")).unwrap()
    };
    let builder = Language::builder().lexemes(read("lexemes")).grammar(read("grammar"));
    if files == 3 { builder.semantics(read("semantics")) } else { builder }.build().unwrap()
}

fn errors(compilation: &Compilation) -> impl Iterator<Item = &Diagnostic> {
    compilation.diagnostics().iter().filter(|it| it.severity() == Severity::Error)
}

/// `!` marks a fix that is certain, and `?` one that is not.
fn mark(error: &Diagnostic) -> char {
    error.fixes().first().map_or(' ', |fix| if fix.is_certain() { '!' } else { '?' })
}

fn advice(language: &Language, program: &str) -> Vec<String> {
    let line =
        |it: &Diagnostic| format!("{} {} | {}", mark(it), it.message(), it.advice().unwrap_or("-"));
    errors(&language.compile_keeping_going("a", program)).map(line).collect()
}

/// A program, its errors, and after `>` a part of what `fix` makes of it, if it changes anything.
fn rival_repairs() -> impl Iterator<Item = (String, Vec<&'static str>, Option<&'static str>)> {
    include_str!("data/rival-repairs.txt").split("=== ").skip(1).map(|case| {
        let mut lines = Vec::from_iter(case.lines().skip(1));
        let mended = lines.pop_if(|line| line.starts_with('>')).map(|line| &line[2..]);
        (lines.remove(0).replace('↵', "\n"), lines, mended)
    })
}

#[test]
fn of_rival_repairs_the_one_that_leaves_least_is_chosen_and_a_tie_is_left_to_the_author() {
    let language = Language::built_in();
    for (program, expected, mended) in rival_repairs() {
        assert_eq!(advice(&language, &program), expected, "{program}");
        let fixed = language.fix(&program);
        match mended {
            Some(part) => assert!(fixed.text().contains(part), "{}", fixed.text()),
            None => assert_eq!(fixed.text(), program),
        }
    }
}

#[test]
fn both_of_two_equal_repairs_are_offered_as_fixes() {
    let program = "main { return 3 * 2 - 1); };";
    let compilation = langc::compile("a", program);
    let fixes = errors(&compilation).next().unwrap().fixes();
    let texts = Vec::from_iter(fixes.iter().map(|fix| (&*fix.edits()[0].text, fix.is_certain())));
    assert_eq!(texts, [("", false), ("(", false)]);
}

fn programs() -> impl Iterator<Item = String> {
    let students = include_str!("data/student-programs.txt").split("=== ").skip(1);
    let students = students.map(|case| case.split_once('\n').unwrap().1.to_owned());
    let habits = include_str!("../../samples/habits.lang").to_owned();
    students.chain(rival_repairs().map(|case| case.0)).chain([habits])
}

#[test]
fn a_language_with_one_more_statement_gets_the_same_errors_and_fixes() {
    let (plain, extended) = (Language::built_in(), with_while());
    for program in programs().filter(|program| !program.contains("while")) {
        let messages = |language: &Language| {
            let compilation = language.compile_keeping_going("a", &*program);
            let row = |it: &Diagnostic| (it.span(), it.code(), mark(it), it.message().to_owned());
            Vec::from_iter(errors(&compilation).map(row))
        };
        assert_eq!(messages(&extended), messages(&plain), "{program}");
        assert_eq!(extended.fix(&program).text(), plain.fix(&program).text());
    }
}

fn renamed(text: &str) -> String {
    let words = text.split_inclusive(|it: char| !it.is_alphanumeric() && it != '%');
    let rename = |piece: &str| {
        let word = piece.trim_end_matches(|it: char| !it.is_alphanumeric());
        let new = RENAMED.iter().find(|[old, _]| *old == word).map_or(word, |[_, new]| new);
        format!("{new}{}", &piece[word.len()..])
    };
    words.map(rename).collect()
}

#[test]
fn a_language_with_other_keywords_gets_the_same_errors_and_fixes_in_its_own_words() {
    let [lexemes, grammar, semantics] = FILES.map(renamed);
    // The kinds of types and the actions are the semantics file's own words.
    let semantics = semantics
        .replace("entero  entero", "entero integer")
        .replace("cadena 255", "string 255")
        .replace("=>  muestra", "=> print")
        .replace("=>  devuelve", "=> return");
    let (plain, other) = (Language::built_in(), build([lexemes, grammar, semantics]));
    // A slip for one of the old keywords is no slip for a new one.
    let has_no_slips = |program: &String| {
        let is_slip = |line: &String| {
            ["misspelt", "differs from", "space is", "`print`, w", "#l", "`rеturn"]
                .iter()
                .any(|it| line.contains(it))
        };
        !advice(&plain, program).iter().any(is_slip)
    };
    let mut compared = 0;
    for program in programs().filter(has_no_slips) {
        let places = |language: &Language, program: &str| {
            let compilation = language.compile_keeping_going("a", program);
            Vec::from_iter(errors(&compilation).map(|it| (it.line(), mark(it))))
        };
        let translated = renamed(&program);
        assert_eq!(places(&other, &translated), places(&plain, &program), "{translated}");
        assert_eq!(other.fix(&translated).text(), renamed(plain.fix(&program).text()));
        compared += 1;
    }
    assert!(compared > 80, "only {compared} programs were compared");
    let slip = advice(&other, "inicio { muetsra 1; print 2; devuelve 0; };");
    assert_eq!(
        slip,
        [
            "! `muetsra` looks like a misspelt keyword | did you mean `muestra`?",
            "! `print` is not a keyword of this language | write `muestra`"
        ]
    );
}

#[test]
fn inside_a_new_statement_the_advice_is_the_same() {
    let language = with_while();
    let fixed = |statement: &str| {
        let frame = |it| format!("main {{ declare integer n; {it} return 0; }};");
        let text = language.fix(&frame(statement)).text().to_owned();
        text["main { declare integer n; ".len()..text.len() - " return 0; };".len()].to_owned()
    };
    assert_eq!(
        fixed("Whlie (n) begin int k = -n; n--; print \"a\" end"),
        "while (n) { declare integer k; k = 0 - n; n = n - 1; print 'a'; }"
    );
    assert_eq!(fixed("while n { print n; };"), "while (n) { print n; }");
    // The value would be computed once, and the loop needs it at every pass.
    let repeated =
        "declare integer function strlen(string s); while (strlen('a' + 'b')) { print 1; }";
    assert_eq!(fixed(repeated), repeated);
}

#[test]
fn any_language_is_advised_in_its_own_words_with_or_without_semantics() {
    let pebble = [
        ("let a = 1; # note\nprint a; (* more *)", "let a = 1; // note\nprint a; // more "),
        ("let a := 1; print 'a' + “b”;", "let a = 1; print \"a\" + \"b\";"),
        ("let а = 1; print a – 1;", "let a = 1; print a - 1;"),
        ("let a = 1; if a <> 1 { prnit a }", "let a = 1; if (a != 1) { print a; }"),
        (
            "let a = 1; var b = 2; print a; a *= b mod 2;;",
            "let a = 1; let b = 2; print a; a = a * (b % 2);",
        ),
        ("let a = 1; read a, a, a;", "let a = 1; read a; read a; read a;"),
        ("let сумма = 0xF;\n12\nprint сумма;", "let summa = 15;\nprint summa;"),
    ];
    for files in [2, 3] {
        let language = sample("pebble", files);
        for (written, mended) in pebble {
            assert_eq!(language.fix(written).text(), mended, "with {files} files");
        }
    }
    let chain = sample("pebble", 3).fix("if (1 > 2) { print 1; } elif (2 > 1) { print 2; }");
    assert_eq!(chain.text(), "if (1 > 2) { print 1; } else if (2 > 1) { print 2; }");
    let granite = sample("granite", 3);
    let written =
        "fun f(n: num): num { return n; } main() [ int a = f(1 + 2); if a != 1 [ say a ] ]";
    let mended = "fun num f(num n) [ give n; ] \
        start [ new num arga; arga := 1 + 2; new num a := f(arga); when a <> 1 then [ say a; ] ]";
    assert_eq!(
        langc_with_input(&["fix", "-", "--as-program", "--definition", "samples/granite"], written)
            .stdout,
        mended
    );
    assert_eq!(
        advice(&granite, "start [ say true; ] proc late() [ say 1; ]"),
        [
            "  the variable `true` is not declared | write `yes`",
            "  a function cannot be defined here | move the definition to the start of the program"
        ]
    );
}

#[test]
fn a_block_without_brackets_is_offered_both_round_its_indented_lines() {
    let program = "let a = 1;\nwhile (a < 3)\n  a = a + 1;\n  print a;\nprint 2;\n";
    let language = sample("pebble", 3);
    assert_eq!(
        advice(&language, program),
        ["? this block has no brackets | a block stands between `{` and `}`"]
    );
    let compilation = language.compile_keeping_going("a", program);
    let edits = errors(&compilation).next().unwrap().fixes()[0].edits();
    assert_eq!(Vec::from_iter(edits.iter().map(|edit| &*edit.text)), [" {", ";\n}"]);
}

#[test]
fn fix_does_not_choose_between_repairs_that_compute_different_things() {
    let language = sample("pebble", 3);
    let early_brace = "let n = 0;\nwhile (n < 3) {\n  print n; }\n  n = n + 1;\n";
    for program in [
        format!("{early_brace}}}\n"),
        // Here the first brace is too far back for the search to see it.
        format!("{early_brace}{}}}\n", "  print n;\n".repeat(200)),
        "let n = 4;\nn = n // 2;\nprint n;\n".into(),
        "let n = 4;\nprint` n;\nprint n;\n".into(),
    ] {
        let found = advice(&language, &program);
        assert!(found.len() == 1 && found[0].starts_with('?'), "{found:?}");
        assert_eq!(language.fix(&program).text(), program);
    }
}

#[test]
fn fix_does_not_close_as_a_string_what_may_be_a_character() {
    let language = sample("granite", 3);
    let character = "start\n[\nnew char mark := 'q;\nsay mark;\n]\n";
    assert_eq!(language.fix(character).text(), character);
    let string = "start\n[\nnew text word := 'qq;\nsay word;\n]\n";
    assert_eq!(language.fix(string).text(), string.replace("'qq", "\"qq\""));
}

#[test]
fn a_name_that_starts_wrongly_loses_its_start() {
    assert_eq!(
        advice(&sample("granite", 3), "start [ new num _a := 1; say _a; ]"),
        ["! `_a` is not a name: it does not fit the pattern of names | \
            a name starts with a letter: rename `_a` to `a` everywhere"]
    );
}

#[test]
fn what_is_legal_in_a_language_is_no_mistake_beside_one() {
    for (name, program) in [
        ("pebble", include_str!("../../samples/pebble/fizzbuzz.pebble")),
        ("granite", include_str!("../../samples/granite/tour.granite")),
        ("slate", include_str!("../../samples/slate/tour.slate")),
    ] {
        let found = advice(&sample(name, 3), &format!("№\n{program}"));
        assert_eq!(found.len(), 1, "{name}: {found:?}");
    }
    // Here `#` and `//` are operators, and a name may stand right before a number.
    let odd = Language::builder()
        .lexemes("%skip \\s+\ni [a-z]+\nl [0-9]+\nv #|/\n; ;")
        .grammar("S -> E; | E;S\nE -> i | il | EvE | vE")
        .build()
        .unwrap();
    assert_eq!(advice(&odd, "a # b1 // c; d"), ["! expected `;` after `d` | add `;`"]);
}

#[test]
fn the_summary_names_the_lines_that_were_passed_over() {
    let program = "main\n{\nif (a > b) { print 1; }\nprint 2\nreturn 0;\n};\nprint c;\n";
    let run = |options: &[&str]| {
        langc_with_input(&[&["check", "-", "--keep-going"], options].concat(), program)
    };
    assert_eq!(
        run(&[]).stdout,
        "<stdin>: 3 errors; names and types were not fully checked on lines 3, 7; `langc fix` mends 1 error\n"
    );
    assert_eq!(run(&["--format", "json"]).json()["unchecked_lines"], serde_json::json!([3, 7]));
}

#[test]
fn fix_lists_what_it_has_changed() {
    let program = "main { declare integer Sum;? Sum = 1\nreturn 0; };";
    let listed = |lang| {
        let json =
            langc_with_input(&["fix", "-", "--format", "json", "--lang", lang], program).json();
        Vec::from_iter(json["mended"].as_array().unwrap().iter().map(|it| it["change"].to_string()))
    };
    assert_eq!(
        listed("en"),
        ["\"replaced `Sum` with `sum` in 2 places\"", "\"removed `?`\"", "\"added `;`\""]
    );
    assert_eq!(listed("ru")[1], "\"удалён символ `?`\"");
}
