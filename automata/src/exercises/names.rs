//! The names of states.

use crate::{IndexSet, Limit, Nfa, State, Subsets, TooLarge};

/// What a construction calls a start state that it adds.
pub(crate) const NEW_START: &str = "S";

impl Nfa {
    /// The same machine with a name for each state, in order. A name that is taken gets a prime.
    pub fn with_names(mut self, names: impl IntoIterator<Item = impl Into<String>>) -> Nfa {
        let mut taken = IndexSet::<String>::default();
        let mut names = names.into_iter().map(Into::into);
        for state in self.states() {
            let mut name = names.next().unwrap_or_else(|| state.to_string());
            if name.is_empty() || taken.contains(&name) {
                name.push('\'');
            }
            while taken.contains(&name) {
                name += &state.to_string();
            }
            taken.insert(name);
        }
        let are_numbers = taken.iter().enumerate().all(|(state, name)| *name == state.to_string());
        self.names = (!are_numbers).then(|| taken.into_iter().collect());
        self
    }

    /// A set of states as textbooks write it: `{0,1}`.
    pub fn set_name(&self, states: impl IntoIterator<Item = State>) -> String {
        let mut name = String::from("{");
        for state in states {
            name += if name.len() > 1 { "," } else { "" };
            name += &self.name(state);
        }
        name + "}"
    }

    /// For names that are made of other names, and so may outgrow the machine itself.
    pub(crate) fn with_long_names(
        self,
        names: impl Iterator<Item = String>,
        limit: Limit,
    ) -> Result<Nfa, TooLarge> {
        let mut bytes = 0;
        let checked = names.map(|name| {
            bytes += name.len();
            limit.check_work(2 * bytes).map(|()| name)
        });
        Ok(self.with_names(checked.collect::<Result<Vec<_>, _>>()?))
    }

    /// For a machine that has the states of `source`, and perhaps more after them.
    pub(crate) fn with_names_of(self, source: &Nfa) -> Nfa {
        match &source.names {
            Some(names) => self.with_names(names),
            None => self,
        }
    }

    pub(crate) fn all_names(&self) -> impl Iterator<Item = String> {
        self.states().map(|state| self.name(state).into_owned())
    }

    /// `wanted`, with as many primes as make it new to this machine.
    pub(crate) fn unused_name(&self, wanted: &str) -> String {
        let mut name = wanted.to_owned();
        while self.names.as_ref().is_some_and(|names| names.contains(&name)) {
            name.push('\'');
        }
        name
    }
}

impl Subsets {
    /// The machine with its states named `{0,1}`, after those of the NFA that it came from.
    pub fn named(&self, nfa: &Nfa, limit: Limit) -> Result<Nfa, TooLarge> {
        let names = self.dfa().states().map(|state| nfa.set_name(self.members(state)));
        self.dfa().to_nfa().with_long_names(names, limit)
    }
}
