//! `langc grammar A --compare B`.

use std::io::{self, Write};

use langc_parser::grammar::{Bounds, Difference, Finding};
use serde_json::json;

use super::{Named, or_epsilon, trees};
use crate::cli::arguments::Format;
use crate::cli::context::{Context, Outcome, Status};
use crate::print::text::visible;

const DEFAULT_LENGTH: usize = 40;

pub(super) fn run(context: &mut Context, pair: [&Named; 2], max_length: Option<usize>) -> Outcome {
    context.format(&[Format::Text, Format::Json])?;
    let wanted = max_length.unwrap_or(DEFAULT_LENGTH);
    let finding = pair[0].grammar.find_difference(&pair[1].grammar, Bounds::thorough(wanted));
    match &finding {
        Finding::Found(difference) => write_difference(context, pair, difference)?,
        Finding::NoneUpTo(length) => write_agreement(context, *length, wanted)?,
    }
    Ok(Status::of(matches!(finding, Finding::NoneUpTo(_))))
}

fn write_difference(
    context: &mut Context,
    pair: [&Named; 2],
    difference: &Difference,
) -> io::Result<()> {
    let [accepts, rejects] = if difference.in_first { pair } else { [pair[1], pair[0]] };
    let (lang, grammar) = (context.lang, &accepts.grammar);
    let tape = grammar.spell(difference.tape.iter().copied());
    let tree = difference.derivation.as_ref().map(|rules| trees::brackets(grammar, rules));
    if context.is_json() {
        return context.json(json!({
            "equal": false,
            "tape": tape,
            "accepted_by": accepts.name,
            "rejected_by": rejects.name,
            "tree": tree,
            "searched_up_to": difference.tape.len(),
        }));
    }
    let out = &mut context.out;
    writeln!(out, "{}", lang.grammars_differ(lang.lexemes(difference.tape.len())))?;
    writeln!(out, "\n    {}\n", or_epsilon(tape))?;
    writeln!(out, "{}", lang.tape_accepted_by(visible(&accepts.name)))?;
    writeln!(out, "{}", lang.tape_rejected_by(visible(&rejects.name)))?;
    if let Some(tree) = tree {
        writeln!(out, "{}", lang.tree_of_tape(tree))?;
    }
    let mut names = difference.tape.iter().map(|&terminal| grammar.name(terminal));
    if let Some(foreign) = names.find(|name| rejects.grammar.terminal(name).is_none()) {
        writeln!(out, "{}", lang.grammar_lacks_terminal(visible(&rejects.name), foreign))?;
    }
    Ok(())
}

fn write_agreement(context: &mut Context, length: usize, wanted: usize) -> io::Result<()> {
    if context.is_json() {
        return context.json(json!({ "equal": true, "tape": null, "searched_up_to": length }));
    }
    writeln!(context.out, "{}", context.lang.no_difference_up_to(length))?;
    if length < wanted {
        writeln!(context.out, "{}", context.lang.too_many_longer_tapes())?;
    }
    Ok(())
}
