//! Words that cannot be names. Each is reported once in its body, and renamed throughout it.

use std::collections::{HashMap, HashSet};

use super::Reader;
use super::words::{Foreign, KEYWORDS, fold, latin_twin};
use crate::diagnostic::Change;
use crate::messages::mistake::{Mistake, Trust};
use crate::source::text::shorten;

const NAME_LENGTH: usize = 5;
/// How many tokens are searched for a sign of a name's type.
const MAX_BODY: usize = 1000;
/// The name, the type and the number of parameters.
const LIBRARY: [(&str, &str, usize); 2] = [("strlen", "integer", 1), ("substr", "string", 3)];
/// The scope of all functions. Each body and each prototype gets a later one.
pub(super) const FUNCTIONS: usize = 0;

#[derive(Default)]
pub(super) struct Names {
    /// Each name's token and scope, and whether it is declared there.
    seen: Vec<(usize, usize, bool)>,
    /// By scope and by the letters that count. A type that is not written is not known.
    types: HashMap<(usize, String), Option<&'static str>>,
    /// Declarations that lack their name: the mistake, and its scope.
    nameless: Vec<(usize, usize)>,
    scopes: usize,
    /// The functions that print nothing.
    quiet: HashSet<String>,
    /// The name in each function's latest header.
    headers: HashMap<String, usize>,
    /// The letters that count of every word in the file, once a new name is needed.
    taken: HashSet<String>,
    made_up: usize,
    /// The words that seem to be declared somewhere in the file.
    ever_declared: HashSet<String>,
}

/// One way to write a name in one scope.
struct Spelling<'a> {
    word: &'a str,
    scope: usize,
    tokens: Vec<usize>,
    is_declared: bool,
}

/// Whether each name of each scope is declared, or only used.
type Scopes = HashMap<(usize, String), bool>;

impl Names {
    pub fn new_scope(&mut self) -> usize {
        self.scopes += 1;
        self.scopes + 1
    }

    pub fn lacks_name(&mut self, mistake: usize, scope: usize) {
        self.nameless.push((mistake, scope));
    }

    /// A name that no word of the file is cut to.
    fn make_up(&mut self, stem: &str) -> String {
        loop {
            let name = numbered(stem, self.made_up);
            self.made_up += 1;
            if is_name(&name) && self.taken.insert(name.clone()) {
                return name;
            }
        }
    }
}

