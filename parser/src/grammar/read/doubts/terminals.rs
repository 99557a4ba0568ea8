//! Terminals that were hardly meant: symbols run together, and nonterminals with a slip.

use foldhash::HashSet;
use langc_text::Span;
use langc_text::spelling::{appearance, in_typeset_angles, look_latin};

use super::keywords::is_keyword;
use crate::grammar::Notation;
use crate::grammar::read::capitals::is_marked_capital;
use crate::grammar::read::{Doubt, GrammarWarning, Name, Sheet, is_angled, without_angles};

/// A longer word is not searched for nonterminals.
const MAX_GLUED: usize = 60;
/// With more terminals times nonterminals than this, no slips are sought.
const MAX_PAIRS: usize = 200_000;

/// Each of `terminals` is where that terminal first stands.
pub(super) fn warnings(sheet: &Sheet, terminals: &[&Name]) -> Vec<GrammarWarning> {
    let in_company =
        sheet.alternatives.iter().filter(|it| it.right.len() > 1).flat_map(|it| &it.right);
    let used = sheet
        .alternatives
        .iter()
        .flat_map(|it| it.right.iter().filter(|name| name.text != it.left.text));
    let scene = Scene {
        sheet,
        terminals: terminals.iter().map(|name| name.text).collect(),
        in_company: in_company.map(|name| name.text).collect(),
        used: used.map(|name| name.text).chain([sheet.alternatives[0].left.text]).collect(),
        is_latin: look_latin(terminals.iter().map(|name| name.text)),
        has_capitals: sheet.lefts.keys().all(|left| left.starts_with(char::is_uppercase)),
        has_angles: sheet.lefts.keys().any(|left| is_in_angles(left)),
        is_exercise: sheet.lefts.keys().all(|left| is_marked_capital(without_angles(left))),
    };
    let unquoted = terminals.iter().filter(|name| !name.quoted);
    let mut warnings: Vec<_> = unquoted.filter_map(|name| scene.warning(name)).collect();
    warnings.extend(warnings.is_empty().then(|| scene.unused_left()).flatten());
    warnings
}

struct Scene<'a> {
    sheet: &'a Sheet<'a>,
    terminals: HashSet<&'a str>,
    /// The symbols that somewhere stand beside another.
    in_company: HashSet<&'a str>,
    /// The start, and the symbols in the rules of other nonterminals.
    used: HashSet<&'a str>,
    is_latin: bool,
    has_capitals: bool,
    has_angles: bool,
    /// Whether the nonterminals are named by single capitals.
    is_exercise: bool,
}

