//! Items of the member crates that have moved still work by their released paths.
//! `cargo semver-checks` cannot follow a type alias, or a `pub use` into another crate.

use langc_automata::escape::{dot, markdown, visible, visible_in_source, xml};
use langc_automata::pushdown::{PdaError, PdaFault};
use langc_automata::spelling::{
    EPSILON_STAND_INS, SUPERSCRIPTS, appearance, informal_range, is_epsilon, is_natural_range,
    is_space, look_alike, look_latin, names_epsilon, plain_sign, resembles_epsilon,
};
use langc_automata::{JflapError, JflapFault, PatternError, PatternFault, TableError, TableFault};
use langc_lexer::{DefinitionError, DefinitionFault, Offset};
use langc_parser::grammar::{GrammarError, GrammarFault};
use langc_semantics::{MeaningError, MeaningFault};

#[test]
fn the_errors_keep_their_fields() {
    let spans = [
        PatternError { fault: PatternFault::Anchor, span: 0..1 }.shifted(1).span,
        JflapError { fault: JflapFault::Xml, span: 1..2 }.span,
        TableError { fault: TableFault::Empty, span: 1..2 }.span,
        PdaError { fault: PdaFault::UnclosedQuote, span: 1..2 }.span,
        DefinitionError { fault: DefinitionFault::Empty, span: 1..2 }.span,
        GrammarError { fault: GrammarFault::NoRules, span: 1..2 }.span,
        MeaningError { fault: MeaningFault::Extra, span: 1..2 }.span,
    ];
    assert!(spans.iter().all(|span| *span == (1..2)));
}

#[test]
fn the_handling_of_text_is_still_found_in_automata() {
    for escape in [dot, markdown, visible, visible_in_source, xml] {
        assert_eq!(escape("word"), "word");
    }
    assert!(is_epsilon("ε") && names_epsilon("eps") && resembles_epsilon("''") && is_space(' '));
    assert!(is_natural_range('a', 'z') && look_latin(["S"].into_iter()));
    assert!(EPSILON_STAND_INS.contains(&"e") && SUPERSCRIPTS.contains('²'));
    assert_eq!((look_alike('С'), plain_sign('−')), (Some('C'), Some('-')));
    assert_eq!((appearance("С").as_str(), informal_range("0..9")), ("C", Some(('0', '9'))));
    assert_eq!((langc_automata::check_xml_depth("<a/>"), Offset::new(3).index()), (Ok(()), 3));
}
