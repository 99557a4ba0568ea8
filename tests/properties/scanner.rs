//! The scanner against logos, against brute force, and against itself without its lanes.

use std::ops::Range;

use fastrand::Rng;
use langc_lexer::{Definition, Faults, Scanner};
use logos::Logos;
use proptest::prelude::*;

use crate::logos_lexer::Token;
use crate::{LEXEMES, seeded};

fn scanner(lexemes: &str) -> Scanner {
    Scanner::new(Definition::read(lexemes).unwrap())
}

fn rows(scanner: &Scanner, text: &str) -> Vec<(String, Range<usize>)> {
    let table = scanner.scan(text);
    table.positions().map(|position| (table.name(position).into(), table.span(position))).collect()
}

/// Long enough for several blocks of lanes.
fn text_of(pieces: &[&str], rng: &mut Rng) -> String {
    let mut text = String::new();
    let length = rng.usize(..30_000);
    while text.len() < length {
        text += pieces[rng.usize(..pieces.len())];
    }
    text
}

#[test]
fn agrees_with_logos() {
    let long = format!("'{}'", "я ".repeat(700));
    let words =
        "integer string function declare return print main mains prin x abcdefg 0 42".split(' ');
    let words: Vec<String> =
        words.flat_map(|word| [format!("{word} "), format!("{word};")]).collect();
    let mut pieces: Vec<&str> = words.iter().map(String::as_str).collect();
    pieces.extend([
        "+",
        "-",
        "*",
        "/ ",
        ",",
        "{",
        "}",
        "(",
        ")",
        "=",
        "''",
        "'a; «б» // \"'",
        "\t",
        "\r\n",
    ]);
    let (scanner, mut rng) = (scanner(LEXEMES), Rng::with_seed(5));
    for rare in [" ", "\u{A0}", "\u{200B}", &long].repeat(5) {
        let text = text_of(&[&pieces[..], &[rare]].concat(), &mut rng);
        let tokens = Token::lexer(&text).spanned();
        let expected: Vec<_> =
            tokens.map(|(token, span)| ((token.unwrap() as u8 as char).into(), span)).collect();
        assert_eq!(rows(&scanner, &text), expected);
    }
}

#[test]
fn lanes_change_nothing() {
    let backing_up = "%skip [ \\n]+\n%skip /\\*([^*]|\\*+[^*/])*\\*+/\nn [0-9]+(\\.[0-9]+)?\n. \\.\\.?\no [*/]\ni [a-zя]+";
    let (blanks, name) = (" ".repeat(300), "a".repeat(255));
    let common = ["x", "print", "я", "1", " ", "\n", "*", "/", " /* ' */ ", "1.5 ", "  "];
    let rare =
        ["'", "\"", "«", "»", "’", "\u{A0}", "€", "𝕏", "1..2", "/*", "//", "#", &blanks, &name];
    let mut rng = Rng::with_seed(6);
    for scanner in [scanner(LEXEMES), scanner(backing_up)] {
        let (mut rows, mut rows_by_lanes) = (0, 0);
        for rare in rare {
            let pieces = [common.repeat(rng.usize(1..300)), vec![rare]].concat();
            let text = text_of(&pieces, &mut rng);
            let (table, by_lanes) = scanner.scan_counting_lanes(&text);
            assert!(table == scanner.scan_without_lanes(&text), "with {rare:?}");
            rows += table.len();
            rows_by_lanes += by_lanes;
        }
        // The end of each text is left to the general scanner, as is a block that needs backing up.
        assert!(rows_by_lanes * 5 > rows, "the lanes found {rows_by_lanes} of {rows} rows");
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn backing_up_finds_the_longest_match(text in "(a{1,70}|b|c|ab){0,8}") {
        let scanner = scanner("x a\ny a*b\nz (ab)+c|c");
        let mut expected = Vec::new();
        let mut start = 0;
        while start < text.len() {
            let lexeme = |end: usize| match &text[start..end] {
                "a" => Some("x"),
                word if word.trim_start_matches('a') == "b" => Some("y"),
                word if word.trim_start_matches("ab") == "c" => Some("z"),
                _ => None,
            };
            let (name, end) = (start + 1..=text.len()).rev().find_map(|end| Some((lexeme(end)?, end))).unwrap();
            expected.push((name.to_owned(), start..end));
            start = end;
        }
        prop_assert_eq!(rows(&scanner, &text), expected);
    }

    #[test]
    fn a_minus_is_a_sign_unless_an_operand_is_before_it(text in r"(x |1 |-|-2 |- |\)|\(|;|\+){0,200}") {
        let mut expected: Vec<(u8, Range<usize>)> = Vec::new();
        for (token, mut span) in Token::lexer(&text).spanned() {
            let before_minus = expected.iter().nth_back(1).map_or(b';', |(letter, _)| *letter);
            if token == Ok(Token::Literal) && text[..span.start].ends_with('-') && !b"il)".contains(&before_minus) {
                span.start = expected.pop().unwrap().1.start;
            }
            expected.push((token.unwrap() as u8, span));
        }
        let scanner = scanner(LEXEMES);
    let grammar = langc_parser::grammar::Grammar::read(crate::GRAMMAR).unwrap();
    let meaning = langc_semantics::Meaning::read(include_str!("../../semantics.txt"), &scanner, &grammar).unwrap();
        let mut table = scanner.scan(&text);
        table.join_signs(meaning.conventions());
        table.skip_bad_phrases(&mut Faults::default());
        let found: Vec<_> = table.positions().map(|at| (table.letter(at), table.span(at))).collect();
        prop_assert_eq!(found, expected);
    }
}
