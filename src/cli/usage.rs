//! Help, and clap's refusals as diagnostics, in the user's language.

use std::error::Error as _;
use std::io::Write;
use std::num::ParseIntError;

use anstream::adapter::strip_str;
use clap::error::{ContextKind, ContextValue, ErrorKind};
use clap::{Arg, Command, Error};

use crate::command::{Host, Options, Session, Status};
use crate::diagnostic::{Code, Diagnostic};
use crate::wording::{Lang, say};

/// Why no command is run.
pub(super) enum Stop {
    /// The help or the version, in ANSI styles.
    Asked(String),
    /// The help, for a command that was given no arguments.
    Empty(String),
    Mistake(Diagnostic),
}

impl Stop {
    pub fn show(self, options: &Options, host: &dyn Host) -> Status {
        let shown = |text: String| if options.color { text } else { strip_str(&text).to_string() };
        Session::run(options, host, |session| match self {
            Stop::Asked(text) => {
                Ok(write!(session.out, "{}", shown(text)).map(|()| Status::SUCCESS)?)
            }
            Stop::Empty(text) => {
                host.tell(&shown(text));
                Ok(Status::FAILED)
            }
            Stop::Mistake(diagnostic) => Err(diagnostic.into()),
        })
    }

    pub fn new(error: &Error, lang: Lang) -> Stop {
        let text = || lang.stock_phrases(error.render().ansi().to_string());
        match error.kind() {
            ErrorKind::DisplayHelp | ErrorKind::DisplayVersion => Stop::Asked(text()),
            ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand => Stop::Empty(text()),
            _ => Stop::Mistake(Mistake { error, lang }.diagnostic()),
        }
    }
}

/// Translates `FILE` and its like.
pub(super) fn with_value_names(command: Command, lang: Lang) -> Command {
    let translate = |argument: Arg| match argument.get_value_names() {
        Some([name]) => {
            let name = lang.value_name(name).to_owned();
            argument.value_name(name)
        }
        _ => argument,
    };
    command.mut_args(translate).mut_subcommands(|inner| with_value_names(inner, lang))
}

#[derive(Clone, Copy)]
struct Mistake<'a> {
    error: &'a Error,
    lang: Lang,
}

impl Mistake<'_> {
    fn diagnostic(self) -> Diagnostic {
        let lang = self.lang;
        let mut diagnostic = Diagnostic::new(Code::BadUsage, self.message());
        if let Some(usage) = self.context(ContextKind::Usage).first() {
            let forms = usage.trim_start_matches("Usage:").lines().map(str::trim);
            diagnostic =
                diagnostic.note(say!(lang, forms = lang.stock_phrases(lang.one_of(forms));
                    en: "usage: {forms}",
                    ru: "вызов: {forms}",
                ));
        }
        diagnostic.help(self.advice().unwrap_or_else(|| {
            say!(lang;
                en: "add `--help` to see what the command takes",
                ru: "добавьте `--help`, чтобы увидеть все аргументы команды",
            )
        }))
    }

    fn message(self) -> String {
        use ContextKind::{InvalidArg, InvalidSubcommand, InvalidValue, PriorArg};
        let lang = self.lang;
        let [argument, value, command, prior] =
            [InvalidArg, InvalidValue, InvalidSubcommand, PriorArg]
                .map(|it| self.context(it).concat());
        let list = |kind| self.quoted(kind).join(", ");
        match self.error.kind() {
            ErrorKind::UnknownArgument => say!(lang, argument;
                en: "unexpected argument `{argument}`",
                ru: "неизвестный или лишний аргумент `{argument}`",
            ),
            ErrorKind::InvalidSubcommand => say!(lang, name = command;
                en: "there is no command `{name}`",
                ru: "команды `{name}` нет",
            ),
            ErrorKind::MissingSubcommand => say!(lang, parent = command;
                en: "`{parent}` needs a command",
                ru: "после `{parent}` нужна команда",
            ),
            ErrorKind::InvalidValue if value.is_empty() => say!(lang, option = argument;
                en: "`{option}` needs a value",
                ru: "для `{option}` нужно значение",
            ),
            ErrorKind::InvalidValue | ErrorKind::ValueValidation => {
                say!(lang, value, option = argument;
                    en: "invalid value `{value}` for `{option}`",
                    ru: "недопустимое значение `{value}` для `{option}`",
                )
            }
            ErrorKind::TooManyValues => say!(lang, option = argument;
                en: "`{option}` takes no value",
                ru: "`{option}` указывается без значения",
            ),
            ErrorKind::MissingRequiredArgument => say!(lang, list = list(InvalidArg);
                en: "the command needs {list}",
                ru: "нужно указать {list}",
            ),
            ErrorKind::ArgumentConflict if prior == argument => say!(lang, option = argument;
                en: "`{option}` is given twice",
                ru: "параметр `{option}` указан дважды",
            ),
            ErrorKind::ArgumentConflict if !prior.is_empty() => {
                say!(lang, option = argument + &command, others = list(PriorArg);
                    en: "`{option}` cannot be used with {others}",
                    ru: "`{option}` нельзя указывать вместе с {others}",
                )
            }
            ErrorKind::InvalidUtf8 => say!(lang;
                en: "an argument is not valid Unicode",
                ru: "в одном из аргументов есть байты, недопустимые в Юникоде",
            ),
            _ => say!(lang;
                en: "these arguments do not fit the command",
                ru: "эти аргументы не подходят команде",
            ),
        }
    }

    fn advice(self) -> Option<String> {
        use ContextKind::*;
        let lang = self.lang;
        let similar =
            [SuggestedArg, SuggestedValue, SuggestedSubcommand].map(|it| self.context(it).pop());
        let choices = [ValidValue, ValidSubcommand].map(|it| self.quoted(it)).concat();
        let may_be_value = self.context(Suggested).iter().any(|tip| tip.contains("'-- "));
        Some(match (similar.into_iter().flatten().next(), self.error.source()) {
            (Some(meant), _) => lang.did_you_mean(meant),
            (_, Some(cause)) if cause.is::<ParseIntError>() => lang.give_a_whole_number(),
            // Our own parsers of values speak the user's language.
            (_, Some(cause)) => cause.to_string(),
            _ if !choices.is_empty() => lang.choose_from(lang.one_of(choices)),
            _ if may_be_value => say!(lang, argument = self.context(InvalidArg).concat();
                en: "if `{argument}` is a value and no option, put `--` before it",
                ru: "если `{argument}` — значение, а не параметр, поставьте перед ним `--`",
            ),
            _ => return None,
        })
    }

    fn context(self, kind: ContextKind) -> Vec<String> {
        match self.error.get(kind) {
            Some(ContextValue::Strings(all)) => all.clone(),
            Some(one) => vec![one.to_string()],
            None => Vec::new(),
        }
    }

    fn quoted(self, kind: ContextKind) -> Vec<String> {
        self.context(kind).iter().map(|it| format!("`{it}`")).collect()
    }
}
