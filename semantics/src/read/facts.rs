//! Follows the symbols that actions take through the grammar: which nonterminals are values, and
//! whether every operator and type that they can hold is defined.

use foldhash::HashSet;
use langc_lexer::Role;
use langc_parser::grammar::RuleId;

use super::error::{Expected, MeaningFault};
use super::reader::MeaningReader;

/// How many alternatives up a symbol may be looked for.
const MAX_OUTER_LEVELS: usize = 4;

pub(super) struct Facts {
    /// The nonterminals that actions take as values, and their parts.
    pub values: Vec<bool>,
    /// Those that can be nothing but a value, and so are lost if no action takes them.
    pub are_mere_values: Vec<bool>,
    /// The symbols, by rule and index, that the actions of a nonterminal to their right take.
    pub lent: HashSet<(RuleId, usize)>,
}

impl MeaningReader<'_> {
    pub(super) fn facts(&mut self) -> Facts {
        self.check_spellings();
        let others = self.reaching(|role| !role.is_in_expressions());
        let literals = self.reaching(|role| role == Role::Literal);
        let are_mere_values =
            others.iter().zip(literals).map(|(other, literal)| !other && literal).collect();
        let lent = self.lent();
        Facts { values: self.values(&others), are_mere_values, lent }
    }

    /// A lexeme that is an operator or a type is one in all its texts.
    fn check_spellings(&mut self) {
        let readings = self.meaning.alternatives.iter().flat_map(|it| &it.readings);
        let asked: Vec<String> =
            readings.flat_map(|it| &it.spellings).map(|it| it.1.clone()).collect();
        for (code, texts) in (0..).zip(self.spellings.clone()) {
            let (defined, fault): (_, fn(String) -> MeaningFault) = match self.role_of(code) {
                Role::Operator => {
                    (self.operators.clone(), |text| MeaningFault::OperatorWithoutMeaning { text })
                }
                Role::Type => (self.types.clone(), |text| MeaningFault::TypeWithoutKind { text }),
                _ => continue,
            };
            let last = defined.iter().rfind(|word| self.scanner.code_of(word.text) == Some(code));
            for text in texts.into_iter().flatten() {
                if !defined.iter().any(|word| word.text == text) && !asked.contains(&text) {
                    self.report(Err(last.unwrap_or(&self.end).error(fault(text))));
                }
            }
        }
    }

    /// Follows each value down the grammar. All that it can hold must have a meaning there.
    fn values(&mut self, holds_others: &[bool]) -> Vec<bool> {
        let grammar = self.grammar;
        let mut is_value = vec![false; self.grammar.nonterminals().len()];
        for (mut pending, word) in self.values.clone() {
            let mut errors = Vec::new();
            while let Some(symbol) = pending.pop() {
                if let Some(left) = symbol.nonterminal().filter(|it| !is_value[it.index()]) {
                    is_value[left.index()] = true;
                    if let Some(&line) = grammar
                        .alternatives(left)
                        .iter()
                        .find_map(|it| self.lines[it.index()].first())
                    {
                        if holds_others[left.index()] {
                            errors = vec![word.is_no(Expected::Value)];
                            break;
                        }
                        let nonterminal = grammar.name(left).into();
                        errors.push(line.error(MeaningFault::LineForValue { nonterminal }));
                        continue;
                    }
                    pending.extend(
                        grammar.alternatives(left).iter().flat_map(|&it| &grammar.rule(it).right),
                    );
                } else if let Some(code) =
                    self.code(symbol).filter(|&it| !self.role_of(it).is_in_expressions())
                {
                    let has_names =
                        self.meaning.conventions.lexemes.iter().any(|it| it.role == Role::Name);
                    let fault = match self.spellings[code as usize]
                        .as_ref()
                        .and_then(|texts| texts.first())
                    {
                        Some(text) => MeaningFault::OperatorWithoutMeaning { text: text.clone() },
                        None => MeaningFault::NeedsDirective(if has_names {
                            "%literal"
                        } else {
                            "%name"
                        }),
                    };
                    errors.push(word.error(fault));
                }
            }
            errors.into_iter().for_each(|error| self.report(Err(error)));
        }
        is_value
    }

    /// A symbol that is not in an alternative must stand to its left wherever it is used.
    fn lent(&mut self) -> HashSet<(RuleId, usize)> {
        let grammar = self.grammar;
        let mut lent = HashSet::default();
        for (left, first, last, word) in self.outer.clone() {
            let mut lacking = HashSet::from_iter([left]);
            for _ in 0..MAX_OUTER_LEVELS {
                let uses = grammar
                    .rules()
                    .flat_map(|(id, rule)| (0..rule.right.len()).map(move |at| (id, rule, at)));
                let mut above = HashSet::from_iter(lacking.get(&grammar.start()).copied());
                for (id, rule, at) in uses.filter(|(_, rule, at)| {
                    rule.right[*at].nonterminal().is_some_and(|it| lacking.contains(&it))
                }) {
                    let find = |symbol, end| rule.right[..end].iter().rposition(|&it| it == symbol);
                    let Some(end) = find(last, at) else {
                        above.insert(rule.left);
                        continue;
                    };
                    match first.map_or(Some(end), |first| find(first, end)) {
                        Some(start) => {
                            lent.extend((start..=end).map(|index| (id, index)));
                            self.values
                                .extend(first.map(|_| (rule.right[start..=end].to_vec(), word)));
                        }
                        None => self.report(Err(word.is_no(Expected::Symbol))),
                    }
                }
                lacking = above;
            }
            if !lacking.is_empty() {
                self.report(Err(word.is_no(Expected::Symbol)));
            }
        }
        lent
    }

    /// For each nonterminal, whether a lexeme of such a role can stand in it.
    fn reaching(&self, is_wanted: impl Fn(Role) -> bool) -> Vec<bool> {
        let count = self.grammar.nonterminals().len();
        let mut users = vec![Vec::new(); count];
        let mut pending = Vec::new();
        let mut reaches = vec![false; count];
        for (_, rule) in self.grammar.rules() {
            for &symbol in &rule.right {
                pending.extend(self.role(symbol).is_some_and(&is_wanted).then_some(rule.left));
                symbol.nonterminal().into_iter().for_each(|it| users[it.index()].push(rule.left));
            }
        }
        while let Some(left) = pending.pop() {
            reaches[left.index()] = true;
            pending.append(&mut users[left.index()]);
        }
        reaches
    }
}
