//! A pushdown automaton, and its run on a word.

use std::io::{self, Write};

use langc_automata::State;
use langc_automata::pushdown::{Acceptance, Configuration, Pda, Run};
use serde::Serialize;

use super::automata::verdict::write_verdict;
use super::format::json::{self, fields};
use super::format::{Style, Table};
use super::trace_rows::WINDOW;
use crate::source::text::visible;
use crate::wording::{Lang, say};

/// A `.pda` file, with what the machine is like in comments.
pub(crate) fn write(out: &mut impl Write, pda: &Pda, lang: Lang) -> io::Result<()> {
    let mut comments = vec![match pda.acceptance() {
        Acceptance::FinalState => say!(lang;
            en: "Accepts by final state.",
            ru: "Допускает по заключительному состоянию.",
        ),
        Acceptance::EmptyStack => say!(lang;
            en: "Accepts by empty stack.",
            ru: "Допускает по пустому магазину.",
        ),
    }];
    comments.push(if pda.rivals().is_some() {
        say!(lang;
            en: "Not deterministic: these two moves fit one configuration.",
            ru: "Недетерминированный: эти два перехода подходят к одной конфигурации.",
        )
    } else {
        say!(lang; en: "Deterministic.", ru: "Детерминированный.")
    });
    comments.extend(rivals(pda).into_iter().flatten().map(|rival| format!("  {rival}")));
    comments.iter().try_for_each(|line| writeln!(out, "# {}", visible(line)))?;
    pda.to_string().lines().try_for_each(|line| writeln!(out, "{}", visible(line)))
}

pub(crate) fn json(pda: &Pda) -> impl Serialize {
    let names = |is_chosen: fn(&Pda, State) -> bool| {
        Vec::from_iter(pda.states().filter(|&it| is_chosen(pda, it)).map(|it| pda.name(it)))
    };
    let transitions = pda.transitions().map(|it| {
        fields! { from: pda.name(it.from), read: &it.read, pop: &it.pop, to: pda.name(it.to), push: &it.push }
    });
    let rivals = rivals(pda);
    fields! {
        states: names(|_, _| true),
        alphabet: json::array(pda.input_symbols()),
        stack_alphabet: json::array(pda.stack_symbols()),
        start: pda.name(State::FIRST),
        bottom: pda.bottom(),
        accept: names(Pda::is_final),
        accepts_by: if pda.acceptance() == Acceptance::FinalState { "state" } else { "stack" },
        transitions: json::array(transitions),
        deterministic: rivals.is_none(),
        rivals?: rivals,
    }
}

fn rivals(pda: &Pda) -> Option<[String; 2]> {
    pda.rivals().map(|both| both.map(|rival| pda.writer().transition(rival)))
}

/// Whether a machine accepts a word, and how.
pub(crate) struct Verdict<'a> {
    pub pda: &'a Pda,
    pub word: &'a str,
    pub symbols: Vec<&'a str>,
    pub run: Run<'a>,
}

impl<'a> Verdict<'a> {
    pub fn write(&self, out: &mut impl Write, lang: Lang) -> io::Result<()> {
        let known = self.pda.input_symbols();
        let stranger = self.symbols.iter().find(|symbol| !known.contains(*symbol));
        let reason = stranger.map(|symbol| match symbol.parse::<char>() {
            Ok(letter) => lang.not_in_alphabet(letter, format!("U+{:04X}", u32::from(letter))),
            Err(_) => say!(lang, word = symbol;
                en: "(`{word}` is not in the alphabet)",
                ru: "(символа `{word}` нет в алфавите)",
            ),
        });
        write_verdict(out, self.run.is_accepted, self.word, reason)?;
        if self.run.configurations.is_empty() {
            return Ok(());
        }
        let mut table = Vec::new();
        self.steps(lang).write(&mut table, Style::Text)?;
        String::from_utf8_lossy(&table).lines().try_for_each(|line| writeln!(out, "  {line}"))?;
        match (self.run.is_cut_short, self.run.is_accepted) {
            (true, _) => writeln!(
                out,
                "  {}",
                say!(lang;
                    en: "The rest of the run is too long to show.",
                    ru: "Остальные такты не показаны: их слишком много.",
                )
            ),
            (_, false) => writeln!(
                out,
                "  {}",
                say!(lang;
                    en: "No run reads more than this one, and none accepts.",
                    ru: "Дальше автомат прочесть не может, и ни одна последовательность тактов не ведёт к допуску.",
                )
            ),
            _ => Ok(()),
        }
    }

    fn steps(&self, lang: Lang) -> Table<'_> {
        let writer = self.pda.writer();
        let between =
            if self.symbols.iter().any(|it| it.chars().nth(1).is_some()) { " " } else { "" };
        let row = |(number, now): (usize, &Configuration)| {
            let rest = windowed(&self.symbols[now.position..], between);
            let state = self.pda.name(now.state);
            let stack = windowed(&now.stack, writer.stack_separator());
            let step = now.after.map_or(lang.move_start(), |it| writer.transition(it));
            vec![number.to_string(), step, format!("({state}, {rest}, {stack})")]
        };
        let headings = [
            lang.heading_step(),
            say!(lang; en: "move", ru: "переход"),
            say!(lang; en: "configuration", ru: "конфигурация"),
        ];
        Table::of(headings, self.run.configurations.iter().enumerate().map(row).collect())
    }

    pub fn json(&self) -> impl Serialize {
        let writer = self.pda.writer();
        let steps = self.run.configurations.iter().map(move |now| {
            fields! {
                transition?: now.after.map(|it| writer.transition(it)),
                state: self.pda.name(now.state),
                position: now.position,
                stack: now.stack.join(writer.stack_separator()),
            }
        });
        let has_steps = !self.run.configurations.is_empty();
        fields! {
            word: self.word,
            accepted: self.run.is_accepted,
            label: (),
            steps?: has_steps.then(|| json::array(steps)),
            cut_short?: has_steps.then_some(self.run.is_cut_short),
        }
    }
}

/// The first symbols of a tape or a stack.
fn windowed(symbols: &[&str], separator: &str) -> String {
    match symbols.split_at_checked(if separator.is_empty() { WINDOW } else { WINDOW / 3 }) {
        Some((shown, [_, ..])) => shown.join(separator) + "…",
        _ if symbols.is_empty() => "λ".into(),
        _ => symbols.join(separator),
    }
}
