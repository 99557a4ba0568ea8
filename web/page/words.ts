// Every sentence of the workbench's own, in English and in Russian. The rest come from langc.

import { recall, remember } from "./storage";

const WORDS = {
  title: ["langc workbench", "Мастерская langc"],
  program: ["Program", "Программа"],
  language: ["Language", "Язык"],
  automata: ["Automata", "Автоматы"],
  theme: ["Light or dark theme", "Светлая или тёмная тема"],
  divider: ["The editor’s width", "Ширина редактора"],
  editor: [
    "Editor. To leave it, press Esc and then Tab.",
    "Редактор. Чтобы выйти из него, нажмите Esc, затем Tab.",
  ],
  close: ["Close", "Закрыть"],
  undo: ["Undo", "Отменить"],

  // Examples
  examples: ["Examples", "Примеры"],
  programs: ["Programs", "Программы"],
  languages: ["Languages and grammars", "Языки и грамматики"],
  exampleArea: ["A function and its call", "Функция и её вызов"],
  exampleControl: ["Every construct of the language", "Все конструкции языка"],
  exampleStrings: ["Strings and the library", "Строки и библиотека"],
  exampleMistakes: ["Mistakes to mend", "Ошибки, которые можно исправить"],
  examplePebble: ["Pebble: loops, branches, comments", "Pebble: циклы, ветвления, комментарии"],
  exampleGranite: ["Granite: a course project’s language", "Granite: язык курсового проекта"],
  exampleTranslator: ["Checking a C++ table and a log", "Проверка таблицы на C++ и протокола"],
  exampleExpression: ["Expressions and left recursion", "Выражения и левая рекурсия"],
  exampleDanglingElse: ["The dangling else, as an LR conflict", "Висячий else как конфликт LR"],
  exampleThompson: ["From a pattern to the minimal DFA", "От выражения к минимальному ДКА"],
  exampleEpsilon: ["Removing ε-moves", "Устранение ε-переходов"],
  examplePushdown: ["A pushdown automaton", "Магазинный автомат"],
  exampleAnswer: ["Checking an answer", "Проверка ответа"],
  yourWork: ["Your work", "Ваша работа"],
  earlier: ["Bring back what was here before", "Вернуть то, что было до замены"],
  restored: ["The earlier work is back.", "Прежняя работа возвращена."],

  // Files and links
  open: ["Open", "Открыть"],
  opened: ["Opened: {}", "Открыто: {}"],
  drop: [
    "Drop a program, a language’s files, a C++ table, a log or an automaton",
    "Перетащите сюда программу, файлы языка, таблицу на C++, протокол или автомат",
  ],
  cannotRead: [
    "{} cannot be read. If it is a folder, open the files in it.",
    "Не удалось прочитать {}. Если это папка, откройте файлы из неё.",
  ],
  fileTooLarge: [
    "{} is larger than {} MB. The langc program reads such files.",
    "Файл {} больше {} МБ. Такие файлы читает программа langc.",
  ],
  save: ["Save", "Сохранить"],
  in1251: ["{} in Windows-1251", "{} в Windows-1251"],
  notIn1251: [
    "Windows-1251 has no “{}”, so nothing was saved.",
    "В Windows-1251 нет символа «{}», поэтому файл не сохранён.",
  ],
  asReport: ["A report page with every stage", "Страницу-отчёт со всеми этапами"],
  asTable: ["As a transition table (.fa)", "Как таблицу переходов (.fa)"],
  asCpp: ["As a table in C++", "Как таблицу на C++"],
  asJflap: ["For JFLAP (.jff)", "Для JFLAP (.jff)"],
  notSaved: [
    "This browser will not keep the work over a reload. Save your files, or copy a link.",
    "Браузер не сохранит работу при перезагрузке. Сохраните файлы или скопируйте ссылку.",
  ],
  copyLink: ["Copy link", "Ссылка"],
  linkCopied: [
    "The link is copied. It holds all of your work.",
    "Ссылка скопирована. В ней вся ваша работа.",
  ],
  localLinkCopied: [
    "The link is copied. On another computer, put its part from # on after the address of this page.",
    "Ссылка скопирована. На другом компьютере допишите её часть от знака # к адресу этой страницы.",
  ],
  linkOpened: ["The work from the link is open.", "Открыта работа из ссылки."],
  linkIsBroken: [
    "This link is damaged, perhaps cut short. Your own work is untouched.",
    "Ссылка повреждена: возможно, скопирована не целиком. Ваша работа не тронута.",
  ],
  linkIsNewer: [
    "This link needs a newer workbench.",
    "Для этой ссылки нужна более новая версия мастерской.",
  ],
  cannotCopy: ["The browser did not allow copying.", "Браузер не разрешил копирование."],
  copyTable: ["Copy the table", "Скопировать таблицу"],
  tableCopied: [
    "Copied. It pastes into Word or Excel as a table.",
    "Скопировано. В Word и Excel вставится как таблица.",
  ],
  savePicture: ["Save the picture", "Сохранить рисунок"],
  zoomIn: ["Zoom in", "Увеличить"],
  zoomOut: ["Zoom out", "Уменьшить"],
  fit: ["Fit", "Вписать"],

  // Problems
  error: ["error", "ошибка"],
  warning: ["warning", "предупреждение"],
  noErrors: ["no errors", "ошибок нет"],
  fix: ["Fix", "Исправить"],
  fixAll: ["Fix all", "Исправить всё"],
  notFixedAtOnce: [
    "Nothing was changed: this text is not safe to mend all at once. Use each error’s own button.",
    "Ничего не изменено: исправлять этот текст целиком небезопасно. Используйте кнопки у отдельных ошибок.",
  ],
  certainFixes: ["Certain fixes: {} of {}", "Бесспорных исправлений: {} из {}"],
  tooLong: [
    "This took more than {} seconds, so it was stopped. Make it smaller, or use the langc program.",
    "Работа заняла больше {} секунд и была остановлена. Уменьшите задачу или воспользуйтесь программой langc.",
  ],
  crashed: [
    "The compiler stopped, perhaps for lack of memory ({}).",
    "Компилятор остановился; возможно, не хватило памяти ({}).",
  ],
  tooLarge: [
    "The result is too large for the page. The langc program prints it.",
    "Результат слишком велик для страницы. Его печатает программа langc.",
  ],
  isCut: [
    "The rest is too long for the page, and is left out.",
    "Продолжение слишком длинное для страницы и опущено.",
  ],

  // Names
  definition: ["Declaration (F12)", "Объявление (F12)"],
  rename: ["Rename (F2)", "Переименовать (F2)"],
  newName: ["New name", "Новое имя"],
  renameAll: ["Rename", "Переименовать"],
  languageIsWrong: [
    "Mend the errors in the language’s files first.",
    "Сначала исправьте ошибки в файлах языка.",
  ],

  // Under each document
  programHint: [
    "Type, and every stage follows. Put the cursor on a lexeme to find it in each of them.",
    "Пишите — все этапы обновляются сразу. Поставьте курсор на лексему, чтобы найти её на каждом этапе.",
  ],
  lexemesHint: [
    "A line is a lexeme and its regular expression. The longest match wins, then the earlier line. `%skip` drops the text, and `%error` reports it.",
    "В строке — лексема и её регулярное выражение. Побеждает самое длинное совпадение, затем строка выше. `%skip` пропускает текст, `%error` сообщает об ошибке.",
  ],
  grammarHint: [
    "`S -> aSb | ε`: a capital letter is a nonterminal. After a line `%words`, symbols are words. A C++ table or a JFLAP grammar is read too.",
    "`S -> aSb | ε`: заглавная буква — нетерминал. После строки `%words` символы записываются словами. Подойдёт и таблица на C++, и грамматика JFLAP.",
  ],
  semanticsHint: [
    "What the lexemes and the rules mean. While this file is empty or wrong, only lexemes and syntax are checked.",
    "Смысл лексем и правил. Пока этот файл пуст или содержит ошибки, проверяются только лексика и синтаксис.",
  ],
  logHint: [
    "Paste or drop the log of your own parser. The trace is found among its other tables.",
    "Вставьте или перетащите протокол своего синтаксического анализатора. Трассировка найдётся среди остальных таблиц.",
  ],
  headersHint: [
    "The macros and constants that your C++ tables use.",
    "Макросы и константы, которыми пользуются ваши таблицы на C++.",
  ],
  machineHint: [
    "One line is a pattern, such as `(a|b)*abb`, or as textbooks print it, `book:(0+1)*1`. Several are a transition table, where `->` marks a start and `*` an accepting state. A JFLAP file, an FST in C++ or a pushdown automaton is read too.",
    "Одна строка — регулярное выражение, например `(a|b)*abb` или, как в учебниках, `book:(0+1)*1`. Несколько строк — таблица переходов: `->` отмечает начальное состояние, `*` — заключительное. Подойдут и файл JFLAP, FST на C++, магазинный автомат.",
  ],
  answerHint: [
    "A pattern, a table or a JFLAP file to compare with the machine. It is also the second machine of a union, an intersection, a difference or a concatenation.",
    "Выражение, таблица или файл JFLAP для сравнения с автоматом. Он же — второй автомат в объединении, пересечении, разности и конкатенации.",
  ],

  // A program's views
  tables: ["Tables", "Таблицы"],
  lexer: ["Lexer", "ДКА"],
  parser: ["Pushdown automaton", "Магазинный автомат"],
  tree: ["Tree", "Дерево"],
  polish: ["Polish notation", "Польская запись"],
  run: ["Run", "Выполнение"],
  input: ["Input", "Ввод"],
  inputHint: [
    "A line for each value that the program reads",
    "По строке на каждое значение, которое читает программа",
  ],
  exitStatus: ["Exit status {}", "Код возврата: {}"],

  // A language's views
  log: ["Log", "Протокол"],
  tape: ["Tape", "Лента"],
  tapeHint: [
    "the program’s; or type your own, such as m{rl;};",
    "из программы; или введите свою, например m{rl;};",
  ],
  analysis: ["Analysis", "Анализ"],
  transformations: ["Transformations", "Преобразования"],
  form: ["Make it", "Привести"],
  greibach: ["Greibach form", "к форме Грейбах"],
  strictGreibach: ["strict Greibach form", "к строгой форме Грейбах"],
  chomsky: ["Chomsky form", "к форме Хомского"],
  noLeftRecursion: ["free of left recursion", "к виду без левой рекурсии"],
  noEmptyRules: ["free of ε-rules", "к виду без ε-правил"],
  factored: ["left-factored", "к левофакторизованному виду"],
  reduced: ["free of useless symbols", "к виду без бесполезных символов"],
  result: ["Result", "Результат"],
  working: ["Working", "Ход решения"],
  nothingToDo: ["The grammar is in this form already.", "Грамматика уже имеет такой вид."],
  grammarAdopt: ["Put it in grammar.txt", "Записать в grammar.txt"],
  grammarAdopted: ["grammar.txt now holds the result.", "Результат записан в grammar.txt."],
  methods: ["LL and LR", "LL и LR"],
  method: ["Method", "Метод"],
  ll1: ["LL(1)", "LL(1)"],
  lr0: ["LR(0)", "LR(0)"],
  slr: ["SLR(1)", "SLR(1)"],
  lalr: ["LALR(1)", "LALR(1)"],
  lr1: ["LR(1)", "LR(1)"],
  cyk: ["CYK", "CYK"],
  shown: ["Show", "Показать"],
  itsTable: ["its table", "таблицу"],
  itsRun: ["its run", "разбор"],
  logCheck: ["Your parser", "Ваш анализатор"],
  logIsMissing: [
    "Drop your translator’s C++ table, its headers and its log here. The first wrong move will be found.",
    "Перетащите сюда таблицу на C++ из своего транслятора, его заголовочные файлы и протокол. Будет найден первый неверный такт.",
  ],
  rightTrace: ["The right trace for this tape", "Верная трассировка для этой ленты"],

  // Automata
  machine: ["Machine", "Автомат"],
  answer: ["Your answer", "Ваш ответ"],
  machineIsMissing: [
    "Type a pattern or a table under “Machine”, or drop a JFLAP file here.",
    "Введите выражение или таблицу на вкладке «Автомат» либо перетащите сюда файл JFLAP.",
  ],
  answerIsMissing: [
    "This needs a second machine. Type it under “Your answer”.",
    "Нужен второй автомат. Введите его на вкладке «Ваш ответ».",
  ],
  diagram: ["Picture", "Диаграмма"],
  transitions: ["Transition table", "Таблица переходов"],
  alphabet: ["Alphabet", "Алфавит"],
  alphabetHint: ["more characters", "ещё символы"],
  constructions: ["Constructions", "Построения"],
  operation: ["Build", "Построить"],
  argument: ["X =", "X ="],
  dfa: ["a DFA, by subsets", "ДКА методом подмножеств"],
  min: ["the minimal DFA", "минимальный ДКА"],
  noEpsilon: ["no ε-moves, with the same states", "автомат без ε-переходов, с теми же состояниями"],
  merge: ["no ε-moves, with closures as states", "автомат без ε-переходов, из замыканий"],
  closure: ["the ε-closures", "ε-замыкания"],
  regex: ["a pattern", "регулярное выражение"],
  trim: ["no unreachable or error states", "автомат без недостижимых и тупиковых состояний"],
  complete: ["a complete machine", "полный автомат"],
  singleStart: ["one start state", "автомат с одним начальным состоянием"],
  reverse: ["the reverse", "обращение"],
  complement: ["the complement", "дополнение"],
  star: ["the star", "итерацию"],
  power: ["the power X", "степень X"],
  project: ["the words without the characters X", "проекцию без символов X"],
  replace: ["the words with X characters replaced", "слова с X ошибками замещения"],
  delete: ["the words with X characters left out", "слова с X ошибками выпадения"],
  insert: ["the words with X characters put in", "слова с X ошибками вставки"],
  union: ["the union", "объединение"],
  intersect: ["the intersection", "пересечение"],
  difference: ["the difference", "разность"],
  concat: ["the concatenation", "конкатенацию"],
  rightLinear: ["a right-linear grammar", "праволинейную грамматику"],
  itsGrammar: ["A grammar of its language", "Грамматика его языка"],
  machineAdopt: ["Go on with this machine", "Продолжить с этим автоматом"],
  machineAdopted: ["The result is now the machine.", "Автомат заменён результатом."],
  fst: ["FST’s name", "Имя FST"],
  step: ["Step", "Шаг"],
  move: ["Move", "Переход"],
  configuration: ["Configuration", "Конфигурация"],
  onlyFinite: [
    "Only finite automata can be compared: for pushdown automata the question is undecidable.",
    "Сравнить можно только конечные автоматы: для магазинных эта задача неразрешима.",
  ],
  words: ["Words", "Слова"],
  wordsHint: [
    "words to try, between spaces; ε is the empty one",
    "слова для проверки через пробел; ε — пустое слово",
  ],
  accepted: ["accepted", "допущено"],
  rejected: ["rejected", "отвергнуто"],
  firstWords: ["Its shortest words", "Самые короткие слова языка"],
  comparison: ["Comparison", "Сравнение"],
  equal: [
    "Right: your answer and the machine accept the same words.",
    "Верно: ваш ответ и автомат допускают одни и те же слова.",
  ],
  answerLacks: [
    "They differ: the machine accepts `{}`, and your answer does not.",
    "Языки различны: автомат допускает слово `{}`, а ваш ответ — нет.",
  ],
  answerAdds: [
    "They differ: your answer accepts `{}`, and the machine does not.",
    "Языки различны: ваш ответ допускает слово `{}`, а автомат — нет.",
  ],
} satisfies Record<string, [en: string, ru: string]>;

export type Word = keyof typeof WORDS;

export let lang = (recall("lang") ?? navigator.language).match(/^(ru|be)\b/) ? "ru" : "en";

export function switchLang() {
  lang = lang === "ru" ? "en" : "ru";
  remember("lang", lang);
}

/** Each `{}` takes the next value. */
export function say(word: Word, ...values: (string | number)[]) {
  return WORDS[word][lang === "ru" ? 1 : 0].replaceAll("{}", () => `${values.shift()}`);
}
