//! Around the trace in the lab's layout.

impl crate::wording::Lang {
    /// The lab has one layout, in Russian, whatever the language of messages.
    pub(crate) const LAB_HEADINGS: [&str; 4] = ["Шаг", "Правило", "Входная лента", "Стек"];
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
    lab_out_of_steps(limit) {
        en: "the lab's search has reached its limit of steps, {limit}",
        ru: "перебор из лабораторной работы достиг предела шагов: {limit}",
    }
    lab_allow_more_steps() {
        en: "plain backtracking can take exponential time; `--max-steps` sets the limit",
        ru: "простой перебор с возвратом может идти экспоненциально долго; предел задаёт `--max-steps`",
    }
}
