//! The help of `langc grammar`.

messages! {
    about_grammar() {
        en: "Describe a grammar, transform it, compare it with another, or build its parsing table\n\
            Formats: text, json, cpp (the table for the lab's parser); the description also has markdown.\n\
            A parsing table has text, json, markdown and csv, and an LR one also dot and svg.",
        ru: "Описать грамматику, преобразовать её, сравнить с другой или построить таблицу разбора\n\
            Форматы: text, json, cpp (таблица для анализатора из лабораторной работы); у описания есть и markdown.\n\
            У таблицы разбора — text, json, markdown и csv, а у LR-таблицы ещё dot и svg.",
    }
    arg_grammar_file() {
        en: "A grammar: as text, from JFLAP, for yacc or in C++ [default: --grammar, or the built-in one]",
        ru: "Грамматика: текст, файл JFLAP, yacc или C++ [по умолчанию: --grammar или встроенная]",
    }
    arg_to() {
        en: "Print an equivalent grammar in this form",
        ru: "Вывести эквивалентную грамматику в этой форме",
    }
    arg_to_steps() {
        en: "Show the working of --to, as comments before the result",
        ru: "Показать ход преобразования --to в комментариях перед результатом",
    }
    arg_compare() {
        en: "Find a shortest tape that only one of the two grammars accepts",
        ru: "Найти кратчайшую цепочку, которую порождает только одна из двух грамматик",
    }
    arg_parsing_table() {
        en: "Print this method's parsing table, with its conflicts",
        ru: "Вывести таблицу разбора для этого метода и её конфликты",
    }
    arg_max_length() {
        en: "Search tapes of up to N lexemes [default: 30 for ambiguity, 40 for --compare]",
        ru: "Перебирать цепочки длиной до N лексем [по умолчанию: 30 для неоднозначности, 40 для --compare]",
    }

    to_greibach() {
        en: "Each alternative starts with a terminal",
        ru: "Форма Грейбах: каждая альтернатива начинается с терминала",
    }
    to_strict_greibach() {
        en: "Each alternative is a terminal followed by nonterminals only",
        ru: "Каждая альтернатива — терминал, за которым идут только нетерминалы",
    }
    to_chomsky() {
        en: "Each alternative is one terminal or two nonterminals",
        ru: "Форма Хомского: каждая альтернатива — один терминал или два нетерминала",
    }
    to_no_left_recursion() {
        en: "No nonterminal derives a string that starts with itself",
        ru: "Без левой рекурсии, прямой или косвенной",
    }
    to_no_epsilon() {
        en: "No empty alternatives, except the start's",
        ru: "Без пустых альтернатив; такая может остаться только у начального символа",
    }
    to_factored() {
        en: "No two alternatives of a nonterminal start with the same symbol",
        ru: "Левая факторизация: альтернативы нетерминала начинаются с разных символов",
    }
    to_reduced() {
        en: "No unproductive or unreachable nonterminals",
        ru: "Без бесплодных и недостижимых нетерминалов",
    }
}
