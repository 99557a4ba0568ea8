//! Braces, and whether each phrase stands where it may.

use std::collections::HashSet;

use super::statements::Phrase;
use super::{HOLE, Reader};
use crate::diagnostic::Change;
use crate::messages::mistake::{Mistake, Trust};

/// The scope of the variables outside all bodies.
const OUTSIDE: usize = 1;

#[derive(Default)]
pub(super) struct Bodies {
    /// More than one is open where a function is defined inside another.
    open: Vec<Body>,
    /// The braces that no other pairs with.
    unpaired: HashSet<usize>,
    /// The mistake of the last branch or loop, to which an `else` belongs.
    pub last_control: Option<usize>,
}

#[derive(Default)]
struct Body {
    header: usize,
    /// Main has none.
    name: Option<usize>,
    /// Where the `{` is, or should be.
    opening: usize,
    scope: usize,
    is_unclosed: bool,
    /// The mistake of a `{` that is missing or is `begin`. It mends the body's end too.
    bad_opening: Option<usize>,
    /// For each inner block that is open, the mistake that removes its braces.
    blocks: Vec<usize>,
    may_print: bool,
    has_return: bool,
    /// Whether the last statement so far is a `return`, or may be one.
    has_result: bool,
}

impl Bodies {
    pub fn is_inside(&self) -> bool {
        !self.open.is_empty()
    }

    pub fn scope(&self) -> usize {
        self.open.last().map_or(OUTSIDE, |body| body.scope)
    }

    pub fn name(&self) -> Option<usize> {
        self.open.last()?.name
    }

    pub fn may_print(&mut self) {
        self.open.iter_mut().rev().take(1).for_each(|body| body.may_print = true);
    }

    pub fn awaits_brace(&self) -> bool {
        self.open
            .last()
            .is_some_and(|it| it.is_unclosed && it.has_result && it.bad_opening.is_none())
    }

    pub fn has_result(&self) -> bool {
        self.open.last().is_some_and(|body| body.has_result)
    }
}

