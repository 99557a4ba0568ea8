//! Which spellings of a yacc file are one symbol, and what each symbol is called here.
//!
//! `LE` and its alias `"<="` are one, and so are `'A'` and `'\101'`. But `a`, `'a'` and `"a"` are
//! three. A literal is called by what it holds, and keeps its quotes only where that name is taken.

use bumpalo::Bump;
use foldhash::{HashMap, HashSet};
use langc_text::Span;
use langc_text::spelling::is_pasted_space;

use super::statements::Statements;
use crate::grammar::read::{GrammarError, GrammarFault, Limit, Name};

/// In the order in which they choose their names.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Symbol<'a> {
    Word(&'a str),
    Character(char),
    /// With its quotes.
    String(&'a str),
}

const END: Symbol = Symbol::Word("YYEOF");
const ERROR: Symbol = Symbol::Word("error");

pub(super) struct Symbols<'a> {
    text: &'a str,
    /// The token that each of its other names stands for.
    aliases: HashMap<Symbol<'a>, Symbol<'a>>,
    /// The words that are declared to be tokens.
    tokens: HashSet<Symbol<'a>>,
    names: HashMap<Symbol<'a>, &'a str>,
}

impl<'a> Symbols<'a> {
    pub fn new(text: &'a str, statements: &Statements, made_names: &'a Bump) -> Self {
        let mut aliases = HashMap::from_iter([(Symbol::Word("YYerror"), ERROR)]);
        let mut tokens = HashSet::from_iter([END, ERROR, Symbol::Word("YYUNDEF")]);
        let mut with_alias = HashSet::default();
        for declared in &statements.tokens {
            let token = Symbol::of(&text[declared.symbol.clone()]);
            tokens.insert(token);
            // Bison heeds only a token's first alias.
            if let Some(alias) = &declared.alias
                && with_alias.insert(token)
            {
                aliases.entry(Symbol::of(&text[alias.clone()])).or_insert(token);
            }
            if declared.is_end {
                aliases.insert(END, token);
            }
        }
        let mut symbols = Symbols { text, aliases, tokens, names: HashMap::default() };
        // In a rule from a slide, `error` may well be a nonterminal.
        for rule in statements.alternatives.iter().filter(|_| !statements.is_whole_file) {
            symbols.tokens.remove(&symbols.at(&rule.left));
        }
        symbols.choose_names(statements, made_names);
        symbols
    }

    /// A token counts as quoted: it is a terminal beyond doubt.
    pub fn name(&self, span: &Span) -> Result<Name<'a>, GrammarError> {
        let symbol = self.at(span);
        let text = self.names.get(&symbol).copied().unwrap_or(&self.text[span.clone()]);
        if text.chars().count() > Limit::Name.value() {
            return Err(GrammarFault::TooLarge(Limit::Name).at(span.clone()));
        }
        let is_token = !matches!(symbol, Symbol::Word(_)) || self.tokens.contains(&symbol);
        Ok(Name { text, span: span.clone(), quoted: is_token })
    }

    /// The name of the token that ends the input, if the rules or the levels have it.
    pub fn end(&self) -> Option<&'a str> {
        self.names.get(self.aliases.get(&END).unwrap_or(&END)).copied()
    }

    fn at(&self, span: &Span) -> Symbol<'a> {
        let symbol = Symbol::of(&self.text[span.clone()]);
        self.aliases.get(&symbol).copied().unwrap_or(symbol)
    }

    /// The symbols of the rules choose first, since lexemes must be called as they are.
    fn choose_names(&mut self, statements: &Statements, made_names: &'a Bump) {
        let rules = &statements.alternatives;
        let lefts: HashSet<Symbol> = rules.iter().map(|rule| self.at(&rule.left)).collect();
        let in_rules: Vec<&Span> = rules.iter().flat_map(|rule| rule.symbols()).collect();
        let precs = rules.iter().flat_map(|rule| &rule.prec);
        let in_levels = statements.levels.iter().flat_map(|(_, operators)| operators);
        let mut taken = HashSet::default();
        for mut places in [in_rules, in_levels.chain(precs).collect()] {
            places.sort_by_cached_key(|place| self.at(place));
            for place in places {
                let symbol = self.at(place);
                if lefts.contains(&symbol) || self.names.contains_key(&symbol) {
                    continue;
                }
                let [bare, quoted] = symbol.spellings();
                let name = if taken.contains(&*bare) { quoted } else { bare };
                let name: &str = made_names.alloc_str(&name);
                taken.insert(name);
                self.names.insert(symbol, name);
            }
        }
    }
}

impl<'a> Symbol<'a> {
    fn of(written: &'a str) -> Self {
        if !written.starts_with(['\'', '"']) {
            return Symbol::Word(written);
        }
        let inside = written.strip_prefix('\'').map(|rest| &rest[..rest.len() - 1]);
        // Slides have `'if'`, which is no one character.
        inside.and_then(character).map_or(Symbol::String(written), Symbol::Character)
    }

    /// Without its quotes, and with them.
    fn spellings(self) -> [String; 2] {
        match self {
            Symbol::Word(word) => [word.into(), format!("<{word}>")],
            Symbol::Character(letter) => [spelled(letter), format!("'{}'", spelled(letter))],
            Symbol::String(quoted) => {
                let quoted: String = quoted.chars().map(spelled).collect();
                let bare = match &quoted[1..quoted.len() - 1] {
                    escape @ (r"\'" | r#"\""# | r"\\") => &escape[1..],
                    inside => inside,
                };
                [bare.into(), quoted]
            }
        }
    }
}

/// The letters of C's escapes such as `\n`, each with its character.
const ESCAPES: [(char, char); 7] = [
    ('a', '\x07'),
    ('b', '\x08'),
    ('t', '\t'),
    ('n', '\n'),
    ('v', '\x0B'),
    ('f', '\x0C'),
    ('r', '\r'),
];

/// The one character that C reads between single quotes: `A`, `\n`, `\101` or `\x41`.
fn character(inside: &str) -> Option<char> {
    let Some(escape) = inside.strip_prefix('\\') else { return inside.parse().ok() };
    let code = match escape.strip_prefix(['x', 'u', 'U']) {
        Some(digits) => u32::from_str_radix(digits, 16),
        None => u32::from_str_radix(escape, 8),
    };
    if let Ok(code) = code {
        return char::from_u32(code);
    }
    let letter: char = escape.parse().ok()?;
    let named = ESCAPES.iter().find(|(name, _)| *name == letter).map(|&(_, meant)| meant);
    named.or(letter.is_ascii_punctuation().then_some(letter))
}

/// A terminal's name holds no spaces and no control characters, so these are written as in C.
fn spelled(letter: char) -> String {
    match ESCAPES.iter().find(|(_, meant)| *meant == letter) {
        Some((name, _)) => format!("\\{name}"),
        None if letter == '\0' => r"\0".into(),
        None if is_pasted_space(letter) || letter.is_control() => {
            format!("\\x{:02x}", u32::from(letter))
        }
        None => letter.into(),
    }
}
