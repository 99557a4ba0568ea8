//! Reads a JFLAP file.

use langc_text::Span;
use langc_text::xml::{self, child, content};
use roxmltree::{Document, Error, Node};

use super::{Commas, Jflap, JflapDoubt, JflapError, JflapFault, JflapWarning, label};
use crate::alphabet::alphabet_for;
use crate::builder::Builder;
use crate::pattern::is_book_sign;
use crate::{CharSet, IndexMap, Limit, Nfa, Pattern, State, TooLarge};

const MAX_WARNINGS: usize = 20;

impl Jflap {
    /// Reads the text of a `.jff` file. A doubtful label gets one warning, however often it comes.
    pub fn read(
        text: &str,
        commas: Commas,
        limit: Limit,
    ) -> Result<(Jflap, Vec<JflapWarning>), JflapError> {
        let mut reader = JflapReader::new(text, limit);
        let document = reader.document()?;
        let root = document.root_element();
        let found = match reader.kind(root, &["fa", "re"])? {
            "fa" => Jflap::Machine(reader.machine(root, commas)?),
            _ => Jflap::Pattern(reader.pattern(root)?),
        };
        Ok((found, reader.warnings))
    }
}

pub(super) struct JflapReader<'a> {
    xml: &'a str,
    offset: usize,
    limit: Limit,
    warnings: Vec<JflapWarning>,
}

struct Transition {
    from: State,
    reads: Vec<CharSet>,
    to: State,
}

impl<'a> JflapReader<'a> {
    pub(super) fn new(text: &'a str, limit: Limit) -> Self {
        // XML allows nothing before its declaration, but a pasted file often has a blank line.
        let xml = text.trim_start();
        JflapReader { xml, offset: text.len() - xml.len(), limit, warnings: Vec::new() }
    }

