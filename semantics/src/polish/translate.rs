//! A syntax-directed translation: each node of the tree makes its statements from those of its
//! children. They are linked lists, so that joining two costs nothing.

use std::collections::LinkedList;

use langc_lexer::Position;

use super::{Instruction, Label, Polish, Statement, Variable};
use crate::expression::{Conversion, Item, Waiting};
use crate::meaning::{Action, Operand, Verb};
use crate::operation::Operation;
use crate::program::{Program, Stretch};
use crate::statements::Node;

/// Statements, and the `break` and `continue` among them that no loop has claimed.
#[derive(Default)]
struct Code {
    statements: LinkedList<Statement>,
    /// The index of each one's instruction, and whether it is a `break`.
    jumps: LinkedList<(usize, bool)>,
}

struct Translator<'a> {
    program: Program<'a>,
    instructions: Vec<Instruction>,
    /// The code of the finished nodes whose parents are not finished.
    finished: Vec<Code>,
    labels: usize,
    waiting: Vec<Waiting>,
}

impl Polish {
    /// The program must have passed the checks.
    pub fn new(program: Program) -> Polish {
        let (instructions, finished, waiting) = Default::default();
        let mut translator = Translator { program, instructions, finished, labels: 0, waiting };
        program.for_each_node(|node| translator.node(node));
        let statements = translator.finished.into_iter().flat_map(|code| code.statements).collect();
        let mut polish = Polish { instructions: translator.instructions, statements };
        polish.renumber(translator.labels);
        polish
    }
}

