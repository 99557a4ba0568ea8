//! One repair that may be tried: some tokens, and what to put in their place.

use std::ops::Range;

use langc_lexer::{Position, Role};

use super::broken::Token;
use super::gap::{self, Gap};
use super::scene::{Piece, Scene};
use crate::diagnostic::Change;
use crate::messages::dialect::Lexeme;
use crate::messages::mistake::{Help, Mistake, Trust};
use crate::wording::{Lang, say};

/// How many of the undeclared names are tried for a declaration that lacks its own.
const NAMES_TRIED: usize = 3;
/// How many tokens are looked at after a stretch that is removed.
const NEXT_TOKENS: usize = 12;

pub(super) struct Rewrite<'a> {
    pub range: Range<usize>,
    pub pieces: Vec<Piece<'a>>,
    /// Tokens further on that go with it, such as the `end` of a `begin`. `None` removes one.
    pub later: Vec<(Position, Option<&'a str>)>,
    pub odds: Odds,
    /// It throws code away or makes it up, so it is no rival of a cheaper repair.
    pub is_last_resort: bool,
    pub explain: Explain,
}

#[derive(Clone, Copy)]
pub(super) struct Odds {
    /// How rare the mistake is. The repairs with the least sum win.
    pub price: u32,
    pub trust: Trust,
}

pub(super) const fn certain(price: u32) -> Odds {
    Odds { price, trust: Trust::Certain }
}

pub(super) const fn likely(price: u32) -> Odds {
    Odds { price, trust: Trust::Likely }
}

pub(super) const fn stand_in(price: u32) -> Odds {
    Odds { price, trust: Trust::StandIn }
}

pub(super) fn certain_if(is_certain: bool, price: u32) -> Odds {
    Odds { price, trust: Trust::certain_if(is_certain) }
}

/// Puts a repair into words. Only the few that are chosen ever are.
pub(super) type Explain = fn(&Case) -> Mistake;

impl<'a> Rewrite<'a> {
    pub fn new(range: Range<usize>, pieces: Vec<Piece<'a>>, odds: Odds, explain: Explain) -> Self {
        Rewrite { range, pieces, later: Vec::new(), odds, is_last_resort: false, explain }
    }

    /// One before each kept piece, and one at the end. Some may be empty.
    fn gaps(&self) -> Vec<Gap<'_, 'a>> {
        let mut gaps = Vec::new();
        let mut start = self.range.start;
        for run in self.pieces.split_inclusive(|piece| matches!(piece, Piece::Kept(_))) {
            if let [pieces @ .., Piece::Kept(kept)] = run {
                gaps.push(Gap {
                    removed: start..kept.start,
                    pieces,
                    follows_kept: !gaps.is_empty(),
                });
                start = kept.end;
            }
        }
        let pieces =
            self.pieces.rsplit(|piece| matches!(piece, Piece::Kept(_))).next().unwrap_or(&[]);
        gaps.push(Gap { removed: start..self.range.end, pieces, follows_kept: !gaps.is_empty() });
        gaps
    }

    /// The tokens that each of its changes removes. An insertion removes none.
    pub fn removed(&self) -> impl Iterator<Item = Range<usize>> {
        self.gaps().into_iter().filter(|gap| !gap.is_idle()).map(|gap| gap.removed)
    }

