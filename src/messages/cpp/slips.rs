//! What compiles in a C++ table, though its author hardly meant it.

use langc_automata::cpp::{CppWarning, Part, Place, Slip};

use super::Reporter;
use crate::diagnostic::{Change, Code, Diagnostic, Fix};
use crate::wording::{phrases, say};

impl Reporter<'_> {
    pub(super) fn warning(self, CppWarning { slip, place, fix }: CppWarning) -> Diagnostic {
        let (lang, source) = (self.lang, self.file(&place));
        let code = if self.is_grammar { Code::DoubtfulGrammar } else { Code::DoubtfulAutomaton };
        let warning = |message| self.at(code, message, &place);
        let beside = |warning: Diagnostic, other: &Place, label| {
            if other.file == place.file {
                warning.at(source, other.span.clone(), label)
            } else {
                warning
            }
        };
        let warning = match &slip {
            &Slip::WrongCount { of, said, listed, .. } => {
                let help = say!(lang, count = listed; en: "write {count}", ru: "напишите {count}");
                self.wrong_count(of, said, listed, &place).help(help)
            }
            &Slip::SpareNodes { said, listed, .. } => {
                self.wrong_count(Part::Node, said, listed, &place).help(say!(lang;
                    en: "the count is right, since no move leads past it: remove the spare `NODE()`",
                    ru: "число верное, ведь дальше не ведёт ни один переход: удалите лишний `NODE()`",
                ))
            }
            Slip::AcceptsNothing => warning(say!(lang;
                en: "no word leads to the last node, so the automaton accepts nothing",
                ru: "в последнюю вершину не ведёт ни одна цепочка, поэтому автомат ничего не допускает",
            ))
            .help(say!(lang;
                en: "only the last node accepts; check the numbers that the moves lead to",
                ru: "заключительная вершина — только последняя; проверьте номера, в которые ведут переходы",
            )),
            Slip::LookAlike(letter, latin) => warning(say!(lang, letter, latin;
                en: "a Cyrillic `{letter}` stands for the Latin `{latin}`",
                ru: "вместо латинской `{latin}` набрана кириллическая `{letter}`",
            ))
            .note(say!(lang;
                en: "they look the same, but to your translator they are different characters",
                ru: "на вид они одинаковы, но для вашего транслятора это разные символы",
            ))
            .help(say!(lang;
                en: "type it again in the English layout",
                ru: "наберите её заново в английской раскладке",
            )),
            Slip::Repeated(part, first) => {
                let warning = match part {
                    Part::Rule => warning(say!(lang;
                        en: "this nonterminal already has a rule, so the parser never finds this one",
                        ru: "у этого нетерминала уже есть правило, поэтому до второго анализатор не дойдёт",
                    ))
                    .help(say!(lang;
                        en: "move its chains to the first rule",
                        ru: "перенесите его цепочки в первое правило",
                    )),
                    Part::Chain => warning(say!(lang;
                        en: "this chain is repeated, so the parser tries it twice",
                        ru: "цепочка повторяется, и анализатор пробует её дважды",
                    ))
                    .help(lang.remove_and_recount()),
                    _ => {
                        warning(say!(lang; en: "this move is repeated", ru: "переход повторяется"))
                            .help(lang.remove_and_recount())
                    }
                };
                beside(warning, first, lang.first_written_here())
            }
            Slip::InPlaceOf(missing, twin) => {
                let warning = warning(say!(lang, missing;
                    en: "this move is typed twice, and there is none on `{missing}`",
                    ru: "этот переход записан дважды, а перехода по `{missing}` нет",
                ));
                let label = say!(lang; en: "the same move", ru: "тот же переход");
                beside(warning.help(lang.did_you_mean(missing)), twin, label)
            }
            Slip::NoSuchState(nodes) => warning(say!(lang;
                en: "this move leads to no state, and is left out",
                ru: "переход ведёт в несуществующее состояние и не учитывается",
            ))
            .help(say!(lang, last = nodes - 1;
                en: "a state's number is its node's place, from 0 to {last}",
                ru: "номер состояния — это место его вершины в списке, от 0 до {last}",
            )),
            Slip::TerminalWithRule(it) => warning(say!(lang, name = it;
                en: "`{name}` is a nonterminal, but `TS` makes it a terminal here",
                ru: "`{name}` — нетерминал, но здесь `TS` делает его терминалом",
            ))
            .help(say!(lang; en: "write `NS`", ru: "напишите `NS`")),
            Slip::NonterminalWithoutRule(it) => warning(say!(lang, name = it;
                en: "the nonterminal `{name}` has no rule, so this chain derives nothing",
                ru: "у нетерминала `{name}` нет правила, поэтому из цепочки ничего не выводится",
            ))
            .help(say!(lang;
                en: "add its rule, or write `TS` if it is a terminal",
                ru: "добавьте правило или напишите `TS`, если это терминал",
            )),
            Slip::StartsWithNonterminal => warning(say!(lang;
                en: "this chain starts with a nonterminal, so the lab's parser never picks it",
                ru: "цепочка начинается с нетерминала, и анализатор из лабораторной работы её никогда не выберет",
            ))
            .help(lang.convert_table(self.source.name())),
            Slip::EmptyChain => warning(say!(lang;
                en: "this chain is empty, so the lab's parser never picks it",
                ru: "цепочка пуста, и анализатор из лабораторной работы её никогда не выберет",
            ))
            .help(lang.convert_table(self.source.name())),
            Slip::SecondTable => warning(say!(lang;
                en: "this is the file's second table, and only the first is read",
                ru: "это вторая таблица в файле, а читается только первая",
            )),
        };
        let fix: Vec<Change> = fix.into_iter().map(Change::from).collect();
        let Some(Change { span, .. }) = fix.first() else { return warning };
        let is_certain = matches!(
            slip,
            Slip::WrongCount { is_certain: true, .. } | Slip::SpareNodes { is_certain: true, .. }
        );
        // A comment or a directive may stand between the nodes.
        let drops_more = source.text()[span.clone()].contains(['/', '#']);
        warning.with_fix(Fix::new(source, fix).certain_if(is_certain && !drops_more))
    }

    fn wrong_count(self, of: Part, said: i64, listed: usize, place: &Place) -> Diagnostic {
        let lang = self.lang;
        let items = match of {
            Part::Rule => say!(lang, rules = lang.listed_rules(listed);
                en: "the table has {rules}",
                ru: "в таблице {rules}",
            ),
            Part::Chain => say!(lang, chains = lang.listed_chains(listed);
                en: "the rule has {chains}",
                ru: "в правиле {chains}",
            ),
            Part::Node => say!(lang, nodes = lang.listed_nodes(listed);
                en: "the automaton has {nodes}",
                ru: "в автомате {nodes}",
            ),
            Part::Relation => say!(lang, moves = lang.listed_relations(listed);
                en: "the node has {moves}",
                ru: "у вершины {moves}",
            ),
            _ => say!(lang, symbols = lang.listed_symbols(listed);
                en: "the chain has {symbols}",
                ru: "в цепочке {symbols}",
            ),
        };
        let effect = if said < listed as i64 {
            say!(lang, taken = said.max(0);
                en: "your translator takes {taken} and never sees the rest, so langc does the same",
                ru: "ваш транслятор возьмёт {taken}, а остального не увидит; так же поступает и langc",
            )
        } else {
            say!(lang;
                en: "your translator reads past the list's end, and may crash; langc takes what is listed",
                ru: "ваш транслятор читает за концом списка и может аварийно завершиться; langc берёт то, что перечислено",
            )
        };
        let label = say!(lang, said, items;
            en: "the count is {said}, but {items}",
            ru: "счётчик равен {said}, а {items}",
        );
        self.at(Code::WrongCount, label, place).note(effect)
    }
}

phrases! {
    remove_and_recount() {
        en: "remove it, and lower the count",
        ru: "удалите повтор и уменьшите счётчик",
    }
    convert_table(file) {
        en: "`langc grammar {file} --to greibach --format cpp` prints an equivalent table with no such chain",
        ru: "эквивалентную таблицу без таких цепочек выведет `langc grammar {file} --to greibach --format cpp`",
    }
}
