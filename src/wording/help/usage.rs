//! About arguments that cannot be parsed.

messages! {
    usage_line(forms) { en: "usage: {forms}", ru: "вызов: {forms}" }
    see_help() {
        en: "add `--help` to see what the command takes",
        ru: "добавьте `--help`, чтобы увидеть все аргументы команды",
    }
    unexpected_argument(argument) {
        en: "unexpected argument `{argument}`",
        ru: "неизвестный или лишний аргумент `{argument}`",
    }
    put_dashes_before(argument) {
        en: "if `{argument}` is a value and no option, put `--` before it",
        ru: "если `{argument}` — значение, а не параметр, поставьте перед ним `--`",
    }
    no_such_command(name) { en: "there is no command `{name}`", ru: "команды `{name}` нет" }
    command_is_missing(parent) { en: "`{parent}` needs a command", ru: "после `{parent}` нужна команда" }
    invalid_value(value, option) {
        en: "invalid value `{value}` for `{option}`",
        ru: "недопустимое значение `{value}` для `{option}`",
    }
    value_is_missing(option) { en: "`{option}` needs a value", ru: "для `{option}` нужно значение" }
    takes_no_value(option) { en: "`{option}` takes no value", ru: "`{option}` указывается без значения" }
    arguments_are_missing(list) { en: "the command needs {list}", ru: "нужно указать {list}" }
    option_given_twice(option) { en: "`{option}` is given twice", ru: "параметр `{option}` указан дважды" }
    arguments_conflict(option, others) {
        en: "`{option}` cannot be used with {others}",
        ru: "`{option}` нельзя указывать вместе с {others}",
    }
    arguments_are_not_text() {
        en: "an argument is not valid Unicode",
        ru: "в одном из аргументов есть байты, недопустимые в Юникоде",
    }
    bad_arguments() { en: "these arguments do not fit the command", ru: "эти аргументы не подходят команде" }
    give_a_whole_number() {
        en: "give a whole number, from 0 up",
        ru: "укажите целое неотрицательное число",
    }
    give_at_least(least) { en: "give at least {least}", ru: "укажите число не меньше {least}" }
    give_at_most(most) { en: "give at most {most}", ru: "укажите число не больше {most}" }
    try_encodings(names) { en: "try {names}", ru: "попробуйте {names}" }

    course_flag(flag) {
        en: "`{flag}` is an argument of the course's translator, not of langc",
        ru: "`{flag}` — параметр транслятора из курса, а не langc",
    }
    results_are_printed() {
        en: "langc prints its results; `-o FILE` saves them, in place of `-out:` and `-log:`",
        ru: "langc выводит результат на экран; вместо `-out:` и `-log:` его сохранит `-o ФАЙЛ`",
    }
    give_file_plainly(command) {
        en: "give the file by its name alone: `{command}`",
        ru: "укажите просто имя файла: `{command}`",
    }
}
