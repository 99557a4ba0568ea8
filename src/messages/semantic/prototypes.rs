//! The prototype that a call lacks, and where a declaration is put.

use std::collections::{HashMap, HashSet};

use langc_lexer::{Position, Role, Signature};

use super::samples::Samples;
use crate::diagnostic::{Change, Code};
use crate::messages::Subject;
use crate::messages::mistake::{Mistake, Trust};
use crate::source::text::line_end;

/// Every call that lacks only a prototype, however many there are.
pub(crate) fn missing_prototypes(subject: Subject, doubted: &HashSet<&str>) -> Vec<Mistake> {
    let Subject { lexemes, identifiers, lang, .. } = subject;
    let name = |position| subject.conventions().cut(lexemes.text(position));
    let samples = Samples::new(subject);
    let mut models = HashMap::new();
    let mut declared = HashSet::new();
    for signature in &identifiers.signatures {
        let model = models.entry(name(signature.name)).or_insert(signature);
        *model = if model.is_definition { model } else { signature };
        declared.insert((name(signature.name), signature.body));
    }
    let is_lacking = |&&call: &&Position| {
        subject.conventions().role(lexemes, call + 1) == Role::Open
            && !doubted.contains(name(call))
            && !declared.contains(&(name(call), identifiers.body_index_at(call)))
    };
    let mistake = |&call: &Position| {
        let prototype = prototype_of(&samples, name(call), models.get(name(call)).copied())?;
        let change = at_start_of_body(subject, call, &prototype)?;
        let mistake =
            Mistake::new(lexemes.span(call), lang.undeclared_function(subject.text(call)));
        Some(Mistake { code: Code::UndeclaredFunction, ..mistake }.mend(Trust::Certain, [change]))
    };
    identifiers.undeclared.iter().filter(is_lacking).filter_map(mistake).collect()
}

/// That of the program's own definition, or else the library's, or else one from another body.
pub(super) fn prototype_of(
    samples: &Samples,
    name: &str,
    model: Option<&Signature>,
) -> Option<String> {
    let library =
        samples.library_prototype(name).filter(|_| model.is_none_or(|it| !it.is_definition));
    library.or_else(|| samples.prototype(model?))
}

/// The edit that makes a statement the first of the body round a position. A statement that is
/// shown only in part has none.
pub(super) fn at_start_of_body(
    subject: Subject,
    position: Position,
    statement: &str,
) -> Option<Change> {
    let Subject { source, lexemes, identifiers, .. } = subject;
    let header = identifiers.body_at(position).filter(|_| !statement.contains('…'))?.name;
    let opening = header.up_to(position).find(|&at| {
        subject.conventions().lexeme(lexemes, at).opens_block || lexemes.letter(at) == b'{'
    })?;
    let gap = &source.text()[lexemes.span(opening).end..lexemes.span(opening + 1).start];
    let space = match gap.rsplit_once(['\n', '\r']) {
        Some((_, indent)) if indent.trim().is_empty() => format!("{}{indent}", line_end(gap)),
        _ => " ".into(),
    };
    Some(Change::new(subject.gap(opening + 1), space + statement))
}
