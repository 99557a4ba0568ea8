//! A lexemes file and the automata that are built from it: patterns, NFA, DFA, minimal DFA.

mod doubts;
mod lines;

use std::ops::RangeInclusive;

use indexmap::IndexSet;
use langc_automata::{Dfa, Limit, Nfa, PatternFault, State, Subsets, TooLarge};
use langc_text::{Located, Span};

pub use doubts::{DefinitionDoubt, DefinitionWarning};
use lines::Line;

const SKIP: &str = "%skip";
const ERROR: &str = "%error";
const MAX_LEXEMES: usize = 60_000;
/// Far more than any real language needs, and few enough for a blow-up to be refused at once.
const LIMIT: Limit = Limit::new(200_000);

/// The lexemes of a language, and the minimal DFA that tells them apart.
#[derive(Clone, Debug)]
pub struct Definition {
    names: Vec<String>,
    nfa: Nfa,
    dfa: Dfa,
    accepts: Vec<Option<Accept>>,
    shadowed: Vec<Shadowed>,
    warnings: Vec<DefinitionWarning>,
}

/// What an accepting state has found.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Accept {
    /// A lexeme, by its index in [`Definition::names`].
    Lexeme(u16),
    /// Text that a `%skip` line matches.
    Skip,
    /// Text that an `%error` line matches.
    Error,
}

/// A pattern that can never win.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Shadowed {
    /// The pattern.
    pub span: Span,
    /// An earlier pattern that wins in its place. There is none if it matches nothing at all.
    pub by: Option<Span>,
}

/// A fault in a lexemes file, and its place.
pub type DefinitionError = Located<DefinitionFault>;

/// What can be wrong with a lexemes file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DefinitionFault {
    /// It has nothing but comments and blank lines.
    Empty,
    /// A lexeme stands alone on its line.
    NoPattern,
    /// A word with `%` is neither `%skip` nor `%error`.
    UnknownDirective,
    /// A pattern is followed by what looks like a comment.
    TrailingComment,
    /// A pattern cannot be read.
    Pattern(PatternFault),
    /// A pattern matches the empty string, so the scanner would never advance.
    MatchesEmpty,
    /// There are more different lexemes than this.
    TooManyLexemes(usize),
    /// With this pattern the automaton passes its limit.
    TooLarge(TooLarge),
}

impl Definition {
    /// Reads the text of a lexemes file and builds its automata.
    pub fn read(text: &str) -> Result<Definition, Vec<DefinitionError>> {
        let lines = lines::read(text)?;
        let names = distinct_lexemes(&lines).map_err(|error| vec![error])?;
        let (nfa, subsets) = automata(&lines).map_err(|cause| vec![blame(&lines, cause)])?;
        let shadowed = shadowed(&lines, &nfa, &subsets);
        let dfa = subsets.dfa().minimize();
        let accept = |label: &str| match names.get_index_of(label) {
            Some(index) => Accept::Lexeme(index as u16),
            None if label == SKIP => Accept::Skip,
            None => Accept::Error,
        };
        let accepts = dfa.states().map(|state| dfa.label(state).map(accept)).collect();
        let names = names.into_iter().map(String::from).collect();
        Ok(Definition {
            names,
            nfa,
            dfa,
            accepts,
            shadowed,
            warnings: doubts::warnings(text, &lines),
        })
    }

    /// The different lexemes, in the order of their first lines.
    pub fn names(&self) -> &[String] {
        &self.names
    }

    /// How many classes of characters the DFA tells apart.
    pub fn classes(&self) -> usize {
        self.dfa.alphabet().symbols().len()
    }

    /// Sorted, disjoint ranges of characters, each with its class. Any other character has no move.
    pub fn ranges(&self) -> Vec<(RangeInclusive<char>, usize)> {
        let ranges = self.dfa.alphabet().ranges().iter();
        ranges.map(|&(first, last, class)| (first..=last, class)).collect()
    }

