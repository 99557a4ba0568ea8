//! What is said while a program runs.

messages! {
    division_by_zero() { en: "division by zero", ru: "деление на ноль" }
    overflow(operation) { en: "{operation} does not fit in an integer", ru: "результат {operation} не помещается в целый тип" }
    range_of_type(name, least, most) {
        en: "`{name}` holds the values from {least} to {most}",
        ru: "тип `{name}` вмещает значения от {least} до {most}",
    }
    value_of_other_type(found, wanted) {
        en: "a value of the type `{found}` has come where `{wanted}` is needed",
        ru: "получено значение типа `{found}`, а требуется `{wanted}`",
    }
    does_not_fit(value, kind) { en: "{value} does not fit in `{kind}`", ru: "{value} не помещается в тип `{kind}`" }
    has_no_value(name) { en: "a value is needed at `{name}`, and there is none", ru: "для `{name}` требуется значение, а его нет" }
    no_return(name) {
        en: "`{name}` has reached its end without returning a value",
        ru: "функция `{name}` выполнилась до конца и не вернула значения",
    }
    return_on_every_path() { en: "return a value on every path through it", ru: "верните значение в каждой её ветви" }
    input_has_ended(name) { en: "the input ends before a value for `{name}`", ru: "ввод закончился, а значение для `{name}` не прочитано" }
    give_input() {
        en: "type the values, or name a file of them with `--input`",
        ru: "введите значения или укажите файл с ними в `--input`",
    }
    bad_input(name, kind, found) {
        en: "`{name}` has the type `{kind}`, but the input has `{found}`",
        ru: "`{name}` имеет тип `{kind}`, а введено `{found}`",
    }
    see_that_recursion_ends() { en: "see that the recursion has a case that ends it", ru: "проверьте, что у рекурсии есть условие завершения" }
    call_depth(limit) {
        en: "calls are nested too deep: the stack holds {limit} at most",
        ru: "слишком глубокая вложенность вызовов: в стеке помещается не больше {limit}",
    }
    recursion_never_ends() {
        en: "the language has no conditions, so a function that calls itself never stops",
        ru: "условий в языке нет, поэтому функция, вызывающая саму себя, никогда не остановится",
    }
    missing_definition(name) {
        en: "the function `{name}` has a prototype but no definition",
        ru: "у функции `{name}` есть прототип, но нет определения",
    }
    define_it() { en: "define it in this file", ru: "определите её в этом файле" }
    define_it_or_use(names) {
        en: "define it in this file; the library has only {names}",
        ru: "определите её в этом файле; в библиотеке есть только {names}",
    }
    both(first, second) { en: "{first} and {second}", ru: "{first} и {second}" }
    step_limit(limit) { en: "the program has reached its limit of steps, {limit}", ru: "программа исчерпала предел шагов: {limit}" }
    memory_limit(limit) {
        en: "the program's strings have reached the limit of memory, {limit} MiB",
        ru: "строковые значения программы исчерпали предел памяти: {limit} МиБ",
    }
    raise_max_steps() { en: "raise the limit with `--max-steps`", ru: "увеличьте предел с помощью `--max-steps`" }
    called_at(name, line) { en: "in `{name}`, called on line {line}", ru: "в функции `{name}`, вызванной в строке {line}" }
    earlier_calls(count) { en: "earlier calls not shown: {count}", ru: "более ранних вызовов не показано: {count}" }
    string_cut(limit) { en: "a string is cut to {limit} characters here", ru: "здесь строковое значение усечено до {limit} символов" }
    sum_cut(limit) { en: "this sum of strings is cut to {limit} characters", ru: "сумма строк усечена до {limit} символов" }
}
