//! The operations that answer a question: `run`, `closure`, `equal`, `regex` and `words`.

use std::cell::Cell;
use std::io::Write;
use std::path::Path;

use langc_automata::{Difference, PatternTooLong};

use super::load::Origin;
use super::request::Fa;
use crate::command::session::{Outcome, Session, Status};
use crate::diagnostic::{Code, Diagnostic};
use crate::messages::automata::too_large;
use crate::source::text::{shorten, visible};
use crate::view::automata::names;
use crate::view::automata::verdict::{Verdict, shortcoming_note};
use crate::view::format::Format::{Csv, Json, Markdown, Text};
use crate::view::format::json::{self, fields};
use crate::view::format::{Table, text_width};
use crate::wording::say;

impl Fa {
    pub(super) fn run_words(&self, session: &mut Session, words: &[String]) -> Outcome {
        let (format, lang) = (session.format(&[Text, Json])?, session.lang);
        let [nfa] = self.load(session, [&self.machine])?;
        let (mut all_accepted, mut verdicts) = (true, Vec::new());
        for word in words {
            let mut verdict = Verdict::new(&nfa, word, self.limit())?;
            if self.steps {
                verdict.add_steps(&nfa, lang)?;
            }
            if self.backtrack {
                verdict.add_search(&nfa, lang)?;
            }
            all_accepted &= verdict.accepted;
            match format {
                Json => verdicts.push(verdict),
                _ => verdict.write(&mut session.out, lang)?,
            }
        }
        if format == Json {
            session.json(fields! { accepted: all_accepted, words: verdicts })?;
        }
        Ok(Status::of(all_accepted))
    }

    pub(super) fn closure(&self, session: &mut Session) -> Outcome {
        let (format, lang) = (session.format(&[Text, Json, Markdown, Csv])?, session.lang);
        let [nfa] = &self.load(session, [&self.machine])?;
        let closures = nfa.states().zip(nfa.closures(self.limit())?);
        if format == Json {
            let closures = closures.map(|(state, closure)| (nfa.name(state), names(nfa, closure)));
            session.json(fields! { closures: json::object(closures) })?;
        } else {
            let widest = nfa.states().map(|state| text_width(&nfa.name(state))).max().unwrap_or(0);
            let columns = [(lang.fa_state(), widest), (lang.fa_closure(), 0)];
            session.table(Table::new(columns, closures, |row, (state, closure)| {
                row.text(&nfa.name(state));
                row.text(&nfa.set_name(closure));
            }))?;
        }
        Ok(Status::SUCCESS)
    }

    pub(super) fn equal(&self, session: &mut Session, other: &Path) -> Outcome {
        let (format, lang) = (session.format(&[Text, Json])?, session.lang);
        let [first, second] = self.load_with_origins(session, [&self.machine, other])?;
        let difference = first.0.compare(&second.0, self.limit())?;
        let mut notes = Vec::new();
        for (argument, (nfa, origin)) in [(&*self.machine, &first), (other, &second)] {
            if difference.is_none()
                && *origin == Origin::Written
                && let Ok(Some(shortcoming)) = nfa.shortcoming(self.limit())
            {
                notes.push(shortcoming_note(&argument.to_string_lossy(), nfa, shortcoming, lang));
            }
        }
        match (&difference, format) {
            (difference, Json) => session.json(fields! {
                equal: difference.is_none(),
                word?: difference.as_ref().map(|found| &found.word),
                accepted_by?: difference.as_ref().map(|found| if found.in_first { 1 } else { 2 }),
                notes?: (!notes.is_empty()).then_some(&notes),
            }),
            (None, _) => writeln!(
                session.out,
                "{}",
                say!(lang;
                    en: "equal: the two machines accept the same words",
                    ru: "эквивалентны: автоматы допускают одни и те же цепочки",
                )
            ),
            (Some(Difference { word, in_first, .. }), _) => {
                let word = if word.is_empty() {
                    say!(lang; en: "the empty word, ε", ru: "пустую цепочку ε")
                } else {
                    say!(lang, word; en: "`{word}`", ru: "цепочку `{word}`")
                };
                let sentence = if *in_first {
                    say!(lang, word, machine = shorten(&self.machine.to_string_lossy());
                        en: "not equal: only the first machine ({machine}) accepts {word}",
                        ru: "не эквивалентны: только первый автомат ({machine}) допускает {word}",
                    )
                } else {
                    say!(lang, word, machine = shorten(&other.to_string_lossy());
                        en: "not equal: only the second machine ({machine}) accepts {word}",
                        ru: "не эквивалентны: только второй автомат ({machine}) допускает {word}",
                    )
                };
                writeln!(session.out, "{}", visible(&sentence))
            }
        }?;
        notes.iter().for_each(|note| session.remark(&lang.note_line(visible(note))));
        Ok(Status::of(difference.is_none()))
    }

    pub(super) fn regex(&self, session: &mut Session) -> Outcome {
        let (format, lang) = (session.format(&[Text, Json])?, session.lang);
        let [nfa] = self.load(session, [&self.machine])?;
        let pattern = nfa.to_pattern().map_err(|PatternTooLong(most)| {
            let message = say!(lang, most;
                en: "no pattern of under {most} characters was found for this machine",
                ru: "для этого автомата не удалось построить выражение короче {most} символов",
            );
            Diagnostic::new(Code::TooManyStates, message).note(say!(lang;
                en: "a pattern can be exponentially longer than its machine",
                ru: "регулярное выражение бывает экспоненциально длиннее своего автомата",
            ))
        })?;
        match format {
            Json => session.json(fields! { pattern }),
            _ => writeln!(session.out, "{pattern}"),
        }?;
        Ok(Status::SUCCESS)
    }

    /// The words are printed as they are found, since any number may be asked for.
    pub(super) fn words(&self, session: &mut Session, count: usize) -> Outcome {
        let (format, lang) = (session.format(&[Text, Json])?, session.lang);
        let [nfa] = self.load(session, [&self.machine])?;
        let stop = Cell::new(None);
        let words = nfa.words(self.limit())?.take(count);
        let mut words =
            words.map_while(|word| word.map_err(|why| stop.set(Some(why))).ok()).peekable();
        let errors = || Vec::from_iter(stop.get().map(|cause| too_large(cause, lang)));
        if format == Json {
            session.json_then(fields! { words: json::array(words) }, errors)?;
        } else {
            if count > 0 && words.peek().is_none() && stop.get().is_none() {
                session.remark(&say!(lang;
                    en: "the machine accepts no words",
                    ru: "автомат не допускает ни одной цепочки",
                ));
            }
            for word in words {
                writeln!(session.out, "{}", visible(if word.is_empty() { "ε" } else { &word }))?;
            }
            session.report(errors());
        }
        Ok(if stop.get().is_some() { Status::FAILED } else { Status::SUCCESS })
    }
}
