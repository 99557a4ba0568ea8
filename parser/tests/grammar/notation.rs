//! How grammar files are read.

use std::collections::BTreeSet;

use langc_parser::grammar::{Grammar, GrammarFile, Symbol};
use proptest::prelude::*;

use crate::oracle::config;

/// The rules with spaces between all symbols, and terminals in quotes.
pub fn rules(text: &str) -> String {
    let grammar = Grammar::read(text).unwrap();
    let name = |&symbol: &Symbol| match symbol {
        Symbol::Terminal(_) => format!(" '{}'", grammar.name(symbol)),
        Symbol::Nonterminal(_) => format!(" {}", grammar.name(symbol)),
    };
    let rules = grammar.rules().map(|(_, rule)| {
        format!("{}:{}", grammar.name(rule.left), rule.right.iter().map(name).collect::<String>())
    });
    rules.collect::<Vec<_>>().join("; ")
}

/// The kind of each error, or else of each warning, and the text that it points at.
pub fn reports(text: &str) -> String {
    let found: Vec<_> = match GrammarFile::read(text) {
        Ok(file) => {
            file.warnings.into_iter().map(|it| (format!("{:?}", it.doubt), it.span)).collect()
        }
        Err(errors) => errors.into_iter().map(|it| (format!("{:?}", it.fault), it.span)).collect(),
    };
    let found = found
        .into_iter()
        .map(|(kind, span)| format!("{} {}", kind.split([' ', '(']).next().unwrap(), &text[span]));
    found.collect::<Vec<_>>().join("; ")
}

pub fn jflap(productions: &[(&str, &str)]) -> String {
    let production = |(left, right): &(&str, &str)| {
        format!("<production><left>{left}</left><right>{right}</right></production>")
    };
    let productions: String = productions.iter().map(production).collect();
    format!("<?xml version=\"1.0\"?><structure><type>grammar</type>{productions}</structure>")
}

#[test]
fn letters() {
    assert_eq!(rules("S->a S b|ε"), "S: 'a' S 'b'; S:");
    assert_eq!(rules("# note\rS → A\r\n | λ\nA ::= a |\nS -> b"), "S: A; S:; A: 'a'; A:; S: 'b'");
    assert_eq!(rules("S -> '|''S''ε' ''' '#'"), "S: '|' 'S' 'ε' ''' '#'");
    assert_eq!(rules("\u{FEFF}S\u{A0}->\u{200B}a\t=b\x1A"), "S: 'a' '=' 'b'");
    assert_eq!(rules("S -> даS | Нет"), "S: 'д' 'а' S; S: 'Н' 'е' 'т'");
}

#[test]
fn words() {
    assert_eq!(rules("Sum -> Sum + id|id"), "Sum: Sum '+' 'id'; Sum: 'id'");
    assert_eq!(rules("e -> e || e | '|' \"e\" := \n%words"), "e: e '||' e; e: '|' 'e' ':='");
    assert_eq!(rules("E -> id E'\nE' -> ε"), "E: 'id' E'; E':");
    assert_eq!(rules("Список -> Список слово |"), "Список: Список 'слово'; Список:");
    assert_eq!(
        rules("<a b> ::= <a b>\"+\"<c> <= x\n<c>::=y"),
        "<a b>: <a b> '+' <c> '<=' 'x'; <c>: 'y'"
    );
}

#[test]
fn precedence_lines_keep_their_order() {
    let grammar = Grammar::read("%left + '-'\nE -> EvE | i\n%right **").unwrap();
    let operators: Vec<_> =
        grammar.levels().iter().map(|level| level.operators.join(" ")).collect();
    assert_eq!(operators, ["+ -", "**"]);
}

#[test]
fn jflap_files() {
    let file = jflap(&[("S", "a S&lt;"), ("S", ""), ("", ""), ("S", "A"), ("A", "λ")]);
    assert_eq!(rules(&file), "S: 'a' S '<'; S:; S: A; A:");
    assert_eq!(rules(&format!("\n{file}")), rules(&file));
    assert_eq!(reports(&jflap(&[("S", "aB"), ("aB", "b")])), "NotContextFree aB");
    assert_eq!(reports(&jflap(&[("S", "aВ"), ("B", "b")])), "LookAlike В");
    assert_eq!(reports(&jflap(&[("S", "a|b")])), "JflapBar |");
    assert_eq!(reports("<structure><type>pda</type></structure>"), "JflapType <type>pda</type>");
    assert_eq!(reports("<structure><type>grammar</structure>"), "BadXml ");
    assert_eq!(reports(&format!("<structure>{}", "<a><!--</a>-->".repeat(99_999))), "DeepXml <a>");
}

