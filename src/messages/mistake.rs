//! A lexical or a syntax mistake with its remedy, before it is drawn as a diagnostic.

use std::cmp::Reverse;
use std::collections::HashMap;
use std::hash::Hash;

use crate::diagnostic::{Change, Changes, Code, Diagnostic, Draft, Excerpt, Fix};
use crate::source::{Offset, Source, Span};
use crate::wording::{Lang, say};

/// How many characters of mended code a help quotes.
const QUOTED: usize = 120;
/// How many further mistakes of its phrase an error mentions.
const MAX_NOTES: usize = 5;
/// Two repairs whose prices differ by no more than this are equally good.
pub(crate) const TIE: u32 = 2;
/// From this price on, a repair is no common habit.
pub(crate) const RARE: u32 = 6;
/// How many other ways to mend it an error offers.
const MAX_RIVALS: usize = 2;

#[derive(Clone)]
pub(crate) struct Mistake {
    pub code: Code,
    pub span: Span,
    pub message: String,
    pub label: String,
    pub related: Option<(Span, String)>,
    pub help: Help,
    pub changes: Vec<Change>,
    pub trust: Trust,
    /// Its text is not what the lexer took it for, so it accounts for the lexer's faults there.
    pub is_foreign: bool,
    /// It only makes a keyword a name, and is reported with the other bad names.
    pub is_bad_name: bool,
    /// It is a further part of the last mistake that has the same help.
    pub goes_on: bool,
    /// How rare it is, and what else it may be.
    pub price: u32,
    pub rivals: Vec<Mistake>,
    /// The number of its phrase.
    pub phrase: usize,
    /// Where that phrase is, if this is known.
    pub phrase_span: Option<Span>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) enum Help {
    None,
    Text(String),
    /// Write the phrase as it stands once it is mended.
    WritePhrase,
}

/// What a mistake's changes are good for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Trust {
    /// Only a person can mend it. The changes let the later phases go on, and are never shown.
    StandIn,
    /// It is offered, and applied only if a person chooses it.
    Likely,
    /// It drops no code, and leaves the program only one thing to compute. `fix` applies it.
    Certain,
}

impl Trust {
    pub fn certain_if(is_certain: bool) -> Trust {
        if is_certain { Trust::Certain } else { Trust::Likely }
    }
}

impl Mistake {
    pub fn new(span: Span, message: String) -> Mistake {
        Mistake {
            code: Code::UnexpectedLexeme,
            span,
            message,
            label: String::new(),
            related: None,
            help: Help::None,
            changes: Vec::new(),
            trust: Trust::StandIn,
            is_foreign: false,
            is_bad_name: false,
            goes_on: false,
            price: 0,
            rivals: Vec::new(),
            phrase: 0,
            phrase_span: None,
        }
    }

    pub fn foreign(span: Span, message: String) -> Mistake {
        Mistake { is_foreign: true, ..Mistake::new(span, message) }
    }

    pub fn label(self, label: String) -> Mistake {
        Mistake { label, ..self }
    }

    pub fn related(self, span: Span, label: String) -> Mistake {
        Mistake { related: Some((span, label)), ..self }
    }

    pub fn help(self, text: String) -> Mistake {
        Mistake { help: Help::Text(text), ..self }
    }

    pub fn mend(self, trust: Trust, changes: impl IntoIterator<Item = Change>) -> Mistake {
        Mistake { trust, changes: changes.into_iter().collect(), ..self }
    }

    /// Its fix is then only offered.
    pub fn doubt(&mut self) {
        self.trust = self.trust.min(Trust::Likely);
    }

    pub fn set_phrase(&mut self, span: Option<Span>) {
        self.rivals.iter_mut().for_each(|rival| rival.phrase_span.clone_from(&span));
        self.phrase_span = span;
    }

    /// Only what the search for repairs has found has a price.
    pub fn is_from_search(&self) -> bool {
        self.price > 0
    }

    /// Itself, and its rivals.
    pub fn options(&self) -> impl Iterator<Item = &Mistake> {
        [self].into_iter().chain(&self.rivals)
    }

    /// The stretches of the author's text that it does away with.
    pub fn dropped(&self) -> impl Iterator<Item = Span> {
        let plain = self
            .changes
            .iter()
            .filter(|it| self.is_foreign && it.copied().all(|span| *span != it.span));
        plain.map(|change| change.span.clone()).filter(|span| !span.is_empty())
    }

    /// Puts a text in place of the mistake's own.
    pub fn replace(self, trust: Trust, text: impl Into<String>) -> Mistake {
        let change = Change::new(self.span.clone(), text);
        self.mend(trust, [change])
    }

    /// The same in the text that a draft was made from. Changes of what is new there are lost.
    pub fn moved(self, draft: &Draft) -> Mistake {
        Mistake {
            changes: draft.carry_back(&self.changes).unwrap_or_default(),
            related: self.related.map(|(span, label)| (draft.origin(span), label)),
            span: draft.origin(self.span),
            phrase_span: None,
            rivals: Vec::new(),
            ..self
        }
    }

    /// Its own place, and those of its changes.
    pub fn spans(&self) -> impl Iterator<Item = Span> {
        [self.span.clone()].into_iter().chain(self.changes.iter().map(|change| change.span.clone()))
    }

    fn has_fix(&self) -> bool {
        self.trust > Trust::StandIn && !self.changes.is_empty()
    }
}

