//! `langc fa run`: which words a machine accepts, and how.

use std::io::Write;

use langc_automata::{Configuration, Nfa};
use serde_json::{Value, json};

use super::arguments::Run;
use super::steps::{Step, names};
use super::working::Working;
use super::{Fa, Result};
use crate::cli::arguments::Format;
use crate::cli::context::Status;
use crate::print::table::Style;
use crate::print::text::visible;

/// How many moves `--backtrack` shows for one word.
const MAX_SEARCH_STEPS: usize = 20_000;

struct Verdict<'a> {
    word: &'a str,
    is_accepted: bool,
    label: Option<&'a str>,
    /// The first character that is not in the alphabet.
    stranger: Option<char>,
    steps: Option<Working>,
    paths: Option<Working>,
    is_cut_short: bool,
}

impl Fa<'_> {
    pub(super) fn run_words(&mut self, arguments: Run) -> Result {
        let format = self.context.format(&[Format::Text, Format::Json])?;
        let [nfa] = self.load([&arguments.one.machine])?;
        let (mut all_accepted, mut objects) = (true, Vec::new());
        for word in &arguments.words {
            let verdict = self.judge(&nfa, word, &arguments)?;
            all_accepted &= verdict.is_accepted;
            match format {
                Format::Json => objects.push(verdict.to_json()),
                _ => self.print_verdict(&verdict)?,
            }
        }
        if format == Format::Json {
            self.context.json(json!({ "accepted": all_accepted, "words": objects }))?;
        }
        Ok(Status::of(all_accepted))
    }

    fn judge<'a>(&self, nfa: &'a Nfa, word: &'a str, arguments: &Run) -> Result<Verdict<'a>> {
        let strangers =
            |word: &str| word.chars().find(|&it| nfa.alphabet().symbol_of(it).is_none());
        let means_empty = matches!(word, "ε" | "λ") && strangers(word).is_some();
        let word = if means_empty { "" } else { word };
        let end = nfa.accepting_state(word, self.limit)?;
        let steps = arguments.steps.then(|| self.state_sets(nfa, word)).transpose()?;
        let search = arguments.backtrack.then(|| self.paths(nfa, word)).transpose()?;
        let (paths, is_cut_short) = search.unzip();
        Ok(Verdict {
            word,
            is_accepted: end.is_some(),
            label: end.and_then(|state| nfa.label(state)),
            stranger: strangers(word),
            steps,
            paths,
            is_cut_short: is_cut_short == Some(true),
        })
    }

    fn state_sets(&self, nfa: &Nfa, word: &str) -> Result<Working> {
        let mut working = Working::new(self.lang);
        let read = [None].into_iter().chain(word.chars().map(Some));
        for (position, (character, states)) in read.zip(nfa.run(word)).enumerate() {
            working.add(Step::Read { position, character, states: names(nfa, states) })?;
        }
        Ok(working)
    }

    /// Also says whether the search was cut short.
    fn paths(&self, nfa: &Nfa, word: &str) -> Result<(Working, bool)> {
        let (search, mut working) =
            (nfa.backtrack(word, MAX_SEARCH_STEPS), Working::new(self.lang));
        let characters: Vec<char> = word.chars().collect();
        for (number, path) in (1..).zip(&search.paths) {
            let mut before = 0;
            let step = |&Configuration { state, position }| {
                let position = position.index();
                let has_read = std::mem::replace(&mut before, position) < position;
                (has_read.then(|| characters[position - 1]), nfa.name(state).into_owned())
            };
            working.add(Step::Path {
                number,
                states: path.steps.iter().map(step).collect(),
                end: path.end,
            })?;
        }
        Ok((working, search.is_cut_short))
    }

    /// Scripts read the first word of the line, so it is the same in every language.
    fn print_verdict(&mut self, verdict: &Verdict) -> Result<()> {
        let (lang, out) = (self.lang, &mut self.context.out);
        let word = match verdict.word {
            "" => "ε".into(),
            word if word.contains(' ') => format!("\"{word}\""),
            word => word.into(),
        };
        let stranger = |it: char| lang.not_in_alphabet(it, format!("U+{:04X}", u32::from(it)));
        let reason = verdict.label.map(String::from).or(verdict.stranger.map(stranger));
        let answer = if verdict.is_accepted { "accept" } else { "reject" };
        let line =
            format!("{answer} {word}{}", reason.map(|it| format!("  {it}")).unwrap_or_default());
        writeln!(out, "{}", visible(&line))?;
        for working in verdict.steps.iter().chain(&verdict.paths) {
            working
                .tables(Style::Text, false)?
                .lines()
                .try_for_each(|line| writeln!(out, "  {line}"))?;
        }
        if verdict.is_cut_short {
            writeln!(out, "  {}", lang.search_cut_short())?;
        }
        Ok(())
    }
}

impl Verdict<'_> {
    fn to_json(&self) -> Value {
        let mut object =
            json!({ "word": self.word, "accepted": self.is_accepted, "label": self.label });
        if let Some(steps) = &self.steps {
            object["steps"] = steps.to_json();
        }
        if let Some(paths) = &self.paths {
            (object["paths"], object["cut_short"]) = (paths.to_json(), json!(self.is_cut_short));
        }
        object
    }
}
