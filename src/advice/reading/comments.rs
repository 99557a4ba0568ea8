//! The comments of other languages. Each is put in this language's form, or removed if it has none.

use langc_lexer::Role;

use super::legality::{Legality, near};
use crate::diagnostic::Change;
use crate::messages::closest;
use crate::messages::dialect::{Dialect, Lexeme};
use crate::messages::ideas::Idea;
use crate::messages::mistake::{Mistake, Trust};
use crate::source::Span;
use crate::wording::say;

/// What opens a comment, and what closes it. One with no closer ends with its line.
type Form = (&'static str, &'static str);

const FORMS: [Form; 6] =
    [("//", ""), ("#", ""), ("-- ", ""), ("/*", "*/"), ("(*", "*)"), ("{", "}")];
const DIRECTIVES: [&str; 3] = ["#include", "#pragma", "#define"];

pub(super) struct Comments<'a> {
    text: &'a str,
    dialect: &'a Dialect<'a>,
    /// Those that the language's lexer skips.
    own: Vec<Form>,
    /// It has some, though perhaps of a form that is not listed.
    has_any: bool,
    /// No `/*` after this is closed.
    last_closer: usize,
}

impl<'a> Comments<'a> {
    pub fn new(text: &'a str, dialect: &'a Dialect) -> Self {
        let is_skipped = |(opener, closer): &Form| {
            dialect.language.scanner.scan(&format!("{opener} a, b {closer}\n")).is_empty()
        };
        let own = FORMS.into_iter().filter(is_skipped).collect();
        let last_closer = text.rfind("*/").unwrap_or(0);
        Comments { text, dialect, own, has_any: dialect.has_comments(), last_closer }
    }

    /// The comment that starts here, if one does. `last` is the lexeme before it, and its end.
    pub fn at(
        &self,
        start: usize,
        last: Option<(&Lexeme, usize)>,
        legality: &mut Legality,
    ) -> Option<Mistake> {
        let form = FORMS.into_iter().find(|(opener, _)| self.text[start..].starts_with(opener))?;
        let place = Place {
            starts_line: last.is_none_or(|(_, end)| self.text[end..start].contains(['\n', '\r'])),
            is_in_statement: last.is_some_and(|(it, _)| !it.ends_statement && it.depth == 0),
            follows_operand: last.is_some_and(|(it, _)| it.role.ends_operand()),
            follows_name: last.is_some_and(|(it, _)| it.role == Role::Name),
        };
        let span = start..start + self.length(form, start, &place)?;
        // `--` and `{` are common in code, so there the words have to show that it is none.
        let telling = if matches!(form.0, "-- " | "{") { &self.text[span.clone()] } else { form.0 };
        if legality.allows(telling) && !self.own.contains(&form) {
            return None;
        }
        Some(self.explain(form, span, &place))
    }

    fn length(&self, (opener, closer): Form, start: usize, place: &Place) -> Option<usize> {
        let rest = &self.text[start..];
        let line = || rest.find(['\n', '\r']).unwrap_or(rest.len());
        let inside = || Some(near(rest)[opener.len()..].lines().next()?.split_once(closer)?.0);
        let is_between = !place.is_in_statement;
        match opener {
            "/*" if start + 2 <= self.last_closer => Some(rest[2..].find(closer)? + 4),
            "(*" if is_between || place.starts_line => Some(inside()?.len() + 4),
            "{" if is_between => inside().filter(|it| self.is_prose(it)).map(|it| it.len() + 2),
            "-- " if is_between => Some(line()),
            "(*" | "{" | "-- " => None,
            _ if is_between || place.starts_line => Some(line()),
            // In `9 // 2;` and `x = #y` the statement goes on.
            "#" if rest[1..].starts_with(char::is_alphanumeric) => None,
            "#" if self.text[..start].ends_with(char::is_alphanumeric) => None,
            "//" | "#" if is_rest_of_statement(near(rest)) => None,
            _ => Some(line()),
        }
    }

    fn is_prose(&self, text: &str) -> bool {
        let is_keyword = |word| closest(word, self.dialect.keywords()).is_some();
        text.split_whitespace().nth(1).is_some()
            && !text.contains([';', '=', '(', '\'', '"', '{'])
            && !text.split_whitespace().any(is_keyword)
    }