#[test]
fn errors_point_at_their_cause() {
    for (text, expected) in [
        ("# nothing", "NoRules "),
        ("S aSb\n | b", "NoArrow S aSb"),
        (
            "S –> a\nA=>b\nB --> c\nC = d",
            "WrongArrow –>; WrongArrow =>; WrongArrow -->; WrongArrow =",
        ),
        ("-> a", "NoLeftSide ->"),
        ("a B -> a", "NotContextFree a B"),
        ("S -> aS | EPS", "SpelledEpsilon EPS"),
        ("<s> ::= x <s> | <empty>", "SpelledEpsilon <empty>"),
        ("s -> a", "NotANonterminal s"),
        ("1. S -> a\n(2)S -> b", "NumberedRule 1. ; NumberedRule (2)"),
        ("| a", "NothingToContinue |"),
        ("S -> AbA", "Undefined A"),
        ("<s> ::= <t>", "Undefined <t>"),
        ("S -> a # The Start", "TrailingComment # The Start"),
        ("%left + # sums", "TrailingComment # sums"),
        ("S -> a\x1B", "ControlCharacter \x1B"),
        ("%start S", "UnknownDirective %start"),
        ("%words a", "TextAfterDirective a"),
        ("%left", "NoOperators %left"),
        ("%left +\n%right +", "RepeatedOperator +"),
    ] {
        assert_eq!(reports(text), expected, "{text}");
    }
}

#[test]
fn a_look_alike_is_an_error_wherever_it_stands() {
    for (text, expected) in [
        ("S -> aС\nC -> c", "LookAlike С"),
        ("S -> aC\nС -> c | d", "LookAlike С"),
        ("S -> aВ\nВ -> b", "LookAlike В; LookAlike В"),
        ("S -> aО", "LookAlike О"),
        ("S -> жΕ\nE -> e", "LookAlike Ε"),
        ("Sum -> Еxpr\nExpr -> id", "LookAlike Еxpr"),
        ("Sum -> Expr\nЕxpr -> id", "LookAlike Еxpr"),
        ("Список -> Cписок слово |", "LookAlike Cписок"),
        ("S -> 'С'C\nC -> c", ""),
    ] {
        assert_eq!(reports(text), expected, "{text}");
    }
}

#[test]
fn habits_from_other_notations_get_warnings() {
    for (text, expected) in [
        ("S -> a | b | a", "RepeatedAlternative a"),
        ("S -> aS | eps", "SpelledEpsilon eps"),
        ("S -> aS | b # the list", "TrailingComment # the list"),
        ("S -> aS, S -> b", "SecondArrow ->"),
        ("S -> 'if'S | a", "QuotedWord 'if'"),
        ("%words\nE -> aE'\nE' -> ε", "GluedWords aE'"),
        ("expr -> (expr) | expression", "GluedWords (expr)"),
        ("Sum -> Trem | NUMBER\nTerm -> id", "WordWithoutRules Trem"),
        ("S -> cS | с", "LookAlikeTerminal с"),
        ("S -> aSBc | abc\ncB -> Bc", "LongLeftSide cB"),
        ("S -> a ∣ b", "TypesetSign ∣"),
        ("S -> a # S | a#b", ""),
    ] {
        assert_eq!(reports(text), expected, "{text}");
    }
}

#[test]
fn size_is_limited() {
    let chain =
        |count| (0..count).map(|n| format!("n{n} -> a n{}\n", (n + 1) % count)).collect::<String>();
    assert!(reports(&format!("{} -> a", "n".repeat(201))).starts_with("TooLarge"));
    assert_eq!(reports(&chain(60_000)), "");
    assert_eq!(reports(&chain(60_001)), "TooLarge n60000");
    assert_eq!(reports(&format!("S -> {}", "a".repeat(1_000_001))), "TooLarge a");
}

const SOUP: &str = r#"(S|SS|<a>|%words\n)?(S -> |\nS -> |\nSS ::= |\n<a>→|\n%left |[-S|'"<>#aСяε= \r\x{200B}]){0,12}"#;

proptest! {
    #![proptest_config(config(3000))]

    #[test]
    fn any_text_is_refused_at_a_place_or_reads_back(text in SOUP) {
        // This cuts the text at each reported place.
        reports(&text);
        if let Ok(grammar) = Grammar::read(&text) {
            let written = grammar.to_string();
            let sorted = |text| rules(text).split("; ").map(String::from).collect::<BTreeSet<_>>();
            prop_assert_eq!(sorted(&written), sorted(&text));
            prop_assert_eq!(Grammar::read(&written).unwrap().to_string(), written);
        }
    }
}
