//! Says what a file seems to be, where a program was expected.

use std::path::Path;

use crate::advice::FileKind;
use crate::diagnostic::{Code, Diagnostic};
use crate::source::Source;
use crate::source::text::shorten;
use crate::wording::{Lang, phrases, say};

pub(crate) fn not_a_program(source: &Source, kind: &FileKind, lang: Lang) -> Diagnostic {
    let name = source.name();
    let file = argument(name);
    let for_command = |what, command: String| {
        say!(lang, file = name, kind = what, command;
            en: "`{file}` seems to be {kind}, not a program; use `langc {command}`",
            ru: "`{file}` — похоже, {kind}, а не программа; используйте `langc {command}`",
        )
    };
    let message = match kind {
        FileKind::Program | FileKind::Unclear => say!(lang, file = name;
            en: "`{file}` may be a program in another language, or no program at all",
            ru: "`{file}` — возможно, программа на другом языке или вовсе не программа",
        ),
        FileKind::OtherLanguage(words) => {
            let words = words.iter().map(|word| format!("`{}`", shorten(word)));
            say!(lang, file = name, words = Vec::from_iter(words).join(", ");
                en: "`{file}` seems to be in another language, with words such as {words}",
                ru: "`{file}` написан, похоже, на другом языке, со словами вроде {words}",
            )
        }
        FileKind::Prose => {
            lang.is_no_program(name, say!(lang; en: "plain text", ru: "обычный текст"))
        }
        FileKind::Cpp => {
            let what = say!(lang;
                en: "C++ with no table of a translator",
                ru: "код на C++ без таблиц транслятора",
            );
            lang.is_no_program(name, what)
        }
        FileKind::Xml => {
            lang.is_no_program(name, say!(lang; en: "XML or HTML", ru: "XML или HTML"))
        }
        FileKind::Lexemes => {
            let what = say!(lang; en: "a language's lexemes", ru: "описание лексем");
            for_command(what, format!("check … --lexemes {file}"))
        }
        FileKind::Semantics => {
            let what = say!(lang; en: "a language's semantics", ru: "описание семантики");
            for_command(what, format!("check … --semantics {file}"))
        }
        FileKind::Grammar => {
            for_command(say!(lang; en: "a grammar", ru: "грамматика"), format!("grammar {file}"))
        }
        FileKind::CppGrammar => {
            let what = say!(lang; en: "a grammar in C++", ru: "грамматика на C++");
            for_command(what, format!("grammar {file}"))
        }
        FileKind::Automaton => {
            let what = say!(lang; en: "a finite automaton", ru: "конечный автомат");
            for_command(what, format!("fa show {file}"))
        }
        FileKind::CppAutomata => {
            let what = say!(lang; en: "finite automata in C++", ru: "конечные автоматы на C++");
            for_command(what, format!("fa show {file}"))
        }
        FileKind::Pushdown => {
            let what = say!(lang; en: "a pushdown automaton", ru: "магазинный автомат");
            for_command(what, format!("pda show {file}"))
        }
        FileKind::Log => {
            let what = say!(lang; en: "a parser's log", ru: "протокол синтаксического анализатора");
            for_command(what, format!("trace --against {file}"))
        }
    };
    // Only these kinds are told by weighing words, which can go wrong.
    let may_be_wrong = matches!(
        kind,
        FileKind::Unclear | FileKind::OtherLanguage(_) | FileKind::Prose | FileKind::Cpp
    );
    let help = may_be_wrong.then(|| {
        say!(lang;
            en: "name its language with `--definition DIR`; if it is meant to be in this one, add `--as-program`",
            ru: "укажите язык файла в `--definition КАТАЛОГ`; если это всё же программа на этом языке, добавьте `--as-program`",
        )
    });
    Diagnostic::new(Code::WrongKind, message).in_file(name).help(help)
}

pub(crate) fn in_language_beside(source: &Source, folder: &Path, lang: Lang) -> Diagnostic {
    let message = say!(lang,
        file = source.name(), folder = argument(&folder.to_string_lossy());
        en: "`{file}` seems to be in the language that lies beside it; add `--definition {folder}`",
        ru: "`{file}` написан, похоже, на языке, файлы которого лежат рядом; добавьте `--definition {folder}`",
    );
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

phrases! {
    is_no_program(file, kind) {
        en: "`{file}` seems to be {kind}, not a program in this language",
        ru: "`{file}` — похоже, {kind}, а не программа на этом языке",
    }
}
