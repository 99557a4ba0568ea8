//! Writes a machine in Graphviz's DOT language.

use std::fmt::{self, Display};

use langc_text::escape;

use super::diagram::{Diagram, MARK_COLOUR, Node};
use super::figure::labelled_arrows;
use crate::Nfa;
use crate::pattern::notation::readable;

impl Nfa {
    /// A graph for Graphviz, drawn from left to right with parallel moves merged.
    pub fn dot(&self) -> impl Display {
        Dot(self)
    }
}

struct Dot<'a>(&'a Nfa);

impl Display for Dot<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let nfa = self.0;
        let shown = nfa.states().len() - nfa.spelling_states;
        writeln!(out, "digraph automaton {{\n  rankdir=LR;\n  node [shape=circle];")?;
        for state in nfa.states().take(shown) {
            let shape = if nfa.is_accepting(state) { ", shape=doublecircle" } else { "" };
            let caption = nfa.label(state).map(|label| format!(", xlabel={}", quoted(label)));
            let name = quoted(&nfa.name(state));
            writeln!(out, "  {state} [label={name}{shape}{}];", caption.unwrap_or_default())?;
        }
        for start in nfa.starts() {
            writeln!(out, "  start{start} [shape=none, label=\"\", width=0];")?;
            writeln!(out, "  start{start} -> {start};")?;
        }
        for from in nfa.states().take(shown) {
            for (to, label) in labelled_arrows(nfa, from, shown) {
                writeln!(out, "  {from} -> {to} [label={}];", quoted(&label))?;
            }
        }
        writeln!(out, "}}")
    }
}

impl Diagram {
    /// A graph for Graphviz, like that of [`Nfa::dot`].
    pub fn dot(&self) -> String {
        let text = |line: &String| escape::dot(&readable(line)).into_owned();
        let mut dot = String::from("digraph automaton {\n  rankdir=LR;\n  node [shape=circle];\n");
        for (state, Node { name, is_accepting, is_marked, lines }) in self.states.iter().enumerate()
        {
            let shape = if lines.is_empty() { "" } else { ", shape=box" };
            let rim = if *is_accepting { ", peripheries=2" } else { "" };
            let mark =
                format!(", penwidth=3, color=\"{MARK_COLOUR}\", fontcolor=\"{MARK_COLOUR}\"");
            let mark = if *is_marked { &mark } else { "" };
            let gap = if lines.is_empty() { "" } else { "\\n" };
            let lines: String = lines.iter().map(|line| text(line) + "\\l").collect();
            dot +=
                &format!("  {state} [label=\"{}{gap}{lines}\"{shape}{rim}{mark}];\n", text(name));
        }
        dot += &format!("  start [shape=none, label=\"\", width=0];\n  start -> {};\n", self.start);
        for ((from, to), lines) in &self.arrows {
            let label = lines.iter().map(text).collect::<Vec<_>>().join("\\n");
            dot += &format!("  {from} -> {to} [label=\"{label}\"];\n");
        }
        dot + "}\n"
    }
}

fn quoted(text: &str) -> String {
    format!("\"{}\"", escape::dot(&readable(text)))
}
