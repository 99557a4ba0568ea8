//! The description as text or Markdown.

use std::io::{self, Write};

use langc_parser::grammar::{Ambiguity, Analysis, Conflict, Finding, Nonterminal, RuleId};
use langc_parser::methods::Class;
use unicode_width::UnicodeWidthStr;

use super::{DEFAULT_LENGTH, Description, MAX_CONFLICTS};
use crate::view::format::{Page, Style, Table};
use crate::view::grammar::{or_epsilon, rules, trees};
use crate::view::methods::Method;
use crate::wording::{Lang, phrases, say};

/// Trees with more rules than this are shown in brackets only.
const MAX_DRAWN: usize = 25;

impl Description<'_> {
    pub fn write(&self, out: &mut impl Write, style: Style, lang: Lang) -> io::Result<()> {
        let mut page =
            Sections { page: Page::new(out, style).wrapping(), about: self, style, lang };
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
    style: Style,
    lang: Lang,
}

impl<W: Write> Sections<'_, W> {
    fn rules(&mut self) -> io::Result<()> {
        let grammar = self.about.grammar;
        self.page.heading(say!(self.lang,
            count = self.lang.alternatives(grammar.rules().len());
            en: "Rules: {count}",
            ru: "Правила: {count}",
        ))?;
        if self.style != Style::Markdown {
            return self.page.block(grammar.to_string().lines());
        }
        self.page.table(rules::table(grammar, self.about.errors, self.lang))?;
        if !grammar.levels().is_empty() {
            self.page.block(grammar.written_levels())?;
        }
        Ok(())
    }

    fn symbols(&mut self) -> io::Result<()> {
        let (about, lang) = (self.about, self.lang);
        let rows = [
            (
                say!(lang; en: "start", ru: "начальный"),
                vec![about.grammar.name(about.grammar.start())],
            ),
            (say!(lang; en: "nonterminals", ru: "нетерминалы"), about.nonterminals(|_, _| true)),
            (say!(lang; en: "terminals", ru: "терминалы"), about.terminals()),
            (
                say!(lang; en: "nullable", ru: "выводящие ε"),
                about.nonterminals(Analysis::is_nullable),
            ),
            (
                say!(lang; en: "unreachable", ru: "недостижимые"),
                about.nonterminals(|it, left| !it.is_reachable(left)),
            ),
            (
                say!(lang; en: "unproductive", ru: "бесплодные"),
                about.nonterminals(|it, left| !it.is_productive(left)),
            ),
            (
                say!(lang; en: "left-recursive", ru: "леворекурсивные"),
                about.nonterminals(Analysis::is_left_recursive),
            ),
        ];
        self.page.heading(lang.symbols_heading())?;
        let rows = rows.map(|(kind, names)| vec![kind, list(&names)]);
        self.table(&[say!(lang; en: "Kind", ru: "Вид"), lang.symbols_heading()], &rows)?;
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
        rows.push(vec![
            "δ(q, x, x)".into(),
            say!(lang;
                en: "ε, for any terminal x; the tape advances",
                ru: "ε для любого терминала x; лента сдвигается",
            ),
        ]);
        rows.push(vec![
            "δ(q, ε, $)".into(),
            say!(lang;
                en: "ε, at the tape's end; the tape is accepted",
                ru: "ε в конце ленты; цепочка допущена",
            ),
        ]);
        self.page.heading(say!(lang;
            en: "The pushdown automaton's transition function",
            ru: "Функция переходов магазинного автомата",
        ))?;
        self.table(
            &[
                say!(lang; en: "Transition", ru: "Переход"),
                say!(lang;
                    en: "Replaces the stack's top (the new top is on the right)",
                    ru: "Заменяет вершину магазина (новая вершина справа)",
                ),
            ],
            &rows,
        )
    }

    fn sets(&mut self) -> io::Result<()> {
        let about = self.about;
        let row = |left: Nonterminal| {
            let mut first = about.first(left);
            first.extend(about.analysis.is_nullable(left).then_some("ε"));
            vec![about.grammar.name(left).into(), list(&first), list(&about.follow(left))]
        };
        let rows: Vec<_> = about.grammar.left_sides().map(row).collect();
        self.page
            .heading(say!(self.lang; en: "FIRST and FOLLOW", ru: "Множества FIRST и FOLLOW"))?;
        self.table(&[self.lang.nonterminal_column(), "FIRST".into(), "FOLLOW".into()], &rows)
    }

    fn conflicts(&mut self) -> io::Result<()> {
        let (about, lang) = (self.about, self.lang);
        self.page.heading(say!(lang, verdict = self.verdict(about.analysis.is_ll1());
            en: "LL(1): {verdict}",
            ru: "LL(1): {verdict}",
        ))?;
        if about.analysis.is_ll1() {
            return Ok(());
        }
        if about.conflicts.is_empty() {
            return self.page.sentence(say!(lang;
                en: "A left-recursive grammar is not LL(1).",
                ru: "Леворекурсивная грамматика не бывает LL(1).",
            ));
        }
        let row = |same: &[Conflict]| {
            let lexemes = about.listed(same.iter().map(|conflict| conflict.lookahead));
            let left = about.grammar.name(same[0].nonterminal);
            vec![left.into(), list(&lexemes), self.alternatives(&same[0].rules)]
        };
        let rows: Vec<_> =
            about.conflicts.chunk_by(|one, next| one.rules == next.rules).map(row).collect();
        self.table(
            &[
                lang.nonterminal_column(),
                lang.next_lexeme_column(),
                say!(lang; en: "Alternatives in conflict", ru: "Конфликтующие альтернативы"),
            ],
            &rows,
        )?;
        if about.has_more_conflicts {
            self.page.sentence(say!(lang, limit = MAX_CONFLICTS;
                en: "Only the first {limit} conflicts are shown.",
                ru: "Показаны только первые {limit} конфликтов.",
            ))?;
        }
        Ok(())
    }

    fn classes(&mut self) -> io::Result<()> {
        let (about, lang) = (self.about, self.lang);
        let mut rows = vec![vec![Method::Ll1.to_string(), self.verdict(about.analysis.is_ll1())]];
        rows.extend(Method::LR.iter().zip(about.classes).map(|(method, class)| {
            let verdict = match class {
                Class::Member | Class::Conflicts => self.verdict(class == Class::Member),
                Class::Settled => say!(lang;
                    en: "no, but precedence settles all conflicts",
                    ru: "нет, но приоритеты разрешают все конфликты",
                ),
                Class::Unknown => say!(lang;
                    en: "not known: the table is large",
                    ru: "неизвестно: таблица велика",
                ),
            };
            vec![method.to_string(), verdict]
        }));
        self.page.heading(say!(lang; en: "Classes", ru: "Классы"))?;
        self.table(
            &[
                say!(lang; en: "Class", ru: "Класс"),
                say!(lang; en: "The grammar is in it", ru: "Грамматика входит в него"),
            ],
            &rows,
        )?;
        let useless = about.grammar.useless_rules();
        if useless.is_empty() {
            return Ok(());
        }
        self.page.sentence(say!(lang;
            en: "These rules are useless: they take part in no tape. LL(1), FIRST and FOLLOW count them. The LR classes leave them out, as Bison does.",
            ru: "Эти правила бесполезны: они не участвуют в выводе ни одной цепочки. LL(1), FIRST и FOLLOW их учитывают, а классы LR, как и в Bison, — нет.",
        ))?;
        self.page.wrapped_block(self.grouped(&useless))
    }

    /// A line for each run of rules with one left side.
    fn grouped(&self, rules: &[RuleId]) -> Vec<String> {
        let grammar = self.about.grammar;
        let left = |rule: RuleId| grammar.rule(rule).left;
        let line = |same: &[RuleId]| {
            format!("{} -> {}", grammar.name(left(same[0])), self.alternatives(same))
        };
        rules.chunk_by(|&one, &next| left(one) == left(next)).map(line).collect()
    }

    fn greibach(&mut self) -> io::Result<()> {
        let (grammar, lang) = (self.about.grammar, self.lang);
        let wrong: Vec<RuleId> = grammar.rules_not_in_greibach_form().collect();
        self.page.heading(say!(lang, verdict = self.verdict(wrong.is_empty());
            en: "Greibach form: {verdict}",
            ru: "Форма Грейбах: {verdict}",
        ))?;
        if wrong.is_empty() {
            return Ok(());
        }
        self.page.sentence(say!(lang;
            en: "These alternatives do not start with a terminal:",
            ru: "Эти альтернативы начинаются не с терминала:",
        ))?;
        self.page.wrapped_block(self.grouped(&wrong))
    }

    fn ambiguity(&mut self) -> io::Result<()> {
        let lang = self.lang;
        match &self.about.ambiguity {
            None => {
                self.page.heading(lang.ambiguous_heading(self.verdict(false)))?;
                self.page.sentence(say!(lang;
                    en: "An LL(1) grammar gives each tape one tree at most.",
                    ru: "В LL(1)-грамматике у цепочки не бывает двух деревьев.",
                ))
            }
            Some(Finding::NoneUpTo(_)) if self.about.classes.contains(&Class::Member) => {
                self.page.heading(lang.ambiguous_heading(self.verdict(false)))?;
                self.page.sentence(say!(lang;
                    en: "An LR(1) grammar is unambiguous.",
                    ru: "LR(1)-грамматика однозначна.",
                ))
            }
            Some(Finding::Found(ambiguity)) => {
                self.page.heading(lang.ambiguous_heading(self.verdict(true)))?;
                self.two_trees(ambiguity)
            }
            Some(Finding::NoneUpTo(length)) => {
                self.page.heading(
                    lang.ambiguous_heading(say!(lang; en: "not found", ru: "не найдена")),
                )?;
                self.page.sentence(say!(lang, length;
                    en: "Tapes with two trees: none up to length {length}.",
                    ru: "Среди цепочек длиной до {length} включительно нет ни одной с двумя деревьями.",
                ))?;
                match self.about.max_length {
                    None if *length < DEFAULT_LENGTH => self.page.sentence(say!(lang;
                        en: "With `--max-length N` the search works harder.",
                        ru: "С `--max-length N` поиск продлится дольше.",
                    )),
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
        self.page.sentence(say!(lang;
            en: "A shortest tape with two trees:",
            ru: "Кратчайшая цепочка с двумя деревьями:",
        ))?;
        self.page.block([or_epsilon(grammar.spell(ambiguity.tape.iter().copied()))])?;
        let Some(derivations) = &ambiguity.derivations else {
            return self.page.sentence(say!(lang;
                en: "Its trees are too large to show.",
                ru: "Её деревья слишком велики для показа.",
            ));
        };
        self.page.sentence(say!(lang; en: "Its trees:", ru: "Её деревья:"))?;
        self.page.block(derivations.iter().map(|rules| trees::brackets(grammar, rules)))?;
        if derivations.iter().all(|rules| rules.len() <= MAX_DRAWN) {
            self.page.gap()?;
            self.page.block(side_by_side(
                derivations.each_ref().map(|rules| trees::drawing(grammar, rules)),
            ))?;
        }
        if !grammar.levels().is_empty() {
            self.page.sentence(say!(lang;
                en: "This search ignores %left and %right, by which the parser picks one tree.",
                ru: "Этот поиск не учитывает %left и %right, по которым анализатор выбирает одно дерево.",
            ))?;
        }
        Ok(())
    }

    fn alternatives(&self, rules: &[RuleId]) -> String {
        let grammar = self.about.grammar;
        let right = |&rule: &RuleId| grammar.spell_right(rule);
        rules.iter().map(right).collect::<Vec<_>>().join(" | ")
    }

    fn verdict(&self, holds: bool) -> String {
        if holds {
            say!(self.lang; en: "yes", ru: "да")
        } else {
            say!(self.lang; en: "no", ru: "нет")
        }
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

phrases! {
    symbols_heading() { en: "Symbols", ru: "Символы" }
    ambiguous_heading(verdict) { en: "Ambiguous: {verdict}", ru: "Неоднозначность: {verdict}" }
}
