//! Finds the syntax mistakes of a program, in any language, by trying repairs on its parser.
//!
//! At each error, the files of this folder offer repairs, each with a price: [`slips`] of one
//! lexeme, misspelt [`words`], the table of [`habits`], wrong [`statements`] and [`blocks`], and
//! the [`last_resorts`]. The [`search`] finds the cheapest that let the parser go on.

mod arguments;
mod blocks;
mod broken;
mod gap;
mod habits;
mod last_resorts;
mod output;
mod pattern;
mod prices;
mod report;
mod rewrite;
mod scene;
mod search;
mod slips;
mod statements;
mod words;

use std::collections::BTreeMap;

use langc_lexer::Position;
use langc_parser::grammar::Terminal;
use langc_parser::{Edit, Recovery};

use super::reading::Reading;
use crate::diagnostic::Change;
use crate::messages::dialect::Dialect;
use crate::messages::ideas::Idea;
use crate::messages::mistake::{Mistake, Trust};
use broken::{Broken, Token};
use scene::Scene;
use search::{Node, Search};

/// The search sees so many phrases round an error, and at most so many lines and tokens after it.
const PHRASES_BACK: usize = 2;
const PHRASES_AHEAD: usize = 3;
const LINES_AHEAD: usize = 10;
const TOKENS_AHEAD: usize = 200;
/// How many nodes a search may follow up. After so many phrases that make no sense, the text is
/// hardly a program, and gets fewer.
const MAX_NODES: usize = 100;
const PATIENCE: usize = 12;
const MAX_NODES_IN_A_HURRY: usize = 6;

#[derive(Default)]
pub(super) struct Repairs {
    pub mistakes: Vec<Mistake>,
    /// Where phrases end that had no end of their own.
    pub phrase_ends: Vec<usize>,
    /// The parser has got to the end.
    pub is_whole: bool,
}

/// Stops after `limit` bad phrases.
pub(super) fn repair(text: &str, dialect: &Dialect, reading: &Reading, limit: usize) -> Repairs {
    dialect.language.with_tape(&reading.lexemes, |tape| {
        let mut recovery = Recovery::new(&dialect.language.parser, tape);
        let mut program = Broken::new(text, dialect, reading);
        program.only_in_bodies = only_in_bodies(&mut recovery, dialect);
        let mut mender = Mender {
            program: &program,
            repairs: Repairs::default(),
            plans: BTreeMap::new(),
            last: Token {
                ends_phrase: true,
                span: 0..0,
                at: Position::START,
                ..program.token(reading.lexemes.end())
            },
            depth: 0,
            failures: 0,
            has_guessed_blocks: false,
            unpaired: reading.lexemes.positions().map(|at| program.lexeme(at).depth).sum(),
        };
        for _ in 0..=limit {
            let Some(stop) = recovery.next_stop(mender.plans.keys().next().copied()) else {
                mender.repairs.is_whole = !reading.is_cut;
                break;
            };
            if reading.is_cut && stop >= reading.lexemes.end() || !mender.mend(stop, &mut recovery)
            {
                break;
            }
        }
        // A change that moves text takes along the changes before it in the list.
        let moved = |it: &Mistake| {
            it.changes.iter().flat_map(Change::copied).map(|span| (span.end, span.len())).max()
        };
        mender.repairs.mistakes.sort_by_key(moved);
        mender.repairs
    })
}

/// The terminals that can start the first statement of the shortest program, but not a program.
/// There are none in a language with global variables.
fn only_in_bodies(recovery: &mut Recovery, dialect: &Dialect) -> Vec<Terminal> {
    let outside = recovery.empty_prefix();
    let declare = dialect.own(Idea::Declare).and_then(|word| dialect.lexeme(word));
    if declare.is_none_or(|declare| recovery.extend(&outside, declare.terminal).is_some()) {
        return Vec::new();
    }
    let mut inside = recovery.empty_prefix();
    for terminal in recovery.shortest_ending(&outside).unwrap_or_default() {
        inside = recovery.extend(&inside, Some(terminal)).unwrap_or(inside);
        if dialect.of_terminal(terminal).is_some_and(|lexeme| lexeme.depth > 0) {
            let plain = dialect.lexemes.iter().filter(|lexeme| lexeme.depth == 0);
            let mut terminals = Vec::from_iter(plain.filter_map(|lexeme| lexeme.terminal));
            terminals.retain(|&it| recovery.extend(&inside, Some(it)).is_some());
            terminals.retain(|&it| recovery.extend(&outside, Some(it)).is_none());
            return terminals;
        }
    }
    Vec::new()
}

struct Mender<'a> {
    program: &'a Broken<'a>,
    repairs: Repairs,
    /// Changes of tokens that the parser has not come to yet.
    plans: BTreeMap<Position, Option<&'a str>>,
    /// The last token that is settled. Its `at` is the first position that is not.
    last: Token<'a>,
    /// How many blocks are open there, and how many at the program's end.
    depth: isize,
    unpaired: isize,
    /// How many phrases have made no sense.
    failures: usize,
    /// A bracket of a block has been added or removed by a guess, which the next ones rest on.
    has_guessed_blocks: bool,
}

