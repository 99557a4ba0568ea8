//! Each operator's priority: from the semantics file's `%left` and `%right` lines, or else from the
//! grammar, so that an expression means what its tree shows.

use langc_lexer::Role;
use langc_parser::grammar::{Grouping, Level, Nonterminal, Rule, RuleId, Symbol};

use super::error::{Expected, MeaningFault};
use super::reader::MeaningReader;
use crate::meaning::{Operator, Priority};
use crate::operation::Operation;

const TIGHTEST: Priority = Priority { level: u32::MAX - 1, groups_right: true };
/// Nonterminals of an expression that nest deeper than this are taken to go round in a circle.
const MAX_DEPTH: u32 = 200;
/// Room for every `%left` line and every rule within one depth.
const LEVELS_A_DEPTH: u32 = 1 << 22;

/// Where an operator's lexeme stands: among these symbols, at this index.
struct Place<'a> {
    symbols: &'a [Symbol],
    index: usize,
    rule: Option<RuleId>,
    depth: u32,
}

impl MeaningReader<'_> {
    pub(super) fn prioritise(&mut self, is_value: &[bool]) {
        self.check_levels();
        let depths = self.depths(is_value);
        for (index, word) in self.operators.clone().into_iter().enumerate() {
            let operator = &self.meaning.operators[index];
            let has = |arity| operator.operations.iter().any(|it| it.arity() == arity);
            let places = self.places(operator, is_value, depths.as_deref());
            let (infix, prefix) = match self.levels.is_empty() {
                true if depths.is_some() => self.in_the_grammar(operator, &places),
                true => (None, None),
                false => (self.listed(operator, 2), self.listed(operator, 1)),
            };
            let is_lacking = has(2) && infix.is_none() && !places.is_empty();
            let infix = infix.filter(|_| has(2));
            let prefix = has(1).then(|| prefix.unwrap_or(TIGHTEST));
            (self.meaning.operators[index].infix, self.meaning.operators[index].prefix) =
                (infix, prefix);
            if is_lacking {
                self.report(Err(word.error(MeaningFault::NoPriority)));
                if self.levels.is_empty() {
                    return;
                }
            }
        }
        self.keep_levels();
        self.find_shown_operands(is_value);

        // With nothing but `E -> EvE`, the parser and the conversion go by the very same lines.
        let is_plain = |rule: &Rule| {
            !self.has_role(rule, |role| role == Role::Operator)
                || matches!(rule.right[..], [left, _, right] if left == right && left == rule.left.into())
        };
        self.meaning.may_disagree =
            !self.levels.is_empty() || !self.rules().all(|(_, rule)| is_plain(rule));
    }

    /// Writes the file's priorities as a grammar's, for the parser to follow.
    fn keep_levels(&mut self) {
        let mut levels = Vec::from_iter(self.levels.iter().map(|&(_, groups_right)| Level {
            grouping: if groups_right { Grouping::Right } else { Grouping::Left },
            operators: Vec::new(),
        }));
        if levels.is_empty() {
            return;
        }
        // One more is for the operators before an operand that no line lists.
        levels.push(Level { grouping: Grouping::Right, operators: Vec::new() });
        let tightest = levels.len();
        for operator in self.meaning.operators.clone() {
            let place = |priority: Priority| (priority.level as usize).min(tightest) - 1;
            if let Some(infix) = operator.infix {
                levels[place(infix)].operators.push(operator.text.clone());
            }
            let Some(prefix) = operator.prefix else { continue };
            let name = format!("{}@1", operator.text);
            levels[place(prefix)].operators.push(name.clone());
            for (id, rule) in self.rules() {
                if let [sign, _] = rule.right[..]
                    && self.code(sign).is_some()
                    && self.code(sign) == self.scanner.code_of(&operator.text)
                {
                    self.meaning.alternatives[id.index()].prec = Some(name.clone());
                }
            }
        }
        self.meaning.levels = levels;
    }

    /// The tree shows `T` in `E -> E+T` as one operand, and both sides of `E -> EvE`. It does not
    /// show the `E` of `M -> vE` so, where `E -> iM`: that is only the rest of a flat run.
    fn find_shown_operands(&mut self, is_value: &[bool]) {
        let is_open =
            |symbol: &Symbol| matches!(self.role(*symbol), Some(Role::Open | Role::OpenIndex));
        let outside_brackets = |rule: &Rule| {
            let is_close = |symbol: &Symbol| {
                matches!(self.role(*symbol), Some(Role::Close | Role::CloseIndex))
            };
            let is_inside = |index: usize| {
                rule.right[..index].iter().any(is_open) && rule.right[index..].iter().any(is_close)
            };
            let outside = (0..rule.right.len()).filter(|&index| !is_inside(index));
            Vec::from_iter(outside.filter_map(|index| rule.right[index].nonterminal()))
        };
        let mut shown = Vec::new();
        for (id, rule) in self.rules().filter(|(_, rule)| rule.right.len() > 1) {
            let starts_with_itself =
                self.rules_of(rule.left).any(|(_, it)| it.right.first() == Some(&rule.left.into()));
            // In a statement, an operand has neighbours only inside a stretch such as `EcE`.
            let has_neighbours = |part: Nonterminal| match is_value[rule.left.index()] {
                true => outside_brackets(rule).contains(&part),
                false => self
                    .values
                    .iter()
                    .any(|(symbols, _)| symbols.len() > 1 && symbols.contains(&part.into())),
            };
            let is_shown = |part: Nonterminal| {
                if !is_value[part.index()] || !has_neighbours(part) {
                    return false;
                }
                let is_inside = self.reach(part, |_, rule| outside_brackets(rule));
                let has_operators = self.rules().any(|(_, inner)| {
                    is_inside[inner.left.index()]
                        && self.has_role(inner, |role| role == Role::Operator)
                });
                has_operators && (starts_with_itself || !is_inside[rule.left.index()])
            };
            shown.push((id, rule.nonterminals().map(is_shown).collect()));
        }
        for (id, operands) in shown {
            self.meaning.alternatives[id.index()].shows_operand = operands;
        }
    }

    fn check_levels(&mut self) {
        let all = Vec::from_iter(self.levels.iter().flat_map(|(words, _)| words.iter().copied()));
        for (index, word) in all.iter().enumerate() {
            let operators = &self.meaning.operators;
            let is_known = operators
                .iter()
                .any(|it| [1, 2].iter().any(|&arity| self.is_named(it, word.text, arity)));
            let error = match all[..index].iter().find(|it| it.text == word.text) {
                _ if !is_known => {
                    word.unknown(Expected::Operator, operators.iter().map(|it| &it.text))
                }
                Some(first) => word.error(MeaningFault::Repeated { first: first.span() }),
                None => continue,
            };
            self.report(Err(error));
        }
    }

    /// An operator goes by its text, its lexeme or its operation. Where it has two uses, as `-`
    /// has, the first two mean the one between operands.
    fn is_named(&self, operator: &Operator, name: &str, arity: usize) -> bool {
        let operations = || operator.operations.iter();
        let is_its_text =
            name == operator.text || Some(name) == self.scanner.lexeme(&operator.text);
        is_its_text && operations().map(|it| it.arity()).max() == Some(arity)
            || operations().any(|it| it.name() == name && it.arity() == arity)
    }

    fn listed(&self, operator: &Operator, arity: usize) -> Option<Priority> {
        let mut levels = self.levels.iter().zip(1..);
        let found = levels
            .find(|((words, _), _)| words.iter().any(|it| self.is_named(operator, it.text, arity)));
        found.map(|(&(_, groups_right), level)| Priority { level, groups_right })
    }

    /// An operator binds the tighter, the deeper its nonterminal lies. In `E -> EvE`, the grammar's
    /// own lines decide. A flat run such as `M -> vE` shows no priority at all.
    fn in_the_grammar(
        &self,
        operator: &Operator,
        places: &[Place],
    ) -> (Option<Priority>, Option<Priority>) {
        let grammar = self.grammar;
        let lexeme = self.scanner.lexeme(&operator.text).unwrap_or_default();
        let declared = grammar.level_of(&operator.text).or(grammar.level_of(lexeme));
        let ranked = |place: &Place, level: Option<usize>, groups_right| {
            let itself = place.rule.map(|rule| Symbol::from(grammar.rule(rule).left));
            let is_open = place.symbols.last().copied() == itself
                && (place.index == 0 || place.symbols.first().copied() == itself);
            let undeclared = grammar.levels().len() + place.rule.map_or(0, RuleId::index);
            let within = if is_open { level.unwrap_or(undeclared) + 1 } else { 0 };
            Priority { level: place.depth * LEVELS_A_DEPTH + within as u32, groups_right }
        };
        let is_unary = |place: &&Place| {
            place.symbols.len() == 2 && operator.operations.iter().any(|it| it.arity() == 1)
        };
        let level_at = |place: &Place| {
            place.rule.and_then(|rule| grammar.level_of(grammar.prec(rule)?)).or(declared)
        };
        let prefix = places.iter().filter(is_unary).find(|place| place.index == 0);
        let prefix = prefix.map(|place| ranked(place, level_at(place), true));
        let mut infix = places.iter().filter(|place| !is_unary(place)).map(|place| {
            let &[left, _, right] = place.symbols else { return None };
            let itself = place.rule.map(|rule| Symbol::from(grammar.rule(rule).left));
            let groups_right = match (Some(left) == itself, Some(right) == itself) {
                (true, true) => {
                    level_at(place).is_some_and(|it| grammar.levels()[it].grouping.groups_right())
                }
                // `E -> T+E` is how a flat run is written, so only a power is believed.
                (false, true) => operator.operations.contains(&Operation::Power).then_some(true)?,
                _ => false,
            };
            (place.index == 1).then(|| ranked(place, level_at(place), groups_right))
        });
        let first = infix.next().flatten();
        (first.filter(|_| infix.all(|other| other == first)), prefix)
    }

    fn places(
        &self,
        operator: &Operator,
        is_value: &[bool],
        depths: Option<&[u32]>,
    ) -> Vec<Place<'_>> {
        let code = self.scanner.code_of(&operator.text);
        let rights = |left: Nonterminal| self.rules_of(left).map(|(_, rule)| &rule.right[..]);
        // A nonterminal may stand for several operators, as in `A -> + | -`.
        let is_it = |symbol: Symbol| match symbol.nonterminal() {
            Some(left) => {
                rights(left).any(|right| matches!(right, &[only] if self.code(only) == code))
            }
            None => self.code(symbol) == code,
        };
        let rules = self.rules().filter(|(_, rule)| is_value[rule.left.index()]);
        let rules = rules.map(|(id, rule)| {
            (&rule.right[..], Some(id), depths.map_or(0, |it| it[rule.left.index()]))
        });
        let all = rules.chain(self.values.iter().map(|(symbols, _)| (&symbols[..], None, 0)));
        let places =
            all.filter(|(symbols, ..)| symbols.len() > 1).flat_map(|(symbols, rule, depth)| {
                (0..symbols.len())
                    .filter(move |&index| is_it(symbols[index]))
                    .map(move |index| Place { symbols, index, rule, depth })
            });
        places.collect()
    }

    /// How deep each nonterminal of an expression lies, not counting what stands in brackets.
    fn depths(&self, is_value: &[bool]) -> Option<Vec<u32>> {
        let mut depths = vec![1; is_value.len()];
        for _ in 0..MAX_DEPTH {
            let mut has_changed = false;
            for (_, rule) in self.rules().filter(|(_, rule)| is_value[rule.left.index()]) {
                let ends = [rule.right.first(), rule.right.last()].into_iter().flatten();
                for part in ends.filter_map(|it| it.nonterminal()).filter(|&it| it != rule.left) {
                    has_changed |= depths[part.index()] <= depths[rule.left.index()];
                    depths[part.index()] = depths[part.index()].max(depths[rule.left.index()] + 1);
                }
            }
            if !has_changed {
                return depths.iter().all(|&depth| depth <= MAX_DEPTH).then_some(depths);
            }
        }
        None
    }
}
