//! Grammars that JFLAP saved.

use langc_text::Span;
use langc_text::spelling::is_pasted_space;
use langc_text::xml::{self, child};
use roxmltree::{Document, Node};

use crate::grammar::Notation;
use crate::grammar::read::{Doubt, GrammarError, GrammarFault, GrammarFile, Length, Name, Sheet};

/// A grammar in BNF starts with `<` too.
pub(super) fn is_xml(text: &str) -> bool {
    let text = text.trim_start_matches(is_pasted_space);
    let after_root = text.strip_prefix("<structure>").map(str::trim_start);
    text.starts_with("<?xml")
        || text.starts_with("<!")
        || text.starts_with("<structure type=")
        || after_root.is_some_and(|rest| rest.starts_with(['<', '&']))
}

pub(super) fn read(text: &str) -> Result<GrammarFile, Vec<GrammarError>> {
    let reader =
        JflapReader { text, start: text.len() - text.trim_start_matches(is_pasted_space).len() };
    let document = reader.parse().map_err(|error| vec![error])?;
    let root = document.root_element();
    reader.check_type(root).map_err(|error| vec![error])?;

    let mut sheet = Sheet::new(Notation::Letters);
    (sheet.is_declared, sheet.has_any_capitals) = (true, true);
    let (mut errors, mut length) = (Vec::new(), Length::default());
    for production in root.children().filter(|node| node.has_tag_name("production")) {
        let left = reader.symbols(child(production, "left"), &mut length)?;
        let right = reader.symbols(child(production, "right"), &mut length)?;
        let whole = reader.span(production);
        let bar = right.iter().find(|name| name.text == "|");
        sheet.warnings.extend(bar.map(|bar| Doubt::JflapBar.at(bar.span.clone())));
        match &left[..] {
            // JFLAP saves the blank rows of its table too.
            [] if right.is_empty() => {}
            [] => errors.push(GrammarFault::NoLeftSide.at(whole)),
            [left] => {
                let span = child(production, "right").map_or(whole, |right| reader.span(right));
                sheet.add(left, right, span);
            }
            [first, .., last] => {
                errors.push(GrammarFault::NotContextFree.at(first.span.start..last.span.end))
            }
        }
    }
    if errors.is_empty() { sheet.finish() } else { Err(errors) }
}

struct JflapReader<'a> {
    text: &'a str,
    /// Where the XML starts: it allows no blank lines before its declaration.
    start: usize,
}

impl<'a> JflapReader<'a> {
    fn parse(&self) -> Result<Document<'a>, GrammarError> {
        xml::check_depth(self.text).map_err(|tag| GrammarFault::DeepXml.at(tag))?;
        let xml = self.text[self.start..].trim_end_matches(is_pasted_space);
        Document::parse(xml).map_err(|error| {
            let at = self.start + xml::offset_of(&error, xml);
            GrammarFault::BadXml { cause: error.to_string() }.at(at..at)
        })
    }

    fn check_type(&self, root: Node) -> Result<(), GrammarError> {
        let kind = child(root, "type").filter(|_| root.has_tag_name("structure"));
        let kind = kind.ok_or(GrammarFault::NotJflap.at(self.span(root)))?;
        match kind.text().unwrap_or_default().trim() {
            "grammar" => Ok(()),
            found => Err(GrammarFault::JflapType { found: found.into() }.at(self.span(kind))),
        }
    }

    fn symbols<'d>(
        &self,
        side: Option<Node<'d, 'a>>,
        length: &mut Length,
    ) -> Result<Vec<Name<'d>>, Vec<GrammarError>> {
        let mut names = Vec::new();
        for node in side.iter().flat_map(Node::children).filter(Node::is_text) {
            let (text, whole) = (node.text().unwrap_or_default(), self.span(node));
            // After an entity such as `&lt;`, offsets in the text are no longer those in the file.
            let is_verbatim = self.text[whole.clone()] == *text;
            for (at, letter) in text.char_indices().filter(|&(_, letter)| !is_pasted_space(letter))
            {
                let end = at + letter.len_utf8();
                let span =
                    if is_verbatim { whole.start + at..whole.start + end } else { whole.clone() };
                length.count(&span)?;
                names.push(Name { text: &text[at..end], span, quoted: false });
            }
        }
        Ok(names)
    }

    fn span(&self, node: Node) -> Span {
        self.start + node.range().start..self.start + node.range().end
    }
}