impl Scene<'_> {
    fn warning(&self, name: &Name) -> Option<GrammarWarning> {
        let Scene { sheet, .. } = self;
        let word = name.text;
        let span = name.span.clone();
        let twin = (!word.is_ascii()).then(|| appearance(word));
        let twin = twin.filter(|twin| twin != word);
        if let Some(twin) = twin.clone().filter(|twin| self.terminals.contains(&**twin)) {
            return Some(
                Doubt::LookAlikeTerminal { found: word.into(), twin: twin.clone() }
                    .at(span)
                    .mended(twin),
            );
        }
        if let Some(latin) = twin
            && self.is_latin
        {
            return Some(Doubt::ForeignLetter.at(span).mended(latin));
        }
        if sheet.notation == Notation::Letters {
            return None;
        }
        if let Some(apart) =
            unglue(word, |word| sheet.lefts.contains_key(word)).or_else(|| self.apart(word))
        {
            return Some(
                Doubt::GluedWords { apart: apart.clone(), long_left: sheet.long_left.clone() }
                    .at(span)
                    .mended(apart),
            );
        }
        if let Some(meant) = self.slip_for(word) {
            return Some(Doubt::WordWithoutRules.at(span).mended(meant));
        }
        let looks_like_one =
            self.has_capitals && is_capitalised(word) || self.has_angles && is_in_angles(word);
        looks_like_one.then(|| Doubt::WordWithoutRules.at(span))
    }

    /// Puts spaces between the terminals of `xy`, `(id)` or `id+id`.
    fn apart(&self, word: &str) -> Option<String> {
        let letters: Vec<&str> = word.matches(|_| true).collect();
        let is_wordy = |letter: char| letter.is_alphanumeric() || "_-".contains(letter);
        if letters.len() == 1 || word.starts_with(['\\', '\'', '"']) || is_in_angles(word) {
            return None;
        }
        if word.chars().all(is_wordy) {
            let is_run = letters.iter().all(|letter| self.in_company.contains(letter))
                || self.is_exercise
                    && ["abcd", "xyz", "01"]
                        .iter()
                        .any(|all| word.chars().all(|it| all.contains(it)));
            return (is_run && !self.sheet.is_declared && !is_keyword(word))
                .then(|| letters.join(" "));
        }
        let is_mixed =
            word.contains(char::is_alphanumeric) && word.contains(|it| "()[]{},;=+*".contains(it));
        let is_signs = word.contains(|it| "()[]{},;".contains(it))
            && letters.iter().any(|it| self.terminals.contains(it));
        let characters: Vec<char> = word.chars().collect();
        let is_operator = |sign: &char| ":=<>!+&".contains(*sign);
        let pieces = characters
            .chunk_by(|a, b| is_wordy(*a) && is_wordy(*b) || is_operator(a) && is_operator(b));
        (is_mixed || is_signs).then(|| pieces.map(String::from_iter).collect::<Vec<_>>().join(" "))
    }

    /// The nonterminal that a word differs from by one slip. One that nothing uses may differ more.
    fn slip_for(&self, word: &str) -> Option<&str> {
        let lefts = &self.sheet.lefts;
        if lefts.len() * self.terminals.len() > MAX_PAIRS
            || is_keyword(word)
            || !word.contains(char::is_lowercase)
        {
            return None;
        }
        let lower = word.to_lowercase();
        let is_slip = |left: &&str| {
            let name = left.to_lowercase();
            let shorter = lower.chars().count().min(name.chars().count());
            // `digits -> digit digits` and `Number -> number` are as they should be.
            let is_made_of_it = name.strip_prefix(&lower).is_some_and(|end| match end {
                "" => self.sheet.alternatives.iter().any(|it| {
                    it.left.text == *left && it.right.len() == 1 && it.right[0].text == word
                }),
                _ => end == "s" || !end.contains(char::is_alphabetic),
            });
            let is_unused = !self.used.contains(left);
            if shorter < 3
                || is_marked_capital(left)
                || name.chars().next() != lower.chars().next()
                || is_made_of_it && !is_unused
            {
                return false;
            }
            let slips = strsim::osa_distance(&lower, &name);
            slips <= 1
                || is_unused
                    && (slips <= 2 || abbreviates(&lower, &name) || abbreviates(&name, &lower))
        };
        lefts.keys().copied().find(is_slip)
    }

    /// In a grammar that starts in letters, `aB -> ab` is more likely a rule with a context. And
    /// an `S` that nothing uses is more likely the start.
    fn unused_left(&self) -> Option<GrammarWarning> {
        let Sheet { lefts, long_left, .. } = self.sheet;
        // So is `AB -> ab`, where `A` has rules and no two symbols have a space between them.
        let has_context = |(left, span): (&&str, &Span)| {
            Some(span) == long_left.as_ref()
                && !is_marked_capital(left)
                && left.matches(char::is_uppercase).any(|it| lefts.contains_key(it))
        };
        if self.in_company.is_empty() && lefts.iter().any(has_context) {
            return long_left.clone().map(|span| Doubt::LongLeftSide.at(span));
        }
        let mut unused = self.sheet.lefts.iter().filter(|(left, _)| !self.used.contains(*left));
        let starts_with_s = self.sheet.alternatives[0].left.text.starts_with('S');
        unused.find_map(|(left, span)| match *left {
            "S" | "S'" | "S0" | "S₀" if !starts_with_s || left.len() > 1 => {
                Some(Doubt::StartIsNotFirst.at(span.clone()))
            }
            _ if is_marked_capital(left) => None,
            _ => (self.sheet.long_left.as_ref() == Some(span))
                .then(|| Doubt::LongLeftSide.at(span.clone())),
        })
    }
}

fn is_in_angles(word: &str) -> bool {
    is_angled(word) || in_typeset_angles(word).is_some()
}

/// As `stmt` does `statement`.
fn abbreviates(short: &str, long: &str) -> bool {
    let mut letters = long.chars();
    short.chars().all(|wanted| letters.any(|letter| letter == wanted))
}

/// `Term` and `T1` look like nonterminals, and `NUMBER` does not.
pub(in crate::grammar::read) fn is_capitalised(word: &str) -> bool {
    let mut letters = word.chars().filter(|letter| letter.is_alphabetic());
    word.starts_with(char::is_uppercase) && letters.nth(1).is_none_or(char::is_lowercase)
}

/// Puts spaces around the nonterminals in a word such as `(Expr)` or `aSb`.
pub(in crate::grammar::read) fn unglue(
    word: &str,
    is_nonterminal: impl Fn(&str) -> bool,
) -> Option<String> {
    if word.len() > MAX_GLUED {
        return None;
    }
    let mut apart = String::new();
    let mut at = 0;
    let mut found = false;
    while let Some(letter) = word[at..].chars().next() {
        let mut ends = (at + 1..=word.len()).rev().filter(|&end| word.is_char_boundary(end));
        match ends.find(|&end| is_nonterminal(&word[at..end]) && parts(word, at, end)) {
            Some(end) => {
                apart += &format!(" {} ", &word[at..end]);
                (at, found) = (end, true);
            }
            None if letter.is_uppercase() => return None,
            None => {
                apart.push(letter);
                at += letter.len_utf8();
            }
        }
    }
    found.then(|| apart.split_whitespace().collect::<Vec<_>>().join(" "))
}

/// Whether `word[start..end]` stands out as a name, which neither `expr` in `expression` nor `T`
/// in `Term` does.
fn parts(word: &str, start: usize, end: usize) -> bool {
    let joins = |letter: char| letter.is_alphanumeric() || matches!(letter, '_' | '-');
    let before = &word[..start];
    let name = &word[start..end];
    let after = &word[end..];
    if name.ends_with(|it: char| it.is_ascii_digit())
        && before.chars().count() == 1
        && after.is_empty()
    {
        return true;
    }
    if name.contains(char::is_lowercase) {
        return !before.ends_with(joins) && !after.starts_with(joins);
    }
    start > 0 || !after.chars().take(2).all(char::is_lowercase) || after.chars().count() < 2
}
