//! What is said about a JFLAP automaton or expression.

messages! {
    xml_is_broken() { en: "the file's XML is broken here", ru: "здесь нарушена разметка XML" }
    not_a_jflap_file() { en: "this XML is not a JFLAP file", ru: "этот XML — не файл JFLAP" }
    save_from_jflap() {
        en: "save the machine again from JFLAP",
        ru: "сохраните автомат из JFLAP заново",
    }
    other_jflap_type(name) {
        en: "this JFLAP file has the type `{name}`, not a finite automaton or a pattern",
        ru: "этот файл JFLAP имеет тип `{name}`: это не конечный автомат и не выражение",
    }
    it_is_a_pushdown_automaton() {
        en: "it is a pushdown automaton",
        ru: "это магазинный автомат",
    }
    it_is_a_turing_machine() { en: "it is a Turing machine", ru: "это машина Тьюринга" }
    it_is_a_transducer() { en: "it is a machine with output", ru: "это автомат с выходом" }
    use_langc_grammar() {
        en: "read it with `langc grammar`",
        ru: "его читает команда `langc grammar`",
    }
    jflap_types_read() {
        en: "`langc fa` reads the types `fa` and `re`, as JFLAP 4 to 7 save them",
        ru: "`langc fa` читает типы `fa` и `re` в том виде, в каком их сохраняет JFLAP 4–7",
    }
    element_lacks(part) { en: "this element has no `{part}`", ru: "у этого элемента нет `{part}`" }
    duplicate_state_id(id) {
        en: "two states have the id `{id}`",
        ru: "у двух состояний один id `{id}`",
    }
    unknown_state_id(id) { en: "no state has the id `{id}`", ru: "нет состояния с id `{id}`" }
    mark_initial_in_jflap() {
        en: "in JFLAP, right-click a state and choose Initial",
        ru: "в JFLAP щёлкните по состоянию правой кнопкой и выберите Initial",
    }

    label_with_commas(label) {
        en: "the label `{label}` is read as JFLAP reads it: as one sequence, commas and all",
        ru: "метка `{label}` прочитана, как в JFLAP: как одна цепочка вместе с запятыми",
    }
    use_split_commas() {
        en: "if it means a choice, add `--split-commas`",
        ru: "если имелся в виду выбор, добавьте `--split-commas`",
    }
    label_is_a_letter(label) {
        en: "the label `{label}` is read as JFLAP reads it: as a letter, not as the empty word",
        ru: "метка `{label}` прочитана, как в JFLAP: как буква, а не как пустая цепочка",
    }
    leave_the_label_empty() {
        en: "for an ε-move, leave the label empty",
        ru: "для ε-перехода оставьте метку пустой",
    }
    label_is_a_class(label) {
        en: "the label `{label}` is read as a class of characters, which JFLAP would not do",
        ru: "метка `{label}` прочитана как класс символов, хотя JFLAP её так не прочтёт",
    }
    jflap_knows_ranges() {
        en: "JFLAP knows only single ranges such as `[a-z]`: give each its own transition",
        ru: "JFLAP понимает только одиночные диапазоны вроде `[a-z]`: создайте для каждого свой переход",
    }
    bar_read_as_union() {
        en: "`|` is read as union, which JFLAP would not do",
        ru: "`|` прочитан как объединение, хотя JFLAP его так не прочтёт",
    }
    jflap_union_is_plus() {
        en: "in JFLAP, union is `+`",
        ru: "в JFLAP объединение пишется как `+`",
    }
    jflap_plus_is_union() {
        en: "in JFLAP `+` is union and the empty word is `!`; for one or more, write `aa*`",
        ru: "в JFLAP `+` — объединение, а пустая цепочка — `!`; «один или более раз» пишется как `aa*`",
    }
    label_is_no_range(label) {
        en: "the label `{label}` is read as JFLAP reads it: as one sequence, not as a range",
        ru: "метка `{label}` прочитана, как в JFLAP: как одна цепочка, а не как диапазон",
    }
    write_jflap_range(first, last) {
        en: "the range is written `[{first}-{last}]`",
        ru: "диапазон записывается как `[{first}-{last}]`",
    }
    label_is_a_sequence(label) {
        en: "the label `{label}` is read as JFLAP reads it: as one sequence, with its signs and spaces",
        ru: "метка `{label}` прочитана, как в JFLAP: как одна цепочка со всеми знаками и пробелами",
    }
    transition_for_each() {
        en: "give each letter a transition of its own",
        ru: "создайте для каждой буквы отдельный переход",
    }
    jflap_sign_is_a_letter(sign) {
        en: "`{sign}` is read as JFLAP reads it: as a letter",
        ru: "знак `{sign}` прочитан, как в JFLAP: как буква",
    }
    jflap_signs() {
        en: "JFLAP's expressions have only `+`, `*`, `!` and round brackets",
        ru: "в выражениях JFLAP есть только `+`, `*`, `!` и круглые скобки",
    }
}
