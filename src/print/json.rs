//! Pieces of JSON, for results too large to be built as a value first.

use std::io::{self, Write};

/// Writes `[…]`, calling `write_item` for each item.
pub(crate) fn array<W: Write, T>(
    out: &mut W,
    items: impl IntoIterator<Item = T>,
    mut write_item: impl FnMut(&mut W, T) -> io::Result<()>,
) -> io::Result<()> {
    out.write_all(b"[")?;
    for (index, item) in items.into_iter().enumerate() {
        if index > 0 {
            out.write_all(b",")?;
        }
        write_item(out, item)?;
    }
    out.write_all(b"]")
}

/// Writes a key with what comes before it, such as `,"text":`, and then a string.
pub(crate) fn string(out: &mut impl Write, key: &str, text: &str) -> io::Result<()> {
    out.write_all(key.as_bytes())?;
    Ok(serde_json::to_writer(out, text)?)
}

pub(crate) fn number(out: &mut impl Write, key: &str, number: Option<usize>) -> io::Result<()> {
    out.write_all(key.as_bytes())?;
    Ok(serde_json::to_writer(out, &number)?)
}