    /// How many states the minimal DFA has. It starts in state 0 and has no error state.
    pub fn states(&self) -> usize {
        self.accepts.len()
    }

    /// Where `state` goes on a character of `class`.
    #[inline]
    pub fn next(&self, state: State, class: usize) -> Option<State> {
        self.dfa.next(state, class)
    }

    /// What has been found if the match ends in `state`.
    #[inline]
    pub fn accepts(&self, state: State) -> Option<Accept> {
        self.accepts[state]
    }

    /// The lexeme that a whole text is.
    pub fn lexeme_of(&self, text: &str) -> Option<&str> {
        let step = |state, character| self.next(state, self.dfa.alphabet().symbol_of(character)?);
        match self.accepts(text.chars().try_fold(State::new(0), step)?)? {
            Accept::Lexeme(index) => Some(&self.names[usize::from(index)]),
            Accept::Skip | Accept::Error => None,
        }
    }

    /// The Thompson NFA of all the lines, with each line's lexeme on its accepting state.
    pub fn nfa(&self) -> &Nfa {
        &self.nfa
    }

    /// The minimal DFA.
    pub fn dfa(&self) -> &Dfa {
        &self.dfa
    }

    /// What is read as written, though its author may have meant otherwise.
    pub fn warnings(&self) -> &[DefinitionWarning] {
        &self.warnings
    }

    /// The patterns that can never win.
    pub fn shadowed(&self) -> &[Shadowed] {
        &self.shadowed
    }
}

type Names<'a> = IndexSet<&'a str, foldhash::fast::RandomState>;

fn distinct_lexemes<'a>(lines: &[Line<'a>]) -> Result<Names<'a>, DefinitionError> {
    let mut names = Names::default();
    for line in lines.iter().filter(|line| ![SKIP, ERROR].contains(&line.lexeme)) {
        names.insert(line.lexeme);
        if names.len() > MAX_LEXEMES {
            let fault = DefinitionFault::TooManyLexemes(MAX_LEXEMES);
            return Err(DefinitionError { fault, span: line.span.clone() });
        }
    }
    Ok(names)
}

fn automata(lines: &[Line]) -> Result<(Nfa, Subsets), TooLarge> {
    let patterns: Vec<_> = lines.iter().map(|line| (line.lexeme, &line.pattern)).collect();
    let nfa = Nfa::from_labelled(&patterns, LIMIT)?;
    let subsets = nfa.determinize(LIMIT)?;
    Ok((nfa, subsets))
}

/// Finds by bisection the first line with which the automata pass their limit.
fn blame(lines: &[Line], cause: TooLarge) -> DefinitionError {
    let counts: Vec<usize> = (1..lines.len()).collect();
    let culprit = counts.partition_point(|&count| automata(&lines[..count]).is_ok());
    DefinitionError { fault: DefinitionFault::TooLarge(cause), span: lines[culprit].span.clone() }
}

/// A line wins in a DFA state if its accepting state is the first one in that state's set.
fn shadowed(lines: &[Line], nfa: &Nfa, subsets: &Subsets) -> Vec<Shadowed> {
    let ends: Vec<State> = nfa.states().filter(|&state| nfa.is_accepting(state)).collect();
    let mut winners = vec![None; lines.len()];
    for state in subsets.dfa().states() {
        let accepting = subsets.members(state).filter(|&member| nfa.is_accepting(member));
        let mut matching = accepting.map(|member| ends.partition_point(|&end| end < member));
        let Some(winner) = matching.next() else { continue };
        winners[winner] = Some(winner);
        matching.for_each(|loser| _ = winners[loser].get_or_insert(winner));
    }
    let span = |line: usize| lines[line].span.clone();
    let losers = (0..lines.len()).filter(|&line| winners[line] != Some(line));
    losers.map(|line| Shadowed { span: span(line), by: winners[line].map(span) }).collect()
}

#[cfg(test)]
mod tests;
