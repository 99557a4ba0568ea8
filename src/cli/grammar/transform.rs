//! `langc grammar --to FORM`. What it prints is a grammar file, with the working in comments.

use std::io::{self, Write};

use langc_parser::grammar::{Action, Analysis, Form, Limit, Step, Transformed};
use serde_json::{Value, json};

use super::Named;
use crate::cli::arguments::Format;
use crate::cli::context::{Context, Outcome, Status};
use crate::diagnostic::{Code, Diagnostic};
use crate::wording::Lang;

#[derive(Clone, Copy, clap::ValueEnum)]
pub(super) enum Target {
    /// Each alternative starts with a terminal
    Greibach,
    /// Each alternative is a terminal followed by nonterminals only
    StrictGreibach,
    /// Each alternative is one terminal or two nonterminals
    Chomsky,
    /// No nonterminal derives a string that starts with itself
    NoLeftRecursion,
    /// No empty alternatives, except the start's
    NoEpsilon,
    /// No two alternatives of a nonterminal start with the same symbol
    Factored,
    /// No unproductive or unreachable nonterminals
    Reduced,
}

pub(super) fn run(
    context: &mut Context,
    source: &Named,
    target: Target,
    with_steps: bool,
) -> Outcome {
    context.format(&[Format::Text, Format::Json])?;
    let lang = context.lang;
    let Transformed { grammar, steps, .. } =
        source.grammar.transform(target.into(), with_steps).map_err(|_| too_large(source, lang))?;
    if context.is_json() {
        let mut object = json!({ "grammar": grammar.to_string() });
        if with_steps {
            let step = |step: &Step| json!({ "action": explain(step, lang), "rules": step.rules });
            object["steps"] = steps.iter().map(step).collect::<Value>();
        }
        context.json(object)?;
        return Ok(Status::SUCCESS);
    }
    let out = &mut context.out;
    if with_steps {
        write_steps(out, &steps, lang)?;
    } else if !Analysis::new(&grammar).is_productive(grammar.start()) {
        writeln!(out, "# {}", lang.language_is_empty())?;
    }
    if grammar.levels().len() < source.grammar.levels().len() {
        writeln!(out, "# {}", lang.precedence_is_dropped())?;
    }
    write!(out, "{grammar}")?;
    Ok(Status::SUCCESS)
}

fn write_steps(out: &mut impl Write, steps: &[Step], lang: Lang) -> io::Result<()> {
    if steps.is_empty() {
        writeln!(out, "# {}", lang.already_in_form())?;
    }
    for (number, step) in (1..).zip(steps) {
        writeln!(out, "# {number}. {}", explain(step, lang))?;
        for line in step.rules.iter().flat_map(|rule| rule.lines()) {
            writeln!(out, "#      {line}")?;
        }
    }
    writeln!(out)
}

fn explain(step: &Step, lang: Lang) -> String {
    let names = step.subjects.join(", ");
    match step.action {
        Action::DropUnproductive => lang.step_drop_unproductive(names),
        Action::DropUnreachable => lang.step_drop_unreachable(names),
        Action::EmptyLanguage => lang.language_is_empty(),
        Action::NewStart => lang.step_new_start(names),
        Action::SplitNullableRuns => lang.step_split_nullable_runs(),
        Action::RemoveEpsilon if names.is_empty() => lang.step_drop_loops(),
        Action::RemoveEpsilon => lang.step_remove_epsilon(names),
        Action::MergeCycle => lang.step_merge_cycles(names),
        Action::RemoveUnitRules => lang.step_remove_unit_rules(),
        Action::Substitute => lang.step_substitute(names),
        Action::RemoveDirectRecursion => lang.step_remove_direct_recursion(names),
        Action::LeftCorner => lang.step_left_corner(names),
        Action::NameTerminals => lang.step_name_terminals(),
        Action::SplitIntoPairs => lang.step_split_into_pairs(),
        Action::Factor => lang.step_factor(names),
        Action::ReuseLetters => lang.step_reuse_letters(names),
    }
}

fn too_large(source: &Named, lang: Lang) -> Diagnostic {
    Diagnostic::new(Code::GrammarTooLarge, lang.transformation_too_large(&source.name))
        .in_file(&source.name)
        .note(lang.transformation_limits(Limit::Length.value(), Limit::Nonterminals.value()))
}

impl From<Target> for Form {
    fn from(target: Target) -> Form {
        match target {
            Target::Greibach => Form::Greibach,
            Target::StrictGreibach => Form::StrictGreibach,
            Target::Chomsky => Form::Chomsky,
            Target::NoLeftRecursion => Form::NoLeftRecursion,
            Target::NoEpsilon => Form::NoEpsilon,
            Target::Factored => Form::Factored,
            Target::Reduced => Form::Reduced,
        }
    }
}
