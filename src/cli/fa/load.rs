//! Turns an argument into a machine: a table, a JFLAP file, a pattern, or the lexer.

use std::path::Path;

use langc_automata::{CharSet, Commas, Jflap, Nfa, Pattern, PatternError, PatternFault};

use super::{Fa, Result};
use crate::diagnose::automata::{jflap_error, jflap_warning, pattern_error, table_error};
use crate::diagnose::lexemes_file;
use crate::diagnostic::{Code, Diagnostic};
use crate::language::LEXEMES;
use crate::print::text::shorten;
use crate::source::Source;

/// A pattern waits for the whole alphabet, which its `.` ranges over.
enum Given {
    Machine(Box<Nfa>),
    Pattern(Pattern),
}

impl Fa<'_> {
    /// The machines, over the union of their alphabets and `--alphabet`.
    pub(super) fn load<const N: usize>(&mut self, arguments: [&Path; N]) -> Result<[Nfa; N]> {
        if arguments.iter().filter(|argument| **argument == Path::new("-")).count() > 1 {
            return Err(Diagnostic::new(Code::BadUsage, self.lang.stdin_gives_one_machine()).into());
        }
        let given: Vec<Given> = arguments.iter().map(|it| self.read(it)).collect::<Result<_>>()?;
        let more = self.options.alphabet.take().map(|more| self.characters(more));
        let alphabet =
            given.iter().fold(more.unwrap_or_default(), |all, it| all.union(&it.characters()));
        let mut machines = Vec::new();
        for given in given {
            machines.push(match given {
                Given::Machine(nfa) => nfa.widen(&alphabet, self.limit)?,
                Given::Pattern(pattern) => Nfa::from_pattern(&pattern, &alphabet, self.limit)?,
            });
        }
        Ok(machines.try_into().expect("there is a machine for each argument"))
    }

    fn read(&mut self, argument: &Path) -> Result<Given> {
        let text = argument.to_str().unwrap_or_default();
        if let Some(pattern) = text.strip_prefix("re:") {
            let source = Source::new("<pattern>", pattern);
            let pattern = Pattern::parse(pattern, self.limit)
                .map_err(|error| self.faulty_pattern(&source, error))?;
            return Ok(Given::Pattern(pattern));
        }
        if text == "lexer:" {
            return self.read_lexer();
        }
        let source =
            self.context.read(argument).map_err(|error| self.with_hint(error, argument))?;
        if is_xml(source.text()) { self.read_jflap(&source) } else { self.read_table(&source) }
    }

    fn faulty_pattern(&self, source: &Source, error: PatternError) -> Diagnostic {
        let diagnostic = pattern_error(source, error.fault, error.span, self.lang);
        match error.fault {
            PatternFault::TooManyStates(_) => diagnostic.help(self.lang.raise_max_states()),
            _ => diagnostic,
        }
    }

    fn read_lexer(&mut self) -> Result<Given> {
        let source = match &self.context.options.lexemes {
            Some(path) => self.context.read(path)?,
            None => Source::new("lexemes.txt", LEXEMES),
        };
        let (definition, warnings) = lexemes_file::read(&source, self.lang)?;
        self.context.report(warnings);
        Ok(Given::Machine(definition.nfa().clone().into()))
    }

    fn read_table(&mut self, source: &Source) -> Result<Given> {
        let diagnose = |error| table_error(source, error, self.lang);
        match Nfa::from_table(source.text(), self.limit) {
            Ok(nfa) => Ok(Given::Machine(nfa.into())),
            Err(errors) => Err(errors.into_iter().map(diagnose).collect::<Vec<_>>().into()),
        }
    }

    fn read_jflap(&mut self, source: &Source) -> Result<Given> {
        let lang = self.lang;
        let commas = if self.options.split_commas { Commas::Split } else { Commas::Literal };
        let (found, warnings) = Jflap::read(source.text(), commas, self.limit)
            .map_err(|error| jflap_error(source, error, lang))?;
        self.context.report(warnings.into_iter().map(|it| jflap_warning(source, it, lang)));
        Ok(match found {
            Jflap::Machine(nfa) => Given::Machine(nfa.into()),
            Jflap::Pattern(pattern) => Given::Pattern(pattern),
        })
    }

    /// A file that does not exist may be a pattern without its `re:`.
    fn with_hint(&self, error: Diagnostic, argument: &Path) -> Diagnostic {
        let text = argument.to_string_lossy();
        match &*text {
            _ if text == "-" || argument.exists() => error,
            "lexer" => error.help(self.lang.did_you_mean("lexer:")),
            _ if text.contains(['*', '|', '(', '[']) || !text.contains(['.', '/', '\\']) => {
                error.help(self.lang.pattern_needs_prefix(shorten(&text)))
            }
            _ => error,
        }
    }
}

impl Given {
    fn characters(&self) -> CharSet {
        match self {
            Given::Machine(nfa) => nfa.alphabet().characters(),
            Given::Pattern(pattern) => pattern.characters().clone(),
        }
    }
}

/// The text decides, since a pipe has no name. A table's header may begin with the symbol `<`,
/// but a space follows it there.
fn is_xml(text: &str) -> bool {
    let opens_tag =
        |rest: &str| rest.starts_with(|next: char| next.is_alphabetic() || "?!".contains(next));
    text.trim_start().strip_prefix('<').is_some_and(opens_tag)
}
