//! What `langc fa` can be asked.

use std::path::PathBuf;

use langc_automata::Limit;

/// Does an exercise on finite automata.
///
/// A machine is a `.fa` or `.jff` file, `-`, `re:PATTERN`, `book:PATTERN`, `grammar:FILE`, or `lexer:`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Fa {
    /// The machine, or the first of two.
    pub machine: PathBuf,
    /// What to do with it.
    pub operation: Operation,
    /// Shows the working of `NoEpsilon`, `MergeClosures`, `Dfa`, `Min` and `Run`.
    pub steps: bool,
    /// Shows the paths that a search tries for each word of `Run`.
    pub backtrack: bool,
    /// More characters for the alphabet: `abc`, or a class with a range such as `[a-z]`.
    pub alphabet: Option<String>,
    /// Refuses a construction with more states than this.
    pub max_states: usize,
    /// Reads the JFLAP label `0,1` as 0 or 1, not as three characters.
    pub split_commas: bool,
    /// Names the states of the printed machine afresh.
    pub rename: Option<Naming>,
}

/// What to do with a machine.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Operation {
    /// Prints it; for a pattern, its Thompson NFA.
    Show,
    /// Says of each word whether it is accepted.
    Run(Vec<String>),
    /// Prints each state's ε-closure.
    Closure,
    /// Removes the ε-moves, and keeps the states.
    NoEpsilon,
    /// Removes the ε-moves by making each state's closure a state.
    MergeClosures,
    /// Gives it one start state.
    SingleStart,
    /// Removes unreachable states and error states.
    Trim,
    /// Leads every missing move to one error state.
    Complete,
    /// The subset construction.
    Dfa,
    /// The minimal DFA, without an error state.
    Min,
    /// Its words read backwards.
    Reverse,
    /// The words that it rejects.
    Complement,
    /// Any number of its words in a row.
    Star,
    /// Exactly so many of its words in a row.
    Power(usize),
    /// The words of either machine.
    Union(PathBuf),
    /// The words of both machines.
    Intersect(PathBuf),
    /// Its words that the other machine rejects.
    Difference(PathBuf),
    /// One of its words, and then one of the other machine's.
    Concat(PathBuf),
    /// Its words with these characters erased.
    Project(String),
    /// Its words with errors in them.
    Errors(Errors),
    /// Compares the two languages.
    Equal(PathBuf),
    /// Prints a pattern for its language.
    Regex,
    /// Prints so many of its words, shortest first.
    Words(usize),
}

/// How many errors of each kind a word has.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Errors {
    /// Characters replaced with others.
    pub replace: usize,
    /// Characters left out.
    pub delete: usize,
    /// Characters put in.
    pub insert: usize,
    /// Makes each replacement swap a stretch for a word of this machine, of the same length.
    pub replace_with: Option<PathBuf>,
    /// Allows fewer errors too.
    pub at_most: bool,
}

/// New names for states.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Naming {
    /// A, B, C and so on.
    Letters,
    /// 0, 1, 2 and so on.
    Numbers,
}

impl Fa {
    /// This operation on this machine.
    pub fn new(operation: Operation, machine: impl Into<PathBuf>) -> Fa {
        Fa {
            machine: machine.into(),
            operation,
            steps: false,
            backtrack: false,
            alphabet: None,
            max_states: Limit::DEFAULT.states(),
            split_commas: false,
            rename: None,
        }
    }

    pub(super) fn limit(&self) -> Limit {
        Limit::new(self.max_states)
    }
}
