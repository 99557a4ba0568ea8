//! Faults and doubts in a JFLAP file.

use langc_automata::{JflapDoubt, JflapError, JflapFault, JflapWarning, PatternFault};

use super::{pattern_error, too_large};
use crate::diagnostic::{Code, Diagnostic};
use crate::source::Source;
use crate::source::text::shorten;
use crate::wording::Lang;

pub(crate) fn jflap_error(source: &Source, error: JflapError, lang: Lang) -> Diagnostic {
    let JflapError { fault, span } = error;
    let broken = |message| Diagnostic::new(Code::BadAutomaton, message);
    let diagnostic = match fault {
        // JFLAP's expressions have no escapes, so the usual advice does not hold.
        JflapFault::Pattern(fault) => {
            let message = pattern_error(source, fault, span.clone(), lang).message().to_owned();
            let code = if matches!(fault, PatternFault::TooManyStates(_)) {
                Code::TooManyStates
            } else {
                Code::BadPattern
            };
            Diagnostic::new(code, message)
                .help((fault == PatternFault::MissingOperand).then(|| lang.jflap_plus_is_union()))
        }
        JflapFault::Xml => broken(lang.xml_is_broken()).help(lang.save_from_jflap()),
        JflapFault::NotJflap => broken(lang.not_a_jflap_file()).help(lang.save_from_jflap()),
        JflapFault::OtherType(name) => other_type(&name, lang),
        JflapFault::Missing(part) => broken(lang.element_lacks(part)),
        JflapFault::DuplicateId(id) => broken(lang.duplicate_state_id(shorten(&id))),
        JflapFault::UnknownId(id) => broken(lang.unknown_state_id(shorten(&id))),
        JflapFault::NoStart => broken(lang.no_start_state()).help(lang.mark_initial_in_jflap()),
        JflapFault::TooLarge(cause) => too_large(cause, lang),
    };
    diagnostic.at(source, span, "")
}

fn other_type(name: &str, lang: Lang) -> Diagnostic {
    let help = if name == "grammar" { lang.use_langc_grammar() } else { lang.jflap_types_read() };
    let error = Diagnostic::new(Code::JflapType, lang.other_jflap_type(shorten(name))).help(help);
    match name {
        "pda" => error.note(lang.it_is_a_pushdown_automaton()).help(lang.read_with_langc_pda()),
        "turing" | "turingbb" => error.note(lang.it_is_a_turing_machine()),
        "mealy" | "moore" => error.note(lang.it_is_a_transducer()),
        _ => error,
    }
}

pub(crate) fn jflap_warning(source: &Source, warning: JflapWarning, lang: Lang) -> Diagnostic {
    let text = shorten(&warning.text);
    let (message, help) = match warning.doubt {
        JflapDoubt::Commas => (lang.label_with_commas(text), lang.use_split_commas()),
        JflapDoubt::EpsilonLetter => (lang.label_is_a_letter(text), lang.leave_the_label_empty()),
        JflapDoubt::RichClass => (lang.label_is_a_class(text), lang.jflap_knows_ranges()),
        JflapDoubt::Bar => (lang.bar_read_as_union(), lang.jflap_union_is_plus()),
        JflapDoubt::Range(first, last) => {
            (lang.label_is_no_range(text), lang.write_jflap_range(first, last))
        }
        JflapDoubt::Choice => (lang.label_is_a_sequence(text), lang.transition_for_each()),
        JflapDoubt::Letter => (lang.jflap_sign_is_a_letter(text), lang.jflap_signs()),
    };
    let span = warning.span;
    let meant = match warning.doubt {
        JflapDoubt::EpsilonLetter => Some(String::new()),
        JflapDoubt::Range(first, last) => Some(format!("[{first}-{last}]")),
        JflapDoubt::Bar if span.len() == 1 => Some("+".into()),
        _ => None,
    };
    let warning =
        Diagnostic::new(Code::JflapLabel, message).at(source, span.clone(), "").help(help);
    meant.into_iter().fold(warning, |warning, meant| warning.fix(source, span.clone(), &meant))
}
