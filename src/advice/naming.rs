//! Words that cannot be names. Each is reported once in its function, and renamed throughout it.
//!
//! What a name may hold is asked of the lexer, and what is declared where, of the identifier table.

use std::collections::{HashMap, HashSet};

use indexmap::IndexMap;
use langc_lexer::{Faults, IdentifierTable, Kind, LexemeTable, Role, Scope};

use super::characters::{has_twin, in_latin, is_cyrillic};
use super::reading;
use crate::compiler::Language;
use crate::diagnostic::{Change, Draft};
use crate::messages::dialect::Dialect;
use crate::messages::mistake::{Mistake, Trust};
use crate::source::text::shorten;
use crate::source::{Source, Span};
use crate::wording::say;

const MAX_NAMES_TRIED: usize = 100;

/// Functions share one. A variable has that of its function.
type Namespace = Option<Scope>;

/// All the places of one word in one namespace.
#[derive(Default)]
struct Uses {
    spans: Vec<Span>,
    is_declared: bool,
    /// Some declaration is in reach of it.
    is_known: bool,
}

/// The identifier table with no name cut, so that `count1` and `count2` stay apart.
pub(super) fn whole_names(lexemes: &LexemeTable, language: &Language) -> IdentifierTable {
    let Some(mut conventions) = language.conventions().cloned() else {
        return IdentifierTable::of_texts(lexemes);
    };
    conventions.name_length = None;
    IdentifierTable::with_scopes(lexemes, &language.scanner, &conventions, &mut Faults::default())
}

/// The places of each word that stands as a name once the other mistakes are mended.
fn names<'s>(
    source: &'s Source,
    mistakes: &[Mistake],
    dialect: &Dialect,
) -> IndexMap<(Namespace, &'s str), Uses> {
    let draft = Draft::new(source, mistakes.iter().flat_map(|it| &it.changes));
    let keywords: HashSet<&Span> =
        mistakes.iter().filter(|it| it.is_bad_name).map(|it| &it.span).collect();
    let lexemes = &reading::read(draft.source.text(), dialect, usize::MAX).lexemes;
    let role = |at| dialect.of_row(lexemes, at).role;
    let identifiers = whole_names(lexemes, dialect.language);
    let mut words: IndexMap<_, Uses> = IndexMap::new();
    for at in lexemes.positions().filter(|&at| role(at) == Role::Name) {
        let span = draft.origin(lexemes.span(at));
        if source.text()[span.clone()] != *lexemes.text(at) && !keywords.contains(&span) {
            continue;
        }
        let entry = identifiers.entry_at(at);
        let namespace = match entry.map(|entry| entry.kind) {
            Some(Kind::Parameter(scope) | Kind::Variable(scope)) => Some(scope),
            _ if role(at + 1) == Role::Open => None,
            _ => Some(identifiers.body_at(at).map_or(Scope::Outside, |body| body.scope)),
        };
        let is_first =
            dialect.language.conventions().is_some() && entry.is_some_and(|it| it.first() == at);
        let uses = words.entry((namespace, &source.text()[span.clone()])).or_default();
        // A prototype makes its function known, and yet may be repeated.
        uses.is_declared |= identifiers.signature_at(at).map_or(is_first, |it| it.is_definition);
        uses.is_known |= entry.is_some();
        uses.spans.push(span);
    }
    words
}

