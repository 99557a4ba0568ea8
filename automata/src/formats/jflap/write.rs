//! Writes a machine as a JFLAP file.

use std::fmt::{self, Display};

use langc_text::escape;
use langc_text::spelling::resembles_epsilon;

use crate::charset::is_plain_to_see;
use crate::exercises::edges::Edge;
use crate::pattern::notation::readable;
use crate::{CharSet, Limit, Nfa, TooLarge};

/// Only JFLAP 7 knows ranges, so a run of up to this many characters is written one by one.
const SPELLED_OUT: usize = 10;

impl Nfa {
    /// A `.jff` file of the type `fa` with the same language. It has one start state, and loses
    /// the labels and the characters that no move reads.
    pub fn jflap(&self, limit: Limit) -> Result<impl Display + use<>, TooLarge> {
        // JFLAP 7.0 takes no ε-closure after a range.
        let is_range = |edge: &Edge| labels(&edge.characters).iter().any(|it| it.starts_with('['));
        let has_epsilon = |state| self.targets(state, None).next().is_some();
        let mut edges = self.states().flat_map(|state| self.edges(state));
        if edges.any(|edge| has_epsilon(edge.target) && is_range(&edge)) {
            return Ok(File(self.without_epsilon(limit)?.single_start(limit)?.trim(limit)?));
        }
        Ok(File(self.single_start(limit)?))
    }
}

struct File(Nfa);

impl Display for File {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let nfa = &self.0;
        writeln!(out, r#"<?xml version="1.0" encoding="UTF-8" standalone="no"?>"#)?;
        writeln!(out, "<structure>\n  <type>fa</type>\n  <automaton>")?;
        for (state, (x, y)) in nfa.states().zip(nfa.positions()) {
            let name = readable(&nfa.name(state));
            let initial = if nfa.is_start(state) { "<initial/>" } else { "" };
            let accepts = if nfa.is_accepting(state) { "<final/>" } else { "" };
            write!(out, r#"    <state id="{state}" name="{}">"#, escape::xml(&name))?;
            writeln!(out, "<x>{x:.1}</x><y>{y:.1}</y>{initial}{accepts}</state>")?;
        }
        for from in nfa.states() {
            for edge in nfa.edges(from) {
                let epsilon = edge.has_epsilon.then(String::new);
                for label in epsilon.into_iter().chain(labels(&edge.characters)) {
                    write!(out, "    <transition><from>{from}</from><to>{}</to>", edge.target)?;
                    writeln!(out, "<read>{label}</read></transition>")?;
                }
            }
        }
        writeln!(out, "  </automaton>\n</structure>")
    }
}

/// A label for each character or range. What XML cannot hold at all needs a class with escapes,
/// which JFLAP will not understand.
fn labels(characters: &CharSet) -> Vec<String> {
    let forbidden = [('\0', '\x08'), ('\x0B', '\x0C'), ('\x0E', '\x1F'), ('\u{FFFE}', '\u{FFFF}')];
    let allowed = characters.without(&CharSet::from_ranges(forbidden));
    let mut labels = Vec::new();
    for &(first, last) in allowed.ranges() {
        if (first..=last).count() > SPELLED_OUT {
            labels.push(format!("[{}-{}]", reference(first), reference(last)));
        } else {
            labels.extend((first..=last).map(single));
        }
    }
    let rest = characters.without(&allowed);
    labels.extend((!rest.is_empty()).then(|| rest.positive_class()));
    labels
}

/// On their own, `ε` and `λ` would pass for the empty word, and `[` for the start of a range.
fn single(character: char) -> String {
    if character == '[' || resembles_epsilon(&character.to_string()) {
        format!("[{character}-{character}]")
    } else {
        reference(character)
    }
}

fn reference(character: char) -> String {
    if is_plain_to_see(character) {
        escape::xml(&character.to_string()).into()
    } else {
        format!("&#{};", u32::from(character))
    }
}
