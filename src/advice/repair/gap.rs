//! Turns a repair's new tokens into a change of the text, with the spaces that a person would type.

use std::ops::Range;

use langc_lexer::Role;

use super::scene::{Piece, Scene};
use crate::diagnostic::Change;
use crate::messages::dialect::QUOTES;
use crate::source::Span;
use crate::source::text::line_end;

/// A stretch between the tokens that a repair keeps, and what it puts there.
pub(super) struct Gap<'r, 'a> {
    pub removed: Range<usize>,
    pub pieces: &'r [Piece<'a>],
    /// The repair keeps the token before it.
    pub follows_kept: bool,
}

impl Gap<'_, '_> {
    pub fn is_idle(&self) -> bool {
        self.removed.is_empty() && self.pieces.is_empty()
    }

    /// Whether it only adds something that belongs with the next token, as `declare` does and `;`
    /// does not.
    fn leads(&self, scene: &Scene) -> bool {
        let at = self.removed.start;
        let next = scene.token(at);
        let is_sign = |text: &str| text != "(" && !text.starts_with(char::is_alphanumeric);
        let starts_with_sign = matches!(self.pieces, [Piece::New(text), ..] if is_sign(text));
        let is_last = next.is_file_end() || scene.closes_block(at) || is_tight(&next.text);
        let ends_line =
            next.starts_line && !scene.starts_phrase(at) && scene.token(at - 1).is_written;
        self.removed.is_empty() && !starts_with_sign && !is_last && !ends_line
    }

    /// Whether it only adds something that belongs with the token before.
    fn trails(&self, scene: &Scene) -> bool {
        self.removed.is_empty() && !self.leads(scene)
    }

    pub fn place(&self, scene: &Scene) -> Span {
        let next = scene.token(self.removed.end);
        if !self.removed.is_empty() {
            return scene.span(self.removed.clone());
        } else if self.leads(scene) {
            return next.span.start..next.span.start;
        }
        let mut point = scene.token(self.removed.start - 1).span.end;
        // An earlier repair may have removed a sign that touches the token before.
        if next.is_written
            && let Some(written) = next.at.checked_sub(1).map(|at| scene.program.lexemes.span(at))
            && written.start == point
        {
            point = written.end;
        }
        point..point
    }

    /// `words` are the texts of its pieces.
    pub fn change(&self, scene: &Scene, words: &[String]) -> Change {
        let text = scene.program.text;
        let (Some(first), Some(last)) = (words.first(), words.last()) else {
            return Change::erase(text, self.place(scene));
        };
        let before = scene.token(self.removed.start - 1);
        let next = scene.token(self.removed.end);
        let leads = self.leads(scene);
        let trails = self.trails(scene);
        // One word in place of another keeps the author's spaces: `x:=1` becomes `x=1`.
        let is_respelling = !self.removed.is_empty() && words.len() == 1;

        let place = self.place_with_spaces(scene, first, last);
        let has_spaces = scene.dialect.skips_spaces();
        let space = |is_needed: bool| if is_needed && has_spaces { " " } else { "" };
        // Other repairs may have removed what stood between: the `:` of `print:#`.
        let touch =
            |between: Span| text.get(between).is_some_and(|it| !it.contains(char::is_whitespace));
        let touches_before =
            touch(before.span.end..place.start) && !(leads && before.span.is_empty());
        let touches_next = touch(place.end..next.span.start) && !next.is_file_end();
        let left = if trails || !is_respelling && first.ends_with('=') {
            needs_space(&before.text, first)
        } else {
            runs_into(&before.text, first)
        };
        let right = if trails || is_respelling {
            runs_into(last, &next.text)
        } else {
            needs_space(last, &next.text)
        };

        // What is added to a kept token goes along with it, if another repair moves that.
        let mut change = match trails && self.follows_kept && before.is_written {
            true => Change::prefix(before.span.clone(), ""),
            false => Change::new(place, ""),
        };
        for (index, (piece, word)) in self.pieces.iter().zip(words).enumerate() {
            let is_closer = scene.dialect.lexeme(word).is_some_and(|lexeme| lexeme.depth < 0);
            change = match index {
                _ if is_closer && trails && next.starts_line => {
                    change.then(line_end(text)).then(scene.indentation(self.removed.end))
                }
                0 => change.then(space(touches_before && left)),
                _ => change.then(space(needs_space(&words[index - 1], word))),
            };
            change = match piece {
                Piece::Copy(tokens) if scene.span(tokens.clone()).is_empty() => {
                    change.then(scene.text(tokens.start))
                }
                Piece::Copy(tokens) => change.copy(scene.span(tokens.clone())),
                _ => change.then(word),
            };
        }
        change.then(space(touches_next && right))
    }

    /// With the spaces that would be left in `a ;`, `f (` or `( a`.
    fn place_with_spaces(&self, scene: &Scene, first_word: &str, last_word: &str) -> Span {
        let text = scene.program.text;
        let before = scene.token(self.removed.start - 1);
        let mut place = self.place(scene);
        let is_call = first_word == "(" && before.role() == Role::Name;
        if is_call || is_tight(first_word) && before.is_written && !self.trails(scene) {
            let spaces_start = text[..place.start].trim_end_matches(' ').len();
            place.start = spaces_start.max(before.span.end.min(place.start));
        }
        if last_word == "(" && !self.removed.is_empty() {
            place.end = text.len() - text[place.end..].trim_start_matches(' ').len();
        }
        place
    }

    /// The lexer skips a language's own comments, so one may lie between the tokens that go.
    pub fn holds_comment(&self, scene: &Scene) -> bool {
        self.removed.clone().skip(1).any(|at| {
            let between = scene.token(at - 1).span.end..scene.token(at).span.start;
            scene.program.text.get(between).is_some_and(|it| !it.trim().is_empty())
        })
    }
}

/// Words as a message quotes them.
pub(super) fn spaced(words: &[String]) -> String {
    let mut text = words.first().cloned().unwrap_or_default();
    for pair in words.windows(2) {
        text += if needs_space(&pair[0], &pair[1]) { " " } else { "" };
        text += &pair[1];
    }
    text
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
