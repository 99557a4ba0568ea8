//! The lexeme table, as narrow parallel arrays.

use std::ops::Range;

use langc_automata::Position;
use langc_text::Offset;

/// The stored length of a lexeme that is this long or longer.
pub(crate) const LONG: u8 = u8::MAX;

#[derive(Debug, PartialEq, Eq)]
pub struct LexemeTable<'a> {
    pub(crate) source: &'a str,
    pub(crate) names: &'a [String],
    /// Each name's only byte, or 0.
    letters: Vec<u8>,
    /// Indexes into `names`. The index past them marks a bad phrase.
    pub(crate) codes: Vec<u16>,
    pub(crate) starts: Vec<u32>,
    pub(crate) lengths: Vec<u8>,
    /// The start and the end of each long lexeme, in order.
    pub(crate) long: Vec<(u32, u32)>,
}

impl<'a> LexemeTable<'a> {
    pub(crate) fn new(source: &'a str, names: &'a [String], likely: usize) -> Self {
        let letter = |name: &String| if let &[letter] = name.as_bytes() { letter } else { 0 };
        LexemeTable {
            source,
            names,
            letters: names.iter().map(letter).chain([0]).collect(),
            codes: Vec::with_capacity(likely),
            starts: Vec::with_capacity(likely),
            lengths: Vec::with_capacity(likely),
            long: Vec::new(),
        }
    }

    /// A table of lexemes that were not scanned, each given by its index in `names`.
    pub fn of_rows(
        source: &'a str,
        names: &'a [String],
        rows: impl IntoIterator<Item = (u16, Range<usize>)>,
    ) -> Self {
        let mut table = LexemeTable::new(source, names, 0);
        rows.into_iter().for_each(|(code, span)| table.push(code, span));
        table
    }

    pub fn len(&self) -> usize {
        self.codes.len()
    }

    pub fn is_empty(&self) -> bool {
        self.codes.is_empty()
    }

    /// The position just past the last lexeme.
    #[inline]
    pub fn end(&self) -> Position {
        Position::new(self.len())
    }

    /// The position of each lexeme, in order.
    pub fn positions(
        &self,
    ) -> impl DoubleEndedIterator<Item = Position> + ExactSizeIterator + Clone + use<> {
        Position::START.up_to(self.end())
    }

    /// The tape, as indexes into [`LexemeTable::names`].
    pub fn codes(&self) -> &[u16] {
        &self.codes
    }

    pub fn names(&self) -> &'a [String] {
        self.names
    }

    /// The index of the lexeme's name. Off the tape's end it is that of a bad phrase.
    #[inline]
    pub fn code(&self, position: Position) -> u16 {
        self.code_before(position, 0)
    }

    #[inline]
    pub fn code_before(&self, position: Position, distance: usize) -> u16 {
        let code = self.codes.get(position.index().wrapping_sub(distance));
        code.copied().unwrap_or(self.bad_phrase_code())
    }

    /// The lexeme at a position, such as `i`. A bad phrase has the empty name.
    pub fn name(&self, position: Position) -> &'a str {
        self.names.get(self.codes[position] as usize).map_or("", String::as_str)
    }

    /// The lexeme's name as one byte. It is 0 for a longer name, and off either end of the tape.
    #[inline]
    pub fn letter(&self, position: Position) -> u8 {
        self.letter_at(position.index())
    }

    /// The letter `distance` lexemes before a position.
    #[inline]
    pub fn letter_before(&self, position: Position, distance: usize) -> u8 {
        self.letter_at(position.index().wrapping_sub(distance))
    }

    /// Where the lexeme begins in the source.
    #[inline]
    pub fn start(&self, position: Position) -> Offset {
        Offset::new(self.starts[position] as usize)
    }

    /// The first lexeme that begins at an offset or after it.
    pub fn position_at(&self, offset: Offset) -> Position {
        Position::new(self.starts.partition_point(|&start| (start as usize) < offset.index()))
    }

    #[inline]
    pub fn span(&self, position: Position) -> Range<usize> {
        let start = self.starts[position];
        match self.lengths[position] {
            LONG => start as usize..self.end_of_long(start),
            length => start as usize..start as usize + length as usize,
        }
    }

    #[inline]
    pub fn text(&self, position: Position) -> &'a str {
        &self.source[self.span(position)]
    }

    /// The same as [`LexemeTable::text`], without the cost of checking character boundaries.
    #[inline]
    pub fn bytes(&self, position: Position) -> &'a [u8] {
        &self.source.as_bytes()[self.span(position)]
    }

    pub fn starts_line(&self, position: Position) -> bool {
        position == Position::START
            || position < self.end() && {
                let gap = self.span(position - 1).end..self.span(position).start;
                self.source[gap].contains(['\n', '\r'])
            }
    }

    #[inline]
    fn letter_at(&self, index: usize) -> u8 {
        self.codes.get(index).map_or(0, |&code| self.letters[code as usize])
    }

    #[cold]
    fn end_of_long(&self, start: u32) -> usize {
        self.long[self.long.partition_point(|&(other, _)| other < start)].1 as usize
    }

    pub(crate) fn bad_phrase_code(&self) -> u16 {
        self.names.len() as u16
    }

    pub(crate) fn push(&mut self, code: u16, span: Range<usize>) {
        if span.len() >= LONG as usize {
            self.long.push((span.start as u32, span.end as u32));
        }
        self.codes.push(code);
        self.starts.push(span.start as u32);
        self.lengths.push(span.len().min(LONG as usize) as u8);
    }

    /// Makes a lexeme begin one byte earlier.
    pub(crate) fn widen(&mut self, position: Position) {
        self.starts[position] -= 1;
        self.lengths[position] = self.lengths[position].saturating_add(1);
    }

    /// Takes out the rows at rising positions.
    pub(crate) fn remove(&mut self, positions: &[Position]) {
        fn close_gaps<T: Copy>(column: &mut Vec<T>, positions: &[Position]) {
            for (removed, position) in positions.iter().enumerate() {
                let next = positions.get(removed + 1).map_or(column.len(), |next| next.index());
                column.copy_within(position.index() + 1..next, position.index() - removed);
            }
            column.truncate(column.len() - positions.len());
        }
        close_gaps(&mut self.codes, positions);
        close_gaps(&mut self.starts, positions);
        close_gaps(&mut self.lengths, positions);
    }

    pub(crate) fn truncate(&mut self, length: usize) {
        self.codes.truncate(length);
        self.starts.truncate(length);
        self.lengths.truncate(length);
    }
}
