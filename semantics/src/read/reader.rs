//! What the stages of reading a semantics file share.

use langc_lexer::{LexemeInfo, Role, Scanner, TypeInfo, TypeKind};
use langc_parser::grammar::{Grammar, Nonterminal, Symbol};

use super::error::{Expected, MeaningError, MeaningFault};
use super::words::{Result, Word};
use crate::meaning::Meaning;

/// A file with more faults than this is probably not a semantics file at all.
const MAX_ERRORS: usize = 20;

pub(super) struct MeaningReader<'a> {
    pub scanner: &'a Scanner,
    pub grammar: &'a Grammar,
    /// The texts of each lexeme, where they are few.
    pub spellings: Vec<Option<Vec<String>>>,
    pub meaning: Meaning,
    /// The place just after the last line.
    pub end: Word<'a>,
    /// Where each type and each operator is defined.
    pub types: Vec<Word<'a>>,
    pub operators: Vec<Word<'a>>,
    /// The operators of each line of priorities, and whether they group to the right.
    pub levels: Vec<(Vec<Word<'a>>, bool)>,
    /// The place of each reading of each rule.
    pub lines: Vec<Vec<Word<'a>>>,
    /// The symbols that actions take as values or names.
    pub values: Vec<(Vec<Symbol>, Word<'a>)>,
    /// The symbols that the alternatives of a nonterminal take from its left: perhaps a first, and
    /// a last.
    pub outer: Vec<(Nonterminal, Option<Symbol>, Symbol, Word<'a>)>,
    errors: Vec<MeaningError>,
}

impl<'a> MeaningReader<'a> {
    pub fn new(text: &'a str, scanner: &'a Scanner, grammar: &'a Grammar) -> Self {
        let mut meaning = Meaning::default();
        let spellings = scanner.spellings();
        let info = |texts: &Option<Vec<String>>| {
            let is_sign = |text: &String| !text.contains(char::is_alphanumeric);
            let mut info = LexemeInfo::default();
            if !texts.as_ref().is_some_and(|texts| texts.iter().all(is_sign)) {
                info.role = Role::Keyword;
            }
            info
        };
        meaning.conventions.lexemes =
            spellings.iter().map(info).chain([LexemeInfo::default()]).collect();
        meaning.conventions.types = vec![TypeInfo::new("", TypeKind::Nothing)];
        meaning.operators_by_byte = vec![None; 256];
        let names = scanner.definition().names().iter().map(String::as_str);
        let codes: foldhash::HashMap<&str, u16> = names.zip(0..).collect();
        meaning.codes =
            grammar.terminals().map(|it| codes.get(grammar.name(it)).copied()).collect();
        let end = Word { text: "", start: text.trim_end().len() };
        let (operators, levels, values, outer, errors) = Default::default();
        let types = vec![end];
        let lines = vec![Vec::new(); grammar.rules().len()];
        MeaningReader {
            scanner,
            grammar,
            spellings,
            meaning,
            end,
            types,
            operators,
            levels,
            lines,
            values,
            outer,
            errors,
        }
    }

    pub fn report(&mut self, result: Result<()>) {
        if let Err(error) = result
            && self.errors.len() < MAX_ERRORS
            && !self.errors.contains(&error)
        {
            self.errors.push(error);
        }
    }

    pub fn has_errors(&self) -> bool {
        !self.errors.is_empty()
    }

    /// A later stage would only report what follows from the errors of an earlier one.
    pub fn stop_at_errors(&mut self) -> std::result::Result<(), Vec<MeaningError>> {
        self.errors.sort_by_key(|error| error.span.start);
        if self.errors.is_empty() { Ok(()) } else { Err(std::mem::take(&mut self.errors)) }
    }

    pub fn lexeme_names(&self) -> Vec<&'a str> {
        self.scanner.definition().names().iter().map(String::as_str).collect()
    }

    /// A lexeme, by its name or else by its text.
    pub fn lexeme(&self, word: Word) -> Result<u16> {
        let names = self.lexeme_names();
        let named = names.iter().position(|name| *name == word.text).map(|code| code as u16);
        let written =
            || self.scanner.code_of(word.text).filter(|&it| self.spellings[it as usize].is_some());
        named.or_else(written).ok_or_else(|| word.unknown(Expected::Lexeme, names))
    }

    pub fn written(&self, word: Word) -> Result<u16> {
        self.scanner.code_of(word.text).ok_or_else(|| word.error(MeaningFault::NoLexeme))
    }

    pub fn info(&mut self, code: u16) -> &mut LexemeInfo {
        &mut self.meaning.conventions.lexemes[code as usize]
    }

    pub fn role_of(&self, code: u16) -> Role {
        self.meaning.conventions.lexemes[code as usize].role
    }

    /// A nonterminal has none, and neither has a terminal that no lexeme produces.
    pub fn code(&self, symbol: Symbol) -> Option<u16> {
        if let Symbol::Terminal(terminal) = symbol {
            self.meaning.codes[terminal.index()]
        } else {
            None
        }
    }

    pub fn role(&self, symbol: Symbol) -> Option<Role> {
        self.code(symbol).map(|code| self.role_of(code))
    }

    /// Gives a lexeme its role. It can have only one.
    pub fn claim(&mut self, code: u16, role: Role, word: Word) -> Result<()> {
        let old = self.role_of(code);
        if old != role && !matches!(old, Role::Sign | Role::Keyword) {
            return Err(word.error(MeaningFault::OtherRole(old)));
        }
        self.info(code).role = role;
        Ok(())
    }
}