    pub(super) fn document(&self) -> Result<Document<'a>, JflapError> {
        let fault_at = |offset| JflapFault::Xml.at(offset..offset).shifted(self.offset);
        xml::check_depth(self.xml).map_err(|tag| fault_at(tag.start))?;
        Document::parse(self.xml).map_err(|error| match error {
            Error::UnexpectedEndOfStream | Error::UnclosedRootNode => {
                fault_at(self.xml.trim_end().len())
            }
            _ => fault_at(xml::offset_of(&error, self.xml)),
        })
    }

    /// The file's type, if it is one of the `wanted`.
    pub(super) fn kind<'d>(
        &self,
        root: Node<'d, 'd>,
        wanted: &[&str],
    ) -> Result<&'d str, JflapError> {
        let kind = child(root, "type");
        // JFLAP 8 has a format of its own, with the type in an attribute.
        let name = kind.map(|kind| content(kind).trim()).or(root.attribute("type"));
        match name.filter(|_| root.has_tag_name("structure")) {
            Some(name) if wanted.contains(&name) => Ok(name),
            Some(other) => {
                Err(JflapFault::OtherType(other.into()).at(self.span(kind.unwrap_or(root))))
            }
            None => Err(JflapFault::NotJflap.at(self.span(root))),
        }
    }

    fn pattern(&mut self, root: Node) -> Result<Pattern, JflapError> {
        let element = self.required(root, "expression")?;
        let (text, whole) = (content(element).trim(), self.span(element));
        // With an entity such as `&lt;` in it, only the whole expression can be pointed at.
        let start = self.xml[whole.start - self.offset..whole.end - self.offset].find(text);
        let place = |span: Span| match start.map(|start| whole.start + start) {
            Some(start) => start + span.start..start + span.end,
            None => whole.clone(),
        };
        if let Some(at) = text.find('|') {
            self.warn(JflapDoubt::Bar, "|", place(at..at + 1));
        }
        let is_foreign = |sign| " ?[^".contains(sign) || is_book_sign(sign) && !"λø".contains(sign);
        if let Some((at, sign)) = text.match_indices(is_foreign).next() {
            self.warn(JflapDoubt::Letter, sign, place(at..at + sign.len()));
        }
        let pattern = Pattern::parse_jflap(text, self.limit);
        pattern.map_err(|error| JflapFault::Pattern(error.fault).at(place(error.span)))
    }

    /// Version 4 has neither the `<automaton>` around the states nor names for them.
    fn machine(&mut self, root: Node, commas: Commas) -> Result<Nfa, JflapError> {
        let parent = child(root, "automaton").unwrap_or(root);
        let states = self.states(parent)?;
        let mut transitions = Vec::new();
        for element in parent.children().filter(|node| node.has_tag_name("transition")) {
            let from = self.end_of(element, "from", &states)?;
            let to = self.end_of(element, "to", &states)?;
            let sequences = self.sequences(element, commas)?.into_iter();
            transitions.extend(sequences.map(|reads| Transition { from, reads, to }));
        }
        if !states.values().any(|&state| child(state, "initial").is_some()) {
            return Err(
                JflapFault::NoStart.at(self.span(states.first().map_or(parent, |it| *it.1)))
            );
        }
        build(&states, &transitions, self.limit)
            .map_err(|cause| JflapFault::TooLarge(cause).at(self.span(parent)))
    }

    pub(super) fn states<'d>(&self, parent: Node<'d, 'd>) -> Result<States<'d>, JflapError> {
        let mut states = States::default();
        for element in parent.children().filter(|node| node.has_tag_name("state")) {
            let id = element.attribute("id").map(str::trim);
            let id = id.ok_or_else(|| JflapFault::Missing("id").at(self.span(element)))?;
            if states.insert(id, element).is_some() {
                return Err(JflapFault::DuplicateId(id.into()).at(self.span(element)));
            }
        }
        Ok(states)
    }

    pub(super) fn end_of(
        &self,
        transition: Node,
        end: &'static str,
        states: &States,
    ) -> Result<State, JflapError> {
        let element = self.required(transition, end)?;
        let id = content(element).trim();
        states
            .get_index_of(id)
            .map(State::new)
            .ok_or_else(|| JflapFault::UnknownId(id.into()).at(self.span(element)))
    }

    fn sequences(
        &mut self,
        transition: Node,
        commas: Commas,
    ) -> Result<Vec<Vec<CharSet>>, JflapError> {
        let Some(element) = child(transition, "read") else { return Ok(vec![Vec::new()]) };
        let (text, span) = (content(element), self.span(element));
        let label =
            label::read(text, commas).map_err(|it| JflapFault::Pattern(it).at(span.clone()))?;
        if let Some(doubt) = label.doubt {
            self.warn(doubt, text, span);
        }
        Ok(label.sequences)
    }

    fn warn(&mut self, doubt: JflapDoubt, text: &str, span: Span) {
        if self.warnings.len() < MAX_WARNINGS && self.warnings.iter().all(|it| it.text != text) {
            self.warnings.push(JflapWarning { doubt, text: text.into(), span });
        }
    }

    fn required<'d>(
        &self,
        parent: Node<'d, 'd>,
        name: &'static str,
    ) -> Result<Node<'d, 'd>, JflapError> {
        child(parent, name).ok_or_else(|| JflapFault::Missing(name).at(self.span(parent)))
    }

    /// The text in an element, or the opening tag of one that has other elements in it.
    pub(super) fn span(&self, element: Node) -> Span {
        let text = element.first_child().filter(|_| element.first_element_child().is_none());
        let Span { start, end } = element.range();
        let tag_end = self.xml[start..end].find('>').map_or(end, |at| start + at + 1);
        let span = text.map_or(start..tag_end, |text| text.range());
        span.start + self.offset..span.end + self.offset
    }
}

/// The `<state>` elements by their ids, since names can repeat.
type States<'d> = IndexMap<&'d str, Node<'d, 'd>>;

fn build(states: &States, transitions: &[Transition], limit: Limit) -> Result<Nfa, TooLarge> {
    let classes: Vec<&CharSet> = transitions.iter().flat_map(|it| &it.reads).collect();
    let alphabet = alphabet_for(&CharSet::union_of(classes.iter().copied()), classes, limit)?;
    let mut builder = Builder::new(alphabet.spelled_out(), limit);
    builder.add_states(states.len())?;
    let mut names = Vec::new();
    for (state, (id, &element)) in (0..).map(State::new).zip(states) {
        let name = element.attribute("name").map(str::trim).filter(|name| !name.is_empty());
        names.push(name.map_or_else(|| format!("q{id}"), String::from));
        builder.starts.extend(child(element, "initial").map(|_| state));
        if child(element, "final").is_some() {
            builder.accepts.set(state, "");
        }
    }
    // A label of several characters needs states between them: `s1`, `s2` and so on.
    for Transition { from, reads, to } in transitions {
        let Some((last, others)) = reads.split_last() else {
            builder.add_move(*from, None, *to)?;
            continue;
        };
        let mut at = *from;
        for characters in others {
            let between = builder.add_states(1)?;
            names.push(format!("s{}", between.index() + 1 - states.len()));
            builder.add_moves(std::mem::replace(&mut at, between), characters, between)?;
        }
        builder.add_moves(at, last, *to)?;
    }
    let spelling_states = names.len() - states.len();
    Ok(Nfa { spelling_states, ..builder.finish().with_names(names) })
}
