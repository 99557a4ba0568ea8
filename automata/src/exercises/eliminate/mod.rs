//! State elimination: from a machine to a pattern.

mod expression;
mod simplify;

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet, BinaryHeap};

use crate::{Limit, Nfa, State};
use expression::{EPSILON, Expression, Expressions};

/// A pattern can be exponentially longer than its machine. Past this many bytes it is of no use,
/// and would not fit on a command line.
const MAX_LENGTH: usize = 100_000;
/// The minimal DFA is only tried as another way to a short pattern, so it is soon given up.
const MINIMAL_DFA: Limit = Limit::new(5_000);

/// The pattern would be longer than this many characters, or take too long to find.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PatternTooLong(pub usize);

impl Nfa {
    /// A pattern with the machine's language: the one that follows the machine's own shape, unless
    /// its minimal DFA gives a much shorter one.
    pub fn to_pattern(&self) -> Result<String, PatternTooLong> {
        let mut plain = self.clone();
        plain.accepts.of_state.iter_mut().flatten().for_each(|label| *label = 0);
        let minimal = plain.determinize(MINIMAL_DFA).map(|it| it.dfa().minimize().to_nfa());
        let [own, other] =
            [plain.trim(Limit::new(usize::MAX)), minimal].map(|it| eliminate(&it.ok()?));
        let is_much_shorter =
            |other: &String| own.as_ref().is_none_or(|own| 5 * other.len() < 4 * own.len());
        other.filter(is_much_shorter).or(own).ok_or(PatternTooLong(MAX_LENGTH))
    }
}

/// Takes out the states one by one, always the one that adds least to the patterns on the edges.
fn eliminate(nfa: &Nfa) -> Option<String> {
    let mut graph = Graph::new(nfa)?;
    let mut queue: BinaryHeap<_> = nfa.states().map(|it| Reverse((graph.cost(it), it))).collect();
    let mut gone = vec![false; nfa.states().len()];
    while let Some(Reverse((cost, state))) = queue.pop() {
        if gone[state] {
            continue;
        }
        // A cost may have changed since it was queued.
        let present = graph.cost(state);
        if present > cost {
            queue.push(Reverse((present, state)));
            continue;
        }
        gone[state] = true;
        for neighbour in graph.bypass(state)? {
            if neighbour.index() < gone.len() && graph.degree(neighbour) <= FEW_EDGES {
                queue.push(Reverse((graph.cost(neighbour), neighbour)));
            }
        }
    }
    let whole = graph.edges[gone.len()].get(&State::new(gone.len() + 1));
    Some(whole.map_or("∅", |&whole| graph.expressions.text(whole)).to_owned())
}

/// A state with more edges than this is too slow to cost afresh whenever a neighbour goes.
const FEW_EDGES: usize = 32;

/// The machine with patterns on its edges, and two more states: a new start, and then a new end.
struct Graph {
    expressions: Expressions,
    edges: Vec<BTreeMap<State, Expression>>,
    sources: Vec<BTreeSet<State>>,
}

impl Graph {
    fn new(nfa: &Nfa) -> Option<Graph> {
        let start = State::new(nfa.states().len());
        let (end, count) = (start + 1, start.index() + 2);
        let (edges, sources) = (vec![BTreeMap::new(); count], vec![BTreeSet::new(); count]);
        let mut graph = Graph { expressions: Expressions::new(), edges, sources };
        for &state in &nfa.starts {
            graph.add(start, EPSILON, state)?;
        }
        for state in nfa.accepting() {
            graph.add(state, EPSILON, end)?;
        }
        for from in nfa.states() {
            for edge in nfa.edges(from) {
                if edge.has_epsilon {
                    graph.add(from, EPSILON, edge.target)?;
                }
                if !edge.characters.is_empty() {
                    let class = graph.expressions.class(edge.characters);
                    graph.add(from, class, edge.target)?;
                }
            }
        }
        Some(graph)
    }

    fn add(&mut self, from: State, mut label: Expression, to: State) -> Option<()> {
        if let Some(&parallel) = self.edges[from].get(&to) {
            label = self.expressions.either(parallel, label);
        }
        self.edges[from].insert(to, label);
        self.sources[to].insert(from);
        let is_short = self.expressions.text(label).len() <= MAX_LENGTH;
        if is_short && self.expressions.spend() { Some(()) } else { None }
    }

    /// Replaces each way through `state` with one edge, `in loop* out`. Returns its neighbours.
    fn bypass(&mut self, state: State) -> Option<Vec<State>> {
        let mut exits = std::mem::take(&mut self.edges[state]);
        let mut sources = std::mem::take(&mut self.sources[state]);
        let repeat = exits.remove(&state).map_or(EPSILON, |body| self.expressions.star(body));
        sources.remove(&state);
        exits.keys().for_each(|&to| _ = self.sources[to].remove(&state));
        for &from in &sources {
            let entry = self.edges[from].remove(&state)?;
            let entry = self.expressions.then(entry, repeat);
            for (&to, &exit) in &exits {
                let through = self.expressions.then(entry, exit);
                self.add(from, through, to)?;
            }
        }
        Some(sources.into_iter().chain(exits.into_keys()).collect())
    }

    fn degree(&self, state: State) -> usize {
        self.edges[state].len() + self.sources[state].len()
    }

    /// How much text is copied if `state` goes, and then how long its edges are. The second makes
    /// a chain collapse in pairs, not one character at a time.
    fn cost(&self, state: State) -> (usize, usize) {
        let length = |label: &Expression| self.expressions.text(*label).len();
        let total = |(count, sum), length| (count + 1, sum + length);
        let entries = self.sources[state].iter().filter(|&&from| from != state);
        let (ins, into) =
            entries.map(|&from| length(&self.edges[from][&state])).fold((0, 0), total);
        let exits = self.edges[state].iter().filter(|(to, _)| **to != state);
        let (outs, out_of) = exits.map(|(_, label)| length(label)).fold((0, 0), total);
        let around = self.edges[state].get(&state).map_or(0, length);
        let copies = |times: usize, length: usize| times.saturating_sub(1).saturating_mul(length);
        (copies(outs, into) + copies(ins, out_of) + copies(ins * outs, around), into + out_of)
    }
}
