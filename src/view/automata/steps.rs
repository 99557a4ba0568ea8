//! The kinds of step that a student writes down, as the rows of a table and as JSON.

use langc_automata::{CharSet, Nfa, PathEnd, State};
use serde::{Serialize, Serializer};

use crate::view::format::json::fields;
use crate::wording::{Lang, say};

/// The names of some states.
pub(crate) type Names = Vec<String>;

pub(super) enum Step {
    Closure {
        state: String,
        closure: Names,
    },
    /// A move that takes in the ε-moves after it.
    Extended(Moved),
    /// A move of a whole closure, which leads to the closures of its targets.
    Merged {
        from: String,
        symbol: CharSet,
        moved: Names,
        targets: Names,
    },
    /// A row of the subset construction. The empty set is no state.
    Subset {
        moved: Moved,
        target: Option<String>,
        is_new: bool,
    },
    Dropped {
        state: String,
        is_reachable: bool,
    },
    Round {
        number: usize,
        groups: Vec<Names>,
        split_by: Vec<CharSet>,
    },
    Group {
        group: Names,
        state: String,
    },
    Read {
        position: usize,
        character: Option<char>,
        states: Names,
    },
    /// Each state comes with what was read on the way to it.
    Path {
        number: usize,
        states: Vec<(Option<char>, String)>,
        end: PathEnd,
    },
}

pub(super) struct Moved {
    /// A state and a symbol, or nothing for the start.
    pub from: Option<(String, CharSet)>,
    pub moved: Names,
    pub closure: Names,
}

pub(crate) fn names(nfa: &Nfa, states: impl IntoIterator<Item = State>) -> Names {
    states.into_iter().map(|state| nfa.name(state).into_owned()).collect()
}

impl Step {
    /// The title of a table of such steps, and the headings of its columns.
    pub fn heading(&self, lang: Lang) -> (String, Vec<String>) {
        let (state, symbol) = (lang.fa_state(), say!(lang; en: "Symbol", ru: "Символ"));
        let (moved, closure) = (say!(lang; en: "Move", ru: "Переход"), lang.fa_closure());
        match self {
            Step::Closure { .. } => {
                (say!(lang; en: "The ε-closures", ru: "ε-замыкания"), vec![state, closure])
            }
            Step::Extended(_) => (
                say!(lang;
                    en: "Each move now leads to its target's whole closure",
                    ru: "Каждый переход теперь ведёт во все состояния замыкания",
                ),
                vec![state, symbol, moved, closure],
            ),
            Step::Merged { .. } => (
                say!(lang;
                    en: "Each closure becomes a state, with the moves of its members",
                    ru: "Каждое замыкание становится состоянием с переходами своих элементов",
                ),
                vec![state, symbol, moved, say!(lang; en: "Their closures", ru: "Их замыкания")],
            ),
            Step::Subset { .. } => (
                say!(lang; en: "The subset construction", ru: "Построение подмножеств"),
                vec![
                    say!(lang; en: "Marked", ru: "Помечено"),
                    symbol,
                    moved,
                    closure,
                    state,
                    say!(lang; en: "New?", ru: "Новое?"),
                ],
            ),
            Step::Dropped { .. } => (
                say!(lang; en: "States that are left out", ru: "Отброшенные состояния"),
                vec![state, say!(lang; en: "Reason", ru: "Причина")],
            ),
            Step::Round { .. } => (
                say!(lang;
                    en: "The partitions, until no symbol splits a group",
                    ru: "Разбиения, пока хоть один символ делит группу",
                ),
                vec![
                    say!(lang; en: "Round", ru: "Шаг"),
                    say!(lang; en: "Split by", ru: "Что делит"),
                    say!(lang; en: "Partition", ru: "Разбиение"),
                ],
            ),
            Step::Group { .. } => (
                say!(lang;
                    en: "Each group becomes a state",
                    ru: "Каждая группа становится состоянием",
                ),
                vec![say!(lang; en: "Group", ru: "Группа"), state],
            ),
            Step::Read { .. } => (
                String::new(),
                vec![
                    say!(lang; en: "Step", ru: "Шаг"),
                    symbol,
                    say!(lang; en: "States", ru: "Состояния"),
                ],
            ),
            Step::Path { .. } => (
                String::new(),
                vec![
                    say!(lang; en: "Path", ru: "Путь"),
                    say!(lang; en: "Outcome", ru: "Итог"),
                    say!(lang; en: "Moves", ru: "Переходы"),
                ],
            ),
        }
    }

