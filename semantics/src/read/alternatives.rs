//! The lines such as `K -> wEyB => while E B`: finds their alternatives in the grammar.

use langc_parser::grammar::{Nonterminal, Rule, RuleId, Symbol};
use langc_text::spelling::RULE_ARROWS;

use super::error::{Expected, MeaningFault};
use super::reader::MeaningReader;
use super::words::{Result, Token, Word};
use crate::meaning::{Alternative, Reading};

impl<'a> MeaningReader<'a> {
    pub(super) fn alternatives(&mut self, lines: Vec<Word<'a>>) {
        self.meaning.alternatives = self.grammar.rules().map(|(_, rule)| shape(rule)).collect();
        let grammar = self.grammar;
        let symbols =
            grammar.terminals().map(Symbol::from).chain(grammar.nonterminals().map(Symbol::from));
        let known: Vec<&str> = symbols.map(|symbol| grammar.name(symbol)).collect();
        for line in lines {
            let result = self.line(line, &known);
            self.report(result);
        }
    }

    fn line(&mut self, mut line: Word<'a>, known: &[&str]) -> Result<()> {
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
        for (whole, symbols) in right.choices(known) {
            let (rule, spellings) = self.find(left, whole, &symbols)?;
            let readings = &self.meaning.alternatives[rule.index()].readings;
            if let Some(first) = readings.iter().position(|it| it.spellings == spellings) {
                return Err(whole.error(MeaningFault::Repeated {
                    first: self.lines[rule.index()][first].span(),
                }));
            }
            let actions = self.actions(rule, line)?;
            // One that asks for more texts is tried first.
            let readings = &mut self.meaning.alternatives[rule.index()].readings;
            let place = readings.partition_point(|it| it.spellings.len() >= spellings.len());
            readings.insert(place, Reading { spellings, actions });
            self.lines[rule.index()].insert(place, whole);
        }
        Ok(())
    }

    /// The rule that is written so, and the texts that are asked of its terminals.
    fn find(
        &self,
        left: Nonterminal,
        whole: Word,
        symbols: &[(Token, Word)],
    ) -> Result<(RuleId, Vec<(usize, String)>)> {
        let grammar = self.grammar;
        let mut names = Vec::new();
        let mut spellings = Vec::new();
        for &(token, word) in symbols {
            names.push(match token {
                Token::Symbol("ε" | "λ")
                    if symbols.len() == 1 && grammar.terminal(word.text).is_none() =>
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
        let choices = || {
            whole.unknown(Expected::Alternative, all.clone().map(|rule| grammar.spell_right(rule)))
        };
        Ok((all.clone().find(is_it).ok_or_else(choices)?, spellings))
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
    }
}
