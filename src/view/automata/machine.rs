//! A machine as JSON.

use langc_automata::{CharSet, Nfa};
use serde::Serialize;

use super::steps::{json_symbol, names};
use super::working::Working;
use crate::view::format::json::{self, fields};

/// An alphabet of up to this many characters is listed one character at a time, so that a script
/// need not know about classes.
const SPELLED_OUT: usize = 256;

/// The transitions may be millions, so they are never collected.
pub(crate) fn json(nfa: &Nfa, working: Option<Working>) -> impl Serialize {
    let is_small = nfa.alphabet().characters().len() <= SPELLED_OUT;
    let spell = move |symbol: Option<&CharSet>| match symbol {
        None => vec![String::new()],
        Some(symbol) if is_small => symbol.chars().map(String::from).collect(),
        Some(symbol) => vec![json_symbol(symbol)],
    };
    let symbols = nfa.alphabet().symbols();
    let moves = nfa.states().flat_map(|from| nfa.moves(from).iter().map(move |step| (from, step)));
    let transitions = moves.flat_map(move |(from, step)| {
        let spellings = spell(step.symbol().map(|symbol| &symbols[symbol]));
        spellings.into_iter().map(move |on| (nfa.name(from), on, nfa.name(step.target())))
    });
    let labels = || nfa.states().filter_map(|state| Some((nfa.name(state), nfa.label(state)?)));
    fields! {
        alphabet: json::array(symbols.iter().map(Some).flat_map(spell)),
        states: json::array(nfa.states().map(|state| nfa.name(state))),
        start: names(nfa, nfa.starts().iter().copied()),
        accept: json::array(nfa.accepting().map(|state| nfa.name(state))),
        transitions: json::array(transitions),
        labels?: labels().next().map(|_| json::object(labels())),
        steps?: working,
    }
}
