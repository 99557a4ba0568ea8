//! Shares out the room that a sheet has left: columns get wider, and levels move apart. The unit of
//! length is the diameter of a circle.

use super::flow::{COLUMN_GAP, Column, PIECE_GAP, Plan};
use super::nodes::Node;
use super::rows::{self, Row};

/// With more room than this between its levels or its pieces, a tree falls apart.
const WIDEST_STEP: f64 = 2.6;
const WIDEST_PIECE_GAP: f64 = 3.0;

/// The pieces of one sheet, in their places.
pub(super) struct Placed {
    pub pieces: Vec<PlacedPiece>,
    pub step: f64,
}

pub(super) struct PlacedPiece {
    /// From the corner of the sheet's area.
    pub left: f64,
    pub top: f64,
    pub rows: Vec<Row>,
}

impl Placed {
    /// How far the outermost branch of a row runs sideways, for each unit that it goes down. A few
    /// that are nearly flat count for much more than many that slant.
    pub fn lean(&self) -> f64 {
        let (mut sum, mut count) = (0.0, 0.0);
        for PlacedPiece { rows, .. } in &self.pieces {
            for row in rows {
                let Some((parent, offset)) = row.parent else { continue };
                sum +=
                    ((rows[parent].left + offset - row.middle()).abs() + row.width / 2.0).powi(4);
                count += 1.0;
            }
        }
        f64::powf(sum / count, 0.25) / (self.step - 1.0)
    }
}

/// The room of one column.
struct Slot {
    left: f64,
    width: f64,
    height: f64,
}

pub(super) fn place(nodes: &[Node], plan: &Plan, sheet: usize, rounds: usize) -> Placed {
    let columns = &plan.sheets[sheet];
    let slots = slots(plan, columns);
    let in_slots = || columns.iter().zip(&slots);
    let longest_step = |(column, slot): (&Column, &Slot)| {
        (slot.height - column.height(0.0)) / column.steps() as f64
    };
    let step = in_slots().map(longest_step).fold(WIDEST_STEP, f64::min);
    let spare = |(column, slot): (&Column, &Slot)| slot.height - column.height(step);
    // A small tree stands in the middle of its sheet.
    let margin = in_slots().map(spare).fold(f64::MAX, f64::min) / 2.0;
    let mut pieces = Vec::new();
    for (column, slot) in in_slots() {
        let share = (spare((column, slot)) - 2.0 * margin) / column.0.len() as f64;
        let gap = (PIECE_GAP + share).min(WIDEST_PIECE_GAP);
        let mut top = margin;
        for piece in &column.0 {
            pieces.push(PlacedPiece {
                left: slot.left,
                top,
                rows: rows::place(nodes, piece, slot.width, rounds),
            });
            top += (piece.levels - 1) as f64 * step + 1.0 + gap;
        }
    }
    Placed { pieces, step }
}

/// Each column gets an equal share of the spare width, except that those which go down beside the
/// title block must stay there.
fn slots(plan: &Plan, columns: &[Column]) -> Vec<Slot> {
    let area = plan.setting.paper.area();
    let [full_width, height, beside_block, above_block] =
        [area.width, area.height, area.width_beside_block, area.height_above_block]
            .map(|millimetres| millimetres / plan.setting.diameter);
    let is_long = |column: &Column| column.height(plan.setting.step) > above_block;
    let long = columns.iter().rposition(is_long).map_or(0, |last| last + 1);
    let mut slots = Vec::new();
    let mut left = 0.0;
    for (index, column) in columns.iter().enumerate() {
        let share = |columns: &[Column], right: f64| {
            let needed: f64 = columns.iter().map(|column| column.width() + COLUMN_GAP).sum();
            (right + COLUMN_GAP - left - needed) / columns.len() as f64
        };
        let mut more = share(&columns[index..], full_width);
        if index < long {
            more = more.min(share(&columns[index..long], beside_block));
        }
        let width = column.width() + more;
        let is_beside_block = index < long || left + width <= beside_block;
        slots.push(Slot {
            left,
            width,
            height: if is_beside_block { height } else { above_block },
        });
        left += width + COLUMN_GAP;
    }
    slots
}
