//! Faults in the C++ tables of a student's translator.

mod machines;
mod slips;

use std::collections::HashSet;

use langc_automata::cpp::{self, CppError, CppFault, CppWarning, Part, Place};
use langc_automata::{FstFile, Limit, Nfa, NotInFst};
use langc_parser::grammar::CppTable;

#[cfg(feature = "cli")]
pub(crate) use machines::FoundMachine;
pub(crate) use machines::machines;

use super::closest;
use crate::diagnostic::{Code, Diagnostic};
use crate::source::Source;
use crate::source::text::shorten;
use crate::wording::{Lang, say};

const EXTENSIONS: [&str; 6] = ["h", "hpp", "cpp", "cc", "cxx", "inl"];
const MAX_WARNINGS: usize = 100;
const MAX_NAMES: usize = 100;

/// Whether a text that cannot be read in any other way seems to be C++.
pub(crate) fn looks_like_cpp(source: &Source) -> bool {
    let text = source.text();
    has_cpp_name(source.name())
        || ["#include <", "#include \"", "#pragma once"].iter().any(|sign| text.contains(sign))
        || ["Chain", "NODE"].iter().any(|name| cpp::has_call(text, name))
}

pub(crate) fn has_cpp_name(name: &str) -> bool {
    let name = name.to_lowercase();
    name.rsplit_once('.').is_some_and(|(_, extension)| EXTENSIONS.contains(&extension))
}

pub(crate) fn has_grammar(code: &str) -> bool {
    (cpp::has_call(code, "Rule") || code.contains("Greibach")) && cpp::has_call(code, "NS")
}

pub(crate) fn has_automata(code: &str) -> bool {
    cpp::has_call(code, "NODE") && cpp::has_call(code, "RELATION")
}

/// Reads a grammar table, and gives its warnings too.
pub(crate) fn grammar(
    source: &Source,
    lang: Lang,
) -> Result<(CppTable, Vec<Diagnostic>), Diagnostic> {
    let reporter = Reporter { source, lang, is_grammar: true };
    reporter.read_grammar().map_err(|error| reporter.error(error))
}

/// The table of a file that need not have one, if it can be read, and its faults.
pub(crate) fn find_grammar(
    source: &Source,
    lang: Lang,
) -> Option<(Option<CppTable>, Vec<Diagnostic>)> {
    let reporter = Reporter { source, lang, is_grammar: true };
    if !["Rule", "Greibach"].iter().any(|word| source.text().contains(word)) {
        return None;
    }
    match reporter.read_grammar() {
        Ok((table, warnings)) => Some((Some(table), warnings)),
        Err(error) if error.fault == CppFault::NoTable => None,
        Err(error) => Some((None, vec![reporter.error(error)])),
    }
}

/// The chains with such a terminal are dead, which does not stop a program.
pub(crate) fn unknown_terminals(
    source: &Source,
    table: &CppTable,
    lexemes: &[String],
    lang: Lang,
) -> Vec<Diagnostic> {
    let (reporter, grammar) = (Reporter { source, lang, is_grammar: true }, &table.grammar);
    let known: HashSet<&str> = lexemes.iter().map(String::as_str).collect();
    let names = grammar.terminals().map(|terminal| grammar.name(terminal));
    let has_own_warning = |place: &Place| table.warnings.iter().any(|it| it.place == *place);
    let places = names.zip(&table.terminal_places);
    let unknown = places.filter(|&(name, place)| !known.contains(name) && !has_own_warning(place));
    let warn = |(name, place)| {
        let warning = reporter.at(Code::DoubtfulGrammar, lang.terminal_without_lexeme(name), place);
        warning.help(say!(lang;
            en: "no program can use a chain that has it; give your own lexemes with `--lexemes`",
            ru: "цепочки с ним не подойдут ни одной программе; свои лексемы можно задать в `--lexemes`",
        ))
    };
    unknown.take(MAX_WARNINGS).map(warn).collect()
}

