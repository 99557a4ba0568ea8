//! Puts a grammar together, numbering its symbols as they appear.

use foldhash::fast::RandomState;
use indexmap::IndexSet;

use super::{Grammar, Level, Nonterminal, Notation, Rule, RuleId, Terminal};

#[derive(Default)]
pub(crate) struct Builder {
    terminals: IndexSet<String>,
    nonterminals: IndexSet<String>,
    rules: IndexSet<Rule, RandomState>,
}

impl Builder {
    pub fn terminal(&mut self, name: &str) -> Terminal {
        Terminal::new(intern(&mut self.terminals, name))
    }

    pub fn nonterminal(&mut self, name: &str) -> Nonterminal {
        Nonterminal::new(intern(&mut self.nonterminals, name))
    }

    /// Adds a rule. One that is already there is the error.
    pub fn rule(&mut self, rule: Rule) -> Result<(), RuleId> {
        match self.rules.insert_full(rule) {
            (_, true) => Ok(()),
            (index, false) => Err(RuleId::new(index)),
        }
    }

    pub fn finish(self, notation: Notation, levels: Vec<Level>) -> Grammar {
        let Builder { terminals, nonterminals, rules } = self;
        let without_rules = Grammar {
            notation,
            terminals,
            nonterminals,
            levels,
            rules: Vec::new(),
            alternatives: Vec::new(),
            precs: Default::default(),
            has_no_default_prec: false,
            for_tables: None,
            is_augmented: false,
            end_marker: None,
        };
        without_rules.with_rules(rules.into_iter().collect())
    }
}

fn intern(names: &mut IndexSet<String>, name: &str) -> usize {
    names.get_index_of(name).unwrap_or_else(|| names.insert_full(name.into()).0)
}