/// `dropped` are the words of the text that the other mistakes' changes throw away.
pub(super) fn bad_names(
    source: &Source,
    lexemes: &LexemeTable,
    mistakes: &[Mistake],
    dialect: &Dialect,
    dropped: &HashSet<&str>,
    limit: usize,
) -> Vec<Mistake> {
    let is_bad =
        |at| dialect.of_row(lexemes, at).role == Role::Name && !dialect.is_name(lexemes.text(at));
    if !lexemes.positions().any(is_bad) && !mistakes.iter().any(|it| it.is_bad_name) {
        return Vec::new();
    }
    let words = names(source, mistakes, dialect);
    let mut renamer = Renamer { dialect, names: HashMap::new(), everywhere: HashSet::new() };
    let mut claims: HashMap<(Namespace, String), usize> = HashMap::new();
    for (&(namespace, word), uses) in &words {
        if dialect.is_name(word) {
            renamer.note(namespace, word, uses.is_declared);
        } else if uses.is_declared {
            *claims.entry((namespace, renamer.letters(word))).or_default() += 1;
        }
    }
    // With `k1` and `k2` declared, a `k` that is used may be either.
    claims.retain(|(namespace, name), count| {
        *count > 1 && renamer.namesake(*namespace, name) == Namesake::OnlyUsed
    });
    let bad = words.iter().filter(|((_, word), _)| !dialect.is_name(word));
    let mut mistakes = Vec::new();
    for (&(namespace, word), uses) in bad.take(limit.saturating_add(1)) {
        let mut mistake = renamer.rename(namespace, word, uses);
        // The `²` of `a²` would be lost.
        let loses_meaning =
            in_latin(word).contains(|it: char| it.is_alphanumeric() && !it.is_ascii());
        if claims.contains_key(&(namespace, renamer.letters(word)))
            || dropped.contains(word)
            || loses_meaning
        {
            mistake.doubt();
        }
        mistakes.push(mistake);
    }
    mistakes
}

/// What the program has under a name already.
#[derive(PartialEq)]
enum Namesake {
    None,
    OnlyUsed,
    Declared,
}

struct Renamer<'a> {
    dialect: &'a Dialect<'a>,
    /// Whether each name, as it is cut, is declared or only used.
    names: HashMap<(Namespace, String), bool>,
    everywhere: HashSet<String>,
}

