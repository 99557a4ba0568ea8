//! A place in a source text.

use std::fmt;

/// A count of bytes from the start of a text, which is under 4 GiB.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Offset(u32);

impl Offset {
    /// The place after this many bytes.
    #[inline]
    pub const fn new(index: usize) -> Offset {
        debug_assert!(index <= u32::MAX as usize);
        Offset(index as u32)
    }

    /// The index of the byte that stands here.
    #[inline]
    pub const fn index(self) -> usize {
        self.0 as usize
    }
}

impl fmt::Display for Offset {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(formatter)
    }
}
