//! Faults and doubts in a transition table.

use langc_automata::{PatternFault, TableDoubt, TableError, TableFault, TableWarning};

use super::{pattern_error, too_large};
use crate::diagnostic::{Code, Diagnostic};
use crate::source::text::shorten;
use crate::source::{Source, Span};
use crate::wording::Lang;

pub(crate) fn table_error(source: &Source, error: TableError, lang: Lang) -> Diagnostic {
    let TableError { fault, span } = error;
    let quote = |span: &Span| shorten(&source.text()[span.clone()]);
    let text = quote(&span);
    let at_cell =
        |message| Diagnostic::new(Code::BadAutomaton, message).at(source, span.clone(), "");
    match fault {
        TableFault::Empty => {
            Diagnostic::new(Code::BadAutomaton, lang.table_is_empty(source.name()))
                .in_file(source.name())
                .help(lang.table_form())
        }
        TableFault::NoHeader => at_cell(lang.table_has_no_header()).help(lang.header_form()),
        TableFault::NoRows => at_cell(lang.table_has_no_rows()).help(lang.table_form()),
        TableFault::BadSymbol => {
            at_cell(lang.heading_is_no_symbol(text)).help(lang.heading_forms())
        }
        TableFault::Pattern(fault @ PatternFault::UnclosedClass) => {
            pattern_error(source, fault, span, lang).note(lang.space_in_heading())
        }
        TableFault::Pattern(fault) => pattern_error(source, fault, span, lang),
        TableFault::Overlap(earlier) => at_cell(lang.columns_overlap(text, quote(&earlier)))
            .at(source, earlier, "")
            .help(lang.one_column_a_character()),
        TableFault::NoName => at_cell(lang.row_has_no_name()).help(lang.row_form()),
        TableFault::DuplicateState(first) => {
            at_cell(lang.state_has_two_rows(text)).at(source, first, lang.its_first_row())
        }
        TableFault::MissingCell(heading) => at_cell(lang.row_lacks_cell(quote(&heading)))
            .at(source, heading, "")
            .help(lang.dash_for_no_move())
            .fix(source, span, " -"),
        TableFault::ExtraCell(columns) => at_cell(lang.cell_without_column(lang.columns(columns)))
            .help(lang.commas_between_states()),
        TableFault::UnknownState(similar) => {
            let error = at_cell(lang.state_has_no_row(&text));
            match similar {
                Some(row) if quote(&row).ends_with('*') => {
                    let moved = format!("*{}", source.text()[row.clone()].trim_end_matches('*'));
                    let error = error.at(source, row.clone(), "").help(lang.star_before_name());
                    if moved[1..] == text { error.certain_fix(source, row, &moved) } else { error }
                }
                Some(row) => {
                    let meant = &source.text()[row.clone()];
                    let error = error.help(lang.did_you_mean(quote(&row))).fix(source, span, meant);
                    error.at(source, row, lang.similar_row())
                }
                None if text.contains([' ', ';']) => {
                    let states =
                        source.text()[span.clone()].split([' ', ';']).filter(|it| !it.is_empty());
                    error.help(lang.commas_between_states()).fix(
                        source,
                        span,
                        &states.collect::<Vec<_>>().join(","),
                    )
                }
                None => error.help(lang.add_a_row()),
            }
        }
        TableFault::StrayComma => at_cell(lang.stray_comma()).help(lang.commas_between_states()),
        TableFault::StrayLabel => at_cell(lang.label_without_accepting(text))
            .help(lang.mark_accepting())
            .fix(source, span, "-"),
        TableFault::NoStart => at_cell(lang.no_start_state()).help(lang.mark_the_start()).fix(
            source,
            span.start..span.start,
            "->",
        ),
        TableFault::TooLarge(cause) => too_large(cause, lang).at(source, span, ""),
    }
}

pub(crate) fn table_warning(source: &Source, warning: TableWarning, lang: Lang) -> Diagnostic {
    let TableWarning { doubt, span, meant, .. } = warning;
    let text = shorten(&source.text()[span.clone()]);
    let (message, help) = match doubt {
        TableDoubt::EpsilonLetter => {
            (lang.heading_is_a_letter(&text), lang.head_with_epsilon(&text))
        }
        TableDoubt::LookAlike => (lang.foreign_letter(&text), lang.retype_symbol(&meant)),
        TableDoubt::MarkInName => (lang.mark_in_name(&text), lang.star_before_name()),
    };
    Diagnostic::new(Code::DoubtfulAutomaton, message)
        .at(source, span.clone(), "")
        .help(help)
        .fix(source, span, &meant)
}
