//! The program that is being repaired, and what can be known of it without a parse.

use std::borrow::Cow;
use std::cell::{Cell, OnceCell, RefCell};
use std::collections::{HashMap, HashSet};

use langc_lexer::{IdentifierTable, LexemeTable, Position, Role};
use langc_parser::grammar::Terminal;

use crate::advice::characters::in_latin;
use crate::advice::naming::{numbered, whole_names};
use crate::advice::reading::Reading;
use crate::messages::closest;
use crate::messages::dialect::{Dialect, Lexeme};
use crate::messages::ideas::{Idea, idea_of};
use crate::source::Span;
use crate::source::text::shorten;

pub(super) struct Broken<'a> {
    pub text: &'a str,
    pub dialect: &'a Dialect<'a>,
    pub lexemes: &'a LexemeTable<'a>,
    signs: &'a HashMap<usize, String>,
    /// The terminals that start a statement, if statements may stand only in a body.
    pub only_in_bodies: Vec<Terminal>,
    // Each of these is found when it is first needed.
    identifiers: OnceCell<IdentifierTable>,
    partners: OnceCell<HashMap<Position, Position>>,
    /// Each declared word, and whether it is a function.
    declared: OnceCell<HashMap<String, bool>>,
    taken: OnceCell<HashSet<String>>,
    has_side_effects: OnceCell<bool>,
    names_made: Cell<usize>,
    words: RefCell<HashMap<String, Word>>,
}

/// A lexeme with its text. The end of the file is one too, with no text.
#[derive(Clone)]
pub(super) struct Token<'a> {
    pub text: Cow<'a, str>,
    pub lexeme: &'a Lexeme,
    /// A token that a repair has made has the place of what it stands for.
    pub span: Span,
    pub at: Position,
    pub is_written: bool,
    pub starts_line: bool,
    /// It is a `;` or a bracket of a block. The `;` that splits one written statement is not.
    pub ends_phrase: bool,
    pub word: Word,
}

/// What a text is wherever it stands.
#[derive(Clone, Copy, Default)]
pub(super) struct Word {
    /// What it stands for, even if it is misspelt or another language's.
    pub idea: Option<Idea>,
    /// It may be a slip for a keyword.
    pub is_like_keyword: bool,
    /// It is declared or assigned somewhere. Then `prints` is no slip for `print`.
    pub is_declared: bool,
}

impl Token<'_> {
    pub fn role(&self) -> Role {
        self.lexeme.role
    }

    pub fn is_file_end(&self) -> bool {
        self.text.is_empty()
    }

    pub fn is_unknown(&self) -> bool {
        self.lexeme.terminal.is_none() && !self.is_file_end()
    }

    pub fn is_word(&self) -> bool {
        self.text.starts_with(|first: char| first.is_alphabetic() || first == '_')
    }
}

impl<'a> Broken<'a> {
    pub fn new(text: &'a str, dialect: &'a Dialect, reading: &'a Reading) -> Self {
        Broken {
            text,
            dialect,
            lexemes: &reading.lexemes,
            signs: &reading.signs,
            only_in_bodies: Vec::new(),
            identifiers: OnceCell::new(),
            partners: OnceCell::new(),
            declared: OnceCell::new(),
            taken: OnceCell::new(),
            has_side_effects: OnceCell::new(),
            names_made: Cell::new(0),
            words: RefCell::default(),
        }
    }

