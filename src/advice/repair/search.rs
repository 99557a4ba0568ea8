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
//! n = 4;                          9    the same price by a removal, so the checks must choose
//! ```

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashMap, HashSet};
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash};
use std::rc::Rc;

use langc_lexer::{Position, Role};
use langc_parser::{Prefix, Recovery};

use super::broken::Token;
use super::rewrite::Rewrite;
use super::scene::Scene;
use super::{blocks, habits, slips, statements, words};
use crate::messages::dialect::Lexeme;

/// A repair that is dearer than the best by no more than this is kept as its rival.
const SLACK: u32 = 6;
/// A node is given up if one that is cheaper by this much has got further.
const LEAD: u32 = 12;
/// How many nodes are followed up in all, and how many that fail at one token.
const MAX_NODES: usize = 120;
const MAX_NODES_AT_A_TOKEN: usize = 8;
/// One lexeme is changed at most this far before the error, unless it is a block's bracket.
const LOOK_BACK: usize = 12;
/// What it costs to leave one more block without a bracket.
const UNPAIRED: u32 = 8;
const LONGEST_COMPLETION: usize = 8;

pub(super) struct Node<'a> {
    pub scene: Scene<'a>,
    /// The node that it comes from, and by which repair.
    pub step: Option<(Rc<Node<'a>>, Rewrite<'a>)>,
    pub price: u32,
    /// The tokens from here on are as they were written.
    pub edited_end: usize,
    /// The parser before each token, up to the error.
    prefixes: Vec<Rc<Prefix>>,
    /// How many more blocks the whole program opens than it closes.
    pub unpaired: isize,
    /// What tells its last repair from others.
    pub mark: u64,
}

struct Candidate<'a> {
    parent: Rc<Node<'a>>,
    rewrite: Rewrite<'a>,
    tokens: Vec<Token<'a>>,
    unpaired: isize,
}

pub(super) struct Search<'s, 'r, 'a> {
    recovery: &'s mut Recovery<'r>,
    /// A repair is trusted once the parser has got this far.
    horizon: Position,
    candidates: Vec<Option<Candidate<'a>>>,
    queue: BinaryHeap<Reverse<(u32, usize)>>,
}

impl<'s, 'r, 'a> Search<'s, 'r, 'a> {
    pub fn new(recovery: &'s mut Recovery<'r>) -> Self {
        Search {
            recovery,
            horizon: Position::START,
            candidates: Vec::new(),
            queue: BinaryHeap::new(),
        }
    }

