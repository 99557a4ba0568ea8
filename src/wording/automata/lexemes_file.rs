//! What is said about a lexemes file.

messages! {
    no_lexemes_defined(file) {
        en: "`{file}` defines no lexemes",
        ru: "в `{file}` не описано ни одной лексемы",
    }
    lexeme_without_pattern(lexeme) {
        en: "`{lexeme}` has no pattern",
        ru: "у `{lexeme}` нет регулярного выражения",
    }
    lexeme_line_form() {
        en: "a line is a lexeme, a space and a pattern, such as `i [a-z]+`",
        ru: "строка состоит из лексемы, пробела и регулярного выражения, например `i [a-z]+`",
    }
    unknown_lexemes_directive(name) {
        en: "unknown directive `{name}`",
        ru: "неизвестная директива `{name}`",
    }
    comment_after_pattern() {
        en: "a comment cannot follow a pattern",
        ru: "комментарий не может стоять после регулярного выражения",
    }
    move_the_comment() {
        en: "give it a line of its own, or write `\\#` if this is part of the pattern",
        ru: "перенесите его на отдельную строку; если это часть выражения, пишите `\\#`",
    }
    pattern_matches_empty() {
        en: "this pattern matches the empty string",
        ru: "это выражение допускает пустую цепочку",
    }
    require_a_character() {
        en: "a lexeme takes at least one character: try `+` in place of `*`",
        ru: "в лексеме должен быть хотя бы один символ: попробуйте `+` вместо `*`",
    }
    too_many_lexeme_kinds(most) {
        en: "there are more than {most} different lexemes",
        ru: "число различных лексем превышает {most}",
    }
    share_a_lexeme() {
        en: "let several lines share one lexeme",
        ru: "укажите одну лексему в нескольких строках",
    }
    limit_passed_here() {
        en: "the limit is passed with this pattern",
        ru: "на этом выражении предел превышен",
    }
    simplify_the_pattern() {
        en: "simplify it: a counted repeat after `*` can double the states with each copy",
        ru: "упростите его: каждый повтор из `{{n}}` после `*` может удваивать число состояний",
    }
    pattern_never_wins() {
        en: "this pattern can never win",
        ru: "это выражение никогда не сработает",
    }
    earlier_lines_match_it() {
        en: "earlier lines match all that it matches",
        ru: "все его цепочки подходят под строки выше",
    }
    this_pattern_wins() { en: "this one wins instead", ru: "вместо него срабатывает это" }
    move_the_line_up() {
        en: "of two matches of one length the earlier line wins, so move this line up",
        ru: "при равной длине совпадений побеждает верхняя строка, поэтому перенесите эту строку выше",
    }
    pattern_matches_nothing() { en: "it matches nothing", ru: "оно не допускает ни одной цепочки" }

    line_is_a_comment() {
        en: "this line is a comment, and defines no lexeme",
        ru: "эта строка — комментарий, и лексему она не задаёт",
    }
    quote_the_lexeme(name) {
        en: "to name a lexeme so, put it in quotes: `'{name}'`",
        ru: "чтобы назвать так лексему, возьмите имя в кавычки: `'{name}'`",
    }
    arrow_in_pattern(arrow) {
        en: "`{arrow}` is read as the beginning of the pattern",
        ru: "`{arrow}` читается как начало регулярного выражения",
    }
    name_in_pattern(name) {
        en: "`{name}` is read as its letters: a pattern cannot refer to another by name",
        ru: "`{name}` читается по буквам: сослаться на другое выражение по имени нельзя",
    }
    spell_the_class_out() {
        en: "write the class itself, such as `[a-z]` or `[0-9]`",
        ru: "запишите сам класс символов, например `[a-z]` или `[0-9]`",
    }
}
