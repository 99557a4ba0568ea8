//! Faults in patterns and automata.

mod jflap;
mod pattern;
pub(crate) mod pushdown;
mod table;

use langc_automata::pushdown::Pda;
use langc_automata::{Commas, Jflap, Limit, Nfa, TooLarge};

use crate::wording::say;
use jflap::{jflap_error, jflap_warning};
pub(crate) use pattern::{exercise_warning, narrow_wildcard, pattern_error, pattern_warning};
use table::{table_error, table_warning};

use crate::diagnostic::{Code, Diagnostic};
use crate::source::Source;
use crate::wording::Lang;

/// Reads a transition table, a list of moves or a JFLAP file, and gives its warnings too.
pub(crate) fn read(
    source: &Source,
    commas: Commas,
    limit: Limit,
    lang: Lang,
) -> Result<(Jflap, Vec<Diagnostic>), Vec<Diagnostic>> {
    if is_xml(source.text()) {
        let (found, warnings) = Jflap::read(source.text(), commas, limit)
            .map_err(|error| vec![jflap_error(source, error, lang)])?;
        let warnings = warnings.into_iter().map(|it| jflap_warning(source, it, lang));
        return Ok((found, warnings.collect()));
    }
    let (nfa, warnings) = match Nfa::read_table(source.text(), limit) {
        Ok(read) => read,
        Err(_) if Pda::read(source.text()).is_ok() => {
            let message = say!(lang, file = source.name();
                en: "`{file}` is a pushdown automaton, not a finite one",
                ru: "`{file}` — магазинный автомат, а не конечный",
            );
            let help =
                say!(lang; en: "read it with `langc pda`", ru: "его читает команда `langc pda`");
            return Err(vec![
                Diagnostic::new(Code::BadAutomaton, message).in_file(source.name()).help(help),
            ]);
        }
        Err(_) if Nfa::seems_to_have_moves(source.text()) => {
            let (nfa, warnings) = pushdown::read_finite(source, limit, lang)?;
            return Ok((Jflap::Machine(nfa), warnings));
        }
        Err(errors) => {
            return Err(errors.into_iter().map(|error| table_error(source, error, lang)).collect());
        }
    };
    let warnings = warnings.into_iter().map(|it| table_warning(source, it, lang));
    Ok((Jflap::Machine(nfa), warnings.collect()))
}

/// The text decides, since a pipe has no name. A table's header may begin with the symbol `<`,
/// but a space follows it there.
pub(crate) fn is_xml(text: &str) -> bool {
    let opens_tag =
        |rest: &str| rest.starts_with(|next: char| next.is_alphabetic() || "?!".contains(next));
    text.trim_start().strip_prefix('<').is_some_and(opens_tag)
}

/// A construction has passed `--max-states`.
pub(crate) fn too_large(cause: TooLarge, lang: Lang) -> Diagnostic {
    let message = match cause {
        TooLarge::States(most) => say!(lang, most;
            en: "the automaton would have more than {most} states",
            ru: "число состояний автомата превысило бы {most}",
        ),
        TooLarge::Moves(most) => say!(lang, most;
            en: "the automaton's table would have more than {most} entries",
            ru: "число записей в таблице автомата превысило бы {most}",
        ),
        TooLarge::Work => say!(lang;
            en: "the sets of states in this construction are too large to work through",
            ru: "множества состояний в этом построении слишком велики",
        ),
    };
    Diagnostic::new(Code::TooManyStates, message).help(lang.raise_max_states())
}
