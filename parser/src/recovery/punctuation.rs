//! Learns from a grammar's shape which terminal ends its statements, and which enclose its blocks.

use super::lists::{Descent, List, lists};
use crate::grammar::{Grammar, Nonterminal, Sets, Symbol, Terminal};

/// The search is quadratic, and no programming language has more symbols in its rules.
const MAX_SYMBOLS: usize = 10_000;

/// What a grammar has in the place of `;`, `{` and `}`.
#[derive(Debug, Default)]
pub struct Punctuation {
    end: Option<Terminal>,
    openers: Vec<Terminal>,
    closers: Vec<Terminal>,
}

/// Terminals that are balanced in every rule. Several may share a closer, as `if` and `while` do.
struct Brackets {
    openers: Vec<Terminal>,
    closer: Terminal,
    enclosed: Vec<Nonterminal>,
}

impl Punctuation {
    pub(crate) fn new(grammar: &Grammar, sets: &Sets) -> Punctuation {
        if grammar.rules().map(|(_, rule)| rule.right.len() + 1).sum::<usize>() > MAX_SYMBOLS {
            return Punctuation::default();
        }
        let any = Descent::new(grammar, |right| right);
        let first = Descent::new(grammar, |right| sets.leading(right));
        let lists = lists(grammar);
        let encloses = |pair: &Brackets, is_wanted: &dyn Fn(&List) -> bool| {
            let mut starts = pair.enclosed.iter().map(|&inner| first.below(inner.into()));
            starts.any(|leads| lists.iter().any(|list| is_wanted(list) && leads(list.name.into())))
        };
        let nests = |pair: &Brackets| {
            pair.enclosed.iter().any(|&inner| any.below(inner.into())(pair.closer.into()))
        };
        // `print E ;` is balanced too, but neither nests nor holds statements.
        let mut pairs: Vec<_> =
            grammar.terminals().filter_map(|closer| Brackets::closed_by(closer, grammar)).collect();
        pairs.retain(|pair| nests(pair) || encloses(pair, &|list| !list.is_separated));

        // Statements hold narrower lists, such as sums, where the terms of a sum hold sums again.
        let holds_statements = |list: &&List| {
            if list.is_separated {
                let holds = any.below(list.name.into());
                lists.iter().any(|inner| inner.breadth < list.breadth && holds(inner.name.into()))
            } else {
                list.breadth > 2
            }
        };
        let own_joints = lists.iter().filter(holds_statements).map(|list| {
            let is_own = |joint: &Terminal| pairs.iter().all(|pair| pair.closer != *joint);
            list.joints.iter().copied().filter(is_own).collect::<Vec<_>>()
        });
        // Statements that end in a name or a number have no mark for their end.
        let broadest = own_joints.into_iter().find(|joints| !joints.is_empty());
        let end = broadest.filter(|joints| joints.len() == 1).map(|joints| joints[0]);

        let is_body =
            |list: &List| end.map_or(!list.is_separated, |end| list.joints.contains(&end));
        pairs.retain(|pair| encloses(pair, &is_body));
        Punctuation {
            end,
            closers: pairs.iter().map(|pair| pair.closer).collect(),
            openers: pairs.into_iter().flat_map(|pair| pair.openers).collect(),
        }
    }

    /// The terminal that ends or separates statements. Without one, a line is a phrase.
    pub fn statement_end(&self) -> Option<Terminal> {
        self.end
    }

    /// The terminals that open a block of statements.
    pub fn openers(&self) -> &[Terminal] {
        &self.openers
    }

    /// The terminals that close one.
    pub fn closers(&self) -> &[Terminal] {
        &self.closers
    }

    /// How many more blocks the columns open than they close.
    pub(super) fn balance(&self, columns: impl IntoIterator<Item = usize>) -> isize {
        let is_in = |side: &[Terminal], column| isize::from(side.contains(&Terminal::new(column)));
        columns.into_iter().map(|at| is_in(&self.openers, at) - is_in(&self.closers, at)).sum()
    }
}

impl Brackets {
    fn closed_by(closer: Terminal, grammar: &Grammar) -> Option<Brackets> {
        // The stretches of rules that the closer ends, and the terminals that occur outside them.
        let mut stretches = Vec::new();
        let mut is_loose = vec![false; grammar.terminals().len()];
        for (_, rule) in grammar.rules() {
            let mut pieces = rule.right.split(|&symbol| symbol == closer.into());
            terminals(pieces.next_back()?).for_each(|loose| is_loose[loose.index()] = true);
            stretches.extend(pieces);
        }
        let bound = |stretch| terminals(stretch).filter(|terminal| !is_loose[terminal.index()]);
        let opened_by = |mut openers: Vec<Terminal>| {
            openers.sort_unstable();
            openers.dedup();
            let mut enclosed = Vec::new();
            for stretch in &stretches {
                let is_opener = |symbol: &Symbol| openers.iter().any(|&one| *symbol == one.into());
                let [_, inside] = stretch.split(is_opener).collect::<Vec<_>>()[..] else {
                    return None;
                };
                enclosed.extend(inside.iter().filter_map(|symbol| symbol.nonterminal()));
            }
            enclosed.sort_unstable();
            enclosed.dedup();
            Some(Brackets { openers, closer, enclosed })
        };
        // In `if E then S else S end` the nearest will not do, since `else` is not always there.
        opened_by(stretches.iter().filter_map(|stretch| bound(stretch).last()).collect())
            .or_else(|| opened_by(stretches.iter().filter_map(|one| bound(one).next()).collect()))
    }
}

fn terminals(symbols: &[Symbol]) -> impl Iterator<Item = Terminal> {
    symbols.iter().filter_map(|&symbol| match symbol {
        Symbol::Terminal(terminal) => Some(terminal),
        Symbol::Nonterminal(_) => None,
    })
}
