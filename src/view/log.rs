//! The verdict on the log of a student's parser.

use langc_parser::grammar::{Cause, Grammar, LabLog};
use serde::Serialize;

use crate::diagnostic::Diagnostic;
use crate::messages::log::{due_row, no_trace, summary, wrong_move};
use crate::source::Source;
use crate::wording::{Lang, say};

/// It is that of the first trace that is not right, or else of the first trace.
#[derive(Serialize)]
pub(crate) struct Verdict {
    pub agrees: bool,
    /// The line that differs, or that is not understood.
    pub line: Option<usize>,
    due: Option<String>,
    accepted: Option<bool>,
    pub moves: usize,
    pub tape: String,
    /// How many the log has.
    pub traces: usize,
    #[serde(skip)]
    pub shows_whole_tape: bool,
    #[serde(skip)]
    pub error: Option<Diagnostic>,
    #[serde(skip)]
    pub summary: String,
}

impl Verdict {
    /// `tape` is what the first trace should read. Without it, a trace reads the tape that it shows.
    pub fn new(
        log: &Source,
        grammar: &Grammar,
        tape: Option<Vec<&str>>,
        lang: Lang,
    ) -> Result<Verdict, Diagnostic> {
        let text = LabLog::without_walls(log.text(), grammar);
        let traces = LabLog::read_all(&text, grammar);
        let first = traces.first().ok_or_else(|| no_trace(log, lang))?.compare(tape);
        let mut later = traces[1..].iter().map(|trace| trace.compare(None));
        let mut verdict = match first.outcome {
            Ok(_) => later.find(|verdict| verdict.outcome.is_err()).unwrap_or(first),
            Err(_) => first,
        };
        let is_doubtful =
            verdict.outcome.is_err() && LabLog::is_padded_with_lexeme(log.text(), grammar);
        if is_doubtful && let Err(deviation) = &mut verdict.outcome {
            deviation.cause = Cause::NotUnderstood;
        }
        let deviation = verdict.outcome.as_ref().err();
        let mut error = deviation.map(|it| wrong_move(log, it, grammar, &verdict.tape, lang));
        if is_doubtful {
            error = error.map(|error| error.help(say!(lang;
                en: "its columns are padded with a character that is also a lexeme; print them with `setfill(' ')`",
                ru: "столбцы заполнены символом, который служит и лексемой; выводите их с `setfill(' ')`",
            )));
        }
        let line = error.as_ref().and_then(Diagnostic::line);
        let mut summary = summary(&verdict, line, lang);
        if traces.len() > 1 && error.is_none() {
            summary += &say!(lang, count = traces.len();
                en: "; that is the first of its {count} traces, and all are right",
                ru: "; это первая трассировка из {count}, верны все",
            );
        }
        Ok(Verdict {
            agrees: deviation.is_none(),
            line,
            due: deviation.map(|it| due_row(it, grammar)),
            accepted: verdict.outcome.as_ref().ok().copied(),
            moves: verdict.moves,
            tape: verdict.tape.join(grammar.notation().separator()),
            traces: traces.len(),
            shows_whole_tape: verdict.shows_whole_tape,
            error,
            summary,
        })
    }
}