    pub fn cells(&self, lang: Lang) -> Vec<String> {
        match self {
            Step::Closure { state, closure } => vec![state.clone(), set(closure)],
            Step::Extended(moved) => moved.cells(lang),
            Step::Merged { from, symbol, moved, targets } => {
                vec![from.clone(), symbol.to_string(), set(moved), targets.join(", ")]
            }
            Step::Subset { moved, target, is_new } => {
                let new =
                    if *is_new { say!(lang; en: "new", ru: "новое") } else { String::new() };
                [moved.cells(lang), vec![target.clone().unwrap_or("-".into()), new]].concat()
            }
            Step::Dropped { state, is_reachable: true } => {
                vec![
                    state.clone(),
                    say!(lang;
                        en: "it leads to no accepting state",
                        ru: "не ведёт в заключительное",
                    ),
                ]
            }
            Step::Dropped { state, .. } => {
                vec![state.clone(), say!(lang; en: "no word reaches it", ru: "недостижимо")]
            }
            Step::Round { number, groups, split_by } => {
                let symbols: Vec<String> = split_by.iter().map(CharSet::to_string).collect();
                let cause = if *number == 0 {
                    say!(lang; en: "acceptance", ru: "допуск")
                } else {
                    symbols.join(" ")
                };
                let groups: Vec<String> = groups.iter().map(|group| set(group)).collect();
                vec![number.to_string(), cause, groups.join(" ")]
            }
            Step::Group { group, state } => vec![set(group), state.clone()],
            Step::Read { position, character, states } => {
                vec![position.to_string(), character.map(symbol).unwrap_or_default(), set(states)]
            }
            Step::Path { number, states, end } => {
                let step = |(read, state): &(Option<char>, String)| {
                    format!(" -{}-> {state}", read.map_or("ε".into(), symbol))
                };
                let moves: String = states[1..].iter().map(step).collect();
                vec![number.to_string(), outcome(*end, lang).1, states[0].1.clone() + &moves]
            }
        }
    }
}

impl Serialize for Step {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        match self {
            Step::Closure { state, closure } => {
                fields! { step: "closure", state, closure }.serialize(out)
            }
            Step::Extended(moved) => moved.to_json("move", None).serialize(out),
            Step::Merged { from, symbol, moved, targets } => {
                let symbol = json_symbol(symbol);
                fields! { step: "merge", from, symbol, r#move: moved, to: targets }.serialize(out)
            }
            Step::Subset { moved, target, is_new } => {
                moved.to_json("subset", Some((target.as_deref(), *is_new))).serialize(out)
            }
            Step::Dropped { state, is_reachable } => {
                fields! { step: "drop", state, reachable: is_reachable }.serialize(out)
            }
            Step::Round { number, groups, split_by } => {
                let split_by: Vec<String> = split_by.iter().map(json_symbol).collect();
                fields! { step: "round", round: number, split_by, groups }.serialize(out)
            }
            Step::Group { group, state } => fields! { step: "group", group, state }.serialize(out),
            Step::Read { position, character, states } => {
                fields! { position, symbol: character, states }.serialize(out)
            }
            Step::Path { states, end, .. } => {
                let read: Vec<String> =
                    states[1..].iter().map(|it| it.0.into_iter().collect()).collect();
                let states: Vec<&String> = states.iter().map(|(_, state)| state).collect();
                fields! { states, read, end: outcome(*end, Lang::En).0 }.serialize(out)
            }
        }
    }
}

impl Moved {
    fn cells(&self, lang: Lang) -> Vec<String> {
        let (from, symbol) = match &self.from {
            Some((state, symbol)) => (state.clone(), symbol.to_string()),
            None => (say!(lang; en: "start", ru: "начало"), String::new()),
        };
        vec![from, symbol, set(&self.moved), set(&self.closure)]
    }

    /// A row of the subset construction also has its target, and whether that is new.
    fn to_json(&self, kind: &str, target: Option<(Option<&str>, bool)>) -> impl Serialize {
        let (from, symbol) = self.from.as_ref().map(|(state, on)| (state, json_symbol(on))).unzip();
        let (target, is_new) = target.unzip();
        fields! {
            step: kind,
            from,
            symbol,
            r#move: &self.moved,
            closure: &self.closure,
            to?: target,
            new?: is_new,
        }
    }
}

/// A character as itself, and a class as a table's header has it.
pub(super) fn json_symbol(symbol: &CharSet) -> String {
    symbol.only().map_or_else(|| symbol.to_string(), String::from)
}

fn set(names: &[String]) -> String {
    if names.is_empty() { "∅".into() } else { format!("{{{}}}", names.join(",")) }
}

fn symbol(character: char) -> String {
    CharSet::from_iter([character]).to_string()
}

/// Its name in JSON, and its words.
fn outcome(end: PathEnd, lang: Lang) -> (&'static str, String) {
    match end {
        PathEnd::Accepted => ("accepted", say!(lang; en: "accepted", ru: "допуск")),
        PathEnd::NotAccepting => {
            ("not-accepting", say!(lang; en: "not accepting", ru: "не заключительное"))
        }
        PathEnd::NoMove => ("no-move", say!(lang; en: "no move", ru: "нет перехода")),
        PathEnd::Repeated => ("repeated", say!(lang; en: "tried before", ru: "уже было")),
    }
}
