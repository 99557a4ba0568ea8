//! A quick look that clears most statements before the full check.
//!
//! In most expressions every operand has one kind, and every operator keeps it. Priorities then
//! do not matter: each lexeme stands for a set of kinds, and the sets are intersected without a
//! branch. The screen only ever says "this is right", so every fault is still the full check's.

use langc_lexer::{Entry, Kind, LiteralForm, Position, Role, Type, TypeKind};

use crate::meaning::{Action, Operand, Operator, Verb};
use crate::operation::Operation;
use crate::program::{Program, Stretch};
use crate::statements::Node;

/// A bit for each kind of value.
type Kinds = u8;
const KINDS: u32 = 4;
const ANY: Kinds = (1 << KINDS) - 1;
/// Beside the kind of a function's result.
const FUNCTION: Kinds = 0x80;

pub(super) struct Screen<'a> {
    program: Program<'a>,
    links: &'a [u16],
    /// By a lexeme's link: 0 for none, and then the entries.
    by_link: Vec<Kinds>,
    /// By a function's link: the kinds of up to eight parameters, with the first lowest.
    parameters: Vec<Option<u32>>,
    by_code: Vec<Shape>,
    /// By a lexeme's row, whether it is longer than a byte, and its first byte.
    by_text: [[[Kinds; 256]; 2]; 4],
}

/// How a lexeme fits into an expression.
#[derive(Clone, Copy)]
struct Shape {
    row: Row,
    follows_operand: bool,
    ends_operand: bool,
    depth: i8,
}

#[derive(Clone, Copy)]
enum Row {
    Plain,
    Literal,
    Operator,
    Refused,
}

impl<'a> Screen<'a> {
    /// There is none for a program whose entries are too many for short links.
    pub fn new(program: Program<'a>, types: &[Option<Type>]) -> Option<Self> {
        let entries = program.identifiers.entries.iter().zip(types).map(|(entry, value_type)| {
            let is_function = matches!(entry.kind, Kind::Function { .. });
            value_type.map_or(0, |it| kinds_of(program, it))
                | if is_function { FUNCTION } else { 0 }
        });
        let parameters = program.identifiers.entries.iter().map(|it| parameter_kinds(program, it));
        let shapes = program.conventions().lexemes.iter().map(|lexeme| {
            let (row, follows_operand, depth) = match lexeme.role {
                Role::Name => (Row::Plain, false, 0),
                Role::Literal => (Row::Literal, false, 0),
                Role::Operator => (Row::Operator, true, 0),
                Role::Open => (Row::Plain, false, 1),
                Role::Close => (Row::Plain, true, -1),
                _ => (Row::Refused, false, 0),
            };
            Shape { row, follows_operand, ends_operand: lexeme.role.ends_operand(), depth }
        });
        let operators = std::array::from_fn(|byte| {
            program.meaning.operator(&[byte as u8]).map_or(0, |it| kept_by(program, it))
        });
        Some(Screen {
            program,
            links: program.identifiers.short_links()?,
            by_link: [ANY].into_iter().chain(entries).collect(),
            parameters: [None].into_iter().chain(parameters).collect(),
            by_code: shapes.collect(),
            by_text: [
                [[ANY | FUNCTION; 256]; 2],
                [literal_kinds(program); 2],
                [operators, [0; 256]],
                [[0; 256]; 2],
            ],
        })
    }

    #[inline]
    pub fn clears(&self, node: &Node, action: &Action) -> bool {
        let program = self.program;
        let value = |operand| node.stretch(operand).map_or(0, |it| self.expression(it));
        match (action.verb, &action.operands[..]) {
            (Verb::Assign, [Operand::Symbols { first, last }, given]) => {
                let name = node.symbols(*first, *last);
                name.end == name.start + 1
                    && program.role(name.start) == Role::Name
                    && program.role(name.end) != Role::OpenIndex
                    && self.by_link[self.links[name.start] as usize] < FUNCTION
                    && self.by_link[self.links[name.start] as usize] & value(given) != 0
            }
            (Verb::Print { .. }, [given]) => value(given) != 0,
            (Verb::Return, [given]) => {
                let body = program.identifiers.body_at(node.main_lexeme(action));
                body.and_then(|it| it.result)
                    .is_some_and(|it| kinds_of(program, it) & value(given) != 0)
            }
            (Verb::Declare { is_sure }, _) => {
                !is_sure || program.is_declaration(node.main_lexeme(action))
            }
            (verb, _) => verb == Verb::Do,
        }
    }

    /// The kind of an expression that is plainly right, or else none.
    #[inline(never)]
    fn expression(&self, mut rest: Stretch) -> Kinds {
        let mut kinds = ANY;
        let mut is_wrong = false;
        let mut follows_operand = false;
        // The sign of `lowest` tells whether a bracket was ever closed too early.
        let (mut depth, mut lowest) = (0, 0);
        while let Some(length) = self.lexemes(rest.clone()).position(|(shape, own)| {
            kinds &= own;
            depth += i32::from(shape.depth);
            lowest |= depth;
            is_wrong |= shape.follows_operand != follows_operand;
            follows_operand = shape.ends_operand;
            own & FUNCTION != 0
        }) {
            let Some(end) = self.call(rest.start + length, rest.end) else { return 0 };
            rest.start = end;
        }
        if is_wrong || !follows_operand || depth != 0 || lowest < 0 { 0 } else { kinds }
    }

