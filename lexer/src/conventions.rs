//! What the lexer has to know of a language's meaning to fill the identifier table.

use std::ops::Index;

use langc_automata::Position;

use crate::lexemes::LexemeTable;
use crate::value::{Literal, LiteralForm, Type, TypeInfo, TypeKind, Value, first_characters};

/// The part of a semantics file that is about lexemes. The semantics crate reads it.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Conventions {
    /// By the lexeme's code. One more stands for a bad phrase, and for both ends of the tape.
    pub lexemes: Vec<LexemeInfo>,
    /// The first is [`Type::NOTHING`].
    pub types: Vec<TypeInfo>,
    /// The most particular come first.
    pub literals: Vec<LiteralForm>,
    /// The words that stand for values, such as `endl`.
    pub constants: Vec<(String, Type, Value<'static>)>,
    /// In the order of the file.
    pub declarations: Vec<Declaration>,
    pub library: Vec<LibraryFunction>,
    /// How many characters of a name count.
    pub name_length: Option<usize>,
    /// The lexeme and the character of a minus that may be part of a literal.
    pub sign: Option<(u16, u8)>,
    /// The name of the main function, where no keyword marks it.
    pub main_name: Option<String>,
    /// Whether a variable outlives its block, and lasts to the end of its function.
    pub has_function_scope: bool,
    /// Whether a call may have no brackets.
    pub has_bare_calls: bool,
}

#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct LexemeInfo {
    pub role: Role,
    pub opens_block: bool,
    pub closes_block: bool,
    /// It opens a block and closes it by turns, as in `$ … $`.
    pub takes_turns: bool,
    /// It stands between a variable and its value, as `=` does.
    pub gives_value: bool,
    /// It stands between two parameters.
    pub parts_parameters: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Role {
    #[default]
    Sign,
    Keyword,
    Type,
    Name,
    Literal,
    Operator,
    /// The brackets of an expression or a call, and what separates the arguments.
    Open,
    Close,
    Comma,
    /// It may stand in an expression, and means nothing there.
    Ignored,
    /// The brackets of `a[k]`.
    OpenIndex,
    CloseIndex,
}

/// The lexemes round a name that show it is being declared. For main, they are round its keyword.
#[derive(Clone, Debug)]
pub struct Declaration {
    pub declares: Declares,
    pub before: Vec<Piece>,
    pub anchor: u16,
    pub after: Vec<Piece>,
    /// The type where none is written.
    pub value_type: Option<Type>,
    /// The texts that some of the lexemes must have, by their index among the pieces.
    pub spellings: Vec<(usize, String)>,
    pub is_array: bool,
    /// The parameter is its argument itself, and no copy of it.
    pub is_reference: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Declares {
    Variable,
    /// A variable, unless one of that name is visible.
    Implicit,
    Parameter,
    Function,
    Prototype,
    Main,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Piece {
    Lexeme(u16),
    /// Any type.
    Type,
    /// More names with commas between them, or a function's parameters.
    List,
}

/// `None` stands for a value of any type.
#[derive(Clone, Debug)]
pub struct LibraryFunction {
    pub name: String,
    pub result: Option<Type>,
    pub parameters: Vec<Option<Type>>,
    pub needs_prototype: bool,
    /// The index of the parameter whose argument it changes.
    pub changes: Option<usize>,
}

impl Conventions {
    #[inline]
    pub fn lexeme(&self, lexemes: &LexemeTable, position: Position) -> LexemeInfo {
        self.lexemes[lexemes.code(position) as usize]
    }

    #[inline]
    pub fn role(&self, lexemes: &LexemeTable, position: Position) -> Role {
        self.lexeme(lexemes, position).role
    }

    pub(crate) fn codes(&self, is_wanted: impl Fn(&LexemeInfo) -> bool) -> Vec<u16> {
        (0..).zip(&self.lexemes).filter(|(_, it)| is_wanted(it)).map(|(code, _)| code).collect()
    }

    /// The library's functions keep their whole names.
    pub fn cut<'a>(&self, name: &'a str) -> &'a str {
        match self.name_length {
            Some(length) if name.len() > length && self.library_function(name).is_none() => {
                first_characters(name, length)
            }
            _ => name,
        }
    }

