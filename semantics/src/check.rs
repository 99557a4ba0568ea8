//! All the semantic checks of a program, one after another.

use langc_lexer::EntryId;

use crate::fault::SemanticFault;
use crate::names;
use crate::polish;
use crate::program::Program;
use crate::types::Checker;

impl Program<'_> {
    /// The first faults in source order: as many as can be shown, and one more if there are more.
    pub fn faults(self) -> Vec<SemanticFault> {
        let (mut faults, doubted) = names::check(self);
        faults.extend(Checker::new(self, &doubted).check_program());
        faults.extend(self.flow_faults(&doubted));
        SemanticFault::first_in_order(faults)
    }

    /// What shows only when the statements are put together, such as a `break` outside any loop.
    pub(crate) fn flow_faults(self, doubted: &[EntryId]) -> Vec<SemanticFault> {
        if !self.meaning.has_doubtful_flow {
            return Vec::new();
        }
        let (mut faults, switches) = polish::flow(self);
        let mut checker = Checker::new(self, doubted);
        for (value, cases) in switches {
            faults.extend(checker.faults_of_cases(value, cases));
        }
        faults
    }
}
