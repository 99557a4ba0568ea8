//! What is said about phrases, names and literals.

messages! {
    error_limit(limit) { en: "stopped after {limit} errors", ru: "трансляция остановлена после {limit} ошибок" }
    bad_phrases_in_a_row(count) {
        en: "stopped after {count} bad phrases in a row",
        ru: "трансляция остановлена: {count} ошибочные фразы подряд",
    }
    mend_these_first() {
        en: "the rest is not checked: mend the errors above and try again",
        ru: "остальное не проверено: исправьте ошибки выше и запустите снова",
    }
    write_instead(text) { en: "write `{text}`", ru: "напишите `{text}`" }

    not_a_lexeme(phrase) { en: "`{phrase}` is not a lexeme", ru: "`{phrase}` — не лексема" }
    no_pattern_matches() {
        en: "the lexemes file has no pattern for it, or marks it with `%error`",
        ru: "в файле лексем для этого текста нет выражения, или оно помечено как `%error`",
    }
    skip_white_space() {
        en: "to let white space pass, the lexemes file needs a line such as `%skip [ \\t\\r\\n\\xA0]+`",
        ru: "чтобы пропускать пробельные символы, в файле лексем нужна строка вроде `%skip [ \\t\\r\\n\\xA0]+`",
    }
    unterminated_string() { en: "this string is not closed", ru: "строковый литерал не закрыт" }
    line_ends_first() {
        en: "the line ends before the closing quote",
        ru: "до конца строки нет закрывающей кавычки",
    }
    close_the_string() { en: "close it with `'` on the same line", ru: "закройте его кавычкой `'` в той же строке" }
    no_escapes() {
        en: "the first quote ends it, and there are no escapes: leave the quote out, or use another character",
        ru: "первая же кавычка его закрывает, а экранирования нет: уберите её или замените другим символом",
    }
    quote_in_string() {
        en: "a string cannot hold a single quote",
        ru: "в строковом литерале не может быть одинарной кавычки",
    }
    keep_string_on_one_line() { en: "write the whole string on one line", ru: "запишите весь литерал в одной строке" }
    unopened_string() { en: "this string has no opening quote", ru: "у строкового литерала нет открывающей кавычки" }
    open_the_string() { en: "put `'` where it starts", ru: "поставьте `'` в его начале" }
    remove_rest_of_line() { en: "remove the rest of the line, from `#` on", ru: "удалите всё от `#` до конца строки" }
    divide_or_remove_comment() {
        en: "if this is a comment, remove it; if it is a division, write `/`",
        ru: "если это комментарий, удалите его; если деление, напишите `/`",
    }
    neither_comment_nor_division() {
        en: "this language has no `//`, either as division or as a comment",
        ru: "в этом языке нет `//`: ни как деления, ни как комментария",
    }
    division_is_slash() {
        en: "division is written `/`, and it drops the remainder",
        ru: "деление обозначается `/` и отбрасывает остаток",
    }
    no_comments() { en: "this language has no comments", ru: "в этом языке нет комментариев" }
    remove_the_comment() { en: "remove the comment", ru: "удалите комментарий" }
    double_quotes() { en: "a string cannot stand in double quotes", ru: "строковый литерал не заключается в двойные кавычки" }
    backquotes() { en: "a string cannot stand in backquotes", ru: "строковый литерал не заключается в обратные кавычки" }
    curly_quotes() {
        en: "these are typographic quotes, such as a word processor puts in",
        ru: "это типографские кавычки, какие подставляет Word",
    }
    use_single_quotes() {
        en: "put a string in straight single quotes",
        ru: "используйте прямые одинарные кавычки: `'…'`",
    }
    no_fractions(phrase) {
        en: "`{phrase}` is not an integer, and this language has no fractions",
        ru: "`{phrase}` — не целое число, а дробных в этом языке нет",
    }
    whole_numbers_only() { en: "write a number with digits alone", ru: "запишите число одними цифрами" }
    decimal_only(phrase) {
        en: "`{phrase}` is hexadecimal, but numbers here are decimal",
        ru: "`{phrase}` — шестнадцатеричное число, а здесь числа десятичные",
    }
    starts_with_digit(phrase) {
        en: "`{phrase}` is neither a number nor a name: it mixes digits and letters",
        ru: "`{phrase}` — не число и не имя: здесь смешаны цифры и буквы",
    }
    separate_number_and_name() {
        en: "a name has letters only; to multiply a number by a name, put `*` between them",
        ru: "имя состоит только из букв; чтобы умножить число на имя, поставьте между ними `*`",
    }
    cyrillic_twin(phrase, letter, latin) {
        en: "`{phrase}` has the Cyrillic letter `{letter}`, which only looks like the Latin `{latin}`",
        ru: "в `{phrase}` стоит кириллическая буква `{letter}`, которая лишь похожа на латинскую `{latin}`",
    }
    cyrillic_in_name(phrase) {
        en: "`{phrase}` has Cyrillic letters, which may stand only inside a string",
        ru: "в `{phrase}` есть кириллица, а она допустима только в строковом литерале",
    }
    character_in_name(phrase, character) {
        en: "`{phrase}` is not a name: a name cannot contain `{character}`",
        ru: "`{phrase}` — не имя: в имени не может быть `{character}`",
    }
    digit_in_name(phrase) {
        en: "`{phrase}` is not a name: a name cannot contain a digit",
        ru: "`{phrase}` — не имя: в имени не может быть цифр",
    }
    capital_in_name(phrase) {
        en: "`{phrase}` is not a name: a name cannot contain a capital letter",
        ru: "`{phrase}` — не имя: в имени не может быть заглавных букв",
    }
    capital_in_keyword(phrase) {
        en: "`{phrase}` has a capital letter, but keywords are lowercase",
        ru: "в `{phrase}` есть заглавная буква, а ключевые слова пишутся строчными",
    }
    what_a_name_is() {
        en: "a name has only the lowercase Latin letters a to z",
        ru: "имя состоит только из строчных латинских букв от a до z",
    }
    rename(old, new) {
        en: "a name has only the small letters a to z: rename `{old}` to `{new}`",
        ru: "имя состоит только из строчных латинских букв: замените `{old}` на `{new}`",
    }
    rename_everywhere(old, new) {
        en: "a name has only the small letters a to z: rename `{old}` to `{new}` everywhere",
        ru: "имя состоит только из строчных латинских букв: всюду замените `{old}` на `{new}`",
    }
    remove_it() { en: "remove it", ru: "удалите этот фрагмент" }
    no_arrays_help() {
        en: "use a variable for each value; `substr` takes a part of a string",
        ru: "заведите переменную для каждого значения; часть строки возвращает `substr`",
    }
    no_methods() { en: "this language has no methods or fields", ru: "в этом языке нет методов и полей" }
    use_function(call) { en: "use `{call}`", ru: "используйте `{call}`" }
    the_library() {
        en: "the library has only the functions `strlen` and `substr`",
        ru: "в библиотеке есть только функции `strlen` и `substr`",
    }
    write_an_operand() { en: "put a name or a literal in its place", ru: "поставьте на его место имя или литерал" }
    assign_with_equals() {
        en: "an assignment is written with `=` alone",
        ru: "присваивание обозначается одним знаком `=`",
    }
    misspelt_keyword(word) {
        en: "`{word}` looks like a misspelt keyword",
        ru: "`{word}` похоже на ключевое слово с опечаткой",
    }
    space_left_out(keyword) { en: "a space is missing after `{keyword}`", ru: "после `{keyword}` пропущен пробел" }
    remove_the_line() { en: "remove the line", ru: "удалите эту строку" }
    stray_character(character) {
        en: "the character {character} is not part of this language",
        ru: "символа {character} в этом языке нет",
    }
    stray_character_in(phrase, character) {
        en: "`{phrase}` is not a lexeme: the character {character} is not part of this language",
        ru: "`{phrase}` — не лексема: символа {character} в этом языке нет",
    }
    use_a_plain_space() { en: "type a plain space in its place", ru: "замените его обычным пробелом" }
    no_comparisons() {
        en: "there are no comparisons or conditions; the operators are `+`, `-`, `*` and `/`",
        ru: "сравнений и условий нет; есть только операции `+`, `-`, `*` и `/`",
    }
    no_remainder() {
        en: "there is no remainder operator; the remainder of `a` by `b` is `a - a / b * b`",
        ru: "операции взятия остатка нет; остаток от деления `a` на `b` равен `a - a / b * b`",
    }
    the_four_operators() {
        en: "the operators are `+`, `-`, `*` and `/`",
        ru: "есть только операции `+`, `-`, `*` и `/`",
    }
    no_arrays() { en: "this language has no arrays or indexes", ru: "в этом языке нет массивов и индексов" }

    not_a_keyword(word) { en: "`{word}` is not a keyword of this language", ru: "`{word}` — не ключевое слово этого языка" }
    not_in_language(word) { en: "this language has no `{word}`", ru: "в этом языке нет `{word}`" }
    no_such_type(word) { en: "there is no type `{word}`", ru: "типа `{word}` не существует" }
    the_two_types() { en: "the types are `integer` and `string`", ru: "есть два типа: `integer` и `string`" }
    no_void_help() {
        en: "every function takes at least one parameter, and returns an `integer` or a `string`",
        ru: "каждая функция принимает хотя бы один параметр и возвращает `integer` или `string`",
    }
    no_control(word) {
        en: "this language has no `{word}`: it has neither branches nor loops",
        ru: "в этом языке нет `{word}`: в нём нет ни ветвлений, ни циклов",
    }
    the_statements() {
        en: "a statement is `declare`, an assignment, `print` or `return`",
        ru: "оператор — это `declare`, присваивание, `print` или `return`",
    }
    how_to_print() {
        en: "to write a value, use `print …;`, one for each value",
        ru: "каждое значение выводится своим оператором `print …;`",
    }
    no_input_help() {
        en: "a program reads no input; give a variable its value with `=`",
        ru: "программа ничего не вводит; задайте значение переменной через `=`",
    }
    no_import_help() {
        en: "remove the line: there are no headers, and a library function needs only its prototype",
        ru: "удалите строку: заголовочных файлов нет, а библиотечной функции нужен только прототип",
    }

    cut_to_keyword(name, keyword) {
        en: "the name `{name}` is cut to `{keyword}`, which is a keyword",
        ru: "имя `{name}` усекается до `{keyword}`, а это ключевое слово",
    }
    choose_name_not_starting(keyword) {
        en: "choose a name that does not start with `{keyword}`; if you meant the keyword, put a space after it",
        ru: "выберите имя, которое не начинается с `{keyword}`; если это ключевое слово, поставьте после него пробел",
    }
    only_letters_count(count) { en: "only the first {count} letters count", ru: "учитываются только первые {count} букв" }
    name_truncated(name, cut) { en: "the name `{name}` is cut to `{cut}`", ru: "имя `{name}` усечено до `{cut}`" }
    string_truncated(limit) { en: "this string is cut to {limit} characters", ru: "строковый литерал усечён до {limit} символов" }
    its_length(length) { en: "its length is {length}", ru: "его длина — {length}" }
    integer_clamped(text, bound) {
        en: "{text} does not fit in an integer, and becomes {bound}",
        ru: "число {text} не помещается в integer и заменено на {bound}",
    }
    integer_range(least, most) { en: "an integer is from {least} to {most}", ru: "целое лежит в пределах от {least} до {most}" }
    too_many_names(limit) { en: "the program has more than {limit} names", ru: "в программе больше {limit} имён" }
    one_too_many() { en: "this one is past the limit", ru: "здесь предел превышен" }
    too_many_names_help() {
        en: "functions, parameters and variables count together; use fewer of them",
        ru: "функции, параметры и переменные считаются вместе; сократите их число",
    }
}
