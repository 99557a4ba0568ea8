//! What the label of a transition means.

use langc_text::spelling::{informal_range, resembles_epsilon};

use super::{Commas, JflapDoubt};
use crate::pattern::read_class;
use crate::{CharSet, PatternFault};

/// A label with more brackets than this is not searched for classes again and again.
const MAX_CLASSES: usize = 1_000;

pub(super) struct Label {
    /// The transition reads any one of these sequences.
    pub sequences: Vec<Vec<CharSet>>,
    pub doubt: Option<JflapDoubt>,
}

pub(super) fn read(text: &str, commas: Commas) -> Result<Label, PatternFault> {
    // An editor that tidies XML puts a line break into an empty element.
    let is_blank = text.len() > 1 && text.contains('\n') && text.trim().is_empty();
    let (items, is_rich) = items(if is_blank { "" } else { text })?;
    let is =
        |item: &CharSet, characters: &str| item.only().is_some_and(|it| characters.contains(it));
    let is_epsilon = |part: &[CharSet]| matches!(part, [only] if is(only, "ελ"));

    let unpadded = |part: &[CharSet]| part.iter().filter(|it| !is(it, " ")).cloned().collect();
    let parts: Vec<Vec<CharSet>> = items.split(|item| is(item, ",")).map(unpadded).collect();
    let is_list = parts.len() > 1 && parts.iter().all(|part| !part.is_empty());
    let range = informal_range(text).map(|(first, last)| JflapDoubt::Range(first, last));
    let doubt = match text {
        _ if resembles_epsilon(text.trim()) => Some(JflapDoubt::EpsilonLetter),
        _ if range.is_some() => range,
        _ if !is_rich && !is_list && is_choice(text) => Some(JflapDoubt::Choice),
        _ if is_list && commas == Commas::Literal => Some(JflapDoubt::Commas),
        _ => is_rich.then_some(JflapDoubt::RichClass),
    };
    let sequences = if is_list && commas == Commas::Split {
        parts.into_iter().map(|part| if is_epsilon(&part) { Vec::new() } else { part }).collect()
    } else {
        vec![items]
    };
    Ok(Label { sequences, doubt })
}

/// Single letters or digits with one sign between them, or one with a stray space.
fn is_choice(text: &str) -> bool {
    let is_letter = |part: &str| part.trim().parse().is_ok_and(char::is_alphanumeric);
    let is_parted = |sign| text.contains(sign) && text.trim().split(sign).all(is_letter);
    ['|', '+', '/', ';', '∪', ' '].into_iter().any(is_parted)
}

/// The characters and classes in a row, and whether any is a class that JFLAP does not know.
fn items(text: &str) -> Result<(Vec<CharSet>, bool), PatternFault> {
    let beginning: Vec<char> = text.chars().take(6).collect();
    match beginning[..] {
        ['[', first, '-', last, ']'] if first > last => return Err(PatternFault::BackwardRange),
        ['[', first, '-', last, ']'] => {
            return Ok((vec![CharSet::from_ranges([(first, last)])], false));
        }
        _ => {}
    }
    let may_have_classes = text.matches('[').count() <= MAX_CLASSES;
    let mut items = Vec::new();
    let mut is_rich = false;
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        let class = (first == '[' && may_have_classes).then(|| read_class(rest).ok()).flatten();
        is_rich |= class.is_some();
        let (item, length) = class.unwrap_or_else(|| (CharSet::single(first), first.len_utf8()));
        items.push(item);
        rest = &rest[length..];
    }
    Ok((items, is_rich))
}
