//! A rule cut into tokens, with its bars, its εs and its signs still in place.

use langc_text::Span;

use super::Name;
use super::tokens::Token;

pub(super) struct Written<'a> {
    pub left: Name<'a>,
    pub arrow: Span,
    pub items: Vec<Item<'a>>,
}

#[derive(Clone)]
pub(super) struct Item<'a> {
    pub token: Token,
    pub name: Name<'a>,
}

impl<'a> Written<'a> {
    /// What stands between the bars, and where. An empty one is at the bar or the arrow before it.
    pub fn alternatives(&self) -> impl Iterator<Item = (&[Item<'a>], Span)> + Clone {
        let is_bar = |item: &Item| item.token == Token::Bar;
        let bars = self.items.iter().filter(move |item| is_bar(item)).map(|bar| &bar.name.span);
        let openers = [&self.arrow].into_iter().chain(bars);
        self.items
            .split(is_bar)
            .zip(openers)
            .map(|(items, opener)| (items, span_of(items).unwrap_or(opener.clone())))
    }
}

impl<'a> Item<'a> {
    /// The text of a symbol that has no quotes, and otherwise nothing.
    pub fn bare(&self) -> &'a str {
        if self.token == Token::Plain { self.name.text } else { "" }
    }

    pub fn span(&self) -> Span {
        self.name.span.clone()
    }

    /// Whether no space parts it from the next.
    pub fn touches(&self, next: &Item) -> bool {
        self.name.span.end == next.name.span.start
    }
}

pub(super) fn span_of(items: &[Item]) -> Option<Span> {
    Some(items.first()?.name.span.start..items.last()?.name.span.end)
}
