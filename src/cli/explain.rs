//! `langc explain`.

use std::io::{self, Write};

use serde_json::{Value, json};

use super::arguments::Format;
use super::context::{Context, Outcome, Status};
use crate::analysis::{Analysis, Goal};
use crate::diagnose::closest;
use crate::diagnostic::{Code, Diagnostic};
use crate::examples::{Example, examples};
use crate::language::Language;
use crate::print::table::{Style, write_table};
use crate::source::Source;
use crate::wording::Lang;

const LINE_WIDTH: usize = 80;

/// Explain a diagnostic: its meaning, its course rule, a wrong and a mended example
///
/// Formats: text, json.
#[derive(clap::Args)]
#[command(after_help = "Example:\n  langc explain undeclared-name")]
pub(super) struct Arguments {
    /// The code that stands in brackets in a diagnostic [default: list the codes]
    code: Option<String>,
}

pub(super) fn run(context: &mut Context, arguments: Arguments) -> Outcome {
    let (format, lang) = (context.format(&[Format::Text, Format::Json])?, context.lang);
    let code = arguments.code.map(|name| find(&name, lang)).transpose()?;
    match (code, format) {
        (Some(code), Format::Json) => context.json(to_json(code, lang))?,
        (None, Format::Json) => {
            let codes: Value = Code::ALL.iter().map(|&code| to_json(code, lang)).collect();
            context.json(json!({ "codes": codes }))?;
        }
        (Some(code), _) => write_page(&mut context.out, code, lang)?,
        (None, _) => write_list(&mut context.out, lang)?,
    }
    Ok(Status::SUCCESS)
}

/// Also takes a code as it is copied from a diagnostic: `error[no-main]`.
fn find(typed: &str, lang: Lang) -> Result<Code, Diagnostic> {
    let name = typed.rsplit('[').next().unwrap_or(typed).trim_end_matches([']', ':']);
    let name = name.to_lowercase().replace('_', "-");
    Code::ALL.iter().copied().find(|code| code.name() == name).ok_or_else(|| {
        let meant = closest(&name, Code::ALL.iter().map(|code| code.name()));
        let help =
            meant.map_or_else(|| lang.explain_lists_codes(), |meant| lang.did_you_mean(meant));
        Diagnostic::new(Code::BadUsage, lang.unknown_code(typed)).help(help)
    })
}

fn write_list(out: &mut impl Write, lang: Lang) -> io::Result<()> {
    let row = |&code: &Code| {
        let rules: Vec<String> = code.course_rules().iter().map(usize::to_string).collect();
        let first_sentence = lang.meaning(code).split_inclusive(". ").next().unwrap_or_default();
        vec![code.name().into(), rules.join(", "), first_sentence.trim_end().into()]
    };
    let headings = [lang.heading_code(), lang.heading_course_rule(), lang.heading_meaning()];
    write_table(out, Style::Text, &headings, &Code::ALL.iter().map(row).collect::<Vec<_>>())
}

fn write_page(out: &mut impl Write, code: Code, lang: Lang) -> io::Result<()> {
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
    let (source, language) = (Source::new(path, text), Language::built_in());
    let diagnostics = Analysis::of_program(&source, &language, Goal::Check, lang).diagnostics;
    let drawn: String =
        diagnostics.iter().map(|diagnostic| diagnostic.render(lang, false)).collect();
    format!("{text}\n{drawn}").trim_end().into()
}

fn to_json(code: Code, lang: Lang) -> Value {
    let runnable = |example: Example| json!({ "command": format!("langc {}", example.arguments), "text": example.sample });
    let in_words = || {
        lang.examples_in_words(code)
            .map(|both| both.map(|text| json!({ "command": null, "text": text })))
    };
    let [wrong, mended] =
        examples(code).map(|both| both.map(runnable)).or_else(in_words).unwrap_or_default();
    json!({
        "code": code.name(),
        "severity": code.severity().name(),
        "phase": code.phase().name(),
        "rules": code.course_rules(),
        "meaning": lang.meaning(code),
        "wrong": wrong,
        "mended": mended,
    })
}
