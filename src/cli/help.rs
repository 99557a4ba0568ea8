//! The words of `--help` that several commands share, and those that clap writes by itself.

use crate::wording::{Lang, phrases};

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
    pub(super) fn stock_phrases(self, text: String) -> String {
        match self {
            Lang::En => text,
            Lang::Ru => PHRASES.iter().fold(text, |text, (en, ru)| text.replace(en, ru)),
        }
    }

    /// The word that stands for an argument's value. Letters such as `N` stay as they are.
    pub(super) fn value_name(self, english: &str) -> &str {
        match english {
            _ if self == Lang::En => english,
            "BY" | "HOW" => "СПОСОБ",
            "CHARS" => "СИМВОЛЫ",
            "CODE" => "КОД",
            "DIR" => "КАТАЛОГ",
            "ENCODING" => "КОДИРОВКА",
            "FILE" => "ФАЙЛ",
            "TIME" => "ВРЕМЯ",
            "FORM" => "ФОРМА",
            "FORMAT" => "ФОРМАТ",
            "LANG" => "ЯЗЫК",
            "LOG" => "ПРОТОКОЛ",
            "METHOD" => "МЕТОД",
            "OTHER" => "ДРУГАЯ",
            "PAPER" => "БУМАГА",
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

phrases! {
    pub(super) heading_machine() { en: "Machine options", ru: "Параметры автомата" }
    pub(super) formats_of_answer() {
        en: "Formats: text (the default), json",
        ru: "Форматы: text (по умолчанию), json",
    }
    pub(super) about_running_words() {
        en: "Say of each word whether the machine accepts it; exit 1 if any is rejected",
        ru: "Проверить, допускает ли автомат каждую из цепочек; если нет, код возврата 1",
    }
    pub(super) arg_words() {
        en: "\"\", ε or λ is the empty word; put -- before words that start with -",
        ru: "Пустая цепочка — это \"\", ε или λ; перед цепочками, которые начинаются с минуса, поставьте --",
    }
    pub(super) give_a_whole_number() {
        en: "give a whole number, from 0 up",
        ru: "укажите целое неотрицательное число",
    }
}
