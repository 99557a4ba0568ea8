//! The parse tree on drawing sheets.
//!
//! The children of a node stand side by side in a *row*, one *level* below it. A program's tree is
//! far deeper than a sheet is high, so it is set like a newspaper's text: down one column, then
//! down the next.
//!
//! 1. `nodes` lists the tree's nodes, with their widths.
//! 2. `piece` takes as much of a subtree as fits a given room, and cuts off the rest.
//! 3. `flow` fills columns and sheets with such pieces.
//! 4. `rows` moves each row of a piece as near under its parent as its neighbours allow.
//! 5. `spread` shares out the room that is left on a sheet.
//! 6. `svg` draws it.
//!
//! This file tries them with many sizes of circles and widths of columns, and keeps the best.

mod flow;
mod nodes;
mod paper;
mod piece;
mod rows;
mod spread;
mod svg;

use langc_parser::Tree;

pub(crate) use paper::Paper;

use flow::{Plan, Setting};
use nodes::Node;

/// A dozen sheets or more. A larger tree takes seconds to arrange, and nobody prints it.
pub(crate) const MAX_NODES: usize = 20_000;

/// In millimetres. The smallest holds a letter 2.5 mm high, the least that the standard allows.
const DIAMETERS: [f64; 14] =
    [12.0, 11.0, 10.0, 9.5, 9.0, 8.5, 8.0, 7.5, 7.0, 6.6, 6.2, 5.8, 5.5, 5.2];
/// From one level to the next, in diameters. The tight step serves only to save a sheet.
const STEPS: [f64; 3] = [2.4, 2.1, 1.85];
const TIGHT_STEP: f64 = 1.55;
/// Into how many columns the sheet's width is divided.
const COLUMNS: [f64; 11] = [1.0, 1.5, 1.8, 2.0, 2.4, 2.7, 3.0, 3.5, 4.0, 5.0, 7.0];
/// Subtrees of up to this many nodes are never cut off. With 0 any tree can be set.
const KEPT_WHOLE: [usize; 4] = [28, 16, 8, 0];
/// The share of the circles' size that is worth giving up to have one cut less on a sheet. A cut
/// for the sake of a scrap costs five times as much.
const COST_OF_CUT: f64 = 0.02;
const SCRAP: usize = 16;
/// The same, to have the branches lean less. See `Placed::lean`.
const COST_OF_LEAN: f64 = 0.07;
/// How many of the best plans have their rows placed, to see how far their branches lean.
const FINALISTS: usize = 400;
/// How often each level's rows are moved: for such a trial, and until they have come to rest.
const TRIAL_ROUNDS: usize = 30;
const ROUNDS: usize = 300;

pub(crate) struct Sheets {
    nodes: Vec<Node>,
    plan: Plan,
}

impl Sheets {
    /// There are none for a tree of more than `MAX_NODES`.
    pub fn new(tree: &Tree, paper: Paper) -> Option<Sheets> {
        let nodes = nodes::list(tree, MAX_NODES)?;
        let plan = best_plan(&nodes, paper);
        Some(Sheets { nodes, plan })
    }

    pub fn count(&self) -> usize {
        self.plan.sheets.len()
    }

    /// The first sheet is 0.
    pub fn svg(&self, sheet: usize) -> String {
        svg::draw(
            &self.nodes,
            &self.plan,
            sheet,
            &spread::place(&self.nodes, &self.plan, sheet, ROUNDS),
        )
    }
}

/// The fewest sheets come first. Then large circles, few cuts and upright branches are weighed.
fn best_plan(nodes: &[Node], paper: Paper) -> Plan {
    let smallest = DIAMETERS[DIAMETERS.len() - 1];
    let sizes = DIAMETERS.iter().flat_map(|&diameter| STEPS.map(|step| (diameter, step)));
    let sizes = sizes.chain([(smallest, TIGHT_STEP)]);
    let mut fewest_sheets = usize::MAX;
    let mut plans = Vec::new();
    // From the smallest size up, so that a plan with too many sheets is given up early.
    for (diameter, step) in sizes.rev() {
        for (columns, kept_whole) in
            COLUMNS.iter().flat_map(|&it| KEPT_WHOLE.map(|kept| (it, kept)))
        {
            let setting = Setting { paper, diameter, step, columns, kept_whole };
            if let Some(plan) = flow::fill(nodes, setting, fewest_sheets) {
                fewest_sheets = plan.sheets.len();
                plans.push((merit(&plan), plan));
            }
        }
    }
    plans.retain(|(_, plan)| plan.sheets.len() == fewest_sheets);
    if plans.iter().any(|(_, plan)| plan.setting.step != TIGHT_STEP) {
        plans.retain(|(_, plan)| plan.setting.step != TIGHT_STEP);
    }
    plans.sort_by(|one, other| other.0.total_cmp(&one.0));
    let weighed = plans.into_iter().take(FINALISTS).map(|(merit, plan)| {
        let lean = spread::place(nodes, &plan, 0, TRIAL_ROUNDS).lean();
        (merit - COST_OF_LEAN * lean, plan)
    });
    let best = weighed.max_by(|one, other| one.0.total_cmp(&other.0));
    best.expect("the smallest circles in one column hold any row").1
}

fn merit(plan: &Plan) -> f64 {
    let cuts = plan.pieces().skip(1).map(|piece| if piece.size <= SCRAP { 5.0 } else { 1.0 });
    plan.setting.diameter.ln() - COST_OF_CUT * cuts.sum::<f64>() / plan.sheets.len() as f64
}
