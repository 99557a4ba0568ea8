//! All the semantic checks of a program, one after another.

use crate::fault::SemanticFault;
use crate::names;
use crate::program::Program;
use crate::types::Checker;

impl Program<'_> {
    /// The first faults in source order: as many as can be shown, and one more if there are more.
    pub fn faults(self) -> Vec<SemanticFault> {
        let (mut faults, doubted) = names::check(self);
        faults.extend(Checker::new(self, &doubted).check_program());
        faults.extend(self.jumps_outside_loops());
        SemanticFault::first_in_order(faults)
    }
}
