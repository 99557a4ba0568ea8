//! The words before a declared name, and the declarations of variables.

use super::statements::Phrase;
use super::words::{fold, meant_keyword};
use super::{HOLE, Reader};
use crate::diagnostic::Change;
use crate::messages::mistake::{Mistake, Trust};
use crate::source::Span;

/// More words than this before a name are no declaration.
const MAX_WORDS: usize = 8;

/// The start of a declaration, as it is written.
pub(super) struct Head {
    pub start: usize,
    /// Each word before the name, and the keyword that it stands for.
    pub words: Vec<(usize, &'static str)>,
    /// Where the name is, or should be.
    pub name: usize,
    /// A type that is written after the name, and the text to remove with it.
    pub late_type: Option<(&'static str, Span)>,
}

impl Head {
    pub fn has(&self, letter: u8) -> bool {
        self.words.iter().any(|&(_, keyword)| letter_of(keyword) == letter)
    }

    pub fn written_type(&self) -> Option<&'static str> {
        let early = self.words.iter().map(|it| it.1).rfind(|it| letter_of(it) == b't');
        early.or(self.late_type.as_ref().map(|it| it.0))
    }
}

fn letter_of(keyword: &str) -> u8 {
    if matches!(keyword, "integer" | "string") { b't' } else { keyword.as_bytes()[0] }
}

impl Reader<'_> {
    pub(super) fn is_declaration(&self) -> bool {
        let at = self.at;
        let is_header = self.kind(at + 1) == b'('
            && (self.kind(at + 2) == b't'
                || !self.bodies.is_inside()
                    && self.past_brackets(at + 1).is_some_and(|end| self.kind(end) == b'{'));
        let is_name = self.kind(at) == b'i' && self.declared(at).is_none();
        self.is(at, "dtfm")
            || is_name
                && (!self.head().words.is_empty()
                    || self.is_main(at)
                    || self.listed_type(at).is_some())
            || self.kind(at) == b'i' && is_header
    }

    pub(super) fn declaration(&mut self) -> Option<Phrase> {
        let head = self.head();
        self.at = head.name;
        let is_function = head.has(b'f')
            || self.is_word(head.name)
                && (self.kind(head.name + 1) == b'('
                    || self.kind(head.name + 1) == b'f' && self.kind(head.name + 2) == b'(');
        if self.is_main(head.name)
            && (head.words.is_empty() || fold(self.word(head.name)) == "main")
        {
            self.main_header(head)
        } else if is_function {
            self.function(head)
        } else {
            self.variables(head)
        }
    }

    /// The words from here on that stand for `declare`, a type or `function`.
    pub(super) fn head(&self) -> Head {
        let mut head = Head { start: self.at, words: Vec::new(), name: self.at, late_type: None };
        while head.words.len() < MAX_WORDS && self.is_word(head.name) {
            let at = head.name;
            let next = at + 1 + usize::from(self.word(at) == "char" && self.kind(at + 1) == b'*');
            let is_followed =
                self.is_word(next) && (!self.starts_line(next) || self.word(at) == "var");
            let keyword =
                match meant_keyword(self.word(at)).filter(|it| b"dtf".contains(&letter_of(it))) {
                    _ if self.kind(at) != b'i' && head.has(b't') && self.is(next, ";,=)") => None,
                    keyword if self.kind(at) != b'i' => keyword,
                    _ if !is_followed || self.kind(next) == b't' && head.has(b't') => None,
                    // A word in a type's place is taken for one.
                    None if !head.has(b't')
                        && (self.kind(next) == b'f' && !head.has(b'f')
                            || head.has(b'd') && self.kind(next) == b'i') =>
                    {
                        Some("integer")
                    }
                    keyword => keyword,
                };
            let Some(keyword) = keyword else { break };
            head.words.push((at, keyword));
            head.name = next;
        }
        head
    }

