//! What is said about patterns, finite automata and lexemes files.

mod jflap;
mod lexemes_file;
mod pattern;
mod pushdown;
mod steps;
mod table;

counts! {
    states { en: ["state", "states"], ru: ["состояние", "состояния", "состояний"] }
}

messages! {
    too_many_states(most) {
        en: "the automaton would have more than {most} states",
        ru: "число состояний автомата превысило бы {most}",
    }
    too_many_moves(most) {
        en: "the automaton's table would have more than {most} entries",
        ru: "число записей в таблице автомата превысило бы {most}",
    }
    state_sets_too_large() {
        en: "the sets of states in this construction are too large to work through",
        ru: "множества состояний в этом построении слишком велики",
    }
    raise_max_states() {
        en: "if the machine is meant to be this large, raise `--max-states`",
        ru: "если автомат и должен быть таким большим, увеличьте `--max-states`",
    }
    too_large_to_draw(states) {
        en: "this machine of {states} is too large for a picture",
        ru: "этот автомат ({states}) слишком велик для рисунка",
    }
    draw_less(most) {
        en: "a picture holds {most} states, or fewer with many arrows; try `langc fa min` first, or `--format dot`",
        ru: "предел — {most} состояний, а при множестве дуг меньше; попробуйте сначала `langc fa min` или `--format dot`",
    }
    working_too_long() {
        en: "the working is too long to show",
        ru: "ход решения слишком длинный, чтобы его показать",
    }
    leave_out_the_steps() {
        en: "ask for the result alone, without the steps",
        ru: "запросите только результат, без шагов",
    }
    pattern_too_long(most) {
        en: "no pattern of under {most} characters was found for this machine",
        ru: "для этого автомата не удалось построить выражение короче {most} символов",
    }
    patterns_can_explode() {
        en: "a pattern can be exponentially longer than its machine",
        ru: "регулярное выражение бывает экспоненциально длиннее своего автомата",
    }

    stdin_gives_one_machine() {
        en: "standard input can give only one of the two machines",
        ru: "со стандартного ввода можно прочитать только один из двух автоматов",
    }
    pattern_needs_prefix(pattern) {
        en: "if this is a pattern, write `\"re:{pattern}\"`",
        ru: "если это регулярное выражение, пишите `\"re:{pattern}\"`",
    }
    comma_is_a_character() {
        en: "the comma counts as one of the characters; write `ab`, not `a,b`, to leave it out",
        ru: "запятая тоже считается символом; если она не нужна, пишите `ab`, а не `a,b`",
    }

    not_in_alphabet(character, code) {
        en: "(`{character}`, {code}, is not in the alphabet)",
        ru: "(символа `{character}`, {code}, нет в алфавите)",
    }
    search_cut_short() {
        en: "… the search is too long to show to its end",
        ru: "… перебор слишком длинный, чтобы показать его до конца",
    }
    machine_accepts_nothing() {
        en: "the machine accepts no words",
        ru: "автомат не допускает ни одной цепочки",
    }
    machines_equal() {
        en: "equal: the two machines accept the same words",
        ru: "эквивалентны: автоматы допускают одни и те же цепочки",
    }
    only_first_accepts(word, machine) {
        en: "not equal: only the first machine ({machine}) accepts {word}",
        ru: "не эквивалентны: только первый автомат ({machine}) допускает {word}",
    }
    only_second_accepts(word, machine) {
        en: "not equal: only the second machine ({machine}) accepts {word}",
        ru: "не эквивалентны: только второй автомат ({machine}) допускает {word}",
    }
    the_word(word) { en: "`{word}`", ru: "цепочку `{word}`" }
    the_empty_word() { en: "the empty word, ε", ru: "пустую цепочку ε" }
}
