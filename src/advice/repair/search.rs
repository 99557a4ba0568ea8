//! Finds the cheapest repairs that take the parser past an error, by Dijkstra's algorithm.
//!
//! A node is the scene after some repairs. The parser reads it up to its next error, and each
//! repair that might help there leads to a further node:
//!
//! ```text
//! int n = 4;                      0
//! integer n = 4;                  2    another language's word
//! declare integer n = 4;          6    a missing keyword
//! declare integer n; n = 4;       9    an initial value, and the parser goes on
//! ```

use std::cmp::{Ordering, Reverse};
use std::collections::{BTreeMap, HashSet};
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};
use std::ops::Range;
use std::rc::Rc;

use langc_lexer::{Position, Role};
use langc_parser::{Prefix, Recovery};

use super::broken::Token;
use super::rewrite::Rewrite;
use super::scene::{Piece, Scene};
use super::{blocks, habits, last_resorts, slips, statements, words};
use crate::messages::dialect::Lexeme;
use crate::messages::mistake::{Mistake, Trust};

/// A repair that is dearer than the best by no more than this is kept as its rival.
const SLACK: u32 = 6;
/// A node is given up if one that is cheaper by this much has got further.
const LEAD: u32 = 8;
/// How many nodes that fail at one token are followed up.
const MAX_NODES_AT_A_TOKEN: usize = 6;
/// One lexeme is changed at most this far before the error, unless it is a block's bracket.
const LOOK_BACK: usize = 12;
/// What it costs to leave one more block without a bracket, and what it saves to leave one less.
const UNPAIRED: u32 = 8;
const PAIRED: u32 = 3;
/// No repair costs less.
const CHEAPEST: u32 = 2;
/// A phrase counts as ended after so many tokens without an error.
const LONG_PHRASE: usize = 30;
/// How many lexemes may be made up at once, unless the file has ended.
const LONGEST_COMPLETION: usize = 8;

pub(super) struct Node<'a> {
    pub scene: Scene<'a>,
    /// The node that it comes from, and by which repair.
    step: Option<(Rc<Node<'a>>, Rewrite<'a>)>,
    pub price: u32,
    /// The tokens from here on are as they were written.
    pub edited_end: usize,
    /// The parser before each token, up to the error.
    prefixes: Vec<Rc<Prefix>>,
    /// What tells its last repair from others.
    pub mark: u64,
}

pub(super) struct Found<'a> {
    /// The nodes that get past the root's error, the best first.
    pub nodes: Vec<Rc<Node<'a>>>,
    /// The search has seen all that might be as good.
    pub is_sure: bool,
}

pub(super) struct Search<'s, 'r, 'a> {
    recovery: &'s mut Recovery<'r>,
    /// The repairs that are yet to be tried, by their whole price and then in order.
    queue: BTreeMap<(u32, usize), (Rc<Node<'a>>, Rewrite<'a>)>,
    offers: usize,
    /// The hashes of the texts that have been tried.
    seen: HashSet<u64>,
    /// Nothing dearer than this is of interest.
    limit: u32,
    /// How many nodes may be followed up.
    max_nodes: usize,
}

impl<'s, 'r, 'a> Search<'s, 'r, 'a> {
    pub fn new(recovery: &'s mut Recovery<'r>, max_nodes: usize) -> Self {
        Search {
            recovery,
            queue: BTreeMap::new(),
            offers: 0,
            seen: HashSet::new(),
            limit: u32::MAX,
            max_nodes,
        }
    }

