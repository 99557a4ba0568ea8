//! A language's own words for the common [ideas](super::ideas), found in its three files.
//!
//! `semantics.txt` says that `say E` prints, so `say` is Granite's word for printing. A language
//! without that file is taken at its word: if `while` is one of its lexemes, that is its loop.

use indexmap::IndexSet;
use langc_lexer::{Accept, Conventions, Declares, LexemeTable, Piece, Position, Role, TypeKind};
use langc_parser::grammar::Terminal;
use langc_semantics::{Meaning, Operation, Sort};

use super::ideas::{Idea, SPELLINGS, idea_of};
use crate::compiler::Language;
use crate::wording::say;

pub(crate) const QUOTES: [char; 11] = ['\'', '"', '‘', '’', '“', '”', '„', '«', '»', '`', '´'];

pub(crate) struct Dialect<'a> {
    pub language: &'a Language,
    /// By their codes. The last one stands for a bad phrase.
    pub lexemes: Vec<Lexeme>,
    /// The types that a variable can be declared with.
    pub types: Vec<String>,
    /// A name that no program has. It stands for a value that only the author can supply: it is
    /// not declared, so it has no type, and the checks pass over it.
    pub hole: String,
    /// The first one for each idea counts.
    words: Vec<(Idea, String)>,
}

#[derive(Default)]
pub(crate) struct Lexeme {
    pub code: u16,
    pub role: Role,
    /// There is none for a lexeme that the grammar does not use.
    pub terminal: Option<Terminal>,
    /// All its texts. A name or a number has too many to list.
    pub spellings: Vec<String>,
    pub sample: String,
    pub ends_statement: bool,
    /// 1 if it opens a block, and -1 if it closes one.
    pub depth: isize,
}

impl Lexeme {
    pub fn ends_phrase(&self) -> bool {
        self.ends_statement || self.depth != 0
    }
}

impl<'a> Dialect<'a> {
    pub fn new(language: &'a Language) -> Self {
        let lexemes = lexemes(language);
        let mut dialect = Dialect {
            language,
            lexemes,
            types: Vec::new(),
            hole: String::new(),
            words: Vec::new(),
        };
        if let Some(conventions) = language.conventions() {
            dialect.learn_declarations(conventions);
        }
        if let Some(meaning) = language.meaning() {
            dialect.learn_actions(meaning);
        }
        dialect.learn_by_looks();
        let holes = ["zzzzz", "ZZZZZ"].into_iter().find(|hole| dialect.is_name(hole));
        let any_name = dialect.with_role(Role::Name).map(|name| name.sample.as_str());
        dialect.hole = holes.or(any_name).unwrap_or_default().into();
        dialect
    }

    fn learn_declarations(&mut self, conventions: &Conventions) {
        let mut types = Vec::from_iter(&conventions.types);
        types.retain(|info| self.role_of(&info.name) == Some(Role::Type));
        for info in &types {
            let widest = conventions.widest(info.kind).map_or(*info, |it| &conventions[it]);
            self.words.push((Idea::Type(info.kind), widest.name.clone()));
            if info.kind != TypeKind::Nothing {
                self.types.push(info.name.clone());
            }
        }
        for info in conventions.types.iter().filter(|info| info.kind == TypeKind::Boolean) {
            self.words.extend([false, true].map(Idea::Truth).into_iter().zip(info.words.clone()));
        }
        for form in &conventions.declarations {
            let idea = match form.declares {
                Declares::Variable => Idea::Declare,
                Declares::Function => Idea::Function,
                Declares::Main => Idea::Main,
                _ => continue,
            };
            for piece in form.pieces() {
                if let Piece::Lexeme(code) = piece
                    && let Lexeme { role: Role::Keyword, sample, .. } = &self.lexemes[code as usize]
                {
                    self.words.push((idea, sample.clone()));
                }
            }
        }
        for (lexeme, info) in self.lexemes.iter().zip(&conventions.lexemes) {
            if let (true, [sign]) = (info.gives_value, &lexeme.spellings[..]) {
                self.words.push((Idea::Assign, sign.clone()));
            }
        }
    }

