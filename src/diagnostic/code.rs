//! The catalogue of diagnostic codes.

/// Whether a diagnostic makes the command fail.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Severity {
    /// The input is wrong.
    Error,
    /// The input is accepted, though perhaps not as its author meant it.
    Warning,
}

/// The phase that finds a fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Phase {
    /// Reading files and arguments.
    Input,
    /// Scanning, and filling the two tables.
    Lexical,
    /// The pushdown automaton's run.
    Syntax,
    /// The checks of names and types.
    Semantic,
    /// Running the program.
    Runtime,
}

macro_rules! codes {
    ($($code:ident $name:literal $severity:ident $phase:ident,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(crate) enum Code {
            $($code,)*
        }

        impl Code {
            pub const ALL: &[Code] = &[$(Code::$code,)*];

            pub fn name(self) -> &'static str {
                match self { $(Code::$code => $name,)* }
            }

            pub fn severity(self) -> Severity {
                match self { $(Code::$code => Severity::$severity,)* }
            }

            pub fn phase(self) -> Phase {
                match self { $(Code::$code => Phase::$phase,)* }
            }
        }
    };
}

codes! {
    BadPhrase "bad-phrase" Error Lexical,
    UnterminatedString "unterminated-string" Error Lexical,
    KeywordAsName "keyword-as-name" Error Lexical,
    NameTruncated "name-truncated" Warning Lexical,
    StringTruncated "string-truncated" Warning Lexical,
    IntegerClamped "integer-clamped" Warning Lexical,
    TooManyNames "too-many-names" Error Lexical,

    UnexpectedLexeme "unexpected-lexeme" Error Syntax,
    TooDeep "too-deep" Error Syntax,
    TooManyErrors "too-many-errors" Error Syntax,
    ParseLimit "parse-limit" Error Syntax,
    SearchLimit "search-limit" Warning Syntax,
    TableConflict "table-conflict" Warning Syntax,
    ParserStuck "parser-stuck" Error Syntax,

    NoMain "no-main" Error Semantic,
    DuplicateMain "duplicate-main" Error Semantic,
    DuplicateFunction "duplicate-function" Error Semantic,
    ConflictingSignature "conflicting-signature" Error Semantic,
    DuplicateName "duplicate-name" Error Semantic,
    UndeclaredFunction "undeclared-function" Error Semantic,
    UndeclaredName "undeclared-name" Error Semantic,
    ArgumentCount "argument-count" Error Semantic,
    ArgumentType "argument-type" Error Semantic,
    OperandType "operand-type" Error Semantic,
    AssignmentType "assignment-type" Error Semantic,
    ReturnType "return-type" Error Semantic,
    ConditionType "condition-type" Error Semantic,
    NoValue "no-value" Error Semantic,
    OutsideLoop "outside-loop" Error Semantic,
    DuplicateCase "duplicate-case" Error Semantic,
    TreeDiffers "tree-differs" Warning Semantic,

    DivisionByZero "division-by-zero" Error Runtime,
    Overflow "overflow" Error Runtime,
    OutOfRange "out-of-range" Error Runtime,
    CallDepth "call-depth" Error Runtime,
    MissingDefinition "missing-definition" Error Runtime,
    StepLimit "step-limit" Error Runtime,
    MemoryLimit "memory-limit" Error Runtime,
    BadInput "bad-input" Error Runtime,

    BadUsage "bad-usage" Error Input,
    CannotRead "cannot-read" Error Input,
    CannotWrite "cannot-write" Error Input,
    BinaryFile "binary-file" Error Input,
    BadEncoding "bad-encoding" Error Input,
    GuessedEncoding "guessed-encoding" Warning Input,
    WrongKind "wrong-kind" Error Input,
    InputTooLarge "input-too-large" Error Input,

    BadPattern "bad-pattern" Error Input,
    DoubtfulPattern "doubtful-pattern" Warning Input,
    BadAutomaton "bad-automaton" Error Input,
    DoubtfulAutomaton "doubtful-automaton" Warning Input,
    DoubtfulPda "doubtful-pda" Warning Input,
    TooManyStates "too-many-states" Error Input,
    JflapType "jflap-type" Error Input,
    JflapLabel "jflap-label" Warning Input,
    BadLexemes "bad-lexemes" Error Input,
    DoubtfulLexemes "doubtful-lexemes" Warning Input,
    ShadowedLexeme "shadowed-lexeme" Warning Input,
    BadSemantics "bad-semantics" Error Input,

    BadGrammar "bad-grammar" Error Input,
    DoubtfulGrammar "doubtful-grammar" Warning Input,
    UnknownTerminal "unknown-terminal" Error Input,
    GrammarTooLarge "grammar-too-large" Error Input,
    NotRegular "not-regular" Error Input,
    NotGreibach "not-greibach" Error Input,

    WrongCount "wrong-count" Warning Input,
    BadLog "bad-log" Error Input,
    WrongMove "wrong-move" Error Input,
}

impl Code {
    /// The numbers of the course's rules that it enforces.
    pub fn course_rules(self) -> &'static [usize] {
        match self {
            Code::NoMain | Code::DuplicateMain => &[1],
            Code::NameTruncated => &[2],
            Code::KeywordAsName => &[3],
            Code::ConflictingSignature => &[4],
            Code::DuplicateFunction => &[4, 5],
            Code::DuplicateName => &[5],
            Code::UndeclaredFunction => &[6],
            Code::UndeclaredName => &[7],
            Code::ArgumentCount | Code::ArgumentType => &[8],
            Code::StringTruncated => &[9],
            Code::IntegerClamped => &[10],
            Code::BadPhrase | Code::UnterminatedString => &[11, 12],
            Code::TooManyErrors => &[13],
            Code::UnexpectedLexeme => &[11, 14],
            _ => &[],
        }
    }
}

impl Severity {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Severity::Error => "error",
            Severity::Warning => "warning",
        }
    }
}

impl Phase {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Phase::Input => "input",
            Phase::Lexical => "lexical",
            Phase::Syntax => "syntax",
            Phase::Semantic => "semantic",
            Phase::Runtime => "runtime",
        }
    }
}
