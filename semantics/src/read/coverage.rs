//! Sees to it that no statement is silently skipped: each alternative that does something has a
//! line, and each line accounts for all of its alternative.

use foldhash::HashSet;
use langc_lexer::{Declares, Piece, Role};
use langc_parser::grammar::{Nonterminal, Rule, RuleId, Symbol};

use super::error::{Expected, MeaningFault};
use super::facts::Facts;
use super::reader::MeaningReader;
use super::words::{Result, Word};
use crate::meaning::{Action, Operand, Reading, Usage, Verb};

impl MeaningReader<'_> {
    /// Adds the actions that go without saying.
    pub(super) fn cover(&mut self, facts: &Facts) {
        let grammar = self.grammar;
        self.meaning.nonterminals = vec![Usage::default(); facts.values.len()];
        let mut pending = vec![grammar.start()];
        while let Some(left) = pending.pop() {
            if self.meaning.nonterminals[left.index()].holds_statements {
                continue;
            }
            self.meaning.nonterminals[left.index()].holds_statements = true;
            let mut faulty = Vec::new();
            for (rule, _) in self.rules_of(left) {
                match self.complete(rule, facts) {
                    Ok(run) => pending.extend(run),
                    Err(error) => faulty.push((&grammar.rule(rule).right[..], error)),
                }
            }
            for (right, error) in &faulty {
                // The line that mends an alternative mends its twin too.
                let twin = right.strip_suffix(&[left.into()]);
                if !faulty.iter().any(|&(other, _)| Some(other) == twin) {
                    self.report(Err(error.clone()));
                }
            }
        }
        if facts.values[grammar.start().index()] {
            let (_, word) = self.values[0];
            self.report(Err(word.is_no(Expected::Value)));
        }
        self.check_blocks();
    }

    /// Returns the nonterminals that the alternative runs as statements.
    fn complete(&mut self, id: RuleId, facts: &Facts) -> Result<Vec<Nonterminal>> {
        let rule = self.grammar.rule(id);
        let lines = self.lines[id.index()].clone();
        let mut readings = std::mem::take(&mut self.meaning.alternatives[id.index()].readings);
        if readings.is_empty() {
            let no_line = || {
                self.end.error(MeaningFault::NoLine { alternative: self.grammar.spell_rule(id) })
            };
            let mut reading = Reading::default();
            let is_plain = self.does_nothing(id, facts)
                && !self.drops_condition(rule)
                && self.fill(id, &mut reading, self.end, facts).is_ok();
            if !is_plain {
                return Err(no_line());
            }
            readings.push(reading);
        }
        let mut statements = Vec::new();
        for (index, reading) in readings.iter_mut().enumerate() {
            if let Some(&line) = lines.get(index) {
                self.fill(id, reading, line, facts)?;
            }
            for action in &reading.actions {
                action.visit(&mut |action| {
                    statements
                        .extend(action.runs().filter_map(|index| rule.right[index].nonterminal()));
                    self.note_for_the_lexer(&rule.right, action)
                });
            }
        }
        let only_runs =
            |reading: &Reading| reading.actions.iter().all(|action| action.verb == Verb::Do);
        if !lines.is_empty() || !readings.iter().all(only_runs) {
            self.meaning.alternatives[id.index()].readings = readings;
        }
        Ok(statements)
    }

    /// After `R -> yB => if E B`, an `R -> {B}` with no line would run whatever `E` is.
    fn drops_condition(&self, rule: &Rule) -> bool {
        let borrows = |left: Nonterminal| {
            let readings = self
                .rules_of(left)
                .flat_map(|(id, _)| &self.meaning.alternatives[id.index()].readings);
            readings.flat_map(|reading| &reading.actions).any(Action::borrows_condition)
        };
        let Some(first) = rule.nonterminals().next() else { return false };
        let is_in_hand = first != rule.left && self.outer.iter().any(|it| it.left == first);
        borrows(rule.left) && !is_in_hand
    }

    /// Whether an alternative needs no line: its keywords and names only declare, or make a block.
    fn does_nothing(&self, id: RuleId, facts: &Facts) -> bool {
        let conventions = &self.meaning.conventions;
        let right = &self.grammar.rule(id).right;
        let pieces = conventions
            .declarations
            .iter()
            .filter(|it| it.declares != Declares::Implicit)
            .flat_map(|it| it.pieces());
        let declares = |code| pieces.clone().any(|piece| piece == Piece::Lexeme(code));
        let codes = || right.iter().filter_map(|&symbol| self.code(symbol));
        let is_declaration = codes()
            .any(|code| matches!(self.role_of(code), Role::Keyword | Role::Type))
            || codes().all(|code| self.role_of(code) != Role::Open)
                && right
                    .iter()
                    .all(|&it| self.code(it).is_some() || it == self.grammar.rule(id).left.into());
        right.iter().enumerate().all(|(index, &symbol)| {
            let Some(code) = self.code(symbol) else { return true };
            let info = conventions.lexemes[code as usize];
            match info.role {
                Role::Keyword => info.opens_block || info.closes_block || declares(code),
                Role::Name => {
                    is_declaration
                        || facts.lent.contains(&(id, index))
                        || self.is_typed_by_a_nonterminal(right)
                }
                _ => true,
            }
        })
    }

    /// As in `F -> Ti`, where `T` stands for the types.
    fn is_typed_by_a_nonterminal(&self, right: &[Symbol]) -> bool {
        let is_type = |(_, rule)| self.has_role(rule, |role| role == Role::Type);
        let mut nonterminals = right.iter().filter_map(|symbol| symbol.nonterminal());
        nonterminals.any(|it| self.rules_of(it).all(is_type))
    }

    /// Gives each symbol that no action takes its due: a nonterminal runs where it stands, and a
    /// name is a declaration. Any other that has a meaning would be lost.
    fn fill(&self, id: RuleId, reading: &mut Reading, line: Word, facts: &Facts) -> Result<()> {
        let grammar = self.grammar;
        let rule = self.grammar.rule(id);
        let mut is_taken = vec![false; rule.right.len()];
        let mut is_control = false;
        let mut reach = |action: &Action| {
            let mut last = action.at;
            action.visit(&mut |action| {
                // What follows a `case`, or an action whose body is `next`, is that body.
                let is_followed = matches!(action.verb, Verb::Case | Verb::Default)
                    || action
                        .operands
                        .iter()
                        .any(|it| matches!(it, Operand::Next | Operand::Previous));
                is_control |= action.verb.is_control() && !is_followed;
                for operand in &action.operands {
                    let (first, end) = match *operand {
                        Operand::Symbols { first, last } => (first, last),
                        Operand::Body(index) => (index, index),
                        _ => continue,
                    };
                    is_taken[first..=end].fill(true);
                    last = last.max(end);
                }
            });
            last
        };
        let mut placed =
            Vec::from_iter(reading.actions.drain(..).map(|action| (reach(&action), action)));
        let is_skipped = matches!(placed[..], [(_, Action { verb: Verb::Skip, .. })]);
        let is_update = placed.iter().any(|(_, action)| action.verb == Verb::Update);
        if placed.iter().any(|(_, action)| action.verb == Verb::Unused) {
            is_taken.fill(true);
        }
        for (index, &symbol) in rule.right.iter().enumerate().filter(|&(index, _)| !is_taken[index])
        {
            let declare_all = || Action { verb: Verb::DeclareAll, ..Action::run(index) };
            let is_lent = facts.lent.contains(&(id, index));
            let name = grammar.name(symbol).to_owned();
            let unused = |is_value| {
                line.error(MeaningFault::UnusedSymbol {
                    symbol: name.clone(),
                    alternative: grammar.spell_rule(id),
                    is_value,
                })
            };
            let texts = self
                .code(symbol)
                .and_then(|code| self.spellings[code as usize].clone())
                .unwrap_or_default();
            let action = match (symbol.nonterminal(), self.role(symbol)) {
                (_, Some(Role::Name)) => Action {
                    verb: Verb::Declare { is_sure: !is_lent && !facts.values[rule.left.index()] },
                    operands: vec![],
                    at: index,
                },
                _ if is_lent || reading.spellings.iter().any(|&(at, _)| at == index) => continue,
                (_, Some(Role::Literal)) if self.is_length(rule, symbol) => declare_all(),
                (_, Some(Role::Literal)) if is_skipped => continue,
                (_, Some(Role::Literal)) => return Err(unused(true)),
                (_, Some(Role::Operator)) if texts.len() > 1 => {
                    return Err(line.error(MeaningFault::SharedSign { symbol: name, texts }));
                }
                // `i++` and `i--` may be one lexeme too.
                (_, Some(Role::Sign))
                    if texts.len() > 1 && is_update && texts.iter().all(|it| it.len() > 1) =>
                {
                    return Err(line.error(MeaningFault::SharedSign { symbol: name, texts }));
                }
                (None, _) => continue,
                (Some(left), _) if self.stands_for_types(left) => continue,
                (Some(left), _)
                    if facts.may_declare[left.index()]
                        && self.follows_new_name(id, index, &is_taken, facts) =>
                {
                    declare_all()
                }
                (Some(left), _) => {
                    let has_lines =
                        self.rules_of(left).any(|(it, _)| !self.lines[it.index()].is_empty());
                    // After `if E B`, a second `B` is a forgotten branch, not the next statement.
                    let is_rest = index + 1 == rule.right.len()
                        && (index == 0
                            || self.role(rule.right[index - 1]) != Some(Role::Keyword)
                            || self.closes_block(rule.right[index - 1]))
                        && (!rule.right[..index].contains(&symbol)
                            || self.is_sequel(symbol, rule.left));
                    let is_value = facts.are_mere_values[left.index()] && !has_lines;
                    if is_value || is_control && !is_rest {
                        return Err(unused(is_value));
                    }
                    Action::run(index)
                }
            };
            let place = placed.iter().position(|&(reach, _)| reach > index).unwrap_or(placed.len());
            placed.insert(place, (index, action));
        }
        reading.actions = placed.into_iter().map(|(_, action)| action).collect();
        Ok(())
    }

    /// Whether a symbol stands where parameters or a length would: after a name that is being
    /// declared, and perhaps a bracket.
    fn follows_new_name(&self, id: RuleId, index: usize, is_taken: &[bool], facts: &Facts) -> bool {
        let right = &self.grammar.rule(id).right;
        let is_bracket =
            |at: usize| matches!(self.role(right[at]), Some(Role::Open | Role::OpenIndex));
        (0..index).rfind(|&at| !is_bracket(at)).is_some_and(|at| {
            self.role(right[at]) == Some(Role::Name)
                && !is_taken[at]
                && !facts.lent.contains(&(id, at))
        })
    }

    /// Whether a literal may be the length in the declaration of an array.
    fn is_length(&self, rule: &Rule, literal: Symbol) -> bool {
        let mut arrays = self.meaning.conventions.declarations.iter().filter(|it| it.is_array);
        self.has_role(rule, |role| matches!(role, Role::Type | Role::OpenIndex | Role::Name))
            && arrays.any(|form| {
                form.pieces().any(|it| Some(it) == self.code(literal).map(Piece::Lexeme))
            })
    }

    fn closes_block(&self, symbol: Symbol) -> bool {
        let info = self.lexeme_info(symbol);
        info.closes_block && !info.opens_block
    }

    /// The lexer must know the sign of an assignment, and whether a call can lack its brackets.
    fn note_for_the_lexer(&mut self, right: &[Symbol], action: &Action) {
        match (action.verb, &action.operands[..]) {
            (Verb::Assign, [_, Operand::Symbols { first: value @ 1.., .. }]) => {
                if let Some(sign) =
                    self.code(right[value - 1]).filter(|&it| !self.role_of(it).ends_operand())
                {
                    self.info(sign).gives_value = true;
                }
            }
            (Verb::Call, [name, ..]) => {
                let next = if let Operand::Symbols { last, .. } = name {
                    right.get(last + 1)
                } else {
                    right.first()
                };
                let is_open = |symbol: Option<&Symbol>| {
                    symbol.is_some_and(|&it| self.role(it) == Some(Role::Open))
                };
                let opens = |left| self.rules_of(left).all(|(_, rule)| is_open(rule.right.first()));
                let has_brackets =
                    is_open(next) || next.and_then(|it| it.nonterminal()).is_some_and(opens);
                self.meaning.conventions.has_bare_calls |= !has_brackets;
            }
            _ => {}
        }
    }

    /// Without blocks a body lasts until the next one, and would swallow the statements after it.
    fn check_blocks(&mut self) {
        let grammar = self.grammar;
        let conventions = &self.meaning.conventions;
        let headers = conventions
            .declarations
            .iter()
            .filter(|it| matches!(it.declares, Declares::Function | Declares::Main));
        if conventions.has_blocks() || headers.clone().next().is_none() {
            return;
        }
        let is_header = |id: RuleId| {
            let has = |piece| match piece {
                Piece::Lexeme(code) if self.role_of(code) == Role::Keyword => {
                    grammar.rule(id).right.iter().any(|&it| self.code(it) == Some(code))
                }
                _ => false,
            };
            headers.clone().any(|header| header.pieces().any(has))
        };
        let mut pending = vec![grammar.start()];
        let mut is_seen = HashSet::from_iter([grammar.start()]);
        let mut is_needed = false;
        while let Some(left) = pending.pop() {
            for (id, rule) in self.rules_of(left).filter(|&(id, _)| !is_header(id)) {
                is_needed |= !self.meaning.alternatives[id.index()].readings.is_empty();
                pending.extend(rule.nonterminals().filter(|&it| is_seen.insert(it)));
            }
        }
        if is_needed {
            self.report(Err(self.end.error(MeaningFault::NeedsDirective("%block"))));
        }
    }
}
