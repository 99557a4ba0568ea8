//! What a picture shows: its circles, its arrows and their texts.

use std::collections::BTreeMap;

use unicode_width::UnicodeWidthChar;

use super::diagram::Diagram;
use super::geometry::Point;
use crate::exercises::edges::Edge;
use crate::pattern::notation::{escaped, readable};
use crate::{IndexSet, Nfa, State};

pub(super) const LINE_HEIGHT: f64 = 17.0;
const LEAST_RADIUS: f64 = 20.0;
/// Circles up to this size are all drawn as large as the largest of them.
const SHARED_RADIUS: f64 = 46.0;
/// A longer name is wrapped.
const SHORT_NAME: usize = 7;
const LONGEST_NAME: usize = 80;
/// A longer label moves to the legend.
const LONGEST_LABEL: usize = 16;
const LONGEST_LEGEND: usize = 200;
/// Up to this many characters, a label is a list such as `a,b`.
const LISTED: usize = 4;
/// The most lines that a box or a label of a diagram shows.
const MOST_LINES: usize = 60;
/// Between a box and its text.
pub(super) const PADDING: f64 = 8.0;

/// An index into [`Figure::circles`]. Not every circle is a state.
pub(super) type CircleId = usize;

pub(super) struct Figure {
    /// The states under their own numbers, and then the copies.
    pub circles: Vec<Circle>,
    pub starts: Vec<CircleId>,
    /// Between different states, by source.
    pub arrows: Vec<Arrow>,
    pub legend: Vec<String>,
}

#[derive(Default)]
pub(super) struct Circle {
    pub name: String,
    pub is_accepting: bool,
    pub is_marked: bool,
    pub lines: Vec<String>,
    /// For a box, half of its height.
    pub radius: f64,
    /// For a state that is drawn as a box, half of its width.
    pub half_box: Option<f64>,
    /// For a circle that only stands in for a state which is drawn elsewhere.
    pub copy_of: Option<CircleId>,
    pub loop_label: Option<String>,
    /// What the state accepts, which is written under it.
    pub caption: Option<String>,
}

pub(super) struct Arrow {
    pub from: CircleId,
    pub to: CircleId,
    /// It may have several lines, as a loop's label may.
    pub label: String,
}

impl Figure {
    /// Of the first `shown` states.
    pub fn new(nfa: &Nfa, shown: usize) -> Figure {
        let circle = |state| Circle {
            caption: nfa.label(state).map(|label| cut(readable(label), LONGEST_LABEL)),
            ..Circle::new(&nfa.name(state), nfa.is_accepting(state))
        };
        let mut circles = of_one_size(nfa.states().take(shown).map(circle).collect());
        let (mut arrows, mut long_labels) = (Vec::new(), IndexSet::default());
        for (from, circle) in circles.iter_mut().enumerate() {
            for (target, mut label) in labelled_arrows(nfa, State::new(from), shown) {
                if label.chars().count() > LONGEST_LABEL {
                    label = abbreviation(long_labels.insert_full(label).0);
                }
                match target.index() {
                    to if to == from => circle.loop_label = Some(label),
                    to => arrows.push(Arrow { from, to, label }),
                }
            }
        }
        let entry =
            |(index, label)| format!("{} = {}", abbreviation(index), cut(label, LONGEST_LEGEND));
        let legend = long_labels.into_iter().enumerate().map(entry).collect();
        let starts = nfa.starts.iter().map(|start| start.index()).collect();
        Figure { circles, starts, arrows, legend }
    }

    pub fn of_diagram(diagram: &Diagram) -> Figure {
        let circles = diagram.states.iter().map(|it| Circle::new(&it.name, it.is_accepting));
        let (mut circles, mut arrows) = (of_one_size(circles.collect()), Vec::new());
        for (circle, state) in circles.iter_mut().zip(&diagram.states) {
            circle.is_marked = state.is_marked;
            if !state.lines.is_empty() {
                circle.lines = [vec![circle.name.clone()], fitted(&state.lines)].concat();
                circle.radius = circle.lines.len() as f64 * LINE_HEIGHT / 2.0 + PADDING;
                circle.half_box = Some(text_width(&circle.lines.join("\n")) / 2.0 + PADDING);
            }
        }
        for (&(from, to), lines) in &diagram.arrows {
            let from = from.index();
            let to = to.index();
            let label = fitted(lines).join("\n");
            if from == to {
                circles[from].loop_label = Some(label)
            } else {
                arrows.push(Arrow { from, to, label })
            }
        }
        Figure { circles, starts: vec![diagram.start.index()], arrows, legend: Vec::new() }
    }

    pub fn has_boxes(&self) -> bool {
        self.circles.iter().any(|circle| circle.half_box.is_some())
    }

    pub fn targets(&self, circle: CircleId) -> impl DoubleEndedIterator<Item = CircleId> {
        let first = self.arrows.partition_point(|arrow| arrow.from < circle);
        let end = self.arrows.partition_point(|arrow| arrow.from <= circle);
        self.arrows[first..end].iter().map(|arrow| arrow.to)
    }
}

impl Circle {
    pub fn caption_place(&self, centre: Point) -> Point {
        centre.moved(0.0, self.radius + 15.0)
    }

