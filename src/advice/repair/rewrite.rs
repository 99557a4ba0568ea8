//! One repair that may be tried: some tokens, and what to put in their place.

use std::borrow::Cow;
use std::ops::Range;

use langc_lexer::{Position, Role};

use super::broken::Token;
use super::scene::Scene;
use crate::diagnostic::Change;
use crate::messages::dialect::QUOTES;
use crate::messages::mistake::{Help, Mistake, Trust};
use crate::source::Span;
use crate::source::text::line_end;
use crate::wording::Lang;

/// How many of the undeclared names are tried for a declaration that lacks its own.
const NAMES_TRIED: usize = 3;
const NEXT_TOKENS: usize = 12;

#[derive(Clone)]
pub(super) struct Rewrite<'a> {
    pub range: Range<usize>,
    pub pieces: Vec<Piece<'a>>,
    /// Tokens further on that go with it, such as the `end` of a `begin`. `None` removes one.
    pub later: Vec<(Position, Option<&'a str>)>,
    /// How rare the mistake is. The repairs with the least sum win.
    pub price: u32,
    pub trust: Trust,
    /// It throws code away, so it is no rival of a repair that keeps it.
    pub is_last_resort: bool,
    pub explain: Explain,
}

pub(super) type Explain = fn(&Case) -> Mistake;

#[derive(Clone, PartialEq, Eq)]
pub(super) enum Piece<'a> {
    /// Tokens that stay where they are.
    Kept(Range<usize>),
    /// Tokens from another place.
    Copy(Range<usize>),
    New(Cow<'a, str>),
    /// The parser is content with any type, and any name. The checks may prefer one.
    AnyType,
    AnyName,
    /// A name that the program does not have yet.
    FreshName,
}

/// A rewrite that has been chosen, while it is put into words.
pub(super) struct Case<'c> {
    pub scene: &'c Scene<'c>,
    pub lang: Lang,
    pub range: Range<usize>,
    /// The tokens that it removes. If there are none, the one before which it adds something.
    pub subject: Range<usize>,
    /// What it adds there.
    pub added: String,
    has_own_name: bool,
    blank: Mistake,
}

/// A stretch between the tokens that are kept.
struct Gap<'r, 'a> {
    removed: Range<usize>,
    pieces: &'r [Piece<'a>],
}

/// What stands for the pieces that the parser leaves open.
struct Filling<'f> {
    any_type: &'f str,
    any_name: &'f str,
    fresh_name: &'f str,
}

impl<'a> Rewrite<'a> {
    pub fn new(range: Range<usize>, pieces: Vec<Piece<'a>>, price: u32, explain: Explain) -> Self {
        let later = Vec::new();
        Rewrite {
            range,
            pieces,
            later,
            price,
            trust: Trust::Likely,
            is_last_resort: false,
            explain,
        }
    }

    pub fn trusted(self, trust: Trust) -> Self {
        Rewrite { trust, ..self }
    }

    /// The tokens that it puts in its range. There are none if it needs a word that the language
    /// lacks, or would undo an earlier repair.
    pub fn tokens(&self, scene: &Scene<'a>) -> Option<Vec<Token<'a>>> {
        let dialect = scene.dialect;
        let is_inside = self.range.start > 0 && self.range.end < scene.tokens.len();
        if !is_inside
            || self.gaps().any(|gap| scene.tokens[gap.removed].iter().any(|it| !it.is_written))
        {
            return None;
        }
        let mut gaps = self.gaps();
        let mut gap = gaps.next()?;
        let mut tokens = Vec::new();
        for (index, piece) in self.pieces.iter().enumerate() {
            let text = match piece {
                Piece::Kept(kept) => {
                    tokens.extend_from_slice(&scene.tokens[kept.clone()]);
                    if gap.removed.end <= kept.start {
                        gap = gaps.next().unwrap_or(gap);
                    }
                    continue;
                }
                Piece::Copy(copied) => {
                    tokens.extend_from_slice(&scene.tokens[copied.clone()]);
                    continue;
                }
                Piece::New(text) => text.clone(),
                Piece::AnyType => dialect.types.first()?.into(),
                Piece::AnyName | Piece::FreshName => dialect.hole.as_str().into(),
            };
            let lexeme = dialect.lexeme(&text)?;
            let first = scene.token(gap.removed.start);
            tokens.push(Token {
                span: gap.place(scene),
                at: first.at,
                is_written: false,
                starts_line: tokens.is_empty() && !gap.removed.is_empty() && first.starts_line,
                ends_phrase: lexeme.ends_phrase() && index + 1 == self.pieces.len(),
                word: scene.program.word(&text, lexeme),
                lexeme,
                text,
            });
        }
        Some(tokens)
    }

    /// The scene with its new tokens in it, which the parser has yet to read.
    pub fn applied(&self, scene: &Scene<'a>, new: Vec<Token<'a>>) -> Scene<'a> {
        let program = scene.program;
        let mut tokens = [&scene.tokens[..self.range.start], &new].concat();
        let mut rest = scene.tokens[self.range.end..].to_vec();
        // It may remove all that is in sight, and then what comes after that is needed.
        if let [.., (_, None), (last, None)] = self.later[..]
            && scene.token(scene.tokens.len()).at <= last
        {
            rest.extend(
                (last + 1)
                    .up_to(program.lexemes.end() + 1)
                    .take(NEXT_TOKENS)
                    .map(|at| program.token(at)),
            );
        }
        for token in rest {
            match self.later.binary_search_by_key(&token.at, |plan| plan.0) {
                Ok(index) => {
                    tokens.extend(self.later[index].1.and_then(|it| program.respelled(&token, it)))
                }
                Err(_) => tokens.push(token),
            }
        }
        let unpaired = scene.unpaired + self.opened_blocks(scene);
        Scene { tokens, error: 0, expected: Vec::new(), unpaired, ..*scene }
    }