    fn learn_actions(&mut self, meaning: &Meaning) {
        for keyword in meaning.keywords(self.language.grammar()) {
            let text = keyword.text.unwrap_or(&self.lexemes[keyword.code as usize].sample);
            self.words.extend(idea_of(keyword.verb).map(|idea| (idea, text.into())));
        }
        for operator in meaning.operators() {
            let ideas = operator.operations.iter().map(|&operation| Idea::Operation(operation));
            self.words.extend(ideas.map(|idea| (idea, operator.text.clone())));
        }
        for function in &meaning.conventions().library {
            let idea = meaning.library(&function.name).map(Idea::Operation);
            self.words.extend(idea.map(|idea| (idea, function.name.clone())));
        }
    }

    fn learn_by_looks(&mut self) {
        for lexeme in &self.lexemes {
            let idea = match lexeme.depth {
                _ if lexeme.ends_statement => Idea::StatementEnd,
                1 => Idea::BlockStart,
                -1 => Idea::BlockEnd,
                _ => continue,
            };
            self.words.push((idea, lexeme.sample.clone()));
        }
        let has_meaning = self.language.meaning().is_some();
        for &(idea, spellings) in SPELLINGS {
            let is_known = matches!(idea, Idea::BlockStart | Idea::BlockEnd)
                || has_meaning && matches!(idea, Idea::Operation(_));
            let is_own = |text: &&str| {
                self.lexeme(text).is_some_and(|lexeme| !lexeme.spellings.is_empty())
                    && self.words.iter().all(|(_, taken)| taken != text)
            };
            let own = spellings.split(' ').map(|text| text.trim_end_matches('?')).find(is_own);
            self.words.extend(own.filter(|_| !is_known).map(|text| (idea, text.into())));
        }
        if self.language.conventions().is_none() {
            let types = self.lexemes.iter().filter(|lexeme| lexeme.role == Role::Type);
            self.types = types.flat_map(|lexeme| lexeme.spellings.clone()).collect();
        }
    }

    /// The language's word or sign for an idea.
    pub fn own(&self, idea: Idea) -> Option<&str> {
        match self.words.iter().find(|(known, _)| *known == idea) {
            Some((_, word)) => Some(word),
            None if idea == Idea::Type(TypeKind::Character) => {
                self.own(Idea::Type(TypeKind::String))
            }
            None => None,
        }
    }

    /// What one of the language's own words is for.
    pub fn idea(&self, text: &str) -> Option<Idea> {
        self.words.iter().find(|(_, word)| word == text).map(|&(idea, _)| idea)
    }

    /// The lexeme that the whole of a text is.
    pub fn lexeme(&self, text: &str) -> Option<&Lexeme> {
        let scanner = &self.language.scanner;
        let has_signs = self.language.conventions().is_some_and(|it| it.sign.is_some());
        let digits = text.strip_prefix('-').filter(|it| has_signs && it.parse::<u64>().is_ok());
        let code = scanner.code_of(text).or_else(|| scanner.code_of(digits?))?;
        Some(&self.lexemes[code as usize])
    }

    /// The lexeme in a row of the lexer's table.
    pub fn of_row(&self, table: &LexemeTable, at: Position) -> &Lexeme {
        &self.lexemes[table.code(at) as usize]
    }

    pub fn of_terminal(&self, terminal: Terminal) -> Option<&Lexeme> {
        self.lexemes.iter().find(|lexeme| lexeme.terminal == Some(terminal))
    }

    pub fn role_of(&self, text: &str) -> Option<Role> {
        self.lexeme(text).map(|lexeme| lexeme.role)
    }

    pub fn with_role(&self, role: Role) -> Option<&Lexeme> {
        self.lexemes.iter().find(|lexeme| lexeme.role == role && lexeme.terminal.is_some())
    }

    /// Any text of a lexeme, for where only the author knows the right one.
    pub fn stand_in<'d>(&'d self, lexeme: &'d Lexeme) -> &'d str {
        if lexeme.role == Role::Name { &self.hole } else { &lexeme.sample }
    }

    /// A made-up text as a message shows it, with `…` for what only the author can supply.
    pub fn with_dots(&self, text: &str) -> String {
        text.replace(&self.hole, "…")
    }

    /// Whether it is an operator whose result is a truth value, whatever its operands are.
    pub fn compares(&self, text: &str) -> bool {
        let operator = self.language.meaning().and_then(|it| it.operator(text.as_bytes()));
        operator.is_some_and(|it| it.operations.iter().any(|one| one.result() == Sort::Truth))
    }

    pub fn bad_phrase(&self) -> &Lexeme {
        &self.lexemes[self.lexemes.len() - 1]
    }

