//! Every command of the `langc` program, from a request to its output.
//!
//! A [`Host`] does the reading and the writing. [`Memory`] is one that touches no file:
//!
//! ```
//! use langc::command::{self, Format, Input, Lex, Memory, Options, Status};
//!
//! let host = Memory::default().with_file("zero.lang", "main { return 0; };");
//! let mut options = Options::default();
//! options.format = Format::Tape;
//! let status = command::run(Lex::new(Input::file("zero.lang")), &options, &host);
//! assert_eq!((status, host.output()), (Status::SUCCESS, "m{rl;};\n".into()));
//! ```

mod backup;
mod check;
mod explain;
mod fa;
mod fix;
mod grammar;
mod headers;
mod host;
mod input;
mod kind;
mod lab;
mod lex;
mod listing;
mod log;
mod machines;
mod methods;
mod new;
mod options;
mod output;
mod pda;
mod polish;
mod report;
mod run;
mod session;
mod trace;
#[cfg(feature = "cli")]
mod translator;
mod tree;

pub use check::Check;
pub use explain::Explain;
pub use fa::{Errors, Fa, Naming, Operation};
pub use fix::Fix;
pub use grammar::{Form, Grammar, GrammarTask};
pub use host::{Host, Memory};
pub use input::Input;
pub use lex::{Lex, WhichTable};
pub use log::CheckLog;
pub use new::New;
pub use options::{Encoding, Options};
pub use pda::{Accept, Pda, PdaTask};
pub use polish::Polish;
pub use report::Report;
pub use run::Run;
pub use session::Status;
pub use trace::{Trace, TraceStyle};
pub use tree::Tree;

pub use crate::view::format::Format;
pub use crate::view::methods::Method;
#[cfg(feature = "lsp")]
pub(crate) use kind::language_folder;
pub(crate) use output::{Saving, run_and_deliver};
#[cfg(feature = "lsp")]
pub(crate) use session::read;
pub(crate) use session::{Outcome, Session};
#[cfg(feature = "cli")]
pub(crate) use translator::Translator;
#[cfg(feature = "cli")]
pub(crate) use tree::Against;

/// Runs a command, and returns its exit status.
pub fn run(request: impl Into<Request>, options: &Options, host: &dyn Host) -> Status {
    match request.into() {
        // The report writes its page by itself, since its JSON is printed all the same.
        Request::Report(report) => Session::run(options, host, |session| report.run(session)),
        Request::Fix(fix) => {
            let saving = if fix.no_backup { Saving::Verbatim } else { Saving::WithBackup };
            run_and_deliver(options, host, saving, |session| fix.run(session))
        }
        request => run_and_deliver(options, host, Saving::AsText, |session| request.run(session)),
    }
}

macro_rules! commands {
    ($($command:ident)*) => {
        /// A command with its arguments.
        #[derive(Clone, Debug)]
        #[non_exhaustive]
        pub enum Request {
            $(#[doc = concat!("See [`", stringify!($command), "`].")] $command($command),)*
        }

        impl Request {
            fn run(self, session: &mut Session) -> Outcome {
                match self { $(Request::$command(command) => command.run(session),)* }
            }
        }

        $(impl From<$command> for Request {
            fn from(command: $command) -> Request {
                Request::$command(command)
            }
        })*
    };
}

commands! {
    Check
    Fix
    Lex
    Trace
    CheckLog
    Tree
    Polish
    Run
    Report
    Grammar
    Fa
    Pda
    New
    Explain
}
