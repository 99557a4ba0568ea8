//! The notation of `grammar.txt`.

use bumpalo::Bump;
use foldhash::HashSet;
use langc_text::spelling::is_pasted_space;
use langc_text::split;

use super::capitals::is_marked_capital;
use super::outline::{Outline, RuleText};
use super::tokens::{Cutter, Style, Token, typeset_name, unquote};
use super::written::{Item, Written};
use super::{GrammarError, GrammarFile, Length, Name, Sheet, augmented, doubts, ebnf, is_angled};
use crate::grammar::Notation;

pub(crate) fn read(text: &str) -> Result<GrammarFile, Vec<GrammarError>> {
    let made_names = Bump::new();
    let outline = Outline::read(text)?;
    let long_lefts = outline
        .rules
        .iter()
        .map(|rule| &rule.left)
        .filter(|left| left.text.chars().nth(1).is_some());
    let marked =
        long_lefts.clone().map(|left| left.text).filter(|left| is_marked_capital(left)).collect();
    let style = style(text, &outline, &marked);
    // Beside a left side such as `⟨E⟩'`, the brackets do not show where a name ends.
    let mut typeset = long_lefts.clone().filter(|left| typeset_name(left.text).is_some());
    let has_typeset_angles = typeset.clone().next().is_some()
        && typeset.all(|left| typeset_name(left.text) == Some(left.text.len()));
    let cutter = Cutter { style, is_ebnf: outline.is_ebnf, marked, has_typeset_angles };

    let mut sheet =
        Sheet::new(if style == Style::Letters { Notation::Letters } else { Notation::Words });
    sheet.is_declared = outline.notation.is_some();
    let reason = long_lefts.take(1).find(|_| !sheet.is_declared && style != Style::Letters);
    sheet.long_left = reason.map(|left| left.span.clone());
    let mut length = Length::default();
    let rules = outline.rules.iter().map(|rule| cut(text, rule, &cutter, &mut length));
    let mut rules: Vec<Written> = rules.collect::<Result<_, _>>()?;
    if outline.is_ebnf {
        ebnf::add_rules(&mut rules, &mut sheet, &made_names, &mut length)?;
    } else {
        rules.iter().for_each(|rule| add_alternatives(rule, &mut sheet));
    }
    (sheet.levels, sheet.operators) = (outline.levels, outline.operators);
    sheet.has_no_default_prec = outline.has_no_default_prec;
    doubts::add_for_text(&mut sheet, &rules, text, outline.is_ebnf);
    let mut file = sheet.finish()?;
    augmented::heed_first_rule(&mut file, text);
    Ok(file)
}

/// A long left side makes the symbols words. One such as `E'` does so only while it has spaces
/// around it: `TE'` shows that they are letters.
fn style(text: &str, outline: &Outline, marked: &HashSet<&str>) -> Style {
    let lefts: HashSet<&str> = outline.rules.iter().map(|rule| rule.left.text).collect();
    let lines = outline.rules.iter().flat_map(|rule| rule.lines.clone());
    let separates = if outline.is_ebnf {
        |it| is_pasted_space(it) || "|(){}[]*+?".contains(it)
    } else {
        |it| is_pasted_space(it) || it == '|'
    };
    let mut words = lines.flat_map(|line| split(text, line, separates)).map(|word| &text[word]);
    let is_long = |word: &str| word.chars().nth(1).is_some();
    let is_glued = |word: &str| {
        let capitals = word.match_indices(char::is_uppercase).map(|(at, _)| &word[at..]);
        let strangers = capitals
            .clone()
            .filter(|rest| !(1..=6).filter_map(|end| rest.get(..end)).any(|it| lefts.contains(it)));
        let mut starts = capitals.flat_map(|rest| (2..=6).filter_map(|end| rest.get(..end)));
        !lefts.contains(word)
            && unquote(word).is_none()
            && (doubts::unglue(word, |name| lefts.contains(name)).is_some()
                || strangers.count() < 2 && starts.any(|name| marked.contains(name)))
    };
    let is_letters = match outline.notation {
        Some(notation) => notation == Notation::Letters,
        None if lefts.iter().any(|left| is_long(left) && !marked.contains(left)) => false,
        None if outline.is_ebnf && words.clone().filter_map(unquote).any(is_long) => false,
        None => marked.is_empty() || words.any(is_glued),
    };
    match outline.rules.first() {
        _ if is_letters => Style::Letters,
        Some(first) if is_angled(first.left.text) => Style::Bnf,
        _ => Style::Words,
    }
}

fn cut<'a>(
    text: &'a str,
    rule: &RuleText<'a>,
    cutter: &Cutter,
    length: &mut Length,
) -> Result<Written<'a>, Vec<GrammarError>> {
    let mut items = Vec::new();
    for (token, span) in rule.lines.iter().flat_map(|line| cutter.cut(text, line.clone())) {
        length.count(&span)?;
        let quoted = token == Token::Quoted
            || token == Token::Prec && unquote(&text[span.clone()]).is_some();
        items.push(Item {
            token,
            name: Name::new(text, span, quoted).map_err(|error| vec![error])?,
        });
    }
    Ok(Written { left: rule.left.clone(), arrow: rule.arrow.clone(), items })
}

fn add_alternatives<'a>(rule: &Written<'a>, sheet: &mut Sheet<'a>) {
    for (items, span) in rule.alternatives() {
        let (precs, right): (Vec<_>, Vec<_>) =
            items.iter().partition(|item| item.token == Token::Prec);
        let right = right.into_iter().map(|item| item.name.clone()).collect();
        sheet.add(&rule.left, right, span);
        sheet.set_prec(precs.last().map(|prec| prec.name.clone()));
    }
}
