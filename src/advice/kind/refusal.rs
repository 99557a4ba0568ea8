//! Says what a file seems to be, where a program was expected.

use std::path::Path;

use crate::advice::FileKind;
use crate::diagnostic::{Code, Diagnostic};
use crate::source::Source;
use crate::source::text::shorten;
use crate::wording::Lang;

pub(crate) fn not_a_program(source: &Source, kind: &FileKind, lang: Lang) -> Diagnostic {
    let name = source.name();
    let file = argument(name);
    let for_command = |what, command: String| lang.is_for_command(name, what, command);
    let message = match kind {
        FileKind::Program | FileKind::Unclear => lang.may_be_no_program(name),
        FileKind::OtherLanguage(words) => {
            let words = words.iter().map(|word| format!("`{}`", shorten(word)));
            lang.in_another_language(name, Vec::from_iter(words).join(", "))
        }
        FileKind::Prose => lang.is_no_program(name, lang.kind_text()),
        FileKind::Cpp => lang.is_no_program(name, lang.kind_cpp()),
        FileKind::Xml => lang.is_no_program(name, lang.kind_xml()),
        FileKind::Lexemes => for_command(lang.kind_lexemes(), format!("check … --lexemes {file}")),
        FileKind::Semantics => {
            for_command(lang.kind_semantics(), format!("check … --semantics {file}"))
        }
        FileKind::Grammar => for_command(lang.kind_grammar(), format!("grammar {file}")),
        FileKind::CppGrammar => for_command(lang.kind_cpp_grammar(), format!("grammar {file}")),
        FileKind::Automaton => for_command(lang.kind_automaton(), format!("fa show {file}")),
        FileKind::CppAutomata => for_command(lang.kind_cpp_automata(), format!("fa show {file}")),
        FileKind::Pushdown => for_command(lang.kind_pushdown(), format!("pda show {file}")),
        FileKind::Log => for_command(lang.kind_log(), format!("trace --against {file}")),
    };
    // Only these kinds are told by weighing words, which can go wrong.
    let may_be_wrong = matches!(
        kind,
        FileKind::Unclear | FileKind::OtherLanguage(_) | FileKind::Prose | FileKind::Cpp
    );
    let help = may_be_wrong.then(|| lang.name_language_or_insist());
    Diagnostic::new(Code::WrongKind, message).in_file(name).help(help)
}

pub(crate) fn in_language_beside(source: &Source, folder: &Path, lang: Lang) -> Diagnostic {
    let message = lang.in_language_beside(source.name(), argument(&folder.to_string_lossy()));
    Diagnostic::new(Code::WrongKind, message).in_file(source.name())
}

/// A name as it is typed in a command.
fn argument(name: &str) -> String {
    match name {
        "<stdin>" => "-".into(),
        _ if name.contains(' ') => format!("\"{name}\""),
        _ => name.into(),
    }
}
