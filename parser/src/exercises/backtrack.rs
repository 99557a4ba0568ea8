//! The nondeterministic automaton, run by trying each nonterminal's alternatives in order.

use foldhash::{HashMap, HashSet};
use langc_automata::Position;

use crate::Parser;
use crate::grammar::{RuleId, Symbol, Terminal};
use crate::moves::{DeadEnd, Move, Run};
use crate::tape::Tape;

pub struct Search<'a> {
    parser: &'a Parser,
    tape: &'a Tape<'a>,
    position: usize,
    stack: Stack,
    /// For each column, how many such lexemes are still on the tape.
    on_tape: Vec<usize>,
    /// The moves that led here, to be undone at a dead end.
    history: Vec<Done>,
    choices: Vec<u32>,
    /// How many alternatives of the nonterminal on top have failed already.
    failed: usize,
    seen: HashSet<(usize, usize)>,
    dead_end: Option<DeadEnd>,
    finished: bool,
}

enum Done {
    Expanded(RuleId),
    Matched(Terminal),
}

impl<'a> Search<'a> {
    pub fn new(parser: &'a Parser, tape: &'a Tape) -> Self {
        let columns = parser.grammar.terminals().len() + 2;
        let mut on_tape = vec![0; columns];
        (0..tape.len()).for_each(|position| on_tape[tape.column(position)] += 1);
        let mut stack = Stack { terminals: vec![0; columns], ..Stack::default() };
        stack.push(parser.grammar.start().into(), parser);
        Search {
            parser,
            tape,
            position: 0,
            seen: HashSet::from_iter([(stack.identity(), 0)]),
            stack,
            on_tape,
            history: Vec::new(),
            choices: Vec::new(),
            failed: 0,
            dead_end: None,
            finished: false,
        }
    }

    fn expand(&mut self, rule: RuleId) -> Move {
        let right = &self.parser.grammar.rule(rule).right;
        self.stack.pop();
        right.iter().rev().for_each(|&symbol| self.stack.push(symbol, self.parser));
        self.history.push(Done::Expanded(rule));
        self.choices.push(std::mem::take(&mut self.failed) as u32 + 1);
        self.dead_end = self.prune(right);
        Move::Expand(rule)
    }

    /// Without these cuts the search is exponential, and endless on left recursion.
    fn prune(&mut self, pushed: &[Symbol]) -> Option<DeadEnd> {
        let surplus = pushed.iter().find_map(|&symbol| match symbol {
            Symbol::Terminal(terminal) => {
                let column = terminal.index();
                (self.stack.terminals[column] > self.on_tape[column]).then_some(terminal)
            }
            Symbol::Nonterminal(_) => None,
        });
        if let Some(terminal) = surplus {
            Some(DeadEnd::TooMany(terminal))
        } else if self.stack.needs() > (self.tape.len() - self.position) as u64 {
            Some(DeadEnd::TooLong)
        } else {
            (!self.seen.insert((self.stack.identity(), self.position))).then_some(DeadEnd::Seen)
        }
    }

    fn advance(&mut self, terminal: Terminal) -> Move {
        self.stack.pop();
        self.on_tape[terminal.index()] -= 1;
        self.position += 1;
        self.history.push(Done::Matched(terminal));
        Move::Match(terminal)
    }

    fn backtrack(&mut self, dead_end: DeadEnd) -> Move {
        let grammar = &self.parser.grammar;
        let has_next_alternative = |done: &Done| match *done {
            Done::Expanded(rule) => {
                grammar.alternatives(grammar.rule(rule).left).last() != Some(&rule)
            }
            Done::Matched(_) => false,
        };
        let Some(kept) = self.history.iter().rposition(has_next_alternative) else {
            self.dead_end = Some(dead_end);
            return self.finish(Move::Error);
        };
        for done in self.history.drain(kept..).rev() {
            let restored = match done {
                Done::Expanded(rule) => {
                    grammar.rule(rule).right.iter().for_each(|_| self.stack.pop());
                    self.failed = self.choices.pop().expect("an expansion is a choice") as usize;
                    grammar.rule(rule).left.into()
                }
                Done::Matched(terminal) => {
                    self.on_tape[terminal.index()] += 1;
                    self.position -= 1;
                    terminal.into()
                }
            };
            self.stack.push(restored, self.parser);
        }
        Move::Backtrack(dead_end)
    }

    fn finish(&mut self, last: Move) -> Move {
        self.finished = true;
        last
    }
}

impl Run for Search<'_> {
    fn step(&mut self) -> Option<Move> {
        if self.finished {
            return None;
        }
        if let Some(dead_end) = self.dead_end.take() {
            return Some(self.backtrack(dead_end));
        }
        Some(match self.stack.symbols.last() {
            Some(&Symbol::Nonterminal(top)) => {
                match self.parser.grammar.alternatives(top).get(self.failed) {
                    Some(&rule) => self.expand(rule),
                    None => self.backtrack(DeadEnd::TooLong),
                }
            }
            Some(&Symbol::Terminal(top)) if top.index() == self.tape.column(self.position) => {
                self.advance(top)
            }
            Some(&Symbol::Terminal(top)) => self.backtrack(DeadEnd::Mismatch(top)),
            None if self.position == self.tape.len() => self.finish(Move::Accept),
            None => self.backtrack(DeadEnd::TapeLeft),
        })
    }

    fn position(&self) -> Position {
        Position::new(self.position)
    }

    fn stack(&self) -> &[Symbol] {
        &self.stack.symbols
    }

    fn choices(&self) -> &[u32] {
        &self.choices
    }

    fn last_dead_end(&self) -> Option<DeadEnd> {
        self.dead_end.filter(|_| self.finished)
    }
}

/// A stack that answers the questions of [`Search::prune`] in constant time.
#[derive(Default)]
struct Stack {
    symbols: Vec<Symbol>,
    /// For each height: a number that equal stacks share, and the fewest lexemes they derive.
    summaries: Vec<(usize, u64)>,
    identities: HashMap<(usize, Symbol), usize>,
    terminals: Vec<usize>,
}

impl Stack {
    fn push(&mut self, symbol: Symbol, parser: &Parser) {
        if let Symbol::Terminal(terminal) = symbol {
            self.terminals[terminal.index()] += 1;
        }
        let (below, unused) = (self.identity(), self.identities.len() + 1);
        let identity = *self.identities.entry((below, symbol)).or_insert(unused);
        let needs = self.needs().saturating_add(parser.sets.fewest_lexemes(symbol));
        self.symbols.push(symbol);
        self.summaries.push((identity, needs));
    }

    fn pop(&mut self) {
        self.summaries.pop();
        if let Some(Symbol::Terminal(terminal)) = self.symbols.pop() {
            self.terminals[terminal.index()] -= 1;
        }
    }

    fn identity(&self) -> usize {
        self.summaries.last().map_or(0, |&(identity, _)| identity)
    }

    fn needs(&self) -> u64 {
        self.summaries.last().map_or(0, |&(_, needs)| needs)
    }
}
