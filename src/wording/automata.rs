//! Shared phrases about patterns and automata.

use super::phrases;

phrases! {
    pub(crate) label_is_a_letter(label) {
        en: "the label `{label}` is read as JFLAP reads it: as a letter, not as the empty word",
        ru: "метка `{label}` прочитана, как в JFLAP: как буква, а не как пустая цепочка",
    }
    pub(crate) leave_the_label_empty() {
        en: "for an ε-move, leave the label empty",
        ru: "для ε-перехода оставьте метку пустой",
    }
    pub(crate) raise_max_states() {
        en: "if the machine is meant to be this large, raise `--max-states`",
        ru: "если автомат и должен быть таким большим, увеличьте `--max-states`",
    }
    pub(crate) too_large_to_draw(states) {
        en: "this machine of {states} is too large for a picture",
        ru: "этот автомат ({states}) слишком велик для рисунка",
    }
    pub(crate) not_in_alphabet(character, code) {
        en: "(`{character}`, {code}, is not in the alphabet)",
        ru: "(символа `{character}`, {code}, нет в алфавите)",
    }
    pub(crate) pattern_unclosed(bracket) {
        en: "this `{bracket}` is never closed",
        ru: "скобка `{bracket}` не закрыта",
    }
    pub(crate) escape_the_character(character) {
        en: "write `\\{character}` for the character itself",
        ru: "если нужен сам символ, пишите `\\{character}`",
    }
    pub(crate) use_book(pattern) {
        en: "to read it as a textbook does, write `book:{pattern}`",
        ru: "чтобы выражение читалось, как в учебнике, пишите `book:{pattern}`",
    }
    pub(crate) only_looks_like(found, plain) {
        en: "`{found}` only looks like `{plain}`",
        ru: "`{found}` только выглядит как `{plain}`",
    }
    pub(crate) foreign_letter(letter) {
        en: "`{letter}` only looks like a Latin letter",
        ru: "`{letter}` только выглядит как латинская буква",
    }
    pub(crate) dot_is_any_character() {
        en: "`.` matches any character, not only a dot",
        ru: "`.` означает любой символ, а не только точку",
    }
    pub(crate) words_are_spelled_out() {
        en: "terminals of several characters are read letter by letter, with no spaces between them",
        ru: "многосимвольные терминалы читаются по буквам, без пробелов между ними",
    }
    pub(crate) no_state_is_final() {
        en: "no state is final, so the machine accepts nothing",
        ru: "заключительных состояний нет, поэтому автомат ничего не допускает",
    }
    pub(crate) fa_state() { en: "State", ru: "Состояние" }
    pub(crate) fa_closure() { en: "ε-closure", ru: "ε-замыкание" }
    pub(crate) no_start_state() {
        en: "the machine has no start state",
        ru: "у автомата нет начального состояния",
    }
}
