//! What a file seems to be.

messages! {
    is_no_program(file, kind) {
        en: "`{file}` seems to be {kind}, not a program in this language",
        ru: "`{file}` — похоже, {kind}, а не программа на этом языке",
    }
    is_for_command(file, kind, command) {
        en: "`{file}` seems to be {kind}, not a program; use `langc {command}`",
        ru: "`{file}` — похоже, {kind}, а не программа; используйте `langc {command}`",
    }
    in_another_language(file, words) {
        en: "`{file}` seems to be in another language, with words such as {words}",
        ru: "`{file}` написан, похоже, на другом языке, со словами вроде {words}",
    }
    in_language_beside(file, folder) {
        en: "`{file}` seems to be in the language that lies beside it; add `--definition {folder}`",
        ru: "`{file}` написан, похоже, на языке, файлы которого лежат рядом; добавьте `--definition {folder}`",
    }
    may_be_no_program(file) {
        en: "`{file}` may be a program in another language, or no program at all",
        ru: "`{file}` — возможно, программа на другом языке или вовсе не программа",
    }
    name_language_or_insist() {
        en: "name its language with `--definition DIR`; if it is meant to be in this one, add `--as-program`",
        ru: "укажите его язык в `--definition КАТАЛОГ`; если это всё же программа на этом языке, добавьте `--as-program`",
    }
    is_not_what_the_option_says(file) {
        en: "`{file}` is not mended: it looks too little like the kind of file that its option names",
        ru: "`{file}` не исправлен: он слишком мало похож на файл того вида, для которого предназначен этот параметр",
    }
    kind_text() { en: "plain text", ru: "обычный текст" }
    kind_cpp() { en: "C++ with no table of a translator", ru: "код на C++ без таблиц транслятора" }
    kind_xml() { en: "XML or HTML", ru: "XML или HTML" }
    kind_lexemes() { en: "a language's lexemes", ru: "описание лексем" }
    kind_semantics() { en: "a language's semantics", ru: "описание семантики" }
    kind_grammar() { en: "a grammar", ru: "грамматика" }
    kind_cpp_grammar() { en: "a grammar in C++", ru: "грамматика на C++" }
    kind_automaton() { en: "a finite automaton", ru: "конечный автомат" }
    kind_cpp_automata() { en: "finite automata in C++", ru: "конечные автоматы на C++" }
    kind_pushdown() { en: "a pushdown automaton", ru: "магазинный автомат" }
    kind_log() { en: "a parser's log", ru: "протокол синтаксического анализатора" }
}
