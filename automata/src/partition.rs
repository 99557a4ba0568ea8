//! A partition of states whose blocks can be split in time proportional to the smaller part.

use crate::State;

/// The states of a block lie side by side, with the marked ones at its front.
pub(crate) struct Partition {
    states: Vec<State>,
    places: Vec<Place>,
    blocks: Vec<Block>,
    /// The blocks that have marked states.
    touched: Vec<u32>,
}

#[derive(Clone, Copy)]
struct Place {
    block: u32,
    position: u32,
}

#[derive(Clone, Copy)]
struct Block {
    start: u32,
    unmarked: u32,
    end: u32,
}

impl Partition {
    /// States with equal keys share a block.
    pub fn by_key<K: Ord>(count: usize, key: impl Fn(State) -> K) -> Partition {
        let mut states: Vec<State> = (0..count).map(State::new).collect();
        states.sort_by_key(|&state| key(state));
        let mut places = vec![Place { block: 0, position: 0 }; count];
        let mut blocks = Vec::new();
        let mut end = 0;
        for members in states.chunk_by(|&a, &b| key(a) == key(b)) {
            let start = end;
            for &state in members {
                places[state] = Place { block: blocks.len() as u32, position: end };
                end += 1;
            }
            blocks.push(Block { start, unmarked: start, end });
        }
        Partition { states, places, blocks, touched: Vec::new() }
    }

    pub fn len(&self) -> usize {
        self.blocks.len()
    }

    pub fn block_of(&self, state: State) -> usize {
        self.places[state].block as usize
    }

    pub fn members(&self, block: usize) -> impl Iterator<Item = State> {
        let Block { start, end, .. } = self.blocks[block];
        self.states[start as usize..end as usize].iter().copied()
    }

    /// Parts `states`, which are all different, from the rest of their blocks. The smaller part
    /// of a block becomes a new block at the end, and the larger keeps the number.
    pub fn split(&mut self, states: &[State]) {
        states.iter().for_each(|&state| self.mark(state));
        while let Some(number) = self.touched.pop() {
            let block = &mut self.blocks[number as usize];
            let Block { start, unmarked: middle, end } = *block;
            let (smaller, larger) = if middle - start <= end - middle {
                (start..middle, middle..end)
            } else {
                (middle..end, start..middle)
            };
            *block = Block { start: larger.start, unmarked: larger.start, end: larger.end };
            if !smaller.is_empty() {
                for &state in &self.states[smaller.start as usize..smaller.end as usize] {
                    self.places[state].block = self.blocks.len() as u32;
                }
                let std::ops::Range { start, end } = smaller;
                self.blocks.push(Block { start, unmarked: start, end });
            }
        }
    }

    fn mark(&mut self, state: State) {
        let Place { block: number, position } = self.places[state];
        let block = &mut self.blocks[number as usize];
        if block.end - block.start == 1 {
            return;
        }
        if block.unmarked == block.start {
            self.touched.push(number);
        }
        let displaced = self.states[block.unmarked as usize];
        self.states.swap(position as usize, block.unmarked as usize);
        self.places[displaced].position = position;
        self.places[state].position = block.unmarked;
        block.unmarked += 1;
    }
}