/// Reads the automaton of this name, or else the file's only one, and gives its warnings too.
pub(crate) fn machine(
    source: &Source,
    name: Option<&str>,
    limit: Limit,
    lang: Lang,
) -> Result<(Nfa, Vec<Diagnostic>), Diagnostic> {
    let reporter = Reporter { source, lang, is_grammar: false };
    let file = FstFile::read(&reporter.texts()).map_err(|error| reporter.error(error))?;
    let chosen = match (name, file.machines()) {
        (None, [only]) => Some(only),
        (_, all) => all.iter().find(|machine| machine.names.iter().any(|it| Some(&**it) == name)),
    };
    let chosen = chosen.ok_or_else(|| reporter.choose(&file, name))?;
    reporter.read_machine(&file, chosen, limit)
}

/// The faults of a file's grammar and of all its automata.
pub(crate) fn faults_of_tables(source: &Source, lang: Lang) -> Vec<Diagnostic> {
    let mut faults = find_grammar(source, lang).map_or(Vec::new(), |(_, faults)| faults);
    let of_machines = match machines(source, lang) {
        Ok(all) => all.into_iter().flat_map(|machine| machine.faults).collect(),
        Err(error) => vec![error],
    };
    // Each kind has its own limit, so that warnings cannot crowd out an error.
    let of_kind = |is_error| {
        let of_kind = without_repeats(&of_machines).filter(move |it| it.is_error() == is_error);
        of_kind.take(MAX_WARNINGS).cloned()
    };
    faults.extend(of_kind(true).chain(of_kind(false)));
    faults
}

/// A slip in a macro is met at each of its uses, and given once.
pub(crate) fn without_repeats<'a>(
    faults: impl IntoIterator<Item = &'a Diagnostic>,
) -> impl Iterator<Item = &'a Diagnostic> {
    let mut seen = HashSet::new();
    faults.into_iter().filter(move |one| seen.insert((one.file(), one.span(), one.message())))
}

/// What a machine loses when it is written as an `FST`.
pub(crate) fn loss(loss: NotInFst, lang: Lang) -> Diagnostic {
    let (message, note) = match loss {
        NotInFst::EmptyWord => (
            say!(lang;
                en: "the machine accepts the empty word, and the written automaton does not",
                ru: "исходный автомат допускает пустую цепочку, а записанный — нет",
            ),
            say!(lang;
                en: "in an `FST` the first node starts, and only the last one accepts",
                ru: "в `FST` первая вершина — начальная, а заключительная — только последняя",
            ),
        ),
        NotInFst::Character(it) => (
            say!(lang, example = it;
                en: "the moves on characters outside Windows-1251, such as `{example}`, are left out",
                ru: "переходы по символам не из Windows-1251, например по `{example}`, не записаны",
            ),
            say!(lang;
                en: "an `FST` reads one `char` at a time",
                ru: "`FST` читает по одному `char`",
            ),
        ),
    };
    Diagnostic::new(Code::DoubtfulAutomaton, message).note(note)
}

#[derive(Clone, Copy)]
struct Reporter<'a> {
    source: &'a Source,
    lang: Lang,
    is_grammar: bool,
}

