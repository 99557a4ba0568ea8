//! Knuth's extension of Dijkstra's algorithm, from paths to trees.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// Ways to make numbered things out of other things, as a rule makes its left side out of its right.
pub(crate) struct Ways<Label> {
    ways: Vec<Way<Label>>,
    /// The ways that need each thing.
    users: Vec<Vec<usize>>,
}

struct Way<Label> {
    label: Label,
    makes: usize,
    cost: u64,
    /// How many of its parts have no final cost yet.
    missing: usize,
}

impl<Label: Copy> Ways<Label> {
    pub fn new(things: usize) -> Self {
        Ways { ways: Vec::new(), users: vec![Vec::new(); things] }
    }

    /// The way costs `cost`, and the costs of its parts on top.
    pub fn add(
        &mut self,
        label: Label,
        makes: usize,
        cost: u64,
        parts: impl IntoIterator<Item = usize>,
    ) {
        let mut missing = 0;
        for part in parts {
            self.users[part].push(self.ways.len());
            missing += 1;
        }
        self.ways.push(Way { label, makes, cost, missing });
    }

    /// The least cost of each thing that can be made, and its way. A way competes only once its
    /// parts are settled, so following the chosen ways never leads round a cycle.
    pub fn cheapest(mut self) -> Vec<Option<(u64, Label)>> {
        let mut cheapest = vec![None; self.users.len()];
        let ready = self.ways.iter().enumerate().filter(|(_, way)| way.missing == 0);
        let mut ready: BinaryHeap<_> =
            ready.map(|(index, way)| Reverse((way.cost, index))).collect();
        while let Some(Reverse((cost, index))) = ready.pop() {
            let Way { label, makes, .. } = self.ways[index];
            cheapest[makes].get_or_insert((cost, label));
            for user in std::mem::take(&mut self.users[makes]) {
                let way = &mut self.ways[user];
                way.cost = way.cost.saturating_add(cost);
                way.missing -= 1;
                if way.missing == 0 {
                    ready.push(Reverse((way.cost, user)));
                }
            }
        }
        cheapest
    }
}
