//! The sheet, its frame and its title block, as GOST 2.104 has them. Lengths are in millimetres.

pub(super) const FRAME_LEFT: f64 = 20.0;
/// From the other three edges.
pub(super) const FRAME_MARGIN: f64 = 5.0;
pub(super) const BLOCK_WIDTH: f64 = 185.0;
pub(super) const BLOCK_HEIGHT: f64 = 55.0;
/// The tree keeps this far from the frame and the title block.
const CLEARANCE: f64 = 4.0;

#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(not(feature = "cli"), expect(dead_code, reason = "only the command line asks for it"))]
pub(crate) enum Paper {
    A3,
    A4,
}

/// Where a tree may be drawn. The title block takes the lower right corner.
pub(super) struct Area {
    pub left: f64,
    pub top: f64,
    pub width: f64,
    pub height: f64,
    /// On A4 this is nothing.
    pub width_beside_block: f64,
    pub height_above_block: f64,
}

impl Paper {
    /// The standard has A4 upright.
    pub(super) fn size(self) -> (f64, f64) {
        match self {
            Paper::A3 => (420.0, 297.0),
            Paper::A4 => (210.0, 297.0),
        }
    }

    pub(super) fn area(self) -> Area {
        let (width, height) = self.size();
        let width = width - FRAME_LEFT - FRAME_MARGIN - 2.0 * CLEARANCE;
        let height = height - 2.0 * FRAME_MARGIN - 2.0 * CLEARANCE;
        Area {
            left: FRAME_LEFT + CLEARANCE,
            top: FRAME_MARGIN + CLEARANCE,
            width,
            height,
            width_beside_block: (width - BLOCK_WIDTH).max(0.0),
            height_above_block: height - BLOCK_HEIGHT,
        }
    }
}
