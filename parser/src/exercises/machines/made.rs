//! A grammar whose nonterminals stand for parts of a machine.

use langc_automata::TooLarge;
use langc_text::escape;

use crate::exercises::transform::Form;
use crate::grammar::builder::Builder;
use crate::grammar::{Grammar, Limit, Notation, Rule, Symbol};

const LETTERS: &str = "SABCDEFGHJKLMNPQRTUVWXYZIO";

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Made {
    pub grammar: Grammar,
    /// The nonterminals that are named afresh, each with what it stands for.
    pub legend: Vec<(String, String)>,
}

/// Why a machine has no grammar that a file can hold.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum NotMade {
    Machine(TooLarge),
    /// The grammar passes the limits of a grammar file.
    Grammar,
    /// A terminal cannot hold white space or a control character.
    Terminal(String),
}

/// A left side, some terminals, and some nonterminals. The start is 0.
pub(super) type Sketch = (usize, Vec<String>, Vec<usize>);

impl Made {
    /// The rules must all be useful. The grammar is in letters if there are enough of them.
    pub(super) fn new(meanings: Vec<String>, rules: Vec<Sketch>) -> Result<Made, NotMade> {
        let terminals = || rules.iter().flat_map(|(_, terminals, _)| terminals);
        let is_unfit =
            |name: &&String| name.contains(char::is_whitespace) || escape::visible(name) != **name;
        if let Some(unfit) = terminals().find(is_unfit) {
            return Err(NotMade::Terminal(unfit.clone()));
        }
        let in_letters =
            meanings.len() <= LETTERS.len() && terminals().all(|it| it.chars().count() == 1);
        let are_fit = meanings.iter().all(|name| matches!(name.as_bytes(), [b'A'..=b'Z']));
        let name = |index: usize| match index {
            _ if are_fit => meanings[index].clone(),
            _ if meanings.len() <= LETTERS.len() => LETTERS[index..=index].into(),
            0 => "S".into(),
            _ => format!("N{index}"),
        };
        let mut builder = Builder::default();
        builder.nonterminal(&name(0));
        for (left, terminals, nonterminals) in &rules {
            let left = builder.nonterminal(&name(*left));
            let mut right: Vec<Symbol> =
                terminals.iter().map(|it| builder.terminal(it).into()).collect();
            right.extend(
                nonterminals.iter().map(|&it| Symbol::from(builder.nonterminal(&name(it)))),
            );
            // Two moves may give one rule.
            _ = builder.rule(Rule { left, right });
        }
        let grammar = builder
            .finish(if in_letters { Notation::Letters } else { Notation::Words }, Vec::new());
        // This checks the limits, and gives an empty language its rule.
        let grammar =
            grammar.transform(Form::Reduced, false).map_err(|_| NotMade::Grammar)?.grammar;
        if grammar.terminals().len() > Limit::Terminals.value() {
            return Err(NotMade::Grammar);
        }
        let legend = meanings.iter().enumerate().map(|(index, it)| (name(index), it.clone()));
        Ok(Made { grammar, legend: legend.filter(|(name, meaning)| name != meaning).collect() })
    }
}

impl From<TooLarge> for NotMade {
    fn from(cause: TooLarge) -> Self {
        NotMade::Machine(cause)
    }
}
