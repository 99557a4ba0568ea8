//! What is said about a semantics file.

messages! {
    a_directive() { en: "a directive", ru: "директива" }
    a_lexeme() { en: "a lexeme", ru: "лексема" }
    a_word_of_the_language() { en: "a word or a sign of the language", ru: "слово или знак языка" }
    a_described_type() { en: "a type that has a `%type` line", ru: "тип, описанный строкой `%type`" }
    a_kind_of_type() { en: "a kind of type", ru: "вид типа" }
    a_number_in_range() { en: "a number in the allowed range", ru: "число из допустимого диапазона" }
    a_literal_form() { en: "the form of a number, a string or a character", ru: "форма записи числа, строки или символа" }
    a_declaration_form() { en: "lexemes with one name among them", ru: "цепочка лексем с одним именем" }
    an_operation() { en: "an operation", ru: "название операции" }
    a_described_operator() { en: "an operator that has an `%operator` line", ru: "знак операции, описанный строкой `%operator`" }
    an_option() { en: "an option", ru: "параметр директивы" }
    a_nonterminal() { en: "a nonterminal of the grammar", ru: "нетерминал грамматики" }
    an_action() { en: "an action", ru: "действие" }
    a_name_symbol() { en: "the symbol of a name", ru: "символ имени" }
    a_value_symbol() { en: "the symbol of a value", ru: "символ значения" }
    a_statements_symbol() { en: "the nonterminal of some statements", ru: "нетерминал с операторами" }
    role_name() { en: "a name", ru: "имя" }
    role_literal() { en: "a literal", ru: "литерал" }
    role_type() { en: "a type", ru: "тип" }
    role_operator() { en: "an operator", ru: "знак операции" }
    role_sign() { en: "a sign within expressions", ru: "служебный знак выражения" }

    line_lacks(what) { en: "something is missing here: {what}", ru: "здесь требуется {what}" }
    line_goes_on(text) { en: "unexpected `{text}` at the end of the line", ru: "лишний текст `{text}` в конце строки" }
    commas_between_actions() {
        en: "remove it; several actions have commas between them",
        ru: "удалите его; несколько действий разделяются запятыми",
    }
    comment_after_line() { en: "a comment cannot end a line", ru: "комментарий не может стоять в конце строки" }
    given_twice(text) { en: "`{text}` is described twice", ru: "`{text}` описано дважды" }
    no_semantics_line() {
        en: "this line is neither a directive nor an alternative with its actions",
        ru: "эта строка — не директива и не альтернатива с действиями",
    }
    kinds_of_semantics_line() {
        en: "a line starts with `%`, or looks like `O -> pE; => print E`",
        ru: "строка начинается с `%` или имеет вид `O -> pE; => print E`",
    }
    line_is_lacking() { en: "the file ends here, without that line", ru: "файл кончается здесь, а такой строки в нём нет" }
    add_line(line) { en: "add the line `{line}`", ru: "добавьте строку `{line}`" }
    too_many_of_these(most) { en: "there may be only {most} of these", ru: "их число не должно превышать {most}" }
    directive_is_needed(name) { en: "the file needs a `{name}` line", ru: "в файле не хватает строки `{name}`" }
    name_line_sample() { en: "say which lexeme is a name: `%name i`", ru: "укажите лексему для имён: `%name i`" }
    block_line_sample() {
        en: "something stands outside the functions, so say where a body ends: `%block {{ }}`",
        ru: "язык допускает код вне функций, поэтому укажите границы их тел: `%block {{ }}`",
    }

    kinds_of_type() {
        en: "the kinds are `integer`, `string`, `character`, `boolean` and `none`",
        ru: "виды типов: `integer`, `string`, `character`, `boolean` и `none`",
    }
    literal_forms() {
        en: "three dots stand for the digits or the text: `%literal integer 0x... base 16`, `%literal string '...'`",
        ru: "цифры или текст обозначаются тремя точками: `%literal integer 0x... base 16`, `%literal string '...'`",
    }
    declaration_forms() {
        en: "write the declaration as it stands on the tape: `%variable dti`",
        ru: "запишите объявление так, как оно выглядит на ленте: `%variable dti`",
    }
    no_lexeme_is_written(text) { en: "no lexeme is written `{text}`", ru: "ни одна лексема не записывается как `{text}`" }
    add_it_to_lexemes() {
        en: "check the spelling, or add it to the lexemes file",
        ru: "проверьте написание или добавьте его в файл лексем",
    }
    lexeme_has_role(text, role) {
        en: "the lexeme of `{text}` is already {role}",
        ru: "лексема для `{text}` уже означает {role}",
    }
    give_it_own_lexeme() {
        en: "give it a lexeme of its own in the lexemes file, above the line for names",
        ru: "заведите для него отдельную лексему в файле лексем, выше строки для имён",
    }
    type_is_not_described(text) { en: "the type `{text}` has no `%type` line", ru: "для типа `{text}` нет строки `%type`" }

    operator_line_sample() {
        en: "an operator's line looks like `%operator + add`",
        ru: "строка для знака операции имеет вид `%operator + add`",
    }
    operation_needs_kind(name, kind) {
        en: "`{name}` needs a type of the kind `{kind}`, and the language has none",
        ru: "операции `{name}` нужен тип вида `{kind}`, а в языке его нет",
    }
    operator_has_no_meaning(text) {
        en: "`{text}` can stand in an expression, but has no meaning",
        ru: "`{text}` может стоять в выражении, но его смысл не задан",
    }
    operator_has_no_priority(text) { en: "`{text}` has no priority", ru: "для `{text}` не задан приоритет" }
    list_priorities() {
        en: "list every operator in `%left` lines, from the loosest: `%left + -`, and then `%left * /`",
        ru: "перечислите все знаки операций в строках `%left` по возрастанию приоритета: `%left + -`, затем `%left * /`",
    }

    grammar_lacks_alternative(text) {
        en: "this nonterminal has no alternative `{text}` in the grammar",
        ru: "в грамматике у этого нетерминала нет альтернативы `{text}`",
    }
    copy_the_alternative() { en: "copy it from the grammar file", ru: "скопируйте её из файла грамматики" }
    alternative_lacks_symbol(text) { en: "the alternative has no symbol `{text}`", ru: "в альтернативе нет символа `{text}`" }
    where_symbols_stand() {
        en: "a symbol must stand in the alternative, or to the left of its nonterminal wherever that is used",
        ru: "символ должен стоять в самой альтернативе либо слева от её нетерминала везде, где тот используется",
    }
    no_such_symbol(text, count) {
        en: "there is no symbol `{text}`: the alternative's last is `${count}`",
        ru: "символа `{text}` нет: последний в альтернативе — `${count}`",
    }
    name_the_symbol() {
        en: "count from `$1`, or write the symbol itself, such as `E`",
        ru: "считайте с `$1` или напишите сам символ, например `E`",
    }
    named_too_often(text) {
        en: "`{text}` is named more often than it stands in the alternative",
        ru: "`{text}` упоминается чаще, чем встречается в альтернативе",
    }
    how_symbols_are_named() {
        en: "the second mention of a symbol means its second place; `$3` means the third symbol",
        ru: "второе упоминание символа означает его второе вхождение, а `$3` — третий символ",
    }
    symbol_is_unused(symbol, alternative) {
        en: "no action takes `{symbol}` of `{alternative}`",
        ru: "ни одно действие не использует `{symbol}` из `{alternative}`",
    }
    use_the_value(symbol) {
        en: "its value would be lost: give it to an action, such as `print {symbol}` or `compute {symbol}`",
        ru: "его значение потеряется: передайте его действию, например `print {symbol}` или `compute {symbol}`",
    }
    use_the_symbol(symbol) {
        en: "give it to an action; if it holds statements that simply come next, add `do {symbol}`",
        ru: "передайте его действию; если это просто следующие операторы, добавьте `do {symbol}`",
    }
    sign_has_many_texts(symbol) {
        en: "`{symbol}` stands for several operators, and any of them would do here",
        ru: "`{symbol}` обозначает несколько знаков операций, и здесь подошёл бы любой",
    }
    quote_the_sign(symbol, text) {
        en: "write the one that you mean in place of `{symbol}`, in double quotes: `\"{text}\"`; if it is part of a value, give the action the whole stretch, such as `i..E`",
        ru: "вместо `{symbol}` напишите нужный знак в двойных кавычках: `\"{text}\"`; если он входит в значение, передайте действию весь отрезок, например `i..E`",
    }
    alternative_has_no_line(alternative) {
        en: "the alternative `{alternative}` has no meaning",
        ru: "для альтернативы `{alternative}` не задан смысл",
    }
    add_line_or_skip(alternative) {
        en: "add the line `{alternative} => …` with its actions, or with `skip` if it does nothing",
        ru: "добавьте строку `{alternative} => …` с действиями или со `skip`, если она ничего не делает",
    }
    line_for_value(nonterminal) {
        en: "`{nonterminal}` has actions, but another action takes it as a value",
        ru: "для `{nonterminal}` заданы действия, но другое действие использует его как значение",
    }
    values_need_no_lines() {
        en: "an expression needs no lines: its meaning comes from `%operator`, `%literal` and `%library`",
        ru: "для выражений строки не нужны: их смысл задают `%operator`, `%literal` и `%library`",
    }
}
