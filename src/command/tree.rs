//! `langc tree`.

use std::io::Write;
use std::path::{Path, PathBuf};

use langc_parser::grammar::LabSearch;

use super::input::Input;
use super::lab::{Lab, search_cut};
use super::session::{Outcome, Session, Status};
use super::trace::Trace;
use crate::compiler::{Analysis, Language};
use crate::diagnostic::{Code, Diagnostic};
use crate::phases;
use crate::view::format::Format::{self, Brackets, Dot, Json, Svg, Text};
use crate::view::log::Verdict;
use crate::view::sheet::{self, Paper, Sheets};
use crate::view::{tree, tree_svg};
use crate::wording::say;

/// A picture of more nodes is too large to read, and for some viewers to open.
const MAX_DRAWN_NODES: usize = 5_000;

/// Prints the parse tree.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Tree {
    /// The program.
    pub input: Input,
    pub(crate) against: Option<Against>,
    /// The paper to draw it on, and the number of the sheet, from 1.
    pub(crate) sheet: Option<(Paper, usize)>,
}

/// The tree is the one that the lab's search finds, for the tape of this log.
#[derive(Clone, Debug)]
pub(crate) struct Against {
    pub(crate) log: PathBuf,
    /// Whether `input` is what the log's parser read. If not, only the log shows that.
    pub(crate) has_input: bool,
}

impl Tree {
    /// The tree of this program.
    pub fn new(input: Input) -> Tree {
        Tree { input, against: None, sheet: None }
    }

    pub(super) fn run(self, session: &mut Session) -> Outcome {
        let format = match self.sheet {
            Some(_) => sheet_format(session)?,
            None => session.format(&[Text, Json, Brackets, Dot, Svg])?,
        };
        let language = session.language()?;
        if let Some(against) = &self.against {
            return self.of_log(session, &language, format, against);
        }
        self.input.analyse(session, &language, phases::tree, |session, analysis| {
            self.show(session, format, analysis, analysis.tree())?;
            Ok(Status::of(analysis.is_ok()))
        })
    }

    fn of_log(
        &self,
        session: &mut Session,
        language: &Language,
        format: Format,
        against: &Against,
    ) -> Outcome {
        let (lab, log) = (Lab::new(language)?, session.read_log(&against.log)?);
        let show = |session: &mut Session, analysis: &Analysis, verdict: &Verdict| {
            let tree = if against.has_input || verdict.agrees || verdict.shows_whole_tape {
                search(session, &lab, analysis, verdict, &against.log)
            } else {
                session.remark(&session.lang.note_line(say!(session.lang;
                    en: "this log may not show its whole tape, so there is no tree; give the tape with `--tape`",
                    ru: "в этом протоколе может быть видна не вся лента, поэтому дерева нет; укажите ленту в `--tape`",
                )));
                None
            };
            let status = Status::of(verdict.agrees && tree.is_some());
            self.show(session, format, analysis, tree)?;
            Ok(status)
        };
        if !against.has_input {
            let verdict = session.judge_log(&log, &lab, language, None)?;
            let tape = Input::Tape(verdict.tape.clone());
            return tape
                .scan(session, language, |session, analysis| show(session, analysis, &verdict));
        }
        self.input.scan(session, language, |session, analysis| {
            if !analysis.is_ok() {
                return Ok(session.refuse(Vec::new())?);
            }
            let verdict = session.judge_log(&log, &lab, language, Some(analysis))?;
            show(session, analysis, &verdict)
        })
    }

    fn show(
        &self,
        session: &mut Session,
        format: Format,
        analysis: &Analysis,
        tree: Option<langc_parser::Tree>,
    ) -> Outcome<()> {
        if format == Json {
            return Ok(session.json(tree::json(analysis, tree))?);
        }
        let Some(tree) = tree else { return Ok(()) };
        if let Some((paper, number)) = self.sheet {
            let sheets = Sheets::new(&tree, paper);
            let sheets = sheets.ok_or_else(|| too_large_to_draw(analysis, sheet::MAX_NODES))?;
            return write_sheet(session, &sheets, number);
        }
        let (out, lexemes) = (&mut session.out, &analysis.lexemes);
        match format {
            Brackets => writeln!(out, "{}", tree::Brackets(&tree)),
            Dot => tree::write_dot(out, &tree, lexemes),
            Svg => {
                let picture = tree_svg::draw(&tree, lexemes, MAX_DRAWN_NODES);
                write!(
                    out,
                    "{}",
                    picture.ok_or_else(|| too_large_to_draw(analysis, MAX_DRAWN_NODES))?
                )
            }
            _ => tree::write_outline(out, &tree, lexemes),
        }?;
        Ok(())
    }
}

