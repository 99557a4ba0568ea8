//! Shares a text between the lanes, which scan all that they can, and the longest match. That
//! takes the text's end, and any block in which the DFA has to back up.

use super::byte_table::ByteTable;
use super::lanes;
use crate::lexemes::LexemeTable;
use crate::scan::Scanner;
use crate::scan::longest_match::LongestMatch;

/// A part of a table with this many rows fits the processor's cache.
const ROWS_IN_PART: usize = 20_000;

impl Scanner {
    /// Scans a text, and says how many of the rows the lanes found, which the table never shows.
    pub fn scan_counting_lanes<'a>(&'a self, source: &'a str) -> (LexemeTable<'a>, usize) {
        let mut table = self.empty_table(source);
        let by_lanes = self.fill(&mut table, usize::MAX, |_| {});
        (table, by_lanes)
    }

    /// Gives the table in parts, for another thread to join.
    pub fn scan_in_parts<'a>(&'a self, source: &'a str, mut give: impl FnMut(LexemeTable<'a>)) {
        let room = ROWS_IN_PART + lanes::BLOCK;
        let empty = || LexemeTable::new(source, self.definition.names(), room);
        let mut part = empty();
        self.fill(&mut part, ROWS_IN_PART, |full| give(std::mem::replace(full, empty())));
        give(part);
    }

    /// Scans into `table`. Each time it has grown to `max_rows`, `take_rows` is called to take
    /// them away. Returns how many rows the lanes found.
    fn fill<'a>(
        &self,
        table: &mut LexemeTable<'a>,
        max_rows: usize,
        mut take_rows: impl FnMut(&mut LexemeTable<'a>),
    ) -> usize {
        let length = table.source.len();
        let mut longest_match = LongestMatch::new(self);
        let mut offset = 0;
        let mut by_lanes = 0;
        if length >= lanes::BLOCK
            && let Some(bytes) = ByteTable::new(self)
        {
            while offset < length {
                let rows_before = table.len();
                let left_over = lanes::scan(&bytes, offset, table, max_rows);
                by_lanes += table.len() - rows_before;
                offset = longest_match.scan(left_over, table);
                if table.len() >= max_rows {
                    take_rows(table);
                }
            }
        }
        longest_match.scan(offset..length, table);
        by_lanes
    }
}