/// Draws mistakes. A mended line shows the certain fixes of all of them, as `fix` would leave it.
pub(crate) struct Presenter<'a> {
    source: &'a Source,
    lang: Lang,
    mistakes: &'a [Mistake],
    /// The certain fixes, and those with the ones that are offered.
    certain: Changes<'a>,
    offered: Changes<'a>,
}

impl<'a> Presenter<'a> {
    pub fn new(source: &'a Source, mistakes: &'a [Mistake], lang: Lang) -> Self {
        let changes = |least: Trust| {
            let trusted = mistakes.iter().filter(|it| it.trust >= least);
            Changes::new(source.text(), trusted.flat_map(|it| &it.changes))
        };
        Presenter {
            source,
            lang,
            mistakes,
            certain: changes(Trust::Certain),
            offered: changes(Trust::Likely),
        }
    }

    /// One diagnostic for some of the mistakes: the first is the error, and the others are notes.
    pub fn diagnostic(&self, group: &[usize]) -> Diagnostic {
        let (source, first) = (self.source, &self.mistakes[group[0]]);
        let mut diagnostic = Diagnostic::new(first.code, first.message.clone())
            .at(source, first.span.clone(), first.label.clone())
            .help(self.help(first));
        if let Some((span, label)) = first.related.clone() {
            diagnostic = diagnostic.at(source, span, label);
        }
        let mut said = vec![&first.message];
        for other in group.iter().map(|&index| &self.mistakes[index]) {
            if said.len() <= MAX_NOTES && !said.contains(&&other.message) {
                said.push(&other.message);
                let help = self.help(other).filter(|_| !other.has_fix() || !first.has_fix());
                let help = help.map(|help| format!("; {help}")).unwrap_or_default();
                diagnostic = diagnostic.note(say!(self.lang, text = other.message.clone() + &help;
                    en: "also here: {text}",
                    ru: "здесь же: {text}",
                ));
            }
        }
        let is_settled = group.iter().all(|&index| self.mistakes[index].trust == Trust::Certain);
        if first.phrase_span.is_some() && is_settled && said.len() > 1 {
            diagnostic = diagnostic.help(self.write(first));
        }
        if first.has_fix() {
            diagnostic = diagnostic.with_fix(self.fix(group));
        }
        for rival in first.rivals.iter().take(MAX_RIVALS).filter(|it| it.has_fix()) {
            let changes = Changes::new(source.text(), &rival.changes).flattened();
            diagnostic = diagnostic.with_fix(Fix::new(source, changes).previewing(None));
        }
        diagnostic
    }

    fn fix(&self, group: &[usize]) -> Fix {
        let first = &self.mistakes[group[0]];
        let mut by_age = group.to_vec();
        by_age.sort_unstable();
        let mended = by_age.iter().map(|&index| &self.mistakes[index]).filter(|it| it.has_fix());
        let changes = Changes::new(self.source.text(), mended.clone().flat_map(|it| &it.changes));
        let fix = Fix::new(self.source, changes.flattened()).previewing(self.mended_line(first));
        fix.certain_if(mended.clone().all(|it| it.trust == Trust::Certain))
    }

    fn changes_for(&self, mistake: &Mistake) -> &Changes<'a> {
        if mistake.trust == Trust::Certain { &self.certain } else { &self.offered }
    }

    fn mended_line(&self, mistake: &Mistake) -> Option<Excerpt> {
        let change = &mistake.changes[0].span;
        let line = self.source.line_around(Offset::new(change.start));
        if change.end > line.end {
            return None;
        }
        let changes = self.changes_for(mistake);
        let hull = changes.hull(line)?;
        Excerpt::mended(self.source, hull.clone(), &changes.apply(hull))
    }

    /// With those of its rivals: "remove this `)`, or add `(`".
    fn help(&self, mistake: &Mistake) -> Option<String> {
        let mut whole = match &mistake.help {
            Help::None => return None,
            Help::Text(text) => text.clone(),
            Help::WritePhrase if mistake.trust == Trust::StandIn => return None,
            Help::WritePhrase => self.write(mistake),
        };
        for rival in mistake.rivals.iter().take(MAX_RIVALS) {
            if let Help::Text(other) = &rival.help
                && !whole.contains(other)
            {
                whole = say!(self.lang, whole, other;
                    en: "{whole}, or {other}",
                    ru: "{whole} или {other}",
                );
            }
        }
        Some(whole)
    }

    fn write(&self, mistake: &Mistake) -> String {
        let span = mistake.phrase_span.clone().unwrap_or(mistake.span.clone());
        let mended = self.changes_for(mistake).apply(span);
        let lines = langc_text::lines(mended.trim_end_matches('{'), char::is_whitespace);
        let mut code = Vec::from_iter(lines.map(|line| &mended[line])).join(" ");
        if let Some((cut, _)) = code.char_indices().nth(QUOTED) {
            code.replace_range(cut.., "…");
        }
        self.lang.write_instead(code)
    }
}

/// The indexes of the mistakes that share a key, in source order. Of two that start together, the
/// one that takes in the other comes first.
pub(crate) fn grouped<Key: Hash + Eq>(
    mistakes: &[Mistake],
    key: impl Fn(usize) -> Key,
) -> Vec<Vec<usize>> {
    let mut order = Vec::from_iter(0..mistakes.len());
    order.sort_by_key(|&it| (mistakes[it].span.start, Reverse(mistakes[it].span.end)));
    let (mut groups, mut places) = (Vec::new(), HashMap::new());
    for index in order {
        let place = *places.entry(key(index)).or_insert(groups.len());
        groups.resize_with(groups.len().max(place + 1), Vec::new);
        groups[place].push(index);
    }
    groups
}
