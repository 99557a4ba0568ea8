//! JFLAP's files of the type `pda`. There each symbol is one character, and the stack starts as
//! `Z`.

use std::fmt::Write;

use langc_text::escape;
use langc_text::spelling::resembles_epsilon;
use langc_text::xml::{child, content};
use roxmltree::Node;

use super::read::JflapReader;
use super::{JflapError, JflapFault};
use crate::exercises::pushdown::{Acceptance, Pda, Transition};
use crate::formats::pda::{PdaDoubt, PdaWarning};
use crate::pattern::notation::readable;
use crate::{IndexMap, IndexSet, Limit, State};

const MAX_WARNINGS: usize = 20;

impl Pda {
    /// A machine with no final state accepts by empty stack.
    pub fn from_jflap(text: &str) -> Result<(Pda, Vec<PdaWarning>), JflapError> {
        let reader = JflapReader::new(text, Limit::DEFAULT);
        let document = reader.document()?;
        let root = document.root_element();
        reader.kind(root, &["pda"])?;
        let parent = child(root, "automaton").unwrap_or(root);
        let elements = reader.states(parent)?;
        let mut taken = IndexSet::default();
        for (id, element) in &elements {
            let name = element.attribute("name").map(str::trim).filter(|name| !name.is_empty());
            let mut name = readable(&name.map_or_else(|| format!("q{id}"), String::from));
            while !taken.insert(name.clone()) {
                name += &format!("_{}", taken.len());
            }
        }
        let start = elements.values().position(|&state| child(state, "initial").is_some());
        let no_start =
            JflapFault::NoStart.at(reader.span(elements.first().map_or(parent, |it| *it.1)));
        let mut pda = Pda::new(&taken[start.ok_or(no_start)?], "Z", false);
        let states: Vec<State> = taken.iter().map(|name| pda.state(name)).collect();
        for (&state, &element) in states.iter().zip(elements.values()) {
            if child(element, "final").is_some() {
                pda.finals.get_or_insert_default().insert(state);
            }
        }
        let mut warnings = Vec::new();
        for element in parent.children().filter(|node| node.has_tag_name("transition")) {
            let from = states[reader.end_of(element, "from", &elements)?];
            let to = states[reader.end_of(element, "to", &elements)?];
            let [read, pop, push] = ["read", "pop", "push"].map(|part| {
                child(element, part).map_or(Vec::new(), |it| symbols(&reader, it, &mut warnings))
            });
            pda.add(Transition { from, read, pop, to, push });
        }
        Ok((pda, warnings))
    }

    /// The bottom becomes `Z`, and long stack symbols get letters. Input words are run together.
    pub fn jflap(&self) -> String {
        if self.first_stack().is_empty() && self.acceptance() == Acceptance::EmptyStack {
            return self.with_bottom_to_pop().jflap();
        }
        let letters = self.letters();
        let label = |text: String| escape::xml(&text).into_owned();
        let stack = |symbols: &[String]| label(symbols.iter().map(|it| letters[&it[..]]).collect());
        let mut xml = String::from(r#"<?xml version="1.0" encoding="UTF-8" standalone="no"?>"#);
        xml += "\n<structure>\n  <type>pda</type>\n  <automaton>\n";
        for (state, (x, y)) in self.states().zip(self.diagram().positions()) {
            let initial = if state == State::FIRST { "<initial/>" } else { "" };
            let accepts = if self.is_final(state) { "<final/>" } else { "" };
            _ = write!(xml, r#"    <state id="{state}" name="{}">"#, escape::xml(self.name(state)));
            _ = writeln!(xml, "<x>{x:.1}</x><y>{y:.1}</y>{initial}{accepts}</state>");
        }
        if self.acceptance() == Acceptance::FinalState && !self.states().any(|it| self.is_final(it))
        {
            // Without a final state, the file would be read as accepting by empty stack.
            let id = self.states().len();
            _ = writeln!(xml, r#"    <state id="{id}"><x>40.0</x><y>20.0</y><final/></state>"#);
        }
        for Transition { from, read, pop, to, push } in self.transitions() {
            let read = label(read.concat());
            let pop = stack(pop);
            let push = stack(push);
            _ = write!(xml, "    <transition><from>{from}</from><to>{to}</to><read>{read}</read>");
            _ = writeln!(xml, "<pop>{pop}</pop><push>{push}</push></transition>");
        }
        xml + "  </automaton>\n</structure>\n"
    }

    /// JFLAP's stack never starts empty, so each state gets a move that pops what it starts with.
    fn with_bottom_to_pop(&self) -> Pda {
        let mut bottom = String::from("Z");
        while self.stack_symbols().contains(&bottom[..]) {
            bottom.push('0');
        }
        let mut pda = Pda::new(self.name(State::FIRST), &bottom, self.has_words());
        for state in self.states() {
            pda.state(self.name(state));
            let pop = vec![bottom.clone()];
            pda.add(Transition { from: state, read: Vec::new(), pop, to: state, push: Vec::new() });
        }
        self.transitions().for_each(|transition| pda.add(transition.clone()));
        pda
    }

    fn letters(&self) -> IndexMap<&str, char> {
        let symbols = self.stack_symbols();
        let letters = ('A'..='Y').chain('a'..='z').chain('А'..='я').chain('\u{4E00}'..=char::MAX);
        let mut free =
            letters.filter(|it| it.is_alphabetic() && !symbols.contains(&it.to_string()[..]));
        let mut letter = |symbol: &str| match symbol.parse() {
            _ if symbol == self.bottom() => 'Z',
            Ok(letter) if letter != 'Z' => letter,
            _ => free.next().unwrap_or(char::REPLACEMENT_CHARACTER),
        };
        symbols.iter().map(|&symbol| (symbol, letter(symbol))).collect()
    }
}

fn symbols(reader: &JflapReader, element: Node, warnings: &mut Vec<PdaWarning>) -> Vec<String> {
    let text = content(element);
    // An editor that tidies XML puts a line break into an empty element.
    let text = if text.contains('\n') { text.trim() } else { text };
    let doubt = match text {
        _ if resembles_epsilon(text) => Some(PdaDoubt::LambdaLetter),
        _ if !element.has_tag_name("read") || text.chars().count() < 3 => None,
        _ => text.contains([',', '|', '[']).then_some(PdaDoubt::Sequence),
    };
    let is_new = warnings.len() < MAX_WARNINGS && warnings.iter().all(|it| it.name != text);
    if let Some(doubt) = doubt
        && is_new
    {
        warnings.push(PdaWarning { doubt, name: text.into(), span: reader.span(element) });
    }
    text.chars().map(String::from).collect()
}
