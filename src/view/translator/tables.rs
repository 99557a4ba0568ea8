//! The report on a project, as tables that paste into a written one.

use std::io::{self, Write};
use std::path::Path;

use super::automata::Automaton;
use super::{CheckedLog, Project};
use crate::diagnostic::Diagnostic;
use crate::source::text::{markdown, visible};
use crate::view::format::{Page, Style, Table};
use crate::view::grammar::rules;
use crate::wording::{Lang, phrases, say};

impl Project {
    pub fn write(&self, out: &mut impl Write, style: Style, lang: Lang) -> io::Result<()> {
        let sections = self.sections(lang);
        if !matches!(style, Style::Csv(_)) {
            let mut page = Page::new(out, style);
            for (title, table) in sections {
                let title = visible(&title);
                page.heading(if style == Style::Markdown {
                    markdown(&title).into()
                } else {
                    title.into()
                })?;
                page.table(table)?;
            }
            return Ok(());
        }
        // All rows of one CSV have one length.
        let width = sections.iter().map(|(_, table)| table.width()).max().unwrap_or(0);
        for (index, (title, table)) in sections.into_iter().enumerate() {
            if index > 0 {
                write!(out, "{}", style.blank_row(width))?;
            }
            Table::of([title], Vec::new()).widened(width).write(out, style)?;
            table.widened(width).write(out, style)?;
        }
        Ok(())
    }

    fn sections(&self, lang: Lang) -> Vec<(String, Table<'_>)> {
        let mut sections = Vec::new();
        for grammar in &self.grammars {
            if let Some(table) = &grammar.table {
                let title = say!(lang, file = self.short(&grammar.file); en: "Grammar: {file}", ru: "Грамматика: {file}");
                sections.push((title, rules::table(&table.grammar, &table.errors, lang)));
            }
            if !grammar.faults.is_empty() {
                let title = say!(lang, file = self.short(&grammar.file); en: "Slips in the grammar: {file}", ru: "Замечания к грамматике: {file}");
                let rows = grammar.faults.iter().map(|fault| {
                    vec![
                        self.place(fault.file().unwrap_or_default(), fault.line()),
                        fault.message().into(),
                    ]
                });
                sections.push((title, Table::of([lang.place(), lang.slips()], rows.collect())));
            }
        }
        if !self.automata.is_empty() {
            sections.push((say!(lang; en: "Automata", ru: "Автоматы"), self.automata_table(lang)));
        }
        if !self.overlaps.is_empty() {
            let title = say!(lang; en: "Automata that share a word", ru: "Автоматы, допускающие одну и ту же цепочку");
            sections.push((title, self.overlaps_table(lang)));
        }
        if !self.logs.is_empty() {
            sections.push((say!(lang; en: "Logs", ru: "Протоколы"), self.logs_table(lang)));
        }
        sections
    }

    fn short(&self, file: &str) -> String {
        match Path::new(file).strip_prefix(&self.folder) {
            Ok(inner) if inner != Path::new("") => inner.to_string_lossy().into(),
            _ => file.into(),
        }
    }

    fn place(&self, file: &str, line: Option<usize>) -> String {
        self.short(file) + &line.map_or(String::new(), |line| format!(":{line}"))
    }

    fn automata_table(&self, lang: Lang) -> Table<'_> {
        let headings = [
            lang.automaton(),
            lang.place(),
            say!(lang; en: "Accepts", ru: "Допускает"),
            lang.slips(),
        ];
        let row = |automaton: &Automaton| {
            let found = &automaton.found;
            let mut slips: Vec<&str> = found.faults.iter().map(Diagnostic::message).collect();
            slips.dedup();
            vec![
                found.name.clone(),
                self.place(&automaton.found.file, Some(automaton.found.line)),
                automaton.accepted(lang),
                slips.join("; "),
            ]
        };
        Table::of(headings, self.automata.iter().map(row).collect())
    }

    fn overlaps_table(&self, lang: Lang) -> Table<'_> {
        let headings = [
            lang.automaton(),
            lang.place(),
            lang.automaton(),
            lang.place(),
            say!(lang; en: "Word", ru: "Цепочка"),
        ];
        let rows = self.overlaps.iter().map(|overlap| {
            let [first, second] = overlap.automata.map(|index| &self.automata[index]);
            vec![
                first.found.name.clone(),
                self.place(&first.found.file, Some(first.found.line)),
                second.found.name.clone(),
                self.place(&second.found.file, Some(second.found.line)),
                spelled(&overlap.word),
            ]
        });
        Table::of(headings, rows.collect())
    }

    fn logs_table(&self, lang: Lang) -> Table<'_> {
        let headings = [
            say!(lang; en: "Log", ru: "Протокол"),
            say!(lang; en: "Grammar", ru: "Грамматика"),
            say!(lang; en: "Verdict", ru: "Итог"),
        ];
        let rows = self.logs.iter().map(|CheckedLog { file, outcome }| match outcome {
            Ok((grammar, verdict)) => {
                vec![self.short(file), self.short(grammar), verdict.summary.clone()]
            }
            Err(_) => {
                vec![
                    self.short(file),
                    String::new(),
                    say!(lang; en: "not checked", ru: "не проверен"),
                ]
            }
        });
        Table::of(headings, rows.collect())
    }
}

impl Automaton {
    /// Words are given as they are typed. A pattern stands between slashes, so that `/a+/` is not
    /// taken for a word.
    fn accepted(&self, lang: Lang) -> String {
        match (self.words.as_deref(), &self.pattern) {
            (Some([]), _) => say!(lang; en: "(nothing)", ru: "(ничего)"),
            (Some(words), _) => Vec::from_iter(words.iter().map(|word| spelled(word))).join(" "),
            (None, Some(pattern)) => format!("/{}/", pattern.replace("\\x20", " ")),
            (None, None) if self.found.nfa.is_some() => {
                say!(lang; en: "(too long to show)", ru: "(слишком длинное выражение)")
            }
            (None, None) => say!(lang; en: "(not read)", ru: "(не прочитан)"),
        }
    }
}

fn spelled(word: &str) -> String {
    if word.is_empty() { "ε".into() } else { word.replace(' ', "␣") }
}

phrases! {
    automaton() { en: "Automaton", ru: "Автомат" }
    place() { en: "Place", ru: "Место" }
    slips() { en: "Slips", ru: "Замечания" }
}
