//! The same machine in the form that the textbook's proofs assume: each move pops exactly one
//! symbol, and a floor lies under the stack, so that there is always one to pop.

use super::machine::{Pda, Transition};
use crate::{IndexMap, IndexSet, Limit, State, TooLarge};

/// An index into [`Plain::symbols`].
pub(super) type StackSymbol = usize;

pub(super) struct Plain<'a> {
    pub pda: &'a Pda,
    /// The machine's own. The floor comes after them.
    pub symbols: IndexSet<&'a str>,
    /// The machine's own come first. The others lie between the pops of one move.
    pub states: usize,
    /// By state and top.
    moves: IndexMap<(State, StackSymbol), Vec<Move<'a>>>,
    size: usize,
}

pub(super) struct Move<'a> {
    pub read: &'a [String],
    pub to: State,
    pub push: Vec<StackSymbol>,
    /// The machine's own move that this one completes.
    pub completes: Option<&'a Transition>,
}

impl<'a> Plain<'a> {
    pub fn new(pda: &'a Pda, limit: Limit) -> Result<Self, TooLarge> {
        let (symbols, states) = (pda.stack_symbols(), pda.states().len());
        let mut plain = Plain { pda, symbols, states, moves: IndexMap::default(), size: 0 };
        for transition in pda.transitions() {
            let Transition { from, read, to, .. } = transition;
            let (pop, push) = (plain.numbers(&transition.pop), plain.numbers(&transition.push));
            let whole = |push| Move { read, to: *to, push, completes: Some(transition) };
            let Some((&last, others)) = pop.split_last() else {
                for top in 0..=plain.floor() {
                    plain.add(*from, top, whole([&push[..], &[top]].concat()), limit)?;
                }
                continue;
            };
            let mut at = *from;
            for &top in others {
                let between = plain.new_state();
                plain.add(
                    std::mem::replace(&mut at, between),
                    top,
                    Move::pop_to(between),
                    limit,
                )?;
            }
            plain.add(at, last, whole(push), limit)?;
        }
        Ok(plain)
    }

    pub fn floor(&self) -> StackSymbol {
        self.symbols.len()
    }

    /// The machine's bottom, if it has one, and the floor.
    pub fn first_stack(&self) -> Vec<StackSymbol> {
        [self.numbers(self.pda.first_stack()), vec![self.floor()]].concat()
    }

    pub fn moves(&self, state: State, top: StackSymbol) -> &[Move<'a>] {
        self.moves.get(&(state, top)).map_or(&[], Vec::as_slice)
    }

    pub fn all_moves(&self) -> impl Iterator<Item = (State, StackSymbol, &Move<'a>)> {
        self.moves.iter().flat_map(|(&(from, top), all)| all.iter().map(move |it| (from, top, it)))
    }

    pub fn new_state(&mut self) -> State {
        self.states += 1;
        State::new(self.states - 1)
    }

    pub fn add(
        &mut self,
        from: State,
        top: StackSymbol,
        step: Move<'a>,
        limit: Limit,
    ) -> Result<(), TooLarge> {
        self.size += 8 + step.push.len();
        self.moves.entry((from, top)).or_default().push(step);
        limit.check_work(16 * self.size)
    }

    fn numbers(&self, names: &[String]) -> Vec<StackSymbol> {
        names.iter().filter_map(|name| self.symbols.get_index_of(name.as_str())).collect()
    }
}

impl Move<'_> {
    pub fn pop_to(to: State) -> Self {
        Move { read: &[], to, push: Vec::new(), completes: None }
    }
}
