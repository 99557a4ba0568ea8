//! The command line: it parses the arguments, and lends the commands files and a terminal.

mod course_flags;
mod fa;
mod grammar;
mod help;
#[cfg(feature = "lsp")]
mod lsp;
mod options;
mod pda;
mod programs;
mod replace;
mod syntax;
mod system;
mod translator;
mod usage;

use std::ffi::OsString;
use std::io::Write;
use std::process::ExitCode;

use clap::{ArgMatches, Command, value_parser};
use clap_complete::Shell;

use crate::command::{self, Check, Format, Host, Input, Options, Status};
use crate::wording::{Lang, say};
use course_flags::CourseFlags;
use syntax::{Given, Subcommand, described, paths, positional};
use system::System;
use translator::TRANSLATOR;
use usage::Stop;

const COMPLETIONS: &str = "completions";

const SUBCOMMANDS: &[Subcommand] = &[
    programs::CHECK,
    programs::FIX,
    programs::LEX,
    programs::TRACE,
    programs::TREE,
    programs::POLISH,
    programs::RUN,
    programs::REPORT,
    grammar::GRAMMAR,
    fa::FA,
    pda::PDA,
    programs::NEW,
    programs::EXPLAIN,
];

/// Runs `langc` as the shell would.
pub fn run_command_line(arguments: impl IntoIterator<Item = OsString>) -> ExitCode {
    let words = Vec::from_iter(arguments);
    let status = match parse(&words) {
        Ok(given) => run(&given, &options::read(&given), &System::new(given.one("color"))),
        Err((stop, lang)) => {
            let system = System::new(options::color_asked(&words));
            if let Stop::Asked(text) = &stop {
                system.print_styled(text);
                return ExitCode::SUCCESS;
            }
            stop.show(&Options { lang, color: true, ..Options::default() }, &system)
        }
    };
    ExitCode::from(status.code())
}

/// Runs a command line on another host, as the workbench does.
pub fn run_command_line_on(host: &dyn Host, arguments: impl IntoIterator<Item = String>) -> Status {
    match parse(&Vec::from_iter(arguments.into_iter().map(OsString::from))) {
        Ok(given) => run(&given, &Options { color: false, ..options::read(&given) }, host),
        Err((stop, lang)) => stop.show(&Options { lang, ..Options::default() }, host),
    }
}

/// The first try knows only the commands that are typed, which keeps every start quick. The others,
/// and the language, matter only once there is something to say.
fn parse(words: &[OsString]) -> Result<ArgMatches, (Stop, Lang)> {
    let is_typed = |name: &str| words.iter().any(|word| word == name);
    let given = langc(Lang::En, is_typed).try_get_matches_from(words).ok();
    if let Some(given) = given.filter(|given| !CourseFlags::hide_in(given)) {
        return Ok(given);
    }
    let lang = options::lang_asked(words);
    // clap's `help` takes nothing but names of commands.
    let is_help = words.get(1).is_some_and(|word| word == "help");
    let kept =
        words.iter().take_while(|word| !is_help || !word.to_string_lossy().starts_with("--"));
    let stop = match CourseFlags::find(words) {
        Some(flags) => Stop::Mistake(flags.hint(lang)),
        None => {
            match usage::with_value_names(langc(lang, |_| true), lang).try_get_matches_from(kept) {
                Ok(given) => return Ok(given),
                Err(error) => Stop::new(&error, lang),
            }
        }
    };
    Err((stop, lang))
}

fn run(matches: &ArgMatches, options: &Options, host: &dyn Host) -> Status {
    match matches.subcommand() {
        Some((COMPLETIONS, given)) => completions(given, options, host),
        #[cfg(feature = "lsp")]
        Some((lsp::NAME, given)) => lsp::run(given, options, host),
        Some((name, given)) if name == TRANSLATOR.name => {
            let translator = (TRANSLATOR.read)(given);
            command::run_and_deliver(options, host, command::Saving::AsText, |session| {
                translator.run(session)
            })
        }
        Some(_) => command::run(syntax::read(SUBCOMMANDS, matches), options, host),
        None => {
            let mut check = Check::new(matches.all("files").map(Input::File));
            check.commands = SUBCOMMANDS
                .iter()
                .map(|it| it.name)
                .chain([TRANSLATOR.name, COMPLETIONS])
                .collect();
            command::run(check, options, host)
        }
    }
}

fn langc(lang: Lang, is_wanted: impl Fn(&str) -> bool) -> Command {
    let wanted = SUBCOMMANDS.iter().filter(|it| is_wanted(it.name));
    let shell = positional("shell", "SHELL")
        .help(say!(lang; en: "The shell", ru: "Командная оболочка"))
        .value_parser(value_parser!(Shell));
    let example = "completions powershell | Out-String | Invoke-Expression";
    let completions = described(
        COMPLETIONS,
        say!(lang;
            en: "Print a script that makes a shell complete langc's commands",
            ru: "Вывести сценарий автодополнения команд langc для командной оболочки",
        ),
        example,
        lang,
    );
    let langc = described(
        "langc",
        say!(lang;
            en: "A compiler front end that shows its automata at every step",
            ru: "Учебный транслятор, который показывает каждый шаг своих автоматов",
        ),
        "samples/area.lang\ntrace samples/area.lang",
        lang,
    )
    .bin_name("langc")
    .version(env!("CARGO_PKG_VERSION"))
    .override_usage(say!(lang;
        en: "langc [OPTIONS] <FILE>...\n       langc [OPTIONS] <COMMAND>",
        ru: "langc [ПАРАМЕТРЫ] <ФАЙЛ>...\n       langc [ПАРАМЕТРЫ] <КОМАНДА>",
    ))
    .arg_required_else_help(true)
    .subcommand_negates_reqs(true)
    .arg(
        paths("files", "FILE")
            .help(say!(lang;
                en: "Programs to check, as `langc check` does",
                ru: "Программы, которые нужно проверить, как в `langc check`",
            ))
            .required(true),
    )
    .args(options::arguments(lang))
    .subcommands(wanted.map(|it| it.define(lang)))
    .subcommands(is_wanted(TRANSLATOR.name).then(|| TRANSLATOR.define(lang)));
    #[cfg(feature = "lsp")]
    let langc = langc.subcommand(lsp::define(lang));
    langc.subcommand(completions.arg(shell.required(true)))
}

/// The script is in English, since PowerShell 5 would spoil Russian on its way through a pipe.
fn completions(given: &ArgMatches, options: &Options, host: &dyn Host) -> Status {
    // The generator panics if a write fails, so it gets a buffer.
    let (mut script, mut langc) = (Vec::new(), langc(Lang::En, |_| true));
    clap_complete::generate(given.one::<Shell>("shell"), &mut langc, "langc", &mut script);
    command::run_and_deliver(options, host, command::Saving::Verbatim, |session| {
        session.format(&[Format::Text])?;
        session.out.write_all(&script)?;
        Ok(Status::SUCCESS)
    })
}
