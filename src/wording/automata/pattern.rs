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
    missing_operand(sign) {
        en: "an operand is missing at `{sign}`",
        ru: "возле `{sign}` пропущен операнд",
    }
    plus_is_union_here() {
        en: "`+` is union here; for one or more, write `⁺` or `^+`",
        ru: "здесь `+` — объединение; усечённая итерация записывается как `⁺` или `^+`",
    }
    joined_epsilon() {
        en: "JFLAP's `!` is the empty word, and cannot be joined to anything",
        ru: "в JFLAP `!` — пустая цепочка, и её нельзя ни с чем сцеплять",
    }
    not_in_books(sign) {
        en: "`{sign}` means nothing in a `book:` pattern",
        ru: "в выражении `book:` нет знака `{sign}`",
    }
    signs_of_books() {
        en: "its signs are `+`, `∪`, `*`, `⁺`, `^3`, `·`, `Σ`, `λ`, `∅` and round brackets; for classes, use `re:`",
        ru: "в нём есть `+`, `∪`, `*`, `⁺`, `^3`, `·`, `Σ`, `λ`, `∅` и круглые скобки; классы символов есть в `re:`",
    }

    use_book(pattern) {
        en: "to read it as a textbook does, write `book:{pattern}`",
        ru: "чтобы выражение читалось, как в учебнике, пишите `book:{pattern}`",
    }
    plus_is_a_repeat() {
        en: "`+` means one or more here, not union",
        ru: "здесь `+` означает «один или более раз», а не объединение",
    }
    bar_or_counted_repeat() {
        en: "union is `|`; if the repeat is meant, `{{1,}}` says so",
        ru: "объединение пишется как `|`; если нужно именно повторение, пишите `{{1,}}`",
    }
    sign_is_a_letter(sign) {
        en: "`{sign}` is read as a letter of the alphabet",
        ru: "`{sign}` читается как буква алфавита",
    }
    spaces_are_matched() {
        en: "a space in a pattern is a character to match",
        ru: "пробел в выражении — такой же символ, как остальные",
    }
    drop_or_bracket_spaces() {
        en: "leave the spaces out, or write `[ ]` for one that is meant",
        ru: "уберите пробелы; если пробел нужен, пишите `[ ]`",
    }
    quotes_are_matched(found) {
        en: "the quotes in `{found}` are characters to match",
        ru: "кавычки в `{found}` — такие же символы, как остальные",
    }
    drop_or_escape_quotes() {
        en: "leave them out, or put a backslash before each if they are meant",
        ru: "уберите их; если кавычки нужны, поставьте перед каждой обратную косую черту",
    }
    word_is_letters(word) {
        en: "`{word}` is read as its letters, not as the empty word",
        ru: "`{word}` читается по буквам, а не как пустая цепочка",
    }
    write_epsilon_in_pattern() {
        en: "write `ε`, or put one of the letters in round brackets if they are meant",
        ru: "пишите `ε`; если нужны именно буквы, возьмите одну из них в круглые скобки",
    }
    odd_range(range) {
        en: "`{range}` is a range, and takes in every character between its ends",
        ru: "`{range}` — диапазон: в него входят все символы между его концами",
    }
    escape_hyphen_or_end() {
        en: "write `\\-` for a hyphen; if the range is meant, write one of its ends as an escape",
        ru: "дефис пишется как `\\-`; если нужен диапазон, запишите один из его концов escape-последовательностью",
    }
    not_a_range(found) {
        en: "`{found}` is read character by character, not as a range",
        ru: "`{found}` читается посимвольно, а не как диапазон",
    }
    how_to_write_a_range() {
        en: "a range has square brackets and a plain hyphen, as in `[0-9]`; if the signs are meant, put a backslash before one",
        ru: "диапазон пишется в квадратных скобках с обычным дефисом: `[0-9]`; если нужны сами знаки, поставьте перед одним из них обратную косую черту",
    }
    only_looks_like(found, plain) {
        en: "`{found}` only looks like `{plain}`",
        ru: "`{found}` только выглядит как `{plain}`",
    }
    retype_in_plain_letters() {
        en: "type it again, with Latin letters and the keyboard's signs",
        ru: "наберите это заново: латинскими буквами и знаками с клавиатуры",
    }
    retype_or_escape(plain) {
        en: "type `{plain}` on the keyboard, or put a backslash before the sign if it is meant",
        ru: "наберите `{plain}` с клавиатуры; если нужен именно этот знак, поставьте перед ним обратную косую черту",
    }
    separator_in_class() {
        en: "the sign between the members of this class is a member too",
        ru: "знак между элементами этого класса тоже входит в класс",
    }
    class_needs_no_separators() {
        en: "write the members in a row; if the sign is meant, put it last",
        ru: "пишите элементы подряд; если знак нужен, поставьте его последним",
    }
    foreign_letter(letter) {
        en: "`{letter}` only looks like a Latin letter",
        ru: "`{letter}` только выглядит как латинская буква",
    }
    dot_is_any_character() {
        en: "`.` matches any character, not only a dot",
        ru: "`.` означает любой символ, а не только точку",
    }
    narrow_wildcard(found) {
        en: "`{found}` ranges only over the letters that are mentioned",
        ru: "`{found}` обозначает только те буквы, которые упомянуты в выражении",
    }
    alphabet_is(letters) { en: "the alphabet is `{letters}`", ru: "алфавит здесь — `{letters}`" }
    alphabet_is_empty() { en: "the alphabet is empty", ru: "алфавит здесь пуст" }
    name_the_alphabet() {
        en: "give the whole alphabet, as in `--alphabet abc`",
        ru: "задайте весь алфавит, например `--alphabet abc`",
    }
}
