//! Faults and doubts in a transition table.

use langc_automata::{PatternFault, TableDoubt, TableError, TableFault, TableWarning};

use super::{pattern_error, too_large};
use crate::diagnostic::{Code, Diagnostic};
use crate::source::text::shorten;
use crate::source::{Source, Span};
use crate::wording::{Lang, phrases, say};

pub(crate) fn table_error(source: &Source, error: TableError, lang: Lang) -> Diagnostic {
    let TableError { fault, span } = error;
    let quote = |span: &Span| shorten(&source.text()[span.clone()]);
    let text = quote(&span);
    let at_cell =
        |message| Diagnostic::new(Code::BadAutomaton, message).at(source, span.clone(), "");
    match fault {
        TableFault::Empty => {
            let message = say!(lang, file = source.name();
                en: "`{file}` holds no machine",
                ru: "в `{file}` нет автомата",
            );
            Diagnostic::new(Code::BadAutomaton, message)
                .in_file(source.name())
                .help(lang.table_form())
        }
        TableFault::NoHeader => {
            let message = say!(lang; en: "the table has no header", ru: "у таблицы нет заголовка");
            at_cell(message).help(say!(lang;
                en: "list the alphabet above the rows, such as `a b`; write the symbol `#` as `\\#`",
                ru: "перечислите над строками алфавит, например `a b`; символ `#` пишется как `\\#`",
            ))
        }
        TableFault::NoRows => at_cell(say!(lang;
            en: "the table has a header, but no states",
            ru: "в таблице есть заголовок, но нет состояний",
        ))
        .help(lang.table_form()),
        TableFault::BadSymbol => at_cell(say!(lang, heading = text;
            en: "`{heading}` is not one symbol",
            ru: "`{heading}` — не один символ",
        ))
        .help(say!(lang;
            en: "a column is headed by a character, an escape such as `\\n`, a class such as `[a-z]`, or `ε`",
            ru: "заголовок столбца — это символ, запись вроде `\\n`, класс вроде `[a-z]` или `ε`",
        )),
        TableFault::Pattern(fault @ PatternFault::UnclosedClass) => {
            pattern_error(source, fault, span, lang).note(say!(lang;
                en: "a space ends a heading; write `\\x20` for the space itself",
                ru: "пробел завершает заголовок столбца; сам пробел пишется как `\\x20`",
            ))
        }
        TableFault::Pattern(fault) => pattern_error(source, fault, span, lang),
        TableFault::Overlap(earlier) => {
            at_cell(say!(lang, later = text, earlier = quote(&earlier);
                en: "the column `{later}` overlaps the column `{earlier}`",
                ru: "столбец `{later}` пересекается со столбцом `{earlier}`",
            ))
            .at(source, earlier, "")
            .help(say!(lang;
                en: "give each character just one column",
                ru: "каждый символ должен входить только в один столбец",
            ))
        }
        TableFault::NoName => at_cell(say!(lang;
            en: "this row names no state",
            ru: "в этой строке нет имени состояния",
        ))
        .help(say!(lang;
            en: "a row is its marks, a name, and a cell for each column: `->* q0 q1 -`",
            ru: "строка состоит из пометок, имени и ячейки для каждого столбца: `->* q0 q1 -`",
        )),
        TableFault::DuplicateState(first) => at_cell(say!(lang, state = text;
            en: "the state `{state}` has two rows",
            ru: "у состояния `{state}` две строки",
        ))
        .at(source, first, say!(lang; en: "its first row", ru: "его первая строка")),
        TableFault::MissingCell(heading) => at_cell(say!(lang, heading = quote(&heading);
            en: "this row has no cell for `{heading}`",
            ru: "в этой строке нет ячейки для `{heading}`",
        ))
        .at(source, heading, "")
        .help(say!(lang;
            en: "write `-` where there is no move",
            ru: "там, где перехода нет, пишите `-`",
        ))
        .fix(source, span, " -"),
        TableFault::ExtraCell(columns) => at_cell(say!(lang, columns = lang.columns(columns);
            en: "this cell has no column: the header has {columns}",
            ru: "для этой ячейки нет столбца: в заголовке {columns}",
        ))
        .help(lang.commas_between_states()),
        TableFault::UnknownState(similar) => {
            let error = at_cell(say!(lang, state = text;
                en: "there is no state `{state}`",
                ru: "нет состояния `{state}`",
            ));
            match similar {
                Some(row) if quote(&row).ends_with('*') => {
                    let moved = format!("*{}", source.text()[row.clone()].trim_end_matches('*'));
                    let error = error.at(source, row.clone(), "").help(lang.star_before_name());
                    if moved[1..] == text { error.certain_fix(source, row, &moved) } else { error }
                }
                Some(row) => {
                    let meant = &source.text()[row.clone()];
                    let error = error.help(lang.did_you_mean(quote(&row))).fix(source, span, meant);
                    let label = say!(lang;
                        en: "this name differs slightly: in case, in order, or by a Cyrillic letter",
                        ru: "это имя немного другое: регистр, порядок или русская буква вместо латинской",
                    );
                    error.at(source, row, label)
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
                None => error.help(say!(lang;
                    en: "give every state a row, even one that has no moves",
                    ru: "строка нужна каждому состоянию, даже если из него нет переходов",
                )),
            }
        }
        TableFault::StrayComma => at_cell(say!(lang;
            en: "a state is missing from this list",
            ru: "в этом списке пропущено состояние",
        ))
        .help(lang.commas_between_states()),
        TableFault::StrayLabel => at_cell(say!(lang, label = text;
            en: "this state has the label `{label}`, but does not accept",
            ru: "у состояния есть метка `{label}`, но оно не заключительное",
        ))
        .help(say!(lang;
            en: "put `*` before its name, or `-` in place of the label",
            ru: "поставьте `*` перед его именем или `-` вместо метки",
        ))
        .fix(source, span, "-"),
        TableFault::NoStart => at_cell(lang.no_start_state())
            .help(say!(lang;
                en: "put `->` before a state's name",
                ru: "поставьте `->` перед именем состояния",
            ))
            .fix(source, span.start..span.start, "->"),
        TableFault::TooLarge(cause) => too_large(cause, lang).at(source, span, ""),
    }
}

pub(crate) fn table_warning(source: &Source, warning: TableWarning, lang: Lang) -> Diagnostic {
    let TableWarning { doubt, span, meant, .. } = warning;
    let text = shorten(&source.text()[span.clone()]);
    let (message, help) = match doubt {
        TableDoubt::EpsilonLetter => (
            say!(lang, heading = text;
                en: "`{heading}` is read as a letter, not as the empty word",
                ru: "`{heading}` читается как буква, а не как пустая цепочка",
            ),
            say!(lang, heading = text;
                en: "head the column with `ε` or `eps`, or with `[{heading}]` if the letter is meant",
                ru: "озаглавьте столбец `ε` или `eps`; если нужна именно буква, пишите `[{heading}]`",
            ),
        ),
        TableDoubt::LookAlike => (lang.foreign_letter(&text), lang.retype_symbol(&meant)),
        TableDoubt::MarkInName => (
            say!(lang, name = text;
                en: "all of `{name}` is read as the state's name, so the state does not accept",
                ru: "`{name}` целиком читается как имя, поэтому состояние не заключительное",
            ),
            lang.star_before_name(),
        ),
    };
    Diagnostic::new(Code::DoubtfulAutomaton, message)
        .at(source, span.clone(), "")
        .help(help)
        .fix(source, span, &meant)
}

phrases! {
    table_form() {
        en: "a table is a line of symbols, such as `a b`, and a row for each state: `-> q0 q1 -`",
        ru: "таблица — это строка символов, например `a b`, и строки состояний: `-> q0 q1 -`",
    }
    commas_between_states() {
        en: "several states in one cell have a comma between them: `q1,q2`",
        ru: "несколько состояний в одной ячейке пишутся через запятую: `q1,q2`",
    }
    star_before_name() {
        en: "the `*` of an accepting state goes before its name",
        ru: "знак `*` у заключительного состояния ставится перед именем",
    }
}
