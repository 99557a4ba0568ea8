//! Turns an argument into a machine: a table, a JFLAP file, C++, a pattern, a grammar, or the
//! lexer.

use std::path::Path;

use langc_automata::{CharSet, Commas, Jflap, Nfa, Pattern, PatternError, PatternFault};

use super::request::Fa;
use crate::command::session::{Outcome, Session};
use crate::diagnostic::{Code, Diagnostic};
use crate::load::LEXEMES;
use crate::messages::automata::pushdown::not_regular;
use crate::messages::automata::{self, exercise_warning, narrow_wildcard, pattern_error};
use crate::messages::{cpp, grammar, lexemes_file};
use crate::source::Source;
use crate::source::text::shorten;
use crate::wording::say;

/// A pattern waits for the whole alphabet, which its `.` ranges over.
enum Given {
    Machine(Box<Nfa>, Origin),
    Pattern(Pattern),
}

/// Where a machine's states come from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Origin {
    Written,
    /// From a pattern or a grammar.
    Constructed,
}

impl Fa {
    /// The machines, over the union of their alphabets and `--alphabet`.
    pub(super) fn load<const N: usize>(
        &self,
        session: &mut Session,
        arguments: [&Path; N],
    ) -> Outcome<[Nfa; N]> {
        Ok(self.load_with_origins(session, arguments)?.map(|(nfa, _)| nfa))
    }

    pub(super) fn load_with_origins<const N: usize>(
        &self,
        session: &mut Session,
        arguments: [&Path; N],
    ) -> Outcome<[(Nfa, Origin); N]> {
        if arguments.iter().filter(|argument| **argument == Path::new("-")).count() > 1 {
            let message = say!(session.lang;
                en: "standard input can give only one of the two machines",
                ru: "со стандартного ввода можно прочитать только один из двух автоматов",
            );
            return Err(Diagnostic::new(Code::BadUsage, message).into());
        }
        let given = arguments.iter().map(|argument| self.read(session, argument));
        let given: Vec<Given> = given.collect::<Outcome<_>>()?;
        let more = self.alphabet.as_ref().map(|more| characters(session, more));
        let alphabet =
            given.iter().fold(more.unwrap_or_default(), |all, it| all.union(&it.characters()));
        if self.alphabet.is_none() && given.iter().all(|it| matches!(it, Given::Pattern(_))) {
            let lang = session.lang;
            let narrow = arguments.iter().zip(&given).find_map(|(argument, given)| {
                let (Given::Pattern(pattern), (text, is_book)) = (given, pattern_in(argument)?)
                else {
                    return None;
                };
                // The other pattern may give the letters. And who writes `Σ*001Σ*` means those at
                // hand.
                let is_narrow = alphabet == *pattern.characters()
                    && (!is_book || alphabet.chars().nth(1).is_none());
                let span = pattern.wildcard().filter(|_| is_narrow)?;
                Some(narrow_wildcard(&Source::new("<pattern>", text), span, &alphabet, lang))
            });
            session.report(narrow);
        }
        let mut machines = Vec::new();
        for given in given {
            machines.push(match given {
                Given::Machine(nfa, origin) => (nfa.widen(&alphabet, self.limit())?, origin),
                Given::Pattern(pattern) => {
                    (Nfa::from_pattern(&pattern, &alphabet, self.limit())?, Origin::Constructed)
                }
            });
        }
        Ok(machines.try_into().expect("there is a machine for each argument"))
    }

    fn read(&self, session: &mut Session, argument: &Path) -> Outcome<Given> {
        let (text, lang) = (argument.to_str().unwrap_or_default(), session.lang);
        if let Some((pattern, is_book)) = pattern_in(argument) {
            return self.read_pattern(session, pattern, is_book);
        }
        if text == "lexer:" {
            return read_lexer(session);
        }
        if let Some(source) = session.grammar_source(argument)? {
            return self.read_grammar(session, &source);
        }
        if let Some((file, name)) = file_and_name(session, text) {
            let source = session.read_with_headers(file)?;
            return self.read_cpp(session, &source, Some(name));
        }
        let source = session.read_with_headers(argument);
        let source = source.map_err(|error| with_hint(session, error, argument))?;
        let commas = if self.split_commas { Commas::Split } else { Commas::Literal };
        let read = automata::read(&source, commas, self.limit(), lang);
        if read.is_err() && !automata::is_xml(source.text()) && cpp::looks_like_cpp(&source) {
            return self.read_cpp(session, &source, None);
        }
        let (found, warnings) = read?;
        session.report(warnings);
        Ok(match found {
            Jflap::Machine(nfa) => Given::Machine(nfa.into(), Origin::Written),
            Jflap::Pattern(pattern) => Given::Pattern(pattern),
        })
    }

