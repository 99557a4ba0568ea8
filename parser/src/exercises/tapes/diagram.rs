//! Sets of tapes of one length, as decision diagrams: minimal acyclic automata that share their
//! states. Equal sets get equal numbers. A tape's last state says if it has one tree or more.

use foldhash::HashMap;
use foldhash::fast::RandomState;
use indexmap::IndexSet;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct TapeSet(u32);

impl TapeSet {
    pub const NOTHING: TapeSet = TapeSet(0);
    /// The empty tape, with one tree.
    pub const ONCE: TapeSet = TapeSet(1);
    /// The empty tape, with two trees or more.
    const TWICE: TapeSet = TapeSet(2);
    const LEAVES: usize = 3;

    fn is_leaf(self) -> bool {
        (self.0 as usize) < Self::LEAVES
    }
}

/// A first letter, and the tapes that can follow it.
type Edge = (u32, TapeSet);

/// The allowance of work is used up.
pub(super) struct Exhausted;

pub(super) struct Diagrams {
    /// The edges of each state that is no leaf, in the order of their letters.
    states: IndexSet<Box<[Edge]>, RandomState>,
    /// For each set, whether it has a tape with two trees.
    is_ambiguous: Vec<bool>,
    unions: HashMap<[TapeSet; 2], TapeSet>,
    products: HashMap<[TapeSet; 2], TapeSet>,
    /// What the empty tape becomes when it is added to itself.
    doubled: TapeSet,
    allowance: usize,
}

impl Diagrams {
    pub fn counting_trees(allowance: usize) -> Diagrams {
        Diagrams {
            states: IndexSet::default(),
            is_ambiguous: vec![false, false, true],
            unions: HashMap::default(),
            products: HashMap::default(),
            doubled: TapeSet::TWICE,
            allowance,
        }
    }

    pub fn without_counting(allowance: usize) -> Diagrams {
        Diagrams { doubled: TapeSet::ONCE, ..Diagrams::counting_trees(allowance) }
    }

    pub fn spend(&mut self, work: usize) -> Result<(), Exhausted> {
        self.allowance = self.allowance.checked_sub(work).ok_or(Exhausted)?;
        Ok(())
    }

    pub fn letter(&mut self, letter: usize) -> Result<TapeSet, Exhausted> {
        self.state(vec![(letter as u32, TapeSet::ONCE)])
    }

    /// Joins halves, so that a long list does not copy its growing result again and again.
    pub fn union_of(&mut self, sets: &[TapeSet]) -> Result<TapeSet, Exhausted> {
        match sets {
            [] => Ok(TapeSet::NOTHING),
            [only] => Ok(*only),
            _ => {
                let (left, right) = sets.split_at(sets.len() / 2);
                let (left, right) = (self.union_of(left)?, self.union_of(right)?);
                self.union(left, right)
            }
        }
    }

    /// A tape that both sets hold has the trees of both.
    pub fn union(&mut self, one: TapeSet, other: TapeSet) -> Result<TapeSet, Exhausted> {
        let key @ [one, other] = [one.min(other), one.max(other)];
        if one == TapeSet::NOTHING || one == other && self.doubled == TapeSet::ONCE {
            return Ok(other);
        }
        if one.is_leaf() {
            return Ok(self.doubled);
        }
        if let Some(&known) = self.unions.get(&key) {
            return Ok(known);
        }
        let mut both = [self.edges(one), self.edges(other)].concat();
        both.sort_by_key(|edge| edge.0);
        let mut edges = Vec::with_capacity(both.len());
        for same in both.chunk_by(|left, right| left.0 == right.0) {
            let second = same.get(1).map_or(TapeSet::NOTHING, |edge| edge.1);
            edges.push((same[0].0, self.union(same[0].1, second)?));
        }
        let union = self.state(edges)?;
        self.unions.insert(key, union);
        Ok(union)
    }

    /// Each tape of `heads` followed by each of `tails`.
    pub fn product(&mut self, heads: TapeSet, tails: TapeSet) -> Result<TapeSet, Exhausted> {
        match (heads, tails) {
            (TapeSet::NOTHING, _) | (_, TapeSet::NOTHING) => return Ok(TapeSet::NOTHING),
            (TapeSet::ONCE, set) | (set, TapeSet::ONCE) => return Ok(set),
            (TapeSet::TWICE, set) => return self.union(set, set),
            _ => {}
        }
        if let Some(&known) = self.products.get(&[heads, tails]) {
            return Ok(known);
        }
        let mut edges = self.edges(heads).to_vec();
        for (_, rest) in &mut edges {
            *rest = self.product(*rest, tails)?;
        }
        let product = self.state(edges)?;
        self.products.insert([heads, tails], product);
        Ok(product)
    }

    /// The tape must be as long as those of the set.
    pub fn contains(&self, set: TapeSet, tape: &[usize]) -> bool {
        tape.iter().fold(set, |set, &letter| self.after(set, letter as u32)) != TapeSet::NOTHING
    }

    pub fn ambiguous_tape(&self, mut set: TapeSet) -> Option<Vec<usize>> {
        let is_ambiguous = |set: TapeSet| self.is_ambiguous[set.0 as usize];
        let mut tape = Vec::new();
        while let Some(&(letter, rest)) = self.edges(set).iter().find(|edge| is_ambiguous(edge.1)) {
            tape.push(letter as usize);
            set = rest;
        }
        is_ambiguous(set).then_some(tape)
    }

    /// A tape that only one of two sets holds, and whether that is the first.
    pub fn differing_tape(&self, mut sets: [TapeSet; 2]) -> Option<(Vec<usize>, bool)> {
        let mut tape = Vec::new();
        loop {
            let after = |letter| sets.map(|set| self.after(set, letter));
            let letters = sets.iter().flat_map(|&set| self.edges(set)).map(|edge| edge.0);
            let Some(letter) = letters.filter(|&it| after(it)[0] != after(it)[1]).min() else {
                return (sets[0] != sets[1]).then_some((tape, sets[1] == TapeSet::NOTHING));
            };
            tape.push(letter as usize);
            sets = after(letter);
        }
    }

    fn after(&self, set: TapeSet, letter: u32) -> TapeSet {
        let edges = self.edges(set);
        edges
            .binary_search_by_key(&letter, |edge| edge.0)
            .map_or(TapeSet::NOTHING, |at| edges[at].1)
    }

    fn edges(&self, set: TapeSet) -> &[Edge] {
        if set.is_leaf() { &[] } else { &self.states[set.0 as usize - TapeSet::LEAVES] }
    }

    fn state(&mut self, edges: Vec<Edge>) -> Result<TapeSet, Exhausted> {
        /// What a state and its table entries weigh, in edges.
        const OVERHEAD: usize = 4;
        self.spend(OVERHEAD + edges.len())?;
        let is_ambiguous = edges.iter().any(|edge| self.is_ambiguous[edge.1.0 as usize]);
        let (index, is_new) = self.states.insert_full(edges.into());
        if is_new {
            self.is_ambiguous.push(is_ambiguous);
        }
        Ok(TapeSet((TapeSet::LEAVES + index) as u32))
    }
}
