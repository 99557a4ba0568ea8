//! Which variable a name stands for: a stack of declarations, where a later one hides an earlier.

use foldhash::HashMap;
use langc_automata::Position;

use super::recent::Recent;
use super::spellings::Name;
use super::table::EntryId;

#[derive(Default)]
pub(super) struct Scopes {
    declared: Vec<Variable>,
    /// The index of each name's latest declaration.
    latest: HashMap<Name, usize>,
    /// Where each open scope starts in `declared`.
    starts: Vec<usize>,
    recent: Recent,
}

#[derive(Clone, Copy)]
struct Variable {
    name: Name,
    entry: EntryId,
    visible_from: Position,
    /// A global variable has none.
    body: Option<usize>,
    hides: Option<usize>,
}

impl Scopes {
    pub fn open(&mut self) {
        self.starts.push(self.declared.len());
    }

    pub fn close(&mut self) {
        let start = self.starts.pop().unwrap_or(self.declared.len());
        for variable in self.declared.drain(start..).rev() {
            self.recent.forget(variable.name);
            match variable.hides {
                Some(hidden) => self.latest.insert(variable.name, hidden),
                None => self.latest.remove(&variable.name),
            };
        }
    }

    pub fn declare(
        &mut self,
        name: Name,
        entry: EntryId,
        visible_from: Position,
        body: Option<usize>,
    ) {
        self.recent.forget(name);
        let hides = self.latest.insert(name, self.declared.len());
        self.declared.push(Variable { name, entry, visible_from, body, hides });
    }

    /// A body sees its own variables and the global ones.
    #[inline(always)]
    pub fn find(&mut self, name: Name, position: Position, body: Option<usize>) -> Option<EntryId> {
        self.recent.get(name, body).or_else(|| self.search(name, position, body))
    }

    #[inline(never)]
    fn search(&mut self, name: Name, position: Position, body: Option<usize>) -> Option<EntryId> {
        let latest = &self.declared[*self.latest.get(&name)?];
        let mut variable = latest;
        while variable.visible_from > position || variable.body.is_some() && variable.body != body {
            variable = &self.declared[variable.hides?];
        }
        if variable.entry == latest.entry {
            self.recent.keep(name, body, variable.entry);
        }
        Some(variable.entry)
    }

    pub fn find_in_innermost(&self, name: Name) -> Option<EntryId> {
        let index = *self.latest.get(&name)?;
        (index >= self.starts.last().copied().unwrap_or(0)).then(|| self.declared[index].entry)
    }
}
