//! Relations between numbered things, such as "A can begin with B", and their cycles.

pub(crate) struct Graph {
    edges: Vec<Vec<usize>>,
}

impl Graph {
    pub fn new(nodes: usize) -> Graph {
        Graph { edges: vec![Vec::new(); nodes] }
    }

    pub fn add(&mut self, from: usize, to: usize) {
        self.edges[from].push(to);
    }

    pub fn successors(&self, node: usize) -> &[usize] {
        &self.edges[node]
    }

    /// Marks the nodes that a path from `root` leads to, and `root` itself.
    pub fn reachable(&self, root: usize) -> Vec<bool> {
        let mut reached = vec![false; self.edges.len()];
        let mut pending = vec![root];
        while let Some(node) = pending.pop() {
            if !std::mem::replace(&mut reached[node], true) {
                pending.extend(&self.edges[node]);
            }
        }
        reached
    }

    /// The components in which each node leads back to itself, with their nodes in order.
    pub fn cycles(&self) -> Vec<Vec<usize>> {
        let mut components = self.components();
        components.retain(|component| self.is_cycle(component));
        components.iter_mut().for_each(|component| component.sort_unstable());
        components
    }

    pub fn is_cycle(&self, component: &[usize]) -> bool {
        component.len() > 1 || self.edges[component[0]].contains(&component[0])
    }

    /// The strongly connected components, each after all that it leads to. This is the
    /// path-based algorithm, with a stack of its own in place of recursion.
    pub fn components(&self) -> Vec<Vec<usize>> {
        #[derive(Clone, Copy, PartialEq)]
        enum Mark {
            New,
            OpenAt(usize),
            Closed,
        }
        let mut marks = vec![Mark::New; self.edges.len()];
        let mut components = Vec::new();
        let mut open = Vec::new();
        let mut boundaries = Vec::new();
        let mut path: Vec<(usize, std::slice::Iter<usize>)> = Vec::new();
        let mut roots = 0..self.edges.len();
        loop {
            let next = match path.last_mut() {
                Some((_, successors)) => successors.next().copied(),
                None => roots.next(),
            };
            match next.map(|node| (node, marks[node])) {
                Some((node, Mark::New)) => {
                    marks[node] = Mark::OpenAt(open.len());
                    boundaries.push(open.len());
                    open.push(node);
                    path.push((node, self.edges[node].iter()));
                }
                Some((_, Mark::OpenAt(place))) => {
                    while boundaries.pop_if(|boundary| *boundary > place).is_some() {}
                }
                Some((_, Mark::Closed)) => {}
                None => {
                    let Some((node, _)) = path.pop() else { return components };
                    if let Some(place) = boundaries.pop_if(|&mut place| open[place] == node) {
                        let component = open.split_off(place);
                        component.iter().for_each(|&member| marks[member] = Mark::Closed);
                        components.push(component);
                    }
                }
            }
        }
    }
}
