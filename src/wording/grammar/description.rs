//! The description of a grammar, and the comparison of two.

counts! {
    alternatives {
        en: ["alternative", "alternatives"],
        ru: ["альтернатива", "альтернативы", "альтернатив"],
    }
}

messages! {
    property_holds() { en: "yes", ru: "да" }
    property_fails() { en: "no", ru: "нет" }
    rules_heading(count) { en: "Rules: {count}", ru: "Правила: {count}" }

    symbols_heading() { en: "Symbols", ru: "Символы" }
    symbol_kind_column() { en: "Kind", ru: "Вид" }
    start_symbol() { en: "start", ru: "начальный" }
    nonterminal_symbols() { en: "nonterminals", ru: "нетерминалы" }
    terminal_symbols() { en: "terminals", ru: "терминалы" }
    nullable_symbols() { en: "nullable", ru: "выводящие ε" }
    unreachable_symbols() { en: "unreachable", ru: "недостижимые" }
    unproductive_symbols() { en: "unproductive", ru: "бесплодные" }
    left_recursive_symbols() { en: "left-recursive", ru: "леворекурсивные" }
    language_is_empty() {
        en: "The language is empty: the start derives no tape.",
        ru: "Язык пуст: из начального символа не выводится ни одна цепочка терминалов.",
    }

    transitions_heading() {
        en: "The pushdown automaton's transition function",
        ru: "Функция переходов магазинного автомата",
    }
    transition_column() { en: "Transition", ru: "Переход" }
    pushed_column() {
        en: "Replaces the stack's top (the new top is on the right)",
        ru: "Заменяет вершину магазина (новая вершина справа)",
    }
    transition_that_matches() {
        en: "ε, for any terminal x; the tape advances",
        ru: "ε для любого терминала x; лента сдвигается",
    }
    transition_that_accepts() {
        en: "ε, at the tape's end; the tape is accepted",
        ru: "ε в конце ленты; цепочка допущена",
    }

    sets_heading() { en: "FIRST and FOLLOW", ru: "Множества FIRST и FOLLOW" }
    nonterminal_column() { en: "Nonterminal", ru: "Нетерминал" }
    sets_too_large(file, limit) {
        en: "FIRST and FOLLOW of `{file}` have more than {limit} entries, too many to print",
        ru: "в множествах FIRST и FOLLOW грамматики `{file}` больше {limit} элементов — слишком много для вывода",
    }

    ll1_heading(verdict) { en: "LL(1): {verdict}", ru: "LL(1): {verdict}" }
    left_recursion_is_not_ll1() {
        en: "A left-recursive grammar is not LL(1).",
        ru: "Леворекурсивная грамматика не бывает LL(1).",
    }
    next_lexeme_column() { en: "Next lexeme", ru: "Следующая лексема" }
    rivals_column() { en: "Alternatives in conflict", ru: "Конфликтующие альтернативы" }
    only_first_conflicts(limit) {
        en: "Only the first {limit} conflicts are shown.",
        ru: "Показаны только первые {limit} конфликтов.",
    }

    greibach_heading(verdict) { en: "Greibach form: {verdict}", ru: "Форма Грейбах: {verdict}" }
    rules_outside_greibach() {
        en: "These alternatives do not start with a terminal:",
        ru: "Эти альтернативы начинаются не с терминала:",
    }

    ambiguous_heading(verdict) { en: "Ambiguous: {verdict}", ru: "Неоднозначность: {verdict}" }
    ambiguity_not_found() { en: "not found", ru: "не найдена" }
    ll1_is_unambiguous() {
        en: "An LL(1) grammar gives each tape one tree at most.",
        ru: "В LL(1)-грамматике у цепочки не бывает двух деревьев.",
    }
    no_ambiguity_up_to(length) {
        en: "Tapes with two trees: none up to length {length}.",
        ru: "Среди цепочек длиной до {length} включительно нет ни одной с двумя деревьями.",
    }
    search_further() {
        en: "With `--max-length N` the search works harder.",
        ru: "С `--max-length N` поиск продлится дольше.",
    }
    too_many_longer_tapes() {
        en: "Longer tapes are too many to search.",
        ru: "Более длинных цепочек слишком много для перебора.",
    }
    shortest_ambiguous_tape() {
        en: "A shortest tape with two trees:",
        ru: "Кратчайшая цепочка с двумя деревьями:",
    }
    its_two_trees() { en: "Its trees:", ru: "Её деревья:" }
    trees_too_large() { en: "Its trees are too large to show.", ru: "Её деревья слишком велики для показа." }
    precedence_is_ignored() {
        en: "This search ignores %left and %right, by which the parser picks one tree.",
        ru: "Этот поиск не учитывает %left и %right, по которым анализатор выбирает одно дерево.",
    }

    grammars_differ(length) {
        en: "The grammars differ. A shortest tape that only one accepts ({length}):",
        ru: "Грамматики различаются. Кратчайшая цепочка, которую допускает только одна ({length}):",
    }
    tape_accepted_by(file) { en: "Accepted by: {file}", ru: "Допускает: {file}" }
    tape_rejected_by(file) { en: "Rejected by: {file}", ru: "Отвергает: {file}" }
    tree_of_tape(tree) { en: "Tree:        {tree}", ru: "Дерево:    {tree}" }
    grammar_lacks_terminal(file, terminal) {
        en: "{file} has no terminal `{terminal}`.",
        ru: "В {file} нет терминала `{terminal}`.",
    }
    no_difference_up_to(length) {
        en: "Tapes that only one grammar accepts: none up to length {length}.",
        ru: "На цепочках длиной до {length} включительно грамматики не различаются.",
    }
}
