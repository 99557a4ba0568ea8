//! A pushdown automaton for any context-free grammar.
//!
//! The work is done in two steps. [`Parser::parse`] first finds a tape's derivation: which rule
//! each nonterminal is replaced by. [`Trace`] then runs the automaton along that derivation, so it
//! never has to guess. [`Search`] shows the other way, in which it guesses and backtracks.
//!
//! Earley's algorithm finds the derivation for any grammar. Where the grammar and the tape allow,
//! a table finds the same one sooner. This file is the one place that chooses between them.

mod derivation;
mod earley;
pub mod grammar;
mod moves;
mod precedence;
mod recovery;
mod tape;
mod trace;

mod exercises;
mod fast;
mod formats;

#[cfg(test)]
mod tests;

pub use derivation::{Derivation, Event, Reduction, Reductions, Tree};
pub use exercises::backtrack::Search;
pub use exercises::methods;
pub use langc_automata::Position;
pub use moves::{DeadEnd, Move, Run};
pub use recovery::{Mended, Prefix, Punctuation, Recovery, Row, SyntaxError};
pub use tape::{Edit, Spelling, Tape};
pub use trace::Trace;

use earley::{Shortcut, Slots};
use fast::table::Table;
use fast::{islands, relay};
use grammar::{Grammar, Level, RuleId, Sets};
use precedence::Precedence;

/// A grammar, prepared for parsing.
pub struct Parser {
    grammar: Grammar,
    sets: Sets,
    precedence: Precedence,
    slots: Slots,
    table: Option<Table>,
    /// The length from which a tape repays the tricks that cost time to set up.
    long_tape: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ParseError {
    /// No tape of the language has this lexeme, or this end, after the lexemes before it.
    Rejected { position: Position },
    /// The tape has too many readings, or too large a tree, for the limits on time and memory.
    TooHard,
}

/// What gave a tape its verdict.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// The fast path: the lookup table.
    Table,
    /// The general path: Earley's algorithm, on the whole tape or on a part of it.
    Earley,
}

impl Parser {
    pub fn new(grammar: Grammar) -> Parser {
        let sets = Sets::new(&grammar);
        let slots = Slots::new(&grammar, &sets);
        Parser {
            precedence: Precedence::new(&grammar, grammar.levels(), |rule| grammar.prec(rule)),
            table: Table::build(&grammar, &sets, &slots),
            long_tape: 50_000,
            slots,
            grammar,
            sets,
        }
    }

    /// Lets these priorities choose among a tape's trees, in place of the grammar's own. `prec`
    /// names the operator whose level a whole rule has, as `%prec` does.
    pub fn rank_by<'a>(&mut self, levels: &[Level], prec: impl Fn(RuleId) -> Option<&'a str>) {
        self.precedence = Precedence::new(&self.grammar, levels, prec);
    }

    /// The same parser on the general path alone, to check the table against.
    #[doc(hidden)]
    pub fn without_table(self) -> Parser {
        Parser { table: None, ..self }
    }

    /// The same parser, but a tape of this length gets the tricks that are meant for long ones.
    #[doc(hidden)]
    pub fn with_long_tapes_from(self, length: usize) -> Parser {
        Parser { long_tape: length, ..self }
    }

    pub fn grammar(&self) -> &Grammar {
        &self.grammar
    }

    /// Whether `%nonassoc` may reject a tape in which [`Recovery`] finds no error.
    pub fn forbids_chains(&self) -> bool {
        self.precedence.forbids_chains
    }

    /// The statement end and the brackets that [`Recovery`] goes by. They are found anew each time.
    pub fn punctuation(&self) -> Punctuation {
        Punctuation::new(&self.grammar, &self.sets)
    }

    pub fn parse(&self, tape: &Tape) -> Result<Derivation, ParseError> {
        self.parse_telling_method(tape).0
    }

    /// Also says which path decided, which the result alone never shows.
    pub fn parse_telling_method(&self, tape: &Tape) -> (Result<Derivation, ParseError>, Method) {
        let (result, method) = self.derive(tape);
        (result.and_then(|derivation| self.refuse_chains(tape, derivation)), method)
    }

    /// Gives the verdict alone, which for an ambiguous tape is cheaper than its tree.
    pub fn recognize(&self, tape: &Tape) -> Result<(), ParseError> {
        if self.precedence.forbids_chains {
            return self.parse(tape).map(drop);
        }
        relay::recognize(self, tape)
    }

    /// The tree of the shortest correct tape that begins with the lexemes before `end`. It
    /// leads a trace up to an error.
    pub fn parse_prefix(&self, tape: &Tape, end: Position) -> Option<Tree<'_>> {
        let recognizer = relay::read(self, &tape.before(end))?;
        let ending = Edit::new(end..tape.end(), &recognizer.shortest_ending()?);
        let derivation = tape.with_edits(&[ending], |whole| self.derive(whole).0).ok()?;
        Some(derivation.tree(&self.grammar))
    }

    /// Spares the recovery the stretches of a tape that have no error.
    fn shortcut<'a>(&'a self, tape: &'a Tape, margin: usize) -> Box<dyn Shortcut + 'a> {
        Box::new(relay::Relay::new(self, tape, margin))
    }

    /// The tree by the rules alone.
    fn derive(&self, tape: &Tape) -> (Result<Derivation, ParseError>, Method) {
        match &self.table {
            Some(table) => islands::parse(self, table, tape),
            None => (earley::parse(self, tape), Method::Earley),
        }
    }

    /// `%nonassoc` rejects tapes that the rules alone accept.
    fn refuse_chains(&self, tape: &Tape, derivation: Derivation) -> Result<Derivation, ParseError> {
        if self.precedence.forbids_chains
            && let Some(position) = self.precedence.first_chained(&self.grammar, tape, &derivation)
        {
            return Err(ParseError::Rejected { position });
        }
        Ok(derivation)
    }
}
