//! Where instructions are written, and how they are gathered into statements.
//!
//! Statements are kept in linked lists, so that joining two runs of them costs nothing.

use std::collections::LinkedList;

use foldhash::HashSet;
use langc_lexer::Position;

use super::{Instruction, Label, Statement};
use crate::expression::{Conversion, Item, Waiting};
use crate::fault::SemanticFault;
use crate::meaning::{Action, Operand, Verb};
use crate::program::{Program, Stretch};
use crate::statements::Node;

/// Statements, and what among them still waits for a loop or a `switch` round it.
#[derive(Default)]
pub(super) struct Code {
    pub statements: LinkedList<Statement>,
    pub breaks: LinkedList<Jump>,
    pub continues: LinkedList<Jump>,
    pub cases: LinkedList<Case>,
}

/// A jump that does not know its label yet.
pub(super) struct Jump {
    pub keyword: Position,
    pub instruction: usize,
}

pub(super) struct Case {
    pub keyword: Position,
    /// If the next case starts here, this one has no statements.
    pub head_end: Option<Position>,
    /// A `default` has none.
    pub values: Option<Vec<Stretch>>,
    pub label: Label,
    /// The jump before its label, by which the case above it leaves the `switch`.
    pub exit: usize,
}

/// The value of a `switch`, and the values of its cases.
pub(crate) type Switch = (Stretch, Vec<Stretch>);

/// An action, at one node of the tree.
#[derive(Clone, Copy)]
pub(super) struct Here<'a> {
    pub node: &'a Node<'a>,
    pub action: &'a Action,
}

pub(super) struct Writer<'a> {
    pub program: Program<'a>,
    pub instructions: Vec<Instruction>,
    /// The indexes of the jumps that have turned out not to be needed.
    pub dropped: HashSet<usize>,
    pub labels: usize,
    pub faults: Vec<SemanticFault>,
    pub switches: Vec<Switch>,
    waiting: Vec<Waiting>,
    /// The operators whose second operand may be skipped, and has not ended yet.
    skipping: Vec<(Position, Label)>,
}

impl Code {
    pub fn append(&mut self, mut other: Code) {
        self.statements.append(&mut other.statements);
        self.breaks.append(&mut other.breaks);
        self.continues.append(&mut other.continues);
        self.cases.append(&mut other.cases);
    }
}

impl Here<'_> {
    pub fn keyword(self) -> Position {
        self.node.main_lexeme(self.action)
    }
}

impl<'a> Writer<'a> {
    pub fn new(program: Program<'a>) -> Self {
        Writer {
            program,
            instructions: Vec::new(),
            dropped: HashSet::default(),
            labels: 0,
            faults: Vec::new(),
            switches: Vec::new(),
            waiting: Vec::new(),
            skipping: Vec::new(),
        }
    }

    pub fn label(&mut self) -> Label {
        self.labels += 1;
        Label(self.labels - 1)
    }

    pub fn expression(&mut self, lexemes: Stretch) {
        let mut waiting = std::mem::take(&mut self.waiting);
        // What is no expression is reported by the check of types.
        _ = self.program.convert(lexemes, &mut waiting, self);
        self.waiting = waiting;
    }

    /// Writes an operand's value. Returns its lexemes, unless it is a number of the semantics file.
    pub fn value(&mut self, here: Here, value: &Operand) -> Option<Stretch> {
        if let Operand::Constant(number) = *value {
            self.instructions.push(Instruction::Constant(number));
        }
        here.node.stretch(value).inspect(|lexemes| self.expression(lexemes.clone()))
    }

    /// A statement that computes a value between other instructions.
    pub fn compute(
        &mut self,
        code: &mut Code,
        here: Here,
        before: &[Instruction],
        value: &Operand,
        after: &[Instruction],
    ) {
        let start = self.instructions.len();
        self.instructions.extend(before);
        let expression = self.value(here, value);
        self.instructions.extend(after);
        code.statements.push_back(self.statement(here, start, expression));
    }

    /// Makes a statement of the instructions from `start` on, and finds the lexemes to show for it.
    pub fn statement(&self, here: Here, start: usize, expression: Option<Stretch>) -> Statement {
        let Here { node, action } = here;
        let mut named = action.operands.iter().filter_map(|operand| match *operand {
            Operand::Symbols { first, last } => Some((first, last)),
            _ => None,
        });
        let holds = |&(first, last): &(usize, usize)| {
            expression.as_ref().is_some_and(|it| {
                node.symbols(first, last).end <= it.end && it.start <= node.edge(first)
            })
        };
        let (first, last) = named.rfind(holds).unwrap_or((action.at, action.at));
        let round = node.terminals_round(first, last);
        let expression = expression.unwrap_or(node.edge(last + 1)..node.edge(last + 1));
        let is_test = matches!(action.verb, Verb::If { .. } | Verb::While { .. });
        // An operand may stand to the left of the alternative.
        let lexemes = match action.operands.first().and_then(|first| node.stretch(first)) {
            Some(outer) if outer.start < node.start && is_test => outer,
            Some(outer) if outer.start < node.start => outer.start..round.end.max(expression.end),
            _ => round.start..round.end.max(expression.end),
        };
        Statement::new(here.keyword(), lexemes, expression, start..self.instructions.len())
    }

    /// A statement with no lexemes of its own, such as a jump or a label.
    pub fn line(&mut self, code: &mut Code, position: Position, instructions: &[Instruction]) {
        let start = self.instructions.len();
        self.instructions.extend(instructions);
        let written = start..self.instructions.len();
        code.statements.push_back(Statement::new(
            position,
            position..position,
            position..position,
            written,
        ));
    }

    /// Tells waiting jumps where they go.
    pub fn aim(&mut self, jumps: &mut LinkedList<Jump>, label: Label) {
        for jump in std::mem::take(jumps) {
            self.instructions[jump.instruction] = Instruction::Jump(label);
        }
    }
}

/// `a and-then b` becomes `a`, a jump for a false `a`, `b`, the operator, and the jump's label.
impl Conversion for Writer<'_> {
    fn between(&mut self, position: Position) {
        let operator = self.program.operator(position);
        if let Some(when) = operator.and_then(|it| it.stops_at(self.program.meaning.truth())) {
            let label = self.label();
            self.instructions.push(Instruction::Skip(when, label));
            self.skipping.push((position, label));
        }
    }

    fn output(&mut self, item: Item, _: Position) {
        self.instructions.push(Instruction::Item(item));
        if let Some((_, label)) = self.skipping.pop_if(|(at, _)| item == Item::Operator(*at)) {
            self.instructions.push(Instruction::Landing(label));
        }
    }
}
