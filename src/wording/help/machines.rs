//! The help of `langc fa` and `langc pda`.

messages! {
    about_fa() {
        en: "Do the exercises on finite automata, and show the working
A machine M is one of:
  FILE.fa       a transition table
  FILE.jff      a JFLAP automaton or regular expression
  FILE.h:NAME   an FST in C++; FILE.h alone if it has only one
  -             any of these on standard input
  re:PATTERN    a pattern: | * + ? {{m,n}} (…) . [a-z] [^a] ε ∅
  book:PATTERN  one as textbooks print it: + or ∪ for union, * ⁺ · Σ λ ∅, and any spaces
  grammar:FILE  a right-linear or left-linear grammar
  lexer:        the lexer's own NFA; it heeds --lexemes

Formats of a machine: fa (the default), json, dot, svg, jff, markdown, grammar, cpp",
        ru: "Решить задачу о конечных автоматах и показать ход решения
Автомат M задаётся одним из способов:
  ФАЙЛ.fa         таблица переходов
  ФАЙЛ.jff        автомат или регулярное выражение из JFLAP
  ФАЙЛ.h:ИМЯ      FST на C++; если он в файле один, достаточно ФАЙЛ.h
  -               любой из этих файлов на стандартном вводе
  re:ВЫРАЖЕНИЕ    регулярное выражение: | * + ? {{m,n}} (…) . [a-z] [^a] ε ∅
  book:ВЫРАЖЕНИЕ  оно же, как в учебниках: + или ∪ для объединения, * ⁺ · Σ λ ∅ и любые пробелы
  grammar:ФАЙЛ    праволинейная или леволинейная грамматика
  lexer:          НКА лексического анализатора, с учётом --lexemes

Форматы автомата: fa (по умолчанию), json, dot, svg, jff, markdown, grammar, cpp",
    }
    heading_machine() { en: "Machine options", ru: "Параметры автомата" }
    formats_of_machine() {
        en: "Formats: fa (the default), json, dot, svg, jff, markdown, grammar, cpp",
        ru: "Форматы: fa (по умолчанию), json, dot, svg, jff, markdown, grammar, cpp",
    }
    formats_of_answer() { en: "Formats: text (the default), json", ru: "Форматы: text (по умолчанию), json" }
    formats_of_table() {
        en: "Formats: text (the default), json, markdown, csv",
        ru: "Форматы: text (по умолчанию), json, markdown, csv",
    }

    about_fa_show() {
        en: "Print a machine; for a pattern, its Thompson NFA",
        ru: "Вывести автомат; для регулярного выражения — НКА Томпсона",
    }
    about_running_words() {
        en: "Say of each word whether the machine accepts it; exit 1 if any is rejected",
        ru: "Проверить, допускает ли автомат каждую из цепочек; если нет, код возврата 1",
    }
    about_fa_closure() { en: "Print each state's ε-closure", ru: "Вывести ε-замыкание каждого состояния" }
    about_fa_no_epsilon() { en: "Remove the ε-moves", ru: "Устранить ε-переходы" }
    about_fa_single_start() { en: "Give the machine one start state", ru: "Свести начальные состояния к одному" }
    about_fa_trim() {
        en: "Remove unreachable states and error states",
        ru: "Удалить недостижимые и тупиковые состояния",
    }
    about_fa_complete() {
        en: "Lead every missing move to one error state",
        ru: "Направить все недостающие переходы в одно тупиковое состояние",
    }
    about_fa_dfa() { en: "Make a DFA by the subset construction", ru: "Построить ДКА методом подмножеств" }
    about_fa_min() {
        en: "Make the minimal DFA, without an error state",
        ru: "Построить минимальный ДКА без тупикового состояния",
    }
    about_fa_reverse() {
        en: "Make a machine for the words read backwards",
        ru: "Построить автомат для обращения языка: цепочек, прочитанных справа налево",
    }
    about_fa_complement() {
        en: "Make a machine for the words that this one rejects",
        ru: "Построить автомат для дополнения: цепочек, которые данный автомат отвергает",
    }
    about_fa_star() {
        en: "Make a machine for any number of words in a row",
        ru: "Построить автомат для итерации: любого числа цепочек подряд",
    }
    about_fa_power() {
        en: "Make a machine for exactly N words in a row",
        ru: "Построить автомат для степени языка: ровно N цепочек подряд",
    }
    about_fa_union() {
        en: "Make a machine for the words of either machine",
        ru: "Построить автомат для объединения двух языков",
    }
    about_fa_intersect() {
        en: "Make a machine for the words of both machines",
        ru: "Построить автомат для пересечения двух языков",
    }
    about_fa_difference() {
        en: "Make a machine for the words of the first machine that the second rejects",
        ru: "Построить автомат для разности: цепочек первого языка, которых нет во втором",
    }
    about_fa_concat() {
        en: "Make a machine for a word of the first machine followed by one of the second",
        ru: "Построить автомат для конкатенации двух языков",
    }
    about_fa_project() { en: "Erase some characters from every word", ru: "Стереть заданные символы во всех цепочках языка" }
    about_fa_errors() {
        en: "Make a machine for the words with exactly so many errors in them",
        ru: "Построить автомат для цепочек, в которых ровно заданное число ошибок",
    }
    about_fa_equal() {
        en: "Compare two languages; exit 1 with a shortest word that only one has",
        ru: "Сравнить два языка; если они разные, вывести кратчайшую различающую цепочку (код возврата 1)",
    }
    about_fa_regex() {
        en: "Print a pattern for the machine's language",
        ru: "Вывести регулярное выражение для языка автомата",
    }
    about_fa_words() {
        en: "Print the machine's first words, shortest first",
        ru: "Вывести первые цепочки языка, начиная с самых коротких",
    }

    arg_alphabet() {
        en: "Add these characters to the alphabet: abc, or a class with a range such as [a-z]",
        ru: "Добавить в алфавит эти символы: abc или класс с диапазоном, например [a-z]",
    }
    arg_max_states() {
        en: "Refuse a construction with more states than this",
        ru: "Прервать построение, если состояний больше N",
    }
    arg_split_commas() {
        en: "Read the JFLAP label 0,1 as 0 or 1, not as three characters",
        ru: "Читать метку JFLAP 0,1 как «0 или 1», а не как три символа",
    }
    arg_rename() {
        en: "Name the states of the printed machine afresh",
        ru: "Переименовать состояния выводимого автомата: буквами или числами",
    }
    arg_machine() {
        en: "A .fa, .jff or C++ file, - for standard input, re:PATTERN, book:PATTERN, grammar:FILE, or lexer:",
        ru: "Файл .fa, .jff или C++, - для стандартного ввода, re:ВЫРАЖЕНИЕ, book:ВЫРАЖЕНИЕ, grammar:ФАЙЛ или lexer:",
    }
    arg_other_machine() {
        en: "Another machine; the two share the union of their alphabets",
        ru: "Второй автомат; алфавиты двух автоматов объединяются",
    }
    arg_working() {
        en: "Show the working, as comments above the table",
        ru: "Показать ход решения в комментариях над таблицей",
    }
    arg_merge() {
        en: "Make each state's closure a state, in place of keeping the states",
        ru: "Сделать состояниями ε-замыкания, а не сохранять прежние состояния",
    }
    arg_words() {
        en: "\"\", ε or λ is the empty word; put -- before words that start with -",
        ru: "Пустая цепочка — это \"\", ε или λ; перед цепочками, которые начинаются с минуса, поставьте --",
    }
    arg_state_sets() {
        en: "Show the set of states after each character",
        ru: "Показать множество состояний после каждого символа",
    }
    arg_paths() {
        en: "Show the paths that a search tries, one by one",
        ru: "Показать по очереди пути, которые проходит перебор с возвратом",
    }
    arg_word_count() { en: "How many words", ru: "Число цепочек" }
    arg_erased() {
        en: "The characters to erase: abc, or a class with a range such as [a-z]",
        ru: "Стираемые символы: abc или класс с диапазоном, например [a-z]",
    }
    arg_replace() { en: "Replace K characters with others", ru: "Заменить K символов другими" }
    arg_delete() { en: "Leave out K characters", ru: "Удалить K символов" }
    arg_insert() { en: "Put in K characters", ru: "Вставить K символов" }
    arg_replace_with() {
        en: "Swap a stretch for a word of M2 of its length; with --replace, K stretches",
        ru: "Заменить участок цепочкой той же длины из языка M2; вместе с --replace — K участков",
    }
    arg_at_most() { en: "Allow fewer errors too", ru: "Допускать и меньшее число ошибок" }

    about_pda() {
        en: "Run any pushdown automaton, draw it, or turn it into a grammar
A machine P is one of:
  FILE.pda      lines such as `start q0 Z`, `final q1` and `δ(q0, a, Z) = (q1, AZ)`
  FILE.jff      a JFLAP pushdown automaton
  -             either of these on standard input
  grammar:FILE  the automaton of one state for this grammar",
        ru: "Запустить любой магазинный автомат, нарисовать его или построить по нему грамматику
Автомат P задаётся одним из способов:
  ФАЙЛ.pda      строки вида `start q0 Z`, `final q1` и `δ(q0, a, Z) = (q1, AZ)`
  ФАЙЛ.jff      магазинный автомат из JFLAP
  -             любой из этих файлов на стандартном вводе
  grammar:ФАЙЛ  автомат с одним состоянием для этой грамматики",
    }
    about_pda_show() {
        en: "Print the machine, and say whether it is deterministic\n\
            Formats: text (a .pda file), json, dot, svg, jff.",
        ru: "Вывести автомат и сообщить, детерминирован ли он\n\
            Форматы: text (файл .pda), json, dot, svg, jff.",
    }
    about_pda_grammar() {
        en: "Print a reduced grammar of the machine's language\nFormats: text, json.",
        ru: "Вывести приведённую грамматику для языка автомата\nФорматы: text, json.",
    }
    arg_accept() {
        en: "Accept by final state or by empty stack, whatever the file says",
        ru: "Допускать по заключительному состоянию или по пустому магазину, что бы ни стояло в файле",
    }
    arg_pda_work() {
        en: "Allow as much work as a construction of N states takes",
        ru: "Ограничить вычисления так же, как построение автомата из N состояний",
    }
    arg_pda_steps() {
        en: "Show a shortest accepting run, or the run that got furthest",
        ru: "Показать кратчайший допускающий путь, а если его нет — тот, что продвинулся дальше всех",
    }
    arg_pda() {
        en: "A .pda or .jff file, - for standard input, or grammar:FILE",
        ru: "Файл .pda или .jff, - для стандартного ввода или grammar:ФАЙЛ",
    }
}