    /// How many more blocks are opened than closed for it.
    pub fn opened_blocks(&self, scene: &Scene) -> isize {
        let of_text = |text: &str| scene.dialect.lexeme(text).map_or(0, |lexeme| lexeme.depth);
        let of_tokens =
            |tokens: Range<usize>| tokens.map(|at| scene.token(at).lexeme.depth).sum::<isize>();
        let of_piece = |piece: &Piece| match piece {
            Piece::Kept(tokens) | Piece::Copy(tokens) => of_tokens(tokens.clone()),
            Piece::New(text) => of_text(text),
            _ => 0,
        };
        let later = self
            .later
            .iter()
            .map(|&(at, text)| text.map_or(0, of_text) - scene.program.lexeme(at).depth);
        self.pieces.iter().map(of_piece).chain(later).sum::<isize>() - of_tokens(self.range.clone())
    }

    fn gaps(&self) -> impl Iterator<Item = Gap<'_, 'a>> {
        let kept = self.pieces.iter().filter_map(|piece| match piece {
            Piece::Kept(kept) => Some(kept.clone()),
            _ => None,
        });
        let starts = [self.range.start].into_iter().chain(kept.clone().map(|it| it.end));
        let ends = kept.map(|it| it.start).chain([self.range.end]);
        let between = self.pieces.split(|piece| matches!(piece, Piece::Kept(_)));
        let gaps = starts
            .zip(ends)
            .zip(between)
            .map(|((start, end), pieces)| Gap { removed: start..end, pieces });
        gaps.filter(|gap| !gap.removed.is_empty() || !gap.pieces.is_empty())
    }

    /// One for each way to fill its open pieces.
    pub fn mistakes(&self, scene: &Scene<'a>) -> Vec<Mistake> {
        let has = |piece| self.pieces.contains(&piece);
        let needs_name = has(Piece::FreshName) || has(Piece::AnyName);
        let fresh = if needs_name { scene.program.fresh_name() } else { String::new() };
        let mut names = vec![fresh.as_str()];
        if has(Piece::AnyName) {
            names.extend(undeclared_names(scene, &self.range));
        }
        let types = if has(Piece::AnyType) { &scene.dialect.types[..] } else { &[String::new()] };
        let mut mistakes = Vec::new();
        for any_name in names {
            for any_type in types {
                let mut mistake =
                    self.mistake(scene, &Filling { any_type, any_name, fresh_name: &fresh });
                if has(Piece::AnyName) && any_name == fresh {
                    mistake.trust = Trust::StandIn;
                }
                mistakes.push(mistake);
            }
        }
        mistakes
    }