impl<'a> Reporter<'a> {
    fn texts(self) -> Vec<&'a str> {
        [self.source].into_iter().chain(&self.source.headers).map(Source::text).collect()
    }

    fn read_grammar(self) -> Result<(CppTable, Vec<Diagnostic>), CppError> {
        let table = CppTable::read(&self.texts())?;
        let warnings = self.warnings(table.warnings.clone());
        Ok((table, warnings))
    }

    fn file(self, place: &Place) -> &'a Source {
        place.file.checked_sub(1).map_or(self.source, |header| &self.source.headers[header])
    }

    fn at(self, code: Code, message: String, place: &Place) -> Diagnostic {
        Diagnostic::new(code, message).at(self.file(place), place.span.clone(), "")
    }

    fn error(self, CppError { fault, place, late_bracket }: CppError) -> Diagnostic {
        let Reporter { source, lang, is_grammar } = self;
        let code = if is_grammar { Code::BadGrammar } else { Code::BadAutomaton };
        let found = shorten(&self.file(&place).text()[place.span.clone()]);
        let error = |message| self.at(code, message, &place);
        match fault {
            CppFault::NoTable => {
                let (message, help) = if is_grammar {
                    (
                        say!(lang, file = source.name();
                            en: "`{file}` is C++, but has no grammar table",
                            ru: "`{file}` — файл на C++, но таблицы грамматики в нём нет",
                        ),
                        say!(lang;
                            en: "give the file that has `Greibach name(NS('S'), TS('$'), 1, Rule(…))`",
                            ru: "укажите файл, в котором записано `Greibach имя(NS('S'), TS('$'), 1, Rule(…))`",
                        ),
                    )
                } else {
                    (
                        say!(lang, file = source.name();
                            en: "`{file}` is C++, but has no automaton",
                            ru: "`{file}` — файл на C++, но автоматов в нём нет",
                        ),
                        say!(lang;
                            en: "give the file that has `FST name(word, 2, NODE(…), NODE())`, or a macro with such nodes",
                            ru: "укажите файл, в котором записано `FST имя(слово, 2, NODE(…), NODE())` или макрос с такими вершинами",
                        ),
                    )
                };
                let item = if is_grammar { "TS" } else { "RELATION" };
                let has_table = |it: &&Source| it.text().contains(&format!("{item}('"));
                let header = source.headers.iter().find(has_table);
                let help = header.map_or(help, |header| {
                    say!(lang, file = header.name();
                        en: "it seems to be in `{file}`; give that file",
                        ru: "похоже, нужный файл — `{file}`; укажите его",
                    )
                });
                Diagnostic::new(code, message).in_file(source.name()).help(help)
            }
            CppFault::Expected(part) => {
                let what = match part {
                    Part::Rule => "`Rule(NS('A'), 600, 1, Rule::Chain(…))`".into(),
                    Part::Chain => "`Rule::Chain(…)`".into(),
                    Part::Symbol => lang.either("`TS('a')`", "`NS('A')`"),
                    Part::Node => "`NODE(…)`".into(),
                    Part::Relation => "`RELATION('a', 1)`".into(),
                    Part::Number => say!(lang; en: "a number", ru: "число"),
                    Part::Character => say!(lang;
                        en: "one character, such as `'a'`,",
                        ru: "один символ, например `'a'`",
                    ),
                };
                error(say!(lang, what; en: "expected {what} here", ru: "здесь ожидается {what}"))
            }
            CppFault::UnknownName => error(say!(lang, name = found;
                en: "the value of `{name}` is not known",
                ru: "значение `{name}` неизвестно",
            ))
            .help(say!(lang;
                en: "its `#define` must be in this file, in one that it includes, or in a header in the same folder",
                ru: "его `#define` должен быть в этом файле, во включаемом файле или в заголовочном файле из того же каталога",
            )),
            CppFault::BuiltByFunction(part) => {
                let what = match part {
                    Part::Rule => say!(lang; en: "rule", ru: "это правило"),
                    Part::Chain => say!(lang; en: "chain", ru: "эту цепочку"),
                    Part::Node => say!(lang; en: "node", ru: "эту вершину"),
                    Part::Relation => say!(lang; en: "move", ru: "этот переход"),
                    _ => say!(lang; en: "symbol", ru: "этот символ"),
                };
                error(say!(lang, name = found, what;
                    en: "the function `{name}` builds this {what}, so langc cannot read it",
                    ru: "{what} строит функция `{name}`, поэтому langc не может прочитать таблицу",
                ))
                .help(say!(lang;
                    en: "langc runs no code: write out here what the function returns",
                    ru: "langc не выполняет код: запишите здесь то, что возвращает функция",
                ))
            }
            CppFault::ClosedEarly => error(say!(lang;
                en: "this `)` comes too early, and leaves the rest of its list outside",
                ru: "эта скобка `)` стоит слишком рано, и конец списка остался снаружи",
            ))
            .help(say!(lang;
                en: "move the bracket to the end of the list",
                ru: "перенесите скобку в конец списка",
            )),
            CppFault::ClosedLate => {
                let error = error(say!(lang;
                    en: "a `)` is missing here, so the next item stands inside this one",
                    ru: "здесь не хватает скобки `)`, и следующий элемент оказался внутри этого",
                ))
                .help(say!(lang;
                    en: "close the bracket before this comma",
                    ru: "закройте скобку перед этой запятой",
                ));
                match late_bracket.filter(|late| late.file == place.file) {
                    Some(late) => error.at(self.file(&late), late.span, say!(lang;
                        en: "this `)` closes it, too late",
                        ru: "его закрывает лишь эта скобка",
                    )),
                    None => error,
                }
            }
            CppFault::NoComma if found == ")" => error(say!(lang;
                en: "this `)` has no bracket to close",
                ru: "этой скобке `)` нечего закрывать",
            )),
            CppFault::NoComma => error(say!(lang, found;
                en: "expected `,` or `)` before `{found}`",
                ru: "перед `{found}` ожидается `,` или `)`",
            )),
            CppFault::Unclosed => error(lang.pattern_unclosed(found)),
            CppFault::NoStart if is_grammar => error(say!(lang;
                en: "the start symbol has no rule, or the counts leave it no chain",
                ru: "у начального символа нет правила или счётчики не оставляют ему ни одной цепочки",
            )),
            CppFault::NoStart => error(say!(lang;
                en: "this count leaves the automaton no node",
                ru: "с таким счётчиком у автомата нет ни одной вершины",
            )),
            CppFault::TooLarge => {
                let message = say!(lang;
                    en: "the file is too large once its macros are expanded",
                    ru: "после подстановки макросов файл слишком велик",
                );
                self.at(Code::InputTooLarge, message, &place)
            }
        }
    }

    fn choose(self, file: &FstFile, wanted: Option<&str>) -> Diagnostic {
        let lang = self.lang;
        let path = self.source.name();
        let all = file.machines();
        let names: Vec<&str> = all.iter().map(|machine| &*machine.names[0]).collect();
        let mut list = names.iter().take(MAX_NAMES).map(|name| shorten(name)).collect::<Vec<_>>();
        list.extend((names.len() > MAX_NAMES).then(|| "…".into()));
        let message = match wanted {
            Some(wanted) => say!(lang,
                file = path, name = shorten(wanted), names = list.join(", ");
                en: "`{file}` has no automaton `{name}`, only these: {names}",
                ru: "в `{file}` нет автомата `{name}`, есть только такие: {names}",
            ),
            None => say!(lang, file = path, names = list.join(", ");
                en: "`{file}` has several automata: {names}",
                ru: "в `{file}` несколько автоматов: {names}",
            ),
        };
        let meant = wanted.and_then(|wanted| closest(wanted, names.iter().copied()));
        let help = say!(lang, file = path, name = shorten(meant.unwrap_or(names[0]));
            en: "name one after a colon: `{file}:{name}`; `langc translator {file}` checks them all",
            ru: "укажите имя через двоеточие: `{file}:{name}`; все сразу проверит `langc translator {file}`",
        );
        Diagnostic::new(Code::BadAutomaton, message).in_file(path).help(help)
    }

    fn warnings(self, mut warnings: Vec<CppWarning>) -> Vec<Diagnostic> {
        // A slip in a macro is met at each of its uses.
        warnings.sort_by_key(|warning| (warning.place.file, warning.place.span.start));
        warnings.dedup();
        warnings.into_iter().take(MAX_WARNINGS).map(|warning| self.warning(warning)).collect()
    }
}
