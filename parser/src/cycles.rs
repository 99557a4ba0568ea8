//! Finds the nonterminals from which a relation leads round in a circle.

use crate::grammar::Nonterminal;

/// Peels off the nonterminals whose edges all end, and marks those that are left.
pub(crate) fn leading_to_cycles(count: usize, edges: &[(Nonterminal, Nonterminal)]) -> Vec<bool> {
    let mut open_edges = vec![0_usize; count];
    let mut sources = vec![Vec::new(); count];
    for (from, to) in edges {
        open_edges[from.index()] += 1;
        sources[to.index()].push(from.index());
    }
    let mut peeled: Vec<usize> = (0..count).filter(|&index| open_edges[index] == 0).collect();
    while let Some(index) = peeled.pop() {
        for &source in &sources[index] {
            open_edges[source] -= 1;
            if open_edges[source] == 0 {
                peeled.push(source);
            }
        }
    }
    open_edges.into_iter().map(|open| open > 0).collect()
}
