//! The two functions that a program may use without defining them.

use langc_lexer::Type;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Library {
    Strlen,
    Substr,
}

impl Library {
    pub const ALL: &[Library] = &[Library::Strlen, Library::Substr];

    pub fn named(name: &str) -> Option<Library> {
        Library::ALL.iter().copied().find(|function| function.name() == name)
    }

    pub fn name(self) -> &'static str {
        match self {
            Library::Strlen => "strlen",
            Library::Substr => "substr",
        }
    }

    pub fn result(self) -> Type {
        match self {
            Library::Strlen => Type::Integer,
            Library::Substr => Type::String,
        }
    }

    pub fn parameters(self) -> &'static [(Type, &'static str)] {
        match self {
            Library::Strlen => &[(Type::String, "text")],
            Library::Substr => {
                &[(Type::String, "text"), (Type::Integer, "from"), (Type::Integer, "count")]
            }
        }
    }
}