    /// The type at the end of `a, b: integer`.
    pub(super) fn listed_type(&self, name: usize) -> Option<&'static str> {
        let last = (name..).step_by(2).take(50).find(|&at| self.kind(at + 1) != b',')?;
        (self.kind(last + 1) == b':').then(|| self.type_at(last + 2))?
    }

    fn type_at(&self, at: usize) -> Option<&'static str> {
        let keyword = self.is_word(at).then(|| meant_keyword(self.word(at)))??;
        (letter_of(keyword) == b't').then_some(keyword)
    }

    /// Passes `: integer`, `-> integer` or `integer`, if that is next.
    pub(super) fn late_type(&mut self) -> Option<(&'static str, Span)> {
        let signs = match (self.kind(self.at), self.word(self.at + 1)) {
            (b':', _) => 1,
            (b'-', ">") => 2,
            (b't', _) if self.is(self.at + 1, ";,)={") && !self.starts_line(self.at) => 0,
            _ => return None,
        };
        let found = self.type_at(self.at + signs).filter(|_| !self.starts_line(self.at + signs))?;
        let start = self.gap(self.at).start;
        self.at += signs + 1;
        Some((found, start..self.gap(self.at).end))
    }

    /// Makes a head's words the `wanted` ones, which are letters of lexemes. `whole` is what a help
    /// quotes, and `known` is the type as something else shows it.
    pub(super) fn mend_head(
        &mut self,
        head: &Head,
        wanted: &str,
        whole: Span,
        known: Option<&'static str>,
    ) {
        let lang = self.lang;
        let mut kept: Vec<(usize, &'static str)> = Vec::new();
        for letter in *b"dtf" {
            let mut words =
                Vec::from_iter(head.words.iter().copied().filter(|it| letter_of(it.1) == letter));
            let own = words.pop_if(|_| wanted.as_bytes().contains(&letter));
            kept.extend(own);
            let Some(&(first, _)) = words.first() else { continue };
            let quoted = format!("`{}`", self.shown(first));
            let (message, help) = match own {
                Some(_) if letter == b't' => (lang.several_types(), lang.remove_extra_words()),
                None if wanted == "tf" => {
                    (lang.definition_has_no(self.shown(first)), lang.remove(&quoted))
                }
                _ => (lang.unexpected(&quoted), lang.remove(&quoted)),
            };
            let trust =
                Trust::certain_if(own.is_none_or(|own| words.iter().all(|it| it.1 == own.1)));
            let erasures = Vec::from_iter(words.iter().map(|&(at, _)| self.erase(at..at + 1)));
            self.report(
                Mistake::foreign(self.span(first), message).help(help).mend(trust, erasures),
            );
        }
        for &(at, keyword) in &kept {
            self.declaring_word(at, keyword);
        }
        let mut places = Vec::from_iter(kept.iter().map(|it| it.0));
        if !places.is_sorted() {
            places.sort_unstable();
            let changes =
                places.iter().zip(&kept).map(|(&at, it)| Change::new(self.span(at), it.1));
            let message = if head.has(b'f') {
                lang.result_type_comes_first()
            } else {
                lang.declare_comes_first()
            };
            let mistake = Mistake::new(self.span(places[0]), message).write(whole.clone());
            self.report(mistake.mend(Trust::Certain, Vec::from_iter(changes)));
        }
        // Each missing word goes before the one that should follow it.
        let mut next = head.name;
        for letter in wanted.bytes().rev() {
            if head.has(letter) {
                next = places.pop().unwrap_or(next);
                continue;
            }
            let (span, name) = (self.span(next), self.shown(head.name));
            let prefix = |word: &str| Change::prefix(span.clone(), format!("{word} "));
            let at = |message| Mistake::new(span.clone(), message);
            self.report(match (letter, head.late_type.clone()) {
                (b'd', _) => at(lang.declare_left_out())
                    .help(lang.add("`declare`"))
                    .mend(Trust::Certain, [prefix("declare")]),
                (b'f', _) => at(lang.function_left_out(name))
                    .help(lang.add("`function`"))
                    .mend(Trust::Certain, [prefix("function")]),
                (_, Some((found, late))) => {
                    let is_ours = self.text[late.clone()].contains(&found[..3]);
                    let mistake = Mistake::foreign(
                        span.start..late.end.max(span.end),
                        lang.type_comes_first(),
                    );
                    let changes = [prefix(found), Change::new(late, "")];
                    Mistake { span: span.clone(), ..mistake }
                        .write(whole.clone())
                        .mend(Trust::certain_if(is_ours), changes)
                }
                _ => {
                    let message = if head.has(b'f') {
                        lang.result_type_left_out()
                    } else {
                        lang.type_left_out(name)
                    };
                    let help =
                        known.map_or_else(|| lang.add_a_type(), |it| lang.add(format!("`{it}`")));
                    let trust = match known {
                        Some(_) => Trust::Certain,
                        None if self.has_strings(head.start) => Trust::StandIn,
                        None => Trust::Likely,
                    };
                    at(message).help(help).mend(trust, [prefix(known.unwrap_or("integer"))])
                }
            });
        }
    }

    fn declaring_word(&mut self, at: usize, keyword: &'static str) {
        if meant_keyword(self.word(at)).is_none() {
            let mistake = Mistake::foreign(self.span(at), self.lang.no_such_type(self.shown(at)));
            self.report(mistake.help(self.lang.the_two_types()).replace(Trust::StandIn, keyword));
        } else if self.kind(at + 1) == b'*' && self.word(at) == "char" {
            let mistake = Mistake::foreign(self.spans(at..at + 2), self.lang.no_such_type("char*"));
            let mended = if self.touches_previous(at + 2) { "string " } else { "string" };
            self.report(
                mistake.help(self.lang.write_instead("string")).replace(Trust::Certain, mended),
            );
        } else {
            self.respell(at, keyword);
        }
    }

    /// Passes the name that is declared. One that is missing gets a stand-in.
    pub(super) fn declared_name(&mut self, head: &Head, scope: usize) -> Option<()> {
        let (at, lang) = (self.at, self.lang);
        if self.kind(at) == b'i' && !(self.starts_line(at) && self.is(at + 1, "=a"))
            || self.is_word(at) && self.is(at + 1, ";,=)")
        {
            self.at += 1;
            return Some(());
        }
        (head.has(b't') && (self.is(at, ";,)=") || self.starts_statement(at))).then_some(())?;
        let mistake =
            Mistake::new(self.gap(at), lang.expected_after(lang.a_name(), self.shown(at - 1)));
        let mistake = mistake.label(lang.missing_here()).help(lang.add(lang.a_name()));
        let name = self.new_name(HOLE);
        let index = self.report(mistake.replace(Trust::StandIn, format!(" {name}")));
        self.names.lacks_name(index, scope);
        Some(())
    }

    fn variables(&mut self, mut head: Head) -> Option<Phrase> {
        let (lang, scope, start) = (self.lang, self.bodies.scope(), head.start);
        let (mut shared, mut comma) = (self.listed_type(head.name), None);
        loop {
            let name = self.at;
            if self.declared_name(&head, scope).is_none() {
                self.at = head.start;
                return None;
            }
            let is_named = self.at > name;
            head.late_type = if head.has(b't') { None } else { self.late_type() };
            while self.kind(self.at) == b'[' && self.array("").is_some() {}
            let initial = self.is(self.at, "=a").then(|| self.initial_value(name, start));
            let known = head.written_type().or(shared).or(initial.flatten().flatten());
            let known = known.or_else(|| self.assigned_type(name));
            if is_named {
                self.declare(name, scope, known, true);
            }
            let whole = self.spans(head.start..self.at);
            if let Some(comma) = comma {
                let words = if head.has(b't') { "" } else { known.unwrap_or("integer") };
                let between = self.span(comma).start..self.span(comma + 1).start;
                let mut changes =
                    vec![Change::new(between, format!("; declare {words} ").replace("  ", " "))];
                changes.extend(head.late_type.take().map(|(_, late)| Change::new(late, "")));
                let mistake = Mistake::foreign(self.span(comma), lang.several_names())
                    .help(lang.declare_separately());
                self.report(mistake.mend(Trust::certain_if(known.is_some()), changes));
                head.words.iter().for_each(|&(at, keyword)| self.declaring_word(at, keyword));
            } else {
                // Outside a body, it would be no better for a `declare`.
                let wanted = if self.bodies.is_inside() || head.has(b'd') { "dt" } else { "t" };
                self.mend_head(&head, wanted, whole, known);
            }
            initial.unwrap_or(Some(None))?;
            let goes_on = self.is(self.at + 1, "it")
                && !(self.starts_line(self.at + 1) && self.is(self.at + 2, "=a"));
            if self.kind(self.at) != b',' || !goes_on {
                return self.end_statement().map(|()| Phrase::Statement);
            }
            (comma, shared, self.statement_start) = (Some(self.at), known, None);
            self.at += 1;
            head = self.head();
            self.at = head.name;
        }
    }

    /// Returns the value's type, if that is known.
    fn initial_value(&mut self, name: usize, start: usize) -> Option<Option<&'static str>> {
        let (sign, lang) = (self.at, self.lang);
        self.equals_sign()?;
        let value = self.expression();
        let split = match sign > name {
            true => Change::insert(self.gap(sign).end, "; ").copy(self.span(name)),
            false => Change::insert(self.gap(sign).end, format!("; {HOLE}")),
        };
        let whole = self.statement(start);
        let mistake = Mistake::new(self.span(sign), lang.initial_value());
        let mistake = match self.bodies.is_inside() && sign > name {
            true => mistake.write(whole).mend(Trust::Certain, [split]),
            false => mistake.help(lang.assign_separately()).mend(Trust::StandIn, [split]),
        };
        self.report(mistake);
        Some(self.type_of(&value?))
    }
}