impl Reader<'_> {
    pub(super) fn pair_braces(&mut self) {
        let mut open = Vec::new();
        for at in 0..self.tokens.len() {
            match self.kind(at) {
                b'{' => open.push(at),
                b'}' if open.pop().is_none() => _ = self.bodies.unpaired.insert(at),
                _ => {}
            }
        }
        self.bodies.unpaired.extend(open);
    }

    /// Whether a `}` comes before the next `{` or header.
    fn is_closed_ahead(&self, from: usize) -> bool {
        let is_header = |at| {
            self.is(at, "fm")
                && !self.is(at.wrapping_sub(2), "d")
                && !self.is(at.wrapping_sub(1), "d")
        };
        (from..)
            .find(|&at| self.is(at, "{}\0") || is_header(at))
            .is_some_and(|at| self.kind(at) == b'}')
    }

    /// Notes a phrase that has been read, or reports that it stands outside any body.
    pub(super) fn place(&mut self, phrase: Option<Phrase>, start: usize, first_mistake: usize) {
        let lang = self.lang;
        let (message, help) = match (self.bodies.open.last_mut(), phrase) {
            (_, Some(Phrase::Other)) | (None, None) => return,
            (Some(body), _) => {
                body.has_result = matches!(phrase, None | Some(Phrase::Return));
                return body.has_return |= phrase == Some(Phrase::Return);
            }
            (_, Some(Phrase::Prototype)) => {
                (lang.prototype_outside(), lang.prototype_outside_help())
            }
            (_, Some(Phrase::Return)) => (lang.statement_outside(), lang.remove_or_move_inside()),
            _ => (lang.statement_outside(), lang.statement_outside_help()),
        };
        self.mistakes[first_mistake..].iter_mut().for_each(|it| it.is_buried = true);
        let mistake = Mistake::new(self.spans(start..self.at), message).help(help);
        self.report(mistake.replace(Trust::StandIn, ""));
    }

    /// Reads on from the end of a header.
    pub(super) fn open_body(&mut self, header: usize, name: Option<usize>, scope: usize) {
        let lang = self.lang;
        while self
            .bodies
            .open
            .last()
            .is_some_and(|it| it.is_unclosed || name.is_none() && it.has_result)
        {
            self.close_body(header, false);
        }
        if self.is(self.at, ";:") && self.kind(self.at + 1) == b'{' {
            self.extra(Trust::Certain);
        }
        let opening = self.at;
        let (is_unclosed, bad_opening) = if self.eat(b'{') {
            let begin = (self.word(opening) != "{").then(|| {
                let mistake =
                    Mistake::foreign(self.span(opening), lang.not_in_language(self.shown(opening)));
                self.report(mistake.help(lang.body_in_braces()).replace(Trust::Certain, "{"))
            });
            (self.bodies.unpaired.contains(&opening), begin)
        } else {
            let is_closed = self.is_closed_ahead(opening);
            let index = self.missing("{", Trust::certain_if(is_closed));
            let colon = usize::from(self.eat(b':'));
            let span = self.gap(opening).start..self.gap(opening + colon).end;
            let mistake = Mistake { span, is_foreign: true, ..self.mistakes[index].clone() };
            let help = if is_closed { lang.add("`{`") } else { lang.body_in_braces() };
            self.mistakes[index] = mistake.help(help).replace(Trust::certain_if(is_closed), " {");
            (!is_closed, Some(index))
        };

        self.bodies.last_control = None;
        self.bodies.open.push(Body {
            header,
            name,
            opening,
            scope,
            is_unclosed,
            bad_opening,
            ..Body::default()
        });
    }

    /// Passes a `{` inside a body. The mistake's changes get both of its braces.
    pub(super) fn open_block(&mut self, mistake: usize) {
        let erasure = self.erase(self.at..self.at + 1);
        self.mistakes[mistake].changes.push(erasure);
        self.bodies.open.last_mut().into_iter().for_each(|body| body.blocks.push(mistake));
        self.at += 1;
    }

    pub(super) fn stray_opening_brace(&mut self) {
        let (at, lang) = (self.at, self.lang);
        match self.bodies.open.last_mut() {
            None if self.bodies.unpaired.contains(&at) => self.extra(Trust::Likely),
            None => {
                // Anything else before it is a header that has been left to the parser's recovery.
                if self.is(at.wrapping_sub(1), ";}\0") {
                    let mistake =
                        Mistake::new(self.span(at), lang.no_header()).help(lang.add_a_header());
                    self.report(
                        mistake.mend(Trust::StandIn, [Change::prefix(self.span(at), "main ")]),
                    );
                }
                let scope = self.names.new_scope();
                self.open_body(at, None, scope);
            }
            Some(body) if body.is_unclosed && body.bad_opening.is_none() => {
                body.is_unclosed = false;
                self.extra(Trust::Certain);
            }
            Some(_) => {
                let mistake = Mistake::foreign(self.span(at), lang.no_blocks())
                    .help(lang.remove_the_braces());
                let index = self.report(mistake.mend(Trust::Likely, []));
                self.open_block(index);
            }
        }
    }

    pub(super) fn closing_brace(&mut self) {
        let (at, is_outermost) = (self.at, self.bodies.open.len() == 1);
        let after = at
            + 1
            + usize::from(self.is(at + 1, ";") || self.is(at + 1, ".") && self.word(at) != "}");
        let Some(body) = self.bodies.open.last_mut() else {
            self.extra(Trust::certain_if(self.bodies.unpaired.contains(&at)));
            let erasure = self.erase(at..after);
            self.mistakes.last_mut().into_iter().for_each(|it| it.changes = vec![erasure.clone()]);
            return self.at = after;
        };
        if let Some(mistake) = body.blocks.pop() {
            let erasure = self.erase(at..after);
            self.mistakes[mistake].changes.push(erasure);
            return self.at = after;
        }
        let goes_on = self.is(after, "idpr") && is_outermost && self.is_closed_ahead(after);
        if goes_on {
            self.extra(Trust::certain_if(!self.bodies.has_result()));
            let erasure = self.erase(at..after);
            self.mistakes.last_mut().into_iter().for_each(|it| it.changes = vec![erasure.clone()]);
            return self.at = after;
        }
        self.at = after;
        self.close_body(at, true);
    }

    /// Of a body's `};` only the `;` is left.
    pub(super) fn lost_brace(&mut self) {
        let (at, lang) = (self.at, self.lang);
        let mistake = Mistake::new(self.span(at), lang.body_not_closed()).help(lang.add("`}`"));
        self.report(mistake.replace(Trust::Certain, "};"));
        self.at += 1;
        self.close_body(at, true);
    }

    /// In Python a body ends where its lines are no longer indented.
    pub(super) fn end_indented_body(&mut self) {
        let is_open =
            |body: &Body| body.is_unclosed && body.bad_opening.is_some() && body.has_result;
        if self.bodies.open.last().is_some_and(is_open)
            && self.text[..self.span(self.at).start].ends_with(['\n', '\r'])
        {
            self.close_body(self.at, false);
        }
    }

    pub(super) fn end_of_file(&mut self) {
        while self.bodies.is_inside() {
            self.close_body(self.at, false);
        }
        if self.tokens.is_empty() {
            let mistake =
                Mistake::new(0..0, self.lang.empty_program()).help(self.lang.smallest_program());
            self.report(mistake.replace(Trust::StandIn, "main { return 0; }; "));
        }
    }

    /// The body ends before the token `end`, which may be its brace.
    fn close_body(&mut self, end: usize, has_brace: bool) {
        let Some(body) = self.bodies.open.pop() else { return };
        let (lang, gap) = (self.lang, self.gap(end));
        if let Some(name) = body.name.filter(|_| !body.may_print) {
            self.note_quiet(name);
        }
        if !body.has_result {
            self.no_final_return(&body, end, has_brace);
        }
        let ending = match has_brace {
            true => {
                Change::new(self.spans(end..self.at), if self.at > end + 1 { "};" } else { "}" })
            }
            false if end < self.tokens.len() => {
                Change::insert(self.span(end).start, format!("}};{}", self.line_end))
            }
            false if self.text.ends_with(self.line_end) => {
                Change::insert(self.text.len(), format!("}};{}", self.line_end))
            }
            false => Change::insert(self.text.len(), format!("{}}};", self.line_end)),
        };
        match body.bad_opening {
            Some(index) if !has_brace || self.word(end) != "}" => {
                self.mistakes[index].changes.push(ending)
            }
            _ if has_brace => {}
            _ if !body.has_result => {
                self.mistakes.last_mut().into_iter().for_each(|it| it.changes.push(ending.clone()))
            }
            _ => {
                let mistake = Mistake::new(gap, lang.body_not_closed()).label(lang.missing_here());
                let mistake = mistake.related(self.span(body.opening), lang.body_starts_here());
                self.report(
                    mistake
                        .help(lang.add("`}`"))
                        .mend(Trust::certain_if(body.has_return), [ending]),
                );
            }
        }
        if let Some(outer) = self.bodies.open.first().filter(|_| has_brace) {
            let whole = self.spans(body.header..self.at);
            let moved =
                Change::insert(self.span(outer.header).start, "").copy(whole.clone()).then(" ");
            let mistake =
                Mistake::new(self.spans(body.header..body.opening), lang.nested_function());
            let mistake = mistake.help(lang.nested_function_help());
            self.report(mistake.mend(Trust::StandIn, [moved, Change::new(whole, "")]));
        }
    }

    fn no_final_return(&mut self, body: &Body, end: usize, has_brace: bool) {
        let (lang, gap) = (self.lang, self.gap(end));
        let is_cut_short = !has_brace && body.bad_opening.is_none();
        let mut mistake = match is_cut_short {
            true => Mistake::new(gap, lang.body_not_finished())
                .related(self.span(body.opening), lang.body_starts_here()),
            false => Mistake::new(gap, lang.no_final_return()),
        };
        if has_brace {
            mistake = mistake.related(self.span(end), lang.body_ends_here());
        }
        let is_main = body.name.is_none() && !body.has_return;
        let help = match is_main {
            _ if is_cut_short => {
                lang.add(if is_main { "`return 0; };`" } else { "`return …; };`" })
            }
            true => lang.add_at_the_end("return 0;"),
            false if body.has_return => lang.move_return_down(),
            false => lang.add_at_the_end("return …;"),
        };
        let (trust, value) =
            if is_main { (Trust::certain_if(has_brace), "0") } else { (Trust::StandIn, HOLE) };
        self.report(
            mistake
                .label(lang.missing_here())
                .help(help)
                .replace(trust, format!(" return {value};")),
        );
    }
}
