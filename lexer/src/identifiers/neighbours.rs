//! Tells a declaration by the lexemes round its name, as the course's lexer does: `t f i` declares
//! a function. The parser has not run yet, and the program may be wrong.

use std::cmp::Reverse;
use std::ops::Range;

use langc_automata::Position;

use crate::conventions::{Conventions, Declaration, Declares, Piece, Role};
use crate::lexemes::LexemeTable;
use crate::value::Type;

/// In lexemes. The limit keeps the search for the end of a loop's header linear.
const LONGEST_HEADER: usize = 256;

pub(super) struct Neighbours<'a> {
    lexemes: &'a LexemeTable<'a>,
    conventions: &'a Conventions,
    /// By a lexeme's code: the declarations whose name may follow it, the longest first.
    after: Vec<Vec<&'a Declaration>>,
    /// By a lexeme's code: whether a name after it may be a declaration.
    is_telling: Vec<bool>,
    has_two_word_types: bool,
    parameters: Run,
    names: Run,
    values: Run,
}

/// One of the forms of declaration, as it was found on the tape.
#[derive(Clone, Copy)]
pub(super) struct Declared {
    pub declares: Declares,
    pub value_type: Option<Type>,
    pub type_at: Option<Position>,
    /// Just past the lexemes that matched.
    pub end: Position,
    pub has_block_opener: bool,
    /// It ends in a list of names, which may go on after an initial value.
    pub is_open_list: bool,
    /// It starts right after an opening bracket, as in the header of a loop.
    pub is_in_brackets: bool,
    pub is_reference: bool,
    /// The literal that says how long an array is.
    pub length_at: Option<Position>,
}

/// The lexemes of a declaration that say more than that it is one.
#[derive(Default)]
struct Found {
    type_at: Option<Position>,
    length_at: Option<Position>,
}

/// Finds where a run of certain lexemes ends. It remembers the last one, to stay linear.
struct Run {
    includes: Vec<bool>,
    last: Range<Position>,
}

impl<'a> Neighbours<'a> {
    pub fn new(lexemes: &'a LexemeTable, conventions: &'a Conventions) -> Self {
        let mut all: Vec<&Declaration> = conventions.declarations.iter().collect();
        all.sort_by_key(|declaration| {
            let length = declaration.pieces().filter(|&it| it != Piece::List).count();
            Reverse((length, declaration.spellings.len(), declaration.pieces().count()))
        });
        let codes = || (0..).zip(conventions.lexemes.iter().map(|lexeme| lexeme.role));
        let after = codes().map(|(code, role)| {
            let fits =
                |it: &&Declaration| it.before.last().is_none_or(|piece| piece.is(code, role));
            all.iter().copied().filter(fits).collect()
        });
        let after: Vec<Vec<&Declaration>> = after.collect();
        let has_name = |it: &&Declaration| it.declares != Declares::Main;
        let run = |includes: &dyn Fn(u16, Role) -> bool| Run {
            includes: codes().map(|(code, role)| includes(code, role)).collect(),
            last: Range::default(),
        };
        let parameters = all.iter().filter(|it| it.declares == Declares::Parameter);
        let parameters: Vec<Piece> = parameters.flat_map(|it| it.pieces()).collect();
        Neighbours {
            lexemes,
            conventions,
            is_telling: after.iter().map(|all| all.iter().any(has_name)).collect(),
            has_two_word_types: conventions.types.iter().any(|info| info.name.contains(' ')),
            after,
            parameters: run(&|code, role| match role {
                Role::Close => false,
                Role::Open | Role::Comma | Role::Name | Role::Type => true,
                _ => {
                    conventions.lexemes[code as usize].parts_parameters
                        || parameters.contains(&Piece::Lexeme(code))
                }
            }),
            names: run(&|_, role| matches!(role, Role::Comma | Role::Name)),
            values: run(&|_, role| role.is_in_expressions()),
        }
    }

