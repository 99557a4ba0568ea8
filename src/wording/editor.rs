//! What an editor says of a lexeme, a new name or a fix.

messages! {
    lexeme_row(name, row) {
        en: "Lexeme `{name}`, row {row} of the lexeme table.",
        ru: "Лексема `{name}`, строка {row} таблицы лексем.",
    }
    identifier_row(qualified, row) {
        en: "Entry {row} of the identifier table: `{qualified}`.",
        ru: "Строка {row} таблицы идентификаторов: `{qualified}`.",
    }

    nothing_to_rename() {
        en: "Only a declared name can be renamed.",
        ru: "Переименовать можно только объявленное имя.",
    }
    library_keeps_name(name) {
        en: "`{name}` is a function of the library, and cannot be renamed.",
        ru: "`{name}` — библиотечная функция, её нельзя переименовать.",
    }
    is_no_name(name) {
        en: "`{name}` cannot be a name in this language.",
        ru: "`{name}` не может быть именем в этом языке.",
    }
    name_collides(name, line) {
        en: "The name `{name}` is already in use on line {line}.",
        ru: "Имя `{name}` уже занято в строке {line}.",
    }
    cut_name_collides(name, cut, line) {
        en: "`{name}` is cut to `{cut}`, and that name is already in use on line {line}.",
        ru: "`{name}` усекается до `{cut}`, а это имя уже занято в строке {line}.",
    }
    rename_breaks(error) {
        en: "With this name the program gets an error: {error}.",
        ru: "С этим именем в программе появится ошибка: {error}.",
    }
}

#[cfg(feature = "lsp")]
messages! {
    about_lsp() {
        en: "Serve an editor with errors, fixes, names and colours, by the Language Server Protocol",
        ru: "Запустить языковой сервер для редактора: ошибки, исправления, имена и подсветка",
    }
    fix_all() { en: "Apply all the certain fixes", ru: "Применить все бесспорные исправления" }
    language_is_faulty(file) {
        en: "this program is not checked while `{file}` has errors",
        ru: "программа не проверяется, пока в `{file}` есть ошибки",
    }
    speaks_to_editors() {
        en: "`langc lsp` talks to an editor, which starts it by itself. To check a program here, use `langc check`.",
        ru: "`langc lsp` общается с редактором, и тот запускает его сам. Проверить программу здесь можно командой `langc check`.",
    }
    protocol_is_broken(cause) {
        en: "the input is not in the Language Server Protocol: {cause}",
        ru: "ввод не соответствует протоколу LSP: {cause}",
    }
}