impl Reader<'_> {
    /// A word such as `prints` may be no misspelt keyword if it is declared, even further down.
    pub(super) fn find_declared_names(&mut self) {
        let is_declared = |&at: &usize| {
            self.kind(at) == b'i' && self.is(at.wrapping_sub(1), "tf") && self.is(at + 1, "(;,)=")
        };
        let names = (0..self.tokens.len()).filter(is_declared).map(|at| self.word(at).to_owned());
        self.names.ever_declared = names.collect();
    }

    /// Notes a use of the next token as a name, and passes it.
    pub(super) fn use_name(&mut self) {
        self.names.seen.push((self.at, self.scope_of(self.at), false));
        self.at += 1;
    }

    /// The same where it is a variable's, whatever follows it.
    pub(super) fn use_variable(&mut self) {
        self.names.seen.push((self.at, self.bodies.scope(), false));
        self.at += 1;
    }

    fn scope_of(&self, at: usize) -> usize {
        if self.kind(at + 1) == b'(' { FUNCTIONS } else { self.bodies.scope() }
    }

    /// A prototype makes its function known, and yet may be repeated.
    pub(super) fn declare(
        &mut self,
        at: usize,
        scope: usize,
        of: Option<&'static str>,
        is_unique: bool,
    ) {
        self.names.seen.push((at, scope, is_unique));
        if scope == FUNCTIONS {
            self.names.headers.insert(key(self.word(at)), at);
        }
        self.names.types.insert((scope, key(self.word(at))), of);
    }

    /// Whether the name is declared so far, and then its type.
    pub(super) fn declared(&self, at: usize) -> Option<Option<&'static str>> {
        self.declared_in(self.scope_of(at), at)
    }

    pub(super) fn declared_in(&self, scope: usize, at: usize) -> Option<Option<&'static str>> {
        let name = key(self.word(at));
        let library =
            LIBRARY.iter().find(|it| scope == FUNCTIONS && it.0 == name).map(|it| Some(it.1));
        self.names.types.get(&(scope, name)).copied().or(library)
    }

    /// Whether a text is the name of a variable of the current body.
    pub(super) fn is_variable(&self, text: &str) -> bool {
        is_name(text) && self.names.types.contains_key(&(self.bodies.scope(), key(text)))
    }

    /// The type of the value that a variable is first given, later in its body.
    pub(super) fn assigned_type(&self, name: usize) -> Option<&'static str> {
        let mut body = (name + 1..).take(MAX_BODY).take_while(|&at| !self.is(at, "}\0"));
        let target = body.find(|&at| self.is(at + 1, "=a") && self.word(at) == self.word(name))?;
        self.type_at_operand((target + 2..).find(|&at| !self.is(at, "(-"))?)
    }

    /// Without any in the rest of the body, a type that is left out is most likely `integer`.
    pub(super) fn has_strings(&self, from: usize) -> bool {
        let mut body = (from..).take(MAX_BODY).take_while(|&at| !self.is(at, "}\0"));
        body.any(|at| {
            self.kind(at) == b's' || matches!(self.word(at), "string" | "strlen" | "substr")
        })
    }

    pub(super) fn type_at_operand(&self, at: usize) -> Option<&'static str> {
        match self.kind(at) {
            b'l' => Some("integer"),
            b's' => Some("string"),
            _ => self.declared(at)?,
        }
    }

    pub(super) fn parameter_count(&self, function: usize) -> Option<usize> {
        let Some(&name) = self.names.headers.get(&key(self.word(function))) else {
            return LIBRARY.iter().find(|it| it.0 == self.word(function)).map(|it| it.2);
        };
        let is_name = |&at: &usize| self.is_word(at) && self.is(at + 1, ",)");
        Some((name..self.past_brackets(name + 1)?).filter(is_name).count())
    }

    /// Whether the function is known to print nothing, so that the order of its calls is free.
    pub(super) fn is_quiet(&self, at: usize) -> bool {
        LIBRARY.iter().any(|it| it.0 == self.word(at))
            || self.names.quiet.contains(&key(self.word(at)))
    }

    pub(super) fn note_quiet(&mut self, at: usize) {
        self.names.quiet.insert(key(self.word(at)));
    }

    pub(super) fn new_name(&mut self, stem: &str) -> String {
        if self.names.taken.is_empty() {
            let words = (0..self.tokens.len()).filter(|&at| self.is_word(at));
            self.names.taken = words.map(|at| key(self.word(at))).collect();
        }
        self.names.make_up(stem)
    }

    /// Passes a token of a phrase that was not understood, and mends it as a word.
    pub(super) fn pass(&mut self) {
        let (at, word) = (self.at, self.word(self.at));
        let keyword = KEYWORDS.into_iter().find(|it| *it == fold(word) && word.len() >= it.len());
        match (self.kind(at), keyword.filter(|_| word.chars().all(char::is_alphabetic))) {
            (b'l' | b's', _) => {
                self.literal();
                return;
            }
            (b'i', Some(keyword)) => self.respell(at, keyword),
            (b'i', None) if self.is(at.wrapping_sub(1), "tf") => {
                let scope = self.scope_of(at);
                self.declare(at, scope, None, scope != FUNCTIONS);
            }
            (b'i', None) => return self.use_name(),
            _ => {}
        }
        self.at += 1;
    }

    /// Reports a word that stands for a keyword, unless it is the keyword.
    pub(super) fn respell(&mut self, at: usize, keyword: &'static str) {
        let (lang, word, shown) = (self.lang, self.word(at), self.shown(at));
        if word == keyword {
            return;
        }
        let foreign = Foreign::of(word);
        let (message, help) = match foreign {
            Some(foreign) => foreign.describe(&shown, lang),
            None if word.to_ascii_lowercase() == keyword => {
                (lang.capital_in_keyword(shown), lang.write_instead(keyword))
            }
            None if !word.is_ascii() && fold(word) == keyword => {
                (self.why_no_name(word), lang.write_instead(keyword))
            }
            None => (lang.misspelt_keyword(shown), lang.did_you_mean(keyword)),
        };
        let is_lacking = matches!(foreign, Some(Foreign::Type | Foreign::Void));
        // These say more than our keyword would: another range, or a value that is kept.
        let says_more =
            matches!(&*word.to_ascii_lowercase(), "long" | "unsigned" | "number" | "static");
        let is_name = self.names.ever_declared.contains(word);
        let trust =
            if is_lacking { Trust::StandIn } else { Trust::certain_if(!says_more && !is_name) };
        self.report(Mistake::foreign(self.span(at), message).help(help).replace(trust, keyword));
    }

    pub(super) fn bad_names(&mut self, limit: usize) -> Vec<Mistake> {
        let mut seen = std::mem::take(&mut self.names.seen);
        if self.names.nameless.is_empty() && seen.iter().all(|it| is_name(self.word(it.0))) {
            return Vec::new();
        }
        seen.sort_unstable();
        // The head of an `if` is passed over, and a name in it would keep its old spelling.
        let is_unseen = |&at: &usize| {
            self.kind(at) == b'i' && seen.binary_search_by_key(&at, |it| it.0).is_err()
        };
        let unseen: HashSet<&str> =
            (0..self.tokens.len()).filter(is_unseen).map(|at| self.word(at)).collect();
        let (mut spellings, mut indexes) = (Vec::new(), HashMap::new());
        for (at, scope, is_declared) in seen {
            let word = self.word(at);
            let index = *indexes.entry((scope, word)).or_insert(spellings.len());
            if index == spellings.len() {
                spellings.push(Spelling { word, scope, tokens: Vec::new(), is_declared: false });
            }
            spellings[index].tokens.push(at);
            spellings[index].is_declared |= is_declared;
        }
        let (good, bad): (Vec<_>, Vec<_>) = spellings.into_iter().partition(|it| is_name(it.word));
        let mut scopes = Scopes::new();
        for spelling in &good {
            *scopes.entry((spelling.scope, key(spelling.word))).or_default() |=
                spelling.is_declared;
        }
        // With `k1` and `k2` declared, a `k` that is used may be either.
        let mut claims: HashMap<_, usize> = HashMap::new();
        for spelling in bad.iter().filter(|it| it.is_declared) {
            let name = (spelling.scope, key(&fold(spelling.word)));
            if scopes.get(&name) == Some(&false) {
                *claims.entry(name).or_default() += 1;
            }
        }
        let mut mistakes = Vec::new();
        for spelling in bad.iter().take(limit.saturating_add(1)) {
            let has_rival = claims.get(&(spelling.scope, key(&fold(spelling.word)))) > Some(&1);
            let mistake = self.rename(spelling, &mut scopes);
            // The `²` of `a²` would be dropped.
            let is_lost = |it: char| {
                it.is_alphanumeric()
                    && !it.is_ascii()
                    && fold(&it.to_string()).is_empty()
                    && !"ъьЪЬ".contains(it)
            };
            let is_in_doubt =
                has_rival || unseen.contains(spelling.word) || spelling.word.contains(is_lost);
            mistakes.push(if is_in_doubt { mistake.doubted() } else { mistake });
        }
        self.offer_names(&good, &scopes);
        mistakes
    }

    /// Nothing can use a prototype's parameters, so any name will do for one that has none.
    pub(super) fn name_parameters(&mut self, scope: usize) {
        let own = self.names.nameless.iter().rev().take_while(|(_, of)| *of == scope).count();
        for (index, _) in self.names.nameless.split_off(self.names.nameless.len() - own) {
            let name = self.new_name("arg");
            self.mistakes[index] =
                self.mistakes[index].clone().replace(Trust::Certain, format!(" {name}"));
        }
    }

    /// A declaration without a name is most likely for one that is used and not declared.
    fn offer_names(&mut self, good: &[Spelling], scopes: &Scopes) {
        let mut undeclared: HashMap<usize, Vec<&str>> = HashMap::new();
        for spelling in good.iter().rev().filter(|it| !scopes[&(it.scope, key(it.word))]) {
            undeclared.entry(spelling.scope).or_default().push(spelling.word);
        }
        for &(index, scope) in &self.names.nameless {
            if let Some(name) = undeclared.get_mut(&scope).and_then(Vec::pop) {
                let mistake =
                    self.mistakes[index].clone().help(self.lang.add_this_name(shorten(name)));
                self.mistakes[index] = mistake.replace(Trust::Likely, format!(" {name}"));
            }
        }
    }

    fn rename(&mut self, spelling: &Spelling, scopes: &mut Scopes) -> Mistake {
        let (lang, &Spelling { word, scope, ref tokens, is_declared }) = (self.lang, spelling);
        let (name, mut trust) = self.choose_name(spelling, scopes);
        // In `print 'да'нет;` the word is no name at all.
        if !is_declared
            && self.is(tokens[0].wrapping_sub(1), "ils)")
            && !self.starts_line(tokens[0])
        {
            trust = trust.min(Trust::Likely);
        }
        *scopes.entry((scope, key(&name))).or_default() |= is_declared;
        let is_product = word.starts_with(|it: char| it.is_ascii_digit()) && !is_declared;
        let is_plain = word.bytes().all(|it| it.is_ascii_lowercase());
        let help = match word {
            _ if KEYWORDS.contains(&word) => lang.choose_another_name(),
            _ if is_plain => lang.choose_name_not_starting(&word[..NAME_LENGTH]),
            _ if is_product && !word.is_ascii() => lang.remove(format!(
                "`{}`",
                shorten(word.trim_start_matches(|it: char| it.is_ascii_digit()))
            )),
            _ if is_product => lang.separate_number_and_name(),
            _ if fold(word).is_empty() => lang.what_a_name_is(),
            _ if tokens.len() > 1 => lang.rename_everywhere(shorten(word), shorten(&name)),
            _ => lang.rename(shorten(word), shorten(&name)),
        };
        if is_plain || is_product || fold(word).is_empty() {
            trust = Trust::StandIn;
        }
        let changes = tokens.iter().map(|&at| Change::new(self.span(at), &name));
        let is_cut = is_plain && !KEYWORDS.contains(&word);
        let label = if is_cut { lang.only_letters_count(NAME_LENGTH) } else { String::new() };
        Mistake::foreign(self.span(tokens[0]), self.why_no_name(word))
            .label(label)
            .help(help)
            .mend(trust, changes)
    }

    /// The name that the author uses elsewhere, or else the nearest one that is free.
    fn choose_name(&mut self, spelling: &Spelling, scopes: &Scopes) -> (String, Trust) {
        let &Spelling { word, scope, ref tokens, is_declared } = spelling;
        let (letters, digits) = (fold(word), word.chars().filter_map(|it| it.to_digit(10)));
        let digits =
            String::from_iter(digits.map(|digit| char::from(b"zabcdefghi"[digit as usize])));
        let namesake = |name: &str| scopes.get(&(scope, key(name))).filter(|_| is_name(name));
        if digits.is_empty() && namesake(&letters).is_some_and(|&other| !(other && is_declared)) {
            return (letters.into(), Trust::Certain);
        }
        // The rest may be a slip of the finger.
        let small = word.replace(|it: char| !it.is_ascii_lowercase(), "");
        let is_small = digits.is_empty() || namesake(&letters).is_none();
        let bare = if is_small { small } else { letters.to_string() };
        match namesake(&bare) {
            Some(false) if is_declared && tokens.len() == 1 => return (bare, Trust::Certain),
            Some(true) if !is_declared => return (bare, Trust::Likely),
            _ => {}
        }
        // What tells names apart is mostly at their end, so that has to survive the cut.
        let ending =
            if digits.is_empty() { &letters[letters.len().saturating_sub(1)..] } else { &digits };
        let nearest = digits.is_empty().then(|| letters.to_string());
        let others = (0..26).map(|number| numbered(&letters, number));
        let mut names = nearest.into_iter().chain([ending_with(&letters, ending)]).chain(others);
        let is_free = |name: &String| {
            let is_made_up =
                name.starts_with("ar") && self.names.taken.contains(name) && *name != letters;
            is_name(name) && !is_made_up && !scopes.contains_key(&(scope, key(name)))
        };
        let name = names.find(is_free).unwrap_or_else(|| {
            let fresh = std::iter::repeat_with(|| self.new_name(&letters));
            fresh
                .into_iter()
                .find(|name| !scopes.contains_key(&(scope, name.clone())))
                .unwrap_or_default()
        });
        (name, Trust::Certain)
    }

    fn why_no_name(&self, word: &str) -> String {
        let (lang, shown) = (self.lang, shorten(word));
        let is_russian = |letter: &char| ('\u{400}'..='\u{4FF}').contains(letter);
        let twins = word.chars().filter(is_russian).map(|it| Some((it, latin_twin(it)?)));
        let other = word.chars().find(|it| !it.is_ascii_alphanumeric());
        match (twins.collect::<Option<Vec<_>>>().as_deref(), other) {
            (None, _) => lang.cyrillic_in_name(shown),
            (Some([(letter, latin), ..]), _) if letter.is_uppercase() => {
                lang.cyrillic_twin(shown, letter, latin.to_ascii_uppercase())
            }
            (Some([(letter, latin), ..]), _) => lang.cyrillic_twin(shown, letter, latin),
            (_, Some(character)) => lang.character_in_name(shown, character),
            _ if word.starts_with(|it: char| it.is_ascii_digit()) => lang.starts_with_digit(shown),
            _ if word.contains(|it: char| it.is_ascii_digit()) => lang.digit_in_name(shown),
            _ if word.contains(|it: char| it.is_ascii_uppercase()) => lang.capital_in_name(shown),
            _ if KEYWORDS.contains(&word) => lang.keyword_is_no_name(word),
            _ => lang.cut_to_keyword(shown, cut(word)),
        }
    }
}

