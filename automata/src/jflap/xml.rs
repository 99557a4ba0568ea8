//! The little that is needed of XML.

use roxmltree::{Document, Error, Node};

use super::depth::check_xml_depth;

/// The document, or the offset of its first fault.
pub(super) fn parse(xml: &str) -> Result<Document<'_>, usize> {
    check_xml_depth(xml).map_err(|tag| tag.start)?;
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
