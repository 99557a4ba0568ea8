//! The wrong and the mended example of each diagnostic code.

use crate::diagnostic::Code;

pub(crate) struct Example {
    /// As it is typed in the project's root, after `langc`.
    pub arguments: &'static str,
    /// The text of the sample that the command reads.
    pub sample: Option<&'static str>,
}

/// A command run on the files of one name in `samples/errors` and `samples/mended`.
macro_rules! samples {
    ($command:literal, $file:literal) => {
        [samples!($command, "errors/", $file), samples!($command, "mended/", $file)]
    };
    ($command:literal, $folder:literal, $file:literal) => {
        samples!($command, "", $folder, $file)
    };
    ($command:literal, $prefix:literal, $folder:literal, $file:literal) => {
        Example {
            arguments: concat!($command, " ", $prefix, "samples/", $folder, $file),
            sample: Some(include_str!(concat!("../../../samples/", $folder, $file))),
        }
    };
}

/// The codes that have none here are described in words.
pub(crate) fn examples(code: Code) -> Option<[Example; 2]> {
    let commands =
        |wrong, mended| [wrong, mended].map(|arguments| Example { arguments, sample: None });
    Some(match code {
        Code::BadPhrase => samples!("check", "bad-phrase.lang"),
        Code::UnterminatedString => samples!("check", "unterminated-string.lang"),
        Code::KeywordAsName => samples!("check", "keyword-as-name.lang"),
        Code::NameTruncated => samples!("check", "name-truncated.lang"),
        Code::StringTruncated => samples!("check", "string-truncated.lang"),
        Code::IntegerClamped => samples!("check", "integer-clamped.lang"),
        Code::UnexpectedLexeme => samples!("check", "unexpected-lexeme.lang"),
        Code::TooManyErrors => samples!("check", "too-many-errors.lang"),
        Code::SearchLimit => commands(
            "trace samples/area.lang --backtrack --max-steps 10",
            "trace samples/area.lang --backtrack",
        ),
        Code::TableConflict => commands(
            "trace --grammar samples/grammars/sums.txt --tape i*i --method lr0",
            "trace --grammar samples/grammars/sums.txt --tape i*i --method slr",
        ),
        Code::ParserStuck => commands(
            "trace --grammar samples/grammars/sums.txt --tape i --method ll1",
            "trace --grammar samples/grammars/sums.txt --tape i --method slr",
        ),
        Code::NoMain => samples!("check", "no-main.lang"),
        Code::DuplicateMain => samples!("check", "duplicate-main.lang"),
        Code::DuplicateFunction => samples!("check", "duplicate-function.lang"),
        Code::ConflictingSignature => samples!("check", "conflicting-signature.lang"),
        Code::DuplicateName => samples!("check", "duplicate-name.lang"),
        Code::UndeclaredFunction => samples!("check", "undeclared-function.lang"),
        Code::UndeclaredName => samples!("check", "undeclared-name.lang"),
        Code::ArgumentCount => samples!("check", "argument-count.lang"),
        Code::ArgumentType => samples!("check", "argument-type.lang"),
        Code::OperandType => samples!("check", "operand-type.lang"),
        Code::AssignmentType => samples!("check", "assignment-type.lang"),
        Code::ReturnType => samples!("check", "return-type.lang"),
        Code::ConditionType => {
            samples!("check --definition samples/granite", "condition-type.granite")
        }
        Code::NoValue => samples!("check --definition samples/granite", "no-value.granite"),
        Code::BadSemantics => {
            samples!("check samples/smallest.lang --semantics", "bad-semantics.txt")
        }
        Code::DivisionByZero => samples!("run", "division-by-zero.lang"),
        Code::Overflow => samples!("run", "overflow.lang"),
        Code::CallDepth => samples!("run", "call-depth.lang"),
        Code::MissingDefinition => samples!("run", "missing-definition.lang"),
        Code::StepLimit => commands("run samples/area.lang --max-steps 3", "run samples/area.lang"),
        Code::BadUsage => {
            commands("check samples/area.lang --format csv", "lex samples/area.lang --format csv")
        }
        Code::CannotRead => commands("check samples/aera.lang", "check samples/area.lang"),
        Code::CannotWrite => commands(
            "report samples/area.lang -o no-such-folder/area.html",
            "report samples/area.lang -o area.html",
        ),
        Code::BadEncoding => commands(
            "run samples/windows-1251.lang --encoding utf-8",
            "run samples/windows-1251.lang",
        ),
        Code::WrongKind => commands(
            "check samples/pebble/gcd.pebble",
            "check samples/pebble/gcd.pebble --definition samples/pebble",
        ),
        Code::BadPattern => commands("fa min \"re:(a|b*\"", "fa min \"re:(a|b)*\""),
        Code::DoubtfulPattern => commands("fa min \"re:(0+1)*1\"", "fa min \"book:(0+1)*1\""),
        Code::DoubtfulAutomaton => samples!("fa show", "doubtful-automaton.fa"),
        Code::DoubtfulLexemes => samples!("fa min lexer: --lexemes", "doubtful-lexemes.txt"),
        Code::BadAutomaton => samples!("fa show", "bad-automaton.fa"),
        Code::TooManyStates => commands(
            "fa dfa \"re:(a|b)*a(a|b){6}\" --max-states 100",
            "fa dfa \"re:(a|b)*a(a|b){6}\"",
        ),
        Code::DoubtfulPda => samples!("pda show", "doubtful-pda.pda"),
        Code::NotRegular => [
            samples!("fa show", "grammar:", "errors/", "not-regular.txt"),
            samples!("fa show", "grammar:", "mended/", "not-regular.txt"),
        ],
        Code::JflapType => samples!("fa show", "jflap-type.jff"),
        Code::JflapLabel => samples!("fa show", "jflap-label.jff"),
        Code::BadLexemes => samples!("fa min lexer: --lexemes", "bad-lexemes.txt"),
        Code::ShadowedLexeme => samples!("fa min lexer: --lexemes", "shadowed-lexeme.txt"),
        Code::BadGrammar => samples!("grammar", "bad-grammar.txt"),
        Code::DoubtfulGrammar => samples!("grammar", "doubtful-grammar.txt"),
        Code::UnknownTerminal => {
            samples!("check samples/smallest.lang --grammar", "unknown-terminal.txt")
        }
        Code::NotGreibach => samples!("trace --style lab --tape aa --grammar", "not-greibach.txt"),
        Code::WrongCount => samples!("grammar", "wrong-count.cpp"),
        Code::BadLog => commands(
            "trace --grammar samples/translator/GRB.cpp --against samples/area.lang",
            "trace --grammar samples/mended/wrong-count.cpp --against samples/mended/wrong-move.log",
        ),
        Code::WrongMove => {
            samples!("trace --grammar samples/mended/wrong-count.cpp --against", "wrong-move.log")
        }
        Code::TooManyNames
        | Code::TooDeep
        | Code::OutsideLoop
        | Code::DuplicateCase
        | Code::TreeDiffers
        | Code::OutOfRange
        | Code::BadInput
        | Code::MemoryLimit
        | Code::ParseLimit
        | Code::BinaryFile
        | Code::GuessedEncoding
        | Code::InputTooLarge
        | Code::GrammarTooLarge => return None,
    })
}