impl<'a> Mender<'a> {
    /// Deals with an error or a plan. Returns whether the parser can go on.
    ///
    /// The repairs of the phrase are then *settled*: no later search changes them.
    fn mend(&mut self, stop: Position, recovery: &mut Recovery) -> bool {
        let scene = self.scene(recovery.earliest(stop), stop);
        let max_nodes = if self.failures < PATIENCE { MAX_NODES } else { MAX_NODES_IN_A_HURRY };
        let mut search = Search::new(recovery, max_nodes);
        let root = search.root(scene);
        let past_stop = 1 + root.scene.tokens[1..].partition_point(|token| token.at <= stop);
        let past_stop = past_stop.min(root.scene.tokens.len() - 1);
        if root.scene.error > root.scene.phrase_end(past_stop) {
            // The plan alone takes the parser through its phrase.
            self.settle(&root.scene, past_stop, recovery);
            return self.last.at > stop;
        }
        let first_error = root.reach();
        let found = search.run(root);
        // Only the first bad phrase is settled. The next has just shown that its repair fits.
        let Some(path) = found.nodes.first().map(Node::path) else { return false };
        let pair = path.windows(2).find(|pair| is_settled(&pair[0], &pair[1], first_error));
        let last = pair.map(|pair| &pair[0]).or(path.last());
        let Some(last) = last.filter(|last| last.reach() > first_error) else { return false };

        let mut mistakes = report::mistakes(last, &found);
        let scene = &last.scene;
        if scene.unpaired != self.unpaired {
            if self.has_guessed_blocks || hides_brackets(scene) {
                mistakes.iter_mut().for_each(Mistake::doubt);
            }
            self.has_guessed_blocks |= mistakes.iter().any(|it| it.trust < Trust::Certain);
        }
        let next = last.edited_end;
        let is_made_end = next > 1 && !scene.token(next - 1).is_written;
        if scene.starts_phrase(next) && (scene.starts_line(next) || is_made_end) {
            self.repairs.phrase_ends.extend(mistakes.iter().map(|it| it.span.end).max());
        }
        self.repairs.mistakes.extend(mistakes);
        self.failures += usize::from(!found.is_sure || last.is_last_resort());
        self.unpaired = scene.unpaired;
        for rewrite in last.path().iter().filter_map(|node| node.rewrite()) {
            self.plans.extend(rewrite.later.iter().copied());
        }
        self.settle(scene, next, recovery);
        true
    }

    /// The tokens from a little before a stop to a little after it.
    fn scene(&mut self, earliest: Position, stop: Position) -> Scene<'a> {
        let program = self.program;
        // A block's bracket may have been lost long before that shows.
        let phrases_back = if self.unpaired == 0 { PHRASES_BACK } else { usize::MAX };
        let mut ends = earliest.up_to(stop).rev().filter(|&at| program.lexeme(at).ends_phrase());
        let start = ends.nth(phrases_back).map_or(earliest, |at| at + 1);
        if start > self.last.at {
            let passed = self.last.at.up_to(start);
            self.depth += passed.map(|at| program.lexeme(at).depth).sum::<isize>();
            self.last = Token { at: start, ..program.token(start - 1) };
        }
        let mut tokens = vec![self.last.clone()];
        tokens.extend(start.up_to(stop).map(|at| program.token(at)));
        let planned = |at| program.planned(program.token(at), self.plans.get(&at).copied());
        let mut phrases = 0;
        let mut lines = 0;
        for token in stop.up_to(program.lexemes.end() + 1).filter_map(planned).take(TOKENS_AHEAD) {
            let follows_phrase = tokens.last().is_some_and(|last| last.ends_phrase);
            phrases += usize::from(token.ends_phrase && !follows_phrase);
            lines += usize::from(token.starts_line);
            tokens.push(token);
            if phrases > PHRASES_AHEAD || lines > LINES_AHEAD {
                break;
            }
        }
        let Mender { depth, unpaired, .. } = *self;
        let dialect = program.dialect;
        Scene { program, dialect, tokens, error: 0, expected: Vec::new(), depth, unpaired }
    }

    /// Gives the parser the tokens before `end`, in place of what was written.
    fn settle(&mut self, scene: &Scene<'a>, end: usize, recovery: &mut Recovery) {
        let tokens = &scene.tokens[1..end];
        let removed = scene.tokens[0].at..scene.tokens[end].at;
        let inserted = tokens.iter().filter_map(|token| token.lexeme.terminal).collect();
        recovery.make(&Edit { removed: removed.clone(), inserted });
        self.plans = self.plans.split_off(&removed.end);
        self.depth = scene.depth_at(end);
        self.last = Token { at: removed.end, ..scene.tokens[end - 1].clone() };
    }
}

/// Whether the bracket that is spare, or lacks its pair, may stand before the scene. The search
/// has then not seen all the rivals. Bodies that have been closed have nothing to do with it.
fn hides_brackets(scene: &Scene) -> bool {
    let program = scene.program;
    let earlier = Position::START.up_to(scene.token(0).at).rev();
    let Some(last) = earlier.map(|at| program.lexeme(at).depth).find(|&depth| depth != 0) else {
        return false;
    };
    let only_opens_body = scene.depth == 1 && last > 0;
    program.only_in_bodies.is_empty() || scene.depth > 0 && !only_opens_body
}

/// Whether a node has got past the first error, and its phrase has ended before the next repair.
fn is_settled(node: &Node, next: &Node, first_error: Position) -> bool {
    let next_start = next.rewrite().map_or(0, |rewrite| rewrite.range.start);
    node.reach() > first_error
        && node.scene.phrase_end(node.edited_end - 1) < node.scene.error.min(next_start)
}
