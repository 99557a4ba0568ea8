//! The parsing tables, and the runs of their parsers.

messages! {
    classes_heading() { en: "Classes", ru: "Классы" }
    class_column() { en: "Class", ru: "Класс" }
    member_column() { en: "The grammar is in it", ru: "Грамматика входит в него" }
    class_by_precedence() {
        en: "no, but precedence settles all conflicts",
        ru: "нет, но приоритеты разрешают все конфликты",
    }
    class_unknown() { en: "not known: the table is large", ru: "неизвестно: таблица велика" }
    lr1_is_unambiguous() { en: "An LR(1) grammar is unambiguous.", ru: "LR(1)-грамматика однозначна." }

    numbered_rules_heading() { en: "Rules", ru: "Правила" }
    useless_rules_left_out(numbers) {
        en: "These rules take part in no tape, and are left out: {numbers}.",
        ru: "Эти правила не участвуют в выводе ни одной цепочки и пропущены: {numbers}.",
    }
    item_sets_heading(count) { en: "Item sets: {count}", ru: "Множества пунктов: {count}" }
    item_set_column() { en: "Set", ru: "Множество" }
    item_column() { en: "Item", ru: "Пункт" }
    lookaheads_column() { en: "Lookaheads", ru: "Предпросмотр" }
    table_heading(method) { en: "The {method} table", ru: "Таблица {method}" }
    cells_legend() {
        en: "s5 shifts to state 5, r2 reduces by rule 2, acc accepts; a bare number is GOTO.",
        ru: "s5 — перенос в состояние 5, r2 — свёртка по правилу 2, acc — допуск; число без буквы — GOTO.",
    }
    settled_heading(count) { en: "Settled by precedence: {count}", ru: "Разрешено приоритетами: {count}" }
    rule_column() { en: "Rule", ru: "Правило" }
    chosen_column() { en: "Chosen", ru: "Выбрано" }
    reason_column() { en: "Reason", ru: "Причина" }
    lexeme_binds_tighter() { en: "the lexeme binds tighter", ru: "приоритет лексемы выше" }
    rule_binds_tighter() { en: "the rule binds tighter", ru: "приоритет правила выше" }
    conflicts_heading(count) { en: "Conflicts: {count}", ru: "Конфликты: {count}" }
    shift_reduce() { en: "shift/reduce", ru: "перенос/свёртка" }
    reduce_reduce() { en: "reduce/reduce", ru: "свёртка/свёртка" }
    lr_conflict(state, next, kind) { en: "State {state} before `{next}`: {kind}", ru: "Состояние {state} перед `{next}`: {kind}" }
    ll_conflict(left, next) { en: "{left} before `{next}`", ru: "{left} перед `{next}`" }
    shortest_tape_here(tape) { en: "shortest tape: {tape}", ru: "кратчайшая цепочка: {tape}" }
    no_tape_reaches() { en: "no tape that reaches it was found", ru: "ведущая к нему цепочка не найдена" }
    table_sees_no_texts() {
        en: "A table sees only terminals, so precedence that names a lexeme's text settles nothing here.",
        ru: "Таблица видит только терминалы, поэтому приоритет, заданный для текста лексемы, здесь не действует.",
    }

    move_shift(state) { en: "shift {state}", ru: "перенос {state}" }
    move_reduce(rule) { en: "reduce {rule}", ru: "свёртка {rule}" }
    heading_states() { en: "states", ru: "состояния" }
    chomsky_form_heading() { en: "Chomsky form", ru: "Нормальная форма Хомского" }
    triangle_heading() {
        en: "The nonterminals that derive each stretch, by its first lexeme and its length",
        ru: "Нетерминалы, из которых выводится отрезок, по его первой лексеме и длине",
    }
    length_column() { en: "Length", ru: "Длина" }
    cyk_accepts() { en: "The start derives the whole tape.", ru: "Вся входная цепочка выводится из начального символа." }
    cyk_rejects() { en: "The start does not derive the whole tape.", ru: "Входная цепочка из начального символа не выводится." }

    lr_cell(state, next) { en: "in state {state} before `{next}`", ru: "в состоянии {state} перед `{next}`" }
    ll_cell(left, next) { en: "for `{left}` before `{next}`", ru: "для `{left}` перед `{next}`" }
    table_has_conflict(method, cell) { en: "the {method} table has a conflict {cell}", ru: "в таблице {method} конфликт {cell}" }
    parser_chose(chosen) { en: "the parser chose `{chosen}`", ru: "анализатор выбрал `{chosen}`" }
    cell_holds(rivals) { en: "the cell allows {rivals}", ru: "в ячейке записано: {rivals}" }
    parser_has_no_move(method) { en: "the {method} parser has no move here", ru: "у анализатора {method} здесь нет перехода" }
    parser_goes_round(method) {
        en: "the {method} parser would repeat its moves here for ever",
        ru: "анализатор {method} здесь зацикливается",
    }
    parser_takes_empty_rules(method, most) {
        en: "the {method} parser was stopped here after more than {most} empty rules",
        ru: "анализатор {method} остановлен: здесь применено больше {most} пустых правил",
    }
    grammar_derives_the_tape() {
        en: "the grammar derives this tape, as `trace` without `--method` shows",
        ru: "входная цепочка выводится в грамматике, что покажет `trace` без `--method`",
    }
    see_the_table() {
        en: "`langc grammar --table` shows the table, its conflicts, and what precedence has settled",
        ru: "таблицу, её конфликты и действие приоритетов покажет `langc grammar --table`",
    }
    table_too_large(method) {
        en: "this grammar's {method} table is too large to build",
        ru: "таблица {method} этой грамматики слишком велика",
    }
    the_limit_is(limit) { en: "the limit is {limit}", ru: "предел — {limit}" }
    triangle_too_large() { en: "this tape's CYK triangle is too large", ru: "треугольник CYK для этой цепочки слишком велик" }
    take_a_shorter_tape() { en: "take a shorter tape, or another method", ru: "сократите входную цепочку или выберите другой метод" }
    cyk_needs_a_tape() { en: "CYK has no table without a tape", ru: "таблица CYK строится только для входной цепочки" }
}
