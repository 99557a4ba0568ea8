//! Context-free grammars and pushdown automata have the same languages.

use langc_automata::pushdown::{Pda, Transition, Triple};
use langc_automata::{Limit, State};

use super::made::{Made, NotMade};
use crate::grammar::{Grammar, Notation, Symbol};

impl Grammar {
    /// The machine of one state that replaces a nonterminal on top by one of its alternatives,
    /// and matches a terminal there against the word. It accepts by empty stack.
    pub fn to_pda(&self) -> Pda {
        // A quoted terminal may have the name of a nonterminal.
        let on_stack = |symbol: Symbol| match self.name(symbol) {
            name if symbol.nonterminal().is_none() && self.nonterminals.contains(name) => {
                format!("'{name}'")
            }
            name => name.to_owned(),
        };
        let mut pda = Pda::new("q", self.name(self.start()), self.notation == Notation::Words);
        let (from, to) = (State::FIRST, State::FIRST);
        for (_, rule) in self.rules() {
            let push = rule.right.iter().copied().map(on_stack).collect();
            pda.add(Transition {
                from,
                read: Vec::new(),
                pop: vec![on_stack(rule.left.into())],
                to,
                push,
            });
        }
        for terminal in self.terminals() {
            let (read, pop) = (vec![self.name(terminal).into()], vec![on_stack(terminal.into())]);
            pda.add(Transition { from, read, pop, to, push: Vec::new() });
        }
        pda
    }

    /// A reduced grammar of the machine's language. In the legend, `⊥` is a symbol put under the
    /// stack, and `*` is a state that the construction adds.
    pub fn of_pda(pda: &Pda, limit: Limit) -> Result<Made, NotMade> {
        let (triples, rules) = pda.triples(limit)?;
        let meaning = |Triple { from, popped, to }: Triple| {
            let popped: Vec<&str> = popped.into_iter().map(|it| it.unwrap_or("⊥")).collect();
            format!("[{}, {}, {}]", from.unwrap_or("*"), popped.join(" "), to.unwrap_or("*"))
        };
        let meanings = ["S".to_owned()].into_iter().chain(triples.into_iter().map(meaning));
        let rules = rules.into_iter().map(|it| (it.left, it.terminals.to_vec(), it.nonterminals));
        Made::new(meanings.collect(), rules.collect())
    }
}