    fn read_pattern(&self, session: &mut Session, text: &str, is_book: bool) -> Outcome<Given> {
        let (source, lang) = (Source::new("<pattern>", text), session.lang);
        let parse = if is_book { Pattern::parse_book } else { Pattern::parse };
        let pattern = parse(text, self.limit()).map_err(|PatternError { fault, span }| {
            let error = pattern_error(&source, fault, span, lang);
            match fault {
                PatternFault::TooManyStates(_) => error.help(lang.raise_max_states()),
                _ if is_book || Pattern::parse_book(text, self.limit()).is_err() => error,
                _ => error.note(lang.use_book(shorten(text))),
            }
        })?;
        let doubts = if is_book { Pattern::book_doubts(text) } else { Pattern::doubts(text) };
        session.report(doubts.into_iter().map(|it| exercise_warning(&source, it, lang)));
        Ok(Given::Pattern(pattern))
    }

    fn read_grammar(&self, session: &mut Session, source: &Source) -> Outcome<Given> {
        let ((grammar, warnings), lang) = (grammar::read(source, session.lang)?, session.lang);
        session.report(warnings);
        let nfa = grammar.to_nfa(self.limit()).map_err(|cause| not_regular(source, cause, lang))?;
        if grammar.terminals().any(|terminal| grammar.name(terminal).chars().nth(1).is_some()) {
            session.remark(&lang.note_line(lang.words_are_spelled_out()));
        }
        Ok(Given::Machine(nfa.into(), Origin::Constructed))
    }

    fn read_cpp(
        &self,
        session: &mut Session,
        source: &Source,
        name: Option<&str>,
    ) -> Outcome<Given> {
        let (nfa, warnings) = cpp::machine(source, name, self.limit(), session.lang)?;
        session.report(warnings);
        Ok(Given::Machine(nfa.into(), Origin::Written))
    }
}

/// The text after `re:` or `book:`, and whether it is the latter.
fn pattern_in(argument: &Path) -> Option<(&str, bool)> {
    let (prefix, pattern) = argument.to_str()?.split_once(':')?;
    matches!(prefix, "re" | "book").then_some((pattern, prefix == "book"))
}

/// Divides `FILE:NAME`, unless a file has that whole name.
fn file_and_name<'a>(session: &Session, argument: &'a str) -> Option<(&'a Path, &'a str)> {
    let (file, name) = argument.rsplit_once(':').filter(|(_, name)| !name.contains(['/', '\\']))?;
    let exists = |path: &str| session.host.exists(Path::new(path));
    (file == "-" || exists(file) && !exists(argument)).then_some((Path::new(file), name))
}

fn read_lexer(session: &mut Session) -> Outcome<Given> {
    let source = match &session.options.lexemes_file() {
        Some(path) => session.read(path)?,
        None => Source::new("lexemes.txt", LEXEMES),
    };
    let (definition, warnings) = lexemes_file::read(&source, session.lang)?;
    session.report(warnings);
    Ok(Given::Machine(definition.nfa().clone().into(), Origin::Constructed))
}

/// A file that does not exist may be a pattern without its `re:`.
fn with_hint(session: &Session, error: Diagnostic, argument: &Path) -> Diagnostic {
    let text = argument.to_string_lossy();
    match &*text {
        _ if text == "-" || session.host.exists(argument) => error,
        "lexer" => error.help(session.lang.did_you_mean("lexer:")),
        _ if text.contains(['*', '|', '(', '[']) || !text.contains(['.', '/', '\\']) => {
            error.help(say!(session.lang, pattern = shorten(&text);
                en: "if this is a pattern, write `\"re:{pattern}\"`",
                ru: "если это регулярное выражение, пишите `\"re:{pattern}\"`",
            ))
        }
        _ => error,
    }
}

/// Brackets are characters like any others, unless they hold a range.
pub(super) fn characters(session: &mut Session, text: &str) -> CharSet {
    // Who writes `a,b` may not expect the comma to be one of the characters.
    if text.contains(',') && text.split(',').all(|part| part.trim().chars().count() == 1) {
        session.remark(&session.lang.note_line(say!(session.lang;
            en: "the comma counts as one of the characters; write `ab`, not `a,b`, to leave it out",
            ru: "запятая тоже считается символом; если она не нужна, пишите `ab`, а не `a,b`",
        )));
    }
    let class = CharSet::from_class(text).filter(|_| text.contains('-') && text != "[-]");
    class.unwrap_or_else(|| text.chars().collect())
}

impl Given {
    fn characters(&self) -> CharSet {
        match self {
            Given::Machine(nfa, _) => nfa.alphabet().characters(),
            Given::Pattern(pattern) => pattern.characters().clone(),
        }
    }
}
