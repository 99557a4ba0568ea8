//! The library's entry point.

use std::fmt;
use std::sync::LazyLock;

use crate::analysis::{Analysis, Goal};
use crate::diagnostic::Diagnostic;
use crate::language::Language;
use crate::source::Source;
use crate::wording::Lang;

/// Checks a program: its lexemes, its syntax, and then its names and types.
///
/// `name` stands for the file in messages. `bytes` may be in any encoding that the command reads.
///
/// ```
/// let good = langc::compile("good.lang", "main { print 2 + 2; return 0; };");
/// assert!(good.is_ok());
/// assert_eq!(good.tape(), "m{plvl;rl;};");
///
/// let bad = langc::compile("bad.lang", "main { return x; };");
/// let error = &bad.diagnostics()[0];
/// assert_eq!((error.code(), error.line(), error.column()), ("undeclared-name", Some(1), Some(15)));
/// eprint!("{bad}");
/// ```
pub fn compile(name: &str, bytes: impl Into<Vec<u8>>) -> Compilation {
    static LANGUAGE: LazyLock<Language> = LazyLock::new(Language::built_in);
    match Source::decode(name.into(), bytes.into(), None, Lang::En) {
        Ok(source) => {
            let analysis = Analysis::of_program(&source, &LANGUAGE, Goal::Check, Lang::En);
            let lexemes = &analysis.lexemes;
            let tape = lexemes.positions().map(|position| lexemes.name(position)).collect();
            Compilation { tape, diagnostics: analysis.diagnostics }
        }
        Err(diagnostic) => Compilation { tape: String::new(), diagnostics: vec![diagnostic] },
    }
}

/// What [`compile`] found. It is displayed as its diagnostics, drawn as the command draws them.
#[derive(Clone, Debug)]
pub struct Compilation {
    tape: String,
    diagnostics: Vec<Diagnostic>,
}

impl Compilation {
    /// Whether the program has no errors. It may have warnings.
    pub fn is_ok(&self) -> bool {
        !self.diagnostics.iter().any(Diagnostic::is_error)
    }

    /// The errors and warnings, in source order.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// The program's lexemes, a letter each.
    pub fn tape(&self) -> &str {
        &self.tape
    }
}

impl fmt::Display for Compilation {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.diagnostics
            .iter()
            .try_for_each(|one| formatter.write_str(&one.render(Lang::En, false)))
    }
}
