//! Sorts each column so that few arrows cross.

use super::layers::{Chain, Layers, Role};
use super::shuffle::Shuffle;

const SWEEPS: usize = 16;
const SWAP_PASSES: usize = 4;

/// Fills the columns, and returns how many crossings are left.
pub(super) fn untangle(layers: &mut Layers, shuffle: Shuffle) -> usize {
    layers.columns = first_order(layers, shuffle);
    let mut order = Order::new(layers);
    let mut fewest = order.crossings();
    for sweep in 0..SWEEPS {
        if fewest == 0 {
            break;
        }
        // The first order is a good one, so swaps alone get the first chance to mend it.
        if sweep > 0 {
            order.sort_by_neighbours(if sweep % 2 == 1 { LEFT } else { RIGHT });
        }
        order.swap_neighbours(sweep % 4 >= 2);
        let crossings = order.crossings();
        if crossings < fewest {
            fewest = crossings;
            layers.columns.clone_from(&order.columns);
        }
    }
    fewest
}

/// A walk along the main arrows, which stacks each state's other arrows above and below them.
fn first_order(layers: &Layers, shuffle: Shuffle) -> Vec<Vec<usize>> {
    let mut leaving: Vec<Vec<&Chain>> = vec![Vec::new(); layers.nodes.len()];
    layers.chains.iter().for_each(|chain| leaving[chain.nodes[0]].push(chain));
    for chains in &mut leaving {
        stack(chains);
        chains.sort_by_key(|chain| shuffle.key(chain.nodes[1]));
    }

    let count = layers.nodes.iter().map(|node| node.column + 1).max().unwrap_or(0);
    let (mut columns, mut seen) = (vec![Vec::new(); count], vec![false; layers.nodes.len()]);
    let starts = layers.chains.iter().filter(|chain| chain.role == Role::Start);
    let mut pending: Vec<usize> =
        starts.map(|it| it.nodes[0]).chain(0..layers.nodes.len()).collect();
    pending.reverse();
    while let Some(node) = pending.pop() {
        if !std::mem::replace(&mut seen[node], true) {
            columns[layers.nodes[node].column].push(node);
            for chain in leaving[node].iter().rev() {
                let goes_on = matches!(chain.role, Role::Start | Role::Main | Role::ToCopy);
                pending.extend(chain.nodes[1..].iter().rev().skip(usize::from(!goes_on)));
            }
        }
    }
    columns
}

/// Longer arrows go further out. Of two arrows to copies, one goes on each side.
fn stack(chains: &mut [&Chain]) {
    chains.sort_by_key(|chain| match chain.role {
        Role::Repeat => (chain.role, usize::MAX - chain.nodes.len()),
        role => (role, chain.nodes.len()),
    });
    if let Some(first) =
        chains.windows(2).position(|it| it.iter().all(|it| it.role == Role::ToCopy))
    {
        chains[..=first].rotate_right(1);
    }
}

const LEFT: usize = 0;
const RIGHT: usize = 1;

struct Order {
    columns: Vec<Vec<usize>>,
    positions: Vec<usize>,
    /// For each node, those that it is linked to on the left and on the right.
    neighbours: Vec<[Vec<usize>; 2]>,
}

impl Order {
    fn new(layers: &Layers) -> Order {
        let mut neighbours = vec![[Vec::new(), Vec::new()]; layers.nodes.len()];
        for (left, right) in layers.links() {
            neighbours[left][RIGHT].push(right);
            neighbours[right][LEFT].push(left);
        }
        Order { columns: layers.columns.clone(), positions: layers.positions(), neighbours }
    }

    fn positions_beside(&self, node: usize, side: usize) -> impl Iterator<Item = usize> {
        self.neighbours[node][side].iter().map(|&other| self.positions[other])
    }

    /// Goes through the columns from `side`, and moves each node to the mean of its neighbours
    /// there. A node with none stays where it is.
    fn sort_by_neighbours(&mut self, side: usize) {
        let count = self.columns.len();
        for column in (0..count).map(|step| if side == LEFT { step } else { count - 1 - step }) {
            let nodes = self.columns[column].iter().copied();
            let linked: Vec<usize> =
                nodes.filter(|&it| !self.neighbours[it][side].is_empty()).collect();
            let slots: Vec<usize> = linked.iter().map(|&node| self.positions[node]).collect();
            let mut sorted = linked;
            sorted.sort_by_cached_key(|&node| {
                64 * self.positions_beside(node, side).sum::<usize>()
                    / self.neighbours[node][side].len()
            });
            slots.into_iter().zip(sorted).for_each(|(slot, node)| self.put(column, slot, node));
        }
    }

    /// Swaps two nodes wherever that saves a crossing. Swapping on ties too leads out of a rut.
    fn swap_neighbours(&mut self, on_ties: bool) {
        let count = self.columns.len();
        for column in (0..count).cycle().take(SWAP_PASSES * count) {
            for slot in 1..self.columns[column].len() {
                let (upper, lower) = (self.columns[column][slot - 1], self.columns[column][slot]);
                let now = self.crossings_of(upper, lower);
                let swapped = self.crossings_of(lower, upper);
                if swapped < now || on_ties && swapped == now && now > 0 {
                    self.put(column, slot - 1, lower);
                    self.put(column, slot, upper);
                }
            }
        }
    }

    fn put(&mut self, column: usize, slot: usize, node: usize) {
        self.columns[column][slot] = node;
        self.positions[node] = slot;
    }

    fn crossings_of(&self, upper: usize, lower: usize) -> usize {
        let on_side = |side| -> usize {
            let crossed = |end| self.positions_beside(lower, side).filter(|&it| it < end).count();
            self.positions_beside(upper, side).map(crossed).sum()
        };
        on_side(LEFT) + on_side(RIGHT)
    }

    fn crossings(&self) -> usize {
        let mut crossings = 0;
        for column in &self.columns {
            // The right ends of the links so far, sorted.
            let mut ends: Vec<usize> = Vec::new();
            for &node in column {
                let place = |ends: &[usize], end| ends.partition_point(|&other| other <= end);
                let own = || self.positions_beside(node, RIGHT);
                crossings += own().map(|end| ends.len() - place(&ends, end)).sum::<usize>();
                own().for_each(|end| ends.insert(place(&ends, end), end));
            }
        }
        crossings
    }
}
