//! Follows the symbols that actions take through the grammar: which nonterminals are values, and
//! whether every operator and type that they can hold is defined.

use std::collections::BTreeMap;

use foldhash::HashSet;
use langc_lexer::{Declares, Piece, Role};
use langc_parser::grammar::{Nonterminal, Rule, RuleId, Symbol};

use super::error::{Expected, MeaningFault};
use super::reader::{Borrowing, MeaningReader};

/// How many alternatives up a symbol may be looked for.
const MAX_OUTER_LEVELS: usize = 4;

pub(super) struct Facts {
    /// The nonterminals that actions take as values, and their parts.
    pub values: Vec<bool>,
    /// Those that can be nothing but a value, and so are lost if no action takes them.
    pub are_mere_values: Vec<bool>,
    /// Those that only a program can show to hold declarations or values, as `F -> ti | i | l`.
    pub may_declare: Vec<bool>,
    /// The symbols, by rule and index, that the actions of a nonterminal to their right take, or
    /// that a name takes as its index.
    pub lent: HashSet<(RuleId, usize)>,
}

impl<'a> MeaningReader<'a> {
    pub(super) fn facts(&mut self) -> Facts {
        self.check_spellings();
        let others = self.reaching(|_, rule| self.has_role(rule, |role| !role.is_in_expressions()));
        let literals = self.reaching(|_, rule| self.has_role(rule, |role| role == Role::Literal));
        let are_mere_values =
            others.iter().zip(&literals).map(|(&other, &literal)| !other && literal).collect();
        let mut lent = self.lent();
        lent.extend(&self.indexes);
        let values = self.values(&others);
        let does_more =
            self.reaching(|_, rule| rule.right.iter().any(|&it| !self.fits_parameters(it)));
        let is_doubtful = |index: usize| {
            (values[index] || literals[index]) && !does_more[index] && !self.reaches_line[index]
        };
        let may_declare = (0..values.len()).map(is_doubtful).collect();
        Facts { values, are_mere_values, may_declare, lent }
    }

    /// Whether a symbol can stand in a list of parameters or of arguments.
    fn fits_parameters(&self, symbol: Symbol) -> bool {
        let info = self.lexeme_info(symbol);
        symbol.nonterminal().is_some()
            || info.role.is_in_expressions()
            || info.parts_parameters
            || self.marks_parameter(symbol)
    }

    /// Whether a symbol shows that its alternative declares, as the `t` of `F -> ti` does.
    fn marks_parameter(&self, symbol: Symbol) -> bool {
        let Some(code) = self.code(symbol) else {
            return symbol.nonterminal().is_some_and(|left| self.stands_for_types(left));
        };
        let forms = self.meaning.conventions.declarations.iter();
        let mut pieces =
            forms.filter(|it| it.declares == Declares::Parameter).flat_map(|it| it.pieces());
        let role = self.role_of(code);
        role == Role::Type
            || !role.is_in_expressions() && pieces.any(|it| it == Piece::Lexeme(code))
    }

    /// As `T` does in `T -> t | ut | t[]`.
    pub(super) fn stands_for_types(&self, left: Nonterminal) -> bool {
        self.rules_of(left).all(|(_, rule)| {
            self.has_role(rule, |role| role == Role::Type)
                && !self.has_role(rule, |role| matches!(role, Role::Name | Role::Literal))
                && rule.nonterminals().next().is_none()
        })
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
            // The name of a type may be two words.
            let whole = defined.iter().map(|word| word.text);
            let known = Vec::from_iter(whole.clone().chain(whole.flat_map(|text| text.split(' '))));
            for text in texts.into_iter().flatten() {
                if !known.contains(&text.as_str()) && !asked.contains(&text) {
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
                    if let Some(&line) =
                        self.rules_of(left).find_map(|(id, _)| self.lines[id.index()].first())
                    {
                        if holds_others[left.index()] {
                            errors = vec![word.is_no(Expected::Value)];
                            break;
                        }
                        let nonterminal = grammar.name(left).into();
                        errors.push(line.error(MeaningFault::LineForValue { nonterminal }));
                        continue;
                    }
                    // In `F -> ti | i | l` the first is for parameters. A call that has it is an
                    // error in that program.
                    let declares =
                        |rule: &Rule| rule.right.iter().any(|&it| self.marks_parameter(it));
                    let is_shared = !self.rules_of(left).all(|(_, rule)| declares(rule));
                    let rules =
                        self.rules_of(left).filter(|(_, rule)| !is_shared || !declares(rule));
                    pending.extend(rules.flat_map(|(_, rule)| &rule.right));
                } else if let Some(code) =
                    self.code(symbol).filter(|&it| !self.role_of(it).is_in_expressions())
                {
                    let has_names =
                        self.meaning.conventions.lexemes.iter().any(|it| it.role == Role::Name);
                    let fault = match self.spellings[code as usize]
                        .as_ref()
                        .and_then(|texts| texts.first())
                    {
                        Some(text) if text == "[" || text == "]" => {
                            MeaningFault::NeedsDirective("%index")
                        }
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
        let mut lent = HashSet::default();
        for borrowing in self.outer.clone() {
            let Err(origin) = self.lend(borrowing, &mut lent) else { continue };
            let Borrowing { left, word, .. } = borrowing;
            self.report(Err(match origin {
                Some(rule) => word.error(MeaningFault::NotToTheLeft {
                    nonterminal: self.grammar.name(left).into(),
                    alternative: self.grammar.spell_rule(rule),
                }),
                None => word.is_no(Expected::Symbol),
            }));
        }
        lent
    }

    /// Goes up the grammar from each use of the borrower. The error is a use that finds nothing.
    fn lend(
        &mut self,
        borrowing: Borrowing<'a>,
        lent: &mut HashSet<(RuleId, usize)>,
    ) -> Result<(), Option<RuleId>> {
        let Borrowing { left, skip, first, last, word } = borrowing;
        // A nonterminal that has not found it yet and how many are still to pass, with the use that
        // has led there.
        let mut lacking = BTreeMap::from([((left, skip), None)]);
        for _ in 0..MAX_OUTER_LEVELS {
            let mut above = BTreeMap::new();
            for ((used, skip), origin) in lacking {
                if used == self.grammar.start() {
                    return Err(origin);
                }
                let places = self
                    .rules()
                    .flat_map(|(id, rule)| (0..rule.right.len()).map(move |at| (id, rule, at)));
                for (id, rule, at) in places.filter(|(_, rule, at)| rule.right[*at] == used.into())
                {
                    let origin = origin.or(Some(id));
                    let found =
                        Vec::from_iter((0..at).rev().filter(|&index| rule.right[index] == last));
                    let Some(&end) = found.get(skip) else {
                        above.entry((rule.left, skip - found.len())).or_insert(origin);
                        continue;
                    };
                    let find = |first| rule.right[..end].iter().rposition(|&it| it == first);
                    let start = first.map_or(Some(end), find).ok_or(origin)?;
                    // A name takes its index along.
                    let has_index = self.role(last) == Some(Role::Name)
                        && self.starts_index(rule.right[end + 1]);
                    let end =
                        if has_index { self.end_of_index(rule, end + 1).min(at - 1) } else { end };
                    lent.extend((start..=end).map(|index| (id, index)));
                    if start < end {
                        self.values.push((rule.right[start..=end].to_vec(), word));
                    }
                }
            }
            lacking = above;
        }
        lacking.into_values().next().map_or(Ok(()), Err)
    }
}