    fn new(name: &str, is_accepting: bool) -> Circle {
        let name = readable(name);
        let lines = wrap(&cut(name.clone(), LONGEST_NAME));
        // The margin leaves room for an accepting state's inner circle.
        let radius = radius_for(&lines) + 4.0;
        Circle { name, is_accepting, lines, radius, ..Circle::default() }
    }
}

fn of_one_size(mut circles: Vec<Circle>) -> Vec<Circle> {
    let small = circles.iter().map(|it| it.radius).filter(|&radius| radius <= SHARED_RADIUS);
    let shared = small.fold(LEAST_RADIUS, f64::max);
    circles.iter_mut().for_each(|circle| circle.radius = circle.radius.max(shared));
    circles
}

fn fitted(lines: &[String]) -> Vec<String> {
    let shown = lines.iter().take(MOST_LINES).map(|line| cut(readable(line), LONGEST_NAME));
    shown.chain((lines.len() > MOST_LINES).then(|| "…".into())).collect()
}

/// The smallest circle that holds these lines.
pub(super) fn radius_for(lines: &[String]) -> f64 {
    let middle = (lines.len() - 1) as f64 / 2.0;
    let corner = |(index, line): (usize, &String)| {
        (text_width(line) / 2.0).hypot(((index as f64 - middle).abs() + 0.4) * LINE_HEIGHT)
    };
    lines.iter().enumerate().map(corner).fold(10.0, f64::max).round() + 2.0
}

/// The arrows out of a state. One to a state that is not shown goes on through it, and its label
/// is the word that it spells.
pub(super) fn labelled_arrows(nfa: &Nfa, from: State, shown: usize) -> BTreeMap<State, String> {
    let mut arrows = BTreeMap::<State, String>::new();
    for edge in nfa.edges(from) {
        let (mut target, mut label) = (edge.target, edge_label(&edge));
        if target.index() >= shown {
            let is_hidden = |edge: &&Edge| edge.target.index() >= shown;
            let next = |edge: &Edge| nfa.edges(Some(edge).filter(is_hidden)?.target).next();
            let path: Vec<Edge> = std::iter::successors(Some(edge), next).collect();
            let spell = |edge: &Edge| match edge.characters.only() {
                Some(_) => edge_label(edge),
                None => edge.characters.to_string(),
            };
            let word: String = path.iter().map(spell).collect();
            // Bare, the word `0,1` would look like a choice.
            label = if word.contains(',') { format!("“{word}”") } else { word };
            target = path[path.len() - 1].target;
        }
        // A class with no character in it cuts the way short.
        if target.index() >= shown {
            continue;
        }
        arrows.entry(target).and_modify(|all| *all += &format!(",{label}")).or_insert(label);
    }
    arrows
}

fn edge_label(edge: &Edge) -> String {
    let characters = &edge.characters;
    let mut parts: Vec<String> = edge.has_epsilon.then(|| "ε".into()).into_iter().collect();
    if characters.only().is_none() && (characters.len() > LISTED || characters.contains(',')) {
        parts.push(characters.to_string());
    } else {
        let spell =
            |character| if character == ' ' { "␣".into() } else { escaped([character], "ε") };
        parts.extend(characters.chars().map(spell));
    }
    parts.join(",")
}

/// An estimate, since the viewer chooses the font.
pub(super) fn text_width(text: &str) -> f64 {
    let width = |character: char| match character {
        ',' | '.' | ':' | ';' | '\'' | ' ' | 'i' | 'j' | 'l' => 4.5,
        '(' | ')' | '[' | ']' | '-' | 'f' | 'r' | 't' => 6.0,
        _ if character.is_uppercase() || "mw%@жмшщыю".contains(character) => 12.0,
        _ => 8.5 * character.width().unwrap_or(1) as f64,
    };
    text.lines().map(|line| line.chars().map(width).sum()).fold(0.0, f64::max)
}

/// How much higher than one line a text is. Its lines are centred on the place of that one.
pub(super) fn extra_height(text: &str) -> f64 {
    text.matches('\n').count() as f64 * LINE_HEIGHT
}

fn abbreviation(index: usize) -> String {
    let subscript = |digit: u8| char::from_u32(u32::from('₀') + u32::from(digit - b'0'));
    ['Σ'].into_iter().chain((index + 1).to_string().bytes().filter_map(subscript)).collect()
}

fn cut(mut text: String, longest: usize) -> String {
    if let Some((end, _)) = text.char_indices().nth(longest) {
        text.replace_range(end.., "…");
    }
    text
}

/// Breaks a long name after its commas and spaces into lines that fill a circle well.
fn wrap(name: &str) -> Vec<String> {
    let length = name.chars().count();
    let width = SHORT_NAME.max((3 * length).isqrt() + 1);
    let mut lines = vec![String::new()];
    for piece in name.split_inclusive([',', ' ', '_']) {
        let piece: Vec<char> = piece.chars().collect();
        for part in piece.chunks(2 * width) {
            match lines.last_mut() {
                Some(line) if line.is_empty() || line.chars().count() + part.len() <= width => {
                    line.extend(part)
                }
                _ => lines.push(part.iter().collect()),
            }
        }
    }
    lines
}
