//! The type checks, made on each action of each statement.

mod screen;
mod values;

use langc_lexer::{EntryId, Kind, Position, Type, TypeKind};

use crate::fault::{SemanticFault, Typed};
use crate::meaning::{Action, Operand, Verb};
use crate::operation::Sort;
use crate::program::{Program, Stretch};
use crate::statements::Node;
use screen::Screen;
use values::Values;

pub(crate) struct Types<'a> {
    program: Program<'a>,
    /// Each entry's type.
    types: Vec<Option<Type>>,
}

impl<'a> Types<'a> {
    pub fn new(program: Program<'a>, doubted: &[EntryId]) -> Self {
        let entries = program.identifiers.entries.iter();
        let mut types: Vec<_> = entries.map(|entry| entry.value_type).collect();
        doubted.iter().for_each(|entry| types[entry.index()] = None);
        Types { program, types }
    }

    /// Checks the statements that end in a stretch. Also says how many the screen cleared.
    pub fn check(&self, stretch: Stretch, uses_screen: bool) -> (Vec<SemanticFault>, usize) {
        let mut values = Values::new(self.program, self.types.clone());
        let (screen, mut cleared) =
            (uses_screen.then(|| Screen::new(self.program, &self.types)).flatten(), 0);
        self.program.for_each_statement(stretch, |node| {
            let Some(reading) = node.reading() else {
                return values.report(wrong_spelling(self.program, node));
            };
            for action in &reading.actions {
                match screen.as_ref().is_some_and(|screen| screen.clears(node, action)) {
                    true => cleared += 1,
                    false => _ = check(&mut values, node, action),
                }
            }
        });
        (values.faults, cleared)
    }

    /// A derivation may list a statement after those that follow it, so they are sorted first.
    pub fn infer(self) -> Vec<Option<Type>> {
        let Types { program, types } = self;
        let mut firsts: Vec<(Position, Option<Stretch>)> = Vec::new();
        program.for_each_statement(program.whole(), |node| {
            for action in node.reading().iter().flat_map(|reading| &reading.actions) {
                action.visit(&mut |Action { verb, operands, .. }| match verb {
                    Verb::Assign | Verb::For { .. } => firsts
                        .extend(node.name(&operands[0]).map(|it| (it, node.stretch(&operands[1])))),
                    Verb::Read => {
                        let names = node
                            .stretch(&operands[0])
                            .into_iter()
                            .flat_map(|it| program.names_in(it));
                        firsts.extend(names.map(|name| (name, None)))
                    }
                    _ => {}
                });
            }
        });
        firsts.sort_by_key(|&(name, _)| name);
        let mut values = Values::new(program, types);
        let mut is_settled =
            Vec::from_iter(program.identifiers.entries.iter().map(|entry| {
                entry.value_type.is_some() || !matches!(entry.kind, Kind::Variable(_))
            }));
        for (name, value) in firsts {
            let Some(entry) = program.identifiers.link(name) else { continue };
            if !std::mem::replace(&mut is_settled[entry.index()], true) {
                values.types[entry.index()] = match value {
                    Some(value) => values.value(value).map(|found| found.value_type),
                    None => program.meaning.type_of(Sort::Integer),
                };
            }
        }
        values.types
    }
}

/// Gives up, with `None`, at a value whose type is not known: nothing follows from an earlier error.
#[inline(never)]
fn check(values: &mut Values, node: &Node, action: &Action) -> Option<()> {
    let program = values.program;
    let kind = |value: &Typed| program.conventions()[value.value_type].kind;
    for operand in &action.operands {
        if let Operand::Actions(inner) = operand {
            inner.iter().for_each(|action| _ = check(values, node, action));
        }
    }
    match (action.verb, &action.operands[..]) {
        (Verb::Assign, [name, value]) => {
            let value = values.operand(node, action, value)?;
            values.assign(node.name(name)?, value);
        }
        (Verb::Update, [name, Operand::Operation(operation), value @ ..]) => {
            let name = node.name(name)?;
            let given = value.iter().map(|value| values.operand(node, action, value));
            let given: Vec<_> = given.collect::<Option<_>>()?;
            let operands: Vec<Typed> = values.name(name).into_iter().chain(given).collect();
            let sign = if node.start < name && value.is_empty() { name - 1 } else { name + 1 };
            let value_type = values.update(sign, *operation, operands)?;
            values.assign(name, Typed { lexemes: name..name + 1, value_type });
        }
        (Verb::Print { .. }, [list]) => {
            program.list(node.stretch(list)?).into_iter().for_each(|value| _ = values.value(value))
        }
        (Verb::Call, [name, list @ ..]) => {
            let arguments =
                list.iter().flat_map(|list| node.stretch(list)).flat_map(|it| program.list(it));
            values.call_statement(node.name(name)?, arguments);
        }
        (Verb::Compute, [value]) => _ = values.expression(node.stretch(value)?),
        (Verb::Return, value) => {
            let keyword = node.edge(action.at);
            let value =
                match value.first().filter(|it| node.stretch(it).is_none_or(|it| !it.is_empty())) {
                    Some(value) => Some(values.operand(node, action, value)?),
                    None => None,
                };
            let wanted = program.conventions()[program.identifiers.body_at(keyword)?.result?].kind;
            if value.as_ref().map_or(TypeKind::Nothing, kind) != wanted {
                values.report(SemanticFault::ReturnType { keyword, value });
            }
        }
        (Verb::If { .. } | Verb::While { .. }, [condition, ..])
        | (Verb::DoWhile { .. }, [_, condition]) => {
            let value = values.value(node.stretch(condition)?)?;
            let allowed = |it: &Type| program.conventions()[*it].kind == kind(&value);
            if !program.meaning.conditions.iter().any(allowed) {
                values.report(SemanticFault::ConditionType { value });
            }
        }
        (Verb::Repeat | Verb::For { .. }, operands) => {
            for stretch in operands.iter().filter_map(|operand| node.stretch(operand)) {
                if let Some(value) =
                    values.value(stretch).filter(|it| kind(it) != TypeKind::Integer)
                {
                    values.report(SemanticFault::CounterType { value });
                }
            }
        }
        (Verb::Declare { is_sure: true }, _) => {
            let name = node.edge(action.at);
            if !is_declaration(program, name) {
                values.report(SemanticFault::IdleName { name });
            }
        }
        _ => {}
    }
    Some(())
}

#[inline]
fn is_declaration(program: Program, name: Position) -> bool {
    let identifiers = program.identifiers;
    identifiers.link(name).is_some_and(|entry| identifiers.entry(entry).first() == name)
        || identifiers.signature_at(name).is_some()
        || identifiers.redeclared.binary_search_by_key(&name, |&(again, _)| again).is_ok()
}

fn wrong_spelling(program: Program, node: &Node) -> SemanticFault {
    let wanted = node.alternative.readings.iter().flat_map(|reading| &reading.spellings);
    let is_unmet = |&index: &usize| {
        let text = program.lexemes.text(node.edge(index));
        !wanted.clone().any(|(at, spelling)| *at == index && spelling == text)
    };
    let mut indexes = wanted.clone().map(|&(index, _)| index);
    let index = indexes.clone().find(is_unmet).or(indexes.next_back()).unwrap_or(0);
    let mut expected =
        Vec::from_iter(wanted.filter(|(at, _)| *at == index).map(|(_, text)| text.clone()));
    expected.dedup();
    SemanticFault::WrongSpelling { position: node.edge(index), expected }
}
