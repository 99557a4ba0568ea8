//! The lines such as `K -> wEyB => while E B`: finds their alternatives in the grammar.

use foldhash::HashSet;
use langc_parser::grammar::{Nonterminal, Rule, RuleId, Symbol};
use langc_text::spelling::{RULE_ARROWS, is_epsilon};

use super::error::{Expected, MeaningFault};
use super::reader::MeaningReader;
use super::words::{Result, Token, Word};
use crate::meaning::{Action, Alternative, Reading, Verb};

/// What a line says of one alternative.
struct Line<'a> {
    rule: RuleId,
    spellings: Spellings,
    alternative: Word<'a>,
    actions: Word<'a>,
}

type Spellings = Vec<(usize, String)>;

impl<'a> MeaningReader<'a> {
    pub(super) fn alternatives(&mut self, texts: Vec<Word<'a>>) {
        self.meaning.alternatives = self.grammar.rules().map(|(_, rule)| shape(rule)).collect();
        let grammar = self.grammar;
        let symbols =
            grammar.terminals().map(Symbol::from).chain(grammar.nonterminals().map(Symbol::from));
        let known: Vec<&str> = symbols.map(|symbol| grammar.name(symbol)).collect();
        let mut lines = Vec::new();
        for text in texts {
            let result = self.line(text, &known).map(|found| lines.extend(found));
            self.report(result);
        }

        let written = HashSet::from_iter(lines.iter().map(|line| line.rule));
        for line in
            lines.extract_if(.., |line| line.actions.text == "unused" && line.spellings.is_empty())
        {
            let action = Action { verb: Verb::Unused, operands: Vec::new(), at: 0 };
            let reading = Reading { spellings: Vec::new(), actions: vec![action] };
            let rule = grammar.rule(line.rule);
            let longer = [&rule.right[..], &[rule.left.into()]].concat();
            let twins = self
                .rules_of(rule.left)
                .filter(|(id, it)| it.right == longer && !written.contains(id));
            for id in twins.map(|(id, _)| id).chain([line.rule]) {
                self.meaning.alternatives[id.index()].readings = vec![reading.clone()];
                self.is_live[id.index()] = false;
            }
        }
        self.bury_dead_rules();
        lines.retain(|line| self.is_live[line.rule.index()]);

        self.reaches_line = self.reaching(|id, _| written.contains(&id));
        for line in lines {
            let result = self.add_reading(line);
            self.report(result);
        }
        self.add_twins();
    }

    /// The line for `K -> oE;` also serves `K -> oE;K`, and that for `B -> {K}` serves `B -> {K}K`.
    fn add_twins(&mut self) {
        let with_lines =
            Vec::from_iter(self.rules().filter(|(id, _)| !self.lines[id.index()].is_empty()));
        for (id, rule) in with_lines {
            for (twin, longer) in self.rules_of(rule.left) {
                let is_twin = longer.right.split_last().is_some_and(|(&last, rest)| {
                    rest == rule.right && self.is_sequel(last, rule.left)
                });
                if is_twin && self.lines[twin.index()].is_empty() {
                    let mut readings = self.meaning.alternatives[id.index()].readings.clone();
                    readings
                        .iter_mut()
                        .for_each(|it| it.actions.push(Action::run(rule.right.len())));
                    self.meaning.alternatives[twin.index()].readings = readings;
                    self.lines[twin.index()] = self.lines[id.index()].clone();
                    let indexes = self.indexes.iter().filter(|(rule, _)| *rule == id);
                    self.indexes.extend(Vec::from_iter(indexes.map(|&(_, index)| (twin, index))));
                }
            }
        }
    }

    /// Whether a symbol at the end of an alternative of `left` can only be the statements that come
    /// next: it is `left` again, or the list in which `left` stands.
    pub(super) fn is_sequel(&self, symbol: Symbol, left: Nonterminal) -> bool {
        let Some(list) = symbol.nonterminal() else { return false };
        let ends =
            |rule: &Rule| [rule.right.first(), rule.right.last()].map(|it| it?.nonterminal());
        let repeats = self.rules_of(list).any(|(_, rule)| ends(rule).contains(&Some(list)));
        list == left
            || repeats
                && self.reach(list, |_, rule| ends(rule).into_iter().flatten().collect())
                    [left.index()]
    }

