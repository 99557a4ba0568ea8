//! The words that the markers of the page stand for.

use crate::wording::{Lang, say};

pub(super) fn of_marker(marker: &str, lang: Lang) -> String {
    match marker {
        "language_tag" => say!(lang; en: "en", ru: "ru"),
        "needs_scripts" => say!(lang;
            en: "This page needs JavaScript.",
            ru: "Для этой страницы нужен JavaScript.",
        ),
        "switch_theme" => say!(lang; en: "Light or dark theme", ru: "Светлая или тёмная тема"),
        "zoom_in" => say!(lang; en: "Zoom in", ru: "Увеличить"),
        "zoom_out" => say!(lang; en: "Zoom out", ru: "Уменьшить"),
        "zoom_fit" => say!(lang; en: "Fit", ru: "Вписать"),
        "save_picture" => say!(lang; en: "Save as SVG", ru: "Сохранить в SVG"),
        "source_tab" => say!(lang; en: "Tables", ru: "Таблицы"),
        "source_title" => say!(lang; en: "Source and tables", ru: "Исходный текст и таблицы"),
        "source_hint" => say!(lang;
            en: "Point at a lexeme or a row to light it everywhere. Choose it with a click, or with ↑ and ↓.",
            ru: "Наведите указатель на лексему или строку таблицы, и она подсветится везде. Выбор — щелчком или клавишами ↑ и ↓.",
        ),
        "source_text" => say!(lang; en: "Source", ru: "Исходный текст"),
        "lexeme_table" => lang.lexeme_table(),
        "identifier_table" => lang.identifier_table(),
        "lexer_tab" => say!(lang; en: "Lexer", ru: "Лексический анализ"),
        "lexer_title" => say!(lang; en: "The lexer’s DFA", ru: "ДКА лексического анализатора"),
        "lexer_hint" => say!(lang;
            en: "Choose a lexeme to see its path.",
            ru: "Выберите лексему, чтобы увидеть её путь.",
        ),
        "copies_hint" => say!(lang;
            en: "A dashed circle stands for the state with that number.",
            ru: "Пунктирный кружок — ссылка на состояние с тем же номером.",
        ),
        "choose_lexeme" => say!(lang; en: "Lexemes of the program", ru: "Лексемы программы"),
        "whole_dfa" => say!(lang; en: "Light every state", ru: "Показать все состояния"),
        "parser_tab" => say!(lang; en: "Pushdown automaton", ru: "Магазинный автомат"),
        "parser_title" => say!(lang; en: "The pushdown automaton", ru: "Магазинный автомат"),
        "parser_hint" => say!(lang;
            en: "`←` `→` one step, with `Shift` ten; `Home` `End` the ends; `Space` plays.",
            ru: "`←` `→` — шаг, с `Shift` — десять; `Home` `End` — начало и конец; `Пробел` — пуск.",
        ),
        "direct_run" => say!(lang; en: "Direct run", ru: "Прямой разбор"),
        "backtracking_search" => say!(lang; en: "Backtracking search", ru: "Перебор с возвратом"),
        "full_screen" => say!(lang; en: "Full screen", ru: "Во весь экран"),
        "first_step" => say!(lang; en: "To the start", ru: "В начало"),
        "previous_step" => say!(lang; en: "Step back", ru: "Шаг назад"),
        "play" => say!(lang; en: "Play or pause", ru: "Пуск или пауза"),
        "next_step" => say!(lang; en: "Step forward", ru: "Шаг вперёд"),
        "last_step" => say!(lang; en: "To the end", ru: "В конец"),
        "grammar_title" => say!(lang; en: "grammar", ru: "грамматика"),
        "heading_step" => lang.heading_step(),
        "heading_branch" => lang.heading_branch(),
        "heading_tape" => lang.heading_tape(),
        "heading_stack" => lang.heading_stack(),
        "tree_tab" => say!(lang; en: "Tree", ru: "Дерево"),
        "tree_title" => say!(lang; en: "The parse tree", ru: "Дерево разбора"),
        "polish_title" => say!(lang; en: "Polish notation", ru: "Польская запись"),
        "polish_hint" => say!(lang;
            en: "`f@2` is a call with two arguments. `m1:` is a label; `m1 !` jumps to it, and `m1 !F` jumps on false.",
            ru: "`f@2` — вызов с двумя аргументами, `m1:` — метка, `m1 !` — переход к ней, `m1 !F` — переход по лжи.",
        ),
        "statements_title" => say!(lang; en: "Statements", ru: "Операторы"),
        "conversion_title" => say!(lang;
            en: "The conversion, step by step",
            ru: "Преобразование по шагам",
        ),
        "run_title" => say!(lang; en: "Run", ru: "Выполнение"),
        _ => unreachable!("the page has the unknown marker `{marker}`"),
    }
}
