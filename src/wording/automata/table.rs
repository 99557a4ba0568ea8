//! What is said about a faulty transition table.

counts! {
    columns { en: ["column", "columns"], ru: ["столбец", "столбца", "столбцов"] }
}

messages! {
    table_is_empty(file) { en: "`{file}` holds no machine", ru: "в `{file}` нет автомата" }
    table_form() {
        en: "a table is a line of symbols, such as `a b`, and a row for each state: `-> q0 q1 -`",
        ru: "таблица — это строка символов, например `a b`, и строки состояний: `-> q0 q1 -`",
    }
    table_has_no_header() { en: "the table has no header", ru: "у таблицы нет заголовка" }
    header_form() {
        en: "list the alphabet above the rows, such as `a b`; write the symbol `#` as `\\#`",
        ru: "перечислите над строками алфавит, например `a b`; символ `#` пишется как `\\#`",
    }
    table_has_no_rows() {
        en: "the table has a header, but no states",
        ru: "в таблице есть заголовок, но нет состояний",
    }
    heading_is_no_symbol(heading) {
        en: "`{heading}` is not one symbol",
        ru: "`{heading}` — не один символ",
    }
    heading_forms() {
        en: "a column is headed by a character, an escape such as `\\n`, a class such as `[a-z]`, or `ε`",
        ru: "заголовок столбца — это символ, запись вроде `\\n`, класс вроде `[a-z]` или `ε`",
    }
    space_in_heading() {
        en: "a space ends a heading; write `\\x20` for the space itself",
        ru: "пробел завершает заголовок столбца; сам пробел пишется как `\\x20`",
    }
    columns_overlap(later, earlier) {
        en: "the column `{later}` overlaps the column `{earlier}`",
        ru: "столбец `{later}` пересекается со столбцом `{earlier}`",
    }
    one_column_a_character() {
        en: "give each character just one column",
        ru: "каждый символ должен входить только в один столбец",
    }
    row_has_no_name() { en: "this row names no state", ru: "в этой строке нет имени состояния" }
    row_form() {
        en: "a row is its marks, a name, and a cell for each column: `->* q0 q1 -`",
        ru: "строка состоит из пометок, имени и ячейки для каждого столбца: `->* q0 q1 -`",
    }
    state_has_two_rows(state) {
        en: "the state `{state}` has two rows",
        ru: "у состояния `{state}` две строки",
    }
    its_first_row() { en: "its first row", ru: "его первая строка" }
    row_lacks_cell(heading) {
        en: "this row has no cell for `{heading}`",
        ru: "в этой строке нет ячейки для `{heading}`",
    }
    dash_for_no_move() {
        en: "write `-` where there is no move",
        ru: "там, где перехода нет, пишите `-`",
    }
    cell_without_column(columns) {
        en: "this cell has no column: the header has {columns}",
        ru: "для этой ячейки нет столбца: в заголовке {columns}",
    }
    commas_between_states() {
        en: "several states in one cell have a comma between them: `q1,q2`",
        ru: "несколько состояний в одной ячейке пишутся через запятую: `q1,q2`",
    }
    state_has_no_row(state) { en: "there is no state `{state}`", ru: "нет состояния `{state}`" }
    similar_row() {
        en: "this name differs slightly: in case, in order, or by a Cyrillic letter",
        ru: "это имя немного другое: регистр, порядок или русская буква вместо латинской",
    }
    star_before_name() {
        en: "the `*` of an accepting state goes before its name",
        ru: "знак `*` у заключительного состояния ставится перед именем",
    }
    add_a_row() {
        en: "give every state a row, even one that has no moves",
        ru: "строка нужна каждому состоянию, даже если из него нет переходов",
    }
    stray_comma() {
        en: "a state is missing from this list",
        ru: "в этом списке пропущено состояние",
    }
    label_without_accepting(label) {
        en: "this state has the label `{label}`, but does not accept",
        ru: "у состояния есть метка `{label}`, но оно не заключительное",
    }
    mark_accepting() {
        en: "put `*` before its name, or `-` in place of the label",
        ru: "поставьте `*` перед его именем или `-` вместо метки",
    }
    no_start_state() {
        en: "the machine has no start state",
        ru: "у автомата нет начального состояния",
    }
    mark_the_start() {
        en: "put `->` before a state's name",
        ru: "поставьте `->` перед именем состояния",
    }

    heading_is_a_letter(heading) {
        en: "`{heading}` is read as a letter, not as the empty word",
        ru: "`{heading}` читается как буква, а не как пустая цепочка",
    }
    head_with_epsilon(heading) {
        en: "head the column with `ε` or `eps`, or with `[{heading}]` if the letter is meant",
        ru: "озаглавьте столбец `ε` или `eps`; если нужна именно буква, пишите `[{heading}]`",
    }
    mark_in_name(name) {
        en: "all of `{name}` is read as the state's name, so the state does not accept",
        ru: "`{name}` целиком читается как имя, поэтому состояние не заключительное",
    }
}
