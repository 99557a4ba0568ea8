//! Gives equal literals one entry.

use foldhash::HashMap;
use langc_automata::Position;

use super::{EntryId, IdentifierTable, Kind};
use crate::fault::{Faults, Problem};
use crate::lexemes::LexemeTable;
use crate::value::{Type, clamp, cut_string, read_integer, unquote};

#[derive(Default)]
pub(super) struct Literals<'a> {
    integers: HashMap<i32, EntryId>,
    strings: HashMap<&'a str, EntryId>,
}

impl<'a> Literals<'a> {
    #[inline]
    pub fn link(
        &mut self,
        position: Position,
        lexemes: &LexemeTable<'a>,
        table: &mut IdentifierTable,
        faults: &mut Faults,
    ) {
        let text = lexemes.text(position);
        let kind = Kind::Literal { number: self.count() as u32 + 1 };
        let mut add = |value_type| table.add(kind, Some(value_type), position);
        let entry = if let Some(written) = unquote(text) {
            let string = cut_string(written);
            if string.len() < written.len() {
                faults.warning(Problem::StringTruncated, lexemes.span(position));
            }
            *self.strings.entry(string).or_insert_with(|| add(Type::String))
        } else {
            let written = match lexemes.packed(position) {
                Some(digits) if !text.starts_with('-') => read_packed_digits(digits, text.len()),
                _ => read_integer(text.as_bytes()),
            };
            if i32::try_from(written).is_err() {
                faults.warning(Problem::IntegerClamped, lexemes.span(position));
            }
            *self.integers.entry(clamp(written)).or_insert_with(|| add(Type::Integer))
        };
        table.set_link(position, entry);
    }

    pub fn count(&self) -> usize {
        self.integers.len() + self.strings.len()
    }
}

/// Joins neighbouring digits, then pairs, then fours. A loop over the digits would end at a
/// different point each time, and the processor would guess wrong.
#[inline]
fn read_packed_digits(packed: u64, length: usize) -> i64 {
    let digits = (packed << (64 - 8 * length)) & 0x0F0F_0F0F_0F0F_0F0F;
    let pairs = (digits * 10 + (digits >> 8)) & 0x00FF_00FF_00FF_00FF;
    let fours = (pairs * 100 + (pairs >> 16)) & 0x0000_FFFF_0000_FFFF;
    ((fours * 10_000 + (fours >> 32)) & 0xFFFF_FFFF) as i64
}
