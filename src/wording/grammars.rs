//! Shared phrases about grammars, and the fixed words of the lab's trace.

use super::{Lang, phrases};

phrases! {
    pub(crate) language_is_empty() {
        en: "The language is empty: the start derives no tape.",
        ru: "Язык пуст: из начального символа не выводится ни одна цепочка терминалов.",
    }
    pub(crate) nonterminal_column() { en: "Nonterminal", ru: "Нетерминал" }
    pub(crate) next_lexeme_column() { en: "Next lexeme", ru: "Следующая лексема" }
    pub(crate) too_many_longer_tapes() {
        en: "Longer tapes are too many to search.",
        ru: "Более длинных цепочек слишком много для перебора.",
    }
    pub(crate) only_context_free() {
        en: "the grammar must be context-free: one nonterminal stands before each arrow",
        ru: "грамматика должна быть контекстно-свободной: перед стрелкой стоит один нетерминал",
    }
    pub(crate) add_rule_or_quote(name) {
        en: "add a rule `{name} -> …`, or write `'{name}'` for a terminal",
        ru: "добавьте правило `{name} -> …` или пишите `'{name}'`, если это терминал",
    }
    pub(crate) retype_symbol(meant) {
        en: "switch the keyboard layout and type `{meant}` again",
        ru: "переключите раскладку клавиатуры и наберите `{meant}` заново",
    }
    pub(crate) quote_a_terminal(name) {
        en: "if the terminal is meant, write `'{name}'`",
        ru: "если нужен именно терминал, пишите `'{name}'`",
    }
    pub(crate) first_written_here() { en: "first written here", ru: "впервые записано здесь" }
    pub(crate) write_epsilon() {
        en: "for the empty alternative write `ε`, or nothing",
        ru: "пустую альтернативу обозначают `ε` или не пишут ничего",
    }
    pub(crate) comment_after_rule() {
        en: "this looks like a comment, but is read as part of the line",
        ru: "это похоже на комментарий, но читается как часть строки",
    }
    pub(crate) comment_needs_a_line() {
        en: "a comment takes a line of its own, which starts with `#`",
        ru: "комментарий занимает отдельную строку и начинается с `#`",
    }
    pub(crate) second_arrow() {
        en: "an arrow on the right side is read as terminals",
        ru: "стрелка в правой части читается как терминалы",
    }
    pub(crate) rule_needs_a_line() {
        en: "start each rule on a new line; if terminals are meant, put them in quotes",
        ru: "начинайте каждое правило с новой строки; если это терминалы, возьмите их в кавычки",
    }
    pub(crate) add_words_directive() {
        en: "add the line `%words` to write symbols as words between spaces",
        ru: "добавьте строку `%words`, чтобы писать символы словами через пробел",
    }
    pub(crate) terminal_without_lexeme(name) {
        en: "no lexeme produces the terminal `{name}`",
        ru: "терминалу `{name}` не соответствует ни одна лексема",
    }
    pub(crate) table_heading(method) { en: "The {method} table", ru: "Таблица {method}" }
    pub(crate) conflicts_heading(count) { en: "Conflicts: {count}", ru: "Конфликты: {count}" }
    pub(crate) transformation_too_large(file) {
        en: "`{file}` grows too large on the way to this form",
        ru: "при переходе к этой форме грамматика `{file}` становится слишком большой",
    }
    pub(crate) transformation_limits(symbols, nonterminals) {
        en: "the limit is {symbols} symbols in all rules, and {nonterminals} nonterminals",
        ru: "предел — {symbols} символов во всех правилах и {nonterminals} нетерминалов",
    }
}

impl Lang {
    /// The lab has one layout, in Russian, whatever the language of messages.
    pub(crate) const LAB_HEADINGS: [&str; 4] = ["Шаг", "Правило", "Входная лента", "Стек"];
    pub(crate) const LAB_MISMATCH: &str = "TS_NOK/NS_NORULECHAIN";
    pub(crate) const LAB_NO_CHAIN: &str = "TNS_NORULECHAIN/NS_NORULE";

    /// The lab sheet says lines, and its parser counts lexemes.
    pub(crate) fn lab_success(lexemes: usize) -> String {
        format!("всего строк {lexemes}, синтаксический анализ выполнен без ошибок")
    }

    pub(crate) fn lab_failure(line: usize, nonterminal: &str, lexeme: Option<&str>) -> String {
        let place = lexeme
            .map_or("в конце ленты".into(), |lexeme| format!("на лексеме {lexeme}"));
        format!("строка {line}, не подошла ни одна цепочка правила {nonterminal} {place}")
    }
}
