//! What a file is, told by its content alone: students call everything `in.txt`.
//!
//! `fix`, `check`, the language server and the workbench all ask here.

mod marks;
mod phrases;
pub(crate) mod refusal;
mod shapes;
mod words;

use langc_lexer::{IdentifierTable, MAX_ERRORS};
use langc_parser::{Recovery, Tape};

use crate::compiler::Language;
use crate::messages::Subject;
use crate::phases;
use crate::source::Source;
use words::Likeness;

/// How many bytes of a file's beginning are looked at.
const SAMPLE: usize = 1 << 16;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum FileKind {
    /// A program in the language that was asked, perhaps with mistakes.
    Program,
    /// It may be one, but too little shows that.
    Unclear,
    /// A program in another language, with the commonest words that give it away.
    OtherLanguage(Vec<String>),
    /// Notes, a listing of results, and whatever else is no code.
    Prose,
    Lexemes,
    /// In our notation, yacc's or JFLAP's.
    Grammar,
    Semantics,
    /// A transition table, or JFLAP's automaton or expression.
    Automaton,
    Pushdown,
    CppGrammar,
    CppAutomata,
    /// C++ with no table in it.
    Cpp,
    /// The trace of a student's parser.
    Log,
    /// XML that holds nothing that langc reads.
    Xml,
}

impl Language {
    pub(crate) fn kind_of(&self, source: &Source) -> FileKind {
        if self.parses(source.text()) {
            FileKind::Program
        } else {
            self.kind_of_rejected(source.text())
        }
    }

    /// Whether a text is sooner in this language than in the built-in one, which takes it for
    /// `kind`. A language that only adds `while` has its claim in the errors that it does not find.
    pub(crate) fn claims(&self, source: &Source, kind: &FileKind) -> bool {
        match kind {
            FileKind::Program => {
                self.count_slips(source) < Language::built_in().count_slips(source)
                    && self.kind_of(source) == FileKind::Program
            }
            _ if kind.is_definition() => false,
            _ => self.kind_of(source) == FileKind::Program,
        }
    }

    /// The bad phrases and the syntax errors, as any language finds them.
    fn count_slips(&self, source: &Source) -> usize {
        let lexemes = phases::lexemes(self, source.text());
        let no_names = IdentifierTable::default();
        let bad_phrases = lexemes.positions().filter(|&at| lexemes.name(at).is_empty()).count();
        let subject = Subject::new(source, self, &lexemes, &no_names);
        let count = |tape: &Tape| {
            Recovery::new(&self.parser, tape).with_wildcards().take(MAX_ERRORS).count()
        };
        bad_phrases + subject.with_tape(count)
    }

    /// The kind of a text that is known to have a lexical or a syntax error.
    pub(crate) fn kind_of_rejected(&self, text: &str) -> FileKind {
        if let Some(kind) = marks::kind(text) {
            return kind;
        }
        let sample = beginning(text);
        let likeness = Likeness::new(sample, self);
        if marks::quotes_code(sample) {
            return if likeness.is_near() { FileKind::Unclear } else { FileKind::Prose };
        }
        // The lines of a program may have any shape, so its keywords are heard first.
        if likeness.has_keywords() && likeness.is_program() {
            return FileKind::Program;
        }
        if marks::starts_with_directive(sample) && !likeness.is_near() {
            return FileKind::Cpp;
        }
        match shapes::kind(sample) {
            Some(kind) => kind,
            None if likeness.is_program() => FileKind::Program,
            None if !likeness.is_foreign() => FileKind::Unclear,
            None if shapes::is_code(sample) => {
                FileKind::OtherLanguage(likeness.commonest_strangers())
            }
            None => FileKind::Prose,
        }
    }

    /// What a text is, for the workbench: `program`, `grammar`, `log` and so on.
    #[doc(hidden)]
    pub fn name_kind_of(&self, text: &str) -> &'static str {
        self.kind_of(&Source::new("", text)).name()
    }
}

impl FileKind {
    /// As JSON has it.
    pub fn name(&self) -> &'static str {
        match self {
            FileKind::Program => "program",
            FileKind::Unclear => "unclear",
            FileKind::OtherLanguage(_) => "other-language",
            FileKind::Prose => "text",
            FileKind::Lexemes => "lexemes",
            FileKind::Grammar => "grammar",
            FileKind::Semantics => "semantics",
            FileKind::Automaton => "automaton",
            FileKind::Pushdown => "pushdown",
            FileKind::CppGrammar => "cpp-grammar",
            FileKind::CppAutomata => "cpp-automata",
            FileKind::Cpp => "cpp",
            FileKind::Log => "log",
            FileKind::Xml => "xml",
        }
    }

    /// Whether a program's errors are what its author wants to hear of.
    pub fn may_be_program(&self) -> bool {
        matches!(self, FileKind::Program | FileKind::Unclear)
    }

    /// Whether it defines a language or a machine, and so has a reader of its own.
    pub fn is_definition(&self) -> bool {
        use FileKind::*;
        matches!(
            self,
            Lexemes | Grammar | Semantics | Automaton | Pushdown | CppGrammar | CppAutomata
        )
    }
}

/// The first lines of a long text.
fn beginning(text: &str) -> &str {
    let Some(end) = (SAMPLE..text.len()).find(|&end| text.is_char_boundary(end)) else {
        return text;
    };
    text[..end].rsplit_once(['\n', '\r']).map_or(&text[..end], |(lines, _)| lines)
}
