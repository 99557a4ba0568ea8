//! How large a table may grow.

/// The limit that a construction has passed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outgrown {
    /// An LR automaton's states.
    States(usize),
    /// The steps of building a table.
    Work(usize),
    /// The lexemes under a CYK triangle.
    Lexemes(usize),
}

/// A step makes one item or one entry of a table, with up to 256 lookaheads.
pub(super) struct Budget {
    steps: usize,
    spent: usize,
}

impl Budget {
    /// For a table that is asked for.
    pub const FULL: Budget = Budget::new(10_000_000);
    /// For a table that is built in passing, as to tell a grammar's class.
    pub const QUICK: Budget = Budget::new(1_000_000);

    pub const fn new(steps: usize) -> Budget {
        Budget { steps, spent: 0 }
    }

    pub fn spend(&mut self, steps: usize) -> Result<(), Outgrown> {
        self.spent = self.spent.saturating_add(steps);
        if self.spent > self.steps { Err(Outgrown::Work(self.steps)) } else { Ok(()) }
    }
}
