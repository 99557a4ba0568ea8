//! Fills the identifier table in one pass over the tape.
//!
//! The parser has not run yet, so a name's role is told from its neighbours, as the course does
//! it: `t f i` declares a function, `t i` a parameter or a variable, and `i (` is a call.

use foldhash::{HashMap, HashSet};
use langc_automata::Position;

use super::literals::Literals;
use super::{Body, EntryId, IdentifierTable, Kind, MAX_NAMES, Scope, Signature};
use crate::fault::{Faults, Problem};
use crate::lexemes::LexemeTable;
use crate::scan::Scanner;
use crate::value::{MAX_NAME, Type, cut_name};

const CHUNK: usize = 512;

/// A name's letters, packed into one number.
type Name = u64;

#[inline(never)]
pub(super) fn resolve(
    lexemes: &LexemeTable,
    scanner: &Scanner,
    faults: &mut Faults,
) -> IdentifierTable {
    let mut resolver = Resolver {
        lexemes,
        scanner,
        faults,
        table: IdentifierTable { links: vec![0; lexemes.len()], ..IdentifierTable::default() },
        scope: Scope::Outside,
        variables: HashMap::default(),
        parameter_list: None,
        functions: HashMap::default(),
        undeclared: HashSet::default(),
        long_names: HashMap::default(),
        literals: Literals::default(),
    };
    if let Err(TooManyNames { position }) = resolver.visit_all() {
        resolver.faults.error(Problem::TooManyNames, lexemes.span(position));
    }
    resolver.table
}

struct TooManyNames {
    position: Position,
}

struct Resolver<'a> {
    lexemes: &'a LexemeTable<'a>,
    scanner: &'a Scanner,
    faults: &'a mut Faults,
    table: IdentifierTable,
    scope: Scope,
    /// The parameters and variables of the current body.
    variables: HashMap<Name, EntryId>,
    /// Inside the last signature's parentheses: the names declared there.
    parameter_list: Option<HashMap<Name, EntryId>>,
    functions: HashMap<Name, Function>,
    /// The names already listed as undeclared: in which body, and whether as a function.
    undeclared: HashSet<(usize, Name, bool)>,
    long_names: HashMap<&'a str, Name>,
    literals: Literals<'a>,
}

struct Function {
    entry: EntryId,
    /// How many bodies may have begun while it is still visible.
    visible_until: u32,
}

impl<'a> Resolver<'a> {
    /// Names and literals come in no predictable order, so each chunk's positions are sorted
    /// into two lists first. Only a declaration has to wait for the literals before it.
    fn visit_all(&mut self) -> Result<(), TooManyNames> {
        let lexemes = self.lexemes;
        let (mut names, mut literals) = ([Position::START; CHUNK], [Position::START; CHUNK]);
        for start in (0..lexemes.len()).step_by(CHUNK).map(Position::new) {
            let (mut name_count, mut literal_count) = (0, 0);
            for (index, letter) in (start.index()..).zip(lexemes.letters_from(start).take(CHUNK)) {
                let position = Position::new(index);
                (names[name_count % CHUNK], literals[literal_count % CHUNK]) = (position, position);
                name_count += usize::from((letter == b'i') | (letter == b'm'));
                literal_count += usize::from(letter == b'l');
            }
            let mut literals = &literals[..literal_count];
            for &position in &names[..name_count] {
                if lexemes.letter(position) == b'm' {
                    self.open_main(position);
                } else if matches!(lexemes.letter_before(position, 1), b't' | b'f') {
                    let earlier =
                        literals.iter().take_while(|&&literal| literal < position).count();
                    self.link_literals(literals.split_off(..earlier).unwrap_or_default());
                    let entry = self.declare(position)?;
                    self.table.set_link(position, entry);
                } else {
                    self.link_use(position);
                }
            }
            self.link_literals(literals);
        }
        Ok(())
    }

    fn link_literals(&mut self, positions: &[Position]) {
        for &position in positions {
            self.literals.link(position, self.lexemes, &mut self.table, self.faults);
        }
    }

    #[inline]
    fn link_use(&mut self, position: Position) {
        let (name, body) = (self.packed_name(position), self.table.bodies.len());
        let is_call = self.lexemes.letter(position + 1) == b'(';
        let found = if is_call {
            let function =
                self.functions.get(&name).filter(|found| body <= found.visible_until as usize);
            function.map(|function| function.entry)
        } else {
            self.variables.get(&name).copied()
        };
        match found {
            Some(entry) => self.table.set_link(position, entry),
            None if self.undeclared.insert((body, name, is_call)) => {
                self.table.undeclared.push(position)
            }
            None => {}
        }
    }

