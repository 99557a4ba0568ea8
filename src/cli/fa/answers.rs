//! The subcommands that answer a question: `closure`, `equal`, `regex` and `words`.

use std::io::Write;

use langc_automata::{Difference, PatternTooLong};
use serde_json::{Map, Value, json};

use super::arguments::{One, Two};
use super::steps::names;
use super::{Fa, Result};
use crate::cli::arguments::Format;
use crate::cli::context::Status;
use crate::diagnose::automata::too_large;
use crate::diagnostic::{Code, Diagnostic};
use crate::print::table::{Table, text_width};
use crate::print::text::{shorten, visible};

const TEXT_OR_JSON: &[Format] = &[Format::Text, Format::Json];

impl Fa<'_> {
    pub(super) fn closure(&mut self, one: One) -> Result {
        let format =
            self.context.format(&[Format::Text, Format::Json, Format::Markdown, Format::Csv])?;
        let [nfa] = self.load([&one.machine])?;
        let closures = nfa.states().zip(nfa.closures(self.limit)?);
        if format == Format::Json {
            let entry = |(state, closure)| (nfa.name(state).into(), json!(names(&nfa, closure)));
            let closures: Map<String, Value> = closures.map(entry).collect();
            self.context.json(Value::from_iter([("closures", closures)]))?;
            return Ok(Status::SUCCESS);
        }
        let style = self.context.begin_tables()?;
        let widest = nfa.states().map(|state| text_width(&nfa.name(state))).max().unwrap_or(0);
        let columns = [(self.lang.fa_state(), widest), (self.lang.fa_closure(), 0)];
        let mut table = Table::start(&mut self.context.out, style, columns)?;
        for (state, closure) in closures {
            table.cell(&nfa.name(state));
            table.cell(&nfa.set_name(closure));
            table.end_row()?;
        }
        Ok(Status::SUCCESS)
    }

    pub(super) fn equal(&mut self, two: Two) -> Result {
        let format = self.context.format(TEXT_OR_JSON)?;
        let [first, second] = self.load([&two.first, &two.second])?;
        let difference = first.compare(&second, self.limit)?;
        match (&difference, format) {
            (None, Format::Json) => self.context.json(json!({ "equal": true }))?,
            (None, _) => writeln!(self.context.out, "{}", self.lang.machines_equal())?,
            (Some(Difference { word, in_first, .. }), Format::Json) => {
                let accepted_by = if *in_first { 1 } else { 2 };
                self.context
                    .json(json!({ "equal": false, "word": word, "accepted_by": accepted_by }))?
            }
            (Some(difference), _) => {
                let sentence = self.describe(difference, &two);
                writeln!(self.context.out, "{}", visible(&sentence))?
            }
        }
        Ok(Status::of(difference.is_none()))
    }

    fn describe(&self, difference: &Difference, two: &Two) -> String {
        let word = match &*difference.word {
            "" => self.lang.the_empty_word(),
            word => self.lang.the_word(word),
        };
        if difference.in_first {
            self.lang.only_first_accepts(word, shorten(&two.first.to_string_lossy()))
        } else {
            self.lang.only_second_accepts(word, shorten(&two.second.to_string_lossy()))
        }
    }

    pub(super) fn regex(&mut self, one: One) -> Result {
        let format = self.context.format(TEXT_OR_JSON)?;
        let [nfa] = self.load([&one.machine])?;
        let pattern = nfa.to_pattern().map_err(|PatternTooLong(most)| {
            Diagnostic::new(Code::TooManyStates, self.lang.pattern_too_long(most))
                .note(self.lang.patterns_can_explode())
        })?;
        match format {
            Format::Json => self.context.json(json!({ "pattern": pattern }))?,
            _ => writeln!(self.context.out, "{pattern}")?,
        }
        Ok(Status::SUCCESS)
    }

    /// The words are printed as they are found, since any number may be asked for.
    pub(super) fn words(&mut self, one: One, count: usize) -> Result {
        let is_json = self.context.format(TEXT_OR_JSON)? == Format::Json;
        let [nfa] = self.load([&one.machine])?;
        let words = nfa.words(self.limit)?.take(count);
        let (mut printed, mut status) = (0, Status::SUCCESS);
        write!(self.context.out, "{}", if is_json { "{\"words\":[" } else { "" })?;
        for word in words {
            let out = &mut self.context.out;
            match word {
                Ok(word) if is_json => {
                    write!(out, "{}{}", if printed > 0 { "," } else { "" }, json!(word))?
                }
                Ok(word) => {
                    writeln!(out, "{}", visible(if word.is_empty() { "ε" } else { &word }))?
                }
                Err(cause) => {
                    self.context.report([too_large(cause, self.lang)]);
                    status = Status::FAILED;
                }
            }
            printed += 1;
        }
        if is_json {
            write!(self.context.out, "]")?;
            self.context.end_json()?;
        } else if printed == 0 && count > 0 {
            self.context.remark(&self.lang.machine_accepts_nothing());
        }
        Ok(status)
    }
}