impl Renamer<'_> {
    fn note(&mut self, namespace: Namespace, name: &str, is_declared: bool) {
        let name = self.dialect.cut(name);
        *self.names.entry((namespace, name.into())).or_default() |= is_declared;
        self.everywhere.insert(name.into());
    }

    fn namesake(&self, namespace: Namespace, name: &str) -> Namesake {
        let cut = self.dialect.cut(name).to_owned();
        let global = || self.names.get(&(namespace.and(Some(Scope::Outside)), cut.clone()));
        match self.names.get(&(namespace, cut.clone())).or_else(global) {
            _ if !self.dialect.is_name(name) => Namesake::None,
            None => Namesake::None,
            Some(false) => Namesake::OnlyUsed,
            Some(true) => Namesake::Declared,
        }
    }

    /// Whether a name may hold a character, at least after its first.
    fn allows(&self, character: char) -> bool {
        let name = self.dialect.with_role(Role::Name).map_or("", |it| &it.sample);
        self.dialect.role_of(&format!("{name}{character}")) == Some(Role::Name)
    }

    /// The word in the characters that a name may hold. Those that have no stand-in are left out.
    fn letters(&self, word: &str) -> String {
        let is_foreign = word.chars().any(|it| !it.is_ascii() && !self.allows(it));
        let word = if is_foreign { in_latin(word) } else { word.into() };
        let cases = |it: char| [it, it.to_ascii_lowercase(), it.to_ascii_uppercase()];
        word.chars().filter_map(|it| cases(it).into_iter().find(|&it| self.allows(it))).collect()
    }

    fn rename(&mut self, namespace: Namespace, word: &str, uses: &Uses) -> Mistake {
        let dialect = self.dialect;
        let lang = dialect.language.lang;
        let (name, mut trust) = self.choose(namespace, word, uses);
        self.note(namespace, &name, uses.is_declared);
        let is_product = word.starts_with(|it: char| it.is_ascii_digit()) && !uses.is_declared;
        let is_plain = dialect.lexeme(word).is_some();
        let (old, new) = (shorten(word), shorten(&name));
        let rule =
            if word.chars().all(|it| self.allows(it)) && !word.starts_with(char::is_alphabetic) {
                say!(lang; en: "a name starts with a letter", ru: "имя начинается с буквы")
            } else {
                say!(lang, alphabet = self.alphabet();
                    en: "a name has only {alphabet}",
                    ru: "в имени допустимы только {alphabet}",
                )
            };
        let mut label = String::new();
        let help = if dialect.role_of(word) == Some(Role::Name) {
            label = lang.only_letters_count(dialect.cut(word).chars().count());
            lang.choose_name_not_starting(dialect.cut(word))
        } else if is_plain {
            say!(lang; en: "choose another name", ru: "выберите другое имя")
        } else if is_product && !word.is_ascii() {
            lang.remove(format!("`{}`", old.trim_start_matches(|it: char| it.is_ascii_digit())))
        } else if is_product {
            say!(lang;
                en: "to multiply a number by a name, put `*` between them",
                ru: "чтобы умножить число на имя, поставьте между ними `*`",
            )
        } else if uses.spans.len() > 1 {
            say!(lang, rule, old, new;
                en: "{rule}: rename `{old}` to `{new}` everywhere",
                ru: "{rule}: всюду замените `{old}` на `{new}`",
            )
        } else {
            say!(lang, rule, old, new;
                en: "{rule}: rename `{old}` to `{new}`",
                ru: "{rule}: замените `{old}` на `{new}`",
            )
        };
        if is_plain || is_product || self.letters(word).is_empty() || !dialect.is_name(&name) {
            trust = Trust::StandIn;
        }
        let mut spans = uses.spans.clone();
        spans.sort_by_key(|span| span.start);
        spans.dedup();
        let mistake = Mistake::foreign(spans[0].clone(), self.why_no_name(word)).label(label);
        mistake.help(help).mend(trust, spans.into_iter().map(|span| Change::new(span, &name)))
    }

    /// The name that the author uses elsewhere, or else the nearest one that is free.
    fn choose(&self, namespace: Namespace, word: &str, uses: &Uses) -> (String, Trust) {
        let letters = self.letters(word);
        let digits = word.chars().filter(|&it| !self.allows(it)).filter_map(|it| it.to_digit(10));
        // `x1` becomes `xa`, `x2` becomes `xb`, and `x0` becomes `xz`.
        let digits =
            String::from_iter(digits.map(|digit| char::from(b"zabcdefghi"[digit as usize])));
        let namesake = |name: &str| self.namesake(namespace, name);
        // `Sum` is the `sum` of other lines, unless both are declared.
        let is_same_name = match namesake(&letters) {
            Namesake::None => false,
            Namesake::OnlyUsed => true,
            Namesake::Declared => !uses.is_declared,
        };
        if digits.is_empty() && is_same_name {
            return (letters, Trust::Certain);
        }
        // The rest may be a slip of the finger.
        let is_slip = digits.is_empty() || namesake(&letters) == Namesake::None;
        let bare = if is_slip { word.replace(|it| !self.allows(it), "") } else { letters.clone() };
        match namesake(&bare) {
            Namesake::OnlyUsed if uses.is_declared && uses.spans.len() == 1 => {
                return (bare, Trust::Certain);
            }
            Namesake::OnlyUsed if !uses.is_declared && !uses.is_known => {
                return (bare, Trust::Likely);
            }
            Namesake::Declared if !uses.is_declared => return (bare, Trust::Likely),
            _ => {}
        }
        // What tells names apart is mostly at their end, so that has to survive the cut.
        let last = letters.chars().last().map(String::from).unwrap_or_default();
        let ending = if digits.is_empty() { &last } else { &digits };
        let stem = letters.trim_start_matches(|it: char| !it.is_alphabetic());
        let nearest = digits.is_empty().then(|| stem.to_owned());
        let others = (0..MAX_NAMES_TRIED)
            .map(|number| numbered(stem, number + self.crowd(number), self.dialect));
        let mut names =
            nearest.into_iter().chain([ending_with(&letters, ending, self.dialect)]).chain(others);
        let is_global = namespace == Some(Scope::Outside);
        let is_free = |name: &String| {
            let is_hidden = is_global && self.everywhere.contains(self.dialect.cut(name));
            // The search for repairs names its new variables `arga`, `argb` and so on.
            let is_kept_for_arguments = name.starts_with("arg") && *name != letters;
            self.dialect.is_name(name)
                && namesake(name) == Namesake::None
                && !is_hidden
                && !is_kept_for_arguments
        };
        match names.find(is_free) {
            // A Russian word that nothing declares may be a string without its quotes.
            Some(name) => {
                (name, Trust::certain_if(uses.is_known || word.is_ascii() || namespace.is_none()))
            }
            None => (self.dialect.hole.clone(), Trust::StandIn),
        }
    }

    /// Once the short endings are taken, the search leaps past as many as there are names.
    fn crowd(&self, tried: usize) -> usize {
        if tried < 26 { 0 } else { self.names.len() }
    }

    fn alphabet(&self) -> String {
        let lang = self.dialect.language.lang;
        let letters = match [self.allows('z'), self.allows('Z')] {
            [true, false] => {
                say!(lang; en: "the small letters a to z", ru: "строчные латинские буквы")
            }
            [false, true] => {
                say!(lang; en: "the capital letters A to Z", ru: "заглавные латинские буквы")
            }
            [true, true] => say!(lang; en: "Latin letters", ru: "латинские буквы"),
            [false, false] => {
                say!(lang; en: "the letters of its pattern", ru: "буквы из его выражения")
            }
        };
        let digits = self.allows('1').then(|| say!(lang; en: "digits", ru: "цифры"));
        lang.all_of(
            [letters].into_iter().chain(digits).chain(self.allows('_').then(|| "`_`".into())),
        )
    }

    fn why_no_name(&self, whole: &str) -> String {
        let lang = self.dialect.language.lang;
        let word = shorten(whole);
        let mut wrong = whole.chars().filter(|&it| !self.allows(it));
        match wrong.clone().find(|it| !it.is_ascii_alphanumeric()).or(wrong.next()) {
            _ if self.dialect.role_of(whole) == Some(Role::Name) => {
                lang.cut_to_keyword(word, self.dialect.cut(whole))
            }
            _ if self.dialect.lexeme(whole).is_some() => say!(lang, word;
                en: "`{word}` is a keyword, and cannot be a name",
                ru: "`{word}` — ключевое слово и не может быть именем",
            ),
            Some(letter) if is_cyrillic(letter) => has_twin(&word, lang).unwrap_or_else(|| {
                say!(lang, word;
                    en: "`{word}` has Cyrillic letters, which may stand only inside a string",
                    ru: "в `{word}` есть кириллица, а она допустима только в строковом литерале",
                )
            }),
            _ if whole.starts_with(|it: char| it.is_ascii_digit()) => say!(lang, word;
                en: "`{word}` is neither a number nor a name: it mixes digits and letters",
                ru: "`{word}` — не число и не имя: здесь смешаны цифры и буквы",
            ),
            Some('0'..='9') => say!(lang, word;
                en: "`{word}` is not a name: a name cannot contain a digit",
                ru: "`{word}` — не имя: в имени не может быть цифр",
            ),
            Some('A'..='Z') => say!(lang, word;
                en: "`{word}` is not a name: a name cannot contain a capital letter",
                ru: "`{word}` — не имя: в имени не может быть заглавных букв",
            ),
            Some(character) => say!(lang, word, character;
                en: "`{word}` is not a name: a name cannot contain `{character}`",
                ru: "`{word}` — не имя: в имени не может быть `{character}`",
            ),
            None => say!(lang, word;
                en: "`{word}` is not a name: it does not fit the pattern of names",
                ru: "`{word}` — не имя: оно не подходит под выражение для имён",
            ),
        }
    }
}

/// What keeps a word from being a name of this language.
pub(crate) fn why_no_name(word: &str, language: &Language) -> String {
    let (names, everywhere) = Default::default();
    Renamer { dialect: &Dialect::new(language), names, everywhere }.why_no_name(word)
}

/// The stem with `a`, `b`, … `z`, `aa` and so on.
pub(super) fn numbered(stem: &str, number: usize, dialect: &Dialect) -> String {
    let places = std::iter::successors(Some(number), |number| (number / 26).checked_sub(1));
    let letters = Vec::from_iter(places.map(|place| char::from(b'a' + (place % 26) as u8)));
    ending_with(stem, &String::from_iter(letters.into_iter().rev()), dialect)
}

/// As much of the stem as leaves the ending among the letters that count.
fn ending_with(stem: &str, ending: &str, dialect: &Dialect) -> String {
    let length = dialect.language.conventions().and_then(|it| it.name_length).unwrap_or(usize::MAX);
    let room = length.saturating_sub(ending.chars().count());
    String::from_iter(stem.chars().take(room).chain(ending.chars()))
}
