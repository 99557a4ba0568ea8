//! Fills the identifier table in one pass over the tape.
//!
//! The parser has not run yet, so a name's role is told from its neighbours, as the course does
//! it: `t f i` declares a function, `t i` a parameter or a variable, and `i (` is a call.

use foldhash::{HashMap, HashSet};

use super::{Body, EntryId, IdentifierTable, Kind, MAX_NAMES, Scope, Signature};
use crate::fault::{Faults, Problem};
use crate::lexemes::LexemeTable;
use crate::scan::Scanner;
use crate::value::{MAX_NAME, Type, clamp, cut_name, cut_string, read_integer, unquote};

/// A name's letters, packed into one number.
type Name = u64;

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
        integers: HashMap::default(),
        strings: HashMap::default(),
    };
    for position in 0..lexemes.len() {
        if resolver.visit(position).is_err() {
            resolver.faults.error(Problem::TooManyNames, lexemes.span(position));
            break;
        }
    }
    resolver.table
}

struct TooManyNames;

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
    integers: HashMap<i32, EntryId>,
    strings: HashMap<&'a str, EntryId>,
}

struct Function {
    entry: EntryId,
    /// How many bodies may have begun while it is still visible.
    visible_until: usize,
}

impl<'a> Resolver<'a> {
    #[inline]
    fn visit(&mut self, position: usize) -> Result<(), TooManyNames> {
        let entry = match self.lexemes.letter(position) {
            b'i' => self.name(position)?,
            b'l' => Some(self.literal(position)),
            b'm' if self.lexemes.letter_before(position, 1) != b't' => {
                self.open_body(Body { scope: Scope::Main, name: position, result: Type::Integer });
                None
            }
            _ => None,
        };
        if let Some(EntryId(link)) = entry {
            self.table.links[position] = link.get();
        }
        Ok(())
    }

    #[inline]
    fn name(&mut self, position: usize) -> Result<Option<EntryId>, TooManyNames> {
        let name = self.packed_name(position);
        let is_function = self.lexemes.letter(position + 1) == b'(';
        let found = match self.lexemes.letter_before(position, 1) {
            b't' | b'f' => return self.declare(name, position, is_function).map(Some),
            _ if is_function => {
                let is_visible = |found: &&Function| self.table.bodies.len() <= found.visible_until;
                self.functions.get(&name).filter(is_visible).map(|function| function.entry)
            }
            _ => self.variables.get(&name).copied(),
        };
        if found.is_none() && self.undeclared.insert((self.table.bodies.len(), name, is_function)) {
            self.table.undeclared.push(position);
        }
        Ok(found)
    }

    fn declare(
        &mut self,
        name: Name,
        position: usize,
        is_function: bool,
    ) -> Result<EntryId, TooManyNames> {
        let has_keyword = self.lexemes.letter_before(position, 1) == b'f';
        let type_distance = 1 + usize::from(has_keyword);
        let value_type = match position.checked_sub(type_distance) {
            Some(keyword) => Type::named(self.lexemes.text(keyword)),
            None => Type::Integer,
        };
        let before_type = self.lexemes.letter_before(position, type_distance + 1);
        if is_function || has_keyword {
            self.declare_function(name, position, value_type, before_type != b'd')
        } else {
            self.declare_variable(name, position, value_type, matches!(before_type, b'(' | b','))
        }
    }

    fn declare_function(
        &mut self,
        name: Name,
        position: usize,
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
            function.visible_until.max(if is_definition { usize::MAX } else { bodies });
        self.parameter_list = (!is_definition).then(HashMap::default);
        self.table.signatures.push(Signature {
            function: entry,
            name: position,
            result,
            parameters: Vec::new(),
            is_definition,
            body: bodies.saturating_sub(1),
        });
        Ok(entry)
    }

    fn declare_variable(
        &mut self,
        name: Name,
        position: usize,
        value_type: Type,
        is_parameter: bool,
    ) -> Result<EntryId, TooManyNames> {
        let kind = match self.table.signatures.last_mut().filter(|_| is_parameter) {
            Some(signature) => {
                signature.parameters.push(value_type);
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
        position: usize,
    ) -> Result<EntryId, TooManyNames> {
        if self.table.entries.len() - self.literal_count() == MAX_NAMES {
            return Err(TooManyNames);
        }
        Ok(self.table.add(kind, Some(value_type), position))
    }

    #[inline]
    fn packed_name(&mut self, position: usize) -> Name {
        let span = self.lexemes.span(position);
        match self.lexemes.source.as_bytes()[span.start..].first_chunk() {
            Some(&eight) if span.len() <= MAX_NAME => {
                Name::from_le_bytes(eight) & !(Name::MAX << (8 * span.len()))
            }
            _ => self.cut_and_pack(position),
        }
    }

    /// Each spelling is reported once.
    fn cut_and_pack(&mut self, position: usize) -> Name {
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

    #[inline]
    fn literal(&mut self, position: usize) -> EntryId {
        let text = self.lexemes.text(position);
        let kind = Kind::Literal { number: self.literal_count() as u32 + 1 };
        let mut add = |value_type| self.table.add(kind, Some(value_type), position);
        if let Some(written) = unquote(text) {
            let string = cut_string(written);
            if string.len() < written.len() {
                self.faults.warning(Problem::StringTruncated, self.lexemes.span(position));
            }
            *self.strings.entry(string).or_insert_with(|| add(Type::String))
        } else {
            let written = read_integer(text.as_bytes());
            if i32::try_from(written).is_err() {
                self.faults.warning(Problem::IntegerClamped, self.lexemes.span(position));
            }
            *self.integers.entry(clamp(written)).or_insert_with(|| add(Type::Integer))
        }
    }

    fn literal_count(&self) -> usize {
        self.integers.len() + self.strings.len()
    }
}