    /// The tokens that it puts in its range. There are none if it needs a word that the language
    /// lacks, or would undo an earlier repair.
    pub fn tokens(&self, scene: &Scene<'a>) -> Option<Vec<Token<'a>>> {
        if self.range.end >= scene.tokens.len() {
            return None;
        }
        let mut tokens = Vec::new();
        let mut kept_from = self.range.start;
        for gap in self.gaps() {
            if scene.tokens[gap.removed.clone()].iter().any(|token| !token.is_written) {
                return None;
            }
            tokens.extend_from_slice(&scene.tokens[kept_from..gap.removed.start]);
            kept_from = gap.removed.end;
            let replaced = scene.token(gap.removed.start);
            for piece in gap.pieces {
                let text = match piece {
                    Piece::Kept(copied) | Piece::Copy(copied) => {
                        tokens.extend_from_slice(&scene.tokens[copied.clone()]);
                        continue;
                    }
                    Piece::New(text) => text.clone(),
                    Piece::AnyType => scene.dialect.types.first()?.into(),
                    Piece::AnyName | Piece::FreshName => scene.dialect.hole.as_str().into(),
                };
                let mut token = scene.program.respelled(replaced, text)?;
                token.span = gap.place(scene);
                token.starts_line &= tokens.is_empty() && !gap.removed.is_empty();
                tokens.push(token);
            }
        }
        // A `;` that splits one written statement in two ends no phrase.
        for token in tokens.iter_mut().rev().skip(1).filter(|it| !it.is_written) {
            token.ends_phrase = false;
        }
        Some(tokens)
    }

    /// The scene with its new tokens in it, which the parser has yet to read.
    pub fn applied(&self, scene: &Scene<'a>, new: &[Token<'a>]) -> Scene<'a> {
        let program = scene.program;
        let mut rest = scene.tokens[self.range.end..].to_vec();
        // It may remove all that is in sight, and then what comes after that is needed.
        if let Some(&(last, None)) = self.later.last()
            && scene.token(scene.tokens.len()).at <= last
        {
            let further = (last + 1).up_to(program.lexemes.end() + 1);
            rest.extend(further.take(NEXT_TOKENS).map(|at| program.token(at)));
        }
        let mut tokens = [&scene.tokens[..self.range.start], new].concat();
        for token in rest {
            let plan = self.later.binary_search_by_key(&token.at, |plan| plan.0);
            tokens.extend(program.planned(token, plan.ok().map(|index| self.later[index].1)));
        }
        let unpaired = scene.unpaired + self.opened_blocks(scene);
        Scene { tokens, error: 0, expected: Vec::new(), unpaired, ..*scene }
    }

    /// By how much it changes the number of blocks that are opened and not closed.
    pub fn opened_blocks(&self, scene: &Scene) -> isize {
        let of_text = |text: &str| scene.dialect.lexeme(text).map_or(0, |lexeme| lexeme.depth);
        let mut opened = -scene.opened_blocks(self.range.clone());
        for piece in &self.pieces {
            match piece {
                Piece::Kept(tokens) | Piece::Copy(tokens) => {
                    opened += scene.opened_blocks(tokens.clone())
                }
                Piece::New(text) => opened += of_text(text),
                _ => {}
            }
        }
        for &(at, text) in &self.later {
            opened += text.map_or(0, of_text) - scene.program.lexeme(at).depth;
        }
        opened
    }

    /// One for each way to choose its [`Piece::AnyType`] and its [`Piece::AnyName`].
    pub fn mistakes(&self, scene: &Scene<'a>) -> Vec<Mistake> {
        let has = |piece| self.pieces.contains(&piece);
        let needs_name = has(Piece::FreshName) || has(Piece::AnyName);
        let fresh = if needs_name { scene.program.fresh_name() } else { String::new() };
        let used = if has(Piece::AnyName) { self.undeclared_names(scene) } else { Vec::new() };
        let types = if has(Piece::AnyType) { &scene.dialect.types[..] } else { &[String::new()] };
        let mut mistakes = Vec::new();
        for used_name in [None].into_iter().chain(used.into_iter().map(Some)) {
            for any_type in types {
                let text = |piece: &Piece| match piece {
                    Piece::Kept(tokens) | Piece::Copy(tokens) => scene.shown(tokens.clone()),
                    Piece::New(text) => text.to_string(),
                    Piece::AnyType => any_type.clone(),
                    Piece::AnyName | Piece::FreshName => used_name.unwrap_or(&fresh).into(),
                };
                let mut case = self.case(scene, text);
                case.adds_used_name = used_name.is_some();
                if has(Piece::AnyName) && used_name.is_none() {
                    case.blank.trust = Trust::StandIn;
                }
                mistakes.push((self.explain)(&case));
            }
        }
        mistakes
    }

    /// The variables that the body uses further on, or the functions that the program calls.
    fn undeclared_names(&self, scene: &Scene<'a>) -> Vec<&'a str> {
        let program = scene.program;
        let identifiers = program.identifiers();
        let is_function = scene.role(self.range.end) == Role::Open;
        let from = scene.token(self.range.start).at;
        let is_in_reach =
            |at| is_function || identifiers.body_index_at(at) == identifiers.body_index_at(from);
        let is_alike = |at: Position| (program.lexeme(at + 1).role == Role::Open) == is_function;
        let earlier = identifiers.undeclared.partition_point(|&at| at < from);
        let later = identifiers.undeclared[earlier..].iter().take_while(|&&at| is_in_reach(at));
        later.filter(|&&at| is_alike(at)).map(|&at| program.text_at(at)).take(NAMES_TRIED).collect()
    }

    fn case<'c>(&self, scene: &'c Scene<'a>, text: impl Fn(&Piece) -> String) -> Case<'c> {
        let mut gaps = self.gaps();
        gaps.retain(|gap| !gap.is_idle());
        let words = |gap: &Gap| Vec::from_iter(gap.pieces.iter().map(&text));
        let mut changes = Vec::from_iter(gaps.iter().map(|gap| gap.change(scene, &words(gap))));
        for &(at, new) in &self.later {
            let span = scene.program.lexemes.span(at);
            changes.push(match new {
                Some(new) => Change::new(span, new),
                None => Change::erase(scene.program.text, span),
            });
        }
        let removal = gaps.iter().find(|gap| !gap.removed.is_empty());
        let first = gaps[0].removed.start;
        let subject = removal.map_or(first..first + 1, |gap| gap.removed.clone());
        let is_dropped = |gap: &Gap| !self.pieces.contains(&Piece::Copy(gap.removed.clone()));
        let mut blank =
            Mistake::new(scene.span(subject.clone()), String::new()).mend(self.odds.trust, changes);
        blank.is_foreign = removal.is_some_and(is_dropped);
        blank.price = self.odds.price;
        // What an earlier repair has made up has no place in the text to be copied from.
        let is_made_up = |piece: &Piece| match piece {
            Piece::Copy(tokens) => scene.span(tokens.clone()).is_empty(),
            _ => false,
        };
        if self.pieces.iter().any(is_made_up) {
            blank.trust = Trust::StandIn;
        }
        if gaps.iter().any(|gap| is_dropped(gap) && gap.holds_comment(scene)) {
            blank.doubt();
        }
        let lang = scene.dialect.language.lang;
        let added = gap::spaced(&words(&gaps[0]));
        Case {
            scene,
            lang,
            range: self.range.clone(),
            subject,
            added,
            adds_used_name: false,
            blank,
        }
    }
}

