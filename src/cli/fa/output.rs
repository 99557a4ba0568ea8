//! Prints a machine in the format that was asked for.

use std::io::{self, Write};

use langc_automata::{CharSet, Nfa, State, TooLargeToDraw};
use serde_json::{Map, Value, json};

use super::arguments::Naming;
use super::working::Working;
use super::{Fa, Result};
use crate::cli::arguments::Format;
use crate::cli::context::Status;
use crate::diagnostic::{Code, Diagnostic};
use crate::print::json::array;
use crate::print::table::Style;

/// In JSON, an alphabet of up to this many characters is listed one character at a time, so that
/// a script need not know about classes.
const SPELLED_OUT: usize = 256;

impl Fa<'_> {
    pub(super) fn machine_format(&self) -> Result<Format> {
        use Format::*;
        Ok(self.context.format(&[Fa, Json, Dot, Svg, Jff, Markdown])?)
    }

    pub(super) fn print_machine(
        &mut self,
        nfa: Nfa,
        format: Format,
        working: Option<Working>,
    ) -> Result {
        let states = nfa.states();
        let nfa = match self.options.rename {
            Some(Naming::Letters) => nfa.with_names(states.map(letters)),
            Some(Naming::Numbers) => nfa.with_names(states.map(|state| state.to_string())),
            None => nfa,
        };
        if let Some(working) = working.as_ref().filter(|_| format != Format::Json) {
            self.print_working(working, format)?;
        }
        let out = &mut self.context.out;
        match format {
            Format::Json => {
                write_json_fields(out, &nfa, working)?;
                self.context.end_json()?;
            }
            Format::Dot => write!(out, "{}", nfa.dot())?,
            Format::Jff => write!(out, "{}", nfa.jflap(self.limit)?)?,
            Format::Markdown => write!(out, "{}", nfa.markdown())?,
            Format::Svg => {
                let svg = nfa.svg().map_err(|TooLargeToDraw(most)| {
                    let message = self.lang.too_large_to_draw(self.lang.states(nfa.states().len()));
                    Diagnostic::new(Code::TooManyStates, message).help(self.lang.draw_less(most))
                })?;
                out.write_all(svg.as_bytes())?;
            }
            _ => write!(out, "{}", nfa.table())?,
        }
        Ok(Status::SUCCESS)
    }

    /// Above a table the working is a comment, so that the output can still be piped.
    fn print_working(&mut self, working: &Working, format: Format) -> io::Result<()> {
        let style = if format == Format::Markdown { Style::Markdown } else { Style::Text };
        let text = working.tables(style, true)?;
        match format {
            Format::Fa => {
                for line in text.lines() {
                    writeln!(
                        self.context.out,
                        "#{}{line}",
                        if line.is_empty() { "" } else { " " }
                    )?;
                }
                writeln!(self.context.out)
            }
            Format::Markdown => writeln!(self.context.out, "{text}"),
            _ => {
                self.context.remark(text.trim_end());
                Ok(())
            }
        }
    }
}

/// A to Z, and then AA, AB and so on.
pub(super) fn letters(state: State) -> String {
    let higher = std::iter::successors(Some(state.index()), |rest| (rest / 26).checked_sub(1));
    let backwards: Vec<char> = higher.map(|rest| char::from(b'A' + (rest % 26) as u8)).collect();
    backwards.into_iter().rev().collect()
}

/// A character as itself, and a class as a table's header has it.
pub(super) fn json_symbol(symbol: &CharSet) -> String {
    symbol.only().map_or_else(|| symbol.to_string(), String::from)
}

/// All but the end of the object. The transitions may be millions, so they are never collected.
fn write_json_fields(out: &mut impl Write, nfa: &Nfa, working: Option<Working>) -> io::Result<()> {
    let is_small = nfa.alphabet().characters().len() <= SPELLED_OUT;
    let spell = |symbol: &CharSet| -> Vec<String> {
        if is_small {
            symbol.chars().map(String::from).collect()
        } else {
            vec![json_symbol(symbol)]
        }
    };
    let symbols: Vec<Vec<String>> = nfa.alphabet().symbols().iter().map(spell).collect();
    let (epsilon, name) = ([String::new()], |state| nfa.name(state));

    write_array(out, "{\"alphabet\"", symbols.iter().flatten().map(|symbol| json!(symbol)))?;
    write_array(out, ",\"states\"", nfa.states().map(|state| json!(name(state))))?;
    write_array(out, ",\"start\"", nfa.starts().iter().map(|&state| json!(name(state))))?;
    write_array(out, ",\"accept\"", nfa.accepting().map(|state| json!(name(state))))?;
    let moves = nfa.states().flat_map(|from| nfa.moves(from).iter().map(move |step| (from, step)));
    let transitions = moves.flat_map(|(from, step)| {
        let spellings = step.symbol().map_or(&epsilon[..], |symbol| &symbols[symbol]);
        spellings.iter().map(move |on| json!([name(from), on, name(step.target())]))
    });
    write_array(out, ",\"transitions\"", transitions)?;

    let label = |state| Some((name(state).into_owned(), json!(nfa.label(state)?)));
    let labels: Map<String, Value> = nfa.states().filter_map(label).collect();
    if !labels.is_empty() {
        write!(out, ",\"labels\":{}", Value::Object(labels))?;
    }
    working.map_or(Ok(()), |working| write!(out, ",\"steps\":{}", working.to_json()))
}

fn write_array(
    out: &mut impl Write,
    key: &str,
    items: impl Iterator<Item = Value>,
) -> io::Result<()> {
    write!(out, "{key}:")?;
    array(out, items, |out, item| Ok(serde_json::to_writer(out, &item)?))
}
