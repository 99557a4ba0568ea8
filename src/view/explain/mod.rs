//! What each diagnostic code means, with a wrong and a mended example.

mod examples;

use std::io::{self, Write};

use serde::Serialize;

use super::format::Table;
use super::format::json::fields;
use crate::compiler::Language;
use crate::diagnostic::Code;
use crate::wording::Lang;
use examples::{Example, examples};

const LINE_WIDTH: usize = 80;

pub(crate) fn list(lang: Lang) -> Table<'static> {
    let row = |&code: &Code| {
        let rules: Vec<String> = code.course_rules().iter().map(usize::to_string).collect();
        let first_sentence = lang.meaning(code).split_inclusive(". ").next().unwrap_or_default();
        vec![code.name().into(), rules.join(", "), first_sentence.trim_end().into()]
    };
    let headings = [lang.heading_code(), lang.heading_course_rule(), lang.heading_meaning()];
    Table::of(headings, Code::ALL.iter().map(row).collect())
}

pub(crate) fn write_page(out: &mut impl Write, code: Code, lang: Lang) -> io::Result<()> {
    writeln!(out, "{}\n\n{}", code.name(), textwrap::fill(lang.meaning(code), LINE_WIDTH))?;
    for &number in code.course_rules() {
        let rule = lang.course_rule(number, lang.course_rule_text(number));
        writeln!(out, "\n{}", textwrap::fill(&rule, LINE_WIDTH))?;
    }
    let show = |example| show(example, lang);
    let in_words = || lang.examples_in_words(code).map(|both| both.map(String::from));
    let both = examples(code).map(|both| both.map(show)).or_else(in_words).unwrap_or_default();
    for (title, example) in [lang.wrong_example(), lang.mended_example()].iter().zip(both) {
        writeln!(out, "\n{title}\n\n{}", textwrap::indent(&example, "    "))?;
    }
    Ok(())
}

/// A program is shown with the diagnostics that it gets, and anything else with its command.
fn show(Example { arguments, sample }: Example, lang: Lang) -> String {
    let command = lang.example_command(arguments);
    let Some(text) = sample else { return command };
    let Some(path) = arguments.strip_prefix("check ").filter(|path| path.ends_with(".lang")) else {
        return format!("{text}\n{command}");
    };
    let compilation = Language::built_in().with_messages(lang).compile(path, text);
    format!("{text}\n{compilation}").trim_end().into()
}

pub(crate) fn json(code: Code, lang: Lang) -> impl Serialize {
    let runnable =
        |example: Example| (Some(format!("langc {}", example.arguments)), example.sample);
    let in_words = || lang.examples_in_words(code).map(|both| both.map(|text| (None, Some(text))));
    let both = examples(code).map(|both| both.map(runnable)).or_else(in_words).unwrap_or_default();
    let [wrong, mended] = both.map(|(command, text)| fields! { command, text });
    fields! {
        code: code.name(),
        severity: code.severity().name(),
        phase: code.phase().name(),
        rules: code.course_rules(),
        meaning: lang.meaning(code),
        wrong,
        mended,
    }
}