    fn open_main(&mut self, position: Position) {
        if self.lexemes.letter_before(position, 1) != b't' {
            self.open_body(Body { scope: Scope::Main, name: position, result: Type::Integer });
        }
    }

    fn declare(&mut self, position: Position) -> Result<EntryId, TooManyNames> {
        let name = self.packed_name(position);
        let has_keyword = self.lexemes.letter_before(position, 1) == b'f';
        let type_distance = 1 + usize::from(has_keyword);
        let value_type = match position.checked_sub(type_distance) {
            Some(keyword) => Type::named(self.lexemes.text(keyword)),
            None => Type::Integer,
        };
        let before_type = self.lexemes.letter_before(position, type_distance + 1);
        if has_keyword || self.lexemes.letter(position + 1) == b'(' {
            self.declare_function(name, position, value_type, before_type != b'd')
        } else {
            self.declare_variable(name, position, value_type, matches!(before_type, b'(' | b','))
        }
    }

    fn declare_function(
        &mut self,
        name: Name,
        position: Position,
        result: Type,
        is_definition: bool,
    ) -> Result<EntryId, TooManyNames> {
        let entry = match self.functions.get(&name) {
            Some(known) => known.entry,
            None => {
                let signature = self.table.signatures.len() as u32;
                self.add_name(Kind::Function { signature }, result, position)?
            }
        };
        if is_definition {
            self.open_body(Body { scope: Scope::Function(entry), name: position, result });
        }
        let bodies = self.table.bodies.len();
        let function = self.functions.entry(name).or_insert(Function { entry, visible_until: 0 });
        function.visible_until =
            function.visible_until.max(if is_definition { u32::MAX } else { bodies as u32 });
        self.parameter_list = (!is_definition).then(HashMap::default);
        let next_parameter = self.table.parameter_types.len() as u32;
        self.table.signatures.push(Signature {
            function: entry,
            name: position,
            result,
            parameters: next_parameter..next_parameter,
            is_definition,
            body: bodies.saturating_sub(1),
        });
        Ok(entry)
    }

    fn declare_variable(
        &mut self,
        name: Name,
        position: Position,
        value_type: Type,
        is_parameter: bool,
    ) -> Result<EntryId, TooManyNames> {
        let kind = match self.table.signatures.last_mut().filter(|_| is_parameter) {
            Some(signature) => {
                signature.parameters.end += 1;
                self.table.parameter_types.push(value_type);
                Kind::Parameter(Scope::Function(signature.function))
            }
            None => {
                self.parameter_list = None;
                Kind::Variable(self.scope)
            }
        };
        if let Some(&earlier) = self.names_in_scope().get(&name) {
            self.table.redeclared.push(position);
            return Ok(earlier);
        }
        let entry = self.add_name(kind, value_type, position)?;
        self.names_in_scope().insert(name, entry);
        Ok(entry)
    }

    /// A prototype's parameters are visible nowhere, so they have a scope to themselves.
    fn names_in_scope(&mut self) -> &mut HashMap<Name, EntryId> {
        self.parameter_list.as_mut().unwrap_or(&mut self.variables)
    }

    fn open_body(&mut self, body: Body) {
        self.scope = body.scope;
        self.variables.clear();
        // Clearing costs as much as the map has room, so one large body must not leave it large.
        self.variables.shrink_to(64);
        self.table.bodies.push(body);
    }

    fn add_name(
        &mut self,
        kind: Kind,
        value_type: Type,
        position: Position,
    ) -> Result<EntryId, TooManyNames> {
        if self.table.entries.len() - self.literals.count() == MAX_NAMES {
            return Err(TooManyNames { position });
        }
        Ok(self.table.add(kind, Some(value_type), position))
    }

    #[inline(always)]
    fn packed_name(&mut self, position: Position) -> Name {
        match self.lexemes.packed(position) {
            Some(name) if name >> (8 * MAX_NAME) == 0 => name,
            _ => self.cut_and_pack(position),
        }
    }

    /// Each spelling is reported once.
    #[inline(never)]
    fn cut_and_pack(&mut self, position: Position) -> Name {
        let spelling = self.lexemes.text(position);
        *self.long_names.entry(spelling).or_insert_with(|| {
            let name = cut_name(spelling);
            if self.scanner.lexeme(name) != Some("i") {
                self.faults.error(Problem::KeywordAsName, self.lexemes.span(position));
            } else if name != spelling {
                self.faults.warning(Problem::NameTruncated, self.lexemes.span(position));
            }
            name.bytes().rev().fold(0, |packed, letter| packed << 8 | Name::from(letter))
        })
    }
}
