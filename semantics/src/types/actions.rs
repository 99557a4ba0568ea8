//! Checks the types in each statement.
//!
//! `semantics.txt` gives a rule of the grammar its *actions*: `O -> i=E; => assign i E`. So for
//! each node of the tree that has this rule, the action `assign` is checked. Its operands `i` and
//! `E` stand for the lexemes under those symbols: in `sum = 2 + 3 * 4;` they are `sum` and
//! `2 + 3 * 4`. The same actions are what `run` carries out, and what `polish` writes.
//!
//! Types are compared by their *kind*: integer, string, character or boolean. The course has one
//! type of each of the first two. A language with `short` and `long` has two of the kind integer.
//! An array, and a type that is called `distinct`, goes with itself alone.
//!
//! A [`Checker`] holds the program, the type of each name, and the faults so far. A value whose
//! type is not known comes from an error that is already reported. Each check gives up at such a
//! value, by the `?` on an `Option`, so that one mistake makes one message.

use langc_lexer::{Role, Type, TypeKind};

use super::Checker;
use crate::fault::{SemanticFault, Typed};
use crate::meaning::{Action, Operand, Verb};
use crate::operation::{Operation, Sort};
use crate::program::Stretch;
use crate::statements::Node;

impl Checker<'_> {
    pub fn check_program(mut self) -> Vec<SemanticFault> {
        let program = self.program;
        program.for_each_statement(program.whole(), |node| {
            for action in self.actions_of(node) {
                self.check_action(node, action);
            }
        });
        self.faults
    }

    /// A rule usually has one line in the file, its *reading*. It may have several: if `write` and
    /// `writeln` are both the lexeme `p`, each can have its own. Then the node's text chooses.
    #[inline]
    pub fn actions_of<'n>(&mut self, node: &Node<'n>) -> &'n [Action] {
        match node.reading() {
            Some(reading) => &reading.actions,
            None => {
                self.report(node.wrong_spelling());
                &[]
            }
        }
    }

    pub fn check_action(&mut self, node: &Node, action: &Action) -> Option<()> {
        // An action may have others inside it, as the branches of an `if`.
        for operand in &action.operands {
            if let Operand::Actions(inner_actions) = operand {
                for inner in inner_actions {
                    self.check_action(node, inner);
                }
            }
        }
        match (action.verb, &action.operands[..]) {
            // `sum = 2 + 3 * 4;`
            (Verb::Assign, [name, value]) => {
                let value = self.operand(node, action, value);
                let target = self.check_target(node.stretch(name)?);
                self.check_assignment(target?, value?);
            }
            // `print sum;` takes values of any type, but each must be right in itself.
            (Verb::Print { .. }, [list]) => {
                for value in self.program.list(node.stretch(list)?) {
                    self.check_value(value);
                }
            }
            // `return sum;`
            (Verb::Return, _) => self.check_return(node, action)?,
            // `declare integer sum;` has no line in the file. A name that no line accounts for gets
            // this action unasked, to make sure that the lexer took it for a declaration.
            (Verb::Declare { is_sure: true }, _) => {
                let name = node.main_lexeme(action);
                if !self.program.is_declaration(name) {
                    self.report(SemanticFault::IdleName { name });
                }
            }

            // The rest are not in the course's language, but a language of your own may have them.

            // `sum += 2;` or `sum++;`
            (Verb::Update, [name, Operand::Operation(operation), values @ ..]) => {
                self.check_update(node, action, node.stretch(name)?, *operation, values)?
            }
            // `read a, b[k];`
            (Verb::Read, [names]) => {
                for target in self.program.targets(node.stretch(names)?) {
                    if let Some(value) = self.check_target(target)
                        && self.kind(value.value_type) == TypeKind::Array
                    {
                        self.report(SemanticFault::WholeArray { value });
                    }
                }
            }
            // `int a[n];` or `int a[3] = {1, 2, 3};`
            (Verb::Resize | Verb::Fill, [name, values]) => {
                self.check_array(action.verb, node.name(name)?, node.stretch(values)?)?
            }
            // The cases are compared with the value once it is known whose they are.
            (Verb::Switch { .. } | Verb::Case, [values, ..]) => {
                for value in self.program.list(node.stretch(values)?) {
                    self.check_value(value);
                }
            }
            // `(int a, 4)`, where one nonterminal stands for parameters and for arguments.
            (Verb::DeclareAll, [symbols]) => self.check_declarations(node.stretch(symbols)?),
            (Verb::Unused, _) => self.report(SemanticFault::Unused { position: node.start }),
            // `greet(name, 2);`
            (Verb::Call, [name, lists @ ..]) => {
                let program = self.program;
                let lists = lists.iter().filter_map(|list| node.stretch(list));
                self.call_statement(node.name(name)?, lists.flat_map(|list| program.list(list)));
            }
            // An expression that stands as a statement need not have a value.
            (Verb::Compute, [value]) => {
                self.check_expression(node.stretch(value)?);
            }
            // `if (sum > 2) …`, `while (sum > 2) …` or `do … while (sum > 2);`
            (Verb::If { .. } | Verb::While { .. }, [condition, ..])
            | (Verb::DoWhile { .. }, [_, condition]) => {
                // `for (;;)` has no condition.
                let is_given = |lexemes: &Stretch| {
                    !lexemes.is_empty() || !matches!(action.verb, Verb::While { .. })
                };
                let value = self.check_value(node.stretch(condition).filter(is_given)?)?;
                let allowed = &self.program.meaning.conditions;
                if !allowed.iter().any(|&allowed| self.go_together(allowed, value.value_type)) {
                    self.report(SemanticFault::ConditionType { value });
                }
            }
            // `repeat 3 …` or `for i = 1 to 10 …`
            (Verb::Repeat | Verb::For { .. }, operands) => {
                // The loop assigns to its counter, so an index after that must not pass unseen.
                if let (Verb::For { .. }, [counter, ..]) = (action.verb, operands) {
                    self.check_target(node.stretch(counter)?);
                }
                for lexemes in operands.iter().filter_map(|operand| node.stretch(operand)) {
                    if let Some(value) = self.check_value(lexemes)
                        && self.kind(value.value_type) != TypeKind::Integer
                    {
                        self.report(SemanticFault::CounterType { value });
                    }
                }
            }
            _ => {}
        }
        Some(())
    }

    /// An operand that stands for a value: lexemes of the program, or a number that is written in
    /// `semantics.txt` itself, as in `assign i 0`.
    fn operand(&mut self, node: &Node, action: &Action, operand: &Operand) -> Option<Typed> {
        match node.stretch(operand) {
            Some(lexemes) => self.check_value(lexemes),
            None => {
                let value_type = self.program.meaning.type_of(Sort::Integer)?;
                Some(Typed { lexemes: node.symbols(action.at, action.at), value_type })
            }
        }
    }

    /// The variable that these lexemes name, or its element if an index follows.
    #[inline]
    fn check_target(&mut self, lexemes: Stretch) -> Option<Typed> {
        let program = self.program;
        let target = program.names_in(lexemes.clone()).next().map(|name| program.target(name));
        let is_alone = |target: &Stretch| {
            let mut others = lexemes.start.up_to(lexemes.end).filter(|at| !target.contains(at));
            !program.is_function(target.start)
                && others.all(|at| !matches!(program.role(at), Role::Name | Role::Literal))
        };
        match target.filter(is_alone) {
            Some(name) if name.end == name.start + 1 => self.typed_name(name.start),
            Some(element) => self.check_value(element),
            None if lexemes.is_empty() => None,
            None => {
                self.report(SemanticFault::NoTarget { lexemes });
                None
            }
        }
    }

    pub(super) fn check_assignment(&mut self, target: Typed, value: Typed) {
        if !self.go_together(target.value_type, value.value_type) {
            self.report(SemanticFault::AssignmentType { target, value });
        }
    }

    /// The value must be of the kind of the function's result. Only a procedure may give none.
    fn check_return(&mut self, node: &Node, action: &Action) -> Option<()> {
        let keyword = node.main_lexeme(action);
        let value = match action.operands.first() {
            None => None,
            Some(operand) if node.stretch(operand).is_some_and(|lexemes| lexemes.is_empty()) => {
                None
            }
            Some(operand) => Some(self.operand(node, action, operand)?),
        };
        let given = value.as_ref().map_or(Type::NOTHING, |value| value.value_type);
        let result = self.program.identifiers.body_at(keyword)?.result?;
        if !self.go_together(given, result) {
            self.report(SemanticFault::ReturnType { keyword, value });
        }
        Some(())
    }

    /// `sum += 2` is checked as `sum = sum + 2`.
    fn check_update(
        &mut self,
        node: &Node,
        action: &Action,
        name: Stretch,
        operation: Operation,
        values: &[Operand],
    ) -> Option<()> {
        let target = self.check_target(name);
        let mut operands = Vec::from_iter(target.clone());
        for value in values {
            operands.push(self.operand(node, action, value)?);
        }
        let target = target?;
        match self.result_of(&[operation], &operands) {
            Some(value_type) => {
                self.check_assignment(target.clone(), Typed { value_type, ..target })
            }
            None => {
                let is_prefix = node.start < target.lexemes.start && values.is_empty();
                let operator =
                    if is_prefix { target.lexemes.start - 1 } else { target.lexemes.end };
                let operation = Some(operation);
                self.report(SemanticFault::OperandType { operator, operation, operands });
            }
        }
        Some(())
    }
}
