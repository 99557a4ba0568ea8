//! The headers of functions and of `main`, and prototypes.

use super::declarations::Head;
use super::names::FUNCTIONS;
use super::statements::Phrase;
use super::words::meant_keyword;
use super::{HOLE, Reader};
use crate::diagnostic::Change;
use crate::messages::mistake::{Help, Mistake, Trust};

impl Reader<'_> {
    pub(super) fn is_main(&self, at: usize) -> bool {
        let is_followed = self.is(at + 1, "{(:") || self.is(at + 1, ";") && self.is(at + 2, "{");
        match self.kind(at) {
            b'm' => is_followed || !self.is(at + 1, ";,=)") && !self.is(at.wrapping_sub(1), "dt"),
            b'i' => {
                is_followed
                    && !self.bodies.is_inside()
                    && meant_keyword(self.word(at)) == Some("main")
            }
            _ => false,
        }
    }

    pub(super) fn main_header(&mut self, head: Head) -> Option<Phrase> {
        let lang = self.lang;
        self.at += 1;
        let mut trust = Trust::Certain;
        if self.kind(self.at) == b'(' {
            let end = self.past_brackets(self.at).unwrap_or(self.at + 1);
            let is_idle =
                end <= self.at + 2 || end == self.at + 3 && self.word(self.at + 1) == "void";
            (trust, self.at) = (Trust::certain_if(is_idle), end);
            self.late_type();
        }
        if self.at - head.start > 1 {
            let mistake = Mistake::foreign(self.spans(head.start..self.at), lang.main_is_plain());
            let is_glued = self.is_word(self.at) && self.touches_previous(self.at);
            let mended = if is_glued { "main " } else { "main" };
            self.report(mistake.help(lang.write_main_alone()).replace(trust, mended));
        } else {
            self.respell(head.name, "main");
        }
        let scope = self.names.new_scope();
        self.open_body(head.start, None, scope);
        Some(Phrase::Other)
    }

    pub(super) fn function(&mut self, mut head: Head) -> Option<Phrase> {
        let (lang, name, scope) = (self.lang, head.name, self.names.new_scope());
        if !self.is_word(name) {
            self.at = head.start;
            return self.unread_header(head.start, scope);
        }
        self.at += 1;
        while self.kind(self.at) == b'f' && head.has(b'f') {
            let mistake = Mistake::new(self.span(self.at), lang.second_function());
            self.report(
                mistake
                    .help(lang.remove_second_function())
                    .mend(Trust::Certain, [self.erase(self.at..self.at + 1)]),
            );
            self.at += 1;
        }
        if self.kind(self.at) == b'f' {
            let mistake = Mistake::new(self.span(self.at), lang.function_comes_first());
            let swap = [
                Change::new(self.span(name), "function"),
                Change::new(self.span(self.at), "").copy(self.span(name)),
            ];
            self.report(
                mistake
                    .write(self.spans(head.start..self.at + 1))
                    .mend(Trust::Certain, swap.into_iter().rev()),
            );
            head.words.push((self.at, "function"));
            self.at += 1;
        }
        let first_mistake = self.mistakes.len();
        let is_read = self.parameters(scope).is_some();
        if is_read && !head.has(b't') {
            head.late_type = self.late_type();
        }
        if let Some((_, late)) = &mut head.late_type
            && self.kind(self.at) == b';'
            && self.kind(self.at + 1) == b'{'
        {
            (late.end, self.at) = (self.span(self.at).end, self.at + 1);
        }
        while is_read && self.kind(self.at) == b')' {
            self.extra(Trust::Certain);
        }
        let has_only_lost_names =
            is_read && self.mistakes[first_mistake..].iter().all(|it| it.span.is_empty());
        let whole = self.spans(head.start..self.at);
        for mistake in
            self.mistakes[first_mistake..].iter_mut().filter(|it| matches!(it.help, Help::Write(_)))
        {
            mistake.help = Help::Write(whole.clone());
        }
        let ends_header =
            |it: &Self| it.is(it.at, ";{}\0") || it.starts_line(it.at) && it.is(it.at, "dpr");
        while !is_read && !ends_header(self) {
            self.pass();
        }
        let is_inside = self.bodies.is_inside();
        let is_definition = match self.kind(self.at) {
            b'{' => true,
            b';' => !is_inside && self.kind(self.at + 1) == b'{',
            b':' => !head.has(b'd'),
            _ => !head.has(b'd') && (!is_inside || self.bodies.has_result()),
        };
        let is_prototype = !is_definition && (is_inside || head.has(b'd'));
        if is_prototype && has_only_lost_names {
            self.name_parameters(scope);
        }
        let known = self.declared_in(FUNCTIONS, name).flatten().filter(|_| !is_definition);
        self.mend_head(&head, if is_prototype { "dtf" } else { "tf" }, whole, known);
        self.declare(name, FUNCTIONS, head.written_type().or(known), is_definition);
        if is_definition {
            self.open_body(head.start, Some(name), scope);
            return Some(Phrase::Other);
        }
        self.end_statement().map(|()| Phrase::Prototype)
    }

    /// Leaves a header to the parser's recovery, and yet reads its body as one.
    fn unread_header(&mut self, start: usize, scope: usize) -> Option<Phrase> {
        while !self.is(self.at, ";{}\0") {
            self.pass();
        }
        (self.kind(self.at) == b'{').then(|| {
            self.open_body(start, None, scope);
            Phrase::Other
        })
    }

    fn parameters(&mut self, scope: usize) -> Option<()> {
        let (open, lang) = (self.at, self.lang);
        let is_void = self.word(open + 1) == "void";
        let is_empty =
            self.kind(open) == b'(' && self.kind(open + 1 + usize::from(is_void)) == b')';
        if is_empty || self.kind(open) == b'{' {
            self.at += if is_empty { 2 + usize::from(is_void) } else { 0 };
            let span = if is_empty { self.spans(open..self.at) } else { self.gap(open) };
            let mistake = Mistake::foreign(span, lang.no_parameters()).help(lang.add_a_parameter());
            self.report(mistake.replace(Trust::StandIn, format!("(integer {HOLE})")));
            return Some(());
        }
        if !self.eat(b'(') {
            (self.kind(open) == b't').then(|| self.missing("(", Trust::Certain))?;
        }
        loop {
            while self.kind(self.at) == b',' {
                self.extra(Trust::Certain);
            }
            let mut head = self.head();
            self.at = head.name;
            if self.declared_name(&head, scope).is_none() {
                self.at = head.start;
                return None;
            }
            let (is_named, listed) = (self.at > head.name, self.listed_type(head.name));
            if !head.has(b't') {
                head.late_type = self.late_type();
            }
            while self.kind(self.at) == b'[' && self.array("").is_some() {}
            self.mend_head(&head, "t", self.spans(head.start..self.at), listed);
            if is_named {
                self.declare(head.name, scope, head.written_type().or(listed), true);
            }
            if self.kind(self.at) == b'='
                && self.is(self.at + 1, "ils")
                && self.is(self.at + 2, ",)")
            {
                let mistake =
                    Mistake::foreign(self.spans(self.at..self.at + 2), lang.default_value());
                self.report(mistake.help(lang.pass_it_in_calls()).replace(Trust::StandIn, ""));
                self.at += 2;
            }
            while self.kind(self.at) == b',' && self.is(self.at + 1, ",)") {
                self.extra(Trust::Certain);
            }
            let at = self.at;
            let is_parameter = |at| {
                self.kind(at) == b't' && self.kind(at + 1) == b'i' && self.is(at + 2, ",);t")
                    || self.kind(at) == b'i' && self.listed_type(at).is_some()
            };
            match self.kind(at) {
                b',' => self.at += 1,
                b';' | b'.' if is_parameter(at + 1) => self.instead_of(","),
                _ if is_parameter(at) => _ = self.missing(",", Trust::Certain),
                b'{' | b';' => {
                    self.missing(")", Trust::Certain);
                    return Some(());
                }
                _ => return self.eat(b')').then_some(()),
            }
        }
    }
}
