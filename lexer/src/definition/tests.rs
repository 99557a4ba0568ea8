use langc_automata::PatternFault;

use super::DefinitionFault::*;
use super::*;

/// What the minimal DFA makes of the whole of `word`.
fn classify(definition: &Definition, word: &str) -> Option<Accept> {
    let ranges = definition.ranges();
    let end = word.chars().try_fold(State::FIRST, |state, character| {
        let (_, class) = ranges.iter().find(|(range, _)| range.contains(&character))?;
        definition.next(state, *class)
    });
    definition.accepts(end?)
}

fn faults(text: &str) -> Vec<(DefinitionFault, &str)> {
    let errors = Definition::read(text).unwrap_err();
    errors.into_iter().map(|error| (error.fault, &text[error.span])).collect()
}

#[test]
fn the_earlier_line_wins() {
    let text = "# words\r\n%skip [ \\t]+\rk\u{A0}if|иначе \n\ni \\w+\nk \\{\n%error \"[^\"]*";
    let definition = Definition::read(text).unwrap();
    assert_eq!(definition.names(), ["k", "i"]);
    for (word, expected) in [
        ("if", Some(Accept::Lexeme(0))),
        ("иначе", Some(Accept::Lexeme(0))),
        ("{", Some(Accept::Lexeme(0))),
        ("iff", Some(Accept::Lexeme(1))),
        (" \t", Some(Accept::Skip)),
        ("\"\n😀", Some(Accept::Error)),
        ("ин", None),
        ("", None),
    ] {
        assert_eq!(classify(&definition, word), expected, "{word:?}");
    }
}

#[test]
fn lines_with_one_lexeme_share_their_states() {
    assert_eq!(Definition::read("x ab\nx cb").unwrap().states(), 3);
    assert_eq!(Definition::read("x ab\ny cb").unwrap().states(), 5);
}

#[test]
fn a_dot_stops_at_the_end_of_a_line() {
    let definition = Definition::read("c //.*\nb <(.|\\n)*>\ns a\\ ").unwrap();
    assert_eq!(classify(&definition, "// я"), Some(Accept::Lexeme(0)));
    assert_eq!(classify(&definition, "//\n"), None);
    assert_eq!(classify(&definition, "//\r"), None);
    assert_eq!(classify(&definition, "<\n>"), Some(Accept::Lexeme(1)));
    assert_eq!(classify(&definition, "a "), Some(Accept::Lexeme(2)));
}

#[test]
fn hundreds_of_keywords_stay_apart() {
    let lines: String = (0..500).map(|n| format!("k{n} key{}\n", n * 7919)).collect();
    let definition = Definition::read(&(lines + "i \\w+")).unwrap();
    assert_eq!(classify(&definition, "key15838"), Some(Accept::Lexeme(2)));
    assert_eq!(classify(&definition, "key15839"), Some(Accept::Lexeme(500)));
}

#[test]
fn a_pattern_that_never_wins_is_named_with_its_rival() {
    let text = "i [a-z]+\nk if\nn ∅\nm x|1";
    let definition = Definition::read(text).unwrap();
    let quote = |line: &Shadowed| (&text[line.span.clone()], line.by.clone().map(|by| &text[by]));
    let found: Vec<_> = definition.shadowed().iter().map(quote).collect();
    assert_eq!(found, [("if", Some("[a-z]+")), ("∅", None)]);
}

#[test]
fn every_faulty_line_is_reported_at_its_place() {
    assert_eq!(faults("# nothing\n"), [(Empty, "")]);
    assert_eq!(
        faults("a\n%skp x\nb x*\nc (x\nd x # why\n% [ #]"),
        [
            (NoPattern, "a"),
            (UnknownDirective, "%skp"),
            (MatchesEmpty, "x*"),
            (Pattern(PatternFault::UnclosedGroup), "("),
            (TrailingComment, "# why"),
        ]
    );
}

#[test]
fn a_blow_up_is_blamed_on_its_line() {
    let [(fault, pattern)] = faults("a x\nb [ab]*a[ab]{40}")[..] else { panic!("one fault") };
    assert!(matches!(fault, TooLarge(_)));
    assert_eq!(pattern, "[ab]*a[ab]{40}");
}
