//! Finds the syntax mistakes of a program, in any language, by trying repairs on its parser.
//!
//! At each error, the files of this folder offer repairs, each with a price: [`slips`] of one
//! lexeme, misspelt [`words`], the table of [`habits`], and wrong [`statements`] and [`blocks`].
//! The [`search`] finds the cheapest that let the parser go on.

mod blocks;
mod broken;
mod habits;
mod pattern;
mod rewrite;
mod scene;
mod search;
mod slips;
mod statements;
mod words;

use std::collections::{BTreeMap, HashSet};
use std::rc::Rc;

use langc_lexer::Position;
use langc_parser::grammar::Terminal;
use langc_parser::{Edit, Recovery};

use super::reading::Reading;
use crate::messages::dialect::Dialect;
use crate::messages::ideas::Idea;
use crate::messages::mistake::{Mistake, RARE, TIE, Trust};
use broken::{Broken, Token};
use scene::Scene;
use search::{Found, Node, Search};

/// The search sees this many phrases after an error, and at most this many tokens.
const PHRASES_AHEAD: usize = 3;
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
        mender.repairs
    })
}

/// The terminals that can start the first statement of the shortest program, but not a program.
fn only_in_bodies(recovery: &mut Recovery, dialect: &Dialect) -> Vec<Terminal> {
    let outside = recovery.empty_prefix();
    let mut inside = recovery.empty_prefix();
    let has_globals = dialect
        .own(Idea::Declare)
        .and_then(|it| dialect.lexeme(it))
        .is_none_or(|it| recovery.extend(&outside, it.terminal).is_some());
    for terminal in recovery.shortest_ending(&outside).filter(|_| !has_globals).unwrap_or_default()
    {
        inside = recovery.extend(&inside, Some(terminal)).unwrap_or(inside);
        if dialect.lexemes.iter().any(|it| it.terminal == Some(terminal) && it.depth > 0) {
            let terminals =
                dialect.lexemes.iter().filter(|it| it.depth == 0).filter_map(|it| it.terminal);
            return terminals
                .filter(|&it| {
                    recovery.extend(&inside, Some(it)).is_some()
                        && recovery.extend(&outside, Some(it)).is_none()
                })
                .collect();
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
}

impl<'a> Mender<'a> {
    /// Deals with an error or a plan. Returns whether the parser can go on.
    fn mend(&mut self, stop: Position, recovery: &mut Recovery) -> bool {
        let scene = self.scene(recovery.earliest(stop), stop);
        let max_nodes = if self.failures < PATIENCE { MAX_NODES } else { MAX_NODES_IN_A_HURRY };
        let mut search = Search::new(recovery, max_nodes);
        let root = search.root(scene);
        if root.reach() > stop && self.plans.contains_key(&stop) {
            // The plan alone takes the parser on. The next stop is an error, or another plan.
            let end = root.scene.tokens.iter().skip(1).position(|token| token.at > stop);
            let end = end.map_or(root.scene.tokens.len() - 1, |index| index + 1);
            if root.scene.error >= root.scene.tokens.len().min(root.scene.phrase_end(end) + 1)
                || root.scene.phrase_start(root.scene.error) > end
            {
                self.settle(&root.scene, end, recovery);
                return true;
            }
        }
        let first_error = root.reach();
        let Found { nodes: finished, is_sure } = search.run(root);
        let Some(best) = finished.first() else { return false };
        // Only the first bad phrase is settled. The rest have just shown that its repair fits.
        let path = best.path();
        let count =
            (1..path.len()).find(|&count| is_settled(&path[count - 1], &path[count], first_error));
        let last = &path[count.unwrap_or(path.len()) - 1];
        if last.reach() <= first_error {
            return false;
        }
        let first_new = self.repairs.mistakes.len();
        self.report(&last.path(), &finished);
        if !is_sure {
            self.repairs.mistakes[first_new..].iter_mut().for_each(Mistake::doubt);
        }
        self.failures += usize::from(!is_sure || last.is_last_resort());
        self.unpaired = last.scene.unpaired;
        for node in last.path() {
            self.plans
                .extend(node.step.iter().flat_map(|(_, rewrite)| rewrite.later.iter().copied()));
        }
        self.settle(&last.scene, last.edited_end, recovery);
        true
    }

    fn scene(&mut self, earliest: Position, stop: Position) -> Scene<'a> {
        let program = self.program;
        let ends_phrase = |at: &Position| program.lexeme(*at).ends_phrase();
        // A block's bracket may have been lost long before that shows.
        let phrases_back = if self.unpaired == 0 { 2 } else { usize::MAX };
        let start = earliest
            .up_to(stop)
            .rev()
            .filter(ends_phrase)
            .nth(phrases_back)
            .map_or(earliest, |at| at + 1);
        if start > self.last.at {
            self.depth +=
                self.last.at.up_to(start).map(|at| program.lexeme(at).depth).sum::<isize>();
            self.last = Token { at: start, ..program.token(start - 1) };
        }
        let mut tokens = vec![self.last.clone()];
        let (mut phrases, mut ahead) = (0, 0);
        for at in start.up_to(program.lexemes.end() + 1) {
            let token = program.token(at);
            tokens.extend(match self.plans.get(&at) {
                Some(None) => continue,
                Some(Some(text)) => program.respelled(&token, text),
                None => Some(token),
            });
            phrases += usize::from(at >= stop && ends_phrase(&at));
            ahead += usize::from(at >= stop);
            if phrases > PHRASES_AHEAD || ahead > TOKENS_AHEAD {
                break;
            }
        }
        Scene {
            program,
            dialect: program.dialect,
            tokens,
            error: 0,
            expected: Vec::new(),
            depth: self.depth,
            unpaired: self.unpaired,
        }
    }

    /// Gives the parser the tokens before `end`, in place of what was written.
    fn settle(&mut self, scene: &Scene<'a>, end: usize, recovery: &mut Recovery) {
        let tokens = &scene.tokens[1..end];
        let removed = scene.tokens[0].at..scene.tokens[end].at;
        let inserted = tokens.iter().filter_map(|token| token.lexeme.terminal).collect();
        recovery.make(&Edit { removed: removed.clone(), inserted });
        self.plans = self.plans.split_off(&removed.end);
        self.depth += tokens.iter().map(|token| token.lexeme.depth).sum::<isize>();
        self.last = Token { at: removed.end, ..scene.tokens[end - 1].clone() };
    }

    /// Puts the repairs of one phrase into words. Each gets the rivals that differ only in it.
    fn report(&mut self, steps: &[Rc<Node<'a>>], finished: &[Rc<Node<'a>>]) {
        let marks =
            |node: &Rc<Node<'a>>| HashSet::<u64>::from_iter(node.path().iter().map(|it| it.mark));
        let own = marks(&finished[0]);
        let mut mistakes = Vec::new();
        for step in steps {
            let mut options = step.mistakes();
            for other in finished[1..].iter().filter(|other| !marks(other).contains(&step.mark)) {
                let mut differences = other.path();
                differences.retain(|it| !own.contains(&it.mark));
                let is_tie = other.price <= finished[0].price + TIE;
                match &differences[..] {
                    [rival]
                        if marks(other).len() == own.len()
                            && other.scene.unpaired == finished[0].scene.unpaired
                            && (is_tie || !rival.is_last_resort()) =>
                    {
                        options.extend(rival.mistakes());
                    }
                    _ if is_tie => options.iter_mut().for_each(|it| it.doubt()),
                    _ => {}
                }
            }
            let first = options.remove(0);
            mistakes.push(Mistake { rivals: options, ..first });
        }
        // One rare slip beside another that is a guess is a guess too.
        if mistakes.iter().filter(|it| it.price >= RARE).nth(1).is_some()
            && mistakes.iter().any(|it| it.price >= RARE && it.trust < Trust::Certain)
        {
            mistakes.iter_mut().filter(|it| it.price >= RARE).for_each(Mistake::doubt);
        }
        let Some(last) = steps.last() else { return };
        let scene = &last.scene;
        let first =
            steps.iter().flat_map(|it| &it.step).map(|(_, rewrite)| rewrite.range.start).min();
        let tokens = scene.phrase_start(first.unwrap_or(1))..=scene.phrase_end(last.edited_end - 1);
        let spans = tokens
            .map(|at| scene.token(at).span.clone())
            .chain(mistakes.iter().map(|it| it.span.clone()));
        let phrase = spans.reduce(|hull, span| hull.start.min(span.start)..hull.end.max(span.end));
        let next = last.edited_end;
        if scene.starts_phrase(next)
            && (scene.starts_line(next) || !scene.token(next - 1).is_written)
        {
            self.repairs.phrase_ends.extend(mistakes.iter().map(|it| it.span.end).max());
        }
        for mistake in &mut mistakes {
            mistake.set_phrase(phrase.clone());
        }
        self.repairs.mistakes.append(&mut mistakes);
    }
}

impl Node<'_> {
    fn mistakes(&self) -> Vec<Mistake> {
        self.step.as_ref().map_or(Vec::new(), |(parent, rewrite)| rewrite.mistakes(&parent.scene))
    }

    fn is_last_resort(&self) -> bool {
        self.step.as_ref().is_some_and(|(_, rewrite)| rewrite.is_last_resort)
    }
}

/// Whether a phrase has ended between a node's repairs and the next repair.
fn is_settled(node: &Node, next: &Node, first_error: Position) -> bool {
    let next_start = next.step.as_ref().map_or(0, |(_, rewrite)| rewrite.range.start);
    node.reach() > first_error
        && node.scene.phrase_end(node.edited_end - 1) < node.scene.error.min(next_start)
}
