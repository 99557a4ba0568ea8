//! Whether a machine accepts a word, and how.

use std::io::{self, Write};

use langc_automata::{Configuration, Limit, Nfa, Position, Shortcoming};
use langc_text::spelling::is_epsilon;
use serde::Serialize;

use super::steps::{Step, names};
use super::working::{Result, Working};
use crate::source::text::{shorten, visible};
use crate::view::format::Style;
use crate::wording::{Lang, say};

/// How many moves `--backtrack` shows for one word.
const MAX_SEARCH_STEPS: usize = 20_000;

#[derive(Serialize)]
pub(crate) struct Verdict<'a> {
    word: &'a str,
    pub accepted: bool,
    label: Option<&'a str>,
    /// The first character that is not in the alphabet.
    #[serde(skip)]
    stranger: Option<char>,
    #[serde(skip_serializing_if = "Option::is_none")]
    steps: Option<Working>,
    #[serde(flatten)]
    search: Option<Search>,
}

#[derive(Serialize)]
struct Search {
    paths: Working,
    cut_short: bool,
}

impl<'a> Verdict<'a> {
    pub fn new(nfa: &'a Nfa, word: &'a str, limit: Limit) -> Result<Self> {
        let stranger = |word: &str| word.chars().find(|&it| nfa.alphabet().symbol_of(it).is_none());
        let means_empty = is_epsilon(word) && stranger(word).is_some();
        let word = if means_empty { "" } else { word };
        let end = nfa.accepting_state(word, limit)?;
        let (accepted, label) = (end.is_some(), end.and_then(|state| nfa.label(state)));
        Ok(Verdict { word, accepted, label, stranger: stranger(word), steps: None, search: None })
    }

    /// Adds the set of states after each character.
    pub fn add_steps(&mut self, nfa: &Nfa, lang: Lang) -> Result<()> {
        let working = self.steps.insert(Working::new(lang));
        let read = [None].into_iter().chain(self.word.chars().map(Some));
        for (position, (character, states)) in read.zip(nfa.run(self.word)).enumerate() {
            working.add(Step::Read { position, character, states: names(nfa, states) })?;
        }
        Ok(())
    }

    /// Adds the paths that a search tries.
    pub fn add_search(&mut self, nfa: &Nfa, lang: Lang) -> Result<()> {
        let (search, mut paths) = (nfa.backtrack(self.word, MAX_SEARCH_STEPS), Working::new(lang));
        let characters: Vec<char> = self.word.chars().collect();
        for (number, path) in (1..).zip(&search.paths) {
            let mut before = Position::START;
            let step = |&Configuration { state, position }| {
                let has_read = std::mem::replace(&mut before, position) < position;
                (has_read.then(|| characters[position - 1]), nfa.name(state).into_owned())
            };
            let states = path.steps.iter().map(step).collect();
            paths.add(Step::Path { number, states, end: path.end })?;
        }
        self.search = Some(Search { paths, cut_short: search.is_cut_short });
        Ok(())
    }

    pub fn write(&self, out: &mut impl Write, lang: Lang) -> io::Result<()> {
        let stranger = |it: char| lang.not_in_alphabet(it, format!("U+{:04X}", u32::from(it)));
        let reason = self.label.map(String::from).or(self.stranger.map(stranger));
        write_verdict(out, self.accepted, self.word, reason)?;
        for working in self.steps.iter().chain(self.search.as_ref().map(|search| &search.paths)) {
            let tables = working.tables(Style::Text, false)?;
            tables.lines().try_for_each(|line| writeln!(out, "  {line}"))?;
        }
        if self.search.as_ref().is_some_and(|search| search.cut_short) {
            writeln!(
                out,
                "  {}",
                say!(lang;
                    en: "… the search is too long to show to its end",
                    ru: "… перебор слишком длинный, чтобы показать его до конца",
                )
            )?;
        }
        Ok(())
    }
}

/// Scripts read the first word of the line, so it is the same in every language.
pub(crate) fn write_verdict(
    out: &mut impl Write,
    accepted: bool,
    word: &str,
    reason: Option<String>,
) -> io::Result<()> {
    let word = match word {
        "" => "ε".into(),
        word if word.contains(' ') => format!("\"{word}\""),
        word => word.into(),
    };
    let reason = reason.map(|it| format!("  {it}")).unwrap_or_default();
    let answer = if accepted { "accept" } else { "reject" };
    writeln!(out, "{answer} {}", visible(&(word + &reason)))
}

/// Says why a right answer is not the minimal DFA.
pub(crate) fn shortcoming_note(
    name: &str,
    nfa: &Nfa,
    shortcoming: Shortcoming,
    lang: Lang,
) -> String {
    let machine = shorten(name);
    let cause = match shortcoming {
        Shortcoming::EnoughStates(enough) => {
            return say!(lang, machine, count = nfa.states().len(), enough;
                en: "`{machine}` is not minimal: it has {count} states, and {enough} would do",
                ru: "автомат `{machine}` не минимален: состояний в нём {count}, а достаточно {enough}",
            );
        }
        Shortcoming::EpsilonMove(state) => say!(lang, state = nfa.name(state);
            en: "`{state}` has an ε-move",
            ru: "из `{state}` есть ε-переход",
        ),
        Shortcoming::Choice(state, symbol) => say!(lang,
            state = nfa.name(state), symbol = nfa.alphabet().symbols()[symbol];
            en: "`{state}` has several moves on `{symbol}`",
            ru: "из `{state}` по `{symbol}` несколько переходов",
        ),
        Shortcoming::SeveralStarts => say!(lang;
            en: "it has several start states",
            ru: "в нём несколько начальных состояний",
        ),
    };
    say!(lang, machine, cause;
        en: "`{machine}` is not deterministic: {cause}",
        ru: "автомат `{machine}` недетерминированный: {cause}",
    )
}
