//! The trace in the layout of the lab.

use std::io::{self, Write};

use langc_parser::grammar::{ErrorNumbers, Grammar, LabMove, LabSearch, Notation};

use crate::compiler::Analysis;
use crate::source::text::visible;
use crate::wording::Lang;

pub(crate) const LAB_GRAMMAR: &str = include_str!("../../../samples/grammars/lab.txt");

const STEP_WIDTH: usize = 4;
const RULE_WIDTH: usize = 20;
const TAPE_WIDTH: usize = 30;
const DASHES: usize = 76;
const SHOWN_LEXEMES: usize = 25;
/// Far more than a student's parser holds. The limit keeps the output linear in the input.
const SHOWN_STACK: usize = 1000;

#[derive(Clone, Copy)]
pub(crate) struct LabOptions {
    pub step_numbers: bool,
    pub max_steps: usize,
}

/// Prints the search, and says if it accepts the tape. There is no verdict if it runs out of steps.
pub(crate) fn write(
    out: &mut impl Write,
    grammar: &Grammar,
    errors: &ErrorNumbers,
    analysis: &Analysis,
    options: LabOptions,
) -> io::Result<Option<bool>> {
    let tape: &[&str] = &Vec::from_iter(analysis.lexeme_rows().map(|lexeme| lexeme.name));
    let terminals: Vec<_> = tape.iter().map(|lexeme| grammar.terminal(lexeme)).collect();
    let search = LabSearch::new(grammar, &terminals);
    let mut log = Log { out, grammar, tape, options, search, step: 0 };
    let verdict = log.search()?;
    match verdict {
        Some(true) => log.accept()?,
        Some(false) => log.reject(errors, analysis)?,
        None => {}
    }
    Ok(verdict)
}

struct Log<'a, W> {
    out: &'a mut W,
    grammar: &'a Grammar,
    tape: &'a [&'a str],
    options: LabOptions,
    search: LabSearch<'a>,
    step: usize,
}

impl<W: Write> Log<'_, W> {
    fn search(&mut self) -> io::Result<Option<bool>> {
        let [step, rule, tape, stack] = Lang::LAB_HEADINGS;
        self.row(step, &format!("{rule:RULE_WIDTH$}{tape:TAPE_WIDTH$}{stack}"))?;
        for step in 0.. {
            let next = self.search.next_move();
            if next == LabMove::Accept {
                self.step = step;
                return Ok(Some(true));
            }
            if step == self.options.max_steps {
                break;
            }
            self.step = step;
            if !self.make(next)? {
                return Ok(Some(false));
            }
        }
        Ok(None)
    }

    /// Says if the search can go on.
    fn make(&mut self, next: LabMove) -> io::Result<bool> {
        match next {
            LabMove::Expand(rule) => {
                self.state(&self.grammar.spell_lab_rule(rule))?;
                self.search.expand(rule);
                self.event(&format!("{:RULE_WIDTH$}{}", "SAVESTATE:", self.search.saved().len()))?;
            }
            LabMove::Match => self.search.advance(),
            failure => {
                let is_mismatch = failure == LabMove::Mismatch;
                self.event(if is_mismatch { Lang::LAB_MISMATCH } else { Lang::LAB_NO_CHAIN })?;
                if !self.search.restore() {
                    return Ok(false);
                }
                self.event("RESSTATE")?;
            }
        }
        self.state("").map(|()| true)
    }

    fn accept(&mut self) -> io::Result<()> {
        self.event("LENTA_END")?;
        self.close("LENTA_END")?;
        writeln!(self.out, "{:<STEP_WIDTH$}: {}", 0, Lang::lab_success(self.tape.len()))?;
        for (position, rule) in self.search.saved() {
            writeln!(self.out, "{position:<STEP_WIDTH$}: {}", self.grammar.spell_lab_rule(rule))?;
        }
        Ok(())
    }

    fn reject(&mut self, errors: &ErrorNumbers, analysis: &Analysis) -> io::Result<()> {
        self.close("NS_NORULE")?;
        let numbers = errors.of(self.grammar);
        for &(position, failed) in self.search.failures() {
            // The tape's end is on the line of its last lexeme.
            let lexeme = analysis.lexeme_rows().take(position.index() + 1).last();
            let line = lexeme.map_or(1, |lexeme| lexeme.place.line);
            let (name, next) = (self.grammar.name(failed), self.tape.get(position.index()));
            let text = Lang::lab_failure(line, name, next.copied());
            writeln!(self.out, "{}: {}", numbers[&failed], visible(&text))?;
        }
        Ok(())
    }

    fn close(&mut self, result: &str) -> io::Result<()> {
        self.step += 1;
        self.event(&format!("------>{result}"))?;
        writeln!(self.out, "{}", "-".repeat(DASHES))
    }

    fn state(&mut self, rule: &str) -> io::Result<()> {
        let separator = self.grammar.notation().separator();
        let rest = &self.tape[self.search.position().index()..];
        let tape = rest[..rest.len().min(SHOWN_LEXEMES)].join(separator);
        let mut symbols = self.search.stack().map(|symbol| self.grammar.name(symbol));
        let mut stack: Vec<&str> = symbols.by_ref().take(SHOWN_STACK).collect();
        stack.push(if symbols.next().is_some() { "…" } else { "$" });
        drop(symbols);
        // The lab lets a long cell run into the next. Words need a gap even then.
        let gap = if self.grammar.notation() == Notation::Words { "  " } else { "" };
        let (rule, tape) = (format!("{rule}{gap}"), format!("{}{gap}", visible(&tape)));
        self.event(&format!("{rule:RULE_WIDTH$}{tape:TAPE_WIDTH$}{}", stack.join(separator)))
    }

    fn event(&mut self, text: &str) -> io::Result<()> {
        self.row(itoa::Buffer::new().format(self.step), text)
    }

    fn row(&mut self, step: &str, text: &str) -> io::Result<()> {
        if self.options.step_numbers {
            write!(self.out, "{step:STEP_WIDTH$}: ")?;
        }
        writeln!(self.out, "{text}")
    }
}
