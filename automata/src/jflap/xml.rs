//! The little that is needed of XML.

use roxmltree::{Document, Error, Node};

/// JFLAP's files are five elements deep, and the XML parser recurses.
const MAX_DEPTH: usize = 24;

/// The document, or the offset of its first fault.
pub(super) fn parse(xml: &str) -> Result<Document<'_>, usize> {
    check_depth(xml)?;
    Document::parse(xml).map_err(|error| match error {
        Error::UnexpectedEndOfStream | Error::UnclosedRootNode => xml.trim_end().len(),
        _ => {
            let (row, column) = (error.pos().row as usize, error.pos().col as usize);
            let line: usize = xml.split_inclusive('\n').take(row - 1).map(str::len).sum();
            xml[line..].char_indices().nth(column - 1).map_or(xml.len(), |(at, _)| line + at)
        }
    })
}

pub(super) fn child<'d>(parent: Node<'d, 'd>, name: &str) -> Option<Node<'d, 'd>> {
    parent.children().find(|node| node.has_tag_name(name))
}

pub(super) fn content<'d>(element: Node<'d, 'd>) -> &'d str {
    element.children().find(Node::is_text).and_then(|node| node.text()).unwrap_or_default()
}

fn check_depth(xml: &str) -> Result<(), usize> {
    let (mut depth, mut offset) = (0_usize, 0);
    while let Some(found) = xml[offset..].find('<') {
        let (start, tag) = (offset + found, &xml[offset + found..]);
        let asides = [("<!--", "-->"), ("<![CDATA[", "]]>"), ("<?", "?>")];
        if let Some((_, closing)) = asides.iter().find(|(opening, _)| tag.starts_with(opening)) {
            offset = tag.find(closing).map_or(xml.len(), |length| start + length);
            continue;
        }
        offset = start + tag_length(tag);
        if tag.starts_with("</") {
            depth = depth.saturating_sub(1);
        } else if !xml[..offset].ends_with("/>") {
            depth += 1;
        }
        if depth > MAX_DEPTH {
            return Err(start);
        }
    }
    Ok(())
}

/// Up to and with the first `>` that is not in quotes.
fn tag_length(tag: &str) -> usize {
    let mut quote = None;
    let end = tag.bytes().position(|byte| {
        match quote {
            None if matches!(byte, b'"' | b'\'') => quote = Some(byte),
            _ => _ = quote.take_if(|quote| *quote == byte),
        }
        byte == b'>' && quote.is_none()
    });
    end.map_or(tag.len(), |end| end + 1)
}
