//! Grammars as textbooks, slides and other tools write them.

use std::collections::BTreeSet;

use langc_parser::grammar::{Grammar, GrammarFile, Grouping, Notation};
use proptest::prelude::*;

use crate::notation::{jflap, reports, rules};
use crate::oracle::config;

/// Blank lines part the grammars of a file.
fn grammars(file: &str) -> impl Iterator<Item = String> {
    let file = file.replace("\r\n", "\n");
    file.split("\n\n").map(String::from).collect::<Vec<_>>().into_iter()
}

#[test]
fn ordinary_grammars_stay_quiet() {
    let all = grammars(include_str!("data/quiet.txt")).map(|text| (reports(&text), text));
    let loud: Vec<_> = all.filter(|(reports, _)| !reports.is_empty()).collect();
    assert!(loud.is_empty(), "{loud:#?}");
}

/// Each grammar's first line says what it gets.
#[test]
fn habits_get_their_warnings() {
    let all = grammars(include_str!("data/doubtful.txt")).map(|text| (reports(&text), text));
    let wrong: Vec<_> =
        all.filter(|(reports, text)| !text.starts_with(&format!("# {reports}\n"))).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

/// Applies the first warning's edits until no warning has any.
fn mended(text: &str) -> String {
    let mut text = text.to_owned();
    for _ in 0..10 {
        let file = GrammarFile::read(&text).unwrap_or_else(|errors| panic!("{text}\n{errors:?}"));
        let Some(warning) = file.warnings.into_iter().find(|it| !it.edits.is_empty()) else {
            return text;
        };
        for (span, new) in warning.edits.into_iter().rev() {
            text.replace_range(span, &new);
        }
    }
    panic!("the fixes do not end: {text}");
}

#[test]
fn fixes_give_what_was_meant() {
    grammars(include_str!("data/doubtful.txt")).for_each(|text| _ = mended(&text));
    for (text, meant) in [
        ("E -> E+id | (E)", "E: E '+' 'id'; E: '(' E ')'"),
        ("S -> 'if'S|a", "S: 'if' S; S: 'a'"),
        ("S -> aS;\nS -> ε.", "S: 'a' S; S:"),
        ("S -> do S od | x", "S: 'do' S 'od'; S: 'x'"),
        ("%ebnf\npair = A,B ;", "pair: 'A' 'B'"),
        ("S -> aS / b", "S: 'a' S; S: 'b'"),
        ("S ->\n | a |\n | b", "S: 'a'; S: 'b'"),
        ("D -> 1 | ... | 4", "D: '1'; D: '2'; D: '3'; D: '4'"),
        ("<S> -> x<S>y | xy", "<S>: 'x' <S> 'y'; <S>: 'x' 'y'"),
    ] {
        assert_eq!(rules(&mended(text)), meant, "{text}");
    }
}

#[test]
fn what_is_written_reads_back_with_no_doubt_about_its_symbols() {
    let files = [include_str!("data/quiet.txt"), include_str!("data/doubtful.txt")];
    for text in files.into_iter().flat_map(grammars) {
        let grammar = Grammar::read(&text).unwrap();
        let written = grammar.to_string();
        assert_eq!(sorted(&written), sorted(&text), "{written}");
        assert_eq!(Grammar::read(&written).unwrap().notation(), grammar.notation(), "{written}");
        let left = reports(&written);
        let is_about_rules =
            ["Unmatched", "Undeclared", "Idle", "Start"].iter().any(|it| left.starts_with(it));
        assert!(left.is_empty() || is_about_rules, "{written}\n{left}");
    }
}

#[test]
fn a_fix_is_certain_only_where_the_file_allows_no_other_reading() {
    for (text, is_certain) in [
        ("E -> E + T | T\nT -> id", true),
        ("E -> E+T | T\nT -> (E) | num", true),
        ("S -> if E then S | a\nE -> b", true),
        ("S -> a S b .\nS -> c .", true),
        ("S -> dti ; S | do { S } | r i ;", false),
        ("S -> if E then S'\nE -> id", false),
        ("facts -> fact .\nfacts -> facts fact .", false),
        ("S -> a S b .\nS -> .", true),
        ("S -> id=E;\nE -> i | l", false),
        ("S -> tfi(E) | while(E)\nE -> l", false),
        ("S -> if S | ab", false),
        ("S -> id++ | x1", false),
        ("S -> cat S | dog", false),
        ("S -> a S | .", false),
        ("S -> 0.\nS -> .", false),
        ("S -> a S b ;\nS -> ;", false),
    ] {
        assert_eq!(GrammarFile::read(text).unwrap().warnings[0].is_certain, is_certain, "{text}");
    }
}

#[test]
fn typeset_angles_are_read_as_plain_ones_are() {
    let plain = "<long name> ::= <long name>\"+\"<T>|(<T>)\n<T>::=a<T>|";
    for (open, close) in langc_text::spelling::TYPESET_ANGLES {
        let typeset =
            |text: &str| text.replace('<', &open.to_string()).replace('>', &close.to_string());
        assert_eq!(rules(&typeset(plain)), typeset(&rules(plain)));
        assert_eq!(reports(&typeset(plain)), "");
        assert_eq!(
            rules(&typeset("%ebnf\n<n> ::= a<n>?")),
            typeset(&rules("%ebnf\n<n> ::= a<n>?"))
        );
    }
}

#[test]
fn the_foreign_letter_in_typeset_angles_is_the_one_at_fault() {
    assert_eq!(reports("⟨E⟩ → ⟨E⟩+⟨\u{422}⟩ | ⟨T⟩\n⟨T⟩ → a"), "LookAlike ⟨\u{422}⟩");
}

#[test]
fn a_written_grammar_keeps_the_meaning_of_its_dollar() {
    for (text, is_marker) in [("S' -> S $\nS -> a", true), ("S' -> S '$'\nS -> a", false)] {
        let again = Grammar::read(&Grammar::read(text).unwrap().to_string()).unwrap();
        assert_eq!(again.for_tables().end_marker().is_some(), is_marker);
    }
}

#[test]
fn primes_and_subscripts() {
    assert_eq!(
        rules("E -> TE'\nE' -> +TE''|ε\nE'' -> E'\nT -> i"),
        "E: T E'; E': '+' T E''; E':; E'': E'; T: 'i'"
    );
    assert_eq!(
        rules("S0 -> aA₁B_b\nA₁ -> 1\nB_b -> S0′\nS0′ -> b"),
        "S0: 'a' A₁ B_b; A₁: '1'; B_b: S0′; S0′: 'b'"
    );
    assert_eq!(reports("E -> TE'\nE' -> ε"), "Undefined T");
    assert_eq!(reports("S -> aA, A -> b"), "SecondArrow ->");
    // With spaces around them, such names are words, as they always were.
    assert_eq!(Grammar::read("E -> id E'\nE' -> ε").unwrap().notation(), Notation::Words);
    assert_eq!(rules(&jflap(&[("S", "aБ"), ("Б", "А"), ("А", "б")])), "S: 'a' Б; Б: А; А: 'б'");
}

#[test]
fn ebnf_becomes_plain_rules() {
    for (text, plain) in [
        ("sum ::= x {\"+\" x}", "sum: 'x' sum_list; sum_list: '+' 'x' sum_list; sum_list:"),
        (
            "<n> ::= [-] (0..1)+",
            "<n>: <n_opt> <n_item> <n_list>; <n_opt>: '-'; <n_opt>:; <n_item>: '0'; <n_item>: '1'; <n_list>: <n_item> <n_list>; <n_list>:",
        ),
        ("S -> a?(b|c)S|d", "S: S₁ S₂ S; S: 'd'; S₁: 'a'; S₁:; S₂: 'b'; S₂: 'c'"),
        ("pair = \"<\", x, (* the first *)\n  y;", "pair: '<' 'x' 'y'"),
        ("list\n  : 'a' list\n  | 'b'\n  ;", "list: 'a' list; list: 'b'"),
    ] {
        assert_eq!(rules(&format!("%ebnf\n{text}")), plain);
    }
    assert_eq!(reports("%ebnf\nS -> {a]"), "UnpairedBracket ]");
    assert_eq!(reports("%ebnf\nS -> (a|b"), "UnpairedBracket (");
    assert_eq!(reports("%ebnf\nS -> 9..0"), "BadRange 9..0");
    assert_eq!(reports(&format!("%ebnf\nS -> {}", "[".repeat(999))), "TooLarge [");
}

const CALCULATOR: &str = r#"
%{ #define BRACE '{' /* %% */ %}
%union { int value; }
%token <value> NUM 300 "number"
%left '-'
%precedence NEG
%start input
%%
exp : "number" { puts("}"); /* } */ }
    | exp[l] '-' { mark('}'); } exp { if (1) { $$ = $l - $4; } }
    | '-' exp %prec NEG // negation
input: %empty | input exp '\n' | input error '\'' ;
%%
int main(void) { return "
"#;

#[test]
fn yacc_files() {
    let expected = r"input:; input: input exp '\n'; input: input 'error' '''; exp: 'NUM'; exp: exp '-' exp; exp: '-' exp";
    assert_eq!((rules(CALCULATOR), reports(CALCULATOR)), (expected.into(), String::new()));
    let grammar = Grammar::read(CALCULATOR).unwrap();
    assert_eq!(grammar.levels()[0].grouping, Grouping::Left);
    let levels: Vec<_> = grammar.rules().map(|(rule, _)| grammar.level_of_rule(rule)).collect();
    assert_eq!(levels, [None, None, None, None, Some(0), Some(1)]);

    assert_eq!(rules("list : list ID\n | /* empty */\n ;"), "list: list 'ID'; list:");
    assert_eq!(reports("%token A\n%%\ns : A B ;"), "Undeclared B");
    assert_eq!(reports("%%\ns : 'a' B ;"), "Undeclared B");
    assert_eq!(reports("%tokens A\n%%\ns : A ;"), "NotYacc %tokens; Undeclared A");
    assert_eq!(rules("%token A \"a\" A \"b\" %% s : \"a\" \"b\" ;"), "s: 'A' 'b'");
    assert_eq!(reports("%start '\n%%\ns : ;"), "NotYacc '");
    assert_eq!(reports("digit : 0 | 1 ;"), "NotYacc 0");
    assert_eq!(reports("%left s\n%%\ns : 'a' ;"), "TokenAsNonterminal s");
    assert_eq!(reports("%lefty 'a'\n%%\ns : 'a' ;"), "UnknownDeclaration %lefty");
    assert_eq!(reports("%define lr.type ielr\n%%\ns : ;"), "OtherTable %define lr.type ielr");
    assert_eq!(reports("%define lr.type {lalr}\n%left X\n%%\ns : X ;"), "");
    assert_eq!(reports("%start s t\n%%\ns : ; t : ;"), "SecondStart t");
    assert_eq!(reports("%%\ns : 'a' {f();} 'b' | 'a' {g();} 'b' ;"), "");
    assert_eq!(rules("%token a\n%%\ns : 'a' a \"a\" '\\141' ;"), r#"s: ''a'' 'a' '"a"' ''a''"#);
    assert_eq!(reports("%%\ns : A* ;"), "NotYacc *");
    assert_eq!(reports("%%\ns : A { f( ;"), "UnclosedCode {");
}

const SOUP: &str = r#"(%ebnf\n|%%\n|%words\n|%left [-+,a] ?|<a> -> |S : )?(S -> |\nS -> |\nS' → |\nS1 = |\nexpr -> |\n ?\||S'|S1|id|expr|<a>| %prec |'a'|\.\.|[-+*?|(){}\[\]'".,;/$01aeSЯя₁ε… ]){0,16}"#;

proptest! {
    #![proptest_config(config(3000))]

    #[test]
    fn any_mix_of_habits_has_sound_places_and_reads_back(text in SOUP, start in "|S -> |S -> ") {
        let text = text.replacen('\n', &format!("\n{start}"), 1);
        let text = if text.starts_with('%') { text } else { start + &text };
        reports(&text);
        if let Ok(file) = GrammarFile::read(&text) {
            for warning in &file.warnings {
                prop_assert!(warning.edits.iter().all(|(span, _)| text.get(span.clone()).is_some()));
                prop_assert!(warning.edits.windows(2).all(|pair| pair[0].0.end <= pair[1].0.start));
            }
            // The notation has no way to write a terminal that holds both kinds of quotes.
            let mut names = file.grammar.terminals().map(|terminal| file.grammar.name(terminal));
            if !names.any(|name| name.contains('\'') && name.contains('"')) {
                prop_assert_eq!(sorted(&file.grammar.to_string()), sorted(&text));
            }
        }
    }
}

fn sorted(text: &str) -> BTreeSet<String> {
    rules(text).split("; ").map(String::from).collect()
}
