//! What most languages have a word or a sign for, and how people write it who come from C++,
//! Pascal or Python.

use std::collections::HashMap;
use std::sync::LazyLock;

use langc_lexer::TypeKind;
use langc_semantics::Operation;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Idea {
    Type(TypeKind),
    Fraction,
    Declare,
    Function,
    Main,
    Print,
    Read,
    Return,
    If,
    Else,
    ElseIf,
    While,
    /// Any other word that starts a branch or a loop.
    Control,
    /// It goes on with a branch or a loop that has begun.
    Clause,
    Import,
    Assign,
    StatementEnd,
    BlockStart,
    BlockEnd,
    Truth(bool),
    Operation(Operation),
}

/// A word with a `?` says more than the plain one does, as `long` says more than `int`.
#[rustfmt::skip]
pub(super) const SPELLINGS: &[(Idea, &str)] = &[
    (Idea::Type(TypeKind::Integer),   "integer int short longint long? unsigned? number? byte?"),
    (Idea::Type(TypeKind::String),    "string str wstring std::string"),
    (Idea::Type(TypeKind::Character), "char char*"),
    (Idea::Type(TypeKind::Boolean),   "bool boolean"),
    (Idea::Type(TypeKind::Nothing),   "void"),
    (Idea::Fraction,     "float double real"),
    (Idea::Declare,      "declare var let dim auto const static?"),
    (Idea::Function,     "function func fun fn def procedure"),
    (Idea::Main,         "main"),
    (Idea::Print,        "print println writeln puts echo write? printf? cout? std::cout? \
                          system.out.println console.writeline console.log console.write?"),
    (Idea::Read,         "read readln input get? scanf? cin? std::cin? console.readline?"),
    (Idea::Return,       "return"),
    (Idea::If,           "if"),
    (Idea::Else,         "else"),
    (Idea::ElseIf,       "elif elsif elseif"),
    (Idea::While,        "while"),
    (Idea::Control,      "for do switch goto repeat"),
    (Idea::Clause,       "until case default break continue"),
    (Idea::Import,       "using uses import from include program"),
    (Idea::Assign,       ":= = =="),
    (Idea::StatementEnd, ";"),
    (Idea::BlockStart,   "{ begin ["),
    (Idea::BlockEnd,     "} end ]"),
    (Idea::Truth(false), "false"),
    (Idea::Truth(true),  "true"),
    (Idea::Operation(Operation::Add),        "+"),
    (Idea::Operation(Operation::Subtract),   "-"),
    (Idea::Operation(Operation::Multiply),   "*"),
    (Idea::Operation(Operation::Divide),     "/ div //? :?"),
    (Idea::Operation(Operation::Remainder),  "% mod"),
    (Idea::Operation(Operation::Power),      "** ^?"),
    (Idea::Operation(Operation::Equal),      "== === =?"),
    (Idea::Operation(Operation::Unequal),    "!= <> !=="),
    (Idea::Operation(Operation::Less),       "<"),
    (Idea::Operation(Operation::Greater),    ">"),
    (Idea::Operation(Operation::AtMost),     "<= =< ≤"),
    (Idea::Operation(Operation::AtLeast),    ">= =>? ≥"),
    (Idea::Operation(Operation::And),        "&& and &?"),
    (Idea::Operation(Operation::Or),         "|| or |?"),
    (Idea::Operation(Operation::Xor),        "xor"),
    (Idea::Operation(Operation::Not),        "not !"),
    (Idea::Operation(Operation::ShiftLeft),  "<< shl"),
    (Idea::Operation(Operation::ShiftRight), ">> shr"),
    (Idea::Operation(Operation::Length),     "strlen len length size lenght"),
    (Idea::Operation(Operation::Part),       "substr substring copy slice mid"),
];

/// What a text may stand for.
#[derive(Clone, Copy)]
pub(crate) struct Sense {
    pub idea: Idea,
    /// Another word for the idea would say just the same.
    pub is_exact: bool,
}

/// A sign may have several, as `=` has.
pub(crate) fn senses(text: &str) -> &'static [Sense] {
    static BY_TEXT: LazyLock<HashMap<&str, Vec<Sense>>> = LazyLock::new(|| {
        let mut by_text: HashMap<_, Vec<Sense>> = HashMap::new();
        for &(idea, spellings) in SPELLINGS {
            for spelling in spellings.split(' ') {
                let sense = Sense { idea, is_exact: !spelling.ends_with('?') };
                by_text.entry(spelling.trim_end_matches('?')).or_default().push(sense);
            }
        }
        by_text
    });
    BY_TEXT.get(&*text.to_ascii_lowercase()).map_or(&[], Vec::as_slice)
}

pub(crate) fn idea_of(text: &str) -> Option<Idea> {
    senses(text).first().map(|sense| sense.idea)
}

/// Whether it is a word for something that nearly every language has, as `var` and `writeln` are.
pub(crate) fn has_translation(word: &str) -> bool {
    use TypeKind::{Character, Integer, String};
    let is_common = |idea| {
        matches!(
            idea,
            Idea::Type(Integer | String | Character) | Idea::Declare | Idea::Function | Idea::Print
        )
    };
    // The first spelling of each idea is the course's own.
    let is_first = SPELLINGS
        .iter()
        .any(|(_, all)| all.split_once(' ').is_some_and(|it| word.eq_ignore_ascii_case(it.0)));
    idea_of(word).is_some_and(is_common) && !is_first
}

impl Idea {
    pub fn is_type(self) -> bool {
        matches!(self, Idea::Type(_) | Idea::Fraction)
    }

    pub fn is_control(self) -> bool {
        matches!(
            self,
            Idea::If | Idea::Else | Idea::ElseIf | Idea::While | Idea::Control | Idea::Clause
        )
    }
}
