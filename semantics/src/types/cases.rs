//! The cases of a `switch`.

use foldhash::HashMap;
use langc_lexer::{Role, Value};

use super::Checker;
use crate::fault::SemanticFault;
use crate::program::Stretch;

impl<'a> Checker<'a> {
    /// The faults of a `switch`'s cases as such. Those inside their values are reported elsewhere.
    pub fn faults_of_cases(&mut self, value: Stretch, cases: Vec<Stretch>) -> Vec<SemanticFault> {
        let meaning = self.program.meaning;
        let mut faults = Vec::new();
        let Some(value) = self.check_value(value) else { return faults };
        let mut literals = HashMap::default();
        for case in cases {
            let Some(case) = self.check_value(case) else { continue };
            let position = case.lexemes.start;
            if !meaning.conventions.go_together(value.value_type, case.value_type) {
                faults.push(SemanticFault::CaseType { value: value.clone(), case });
            } else if let Some(constant) = self.constant(case.lexemes) {
                let first = *literals.entry(constant).or_insert(position);
                if first != position {
                    faults.push(SemanticFault::DuplicateCase { position, first });
                }
            }
        }
        faults
    }

    /// A literal, with the sign before it if it has one.
    fn constant(&self, lexemes: Stretch) -> Option<(&'a str, Value<'a>)> {
        let program = self.program;
        let sign = match lexemes.end - lexemes.start {
            1 => "",
            2 if program.role(lexemes.start) == Role::Operator => {
                program.lexemes.text(lexemes.start)
            }
            _ => return None,
        };
        Some((sign, program.conventions().literal(program.lexemes.text(lexemes.end - 1))?.value))
    }
}