    fn add_reading(&mut self, line: Line<'a>) -> Result<()> {
        let Line { rule, spellings, alternative, actions } = line;
        let readings = &self.meaning.alternatives[rule.index()].readings;
        if let Some(first) = readings.iter().position(|it| it.spellings == spellings) {
            let first = self.lines[rule.index()][first].span();
            return Err(alternative.error(MeaningFault::Repeated { first }));
        }
        let actions = self.actions(rule, actions)?;
        // One that asks for more texts is tried first.
        let readings = &mut self.meaning.alternatives[rule.index()].readings;
        let place = readings.partition_point(|it| it.spellings.len() >= spellings.len());
        readings.insert(place, Reading { spellings, actions });
        self.lines[rule.index()].insert(place, alternative);
        Ok(())
    }

    fn line(&self, mut line: Word<'a>, known: &[&str]) -> Result<Vec<Line<'a>>> {
        let grammar = self.grammar;
        let arrows = RULE_ARROWS.into_iter().filter_map(|it| Some((line.text.find(it)?, it.len())));
        let last = line.text.rfind("=>").or(line.text.rfind('⇒'));
        let found =
            arrows.min().filter(|(at, length)| last.is_some_and(|last| at + length <= last));
        let ((arrow, length), last) =
            found.zip(last).ok_or_else(|| line.error(MeaningFault::NoArrows))?;
        let mut right = line.take(last);
        line.take(if line.text.starts_with("=>") { 2 } else { '⇒'.len_utf8() });
        let left = right.take(arrow);
        right.take(length);
        let names = Vec::from_iter(grammar.nonterminals().map(|it| (grammar.name(it), it)));
        let left = left.among(Expected::Nonterminal, &names)?;
        let mut found = Vec::new();
        for (alternative, symbols) in right.choices(known) {
            let (rules, spellings) = self.find(left, alternative, &symbols)?;
            for rule in rules {
                found.push(Line { rule, spellings: spellings.clone(), alternative, actions: line });
            }
        }
        Ok(found)
    }

    /// The rules that are written so, and the texts that are asked of their terminals. There are
    /// several where a table repeats a chain.
    fn find(
        &self,
        left: Nonterminal,
        whole: Word,
        symbols: &[(Token, Word)],
    ) -> Result<(Vec<RuleId>, Spellings)> {
        let grammar = self.grammar;
        let mut names = Vec::new();
        let mut spellings = Vec::new();
        for &(token, word) in symbols {
            names.push(match token {
                Token::Symbol(name)
                    if is_epsilon(name)
                        && symbols.len() == 1
                        && grammar.terminal(word.text).is_none() =>
                {
                    continue;
                }
                Token::Symbol(name) => name,
                Token::Text(text) => {
                    spellings.push((names.len(), text.into()));
                    self.scanner.lexeme(text).ok_or_else(|| word.error(MeaningFault::NoLexeme))?
                }
                Token::Dots | Token::Bar => word.text,
            });
        }
        let all = grammar.alternatives(left).iter().copied();
        let is_it = |&rule: &RuleId| {
            grammar.rule(rule).right.iter().map(|&it| grammar.name(it)).eq(names.iter().copied())
        };
        let rules = Vec::from_iter(all.clone().filter(is_it));
        if rules.is_empty() {
            let choices = all.map(|rule| grammar.spell_right(rule));
            return Err(whole.unknown(Expected::Alternative, choices));
        }
        Ok((rules, spellings))
    }
}

fn shape(rule: &Rule) -> Alternative {
    let mut edges = vec![(0, 0)];
    for symbol in &rule.right {
        let (children, terminals) = edges[edges.len() - 1];
        edges.push(if symbol.nonterminal().is_some() {
            (children + 1, 0)
        } else {
            (children, terminals + 1)
        });
    }
    // An empty alternative has no symbol for its actions to point to, so it is lent an empty one.
    edges.push(edges[edges.len() - 1]);
    let terminal_count = rule.right.iter().filter(|symbol| symbol.nonterminal().is_none()).count();
    Alternative {
        left: rule.left,
        children: edges[edges.len() - 1].0,
        terminals: terminal_count as u32,
        edges,
        readings: Vec::new(),
        shows_operand: Vec::new(),
        repeats_statement: false,
        prec: None,
    }
}
