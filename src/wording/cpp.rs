//! About the C++ tables of a student's translator.

counts! {
    listed_rules { en: ["rule", "rules"], ru: ["правило", "правила", "правил"] }
    listed_chains { en: ["chain", "chains"], ru: ["цепочка", "цепочки", "цепочек"] }
    listed_symbols { en: ["symbol", "symbols"], ru: ["символ", "символа", "символов"] }
    listed_nodes { en: ["node", "nodes"], ru: ["вершина", "вершины", "вершин"] }
    listed_relations { en: ["move", "moves"], ru: ["переход", "перехода", "переходов"] }
}

messages! {
    no_grammar_table(file) {
        en: "`{file}` is C++, but has no grammar table",
        ru: "`{file}` — файл на C++, но таблицы грамматики в нём нет",
    }
    where_grammar_table_is() {
        en: "give the file that has `Greibach name(NS('S'), TS('$'), 1, Rule(…))`",
        ru: "укажите файл, в котором записано `Greibach имя(NS('S'), TS('$'), 1, Rule(…))`",
    }
    no_fst(file) {
        en: "`{file}` is C++, but has no automaton",
        ru: "`{file}` — файл на C++, но автоматов в нём нет",
    }
    table_is_in_header(file) {
        en: "it seems to be in `{file}`; give that file",
        ru: "похоже, нужный файл — `{file}`; укажите его",
    }
    where_fst_is() {
        en: "give the file that has `FST name(word, 2, NODE(…), NODE())`, or a macro with such nodes",
        ru: "укажите файл, в котором записано `FST имя(слово, 2, NODE(…), NODE())` или макрос с такими вершинами",
    }
    several_fsts(file, names) {
        en: "`{file}` has several automata: {names}",
        ru: "в `{file}` несколько автоматов: {names}",
    }
    no_fst_named(file, name, names) {
        en: "`{file}` has no automaton `{name}`, only these: {names}",
        ru: "в `{file}` нет автомата `{name}`, есть только такие: {names}",
    }
    name_the_fst(file, name) {
        en: "name one after a colon: `{file}:{name}`",
        ru: "укажите имя через двоеточие: `{file}:{name}`",
    }
    cpp_expected(what) { en: "expected {what} here", ru: "здесь ожидается {what}" }
    cpp_a_count() { en: "a number", ru: "число" }
    cpp_a_character() { en: "one character, such as `'a'`,", ru: "один символ, например `'a'`" }
    cpp_unknown_name(name) {
        en: "the value of `{name}` is not known",
        ru: "значение `{name}` неизвестно",
    }
    put_header_beside() {
        en: "its `#define` must be in this file, in one that it includes, or in a header in the same folder",
        ru: "его `#define` должен быть в этом файле, во включаемом файле или в заголовочном файле из того же каталога",
    }
    cpp_no_comma(found) {
        en: "expected `,` or `)` before `{found}`",
        ru: "перед `{found}` ожидается `,` или `)`",
    }
    cpp_unclosed(bracket) { en: "this `{bracket}` is never closed", ru: "скобка `{bracket}` не закрыта" }
    cpp_too_large() {
        en: "the file is too large once its macros are expanded",
        ru: "после подстановки макросов файл слишком велик",
    }
    start_without_chains() {
        en: "the start symbol has no rule, or the counts leave it no chain",
        ru: "у начального символа нет правила или счётчики не оставляют ему ни одной цепочки",
    }
    fst_without_nodes() {
        en: "this count leaves the automaton no node",
        ru: "с таким счётчиком у автомата нет ни одной вершины",
    }

    wrong_count(said, items) { en: "the count is {said}, but {items}", ru: "счётчик равен {said}, а {items}" }
    table_has(rules) { en: "the table has {rules}", ru: "в таблице {rules}" }
    rule_has(chains) { en: "the rule has {chains}", ru: "в правиле {chains}" }
    chain_has(symbols) { en: "the chain has {symbols}", ru: "в цепочке {symbols}" }
    fst_has(nodes) { en: "the automaton has {nodes}", ru: "в автомате {nodes}" }
    node_has(moves) { en: "the node has {moves}", ru: "у вершины {moves}" }
    count_cuts_the_list(taken) {
        en: "your translator takes {taken} and never sees the rest, so langc does the same",
        ru: "ваш транслятор возьмёт {taken}, а остального не увидит; так же поступает и langc",
    }
    count_reads_past_the_list() {
        en: "your translator reads past the list's end, and may crash; langc takes what is listed",
        ru: "ваш транслятор читает за концом списка и может аварийно завершиться; langc берёт то, что перечислено",
    }
    remove_spare_node() {
        en: "the count is right, since no move leads past it: remove the spare `NODE()`",
        ru: "число верное, ведь дальше не ведёт ни один переход: удалите лишний `NODE()`",
    }
    write_the_count(count) { en: "write {count}", ru: "напишите {count}" }

    repeated_rule() {
        en: "this nonterminal already has a rule, so the parser never finds this one",
        ru: "у этого нетерминала уже есть правило, поэтому до второго анализатор не дойдёт",
    }
    join_the_rules() { en: "move its chains to the first rule", ru: "перенесите его цепочки в первое правило" }
    repeated_chain() {
        en: "this chain is repeated, so the parser tries it twice",
        ru: "цепочка повторяется, и анализатор пробует её дважды",
    }
    repeated_relation() { en: "this move is repeated", ru: "переход повторяется" }
    remove_and_recount() {
        en: "remove it, and lower the count",
        ru: "удалите повтор и уменьшите счётчик",
    }
    relation_in_place_of(missing) {
        en: "this move is typed twice, and there is none on `{missing}`",
        ru: "этот переход записан дважды, а перехода по `{missing}` нет",
    }
    the_same_move() { en: "the same move", ru: "тот же переход" }
    move_to_no_state() {
        en: "this move leads to no state, and is left out",
        ru: "переход ведёт в несуществующее состояние и не учитывается",
    }
    states_of_fst(last) {
        en: "a state's number is its node's place, from 0 to {last}",
        ru: "номер состояния — это место его вершины в списке, от 0 до {last}",
    }
    terminal_with_rule(name) {
        en: "`{name}` is a nonterminal, but `TS` makes it a terminal here",
        ru: "`{name}` — нетерминал, но здесь `TS` делает его терминалом",
    }
    write_as_nonterminal() { en: "write `NS`", ru: "напишите `NS`" }
    table_lacks_rule(name) {
        en: "the nonterminal `{name}` has no rule, so this chain derives nothing",
        ru: "у нетерминала `{name}` нет правила, поэтому из цепочки ничего не выводится",
    }
    add_rule_or_write_as_terminal() {
        en: "add its rule, or write `TS` if it is a terminal",
        ru: "добавьте правило или напишите `TS`, если это терминал",
    }
    chain_starts_with_nonterminal() {
        en: "this chain starts with a nonterminal, so the lab's parser never picks it",
        ru: "цепочка начинается с нетерминала, и анализатор из лабораторной работы её никогда не выберет",
    }
    chain_is_empty() {
        en: "this chain is empty, so the lab's parser never picks it",
        ru: "цепочка пуста, и анализатор из лабораторной работы её никогда не выберет",
    }
    convert_table(file) {
        en: "`langc grammar {file} --to greibach --format cpp` prints an equivalent table with no such chain",
        ru: "эквивалентную таблицу без таких цепочек выведет `langc grammar {file} --to greibach --format cpp`",
    }
    second_table() {
        en: "this is the file's second table, and only the first is read",
        ru: "это вторая таблица в файле, а читается только первая",
    }
    chains_with_it_are_dead() {
        en: "no program can use a chain that has it; give your own lexemes with `--lexemes`",
        ru: "цепочки с ним не подойдут ни одной программе; свои лексемы можно задать в `--lexemes`",
    }

    table_is_not_greibach() {
        en: "the grammar is not in Greibach form, so the lab's parser never picks some of these chains",
        ru: "грамматика не в форме Грейбах, и некоторые из этих цепочек анализатор из лабораторной работы никогда не выберет",
    }
    add_to_greibach() { en: "add `--to greibach`", ru: "добавьте `--to greibach`" }
    too_many_symbols_for_cpp() {
        en: "the grammar has more symbols than there are characters to stand for them in a C++ table",
        ru: "в грамматике больше символов, чем знаков, которыми их можно обозначить в таблице на C++",
    }
    fst_loses_empty_word() {
        en: "the machine accepts the empty word, and the written automaton does not",
        ru: "исходный автомат допускает пустую цепочку, а записанный — нет",
    }
    fst_has_one_end() {
        en: "in an `FST` the first node starts, and only the last one accepts",
        ru: "в `FST` первая вершина — начальная, а заключительная — только последняя",
    }
    fst_loses_characters(example) {
        en: "the moves on characters outside Windows-1251, such as `{example}`, are left out",
        ru: "переходы по символам не из Windows-1251, например по `{example}`, не записаны",
    }
    fst_reads_bytes() { en: "an `FST` reads one `char` at a time", ru: "`FST` читает по одному `char`" }
}
