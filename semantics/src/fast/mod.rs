//! A quicker way to the same faults, for large programs: the types are checked in two halves, and
//! a screen spares most statements the full check.

mod screen;

use langc_lexer::Position;

use crate::fault::SemanticFault;
use crate::names;
use crate::program::{Program, Stretch};
use crate::types::Checker;
use screen::Screen;

/// A job that returns its faults.
pub type Half<'a> = &'a (dyn Fn() -> Vec<SemanticFault> + Sync);

impl Program<'_> {
    /// The same as [`Program::faults`]. `both` may run the two halves side by side.
    pub fn check(
        self,
        both: impl FnOnce(Half, Half) -> (Vec<SemanticFault>, Vec<SemanticFault>),
    ) -> Vec<SemanticFault> {
        let (mut faults, doubted) = names::check(self);
        let half = |stretch: Stretch| screened(Checker::new(self, &doubted), stretch).0;
        // The second half is the shorter, since the way to it leads over the first.
        let middle = Position::new(self.lexemes.len() / 5 * 3);
        let (first, second) =
            both(&|| half(Position::START..middle), &|| half(middle..self.whole().end));
        faults.extend(first);
        faults.extend(second);
        faults.extend(self.flow_faults(&doubted));
        SemanticFault::first_in_order(faults)
    }

    /// The faults of types with the screen or without it, and how many actions it cleared.
    #[doc(hidden)]
    pub fn check_types(self, uses_screen: bool) -> (Vec<SemanticFault>, usize) {
        let (_, doubted) = names::check(self);
        let checker = Checker::new(self, &doubted);
        if uses_screen { screened(checker, self.whole()) } else { (checker.check_program(), 0) }
    }
}

/// Checks the statements that end in a stretch. Also says how many actions the screen cleared.
fn screened(mut checker: Checker, stretch: Stretch) -> (Vec<SemanticFault>, usize) {
    let program = checker.program;
    let screen = Screen::new(program, &checker.types);
    let mut cleared = 0;
    program.for_each_statement(stretch, |node| {
        for action in checker.actions_of(node) {
            if screen.as_ref().is_some_and(|screen| screen.clears(node, action)) {
                cleared += 1;
            } else {
                checker.check_action(node, action);
            }
        }
    });
    (checker.faults, cleared)
}
