//! The arguments of `langc lsp`.

use clap::{ArgMatches, Command};

use super::syntax::{described, flag};
use crate::command::{Host, Options, Status};
use crate::wording::Lang;

pub(super) const NAME: &str = "lsp";

pub(super) fn define(lang: Lang) -> Command {
    // Some editors pass `--stdio` to every server.
    described(NAME, lang.about_lsp(), "lsp --lang ru", lang)
        .arg(flag("stdio", String::new()).hide(true))
}

pub(super) fn run(given: &ArgMatches, options: &Options, host: &dyn Host) -> Status {
    crate::lsp::serve(options, given.contains_id("lang"), host)
}
