//! How large a construction may grow.

/// Few states can still be costly, with a wide alphabet or with large sets. So memory and time
/// have budgets too, which grow with the limit on states but are never less than for this many.
const LEAST_BUDGET: usize = 250_000;
const MOVES_PER_STATE: usize = 16;
const STEPS_PER_STATE: usize = 400;
/// Keeps the numbers of states and moves within 32 bits.
const MOST_STATES: usize = 200_000_000;

/// The most states that a construction may make.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limit(usize);

/// Why a construction was given up.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TooLarge {
    /// It needs more states than this.
    States(usize),
    /// It needs more moves, or cells of a table, than this.
    Moves(usize),
    /// Its sets of states are too large to work through.
    Work,
}

impl Limit {
    /// A million states.
    pub const DEFAULT: Limit = Limit(1_000_000);

    /// At most this many states.
    pub const fn new(states: usize) -> Limit {
        Limit(if states < MOST_STATES { states } else { MOST_STATES })
    }

    /// How many states are allowed.
    pub const fn states(self) -> usize {
        self.0
    }

    pub(crate) fn check_states(self, states: usize) -> Result<(), TooLarge> {
        if states > self.0 { Err(TooLarge::States(self.0)) } else { Ok(()) }
    }

    pub(crate) fn check_moves(self, moves: usize) -> Result<(), TooLarge> {
        let most = self.budget(MOVES_PER_STATE);
        if moves > most { Err(TooLarge::Moves(most)) } else { Ok(()) }
    }

    /// A step is a few nanoseconds of work, or half a byte of memory.
    pub(crate) fn check_work(self, steps: usize) -> Result<(), TooLarge> {
        if steps > self.budget(STEPS_PER_STATE) { Err(TooLarge::Work) } else { Ok(()) }
    }

    fn budget(self, per_state: usize) -> usize {
        self.0.max(LEAST_BUDGET).saturating_mul(per_state)
    }
}
