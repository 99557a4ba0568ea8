//! Finds in a pattern what is legal, but looks like a habit from a textbook or from flex.

use langc_text::spelling::{
    is_natural_range, look_alike, names_epsilon, plain_sign, resembles_epsilon,
};
use langc_text::{Cursor, Span};

use super::class::read_class;
use super::notation::{escaped, is_odd_range};
use super::{Pattern, book};

/// Something that is read as written, though its author may have meant otherwise.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PatternWarning {
    /// What it is.
    pub doubt: PatternDoubt,
    /// Where in the text.
    pub span: Span,
    /// What to write there for the likelier meaning.
    pub meant: Option<String>,
}

/// The kinds of [`PatternWarning`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PatternDoubt {
    /// As in `(0+1)*`, where `+` is a repeat.
    Plus,
    /// A sign such as `∪` or `λ` is a letter.
    BookSign,
    /// As in `x | y`, where the spaces are matched.
    Space,
    /// As in `"if"`, where the quotes are matched.
    Quotes,
    /// A word such as `eps` is its letters.
    EpsilonWord,
    /// As in `[+-^]`.
    OddRange,
    /// As in `0..9`, `(a-z)` or `[0–9]`, which are no ranges.
    NoRange,
    /// A sign from a word processor only looks like one on the keyboard.
    TypesetSign,
    /// As in `[a,b]` or `[a|b]`.
    SeparatorInClass,
    /// A Cyrillic letter stands among Latin ones.
    LookAlike,
    /// As in `[0-9]+.[0-9]+`, where the dot is any character.
    Dot,
    /// In a textbook's pattern, `.`, `,`, `/` or `U` is a letter.
    NoOperator,
    /// In a textbook's pattern that has `∪` or `|`, a `+` is union too.
    SecondUnion,
}

impl Pattern {
    /// The doubts about a text that [`Pattern::parse`] reads.
    pub fn doubts(text: &str) -> Vec<PatternWarning> {
        let it = Pieces::new(text);
        let is_bookish = it.all.iter().all(|(_, piece)| !piece.starts_with('['));
        let book = it.plus().or_else(|| it.book_sign()).or_else(|| it.space(is_bookish, false));
        let class = it.class().or_else(|| it.bare_range());
        let book = book.or_else(|| it.typeset_sign().filter(|_| class.is_none()));
        [book, it.epsilon_word(), it.quotes(), class, it.look_alike()]
            .into_iter()
            .flatten()
            .collect()
    }

    /// The doubts about a text that [`Pattern::parse_lexeme`] reads.
    pub fn lexeme_doubts(text: &str) -> Vec<PatternWarning> {
        let it = Pieces::new(text);
        let layout = it.quotes().or_else(|| it.space(true, true));
        let signs = it.class().or_else(|| it.bare_range()).or_else(|| it.typeset_sign());
        [layout, signs, it.dot(), it.optional(), it.look_alike()].into_iter().flatten().collect()
    }

    /// The doubts about a text that [`Pattern::parse_book`] reads.
    pub fn book_doubts(text: &str) -> Vec<PatternWarning> {
        let it = Pieces::new(text);
        let has_capitals =
            text.contains(|letter: char| letter.is_ascii_uppercase() && letter != 'U');
        let letter = it.find(PatternDoubt::NoOperator, |at| match it.at(at) {
            "." => Some(Some("·".into())),
            "," => Some(Some("+".into())),
            "/" | "∕" | "⁄" | "／" | ";" if it.is_between_operands(at) => {
                Some(Some("+".into()))
            }
            "U" if !has_capitals => Some(Some("∪".into())),
            "v" if it.at(at - 1) == " " && it.at(at + 1) == " " => Some(Some("∪".into())),
            "e" if it.is_alternative(at) && !text.contains(['d', 'f']) => Some(Some("ε".into())),
            _ => None,
        });
        [letter, it.second_union(), it.epsilon_word(), it.look_alike()]
            .into_iter()
            .flatten()
            .collect()
    }
}

