//! The errors of a tape that was typed as terminals, with no program behind it.
//!
//! Such a tape means nothing, so there is no telling whether an earlier symbol is the wrong one.
//! Only the edits at the error itself are shown.

use langc_parser::grammar::Terminal;
use langc_parser::{Edit, SyntaxError};

use crate::diagnostic::Change;
use crate::messages::Subject;
use crate::messages::mistake::{Mistake, Trust};
use crate::source::text::shorten;
use crate::wording::say;

pub(super) fn describe(subject: Subject, error: &SyntaxError) -> Mistake {
    let Subject { source, language, lexemes, lang, .. } = subject;
    let grammar = language.grammar();
    let the_end = say!(lang; en: "the end of the tape", ru: "конец ленты");
    let quoted = |terminal: &Terminal| format!("`{}`", grammar.name(*terminal));
    let at = error.position;
    let found =
        if at < lexemes.end() { format!("`{}`", subject.text(at)) } else { the_end.clone() };
    let mut choices = lang.first_few(error.expected.iter().map(quoted).collect());
    choices.extend(error.could_end.then_some(the_end));
    if choices.is_empty() {
        let message = say!(lang;
            en: "the grammar accepts no tape at all",
            ru: "грамматика не порождает ни одной цепочки",
        );
        return Mistake::new(subject.span(at), message);
    }
    let expected = lang.one_of(choices);
    let plain = Mistake::new(subject.span(at), lang.expected_found(&expected, &found));
    let Some(edit) = error.edits.iter().find(|edit| edit.removed.start == at) else { return plain };
    if edit.inserted.is_empty() {
        let label = say!(lang, expected; en: "expected {expected}", ru: "ожидается {expected}");
        let change = Change::erase(source.text(), subject.span(at));
        let mistake = Mistake::new(subject.span(at), lang.unexpected(&found)).label(label);
        return mistake.help(lang.remove(found)).mend(Trust::Likely, [change]);
    }
    let separator = grammar.notation().separator();
    let text = Vec::from_iter(edit.inserted.iter().map(|&it| grammar.name(it))).join(separator);
    let is_alike = |other: &&Edit| other.removed == edit.removed && other.inserted.len() == 1;
    let alike =
        Vec::from_iter(error.edits.iter().filter(is_alike).map(|it| quoted(&it.inserted[0])));
    let trust = if alike.len() > 1 { Trust::StandIn } else { Trust::Likely };
    let wanted = match edit.inserted.len() {
        1 => lang.one_of(lang.first_few(alike)),
        _ => format!("`{}`", shorten(&text)),
    };
    if !edit.removed.is_empty() {
        return plain.help(lang.replace(found, wanted)).replace(trust, text);
    }
    let gap = subject.gap(at);
    let text = if gap.start == 0 { text + separator } else { format!("{separator}{text}") };
    let mistake = Mistake { span: gap, ..plain }.label(lang.missing_here());
    mistake.help(lang.add(wanted)).replace(trust, text)
}
