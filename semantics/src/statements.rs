//! Reads the derivation from the leaves up, and finds the lexemes of each symbol of a statement.

use langc_lexer::Position;
use langc_parser::Reduction;
use langc_parser::grammar::{Nonterminal, RuleId, Symbol};

use crate::fault::SemanticFault;
use crate::meaning::{Action, Alternative, Operand, Reading};
use crate::program::{Program, Stretch};

/// A node of the parse tree.
pub(crate) struct Node<'a> {
    program: Program<'a>,
    pub alternative: &'a Alternative,
    pub start: Position,
    children: &'a [Finished],
    /// The nodes to its left whose parents are not finished, on top of one that stands for none.
    before: &'a [Finished],
}

#[derive(Clone, Copy)]
struct Finished {
    end: Position,
    /// How many lexemes it has, together with the nodes under it on the stack.
    lexemes: u32,
    alternative: RuleId,
}

impl Program<'_> {
    /// Visits each node after its children.
    pub(crate) fn for_each_node(self, mut visit: impl FnMut(&Node)) {
        self.walk(self.lexemes.end() + 1, |_, _| true, &mut visit)
    }

    /// Only the nodes that have actions, and that end in a stretch.
    pub(crate) fn for_each_statement(self, within: Stretch, mut visit: impl FnMut(&Node)) {
        self.walk(within.end, |it, end| !it.readings.is_empty() & (end >= within.start), &mut visit)
    }

    /// A node that is not wanted only writes to the stack, so passing over it is quick.
    #[inline(never)]
    fn walk(
        self,
        limit: Position,
        is_wanted: impl Fn(&Alternative, Position) -> bool,
        visit: &mut dyn FnMut(&Node),
    ) {
        let Some(first) = self.derivation.reductions().next() else { return };
        let mut stack =
            vec![Finished { end: Position::START, lexemes: 0, alternative: first.rule }];
        let alternatives = &self.meaning.alternatives[..];
        let mut height = 1;
        let mut lexemes = 0;
        for Reduction { rule, end } in self.derivation.reductions().take_while(|it| it.end < limit)
        {
            let alternative = &alternatives[rule.index()];
            let first = height - alternative.children;
            lexemes += alternative.terminals;
            if is_wanted(alternative, end) {
                let (before, children) = stack[..height].split_at(first);
                let start = end - (lexemes - before[first - 1].lexemes) as usize;
                visit(&Node { program: self, alternative, start, children, before });
            }
            let finished = Finished { end, lexemes, alternative: rule };
            match stack.get_mut(first) {
                Some(place) => *place = finished,
                None => stack.push(finished),
            }
            height = first + 1;
        }
    }
}

impl<'a> Node<'a> {
    /// There is none if its terminals have none of the texts that the semantics file names.
    #[inline]
    pub fn reading(&self) -> Option<&'a Reading> {
        let text = |index| self.program.lexemes.text(self.edge(index));
        let fits = |(index, wanted): &(usize, String)| text(*index) == wanted;
        self.alternative.readings.iter().find(|reading| reading.spellings.iter().all(fits))
    }

    /// The fault of a node that has no reading.
    pub fn wrong_spelling(&self) -> SemanticFault {
        let wanted = self.alternative.readings.iter().flat_map(|reading| &reading.spellings);
        let is_unmet = |&index: &usize| {
            let text = self.program.lexemes.text(self.edge(index));
            !wanted.clone().any(|(at, spelling)| *at == index && spelling == text)
        };
        let mut indexes = wanted.clone().map(|&(index, _)| index);
        let index = indexes.clone().find(is_unmet).or(indexes.next_back()).unwrap_or(0);
        let mut expected =
            Vec::from_iter(wanted.filter(|(at, _)| *at == index).map(|(_, text)| text.clone()));
        expected.dedup();
        SemanticFault::WrongSpelling { position: self.edge(index), expected }
    }

    /// The lexeme that a message about a whole action points to, such as the word `return`.
    #[inline]
    pub fn main_lexeme(&self, action: &Action) -> Position {
        self.edge(action.at)
    }

    /// Where the symbol of this index starts.
    #[inline]
    pub fn edge(&self, index: usize) -> Position {
        let (children, terminals) = self.alternative.edges[index];
        self.children[..children].last().map_or(self.start, |child| child.end) + terminals
    }

    #[inline]
    pub fn symbols(&self, first: usize, last: usize) -> Stretch {
        self.edge(first)..self.edge(last + 1)
    }

    /// Just past its last lexeme.
    pub fn end(&self) -> Position {
        self.edge(self.alternative.edges.len() - 1)
    }

    /// The symbol at this index, if it is a nonterminal, and its place among the children.
    pub fn child(&self, index: usize) -> Option<(Nonterminal, usize)> {
        let (place, _) = self.alternative.edges[index];
        let child =
            self.children.get(place).filter(|_| self.alternative.edges[index + 1].0 > place)?;
        Some((self.program.meaning.alternatives[child.alternative.index()].left, place))
    }

    /// The alternative of the child at this place.
    pub fn alternative_of(&self, place: usize) -> &'a Alternative {
        &self.program.meaning.alternatives[self.children[place].alternative.index()]
    }

    /// How many symbols its alternative has.
    pub fn symbol_count(&self) -> usize {
        self.alternative.children + self.alternative.terminals as usize
    }

    /// The lexemes of an operand, if it has any.
    #[inline(always)]
    pub fn stretch(&self, operand: &Operand) -> Option<Stretch> {
        match *operand {
            Operand::Symbols { first, last } => Some(self.symbols(first, last)),
            Operand::Outer { skip, first, last } => {
                let mut found = self.outer(last, self.start)?;
                for _ in 0..skip {
                    found = self.outer(last, found.start)?;
                }
                if let Some(first) = first {
                    found.start = self.outer(first, found.start)?.start;
                }
                Some(found)
            }
            _ => None,
        }
    }

    /// The first name of an operand.
    #[inline]
    pub fn name(&self, operand: &Operand) -> Option<Position> {
        self.program.names_in(self.stretch(operand)?).next()
    }

    /// The run of terminals in which the symbols from `first` to `last` stand.
    pub fn terminals_round(&self, first: usize, last: usize) -> Stretch {
        let edges = &self.alternative.edges;
        let trailing = edges[last + 1..].iter().take_while(|edge| edge.0 == edges[last + 1].0);
        self.edge(first) - edges[first].1..self.edge(last + trailing.count())
    }

    /// The nearest such symbol to the left that ends by `gap_end`.
    #[inline(never)]
    fn outer(&self, symbol: Symbol, mut gap_end: Position) -> Option<Stretch> {
        let count = self.before.partition_point(|sibling| sibling.end <= gap_end);
        for (index, sibling) in self.before[..count].iter().enumerate().rev() {
            if let Symbol::Terminal(terminal) = symbol {
                let code = self.program.meaning.codes[terminal.index()];
                let mut gap = sibling.end.up_to(gap_end);
                if let Some(at) = gap.rfind(|&at| Some(self.program.lexemes.code(at)) == code) {
                    return Some(at..at + 1);
                }
            }
            let below = self.before[index.checked_sub(1)?];
            gap_end = sibling.end - (sibling.lexemes - below.lexemes) as usize;
            if symbol == self.program.meaning.alternatives[sibling.alternative.index()].left.into()
            {
                return Some(gap_end..sibling.end);
            }
        }
        None
    }
}
