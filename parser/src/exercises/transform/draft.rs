//! A grammar that is being rewritten, with a record of the steps and a guard on its growth.

use foldhash::fast::RandomState;
use indexmap::{IndexMap, IndexSet};

use super::{Action, Outcome, TooLarge};
use crate::grammar::cheapest::Ways;
use crate::grammar::graph::Graph;
use crate::grammar::{Grammar, Limit, Nonterminal, Symbol, Terminal};

/// How many symbols all steps together may write.
const MAX_WORK: usize = 8 * Limit::Length.value();

pub(super) type Right = Vec<Symbol>;

#[derive(Clone)]
pub(super) struct Draft<'a> {
    pub source: &'a Grammar,
    pub start: Nonterminal,
    /// A nonterminal that is gone has no alternatives.
    rules: Vec<Vec<Right>>,
    pub origins: Vec<Origin>,
    /// The symbols of all rules, left sides included.
    size: usize,
    work: usize,
    changed: Vec<Nonterminal>,
    pub records: Option<Vec<Record>>,
}

/// Where a nonterminal comes from, which decides its name and its place among the rules.
#[derive(Clone, Copy)]
pub(super) enum Origin {
    Source,
    /// It was made for this nonterminal of the source.
    Helper(Nonterminal),
    StandIn(Terminal),
}

/// A step, before the new nonterminals have names.
#[derive(Clone)]
pub(super) struct Record {
    pub action: Action,
    pub subjects: Vec<Nonterminal>,
    pub rules: IndexMap<Nonterminal, Vec<Right>>,
}

/// Alternatives in the making. Each is kept once, and together they stay within the limit.
#[derive(Default)]
pub(super) struct Rights {
    rights: IndexSet<Right, RandomState>,
    written: usize,
}

impl Rights {
    pub fn add(&mut self, pieces: &[&[Symbol]]) -> Outcome {
        let right = pieces.concat();
        self.written += right.len() + 1;
        self.rights.insert(right);
        if self.written > Limit::Length.value() { Err(TooLarge) } else { Ok(()) }
    }

    pub fn of(rights: impl IntoIterator<Item = impl AsRef<[Symbol]>>) -> Result<Rights, TooLarge> {
        let mut all = Rights::default();
        rights.into_iter().try_for_each(|right| all.add(&[right.as_ref()]))?;
        Ok(all)
    }
}

impl<'a> Draft<'a> {
    pub fn new(source: &'a Grammar, with_steps: bool) -> Self {
        let mut rules = vec![Vec::new(); source.nonterminals().len()];
        source.rules().for_each(|(_, rule)| rules[rule.left.index()].push(rule.right.clone()));
        Draft {
            source,
            start: source.start(),
            origins: vec![Origin::Source; rules.len()],
            size: rules.iter().map(|rights| size(rights)).sum(),
            rules,
            work: 0,
            changed: Vec::new(),
            records: with_steps.then(Vec::new),
        }
    }

    pub fn size(&self) -> usize {
        self.size
    }

    /// Whether the start has no alternatives left.
    pub fn is_empty(&self) -> bool {
        self.rights(self.start).is_empty()
    }

    /// The nonterminals that have rules now.
    pub fn lefts(&self) -> Vec<Nonterminal> {
        let all = (0..self.rules.len()).map(Nonterminal::new);
        all.filter(|&left| !self.rights(left).is_empty()).collect()
    }

    pub fn rights(&self, left: Nonterminal) -> &[Right] {
        &self.rules[left.index()]
    }

    pub fn all_rules(&self) -> impl Iterator<Item = (Nonterminal, &Right)> {
        let rules = self.rules.iter().enumerate();
        rules.flat_map(|(left, rights)| {
            rights.iter().map(move |right| (Nonterminal::new(left), right))
        })
    }

    /// A new nonterminal, which takes over some work from `parent`.
    pub fn helper(&mut self, parent: Nonterminal) -> Nonterminal {
        self.fresh(match self.origins[parent.index()] {
            Origin::Source => Origin::Helper(parent),
            inherited => inherited,
        })
    }

    pub fn fresh(&mut self, origin: Origin) -> Nonterminal {
        self.rules.push(Vec::new());
        self.origins.push(origin);
        Nonterminal::new(self.rules.len() - 1)
    }

