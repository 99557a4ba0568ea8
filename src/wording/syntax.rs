//! What is said about syntax errors.

messages! {
    a_name() { en: "a name", ru: "имя" }
    a_literal() { en: "a literal", ru: "литерал" }
    an_operator() { en: "an operator", ru: "знак операции" }
    end_of_file() { en: "the end of the file", ru: "конец файла" }
    end_of_tape() { en: "the end of the tape", ru: "конец ленты" }
    lexeme_such_as(name, text) { en: "{name} (such as `{text}`)", ru: "{name} (например, `{text}`)" }
    something_like(text) { en: "`{text}` (or the like)", ru: "`{text}` (или подобное)" }
    other_lexemes(count) { en: "one of {count} more", ru: "другая лексема (ещё {count})" }

    expected(expected) { en: "expected {expected}", ru: "ожидается {expected}" }
    expected_found(expected, found) { en: "expected {expected}, found {found}", ru: "ожидается {expected}, а не {found}" }
    expected_after(expected, before) { en: "expected {expected} after `{before}`", ru: "после `{before}` ожидается {expected}" }
    unexpected(found) { en: "unexpected {found}", ru: "лишняя лексема {found}" }
    missing_here() { en: "missing here", ru: "пропущено здесь" }
    noticed_here() { en: "the error shows here", ru: "ошибка обнаружена здесь" }
    add(text) { en: "add {text}", ru: "добавьте {text}" }
    remove(text) { en: "remove this {text}", ru: "удалите {text}" }
    replace(old, new) { en: "replace {old} with {new}", ru: "замените {old} на {new}" }
    empty_language() { en: "the grammar accepts no tape at all", ru: "грамматика не порождает ни одной цепочки" }

    empty_program() { en: "the file holds no program", ru: "в файле нет программы" }
    smallest_program() {
        en: "the smallest program is `main {{ return 0; }};`",
        ru: "самая короткая программа — `main {{ return 0; }};`",
    }
    stray_number(number) { en: "the number {number} stands alone on its line", ru: "в строке нет ничего, кроме числа {number}" }
    lines_are_numbered() { en: "the lines start with their numbers", ru: "строки начинаются со своих номеров" }
    remove_line_numbers() {
        en: "remove the numbers: they were pasted with the program",
        ru: "удалите номера: они скопированы вместе с программой",
    }
    bar_ends_line() {
        en: "`|` marks a line end in a listing, and is not part of this language",
        ru: "`|` обозначает конец строки в листинге, а в самом языке такого символа нет",
    }
    remove_bars() { en: "remove each such `|`", ru: "удалите все такие символы `|`" }
    doubled_quotes() { en: "the quotes of this string are doubled", ru: "кавычки строкового литерала удвоены" }
    no_formatted_strings() {
        en: "a string cannot have values put into it",
        ru: "в строковый литерал нельзя подставлять значения",
    }
    type_in_call() { en: "the arguments of a call are written without types", ru: "аргументы вызова пишутся без типов" }
    remove_types_in_call() { en: "leave only the values", ru: "оставьте только значения" }
    remove_or_move_inside() {
        en: "remove it, or move it inside the braces of its body",
        ru: "удалите его или перенесите внутрь фигурных скобок функции",
    }
    page_number_help() {
        en: "remove it; it may be a page or line number that was pasted with the program",
        ru: "удалите его; возможно, это номер страницы или строки, скопированный вместе с программой",
    }
    main_is_plain() {
        en: "`main` is written without a type, the word `function` and parameters",
        ru: "`main` пишется без типа, слова `function` и параметров",
    }
    write_main_alone() { en: "write `main` alone before its body", ru: "оставьте в заголовке одно слово `main`" }
    keyword_is_no_name(keyword) {
        en: "`{keyword}` is a keyword, and cannot be a name",
        ru: "`{keyword}` — ключевое слово и не может быть именем",
    }
    choose_another_name() { en: "choose another name", ru: "выберите другое имя" }
    function_left_out(name) {
        en: "expected the keyword `function` before the function's name, `{name}`",
        ru: "перед именем функции `{name}` ожидается ключевое слово `function`",
    }
    result_type_left_out() {
        en: "expected the type of the result before `function`",
        ru: "перед `function` ожидается тип результата",
    }
    result_type_comes_first() {
        en: "the type of the result stands before `function`, not after it",
        ru: "тип результата пишется перед словом `function`, а не после него",
    }
    type_left_out(name) { en: "expected a type before `{name}`", ru: "перед `{name}` ожидается тип" }
    add_a_type() { en: "add `integer` or `string`", ru: "добавьте `integer` или `string`" }
    no_parameters() { en: "a function takes at least one parameter", ru: "у функции должен быть хотя бы один параметр" }
    add_a_parameter() {
        en: "add one, even if the function does not use it",
        ru: "добавьте параметр, даже если функции он не нужен",
    }
    prototype_outside() { en: "this prototype stands outside any body", ru: "этот прототип стоит вне тела функции" }
    prototype_outside_help() {
        en: "move it inside each body that calls the function, where it starts with `declare`",
        ru: "перенесите его в каждую функцию, которая его использует; там он начинается со слова `declare`",
    }
    nested_function() {
        en: "a function cannot be defined inside a body",
        ru: "функцию нельзя определить внутри тела другой функции",
    }
    nested_function_help() {
        en: "move the definition outside, and leave a prototype here if it is needed",
        ru: "вынесите определение наружу, а здесь при необходимости оставьте прототип",
    }
    initial_value() { en: "a declaration cannot have an initial value", ru: "в объявлении не может быть начального значения" }
    assign_separately() {
        en: "assign the value in a statement of its own",
        ru: "присвойте значение отдельным оператором",
    }
    several_names() { en: "a declaration has only one name", ru: "в объявлении может быть только одно имя" }
    declare_separately() { en: "give each variable its own `declare`", ru: "объявите каждую переменную отдельным `declare`" }
    declare_left_out() { en: "a declaration starts with `declare`", ru: "объявление начинается со слова `declare`" }
    no_such_operator(operator) { en: "this language has no operator `{operator}`", ru: "в этом языке нет операции `{operator}`" }
    no_unary_minus() {
        en: "there is no unary minus: `-` is a sign only right before digits",
        ru: "унарного минуса нет: `-` служит знаком только вплотную перед цифрами",
    }
    join_the_minus() { en: "remove the space after the minus", ru: "уберите пробел после минуса" }
    subtract_from_zero(mended) { en: "subtract from zero: `{mended}`", ru: "вычтите из нуля: `{mended}`" }
    no_arguments() { en: "a call needs at least one argument", ru: "в вызове нужен хотя бы один аргумент" }
    no_arguments_help() {
        en: "every function has at least one parameter; pass a name or a literal",
        ru: "у каждой функции есть хотя бы один параметр; передайте имя или литерал",
    }
    expression_as_argument(argument) {
        en: "an argument is a name or a literal, and `{argument}` is an expression",
        ru: "аргументом может быть только имя или литерал, а `{argument}` — выражение",
    }
    use_a_variable() {
        en: "save its value in a variable first, and pass that",
        ru: "сохраните значение выражения в переменной и передайте её",
    }
    statement_outside() { en: "this statement stands outside any body", ru: "этот оператор стоит вне тела функции" }
    statement_outside_help() {
        en: "move it inside the braces of `main` or of a function; there are no global variables",
        ru: "перенесите его внутрь фигурных скобок `main` или функции; глобальных переменных нет",
    }
    no_final_return() { en: "a body must end with a `return` statement", ru: "тело функции должно заканчиваться оператором `return`" }
    no_blocks() { en: "a body cannot hold a block in braces", ru: "в теле функции не может быть блока в фигурных скобках" }
    remove_the_braces() { en: "remove this pair of braces", ru: "удалите эту пару скобок" }
    body_ends_here() { en: "the body ends here", ru: "здесь тело функции заканчивается" }
    return_without_value_help() {
        en: "every function returns something, as in `return 0;`",
        ru: "каждая функция что-то возвращает, например: `return 0;`",
    }
    call_as_statement() { en: "a call cannot be a statement by itself", ru: "вызов не может быть отдельным оператором" }
    print_takes_one() { en: "`print` takes one value", ru: "`print` выводит одно значение" }
    print_separately() {
        en: "give each value its own `print`, or join strings with `+`",
        ru: "выведите каждое значение отдельным `print` или соедините строки через `+`",
    }
    chained_assignment() { en: "assignments cannot be chained", ru: "присваивания нельзя записывать цепочкой" }
    assign_one_at_a_time() {
        en: "assign to each variable in a statement of its own",
        ru: "присвойте значение каждой переменной отдельным оператором",
    }
    a_value() { en: "a name, a literal or `(`", ru: "имя, литерал или `(`" }
    add_a_value() { en: "add a value or an expression", ru: "добавьте значение или выражение" }
    add_operand_or_remove(operator) {
        en: "add an operand, or remove the `{operator}`",
        ru: "добавьте операнд или удалите `{operator}`",
    }
    add_this_name(name) {
        en: "add a name, such as `{name}`, which is used and not declared",
        ru: "добавьте имя, например `{name}`: оно используется, но не объявлено",
    }
    change_it_separately() {
        en: "change the variable in a statement of its own",
        ru: "измените значение переменной отдельным оператором",
    }
    result_is_returned() {
        en: "a function gives its result with `return`, not by an assignment",
        ru: "функция возвращает результат оператором `return`, а не присваиванием",
    }
    number_in_no_statement(number) {
        en: "the number {number} is no part of any statement",
        ru: "число {number} не входит ни в один оператор",
    }
    not_a_statement(text) { en: "`{text}` is not a statement", ru: "`{text}` — не оператор" }
    text_outside(text) {
        en: "`{text}` stands outside any body, and starts no function",
        ru: "`{text}` стоит вне тела функции и не начинает новую функцию",
    }
    use_or_remove_value() {
        en: "assign the value to a variable, print it, or remove it",
        ru: "присвойте это значение переменной или выведите его; если оно не нужно, удалите оператор",
    }
    return_it() {
        en: "if it is the result, put `return` before it",
        ru: "если это результат функции, поставьте перед ним `return`",
    }
    several_types() {
        en: "a header or a declaration has only one type",
        ru: "в заголовке или объявлении указывается только один тип",
    }
    remove_extra_words() {
        en: "keep the right one, and remove the extra words",
        ru: "оставьте нужный тип, а лишние слова удалите",
    }
    definition_has_no(word) {
        en: "a function's definition starts without `{word}`",
        ru: "определение функции пишется без слова `{word}`",
    }
    declare_comes_first() {
        en: "`declare` stands before the type, not after it",
        ru: "`declare` пишется перед типом, а не после него",
    }
    type_comes_first() {
        en: "the type comes before the name, not after it",
        ru: "тип пишется перед именем, а не после него",
    }
    second_function() {
        en: "the word `function` stands once, before the name",
        ru: "слово `function` пишется один раз, перед именем",
    }
    remove_second_function() { en: "remove the second `function`", ru: "удалите второе слово `function`" }
    function_comes_first() {
        en: "`function` stands before the name, not after it",
        ru: "`function` пишется перед именем, а не после него",
    }
    body_in_braces() {
        en: "a body stands between `{{` and `}}`",
        ru: "тело функции заключается в фигурные скобки `{{` и `}}`",
    }
    not_a_header(text) { en: "`{text}` is not a header", ru: "`{text}` — не заголовок функции" }
    what_a_header_is() {
        en: "a body follows `main`, or a header such as `integer function f(integer x)`",
        ru: "перед телом функции стоит `main` или заголовок вида `integer function f(integer x)`",
    }
    default_value() {
        en: "a parameter cannot have a default value",
        ru: "у параметра не может быть значения по умолчанию",
    }
    pass_it_in_calls() {
        en: "remove the value, and pass it in each call",
        ru: "удалите значение и передавайте его при каждом вызове",
    }
    multiply_with_star() { en: "to multiply, write `*`", ru: "для умножения поставьте `*`" }
    no_header() { en: "this body has no header", ru: "у этого тела функции нет заголовка" }
    add_a_header() {
        en: "put `main` or a function's header before it",
        ru: "поставьте перед ним `main` или заголовок функции",
    }
    body_not_closed() { en: "expected `}}` at the end of this body", ru: "в конце тела функции ожидается `}}`" }
    body_not_finished() {
        en: "this body lacks its last `return` and its `}}`",
        ru: "в конце тела функции нет ни `return`, ни `}}`",
    }
    body_starts_here() { en: "the body starts here", ru: "тело функции начинается здесь" }
    add_at_the_end(statement) {
        en: "add `{statement}` as the last statement",
        ru: "добавьте последним оператором `{statement}`",
    }
    move_return_down() {
        en: "what follows a `return` never runs: move the `return` to the end, or remove the rest",
        ru: "операторы после `return` не выполняются: перенесите `return` в конец или удалите их",
    }

    too_deep(limit) { en: "parentheses are nested more than {limit} deep", ru: "вложенность скобок превышает {limit}" }
    too_deep_help() {
        en: "assign the inner parts to variables",
        ru: "сохраните значения внутренних частей выражения в переменных",
    }
    parse_limit() {
        en: "this input has too many readings in this grammar, or too large a tree, to be parsed",
        ru: "у входной цепочки слишком много разборов в этой грамматике или слишком большое дерево",
    }
    parse_limit_help() {
        en: "try a shorter input, or make the grammar less ambiguous; `langc grammar` shows where it is",
        ru: "сократите входную цепочку или уменьшите неоднозначность грамматики; её покажет `langc grammar`",
    }
}