/// The tree that the lab's search finds. Where there is none, this says why.
fn search<'a>(
    session: &mut Session,
    lab: &'a Lab,
    analysis: &Analysis,
    verdict: &Verdict,
    log: &Path,
) -> Option<langc_parser::Tree<'a>> {
    let lang = session.lang;
    let tape: Vec<_> = analysis.lexeme_rows().map(|it| lab.grammar.terminal(it.name)).collect();
    let mut search = LabSearch::new(&lab.grammar, &tape);
    let max_steps = verdict.moves.max(Trace::MAX_STEPS);
    match search.finish(max_steps) {
        Some(true) => {}
        // The log's own error says why.
        Some(false) if !verdict.agrees => {
            session.remark(&lang.note_line(say!(lang;
                en: "the lab's search rejects this tape, so there is no tree",
                ru: "перебор из лабораторной работы отвергает эту ленту, поэтому дерева нет",
            )));
            return None;
        }
        Some(false) => {
            let message = say!(lang;
                en: "the lab's search rejects this log's tape, so it has no tree",
                ru: "перебор из лабораторной работы отвергает ленту этого протокола, поэтому дерева нет",
            );
            let error =
                Diagnostic::new(Code::UnexpectedLexeme, message).in_file(&log.to_string_lossy());
            session.report([error.help(say!(lang;
                en: "run your translator on a correct program, and give the log of that run",
                ru: "запустите свой транслятор на правильной программе и укажите протокол этого запуска",
            ))]);
            return None;
        }
        None => {
            session.report([search_cut(max_steps, lang)]);
            return None;
        }
    }
    if verdict.traces > 1 && verdict.agrees {
        session.remark(&lang.note_line(say!(lang, count = verdict.traces;
            en: "the log has {count} traces, and this is the tree of the first",
            ru: "трассировок в протоколе: {count}; это дерево первой из них",
        )));
    }
    let rules: Vec<_> = search.saved().map(|(_, rule)| rule).collect();
    Some(langc_parser::Tree::of_leftmost(&lab.grammar, &rules))
}

/// A sheet needs no `--format`.
fn sheet_format(session: &Session) -> Result<Format, Diagnostic> {
    session.format(&[Svg]).map_err(|_| {
        let message = say!(session.lang, format = session.options.format;
            en: "a sheet is drawn as `svg`, not as `{format}`",
            ru: "лист рисуется в формате `svg`, а не `{format}`",
        );
        Diagnostic::new(Code::BadUsage, message).help(say!(session.lang;
            en: "leave out `--format` or `--sheet`",
            ru: "уберите `--format` или `--sheet`",
        ))
    })
}

fn write_sheet(session: &mut Session, sheets: &Sheets, number: usize) -> Outcome<()> {
    let (count, lang) = (sheets.count(), session.lang);
    if number > count {
        let message = say!(lang, number, sheets = lang.sheets(count);
            en: "there is no sheet {number}: the tree takes {sheets}",
            ru: "листа {number} нет: дерево занимает {sheets}",
        );
        return Err(Diagnostic::new(Code::BadUsage, message).into());
    }
    write!(session.out, "{}", sheets.svg(number - 1))?;
    if count > 1 {
        session.remark(&lang.note_line(say!(lang, number, sheets = lang.sheets(count);
            en: "the tree takes {sheets}, and this is sheet {number}; `--page N` gives the others",
            ru: "дерево занимает {sheets}, это лист {number}; остальные выводит `--page N`",
        )));
    }
    Ok(())
}

fn too_large_to_draw(analysis: &Analysis, limit: usize) -> Diagnostic {
    let message = say!(analysis.lang(), limit;
        en: "the tree is too large for a picture: it has more than {limit} nodes",
        ru: "дерево слишком велико для рисунка: в нём больше {limit} узлов",
    );
    Diagnostic::new(Code::InputTooLarge, message).in_file(analysis.source.name()).help(
        say!(analysis.lang();
            en: "draw a smaller program, or use `--format text`, `brackets` or `json`, which have no limit",
            ru: "возьмите программу поменьше или выберите `--format text`, `brackets` или `json`: у них нет предела",
        ),
    )
}