impl Translator<'_> {
    fn node(&mut self, node: &Node) {
        let first = self.finished.len() - node.alternative.children;
        let mut code = Code::default();
        match node.reading() {
            Some(reading) => {
                reading.actions.iter().for_each(|it| _ = self.action(&mut code, node, it))
            }
            None => self.finished[first..].iter_mut().for_each(|child| code.append(child)),
        }
        self.finished.truncate(first);
        self.finished.push(code);
    }

    fn action(&mut self, code: &mut Code, node: &Node, action: &Action) -> Option<()> {
        use Instruction::*;
        let program = self.program;
        let here = (node, action);
        let variable = |name| node.name(name).map(Variable::Named);
        match (action.verb, &action.operands[..]) {
            (Verb::Do, [Operand::Symbols { first, .. }]) => {
                let later = node.alternative.children - node.alternative.edges[*first].0;
                let index = self.finished.len() - later;
                code.append(&mut self.finished[index]);
            }
            (Verb::Declare { .. }, _)
                if program.meaning.verbs.iter().any(|verb| verb.is_loop()) =>
            {
                self.plain(code, here, [Reset(node.edge(action.at))])
            }
            (Verb::Assign, [name, value]) => {
                self.compute(code, here, [], value, [Store(variable(name)?)])
            }
            (Verb::Update, [name, Operand::Operation(operation), value @ ..]) => {
                let before = [Load(variable(name)?)];
                let after = [Apply(*operation), Store(variable(name)?)];
                self.compute(
                    code,
                    here,
                    before,
                    value.first().unwrap_or(&action.operands[1]),
                    after,
                )
            }
            (Verb::Print { ends_line }, operands) => {
                let start = self.instructions.len();
                let list = operands.first().and_then(|it| node.stretch(it));
                for value in list.clone().into_iter().flat_map(|list| program.list(list)) {
                    self.expression(value);
                    self.instructions.push(Print);
                }
                match self.instructions[start..].last_mut() {
                    Some(last) if ends_line => *last = PrintLine,
                    None if ends_line => self.instructions.push(EndLine),
                    _ => {}
                }
                self.finish(code, here, start, list);
            }
            (Verb::Read, [names]) => {
                let start = self.instructions.len();
                let names = node.stretch(names)?;
                self.instructions.extend(program.names_in(names.clone()).map(Read));
                self.finish(code, here, start, Some(names));
            }
            (Verb::Call, [name, list @ ..]) => {
                let start = self.instructions.len();
                let name = node.name(name)?;
                let list =
                    list.first().and_then(|list| node.stretch(list)).unwrap_or(name + 1..name + 1);
                let arguments =
                    program.list(list.clone()).into_iter().map(|it| self.expression(it)).count();
                self.instructions.extend([Item(self::Item::Call { name, arguments }), Discard]);
                self.finish(
                    code,
                    here,
                    start,
                    Some(program.with_closing(name..list.end.max(name + 1))),
                );
            }
            (Verb::Compute, [value]) => self.compute(code, here, [], value, [Discard]),
            (Verb::Return, [value]) if node.stretch(value).is_none_or(|it| !it.is_empty()) => {
                self.compute(code, here, [], value, [Return { has_value: true }])
            }
            (Verb::Return, _) => {
                self.instructions.push(Return { has_value: false });
                self.finish(code, here, self.instructions.len() - 1, None);
            }
            (Verb::Break | Verb::Continue, _) => {
                let start = self.instructions.len();
                code.jumps.push_back((start, action.verb == Verb::Break));
                self.instructions.push(Jump(self::Label(0)));
                self.finish(code, here, start, None);
            }
            (Verb::If { when }, [condition, then, otherwise @ ..]) => {
                let [skip, end] = self.labels();
                self.compute(code, here, [], condition, [JumpIf(!when, skip)]);
                self.actions(code, node, then);
                if let [otherwise] = otherwise {
                    self.plain(code, here, [Jump(end), Label(skip)]);
                    self.actions(code, node, otherwise);
                }
                self.plain(code, here, [Label(if otherwise.is_empty() { skip } else { end })]);
            }
            (verb, _) if verb.is_loop() => self.repetition(code, node, action)?,
            _ => {}
        }
        Some(())
    }

    fn repetition(&mut self, code: &mut Code, node: &Node, action: &Action) -> Option<()> {
        use Instruction::*;
        let [again, next, end] = self.labels();
        let here = (node, action);
        let bound = Variable::Hidden(again);
        let mut body = Code::default();
        match (action.verb, &action.operands[..]) {
            (Verb::While { when }, [condition, statements, step @ ..]) => {
                self.plain(code, here, [Label(again)]);
                self.compute(code, here, [], condition, [JumpIf(!when, end)]);
                self.body(&mut body, here, statements, [next, end]);
                step.iter().for_each(|step| self.actions(&mut body, node, step));
            }
            (Verb::DoWhile { when }, [statements, condition]) => {
                self.plain(code, here, [Label(again)]);
                self.body(&mut body, here, statements, [next, end]);
                self.compute(&mut body, here, [], condition, [JumpIf(!when, end)]);
            }
            (Verb::Repeat, [count, statements]) => {
                self.compute(code, here, [], count, [Store(bound)]);
                self.plain(code, here, [Label(again)]);
                self.line(
                    code,
                    here,
                    [Load(bound), Constant(0), Apply(Operation::Greater), JumpIf(false, end)],
                );
                self.body(&mut body, here, statements, [next, end]);
                self.line(
                    &mut body,
                    here,
                    [Load(bound), Apply(Operation::Decrement), Store(bound)],
                );
            }
            (Verb::For { down }, [name, from, to, statements, step @ ..]) => {
                let counter = Variable::Named(node.name(name)?);
                let (within, advance) = if down {
                    (Operation::AtLeast, Operation::Subtract)
                } else {
                    (Operation::AtMost, Operation::Add)
                };
                self.compute(code, here, [], from, [Store(counter)]);
                self.compute(code, here, [], to, [Store(bound)]);
                self.plain(code, here, [Label(again)]);
                self.line(
                    code,
                    here,
                    [Load(counter), Load(bound), Apply(within), JumpIf(false, end)],
                );
                self.body(&mut body, here, statements, [next, end]);
                let brake = Brake { counter: node.name(name)?, bound: again, down };
                let after = [brake, Apply(advance), Store(counter)];
                match step {
                    [step] => self.compute(&mut body, here, [Load(counter)], step, after),
                    _ => self.line(
                        &mut body,
                        here,
                        [Load(counter), Constant(1)].into_iter().chain(after),
                    ),
                }
            }
            _ => return None,
        }
        self.claim_jumps(&mut body, [again, end]);
        code.append(&mut body);
        self.plain(code, here, [Jump(again), Label(end)]);
        Some(())
    }

    /// A loop's statements, and the place that `continue` goes to if there is one.
    fn body(
        &mut self,
        code: &mut Code,
        here: (&Node, &Action),
        statements: &Operand,
        targets: [Label; 2],
    ) {
        self.actions(code, here.0, statements);
        if code.jumps.iter().any(|&(_, is_break)| !is_break) {
            self.plain(code, here, [Instruction::Label(targets[0])]);
        }
        self.claim_jumps(code, targets);
    }

    fn claim_jumps(&mut self, code: &mut Code, [next, end]: [Label; 2]) {
        for (index, is_break) in std::mem::take(&mut code.jumps) {
            self.instructions[index] = Instruction::Jump(if is_break { end } else { next });
        }
    }

    fn actions(&mut self, code: &mut Code, node: &Node, operand: &Operand) {
        if let Operand::Actions(actions) = operand {
            actions.iter().for_each(|action| _ = self.action(code, node, action));
        }
    }

    /// A statement that computes a value between other instructions.
    fn compute(
        &mut self,
        code: &mut Code,
        here: (&Node, &Action),
        before: impl IntoIterator<Item = Instruction>,
        value: &Operand,
        after: impl IntoIterator<Item = Instruction>,
    ) {
        let start = self.instructions.len();
        let expression = here.0.stretch(value);
        self.instructions.extend(before);
        match (value, expression.clone()) {
            (Operand::Constant(number), _) => {
                self.instructions.push(Instruction::Constant(*number))
            }
            (_, Some(expression)) => self.expression(expression),
            _ => {}
        }
        self.instructions.extend(after);
        self.finish(code, here, start, expression);
    }

    fn expression(&mut self, lexemes: Stretch) {
        // The checks have seen to it that this is an expression.
        _ = self.program.convert(lexemes, &mut self.waiting, &mut self.instructions);
    }

    /// Makes a statement of the instructions from `start` on.
    fn finish(
        &mut self,
        code: &mut Code,
        (node, action): (&Node, &Action),
        start: usize,
        expression: Option<Stretch>,
    ) {
        let position = node.edge(action.at);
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
        // An operand may stand to the left of the alternative.
        let lexemes = match action.operands.first().and_then(|first| node.stretch(first)) {
            Some(outer)
                if outer.start < node.start
                    && matches!(action.verb, Verb::If { .. } | Verb::While { .. }) =>
            {
                outer
            }
            Some(outer) if outer.start < node.start => outer.start..round.end.max(expression.end),
            _ => round.start..round.end.max(expression.end),
        };
        let instructions = start..self.instructions.len();
        code.statements.push_back(Statement { position, lexemes, expression, instructions });
    }

    /// A statement for each instruction, with no lexemes of its own.
    fn plain(
        &mut self,
        code: &mut Code,
        here: (&Node, &Action),
        each: impl IntoIterator<Item = Instruction>,
    ) {
        each.into_iter().for_each(|instruction| self.line(code, here, [instruction]));
    }

    fn line(
        &mut self,
        code: &mut Code,
        (node, action): (&Node, &Action),
        all: impl IntoIterator<Item = Instruction>,
    ) {
        let position = node.edge(action.at);
        let start = self.instructions.len();
        self.instructions.extend(all);
        let lexemes = position..position;
        let instructions = start..self.instructions.len();
        code.statements.push_back(Statement {
            position,
            expression: lexemes.clone(),
            lexemes,
            instructions,
        });
    }

    fn labels<const N: usize>(&mut self) -> [Label; N] {
        self.labels += N;
        std::array::from_fn(|index| Label(self.labels - N + index))
    }
}

impl Code {
    fn append(&mut self, other: &mut Code) {
        self.statements.append(&mut other.statements);
        self.jumps.append(&mut other.jumps);
    }
}

impl Conversion for Vec<Instruction> {
    fn output(&mut self, item: Item, _: Position) {
        self.push(Instruction::Item(item));
    }
}
