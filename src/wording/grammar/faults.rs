//! Errors and warnings in a grammar file.

messages! {
    grammar_without_rules(file) {
        en: "the grammar `{file}` has no rules",
        ru: "в грамматике `{file}` нет ни одного правила",
    }
    rule_example() {
        en: "a rule looks like `S -> aSb | ε`",
        ru: "правило выглядит так: `S -> aSb | ε`",
    }
    rule_without_arrow() { en: "this line has no arrow", ru: "в этой строке нет стрелки" }
    kinds_of_grammar_line() {
        en: "a rule looks like `S -> aSb`; a line that continues it starts with `|`, and a comment with `#`",
        ru: "правило выглядит так: `S -> aSb`; его продолжение начинается с `|`, а комментарий — с `#`",
    }
    wrong_arrow(found) { en: "`{found}` is not an arrow", ru: "`{found}` — не стрелка" }
    write_an_arrow() { en: "write `->`, `→` or `::=`", ru: "пишите `->`, `→` или `::=`" }
    rule_without_left_side() {
        en: "this rule has no left side",
        ru: "у этого правила нет левой части",
    }
    not_context_free(left) {
        en: "the left side `{left}` is more than one symbol",
        ru: "в левой части `{left}` больше одного символа",
    }
    only_context_free() {
        en: "the grammar must be context-free: one nonterminal stands before each arrow",
        ru: "грамматика должна быть контекстно-свободной: перед стрелкой стоит один нетерминал",
    }
    left_side_is_no_nonterminal(left) {
        en: "the left side `{left}` is not a nonterminal",
        ru: "левая часть `{left}` — не нетерминал",
    }
    what_nonterminals_are() {
        en: "a nonterminal is a capital Latin letter or, after a line `%words`, any word without quotes",
        ru: "нетерминал — это заглавная латинская буква, а при строке `%words` — любое слово без кавычек",
    }
    nothing_to_continue() {
        en: "`|` continues a rule, but no rule comes before it",
        ru: "`|` продолжает правило, но выше правил нет",
    }
    nonterminal_without_rules(name) {
        en: "the nonterminal `{name}` has no rules",
        ru: "у нетерминала `{name}` нет правил",
    }
    add_rule_or_quote(name) {
        en: "add a rule `{name} -> …`, or write `'{name}'` for a terminal",
        ru: "добавьте правило `{name} -> …` или пишите `'{name}'`, если это терминал",
    }
    nonterminal_look_alike(found, meant) {
        en: "`{found}` only looks like the nonterminal `{meant}`",
        ru: "`{found}` только выглядит как нетерминал `{meant}`",
    }
    quote_if_terminal(found) {
        en: "a terminal that looks like a nonterminal needs quotes: `'{found}'`",
        ru: "терминал, похожий на нетерминал, нужно брать в кавычки: `'{found}'`",
    }
    terminal_look_alike(found, twin) {
        en: "`{found}` and `{twin}` look the same, but are two terminals",
        ru: "`{found}` и `{twin}` выглядят одинаково, но это два разных терминала",
    }
    cyrillic_in_symbol(letter) { en: "`{letter}` is Cyrillic here", ru: "здесь `{letter}` — русская буква" }
    greek_in_symbol(letter) { en: "`{letter}` is Greek here", ru: "здесь `{letter}` — греческая буква" }
    latin_in_symbol(letter) { en: "`{letter}` is Latin here", ru: "здесь `{letter}` — латинская буква" }
    retype_symbol(meant) {
        en: "switch the keyboard layout and type `{meant}` again",
        ru: "переключите раскладку клавиатуры и наберите `{meant}` заново",
    }
    control_character_in_symbol(found) {
        en: "the symbol `{found}` holds a control character",
        ru: "в символе `{found}` есть управляющий знак",
    }
    unknown_grammar_directive(name) {
        en: "a grammar has no directive `{name}`",
        ru: "неизвестная директива `{name}`",
    }
    text_after_directive() {
        en: "this directive must stand alone on its line",
        ru: "в строке с этой директивой больше ничего не пишут",
    }
    ebnf_has_other_arrows() {
        en: "after a line `%ebnf`, a rule may be written with `=` or `:`",
        ru: "при строке `%ebnf` правила можно писать через `=` или `:`",
    }
    numbered_rule() { en: "this rule has a number before it", ru: "перед правилом стоит его номер" }
    drop_rule_number() {
        en: "leave the number out: a rule starts with its left side",
        ru: "уберите номер: правило начинается с левой части",
    }
    unpaired_bracket(bracket) { en: "this `{bracket}` has no pair", ru: "у скобки `{bracket}` нет пары" }
    quote_a_terminal(name) {
        en: "if the terminal is meant, write `'{name}'`",
        ru: "если нужен именно терминал, пишите `'{name}'`",
    }
    bad_grammar_range(range) { en: "`{range}` is not a range", ru: "`{range}` — не диапазон" }
    grammar_range_form() {
        en: "a range runs from one character to a later one, as `0..9` does",
        ru: "диапазон идёт от одного знака к другому по возрастанию, например `0..9`",
    }
    brackets_too_deep(limit) {
        en: "the brackets are nested more than {limit} deep",
        ru: "глубина вложенности скобок больше {limit}",
    }
    not_yacc(found) {
        en: "`{found}` cannot stand here in a yacc grammar",
        ru: "в грамматике yacc здесь не может стоять `{found}`",
    }
    yacc_rule_form() {
        en: "a rule looks like `sum : sum '+' NUM | NUM ;`; for brackets and repeats, add the line `%ebnf`",
        ru: "правило выглядит так: `sum : sum '+' NUM | NUM ;`; для скобок и повторений добавьте строку `%ebnf`",
    }
    undeclared_in_yacc(name) {
        en: "`{name}` has no rules, and is not a token",
        ru: "у `{name}` нет правил, и как лексема этот символ не объявлен",
    }
    add_rule_or_token(name) {
        en: "add a rule for it, or the line `%token {name}`",
        ru: "добавьте для него правило или строку `%token {name}`",
    }
    level_without_operators(directive) {
        en: "`{directive}` lists no operators",
        ru: "после `{directive}` нет ни одной операции",
    }
    level_example(directive) {
        en: "list them with spaces between: `{directive} + -`",
        ru: "перечислите их через пробел: `{directive} + -`",
    }
    repeated_operator(operator) {
        en: "the operator `{operator}` is given a precedence twice",
        ru: "приоритет операции `{operator}` задан дважды",
    }
    chained_operator(operator) {
        en: "`{operator}` cannot follow another operator of its level",
        ru: "`{operator}` не может идти за другой операцией того же приоритета",
    }
    chained_operator_help() {
        en: "the grammar makes it `%nonassoc`: say with brackets which comes first",
        ru: "в грамматике она объявлена как `%nonassoc`: задайте порядок скобками",
    }
    first_written_here() { en: "first written here", ru: "впервые записано здесь" }

    too_many_terminals(limit) {
        en: "the grammar has more than {limit} terminals",
        ru: "в грамматике больше {limit} терминалов",
    }
    too_many_nonterminals(limit) {
        en: "the grammar has more than {limit} nonterminals",
        ru: "в грамматике больше {limit} нетерминалов",
    }
    too_many_symbol_pairs(limit) {
        en: "the grammar's terminals times its nonterminals make more than {limit}",
        ru: "произведение числа терминалов на число нетерминалов больше {limit}",
    }
    symbol_too_long(limit) {
        en: "this symbol is longer than {limit} characters",
        ru: "этот символ длиннее {limit} знаков",
    }
    rules_too_long(limit) {
        en: "the grammar's rules hold more than {limit} symbols",
        ru: "в правилах грамматики больше {limit} символов",
    }

    grammar_xml_broken(cause) {
        en: "this JFLAP file is damaged: {cause}",
        ru: "файл JFLAP повреждён: {cause}",
    }
    grammar_xml_too_deep() {
        en: "this XML is nested too deeply to be a JFLAP file",
        ru: "вложенность этого XML слишком велика для файла JFLAP",
    }
    grammar_xml_not_jflap() {
        en: "this XML is not a JFLAP file: it has no `<structure>` with a `<type>`",
        ru: "этот XML — не файл JFLAP: в нём нет `<structure>` с элементом `<type>`",
    }
    jflap_type_is_no_grammar(found) {
        en: "this JFLAP file has the type `{found}`, not `grammar`",
        ru: "тип этого файла JFLAP — `{found}`, а не `grammar`",
    }
    automata_go_to_fa() {
        en: "`langc fa` reads finite automata and regular expressions",
        ru: "конечные автоматы и регулярные выражения читает `langc fa`",
    }
    jflap_bar() {
        en: "in a JFLAP grammar `|` is a terminal",
        ru: "в грамматике JFLAP `|` — это терминал",
    }
    row_for_each_alternative() {
        en: "give each alternative a row of its own",
        ru: "запишите каждую альтернативу в отдельной строке",
    }

    repeated_alternative() {
        en: "this alternative is repeated, and counts once",
        ru: "эта альтернатива повторяется и учтена один раз",
    }
    spelled_epsilon(found) {
        en: "`{found}` is read as terminals, not as the empty alternative",
        ru: "`{found}` читается как терминалы, а не как пустая альтернатива",
    }
    not_epsilon(found) {
        en: "`{found}` is not read as the empty alternative",
        ru: "`{found}` не читается как пустая альтернатива",
    }
    write_epsilon() {
        en: "for the empty alternative write `ε`, or nothing",
        ru: "пустую альтернативу обозначают `ε` или не пишут ничего",
    }
    comment_after_rule() {
        en: "this looks like a comment, but is read as part of the line",
        ru: "это похоже на комментарий, но читается как часть строки",
    }
    comment_needs_a_line() {
        en: "a comment takes a line of its own, which starts with `#`",
        ru: "комментарий занимает отдельную строку и начинается с `#`",
    }
    second_arrow() {
        en: "an arrow on the right side is read as terminals",
        ru: "стрелка в правой части читается как терминалы",
    }
    rule_needs_a_line() {
        en: "start each rule on a new line; if terminals are meant, put them in quotes",
        ru: "начинайте каждое правило с новой строки; если это терминалы, возьмите их в кавычки",
    }
    quoted_word(found) {
        en: "each character of `{found}` is a symbol of its own, the quotes too",
        ru: "каждый знак в `{found}`, включая кавычки, — отдельный символ",
    }
    add_words_directive() {
        en: "add the line `%words` to write symbols as words between spaces",
        ru: "добавьте строку `%words`, чтобы писать символы словами через пробел",
    }
    word_needs_directive(word) {
        en: "if `{word}` is one symbol, add the line `%words`",
        ru: "если `{word}` — один символ, добавьте строку `%words`",
    }
    exponent_is_terminal(found) {
        en: "`{found}` is read as a terminal, not as a power",
        ru: "`{found}` читается как терминал, а не как степень",
    }
    write_the_repeats_out() {
        en: "write `aa` for `a²`; any number of times needs a rule such as `A -> aA | ε`",
        ru: "вместо `a²` пишите `aa`; для любого числа повторений нужно правило вида `A -> aA | ε`",
    }
    glued_words(found) {
        en: "`{found}` is read as one terminal",
        ru: "`{found}` читается как один терминал",
    }
    long_left_side_means_words() {
        en: "this left side is longer than one character, so symbols are words",
        ru: "эта левая часть длиннее одного знака, поэтому символы — слова",
    }
    long_left_side_is_one_word(left) {
        en: "`{left}` is read as one nonterminal, so all symbols are words between spaces",
        ru: "`{left}` читается как один нетерминал, поэтому все символы — слова между пробелами",
    }
    typeset_sign(found, plain) {
        en: "`{found}` only looks like `{plain}`, and is read as a terminal",
        ru: "`{found}` только похож на `{plain}` и читается как терминал",
    }
    retype_sign(plain) { en: "type `{plain}` on the keyboard", ru: "наберите `{plain}` с клавиатуры" }
    put_spaces_between_symbols() {
        en: "put spaces between the symbols, or quotes around a terminal",
        ru: "разделите символы пробелами или возьмите терминал в кавычки",
    }
    word_without_rules(name) {
        en: "`{name}` has no rules, so it is a terminal",
        ru: "у `{name}` нет правил, поэтому это терминал",
    }

    terminal_without_lexeme(name) {
        en: "no lexeme produces the terminal `{name}`",
        ru: "терминалу `{name}` не соответствует ни одна лексема",
    }
    add_lexeme_or_use_tape(name) {
        en: "define `{name}` in a file given with `--lexemes`, or try the grammar alone with `trace --tape`",
        ru: "опишите `{name}` в файле для `--lexemes` или проверьте грамматику отдельно: `trace --tape`",
    }
    known_lexemes(names) { en: "the lexemes are: {names}", ru: "имеющиеся лексемы: {names}" }
}