impl PatternWarning {
    /// The same doubt in a text where the pattern begins at `offset`.
    pub fn shifted(self, offset: usize) -> PatternWarning {
        PatternWarning { span: self.span.start + offset..self.span.end + offset, ..self }
    }
}

/// A sign that only a textbook's pattern knows.
pub(crate) fn is_book_sign(sign: char) -> bool {
    !sign.is_ascii() && !"ε∅".contains(sign) && book::sign(sign, &mut Cursor::new("")).is_some()
}

/// A pattern cut into characters, escapes, classes and counted repeats.
struct Pieces<'a> {
    text: &'a str,
    all: Vec<(usize, &'a str)>,
}

impl<'a> Pieces<'a> {
    fn new(text: &'a str) -> Self {
        let mut all = Vec::new();
        let mut start = 0;
        while let Some(first) = text[start..].chars().next() {
            let rest = &text[start..];
            let length = match first {
                '{' => rest.find('}').map(|end| end + 1),
                '[' | '\\' => read_class(rest).ok().map(|(_, length)| length),
                _ => Some(first.len_utf8()),
            };
            let piece = &rest[..length.unwrap_or(rest.len())];
            all.push((start, piece));
            start += piece.len();
        }
        Pieces { text, all }
    }

    /// Past either end there is nothing.
    fn at(&self, index: isize) -> &'a str {
        usize::try_from(index).ok().and_then(|index| self.all.get(index)).map_or("", |it| it.1)
    }

    fn indexes(&self) -> std::ops::Range<isize> {
        0..self.all.len() as isize
    }

    /// The first piece that is doubtful, with what was meant there if that is known.
    fn find(
        &self,
        doubt: PatternDoubt,
        meant: impl Fn(isize) -> Option<Option<String>>,
    ) -> Option<PatternWarning> {
        self.indexes().zip(&self.all).find_map(|(at, &(start, piece))| {
            Some(PatternWarning { doubt, span: start..start + piece.len(), meant: meant(at)? })
        })
    }

    /// Whether the piece stands alone beside a sign of union.
    fn is_alternative(&self, at: isize) -> bool {
        let beside = |step: isize| {
            (1..=2).map(|far| self.at(at + far * step)).find(|it| *it != " ").unwrap_or("")
        };
        let is_union = |piece| matches!(piece, "|" | "+" | "∪");
        let before = beside(-1);
        let after = beside(1);
        is_union(before) && (is_union(after) || matches!(after, ")" | ""))
            || is_union(after) && matches!(before, "(" | "")
    }

    /// Whether it stands where a sign of union could, as the `/` of `(a / b)*` does.
    fn is_between_operands(&self, at: isize) -> bool {
        let beside = |step: isize| {
            (1..).map(|far| self.at(at + far * step)).find(|it| *it != " ").unwrap_or("")
        };
        let ends_nothing = |piece| matches!(piece, "" | "(" | "+" | "|" | "∪");
        let starts_nothing = |piece| matches!(piece, "" | ")" | "+" | "|" | "∪" | "*");
        !ends_nothing(beside(-1)) && !starts_nothing(beside(1))
    }

    /// Who writes union as `∪` means the `+` of `0+1 ∪ 1+0` for a repeat.
    fn second_union(&self) -> Option<PatternWarning> {
        let is_union = |piece: &str| {
            let sign = piece.parse().ok().and_then(|it| book::sign(it, &mut Cursor::new("")));
            matches!(sign, Some(book::Sign::Union))
        };
        let is_plus = |piece: &str| matches!(piece, "+" | "＋");
        let has_other = self.all.iter().any(|(_, piece)| is_union(piece) && !is_plus(piece));
        let knows_the_repeat = self.text.contains('⁺') || self.text.contains("^+");
        self.find(PatternDoubt::SecondUnion, |at| {
            let is_plain_to_see =
                self.at(at - 1) == "^" || self.at(at - 1) == " " && knows_the_repeat;
            let is_doubtful = has_other && is_plus(self.at(at)) && !is_plain_to_see;
            is_doubtful.then(|| Some(if self.joins_letters(at) { "∪" } else { "⁺" }.into()))
        })
    }

    /// Whether the piece joins two letters in brackets, as in `(0+1)`.
    fn joins_letters(&self, at: isize) -> bool {
        let is_letter = |at| self.at(at).starts_with(char::is_alphanumeric);
        self.at(at - 2) == "(" && is_letter(at - 1) && is_letter(at + 1) && self.at(at + 2) == ")"
    }

    /// `a+b` and `[0-9]+` are plain repeats. A union shows in brackets, after a star, or between
    /// two words, and its author uses no other sign that books lack.
    fn plus(&self) -> Option<PatternWarning> {
        let is_binary = |at| !matches!(self.at(at + 1), "" | ")" | "|" | "*" | "+");
        let is_bookish = self.indexes().all(|at| match self.at(at) {
            "+" => is_binary(at),
            piece => !piece.starts_with(['|', '?', '[', '{', '\\', '.']),
        });
        let letters = |side: &mut dyn Iterator<Item = isize>| {
            let side = side.map(|at| self.at(at)).take_while(|piece| *piece != "+");
            side.filter(|piece| piece.starts_with(char::is_alphanumeric)).take(2).count()
        };
        let mut depth = 0;
        let depths: Vec<isize> = self
            .all
            .iter()
            .map(|(_, it)| {
                depth += isize::from(*it == "(") - isize::from(*it == ")");
                depth
            })
            .collect();
        self.find(PatternDoubt::Plus, |at| {
            let is_union = || {
                depths[at as usize] > 0
                    || [self.at(at - 1), self.at(at + 1)]
                        .iter()
                        .any(|it| matches!(*it, " " | "ε" | "∅"))
                    || (letters(&mut (0..at).rev()) == 2 || self.at(at - 1) == self.at(at + 2))
                        && letters(&mut (at + 1..self.indexes().end)) == 2
            };
            let is_doubtful = self.at(at) == "+"
                && is_binary(at)
                && (self.at(at - 1) == "*" || self.joins_letters(at) || is_bookish && is_union());
            is_doubtful.then(|| Some("|".into()))
        })
    }

    fn book_sign(&self) -> Option<PatternWarning> {
        let has_capitals = self.text.contains(|it: char| it.is_uppercase() && it != 'U');
        self.find(PatternDoubt::BookSign, |at| {
            let is_between = at > 0 && !matches!(self.at(at + 1), "" | "|" | ")" | "*" | "+" | "?");
            let is_union = match self.at(at) {
                "U" => is_between && !has_capitals && !matches!(self.at(at - 1), "(" | "|"),
                "/" => self.joins_letters(at) && self.at(at + 3) == "*",
                sign => sign == "," && self.joins_letters(at),
            };
            (is_union || self.at(at).parse().is_ok_and(is_book_sign)).then_some(None)
        })
    }

    /// The `λ` of `(\+|-|λ)[0-9]+`.
    fn optional(&self) -> Option<PatternWarning> {
        self.find(PatternDoubt::BookSign, |at| {
            let is_epsilon = self.at(at) != "ε" && resembles_epsilon(self.at(at));
            (is_epsilon
                && self.at(at - 1) == "|"
                && self.at(at + 1) == ")"
                && !self.at(at + 2).is_empty())
            .then(|| Some("ε".into()))
        })
    }

    /// Beside its plain twin such a sign is meant, and so are a language's typeset quotes.
    fn typeset_sign(&self) -> Option<PatternWarning> {
        let found = self.find(PatternDoubt::TypesetSign, |at| {
            let plain = plain_sign(self.at(at).parse().ok()?).filter(|it| !"'\"".contains(*it))?;
            Some(Some(plain.into()))
        });
        let is_there = |plain: &str| self.all.iter().any(|it| it.1.trim_matches('\\') == plain);
        found.filter(|it| !it.meant.as_deref().is_some_and(is_there))
    }

    /// The first range that is written with dots or with one of the `dashes`.
    fn informal_range(&self, dashes: &[&str]) -> Option<(Span, char, char)> {
        self.indexes().find_map(|at| {
            let dots = (1..=3).take_while(|far| self.at(at + far) == ".").count() as isize;
            let is_dash = self.at(at + 1) == "…" || dashes.contains(&self.at(at + 1));
            let end = at + 1 + if is_dash { 1 } else { Some(dots).filter(|&dots| dots > 1)? };
            let (first, last) = (self.at(at).parse().ok()?, self.at(end).parse::<char>().ok()?);
            let span = self.all[at as usize].0..self.all[end as usize].0 + last.len_utf8();
            is_natural_range(first, last).then_some((span, first, last))
        })
    }

    /// Outside a class, `a-b` and `a..c` may be meant, but a whole alphabet hardly is.
    fn bare_range(&self) -> Option<PatternWarning> {
        let (span, first, last) = self.informal_range(&["-", "–", "—", "−"])?;
        ("01aAаА".contains(first) && "79fzFZяЯ".contains(last)).then(|| PatternWarning {
            doubt: PatternDoubt::NoRange,
            span,
            meant: Some(format!("[{first}-{last}]")),
        })
    }

    /// A space beside a bar is layout. So may be one beside another sign, and in a lexeme any
    /// that is not repeated, unless it is the only one and joins two words, as in `end if`.
    fn space(&self, beside_signs: bool, is_lexeme: bool) -> Option<PatternWarning> {
        let is_word = |piece: &str| piece.starts_with(char::is_alphanumeric);
        let is_only = self.all.iter().filter(|(_, piece)| *piece == " ").count() == 1;
        let is_layout = |at| {
            let before = self.at(at - 1);
            let after = self.at(at + 1);
            let is_whole = matches!(before, "" | "(" | "|") && matches!(after, "" | ")" | "|");
            let is_repeated = after.starts_with(['*', '+', '?', '{']) && self.at(at + 2) != " ";
            self.at(at) == " "
                && !is_whole
                && !is_repeated
                && (before == "|"
                    || after == "|"
                    || beside_signs
                        && (matches!(before, "*" | "(" | ")") || matches!(after, "(" | ")"))
                    || is_lexeme && !(is_only && is_word(before) && is_word(after)))
        };
        let first = self.find(PatternDoubt::Space, |at| is_layout(at).then_some(None))?;
        let last = self.indexes().rfind(|&at| is_layout(at))?;
        let span = first.span.start..self.all[last as usize].0 + 1;
        let between =
            self.all.iter().filter(|(start, piece)| span.contains(start) && *piece != " ");
        Some(PatternWarning {
            meant: Some(between.map(|(_, piece)| *piece).collect()),
            span,
            ..first
        })
    }

    fn epsilon_word(&self) -> Option<PatternWarning> {
        let is_letter = |piece: &(usize, &str)| piece.1.starts_with(char::is_alphabetic);
        let words = self.all.chunk_by(|a, b| is_letter(a) && is_letter(b));
        let mut spans = words
            .map(|word| word[0].0..word[0].0 + word.iter().map(|it| it.1.len()).sum::<usize>());
        let span = spans.find(|span| names_epsilon(&self.text[span.clone()]))?;
        Some(PatternWarning { doubt: PatternDoubt::EpsilonWord, span, meant: Some("ε".into()) })
    }

    /// In `"[^"]*"` the quotes are those of a string. Around a word or some signs they are flex's.
    fn quotes(&self) -> Option<PatternWarning> {
        let mut quotes = self.all.iter().filter(|(_, piece)| matches!(*piece, "\"" | "'"));
        while let Some(&(open, quote)) = quotes.next() {
            let &(close, _) = quotes.find(|(_, piece)| *piece == quote)?;
            let inside = &self.text[open + 1..close];
            let is_word = inside.chars().all(|it| it.is_alphanumeric() || "_ #".contains(it));
            let is_signs =
                inside.chars().all(|it| it.is_ascii_punctuation() && !"[\\'\"".contains(it));
            let is_any = inside.starts_with('.')
                && (quote == "'" || inside.contains(['*', '+', '?']))
                || inside.contains('(') && inside.len() > 2;
            if !inside.is_empty() && (is_word || is_signs && !is_any) {
                let meant = Some(escaped(inside.chars(), r"\|*+?.(){}[]^$"));
                return Some(PatternWarning {
                    doubt: PatternDoubt::Quotes,
                    span: open..close + 1,
                    meant,
                });
            }
        }
        None
    }

    fn class(&self) -> Option<PatternWarning> {
        let mut classes =
            self.all.iter().filter(|(_, piece)| piece.starts_with('[') && piece.ends_with(']'));
        classes.find_map(|&(start, class)| {
            let inside = class[1..class.len() - 1].trim_start_matches('^');
            let start = start + class.len() - 1 - inside.len();
            let found =
                odd_range(inside).or_else(|| separators(inside)).or_else(|| no_range(inside));
            found.map(|warning| warning.shifted(start))
        })
    }

    fn dot(&self) -> Option<PatternWarning> {
        let is_digit = |at| matches!(self.at(at), "[0-9]" | r"\d");
        self.find(PatternDoubt::Dot, |at| {
            (self.at(at) == "." && is_digit(at + 1) && self.at(at - 1) != r"\\")
                .then(|| Some(r"\.".into()))
        })
    }

    /// One that is the pattern's only foreign letter, or stands in a Latin word.
    fn look_alike(&self) -> Option<PatternWarning> {
        let letters = self.all.iter().filter_map(|(_, piece)| piece.parse::<char>().ok());
        let mut letters =
            letters.filter(|it| it.is_alphabetic() && !is_book_sign(*it) && *it != 'ε');
        let is_latin = letters.clone().any(|it| it.is_ascii())
            && letters.all(|it| it.is_ascii() || look_alike(it).is_some());
        self.find(PatternDoubt::LookAlike, |at| {
            let twin = look_alike(self.at(at).parse().ok().filter(|_| is_latin)?)?;
            Some(Some(twin.into()))
        })
    }
}

