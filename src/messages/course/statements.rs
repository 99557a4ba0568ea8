//! Tells what kind of phrase comes next, and reads the statements that declare nothing.

use super::Reader;
use super::words::{Foreign, meant_keyword};
use crate::diagnostic::Change;
use crate::messages::mistake::{Mistake, Trust};

/// A line of prose is looked at this far.
const MAX_WORDS: usize = 50;

/// What a phrase has turned out to be.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Phrase {
    Statement,
    Return,
    Prototype,
    /// A header, a brace, or something that is to be removed.
    Other,
}

impl Reader<'_> {
    pub(super) fn phrase(&mut self) {
        self.end_indented_body();
        let (start, first_mistake) = (self.at, self.mistakes.len());
        self.statement_start = Some(self.span(start).start);
        self.has_one_grouping = true;
        let phrase = self.read_phrase();
        if phrase.is_none() {
            self.skip_phrase(start);
            self.bodies.may_print();
        }
        self.place(phrase, start, first_mistake);
    }

    fn read_phrase(&mut self) -> Option<Phrase> {
        let at = self.at;
        if self.is_assignment(at) {
            return self.assignment();
        }
        let is_free_word = self.kind(at) == b'i' && self.declared(at).is_none();
        let has_value = self.starts_operand(at + 1) || self.kind(at + 1) == b'-';
        let keyword = is_free_word.then(|| meant_keyword(self.word(at))).flatten();
        match (self.kind(at), keyword, is_free_word.then(|| Foreign::of(self.word(at))).flatten()) {
            (b'{', ..) => self.stray_opening_brace(),
            (b'}', ..) => self.closing_brace(),
            (b';', ..) if self.bodies.awaits_brace() && self.is(at + 1, "tm\0") => {
                self.lost_brace()
            }
            (b'p', ..) => return self.print(),
            (b'r', ..) => return self.result(),
            (_, Some("print"), _) if has_value => return self.print(),
            (_, Some("return"), _) if has_value => return self.result(),
            _ if self.is_declaration() => return self.declaration(),
            (.., Some(foreign @ (Foreign::Control | Foreign::Clause))) => self.control(foreign),
            (.., Some(foreign @ (Foreign::Import | Foreign::Input))) => self.foreign_line(foreign),
            (.., Some(Foreign::Output)) => {
                return self.foreign_output().map(|()| Phrase::Statement);
            }
            _ => return self.no_statement(),
        }
        Some(Phrase::Other)
    }

    /// Whether a statement starts here beyond doubt, though the one before it has not ended.
    pub(super) fn starts_statement(&self, at: usize) -> bool {
        match self.starts_line(at) {
            true => {
                self.is(at, "dprtfm\0")
                    || self.kind(at) == b'i' && !self.is(at + 1, ",)+-*/")
                    || self.is_assignment(at)
            }
            false => {
                self.kind(at) == b'd' && self.is_word(at + 1)
                    || self.is(at, "pr") && self.starts_operand(at + 1)
                    || self.kind(at) == b'i' && self.is(at + 1, "=a")
            }
        }
    }

    pub(super) fn end_statement(&mut self) -> Option<()> {
        let is_sign = |reader: &Self, at| reader.is(at, "),.:]o?");
        let signs = (self.at..).take(4).take_while(|&at| is_sign(self, at)).count();
        let after = self.at + signs;
        let is_last = self.kind(after) == b'}' || self.starts_statement(after);
        if self.kind(after) != b';' && !is_last {
            return None;
        }
        let is_instead = is_last && signs > 0 && self.is(after - 1, ",.:");
        for _ in usize::from(is_instead)..signs {
            // It may be the `(` that is lost, or the operand after `%`.
            let may_matter = match self.kind(self.at) {
                b')' => !self.has_one_grouping,
                b'o' => !self.is(self.at.wrapping_sub(2), "t"),
                _ => false,
            };
            self.extra(Trust::certain_if(!may_matter));
        }
        if is_instead {
            self.instead_of(";");
        } else if !self.eat(b';') {
            self.missing(";", Trust::Certain);
        }
        Some(())
    }

    fn skip_phrase(&mut self, start: usize) {
        let is_next = |reader: &Self| {
            let at = reader.at;
            let is_keyword = reader.is(at, "dprm") || reader.is(at, "t") && reader.is(at + 1, "f");
            reader.starts_line(at) && (is_keyword || reader.is_assignment(at))
        };
        while self.at == start || !self.is(self.at, "{}\0") && !is_next(self) {
            self.pass();
            if self.kind_before(self.at) == b';' {
                break;
            }
        }
    }

    fn is_pair(&self, at: usize, second: u8) -> bool {
        self.is(at, "+-*/") && self.kind(at + 1) == second && self.touches_previous(at + 1)
    }

    fn is_step(&self, at: usize) -> bool {
        self.is(at, "+-") && self.is_pair(at, self.kind(at))
    }

    fn is_assignment(&self, at: usize) -> bool {
        let is_name = self.kind(at) == b'i';
        let is_keyword = self.is_word(at) && (!self.is(at, "pr") || self.declared(at).is_some());
        is_keyword && self.is(at + 1, "=a")
            || is_name && (self.kind(at + 1) == b'[' || self.word(at + 1) == "==")
            || is_name
                && (self.is_pair(at + 1, b'=')
                    || self.is_step(at + 1) && !self.starts_operand(at + 3))
            || self.is_step(at) && self.kind(at + 2) == b'i'
    }

    fn assignment(&mut self) -> Option<Phrase> {
        let (start, lang) = (self.at, self.lang);
        if self.is_step(start) || self.is_step(start + 1) {
            return self.step();
        }
        if self.is_pascal_result() {
            self.at += 2;
            let whole = self.spans(start..self.at);
            self.expression()?;
            let statement = self.statement(start);
            let mistake =
                Mistake::foreign(whole.clone(), lang.result_is_returned()).write(statement);
            let space = if self.touches_previous(start + 2) { "return " } else { "return" };
            // `result` may as well be a variable that is not declared.
            let is_own_name =
                self.bodies.name().is_some_and(|it| self.word(it) == self.word(start));
            self.report(mistake.replace(Trust::certain_if(is_own_name), space));
            return self.end_statement().map(|()| Phrase::Return);
        }
        self.use_name();
        while self.kind(self.at) == b'[' {
            self.array("")?;
        }
        let sign = self.at;
        if self.is_pair(sign, b'=') {
            self.at += 2;
            let operators = self.expression()?.operators;
            let (operator, value) = (self.word(sign), self.spans(sign + 2..self.at));
            let (open, close) = if operators > 0 { ("(", ")") } else { ("", "") };
            let change = Change::new(self.spans(sign..self.at), "= ").copy(self.span(start));
            let change = change.then(format!(" {operator} {open}")).copy(value).then(close);
            let mistake = Mistake::new(
                self.spans(sign..sign + 2),
                lang.no_such_operator(format!("{operator}=")),
            );
            self.report(mistake.write(self.statement(start)).mend(Trust::Certain, [change]));
        } else {
            self.equals_sign()?;
            while self.kind(self.at) == b'i'
                && self.kind(self.at + 1) == b'='
                && !self.starts_line(self.at)
            {
                self.use_name();
                let mistake = Mistake::new(self.span(self.at), lang.chained_assignment());
                self.report(mistake.help(lang.assign_one_at_a_time()).replace(Trust::StandIn, "+"));
                self.at += 1;
            }
            self.expression()?;
        }
        self.end_statement().map(|()| Phrase::Statement)
    }

    pub(super) fn equals_sign(&mut self) -> Option<()> {
        if !self.eat(b'=') {
            let (lang, sign) = (self.lang, self.word(self.at));
            matches!(sign, ":=" | "==").then_some(())?;
            let mistake = Mistake::foreign(self.span(self.at), lang.no_such_operator(sign));
            self.report(mistake.help(lang.assign_with_equals()).replace(Trust::Certain, "="));
            self.at += 1;
        }
        Some(())
    }

    /// `x++;` and `--x;`.
    fn step(&mut self) -> Option<Phrase> {
        let start = self.at;
        let (name, sign) =
            if self.is_step(start) { (start + 2, start) } else { (start, start + 1) };
        self.at = name;
        self.use_name();
        self.at = start + 3;
        let (whole, name, operator) =
            (self.spans(start..self.at), self.span(name), self.word(sign));
        let change = Change::new(whole, "").copy(name.clone()).then(" = ").copy(name);
        let mistake = Mistake::new(
            self.spans(sign..sign + 2),
            self.lang.no_such_operator(operator.repeat(2)),
        );
        let change = change.then(format!(" {operator} 1"));
        let index =
            self.report(mistake.write(self.statement(start)).mend(Trust::Certain, [change]));
        let ended = self.end_statement();
        // `-- halve it` is a comment of another language.
        if ended.is_none() || sign == start && !self.touches_previous(start + 2) {
            self.mistakes[index].trust = Trust::Likely;
        }
        ended.map(|()| Phrase::Statement)
    }

    /// Whether the body's last statement assigns to its function's name, as in Pascal.
    fn is_pascal_result(&self) -> bool {
        let word = self.word(self.at);
        let is_own = self.bodies.name().is_some_and(|name| self.word(name) == word);
        (is_own || word.eq_ignore_ascii_case("result"))
            && self.is(self.at + 1, "=a")
            && self.declared(self.at).is_none()
            && self.is_last_statement()
    }

    fn is_last_statement(&self) -> bool {
        let end = (self.at..).take(200).find(|&at| self.is(at, ";}\0"));
        end.is_some_and(|end| self.kind(end) == b'}' || self.kind(end + 1) == b'}')
    }

    fn keyword(&mut self, keyword: &'static str) {
        self.respell(self.at, keyword);
        self.at += 1;
        if self.is(self.at, "=:") || self.word(self.at) == "<<" {
            self.extra(Trust::Likely);
        }
    }

    fn result(&mut self) -> Option<Phrase> {
        self.keyword("return");
        self.expression()?;
        self.end_statement().map(|()| Phrase::Return)
    }

    fn print(&mut self) -> Option<Phrase> {
        self.keyword("print");
        self.bodies.may_print();
        let (open, lang) = (self.at, self.lang);
        let end = (self.kind(open) == b'(').then(|| self.past_brackets(open)).flatten();
        let is_own_comma = |at: &usize| {
            let depth = |kind| (open..*at).filter(|&it| self.kind(it) == kind).count();
            self.kind(*at) == b',' && depth(b'(') == depth(b')') + 1
        };
        let is_list = end.is_some_and(|end| (open..end - 2).any(|at| is_own_comma(&at)));
        self.at += usize::from(is_list);
        self.expression()?;
        let mut commas = Vec::new();
        while self.kind(self.at) == b','
            && !self.starts_statement(self.at + 1)
            && !self.is(self.at + 1, ";}")
        {
            commas.push(self.at);
            (self.at, self.statement_start) = (self.at + 1, None);
            self.expression()?;
        }
        let between = |&comma: &usize| self.span(comma).start..self.span(comma + 1).start;
        let mut changes =
            Vec::from_iter(commas.iter().map(|it| Change::new(between(it), "; print ")));
        if is_list && self.eat(b')') {
            let space = if self.touches_previous(open) { " " } else { "" };
            changes.extend([
                Change::new(self.span(open), space),
                Change::new(self.span(self.at - 1), ""),
            ]);
        }
        if let Some(&comma) = commas.first() {
            let mistake = Mistake::new(self.span(comma), lang.print_takes_one());
            self.report(mistake.help(lang.print_separately()).mend(Trust::Likely, changes));
        }
        self.end_statement().map(|()| Phrase::Statement)
    }

    /// A sign, a value or some words where a statement should start.
    fn no_statement(&mut self) -> Option<Phrase> {
        let (at, lang, is_inside) = (self.at, self.lang, self.bodies.is_inside());
        let is_declared = self.kind(at) == b'i' && self.declared(at).is_some();
        let is_call = self.kind(at) == b'i' && self.kind(at + 1) == b'(';
        let is_before_phrase =
            self.is_word(at + 1) && !self.is(at + 2, ";,)") || self.is(at + 1, "}\0");
        if self.is(at, ";o.:]?") || self.is(at, ",)") && is_before_phrase {
            self.extra(Trust::Certain);
        } else if is_declared && !is_call && self.is(at + 1, "ils:") && !self.starts_line(at + 1) {
            self.use_name();
            match self.kind(self.at) {
                b':' => self.instead_of("="),
                _ => _ = self.missing("=", Trust::Likely),
            }
            self.expression()?;
            return self.end_statement().map(|()| Phrase::Statement);
        } else if is_inside
            && (is_declared || is_call || self.is(at, "ls") && self.is(at + 1, ";+-*/"))
        {
            return self.bare_value(is_call);
        } else {
            let end = self.end_of_stray_text()?;
            if !is_inside && self.kind(end) == b'{' && self.kind_before(end) != b';' {
                let mistake =
                    Mistake::foreign(self.spans(at..end), lang.not_a_header(self.quoted(at..end)));
                self.report(mistake.help(lang.what_a_header_is()).replace(Trust::StandIn, "main"));
                self.at = end;
                return Some(Phrase::Other);
            }
            let message = self.quoted(at..end);
            let message =
                if is_inside { lang.not_a_statement(message) } else { lang.text_outside(message) };
            let mistake = Mistake::foreign(self.spans(at..end), message).help(lang.remove_it());
            self.report(mistake.mend(Trust::Likely, [self.erase(at..end)]));
            self.at = end;
        }
        Some(Phrase::Other)
    }

    /// A line of prose is stray as a whole. Other text is so up to where code starts.
    fn end_of_stray_text(&self) -> Option<usize> {
        let (start, is_inside) = (self.at, self.bodies.is_inside());
        let signs = if self.word(start).is_ascii() { ";{}=a(" } else { ";{}=a" };
        let ends_line = |&at: &usize| self.starts_line(at) || self.is(at, signs);
        let end = (start + 1..start + MAX_WORDS).find(ends_line).unwrap_or(start + MAX_WORDS);
        let is_prose = self.starts_line(end) && self.kind(end - 1) != b'm';
        let is_code = |&at: &usize| self.is(at, "dprtfm") || self.is_assignment(at) && !is_prose;
        match (start + 1..end).find(is_code) {
            Some(code) if !is_prose || self.word(start).is_ascii() || self.is(code + 1, "tf") => {
                Some(code)
            }
            _ if is_prose => Some(end),
            _ if is_inside && self.kind(start) != b'i' => None,
            _ if self.kind(end) == b';' => Some(end + 1),
            _ if self.kind(end) == b'}' || !is_inside => Some(end),
            _ => None,
        }
    }

    /// Such as `f(x);` or `5;`.
    fn bare_value(&mut self, is_call: bool) -> Option<Phrase> {
        let (start, lang) = (self.at, self.lang);
        // A call that ends `main` is there for what it prints.
        let may_return = !is_call || self.bodies.name().is_some();
        let is_result = may_return && self.is_last_statement() && !self.bodies.has_result();
        self.expression()?;
        let (span, shown) = (self.spans(start..self.at), self.quoted(start..self.at));
        self.end_statement()?;
        let prefix = |keyword| [Change::prefix(span.clone(), keyword)];
        let message = if is_call { lang.call_as_statement() } else { lang.not_a_statement(&shown) };
        let mistake = Mistake::new(span.clone(), message);
        let mistake = match self.kind(start) {
            _ if is_result => mistake.help(lang.return_it()).mend(Trust::Likely, prefix("return ")),
            b'i' => mistake.help(lang.use_or_remove_value()).mend(Trust::StandIn, prefix("print ")),
            _ => mistake.help(lang.remove_it()).mend(Trust::Likely, [self.erase(start..self.at)]),
        };
        self.report(mistake);
        Some(if is_result { Phrase::Return } else { Phrase::Other })
    }
}
