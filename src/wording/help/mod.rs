//! What `--help` says, and what is said of arguments that cannot be parsed.

mod grammars;
mod machines;
mod programs;
mod usage;

use super::Lang;

/// What the parser of arguments writes by itself. Of two that start alike, the longer comes first.
const PHRASES: [(&str, &str); 16] = [
    ("Usage:", "Вызов:"),
    ("Commands:", "Команды:"),
    ("Arguments:", "Аргументы:"),
    ("Options:", "Параметры:"),
    ("[OPTIONS]", "[ПАРАМЕТРЫ]"),
    ("<COMMAND>", "<КОМАНДА>"),
    ("[COMMAND]", "[КОМАНДА]"),
    ("[default: ", "[по умолчанию: "),
    ("[possible values: ", "[значения: "),
    ("Possible values:", "Значения:"),
    ("Print help (see more with '--help')", "Показать справку (подробнее: --help)"),
    ("Print help (see a summary with '-h')", "Показать справку (кратко: -h)"),
    ("Print help for the subcommand(s)", "Команда, по которой нужна справка"),
    ("Print help", "Показать справку"),
    ("Print version", "Показать версию"),
    (
        "Print this message or the help of the given subcommand(s)",
        "Показать эту справку или справку по команде",
    ),
];

impl Lang {
    /// Translates these phrases in a help or in a line of usage.
    pub(crate) fn stock_phrases(self, text: String) -> String {
        match self {
            Lang::En => text,
            Lang::Ru => PHRASES.iter().fold(text, |text, (en, ru)| text.replace(en, ru)),
        }
    }

    /// The word that stands for an argument's value. Letters such as `N` stay as they are.
    pub(crate) fn value_name(self, english: &str) -> &str {
        match english {
            _ if self == Lang::En => english,
            "BY" | "HOW" => "СПОСОБ",
            "CHARS" => "СИМВОЛЫ",
            "CODE" => "КОД",
            "DIR" => "КАТАЛОГ",
            "ENCODING" => "КОДИРОВКА",
            "FILE" => "ФАЙЛ",
            "FORM" => "ФОРМА",
            "FORMAT" => "ФОРМАТ",
            "LANG" => "ЯЗЫК",
            "LOG" => "ПРОТОКОЛ",
            "METHOD" => "МЕТОД",
            "OTHER" => "ДРУГАЯ",
            "SHELL" => "ОБОЛОЧКА",
            "STYLE" => "ВИД",
            "TABLE" => "ТАБЛИЦА",
            "TEXT" => "ТЕКСТ",
            "WHEN" => "КОГДА",
            "WORD" => "ЦЕПОЧКА",
            letter => letter,
        }
    }
}

messages! {
    about_langc() {
        en: "A compiler front end that shows its automata at every step",
        ru: "Учебный транслятор, который показывает каждый шаг своих автоматов",
    }
    usage_of_langc() {
        en: "langc [OPTIONS] <FILE>...\n       langc [OPTIONS] <COMMAND>",
        ru: "langc [ПАРАМЕТРЫ] <ФАЙЛ>...\n       langc [ПАРАМЕТРЫ] <КОМАНДА>",
    }
    about_completions() {
        en: "Print a script that makes a shell complete langc's commands",
        ru: "Вывести сценарий автодополнения команд langc для командной оболочки",
    }
    arg_shell() { en: "The shell", ru: "Командная оболочка" }
    arg_bare_files() {
        en: "Programs to check, as `langc check` does",
        ru: "Программы, которые нужно проверить, как в `langc check`",
    }
    heading_example() { en: "Example:", ru: "Пример:" }
    heading_examples() { en: "Examples:", ru: "Примеры:" }
    heading_common() { en: "Common options", ru: "Общие параметры" }

    arg_format() {
        en: "How to print the result; each command's help names its formats",
        ru: "Формат результата; форматы каждой команды названы в её справке",
    }
    arg_output() {
        en: "Write the result to this file in place of standard output",
        ru: "Записать результат в этот файл, а не в стандартный вывод",
    }
    arg_lexemes() {
        en: "Use these lexemes in place of the built-in lexemes.txt",
        ru: "Взять лексемы из этого файла вместо встроенного lexemes.txt",
    }
    arg_grammar() {
        en: "Use this grammar in place of the built-in grammar.txt",
        ru: "Взять грамматику из этого файла вместо встроенного grammar.txt",
    }
    arg_semantics() {
        en: "Take the meaning of programs from this file",
        ru: "Взять семантику языка из этого файла",
    }
    arg_definition() {
        en: "Take lexemes.txt, grammar.txt and semantics.txt from this folder",
        ru: "Взять lexemes.txt, grammar.txt и semantics.txt из этого каталога",
    }
    arg_encoding() {
        en: "The input's encoding, such as windows-1251, utf-8, cp866 or koi8-r [default: detected]",
        ru: "Кодировка входных файлов, например windows-1251 или cp866 [по умолчанию: определяется сама]",
    }
    arg_color() { en: "When to colour diagnostics", ru: "Когда выделять сообщения цветом" }
    arg_lang() {
        en: "The language of messages [default: the system's]",
        ru: "Язык сообщений [по умолчанию: язык системы]",
    }
}