/// A repair that has been chosen, while it is put into words.
pub(super) struct Case<'c> {
    pub scene: &'c Scene<'c>,
    pub lang: Lang,
    pub range: Range<usize>,
    /// The first tokens that it removes, or else the one before which it adds something.
    subject: Range<usize>,
    /// The first text that it adds.
    pub added: String,
    /// The name in that text is one that the author uses, and has not declared.
    pub adds_used_name: bool,
    blank: Mistake,
}

impl Case<'_> {
    /// The mistake, at the subject and with its changes.
    pub fn says(&self, message: String) -> Mistake {
        Mistake { message, ..self.blank.clone() }
    }

    /// The same at all the tokens of the repair.
    pub fn says_of_all(&self, message: String) -> Mistake {
        Mistake { span: self.scene.span(self.range.clone()), ..self.says(message) }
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

    /// Also points at the place where the parser stopped, if that is further on.
    pub fn showing_the_error(&self, mistake: Mistake) -> Mistake {
        let error = self.scene.token(self.scene.error);
        if self.scene.error <= self.range.end || error.span.is_empty() {
            return mistake;
        }
        let label = say!(self.lang; en: "the error shows here", ru: "ошибка обнаружена здесь");
        mistake.related(error.span.clone(), label)
    }

    pub fn found(&self) -> String {
        self.scene.shown(self.subject.clone())
    }

    pub fn found_quoted(&self) -> String {
        let is_end = self.scene.token(self.subject.start).is_file_end();
        if is_end { self.lang.the_end_of_the_file() } else { format!("`{}`", self.found()) }
    }

    pub fn added_lexeme(&self) -> &Lexeme {
        self.scene.dialect.lexeme(&self.added).unwrap_or(self.scene.dialect.bad_phrase())
    }

    pub fn add_it(&self) -> String {
        self.lang.add(format!("`{}`", self.added))
    }
}