    fn explain(&self, form: Form, span: Span, place: &Place) -> Mistake {
        let lang = self.dialect.language.lang;
        let erased = |message, trust| {
            let change = Change::erase(self.text, span.clone());
            Mistake::foreign(span.clone(), message).mend(trust, [change])
        };
        let comment = &self.text[span.clone()];
        if let Some(directive) = DIRECTIVES.into_iter().find(|it| comment.starts_with(it)) {
            let trust = Trust::certain_if(directive != "#define" && !comment.contains([';', '{']));
            let help = self.dialect.instead_of(Idea::Import);
            return erased(lang.not_in_language(directive), trust).help(help);
        }
        if self.own.contains(&form) {
            let message = say!(lang; en: "this comment is not closed", ru: "комментарий не закрыт");
            return erased(message, Trust::StandIn).help(lang.add(format!("`{}`", form.1)));
        }
        let may_be_code = self.may_be_code(form, span.clone(), place);
        let trust = Trust::certain_if(!may_be_code);
        if self.has_any {
            let message = say!(lang, opener = form.0.trim();
                en: "a comment cannot start with `{opener}` in this language",
                ru: "в этом языке комментарий не может начинаться с `{opener}`",
            );
            let converted = self.converted(form, span.clone());
            let help = match converted.as_ref().map(|it| &it.0).or(self.own.first()) {
                Some((opener, closer)) => lang.write_instead(format!("{opener} … {closer}").trim()),
                None => say!(lang;
                    en: "write it as a `%skip` line of the lexemes file allows",
                    ru: "запишите его так, как позволяет строка `%skip` в файле лексем",
                ),
            };
            let mistake = erased(message, Trust::StandIn).help(help);
            return match converted {
                Some((_, text)) => mistake.replace(trust, text),
                None => mistake,
            };
        }
        let message = say!(lang;
            en: "this language has no comments",
            ru: "в этом языке нет комментариев",
        );
        if form.0 == "//" && may_be_code && place.follows_operand {
            return erased(message, trust).help(say!(lang;
                en: "if this is a comment, remove it; if it is a division, write `/`",
                ru: "если это комментарий, удалите его; если деление, напишите `/`",
            ));
        }
        erased(message, trust).help(say!(lang; en: "remove the comment", ru: "удалите комментарий"))
    }

    /// The same comment in the first of the language's forms that can hold it.
    fn converted(&self, (opener, closer): Form, span: Span) -> Option<(Form, String)> {
        let inside = &self.text[span.start + opener.trim_end().len()..span.end];
        let inside = inside.strip_suffix(closer).unwrap_or(inside);
        let after = self.text[span.end..].trim_start_matches([' ', '\t']);
        let ends_line = after.is_empty() || after.starts_with(['\n', '\r']);
        let can_hold = |&(_, closer): &Form| match closer {
            "" => ends_line && !inside.contains(['\n', '\r']),
            _ => !inside.contains(closer),
        };
        let own = self.own.iter().copied().find(can_hold)?;
        Some((own, [own.0, inside, own.1].concat()))
    }

    /// Whether what reads as a comment may have been meant to do something.
    fn may_be_code(&self, (opener, closer): Form, span: Span, place: &Place) -> bool {
        let comment = &self.text[span.clone()];
        let inside = &comment[opener.len()..];
        let block_start = self.dialect.own(Idea::BlockStart).unwrap_or("{");
        let ends_header = self.text[span.end..].trim_start().starts_with(block_start);
        // In `f // (integer x)` the rest of the header is in it.
        let holds_header = inside.contains('(') && place.follows_name
            || inside.matches(')').count() > inside.matches('(').count();
        let is_in_statement = place.is_in_statement && (!ends_header || holds_header);
        // In `x = 1; // y = 2; };` the rest of the program is on the same line.
        let block_end = self.dialect.own(Idea::BlockEnd).unwrap_or("}");
        let swallows_code = !place.starts_line && inside.contains(block_end)
            || is_in_statement && inside.contains(';');
        match opener {
            "/*" => !inside.ends_with(closer) || inside.contains(opener),
            // In `n // k` it may be Python's division.
            "//" => swallows_code || is_in_statement && (place.follows_operand || ends_header),
            // As in `#if`, or a `#` that has slipped in before a statement.
            "#" if inside.starts_with(|it: char| it.is_ascii_graphic() && it != '#') => true,
            "#" => swallows_code || is_in_statement && !place.starts_line,
            "{" | "-- " => inside.contains(|it: char| it.is_ascii_alphanumeric()),
            _ => false,
        }
    }
}

/// What stands before a comment.
struct Place {
    starts_line: bool,
    is_in_statement: bool,
    follows_operand: bool,
    follows_name: bool,
}

/// Code ends in `;` or is a number, and prose has words side by side.
fn is_rest_of_statement(text: &str) -> bool {
    let end = text.find(|it: char| !it.is_ascii() || ";\r\n".contains(it)).unwrap_or(text.len());
    let (code, after) = text.split_at(end);
    let is_number = code.trim_start_matches('/').trim().parse::<u32>().is_ok();
    let is_ended = after.starts_with(';') || is_number && !after.starts_with(char::is_alphabetic);
    let mut operands = code.split(['+', '-', '*', '/', ',', '(', ')', '#', '=']);
    is_ended && operands.all(|operand| !operand.trim().contains(' '))
}
