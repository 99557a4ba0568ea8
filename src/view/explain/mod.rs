//! What each diagnostic code means, with a wrong and a mended example.

mod examples;
mod texts;

use std::io::{self, Write};

use serde::Serialize;

use super::format::Table;
use super::format::json::fields;
use crate::compiler::Language;
use crate::diagnostic::Code;
use crate::wording::{Lang, say};
use examples::{Example, examples};

const LINE_WIDTH: usize = 80;

pub(crate) fn list(lang: Lang) -> Table<'static> {
    let row = |&code: &Code| {
        let rules: Vec<String> = code.course_rules().iter().map(usize::to_string).collect();
        let first_sentence = lang.meaning(code).split_inclusive(". ").next().unwrap_or_default();
        vec![code.name().into(), rules.join(", "), first_sentence.trim_end().into()]
    };
    let headings = [
        say!(lang; en: "code", ru: "код"),
        say!(lang; en: "rule", ru: "правило"),
        say!(lang; en: "meaning", ru: "значение"),
    ];
    Table::of(headings, Code::ALL.iter().map(row).collect())
}

pub(crate) fn write_page(out: &mut impl Write, code: Code, lang: Lang) -> io::Result<()> {
    writeln!(out, "{}\n\n{}", code.name(), textwrap::fill(lang.meaning(code), LINE_WIDTH))?;
    for &number in code.course_rules() {
        let rule = say!(lang, number, text = lang.course_rule_text(number);
            en: "Rule {number} of the course: {text}",
            ru: "Правило {number} курса: {text}",
        );
        writeln!(out, "\n{}", textwrap::fill(&rule, LINE_WIDTH))?;
    }
    let show = |example| show(example, lang);
    let in_words = || lang.examples_in_words(code).map(|both| both.map(String::from));
    let both = examples(code).map(|both| both.map(show)).or_else(in_words).unwrap_or_default();
    for (title, example) in
        [say!(lang; en: "Wrong:", ru: "Неверно:"), say!(lang; en: "Mended:", ru: "Исправлено:")]
            .iter()
            .zip(both)
    {
        writeln!(out, "\n{title}\n\n{}", textwrap::indent(&example, "    "))?;
    }
    Ok(())
}

/// A program is shown with the diagnostics that it gets, and anything else with its command.
fn show(Example { arguments, sample }: Example, lang: Lang) -> String {
    let command = say!(lang, arguments;
        en: "To try it: langc {arguments}",
        ru: "Чтобы проверить: langc {arguments}",
    );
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
