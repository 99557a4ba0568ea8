//! How a `.pda` file spells its names, which its reader and its writer must agree on.

use foldhash::HashSet;
use langc_text::spelling::{EPSILONS, names_epsilon};

/// No name of a stack symbol is looked for in a longer stretch than this.
pub(super) const LONGEST_NAME: usize = 64;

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

/// The stack symbols that a file is known to have: the bottom, and all that it pops.
pub(super) struct Names {
    names: HashSet<String>,
    longest: usize,
}

impl Names {
    pub fn new(names: impl IntoIterator<Item = String>) -> Names {
        let names: HashSet<String> = names.into_iter().collect();
        let longest = names.iter().map(|name| name.chars().count()).max().unwrap_or(1);
        Names { names, longest: longest.min(LONGEST_NAME) }
    }

    /// Cuts `AZ0` into its symbols. If it can be cut in two ways, they are the error. If in none,
    /// each character outside the known names is a symbol.
    pub fn cut(&self, word: &str) -> Result<Vec<String>, [Vec<String>; 2]> {
        // A subscript or a prime stays with its letter.
        let clings = |character| matches!(character, '₀'..='₉' | '\'' | '′' | '’');
        let characters: Vec<char> = word.chars().filter(|&it| !is_lambda_letter(it)).collect();
        let letters = characters.chunk_by(|_, &next| clings(next));
        let letters: Vec<String> = letters.map(|it| plain(&String::from_iter(it))).collect();
        let count = letters.len();
        let names_from = |start: usize| {
            let (ends, letters) = (start + 1..=count.min(start + self.longest), &letters);
            ends.filter(move |&end| self.names.contains(&letters[start..end].concat()))
        };
        let mut can_be_cut = vec![true; count + 1];
        for start in (0..count).rev() {
            can_be_cut[start] = names_from(start).any(|end| can_be_cut[end]);
        }
        let reading = |is_greedy: bool| {
            let (mut symbols, mut start) = (Vec::new(), 0);
            while start < count {
                let mut ends = names_from(start).filter(|&end| can_be_cut[end] || !can_be_cut[0]);
                let end = if is_greedy { ends.next_back() } else { ends.next() };
                let end = end.unwrap_or(start + 1);
                symbols.push(letters[std::mem::replace(&mut start, end)..end].concat());
            }
            symbols
        };
        let (longest, shortest) = (reading(true), reading(!can_be_cut[0]));
        if longest == shortest { Ok(longest) } else { Err([shortest, longest]) }
    }
}
