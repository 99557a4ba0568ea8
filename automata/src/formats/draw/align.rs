//! Chooses the nodes that will stand in one horizontal line.

use std::collections::BTreeMap;

use super::layers::{Chain, Layers, Role};

/// Up to this many main arrows fan out from a state as straight slanting lines.
const SMALL_FAN: usize = 3;
/// A label of up to twice this width can stand beside a slanting line.
pub(super) const NARROW_LABEL: f64 = 14.0;

/// For each node, the number of its line. No two lines cross.
pub(super) fn lines(layers: &Layers) -> Vec<usize> {
    let positions = layers.positions();
    let fans = Fans::new(layers, &positions);
    let mut chains: Vec<&Chain> = layers.chains.iter().collect();
    chains.sort_by_key(|chain| {
        (!matches!(chain.role, Role::Start | Role::Main), usize::MAX - chain.nodes.len())
    });

    // For each column, the level links to the next one, by the positions of their ends.
    let mut level = vec![BTreeMap::<usize, usize>::new(); layers.columns.len()];
    for pair in chains.iter().flat_map(|chain| level_part(layers, &fans, chain).windows(2)) {
        let (left, right) = (positions[pair[0]], positions[pair[1]]);
        let taken = &mut level[layers.nodes[pair[0]].column];
        let is_below =
            taken.range(..=left).next_back().is_none_or(|(&l, &r)| l < left && r < right);
        if is_below && taken.range(left..).next().is_none_or(|(_, &r)| r > right) {
            taken.insert(left, right);
        }
    }
    let mut lines: Vec<usize> = (0..layers.nodes.len()).collect();
    for (column, links) in level.iter().enumerate() {
        for (&left, &right) in links {
            lines[layers.columns[column + 1][right]] = lines[layers.columns[column][left]];
        }
    }
    lines
}

/// The stretch of a chain that should be level.
fn level_part<'a>(layers: &Layers, fans: &Fans, chain: &'a Chain) -> &'a [usize] {
    let (nodes, count) = (&chain.nodes[..], chain.nodes.len());
    let is_wide = |node: usize| layers.nodes[node].half_width > NARROW_LABEL;
    match chain.role {
        Role::Start => nodes,
        Role::Main => {
            let (outs, ins) = (&fans.outs[nodes[0]], &fans.ins[nodes[count - 1]]);
            let from_middle = is_middle(outs, nodes[1]);
            let to_middle = is_middle(ins, nodes[count - 2]);
            let slants = count == 3 && !is_wide(nodes[1]) && outs.len().max(ins.len()) <= SMALL_FAN;
            if slants && !(from_middle && to_middle) {
                return &[];
            }
            &nodes[usize::from(!from_middle)..count - usize::from(!to_middle)]
        }
        Role::ToCopy => &nodes[1..],
        _ => &nodes[1..count - 1],
    }
}

fn is_middle(fan: &[usize], node: usize) -> bool {
    fan.len() % 2 == 1 && fan[fan.len() / 2] == node
}

/// For each state, the next nodes of the main arrows out of it and into it, from the top.
struct Fans {
    outs: Vec<Vec<usize>>,
    ins: Vec<Vec<usize>>,
}

impl Fans {
    fn new(layers: &Layers, positions: &[usize]) -> Fans {
        let mut outs = vec![Vec::new(); layers.nodes.len()];
        let mut ins = outs.clone();
        for Chain { nodes, .. } in layers.chains.iter().filter(|chain| chain.role == Role::Main) {
            outs[nodes[0]].push(nodes[1]);
            ins[nodes[nodes.len() - 1]].push(nodes[nodes.len() - 2]);
        }
        outs.iter_mut().chain(&mut ins).for_each(|fan| fan.sort_by_key(|&node| positions[node]));
        Fans { outs, ins }
    }
}
