//! The working of a transformation.

messages! {
    step_drop_unproductive(names) {
        en: "Drop what derives no tape, with the alternatives that use it: {names}.",
        ru: "Удаляем бесплодные нетерминалы и альтернативы с ними: {names}.",
    }
    step_drop_unreachable(names) {
        en: "Drop what the start does not reach: {names}.",
        ru: "Удаляем недостижимые нетерминалы: {names}.",
    }
    step_new_start(name) {
        en: "Add a new start, since {name} is nullable and stands on a right side.",
        ru: "Вводим новый начальный символ: {name} выводит ε и встречается в правых частях.",
    }
    step_split_nullable_runs() {
        en: "Split the alternatives with many nullable symbols, so that removing ε adds few rules.",
        ru: "Разбиваем альтернативы, где много символов выводят ε, иначе правил станет слишком много.",
    }
    step_remove_epsilon(names) {
        en: "Remove ε: write each alternative with and without the nullable {names}.",
        ru: "Устраняем ε-правила: записываем каждую альтернативу с символами {names} и без них.",
    }
    step_drop_loops() {
        en: "Drop the rules that replace a nonterminal by itself.",
        ru: "Удаляем правила, которые заменяют нетерминал им самим.",
    }
    step_merge_cycles(names) {
        en: "Break the cycles of unit rules, keeping one nonterminal of each: {names}.",
        ru: "Устраняем циклы из цепных правил, оставляя от каждого один нетерминал: {names}.",
    }
    step_remove_unit_rules() {
        en: "Remove the unit rules: a lone nonterminal gives way to its alternatives.",
        ru: "Устраняем цепные правила: одиночный нетерминал заменяем его альтернативами.",
    }
    step_substitute(names) {
        en: "Replace a leading {names} by its alternatives.",
        ru: "Вместо {names} в начале правой части подставляем альтернативы.",
    }
    step_remove_direct_recursion(name) {
        en: "Turn the left recursion of {name} into right recursion.",
        ru: "Заменяем левую рекурсию в {name} на правую.",
    }
    step_left_corner(name) {
        en: "Substitution would grow too much, so apply the left-corner transform to {name}.",
        ru: "Подстановки дали бы слишком много правил, поэтому применяем к {name} преобразование левого угла.",
    }
    step_name_terminals() {
        en: "Put nonterminals in place of the terminals that the form does not allow.",
        ru: "Заменяем нетерминалами те терминалы, которых эта форма не допускает.",
    }
    step_split_into_pairs() {
        en: "Split the long alternatives into pairs.",
        ru: "Разбиваем длинные альтернативы на пары.",
    }
    step_factor(name) {
        en: "Take the common beginnings out of the alternatives of {name}.",
        ru: "Выносим общие префиксы из альтернатив {name}.",
    }
    step_reuse_letters(changes) {
        en: "Use the letters that have come free: {changes}.",
        ru: "Переименовываем нетерминалы в освободившиеся буквы: {changes}.",
    }
    already_in_form() {
        en: "The grammar is in this form already.",
        ru: "Грамматика уже в этой форме.",
    }
    precedence_is_dropped() {
        en: "%left and %right are left out: these rules give the same tapes, but other trees.",
        ru: "%left и %right опущены: эти правила дают те же цепочки, но другие деревья.",
    }
    transformation_too_large(file) {
        en: "`{file}` grows too large on the way to this form",
        ru: "при переходе к этой форме грамматика `{file}` становится слишком большой",
    }
    transformation_limits(symbols, nonterminals) {
        en: "the limit is {symbols} symbols in all rules, and {nonterminals} nonterminals",
        ru: "предел — {symbols} символов во всех правилах и {nonterminals} нетерминалов",
    }
}
