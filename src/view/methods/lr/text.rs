//! An LR table as text, Markdown or CSV.

use std::cmp::Ordering;
use std::io::{self, Write};

use langc_automata::State;
use langc_parser::grammar::{Lookahead, Nonterminal, Symbol};
use langc_parser::methods::{Action, Settled};

use super::{LrView, set_names};
use crate::view::format::{Page, Style, Table, digits, text_width};
use crate::view::methods::Method;
use crate::wording::say;

impl LrView<'_> {
    pub fn write(&self, out: &mut impl Write, style: Style) -> io::Result<()> {
        let (page, lang) = (&mut Page::new(out, style).wrapping(), self.lang);
        if let Style::Csv(_) = style {
            return self.write_cells(page);
        }
        self.write_rules(page)?;
        page.heading(say!(lang, count = self.table.states().len();
            en: "Item sets: {count}",
            ru: "Множества пунктов: {count}",
        ))?;
        page.table(self.item_sets())?;
        if self.method == Method::Lalr {
            self.write_lr1_sets(page)?;
        }
        page.heading(lang.table_heading(self.method))?;
        page.sentence(say!(lang;
            en: "s5 shifts to state 5, r2 reduces by rule 2, acc accepts; a bare number is GOTO.",
            ru: "s5 — перенос в состояние 5, r2 — свёртка по правилу 2, acc — допуск; число без буквы — GOTO.",
        ))?;
        self.write_cells(page)?;
        if !self.table.settled().is_empty() {
            page.heading(say!(lang, count = self.table.settled().len();
                en: "Settled by precedence: {count}",
                ru: "Разрешено приоритетами: {count}",
            ))?;
            page.table(self.settled())?;
        }
        let unreachable = self.table.unreachable_states();
        if !unreachable.is_empty() {
            page.sentence(say!(lang, sets = set_names(&unreachable);
                en: "No move is left that leads to these sets, so Bison drops them with their conflicts: {sets}.",
                ru: "В эти множества больше не ведёт ни один переход, и Bison отбрасывает их вместе с их конфликтами: {sets}.",
            ))?;
        }
        self.write_conflicts(page)
    }

    fn write_rules(&self, page: &mut Page<impl Write>) -> io::Result<()> {
        let (grammar, unused) = (self.table.grammar(), self.table.unused_rules());
        let width = digits(grammar.rules().len());
        let rules = self.notation.rules().enumerate();
        page.heading(say!(self.lang; en: "Rules", ru: "Правила"))?;
        page.wrapped_block(rules.map(|(number, rule)| format!("{number:>width$}  {rule}")))?;
        if let Some(start) = grammar.start_to_prime() {
            page.sentence(say!(self.lang, start;
                en: "Rule 0 is added. If rule 1 was meant to be it, give its left side a prime: `{start}'`.",
                ru: "Правило 0 добавлено. Если им должно быть правило 1, поставьте у его левой части штрих: `{start}'`.",
            ))?;
        }
        if unused.is_empty() {
            return Ok(());
        }
        let numbers: Vec<String> =
            unused.iter().map(|&rule| self.notation.number(rule).to_string()).collect();
        page.sentence(say!(self.lang, numbers = numbers.join(", ");
            en: "These rules take part in no tape, and are left out: {numbers}.",
            ru: "Эти правила не участвуют в выводе ни одной цепочки и пропущены: {numbers}.",
        ))
    }

    fn item_sets(&self) -> Table<'_> {
        let table = self.table;
        let grammar = self.table.grammar();
        let lang = self.lang;
        let widest = self.notation.rules().map(|it| text_width(&it)).max();
        let state_width = 1 + digits(table.states().len());
        let mut columns = vec![
            (say!(lang; en: "Set", ru: "Множество"), state_width),
            (
                say!(lang; en: "Item", ru: "Пункт"),
                widest.unwrap_or(0) + 1 + grammar.notation().separator().len(),
            ),
            ("GOTO".into(), state_width),
        ];
        let has_lookaheads = !table.set(State::FIRST).items[0].1.is_clear();
        columns
            .extend(has_lookaheads.then(|| (say!(lang; en: "Lookaheads", ru: "Предпросмотр"), 0)));
        let items = table
            .states()
            .flat_map(|state| (0..table.set(state).items.len()).map(move |it| (state, it)));
        Table::new(columns, items, move |row, (state, index)| {
            let (set, name) = (table.set(state), |state| format!("I{state}"));
            let (item, lookaheads) = &set.items[index];
            row.text(&if index == 0 { name(state) } else { String::new() });
            row.text(&self.notation.item(*item));
            let target = self.notation.after_dot(*item).and_then(|symbol| set.goto.get(&symbol));
            row.text(&target.map(|&state| name(state)).unwrap_or_default());
            if has_lookaheads {
                row.text(&self.notation.lookaheads(lookaheads).join(" "));
            }
        })
    }

    fn write_lr1_sets(&self, page: &mut Page<impl Write>) -> io::Result<()> {
        let lang = self.lang;
        page.heading(say!(lang;
            en: "The LR(1) sets that each set joins",
            ru: "Какие множества LR(1) объединены в каждом",
        ))?;
        let Some(lr1_sets) = &self.lr1_sets else {
            return page.sentence(say!(lang;
                en: "This grammar has too many LR(1) sets to list.",
                ru: "У этой грамматики слишком много множеств LR(1), чтобы их перечислить.",
            ));
        };
        let row = |state: State| vec![set_names(&[state]), set_names(&lr1_sets[state])];
        let headings = [Method::Lalr, Method::Lr1].map(|method| method.to_string());
        page.table(Table::of(headings, self.table.states().map(row).collect()))
    }

    fn write_cells(&self, page: &mut Page<impl Write>) -> io::Result<()> {
        let (table, grammar) = (self.table, self.table.grammar());
        let actions: Vec<Lookahead> = self.notation.columns().collect();
        // Nothing is ever reduced to S′.
        let lefts = grammar.left_sides().skip(usize::from(grammar.is_augmented()));
        let gotos: Vec<Nonterminal> = lefts.collect();
        let mut headings = vec![self.lang.fa_state()];
        headings.extend(actions.iter().map(|&it| self.notation.lookahead(it).to_owned()));
        headings.extend(gotos.iter().map(|&it| grammar.name(it).to_owned()));
        page.wide_table(&headings, table.states().len(), |row, column| {
            let state = State::new(row);
            match column.checked_sub(1) {
                None => state.to_string(),
                Some(column) if column < actions.len() => {
                    self.notation.cell(table.actions(state, actions[column]))
                }
                Some(column) => {
                    let left = Symbol::from(gotos[column - actions.len()]);
                    table.set(state).goto.get(&left).map(State::to_string).unwrap_or_default()
                }
            }
        })
    }

    fn settled(&self) -> Table<'_> {
        let (grammar, lang) = (self.table.grammar(), self.lang);
        let row = |&Settled { state, lookahead, rule, order, chosen, .. }: &Settled| {
            let why = match (order, chosen) {
                (Ordering::Less, _) => {
                    say!(lang; en: "the lexeme binds tighter", ru: "приоритет лексемы выше")
                }
                (Ordering::Greater, _) => {
                    say!(lang; en: "the rule binds tighter", ru: "приоритет правила выше")
                }
                (_, Action::Reduce(_)) => "%left".into(),
                (_, Action::Shift(_) | Action::Accept) => "%right".into(),
                _ => "%nonassoc".into(),
            };
            let next = grammar.name(lookahead).into();
            vec![
                state.to_string(),
                next,
                grammar.spell_rule(rule),
                self.notation.action(chosen),
                why,
            ]
        };
        let headings = [
            lang.fa_state(),
            lang.next_lexeme_column(),
            say!(lang; en: "Rule", ru: "Правило"),
            say!(lang; en: "Chosen", ru: "Выбрано"),
            say!(lang; en: "Reason", ru: "Причина"),
        ];
        Table::of(headings, self.table.settled().iter().map(row).collect())
    }

    fn write_conflicts(&self, page: &mut Page<impl Write>) -> io::Result<()> {
        let table = self.table;
        let grammar = self.table.grammar();
        let lang = self.lang;
        let count = table.conflicts().count();
        page.heading(lang.conflicts_heading(count))?;
        if count == 0 {
            return Ok(());
        }
        let width = 1 + digits(table.states().len().max(grammar.rules().len())).max(2);
        let lines =
            table.conflicts().zip(table.conflict_tapes()).flat_map(|((state, next), read)| {
                let kind = if self.has_shift(state, next) {
                    say!(lang; en: "shift/reduce", ru: "перенос/свёртка")
                } else {
                    say!(lang; en: "reduce/reduce", ru: "свёртка/свёртка")
                };
                let rivals = self.rivals(state, next).into_iter();
                let rivals = rivals.map(move |(action, item)| {
                    format!(
                        "  {:width$}  {}",
                        self.notation.action(action),
                        self.notation.item(item)
                    )
                });
                let title = say!(lang, state, next = self.notation.lookahead(next), kind;
                    en: "State {state} before `{next}`: {kind}",
                    ru: "Состояние {state} перед `{next}`: {kind}",
                );
                let tape = format!("  {}", self.notation.reaching(read.as_deref(), next, lang));
                [title, tape].into_iter().chain(rivals)
            });
        page.wrapped_block(lines)?;
        let named: Vec<&str> = grammar.rules().filter_map(|(rule, _)| grammar.prec(rule)).collect();
        let mut operators = grammar.levels().iter().flat_map(|level| &level.operators);
        if operators.any(|it| grammar.terminal(it).is_none() && !named.contains(&&it[..])) {
            page.sentence(say!(lang;
                en: "A table sees only terminals, so precedence that names a lexeme's text settles nothing here.",
                ru: "Таблица видит только терминалы, поэтому приоритет, заданный для текста лексемы, здесь не действует.",
            ))?;
        }
        Ok(())
    }
}
