//! Builds the table from a grammar.

use fixedbitset::FixedBitSet;
use foldhash::HashMap;

use super::greedy::Greedy;
use super::{Action, State, Table};
use crate::earley::{Slot, Slots};
use crate::grammar::{Grammar, Graph, Nonterminal, Rule, RuleId, Sets, Symbol};

const MAX_CELLS: usize = 1 << 22;

/// The rules that the table treats differently.
#[derive(Clone, Copy, PartialEq)]
enum Shape {
    Plain,
    /// `A -> Aα`
    LeftRecursive,
    /// `A -> AvA`
    Binary,
}

impl Table {
    /// Gives no table for a grammar that is too large, or that loops cannot express.
    pub fn build(grammar: &Grammar, sets: &Sets, slots: &Slots) -> Option<Table> {
        let rules: Vec<_> = grammar.rules().filter(|(_, rule)| sets.is_productive(rule)).collect();
        let width = grammar.terminals().len() + 2;
        let symbols: usize = rules.iter().map(|(_, rule)| rule.right.len()).sum();
        let most_states = symbols + 2 * grammar.nonterminals().len() + 2;
        let is_empty = sets.shortest(grammar.start()).is_none();
        if is_empty || most_states * width > MAX_CELLS || !loops_suffice(grammar, sets, &rules) {
            return None;
        }

        let mut builder = Builder::new(grammar, sets, width);
        let paths: Vec<_> = rules.iter().map(|(_, rule)| builder.add_to_trie(rule)).collect();
        builder.table.slots.resize(builder.table.cells.len() / width, Vec::new());
        builder.table.states.resize(slots.len(), None);
        builder.table.states[Slots::START as usize + 1] = Some(builder.table.finish);
        for (&(id, rule), path) in rules.iter().zip(&paths) {
            builder.fill_rule(id, rule, path);
            builder.note_slots(rule, slots.first(id)?, path);
        }
        builder.fill_loop_exits(&rules);
        Some(builder.table)
    }
}

fn shape(rule: &Rule) -> Shape {
    match rule.right[..] {
        _ if rule.is_binary() => Shape::Binary,
        [first, ..] if first == rule.left.into() => Shape::LeftRecursive,
        _ => Shape::Plain,
    }
}

/// All left recursion must be direct, and read a lexeme on each round. A chain of binary
/// operators must also have no other left recursion mixed into it.
fn loops_suffice(grammar: &Grammar, sets: &Sets, rules: &[(RuleId, &Rule)]) -> bool {
    let count = grammar.nonterminals().len();
    let mut loop_shapes = vec![None; count];
    let mut left_corners = Graph::new(count);
    for (_, rule) in rules {
        let shape = shape(rule);
        let is_loop = shape != Shape::Plain;
        if is_loop {
            let mixed = *loop_shapes[rule.left.index()].get_or_insert(shape) != shape;
            if mixed || sets.first_of(&rule.right[1..]).1 {
                return false;
            }
        }
        for (index, &symbol) in rule.right.iter().enumerate() {
            let Symbol::Nonterminal(corner) = symbol else { break };
            if index > 0 || !is_loop {
                left_corners.add(rule.left.index(), corner.index());
            }
            if !sets.nullable(corner) {
                break;
            }
        }
    }
    left_corners.cycles().is_empty()
}

struct Builder<'a> {
    grammar: &'a Grammar,
    sets: &'a Sets,
    width: usize,
    table: Table,
    greedy: Greedy<'a>,
    children: HashMap<(State, Symbol), State>,
    has_children: FixedBitSet,
}

impl<'a> Builder<'a> {
    /// Row `n` is the entry of nonterminal `n`, and the two rows after those are `finish` and
    /// `leave`.
    fn new(grammar: &'a Grammar, sets: &'a Sets, width: usize) -> Self {
        let count = grammar.nonterminals().len();
        let finish = count * width;
        let mut cells = vec![Action::Error; finish + width];
        cells[finish + grammar.terminals().len()] = Action::Accept;
        cells.resize(finish + 2 * width, Action::Return);
        Builder {
            grammar,
            sets,
            width,
            table: Table {
                cells,
                width,
                conflicts: Vec::new(),
                start: 0,
                finish: finish as State,
                leave: (finish + width) as State,
                loops: vec![None; count],
                slots: Vec::new(),
                states: Vec::new(),
            },
            greedy: Greedy::new(grammar, sets),
            children: HashMap::default(),
            has_children: FixedBitSet::new(),
        }
    }

