//! What is said about names and types.

counts! {
    arguments { en: ["argument", "arguments"], ru: ["аргумент", "аргумента", "аргументов"] }
}

messages! {
    first_here() { en: "first declared here", ru: "первое объявление" }
    again_here() { en: "declared again here", ru: "повторное объявление" }
    declared_here() { en: "declared here", ru: "объявлено здесь" }
    declared_later() { en: "it is declared only later, here", ru: "объявление стоит позже, здесь" }

    no_main(main) { en: "the program has no `{main}`", ru: "в программе нет функции `{main}`" }
    add_main(main, sample) {
        en: "a program starts at `{main}`; add `{sample}`",
        ru: "выполнение программы начинается с функции `{main}`; добавьте `{sample}`",
    }
    duplicate_main(main) { en: "the program has a second `{main}`", ru: "в программе две функции `{main}`" }
    duplicate_main_help(main) {
        en: "keep one `{main}`, and make the other a function or remove it",
        ru: "оставьте одну функцию `{main}`, а другую переделайте в обычную или удалите",
    }
    defined_twice(name) { en: "the function `{name}` is defined twice", ru: "функция `{name}` определена дважды" }
    no_overloading() {
        en: "rename or remove one of them; there is no overloading",
        ru: "переименуйте или удалите одну из них; перегрузки нет",
    }
    two_prototypes(name) { en: "`{name}` has two prototypes in one body", ru: "у `{name}` два прототипа в одной функции" }
    one_prototype() { en: "remove one: a prototype lasts to the end of its body", ru: "удалите один: прототип действует до конца функции" }
    declared_twice(name) { en: "the name `{name}` is declared twice", ru: "имя `{name}` объявлено дважды" }
    same_name(name, first) {
        en: "`{name}` is the same name as `{first}`, which is already declared",
        ru: "`{name}` — то же имя, что и уже объявленное `{first}`",
    }
    cut_to_one(first, second, cut) {
        en: "`{first}` and `{second}` are both cut to `{cut}`",
        ru: "и `{first}`, и `{second}` усекаются до `{cut}`",
    }
    rename_or_remove() { en: "rename or remove one of them", ru: "переименуйте или удалите одно из них" }
    conflicting_signature(name) {
        en: "the function `{name}` is declared with different types in two places",
        ru: "функция `{name}` объявлена в двух местах с разными типами",
    }
    here_it_is(types) { en: "here it is `{types}`", ru: "здесь она объявлена как `{types}`" }
    make_types_agree() {
        en: "give every prototype the same result and parameter types as the definition",
        ru: "типы результата и параметров в каждом прототипе должны совпадать с определением",
    }
    conflicts_with_library(name) {
        en: "this prototype of `{name}` has other types than the library's function",
        ru: "типы в этом прототипе `{name}` не такие, как у библиотечной функции",
    }

    undeclared_name(name) { en: "the variable `{name}` is not declared", ru: "переменная `{name}` не объявлена" }
    move_declaration_up() { en: "move the declaration above its first use", ru: "перенесите объявление выше первого использования" }
    belongs_to_another_body() { en: "this one belongs to another body", ru: "объявлено в другой функции" }
    pass_or_declare(name) {
        en: "a body sees only its own names: declare `{name}` in this one, or pass it as an argument",
        ru: "в функции видны только её параметры и переменные: объявите `{name}` в ней или передайте как аргумент",
    }
    call_needs_arguments(name) {
        en: "`{name}` is a function; to call it, put its arguments in parentheses",
        ru: "`{name}` — функция; чтобы вызвать её, укажите аргументы в скобках",
    }
    print_ends_line() { en: "`print` ends the line by itself", ru: "`print` сам переводит строку" }
    visible_after_declaration() { en: "it is visible only after this declaration ends", ru: "оно видно только после конца этого объявления" }
    block_has_ended() { en: "this one is visible only in its own block", ru: "это имя видно только в своём блоке" }
    declare_before_block(name) {
        en: "declare `{name}` before that block",
        ru: "объявите `{name}` до этого блока",
    }
    declare_it(declaration) {
        en: "declare it before its use: `{declaration}`",
        ru: "объявите её до использования: `{declaration}`",
    }
    undeclared_function(name) {
        en: "the function `{name}` is not declared before this call",
        ru: "функция `{name}` не объявлена до этого вызова",
    }
    did_you_mean_parameter(name) {
        en: "did you mean the unused parameter `{name}`?",
        ru: "возможно, имелся в виду неиспользуемый параметр `{name}`?",
    }
    did_you_mean_library(name, prototype) {
        en: "did you mean `{name}`? It needs its prototype: `{prototype}`",
        ru: "возможно, имелась в виду функция `{name}`? Ей нужен прототип: `{prototype}`",
    }
    prototype_has_ended() { en: "this prototype ends with its own body", ru: "этот прототип действует только в функции, где он объявлен" }
    add_prototype(prototype) {
        en: "put a prototype before the call: `{prototype}`",
        ru: "поставьте перед вызовом прототип: `{prototype}`",
    }
    add_library_prototype(prototype) {
        en: "a library function needs a prototype too: `{prototype}`",
        ru: "библиотечной функции тоже нужен прототип: `{prototype}`",
    }
    define_it_above() { en: "define it above this call", ru: "определите её выше этого вызова" }
    define_or_declare_it(keyword) {
        en: "define it above, or `{keyword}` its prototype in this body",
        ru: "определите её выше или объявите в этой функции её прототип через `{keyword}`",
    }

    argument_count(name, wanted, given) {
        en: "`{name}` takes {wanted}, but is given {given}",
        ru: "функция `{name}` принимает {wanted}, а передано {given}",
    }
    match_the_parameters(types) {
        en: "pass one argument for each parameter: `{types}`",
        ru: "передайте по одному аргументу на каждый параметр: `{types}`",
    }
    argument_type(number, name, wanted, given) {
        en: "argument {number} of `{name}` must be `{wanted}`, not `{given}`",
        ru: "аргумент {number} функции `{name}` должен иметь тип `{wanted}`, а не `{given}`",
    }
    operand_type(operator, left, right) {
        en: "`{operator}` cannot be applied to `{left}` and `{right}`",
        ru: "операция `{operator}` неприменима к операндам типов `{left}` и `{right}`",
    }
    unary_operand_type(operator, given) {
        en: "`{operator}` cannot be applied to `{given}` alone",
        ru: "операция `{operator}` неприменима к одному операнду типа `{given}`",
    }
    operator_takes(operator, choices) { en: "`{operator}` takes {choices}", ru: "операции `{operator}` нужны {choices}" }
    two_of(kind) { en: "two values of type `{kind}`", ru: "два значения типа `{kind}`" }
    one_value_of(kind) { en: "one value of type `{kind}`", ru: "одно значение типа `{kind}`" }
    two_of_one_type() { en: "two values of one type", ru: "два значения одного типа" }
    one_of_any_type() { en: "one value of any type", ru: "одно значение любого типа" }
    pair_of(first, second) { en: "`{first}` and `{second}`", ru: "`{first}` и `{second}`" }
    condition_type(wanted, given) {
        en: "a condition must be {wanted}, not `{given}`",
        ru: "условие должно иметь тип {wanted}, а не `{given}`",
    }
    compare_it(operator) {
        en: "compare the value with another, as with `{operator}`",
        ru: "сравните это значение с другим, например операцией `{operator}`",
    }
    counter_type(given) {
        en: "a loop counts with integers, not with `{given}`",
        ru: "счётчик цикла должен быть целым, а не типа `{given}`",
    }
    no_value(name) { en: "`{name}` gives no value", ru: "`{name}` не возвращает значения" }
    call_it_alone() {
        en: "a procedure is called as a statement of its own",
        ru: "процедура вызывается отдельным оператором",
    }
    must_return_value(name, wanted) {
        en: "`{name}` must return a value of type `{wanted}`",
        ru: "функция `{name}` должна возвращать значение типа `{wanted}`",
    }
    add_value_after(keyword) { en: "put the value after `{keyword}`", ru: "укажите значение после `{keyword}`" }
    must_return_nothing(name) {
        en: "`{name}` has no result, so it cannot return a value",
        ru: "у `{name}` нет результата, поэтому вернуть значение нельзя",
    }
    remove_the_value() { en: "remove the value", ru: "удалите значение" }
    outside_loop(keyword) { en: "`{keyword}` stands outside any loop", ru: "`{keyword}` стоит вне цикла" }
    no_expression(lexeme) {
        en: "`{lexeme}` cannot stand here in an expression",
        ru: "`{lexeme}` не может стоять в этом месте выражения",
    }
    grammar_allows_it() {
        en: "the grammar allows this, but the semantics file gives it no meaning",
        ru: "грамматика это допускает, но файл семантики не задаёт для этого смысла",
    }
    idle_name(name) {
        en: "the semantics file gives no meaning to `{name}` in this place",
        ru: "файл семантики не задаёт смысла для `{name}` в этом месте",
    }
    idle_name_help() {
        en: "if this is a declaration, add its form to `%variable`, `%parameter` or `%function`; if it is a statement, give its alternative a line",
        ru: "если это объявление, добавьте его вид в `%variable`, `%parameter` или `%function`; если оператор, добавьте строку для его альтернативы",
    }
    unknown_literal(text) {
        en: "the semantics file gives no value to the literal `{text}`",
        ru: "файл семантики не задаёт значения литерала `{text}`",
    }
    add_literal_form() {
        en: "write it in another way, or add a `%literal` line for this form",
        ru: "запишите его иначе или добавьте для такой записи строку `%literal`",
    }
    assignment_type(name, wanted, given) {
        en: "`{name}` has the type `{wanted}`, but is assigned a value of type `{given}`",
        ru: "переменная `{name}` имеет тип `{wanted}`, а ей присваивается значение типа `{given}`",
    }
    return_type(name, wanted, given) {
        en: "`{name}` must return `{wanted}`, not `{given}`",
        ru: "функция `{name}` должна возвращать значение типа `{wanted}`, а не `{given}`",
    }
    result_is(kind) { en: "the result is `{kind}`", ru: "тип результата — `{kind}`" }
    this_is(kind) { en: "this has the type `{kind}`", ru: "это значение типа `{kind}`" }
    drop_the_quotes() { en: "a number is written without quotes", ru: "число пишется без кавычек" }
    add_quotes() { en: "a string is written in quotes", ru: "строковый литерал пишется в кавычках" }
    no_conversions(first, second) {
        en: "there are no conversions between `{first}` and `{second}`: change the value or the declared type",
        ru: "преобразований между `{first}` и `{second}` нет: измените значение или объявленный тип",
    }
}
