//! `langc grammar`: describes a grammar, transforms it, or compares it with another.

mod compare;
mod describe;
mod lab;
mod transform;
mod trees;

use std::path::{Path, PathBuf};

use clap::builder::RangedU64ValueParser;
use langc_parser::grammar::{Bounds, Grammar};

pub(super) use lab::{LAB_GRAMMAR, LabOptions, write_lab_trace};

use super::context::{Context, Failure, Outcome};
use crate::source::Source;
use crate::{diagnose, language};

/// Describe a grammar, transform it, or compare it with another
///
/// Formats: text and json; the description also has markdown.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  langc grammar my-grammar.txt
  langc grammar my-grammar.txt --to greibach --steps
  langc grammar my-grammar.txt --compare my-greibach-form.txt")]
pub(super) struct Arguments {
    /// A grammar file or a JFLAP grammar [default: --grammar, or the built-in grammar]
    file: Option<PathBuf>,
    /// Print an equivalent grammar in this form
    #[arg(long, value_name = "FORM", conflicts_with_all = ["compare", "max_length"])]
    to: Option<transform::Target>,
    /// Show the working of --to, as comments before the result
    #[arg(long, requires = "to", conflicts_with_all = ["compare", "max_length"])]
    steps: bool,
    /// Find a shortest tape that only one of the two grammars accepts
    #[arg(long, value_name = "OTHER")]
    compare: Option<PathBuf>,
    /// Search tapes of up to N lexemes [default: 30 for ambiguity, 40 for --compare]
    #[arg(long, value_name = "N", value_parser = lengths())]
    max_length: Option<usize>,
}

/// A grammar, and the name of its file.
struct Named {
    name: String,
    grammar: Grammar,
}

pub(super) fn run(context: &mut Context, arguments: Arguments) -> Outcome {
    let path = arguments.file.or(context.options.grammar.clone());
    let first = load(context, path.as_deref())?;
    if let Some(target) = arguments.to {
        transform::run(context, &first, target, arguments.steps)
    } else if let Some(path) = arguments.compare {
        let second = load(context, Some(&path))?;
        compare::run(context, [&first, &second], arguments.max_length)
    } else {
        describe::run(context, &first, arguments.max_length)
    }
}

fn load(context: &mut Context, path: Option<&Path>) -> Result<Named, Failure> {
    let source = match path {
        Some(path) => context.read(path)?,
        None => Source::new("grammar.txt", language::GRAMMAR),
    };
    let (grammar, warnings) = diagnose::grammar::read(&source, context.lang)?;
    context.report(warnings);
    Ok(Named { name: source.name().into(), grammar })
}

fn lengths() -> RangedU64ValueParser<usize> {
    RangedU64ValueParser::new().range(0..=Bounds::MAX_LENGTH as u64)
}

/// Symbols for people to read, who would not see an empty string.
fn or_epsilon(symbols: String) -> String {
    if symbols.is_empty() { "ε".into() } else { symbols }
}
