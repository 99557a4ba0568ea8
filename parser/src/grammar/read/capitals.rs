//! Nonterminals as textbooks name them: a capital, perhaps with primes or a subscript.

pub(super) const PRIMES: &str = "'′’`´″ʹʼ";
/// No longer name is sought among the letters of a rule.
pub(super) const MAX_CHARACTERS: usize = 12;

pub(super) fn is_capital(text: &str) -> bool {
    matches!(text.as_bytes(), [b'A'..=b'Z'])
}

/// `S`, `Б`, `E'`, `S0`, `A₁`, `B_a` or `X_{12}`.
pub(super) fn is_marked_capital(name: &str) -> bool {
    let Some(marks) = name.strip_prefix(char::is_uppercase) else { return false };
    let index = marks.trim_matches(|mark: char| is_mark(mark) || mark.is_ascii_digit());
    let is_index =
        |index: &str| index.chars().count() <= 1 || index.starts_with('{') && index.ends_with('}');
    (index.is_empty() || index.strip_prefix('_').is_some_and(is_index))
        && name.chars().count() <= MAX_CHARACTERS
}

/// A prime or a subscript, which unlike a digit is no terminal of any usual grammar.
pub(super) fn is_mark(mark: char) -> bool {
    PRIMES.contains(mark) || matches!(mark, '₀'..='₉' | 'ₐ'..='ₜ' | 'ᵢ'..='ᵥ')
}

pub(super) fn subscript(number: usize) -> String {
    let lower = |digit: char| char::from_u32('₀' as u32 + digit.to_digit(10)?);
    number.to_string().chars().filter_map(lower).collect()
}
