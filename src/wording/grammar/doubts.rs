//! Habits from other notations in a grammar file.

messages! {
    word_in_letters(word) {
        en: "each letter of `{word}` is a terminal of its own",
        ru: "каждая буква в `{word}` — отдельный терминал",
    }
    say_letters() {
        en: "if letters are meant, the line `%letters` says so",
        ru: "если так и задумано, добавьте строку `%letters`",
    }
    mark_without_rules(name) {
        en: "`{name}` has no rules, so it is read as a nonterminal and then a terminal",
        ru: "у `{name}` нет правил, поэтому это нетерминал, за которым идёт терминал",
    }
    add_rule_or_space(name) {
        en: "add a rule `{name} -> …`, or put a space between the two symbols",
        ru: "добавьте правило `{name} -> …` или разделите эти два символа пробелом",
    }
    digit_joins_capital(name) {
        en: "`{name}` is read as one nonterminal, though its letter and its digit are symbols too",
        ru: "`{name}` читается как один нетерминал, хотя его буква и цифра — тоже символы грамматики",
    }
    space_around_name() {
        en: "put a space before the digit if it is a terminal, and otherwise around the name",
        ru: "если цифра — терминал, поставьте пробел перед ней, а иначе — вокруг имени",
    }
    space_in_quotes(found) {
        en: "`{found}` is read as several terminals, with the quotes in their names",
        ru: "`{found}` читается как несколько терминалов, и кавычки входят в их имена",
    }
    terminal_has_no_spaces() {
        en: "a terminal holds no spaces: quote each word, or join them with `_`",
        ru: "терминал не может содержать пробелы: возьмите в кавычки каждое слово или соедините их знаком `_`",
    }
    ebnf_sign_is_terminal(sign) {
        en: "`{sign}` is read as a terminal, not as a sign of EBNF",
        ru: "`{sign}` читается как терминал, а не как знак РБНФ",
    }
    add_ebnf_directive() {
        en: "add the line `%ebnf` to turn on `{{ }}`, `[ ]`, `( | )`, `*`, `+` and `?`",
        ru: "добавьте строку `%ebnf`, чтобы включить `{{ }}`, `[ ]`, `( | )`, `*`, `+` и `?`",
    }
    sign_is_ebnf(sign) {
        en: "after `%ebnf`, `{sign}` is a sign of EBNF, not a terminal",
        ru: "при `%ebnf` знак `{sign}` относится к РБНФ и терминалом не является",
    }
    terminator_is_terminal(sign) {
        en: "the `{sign}` that ends a rule is read as a terminal",
        ru: "знак `{sign}` в конце правила читается как терминал",
    }
    rule_ends_with_its_line() {
        en: "a rule ends with its line: put nothing after it",
        ru: "правило кончается вместе со строкой: ничего после него не ставьте",
    }
    separator_is_terminal(sign) {
        en: "`{sign}` is read as a terminal, and does not part alternatives",
        ru: "`{sign}` читается как терминал и не разделяет альтернативы",
    }
    bar_between_alternatives() {
        en: "write `|` between alternatives",
        ru: "альтернативы разделяет знак `|`",
    }
    hidden_epsilon() {
        en: "this `|` adds an empty alternative",
        ru: "этот знак `|` добавляет пустую альтернативу",
    }
    drop_bar_or_write_epsilon() {
        en: "leave it out, or write `ε` if the empty alternative is meant",
        ru: "уберите его или напишите `ε`, если пустая альтернатива нужна",
    }
    epsilon_among_symbols(letter) {
        en: "`{letter}` is the empty word, so beside other symbols it means nothing",
        ru: "`{letter}` — пустая цепочка, и рядом с другими символами она ничего не значит",
    }
    ellipsis_is_terminals(found) {
        en: "`{found}` is read as it is written, not as a range",
        ru: "`{found}` читается буквально, а не как диапазон",
    }
    list_or_use_range() {
        en: "list every alternative, or add the line `%ebnf` and write a range such as `0..9`",
        ru: "перечислите все альтернативы или добавьте строку `%ebnf` и запишите диапазон вида `0..9`",
    }
    dollar_is_terminal() {
        en: "`$` is read as a terminal, though it also marks the end of the tape in FOLLOW and in traces",
        ru: "`$` читается как терминал, хотя в FOLLOW и в трассировке этим знаком обозначен конец ленты",
    }
    drop_or_quote_dollar() {
        en: "the end needs no mark in the rules; if the terminal is meant, write `'$'`",
        ru: "конец ленты в правилах не пишут; если нужен именно терминал, пишите `'$'`",
    }
    start_is_not_first(start, other) {
        en: "the start is `{start}`, whose rule is the first, so `{other}` is never used",
        ru: "начальный символ — `{start}`, так как его правило первое, и `{other}` нигде не используется",
    }
    move_start_up(name) {
        en: "if `{name}` is the start, move its rule to the top",
        ru: "если начальный символ — `{name}`, поставьте его правило первым",
    }
    unmatched_operator(operator) {
        en: "`{operator}` matches no operator of the grammar, so its precedence does nothing",
        ru: "в грамматике нет операции `{operator}`, поэтому её приоритет ни на что не влияет",
    }
    what_a_level_lists() {
        en: "list terminals, or the texts of lexemes, with spaces between them",
        ru: "перечислите через пробел терминалы или тексты лексем",
    }
    undeclared_prec(operator) {
        en: "`{operator}` has no precedence, so this `%prec` does nothing",
        ru: "приоритет `{operator}` не задан, поэтому этот `%prec` ни на что не влияет",
    }
    list_prec_in_a_level(operator) {
        en: "add a line such as `%right {operator}`",
        ru: "добавьте строку вида `%right {operator}`",
    }
    idle_precedence() {
        en: "precedence does nothing to this grammar's trees",
        ru: "приоритеты операций не влияют на деревья этой грамматики",
    }
    where_precedence_acts() {
        en: "`%left`, `%right` and `%nonassoc` choose among the trees of rules such as `E -> E+E`, and there are none here",
        ru: "`%left`, `%right` и `%nonassoc` выбирают одно из деревьев для правил вида `E -> E+E`, а здесь таких правил нет",
    }
}
