//! The description as text or Markdown.

use std::io::{self, Write};

use langc_parser::grammar::{Ambiguity, Analysis, Conflict, Finding, Nonterminal, RuleId};
use langc_parser::methods::Class;
use unicode_width::UnicodeWidthStr;

use super::{DEFAULT_LENGTH, Description, MAX_CONFLICTS};
use crate::view::format::{Page, Style, Table};
use crate::view::grammar::{or_epsilon, trees};
use crate::view::methods::Method;
use crate::wording::Lang;

/// Trees with more rules than this are shown in brackets only.
const MAX_DRAWN: usize = 25;

impl Description<'_> {
    pub fn write(&self, out: &mut impl Write, style: Style, lang: Lang) -> io::Result<()> {
        let mut page = Sections { page: Page::new(out, style), about: self, lang };
        page.rules()?;
        page.symbols()?;
        page.transitions()?;
        page.sets()?;
        page.conflicts()?;
        page.classes()?;
        page.greibach()?;
        page.ambiguity()
    }
}

struct Sections<'a, W> {
    page: Page<'a, W>,
    about: &'a Description<'a>,
    lang: Lang,
}

impl<W: Write> Sections<'_, W> {
    fn rules(&mut self) -> io::Result<()> {
        let grammar = self.about.grammar;
        self.page
            .heading(self.lang.rules_heading(self.lang.alternatives(grammar.rules().len())))?;
        self.page.block(grammar.to_string().lines())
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
        self.page.heading(lang.symbols_heading())?;
        let rows = rows.map(|(kind, names)| vec![kind, list(&names)]);
        self.table(&[lang.symbol_kind_column(), lang.symbols_heading()], &rows)?;
        if !about.analysis.is_productive(about.grammar.start()) {
            self.page.sentence(lang.language_is_empty())?;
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
        self.page.heading(lang.transitions_heading())?;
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
        self.page.heading(self.lang.sets_heading())?;
        self.table(&[self.lang.nonterminal_column(), "FIRST".into(), "FOLLOW".into()], &rows)
    }

    fn conflicts(&mut self) -> io::Result<()> {
        let (about, lang) = (self.about, self.lang);
        self.page.heading(lang.ll1_heading(self.verdict(about.analysis.is_ll1())))?;
        if about.analysis.is_ll1() {
            return Ok(());
        }
        if about.conflicts.is_empty() {
            return self.page.sentence(lang.left_recursion_is_not_ll1());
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
            self.page.sentence(lang.only_first_conflicts(MAX_CONFLICTS))?;
        }
        Ok(())
    }

    fn classes(&mut self) -> io::Result<()> {
        let (about, lang) = (self.about, self.lang);
        let mut rows = vec![vec![Method::Ll1.to_string(), self.verdict(about.analysis.is_ll1())]];
        rows.extend(Method::LR.iter().zip(about.classes).map(|(method, class)| {
            let verdict = match class {
                Class::Member | Class::Conflicts => self.verdict(class == Class::Member),
                Class::Settled => lang.class_by_precedence(),
                Class::Unknown => lang.class_unknown(),
            };
            vec![method.to_string(), verdict]
        }));
        self.page.heading(lang.classes_heading())?;
        self.table(&[lang.class_column(), lang.member_column()], &rows)
    }

    fn greibach(&mut self) -> io::Result<()> {
        let (grammar, lang) = (self.about.grammar, self.lang);
        let wrong: Vec<RuleId> = grammar.rules_not_in_greibach_form().collect();
        self.page.heading(lang.greibach_heading(self.verdict(wrong.is_empty())))?;
        if wrong.is_empty() {
            return Ok(());
        }
        let left = |rule: RuleId| grammar.rule(rule).left;
        let lines = wrong.chunk_by(|&one, &next| left(one) == left(next));
        let lines = lines.map(|rules| {
            format!("{} -> {}", grammar.name(left(rules[0])), self.alternatives(rules))
        });
        let lines: Vec<String> = lines.collect();
        self.page.sentence(lang.rules_outside_greibach())?;
        self.page.block(lines)
    }

    fn ambiguity(&mut self) -> io::Result<()> {
        let lang = self.lang;
        match &self.about.ambiguity {
            None => {
                self.page.heading(lang.ambiguous_heading(self.verdict(false)))?;
                self.page.sentence(lang.ll1_is_unambiguous())
            }
            Some(Finding::NoneUpTo(_)) if self.about.classes.contains(&Class::Member) => {
                self.page.heading(lang.ambiguous_heading(self.verdict(false)))?;
                self.page.sentence(lang.lr1_is_unambiguous())
            }
            Some(Finding::Found(ambiguity)) => {
                self.page.heading(lang.ambiguous_heading(self.verdict(true)))?;
                self.two_trees(ambiguity)
            }
            Some(Finding::NoneUpTo(length)) => {
                self.page.heading(lang.ambiguous_heading(lang.ambiguity_not_found()))?;
                self.page.sentence(lang.no_ambiguity_up_to(length))?;
                match self.about.max_length {
                    None if *length < DEFAULT_LENGTH => self.page.sentence(lang.search_further()),
                    Some(wanted) if *length < wanted => {
                        self.page.sentence(lang.too_many_longer_tapes())
                    }
                    _ => Ok(()),
                }
            }
        }
    }

    fn two_trees(&mut self, ambiguity: &Ambiguity) -> io::Result<()> {
        let (grammar, lang) = (self.about.grammar, self.lang);
        self.page.sentence(lang.shortest_ambiguous_tape())?;
        self.page.block([or_epsilon(grammar.spell(ambiguity.tape.iter().copied()))])?;
        let Some(derivations) = &ambiguity.derivations else {
            return self.page.sentence(lang.trees_too_large());
        };
        self.page.sentence(lang.its_two_trees())?;
        self.page.block(derivations.iter().map(|rules| trees::brackets(grammar, rules)))?;
        if derivations.iter().all(|rules| rules.len() <= MAX_DRAWN) {
            self.page.gap()?;
            self.page.block(side_by_side(
                derivations.each_ref().map(|rules| trees::drawing(grammar, rules)),
            ))?;
        }
        if !grammar.levels().is_empty() {
            self.page.sentence(lang.precedence_is_ignored())?;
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

    fn table(&mut self, headings: &[String], rows: &[Vec<String>]) -> io::Result<()> {
        self.page.table(Table::of(headings.to_vec(), rows.to_vec()))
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
