//! No result shows whether a fast path ran, so these tests count the work of the slow ones.

use std::cell::Cell;

use super::parser;
use crate::{ParseError, Parser, Position, Recovery, Tape};

thread_local! {
    /// The lexemes that the plain run of the table has read, and those that Earley's algorithm has.
    pub(crate) static PLAIN: Cell<usize> = const { Cell::new(0) };
    pub(crate) static EARLEY: Cell<usize> = const { Cell::new(0) };
}

/// The table cannot tell whether `-i+i` is a sum. It does settle the dangling `e`.
const GRAMMAR: &str = "
S -> O | OS
O -> i=E; | pT; | {S} | fO | fOeO
E -> i | (E) | E+E
T -> i | -T | i+i | -i+i";
const STATEMENTS: &str = "i=i;{ffi=(i+(i))+i;ei=i+i;}";
const AMBIGUOUS: &str = "p-i+i;";
const WRONG: &str = "i=i+;";

/// The shares of the tape that the two slow paths read, with `middle` in it at ten places.
fn slow_shares(middle: &str, work: impl Fn(&Parser, &Tape)) -> [f64; 2] {
    let text = (STATEMENTS.repeat(2000) + middle).repeat(10);
    let names: Vec<String> = (0..128).map(|code| char::from(code).into()).collect();
    let codes: Vec<u16> = text.bytes().map(u16::from).collect();
    let parser = parser(GRAMMAR);
    let _ = (PLAIN.take(), EARLEY.take());
    work(&parser, &Tape::new(&parser.grammar, &names, &codes));
    [PLAIN.take(), EARLEY.take()].map(|count| count as f64 / codes.len() as f64)
}

#[test]
fn fused_steps_read_a_long_tape() {
    let [plain, earley] = slow_shares("", |parser, tape| assert!(parser.parse(tape).is_ok()));
    assert!(plain < 0.01 && earley == 0.0, "{plain}, {earley}");
}

#[test]
fn an_ambiguity_stays_local() {
    let tree = slow_shares(AMBIGUOUS, |parser, tape| assert!(parser.parse(tape).is_ok()));
    let verdict = slow_shares(AMBIGUOUS, |parser, tape| assert!(parser.recognize(tape).is_ok()));
    for [_, earley] in [tree, verdict] {
        assert!(0.0 < earley && earley < 0.001, "{earley}");
    }
}

#[test]
fn an_error_stays_local() {
    let errors = slow_shares(WRONG, |parser, tape| {
        assert_eq!(Recovery::new(parser, tape).count(), 10);
    });
    let prefix = slow_shares(WRONG, |parser, tape| {
        let position = Position::new(STATEMENTS.len() * 2000 + 4);
        assert_eq!(parser.recognize(tape), Err(ParseError::Rejected { position }));
        assert!(parser.parse_prefix(tape, position).is_some());
    });
    assert!(errors[1] < 0.05 && prefix[1] < 0.001, "{errors:?}, {prefix:?}");
}
