//! Union, concatenation, star, power and reversal: machines joined by ε-moves.

use crate::builder::Builder;
use crate::exercises::names::NEW_START;
use crate::{Limit, Nfa, State, TooLarge};

/// The start states and the accepting states of a machine that has become a part of another.
pub(crate) struct Part {
    pub starts: Vec<State>,
    pub ends: Vec<State>,
}

impl Nfa {
    /// The words of either machine.
    pub fn union(&self, other: &Nfa, limit: Limit) -> Result<Nfa, TooLarge> {
        let [first, second] = self.aligned(other, limit)?;
        let mut builder = Builder::new(first.alphabet.clone(), limit);
        let start = builder.add_states(1)?;
        let (upper, lower) = (builder.add_part(&first)?, builder.add_part(&second)?);
        builder.link(&[start], &[upper.starts, lower.starts].concat())?;
        let whole = builder.finish_as(vec![start], &[upper.ends, lower.ends].concat());
        Ok(whole.named_after(Some(NEW_START), &[self, other]))
    }

    /// A word of this machine followed by a word of the other.
    pub fn concat(&self, other: &Nfa, limit: Limit) -> Result<Nfa, TooLarge> {
        let [first, second] = self.aligned(other, limit)?;
        let mut builder = Builder::new(first.alphabet.clone(), limit);
        let (left, right) = (builder.add_part(&first)?, builder.add_part(&second)?);
        builder.link(&left.ends, &right.starts)?;
        Ok(builder.finish_as(left.starts, &right.ends).named_after(None, &[self, other]))
    }

    /// Any number of the machine's words in a row.
    pub fn star(&self, limit: Limit) -> Result<Nfa, TooLarge> {
        let mut builder = Builder::new(self.alphabet.clone(), limit);
        let hub = builder.add_states(1)?;
        let body = builder.add_part(self)?;
        builder.link(&[hub], &body.starts)?;
        builder.link(&body.ends, &[hub])?;
        Ok(builder.finish_as(vec![hub], &[hub]).named_after(Some(NEW_START), &[self]))
    }

    /// Exactly `count` of the machine's words in a row.
    pub fn power(&self, count: usize, limit: Limit) -> Result<Nfa, TooLarge> {
        limit.check_states(self.states().len().saturating_mul(count))?;
        let mut builder = Builder::new(self.alphabet.clone(), limit);
        let Part { starts, mut ends } = if count == 0 {
            let only = builder.add_states(1)?;
            Part { starts: vec![only], ends: vec![only] }
        } else {
            builder.add_part(self)?
        };
        for _ in 1..count {
            let next = builder.add_part(self)?;
            builder.link(&ends, &next.starts)?;
            ends = next.ends;
        }
        Ok(builder.finish_as(starts, &ends))
    }

    /// Every word backwards: the moves turn around, and start and accepting states swap.
    pub fn reverse(&self, limit: Limit) -> Result<Nfa, TooLarge> {
        let mut builder = self.turned_around(limit)?;
        builder.accepts.of_state.fill(None);
        let mut starts: Vec<State> = self.accepting().collect();
        if starts.is_empty() {
            starts.push(builder.add_states(1)?);
        }
        Ok(builder.finish_as(starts, &self.starts).with_names_of(self))
    }

    /// Parts that have names keep them. Numbered ones are simply numbered afresh.
    fn named_after(self, added_first: Option<&str>, parts: &[&Nfa]) -> Nfa {
        if parts.iter().all(|part| part.names.is_none()) {
            return self;
        }
        let unused =
            |name: &str| parts.iter().fold(name.into(), |name: String, it| it.unused_name(&name));
        let kept = parts.iter().flat_map(|part| part.all_names());
        self.with_names(added_first.map(unused).into_iter().chain(kept))
    }
}

impl Builder {
    pub(crate) fn add_part(&mut self, nfa: &Nfa) -> Result<Part, TooLarge> {
        let offset = self.add_states(nfa.states().len())?.index();
        self.copy_moves(nfa, offset)?;
        let starts = nfa.starts.iter().map(|&start| start + offset).collect();
        Ok(Part { starts, ends: nfa.accepting().map(|end| end + offset).collect() })
    }

    pub(crate) fn finish_as(mut self, starts: Vec<State>, ends: &[State]) -> Nfa {
        self.starts = starts;
        ends.iter().for_each(|&end| self.accepts.set(end, ""));
        self.finish()
    }

    /// Adds ε-moves from each of `sources` to each of `targets`. Many go to many through a new
    /// state, which saves a move for every pair.
    fn link(&mut self, sources: &[State], targets: &[State]) -> Result<(), TooLarge> {
        if sources.len().min(targets.len()) > 2 {
            let hub = [self.add_states(1)?];
            return self.link(sources, &hub).and_then(|()| self.link(&hub, targets));
        }
        for &from in sources {
            targets.iter().try_for_each(|&to| self.add_move(from, None, to))?;
        }
        Ok(())
    }
}
