//! Makes text fit a terminal, by wrapping it or by cutting it short.

use textwrap::{Options, WordSplitter};
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::styles::GAP;
use crate::source::text::visible;

pub(super) const TERMINAL_WIDTH: usize = 100;
/// No column is made narrower than this.
const NARROWEST: usize = 10;
/// A longer word may be broken across lines.
const LONGEST_WORD: usize = 36;
/// Before the further lines of a cell.
const INDENT: &str = "  ";

/// What becomes of a cell that is wider than its column.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Fit {
    /// It stays as it is, and its column is never narrowed.
    Whole,
    /// It goes on in the next lines.
    Wrap,
    /// Its end gives way to `…`.
    KeepStart,
    /// Its start gives way to this mark.
    KeepEnd(&'static str),
}

impl Fit {
    /// How narrow a column may get that has this cell.
    pub(super) fn least_width(self, cell: &str) -> usize {
        let longest_word = || cell.split(' ').map(|word| word.width()).max().unwrap_or(0);
        match self {
            Fit::Whole => TERMINAL_WIDTH,
            Fit::Wrap => (INDENT.len() + longest_word()).clamp(NARROWEST, LONGEST_WORD),
            Fit::KeepStart | Fit::KeepEnd(_) => NARROWEST,
        }
    }

    pub(super) fn lines(self, cell: &str, width: usize) -> Vec<String> {
        let cell = visible(cell);
        match self {
            _ if cell.width() <= width => vec![cell.into()],
            Fit::Whole => vec![cell.into()],
            Fit::Wrap => wrapped(&cell, width, INDENT),
            Fit::KeepStart => {
                let kept = String::from_iter(within(cell.chars(), width - 1));
                vec![format!("{}…", kept.rsplit_once(' ').map_or(&kept[..], |(words, _)| words))]
            }
            Fit::KeepEnd(mark) => {
                let kept = within(cell.chars().rev(), width - mark.width());
                let kept = String::from_iter(kept.into_iter().rev());
                vec![format!("{mark}{}", &kept[kept.find(' ').unwrap_or(0)..])]
            }
        }
    }
}

/// The lines of a text, of which all but the first start with `indent`.
pub(super) fn wrapped(text: &str, width: usize, indent: &str) -> Vec<String> {
    let options = Options::new(width).word_splitter(WordSplitter::NoHyphenation);
    textwrap::wrap(text, options.subsequent_indent(indent)).into_iter().map(String::from).collect()
}

/// The room that is left beside columns of these widths, or `None` if they do not fit.
pub(super) fn spare_room(widths: &[usize]) -> Option<usize> {
    (TERMINAL_WIDTH + GAP).checked_sub(widths.iter().map(|width| width + GAP).sum())
}

/// Takes from the widest column, again and again, until all fit or none can give more.
pub(super) fn narrow(widths: &mut [usize], least: &[usize]) {
    while spare_room(widths).is_none() {
        let can_give = |&at: &usize| widths[at] > least[at];
        match (0..widths.len()).filter(can_give).max_by_key(|&at| widths[at]) {
            Some(widest) => widths[widest] -= 1,
            None => break,
        }
    }
}

fn within(characters: impl Iterator<Item = char>, width: usize) -> Vec<char> {
    let mut used = 0;
    let fits = |character: &char| {
        used += character.width().unwrap_or(0);
        used <= width
    };
    characters.take_while(fits).collect()
}
