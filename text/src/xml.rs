//! The little that the readers of JFLAP's files need of XML.

use roxmltree::{Error, Node};

use crate::span::Span;

/// JFLAP's files are five elements deep.
const MAX_DEPTH: usize = 32;

/// Refuses XML that is nested far deeper than JFLAP's files are, before a parser that recurses
/// overflows the stack on it. The error is the first tag that lies too deep.
pub fn check_depth(xml: &str) -> Result<(), Span> {
    let mut depth = 0_usize;
    let mut offset = 0;
    while let Some(found) = xml[offset..].find('<') {
        let start = offset + found;
        let tag = &xml[offset + found..];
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
            return Err(start..offset);
        }
    }
    Ok(())
}

/// Where the parser stopped, in bytes. The parser itself gives a line and a column.
pub fn offset_of(error: &Error, xml: &str) -> usize {
    let place = error.pos();
    let lines_before = xml.split_inclusive('\n').take(place.row as usize - 1);
    let line_start: usize = lines_before.map(str::len).sum();
    match xml[line_start..].char_indices().nth(place.col as usize - 1) {
        Some((in_line, _)) => line_start + in_line,
        None => xml.len(),
    }
}

/// The first element of this name inside another.
pub fn child<'d, 'a>(parent: Node<'d, 'a>, name: &str) -> Option<Node<'d, 'a>> {
    parent.children().find(|node| node.has_tag_name(name))
}

/// The text inside an element.
pub fn content<'d>(element: Node<'d, 'd>) -> &'d str {
    element.children().find(Node::is_text).and_then(|node| node.text()).unwrap_or_default()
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
