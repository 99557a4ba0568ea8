//! Faults in the C++ tables of a student's translator.

use std::collections::HashSet;

use langc_automata::cpp::{self, CppError, CppFault, CppWarning, Part, Place, Slip};
use langc_automata::{FstFile, Limit, Nfa, NotInFst};
use langc_parser::grammar::CppTable;

use super::automata::too_large;
use super::closest;
use crate::diagnostic::{Change, Code, Diagnostic, Fix};
use crate::source::Source;
use crate::source::text::shorten;
use crate::wording::Lang;

const EXTENSIONS: [&str; 6] = ["h", "hpp", "cpp", "cc", "cxx", "inl"];
const MAX_WARNINGS: usize = 100;
const MAX_NAMES: usize = 100;

/// Whether a text that cannot be read in any other way seems to be C++.
pub(crate) fn looks_like_cpp(source: &Source) -> bool {
    let (name, text) = (source.name().to_lowercase(), source.text());
    name.rsplit_once('.').is_some_and(|(_, extension)| EXTENSIONS.contains(&extension))
        || ["#include <", "#include \"", "#pragma once"].iter().any(|sign| text.contains(sign))
        || ["Chain", "NODE"].iter().any(|name| cpp::has_call(text, name))
}

pub(crate) fn has_grammar(code: &str) -> bool {
    cpp::has_call(code, "Rule") && cpp::has_call(code, "NS")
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
    let mut table = CppTable::read(&reporter.texts()).map_err(|error| reporter.error(error))?;
    let warnings = reporter.warnings(std::mem::take(&mut table.warnings));
    Ok((table, warnings))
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
    // `TS` on a nonterminal has a warning of its own.
    let unknown = names
        .zip(&table.terminal_places)
        .filter(|(name, _)| !known.contains(name) && grammar.nonterminal(name).is_none());
    let warn = |(name, place)| {
        let warning = reporter.at(Code::DoubtfulGrammar, lang.terminal_without_lexeme(name), place);
        warning.help(lang.chains_with_it_are_dead())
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
    let mut warnings = Vec::new();
    let nfa = file.machine(chosen, limit, &mut warnings).map_err(|error| reporter.error(error))?;
    Ok((nfa.map_err(|cause| too_large(cause, lang))?, reporter.warnings(warnings)))
}

/// The faults of a file's grammar and of all its automata.
pub(crate) fn faults_of_tables(source: &Source, lang: Lang) -> Vec<Diagnostic> {
    let mut faults = Vec::new();
    if has_grammar(source.text()) {
        faults = grammar(source, lang).map_or_else(|error| vec![error], |(_, warnings)| warnings);
    }
    if has_automata(source.text()) {
        faults.extend(faults_of_machines(source, lang));
    }
    faults
}

fn faults_of_machines(source: &Source, lang: Lang) -> Vec<Diagnostic> {
    let reporter = Reporter { source, lang, is_grammar: false };
    let file = match FstFile::read(&reporter.texts()) {
        Ok(file) => file,
        Err(error) => return vec![reporter.error(error)],
    };
    let (mut errors, mut warnings) = (Vec::new(), Vec::new());
    for machine in file.machines() {
        errors.extend(file.machine(machine, Limit::DEFAULT, &mut warnings).err());
    }
    let errors = errors.into_iter().take(MAX_WARNINGS).map(|error| reporter.error(error));
    errors.chain(reporter.warnings(warnings)).collect()
}

/// What a machine loses when it is written as an `FST`.
pub(crate) fn loss(loss: NotInFst, lang: Lang) -> Diagnostic {
    let (message, note) = match loss {
        NotInFst::EmptyWord => (lang.fst_loses_empty_word(), lang.fst_has_one_end()),
        NotInFst::Character(it) => (lang.fst_loses_characters(it), lang.fst_reads_bytes()),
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

    fn file(self, place: &Place) -> &'a Source {
        place.file.checked_sub(1).map_or(self.source, |header| &self.source.headers[header])
    }

    fn at(self, code: Code, message: String, place: &Place) -> Diagnostic {
        Diagnostic::new(code, message).at(self.file(place), place.span.clone(), "")
    }

    fn error(self, CppError { fault, place }: CppError) -> Diagnostic {
        let Reporter { source, lang, is_grammar } = self;
        let code = if is_grammar { Code::BadGrammar } else { Code::BadAutomaton };
        let found = shorten(&self.file(&place).text()[place.span.clone()]);
        let error = |message| self.at(code, message, &place);
        match fault {
            CppFault::NoTable => {
                let (message, help) = match is_grammar {
                    true => (lang.no_grammar_table(source.name()), lang.where_grammar_table_is()),
                    false => (lang.no_fst(source.name()), lang.where_fst_is()),
                };
                let item = if is_grammar { "TS" } else { "RELATION" };
                let has_table = |it: &&Source| it.text().contains(&format!("{item}('"));
                let header = source.headers.iter().find(has_table);
                let help = header.map_or(help, |header| lang.table_is_in_header(header.name()));
                Diagnostic::new(code, message).in_file(source.name()).help(help)
            }
            CppFault::Expected(part) => error(lang.cpp_expected(match part {
                Part::Rule => "`Rule(NS('A'), 600, 1, Rule::Chain(…))`".into(),
                Part::Chain => "`Rule::Chain(…)`".into(),
                Part::Symbol => lang.either("`TS('a')`", "`NS('A')`"),
                Part::Node => "`NODE(…)`".into(),
                Part::Relation => "`RELATION('a', 1)`".into(),
                Part::Number => lang.cpp_a_count(),
                Part::Character => lang.cpp_a_character(),
            })),
            CppFault::UnknownName => {
                error(lang.cpp_unknown_name(found)).help(lang.put_header_beside())
            }
            CppFault::NoComma => error(lang.cpp_no_comma(found)),
            CppFault::Unclosed => error(lang.cpp_unclosed(found)),
            CppFault::NoStart if is_grammar => error(lang.start_without_chains()),
            CppFault::NoStart => error(lang.fst_without_nodes()),
            CppFault::TooLarge => self.at(Code::InputTooLarge, lang.cpp_too_large(), &place),
        }
    }

    fn choose(self, file: &FstFile, wanted: Option<&str>) -> Diagnostic {
        let (lang, path, all) = (self.lang, self.source.name(), file.machines());
        let names: Vec<&str> = all.iter().map(|machine| &*machine.names[0]).collect();
        let mut list = names.iter().take(MAX_NAMES).map(|name| shorten(name)).collect::<Vec<_>>();
        list.extend((names.len() > MAX_NAMES).then(|| "…".into()));
        let message = match wanted {
            Some(wanted) => lang.no_fst_named(path, shorten(wanted), list.join(", ")),
            None => lang.several_fsts(path, list.join(", ")),
        };
        let meant = wanted.and_then(|wanted| closest(wanted, names.iter().copied()));
        let help = lang.name_the_fst(path, shorten(meant.unwrap_or(names[0])));
        Diagnostic::new(Code::BadAutomaton, message).in_file(path).help(help)
    }

    fn warnings(self, mut warnings: Vec<CppWarning>) -> Vec<Diagnostic> {
        // A slip in a macro is met at each of its uses.
        warnings.sort_by_key(|warning| (warning.place.file, warning.place.span.start));
        warnings.dedup();
        warnings.into_iter().take(MAX_WARNINGS).map(|warning| self.warning(warning)).collect()
    }

    fn warning(self, CppWarning { slip, place, fix }: CppWarning) -> Diagnostic {
        let (lang, source) = (self.lang, self.file(&place));
        let code = if self.is_grammar { Code::DoubtfulGrammar } else { Code::DoubtfulAutomaton };
        let warning = |message| self.at(code, message, &place);
        let beside = |warning: Diagnostic, other: &Place, label| match other.file == place.file {
            true => warning.at(source, other.span.clone(), label),
            false => warning,
        };
        let warning = match &slip {
            &Slip::WrongCount { of, said, listed, .. } => {
                self.wrong_count(of, said, listed, &place)
            }
            Slip::Repeated(part, first) => {
                let warning = match part {
                    Part::Rule => warning(lang.repeated_rule()).help(lang.join_the_rules()),
                    Part::Chain => warning(lang.repeated_chain()).help(lang.remove_and_recount()),
                    _ => warning(lang.repeated_relation()).help(lang.remove_and_recount()),
                };
                beside(warning, first, lang.first_written_here())
            }
            Slip::InPlaceOf(missing, twin) => {
                let warning = warning(lang.relation_in_place_of(missing));
                beside(warning.help(lang.did_you_mean(missing)), twin, lang.the_same_move())
            }
            Slip::NoSuchState(nodes) => {
                warning(lang.move_to_no_state()).help(lang.states_of_fst(nodes - 1))
            }
            Slip::TerminalWithRule(it) => {
                warning(lang.terminal_with_rule(it)).help(lang.write_as_nonterminal())
            }
            Slip::NonterminalWithoutRule(it) => {
                warning(lang.table_lacks_rule(it)).help(lang.add_rule_or_write_as_terminal())
            }
            Slip::StartsWithNonterminal => warning(lang.chain_starts_with_nonterminal())
                .help(lang.convert_table(self.source.name())),
            Slip::EmptyChain => {
                warning(lang.chain_is_empty()).help(lang.convert_table(self.source.name()))
            }
            Slip::SecondTable => warning(lang.second_table()),
        };
        let fix: Vec<Change> = fix.into_iter().map(Change::from).collect();
        let Some(Change { span, text: new, .. }) = fix.first() else { return warning };
        let Slip::WrongCount { is_certain, .. } = slip else {
            return warning.with_fix(Fix::new(source, fix));
        };
        let warning = if new.is_empty() { warning.help(lang.remove_spare_node()) } else { warning };
        // A comment or a directive may stand between the nodes.
        let drops_more = source.text()[span.clone()].contains(['/', '#']);
        warning.with_fix(Fix::new(source, fix).certain_if(is_certain && !drops_more))
    }

    fn wrong_count(self, of: Part, said: i64, listed: usize, place: &Place) -> Diagnostic {
        let lang = self.lang;
        let items = match of {
            Part::Rule => lang.table_has(lang.listed_rules(listed)),
            Part::Chain => lang.rule_has(lang.listed_chains(listed)),
            Part::Node => lang.fst_has(lang.listed_nodes(listed)),
            Part::Relation => lang.node_has(lang.listed_relations(listed)),
            _ => lang.chain_has(lang.listed_symbols(listed)),
        };
        let effect = match said < listed as i64 {
            true => lang.count_cuts_the_list(said.max(0)),
            false => lang.count_reads_past_the_list(),
        };
        let warning = self.at(Code::WrongCount, lang.wrong_count(said, items), place);
        warning.note(effect).help(lang.write_the_count(listed))
    }
}
