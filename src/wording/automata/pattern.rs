//! What is said about a faulty pattern.

messages! {
    pattern_unclosed(bracket) {
        en: "this `{bracket}` is never closed",
        ru: "скобка `{bracket}` не закрыта",
    }
    close_or_escape(closing, opening) {
        en: "add `{closing}`, or write `\\{opening}` for the character itself",
        ru: "добавьте `{closing}`; если нужен сам символ, пишите `\\{opening}`",
    }
    pattern_unopened_group() { en: "this `)` closes nothing", ru: "у скобки `)` нет парной `(`" }
    escape_the_character(character) {
        en: "write `\\{character}` for the character itself",
        ru: "если нужен сам символ, пишите `\\{character}`",
    }
    nothing_to_repeat(repeat) {
        en: "there is nothing before `{repeat}` to repeat",
        ru: "перед `{repeat}` нечего повторять",
    }
    bad_repeat() {
        en: "a repeat is written `{{3}}`, `{{2,5}}` or `{{2,}}`",
        ru: "повторение записывается как `{{3}}`, `{{2,5}}` или `{{2,}}`",
    }
    backward_repeat(repeat) {
        en: "in `{repeat}` the least count is above the greatest",
        ru: "в `{repeat}` наименьшее число повторов больше наибольшего",
    }
    smaller_first() { en: "put the smaller number first", ru: "поставьте меньшее число первым" }
    backward_range(range) {
        en: "the range `{range}` runs backwards",
        ru: "диапазон `{range}` записан в обратном порядке",
    }
    order_the_range() {
        en: "swap its ends, or write `\\-` for a hyphen",
        ru: "поменяйте его концы местами; если нужен дефис, пишите `\\-`",
    }
    class_in_range() {
        en: "each end of a range must be one character",
        ru: "каждый конец диапазона должен быть одним символом",
    }
    unknown_escape(escape) {
        en: "`{escape}` is not an escape",
        ru: "нет escape-последовательности `{escape}`",
    }
    bad_character_code(escape) {
        en: "`{escape}` does not give the code of a character",
        ru: "`{escape}` не задаёт код символа",
    }
    character_code_forms() {
        en: "write the code in hexadecimal, as in `\\x20` or `\\u{{44F}}`",
        ru: "запишите код в шестнадцатеричном виде, например `\\x20` или `\\u{{44F}}`",
    }
    unknown_class(class) {
        en: "the named class `{class}` is not supported",
        ru: "именованный класс `{class}` не поддерживается",
    }
    list_the_characters() {
        en: "list the characters, as in `[a-zа-яё]`",
        ru: "перечислите символы, например `[a-zа-яё]`",
    }
    no_anchors(anchor) {
        en: "anchors such as `{anchor}` are not supported: a pattern always matches the whole word",
        ru: "якоря вроде `{anchor}` не поддерживаются: выражение всегда описывает цепочку целиком",
    }
    drop_or_escape(character) {
        en: "leave it out, or write `\\{character}` for the character itself",
        ru: "уберите его; если нужен сам символ, пишите `\\{character}`",
    }
    no_backreferences(reference) {
        en: "`{reference}` is a backreference, which no finite automaton can match",
        ru: "`{reference}` — обратная ссылка, а конечный автомат её проверить не может",
    }
    no_special_groups() {
        en: "look-around, flags and named groups are not supported",
        ru: "опережающие проверки, флаги и именованные группы не поддерживаются",
    }
    use_a_plain_group() { en: "use a plain group, `(…)`", ru: "используйте обычные скобки `(…)`" }
    no_lazy_repeats(repeat) {
        en: "lazy repeats such as `{repeat}` are not supported",
        ru: "ленивые повторения вроде `{repeat}` не поддерживаются",
    }
    drop_the_question_mark() {
        en: "leave out the `?`; to make a repeat optional, put it in a group: `(a+)?`",
        ru: "уберите `?`; чтобы сделать повторение необязательным, возьмите его в скобки: `(a+)?`",
    }
    pattern_too_large(most) {
        en: "this pattern needs more than {most} states",
        ru: "число состояний для этого выражения превышает {most}",
    }
}
