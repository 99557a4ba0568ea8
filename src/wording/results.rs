//! Summaries, and the headings and cells of tables.

counts! {
    steps { en: ["step", "steps"], ru: ["шаг", "шага", "шагов"] }
}

messages! {
    no_errors() { en: "no errors", ru: "ошибок нет" }
    syntax_only() {
        en: "only lexemes and syntax were checked",
        ru: "проверены только лексика и синтаксис",
    }
    more_warnings(count) { en: "warnings not shown: {count}", ru: "не показано предупреждений: {count}" }
    unknown_command(word) { en: "did you mean the command `langc {word}`?", ru: "возможно, имелась в виду команда `langc {word}`?" }
    needs_semantics(command) {
        en: "`{command}` needs to know what programs mean, and this language has no semantics file",
        ru: "команде `{command}` нужен файл семантики, а у этого языка его нет",
    }
    needs_semantics_help() {
        en: "name one with `--semantics`; `langc new DIR` writes one to start from",
        ru: "укажите его в `--semantics`; образец создаёт команда `langc new КАТАЛОГ`",
    }
    file_exists() { en: "it exists already", ru: "он уже существует" }
    choose_new_folder() { en: "name a new folder", ru: "укажите новый каталог" }
    language_written(folder) {
        en: "Wrote lexemes.txt, grammar.txt, semantics.txt and program.lang to {folder}. Edit them, and then run:",
        ru: "В {folder} записаны lexemes.txt, grammar.txt, semantics.txt и program.lang. Измените их и выполните:",
    }

    lexeme_table() { en: "Lexeme table", ru: "Таблица лексем" }
    identifier_table() { en: "Identifier table", ru: "Таблица идентификаторов" }
    heading_index() { en: "#", ru: "№" }
    heading_lexeme() { en: "lexeme", ru: "лексема" }
    heading_text() { en: "text", ru: "текст" }
    heading_line() { en: "line", ru: "строка" }
    heading_column() { en: "column", ru: "столбец" }
    heading_entry() { en: "entry", ru: "запись" }
    heading_name() { en: "name", ru: "имя" }
    heading_scope() { en: "scope", ru: "область" }
    heading_qualified() { en: "qualified", ru: "полное имя" }
    heading_kind() { en: "kind", ru: "вид" }
    heading_type() { en: "type", ru: "тип" }
    heading_value() { en: "value", ru: "значение" }
    heading_first() { en: "first lexeme", ru: "первая лексема" }
    kind_function() { en: "function", ru: "функция" }
    kind_parameter() { en: "parameter", ru: "параметр" }
    kind_variable() { en: "variable", ru: "переменная" }
    kind_literal() { en: "literal", ru: "литерал" }

    heading_step() { en: "step", ru: "шаг" }
    heading_branch() { en: "branch", ru: "ветвь" }
    heading_move() { en: "move", ru: "правило или действие" }
    heading_tape() { en: "tape", ru: "лента" }
    heading_stack() { en: "stack", ru: "магазин" }
    heading_remark() { en: "remark", ru: "примечание" }
    move_start() { en: "start", ru: "начало" }
    move_match(terminal) { en: "match {terminal}", ru: "чтение {terminal}" }
    move_backtrack() { en: "backtrack", ru: "возврат" }
    move_accept() { en: "accept", ru: "допуск" }
    move_error() { en: "error", ru: "ошибка" }
    dead_end_mismatch(terminal) { en: "dead end: {terminal} is not next on the tape", ru: "тупик: на ленте не {terminal}" }
    dead_end_tape_left() { en: "dead end: the stack is empty and the tape is not", ru: "тупик: магазин пуст, а лента нет" }
    dead_end_too_long() { en: "dead end: the tape is too short", ru: "тупик: лента слишком коротка" }
    dead_end_too_many(terminal) { en: "dead end: too few {terminal} are left on the tape", ru: "тупик: на ленте не хватает {terminal}" }
    dead_end_seen() { en: "dead end: tried before", ru: "тупик: уже пройдено" }
    search_cut(steps) { en: "the search was stopped after {steps}", ru: "перебор остановлен: сделано {steps}" }
    search_cut_accepted() {
        en: "the tape is accepted, as `trace` without `--backtrack` shows; `--max-steps` raises the limit",
        ru: "цепочка допускается, это покажет `trace` без `--backtrack`; предел можно увеличить через `--max-steps`",
    }
    search_cut_rejected() {
        en: "the tape is rejected all the same; `--max-steps` raises the limit",
        ru: "цепочка в любом случае отвергается; предел можно увеличить через `--max-steps`",
    }
    lab_is_stricter() {
        en: "this program is correct, but the lab's grammar is stricter: it needs a `;` after every `}}`, and a statement before the last `return`",
        ru: "программа правильна, но грамматика лабораторной работы строже: ей нужны `;` после каждой `}}` и хотя бы один оператор перед последним `return`",
    }

    heading_input() { en: "input", ru: "вход" }
    heading_operator_stack() { en: "stack", ru: "стек" }
    heading_output() { en: "output", ru: "выход" }
    heading_statement() { en: "statement", ru: "оператор" }
    heading_polish_lexemes() { en: "as lexemes", ru: "лексемами" }
    heading_polish() { en: "Polish notation", ru: "польская запись" }
}
