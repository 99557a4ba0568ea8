//! Turns the brackets, repeats and ranges of `%ebnf` into plain rules.
//!
//! ```text
//! sum -> item { "+" item }    sum      -> item sum_list
//!                             sum_list -> + item sum_list | ε
//! ```

use bumpalo::Bump;
use foldhash::{HashMap, HashSet};
use langc_text::Span;

use super::capitals::subscript;
use super::tokens::Token;
use super::written::{Item, Written};
use super::{Doubt, GrammarError, GrammarFault, Length, Limit, Name, Sheet, without_angles};
use crate::grammar::Notation;

type Outcome<T = ()> = Result<T, Vec<GrammarError>>;
type Choices<'a> = Vec<Vec<Name<'a>>>;

pub(super) fn add_rules<'a>(
    rules: &mut [Written<'a>],
    sheet: &mut Sheet<'a>,
    arena: &'a Bump,
    length: &mut Length,
) -> Outcome {
    drop_punctuation(rules);
    let names = rules.iter().flat_map(|rule| rule.items.iter().map(|item| item.name.text));
    let taken = names.chain(rules.iter().map(|rule| rule.left.text)).collect();
    let (counts, helpers) = Default::default();
    let mut expander = Expander { sheet, arena, length, taken, counts, helpers, left: "" };
    rules.iter().try_for_each(|rule| expander.rule(rule))
}

/// Where terminals have quotes and each rule ends with a bare `.` or `;`, that only ends the rule.
/// If no other sign goes without quotes, a bare comma only parts two symbols, as in ISO's EBNF.
fn drop_punctuation(rules: &mut [Written]) {
    let items = || rules.iter().flat_map(|rule| &rule.items);
    let is_ended =
        |rule: &Written| rule.items.last().is_some_and(|it| matches!(it.bare(), "." | ";"));
    if !items().any(|item| item.token == Token::Quoted) || !rules.iter().all(is_ended) {
        return;
    }
    rules.iter_mut().for_each(|rule| _ = rule.items.pop());
    let is_sign =
        |item: &Item| !item.bare().contains(char::is_alphanumeric) && item.token == Token::Plain;
    let is_terminal = |pair: &[Item]| {
        let starts = pair[0].token == Token::Bar
            || pair[0].token == Token::Sign && "([{".contains(pair[0].name.text);
        is_sign(&pair[1]) && (pair[1].bare() != "," || starts)
    };
    if !rules.iter().any(|rule| rule.items.windows(2).any(is_terminal)) {
        rules.iter_mut().for_each(|rule| rule.items.retain(|item| item.bare() != ","));
    }
}

struct Expander<'a, 's> {
    sheet: &'s mut Sheet<'a>,
    arena: &'a Bump,
    length: &'s mut Length,
    taken: HashSet<&'a str>,
    /// How many names each stem has given.
    counts: HashMap<String, usize>,
    /// The new nonterminals of the rule at hand, which follow it.
    helpers: Vec<(Name<'a>, Choices<'a>)>,
    left: &'a str,
}

/// What has been read between two brackets: `choices | sequence last`.
#[derive(Default)]
struct Group<'a> {
    opener: Option<Name<'a>>,
    choices: Choices<'a>,
    sequence: Vec<Name<'a>>,
    /// Kept apart, since a repeat may still follow it.
    last: Option<(Choices<'a>, Span)>,
}

