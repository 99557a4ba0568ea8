//! Branches, loops and `switch`. Each is written in two goes: its head, when the action is met, and
//! the rest, when it is known which statements its body has.
//!
//! ```text
//! if (c) A                while (c) A           switch (v) case 1: A default: B
//!
//!     c m1 !F             m1:                       t1 v :=
//!     A                       c m2 !F               t1 1 == m2 !T
//! m1:                         A                     m3 !
//!                             m1 !              m2: A
//!                         m2:                       m4 !
//!                                               m3: B
//!                                               m4:
//! ```

use langc_lexer::Position;

use super::Instruction::{Apply, Brake, Constant, Jump, JumpIf, Load, Store};
use super::writer::{Case, Code, Here, Writer};
use super::{Instruction, Label, Statement, Variable};
use crate::fault::SemanticFault;
use crate::meaning::{Operand, Verb};
use crate::operation::Operation;
use crate::program::Stretch;

/// What is left to write of a statement that waits for its body.
pub(super) enum Head {
    If {
        /// Where it goes when the body is not to run.
        skip: Label,
    },
    Else,
    Loop(Box<Loop>),
    Switch(Choice),
}

pub(super) struct Choice {
    value: Stretch,
    kept_in: Variable,
    falls_through: bool,
}

pub(super) struct Loop {
    again: Label,
    end: Label,
    /// What comes after each pass.
    pub step: Code,
}