fn is_name(word: &str) -> bool {
    let is_plain = !word.is_empty() && word.bytes().all(|it| it.is_ascii_lowercase());
    is_plain && !KEYWORDS.contains(&word) && !KEYWORDS.contains(&cut(word))
}

/// Rule 2, for a word of small Latin letters.
fn cut(name: &str) -> &str {
    let is_whole = LIBRARY.iter().any(|it| it.0 == name);
    if is_whole { name } else { &name[..name.len().min(NAME_LENGTH)] }
}

/// What tells a name from others. Digits do, since they will become letters.
fn key(word: &str) -> String {
    cut(&fold(word)).chars().chain(word.chars().filter(char::is_ascii_digit)).collect()
}

/// The stem with `a`, `b`, … `z`, `aa` and so on.
fn numbered(stem: &str, number: usize) -> String {
    let places = std::iter::successors(Some(number), |number| (number / 26).checked_sub(1));
    let letters = Vec::from_iter(places.map(|place| char::from(b'a' + (place % 26) as u8)));
    ending_with(stem, &String::from_iter(letters.into_iter().rev()))
}

/// As much of the stem as leaves the ending among the letters that count.
fn ending_with(stem: &str, ending: &str) -> String {
    let ending = &ending[ending.len().saturating_sub(NAME_LENGTH)..];
    format!("{}{ending}", &stem[..stem.len().min(NAME_LENGTH - ending.len())])
}