/// An escape at either end says that the range is meant.
fn odd_range(inside: &str) -> Option<PatternWarning> {
    let items = Pieces::new(inside);
    let end = |at| items.at(at).parse::<char>().ok();
    let mut at = 0;
    while at < items.indexes().end {
        let is_range = items.at(at + 1) == "-" && !items.at(at + 2).is_empty();
        if is_range
            && let Some((first, last)) = end(at).zip(end(at + 2))
            && is_odd_range(first, last)
        {
            let start = items.all[at as usize].0;
            let meant = (!first.is_alphanumeric() || !last.is_alphanumeric())
                .then(|| format!("{first}\\-{last}"));
            return Some(PatternWarning {
                doubt: PatternDoubt::OddRange,
                span: start..start + 2 + last.len_utf8(),
                meant,
            });
        }
        at += if is_range { 3 } else { 1 };
    }
    None
}

/// `[0..9]`, `[a–z]`, and `[:alpha:]` without a class around it.
fn no_range(inside: &str) -> Option<PatternWarning> {
    let name = inside.strip_prefix(':').and_then(|it| it.strip_suffix(':'));
    let (span, meant) =
        if name.is_some() && read_class(&format!("[[{inside}]]")).is_ok() && name?.len() > 3 {
            (0..inside.len(), format!("[{inside}]"))
        } else {
            let (span, first, last) = Pieces::new(inside).informal_range(&["–", "—", "−"])?;
            (span, format!("{first}-{last}"))
        };
    Some(PatternWarning { doubt: PatternDoubt::NoRange, span, meant: Some(meant) })
}

fn separators(inside: &str) -> Option<PatternWarning> {
    let is_item = |item: &str| match item.trim().chars().collect::<Vec<_>>()[..] {
        [only] => only.is_alphanumeric() || "_+-".contains(only),
        [first, '-', last] => is_natural_range(first, last),
        _ => false,
    };
    let sign = [',', '|']
        .into_iter()
        .find(|&sign| inside.contains(sign) && inside.split(sign).all(is_item))?;
    let items = inside.split(sign).map(|item| if item.trim() == "-" { r"\-" } else { item.trim() });
    Some(PatternWarning {
        doubt: PatternDoubt::SeparatorInClass,
        span: 0..inside.len(),
        meant: Some(items.collect()),
    })
}
