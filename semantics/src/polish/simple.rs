//! The statements that govern no others: assignments, input and output, calls and jumps.

use langc_lexer::Position;

use super::writer::{Code, Here, Jump, Writer};
use super::{Instruction, Label, Variable};
use crate::expression::Item;
use crate::meaning::{Operand, Verb};
use crate::operation::Operation;
use crate::program::{Program, Stretch};

impl Writer<'_> {
    pub(super) fn simple(&mut self, code: &mut Code, here: Here) -> Option<()> {
        let Here { node, action } = here;
        let program = self.program;
        let start = self.instructions.len();
        match (action.verb, &action.operands[..]) {
            (Verb::Declare { .. }, _) => self.declare(code, here.keyword()),
            (Verb::Assign, [name, value]) => {
                self.assign(code, here, node.name(name)?, None, Some(value))
            }
            (Verb::Update, [name, Operand::Operation(operation), value @ ..]) => {
                self.assign(code, here, node.name(name)?, Some(*operation), value.first())
            }
            (Verb::Resize, [name, length]) => {
                self.compute(code, here, &[], length, &[Instruction::Resize(node.name(name)?)])
            }
            (Verb::Fill, [name, list]) => {
                self.declare(code, node.name(name)?);
                let start = self.instructions.len();
                let list = node.stretch(list)?;
                let count = self.each_value(list.clone(), &[]);
                self.instructions.push(Instruction::Fill(node.name(name)?, count));
                code.statements.push_back(self.statement(here, start, Some(list)));
            }
            (Verb::Print { ends_line }, operands) => {
                let list = operands.first().and_then(|list| node.stretch(list));
                self.each_value(list.clone().unwrap_or_default(), &[Instruction::Print]);
                match self.instructions[start..].last_mut() {
                    Some(last) if ends_line => *last = Instruction::PrintLine,
                    None if ends_line => self.instructions.push(Instruction::EndLine),
                    _ => {}
                }
                code.statements.push_back(self.statement(here, start, list));
            }
            (Verb::Read, [names]) => self.read(code, here, node.stretch(names)?),
            (Verb::Call, [name, list @ ..]) => {
                let name = node.name(name)?;
                let list = list.first().and_then(|list| node.stretch(list));
                let list = list.unwrap_or(name + 1..name + 1);
                let arguments = self.each_value(list.clone(), &[]);
                self.instructions.extend([
                    Instruction::Item(Item::Call { name, arguments }),
                    Instruction::Discard,
                ]);
                let call = program.with_closing(name..list.end.max(name + 1));
                code.statements.push_back(self.statement(here, start, Some(call)));
            }
            (Verb::Compute, [value]) => {
                self.compute(code, here, &[], value, &[Instruction::Discard])
            }
            (Verb::Return, [value]) if node.stretch(value).is_none_or(|it| !it.is_empty()) => {
                self.compute(code, here, &[], value, &[Instruction::Return { has_value: true }])
            }
            (Verb::Return, _) => {
                self.instructions.push(Instruction::Return { has_value: false });
                code.statements.push_back(self.statement(here, start, None));
            }
            (Verb::Break | Verb::Continue, _) => {
                let jumps =
                    if action.verb == Verb::Break { &mut code.breaks } else { &mut code.continues };
                jumps.push_back(Jump { keyword: here.keyword(), instruction: start });
                self.instructions.push(Instruction::Jump(Label(0)));
                code.statements.push_back(self.statement(here, start, None));
            }
            _ => {}
        }
        Some(())
    }

    /// A variable has its initial value from the start, so its declaration matters only in a loop.
    /// An array is made where it is declared.
    fn declare(&mut self, code: &mut Code, name: Position) {
        let Program { identifiers, meaning, .. } = self.program;
        let has_length = identifiers.entry_at(name).is_some_and(|it| it.length_at.is_some());
        if has_length || meaning.verbs.iter().any(|verb| verb.is_loop()) {
            self.line(code, name, &[Instruction::Reset(name)]);
        }
    }

    /// Writes each value of a list with these instructions after it, and counts the values.
    fn each_value(&mut self, list: Stretch, after: &[Instruction]) -> usize {
        let values = self.program.list(list);
        for value in &values {
            self.expression(value.clone());
            self.instructions.extend(after);
        }
        values.len()
    }

    /// `a = 1`, `a[k] = 1`, or with an operation `a += 1` and `a++`.
    fn assign(
        &mut self,
        code: &mut Code,
        here: Here,
        name: Position,
        operation: Option<Operation>,
        value: Option<&Operand>,
    ) {
        let start = self.instructions.len();
        let target = self.program.target(name);
        let is_element = target.end > name + 1;
        let (load, store) = if is_element {
            self.expression(target.clone());
            self.instructions.push(Instruction::Element);
            (Instruction::LoadElement, Instruction::StoreElement(name))
        } else {
            (Instruction::Load(Variable::Named(name)), Instruction::Store(Variable::Named(name)))
        };
        if operation.is_some() {
            self.instructions.push(load);
        }
        let expression = value.and_then(|value| self.value(here, value));
        self.instructions.extend(operation.map(Instruction::Apply));
        self.instructions.push(store);

        let mut statement = self.statement(here, start, expression);
        if is_element {
            statement.lexemes =
                statement.lexemes.start.min(name)..statement.lexemes.end.max(target.end);
            if statement.expression.is_empty() {
                statement.expression = target.end..target.end;
            }
            statement.target = target;
        }
        code.statements.push_back(statement);
    }

    fn read(&mut self, code: &mut Code, here: Here, list: Stretch) {
        let start = self.instructions.len();
        let targets = self.program.targets(list.clone());
        for target in &targets {
            if target.end == target.start + 1 {
                self.instructions.push(Instruction::Read(target.start));
            } else {
                self.expression(target.clone());
                self.instructions.push(Instruction::ReadElement(target.start));
            }
        }
        let end = targets.last().map_or(list.end, |last| last.end.max(list.end));
        code.statements.push_back(self.statement(here, start, Some(list.start..end)));
    }
}
