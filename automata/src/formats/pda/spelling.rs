//! How a `.pda` file spells its names, which its reader and its writer must agree on.

use langc_text::names::{Names, Prefer};
use langc_text::spelling::{EPSILONS, names_epsilon};

pub(super) fn is_lambda_letter(character: char) -> bool {
    character == 'Λ' || EPSILONS.contains(character)
}

/// Windows-1251 has no Greek, so λ can be spelled out. `empty` may be a symbol, and is only
/// doubted.
pub(super) fn is_lambda(word: &str) -> bool {
    let name = word.trim_start_matches('\\');
    let is_name = name.chars().all(char::is_alphabetic) && names_epsilon(name);
    word.chars().all(is_lambda_letter) || is_name && !name.eq_ignore_ascii_case("empty")
}

/// `q₀` is `q0`, and all primes are one.
pub(super) fn plain(name: &str) -> String {
    let plain = |character| match character {
        '₀'..='₉' => char::from(b'0' + (character as u32 - '₀' as u32) as u8),
        '′' | '’' => '\'',
        other => other,
    };
    name.chars().map(plain).collect()
}

/// Cuts `AZ0` into the stack symbols that a file is known to have: the bottom, and all that it
/// pops. If it can be cut in two ways, they are the error. If in none, each character outside the
/// known names is a symbol.
pub(super) fn cut(word: &str, names: &Names) -> Result<Vec<String>, [Vec<String>; 2]> {
    // A subscript or a prime stays with its letter.
    let clings = |character| matches!(character, '₀'..='₉' | '\'' | '′' | '’');
    let characters: Vec<char> = word.chars().filter(|&it| !is_lambda_letter(it)).collect();
    let letters = characters.chunk_by(|_, &next| clings(next));
    let letters: Vec<String> = letters.map(|it| plain(&String::from_iter(it))).collect();
    let letters: Vec<&str> = letters.iter().map(String::as_str).collect();
    let reading = |prefer| {
        let symbols = names.cut(&letters, prefer)?;
        Some(Vec::from_iter(symbols.into_iter().map(|symbol| letters[symbol].concat())))
    };
    if let Some((shorter, longer)) = reading(Prefer::Shorter).zip(reading(Prefer::Longer)) {
        return if shorter == longer { Ok(longer) } else { Err([shorter, longer]) };
    }
    let mut symbols = Vec::new();
    let mut start = 0;
    while start < letters.len() {
        let end = names.ends(&letters, start).next_back().unwrap_or(start + 1);
        symbols.push(letters[start..end].concat());
        start = end;
    }
    Ok(symbols)
}