    fn mistake(&self, scene: &Scene<'a>, filling: &Filling) -> Mistake {
        let gaps = Vec::from_iter(self.gaps());
        let mut removed = gaps.iter().map(|gap| gap.removed.clone()).filter(|it| !it.is_empty());
        let first = removed.next();
        let subject = first.clone().unwrap_or(gaps[0].removed.start..gaps[0].removed.start + 1);
        let is_moved = |tokens: &Range<usize>| self.pieces.contains(&Piece::Copy(tokens.clone()));
        let mut changes =
            Vec::from_iter(gaps.iter().map(|gap| gap.change(scene, self.range.start, filling)));
        changes.extend(self.later.iter().map(|&(at, text)| {
            let span = scene.program.lexemes.span(at);
            text.map_or_else(
                || Change::erase(scene.program.text, span.clone()),
                |it| Change::new(span.clone(), it),
            )
        }));
        // The lexer skips a language's own comments, so one may lie between the tokens that go.
        let drops_comment = gaps.iter().any(|gap| {
            (gap.removed.start + 1..gap.removed.end).any(|at| {
                let between = scene.token(at - 1).span.end..scene.token(at).span.start;
                !is_moved(&gap.removed)
                    && scene.program.text.get(between).is_some_and(|it| !it.trim().is_empty())
            })
        });
        let trust = if drops_comment { self.trust.min(Trust::Likely) } else { self.trust };
        let blank = Mistake {
            is_foreign: first.as_ref().is_some_and(|it| !is_moved(it)),
            price: self.price,
            ..Mistake::new(scene.span(subject.clone()), String::new()).mend(trust, changes)
        };
        let words = gaps[0].pieces.iter().map(|piece| filling.text(piece, scene));
        (self.explain)(&Case {
            scene,
            lang: scene.dialect.language.lang,
            range: self.range.clone(),
            subject,
            added: words.fold(String::new(), |text, word| joined(text, &word)),
            has_own_name: filling.any_name != filling.fresh_name,
            blank,
        })
    }
}

impl Case<'_> {
    /// The mistake, at the subject and with its changes.
    pub fn says(&self, message: String) -> Mistake {
        Mistake { message, ..self.blank.clone() }
    }

    /// The same with the help to write the whole phrase as it is mended.
    pub fn rewrites(&self, message: String) -> Mistake {
        Mistake { help: Help::WritePhrase, ..self.says(message) }
    }

    /// The same just after the token before the subject.
    pub fn misses(&self, message: String) -> Mistake {
        let end = self.scene.token(self.subject.start - 1).span.end;
        Mistake { span: end..end, ..self.says(message) }.label(self.lang.missing_here())
    }

    pub fn found(&self) -> String {
        self.scene.shown(self.subject.clone())
    }

    pub fn remove_it(&self) -> String {
        self.lang.remove(format!("`{}`", self.found()))
    }

    /// Whether the name that it adds is one that the author uses.
    pub fn names_the_authors(&self) -> bool {
        self.has_own_name
    }

    pub fn add_it(&self) -> String {
        self.lang.add(format!("`{}`", self.added))
    }
}

impl Filling<'_> {
    fn text(&self, piece: &Piece, scene: &Scene) -> String {
        match piece {
            Piece::Kept(tokens) | Piece::Copy(tokens) => scene.shown(tokens.clone()),
            Piece::New(text) => text.to_string(),
            Piece::AnyType => self.any_type.into(),
            Piece::AnyName => self.any_name.into(),
            Piece::FreshName => self.fresh_name.into(),
        }
    }
}

impl Gap<'_, '_> {
    /// Whether what is added belongs with the token after it, as `declare` does and `;` does not.
    fn leads(&self, scene: &Scene) -> bool {
        let at = self.removed.start;
        let next = scene.token(at);
        let is_sign = matches!(self.pieces.first(), Some(Piece::New(text)) if text != "(" && !text.starts_with(char::is_alphanumeric));
        let is_last = next.is_file_end() || next.lexeme.depth < 0 || is_tight(&next.text);
        !is_sign
            && !is_last
            && (!next.starts_line || scene.starts_phrase(at) || !scene.token(at - 1).is_written)
    }

    fn place(&self, scene: &Scene) -> Span {
        if !self.removed.is_empty() {
            return scene.span(self.removed.clone());
        }
        let at = self.removed.start;
        let next = scene.token(at);
        if self.leads(scene) {
            return next.span.start..next.span.start;
        }
        // An earlier repair may have removed a sign that touches the token before.
        let mut point = scene.token(at - 1).span.end;
        if let Some(removed) = next.at.checked_sub(1).filter(|_| next.is_written)
            && scene.program.lexemes.span(removed).start == point
        {
            point = scene.program.lexemes.span(removed).end;
        }
        point..point
    }

