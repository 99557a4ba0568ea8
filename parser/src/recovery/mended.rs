//! A broken tape made whole, so that the later phases have a tree to walk.

use std::ops::Range;

use langc_automata::Position;

use crate::derivation::Derivation;
use crate::grammar::Terminal;
use crate::tape::{Edit, Tape};
use crate::{ParseError, Parser};

/// A tape with its repairs applied, and its tree. [`Recovery::mend`](super::Recovery::mend) makes
/// it.
///
/// The mended tape belongs to the language, so its derivation is an ordinary one. The error nodes
/// are those that touch a stretch [in doubt](Mended::is_in_doubt).
#[derive(Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Mended {
    /// In order and without overlaps, in the positions of the original tape.
    pub edits: Vec<Edit>,
    /// The phrases that hold an error or an edit: in order and without overlaps, in the positions
    /// of the mended tape. Every made-up lexeme lies in one. A dropped phrase leaves an empty one.
    pub doubts: Vec<Range<Position>>,
    /// In the positions of the mended tape.
    pub derivation: Derivation,
    original_end: Position,
}

/// A lexeme of a mended tape.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Row {
    /// The author's, at this position of the original tape.
    Original(Position),
    /// The parser's. It has no text, so it names nothing and has no value.
    MadeUp(Terminal),
}

/// An edit, and the stretch of the original tape round it that is in doubt.
pub(super) struct Repair {
    pub edit: Edit,
    pub doubt: Range<Position>,
}

impl Mended {
    pub(super) fn new(
        parser: &Parser,
        tape: &Tape,
        repairs: Vec<Repair>,
    ) -> Result<Mended, ParseError> {
        let mut doubts: Vec<Range<Position>> = Vec::new();
        let mut inserted = 0;
        let mut removed = 0;
        let mut last_end = Position::START;
        for Repair { edit, doubt } in &repairs {
            let joined = doubts.pop_if(|_| doubt.start < last_end);
            let start = joined.map_or_else(|| doubt.start + inserted - removed, |last| last.start);
            inserted += edit.inserted.len();
            removed += edit.removed_count();
            last_end = last_end.max(doubt.end);
            doubts.push(start..last_end + inserted - removed);
        }
        let edits: Vec<Edit> = repairs.into_iter().map(|repair| repair.edit).collect();
        let derivation = tape.with_edits(&edits, |mended| parser.derive(mended).0)?;
        Ok(Mended { edits, doubts, derivation, original_end: tape.end() })
    }

    /// The mended tape, from its start.
    pub fn rows(&self) -> impl Iterator<Item = Row> {
        let starts = self.edits.iter().map(|edit| edit.removed.end);
        let edits = self.edits.iter().map(|edit| (edit.removed.start, &edit.inserted[..]));
        let starts = [Position::START].into_iter().chain(starts);
        starts.zip(edits.chain([(self.original_end, &[][..])])).flat_map(|(start, (end, new))| {
            start.up_to(end).map(Row::Original).chain(new.iter().copied().map(Row::MadeUp))
        })
    }

    /// Whether a stretch of the mended tape shares a lexeme with a doubt, or has an empty one
    /// inside.
    pub fn is_in_doubt(&self, stretch: Range<Position>) -> bool {
        let next = self.doubts.partition_point(|doubt| doubt.end <= stretch.start);
        self.doubts.get(next).is_some_and(|doubt| doubt.start < stretch.end)
    }
}
