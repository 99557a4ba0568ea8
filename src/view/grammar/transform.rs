//! A transformed grammar. As text it is a grammar file, with the working in comments.

use std::io::{self, Write};

use langc_parser::grammar::{Action, Analysis, Grammar, Step, Transformed};
use serde::Serialize;

use crate::view::format::json::{self, fields};
use crate::wording::Lang;

pub(crate) fn json(result: &Transformed, with_steps: bool, lang: Lang) -> impl Serialize {
    let steps = result.steps.iter();
    let steps = steps.map(move |step| fields! { action: explain(step, lang), rules: &step.rules });
    fields! { grammar: result.grammar.to_string(), steps?: with_steps.then(|| json::array(steps)) }
}

pub(crate) fn write(
    out: &mut impl Write,
    original: &Grammar,
    Transformed { grammar, steps, .. }: &Transformed,
    with_steps: bool,
    lang: Lang,
) -> io::Result<()> {
    if with_steps {
        write_steps(out, steps, lang)?;
    } else if !Analysis::new(grammar).is_productive(grammar.start()) {
        writeln!(out, "# {}", lang.language_is_empty())?;
    }
    if grammar.levels().len() < original.levels().len() {
        writeln!(out, "# {}", lang.precedence_is_dropped())?;
    }
    write!(out, "{grammar}")
}

pub(crate) fn write_steps(out: &mut impl Write, steps: &[Step], lang: Lang) -> io::Result<()> {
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
