//! Fills columns with pieces, and sheets with columns, in the order of the tape. The unit of length
//! is the diameter of a circle.

use super::nodes::Node;
use super::paper::Paper;
use super::piece::{self, Piece, Room};

/// The least distances between columns, and between two pieces in one column.
pub(super) const COLUMN_GAP: f64 = 1.2;
pub(super) const PIECE_GAP: f64 = 1.0;
/// A piece with fewer levels is not worth starting at the foot of a column, unless it ends there.
const FEWEST_LEVELS: usize = 6;
/// A column that can keep this share of its width beside the title block goes down there.
const SHARE_BESIDE_BLOCK: f64 = 0.7;

/// What a plan is made with.
#[derive(Clone, Copy)]
pub(super) struct Setting {
    pub paper: Paper,
    /// In millimetres.
    pub diameter: f64,
    /// From one level to the next.
    pub step: f64,
    /// No column is wider than the sheet divided by this.
    pub columns: f64,
    pub kept_whole: usize,
}

pub(super) struct Plan {
    pub setting: Setting,
    pub sheets: Vec<Vec<Column>>,
}

pub(super) struct Column(pub Vec<Piece>);

impl Plan {
    /// The place of a piece among these is the number on its connectors.
    pub fn pieces(&self) -> impl Iterator<Item = &Piece> {
        self.sheets.iter().flatten().flat_map(|column| &column.0)
    }
}

impl Column {
    pub fn width(&self) -> f64 {
        self.0.iter().map(|piece| piece.width).fold(0.0, f64::max)
    }

    /// How many times it goes from one level to the next.
    pub fn steps(&self) -> usize {
        self.0.iter().map(|piece| piece.levels - 1).sum()
    }

    pub fn height(&self, step: f64) -> f64 {
        self.steps() as f64 * step + self.0.len() as f64 * (1.0 + PIECE_GAP) - PIECE_GAP
    }
}

/// There is no plan if it takes more than `max_sheets`, or if some row fits no column.
pub(super) fn fill(nodes: &[Node], setting: Setting, max_sheets: usize) -> Option<Plan> {
    // The next to be set is the last.
    let mut waiting = vec![nodes.len() - 1];
    let mut sheets = Vec::new();
    while !waiting.is_empty() {
        let sheet = fill_sheet(nodes, setting, &mut waiting);
        if sheet.is_empty() || sheets.len() == max_sheets {
            return None;
        }
        sheets.push(sheet);
    }
    Some(Plan { setting, sheets })
}

fn fill_sheet(nodes: &[Node], setting: Setting, waiting: &mut Vec<usize>) -> Vec<Column> {
    let area = setting.paper.area();
    let in_diameters = |millimetres: f64| millimetres / setting.diameter;
    let widest = (in_diameters(area.width) + COLUMN_GAP) / setting.columns - COLUMN_GAP;
    let mut columns = Vec::new();
    let mut left = 0.0;
    loop {
        let beside_block = in_diameters(area.width_beside_block) - left;
        let (width, height) = if beside_block >= widest * SHARE_BESIDE_BLOCK {
            (beside_block, area.height)
        } else {
            (in_diameters(area.width) - left, area.height_above_block)
        };
        let column = fill_column(nodes, setting, waiting, width.min(widest), in_diameters(height));
        if column.0.is_empty() {
            return columns;
        }
        left += column.width() + COLUMN_GAP;
        columns.push(column);
    }
}

fn fill_column(
    nodes: &[Node],
    setting: Setting,
    waiting: &mut Vec<usize>,
    width: f64,
    height: f64,
) -> Column {
    let mut column = Column(Vec::new());
    while let Some(&top) = waiting.last() {
        let height_left = height - column.height(setting.step) - PIECE_GAP;
        let levels = ((height_left - 1.0) / setting.step + 1.0) as usize;
        let Some(piece) = piece::take(nodes, top, Room { levels, width }, setting.kept_whole)
        else {
            break;
        };
        if levels < FEWEST_LEVELS && !piece.cuts.is_empty() {
            break;
        }
        waiting.pop();
        waiting.extend(piece.cuts.iter().rev());
        column.0.push(piece);
    }
    column
}
