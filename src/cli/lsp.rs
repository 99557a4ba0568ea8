//! The arguments of `langc lsp`.

use clap::{ArgMatches, Command};

use super::syntax::{described, flag};
use crate::command::{Host, Options, Status};
use crate::wording::{Lang, say};

pub(super) const NAME: &str = "lsp";

pub(super) fn define(lang: Lang) -> Command {
    // Some editors pass `--stdio` to every server.
    described(
        NAME,
        say!(lang;
            en: "Serve an editor with errors, fixes, names and colours, by the Language Server Protocol",
            ru: "Запустить языковой сервер для редактора: ошибки, исправления, имена и подсветка",
        ),
        "lsp --lang ru",
        lang,
    )
    .arg(flag("stdio").help(String::new()).hide(true))
}

pub(super) fn run(given: &ArgMatches, options: &Options, host: &dyn Host) -> Status {
    crate::lsp::serve(options, given.contains_id("lang"), host)
}