    pub fn set(&mut self, left: Nonterminal, rights: Rights) -> Outcome {
        self.spend(rights.written)?;
        let rights: Vec<Right> = rights.rights.into_iter().collect();
        if rights != self.rights(left) {
            self.size = self.size - size(self.rights(left)) + size(&rights);
            self.rules[left.index()] = rights;
            self.changed.push(left);
        }
        if self.size > Limit::Length.value() { Err(TooLarge) } else { Ok(()) }
    }

    pub fn spend(&mut self, work: usize) -> Outcome {
        self.work += work;
        if self.work > MAX_WORK { Err(TooLarge) } else { Ok(()) }
    }

    /// Replaces each alternative of `left` by those that `rewrite` adds for it.
    pub fn rewrite(
        &mut self,
        left: Nonterminal,
        mut rewrite: impl FnMut(&mut Self, &[Symbol], &mut Rights) -> Outcome,
    ) -> Outcome {
        let mut rights = Rights::default();
        for right in self.rights(left).to_vec() {
            rewrite(self, &right, &mut rights)?;
        }
        self.set(left, rights)
    }

    pub fn rewrite_all(
        &mut self,
        mut rewrite: impl FnMut(&mut Self, Nonterminal, &[Symbol], &mut Rights) -> Outcome,
    ) -> Outcome {
        self.lefts().into_iter().try_for_each(|left| {
            self.rewrite(left, |draft, right, rights| rewrite(draft, left, right, rights))
        })
    }

    /// Where an alternative of `left` starts with a chosen nonterminal, puts each alternative of
    /// that nonterminal in its place. Gives the nonterminals that were replaced.
    pub fn substitute(
        &mut self,
        left: Nonterminal,
        is_chosen: impl Fn(Nonterminal, &[Symbol]) -> bool,
    ) -> Result<Vec<Nonterminal>, TooLarge> {
        let mut replaced = IndexSet::new();
        self.rewrite(left, |draft, right, rights| {
            match leader(right).filter(|&leader| is_chosen(leader, &right[1..])) {
                Some(leader) => {
                    replaced.insert(leader);
                    draft
                        .rights(leader)
                        .iter()
                        .try_for_each(|head| rights.add(&[head, &right[1..]]))
                }
                None => rights.add(&[right]),
            }
        })?;
        Ok(replaced.into_iter().collect())
    }

    /// Ends a step. One that changed nothing leaves no record.
    pub fn record(&mut self, action: Action, subjects: impl IntoIterator<Item = Nonterminal>) {
        let changed = std::mem::take(&mut self.changed);
        if let Some(records) = self.records.as_mut()
            && !changed.is_empty()
        {
            let rules = changed.into_iter().map(|left| (left, self.rules[left.index()].clone()));
            let rules = rules.filter(|(_, rights)| !rights.is_empty()).collect();
            records.push(Record { action, subjects: subjects.into_iter().collect(), rules });
        }
    }

    /// Leads from each left side to the nonterminals in a part of its right sides.
    pub fn relation(&self, part: impl Fn(&[Symbol]) -> &[Symbol]) -> Graph {
        let mut graph = Graph::new(self.rules.len());
        for (left, right) in self.all_rules() {
            nonterminals(part(right)).for_each(|used| graph.add(left.index(), used.index()));
        }
        graph
    }

    /// The length of each nonterminal's shortest tape.
    pub fn shortest(&self) -> Vec<Option<u64>> {
        let mut ways = Ways::new(self.rules.len());
        for (left, right) in self.all_rules() {
            let terminals = right.len() - nonterminals(right).count();
            ways.add(
                (),
                left.index(),
                terminals as u64,
                nonterminals(right).map(Nonterminal::index),
            );
        }
        ways.cheapest().into_iter().map(|found| Some(found?.0)).collect()
    }

    /// A test for the symbols that can vanish, as the rules stand now.
    pub fn nullable(&self) -> impl Fn(&Symbol) -> bool + use<> {
        let shortest = self.shortest();
        move |symbol| symbol.nonterminal().is_some_and(|it| shortest[it.index()] == Some(0))
    }
}

/// The nonterminal that an alternative starts with.
pub(super) fn leader(right: &[Symbol]) -> Option<Nonterminal> {
    right.first()?.nonterminal()
}

pub(super) fn first_symbol(right: &[Symbol]) -> &[Symbol] {
    right.get(..1).unwrap_or_default()
}

pub(super) fn nonterminals(right: &[Symbol]) -> impl Iterator<Item = Nonterminal> {
    right.iter().filter_map(|symbol| symbol.nonterminal())
}

fn size(rights: &[Right]) -> usize {
    rights.iter().map(|right| right.len() + 1).sum()
}