    fn change(&self, scene: &Scene, range_start: usize, filling: &Filling) -> Change {
        let text = scene.program.text;
        let mut place = self.place(scene);
        let words = Vec::from_iter(self.pieces.iter().map(|piece| filling.text(piece, scene)));
        let (Some(first_word), Some(last_word)) = (words.first(), words.last()) else {
            return Change::erase(text, place);
        };
        let before = scene.token(self.removed.start - 1);
        let next = scene.token(self.removed.end);
        if !needs_space(&before.text, first_word) && before.is_written && !self.removed.is_empty()
            || first_word == "(" && before.role() == Role::Name
        {
            place.start = text[..place.start]
                .trim_end_matches(' ')
                .len()
                .max(before.span.end.min(place.start));
        }
        if last_word == "(" && !self.removed.is_empty() {
            place.end = text.len() - text[place.end..].trim_start_matches(' ').len();
        }
        let has_spaces = scene.dialect.language.scanner.scan(" ").is_empty();
        let space = |is_needed: bool| if is_needed && has_spaces { " " } else { "" };
        let is_swap = !self.removed.is_empty() && self.pieces.len() == 1;
        let leads = self.removed.is_empty() && self.leads(scene);
        // What is added after a token of the rewrite goes along with it, if that is moved.
        let is_anchored = self.removed.is_empty()
            && !leads
            && self.removed.start > range_start
            && before.is_written;
        let mut change = if is_anchored {
            Change::prefix(before.span.clone(), "")
        } else {
            Change::new(place.clone(), "")
        };
        let touches = before.span.end == place.start && !(leads && before.span.is_empty());
        let mut last = if touches { before.text.to_string() } else { String::new() };
        for (index, (piece, word)) in self.pieces.iter().zip(words).enumerate() {
            let is_closer = scene.dialect.lexeme(&word).is_some_and(|it| it.depth < 0);
            change = if is_closer && self.removed.is_empty() && next.starts_line {
                change.then(new_line(text, next))
            } else if index == 0
                && (leads || !self.removed.is_empty())
                && (is_swap || !word.ends_with('='))
            {
                change.then(space(runs_into(&last, &word)))
            } else {
                change.then(space(needs_space(&last, &word)))
            };
            change = match piece {
                Piece::Copy(tokens) => change.copy(scene.span(tokens.clone())),
                _ => change.then(&word),
            };
            last = word;
        }
        let touches = next.span.start == place.end && !next.is_file_end();
        let is_apart =
            if leads || !self.removed.is_empty() && !is_swap { needs_space } else { runs_into };
        change.then(space(touches && is_apart(&last, &next.text)))
    }
}

/// A line end, and the indentation of a token.
fn new_line(text: &str, token: &Token) -> String {
    let before = &text[..token.span.start];
    let indent = &before[before.trim_end_matches([' ', '\t']).len()..];
    format!("{}{}", line_end(text), if token.is_file_end() { "" } else { indent })
}

fn is_tight(text: &str) -> bool {
    matches!(text, ";" | "," | ")" | ":")
}

fn needs_space(left: &str, right: &str) -> bool {
    let is_call = right == "(" && left.ends_with(char::is_alphanumeric);
    !left.is_empty() && left != "(" && !is_tight(right) && !is_call
}

fn runs_into(left: &str, right: &str) -> bool {
    left.ends_with(char::is_alphanumeric)
        && right.starts_with(|it: char| it.is_alphanumeric() || QUOTES.contains(&it))
}

pub(super) fn joined(text: String, word: &str) -> String {
    let last = text.rsplit(' ').next().unwrap_or_default();
    let space = if needs_space(last, word) && !text.ends_with('(') { " " } else { "" };
    text + space + word
}

/// The variables that the body uses further on, or the functions that the program calls.
fn undeclared_names<'a>(scene: &Scene<'a>, place: &Range<usize>) -> Vec<&'a str> {
    let program = scene.program;
    let identifiers = program.identifiers();
    let is_function = scene.role(place.end) == Role::Open;
    let from = scene.token(place.start).at;
    let later = &identifiers.undeclared[identifiers.undeclared.partition_point(|&at| at < from)..];
    let own = later.iter().take_while(|&&at| {
        is_function || identifiers.body_index_at(at) == identifiers.body_index_at(from)
    });
    let alike = own.filter(|&&at| (program.lexeme(at + 1).role == Role::Open) == is_function);
    alike.map(|&at| program.text_at(at)).take(NAMES_TRIED).collect()
}
