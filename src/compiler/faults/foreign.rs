//! Words that beginners bring from other languages.

use crate::wording::Lang;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Foreign {
    /// This language has another word for it.
    Synonym(&'static str),
    Type,
    Void,
    Control,
    Output,
    Input,
    Import,
}

impl Foreign {
    pub fn of(word: &str) -> Option<Foreign> {
        Some(match word.strip_prefix("std::").unwrap_or(word) {
            "int" | "long" | "short" | "unsigned" => Foreign::Synonym("integer"),
            "char" | "str" | "wstring" => Foreign::Synonym("string"),
            "string" if word != "string" => Foreign::Synonym("string"),
            "var" | "let" | "const" | "auto" => Foreign::Synonym("declare"),
            "def" | "func" | "fn" | "procedure" => Foreign::Synonym("function"),
            "float" | "double" | "real" | "bool" | "boolean" => Foreign::Type,
            "void" => Foreign::Void,
            "if" | "else" | "while" | "for" | "do" | "switch" | "break" | "goto" => {
                Foreign::Control
            }
            "cout" | "endl" | "printf" | "println" | "puts" | "write" | "writeln" => {
                Foreign::Output
            }
            "cin" | "scanf" | "read" | "readln" => Foreign::Input,
            "using" | "import" | "include" | "#include" | "#define" | "#pragma" => Foreign::Import,
            _ => return None,
        })
    }

    /// The message and the help.
    pub fn describe(self, word: &str, lang: Lang) -> (String, String) {
        match self {
            Foreign::Synonym(ours) => (lang.not_a_keyword(word), lang.write_instead(ours)),
            Foreign::Type => (lang.no_such_type(word), lang.the_two_types()),
            Foreign::Void => (lang.no_such_type(word), lang.no_void_help()),
            Foreign::Control => (lang.no_control(word), lang.the_statements()),
            Foreign::Output => (lang.not_in_language(word), lang.how_to_print()),
            Foreign::Input => (lang.not_in_language(word), lang.no_input_help()),
            Foreign::Import => (lang.not_in_language(word), lang.no_import_help()),
        }
    }
}