    /// Returns the states that the rule passes through, from its trie's root on.
    fn add_to_trie(&mut self, rule: &Rule) -> Vec<State> {
        let (mut state, symbols) = match shape(rule) {
            Shape::Plain => (self.entry(rule.left), &rule.right[..]),
            Shape::LeftRecursive => (self.loop_of(rule.left), &rule.right[1..]),
            Shape::Binary => (self.loop_of(rule.left), &[][..]),
        };
        let mut path = vec![state];
        for &symbol in symbols {
            self.has_children.grow_and_insert(state as usize / self.width);
            let known = self.children.get(&(state, symbol)).copied();
            let child = known.unwrap_or_else(|| self.new_state());
            self.children.insert((state, symbol), child);
            state = child;
            path.push(state);
        }
        path
    }

    fn note_slots(&mut self, rule: &Rule, first: Slot, path: &[State]) {
        let looped = Slot::from(shape(rule) != Shape::Plain);
        for (slot, &state) in (first + looped..).zip(path) {
            self.table.slots[state as usize / self.width].push(slot);
            self.table.states[slot as usize] = Some(state);
        }
        if shape(rule) == Shape::Binary {
            self.table.states[first as usize + 2] = Some(self.entry(rule.left));
        }
    }

    fn fill_rule(&mut self, id: RuleId, rule: &Rule, path: &[State]) {
        if shape(rule) == Shape::Binary {
            let action = Action::Operator { entry: self.entry(rule.left), rule: id };
            return self.fill(path[0], &self.expected(&rule.right[1..], rule.left), action);
        }
        let looping = self.table.loops[rule.left.index()];
        let symbols = &rule.right[rule.right.len() + 1 - path.len()..];
        for (index, &symbol) in symbols.iter().enumerate() {
            let (state, next) = (path[index], path[index + 1]);
            let is_tail =
                looping.is_none() && !self.has_children.contains(next as usize / self.width);
            let action = match symbol {
                Symbol::Terminal(terminal) => {
                    self.add(state as usize + terminal.index(), Action::Match { next });
                    continue;
                }
                Symbol::Nonterminal(callee) if is_tail => {
                    Action::TailCall { entry: self.entry(callee), rule: id }
                }
                Symbol::Nonterminal(callee) => Action::Call { entry: self.entry(callee), next },
            };
            self.fill(state, &self.expected(&symbols[index..], rule.left), action);
        }
        let action = match looping {
            Some(next) => Action::Reduce { rule: id, next },
            None => Action::ReduceAndReturn { rule: id },
        };
        self.fill(path[symbols.len()], &self.greedy.follow(rule), action);
    }

    /// A loop ends on what follows its nonterminal anywhere but in the loop itself.
    fn fill_loop_exits(&mut self, rules: &[(RuleId, &Rule)]) {
        if let Some(state) = self.table.loops[self.grammar.start().index()] {
            self.add(state as usize + self.grammar.terminals().len(), Action::Return);
        }
        for (_, rule) in rules.iter().filter(|(_, rule)| shape(rule) != Shape::Binary) {
            let skipped = usize::from(shape(rule) == Shape::LeftRecursive);
            for (index, symbol) in rule.right.iter().enumerate().skip(skipped) {
                if let Symbol::Nonterminal(used) = symbol
                    && let Some(state) = self.table.loops[used.index()]
                {
                    let after = self.expected(&rule.right[index + 1..], rule.left);
                    self.fill(state, &after, Action::Return);
                }
            }
        }
    }

    /// The lexemes that can come next when `rest` is what is left of a rule of `left`.
    fn expected(&self, rest: &[Symbol], left: Nonterminal) -> FixedBitSet {
        let (mut first, nullable) = self.sets.first_of(rest);
        if nullable {
            first.union_with(self.sets.follow(left));
        }
        first
    }

    fn fill(&mut self, state: State, columns: &FixedBitSet, action: Action) {
        columns.ones().for_each(|column| self.add(state as usize + column, action));
    }

    fn add(&mut self, cell: usize, action: Action) {
        let Table { cells, conflicts, .. } = &mut self.table;
        match cells[cell] {
            Action::Error => cells[cell] = action,
            Action::Conflict { index } if conflicts[index as usize].contains(&action) => {}
            Action::Conflict { index } => conflicts[index as usize].push(action),
            present if present == action => {}
            present => {
                cells[cell] = Action::Conflict { index: conflicts.len() as u32 };
                conflicts.push(vec![present, action]);
            }
        }
    }

    fn entry(&self, nonterminal: Nonterminal) -> State {
        (nonterminal.index() * self.width) as State
    }

    fn loop_of(&mut self, nonterminal: Nonterminal) -> State {
        let state = self.table.loops[nonterminal.index()].unwrap_or_else(|| self.new_state());
        *self.table.loops[nonterminal.index()].insert(state)
    }

    fn new_state(&mut self) -> State {
        let row = self.table.cells.len();
        self.table.cells.resize(row + self.width, Action::Error);
        row as State
    }
}