impl<'a> Expander<'a, '_> {
    fn rule(&mut self, rule: &Written<'a>) -> Outcome {
        self.left = rule.left.text;
        let mut group = Group::default();
        let mut outer = Vec::new();
        let mut start = rule.arrow.clone();
        let mut prec = None;
        let mut at = 0;
        while let Some(item @ Item { token, name }) = rule.items.get(at) {
            let after = &rule.items[at + 1..];
            match (token, name.text) {
                (Token::Prec, _) => prec = Some(name.clone()),
                (Token::Bar, _) if outer.is_empty() => {
                    self.end_alternative(rule, &mut group, start, prec.take());
                    start = item.span();
                }
                (Token::Bar, _) => self.end_choice(&mut group),
                (Token::Sign, "(" | "[" | "{") if outer.len() == Limit::Depth.value() => {
                    return Err(vec![GrammarFault::TooLarge(Limit::Depth).at(item.span())]);
                }
                (Token::Sign, "(" | "[" | "{") => {
                    self.settle(&mut group);
                    outer.push(std::mem::replace(
                        &mut group,
                        Group { opener: Some(name.clone()), ..Group::default() },
                    ));
                }
                (Token::Sign, ")" | "]" | "}") => {
                    let last = Some(self.close(group, name, after.first())?);
                    group = Group { last, ..outer.pop().unwrap_or_default() };
                }
                (Token::Sign, "*" | "+" | "?") if group.last.is_some() => {
                    let (body, span) = group.last.take().unwrap_or_default();
                    self.doubt_repeat(&rule.items[at - 1], item, after.first());
                    let span = span.start..name.span.end;
                    group.last = Some((self.repeat(body, name.text, &span), span));
                }
                (Token::Sign, ".." | "..." | "…") => {
                    return Err(vec![GrammarFault::BadRange.at(item.span())]);
                }
                _ => {
                    self.settle(&mut group);
                    let range = self.range(item, after)?;
                    at += if range.is_some() { 2 } else { 0 };
                    // A repeat with nothing before it, as in `(+ | -)`, can only be a terminal.
                    group.last = range.or(Some((vec![vec![name.clone()]], item.span())));
                }
            }
            at += 1;
        }
        if let Some(opener) = group.opener {
            return Err(vec![GrammarFault::UnpairedBracket.at(opener.span)]);
        }
        self.end_alternative(rule, &mut group, start, prec);
        for (left, choices) in std::mem::take(&mut self.helpers) {
            choices.into_iter().for_each(|right| self.sheet.add(&left, right, left.span.clone()));
        }
        Ok(())
    }

    fn end_alternative(
        &mut self,
        rule: &Written<'a>,
        group: &mut Group<'a>,
        opener: Span,
        prec: Option<Name<'a>>,
    ) {
        self.end_choice(group);
        for right in group.choices.drain(..) {
            let ends = right.first().zip(right.last());
            let span = ends.map_or(opener.clone(), |(first, last)| first.span.start..last.span.end);
            self.sheet.add(&rule.left, right, span);
            self.sheet.set_prec(prec.clone());
        }
    }

    /// A range or a group that is the whole choice needs no name.
    fn end_choice(&mut self, group: &mut Group<'a>) {
        if group.sequence.is_empty()
            && let Some((choices, _)) = group.last.take()
        {
            return group.choices.extend(choices);
        }
        self.settle(group);
        group.choices.push(std::mem::take(&mut group.sequence));
    }

    fn settle(&mut self, group: &mut Group<'a>) {
        match group.last.take() {
            Some((mut choices, _)) if choices.len() == 1 => group.sequence.append(&mut choices[0]),
            Some((choices, span)) => group.sequence.push(self.helper("choice", &span, |_| choices)),
            None => {}
        }
    }

    fn close(
        &mut self,
        mut group: Group<'a>,
        closer: &Name,
        next: Option<&Item>,
    ) -> Outcome<(Choices<'a>, Span)> {
        self.end_choice(&mut group);
        let is_pair = |opener: &Name| {
            matches!((opener.text, closer.text), ("(", ")") | ("[", "]") | ("{", "}"))
        };
        let opener = group
            .opener
            .filter(is_pair)
            .ok_or_else(|| vec![GrammarFault::UnpairedBracket.at(closer.span.clone())])?;
        let span = opener.span.start..closer.span.end;
        let is_repeated =
            next.is_some_and(|next| next.token == Token::Sign && "*+?".contains(next.name.text));
        if let [only] = &group.choices[..]
            && (only.is_empty() || opener.text == "(" && !is_repeated)
        {
            let quoted = [&opener, closer].map(|it| (it.span.clone(), format!("'{}'", it.text)));
            self.sheet.warnings.push(Doubt::EbnfSign.at(opener.span.clone()).mended_by(quoted));
        }
        let choices = match opener.text {
            "(" => group.choices,
            // Some books write `{x}+` for one or more.
            "{" if is_repeated
                && next.is_some_and(|next| {
                    next.name.text != "?" && next.name.span.start == span.end
                }) =>
            {
                group.choices
            }
            "{" => self.repeat(group.choices, "*", &span),
            _ => self.repeat(group.choices, "?", &span),
        };
        Ok((choices, span))
    }

    /// In `E + T` and in `E -> E+T` an operator is more likely than a repeat.
    fn doubt_repeat(&mut self, before: &Item, sign: &Item, next: Option<&Item>) {
        let is_operand = |next: &&Item| {
            matches!(next.token, Token::Plain | Token::Quoted) || next.name.text == "("
        };
        if let Some(next) = next.filter(is_operand)
            && before.touches(sign) == sign.touches(next)
            && (before.bare() == self.left || next.bare() == self.left || !sign.touches(next))
        {
            self.sheet
                .warnings
                .push(Doubt::EbnfSign.at(sign.span()).mended(format!("'{}'", sign.name.text)));
        }
    }

    /// Lists recurse to the right, which keeps an LL(1) grammar so.
    fn repeat(&mut self, mut body: Choices<'a>, sign: &str, span: &Span) -> Choices<'a> {
        if sign == "?" {
            body.retain(|choice| !choice.is_empty());
            body.push(Vec::new());
            return vec![vec![self.helper("opt", span, |_| body)]];
        }
        let mut first = Vec::new();
        if sign == "+" {
            let is_one = matches!(&body[..], [only] if only.len() == 1);
            first = if is_one { body.remove(0) } else { vec![self.helper("item", span, |_| body)] };
            body = vec![first.clone()];
        }
        first.push(self.helper("list", span, |list| {
            body.retain(|choice| !choice.is_empty());
            body.iter_mut().for_each(|choice| choice.push(list.clone()));
            body.push(Vec::new());
            body
        }));
        vec![first]
    }

    /// The terminals of `0..9`, if the item starts such a range.
    fn range(&mut self, first: &Item, after: &[Item]) -> Outcome<Option<(Choices<'a>, Span)>> {
        let is_dots =
            |item: &Item| item.token == Token::Sign && item.name.text.starts_with(['.', '…']);
        let is_symbol = |item: &Item| matches!(item.token, Token::Plain | Token::Quoted);
        let [dots, last, ..] = after else { return Ok(None) };
        if !(is_symbol(first) && is_dots(dots) && is_symbol(last)) {
            return Ok(None);
        }
        let span = first.name.span.start..last.name.span.end;
        let ends = first.name.text.parse::<char>().ok().zip(last.name.text.parse::<char>().ok());
        let (low, high) = ends
            .filter(|(low, high)| low <= high)
            .ok_or_else(|| vec![GrammarFault::BadRange.at(span.clone())])?;
        let mut choices = Vec::new();
        for letter in (low..=high).filter(|letter| !letter.is_whitespace()) {
            self.length.count(&span)?;
            let text = self.arena.alloc_str(letter.encode_utf8(&mut [0; 4]));
            choices.push(vec![Name { text, span: span.clone(), quoted: true }]);
        }
        Ok(Some((choices, span)))
    }

    fn helper(
        &mut self,
        kind: &str,
        span: &Span,
        choices: impl FnOnce(&Name<'a>) -> Choices<'a>,
    ) -> Name<'a> {
        let name = Name { text: self.fresh_name(kind), span: span.clone(), quoted: false };
        self.helpers.push((name.clone(), choices(&name)));
        name
    }

    /// `sum_list`, `sum_list2` and so on, or `S₁` among letters.
    fn fresh_name(&mut self, kind: &str) -> &'a str {
        let is_letters = self.sheet.notation == Notation::Letters;
        // The new name of `<sum>` is `<sum_list>`.
        let closer = self.left.char_indices().next_back().map_or(0, |(at, _)| at);
        let has_angles = without_angles(self.left) != self.left;
        let (stem, end) = if has_angles { self.left.split_at(closer) } else { (self.left, "") };
        let stem: String =
            stem.chars().take(if is_letters { 1 } else { Limit::Name.value() / 2 }).collect();
        let stem = if is_letters { stem } else { format!("{stem}_{kind}") };
        let count = self.counts.entry(stem.clone()).or_default();
        loop {
            *count += 1;
            let name = match *count {
                count if is_letters => format!("{stem}{}", subscript(count)),
                1 => format!("{stem}{end}"),
                count => format!("{stem}{count}{end}"),
            };
            if !self.taken.contains(&*name) {
                return self.arena.alloc_str(&name);
            }
        }
    }
}