    /// Lets the parser read a scene that has had no repairs.
    pub fn root(&mut self, scene: Scene<'a>) -> Node<'a> {
        let start = Rc::new(self.recovery.prefix_before(scene.tokens[0].at));
        let prefixes = vec![start.clone(), start];
        let mut root = Node { scene, step: None, price: 0, edited_end: 1, prefixes, mark: 0 };
        self.read(&mut root);
        root
    }

    pub fn run(mut self, root: Node<'a>) -> Found<'a> {
        let horizon = horizon(&root.scene);
        self.seen.insert(text_hash(&root.scene.tokens));
        let mut finished = Vec::new();
        let mut followed = Vec::new();
        let mut next = Some(root);
        while let Some(node) = next {
            if node.is_past(horizon) {
                self.limit = self.limit.min(node.price + SLACK);
                finished.push(Rc::new(node));
            } else if self.is_promising(&node, &followed) {
                followed.push(self.follow(node));
            }
            next = self.next_node();
        }
        let is_cut_short = followed.len() >= self.max_nodes;
        if finished.is_empty() {
            followed.retain(|node| node.step.is_some() && node.scene.error >= node.edited_end);
            let furthest = followed.into_iter().min_by_key(|it| (Reverse(it.reach()), it.price));
            return Found { nodes: Vec::from_iter(furthest), is_sure: false };
        }
        Found { nodes: finished, is_sure: !is_cut_short }
    }

    fn is_promising(&self, node: &Node, followed: &[Rc<Node>]) -> bool {
        let reach = node.reach();
        let is_ahead = |other: &Rc<Node>| other.reach() > reach && other.price + LEAD <= node.price;
        node.price + CHEAPEST <= self.limit
            && followed.len() < self.max_nodes
            && followed.iter().filter(|other| other.reach() == reach).count() < MAX_NODES_AT_A_TOKEN
            && !followed.iter().any(is_ahead)
    }

    fn next_node(&mut self) -> Option<Node<'a>> {
        loop {
            let ((price, _), (parent, rewrite)) = self.queue.pop_first()?;
            if price > self.limit {
                return None;
            }
            let Some(new) = rewrite.tokens(&parent.scene) else { continue };
            let range = rewrite.range.clone();
            let edited_end = range.start + new.len() + parent.edited_end.saturating_sub(range.end);
            let mark = mark(&parent.scene, &rewrite);
            let scene = rewrite.applied(&parent.scene, &new);
            // Of the ways to one text, the cheapest counts.
            if self.seen.insert(text_hash(&scene.tokens)) && edited_end < scene.tokens.len() {
                let prefixes = parent.prefixes[..=range.start].to_vec();
                let step = Some((parent, rewrite));
                let mut node = Node { scene, step, price, edited_end, prefixes, mark };
                self.read(&mut node);
                return Some(node);
            }
        }
    }

    /// Reads on to the node's error, or to its last token.
    fn read(&mut self, node: &mut Node<'a>) {
        while let Some(token) = node.scene.tokens.get(node.prefixes.len() - 1)
            && let Some(prefix) = self.after(&node.prefixes[node.prefixes.len() - 1], token)
        {
            node.prefixes.push(Rc::new(prefix));
        }
        node.scene.error = node.prefixes.len() - 1;
    }

    fn after(&mut self, prefix: &Prefix, token: &Token) -> Option<Prefix> {
        if token.is_unknown() { None } else { self.recovery.extend(prefix, token.lexeme.terminal) }
    }

    /// Whether the parser takes the tokens from `from` on, up to the error and that too.
    fn passes(&mut self, node: &Node, prefix: &Prefix, from: usize) -> bool {
        let mut last = None;
        (from..=node.scene.error).all(|at| {
            last = self.after(last.as_ref().unwrap_or(prefix), node.scene.token(at));
            last.is_some()
        })
    }

    /// Offers every repair that may help with a node's error.
    fn follow(&mut self, mut node: Node<'a>) -> Rc<Node<'a>> {
        let here = &node.prefixes[node.scene.error];
        let terminals = node.scene.dialect.language.grammar().terminals();
        node.scene.expected =
            terminals.filter(|&it| self.recovery.extend(here, Some(it)).is_some()).collect();
        let node = Rc::new(node);
        let scene = &node.scene;
        let error = scene.error;
        let phrase = scene.phrase_start(error);
        let mut rewrites = last_resorts::litter(scene);
        for at in scene.phrase_start(phrase.max(2) - 1)..=error {
            let mut known = statements::statements_at(scene, at);
            known.extend(habits::habits_at(scene, at).chain(blocks::blocks_at(scene, at)));
            known.extend(slips::swap(scene, at));
            known.retain(|rewrite| rewrite.range.end + 1 >= error);
            rewrites.append(&mut known);
            if at >= phrase {
                rewrites.extend(words::words_at(scene, at));
            }
        }
        let looks_far =
            scene.unpaired != 0 && (node.step.is_none() || scene.token(error).is_file_end());
        for at in (1..=error).rev() {
            let is_near = at + LOOK_BACK >= error;
            let may_lack_bracket = scene.starts_phrase(at) || scene.token(at).lexeme.depth != 0;
            if is_near || looks_far && may_lack_bracket {
                self.change_one_lexeme(&node, at, is_near, &mut rewrites);
            }
        }
        if node.step.is_none() || scene.token(error).is_file_end() {
            rewrites.extend(self.completions(&node));
        }
        for rewrite in rewrites {
            self.offer(&node, rewrite);
        }
        node
    }

    fn change_one_lexeme(
        &mut self,
        node: &Node<'a>,
        at: usize,
        is_near: bool,
        found: &mut Vec<Rewrite<'a>>,
    ) {
        let scene = &node.scene;
        let before = &node.prefixes[at];
        if is_near || scene.token(at).lexeme.depth != 0 {
            found.extend(
                slips::removal(scene, at).filter(|it| self.passes(node, before, it.range.end)),
            );
        }
        let mut lexemes = Vec::from_iter(&scene.dialect.lexemes);
        lexemes.retain(|lexeme| lexeme.terminal.is_some() && (is_near || lexeme.depth != 0));
        // Where a name fits, a literal would only be the same advice again.
        lexemes.sort_by_key(|lexeme| lexeme.role != Role::Name);
        let mut takes_name = false;
        for lexeme in lexemes {
            if takes_name && lexeme.role == Role::Literal && scene.role(at + 1) != Role::Open {
                continue;
            }
            let Some(prefix) = self.recovery.extend(before, lexeme.terminal) else { continue };
            takes_name |= lexeme.role == Role::Name;
            // At the error itself, the lexeme may be the first of several that are missing.
            if at == scene.error || self.passes(node, &prefix, at) {
                found.extend(slips::insertion(scene, at, lexeme));
            }
            if is_near && self.passes(node, &prefix, at + 1) {
                found.extend(slips::replacement(scene, at, lexeme));
            }
        }
    }

    fn completions(&mut self, node: &Node<'a>) -> Vec<Rewrite<'a>> {
        let scene = &node.scene;
        let ending = self.recovery.shortest_ending(&node.prefixes[scene.error]).unwrap_or_default();
        let lexeme = |&terminal| scene.dialect.of_terminal(terminal);
        let ending: Vec<&Lexeme> = ending.iter().map_while(lexeme).collect();
        let lengths = match scene.token(scene.error).is_file_end() {
            true => ending.len()..=ending.len(),
            false => 0..=ending.len().min(LONGEST_COMPLETION),
        };
        // One lexeme is an insertion, which is offered anyway.
        let lengths = lengths.filter(|&length| length > 1);
        lengths.map(|length| last_resorts::completion(scene, &ending[..length])).collect()
    }

    fn offer(&mut self, parent: &Rc<Node<'a>>, mut rewrite: Rewrite<'a>) {
        let unpaired = parent.scene.unpaired;
        let opened = rewrite.opened_blocks(&parent.scene);
        let price = &mut rewrite.odds.price;
        match (unpaired + opened).abs().cmp(&unpaired.abs()) {
            Ordering::Greater => {
                *price += UNPAIRED;
                // Its pair has yet to be found, and must be mended with it or not at all.
                rewrite.odds.trust = rewrite.odds.trust.min(Trust::Likely);
            }
            Ordering::Less => *price = price.saturating_sub(PAIRED).max(CHEAPEST),
            Ordering::Equal => {}
        }
        self.offers += 1;
        self.queue
            .insert((parent.price + rewrite.odds.price, self.offers), (parent.clone(), rewrite));
    }
}

impl<'a> Node<'a> {
    /// The place of its error on the tape.
    pub fn reach(&self) -> Position {
        self.scene.token(self.scene.error).at
            + usize::from(self.scene.error == self.scene.tokens.len())
    }

    fn is_past(&self, horizon: Position) -> bool {
        // A repair has shown that it fits only when its phrase has come to an end.
        let end = self.scene.phrase_end(self.edited_end - 1).min(self.edited_end + LONG_PHRASE);
        let has_gone_on = self.scene.error > end;
        self.scene.error == self.scene.tokens.len() || self.reach() >= horizon && has_gone_on
    }

    pub fn rewrite(&self) -> Option<&Rewrite<'a>> {
        self.step.as_ref().map(|(_, rewrite)| rewrite)
    }

    /// Its last repair in words, once for each type or name that it may add.
    pub fn mistakes(&self) -> Vec<Mistake> {
        self.step.as_ref().map_or(Vec::new(), |(parent, rewrite)| rewrite.mistakes(&parent.scene))
    }

    pub fn is_last_resort(&self) -> bool {
        self.rewrite().is_some_and(|rewrite| rewrite.is_last_resort)
    }

    /// The nodes on the way to this one, the first repair first.
    pub fn path(self: &Rc<Self>) -> Vec<Rc<Node<'a>>> {
        let parent = |node: &Rc<Node<'a>>| node.step.as_ref().map(|(parent, _)| parent.clone());
        let mut path = Vec::from_iter(std::iter::successors(Some(self.clone()), parent));
        path.pop();
        path.reverse();
        path
    }
}

/// A repair is trusted once the parser has got this far: into the next phrase or line. A wrong
/// `;` or bracket of a block shows later than that.
fn horizon(scene: &Scene) -> Position {
    let error = scene.error;
    let mut end = if scene.token(error).ends_phrase { error } else { scene.line_end(error) };
    let is_line_end = scene.ends_statement(end) && scene.starts_line(end + 1);
    if scene.is_in_block(error) && scene.token(end).lexeme.depth > 0 {
        // `if` and `while` may differ only in what follows their blocks.
        end = scene.tokens.len() - 1;
    } else if scene.unpaired != 0
        || end == error && !is_line_end
        || scene.token(error).lexeme.depth != 0
    {
        end = scene.line_end(end) + 1;
    } else if end > error && is_line_end && !scene.closes_block(end + 1) {
        // What is wrong on the next line is another matter.
        return scene.token(end + 1).at;
    }
    // The parser has to take the token after that end too.
    scene.token(end + 2).at.max(scene.token(error).at + 1)
}

/// The same for the same repair, whatever others are made round it: the places that it changes,
/// and what it adds.
fn mark(scene: &Scene, rewrite: &Rewrite) -> u64 {
    let mut added = Vec::from_iter(&rewrite.pieces);
    added.retain(|piece| !matches!(piece, Piece::Kept(_) | Piece::Copy(_)));
    // What follows a change does not count, since another repair may have removed it.
    let last_place = |tokens: Range<usize>| (scene.token(tokens.end - 1).at, tokens.len());
    let removed = rewrite.removed().map(last_place);
    hash((Vec::from_iter(removed), added))
}

fn text_hash(tokens: &[Token]) -> u64 {
    hash(Vec::from_iter(tokens.iter().map(|token| &token.text)))
}

fn hash(value: impl Hash) -> u64 {
    BuildHasherDefault::<DefaultHasher>::default().hash_one(value)
}
