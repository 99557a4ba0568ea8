//! Cyrillic and Greek letters that look like Latin ones.

use foldhash::{HashMap, HashSet};
use langc_text::spelling::appearance;

use super::{GrammarError, GrammarFault, Name, Sheet, is_capital, without_angles};
use crate::grammar::Notation;

impl Sheet<'_> {
    pub(super) fn misspelled(&self) -> Vec<GrammarError> {
        let names = self.names().filter(|name| !name.quoted);
        if names.clone().all(|name| name.text.is_ascii()) {
            return Vec::new();
        }
        let meanings = match self.notation {
            Notation::Letters => meant_letters(self),
            Notation::Words => meant_words(self, names.clone()),
        };
        let misspelled = |name: &Name| {
            let meant = meanings.get(&appearance(name.text)).filter(|meant| *meant != name.text)?;
            let may_be_terminal = !self.lefts.contains_key(name.text);
            Some(
                GrammarFault::LookAlike {
                    found: name.text.into(),
                    meant: meant.clone(),
                    may_be_terminal,
                }
                .at(name.span.clone()),
            )
        };
        names.filter_map(misspelled).collect()
    }
}

/// A capital with rules is a nonterminal. So is any other, unless the terminals show that the
/// grammar is about another alphabet.
fn meant_letters(sheet: &Sheet) -> HashMap<String, String> {
    let is_foreign = |letter: char| letter.is_alphabetic() && !letter.is_ascii();
    let is_honest = sheet.right_names().any(|name| appearance(name.text).contains(is_foreign));
    // With `Б` among the nonterminals, an `А` is Cyrillic too, unless its twin is there as well.
    if sheet.is_declared || sheet.lefts.keys().any(|left| appearance(left).starts_with(is_foreign))
    {
        let latin = sheet.names().filter(|name| !name.quoted && is_capital(name.text));
        return latin.map(|name| (name.text.into(), name.text.into())).collect();
    }
    let used = sheet.right_names().map(|name| name.text).filter(|_| !is_honest);
    let letters: HashSet<&str> = sheet.lefts.keys().copied().chain(used).collect();
    let capitals = letters.into_iter().map(appearance).filter(|letter| is_capital(letter));
    capitals.map(|capital| (capital.clone(), capital)).collect()
}

/// Of the spellings that look like one nonterminal, the one in Latin letters is meant, or else
/// the one in a single alphabet.
fn meant_words<'a>(
    sheet: &Sheet,
    names: impl Iterator<Item = &'a Name<'a>>,
) -> HashMap<String, String> {
    let mut meanings: HashMap<String, String> =
        sheet.lefts.keys().rev().map(|&left| (appearance(left), left.into())).collect();
    let oddness = |name: &str| {
        (
            !without_angles(name).is_ascii(),
            name.contains(|letter: char| letter.is_ascii_alphabetic()),
        )
    };
    for name in names {
        if let Some(meant) = meanings.get_mut(&appearance(name.text))
            && oddness(name.text) < oddness(meant)
        {
            *meant = name.text.into();
        }
    }
    meanings
}
