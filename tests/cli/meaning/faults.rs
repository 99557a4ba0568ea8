//! A faulty semantics file gets an error at its place.

use insta::assert_snapshot;

use super::Definition;

/// Each is an edit of Granite's file.
const SLIPS: &[(&str, &str)] = &[
    ("%name ", "%nmae "),
    ("%name       i", "%name"),
    ("num   integer", "num int"),
    ("%type       char  character\n", ""),
    ("%literal    num   0o...", "%literal num 0q..."),
    ("%variable   nti", "%variable nt"),
    ("%variable   nti", "%variable nxi"),
    ("%block      [ ]", "%block [ ] # blocks"),
    ("%operator   %   remainder\n", ""),
    ("remainder", "reminder"),
    ("%left       * / %", "%left * /"),
    ("%left       == <> < > <= >=\n%left       + -\n%left       * / %", ""),
    ("K -> wEyB ", "K -> wEB "),
    ("K -> wEyB           =>  while E B", ""),
    ("K -> nti=E; | i=E;", "K -> i=E;"),
    ("=>  while E B", "while E B"),
    ("while E B", "whlie E B"),
    ("while E B", "while $2 $5"),
    ("while E B", "while B E"),
    ("while E B", "while E"),
    ("if E B B", "if E B"),
    ("if E B\n", "if E B B\n"),
    ("print E", "print"),
    ("print E", "print W"),
    ("print E", "print o"),
    ("K -> r; ", "K -> rE; "),
];

#[test]
fn each_slip_is_named() {
    let message = |&(old, new): &(&str, &str)| {
        let spoilt = Definition::copy_of("samples/granite").replace("semantics", old, new);
        let run = spoilt.langc(&["check", "-"], "start [ ]");
        assert_eq!(run.status, 2, "{old} as {new}");
        format!("{old:?} as {new:?}\n{}", run.stderr)
    };
    assert_snapshot!(String::from_iter(SLIPS.iter().map(message)));
}

#[test]
fn a_sign_that_shares_its_lexeme_must_be_named() {
    let slate = Definition::copy_of("samples/slate").replace(
        "semantics",
        "O -> di:t\"=\"E;",
        "O -> di:tvE;",
    );
    assert_snapshot!(slate.langc(&["check", "-", "--lang", "ru"], "main { }").stderr);
}

#[test]
fn a_declaration_that_the_lexer_misses_is_not_skipped() {
    let granite = Definition::copy_of("samples/granite").replace(
        "semantics",
        "%parameter  ti",
        "%parameter (ti",
    );
    assert!(granite.codes("proc p(num a, num b) [ ] start [ ]").contains(&"bad-semantics".into()));
}

#[test]
fn a_literal_of_no_form_is_not_misread() {
    let granite = Definition::copy_of("samples/granite").replace(
        "semantics",
        "%literal    num   0o...  base 8",
        "",
    );
    assert_eq!(granite.codes("start [ say 0o17; ]"), ["bad-phrase"]);
}

/// Dropping any one line either is refused or changes nothing that the tour can see.
#[test]
fn no_lost_line_changes_a_program_silently() {
    let (semantics, tour) = (
        include_str!("../../../samples/granite/semantics.txt"),
        include_str!("../../../samples/granite/tour.granite"),
    );
    for line in semantics.lines().filter(|line| line.starts_with(['%', 'K'])) {
        let run = Definition::copy_of("samples/granite")
            .replace("semantics", &format!("{line}\n"), "")
            .langc(&["run", "-"], tour);
        assert!(
            run.status != 0 && run.stderr.starts_with("error[")
                || run.stdout == include_str!("../../../samples/granite/tour.out"),
            "{line}"
        );
    }
}

#[test]
fn a_look_alike_is_named() {
    for (plain, typed) in
        [("O -> pE;", "О -> pE;"), ("print E", "print Е"), ("%operator   -", "%operator   −")]
    {
        let text = include_str!("../../../samples/pebble/semantics.txt").replace(plain, typed);
        let command = "check samples/pebble/gcd.pebble --semantics - \
            --lexemes samples/pebble/lexemes.txt --grammar samples/pebble/grammar.txt";
        let run = crate::support::langc_with_input(&Vec::from_iter(command.split(' ')), text);
        assert!(run.status == 2 && run.stderr.contains("only looks like"), "{}", run.stderr);
    }
}
