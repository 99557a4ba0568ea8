//! The help of the commands that work on a program. The first line of an `about` is its summary.

messages! {
    arg_program() { en: "The program, or - for standard input", ru: "Программа или - для стандартного ввода" }
    arg_programs() { en: "The programs, or - for standard input", ru: "Программы или - для стандартного ввода" }
    arg_tape() {
        en: "Take these lexemes in place of a program, such as \"m{{rl;}};\"",
        ru: "Взять вместо программы эту ленту лексем, например \"m{{rl;}};\"",
    }

    about_check() {
        en: "Check programs: lexemes, syntax, names and types\n\
            Formats: text, json; msbuild and gnu (a line for each diagnostic, for editors).",
        ru: "Проверить программы: лексемы, синтаксис, имена и типы\n\
            Форматы: text, json; msbuild и gnu (по строке на сообщение, для редакторов).",
    }
    arg_utf16() {
        en: "Print msbuild's or gnu's lines in UTF-16, for Visual Studio's Output window",
        ru: "Выводить строки msbuild или gnu в UTF-16, для окна вывода Visual Studio",
    }
    arg_keep_going() {
        en: "Report the mistakes of all phases, setting rules 11 and 13 aside",
        ru: "Сообщить об ошибках всех фаз, не останавливаясь по правилам 11 и 13",
    }

    about_fix() {
        en: "Mend files in place where the fix is certain, and list what is left\n\
            Formats: text, json.",
        ru: "Внести в файлы бесспорные исправления и перечислить оставшиеся ошибки\n\
            Форматы: text, json.",
    }
    arg_files_to_fix() {
        en: "Programs, grammars, automata, lexemes or semantics, or - for standard input",
        ru: "Программы, грамматики, автоматы, лексемы или семантика; знак - означает стандартный ввод",
    }
    arg_no_backup() {
        en: "Do not copy a file to FILE.bak before changing it",
        ru: "Не создавать резервную копию файла перед изменением",
    }
    arg_as_program() {
        en: "Take each file for a program in this language, whatever it seems to be",
        ru: "Считать каждый файл программой на этом языке, на что бы он ни был похож",
    }
    arg_diff() { en: "Print the changes, and write nothing", ru: "Показать изменения, ничего не записывая" }

    about_lex() {
        en: "Print the lexeme table and the identifier table\n\
            Formats: text, json, markdown, csv, tape (the lexemes alone), lines (the lexemes by source line).",
        ru: "Вывести таблицу лексем и таблицу идентификаторов\n\
            Форматы: text, json, markdown, csv, tape (только лексемы), lines (лексемы по строкам программы).",
    }
    arg_which_table() {
        en: "Print only this table, as text, Markdown or CSV",
        ru: "Вывести только эту таблицу: текстом, в Markdown или в CSV",
    }

    about_trace() {
        en: "Print the pushdown automaton's run: step, move, remaining tape, stack\n\
            Formats: text, json, markdown, csv.",
        ru: "Вывести работу магазинного автомата: шаг, действие, остаток ленты, магазин\n\
            Форматы: text, json, markdown, csv.",
    }
    arg_backtrack() {
        en: "Show the search that tries the alternatives in order, with its dead ends",
        ru: "Показать перебор с возвратом: альтернативы по порядку, вместе с тупиками",
    }
    arg_method() {
        en: "Show the run of this parser, or for cyk its triangle",
        ru: "Показать разбор этим методом, а для cyk — треугольную таблицу",
    }
    arg_search_steps() { en: "Stop a search after this many steps", ru: "Прервать перебор после N шагов" }
    arg_full() {
        en: "Show tapes and stacks whole, however long they are",
        ru: "Показывать ленту и магазин целиком, какими бы длинными они ни были",
    }
    arg_style() { en: "The layout of the rows", ru: "Вид трассировки" }
    style_lab() {
        en: "What the lab's parser prints, for a grammar in Greibach form",
        ru: "Как в лабораторной работе; нужна грамматика в форме Грейбах",
    }
    arg_no_step_numbers() {
        en: "Leave the step numbers out of the lab's layout",
        ru: "Не выводить номера шагов при --style lab",
    }
    arg_against() {
        en: "Find the first wrong move in your own parser's log; FILE may be left out",
        ru: "Найти первый неверный шаг в протоколе вашего анализатора; ФАЙЛ можно не указывать",
    }

    about_tree() {
        en: "Print the parse tree\nFormats: text, json, brackets (one line, for comparing), dot, svg.",
        ru: "Вывести дерево разбора\nФорматы: text, json, brackets (одной строкой, для сравнения), dot, svg.",
    }

    about_polish() {
        en: "Print each expression in reverse Polish notation\n\
            Formats: text, json, markdown, csv, tape (the whole tape, with its expressions in Polish form).",
        ru: "Вывести каждое выражение в обратной польской записи\n\
            Форматы: text, json, markdown, csv, tape (вся лента, с выражениями в польской записи).",
    }
    arg_polish_steps() {
        en: "Show the conversion by priorities: input, stack and output at each step",
        ru: "Показать преобразование по приоритетам: вход, стек и выход на каждом шаге",
    }

    about_run() {
        en: "Run a program, and exit with main's result modulo 256\nFormats: text, json.",
        ru: "Выполнить программу; код возврата — результат `main` по модулю 256\nФорматы: text, json.",
    }
    arg_input() {
        en: "What the program reads [default: standard input]",
        ru: "Входные данные программы [по умолчанию: стандартный ввод]",
    }
    arg_run_steps() {
        en: "Stop with an error after this many steps of the stack machine",
        ru: "Остановиться с ошибкой после N шагов стековой машины",
    }

    about_report() {
        en: "Write one HTML page that shows every stage, with a player for the pushdown automaton\n\
            The page opens from disk and needs no network. Formats: html, json (writes the page, and \
            prints the verdict).",
        ru: "Создать HTML-страницу со всеми этапами и пошаговым показом магазинного автомата\n\
            Страница открывается с диска, сеть ей не нужна. Форматы: html, json (записывает страницу и \
            выводит итог).",
    }
    arg_page() {
        en: "The page's file, or - for standard output [default: NAME.report.html, or standard output \
            if that is redirected]",
        ru: "Файл страницы или - для стандартного вывода [по умолчанию: ИМЯ.report.html или стандартный \
            вывод, если он перенаправлен]",
    }

    about_new() {
        en: "Write the built-in language's three files and a program, to start a language from\n\
            Formats: text, json.",
        ru: "Создать заготовку своего языка: три файла встроенного языка и программу\n\
            Форматы: text, json.",
    }
    arg_new_folder() { en: "The folder to make", ru: "Каталог, который нужно создать" }

    about_explain() {
        en: "Explain a diagnostic: its meaning, its course rule, a wrong and a mended example\n\
            Formats: text, json.",
        ru: "Объяснить сообщение: его смысл, правило курса, неверный и исправленный примеры\n\
            Форматы: text, json.",
    }
    arg_code() {
        en: "The code that stands in brackets in a diagnostic [default: list the codes]",
        ru: "Код, который стоит в сообщении в квадратных скобках [по умолчанию: список всех кодов]",
    }
}
