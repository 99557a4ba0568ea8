//! The operations that an operator or a library function can stand for.

use langc_lexer::TypeKind;

/// What an operation takes or gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Sort {
    Integer,
    String,
    Character,
    /// A boolean, or in a language that has none, an integer.
    Truth,
    /// Any value. Two of them must be of one kind.
    Any,
    /// An array of any type.
    Array,
    /// The result of what only acts.
    Nothing,
}

macro_rules! operations {
    ($($operation:ident $name:literal ($($parameter:ident: $sort:ident),*) -> $result:ident,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum Operation {
            $($operation,)*
        }

        impl Operation {
            pub const ALL: &[Operation] = &[$(Operation::$operation,)*];

            /// As a semantics file has it.
            pub fn name(self) -> &'static str {
                match self { $(Operation::$operation => $name,)* }
            }

            #[inline]
            pub fn parameters(self) -> &'static [(&'static str, Sort)] {
                match self { $(Operation::$operation => &[$((stringify!($parameter), Sort::$sort)),*],)* }
            }

            #[inline]
            pub fn result(self) -> Sort {
                match self { $(Operation::$operation => Sort::$result,)* }
            }
        }
    };
}

operations! {
    Add "add" (a: Integer, b: Integer) -> Integer,
    Subtract "subtract" (a: Integer, b: Integer) -> Integer,
    Multiply "multiply" (a: Integer, b: Integer) -> Integer,
    Divide "divide" (a: Integer, b: Integer) -> Integer,
    Remainder "remainder" (a: Integer, b: Integer) -> Integer,
    Power "power" (base: Integer, times: Integer) -> Integer,
    Minimum "minimum" (a: Integer, b: Integer) -> Integer,
    Maximum "maximum" (a: Integer, b: Integer) -> Integer,
    Random "random" (from: Integer, to: Integer) -> Integer,
    RandomBelow "random-below" (limit: Integer) -> Integer,
    Negate "negate" (a: Integer) -> Integer,
    Plus "plus" (a: Integer) -> Integer,
    Increment "increment" (a: Integer) -> Integer,
    Decrement "decrement" (a: Integer) -> Integer,
    Absolute "absolute" (a: Integer) -> Integer,
    Root "root" (a: Integer) -> Integer,
    NthRoot "nth-root" (a: Integer, degree: Integer) -> Integer,
    Factorial "factorial" (a: Integer) -> Integer,

    BitAnd "bit-and" (a: Integer, b: Integer) -> Integer,
    BitOr "bit-or" (a: Integer, b: Integer) -> Integer,
    BitXor "bit-xor" (a: Integer, b: Integer) -> Integer,
    BitNot "bit-not" (a: Integer) -> Integer,
    ShiftLeft "shift-left" (a: Integer, bits: Integer) -> Integer,
    ShiftRight "shift-right" (a: Integer, bits: Integer) -> Integer,

    Equal "equal" (a: Any, b: Any) -> Truth,
    Unequal "unequal" (a: Any, b: Any) -> Truth,
    Less "less" (a: Any, b: Any) -> Truth,
    Greater "greater" (a: Any, b: Any) -> Truth,
    AtMost "at-most" (a: Any, b: Any) -> Truth,
    AtLeast "at-least" (a: Any, b: Any) -> Truth,
    And "and" (a: Truth, b: Truth) -> Truth,
    Or "or" (a: Truth, b: Truth) -> Truth,
    AndThen "and-then" (a: Truth, b: Truth) -> Truth,
    OrElse "or-else" (a: Truth, b: Truth) -> Truth,
    Xor "xor" (a: Truth, b: Truth) -> Truth,
    Not "not" (a: Truth) -> Truth,

    Join "join" (a: String, b: String) -> String,
    Length "length" (text: String) -> Integer,
    Part "part" (text: String, from: Integer, count: Integer) -> String,
    Slice "slice" (text: String, from: Integer, to: Integer) -> String,
    Prefix "prefix" (text: String, count: Integer) -> String,
    Copy "copy" (text: String) -> String,
    Compare "compare" (a: String, b: String) -> Integer,
    Find "find" (text: String, part: String) -> Integer,
    Upper "upper" (text: String) -> String,
    Lower "lower" (text: String) -> String,
    CharacterAt "character-at" (text: String, index: Integer) -> Character,
    ToInteger "to-integer" (text: String) -> Integer,
    ToString "to-string" (value: Any) -> String,
    ToCode "to-code" (letter: Character) -> Integer,
    ToCharacter "to-character" (code: Integer) -> Character,
    Count "count" (items: Array) -> Integer,

    Date "date" () -> String,
    Time "time" () -> String,
    DateTime "date-time" () -> String,
    Seconds "seconds" () -> Integer,
    Year "year" () -> Integer,
    Month "month" () -> Integer,
    Day "day" () -> Integer,
    Hour "hour" () -> Integer,
    Minute "minute" () -> Integer,
    Second "second" () -> Integer,

    Read "read" () -> Any,
    Print "print" (value: Any) -> Nothing,
    Write "write" (value: Any) -> Nothing,
}

impl Operation {
    pub fn named(name: &str) -> Option<Operation> {
        Operation::ALL.iter().copied().find(|operation| operation.name() == name)
    }

    #[inline]
    pub fn arity(self) -> usize {
        self.parameters().len()
    }

    /// Whether it needs the world outside the program: the clock, the input or the output.
    pub(crate) fn needs_host(self) -> bool {
        self.reads_clock() || matches!(self, Operation::Read | Operation::Print | Operation::Write)
    }

    pub(crate) fn reads_clock(self) -> bool {
        use Operation::*;
        matches!(
            self,
            Date | Time | DateTime | Seconds | Year | Month | Day | Hour | Minute | Second
        )
    }

    /// Whether it applies to values of these kinds. `truth` is the language's kind for that.
    #[inline]
    pub(crate) fn takes(
        self,
        kinds: impl ExactSizeIterator<Item = TypeKind>,
        truth: TypeKind,
    ) -> bool {
        let mut any = None;
        let fits = |(&(_, sort), kind): (&(_, Sort), _)| {
            kind == sort.kind(truth).unwrap_or_else(|| *any.get_or_insert(kind))
        };
        kinds.len() == self.arity() && self.parameters().iter().zip(kinds).all(fits)
    }
}

impl Sort {
    #[inline]
    pub fn kind(self, truth: TypeKind) -> Option<TypeKind> {
        match self {
            Sort::Integer => Some(TypeKind::Integer),
            Sort::String => Some(TypeKind::String),
            Sort::Character => Some(TypeKind::Character),
            Sort::Truth => Some(truth),
            Sort::Array => Some(TypeKind::Array),
            Sort::Nothing => Some(TypeKind::Nothing),
            Sort::Any => None,
        }
    }
}
