//! Builds a language from its files.

use std::sync::{Arc, LazyLock};

use langc_lexer::Scanner;
use langc_parser::Parser;
use langc_semantics::Meaning;

use crate::compiler::Language;
use crate::diagnostic::Diagnostic;
use crate::messages;
use crate::source::Source;
use crate::wording::Lang;

pub(crate) const LEXEMES: &str = include_str!("../lexemes.txt");
pub(crate) const GRAMMAR: &str = include_str!("../grammar.txt");
pub(crate) const SEMANTICS: &str = include_str!("../semantics.txt");

/// The user's files. The built-in ones stand in for those that are missing, but the built-in
/// semantics are only for the built-in lexemes and grammar.
#[derive(Clone, Debug, Default)]
pub(crate) struct LanguageFiles {
    pub lexemes: Option<Source>,
    pub grammar: Option<Source>,
    pub semantics: Option<Source>,
}

/// Gathers the texts of a language. Lexemes or a grammar that are not given are the built-in ones.
/// Without semantics, a language of your own is checked for syntax only.
#[derive(Debug, Default)]
#[must_use]
pub struct LanguageBuilder {
    files: LanguageFiles,
    lang: Lang,
}

/// The faults in the texts of a language. It is displayed as the command draws them.
#[derive(Clone, Debug)]
pub struct LanguageError {
    diagnostics: Vec<Diagnostic>,
    pub(crate) lang: Lang,
}

impl Language {
    /// The course's language, with messages in English.
    pub fn built_in() -> Language {
        static BUILT_IN: LazyLock<Language> =
            LazyLock::new(|| Language::builder().build().expect("the built-in files are correct"));
        BUILT_IN.clone()
    }

    /// Starts a language of your own.
    pub fn builder() -> LanguageBuilder {
        LanguageBuilder::default()
    }

    pub(crate) fn load(files: LanguageFiles, lang: Lang) -> Result<Language, Vec<Diagnostic>> {
        // Without semantics, even a copy of a built-in file is only the user's syntax.
        let is_built_in = |file: &Option<Source>, text| {
            file.is_none() || files.semantics.is_some() && is_absent_or_copy(file, text)
        };
        let has_course_lexemes = is_built_in(&files.lexemes, LEXEMES);
        let has_course_grammar = is_built_in(&files.grammar, GRAMMAR);
        let lexemes_source = files.lexemes.unwrap_or_else(|| Source::new("lexemes.txt", LEXEMES));
        let grammar_source = files.grammar.unwrap_or_else(|| Source::new("grammar.txt", GRAMMAR));
        let (definition, mut warnings) = messages::lexemes_file::read(&lexemes_source, lang)?;
        let (grammar, grammar_warnings) = messages::grammar::read_with(
            &grammar_source,
            (!has_course_grammar).then_some(&definition),
            lang,
        )?;
        warnings.extend(grammar_warnings);
        let mut language = Language {
            scanner: Arc::new(Scanner::new(definition)),
            parser: Arc::new(Parser::new(grammar)),
            grammar_source: Arc::new(grammar_source),
            warnings: warnings.into(),
            lang,
            semantics: None,
            is_syntax_only: files.semantics.is_none() && !has_course_grammar,
            has_course_grammar,
        };
        language.semantics = match files.semantics {
            Some(source) => {
                let meaning = language.read_semantics(&source)?;
                if let Some(parser) = Arc::get_mut(&mut language.parser) {
                    meaning.lend_priorities(parser);
                }
                Some(meaning)
            }
            None if !has_course_lexemes => None,
            None if has_course_grammar => {
                Some(language.read_semantics(&Source::new("semantics.txt", SEMANTICS))?)
            }
            None => Language::built_in().semantics,
        };
        Ok(language)
    }

    /// With the faults that matter once the lexer is to feed the parser.
    pub(crate) fn for_programs(self) -> Result<Language, Vec<Diagnostic>> {
        let warnings = [self.warnings(), &self.check_terminals()?].concat().into();
        Ok(Language { warnings, ..self })
    }

    fn read_semantics(&self, source: &Source) -> Result<Arc<Meaning>, Vec<Diagnostic>> {
        let doubts = self.check_terminals()?;
        let meaning =
            messages::semantics_file::read(source, &self.scanner, self.grammar(), self.lang);
        // A slip in the grammar, such as a chain that its count cuts short, may explain an error.
        meaning.map(Arc::new).map_err(|errors| [self.warnings(), &doubts, &errors].concat())
    }

    /// Checks that the lexer can produce every terminal that the parser may ask for. What is no
    /// error comes back as warnings.
    pub(crate) fn check_terminals(&self) -> Result<Vec<Diagnostic>, Vec<Diagnostic>> {
        let (source, names) = (&self.grammar_source, self.scanner.definition().names());
        let errors = messages::grammar::unknown_terminals(source, self.grammar(), names, self.lang);
        if errors.iter().any(Diagnostic::is_error) { Err(errors) } else { Ok(errors) }
    }
}

impl LanguageFiles {
    /// Whether the lexemes and the grammar are the built-in ones, or copies of them.
    pub fn has_built_in_syntax(&self) -> bool {
        is_absent_or_copy(&self.lexemes, LEXEMES) && is_absent_or_copy(&self.grammar, GRAMMAR)
    }
}

fn is_absent_or_copy(file: &Option<Source>, built_in: &str) -> bool {
    file.as_ref().is_none_or(|file| says_the_same(file.text(), built_in))
}

/// Apart from comments, blank lines and line ends.
fn says_the_same(one: &str, other: &str) -> bool {
    fn said(text: &str) -> impl Iterator<Item = &str> {
        let lines = langc_text::lines(text, |_| false).map(|line| text[line].trim_end());
        lines.filter(|line| !line.is_empty() && !line.starts_with('#'))
    }
    said(one).eq(said(other))
}

impl LanguageBuilder {
    /// The lexemes, written as in `lexemes.txt`.
    pub fn lexemes(mut self, text: impl Into<String>) -> Self {
        self.files.lexemes = Some(Source::new("lexemes.txt", text));
        self
    }

    /// The grammar, written as in `grammar.txt`.
    pub fn grammar(mut self, text: impl Into<String>) -> Self {
        self.files.grammar = Some(Source::new("grammar.txt", text));
        self
    }

    /// What programs mean, written as in `semantics.txt`.
    pub fn semantics(mut self, text: impl Into<String>) -> Self {
        self.files.semantics = Some(Source::new("semantics.txt", text));
        self
    }

    /// The language of messages, both about these texts and about programs.
    pub fn messages(self, lang: Lang) -> Self {
        LanguageBuilder { lang, ..self }
    }

    /// Builds the automata.
    pub fn build(self) -> Result<Language, LanguageError> {
        let LanguageBuilder { files, lang } = self;
        Language::load(files, lang).and_then(Language::for_programs).map_err(|mut diagnostics| {
            diagnostics.sort_by_key(|one| !one.is_error());
            LanguageError { diagnostics, lang }
        })
    }
}

impl LanguageError {
    /// The errors, each at its place in its text. Warnings that may explain them follow.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }
}
