//! The description as text or Markdown.

use std::io::{self, Write};

use langc_parser::grammar::{Ambiguity, Analysis, Conflict, Finding, Nonterminal, RuleId};
use unicode_width::UnicodeWidthStr;

use super::{DEFAULT_LENGTH, Description, MAX_CONFLICTS};
use crate::view::format::{Style, Table};
use crate::view::grammar::{or_epsilon, trees};
use crate::wording::Lang;

/// Trees with more rules than this are shown in brackets only.
const MAX_DRAWN: usize = 25;

impl Description<'_> {
    pub fn write(&self, out: &mut impl Write, style: Style, lang: Lang) -> io::Result<()> {
        let mut page = Page { out, about: self, style, lang, is_blank: true };
        page.rules()?;
        page.symbols()?;
        page.transitions()?;
        page.sets()?;
        page.conflicts()?;
        page.greibach()?;
        page.ambiguity()
    }
}

struct Page<'a, W> {
    out: &'a mut W,
    about: &'a Description<'a>,
    style: Style,
    lang: Lang,
    is_blank: bool,
}

impl<W: Write> Page<'_, W> {
    fn rules(&mut self) -> io::Result<()> {
        let grammar = self.about.grammar;
        self.heading(self.lang.rules_heading(self.lang.alternatives(grammar.rules().len())))?;
        self.block(grammar.to_string().lines())
    }

    fn symbols(&mut self) -> io::Result<()> {
        let (about, lang) = (self.about, self.lang);
        let rows = [
            (lang.start_symbol(), vec![about.grammar.name(about.grammar.start())]),
            (lang.nonterminal_symbols(), about.nonterminals(|_, _| true)),
            (lang.terminal_symbols(), about.terminals()),
            (lang.nullable_symbols(), about.nonterminals(Analysis::is_nullable)),
            (lang.unreachable_symbols(), about.nonterminals(|it, left| !it.is_reachable(left))),
            (lang.unproductive_symbols(), about.nonterminals(|it, left| !it.is_productive(left))),
            (lang.left_recursive_symbols(), about.nonterminals(Analysis::is_left_recursive)),
        ];
        self.heading(lang.symbols_heading())?;
        let rows = rows.map(|(kind, names)| vec![kind, list(&names)]);
        self.table(&[lang.symbol_kind_column(), lang.symbols_heading()], &rows)?;
        if !about.analysis.is_productive(about.grammar.start()) {
            self.sentence(lang.language_is_empty())?;
        }
        Ok(())
    }

    fn transitions(&mut self) -> io::Result<()> {
        let (grammar, lang) = (self.about.grammar, self.lang);
        let reversed = |&rule: &RuleId| {
            or_epsilon(grammar.spell(grammar.rule(rule).right.iter().rev().copied()))
        };
        let expansion = |left: Nonterminal| {
            let pushed: Vec<String> = grammar.alternatives(left).iter().map(reversed).collect();
            vec![format!("δ(q, ε, {})", grammar.name(left)), pushed.join(" | ")]
        };
        let mut rows: Vec<_> = grammar.left_sides().map(expansion).collect();
        rows.push(vec!["δ(q, x, x)".into(), lang.transition_that_matches()]);
        rows.push(vec!["δ(q, ε, $)".into(), lang.transition_that_accepts()]);
        self.heading(lang.transitions_heading())?;
        self.table(&[lang.transition_column(), lang.pushed_column()], &rows)
    }

    fn sets(&mut self) -> io::Result<()> {
        let about = self.about;
        let row = |left: Nonterminal| {
            let mut first = about.first(left);
            first.extend(about.analysis.is_nullable(left).then_some("ε"));
            vec![about.grammar.name(left).into(), list(&first), list(&about.follow(left))]
        };
        let rows: Vec<_> = about.grammar.left_sides().map(row).collect();
        self.heading(self.lang.sets_heading())?;
        self.table(&[self.lang.nonterminal_column(), "FIRST".into(), "FOLLOW".into()], &rows)
    }

    fn conflicts(&mut self) -> io::Result<()> {
        let (about, lang) = (self.about, self.lang);
        self.heading(lang.ll1_heading(self.verdict(about.analysis.is_ll1())))?;
        if about.analysis.is_ll1() {
            return Ok(());
        }
        if about.conflicts.is_empty() {
            return self.sentence(lang.left_recursion_is_not_ll1());
        }
        let row = |same: &[Conflict]| {
            let lexemes = about.listed(same.iter().map(|conflict| conflict.lookahead));
            let left = about.grammar.name(same[0].nonterminal);
            vec![left.into(), list(&lexemes), self.alternatives(&same[0].rules)]
        };
        let rows: Vec<_> =
            about.conflicts.chunk_by(|one, next| one.rules == next.rules).map(row).collect();
        self.table(
            &[lang.nonterminal_column(), lang.next_lexeme_column(), lang.rivals_column()],
            &rows,
        )?;
        if about.has_more_conflicts {
            self.sentence(lang.only_first_conflicts(MAX_CONFLICTS))?;
        }
        Ok(())
    }

    fn greibach(&mut self) -> io::Result<()> {
        let (grammar, lang) = (self.about.grammar, self.lang);
        let wrong: Vec<RuleId> = grammar.rules_not_in_greibach_form().collect();
        self.heading(lang.greibach_heading(self.verdict(wrong.is_empty())))?;
        if wrong.is_empty() {
            return Ok(());
        }
        let left = |rule: RuleId| grammar.rule(rule).left;
        let lines = wrong.chunk_by(|&one, &next| left(one) == left(next));
        let lines = lines.map(|rules| {
            format!("{} -> {}", grammar.name(left(rules[0])), self.alternatives(rules))
        });
        let lines: Vec<String> = lines.collect();
        self.sentence(lang.rules_outside_greibach())?;
        self.block(lines)
    }

    fn ambiguity(&mut self) -> io::Result<()> {
        let lang = self.lang;
        match &self.about.ambiguity {
            None => {
                self.heading(lang.ambiguous_heading(self.verdict(false)))?;
                self.sentence(lang.ll1_is_unambiguous())
            }
            Some(Finding::Found(ambiguity)) => {
                self.heading(lang.ambiguous_heading(self.verdict(true)))?;
                self.two_trees(ambiguity)
            }
            Some(Finding::NoneUpTo(length)) => {
                self.heading(lang.ambiguous_heading(lang.ambiguity_not_found()))?;
                self.sentence(lang.no_ambiguity_up_to(length))?;
                match self.about.max_length {
                    None if *length < DEFAULT_LENGTH => self.sentence(lang.search_further()),
                    Some(wanted) if *length < wanted => self.sentence(lang.too_many_longer_tapes()),
                    _ => Ok(()),
                }
            }
        }
    }

    fn two_trees(&mut self, ambiguity: &Ambiguity) -> io::Result<()> {
        let (grammar, lang) = (self.about.grammar, self.lang);
        self.sentence(lang.shortest_ambiguous_tape())?;
        self.block([or_epsilon(grammar.spell(ambiguity.tape.iter().copied()))])?;
        let Some(derivations) = &ambiguity.derivations else {
            return self.sentence(lang.trees_too_large());
        };
        self.sentence(lang.its_two_trees())?;
        self.block(derivations.iter().map(|rules| trees::brackets(grammar, rules)))?;
        if derivations.iter().all(|rules| rules.len() <= MAX_DRAWN) {
            writeln!(self.out)?;
            self.block(side_by_side(
                derivations.each_ref().map(|rules| trees::drawing(grammar, rules)),
            ))?;
        }
        if !grammar.levels().is_empty() {
            self.sentence(lang.precedence_is_ignored())?;
        }
        Ok(())
    }

    fn alternatives(&self, rules: &[RuleId]) -> String {
        let grammar = self.about.grammar;
        let right = |&rule: &RuleId| grammar.spell_right(rule);
        rules.iter().map(right).collect::<Vec<_>>().join(" | ")
    }

    fn verdict(&self, holds: bool) -> String {
        if holds { self.lang.property_holds() } else { self.lang.property_fails() }
    }

    fn heading(&mut self, text: String) -> io::Result<()> {
        if !std::mem::take(&mut self.is_blank) {
            writeln!(self.out)?;
        }
        match self.style {
            Style::Markdown => writeln!(self.out, "## {text}"),
            _ => writeln!(self.out, "{text}\n{}", "─".repeat(text.width())),
        }
    }

    fn sentence(&mut self, text: String) -> io::Result<()> {
        self.markdown_gap()?;
        writeln!(self.out, "{text}")
    }

    /// Indented lines, which Markdown too shows as they are.
    fn block(&mut self, lines: impl IntoIterator<Item = impl AsRef<str>>) -> io::Result<()> {
        self.markdown_gap()?;
        lines.into_iter().try_for_each(|line| writeln!(self.out, "    {}", line.as_ref()))
    }

    fn table(&mut self, headings: &[String], rows: &[Vec<String>]) -> io::Result<()> {
        self.markdown_gap()?;
        Table::of(headings.to_vec(), rows.to_vec()).write(self.out, self.style)
    }

    fn markdown_gap(&mut self) -> io::Result<()> {
        if self.style == Style::Markdown { writeln!(self.out) } else { Ok(()) }
    }
}

fn list(names: &[&str]) -> String {
    if names.is_empty() { "∅".into() } else { names.join(" ") }
}

fn side_by_side([left, right]: [Vec<String>; 2]) -> impl Iterator<Item = String> {
    let stop = left.iter().map(|line| line.width()).max().unwrap_or(0) + 6;
    (0..left.len().max(right.len())).map(move |row| {
        let [left, right] = [&left, &right].map(|lines| lines.get(row).map_or("", String::as_str));
        format!("{left}{}{right}", " ".repeat(stop - left.width())).trim_end().into()
    })
}