    /// The index of the library's function of this name.
    pub fn library_function(&self, name: &str) -> Option<usize> {
        self.library.iter().position(|function| function.name == name)
    }

    pub fn first_declaration(&self, declares: Declares) -> Option<&Declaration> {
        self.declarations.iter().find(|declaration| declaration.declares == declares)
    }

    pub fn has_blocks(&self) -> bool {
        self.lexemes.iter().any(|lexeme| lexeme.opens_block)
    }

    /// The first bracket that is nested more than `limit` deep within its expression.
    pub fn bracket_deeper_than(&self, limit: usize, lexemes: &LexemeTable) -> Option<Position> {
        // An expression that long fills some whole chunk, and that is quick to rule out.
        let is_inside = |&code: &u16| self.lexemes[code as usize].role.is_in_expressions();
        lexemes.codes().chunks_exact(limit / 2).find(|chunk| chunk.iter().all(is_inside))?;
        let mut depth = 0_usize;
        lexemes.positions().find(|&position| {
            depth = match self.role(lexemes, position) {
                Role::Open => depth + 1,
                Role::Close => depth.saturating_sub(1),
                role if role.is_in_expressions() => depth,
                _ => 0,
            };
            depth > limit
        })
    }
}

impl Index<Type> for Conventions {
    type Output = TypeInfo;

    #[inline]
    fn index(&self, value_type: Type) -> &TypeInfo {
        &self.types[value_type.index()]
    }
}

impl Conventions {
    pub fn type_named(&self, name: &str) -> Option<Type> {
        self.types.iter().position(|info| info.name == name).map(Type::new)
    }

    /// The type of a computed value of this kind: the first of those with the most values.
    pub fn widest(&self, kind: TypeKind) -> Option<Type> {
        let of_kind = self.types.iter().enumerate().filter(|(_, info)| info.kind == kind);
        let widest = of_kind.min_by_key(|(_, info)| (info.is_distinct, -info.size()));
        widest.map(|(index, _)| Type::new(index))
    }

    /// Types of one kind go together, as a `short` and a `long` do, unless one is distinct.
    #[inline]
    pub fn go_together(&self, one: Type, other: Type) -> bool {
        let are_kin = || {
            self[one].kind == self[other].kind && !self[one].is_distinct && !self[other].is_distinct
        };
        one == other || are_kin()
    }

    pub fn array_of(&self, element: Type) -> Option<Type> {
        self.types.iter().position(|info| info.element == Some(element)).map(Type::new)
    }

    /// There is none if the text has none of the language's forms.
    pub fn literal<'a>(&self, text: &'a str) -> Option<Literal<'a>> {
        for (index, info) in self.types.iter().enumerate() {
            if info.kind == TypeKind::Boolean && info.words.iter().any(|word| word == text) {
                let [false_word, _] = &info.words;
                let value = Value::Boolean(text != false_word);
                return Some(Literal { value_type: Type::new(index), value, is_cut: false });
            }
        }
        if let Some((_, value_type, value)) = self.constants.iter().find(|(word, ..)| word == text)
        {
            return Some(Literal { value_type: *value_type, value: value.clone(), is_cut: false });
        }
        let mut readings = self
            .literals
            .iter()
            .filter_map(|form| Some((form, form.read(text, &self[form.value_type])?)));
        let (form, first) = readings.next()?;
        if !first.is_cut {
            return Some(first);
        }
        // A later line may give the same form a type that has room for it.
        let is_alike = |other: &LiteralForm| {
            (&other.prefix, &other.suffix, other.base) == (&form.prefix, &form.suffix, form.base)
        };
        Some(
            readings
                .find(|(other, literal)| is_alike(other) && !literal.is_cut)
                .map_or(first, |(_, literal)| literal),
        )
    }
}

impl Role {
    pub fn is_in_expressions(self) -> bool {
        !matches!(self, Role::Sign | Role::Keyword | Role::Type)
    }

    pub fn ends_operand(self) -> bool {
        matches!(self, Role::Name | Role::Literal | Role::Close | Role::CloseIndex)
    }
}

impl Declaration {
    pub fn pieces(&self) -> impl Iterator<Item = Piece> + Clone {
        let after = self.after.iter().copied();
        self.before.iter().copied().chain([Piece::Lexeme(self.anchor)]).chain(after)
    }
}
