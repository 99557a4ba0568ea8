//! Shared phrases about the mistakes in a program.

use super::phrases;

phrases! {
    pub(crate) write_instead(text) { en: "write `{text}`", ru: "напишите `{text}`" }
    pub(crate) not_a_lexeme(phrase) { en: "`{phrase}` is not a lexeme", ru: "`{phrase}` — не лексема" }
    pub(crate) no_pattern_for_it() {
        en: "the lexemes file has no pattern for it, or marks it with `%error`",
        ru: "в файле лексем для этого текста нет выражения, или оно помечено как `%error`",
    }
    pub(crate) let_spaces_pass() {
        en: "to let white space pass, the lexemes file needs a line such as `%skip [ \\t\\r\\n\\xA0]+`",
        ru: "чтобы пропускать пробельные символы, в файле лексем нужна строка вроде `%skip [ \\t\\r\\n\\xA0]+`",
    }
    pub(crate) not_in_language(word) {
        en: "this language has no `{word}`",
        ru: "в этом языке нет `{word}`",
    }
    pub(crate) no_such_type(word) { en: "there is no type `{word}`", ru: "типа `{word}` не существует" }
    pub(crate) no_such_operator(operator) {
        en: "this language has no operator `{operator}`",
        ru: "в этом языке нет операции `{operator}`",
    }
    pub(crate) not_a_statement(text) { en: "`{text}` is not a statement", ru: "`{text}` — не оператор" }
    pub(crate) argument_count(name, wanted, given) {
        en: "`{name}` takes {wanted}, but is given {given}",
        ru: "функция `{name}` принимает {wanted}, а передано {given}",
    }
    pub(crate) the_end_of_the_file() { en: "the end of the file", ru: "конец файла" }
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
    pub(crate) result_is_returned(keyword) {
        en: "a function gives its result with `{keyword}`, not by an assignment",
        ru: "функция возвращает результат оператором `{keyword}`, а не присваиванием",
    }
}