    /// Lets the parser read a scene that has had no repairs.
    pub fn root(&mut self, scene: Scene<'a>, unpaired: isize) -> Node<'a> {
        let start = Rc::new(self.recovery.prefix_before(scene.tokens[0].at));
        let prefixes = vec![start.clone(), start];
        let mut root =
            Node { scene, step: None, price: 0, edited_end: 1, prefixes, unpaired, mark: 0 };
        self.horizon = root.scene.tokens[root.scene.tokens.len() - 1].at + 1;
        self.read(&mut root);
        root
    }

    /// The nodes that get past the root's error, the best first.
    pub fn run(mut self, root: Node<'a>) -> Vec<Rc<Node<'a>>> {
        self.horizon = horizon(&root.scene);
        let mut finished: Vec<Rc<Node>> = Vec::new();
        let mut followed: Vec<Rc<Node>> = Vec::new();
        let mut counts: HashMap<Position, usize> = HashMap::new();
        let mut seen = HashSet::from([text_hash(&root.scene.tokens)]);
        let mut next = Some(root);
        while let Some(node) = next.map(Rc::new) {
            let reach = node.reach();
            let is_outrun =
                followed.iter().any(|it| it.reach() > reach && it.price + LEAD <= node.price);
            if self.is_finished(&node) {
                finished.push(node);
            } else if !is_outrun
                && followed.len() < MAX_NODES
                && *counts.entry(reach).and_modify(|it| *it += 1).or_insert(1)
                    <= MAX_NODES_AT_A_TOKEN
            {
                followed.push(self.follow(node));
            }
            next = self.next_node(finished.first().map(|best| best.price + SLACK), &mut seen);
        }
        if std::env::var("DBG").is_ok() {
            for n in &finished {
                eprintln!(
                    "{} {:?} {}",
                    n.price,
                    n.path().iter().map(|it| it.step.as_ref().unwrap().1.price).collect::<Vec<_>>(),
                    n.scene.tokens[1..(n.edited_end + 3).min(n.scene.tokens.len())]
                        .iter()
                        .map(|t| &*t.text)
                        .collect::<Vec<_>>()
                        .join(" ")
                );
            }
            eprintln!("-- {}", followed.len());
        }
        if finished.is_empty() {
            let sound = followed
                .into_iter()
                .filter(|it| it.scene.error >= it.edited_end && it.step.is_some());
            finished.extend(sound.min_by_key(|node| (Reverse(node.reach()), node.price)));
        }
        finished
    }

    fn is_finished(&self, node: &Node) -> bool {
        // A removal that leaps over the horizon has yet to show that it fits.
        let has_gone_on = node.scene.error >= node.edited_end + 2;
        node.scene.error == node.scene.tokens.len() || node.reach() >= self.horizon && has_gone_on
    }

    fn next_node(&mut self, limit: Option<u32>, seen: &mut HashSet<u64>) -> Option<Node<'a>> {
        loop {
            let Reverse((price, index)) =
                self.queue.pop().filter(|it| limit.is_none_or(|limit| it.0.0 <= limit))?;
            let Candidate { parent, rewrite, tokens, unpaired } = self.candidates[index].take()?;
            let mark = mark(&parent.scene, &rewrite, &tokens);
            let old = &parent.scene;
            let range = rewrite.range.clone();
            let edited_end =
                range.start + tokens.len() + parent.edited_end.saturating_sub(range.end);
            let rest = old.tokens[range.end..]
                .iter()
                .filter_map(|token| planned(token, &rewrite.later, old));
            let mut tokens = [&old.tokens[..range.start], &tokens].concat();
            tokens.extend(rest);
            // If it has removed all that was in sight, what comes after that is needed.
            if let Some(&(last, None)) = rewrite.later.last()
                && tokens
                    .last()
                    .is_some_and(|token| token.at < last && tokens.len() < edited_end + LOOK_BACK)
                && old.token(old.tokens.len()).at <= last
            {
                let further = (last + 1).up_to(old.program.lexemes.end() + 1).take(LOOK_BACK);
                tokens.extend(further.map(|at| old.program.token(at)));
            }
            // Of the ways to one text, the cheapest counts.
            if !seen.insert(text_hash(&tokens)) {
                continue;
            }
            let scene = Scene { tokens, error: 0, expected: Vec::new(), ..*old };
            let prefixes = parent.prefixes[..=range.start].to_vec();
            let mut node = Node {
                scene,
                price,
                edited_end,
                prefixes,
                unpaired,
                mark,
                step: Some((parent, rewrite)),
            };
            self.read(&mut node);
            return Some(node);
        }
    }

    /// Reads on to the node's error, or until it is finished.
    fn read(&mut self, node: &mut Node<'a>) {
        let tokens = &node.scene.tokens;
        while let Some(token) = tokens.get(node.prefixes.len() - 1)
            && let Some(prefix) = self.after(&node.prefixes[node.prefixes.len() - 1], token)
        {
            node.prefixes.push(Rc::new(prefix));
        }
        node.scene.error = node.prefixes.len() - 1;
        let here = &node.prefixes[node.scene.error];
        let terminals = node.scene.dialect.language.grammar().terminals();
        if !self.is_finished(node) {
            node.scene.expected =
                terminals.filter(|&it| self.recovery.extend(here, Some(it)).is_some()).collect();
        }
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
    fn follow(&mut self, node: Rc<Node<'a>>) -> Rc<Node<'a>> {
        let scene = &node.scene;
        let error = scene.error;
        let phrase = scene.phrase_start(error);
        let mut rewrites = slips::litter(scene);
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
        for at in (1..=error).rev() {
            let is_near = at + LOOK_BACK >= error;
            if is_near
                || node.unpaired != 0
                    && (scene.starts_phrase(at) || scene.token(at).lexeme.depth != 0)
            {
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
        let mut lexemes = Vec::from_iter(
            scene
                .dialect
                .lexemes
                .iter()
                .filter(|it| it.terminal.is_some() && (is_near || it.depth != 0)),
        );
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
        let lexeme =
            |&terminal| scene.dialect.lexemes.iter().find(|it| it.terminal == Some(terminal));
        let ending: Vec<&Lexeme> = ending.iter().map_while(lexeme).collect();
        let lengths = match scene.token(scene.error).is_file_end() {
            true => ending.len().max(2)..=ending.len(),
            false => 2..=ending.len().min(LONGEST_COMPLETION),
        };
        lengths.map(|length| slips::completion(scene, &ending[..length])).collect()
    }

    fn offer(&mut self, parent: &Rc<Node<'a>>, mut rewrite: Rewrite<'a>) {
        let scene = &parent.scene;
        let Some(tokens) = rewrite.tokens(scene) else { return };
        let depth = |tokens: &[Token]| tokens.iter().map(|token| token.lexeme.depth).sum::<isize>();
        let later = rewrite.later.iter().map(|&(at, text)| {
            text.and_then(|it| scene.dialect.lexeme(it)).map_or(0, |it| it.depth)
                - scene.program.lexeme(at).depth
        });
        let unpaired = parent.unpaired + depth(&tokens)
            - depth(&scene.tokens[rewrite.range.clone()])
            + later.sum::<isize>();
        if unpaired.abs() > parent.unpaired.abs() {
            rewrite.price += UNPAIRED;
        }
        self.queue.push(Reverse((parent.price + rewrite.price, self.candidates.len())));
        self.candidates.push(Some(Candidate { parent: parent.clone(), rewrite, tokens, unpaired }));
    }
}

impl<'a> Node<'a> {
    /// The place of its error on the tape.
    pub fn reach(&self) -> Position {
        self.scene.token(self.scene.error).at
            + usize::from(self.scene.error == self.scene.tokens.len())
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

/// A little way into the phrase after the next.
fn horizon(scene: &Scene) -> Position {
    let end = scene
        .line_end(scene.line_end(scene.error))
        .max(scene.phrase_end(scene.error).min(scene.error + 30) + 1);
    scene.token(end + 2).at.max(scene.token(scene.error).at + 1)
}

/// A token as it stands once the plans for it are carried out.
pub(super) fn planned<'a>(
    token: &Token<'a>,
    plans: &[(Position, Option<&'a str>)],
    scene: &Scene<'a>,
) -> Option<Token<'a>> {
    let Ok(index) = plans.binary_search_by_key(&token.at, |plan| plan.0) else {
        return Some(token.clone());
    };
    scene.program.respelled(token, plans[index].1?)
}

/// The same for the same repair, whatever others are made round it.
fn mark(scene: &Scene, rewrite: &Rewrite, tokens: &[Token]) -> u64 {
    let old = &scene.tokens[rewrite.range.clone()];
    let sum = |tokens: &[Token]| {
        tokens
            .iter()
            .map(|token| hash((token.at, token.is_written, &token.text)))
            .fold(0, u64::wrapping_add)
    };
    match sum(tokens).wrapping_sub(sum(old)) {
        0 => hash(scene.token(rewrite.range.start).at),
        difference => difference,
    }
}

fn text_hash(tokens: &[Token]) -> u64 {
    hash(Vec::from_iter(tokens.iter().map(|token| &token.text)))
}

fn hash(value: impl Hash) -> u64 {
    BuildHasherDefault::<DefaultHasher>::default().hash_one(value)
}
