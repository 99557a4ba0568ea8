//! `langc trace`.

use std::io::{self, Write};

use langc_parser::{ParseError, Run, Search, Tape};

use super::arguments::Format;
use super::context::{Context, Outcome, Status};
use super::grammar::{LAB_GRAMMAR, LabOptions, write_lab_trace};
use super::input::Input;
use crate::analysis::{Analysis, Goal, Syntax};
use crate::diagnostic::{Code, Diagnostic};
use crate::language::Language;
use crate::print::trace::{self, Layout, Limited};
use crate::source::Source;

/// Print the pushdown automaton's run: step, move, remaining tape, stack
///
/// Formats: text, json, markdown, csv.
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  langc trace samples/area.lang\n  langc trace --tape \"m{rl;};\" --backtrack"
)]
pub(super) struct Arguments {
    #[command(flatten)]
    input: Input,
    /// Show the search that tries the alternatives in order, with its dead ends
    #[arg(long)]
    backtrack: bool,
    /// Stop a search after this many steps
    #[arg(long, value_name = "N", default_value_t = 1_000_000)]
    max_steps: usize,
    /// Show tapes and stacks whole, however long they are
    #[arg(long)]
    full: bool,
    /// The layout of the rows
    #[arg(long, default_value = "table")]
    style: Rows,
    /// Leave the step numbers out of the lab's layout
    #[arg(long, requires = "style")]
    no_step_numbers: bool,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Rows {
    Table,
    /// What the lab's parser prints, for a grammar in Greibach form
    Lab,
}

pub(super) fn run(context: &mut Context, arguments: Arguments) -> Outcome {
    if arguments.style == Rows::Lab {
        return run_lab(context, &arguments);
    }
    context.format(&[Format::Text, Format::Json, Format::Markdown, Format::Csv])?;
    let language = context.language()?;
    let goal = if arguments.backtrack { Goal::Verdict } else { Goal::Tree };
    arguments.input.analyse(context, &language, goal, |context, analysis| {
        if context.is_json() {
            write!(context.out, "{{\"accepted\":{},\"steps\":", analysis.is_ok())?;
        }
        if arguments.backtrack && !matches!(analysis.syntax, Syntax::Skipped) {
            write_search(context, analysis, &arguments)?;
        } else if let Some(trace) = analysis.trace() {
            write_steps(context, analysis, &mut Limited::new(trace, usize::MAX), &arguments)?;
        } else if context.is_json() {
            write!(context.out, "[]")?;
        }
        if context.is_json() {
            context.end_json()?;
        }
        Ok(Status::of(analysis.is_ok()))
    })
}

/// Without `--grammar`, the rows follow the lab's grammar and the diagnostics the built-in one.
fn run_lab(context: &mut Context, arguments: &Arguments) -> Outcome {
    context.format(&[Format::Text])?;
    let (language, lang) = (context.language()?, context.lang);
    let lab_source = (!language.own_grammar).then(|| Source::new("lab.txt", LAB_GRAMMAR));
    let lab = lab_source.map(|source| Language::load(None, Some(source), lang)).transpose()?;
    let Language { parser, grammar_source, .. } = lab.as_ref().map_or(&language, |(lab, _)| lab);
    let options =
        LabOptions { step_numbers: !arguments.no_step_numbers, max_steps: arguments.max_steps };
    arguments.input.analyse(context, &language, Goal::Verdict, |context, analysis| {
        if matches!(analysis.syntax, Syntax::Skipped) {
            return Ok(Status::REJECTED);
        }
        let lexemes = &analysis.lexemes;
        let names: Vec<&str> = lexemes.positions().map(|position| lexemes.name(position)).collect();
        let verdict = write_lab_trace(context, parser.grammar(), grammar_source, &names, options)?;
        let tape = Tape::new(parser.grammar(), lexemes.names(), lexemes.codes());
        let is_rejected = || matches!(parser.recognize(&tape), Err(ParseError::Rejected { .. }));
        if analysis.is_ok() && verdict.map_or_else(is_rejected, |accepted| !accepted) {
            context.remark(&lang.note_line(lang.lab_is_stricter()));
            return Ok(Status::REJECTED);
        }
        Ok(Status::of(analysis.is_ok()))
    })
}

fn write_search(
    context: &mut Context,
    analysis: &Analysis,
    arguments: &Arguments,
) -> io::Result<()> {
    analysis.with_tape(|tape| {
        let mut search =
            Limited::new(Search::new(&analysis.language.parser, tape), arguments.max_steps);
        write_steps(context, analysis, &mut search, arguments)?;
        if search.was_cut {
            let lang = context.lang;
            let verdict = if analysis.is_ok() {
                lang.search_cut_accepted()
            } else {
                lang.search_cut_rejected()
            };
            let cut = Diagnostic::new(
                Code::SearchLimit,
                lang.search_cut(lang.steps(arguments.max_steps)),
            );
            context.report([cut.in_file(analysis.source.name()).help(verdict)]);
        }
        Ok(())
    })
}

fn write_steps(
    context: &mut Context,
    analysis: &Analysis,
    run: &mut Limited<impl Run>,
    arguments: &Arguments,
) -> io::Result<()> {
    if context.is_json() {
        return trace::write_json(&mut context.out, analysis.language.parser.grammar(), run);
    }
    let layout = Layout {
        style: context.begin_tables()?,
        is_search: arguments.backtrack,
        full: arguments.full,
    };
    trace::write_table(&mut context.out, analysis, run, layout, context.lang)
}
