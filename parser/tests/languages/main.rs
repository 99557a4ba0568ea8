//! The parser on grammars of whole programming languages, with programs derived at random.

mod agreement;
mod language;
mod recovery;
