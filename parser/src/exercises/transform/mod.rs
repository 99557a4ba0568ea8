//! Equivalent grammars in the forms of the textbook.

mod chomsky;
mod draft;
mod epsilon;
mod factor;
mod greibach;
mod left_corner;
mod left_recursion;
mod naming;
mod units;
mod useless;

use crate::grammar::Grammar;
use draft::Draft;
use left_recursion::Tail;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// Each alternative is a terminal followed by any symbols.
    Greibach,
    /// Each alternative is a terminal followed by nonterminals.
    StrictGreibach,
    /// Each alternative is a terminal or two nonterminals.
    Chomsky,
    NoLeftRecursion,
    NoEpsilon,
    /// No two alternatives of a nonterminal start with the same symbol.
    Factored,
    /// Every nonterminal is productive and reachable.
    Reduced,
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Transformed {
    pub grammar: Grammar,
    pub steps: Vec<Step>,
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Step {
    pub action: Action,
    /// The nonterminals that the action is about.
    pub subjects: Vec<String>,
    /// The rules that it changed or added, in the notation of a grammar file.
    pub rules: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    DropUnproductive,
    DropUnreachable,
    /// A file needs a rule, so an empty language gets one that derives no tape.
    EmptyLanguage,
    NewStart,
    SplitNullableRuns,
    RemoveEpsilon,
    MergeCycle,
    RemoveUnitRules,
    /// The subjects give way to their alternatives where they start a right side.
    Substitute,
    RemoveDirectRecursion,
    LeftCorner,
    NameTerminals,
    SplitIntoPairs,
    Factor,
    /// The subjects take the letters of nonterminals that are gone.
    ReuseLetters,
}

/// The grammar, or the work on it, has outgrown the limits of a grammar file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TooLarge;

type Outcome = Result<(), TooLarge>;

impl Grammar {
    /// An equivalent grammar in a form. In those that allow no ε, the start still has it if the
    /// language does, and then stands on no right side.
    pub fn transform(&self, form: Form, with_steps: bool) -> Result<Transformed, TooLarge> {
        let mut draft = Draft::new(self, with_steps);
        if form != Form::Factored {
            draft.reduce()?;
        }
        match form {
            _ if draft.is_empty() => draft.derive_nothing(form)?,
            Form::Reduced => {}
            Form::Factored => draft.factor()?,
            Form::NoEpsilon => draft.remove_epsilon()?,
            Form::Chomsky => draft.make_chomsky()?,
            Form::Greibach => draft = draft.into_greibach()?,
            Form::StrictGreibach => {
                draft = draft.into_greibach()?;
                draft.name_terminals(1)?;
            }
            Form::NoLeftRecursion => {
                draft = draft.without_left_recursion(Tail::Nullable, Draft::reduce)?;
            }
        }
        draft.finish()
    }
}
