//! The report page, and the tree as a picture.

messages! {
    report_written(file) {
        en: "wrote {file}; open it in a browser",
        ru: "записан файл {file}; откройте его в браузере",
    }
    output_is_input() {
        en: "the report is made from this file",
        ru: "из этого файла строится отчёт",
    }
    name_another_output(example) {
        en: "give the page a name of its own, such as `-o {example}`",
        ru: "дайте странице отдельное имя, например `-o {example}`",
    }

    tree_too_large(limit) {
        en: "the tree is too large for a picture: it has more than {limit} nodes",
        ru: "дерево слишком велико для рисунка: в нём больше {limit} узлов",
    }
    tree_too_large_help() {
        en: "draw a smaller program, or use `--format text`, `brackets` or `json`, which have no limit",
        ru: "возьмите программу поменьше или выберите `--format text`, `brackets` или `json`: у них нет предела",
    }

    language_tag() { en: "en", ru: "ru" }
    needs_scripts() { en: "This page needs JavaScript.", ru: "Для этой страницы нужен JavaScript." }
    switch_theme() { en: "Light or dark theme", ru: "Светлая или тёмная тема" }
    zoom_in() { en: "Zoom in", ru: "Увеличить" }
    zoom_out() { en: "Zoom out", ru: "Уменьшить" }
    zoom_fit() { en: "Fit", ru: "Вписать" }
    save_picture() { en: "Save as SVG", ru: "Сохранить в SVG" }

    source_tab() { en: "Tables", ru: "Таблицы" }
    source_title() { en: "Source and tables", ru: "Исходный текст и таблицы" }
    source_hint() {
        en: "Point at a lexeme or a row to light it everywhere. Choose it with a click, or with ↑ and ↓.",
        ru: "Наведите указатель на лексему или строку таблицы, и она подсветится везде. Выбор — щелчком или клавишами ↑ и ↓.",
    }
    source_text() { en: "Source", ru: "Исходный текст" }
    source_is_cut(line, shown, all) {
        en: "The program is large, so the rest is left out: the source and the tables stop at line {line}, after {shown} of {all} lexemes. `langc lex` prints the tables whole.",
        ru: "Программа велика, поэтому показано только её начало: текст и таблицы обрываются на строке {line}, лексем в них {shown} из {all}. Целиком таблицы печатает `langc lex`.",
    }
    long_texts_are_cut(limit) {
        en: "Of a text longer than {limit} characters, the rest is left out and marked with “…”.",
        ru: "У текста длиннее {limit} символов конец опущен и заменён знаком «…».",
    }

    identifiers_of_own_lexemes() {
        en: "Without semantics, this table lists the different texts of `i` and `l`.",
        ru: "Без семантики в этой таблице перечислены различные тексты лексем `i` и `l`.",
    }

    lexer_tab() { en: "Lexer", ru: "Лексический анализ" }
    lexer_title() { en: "The lexer’s DFA", ru: "ДКА лексического анализатора" }
    lexer_hint() {
        en: "Choose a lexeme to see its path.",
        ru: "Выберите лексему, чтобы увидеть её путь.",
    }
    copies_hint() {
        en: "A dashed circle stands for the state with that number.",
        ru: "Пунктирный кружок — ссылка на состояние с тем же номером.",
    }
    choose_lexeme() { en: "Lexemes of the program", ru: "Лексемы программы" }
    whole_dfa() { en: "Light every state", ru: "Показать все состояния" }
    path_gives(lexeme) { en: "lexeme {lexeme}", ru: "лексема {lexeme}" }
    path_fails() { en: "no lexeme", ru: "не лексема" }
    sign_is_joined() {
        en: "The DFA reads the minus on its own; it is joined to the number afterwards.",
        ru: "ДКА читает минус как отдельную лексему; к числу он присоединяется позже.",
    }
    dfa_too_large(states) {
        en: "The DFA is too large to draw (states: {states}), so paths are only spelled out.",
        ru: "ДКА слишком велик для рисунка (состояний: {states}), поэтому путь показан только цепочкой состояний.",
    }
    no_lexer_for_a_tape() {
        en: "The tape was given as it is, so the lexer did not run.",
        ru: "Лента задана готовой, поэтому лексический анализатор не запускался.",
    }

    parser_tab() { en: "Pushdown automaton", ru: "Магазинный автомат" }
    parser_title() { en: "The pushdown automaton", ru: "Магазинный автомат" }
    parser_hint() {
        en: "`←` `→` one step, with `Shift` ten; `Home` `End` the ends; `Space` plays.",
        ru: "`←` `→` — шаг, с `Shift` — десять; `Home` `End` — начало и конец; `Пробел` — пуск.",
    }
    direct_run() { en: "Direct run", ru: "Прямой разбор" }
    backtracking_search() { en: "Backtracking search", ru: "Перебор с возвратом" }
    full_screen() { en: "Full screen", ru: "Во весь экран" }
    first_step() { en: "To the start", ru: "В начало" }
    previous_step() { en: "Step back", ru: "Шаг назад" }
    play() { en: "Play or pause", ru: "Пуск или пауза" }
    next_step() { en: "Step forward", ru: "Шаг вперёд" }
    last_step() { en: "To the end", ru: "В конец" }
    grammar_title() { en: "grammar", ru: "грамматика" }
    no_run() {
        en: "The automaton did not run: it needs a program without lexical errors.",
        ru: "Автомат не запускался: ему нужна программа без лексических ошибок.",
    }
    run_is_cut(steps) {
        en: "This run is too large for the page, so it stops after {steps} and the rest is left out. `langc trace` prints more.",
        ru: "Разбор слишком велик для страницы, поэтому показано только его начало: {steps}. Продолжение печатает `langc trace`.",
    }

    tree_tab() { en: "Tree", ru: "Дерево" }
    tree_title() { en: "The parse tree", ru: "Дерево разбора" }
    no_tree() {
        en: "There is no tree, since the tape was not accepted.",
        ru: "Дерева нет, так как цепочка не допущена.",
    }
    tree_is_left_out(limit) {
        en: "The tree would have more than {limit} nodes, so it is left out. `langc tree` prints it.",
        ru: "В дереве было бы больше {limit} узлов, поэтому оно опущено. Его печатает `langc tree`.",
    }

    polish_title() { en: "Polish notation", ru: "Польская запись" }
    no_polish_without_meaning() {
        en: "Only lexemes and syntax were checked. Polish notation needs a program in the built-in language.",
        ru: "Проверены только лексика и синтаксис. Для польской записи нужна программа на встроенном языке.",
    }
    no_polish_with_errors() {
        en: "Polish notation is built only for a program without errors.",
        ru: "Польская запись строится только для программы без ошибок.",
    }
    polish_is_cut() {
        en: "Statements past the source that is shown are left out. `langc polish` prints them all.",
        ru: "Операторы за пределами показанного текста опущены. Все их печатает `langc polish`.",
    }
    polish_hint() {
        en: "`f@2` is a call with two arguments. `m1:` is a label; `m1 !` jumps to it, and `m1 !F` jumps on false.",
        ru: "`f@2` — вызов с двумя аргументами, `m1:` — метка, `m1 !` — переход к ней, `m1 !F` — переход по лжи.",
    }
    statements_title() { en: "Statements", ru: "Операторы" }
    conversion_title() { en: "The conversion, step by step", ru: "Преобразование по шагам" }

    run_title() { en: "Run", ru: "Выполнение" }
    no_program_to_run() {
        en: "A run needs a program without errors, in a language that has semantics.",
        ru: "Для выполнения нужна программа без ошибок на языке, у которого задана семантика.",
    }
    run_result(result) { en: "The program’s result is {result}.", ru: "Результат программы: {result}." }
    run_failed() { en: "An error stopped the program.", ru: "Программа остановлена из-за ошибки." }
    run_needs_input() {
        en: "Here the program reads its input, so the rest is left out. `langc run` goes on.",
        ru: "Здесь программа читает ввод, поэтому продолжение опущено. Целиком её выполняет `langc run`.",
    }
    run_is_too_long() {
        en: "The run is too long for the page, so the rest is left out. `langc run` goes on.",
        ru: "Выполнение слишком длинное для страницы, поэтому продолжение опущено. Целиком программу выполняет `langc run`.",
    }
}
