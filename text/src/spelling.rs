//! The ways in which people spell ε, and the characters that they take for others. Every reader
//! uses these lists: of grammars, tables, patterns, JFLAP files and pushdown automata.

/// Formula editors have epsilons of their own.
pub const EPSILONS: &str = "ελϵɛ𝜀𝜖𝜆";
/// Signs that pass for ε, though they mean something else.
pub const EPSILON_LOOK_ALIKES: &str = "Λ∈∊ℇƐ€єЄԑ϶𝛆𝛜𝛌𝜺𝝐𝝀";
/// Keys that older books print for ε, and the `?` that is left of it in Windows-1251. These are
/// ordinary symbols too, so a reader needs more evidence.
pub const EPSILON_STAND_INS: [&str; 11] = ["e", "е", "E", "Е", "л", "^", "&", "_", "~", "@", "?"];
const EPSILON_NAMES: [&str; 10] = [
    "eps",
    "epsilon",
    "varepsilon",
    "lambda",
    "lamda",
    "empty",
    "эпсилон",
    "лямбда",
    "пусто",
    "эпс",
];

/// The empty set, and the letters that are printed or typed for it.
pub const EMPTY_SETS: &str = "∅Øø⌀⦰φϕΦ𝜙𝜑𝛷";
/// The brackets round a name in BNF, as a typesetter has them.
pub const TYPESET_ANGLES: [(char, char); 5] =
    [('⟨', '⟩'), ('\u{2329}', '\u{232A}'), ('\u{3008}', '\u{3009}'), ('‹', '›'), ('＜', '＞')];

/// What parts the two sides of a rule, in a grammar and in a semantics file.
pub const RULE_ARROWS: [&str; 3] = ["->", "→", "::="];
/// What marks the row of a start state in a transition table.
pub const START_ARROWS: [&str; 6] = ["->", "→", "-->", "⟶", "=>", ">"];

/// The raised digits, from zero.
pub const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

const FOREIGN: &str = "АВЕКМНОРСТХУІЈЅаеорсухіјѕΑΒΕΖΗΙΚΜΝΟΡΤΥΧο";
const LATIN: &str = "ABEKMHOPCTXYIJSaeopcyxijsABEZHIKMNOPTYXo";

const TYPESET_SIGNS: [(&str, char); 6] =
    [("∣│¦｜ǀ┃⏐", '|'), ("∗⋆✱＊﹡", '*'), ("−–—‑‐", '-'), ("＋", '+'), ("‘’", '\''), ("“”„", '"')];

/// White space, with the two characters of no width that copying leaves behind.
pub fn is_space(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{200B}' | '\u{FEFF}')
}

/// The same, with the rarer characters that a PDF or a word processor puts in unseen: soft
/// hyphens, joiners and marks of direction. Old editors end a file with Ctrl+Z.
pub fn is_pasted_space(character: char) -> bool {
    is_space(character)
        || matches!(character, '\x1A' | '\u{AD}' | '\u{200C}'..='\u{200F}' | '\u{2060}')
}

/// The spaces that a keyboard or an editor makes. Where a file must be able to name the other
/// spaces, as `lexemes.txt` must, only these part its words.
pub fn is_typed_space(character: char) -> bool {
    matches!(character, ' ' | '\t'..='\r' | '\u{A0}' | '\u{200B}' | '\u{202F}' | '\u{FEFF}')
}

/// Whether the text is the letter ε or λ, in any font.
pub fn is_epsilon(text: &str) -> bool {
    text.parse().is_ok_and(|letter: char| !letter.is_ascii() && EPSILONS.contains(letter))
}

/// Whether it is a word for ε, such as `Epsilon`, `\lambda`, `<empty>` or `/* empty */`.
pub fn names_epsilon(text: &str) -> bool {
    let word = text.trim_matches(|mark| " \\%$&;<>/*()".contains(mark));
    (3..=14).contains(&word.len()) && EPSILON_NAMES.contains(&&*word.to_lowercase())
}

/// Whether it may stand for ε: the letter, its name, a sign like it, or empty quotes.
pub fn resembles_epsilon(text: &str) -> bool {
    is_epsilon(text)
        || names_epsilon(text)
        || matches!(text, "''" | "\"\"" | "\\e")
        || text.parse().is_ok_and(|sign: char| EPSILON_LOOK_ALIKES.contains(sign))
}

/// Whether it is ∅, a letter like it, or its name in TeX.
pub fn is_empty_set(text: &str) -> bool {
    text.parse().is_ok_and(|sign: char| EMPTY_SETS.contains(sign))
        || matches!(text, r"\emptyset" | r"\varnothing")
}

/// Whether a table's cell, or the right side of a move, says that there is no move.
pub fn is_no_move(text: &str) -> bool {
    is_empty_set(text) || text == "-" || text.parse().ok().and_then(plain_sign) == Some('-')
}

/// What stands between the brackets of `⟨name⟩`.
pub fn in_typeset_angles(text: &str) -> Option<&str> {
    let inside = |&(open, close): &(char, char)| text.strip_prefix(open)?.strip_suffix(close);
    TYPESET_ANGLES.iter().find_map(inside)
}

/// The Latin letter that a letter of another alphabet looks like.
pub fn look_alike(letter: char) -> Option<char> {
    FOREIGN.chars().zip(LATIN.chars()).find(|pair| pair.0 == letter).map(|pair| pair.1)
}

/// What a name looks like: the same for all names that the eye cannot tell apart.
pub fn appearance(name: &str) -> String {
    let latin = |letter: char| if letter.is_ascii() { None } else { look_alike(letter) };
    name.chars().map(|letter| latin(letter).unwrap_or(letter)).collect()
}

/// Whether some of the names have Latin letters, and no letter in any shows another alphabet.
pub fn look_latin<'a>(names: impl Iterator<Item = &'a str> + Clone) -> bool {
    let mut letters = names.flat_map(str::chars).filter(|it| it.is_alphabetic());
    letters.clone().any(|it| it.is_ascii())
        && letters.all(|it| it.is_ascii() || look_alike(it).is_some() || EPSILONS.contains(it))
}

/// The key that a sign from a word processor or a PDF looks like.
pub fn plain_sign(sign: char) -> Option<char> {
    let found = TYPESET_SIGNS.iter().find(|(signs, _)| !sign.is_ascii() && signs.contains(sign));
    found.map(|&(_, plain)| plain)
}

/// Whether both are digits, or letters of one case and alphabet, in this order.
pub fn is_natural_range(first: char, last: char) -> bool {
    let kinds = ['0'..='9', 'a'..='z', 'A'..='Z', 'а'..='я', 'А'..='Я', 'α'..='ω'];
    first < last && kinds.iter().any(|kind| kind.contains(&first) && kind.contains(&last))
}

/// The ends of a range that is written `0..9`, `a-z`, `'a' … 'z'` or `0,1,...,9`.
pub fn informal_range(text: &str) -> Option<(char, char)> {
    let text = text.trim_matches([' ', '\'', '"']);
    let mut between = text.chars();
    let first = between.next()?;
    let last = between.next_back()?;
    let link =
        between.as_str().trim_matches(|it: char| it.is_alphanumeric() || " ,'\"".contains(it));
    let is_dash = matches!(between.as_str().trim(), "-" | "–");
    (is_natural_range(first, last) && (is_dash || matches!(link, ".." | "..." | "…")))
        .then_some((first, last))
}
