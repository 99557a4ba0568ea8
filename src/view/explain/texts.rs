//! What `langc explain` says.

use crate::diagnostic::Code;
use crate::wording::Lang;

impl Lang {
    pub(super) fn meaning(self, code: Code) -> &'static str {
        self.pick(match code {
            Code::BadPhrase => ["A run of characters between separators is no lexeme. A name has only the letters a to z, a number only digits, and a string stands in straight single quotes. There are no comments.", "Последовательность символов между сепараторами не является лексемой. Имя состоит только из букв от a до z, число — только из цифр, а строковый литерал заключается в прямые одинарные кавычки. Комментариев в языке нет."],
            Code::UnterminatedString => ["A string has no closing quote. It must end on the line where it starts, and it has no escapes.", "У строкового литерала нет закрывающей кавычки. Он должен закончиться в той же строке, где начался; экранирования нет."],
            Code::KeywordAsName => ["A long name becomes a keyword when it is cut. Keywords are tried before names, so it cannot be used.", "Длинное имя после усечения совпадает с ключевым словом. Ключевые слова распознаются раньше имён, поэтому такое имя недопустимо."],
            Code::NameTruncated => ["A name is longer than 5 letters. Only the first 5 count, so two long names may turn out to be one. `strlen` and `substr` stay whole.", "Имя длиннее 5 букв. Учитываются только первые 5, поэтому два длинных имени могут оказаться одним. Имена `strlen` и `substr` не усекаются."],
            Code::StringTruncated => ["A string is longer than 255 characters, and the rest is dropped. The same happens to a sum of strings while the program runs.", "Строковый литерал длиннее 255 символов, и остаток отброшен. То же происходит с суммой строк во время выполнения."],
            Code::IntegerClamped => ["A number is outside the range from -2147483648 to 2147483647, and becomes the nearer bound.", "Число выходит за пределы от -2147483648 до 2147483647 и заменяется ближайшей границей."],
            Code::TooManyNames => ["The program has more than 65,536 functions, parameters and variables together. Literals do not count.", "В программе больше 65 536 функций, параметров и переменных вместе. Литералы не считаются."],
            Code::UnexpectedLexeme => ["The pushdown automaton has no move: the grammar does not allow this lexeme here. The bad phrase is skipped up to its `;`, and parsing goes on. `langc trace` shows the run up to the error.", "У магазинного автомата нет перехода: грамматика не допускает здесь эту лексему. Ошибочная фраза пропускается до `;`, и разбор продолжается. Работу автомата до ошибки покажет `langc trace`."],
            Code::TooDeep => ["Parentheses are nested more than 10,000 deep.", "Вложенность скобок превышает 10 000."],
            Code::TooManyErrors => ["The translator has stopped, after three bad phrases in a row or after 100 errors. The rest of the file is not checked.", "Транслятор остановился: после трёх ошибочных фраз подряд или после 100 ошибок. Остальная часть файла не проверена."],
            Code::ParseLimit => ["With an ambiguous grammar, parsing takes time up to the cube of the tape's length. This tape would take too much time or memory.", "При неоднозначной грамматике время разбора растёт как куб длины ленты. Эта лента потребовала бы слишком много времени или памяти."],
            Code::TableConflict => ["A parser has come to a cell of its table that holds several moves, so the grammar is not of that method's class. It chooses as yacc does: a shift before a reduction, and then the earlier rule.", "Анализатор пришёл в ячейку таблицы, где записано несколько действий: грамматика не входит в класс этого метода. Выбор делается, как в yacc: перенос раньше свёртки, а затем более раннее правило."],
            Code::ParserStuck => ["A table-driven parser cannot go on, though the tape may be right so far. A choice at a conflict has led it astray, or into a circle, as left recursion does in LL(1).", "Табличный анализатор не может продолжить работу, хотя лента до этого места может быть верной. Выбор при конфликте завёл его в тупик или в цикл, как это делает левая рекурсия в LL(1)."],
            Code::SearchLimit => ["A backtracking search ran out of steps, so its trace is cut short. The verdict and the exit status are right all the same.", "Перебор с возвратом исчерпал предел шагов, и его трассировка оборвана. Вердикт и код возврата всё равно верны."],
            Code::NoMain => ["The program has no `main`. It needs exactly one, anywhere in the file.", "В программе нет функции `main`. Она должна быть ровно одна, в любом месте файла."],
            Code::DuplicateMain => ["The program has more than one `main`.", "В программе больше одной функции `main`."],
            Code::DuplicateFunction => ["A function is defined twice, or has two prototypes in one body. There is no overloading.", "Функция определена дважды, или её прототип повторён в одной функции. Перегрузки нет."],
            Code::ConflictingSignature => ["A function's prototypes and its definition differ in the type of the result, or in the number or types of the parameters. The library defines `strlen` and `substr` unless the program does.", "Прототипы функции и её определение расходятся в типе результата либо в числе или типах параметров. Функции `strlen` и `substr` определены библиотекой, если их не определяет сама программа."],
            Code::DuplicateName => ["A name is declared twice in one body, whose parameters count too, or twice in one parameter list. Names that agree in their first 5 letters are the same.", "Имя объявлено дважды в одной функции (с учётом её параметров) или в одном списке параметров. Имена с одинаковыми первыми 5 буквами совпадают."],
            Code::UndeclaredFunction => ["A function is called before it is declared. A definition is visible from its header on, and a prototype to the end of its body. Library functions need a prototype too.", "Функция вызвана раньше, чем объявлена. Определение видно начиная с его заголовка, а прототип — до конца функции, в которой он объявлен. Библиотечным функциям тоже нужен прототип."],
            Code::UndeclaredName => ["A variable is used before it is declared in the same body. There are no global variables. Each such name is reported once per body.", "Переменная использована раньше, чем объявлена в той же функции. Глобальных переменных нет. О каждом таком имени сообщается один раз в каждой функции."],
            Code::ArgumentCount => ["A call has more or fewer arguments than the function has parameters.", "В вызове больше или меньше аргументов, чем параметров у функции."],
            Code::ArgumentType => ["An argument's type is not that of its parameter. Nothing is converted.", "Тип аргумента не совпадает с типом параметра. Преобразований типов нет."],
            Code::OperandType => ["An operator has operands of the wrong types. `+` takes two integers or two strings; `-`, `*` and `/` take two integers.", "У операции операнды не тех типов. Для `+` нужны два целых или две строки, для `-`, `*` и `/` — два целых."],
            Code::AssignmentType => ["The two sides of `=` have different types.", "Левая и правая части `=` имеют разные типы."],
            Code::ReturnType => ["A `return` gives a value of another type than its function's. `main` returns an integer.", "Оператор `return` возвращает значение не того типа, что объявлен у функции. Функция `main` возвращает целое."],
            Code::ConditionType => ["The condition of a branch or a loop has a type that the language does not allow there, or a loop counts with something other than integers. The course's own language has neither branches nor loops.", "Условие ветвления или цикла имеет тип, который язык здесь не допускает, либо счётчик цикла не целый. В учебном языке нет ни ветвлений, ни циклов."],
            Code::NoValue => ["A value is needed, and there is none: a procedure's call stands in an expression, or a running function has reached its end without returning.", "Требуется значение, а его нет: вызов процедуры стоит в выражении либо функция выполнилась до конца и ничего не вернула."],
            Code::OutsideLoop => ["A statement that leaves a loop, or goes on to its next pass, stands in no loop.", "Оператор выхода из цикла или перехода к следующей итерации стоит вне цикла."],
            Code::DuplicateCase => ["Two cases of one `switch` have the same value, or it has two defaults. The second could never be chosen.", "У двух ветвей оператора выбора одно и то же значение, либо в нём две ветви по умолчанию. Вторая никогда не будет выбрана."],
            Code::TreeDiffers => ["An expression is computed by the priorities of its operators, and here they group it otherwise than the parse tree does. Usually the `%left` lines of `semantics.txt` disagree with the grammar.", "Выражение вычисляется по приоритетам операций, и здесь они группируют его иначе, чем дерево разбора. Обычно это значит, что строки `%left` в `semantics.txt` расходятся с грамматикой."],
            Code::OutOfRange => ["An index lies outside its array or string, or an array is given a length that it cannot have. Indexes count from 0.", "Индекс выходит за границы массива или строки, либо массиву задана недопустимая длина. Индексы считаются с 0."],
            Code::BadInput => ["The running program reads a value, but the input has ended or holds something of another type. Or it asks the time where there is no clock.", "Программа читает значение, но ввод закончился или содержит значение другого типа. Либо она запрашивает время там, где часов нет."],
            Code::BadSemantics => ["A semantics file is malformed, does not fit its lexemes and grammar, or leaves a statement, an operator or a type without a meaning.", "Файл семантики записан неверно, не соответствует лексемам и грамматике либо не задаёт смысл какого-то оператора, операции или типа."],
            Code::DivisionByZero => ["The running program divided by zero. An integer variable is 0 until it is assigned.", "Во время выполнения произошло деление на ноль. Целая переменная равна 0, пока ей ничего не присвоено."],
            Code::Overflow => ["The result of an operation is outside the range from -2147483648 to 2147483647.", "Результат операции выходит за пределы от -2147483648 до 2147483647."],
            Code::CallDepth => ["Calls are nested more than 10,000 deep. The course's language has no conditions, so in it a recursion never ends.", "Вложенность вызовов превысила 10 000. В учебном языке нет условий, поэтому рекурсия в нём никогда не заканчивается."],
            Code::MissingDefinition => ["The running program called a function that has a prototype but no definition.", "Во время выполнения вызвана функция, у которой есть прототип, но нет определения."],
            Code::StepLimit => ["The stack machine has made as many steps as `--max-steps` allows: 1,000,000,000 unless you give another number. Work on strings, printing and reading count as further steps.", "Стековая машина сделала столько шагов, сколько разрешает `--max-steps`: по умолчанию 1 000 000 000. Работа со строковыми значениями, вывод и ввод считаются дополнительными шагами."],
            Code::MemoryLimit => ["The strings that the running program holds take more than 256 MiB together. Most often a recursion that never ends keeps a long string in each call.", "Строковые значения, которые хранит программа, вместе занимают больше 256 МиБ. Чаще всего бесконечная рекурсия хранит длинное значение в каждом вызове."],
            Code::BadUsage => ["The command cannot do what its arguments ask. Its `--help` says what it takes.", "Команда не может выполнить то, что задано её аргументами. Допустимые аргументы перечисляет её `--help`."],
            Code::CannotRead => ["A file is missing, is a directory, or may not be read.", "Файл не существует, является каталогом или недоступен для чтения."],
            Code::CannotWrite => ["The result could not be written. A file that was already there is left as it was.", "Не удалось записать результат. Уже существовавший файл остался прежним."],
            Code::BinaryFile => ["The file is not text. It may be a compiled program, a Word document or a PDF.", "Файл не текстовый. Возможно, это исполняемый файл, документ Word или PDF."],
            Code::BadEncoding => ["The file's bytes do not fit the encoding that its byte-order mark or `--encoding` names, or it is damaged UTF-8, or UTF-32.", "Байты файла не соответствуют кодировке, указанной меткой порядка байтов или в `--encoding`, либо это повреждённый UTF-8 или UTF-32."],
            Code::GuessedEncoding => ["Nothing names the file's encoding, and it seems to be neither UTF-8 nor Windows-1251. It is read by a guess, which `--encoding` confirms or corrects. `fix` writes no file on a guess.", "Кодировка файла нигде не указана, и он не похож ни на UTF-8, ни на Windows-1251. Он прочитан по догадке, которую можно подтвердить или исправить в `--encoding`. По догадке `fix` файлы не записывает."],
            Code::WrongKind => ["By its content, the file is not what the command takes: `check` was given a grammar, say, or `fix` a program in another language. The file is left as it is. `--as-program` has it read as a program all the same.", "Судя по содержимому, файл не того вида, который нужен команде: например, в `check` передана грамматика или в `fix` — программа на другом языке. Файл остаётся без изменений. С `--as-program` он всё равно будет прочитан как программа."],
            Code::InputTooLarge => ["The file is larger than 256 MiB, or its tree is too large to be drawn.", "Размер файла превышает 256 МиБ, или его дерево слишком велико для рисунка."],
            Code::BadPattern => ["A regular expression is malformed, or uses something that a finite automaton has no use for, such as an anchor.", "Регулярное выражение записано неверно или содержит то, что не нужно конечному автомату, например якорь."],
            Code::DoubtfulPattern => ["A pattern can be read, but may not mean what its author thought. After `re:`, `+` is a repeat and a space is a character; `book:` reads a pattern as textbooks print it.", "Выражение можно прочитать, но оно может означать не то, что задумал автор. После `re:` знак `+` — повторение, а пробел — обычный символ; `book:` читает выражение так, как его печатают в учебниках."],
            Code::DoubtfulAutomaton => ["An automaton is read or written as it stands, but is hardly what was meant: a table has another book's notation, such as a `*` after a state's name, a move is repeated or leads to no state, or an `FST` has no room for some of the words.", "Автомат прочитан или записан как есть, но вряд ли он такой, как задумано: в таблице есть обозначения из другого учебника, например `*` после имени состояния, переход повторяется или ведёт в несуществующее состояние либо часть цепочек в `FST` записать нельзя."],
            Code::DoubtfulLexemes => ["A lexemes file can be read, but something in it looks like a habit from flex or from a textbook, such as quotes around a keyword.", "Файл лексем можно прочитать, но что-то в нём похоже на запись из flex или из учебника, например кавычки вокруг ключевого слова."],
            Code::BadAutomaton => ["An automaton's table, `.pda` file or JFLAP file is faulty. For example, a cell names a state that has no row.", "В таблице автомата, в файле `.pda` или в файле JFLAP ошибка. Например, в ячейке названо состояние, для которого нет строки."],
            Code::DoubtfulPda => ["A `.pda` file was read, though perhaps not as it was meant. A symbol that is never popped, or a state that is never entered, is often a slip of the keyboard.", "Файл `.pda` прочитан, но, возможно, не так, как задумано. Символ, который никогда не снимается, или состояние, в которое нет переходов, часто оказываются опечаткой."],
            Code::TooManyStates => ["A construction would pass its limit. The subset construction can turn n states into 2 to the power n. `--max-states` sets the limit.", "Построение превысило бы свой предел. При детерминизации из n состояний может получиться 2 в степени n. Предел задаёт `--max-states`."],
            Code::JflapType => ["A JFLAP file holds something that this command does not read. `langc fa` reads automata and regular expressions, `langc pda` reads pushdown automata, and `langc grammar` reads grammars.", "Файл JFLAP содержит то, чего эта команда не читает. Автоматы и регулярные выражения читает `langc fa`, магазинные автоматы — `langc pda`, а грамматики — `langc grammar`."],
            Code::JflapLabel => ["A label in a JFLAP file may not mean what its author thought. For example, JFLAP reads `0,1` as three characters in a row, not as a choice; `--split-commas` reads it as a choice.", "Метка в файле JFLAP может означать не то, что задумал автор. Например, JFLAP читает `0,1` как три символа подряд, а не как выбор; с `--split-commas` это будет выбор."],
            Code::BadLexemes => ["A lexemes file is faulty. Each line is a lexeme, white space, and a regular expression that does not match the empty string.", "В файле лексем ошибка. Каждая его строка — это лексема, пробел и регулярное выражение, которому не соответствует пустая цепочка."],
            Code::ShadowedLexeme => ["A line of a lexemes file can never win, since earlier lines match all that it does. Put keywords before names.", "Строка файла лексем никогда не сработает: всё, что ей соответствует, подходит и под более ранние строки. Ставьте ключевые слова раньше имён."],
            Code::BadGrammar => ["A grammar file is faulty. For example, a nonterminal has no rules, or a Cyrillic letter stands for the Latin one that looks the same.", "В файле грамматики ошибка. Например, у нетерминала нет правил или вместо латинской буквы набрана похожая кириллическая."],
            Code::DoubtfulGrammar => ["A grammar can be read, but something in it looks like a slip, such as an alternative that is written twice.", "Грамматику можно прочитать, но в ней есть что-то похожее на опечатку, например дважды записанная альтернатива."],
            Code::UnknownTerminal => ["The grammar has a terminal that no line of the lexemes file produces, so no program could ever contain it.", "В грамматике есть терминал, который не порождает ни одна строка файла лексем, поэтому он не встретится ни в одной программе."],
            Code::GrammarTooLarge => ["A grammar, its parsing table, or the result of a transformation is past the limit on size. Some transformations grow exponentially.", "Грамматика, её таблица разбора или результат её преобразования превышает предел размера. При некоторых преобразованиях размер растёт экспоненциально."],
            Code::NotRegular => ["`langc fa` takes a grammar only if it is right-linear or left-linear. Its language may be regular all the same.", "`langc fa` принимает только праволинейную или леволинейную грамматику. Язык другой грамматики при этом вполне может быть регулярным."],
            Code::WrongCount => ["A count in a C++ table differs from the length of the list after it. The constructors take `...`, so the compiler checks nothing. Too small a count cuts the list, and langc reads it so; too large a one makes the translator read past its end.", "Счётчик в таблице на C++ не равен длине списка за ним. Конструкторы принимают `...`, поэтому компилятор этого не проверяет. Слишком малый счётчик обрезает список, и langc читает его так же; со слишком большим транслятор читает за концом списка."],
            Code::BadLog => ["A log cannot be checked: it has no trace of the lab's parser, a row of the trace is not understood, or there is no grammar table for it. The trace may stand anywhere in it, and is known by its rows: a rule with the tape and the stack, `SAVESTATE`, and so on.", "Протокол нельзя проверить: в нём нет трассировки синтаксического анализатора, одну из её строк не удалось понять или для него нет таблицы грамматики. Трассировка может стоять в любом месте файла и узнаётся по своим строкам: правило с лентой и стеком, `SAVESTATE` и так далее."],
            Code::WrongMove => ["A row in the log of your parser is not the one that the lab's search makes there. The move, the rule, the number of saved states and the stack are compared; step numbers and the layout are not.", "Строка в протоколе вашего анализатора не та, которую даёт на этом месте перебор из лабораторной работы. Сравниваются действие, правило, число сохранённых состояний и стек; номера шагов и оформление не важны."],
            Code::NotGreibach => ["The lab's search needs a grammar in Greibach form, where each alternative starts with a terminal. `langc grammar FILE --to greibach` makes one.", "Для перебора из лабораторной работы нужна грамматика в форме Грейбах, где каждая альтернатива начинается с терминала. Её строит `langc grammar ФАЙЛ --to greibach`."],
        })
    }

    /// The course's rules, which count from 1.
    pub(super) fn course_rule_text(self, number: usize) -> &'static str {
        self.pick(RULES[number - 1])
    }

    /// The wrong and the mended example of a code whose input is too large or too odd to show.
    pub(super) fn examples_in_words(self, code: Code) -> Option<[&'static str; 2]> {
        Some(self.pick(match code {
            Code::TooManyNames => [["A program that declares 65,537 variables.", "The same program, with one variable used in place of two."], ["Программа, в которой объявлено 65 537 переменных.", "Та же программа, где одна переменная используется вместо двух."]],
            Code::OutsideLoop => [["In a language that has `break`: `if (done) { break; }` with no loop round it.", "The same statement inside a loop."], ["В языке, где есть `break`: `if (done) { break; }` вне цикла.", "Тот же оператор внутри цикла."]],
            Code::DuplicateCase => [["In a language that has `switch`: `case 1: … case 1: …`.", "`case 1: … case 2: …`."], ["В языке, где есть `switch`: `case 1: … case 1: …`.", "`case 1: … case 2: …`."]],
            Code::TreeDiffers => [["`1 + 2 * 3`, with `E -> E+T` and `T -> T*F` in the grammar, and `%left + *` in `semantics.txt`.", "The same with no `%left` line in `semantics.txt`."], ["`1 + 2 * 3`, когда в грамматике `E -> E+T` и `T -> T*F`, а в `semantics.txt` — `%left + *`.", "То же без строки `%left` в `semantics.txt`."]],
            Code::OutOfRange => [["In a language that has arrays: `int a[3]; a[3] = 1;`.", "`int a[3]; a[2] = 1;`."], ["В языке, где есть массивы: `int a[3]; a[3] = 1;`.", "`int a[3]; a[2] = 1;`."]],
            Code::MemoryLimit => [["A function that doubles a string and calls itself with it, without end.", "The same function with a case that ends the recursion."], ["Функция, которая удваивает строковое значение и без конца вызывает с ним саму себя.", "Та же функция с условием завершения рекурсии."]],
            Code::BadInput => [["`samples/pebble/gcd.pebble` with the input `twelve 18`.", "The same program with the input `12 18`."], ["`samples/pebble/gcd.pebble` с вводом `twelve 18`.", "Та же программа с вводом `12 18`."]],
            Code::TooDeep => [["`return ((( … 1 … )));` with 10,001 pairs of parentheses.", "`return 1;`, or the inner part assigned to a variable first."], ["`return ((( … 1 … )));` с 10 001 парой скобок.", "`return 1;` или внутренняя часть, заранее сохранённая в переменной."]],
            Code::ParseLimit => [["A tape of 10,000 `a` in the grammar `S -> SS | a`.", "The same tape in the grammar `S -> aS | a`."], ["Лента из 10 000 символов `a` в грамматике `S -> SS | a`.", "Та же лента в грамматике `S -> aS | a`."]],
            Code::GuessedEncoding => [["A program with Russian strings, saved in CP866.", "The same with `--encoding 866`, or saved in UTF-8."], ["Программа с русским текстом, сохранённая в CP866.", "Она же с `--encoding 866` или сохранённая в UTF-8."]],
            Code::BinaryFile => [["A program kept in a Word document.", "Its text, saved from Notepad."], ["Программа, сохранённая как документ Word.", "Её текст, сохранённый из Блокнота."]],
            Code::InputTooLarge => [["A generated program of 300 MiB.", "A program of up to 256 MiB."], ["Сгенерированная программа размером 300 МиБ.", "Программа размером до 256 МиБ."]],
            Code::GrammarTooLarge => [["A grammar with hundreds of thousands of rules, or one that a transformation would turn into such.", "A smaller grammar; try transforming its parts one at a time."], ["Грамматика из сотен тысяч правил или такая, которая стала бы ею после преобразования.", "Грамматика поменьше; попробуйте преобразовать её по частям."]],
            _ => return None,
        }))
    }

    fn pick<T>(self, [en, ru]: [T; 2]) -> T {
        match self {
            Lang::En => en,
            Lang::Ru => ru,
        }
    }
}

