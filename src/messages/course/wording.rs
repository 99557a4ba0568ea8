//! What the course's own advice says.

use crate::wording::phrases;

phrases! {
    pub(super) unterminated_string() {
        en: "this string is not closed",
        ru: "строковый литерал не закрыт",
    }
    pub(super) line_ends_first() {
        en: "the line ends before the closing quote",
        ru: "до конца строки нет закрывающей кавычки",
    }
    pub(super) close_the_string() {
        en: "close it with `'` on the same line",
        ru: "закройте его кавычкой `'` в той же строке",
    }
    pub(super) no_escapes() {
        en: "the first quote ends it, and there are no escapes: leave the quote out, or use another character",
        ru: "первая же кавычка его закрывает, а экранирования нет: уберите её или замените другим символом",
    }
    pub(super) quote_in_string() {
        en: "a string cannot hold a single quote",
        ru: "в строковом литерале не может быть одинарной кавычки",
    }
    pub(super) keep_string_on_one_line() {
        en: "write the whole string on one line",
        ru: "запишите весь литерал в одной строке",
    }
    pub(super) unopened_string() {
        en: "this string has no opening quote",
        ru: "у строкового литерала нет открывающей кавычки",
    }
    pub(super) open_the_string() { en: "put `'` where it starts", ru: "поставьте `'` в его начале" }
    pub(super) remove_rest_of_line() {
        en: "remove the rest of the line, from `#` on",
        ru: "удалите всё от `#` до конца строки",
    }
    pub(super) divide_or_remove_comment() {
        en: "if this is a comment, remove it; if it is a division, write `/`",
        ru: "если это комментарий, удалите его; если деление, напишите `/`",
    }
    pub(super) neither_comment_nor_division() {
        en: "this language has no `//`, either as division or as a comment",
        ru: "в этом языке нет `//`: ни как деления, ни как комментария",
    }
    pub(super) division_is_slash() {
        en: "division is written `/`, and it drops the remainder",
        ru: "деление обозначается `/` и отбрасывает остаток",
    }
    pub(super) no_comments() {
        en: "this language has no comments",
        ru: "в этом языке нет комментариев",
    }
    pub(super) remove_the_comment() { en: "remove the comment", ru: "удалите комментарий" }
    pub(super) double_quotes() {
        en: "a string cannot stand in double quotes",
        ru: "строковый литерал не заключается в двойные кавычки",
    }
    pub(super) backquotes() {
        en: "a string cannot stand in backquotes",
        ru: "строковый литерал не заключается в обратные кавычки",
    }
    pub(super) curly_quotes() {
        en: "these are typographic quotes, such as a word processor puts in",
        ru: "это типографские кавычки, какие подставляет Word",
    }
    pub(super) use_single_quotes() {
        en: "put a string in straight single quotes",
        ru: "используйте прямые одинарные кавычки: `'…'`",
    }
    pub(super) no_fractions(phrase) {
        en: "`{phrase}` is not an integer, and this language has no fractions",
        ru: "`{phrase}` — не целое число, а дробных в этом языке нет",
    }
    pub(super) whole_numbers_only() {
        en: "write a number with digits alone",
        ru: "запишите число одними цифрами",
    }
    pub(super) decimal_only(phrase) {
        en: "`{phrase}` is hexadecimal, but numbers here are decimal",
        ru: "`{phrase}` — шестнадцатеричное число, а здесь числа десятичные",
    }
    pub(super) starts_with_digit(phrase) {
        en: "`{phrase}` is neither a number nor a name: it mixes digits and letters",
        ru: "`{phrase}` — не число и не имя: здесь смешаны цифры и буквы",
    }
    pub(super) separate_number_and_name() {
        en: "a name has letters only; to multiply a number by a name, put `*` between them",
        ru: "имя состоит только из букв; чтобы умножить число на имя, поставьте между ними `*`",
    }
    pub(super) cyrillic_twin(phrase, letter, latin) {
        en: "`{phrase}` has the Cyrillic letter `{letter}`, which only looks like the Latin `{latin}`",
        ru: "в `{phrase}` стоит кириллическая буква `{letter}`, которая лишь похожа на латинскую `{latin}`",
    }
    pub(super) cyrillic_in_name(phrase) {
        en: "`{phrase}` has Cyrillic letters, which may stand only inside a string",
        ru: "в `{phrase}` есть кириллица, а она допустима только в строковом литерале",
    }
    pub(super) character_in_name(phrase, character) {
        en: "`{phrase}` is not a name: a name cannot contain `{character}`",
        ru: "`{phrase}` — не имя: в имени не может быть `{character}`",
    }
    pub(super) digit_in_name(phrase) {
        en: "`{phrase}` is not a name: a name cannot contain a digit",
        ru: "`{phrase}` — не имя: в имени не может быть цифр",
    }
    pub(super) capital_in_name(phrase) {
        en: "`{phrase}` is not a name: a name cannot contain a capital letter",
        ru: "`{phrase}` — не имя: в имени не может быть заглавных букв",
    }
    pub(super) capital_in_keyword(phrase) {
        en: "`{phrase}` has a capital letter, but keywords are lowercase",
        ru: "в `{phrase}` есть заглавная буква, а ключевые слова пишутся строчными",
    }
    pub(super) what_a_name_is() {
        en: "a name has only the lowercase Latin letters a to z",
        ru: "имя состоит только из строчных латинских букв от a до z",
    }
    pub(super) rename(old, new) {
        en: "a name has only the small letters a to z: rename `{old}` to `{new}`",
        ru: "имя состоит только из строчных латинских букв: замените `{old}` на `{new}`",
    }
    pub(super) rename_everywhere(old, new) {
        en: "a name has only the small letters a to z: rename `{old}` to `{new}` everywhere",
        ru: "имя состоит только из строчных латинских букв: всюду замените `{old}` на `{new}`",
    }
    pub(super) remove_it() { en: "remove it", ru: "удалите этот фрагмент" }
    pub(super) no_arrays_help() {
        en: "use a variable for each value; `substr` takes a part of a string",
        ru: "заведите переменную для каждого значения; часть строки возвращает `substr`",
    }
    pub(super) no_methods() {
        en: "this language has no methods or fields",
        ru: "в этом языке нет методов и полей",
    }
    pub(super) use_function(call) { en: "use `{call}`", ru: "используйте `{call}`" }
    pub(super) the_library() {
        en: "the library has only the functions `strlen` and `substr`",
        ru: "в библиотеке есть только функции `strlen` и `substr`",
    }
    pub(super) write_an_operand() {
        en: "put a name or a literal in its place",
        ru: "поставьте на его место имя или литерал",
    }
    pub(super) assign_with_equals() {
        en: "an assignment is written with `=` alone",
        ru: "присваивание обозначается одним знаком `=`",
    }
    pub(super) misspelt_keyword(word) {
        en: "`{word}` looks like a misspelt keyword",
        ru: "`{word}` похоже на ключевое слово с опечаткой",
    }
    pub(super) space_left_out(keyword) {
        en: "a space is missing after `{keyword}`",
        ru: "после `{keyword}` пропущен пробел",
    }
    pub(super) remove_the_line() { en: "remove the line", ru: "удалите эту строку" }
    pub(super) stray_character(character) {
        en: "the character {character} is not part of this language",
        ru: "символа {character} в этом языке нет",
    }
    pub(super) stray_character_in(phrase, character) {
        en: "`{phrase}` is not a lexeme: the character {character} is not part of this language",
        ru: "`{phrase}` — не лексема: символа {character} в этом языке нет",
    }
    pub(super) use_a_plain_space() {
        en: "type a plain space in its place",
        ru: "замените его обычным пробелом",
    }
    pub(super) no_comparisons() {
        en: "there are no comparisons or conditions; the operators are `+`, `-`, `*` and `/`",
        ru: "сравнений и условий нет; есть только операции `+`, `-`, `*` и `/`",
    }
    pub(super) no_remainder() {
        en: "there is no remainder operator; the remainder of `a` by `b` is `a - a / b * b`",
        ru: "операции взятия остатка нет; остаток от деления `a` на `b` равен `a - a / b * b`",
    }
    pub(super) the_four_operators() {
        en: "the operators are `+`, `-`, `*` and `/`",
        ru: "есть только операции `+`, `-`, `*` и `/`",
    }
    pub(super) no_arrays() {
        en: "this language has no arrays or indexes",
        ru: "в этом языке нет массивов и индексов",
    }
    pub(super) not_a_keyword(word) {
        en: "`{word}` is not a keyword of this language",
        ru: "`{word}` — не ключевое слово этого языка",
    }
    pub(super) not_in_language(word) {
        en: "this language has no `{word}`",
        ru: "в этом языке нет `{word}`",
    }
    pub(super) no_such_type(word) {
        en: "there is no type `{word}`",
        ru: "типа `{word}` не существует",
    }
    pub(super) no_void_help() {
        en: "every function takes at least one parameter, and returns an `integer` or a `string`",
        ru: "каждая функция принимает хотя бы один параметр и возвращает `integer` или `string`",
    }
    pub(super) no_control(word) {
        en: "this language has no `{word}`: it has neither branches nor loops",
        ru: "в этом языке нет `{word}`: в нём нет ни ветвлений, ни циклов",
    }
    pub(super) the_statements() {
        en: "a statement is `declare`, an assignment, `print` or `return`",
        ru: "оператор — это `declare`, присваивание, `print` или `return`",
    }
    pub(super) how_to_print() {
        en: "to write a value, use `print …;`, one for each value",
        ru: "каждое значение выводится своим оператором `print …;`",
    }
    pub(super) no_input_help() {
        en: "a program reads no input; give a variable its value with `=`",
        ru: "программа ничего не вводит; задайте значение переменной через `=`",
    }
    pub(super) no_import_help() {
        en: "remove the line: there are no headers, and a library function needs only its prototype",
        ru: "удалите строку: заголовочных файлов нет, а библиотечной функции нужен только прототип",
    }
    pub(super) empty_program() { en: "the file holds no program", ru: "в файле нет программы" }
    pub(super) smallest_program() {
        en: "the smallest program is `main {{ return 0; }};`",
        ru: "самая короткая программа — `main {{ return 0; }};`",
    }
    pub(super) stray_number(number) {
        en: "the number {number} stands alone on its line",
        ru: "в строке нет ничего, кроме числа {number}",
    }
    pub(super) lines_are_numbered() {
        en: "the lines start with their numbers",
        ru: "строки начинаются со своих номеров",
    }
    pub(super) remove_line_numbers() {
        en: "remove the numbers: they were pasted with the program",
        ru: "удалите номера: они скопированы вместе с программой",
    }
    pub(super) bar_ends_line() {
        en: "`|` marks a line end in a listing, and is not part of this language",
        ru: "`|` обозначает конец строки в листинге, а в самом языке такого символа нет",
    }
    pub(super) remove_bars() { en: "remove each such `|`", ru: "удалите все такие символы `|`" }
    pub(super) doubled_quotes() {
        en: "the quotes of this string are doubled",
        ru: "кавычки строкового литерала удвоены",
    }
    pub(super) no_formatted_strings() {
        en: "a string cannot have values put into it",
        ru: "в строковый литерал нельзя подставлять значения",
    }
    pub(super) type_in_call() {
        en: "the arguments of a call are written without types",
        ru: "аргументы вызова пишутся без типов",
    }
    pub(super) remove_types_in_call() {
        en: "leave only the values",
        ru: "оставьте только значения",
    }
    pub(super) remove_or_move_inside() {
        en: "remove it, or move it inside the braces of its body",
        ru: "удалите его или перенесите внутрь фигурных скобок функции",
    }
    pub(super) page_number_help() {
        en: "remove it; it may be a page or line number that was pasted with the program",
        ru: "удалите его; возможно, это номер страницы или строки, скопированный вместе с программой",
    }
    pub(super) main_is_plain() {
        en: "`main` is written without a type, the word `function` and parameters",
        ru: "`main` пишется без типа, слова `function` и параметров",
    }
    pub(super) write_main_alone() {
        en: "write `main` alone before its body",
        ru: "оставьте в заголовке одно слово `main`",
    }
    pub(super) keyword_is_no_name(keyword) {
        en: "`{keyword}` is a keyword, and cannot be a name",
        ru: "`{keyword}` — ключевое слово и не может быть именем",
    }
    pub(super) choose_another_name() { en: "choose another name", ru: "выберите другое имя" }
    pub(super) function_left_out(name) {
        en: "expected the keyword `function` before the function's name, `{name}`",
        ru: "перед именем функции `{name}` ожидается ключевое слово `function`",
    }
    pub(super) result_type_left_out() {
        en: "expected the type of the result before `function`",
        ru: "перед `function` ожидается тип результата",
    }
    pub(super) result_type_comes_first() {
        en: "the type of the result stands before `function`, not after it",
        ru: "тип результата пишется перед словом `function`, а не после него",
    }
    pub(super) type_left_out(name) {
        en: "expected a type before `{name}`",
        ru: "перед `{name}` ожидается тип",
    }
    pub(super) add_a_type() {
        en: "add `integer` or `string`",
        ru: "добавьте `integer` или `string`",
    }
    pub(super) no_parameters() {
        en: "a function takes at least one parameter",
        ru: "у функции должен быть хотя бы один параметр",
    }
    pub(super) add_a_parameter() {
        en: "add one, even if the function does not use it",
        ru: "добавьте параметр, даже если функции он не нужен",
    }
    pub(super) prototype_outside() {
        en: "this prototype stands outside any body",
        ru: "этот прототип стоит вне тела функции",
    }
    pub(super) prototype_outside_help() {
        en: "move it inside each body that calls the function, where it starts with `declare`",
        ru: "перенесите его в каждую функцию, которая его использует; там он начинается со слова `declare`",
    }
    pub(super) nested_function() {
        en: "a function cannot be defined inside a body",
        ru: "функцию нельзя определить внутри тела другой функции",
    }
    pub(super) nested_function_help() {
        en: "move the definition outside, and leave a prototype here if it is needed",
        ru: "вынесите определение наружу, а здесь при необходимости оставьте прототип",
    }
    pub(super) initial_value() {
        en: "a declaration cannot have an initial value",
        ru: "в объявлении не может быть начального значения",
    }
    pub(super) assign_separately() {
        en: "assign the value in a statement of its own",
        ru: "присвойте значение отдельным оператором",
    }
    pub(super) several_names() {
        en: "a declaration has only one name",
        ru: "в объявлении может быть только одно имя",
    }
    pub(super) declare_separately() {
        en: "give each variable its own `declare`",
        ru: "объявите каждую переменную отдельным `declare`",
    }
    pub(super) declare_left_out() {
        en: "a declaration starts with `declare`",
        ru: "объявление начинается со слова `declare`",
    }
    pub(super) no_such_operator(operator) {
        en: "this language has no operator `{operator}`",
        ru: "в этом языке нет операции `{operator}`",
    }
    pub(super) no_unary_minus() {
        en: "there is no unary minus: `-` is a sign only right before digits",
        ru: "унарного минуса нет: `-` служит знаком только вплотную перед цифрами",
    }
    pub(super) join_the_minus() {
        en: "remove the space after the minus",
        ru: "уберите пробел после минуса",
    }
    pub(super) subtract_from_zero(mended) {
        en: "subtract from zero: `{mended}`",
        ru: "вычтите из нуля: `{mended}`",
    }
    pub(super) no_arguments() {
        en: "a call needs at least one argument",
        ru: "в вызове нужен хотя бы один аргумент",
    }
    pub(super) no_arguments_help() {
        en: "every function has at least one parameter; pass a name or a literal",
        ru: "у каждой функции есть хотя бы один параметр; передайте имя или литерал",
    }
    pub(super) expression_as_argument(argument) {
        en: "an argument is a name or a literal, and `{argument}` is an expression",
        ru: "аргументом может быть только имя или литерал, а `{argument}` — выражение",
    }
    pub(super) use_a_variable() {
        en: "save its value in a variable first, and pass that",
        ru: "сохраните значение выражения в переменной и передайте её",
    }
    pub(super) statement_outside() {
        en: "this statement stands outside any body",
        ru: "этот оператор стоит вне тела функции",
    }
    pub(super) statement_outside_help() {
        en: "move it inside the braces of `main` or of a function; there are no global variables",
        ru: "перенесите его внутрь фигурных скобок `main` или функции; глобальных переменных нет",
    }
    pub(super) no_final_return() {
        en: "a body must end with a `return` statement",
        ru: "тело функции должно заканчиваться оператором `return`",
    }
    pub(super) no_blocks() {
        en: "a body cannot hold a block in braces",
        ru: "в теле функции не может быть блока в фигурных скобках",
    }
    pub(super) remove_the_braces() {
        en: "remove this pair of braces",
        ru: "удалите эту пару скобок",
    }
    pub(super) body_ends_here() { en: "the body ends here", ru: "здесь тело функции заканчивается" }
    pub(super) return_without_value_help() {
        en: "every function returns something, as in `return 0;`",
        ru: "каждая функция что-то возвращает, например: `return 0;`",
    }
    pub(super) call_as_statement() {
        en: "a call cannot be a statement by itself",
        ru: "вызов не может быть отдельным оператором",
    }
    pub(super) print_takes_one() {
        en: "`print` takes one value",
        ru: "`print` выводит одно значение",
    }
    pub(super) print_separately() {
        en: "give each value its own `print`, or join strings with `+`",
        ru: "выведите каждое значение отдельным `print` или соедините строки через `+`",
    }
    pub(super) chained_assignment() {
        en: "assignments cannot be chained",
        ru: "присваивания нельзя записывать цепочкой",
    }
    pub(super) assign_one_at_a_time() {
        en: "assign to each variable in a statement of its own",
        ru: "присвойте значение каждой переменной отдельным оператором",
    }
    pub(super) a_value() { en: "a name, a literal or `(`", ru: "имя, литерал или `(`" }
    pub(super) add_a_value() {
        en: "add a value or an expression",
        ru: "добавьте значение или выражение",
    }
    pub(super) add_operand_or_remove(operator) {
        en: "add an operand, or remove the `{operator}`",
        ru: "добавьте операнд или удалите `{operator}`",
    }
    pub(super) add_this_name(name) {
        en: "add a name, such as `{name}`, which is used and not declared",
        ru: "добавьте имя, например `{name}`: оно используется, но не объявлено",
    }
    pub(super) change_it_separately() {
        en: "change the variable in a statement of its own",
        ru: "измените значение переменной отдельным оператором",
    }
    pub(super) number_in_no_statement(number) {
        en: "the number {number} is no part of any statement",
        ru: "число {number} не входит ни в один оператор",
    }
    pub(super) not_a_statement(text) {
        en: "`{text}` is not a statement",
        ru: "`{text}` — не оператор",
    }
    pub(super) text_outside(text) {
        en: "`{text}` stands outside any body, and starts no function",
        ru: "`{text}` стоит вне тела функции и не начинает новую функцию",
    }
    pub(super) use_or_remove_value() {
        en: "assign the value to a variable, print it, or remove it",
        ru: "присвойте это значение переменной или выведите его; если оно не нужно, удалите оператор",
    }
    pub(super) return_it() {
        en: "if it is the result, put `return` before it",
        ru: "если это результат функции, поставьте перед ним `return`",
    }
    pub(super) several_types() {
        en: "a header or a declaration has only one type",
        ru: "в заголовке или объявлении указывается только один тип",
    }
    pub(super) remove_extra_words() {
        en: "keep the right one, and remove the extra words",
        ru: "оставьте нужный тип, а лишние слова удалите",
    }
    pub(super) definition_has_no(word) {
        en: "a function's definition starts without `{word}`",
        ru: "определение функции пишется без слова `{word}`",
    }
    pub(super) declare_comes_first() {
        en: "`declare` stands before the type, not after it",
        ru: "`declare` пишется перед типом, а не после него",
    }
    pub(super) type_comes_first() {
        en: "the type comes before the name, not after it",
        ru: "тип пишется перед именем, а не после него",
    }
    pub(super) second_function() {
        en: "the word `function` stands once, before the name",
        ru: "слово `function` пишется один раз, перед именем",
    }
    pub(super) remove_second_function() {
        en: "remove the second `function`",
        ru: "удалите второе слово `function`",
    }
    pub(super) function_comes_first() {
        en: "`function` stands before the name, not after it",
        ru: "`function` пишется перед именем, а не после него",
    }
    pub(super) body_in_braces() {
        en: "a body stands between `{{` and `}}`",
        ru: "тело функции заключается в фигурные скобки `{{` и `}}`",
    }
    pub(super) not_a_header(text) {
        en: "`{text}` is not a header",
        ru: "`{text}` — не заголовок функции",
    }
    pub(super) what_a_header_is() {
        en: "a body follows `main`, or a header such as `integer function f(integer x)`",
        ru: "перед телом функции стоит `main` или заголовок вида `integer function f(integer x)`",
    }
    pub(super) default_value() {
        en: "a parameter cannot have a default value",
        ru: "у параметра не может быть значения по умолчанию",
    }
    pub(super) pass_it_in_calls() {
        en: "remove the value, and pass it in each call",
        ru: "удалите значение и передавайте его при каждом вызове",
    }
    pub(super) multiply_with_star() {
        en: "to multiply, write `*`",
        ru: "для умножения поставьте `*`",
    }
    pub(super) no_header() {
        en: "this body has no header",
        ru: "у этого тела функции нет заголовка",
    }
    pub(super) add_a_header() {
        en: "put `main` or a function's header before it",
        ru: "поставьте перед ним `main` или заголовок функции",
    }
    pub(super) body_not_closed() {
        en: "expected `}}` at the end of this body",
        ru: "в конце тела функции ожидается `}}`",
    }
    pub(super) body_not_finished() {
        en: "this body lacks its last `return` and its `}}`",
        ru: "в конце тела функции нет ни `return`, ни `}}`",
    }
    pub(super) body_starts_here() {
        en: "the body starts here",
        ru: "тело функции начинается здесь",
    }
    pub(super) add_at_the_end(statement) {
        en: "add `{statement}` as the last statement",
        ru: "добавьте последним оператором `{statement}`",
    }
    pub(super) move_return_down() {
        en: "what follows a `return` never runs: move the `return` to the end, or remove the rest",
        ru: "операторы после `return` не выполняются: перенесите `return` в конец или удалите их",
    }
}
