//! Around the trace in the lab's layout.

impl crate::wording::Lang {
    /// The lab has one layout, in Russian, whatever the language of messages.
    pub(crate) const LAB_HEADINGS: [&str; 4] = ["Шаг", "Правило", "Входная лента", "Стек"];
    pub(crate) const LAB_MISMATCH: &str = "TS_NOK/NS_NORULECHAIN";
    pub(crate) const LAB_NO_CHAIN: &str = "TNS_NORULECHAIN/NS_NORULE";

    /// The lab sheet says lines, and its parser counts lexemes.
    pub(crate) fn lab_success(lexemes: usize) -> String {
        format!("всего строк {lexemes}, синтаксический анализ выполнен без ошибок")
    }

    pub(crate) fn lab_failure(line: usize, nonterminal: &str, lexeme: Option<&str>) -> String {
        let place = lexeme
            .map_or("в конце ленты".into(), |lexeme| format!("на лексеме {lexeme}"));
        format!("строка {line}, не подошла ни одна цепочка правила {nonterminal} {place}")
    }
}

messages! {
    lab_needs_greibach() {
        en: "the lab's parser needs a grammar in Greibach form",
        ru: "анализатору из лабораторной работы нужна грамматика в форме Грейбах",
    }
    starts_with_nonterminal() {
        en: "this alternative starts with a nonterminal",
        ru: "эта альтернатива начинается с нетерминала",
    }
    epsilon_outside_greibach() {
        en: "only a start symbol that stands on no right side may have ε",
        ru: "ε допустима только у начального символа, которого нет в правых частях",
    }
    more_outside_greibach(count) {
        en: "other alternatives that are not in this form: {count}",
        ru: "других альтернатив не в этой форме: {count}",
    }
    convert_to_greibach(file) {
        en: "`langc grammar {file} --to greibach` prints an equivalent grammar in that form",
        ru: "эквивалентную грамматику в этой форме выведет `langc grammar {file} --to greibach`",
    }
    lab_skips_chains() {
        en: "the grammar derives this tape, but only with a chain that the lab's parser never picks",
        ru: "входная цепочка выводится в грамматике, но только по альтернативе, которую анализатор из лабораторной работы никогда не выберет",
    }
    lab_out_of_steps(limit) {
        en: "the lab's search has reached its limit of steps, {limit}",
        ru: "перебор из лабораторной работы достиг предела шагов: {limit}",
    }
    lab_allow_more_steps() {
        en: "plain backtracking can take exponential time; `--max-steps` sets the limit",
        ru: "простой перебор с возвратом может идти экспоненциально долго; предел задаёт `--max-steps`",
    }
}
