//! Shared phrases about the mistakes in a program.

use super::phrases;

phrases! {
    pub(crate) write_instead(text) { en: "write `{text}`", ru: "напишите `{text}`" }
    pub(crate) the_two_types() {
        en: "the types are `integer` and `string`",
        ru: "есть два типа: `integer` и `string`",
    }
    pub(crate) cut_to_keyword(name, keyword) {
        en: "the name `{name}` is cut to `{keyword}`, which is a keyword",
        ru: "имя `{name}` усекается до `{keyword}`, а это ключевое слово",
    }
    pub(crate) choose_name_not_starting(keyword) {
        en: "choose a name that does not start with `{keyword}`; if you meant the keyword, put a space after it",
        ru: "выберите имя, которое не начинается с `{keyword}`; если это ключевое слово, поставьте после него пробел",
    }
    pub(crate) only_letters_count(count) {
        en: "only the first {count} letters count",
        ru: "учитываются только первые {count} букв",
    }
    pub(crate) integer_range(least, most) {
        en: "an integer is from {least} to {most}",
        ru: "целое лежит в пределах от {least} до {most}",
    }
    pub(crate) undeclared_function(name) {
        en: "the function `{name}` is not declared before this call",
        ru: "функция `{name}` не объявлена до этого вызова",
    }
    pub(crate) no_conversions(first, second) {
        en: "there are no conversions between `{first}` and `{second}`: change the value or the declared type",
        ru: "преобразований между `{first}` и `{second}` нет: измените значение или объявленный тип",
    }
    pub(crate) a_name() { en: "a name", ru: "имя" }
    pub(crate) an_operator() { en: "an operator", ru: "знак операции" }
    pub(crate) expected_found(expected, found) {
        en: "expected {expected}, found {found}",
        ru: "ожидается {expected}, а не {found}",
    }
    pub(crate) expected_after(expected, before) {
        en: "expected {expected} after `{before}`",
        ru: "после `{before}` ожидается {expected}",
    }
    pub(crate) unexpected(found) { en: "unexpected {found}", ru: "лишняя лексема {found}" }
    pub(crate) missing_here() { en: "missing here", ru: "пропущено здесь" }
    pub(crate) add(text) { en: "add {text}", ru: "добавьте {text}" }
    pub(crate) remove(text) { en: "remove this {text}", ru: "удалите {text}" }
    pub(crate) replace(old, new) { en: "replace {old} with {new}", ru: "замените {old} на {new}" }
    pub(crate) result_is_returned() {
        en: "a function gives its result with `return`, not by an assignment",
        ru: "функция возвращает результат оператором `return`, а не присваиванием",
    }
}
