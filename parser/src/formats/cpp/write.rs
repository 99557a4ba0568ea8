//! Writes a grammar as a table, with the right counts.

use foldhash::{HashMap, HashSet};
use langc_automata::cpp::character_literal;
use langc_text::escape::visible;

use super::ErrorNumbers;
use crate::grammar::{Grammar, RuleId, Symbol};

/// The symbols outnumber the characters that could stand for them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TooManySymbols;

impl Grammar {
    /// A symbol that a `char` cannot hold gets a free character, and a comment that says so.
    pub fn cpp(&self, errors: &ErrorNumbers) -> Result<String, TooManySymbols> {
        let (literals, mut text) = self.literals()?;
        let symbol = |symbol: Symbol| {
            let kind = if symbol.nonterminal().is_some() { "NS" } else { "TS" };
            format!("{kind}({})", literals[&symbol])
        };
        let chain = |&rule: &RuleId| match &self.rule(rule).right[..] {
            [] => "Rule::Chain()".into(),
            right => {
                let symbols: Vec<_> = right.iter().copied().map(symbol).collect();
                format!("Rule::Chain({}, {})", symbols.len(), symbols.join(", "))
            }
        };
        let mut bottoms = ['$', '#', '@'].into_iter();
        let bottom = bottoms.find(|it| self.terminal(&it.to_string()).is_none()).unwrap_or('$');
        let (start, errors) = (symbol(self.start().into()), errors.of(self));
        text += "namespace GRB\n{\n";
        let count = self.left_sides().count();
        text += &format!("    Greibach greibach({start}, TS('{bottom}'), {count}");
        for left in self.left_sides() {
            let chains: Vec<String> = self.alternatives(left).iter().map(chain).collect();
            let (left, error, count) = (symbol(left.into()), errors[&left], chains.len());
            text += &format!(",\n        Rule({left}, {error}, {count}");
            text.extend(chains.iter().flat_map(|chain| [",\n            ", chain]));
            text += "\n        )";
        }
        Ok(text + "\n    );\n}\n")
    }

    /// The literal of each symbol, and a comment for each that is not its own name.
    fn literals(&self) -> Result<(HashMap<Symbol, String>, String), TooManySymbols> {
        let terminals = self.terminals().map(Symbol::from);
        let symbols = self.nonterminals().map(Symbol::from).chain(terminals);
        let own = |symbol| Some((symbol, character_literal(self.name(symbol).parse().ok()?)?));
        let mut literals: HashMap<Symbol, String> = symbols.clone().filter_map(own).collect();
        let mut taken: HashSet<String> = literals.values().cloned().collect();
        taken.extend(character_literal('$'));
        let mut comments = String::new();
        for symbol in symbols.filter(|&symbol| own(symbol).is_none()) {
            let name = self.name(symbol);
            let (usual, initial) = match (symbol, name.chars().find(char::is_ascii_alphabetic)) {
                (Symbol::Terminal(_), first) => {
                    ('a'..='z', first.map(|it| it.to_ascii_lowercase()))
                }
                (_, first) => ('A'..='Z', first.map(|it| it.to_ascii_uppercase())),
            };
            let mut free = initial.into_iter().chain(usual).chain('0'..='~').chain('!'..'0');
            let literal = free
                .find_map(|letter| character_literal(letter).filter(|it| taken.insert(it.clone())))
                .ok_or(TooManySymbols)?;
            // The quotes keep a backslash from joining the next line to the comment.
            comments += &format!("// {literal} = \"{}\"\n", visible(name));
            literals.insert(symbol, literal);
        }
        Ok((literals, comments))
    }
}