    pub fn lexeme(&self, at: Position) -> &'a Lexeme {
        self.dialect.of_row(self.lexemes, at)
    }

    pub fn text_at(&self, at: Position) -> &'a str {
        if at < self.lexemes.end() { self.lexemes.text(at) } else { "" }
    }

    pub fn token(&self, at: Position) -> Token<'a> {
        let lexeme = self.lexeme(at);
        let is_end = at >= self.lexemes.end();
        let last_end = || self.lexemes.positions().last().map_or(0, |it| self.lexemes.span(it).end);
        let span = if is_end { last_end()..last_end() } else { self.lexemes.span(at) };
        let text = self.signs.get(&span.start).map_or(self.text_at(at), String::as_str);
        Token {
            text: text.into(),
            word: self.word(text, lexeme),
            lexeme,
            span,
            at,
            is_written: !is_end,
            starts_line: is_end || self.lexemes.starts_line(at),
            ends_phrase: lexeme.ends_phrase(),
        }
    }

    /// The same token with another text, if that is a lexeme.
    pub fn respelled(&self, token: &Token<'a>, text: Cow<'a, str>) -> Option<Token<'a>> {
        let lexeme = self.dialect.lexeme(&text)?;
        let word = self.word(&text, lexeme);
        let ends_phrase = lexeme.ends_phrase();
        Some(Token { text, lexeme, word, ends_phrase, is_written: false, ..token.clone() })
    }

    /// A token as it stands once the plan for it, if there is one, is carried out.
    pub fn planned(&self, token: Token<'a>, plan: Option<Option<&'a str>>) -> Option<Token<'a>> {
        match plan {
            Some(text) => self.respelled(&token, text?.into()),
            None => Some(token),
        }
    }

    /// It is only a hint: a declaration with a mistake in it may be missed.
    pub fn identifiers(&self) -> &IdentifierTable {
        self.identifiers.get_or_init(|| whole_names(self.lexemes, self.dialect.language))
    }

    /// The other bracket of a block's pair. The brackets may be another language's.
    pub fn partner(&self, at: Position) -> Option<Position> {
        let partners = self.partners.get_or_init(|| {
            let mut partners = HashMap::new();
            let mut open: [Vec<Position>; 4] = Default::default();
            for at in self.lexemes.positions() {
                let kind = |words: [&str; 3], depth| match self.lexeme(at).depth {
                    0 => words.iter().position(|word| self.text_at(at).eq_ignore_ascii_case(word)),
                    own => (own == depth).then_some(words.len()),
                };
                if let Some(kind) = kind(["{", "[", "begin"], 1) {
                    open[kind].push(at);
                } else if let Some(opener) =
                    kind(["}", "]", "end"], -1).and_then(|it| open[it].pop())
                {
                    partners.extend([(opener, at), (at, opener)]);
                }
            }
            partners
        });
        partners.get(&at).copied()
    }

    pub fn word(&self, text: &str, lexeme: &Lexeme) -> Word {
        if lexeme.role == Role::Literal {
            return Word::default();
        }
        if let Some(&known) = self.words.borrow().get(text) {
            return known;
        }
        let is_declared = self.is_declared(text);
        let keyword = if lexeme.role == Role::Name { self.keyword_like(text) } else { None };
        let idea = match lexeme.role {
            Role::Name if is_declared => None,
            Role::Name => idea_of(text).or_else(|| self.dialect.idea(keyword?)),
            _ => self.dialect.idea(text).or_else(|| idea_of(text)),
        };
        let word = Word { idea, is_like_keyword: keyword.is_some(), is_declared };
        self.words.borrow_mut().insert(text.into(), word);
        word
    }

    pub fn keyword_like(&self, word: &str) -> Option<&'a str> {
        let mut keywords = self.dialect.keywords();
        let letters = in_latin(&shorten(word)).replace(|it: char| !it.is_alphabetic(), "");
        closest(word, keywords.clone()).or_else(|| closest(&letters, keywords.clone())).or_else(
            || keywords.find(|keyword| letters.len() >= 3 && keyword.starts_with(&letters)),
        )
    }

    fn is_declared(&self, word: &str) -> bool {
        self.declared.get_or_init(|| self.declared_words()).contains_key(word)
    }

    /// Whether the program declares it as a function, or the library has it.
    pub fn is_function(&self, word: &str) -> bool {
        let conventions = self.dialect.language.conventions();
        let is_in_library = || conventions.is_some_and(|it| it.library_function(word).is_some());
        let declared = self.declared.get_or_init(|| self.declared_words());
        declared.get(word).copied().unwrap_or_else(is_in_library)
    }

    fn declared_words(&self) -> HashMap<String, bool> {
        let own = |idea| self.dialect.own(idea);
        let keywords = [own(Idea::Declare), own(Idea::Function)];
        let assign = own(Idea::Assign);
        let mut declared = HashMap::new();
        for at in self.lexemes.positions() {
            let role = self.lexeme(at).role;
            if !matches!(role, Role::Name | Role::Keyword | Role::Type) {
                continue;
            }
            let before = at.checked_sub(1).map_or("", |before| self.text_at(before));
            let next = self.text_at(at + 1);
            let follows_type = at > Position::START && self.lexeme(at - 1).role == Role::Type;
            let is_declared = match role {
                Role::Name if follows_type || keywords.contains(&Some(before)) => {
                    matches!(next, "(" | ";" | "," | ")" | ":") || Some(next) == assign
                }
                // `int min(int a)` is a function of its own, while `int mian()` is a slip.
                Role::Name if next == "(" && idea_of(before).is_some_and(Idea::is_type) => {
                    let has_parameters = ![")", "void"].contains(&self.text_at(at + 2));
                    has_parameters && idea_of(self.text_at(at)).is_none()
                }
                // In `n: int = 1`, it is a type.
                Role::Name => Some(next) == assign && before != ":",
                _ => follows_type && matches!(next, ";" | "," | ")" | "="),
            };
            if is_declared && !declared.contains_key(self.text_at(at)) {
                declared.insert(self.text_at(at).to_owned(), next == "(");
            }
        }
        declared
    }

    /// Whether the order of calls may matter, since some function prints or reads.
    pub fn has_side_effects(&self) -> bool {
        *self.has_side_effects.get_or_init(|| {
            let mut is_in_main = false;
            self.lexemes.positions().any(|at| {
                let word = self.text_at(at);
                match self.dialect.idea(word).or(idea_of(word)) {
                    Some(Idea::Main) => is_in_main = true,
                    Some(Idea::Print | Idea::Read) => return !is_in_main,
                    _ if self.lexeme(at).depth < 0 => is_in_main &= !self.closes_main(at),
                    _ => {}
                }
                false
            })
        })
    }

    /// Whether a bracket closes the body of the main function.
    pub fn closes_main(&self, closer: Position) -> bool {
        let Some(opener) = self.partner(closer) else { return false };
        let header = opener.saturating_sub(4).up_to(opener).rev();
        let mut header = header.take_while(|&at| !self.lexeme(at).ends_phrase());
        let main = self.dialect.own(Idea::Main);
        header.any(|at| main.is_some_and(|main| self.text_at(at).eq_ignore_ascii_case(main)))
    }

    /// A name that is like no other in the program: `arga`, then `argb`.
    pub fn fresh_name(&self) -> String {
        loop {
            let name =
                numbered("arg", self.names_made.replace(self.names_made.get() + 1), self.dialect);
            if !self.has_name(&name) {
                let spellings = [name.clone(), name.to_uppercase()];
                let legal = spellings.into_iter().find(|it| self.dialect.is_name(it));
                return legal.unwrap_or_else(|| self.dialect.hole.clone());
            }
        }
    }

    /// Whether some name of the program is the same in the letters that count.
    pub fn has_name(&self, name: &str) -> bool {
        let cut = |word| self.dialect.cut(word).to_lowercase();
        let names = self.lexemes.positions().filter(|&at| self.lexeme(at).role == Role::Name);
        self.taken
            .get_or_init(|| names.map(|at| cut(self.text_at(at))).collect())
            .contains(&cut(name))
    }
}