    /// The letters of a name that count.
    pub fn cut<'n>(&self, name: &'n str) -> &'n str {
        self.language.conventions().map_or(name, |conventions| conventions.cut(name))
    }

    pub fn is_name(&self, word: &str) -> bool {
        [word, self.cut(word)].into_iter().all(|text| self.role_of(text) == Some(Role::Name))
    }

    pub fn keywords(&self) -> impl Iterator<Item = &str> + Clone {
        let texts = self.lexemes.iter().flat_map(|lexeme| &lexeme.spellings);
        texts.map(String::as_str).filter(|text| text.starts_with(char::is_alphabetic))
    }

    pub fn skips_spaces(&self) -> bool {
        self.language.scanner.scan(" ").is_empty()
    }

    /// Whether the lexer skips anything but white space. It visits every state of the DFA that a
    /// text which starts with a visible character can reach, and looks for one that skips.
    pub fn has_comments(&self) -> bool {
        let scanner = &self.language.scanner;
        let definition = scanner.definition();
        let mut states = IndexSet::<_>::from_iter(
            ('!'..='~').filter_map(|it| scanner.path(&it.to_string()).nth(1)),
        );
        let mut done = 0;
        while let Some(&state) = states.get_index(done) {
            states.extend(
                (0..definition.classes()).filter_map(|class| definition.next(state, class)),
            );
            done += 1;
        }
        states.iter().any(|&state| definition.accepts(state) == Some(Accept::Skip))
    }

    /// The quote of the language's strings.
    pub fn quote(&self) -> Option<char> {
        QUOTES.into_iter().find(|quote| self.lexeme(&any_string(*quote)).is_some())
    }

    /// Terminals in the user's own spellings, such as: a name, `integer` or `(`.
    pub fn one_of(&self, terminals: &[Terminal]) -> String {
        let lang = self.language.lang;
        let mut choices = Vec::new();
        for &terminal in terminals {
            let Some(Lexeme { role, spellings, sample, .. }) = self.of_terminal(terminal) else {
                continue;
            };
            match role {
                Role::Operator if spellings.len() != 1 => choices.push(lang.an_operator()),
                _ if !spellings.is_empty() => {
                    choices.extend(spellings.iter().map(|it| format!("`{it}`")))
                }
                Role::Name => choices.push(lang.a_name()),
                Role::Literal => choices.push(say!(lang; en: "a literal", ru: "литерал")),
                _ => choices.push(say!(lang, sample;
                    en: "`{sample}` (or the like)",
                    ru: "`{sample}` (или подобное)",
                )),
            }
        }
        if choices.is_empty() {
            return lang.the_end_of_the_file();
        }
        lang.one_of(lang.first_few(IndexSet::<String>::from_iter(choices).into_iter().collect()))
    }

    pub fn the_types(&self) -> String {
        let lang = self.language.lang;
        if self.types.is_empty() {
            return say!(lang;
                en: "types are not written in this language",
                ru: "типы в этом языке не указываются",
            );
        }
        say!(lang, types = lang.all_of(self.types.iter().map(|it| format!("`{it}`")));
            en: "the types are {types}",
            ru: "есть только типы {types}",
        )
    }

    /// What there is in place of an idea that the language lacks.
    pub fn instead_of(&self, idea: Idea) -> String {
        let lang = self.language.lang;
        let quoted = |texts: &[String]| Vec::from_iter(texts.iter().map(|it| format!("`{it}`")));
        let control =
            [Idea::If, Idea::While, Idea::Control].into_iter().filter_map(|it| self.own(it));
        let control = Vec::from_iter(control.map(|word| format!("`{word}`")));
        match idea {
            Idea::Type(_) | Idea::Fraction | Idea::Truth(_) => self.the_types(),
            Idea::Operation(Operation::Remainder) => say!(lang;
                en: "the remainder of `a` by `b` is `a - a / b * b`",
                ru: "остаток от деления `a` на `b` равен `a - a / b * b`",
            ),
            Idea::Operation(_) => {
                let operators = self.lexemes.iter().filter(|it| it.role == Role::Operator);
                let signs = operators.flat_map(|lexeme| quoted(&lexeme.spellings));
                say!(lang, signs = lang.all_of(signs);
                    en: "the operators are {signs}",
                    ru: "есть только операции {signs}",
                )
            }
            // Without semantics there is no telling what the other keywords are for.
            Idea::Read if self.language.meaning().is_some() => say!(lang;
                en: "a program reads no input; assign the variable its value",
                ru: "программа ничего не вводит; присвойте переменной значение",
            ),
            Idea::Import => say!(lang;
                en: "remove the line: a program is one file, and needs no such heading",
                ru: "удалите строку: программа состоит из одного файла, и такой заголовок ей не нужен",
            ),
            _ if idea.is_control() && control.is_empty() && self.language.meaning().is_some() => {
                say!(lang;
                    en: "write the statements one after another, without a branch or a loop",
                    ru: "запишите операторы один за другим, без ветвления или цикла",
                )
            }
            _ if idea.is_control() && idea != Idea::Clause && !control.is_empty() => {
                say!(lang, words = lang.one_of(control);
                    en: "say it with {words}",
                    ru: "выразите это через {words}",
                )
            }
            _ => say!(lang;
                en: "do without it, with the statements that the language has",
                ru: "обойдитесь теми операторами, которые в языке есть",
            ),
        }
    }
}

