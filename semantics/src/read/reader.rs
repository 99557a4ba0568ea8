//! What the stages of reading a semantics file share.

use langc_lexer::{LexemeInfo, Role, Scanner, TypeInfo, TypeKind};
use langc_parser::grammar::{Grammar, Nonterminal, Rule, RuleId, Symbol};

use super::error::{Expected, MeaningError, MeaningFault};
use super::words::{Result, Word};
use crate::meaning::Meaning;

/// A file with more faults than this is probably not a semantics file at all.
const MAX_ERRORS: usize = 20;

/// An operand that an alternative of `left` takes from its left. See `Operand::Outer`.
#[derive(Clone, Copy)]
pub(super) struct Borrowing<'a> {
    pub left: Nonterminal,
    pub skip: usize,
    pub first: Option<Symbol>,
    pub last: Symbol,
    pub word: Word<'a>,
}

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
    pub outer: Vec<Borrowing<'a>>,
    /// The symbols, by rule and index, that a name takes along as its index.
    pub indexes: Vec<(RuleId, usize)>,
    /// By the rule's index: whether a program can have it. The others need no meaning.
    pub is_live: Vec<bool>,
    /// By the nonterminal's index: whether it or a part of it has a line.
    pub reaches_line: Vec<bool>,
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
        let mut reader = MeaningReader {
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
            indexes: Vec::new(),
            is_live: vec![true; grammar.rules().len()],
            reaches_line: Vec::new(),
            errors,
        };
        reader.bury_dead_rules();
        reader
    }

    /// A rule is dead if it has a terminal that no lexeme gives, as after the slip `TS('N')`, or a
    /// nonterminal that derives nothing, or if only dead rules lead to it.
    pub fn bury_dead_rules(&mut self) {
        let grammar = self.grammar;
        let mut derives = vec![false; grammar.nonterminals().len()];
        let is_whole = |rule: &Rule, derives: &[bool]| {
            rule.right.iter().all(|&symbol| match symbol.nonterminal() {
                Some(part) => derives[part.index()],
                None => self.code(symbol).is_some(),
            })
        };
        let mut users = vec![Vec::new(); derives.len()];
        for (_, rule) in self.rules() {
            rule.nonterminals().for_each(|part| users[part.index()].push(rule));
        }
        let mut pending = Vec::from_iter(self.rules().map(|(_, rule)| rule));
        while let Some(rule) = pending.pop() {
            if !derives[rule.left.index()] && is_whole(rule, &derives) {
                derives[rule.left.index()] = true;
                pending.append(&mut users[rule.left.index()]);
            }
        }
        let is_productive =
            |(id, rule): (RuleId, _)| self.is_live[id.index()] && is_whole(rule, &derives);
        self.is_live = grammar.rules().map(is_productive).collect();

        let is_reached = self.reach(grammar.start(), |_, rule| rule.nonterminals().collect());
        for (id, rule) in grammar.rules() {
            self.is_live[id.index()] &= is_reached[rule.left.index()];
        }
    }

    /// The rules that a program can have.
    pub fn rules(&self) -> std::vec::IntoIter<(RuleId, &'a Rule)> {
        Vec::from_iter(self.grammar.rules().filter(|(id, _)| self.is_live[id.index()])).into_iter()
    }

    pub fn rules_of(&self, left: Nonterminal) -> std::vec::IntoIter<(RuleId, &'a Rule)> {
        let live = self.grammar.alternatives(left).iter().filter(|id| self.is_live[id.index()]);
        Vec::from_iter(live.map(|&id| (id, self.grammar.rule(id)))).into_iter()
    }

    /// Marks `from`, and each nonterminal that `next` leads to from the rules of a marked one.
    pub fn reach(
        &self,
        from: Nonterminal,
        next: impl Fn(RuleId, &Rule) -> Vec<Nonterminal>,
    ) -> Vec<bool> {
        let mut is_reached = vec![false; self.grammar.nonterminals().len()];
        let mut pending = vec![from];
        while let Some(left) = pending.pop() {
            if !std::mem::replace(&mut is_reached[left.index()], true) {
                pending.extend(self.rules_of(left).flat_map(|(id, rule)| next(id, rule)));
            }
        }
        is_reached
    }

    /// For each nonterminal, whether such a rule can stand in it.
    pub fn reaching(&self, is_wanted: impl Fn(RuleId, &Rule) -> bool) -> Vec<bool> {
        let count = self.grammar.nonterminals().len();
        let mut users = vec![Vec::new(); count];
        let mut pending = Vec::new();
        for (id, rule) in self.rules() {
            if is_wanted(id, rule) {
                pending.push(rule.left);
            }
            rule.nonterminals().for_each(|part| users[part.index()].push(rule.left));
        }
        let mut reaches = vec![false; count];
        while let Some(left) = pending.pop() {
            reaches[left.index()] = true;
            pending.append(&mut users[left.index()]);
        }
        reaches
    }

    pub fn has_role(&self, rule: &Rule, is_wanted: impl Fn(Role) -> bool) -> bool {
        rule.right.iter().any(|&symbol| self.role(symbol).is_some_and(&is_wanted))
    }

    /// Whether a symbol is `[`, or a nonterminal that starts so unless it is empty.
    pub fn starts_index(&self, symbol: Symbol) -> bool {
        let is_bracket = |symbol: &Symbol| self.role(*symbol) == Some(Role::OpenIndex);
        let Some(left) = symbol.nonterminal() else { return is_bracket(&symbol) };
        let mut firsts = self.rules_of(left).filter_map(|(_, rule)| rule.right.first());
        firsts.clone().any(is_bracket) && firsts.all(is_bracket)
    }

    /// The last symbol of the index that starts with the symbol at `first`.
    pub fn end_of_index(&self, rule: &Rule, first: usize) -> usize {
        let is_last = |&index: &usize| {
            rule.right[first].nonterminal().is_some()
                || self.role(rule.right[index]) == Some(Role::CloseIndex)
        };
        (first..rule.right.len()).find(is_last).unwrap_or(first)
    }

    /// What the lexer knows of a terminal. Of a nonterminal it knows nothing.
    pub fn lexeme_info(&self, symbol: Symbol) -> LexemeInfo {
        let known = self.code(symbol).map(|code| self.meaning.conventions.lexemes[code as usize]);
        known.unwrap_or_default()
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