const RULES: [[&str; 2]; 14] = [
    ["There is exactly one `main`.", "Функция `main` ровно одна."],
    ["A name is cut to 5 letters.", "Имя усекается до 5 букв."],
    ["Keywords are tried before names.", "Ключевые слова распознаются раньше имён."],
    [
        "No function is defined twice, and its prototypes agree with it in types.",
        "Функция не определяется дважды, а её прототипы совпадают с ней по типам.",
    ],
    [
        "No name is declared twice in one body or one parameter list.",
        "Имя не объявляется дважды в одной функции или в одном списке параметров.",
    ],
    ["A function is declared before its call.", "Функция объявляется до её вызова."],
    [
        "A variable is declared before its use, in the same body.",
        "Переменная объявляется до её использования, в том же теле.",
    ],
    [
        "Arguments match the parameters in number and type.",
        "Аргументы соответствуют параметрам по числу и типам.",
    ],
    ["A string over 255 characters is cut.", "Строковый литерал длиннее 255 символов усекается."],
    [
        "An integer out of range becomes the nearer bound.",
        "Целое вне диапазона заменяется ближайшей границей.",
    ],
    [
        "After an error in one phase, the later phases are not run.",
        "После ошибки в одной фазе следующие фазы не выполняются.",
    ],
    [
        "A bad lexical phrase is reported and skipped.",
        "Об ошибочной лексической фразе выдаётся сообщение, и она пропускается.",
    ],
    [
        "Three bad phrases in a row stop the translator.",
        "Три ошибочные фразы подряд останавливают транслятор.",
    ],
    [
        "A bad syntactic phrase, which ends at `;`, is reported and skipped.",
        "Об ошибочной синтаксической фразе, которая кончается на `;`, выдаётся сообщение, и она пропускается.",
    ],
];