    /// Most names are ruled out by the lexeme before them.
    #[inline]
    pub fn may_declare(&self, name: Position) -> bool {
        self.is_telling[self.lexemes.code_before(name, 1) as usize]
    }

    /// What the name or the keyword at a position declares, of the things that are `wanted`.
    #[inline]
    pub fn declaration(
        &mut self,
        at: Position,
        wanted: impl Fn(Declares) -> bool,
    ) -> Option<Declared> {
        let before = self.lexemes.code_before(at, 1) as usize;
        (0..self.after[before].len()).find_map(|index| {
            let declaration = self.after[before][index];
            if wanted(declaration.declares) { self.matched(declaration, at) } else { None }
        })
    }

    /// Whether what stands before a position calls for a variable's name, as `d t` does.
    pub fn expects_name(&self, at: Position) -> bool {
        let mut all = self.conventions.declarations.iter();
        let is_telling =
            |it: &Declaration| it.declares == Declares::Variable && it.before.len() > 1;
        all.any(|it| is_telling(it) && self.follows(&it.before, at))
    }

    /// Where the parameters after a function's name end.
    pub fn header_end(&mut self, name: Position) -> Position {
        self.parameters.end(name + 1, self.lexemes)
    }

    /// Where a variable's declaration ends: past its initial value, if it has one.
    pub fn declaration_end(&mut self, found: Declared) -> Position {
        let role = |at| self.conventions.role(self.lexemes, at);
        let gives_value = |at: &Position| self.conventions.lexeme(self.lexemes, *at).gives_value;
        let Some(sign) = [found.end, found.end - 1].into_iter().find(gives_value) else {
            return found.end;
        };
        // Where statements have no end mark, the next one may start with a name.
        let end = self.values.end(sign + 1, self.lexemes);
        let mut depth = 0;
        let is_past = |&at: &Position| {
            depth += i32::from(role(at) == Role::Open) - i32::from(role(at) == Role::Close);
            let follows_value = role(at - 1).ends_operand() && role(at) == Role::Name;
            depth < 0 || depth == 0 && role(at) == Role::Comma || follows_value
        };
        (sign + 1).up_to(end).find(is_past).unwrap_or(end)
    }

    /// In `int a = 1, b, c`: where the list goes on after the value that ends at `end`.
    pub fn rest_of_list(&mut self, found: Declared, end: Position) -> Option<(Position, Declared)> {
        let role = |at| self.conventions.role(self.lexemes, at);
        let goes_on = found.is_open_list && role(end) == Role::Comma && role(end + 1) == Role::Name;
        goes_on.then(|| {
            (end + 1, Declared { end: self.list_end(end + 2), is_in_brackets: false, ..found })
        })
    }

    /// Whether a block follows the brackets that a position stands in, perhaps after a keyword.
    pub fn is_in_header_of_block(&self, at: Position) -> bool {
        let (lexeme, mut depth) = (|at| self.conventions.lexeme(self.lexemes, at), 1);
        let closing = at.up_to(at + LONGEST_HEADER).find(|&at| {
            depth += i32::from(lexeme(at).role == Role::Open)
                - i32::from(lexeme(at).role == Role::Close);
            depth == 0
        });
        closing.is_some_and(|at| {
            lexeme(at + 1).opens_block
                || lexeme(at + 1).role == Role::Keyword && lexeme(at + 2).opens_block
        })
    }

