//! What is said while a program runs.

messages! {
    division_by_zero() { en: "division by zero", ru: "деление на ноль" }
    overflow(operation) { en: "{operation} does not fit in an integer", ru: "результат {operation} не помещается в integer" }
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
    define_it() {
        en: "define it in this file; the library has only `strlen` and `substr`",
        ru: "определите её в этом файле; в библиотеке есть только `strlen` и `substr`",
    }
    step_limit(limit) { en: "the program has reached its limit of steps, {limit}", ru: "программа исчерпала предел шагов: {limit}" }
    raise_max_steps() { en: "raise the limit with `--max-steps`", ru: "увеличьте предел с помощью `--max-steps`" }
    called_at(name, line) { en: "in `{name}`, called on line {line}", ru: "в функции `{name}`, вызванной в строке {line}" }
    earlier_calls(count) { en: "earlier calls not shown: {count}", ru: "более ранних вызовов не показано: {count}" }
    sum_cut(limit) { en: "this sum of strings is cut to {limit} characters", ru: "сумма строк усечена до {limit} символов" }
}
