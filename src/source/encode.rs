//! Text back to bytes, in the encoding that its file had.

use encoding_rs::{Encoding, IBM866, KOI8_R, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1251};

/// The bytes of a file once its text `old` has become `new`. The byte-order mark and whatever
/// follows the text stay as they are. There are none if the encoding cannot hold the new text.
pub(crate) fn rewrite(
    bytes: &[u8],
    asked: Option<&'static Encoding>,
    old: &str,
    new: &str,
) -> Option<Vec<u8>> {
    let marked = Encoding::for_bom(bytes);
    let (mark, rest) = bytes.split_at(marked.map_or(0, |(_, length)| length));
    let known = marked.map(|(encoding, _)| encoding).or(asked);
    // The file's encoding is the one that gives its bytes back.
    let (encoding, tail) = known
        .into_iter()
        .chain([UTF_8, WINDOWS_1251, UTF_16LE, UTF_16BE, IBM866, KOI8_R])
        .find_map(|it| Some((it, rest.strip_prefix(&encode(old, it)?[..])?)))?;
    Some([mark, &encode(new, encoding)?, tail].concat())
}

fn encode(text: &str, encoding: &'static Encoding) -> Option<Vec<u8>> {
    // The crate reads UTF-16, but does not write it.
    if encoding == UTF_16LE || encoding == UTF_16BE {
        let to_bytes = if encoding == UTF_16LE { u16::to_le_bytes } else { u16::to_be_bytes };
        return Some(text.encode_utf16().flat_map(to_bytes).collect());
    }
    let (bytes, _, has_losses) = encoding.encode(text);
    (!has_losses).then(|| bytes.into())
}
