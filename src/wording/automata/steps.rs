//! The titles and headings of the working.

messages! {
    closures_title() { en: "The ε-closures", ru: "ε-замыкания" }
    extended_moves_title() {
        en: "Each move now leads to its target's whole closure",
        ru: "Каждый переход теперь ведёт во все состояния замыкания",
    }
    merged_moves_title() {
        en: "Each closure becomes a state, with the moves of its members",
        ru: "Каждое замыкание становится состоянием с переходами своих элементов",
    }
    subsets_title() { en: "The subset construction", ru: "Построение подмножеств" }
    dropped_title() { en: "States that are left out", ru: "Отброшенные состояния" }
    rounds_title() {
        en: "The partitions, until no symbol splits a group",
        ru: "Разбиения, пока хоть один символ делит группу",
    }
    groups_title() { en: "Each group becomes a state", ru: "Каждая группа становится состоянием" }

    fa_state() { en: "State", ru: "Состояние" }
    fa_states() { en: "States", ru: "Состояния" }
    fa_symbol() { en: "Symbol", ru: "Символ" }
    fa_move() { en: "Move", ru: "Переход" }
    fa_moves() { en: "Moves", ru: "Переходы" }
    fa_closure() { en: "ε-closure", ru: "ε-замыкание" }
    fa_their_closures() { en: "Their closures", ru: "Их замыкания" }
    fa_marked() { en: "Marked", ru: "Помечено" }
    fa_is_new() { en: "New?", ru: "Новое?" }
    fa_reason() { en: "Reason", ru: "Причина" }
    fa_round() { en: "Round", ru: "Шаг" }
    fa_split_by() { en: "Split by", ru: "Что делит" }
    fa_partition() { en: "Partition", ru: "Разбиение" }
    fa_group() { en: "Group", ru: "Группа" }
    fa_step() { en: "Step", ru: "Шаг" }
    fa_path() { en: "Path", ru: "Путь" }
    fa_outcome() { en: "Outcome", ru: "Итог" }

    fa_start() { en: "start", ru: "начало" }
    fa_new() { en: "new", ru: "новое" }
    fa_acceptance() { en: "acceptance", ru: "допуск" }
    fa_unreachable() { en: "no word reaches it", ru: "недостижимо" }
    fa_error_state() { en: "it leads to no accepting state", ru: "не ведёт в заключительное" }
    path_accepted() { en: "accepted", ru: "допуск" }
    path_not_accepting() { en: "not accepting", ru: "не заключительное" }
    path_has_no_move() { en: "no move", ru: "нет перехода" }
    path_repeated() { en: "tried before", ru: "уже было" }
}
