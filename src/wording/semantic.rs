//! What is said about names and types.

counts! {
    arguments { en: ["argument", "arguments"], ru: ["аргумент", "аргумента", "аргументов"] }
}

messages! {
    first_here() { en: "first declared here", ru: "первое объявление" }
    again_here() { en: "declared again here", ru: "повторное объявление" }
    declared_here() { en: "declared here", ru: "объявлено здесь" }
    declared_later() { en: "it is declared only later, here", ru: "объявление стоит позже, здесь" }

    no_main() { en: "the program has no `main`", ru: "в программе нет `main`" }
    add_main() {
        en: "a program starts at `main`; add `main {{ return 0; }};`",
        ru: "программа начинает работу с `main`; добавьте `main {{ return 0; }};`",
    }
    duplicate_main() { en: "the program has a second `main`", ru: "в программе второй `main`" }
    duplicate_main_help() {
        en: "keep one `main`, and make the other a function or remove it",
        ru: "оставьте один `main`, а другой сделайте функцией или удалите",
    }
    defined_twice(name) { en: "the function `{name}` is defined twice", ru: "функция `{name}` определена дважды" }
    no_overloading() {
        en: "rename or remove one of them; there is no overloading",
        ru: "переименуйте или удалите одну из них; перегрузки нет",
    }
    two_prototypes(name) { en: "`{name}` has two prototypes in one body", ru: "у `{name}` два прототипа в одном теле" }
    one_prototype() { en: "remove one: a prototype lasts to the end of its body", ru: "удалите один: прототип действует до конца тела" }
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
    here_it_is(types) { en: "here it is `{types}`", ru: "здесь это `{types}`" }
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
    belongs_to_another_body() { en: "this one belongs to another body", ru: "это имя принадлежит другому телу" }
    pass_or_declare(name) {
        en: "a body sees only its own names: declare `{name}` in this one, or pass it as an argument",
        ru: "телу видны только его имена: объявите `{name}` в нём или передайте аргументом",
    }
    call_needs_arguments(name) {
        en: "`{name}` is a function; to call it, put its arguments in parentheses",
        ru: "`{name}` — функция; чтобы вызвать её, укажите аргументы в скобках",
    }
    print_ends_line() { en: "`print` ends the line by itself", ru: "`print` сам переводит строку" }
    declare_it(kind, name) {
        en: "declare it before its use: `declare {kind} {name};`",
        ru: "объявите её до использования: `declare {kind} {name};`",
    }
    undeclared_function(name) {
        en: "the function `{name}` is not declared before this call",
        ru: "функция `{name}` не объявлена до этого вызова",
    }
    prototype_has_ended() { en: "this prototype ends with its own body", ru: "этот прототип действует только в своём теле" }
    add_prototype(prototype) {
        en: "put a prototype before the call: `{prototype}`",
        ru: "поставьте перед вызовом прототип: `{prototype}`",
    }
    add_library_prototype(prototype) {
        en: "a library function needs a prototype too: `{prototype}`",
        ru: "библиотечной функции тоже нужен прототип: `{prototype}`",
    }
    define_it_above() {
        en: "define it above, or `declare` its prototype in this body",
        ru: "определите её выше или объявите в этом теле её прототип через `declare`",
    }

    argument_count(name, wanted, given) {
        en: "`{name}` takes {wanted}, but is given {given}",
        ru: "`{name}` принимает {wanted}, а передано {given}",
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
        ru: "операция `{operator}` неприменима к `{left}` и `{right}`",
    }
    plus_takes() { en: "`+` takes two integers or two strings", ru: "`+` складывает два целых или две строки" }
    takes_integers(operator) { en: "`{operator}` takes two integers", ru: "операции `{operator}` нужны два целых" }
    assignment_type(name, wanted, given) {
        en: "`{name}` has the type `{wanted}`, but is assigned a value of type `{given}`",
        ru: "`{name}` имеет тип `{wanted}`, а присваивается значение типа `{given}`",
    }
    return_type(name, wanted, given) {
        en: "`{name}` must return `{wanted}`, not `{given}`",
        ru: "`{name}` должна возвращать `{wanted}`, а не `{given}`",
    }
    result_is(kind) { en: "the result is `{kind}`", ru: "тип результата — `{kind}`" }
    this_is(kind) { en: "this has the type `{kind}`", ru: "это значение типа `{kind}`" }
    drop_the_quotes() { en: "a number is written without quotes", ru: "число пишется без кавычек" }
    add_quotes() { en: "a string is written in quotes", ru: "строка пишется в кавычках" }
    no_conversions() {
        en: "there are no conversions between `integer` and `string`: change the value or the declared type",
        ru: "преобразований между `integer` и `string` нет: измените значение или объявленный тип",
    }
}
