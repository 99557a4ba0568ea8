//! Statements and operators of C++, Pascal and Python.

use super::litter::stray_character;
use super::words::Foreign;
use super::{HOLE, Reader};
use crate::diagnostic::Change;
use crate::messages::mistake::{Mistake, Trust};

impl Reader<'_> {
    /// Reads an operator that this language lacks, if one is next. Says whether an operand is due.
    pub(super) fn foreign_operator(&mut self) -> Option<bool> {
        let (at, lang) = (self.at, self.lang);
        let is_doubled = self.is(at, "+-*/")
            && self.kind(at + 1) == self.kind(at)
            && self.touches_previous(at + 1);
        let end = at + 1 + usize::from(is_doubled);
        let is_word = self.kind(at) == b'i' && !self.starts_line(at);
        if !is_doubled && !is_word && !self.is(at, "o?") {
            return None;
        }
        let span = self.spans(at..end);
        let (sign, has_operand) =
            (&self.text[span.clone()], self.starts_operand(end) || self.kind(end) == b'-');
        let mistake = Mistake::foreign(span.clone(), lang.no_such_operator(self.quoted(at..end)));
        let mistake = match sign {
            "++" | "--" if !has_operand => {
                mistake.help(lang.change_it_separately()).replace(Trust::StandIn, "")
            }
            // In `a--b`, the second minus is a sign.
            "--" | "<<" => return None,
            _ if !has_operand => return None,
            "div" => mistake.help(lang.division_is_slash()).replace(Trust::Certain, "/"),
            "//" => Mistake::foreign(span, lang.neither_comment_nor_division())
                .help(lang.division_is_slash())
                .replace(Trust::Likely, "/"),
            _ => {
                let mistake = match sign {
                    "%" | "mod" => mistake.help(lang.no_remainder()),
                    "**" | "^" | "++" => mistake.help(lang.the_four_operators()),
                    "and" | "or" | "xor" => mistake.help(lang.no_comparisons()),
                    _ if is_word => return None,
                    _ if self.kind(at) == b'o' => mistake.help(lang.no_comparisons()),
                    _ => stray_character(self.text, span, lang).help(lang.the_four_operators()),
                };
                mistake.replace(Trust::StandIn, format!("+ {HOLE} +"))
            }
        };
        self.report(mistake);
        self.at = end;
        Some(has_operand)
    }

    /// Passes a value that only another language has, if one is next.
    pub(super) fn foreign_value(&mut self) -> bool {
        let (at, lang) = (self.at, self.lang);
        let (mistake, end) = match self.word(at) {
            word @ "EXIT_SUCCESS" if self.declared(at).is_none() => {
                let mistake = Mistake::foreign(self.span(at), lang.not_in_language(word));
                (mistake.help(lang.write_instead(0)).replace(Trust::Certain, "0"), at + 1)
            }
            "f" if self.kind(at + 1) == b's' && self.touches_previous(at + 1) => {
                let mistake = Mistake::foreign(self.spans(at..at + 2), lang.no_formatted_strings());
                (mistake.help(lang.print_separately()).replace(Trust::StandIn, HOLE), at + 2)
            }
            _ => return false,
        };
        self.report(mistake);
        self.at = end;
        true
    }

    /// Square brackets, with all that is in them.
    pub(super) fn array(&mut self, stand_in: &str) -> Option<()> {
        let end = self.past_brackets(self.at)?;
        let mistake = Mistake::foreign(self.spans(self.at..end), self.lang.no_arrays());
        self.report(mistake.help(self.lang.no_arrays_help()).replace(Trust::StandIn, stand_in));
        self.at = end;
        Some(())
    }

    pub(super) fn input_call(&mut self) -> Option<()> {
        let end = self.past_brackets(self.at + 1)?;
        let (message, help) = Foreign::Input.describe(self.word(self.at), self.lang);
        let mistake = Mistake::foreign(self.spans(self.at..end), message).help(help);
        self.report(mistake.replace(Trust::StandIn, HOLE));
        self.at = end;
        Some(())
    }

    /// The head of a branch or a loop. The statements under it are read as any others.
    pub(super) fn control(&mut self, foreign: Foreign) {
        let (start, mut depth) = (self.at, 0);
        let is_last = |reader: &Self, at| {
            reader.is(at, ";:") || matches!(reader.word(at), "then" | "do" | "else" | "repeat")
        };
        loop {
            depth += i32::from(self.kind(self.at) == b'(') - i32::from(self.kind(self.at) == b')');
            self.at += 1;
            let at = self.at;
            let follows_condition = self.kind_before(at) == b')'
                && self.is_word(at)
                && !matches!(self.word(at), "and" | "or" | "then" | "do");
            let is_over = is_last(self, at - 1) && self.kind(at) != b':'
                || self.starts_line(at)
                || self.is(at, "dpr")
                || follows_condition;
            if self.is(at, "{}\0") || depth <= 0 && is_over {
                break;
            }
        }
        let erasure = Change::new(self.spans(start..self.at), " ");
        let goes_on = foreign == Foreign::Clause
            || self.word(start.wrapping_sub(1)) == "else"
            || self.kind_before(start) == b'}' && self.kind_before(self.at) == b';';
        let index = self.bodies.last_control.filter(|_| goes_on).unwrap_or_else(|| {
            let (message, help) = foreign.describe(self.word(start), self.lang);
            self.report(Mistake::foreign(self.span(start), message).help(help))
        });
        self.mistakes[index].changes.push(erasure);
        self.bodies.last_control = Some(index);
        if self.kind(self.at) == b'{' {
            self.open_block(index);
        }
    }

    /// A statement that has nothing in its place, such as `using namespace std;` or `cin >> x;`.
    pub(super) fn foreign_line(&mut self, foreign: Foreign) {
        let (start, lang) = (self.at, self.lang);
        self.at += 1;
        while !self.starts_line(self.at)
            && !self.is(self.at, "{}")
            && self.kind_before(self.at) != b';'
        {
            self.at += 1;
        }
        let (message, mut help) = foreign.describe(self.word(start), lang);
        if self.word(start).eq_ignore_ascii_case("program") {
            help = lang.remove_the_line();
        }
        // In a body, or before a keyword, `from` and `program` may be anything.
        let has_code =
            self.bodies.is_inside() || (start..self.at).any(|at| self.is(at, "dprtfml("));
        let trust =
            if foreign == Foreign::Import { Trust::certain_if(!has_code) } else { Trust::StandIn };
        let mistake = Mistake::foreign(self.span(start), message).help(help);
        self.report(mistake.mend(trust, [self.erase(start..self.at)]));
    }

    /// `cout << a << b;`, `printf("a");` and the like become a `print` for each value.
    pub(super) fn foreign_output(&mut self) -> Option<()> {
        let (start, lang, first_mistake) = (self.at, self.lang, self.mistakes.len());
        let is_stream = self.word(start + 1) == "<<";
        let is_call = self.kind(start + 1) == b'(';
        let has_format = self.word(start) == "printf" && self.word(start + 2).contains('%');
        let (mut changes, mut from) = (Vec::new(), self.span(start).start);
        self.at += 1;
        let mut is_read = !has_format;
        let mut is_first = true;
        let mut line_ends = usize::from(matches!(
            &*self.word(start).to_ascii_lowercase(),
            "println" | "puts" | "writeln" | "echo"
        ));
        let mut has_late_value = false;
        while is_read && (is_first || self.word(self.at) == "<<" || self.kind(self.at) == b',') {
            self.at += usize::from(!std::mem::take(&mut is_first) || is_stream || is_call);
            if matches!(self.word(self.at), "endl" | "std::endl" | "\"\\n\"" | "'\\n'") {
                self.at += 1;
                line_ends += 1;
                continue;
            }
            has_late_value |= is_stream && line_ends > 0;
            let keyword = if changes.is_empty() { "print " } else { "; print " };
            changes.push(Change::new(from..self.span(self.at).start, keyword));
            is_read = (self.starts_operand(self.at) || self.kind(self.at) == b'-')
                && self.expression().is_some();
            (from, self.statement_start) = (self.gap(self.at).end, None);
        }
        is_read &= !changes.is_empty() && (!is_call || self.eat(b')'));
        if !is_read {
            self.mistakes.truncate(first_mistake);
            self.at = start;
            self.foreign_line(Foreign::Output);
            return Some(());
        }
        // `print` ends its line, so several values are no longer side by side.
        let mut is_certain = changes.len() == 1 && !has_late_value;
        changes.push(Change::new(from..self.gap(self.at).end, ""));
        // Its quotes and its last `\n` come from the same language, and are no mistakes of their own.
        let mut inner = self.mistakes.split_off(first_mistake);
        inner.retain(|it| {
            let quoted =
                self.text[it.span.clone()].strip_prefix('"').filter(|_| it.trust > Trust::StandIn);
            let whole = quoted.and_then(|it| it.strip_suffix('"')).filter(|it| !it.contains('"'));
            let text = whole.map(|it| it.strip_suffix("\\n").unwrap_or(it));
            line_ends += usize::from(text != whole);
            changes.extend(text.map(|text| Change::new(it.span.clone(), format!("'{text}'"))));
            is_certain &= text.map_or(it.is_foreign, |text| !text.contains('\\'));
            text.is_none()
        });
        // `print` ends its line once, so the original must have done so too.
        let trust = Trust::certain_if(is_certain && line_ends == 1);
        self.bodies.may_print();

        let mistake = Mistake::foreign(self.span(start), lang.not_in_language(self.shown(start)));
        self.report(mistake.write(self.statement(start)).mend(trust, changes));
        self.mistakes.append(&mut inner);
        self.end_statement()
    }
}
