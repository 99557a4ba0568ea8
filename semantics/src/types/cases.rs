//! The cases of a `switch`.

use foldhash::HashMap;

use super::Checker;
use crate::fault::SemanticFault;
use crate::program::{Program, Stretch};

impl Checker<'_> {
    /// The faults of a `switch`'s cases as such. Those inside their values are reported elsewhere.
    pub fn faults_of_cases(&mut self, value: Stretch, cases: Vec<Stretch>) -> Vec<SemanticFault> {
        let Program { lexemes, meaning, .. } = self.program;
        let mut faults = Vec::new();
        let Some(value) = self.check_value(value) else { return faults };
        let mut literals = HashMap::default();
        for case in cases.into_iter().filter_map(|case| self.check_value(case)) {
            let position = case.lexemes.start;
            let literal = meaning.conventions.literal(lexemes.text(position));
            if !meaning.conventions.go_together(value.value_type, case.value_type) {
                faults.push(SemanticFault::CaseType { value: value.clone(), case });
            } else if let Some(literal) = literal.filter(|_| case.lexemes.end == position + 1) {
                let first = *literals.entry(literal.value).or_insert(position);
                if first != position {
                    faults.push(SemanticFault::DuplicateCase { position, first });
                }
            }
        }
        faults
    }
}
