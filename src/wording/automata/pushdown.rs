//! What is said about a pushdown automaton, and about grammars as machines.

messages! {
    accepts_by_state() { en: "Accepts by final state.", ru: "Допускает по заключительному состоянию." }
    accepts_by_stack() { en: "Accepts by empty stack.", ru: "Допускает по пустому магазину." }
    pda_is_deterministic() { en: "Deterministic.", ru: "Детерминированный." }
    pda_has_choice() {
        en: "Not deterministic: these two moves fit one configuration.",
        ru: "Недетерминированный: эти два перехода подходят к одной конфигурации.",
    }
    heading_transition() { en: "move", ru: "переход" }
    heading_configuration() { en: "configuration", ru: "конфигурация" }
    word_not_in_alphabet(word) { en: "(`{word}` is not in the alphabet)", ru: "(символа `{word}` нет в алфавите)" }
    no_run_gets_further() {
        en: "No run reads more than this one, and none accepts.",
        ru: "Дальше автомат прочесть не может, и ни одна последовательность тактов не ведёт к допуску.",
    }
    run_cut_short() { en: "The rest of the run is too long to show.", ru: "Остальные такты не показаны: их слишком много." }
    words_are_spelled_out() {
        en: "terminals of several characters are read letter by letter, with no spaces between them",
        ru: "многосимвольные терминалы читаются по буквам, без пробелов между ними",
    }
    draw_with_dot(most) {
        en: "a picture holds {most} states, or fewer with many arrows; try `--format dot`",
        ru: "предел — {most} состояний, а при множестве дуг меньше; попробуйте `--format dot`",
    }
    pda_too_much_work() { en: "this machine needs more work than is allowed", ru: "для этого автомата превышен предел вычислений" }
    raise_the_work_limit() { en: "a larger `--max-states` allows more", ru: "предел растёт вместе с `--max-states`" }

    pda_expects_line() { en: "expected `start`, `final` or a move", ru: "ожидалось `start`, `final` или переход" }
    pda_expects_state() { en: "expected a state", ru: "ожидалось состояние" }
    pda_expects_bottom() { en: "expected the symbol that the stack starts with", ru: "ожидался начальный символ магазина" }
    pda_expects_symbols() { en: "expected a symbol or `λ`", ru: "ожидался символ или `λ`" }
    pda_expects_sign(sign) { en: "expected `{sign}`", ru: "ожидался знак `{sign}`" }
    pda_expects_end() { en: "expected the end of the line", ru: "ожидался конец строки" }
    move_form() {
        en: "a move is `δ(q0, a, Z) = (q1, AZ)`, and a choice is `{{(q1, AZ), (q2, λ)}}`; `δ` may be typed `d`",
        ru: "переход пишется как `δ(q0, a, Z) = (q1, AZ)`, а выбор — как `{{(q1, AZ), (q2, λ)}}`; вместо `δ` можно писать `d`",
    }
    start_form() {
        en: "the line `start q0 Z` gives the start state, and the one symbol on the stack",
        ru: "строка `start q0 Z` задаёт начальное состояние и единственный символ в магазине",
    }
    one_thing_a_line() {
        en: "a line holds one `start`, `final` or left side; a comment begins with a space and `#`",
        ru: "в строке может быть один `start`, один `final` или одна левая часть; комментарий начинается с пробела и `#`",
    }
    lambda_or_comma() {
        en: "nothing is `λ` or `eps`, and a comma as a symbol is `','`",
        ru: "пустая цепочка — это `λ` или `eps`, а запятая как символ — `','`",
    }
    no_commas_in_a_stack() {
        en: "stack symbols have no commas between them, and a comma as a symbol is `','`",
        ru: "между магазинными символами запятых нет, а запятая как символ — `','`",
    }
    quote_odd_names() { en: "any name can be written in quotes", ru: "любое имя можно записать в кавычках" }
    pda_quote_unclosed() { en: "this quote is not closed", ru: "эта кавычка не закрыта" }
    quote_a_quote() { en: "a quote as a symbol stands in the other quotes: `\"'\"`", ru: "кавычка как символ берётся в другие кавычки: `\"'\"`" }
    pda_control_character() { en: "this name has a control character in it", ru: "в этом имени есть управляющий символ" }
    pda_has_no_start(file) { en: "`{file}` has no `start` line", ru: "в `{file}` нет строки `start`" }
    pda_second_start() { en: "a machine has only one `start` line", ru: "строка `start` должна быть одна" }
    pda_first_start() { en: "the first one", ru: "первая" }
    pda_file_too_long(file, most) { en: "`{file}` has more than {most} bytes", ru: "в `{file}` больше {most} байт" }
    pda_name_too_long(most) { en: "this name is longer than the limit of {most}", ru: "длина этого имени больше {most}" }
    pda_two_readings(word) {
        en: "`{word}` can be cut into stack symbols in two ways",
        ru: "`{word}` можно разбить на магазинные символы двумя способами",
    }
    write_one_reading(one, other) { en: "write `{one}` or `{other}`", ru: "напишите `{one}` или `{other}`" }
    grammar_is_no_pda(file) { en: "`{file}` is a grammar, not a pushdown automaton", ru: "`{file}` — грамматика, а не магазинный автомат" }
    write_grammar_prefix(file) { en: "for the grammar's automaton, write `grammar:{file}`", ru: "чтобы получить автомат грамматики, напишите `grammar:{file}`" }
    jflap_type_is_no_pda(name) { en: "this JFLAP file has the type `{name}`, not `pda`", ru: "тип этого файла JFLAP — `{name}`, а не `pda`" }
    use_langc_fa() { en: "read it with `langc fa`", ru: "его читает команда `langc fa`" }
    read_with_langc_pda() { en: "read it with `langc pda`", ru: "его читает команда `langc pda`" }

    never_popped(name) { en: "`{name}` is pushed, but no move pops it", ru: "`{name}` кладётся в магазин, но ни один переход его не снимает" }
    check_symbol_spelling() {
        en: "check its spelling and its alphabet; nothing is `λ` or `eps`; if it is meant, put it in quotes",
        ru: "проверьте написание и раскладку; пустая цепочка — это `λ` или `eps`; если так и задумано, возьмите символ в кавычки",
    }
    never_pushed(name) { en: "`{name}` is popped, but is never on the stack", ru: "`{name}` снимается из магазина, но никогда в него не попадает" }
    popped_word_is_one_symbol() {
        en: "check its spelling and its alphabet; to pop several symbols, put spaces between them",
        ru: "проверьте написание и раскладку; чтобы снять несколько символов, разделите их пробелами",
    }
    never_entered(name) { en: "no move leads to `{name}` from another state", ru: "в `{name}` нет переходов из других состояний" }
    dead_end(name) {
        en: "no move leaves `{name}`, and no word is accepted in it",
        ru: "из `{name}` нет переходов, и ни одна цепочка в нём не допускается",
    }
    check_dead_end(name) {
        en: "if it accepts, add the line `final {name}`; otherwise check its spelling, or put it in quotes if it is meant",
        ru: "если это заключительное состояние, добавьте строку `final {name}`; иначе проверьте написание, а если так и задумано, возьмите имя в кавычки",
    }
    greek_was_lost() {
        en: "Windows-1251 has no Greek, so an editor saves `δ` and `λ` as `?`: type `d` and `eps`, or save as UTF-8",
        ru: "в Windows-1251 нет греческих букв, и редактор сохраняет `δ` и `λ` как `?`: пишите `d` и `eps` или сохраните файл в UTF-8",
    }
    no_first_move(start) { en: "no move fits the start, `{start}`", ru: "к начальной конфигурации `{start}` не подходит ни один переход" }
    check_state_spelling() { en: "check its spelling and its alphabet", ru: "проверьте написание и раскладку" }
    read_in_a_row(text) { en: "`{text}` is read as so many characters in a row", ru: "`{text}` прочитано как несколько символов подряд" }
    one_move_a_choice() { en: "for a choice, give each character its own move", ru: "для выбора создайте свой переход для каждого символа" }
    quote_a_sequence() {
        en: "if that is meant, put it in quotes; a choice needs a move for each character, and a symbol that is a word needs the line `%words`",
        ru: "если так и задумано, возьмите их в кавычки; для выбора нужен переход на каждый символ, а для символов-слов — строка `%words`",
    }
    read_as_a_symbol(name) { en: "`{name}` is read as a symbol, not as λ", ru: "`{name}` прочитано как символ, а не как λ" }
    how_to_type_lambda(name) {
        en: "for nothing, write `λ` or `eps`; for the symbol, write `'{name}'`",
        ru: "для пустой цепочки напишите `λ` или `eps`, а для символа — `'{name}'`",
    }
    no_state_is_final() {
        en: "no state is final, so the machine accepts nothing",
        ru: "заключительных состояний нет, поэтому автомат ничего не допускает",
    }
    drop_the_final_line() { en: "to accept by empty stack, remove this line", ru: "чтобы допускать по пустому магазину, уберите эту строку" }

    machine_grammar_too_large() { en: "this machine's grammar is too large", ru: "грамматика этого автомата слишком велика" }
    unfit_for_a_terminal(name) {
        en: "this machine reads `{name}`, and a grammar's terminal cannot hold white space or a control character",
        ru: "этот автомат читает `{name}`, а в терминале грамматики не может быть пробельных и управляющих символов",
    }
    grammar_not_regular() { en: "this grammar is not regular", ru: "эта грамматика не регулярная" }
    rule_is_not_linear() { en: "neither right-linear nor left-linear", ru: "не праволинейное и не леволинейное правило" }
    rule_is_right_linear() { en: "right-linear", ru: "праволинейное правило" }
    rule_is_left_linear() { en: "left-linear", ru: "леволинейное правило" }
    regular_forms() {
        en: "an alternative has at most one nonterminal, and in all of them it is last, or in all of them first",
        ru: "в альтернативе не больше одного нетерминала, и стоит он либо везде последним, либо везде первым",
    }
    use_langc_pda() { en: "`langc pda` takes any grammar", ru: "с любой грамматикой работает `langc pda`" }
}
