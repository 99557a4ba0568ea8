//! The library's entry point, and what can be asked of a compiled program.

pub(crate) mod execution;
mod highlight;
mod rename;
pub(crate) mod stages;
mod symbol;

pub use highlight::Highlight;
pub use symbol::Symbol;

use std::fmt;
use std::sync::{Arc, OnceLock};

use crate::compiler::{Analysis, Language};
use crate::diagnostic::Diagnostic;
use crate::source::Source;
use crate::wording::Lang;
use crate::{messages, phases};
use stages::{Identifier, Lexeme, Node, Step};

/// Compiles a program in the built-in language, with messages in English.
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
    Language::built_in().compile(name, bytes)
}

/// Every stage of one program. It is displayed as its diagnostics, drawn as the command draws them.
#[derive(Clone)]
pub struct Compilation {
    analysed: Arc<Analysed>,
    tape: OnceLock<String>,
}

self_cell::self_cell! {
    struct Analysed {
        owner: (Source, Language),
        #[covariant]
        dependent: Analysis,
    }
}

impl Language {
    /// Checks a program: its lexemes, its syntax, and then its names and types.
    ///
    /// `name` stands for the file in messages. `bytes` may be in any encoding that the command
    /// reads.
    pub fn compile(&self, name: &str, bytes: impl Into<Vec<u8>>) -> Compilation {
        self.compile_then(name, bytes.into(), |analysis| analysis)
    }

    /// The same as `check --keep-going`: an error in one phase does not stop the next, and no row
    /// of bad phrases stops anything. The two tables hold the whole program, without its bad
    /// phrases.
    ///
    /// ```
    /// let program = "main { declare integer Sum; print 1 print q; return 0; };";
    /// let compilation = langc::Language::built_in().compile_keeping_going("bad.lang", program);
    /// let codes: Vec<_> = compilation.diagnostics().iter().map(|it| it.code()).collect();
    /// assert_eq!(codes, ["bad-phrase", "unexpected-lexeme", "undeclared-name"]);
    /// ```
    pub fn compile_keeping_going(&self, name: &str, bytes: impl Into<Vec<u8>>) -> Compilation {
        self.compile_then(name, bytes.into(), |analysis| analysis.keep_going())
    }

    fn compile_then(
        &self,
        name: &str,
        bytes: Vec<u8>,
        go_on: fn(Analysis) -> Analysis,
    ) -> Compilation {
        let (source, refusal) = match messages::input::read(name, bytes, None, self.lang) {
            Ok(source) => (source, None),
            Err(refusal) => (Source::new(name, ""), Some(refusal)),
        };
        let analysed = Analysed::new((source, self.clone()), |(source, language)| match refusal {
            None => go_on(Analysis::of_program(source, language, phases::everything))
                .with_encoding_warning(),
            Some(refusal) => Analysis {
                diagnostics: vec![refusal],
                ..Analysis::of_program(source, language, phases::tables)
            },
        });
        Compilation { analysed: Arc::new(analysed), tape: OnceLock::new() }
    }

    /// Compiles for an editor. It keeps going as `check --keep-going` does, and does not decode
    /// the text, so every span is one of `text` itself.
    pub fn examine(&self, name: &str, text: &str) -> Compilation {
        let analysed =
            Analysed::new((Source::new(name, text), self.clone()), |(source, language)| {
                Analysis::of_program(source, language, phases::everything).keep_going()
            });
        Compilation { analysed: Arc::new(analysed), tape: OnceLock::new() }
    }
}

impl Compilation {
    /// Whether the program has no errors. It may have warnings.
    pub fn is_ok(&self) -> bool {
        self.analysis().is_ok()
    }

    /// The errors and warnings, in source order.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.analysis().diagnostics
    }

    /// The program's text as it was decoded. Every span counts its bytes.
    pub fn text(&self) -> &str {
        self.analysis().source.text()
    }

    /// The program's lexemes: a letter each, or words between spaces.
    pub fn tape(&self) -> &str {
        self.tape.get_or_init(|| self.analysis().tape())
    }

    /// The rows of the lexeme table. Bad phrases have none.
    pub fn lexemes(&self) -> impl ExactSizeIterator<Item = Lexeme<'_>> {
        self.analysis().lexeme_rows()
    }

    /// The entries of the identifier table, in order of first appearance.
    pub fn identifiers(&self) -> impl ExactSizeIterator<Item = Identifier<'_>> {
        self.analysis().identifier_rows()
    }

    /// The pushdown automaton's run, to the end or to the first syntax error. After a lexical
    /// error there is none.
    pub fn trace(&self) -> impl Iterator<Item = Step> {
        let analysis = self.analysis();
        analysis.trace().into_iter().flat_map(|trace| analysis.steps(trace))
    }

    /// The nodes of the parse tree, each before its children. After a lexical or a syntax error
    /// there are none.
    pub fn tree(&self) -> impl Iterator<Item = Node<'_>> {
        let analysis = self.analysis();
        analysis.tree().into_iter().flat_map(|tree| analysis.nodes(tree))
    }

    pub(crate) fn lang(&self) -> Lang {
        self.analysis().lang()
    }

    fn analysis(&self) -> &Analysis<'_> {
        self.analysed.borrow_dependent()
    }
}

impl fmt::Debug for Compilation {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let mut fields = formatter.debug_struct("Compilation");
        fields.field("tape", &self.tape()).field("diagnostics", &self.diagnostics()).finish()
    }
}
