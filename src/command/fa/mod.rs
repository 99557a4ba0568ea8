//! `langc fa`: the exercises on finite automata.

mod answers;
mod load;
mod machines;
mod request;

use langc_automata::Nfa;

pub use request::{Errors, Fa, Naming, Operation};

use super::session::{Outcome, Session};
use crate::view::automata::constructions;

impl Fa {
    pub(super) fn run(self, session: &mut Session) -> Outcome {
        match &self.operation {
            Operation::Show => self.of_one(session, |nfa, _| Ok(nfa.clone())),
            Operation::SingleStart => self.of_one(session, Nfa::single_start),
            Operation::Trim => self.of_one(session, Nfa::trim),
            Operation::Complete => self.of_one(session, Nfa::complete),
            Operation::Reverse => self.of_one(session, Nfa::reverse),
            Operation::Complement => self.of_one(session, Nfa::complement),
            Operation::Star => self.of_one(session, Nfa::star),
            Operation::Power(count) => self.of_one(session, |nfa, limit| nfa.power(*count, limit)),
            Operation::Project(erased) => {
                let erased = load::characters(session, erased);
                self.of_one(session, |nfa, limit| nfa.project(&erased, limit))
            }
            Operation::Union(other) => self.of_two(session, other, Nfa::union),
            Operation::Intersect(other) => self.of_two(session, other, Nfa::intersect),
            Operation::Difference(other) => self.of_two(session, other, Nfa::difference),
            Operation::Concat(other) => self.of_two(session, other, Nfa::concat),
            Operation::Errors(errors) => self.with_errors(session, errors),
            Operation::NoEpsilon => self.worked(session, constructions::no_epsilon),
            Operation::MergeClosures => self.worked(session, constructions::merge),
            Operation::Dfa => self.worked(session, constructions::dfa),
            Operation::Min => self.worked(session, constructions::min),
            Operation::Run(words) => self.run_words(session, words),
            Operation::Closure => self.closure(session),
            Operation::Equal(other) => self.equal(session, other),
            Operation::Regex => self.regex(session),
            Operation::Words(count) => self.words(session, *count),
        }
    }
}
