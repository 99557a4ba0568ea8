//! What every command may say: about files, about its arguments, and around a diagnostic.

counts! {
    errors { en: ["error", "errors"], ru: ["ошибка", "ошибки", "ошибок"] }
    warnings {
        en: ["warning", "warnings"],
        ru: ["предупреждение", "предупреждения", "предупреждений"],
    }
    lexemes { en: ["lexeme", "lexemes"], ru: ["лексема", "лексемы", "лексем"] }
}

messages! {
    error() { en: "error", ru: "ошибка" }
    warning() { en: "warning", ru: "предупреждение" }
    help_line(text) { en: "help: {text}", ru: "совет: {text}" }
    note_line(text) { en: "note: {text}", ru: "примечание: {text}" }
    either(first, second) { en: "{first} or {second}", ru: "{first} или {second}" }
    did_you_mean(text) { en: "did you mean `{text}`?", ru: "возможно, имелось в виду `{text}`?" }

    cannot_read(file, cause) {
        en: "cannot read `{file}`: {cause}",
        ru: "не удаётся прочитать `{file}`: {cause}",
    }
    cannot_write(file, cause) {
        en: "cannot write `{file}`: {cause}",
        ru: "не удаётся записать `{file}`: {cause}",
    }
    no_such_file() { en: "no such file or directory", ru: "нет такого файла или каталога" }
    is_a_directory() { en: "it is a directory", ru: "это каталог" }
    permission_denied() { en: "permission denied", ru: "нет доступа" }
    disk_full() { en: "the disk is full", ru: "на диске нет места" }
    output_is_read() { en: "the command reads this file", ru: "команда читает этот файл" }
    output_is_program() { en: "it holds a program", ru: "в этом файле хранится программа" }
    choose_another_output() {
        en: "give the result a name of its own after `-o`",
        ru: "укажите после `-o` отдельный файл для результата",
    }
    result_too_large(limit) {
        en: "the result is larger than the limit of {limit} MiB for `-o`",
        ru: "результат превышает предел в {limit} МиБ для `-o`",
    }
    close_the_file() {
        en: "if the file is open in Excel or Word, close it",
        ru: "если файл открыт в Excel или Word, закройте его",
    }
    name_the_format(format) {
        en: "a file's name does not choose its format; you may want `--format {format}`",
        ru: "имя файла не задаёт формат; возможно, нужно добавить `--format {format}`",
    }
    input_too_large(file, limit) {
        en: "`{file}` is larger than the limit of {limit} MiB",
        ru: "размер `{file}` превышает предел в {limit} МиБ",
    }
    binary_file(file) {
        en: "`{file}` is a binary file, not text",
        ru: "`{file}` — двоичный файл, а не текст",
    }
    utf32(file) {
        en: "`{file}` is in UTF-32, which langc does not read",
        ru: "`{file}` записан в UTF-32, а эту кодировку langc не читает",
    }
    save_as_text() {
        en: "save it as plain text, in UTF-8 or Windows-1251",
        ru: "сохраните его как обычный текст в UTF-8 или Windows-1251",
    }
    not_in_encoding(file, encoding) {
        en: "`{file}` has bytes that are not valid {encoding}",
        ru: "в `{file}` есть байты, недопустимые в кодировке {encoding}",
    }
    encoding_is_guessed(file, encoding) {
        en: "`{file}` is read as {encoding}, which is a guess",
        ru: "`{file}` прочитан в кодировке {encoding}, но это лишь догадка",
    }
    confirm_the_encoding(encoding) {
        en: "if that is right, add `--encoding {encoding}`; if not, name the real encoding there",
        ru: "если это верно, добавьте `--encoding {encoding}`; если нет, укажите там настоящую кодировку",
    }
    name_the_encoding() {
        en: "save the file again as UTF-8, or name its real encoding with `--encoding`",
        ru: "сохраните файл заново в UTF-8 или укажите его настоящую кодировку в `--encoding`",
    }

    unsupported_format(format) {
        en: "this command has no format `{format}`",
        ru: "у этой команды нет формата `{format}`",
    }
    choose_from(choices) { en: "choose {choices}", ru: "выберите {choices}" }
}
