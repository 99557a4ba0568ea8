//! Turns marks into the bits of a word, so that a loop visits only the marked places.

use wide::u8x16;

/// The marks that make one word.
pub(crate) const GROUP: usize = 64;

#[inline]
pub(crate) fn top_bits(marks: &[u8; GROUP]) -> u64 {
    gather(marks, |sixteen| sixteen)
}

#[inline]
pub(crate) fn bits_where(marks: &[u8; GROUP], wanted: u8) -> u64 {
    gather(marks, |sixteen| sixteen.cmp_eq(u8x16::splat(wanted)))
}

#[inline]
fn gather(marks: &[u8; GROUP], test: impl Fn(u8x16) -> u8x16) -> u64 {
    let tops = marks.as_chunks().0.iter().map(|&sixteen| test(u8x16::new(sixteen)).move_mask());
    tops.rev().fold(0, |bits, tops| bits << 16 | u64::from(tops as u16))
}
