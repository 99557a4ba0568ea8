//! A short run of the program, with no input.

use serde::Serialize;

use super::Shown;
use crate::compilation::execution::{Event, Execution};
use crate::diagnostic::Code;
use crate::source::text::visible_in_source;

const MAX_STEPS: u64 = 1_000_000;
const MAX_BYTES: usize = 20_000;

#[derive(Default, Serialize)]
pub(super) struct Run {
    output: String,
    messages: String,
    ending: String,
}

pub(super) fn data(Shown { analysis, lang, .. }: Shown) -> Option<Run> {
    analysis.program()?;
    let mut run = Run::default();
    for event in Execution::new(analysis, MAX_STEPS, || Ok(None)) {
        match event {
            Event::Print(text) => run.output += &text,
            Event::Waiting => run.ending = lang.run_needs_input(),
            Event::Finish(result) => run.ending = lang.run_result(result),
            Event::Diagnostic(found) if found.code() == Code::StepLimit.name() => {
                run.ending = lang.run_is_too_long();
            }
            Event::Diagnostic(found) => run.messages += &found.render(lang, false),
        }
        if run.output.len() + run.messages.len() > MAX_BYTES {
            run.ending = lang.run_is_too_long();
        }
        if !run.ending.is_empty() {
            break;
        }
    }
    if run.ending.is_empty() {
        run.ending = lang.run_failed();
    }
    let kept = String::from_iter(run.output.chars().take(MAX_BYTES));
    run.output = Vec::from_iter(kept.split('\n').map(visible_in_source)).join("\n");
    Some(run)
}

pub(super) fn notice(Shown { analysis, lang, .. }: Shown) -> Option<String> {
    analysis.program().is_none().then(|| lang.no_program_to_run())
}