impl Writer<'_> {
    /// Writes what comes before an action's body.
    pub(super) fn head(&mut self, code: &mut Code, here: Here) -> Option<Head> {
        match (here.action.verb, &here.action.operands[..]) {
            (Verb::If { when }, [condition, ..]) => {
                let skip = self.label();
                self.compute(code, here, &[], condition, &[JumpIf(!when, skip)]);
                Some(Head::If { skip })
            }
            (Verb::Else, _) => Some(Head::Else),
            (Verb::Switch { falls_through }, [value, _]) => {
                let kept_in = Variable::Hidden(self.label());
                self.compute(code, here, &[], value, &[Store(kept_in)]);
                Some(Head::Switch(Choice {
                    value: here.node.stretch(value)?,
                    kept_in,
                    falls_through,
                }))
            }
            _ => Some(Head::Loop(Box::new(self.start_loop(code, here)?))),
        }
    }

    fn start_loop(&mut self, code: &mut Code, here: Here) -> Option<Loop> {
        let (again, end) = (self.label(), self.label());
        let at = here.keyword();
        let bound = Variable::Hidden(again);
        let mut step = Code::default();
        match (here.action.verb, &here.action.operands[..]) {
            (Verb::While { when }, [condition, ..]) => {
                self.line(code, at, &[Instruction::Label(again)]);
                if here.node.stretch(condition).is_some_and(|it| !it.is_empty()) {
                    self.compute(code, here, &[], condition, &[JumpIf(!when, end)]);
                }
            }
            (Verb::DoWhile { when }, [_, condition]) => {
                self.line(code, at, &[Instruction::Label(again)]);
                self.compute(&mut step, here, &[], condition, &[JumpIf(!when, end)]);
            }
            (Verb::Repeat, [count, _]) => {
                self.compute(code, here, &[], count, &[Store(bound)]);
                self.line(code, at, &[Instruction::Label(again)]);
                self.line(
                    code,
                    at,
                    &[Load(bound), Constant(0), Apply(Operation::Greater), JumpIf(false, end)],
                );
                self.line(&mut step, at, &[Load(bound), Apply(Operation::Decrement), Store(bound)]);
            }
            (Verb::For { down, includes_last }, [name, from, to, _, by @ ..]) => {
                let name = here.node.name(name)?;
                let counter = Variable::Named(name);
                let within = match (down, includes_last) {
                    (false, true) => Operation::AtMost,
                    (false, false) => Operation::Less,
                    (true, true) => Operation::AtLeast,
                    (true, false) => Operation::Greater,
                };
                self.compute(code, here, &[], from, &[Store(counter)]);
                self.compute(code, here, &[], to, &[Store(bound)]);
                self.line(code, at, &[Instruction::Label(again)]);
                self.line(
                    code,
                    at,
                    &[Load(counter), Load(bound), Apply(within), JumpIf(false, end)],
                );

                let advance = if down { Operation::Subtract } else { Operation::Add };
                let after =
                    [Brake { counter: name, bound: again, down }, Apply(advance), Store(counter)];
                match by {
                    // A step that is a statement is added by the caller.
                    [by] if by.is_body() => {}
                    [by] if here.node.stretch(by).is_none_or(|it| !it.is_empty()) => {
                        self.compute(&mut step, here, &[Load(counter)], by, &after)
                    }
                    _ => self.line(
                        &mut step,
                        at,
                        &[&[Load(counter), Constant(1)], &after[..]].concat(),
                    ),
                }
            }
            _ => return None,
        }
        Some(Loop { again, end, step })
    }

    pub(super) fn finish_loop(
        &mut self,
        code: &mut Code,
        at: Position,
        head: Loop,
        mut body: Code,
    ) {
        let Loop { again, end, mut step } = head;
        if !body.continues.is_empty() {
            let next = self.label();
            self.line(&mut body, at, &[Instruction::Label(next)]);
            self.aim(&mut body.continues, next);
        }
        self.aim(&mut step.continues, again);
        body.append(step);
        self.aim(&mut body.breaks, end);
        code.append(body);
        self.line(code, at, &[Jump(again)]);
        self.line(code, at, &[Instruction::Label(end)]);
    }

    /// A `case` or a `default` is a label. The `switch` round it will write the jump to it.
    pub(super) fn case(&mut self, code: &mut Code, here: Here) {
        let keyword = here.keyword();
        let values = here.action.operands.first().filter(|first| !Operand::is_body(first));
        let values =
            values.and_then(|list| here.node.stretch(list)).map(|it| self.program.list(it));
        let label = self.label();
        let head_end = self.end_of_head(here);
        code.cases.push_back(Case {
            keyword,
            head_end,
            values,
            label,
            exit: self.instructions.len(),
        });
        self.line(code, keyword, &[Jump(label)]);
        self.line(code, keyword, &[Instruction::Label(label)]);
    }

    /// Just past `case 1:`, unless its alternative has a block or another action besides.
    fn end_of_head(&self, Here { node, action }: Here) -> Option<Position> {
        let symbols = match action.operands.first() {
            Some(&Operand::Symbols { first, last }) => node.terminals_round(first, last),
            _ => node.terminals_round(action.at, action.at),
        };
        let own = node.reading()?.actions.iter().filter(|it| it.verb != Verb::Do).count();
        let last = self.program.conventions().lexeme(self.program.lexemes, symbols.end - 1);
        if own == 1 && !last.closes_block { Some(symbols.end) } else { None }
    }

    pub(super) fn finish_switch(
        &mut self,
        code: &mut Code,
        at: Position,
        choice: Choice,
        mut body: Code,
    ) {
        let Choice { value, kept_in, falls_through } = choice;
        let end = self.label();
        let mut default: Option<(Position, Label)> = None;
        let mut compared = Vec::new();
        let mut above = None;
        for case in std::mem::take(&mut body.cases) {
            self.instructions[case.exit] = Jump(end);
            // In `case 1: case 2: …` the first has nothing of its own, and shares the second's.
            if falls_through || above.is_none_or(|end| end == Some(case.keyword)) {
                self.dropped.insert(case.exit);
            }
            above = Some(case.head_end);
            match (case.values, default) {
                (None, None) => default = Some((case.keyword, case.label)),
                (None, Some((first, _))) => {
                    self.faults.push(SemanticFault::DuplicateCase { position: case.keyword, first })
                }
                (Some(values), _) => {
                    for lexemes in values {
                        let start = self.instructions.len();
                        self.instructions.push(Load(kept_in));
                        self.expression(lexemes.clone());
                        self.instructions
                            .extend([Apply(Operation::Equal), JumpIf(true, case.label)]);
                        let shown = case.keyword.min(lexemes.start)..lexemes.end;
                        let written = start..self.instructions.len();
                        code.statements.push_back(Statement::new(
                            case.keyword,
                            shown,
                            lexemes.clone(),
                            written,
                        ));
                        compared.push(lexemes);
                    }
                }
            }
        }
        self.switches.push((value, compared));
        self.line(code, at, &[Jump(default.map_or(end, |(_, label)| label))]);
        self.aim(&mut body.breaks, end);
        code.append(body);
        self.line(code, at, &[Instruction::Label(end)]);
    }
}