    /// Just past a call whose arguments are single operands of the right kinds.
    #[inline]
    fn call(&self, name: Position, limit: Position) -> Option<Position> {
        let role = |at| self.program.role(at);
        let wanted = self.parameters[self.links[name] as usize]?;
        let count = (u32::BITS - wanted.leading_zeros()).div_ceil(KINDS) as usize;
        let closing = name + (2 * count + 1).max(2);
        if closing >= limit {
            return None;
        }
        let mut is_right = (role(name + 1) == Role::Open) & (role(closing) == Role::Close);
        for index in 0..count {
            let at = name + 2 * index + 2;
            let (shape, kinds) = self.lexemes(at..at + 1).next()?;
            is_right &= (shape.ends_operand & !shape.follows_operand & (kinds < FUNCTION))
                & (kinds & (wanted >> (KINDS * index as u32)) as Kinds & ANY != 0)
                & ((at + 1 == closing) | (role(at + 1) == Role::Comma));
        }
        is_right.then_some(closing + 1)
    }

    #[inline(always)]
    fn lexemes(&self, stretch: Stretch) -> impl Iterator<Item = (Shape, Kinds)> {
        let links = &self.links[stretch.start.index()..stretch.end.index()];
        let (by_code, by_link) = (&self.by_code[..], &self.by_link[..]);
        self.program.lexemes.glimpses(stretch).zip(links).map(
            move |((code, first, is_longer), &link)| {
                let shape = by_code[code as usize];
                let by_text =
                    self.by_text[shape.row as usize][usize::from(is_longer)][first as usize];
                (shape, by_text & by_link[link as usize])
            },
        )
    }
}

/// A distinct type has none, so its values are left to the full check.
fn kinds_of(program: Program, value_type: Type) -> Kinds {
    let info = &program.conventions()[value_type];
    if info.is_distinct { 0 } else { bit(info.kind) }
}

fn bit(kind: TypeKind) -> Kinds {
    1 << kind as u8 & ANY
}

fn parameter_kinds(program: Program, function: &Entry) -> Option<u32> {
    let (Kind::Function { signature }, identifiers) = (function.kind, program.identifiers) else {
        return None;
    };
    let signature = &identifiers.signatures[signature as usize];
    // These ask more of an argument than its kind.
    if let Some((function, recipe)) =
        program.meaning.library_function(program.lexemes.text(signature.name))
        && (function.changes.is_some() || recipe.is_some_and(|it| it.operation == Operation::Count))
    {
        return None;
    }
    identifiers.parameters(signature).iter().rev().try_fold(0, |later: u32, parameter| {
        let kinds = match parameter.value_type {
            _ if parameter.is_reference => return None,
            Some(value_type) => kinds_of(program, value_type),
            None => ANY,
        };
        Some(later.checked_mul(1 << KINDS).filter(|_| kinds != 0)? | u32::from(kinds))
    })
}

/// The kinds of which an operator takes two and gives a third.
fn kept_by(program: Program, operator: &Operator) -> Kinds {
    let truth = program.meaning.truth();
    let allowed = operator.types.iter().map(|&it| kinds_of(program, it)).reduce(|a, b| a | b);
    let is_kept = |&kind: &TypeKind| {
        let operation =
            operator.operations.iter().find(|it| it.takes([kind; 2].into_iter(), truth));
        operator.infix.is_some()
            && operation.is_some_and(|it| it.result().kind(truth) == Some(kind))
    };
    let kinds = program.conventions().types.iter().map(|info| info.kind).filter(is_kept);
    kinds.fold(0, |all, kind| all | bit(kind)) & allowed.unwrap_or(ANY)
}

/// A literal's kind, where its first byte tells.
fn literal_kinds(program: Program) -> [Kinds; 256] {
    let conventions = program.conventions();
    let may_start = |form: &LiteralForm, byte: u8| {
        let is_number = conventions[form.value_type].kind == TypeKind::Integer && !form.is_code;
        let is_digit = || !is_number || char::from(byte).is_digit(form.base);
        is_number && b"+-".contains(&byte)
            || form.prefix.bytes().next().map_or_else(is_digit, |first| first == byte)
    };
    let booleans = conventions.types.iter().filter(|info| info.kind == TypeKind::Boolean);
    let truth =
        if booleans.clone().any(|info| info.is_distinct) { 0 } else { bit(TypeKind::Boolean) };
    let words = Vec::from_iter(booleans.flat_map(|it| &it.words).flat_map(|it| it.bytes().next()));
    std::array::from_fn(|byte| {
        let forms = conventions.literals.iter().filter(|form| may_start(form, byte as u8));
        let boolean = words.contains(&(byte as u8)).then_some(truth);
        let constants =
            conventions.constants.iter().filter(|(word, ..)| word.as_bytes()[0] == byte as u8);
        let types = forms
            .map(|form| form.value_type)
            .chain(constants.map(|&(_, value_type, _)| value_type));
        let kinds = types.map(|it| kinds_of(program, it)).chain(boolean);
        kinds.reduce(|one, other| one & other).unwrap_or(0)
    })
}
