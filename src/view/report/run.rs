//! A short run of the program, with no input.

use serde::Serialize;

use super::Shown;
use crate::compilation::execution::{Event, Execution};
use crate::diagnostic::Code;
use crate::source::text::visible_in_source;
use crate::wording::{phrases, say};

const MAX_STEPS: u64 = 1_000_000;
const MAX_BYTES: usize = 20_000;

#[derive(Default, Serialize)]
pub(super) struct Run {
    output: String,
    messages: String,
    ending: String,
}

pub(super) fn data(Shown { analysis, lang, .. }: Shown, now: Option<(i64, i32)>) -> Option<Run> {
    analysis.program()?;
    let mut run = Run::default();
    for event in Execution::new(analysis, MAX_STEPS, || Ok(None), &|| now) {
        match event {
            Event::Print(text) => run.output += &text,
            Event::Waiting => {
                run.ending = say!(lang;
                    en: "Here the program reads its input, so the rest is left out. `langc run` goes on.",
                    ru: "Здесь программа читает ввод, поэтому продолжение опущено. Целиком её выполняет `langc run`.",
                )
            }
            Event::Finish(result) => {
                run.ending = say!(lang, result;
                    en: "The program’s result is {result}.",
                    ru: "Результат программы: {result}.",
                )
            }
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
        run.ending = say!(lang;
            en: "An error stopped the program.",
            ru: "Программа остановлена из-за ошибки.",
        );
    }
    let kept = String::from_iter(run.output.chars().take(MAX_BYTES));
    run.output = Vec::from_iter(kept.split('\n').map(visible_in_source)).join("\n");
    Some(run)
}

pub(super) fn notice(Shown { analysis, lang, .. }: Shown) -> Option<String> {
    analysis.program().is_none().then(|| {
        say!(lang;
            en: "A run needs a program without errors, in a language that has semantics.",
            ru: "Для выполнения нужна программа без ошибок на языке, у которого задана семантика.",
        )
    })
}

phrases! {
    run_is_too_long() {
        en: "The run is too long for the page, so the rest is left out. `langc run` goes on.",
        ru: "Выполнение слишком длинное для страницы, поэтому продолжение опущено. Целиком программу выполняет `langc run`.",
    }
}
