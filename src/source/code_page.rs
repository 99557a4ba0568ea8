//! Which encoding a file has, when it is not plain UTF-8 and nothing says.

use std::collections::BTreeSet;

use encoding_rs::{Encoding, IBM866, KOI8_R, UTF_8, WINDOWS_1251};

/// How many words and faults the guesses look at.
const SAMPLE: usize = 1024;
/// Russian letters from the commonest to the rarest.
const BY_FREQUENCY: &str = "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфёъ";
/// What else a Russian text in Windows-1251 holds, and the letters of its neighbours.
const SIGNS: &str = "«»—–№…“”„‘’•°·§©±\u{A0}";
const NEIGHBOURS: &str = "іїєґў";
/// How much better another reading must be. Most files are in Windows-1251, and short words are
/// little evidence.
const MARGIN: i32 = 40;

pub(super) fn guess(bytes: &[u8]) -> &'static Encoding {
    if is_damaged_utf8(bytes) {
        return UTF_8;
    }
    let words = telling_words(bytes);
    let score = |encoding: &'static Encoding| {
        let decoded = words.iter().map(|word| encoding.decode_without_bom_handling(word).0);
        decoded.map(|word| likelihood(&word)).sum::<i32>()
            + if encoding == WINDOWS_1251 { MARGIN } else { 0 }
    };
    [KOI8_R, IBM866, WINDOWS_1251]
        .into_iter()
        .max_by_key(|&encoding| score(encoding))
        .unwrap_or(WINDOWS_1251)
}

/// The words outside ASCII that say something about a code page. A word tells no more for being
/// repeated, and neither does a letter: `ффффф` is no Russian word in any of them.
fn telling_words(bytes: &[u8]) -> BTreeSet<Vec<u8>> {
    let mut words = BTreeSet::new();
    for word in bytes.split(u8::is_ascii).filter(|word| word.len() > 1).take(SAMPLE) {
        let mut letters = word[..word.len().min(SAMPLE)].to_vec();
        letters.dedup();
        let is_alphabet = letters.windows(2).all(|pair| pair[0].checked_add(1) == Some(pair[1]));
        if letters.len() > 1 && !is_alphabet {
            words.insert(letters);
        }
    }
    words
}

/// How much a run of characters looks like Russian. The wrong code page gives rare letters, box
/// drawing, capitals inside words, and consonants with no vowel.
fn likelihood(word: &str) -> i32 {
    let mut score = 0;
    let mut consonants = 0;
    let mut previous = ' ';
    for character in word.chars() {
        let lower = character.to_lowercase().next().unwrap_or(character);
        score += match BY_FREQUENCY.chars().position(|letter| letter == lower) {
            Some(rank) => -(rank as i32),
            None if NEIGHBOURS.contains(lower) => -20,
            None if SIGNS.contains(character) && !previous.is_alphabetic() => 0,
            None if SIGNS.contains(character) => -20,
            None => -60,
        };
        consonants = if character.is_alphabetic() && !"аеёиоуыэюяьії".contains(lower) {
            consonants + 1
        } else {
            0
        };
        let is_misplaced = previous.is_lowercase() && character.is_uppercase()
            || "ьъы".contains(lower) && consonants == 0 && !previous.is_alphabetic();
        score -= 40 * i32::from(is_misplaced) + 10 * i32::from(consonants > 2);
        previous = character;
    }
    score - 10 * i32::from(!word.contains(char::is_lowercase) && word.contains(char::is_uppercase))
}

/// A code page hardly ever forms a Russian letter or an arrow of UTF-8 by chance. A file that has
/// as many of them as faults deserves an error at its bad byte, not a garbled reading.
fn is_damaged_utf8(bytes: &[u8]) -> bool {
    let mut sure = 0;
    let mut good = 0;
    let mut bad = 0;
    for chunk in bytes.utf8_chunks().take(SAMPLE) {
        for character in chunk.valid().chars().filter(|character| !character.is_ascii()) {
            // In Windows-1251, the bytes of `и` and `Ш` are `Рё` and `РЁ`.
            let is_sure = matches!(character, 'А'..='я' | 'ё' | 'ε' | 'λ' | '‐'..='⋿')
                && !"иШ".contains(character);
            sure += usize::from(is_sure);
            good += 1;
        }
        bad += usize::from(!chunk.invalid().is_empty());
    }
    bad > 0 && (sure >= bad || good > 4 * bad)
}
