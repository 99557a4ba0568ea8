//! Text back to bytes, in the encoding that its file had.

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};

use super::Source;

/// What a file has besides its text.
pub(crate) struct Layout {
    encoding: &'static Encoding,
    /// The byte-order mark, or nothing.
    mark: &'static str,
    /// A final Ctrl-Z with the spaces after it, or nothing.
    tail: String,
}

impl Layout {
    /// There is none unless it gives the very same bytes back.
    pub fn of(bytes: &[u8], source: &Source) -> Option<Layout> {
        let encoding = source.decoded?.encoding;
        let mark = if Encoding::for_bom(bytes).is_some() { "\u{FEFF}" } else { "" };
        let mut layout = Layout { encoding, mark, tail: String::new() };
        let rest = bytes.strip_prefix(layout.file(source.text())?.as_slice())?;
        layout.tail = encoding.decode_without_bom_handling(rest).0.into();
        (layout.encode(&layout.tail)? == rest).then_some(layout)
    }

    /// The bytes of the file with a new text. There are none if the encoding cannot hold it.
    pub fn file(&self, text: &str) -> Option<Vec<u8>> {
        self.encode(&self.whole(text))
    }

    pub fn whole(&self, text: &str) -> String {
        [self.mark, text, &self.tail].concat()
    }

    pub fn encode(&self, text: &str) -> Option<Vec<u8>> {
        // The crate reads UTF-16, but does not write it.
        if self.is_utf16() {
            let to_bytes =
                if self.encoding == UTF_16LE { u16::to_le_bytes } else { u16::to_be_bytes };
            return Some(text.encode_utf16().flat_map(to_bytes).collect());
        }
        let (bytes, _, has_losses) = self.encoding.encode(text);
        (!has_losses).then(|| bytes.into())
    }

    pub fn is_utf16(&self) -> bool {
        self.encoding == UTF_16LE || self.encoding == UTF_16BE
    }
}
