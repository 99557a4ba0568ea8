//! Shared words of the tables of results.

use super::phrases;

phrases! {
    pub(crate) no_errors() { en: "no errors", ru: "ошибок нет" }
    pub(crate) more_warnings(count) {
        en: "warnings not shown: {count}",
        ru: "не показано предупреждений: {count}",
    }
    pub(crate) lexeme_table() { en: "Lexeme table", ru: "Таблица лексем" }
    pub(crate) identifier_table() { en: "Identifier table", ru: "Таблица идентификаторов" }
    pub(crate) heading_index() { en: "#", ru: "№" }
    pub(crate) heading_line() { en: "line", ru: "строка" }
    pub(crate) kind_function() { en: "function", ru: "функция" }
    pub(crate) kind_parameter() { en: "parameter", ru: "параметр" }
    pub(crate) kind_variable() { en: "variable", ru: "переменная" }
    pub(crate) kind_literal() { en: "literal", ru: "литерал" }
    pub(crate) heading_step() { en: "step", ru: "шаг" }
    pub(crate) heading_branch() { en: "branch", ru: "ветвь" }
    pub(crate) heading_tape() { en: "tape", ru: "лента" }
    pub(crate) heading_stack() { en: "stack", ru: "магазин" }
    pub(crate) move_start() { en: "start", ru: "начало" }
    pub(crate) move_match(terminal) { en: "match {terminal}", ru: "чтение {terminal}" }
    pub(crate) move_backtrack() { en: "backtrack", ru: "возврат" }
    pub(crate) move_accept() { en: "accept", ru: "допуск" }
    pub(crate) move_error() { en: "error", ru: "ошибка" }
}
