//! What the textbook's parsers meet: conflicts, circles and limits.

use std::fmt::Display;

use langc_parser::methods::{Outgrown, Stop};
use langc_parser::{ParseError, Position};

use super::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::wording::{Lang, phrases, say};

const MAX_CONFLICTS: usize = 10;

/// A cell with several moves that a run has come to, in words.
pub(crate) struct Conflict {
    pub position: Position,
    pub cell: String,
    pub rivals: Vec<String>,
    pub chosen: String,
}

/// Why a run has ended, and where.
pub(crate) type Ending = (Stop, Position);

/// A warning for each conflict, and an error if the run has ended where the tape has no `fault`.
pub(crate) fn of_run(
    subject: Subject,
    fault: Option<ParseError>,
    method: impl Display,
    conflicts: impl Iterator<Item = Conflict>,
    (stop, position): Ending,
) -> Vec<Diagnostic> {
    let lang = subject.lang;
    let warning = |Conflict { position, cell, rivals, chosen }| {
        let rivals = lang.one_of(rivals.iter().map(|rival| format!("`{rival}`")));
        let message = say!(lang, method, cell;
            en: "the {method} table has a conflict {cell}",
            ru: "в таблице {method} конфликт {cell}",
        );
        let label = say!(lang, chosen;
            en: "the parser chose `{chosen}`",
            ru: "анализатор выбрал `{chosen}`",
        );
        Diagnostic::new(Code::TableConflict, message)
            .at(subject.source, subject.span(position), label)
            .note(say!(lang, rivals;
                en: "the cell allows {rivals}",
                ru: "в ячейке записано: {rivals}",
            ))
    };
    let mut found: Vec<Diagnostic> = conflicts.take(MAX_CONFLICTS).map(warning).collect();
    let is_early = match fault {
        Some(ParseError::Rejected { position: wrong }) => position < wrong,
        _ => true,
    };
    let message = match stop {
        Stop::NoMove if is_early => say!(lang, method;
            en: "the {method} parser has no move here",
            ru: "у анализатора {method} здесь нет перехода",
        ),
        Stop::Circle => say!(lang, method;
            en: "the {method} parser would repeat its moves here for ever",
            ru: "анализатор {method} здесь зацикливается",
        ),
        Stop::EmptyRules(most) => say!(lang, method, most;
            en: "the {method} parser was stopped here after more than {most} empty rules",
            ru: "анализатор {method} остановлен: здесь применено больше {most} пустых правил",
        ),
        Stop::Accepted | Stop::NoMove => return found,
    };
    let mut error = subject.error(Code::ParserStuck, message, position);
    if fault.is_none() {
        error = error.note(say!(lang;
            en: "the grammar derives this tape, as `trace` without `--method` shows",
            ru: "входная цепочка выводится в грамматике, что покажет `trace` без `--method`",
        ));
    }
    found.push(error.help(say!(lang;
        en: "`langc grammar --table` shows the table, its conflicts, and what precedence has settled",
        ru: "таблицу, её конфликты и действие приоритетов покажет `langc grammar --table`",
    )));
    found
}

pub(crate) fn outgrown(cause: Outgrown, method: impl Display, lang: Lang) -> Diagnostic {
    let limit = match cause {
        Outgrown::States(most) => lang.states(most),
        Outgrown::Work(most) | Outgrown::Lexemes(most) => lang.steps(most),
    };
    let message = say!(lang, method;
        en: "this grammar's {method} table is too large to build",
        ru: "таблица {method} этой грамматики слишком велика",
    );
    Diagnostic::new(Code::GrammarTooLarge, message).note(lang.the_limit_is(limit))
}

pub(crate) fn triangle_too_large(cause: Outgrown, lang: Lang) -> Diagnostic {
    let limit = match cause {
        Outgrown::Lexemes(most) => lang.lexemes(most),
        Outgrown::Work(most) | Outgrown::States(most) => lang.steps(most),
    };
    let message = say!(lang;
        en: "this tape's CYK triangle is too large",
        ru: "треугольник CYK для этой цепочки слишком велик",
    );
    Diagnostic::new(Code::ParseLimit, message).note(lang.the_limit_is(limit)).help(say!(lang;
        en: "take a shorter tape, or another method",
        ru: "сократите входную цепочку или выберите другой метод",
    ))
}

phrases! {
    the_limit_is(limit) { en: "the limit is {limit}", ru: "предел — {limit}" }
}
