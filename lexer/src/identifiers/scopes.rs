//! Which variable a name stands for.
//!
//! The variables are kept on a stack, in the order of their declarations. A scope is a stretch on
//! top of that stack, and closing the scope pops it. A variable that has the name of an earlier one
//! hides it, and points to it, so that the earlier one is found again when the later is gone.

use foldhash::HashMap;
use langc_automata::Position;

use super::names::Name;
use super::table::EntryId;

#[derive(Default)]
pub(super) struct Scopes {
    stack: Vec<Variable>,
    /// For each name, the place on the stack of its latest variable.
    latest: HashMap<Name, u32>,
    /// Where each open scope starts on the stack.
    starts: Vec<usize>,
}

struct Variable {
    name: Name,
    entry: EntryId,
    /// The end of its declaration: in `int x = x + 1;` the second `x` is still an outer one.
    visible_from: Position,
    /// A global variable belongs to no body.
    body: Option<usize>,
    hides: Option<u32>,
}

impl Scopes {
    pub fn open(&mut self) {
        self.starts.push(self.stack.len());
    }

    pub fn close(&mut self) {
        let start = self.starts.pop().unwrap_or(self.stack.len());
        for variable in self.stack.drain(start..).rev() {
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
        let hides = self.latest.insert(name, self.stack.len() as u32);
        self.stack.push(Variable { name, entry, visible_from, body, hides });
    }

    /// A body sees its own variables and the global ones.
    #[inline(always)]
    pub fn find(&self, name: Name, position: Position, body: Option<usize>) -> Option<EntryId> {
        let mut candidate = self.latest.get(&name).copied();
        while let Some(place) = candidate {
            let variable = &self.stack[place as usize];
            let is_in_sight = variable.body == body || variable.body.is_none();
            if is_in_sight && variable.visible_from <= position {
                return Some(variable.entry);
            }
            candidate = variable.hides;
        }
        None
    }

    /// To declare a name that is found here is an error, and not mere hiding.
    pub fn find_in_innermost(&self, name: Name) -> Option<EntryId> {
        let place = *self.latest.get(&name)? as usize;
        let innermost_start = self.starts.last().copied().unwrap_or(0);
        if place >= innermost_start { Some(self.stack[place].entry) } else { None }
    }
}