    fn matched(&mut self, declaration: &Declaration, at: Position) -> Option<Declared> {
        let Declaration { declares, before, anchor, after, .. } = declaration;
        let is_anchor = *declares != Declares::Main || *anchor == self.lexemes.code(at);
        if !is_anchor || !self.follows(before, at) {
            return None;
        }
        let mut found = Found::default();
        let start = at - before.len();
        for (index, piece) in declaration.pieces().take(before.len() + 1).enumerate() {
            self.note(declaration, index, piece, start + index, &mut found)?;
        }
        let mut end = at + 1;
        for (index, &piece) in (before.len() + 1..).zip(after) {
            match (piece, declares) {
                (Piece::List, Declares::Function | Declares::Prototype | Declares::Main) => {
                    end = self.parameters.end(end, self.lexemes)
                }
                (Piece::List, _) => end = self.list_end(end),
                _ if !self.is(piece, end) => return None,
                _ => {
                    self.note(declaration, index, piece, end, &mut found)?;
                    end += 1;
                }
            }
        }
        let written = found.type_at.and_then(|at| self.type_ending_at(at));
        let mut value_type = written.or(declaration.value_type);
        if declaration.is_array {
            value_type = value_type.and_then(|element| self.conventions.array_of(element));
        }
        let opens = |at| self.conventions.lexeme(self.lexemes, at).opens_block;
        let has_block_opener = start.up_to(at + 1).any(opens);
        let is_open_list = *declares == Declares::Variable && after.last() == Some(&Piece::List);
        let opener = self.lexemes.code_before(at, before.len() + 1) as usize;
        let is_in_brackets = self.conventions.lexemes[opener].role == Role::Open;
        Some(Declared {
            declares: *declares,
            value_type,
            type_at: found.type_at,
            end,
            has_block_opener,
            is_open_list,
            is_in_brackets,
            is_reference: declaration.is_reference,
            length_at: found.length_at,
        })
    }

    /// Notes what the lexeme of one piece tells. It fails if the form asks for another text there.
    #[inline]
    fn note(
        &self,
        declaration: &Declaration,
        index: usize,
        piece: Piece,
        at: Position,
        found: &mut Found,
    ) -> Option<()> {
        let mut spellings = declaration.spellings.iter();
        if spellings.any(|(place, text)| *place == index && text != self.lexemes.text(at)) {
            return None;
        }
        if piece == Piece::Type && found.type_at.is_none_or(|earlier| earlier + 1 == at) {
            found.type_at = Some(at);
        }
        if declaration.is_array && self.conventions.role(self.lexemes, at) == Role::Literal {
            found.length_at = Some(at);
        }
        Some(())
    }

    /// A type's name may be two lexemes, as `unsigned int` is.
    fn type_ending_at(&self, at: Position) -> Option<Type> {
        let last = self.lexemes.text(at);
        if self.has_two_word_types
            && let Some(before) = at.checked_sub(1)
            && let Some(found) =
                self.conventions.type_named(&format!("{} {last}", self.lexemes.text(before)))
        {
            return Some(found);
        }
        self.conventions.type_named(last)
    }

    /// A comma that no name follows is no part of the list.
    fn list_end(&mut self, start: Position) -> Position {
        let end = self.names.end(start, self.lexemes);
        end - usize::from(self.conventions.role(self.lexemes, end - 1) == Role::Comma)
    }

    fn follows(&self, pieces: &[Piece], at: Position) -> bool {
        let Some(start) = at.checked_sub(pieces.len()) else { return false };
        pieces.iter().zip(start.up_to(at)).all(|(&piece, position)| self.is(piece, position))
    }

    fn is(&self, piece: Piece, at: Position) -> bool {
        piece.is(self.lexemes.code(at), self.conventions.role(self.lexemes, at))
    }
}

impl Piece {
    fn is(self, code: u16, role: Role) -> bool {
        self == Piece::Lexeme(code) || self == Piece::Type && role == Role::Type
    }
}

impl Run {
    fn end(&mut self, start: Position, lexemes: &LexemeTable) -> Position {
        if !self.last.contains(&start) {
            let is_outside = |&at: &Position| !self.includes[lexemes.code(at) as usize];
            self.last = start..start.up_to(lexemes.end()).find(is_outside).unwrap_or(lexemes.end());
        }
        self.last.end
    }
}