/// With its space it can be nothing but a string: not a character, for one.
pub(crate) fn any_string(quote: char) -> String {
    format!("{quote}a b{quote}")
}

fn lexemes(language: &Language) -> Vec<Lexeme> {
    let scanner = &language.scanner;
    let examples = scanner.examples();
    let punctuation = language.parser.punctuation();
    // In `{ N return E ; }` the `return` pairs with the `{` too, but closes nothing.
    let names = scanner.definition().names();
    let is_word = |&terminal: &Terminal| {
        let code = names.iter().position(|name| name == language.grammar().name(terminal));
        code.is_some_and(|code| examples[code].iter().any(|it| it.starts_with(char::is_alphabetic)))
    };
    let mut closers = punctuation.closers().to_vec();
    if !closers.iter().all(is_word) {
        closers.retain(|closer| !is_word(closer));
    }
    let texts = scanner.spellings().into_iter().zip(&examples);
    let mut lexemes = Vec::new();
    for (name, (spellings, examples)) in names.iter().zip(texts) {
        let code = lexemes.len();
        let terminal = language.grammar().terminal(name);
        let mut spellings = spellings.unwrap_or_default();
        // The first is the sample, and should be the most familiar.
        let rank = |text: &String| ["+", "-", "*", "/"].iter().position(|it| it == text);
        spellings.sort_by_key(|text| rank(text).unwrap_or(usize::MAX));
        let sample = spellings.first().or(examples.first()).cloned().unwrap_or_default();
        // Where the grammar does not show its punctuation, the usual signs are taken for it.
        let is_among = |terminals: &[Terminal], usual: &str| match terminals {
            [] => terminal.is_some() && spellings == [usual],
            _ => terminal.is_some_and(|it| terminals.contains(&it)),
        };
        lexemes.push(Lexeme {
            code: code as u16,
            role: match language.conventions() {
                Some(conventions) => conventions.lexemes[code].role,
                None => role_by_looks(name, &spellings, examples),
            },
            terminal,
            ends_statement: is_among(punctuation.statement_end().as_slice(), ";"),
            depth: isize::from(is_among(punctuation.openers(), "{"))
                - isize::from(is_among(&closers, "}")),
            spellings,
            sample,
        });
    }
    lexemes.push(Lexeme { code: lexemes.len() as u16, ..Lexeme::default() });
    lexemes
}

fn role_by_looks(name: &str, spellings: &[String], examples: &[String]) -> Role {
    let is_word = |text: &String| text.starts_with(|it: char| it.is_alphabetic() || it == '_');
    let ideas = Vec::from_iter(spellings.iter().filter_map(|text| idea_of(text)));
    let Some(first) = spellings.first() else {
        return if examples.iter().all(is_word) { Role::Name } else { Role::Literal };
    };
    match first.as_str() {
        "(" => Role::Open,
        ")" => Role::Close,
        "," => Role::Comma,
        // The course calls the lexeme of types `t`.
        _ if name == "t" && is_word(first) || ideas.iter().any(|idea| idea.is_type()) => Role::Type,
        _ if ideas.contains(&Idea::Truth(true)) => Role::Literal,
        _ if is_word(first) => Role::Keyword,
        "==" => Role::Operator,
        ":" => Role::Sign,
        _ if ideas.iter().any(|idea| matches!(idea, Idea::Operation(_))) => Role::Operator,
        _ => Role::Sign,
    }
}
