//! Reingold and Tilford's tidy layout: subtrees are pushed together until their contours meet,
//! and a parent stands over the middle of its children.

/// The least distance between neighbours.
const GAP: f64 = 8.0;
const NEARLY: f64 = 12.0;

/// What the layout needs to know of a node.
pub(super) struct Outline {
    pub parent: Option<usize>,
    pub width: f64,
    /// A leaf with a caption also keeps the level below it clear.
    pub hangs_below: bool,
    /// By how many levels its branch is lengthened. Such a last child stands right under its parent.
    pub drop: usize,
}

pub(super) struct Layout {
    pub places: Vec<Placed>,
    pub width: f64,
}

#[derive(Clone, Copy)]
pub(super) struct Placed {
    /// The node's middle, from the picture's left edge.
    pub x: f64,
    pub level: usize,
}

/// The left and right edges of a subtree on each of its levels, measured from its root.
type Contour = Vec<(f64, f64)>;

/// Places nodes that are listed parents first.
pub(super) fn arrange(nodes: &[Outline]) -> Layout {
    let mut offsets = vec![0.0; nodes.len()];
    // Subtrees that wait for their parent. Going backwards leaves its first child on top.
    let mut waiting: Vec<(usize, Contour)> = Vec::new();
    for (index, node) in nodes.iter().enumerate().rev() {
        let is_child = |(child, _): &mut (usize, Contour)| nodes[*child].parent == Some(index);
        let (children, contours): (Vec<usize>, Vec<Contour>) =
            std::iter::from_fn(|| waiting.pop_if(is_child)).unzip();
        let is_dropped = children.last().is_some_and(|&last| nodes[last].drop > 0);
        let spread = spread(&contours);
        let middle = if is_dropped { spread[spread.len() - 1] } else { middle(&spread) };
        let mut below = Contour::new();
        for ((child, contour), offset) in children.into_iter().zip(&contours).zip(spread) {
            offsets[child] = offset - middle;
            merge(&mut below, contour, offset - middle);
        }
        let branch = vec![(0.0, 0.0); node.drop];
        let own = vec![(-node.width / 2.0, node.width / 2.0); 1 + usize::from(node.hangs_below)];
        waiting.push((index, [branch, own, below].concat()));
    }

    let (_, whole) = waiting.pop().unwrap_or_default();
    let (left, right) =
        whole.iter().fold((0.0, 0.0), |(left, right), edge| (edge.0.min(left), edge.1.max(right)));
    let mut places: Vec<Placed> = Vec::with_capacity(nodes.len());
    for (node, offset) in nodes.iter().zip(offsets) {
        places.push(match node.parent.map(|parent| places[parent]) {
            Some(parent) => Placed { x: parent.x + offset, level: parent.level + 1 + node.drop },
            None => Placed { x: -left, level: 0 },
        });
    }
    Layout { places, width: right - left }
}

/// Where siblings stand beside one another. Packing them from each side and taking the mean
/// spaces small subtrees evenly between large ones.
fn spread(siblings: &[Contour]) -> Vec<f64> {
    let mirror = |contour: &Contour| contour.iter().map(|&(left, right)| (-right, -left)).collect();
    let from_left = pack(siblings);
    let from_right = pack(&siblings.iter().rev().map(mirror).collect::<Vec<_>>());
    from_left
        .iter()
        .zip(from_right.iter().rev())
        .map(|(left, right)| (left - right) / 2.0)
        .collect()
}

/// A child that is nearly in the middle gets a straight branch.
fn middle(children: &[f64]) -> f64 {
    let middle =
        children.first().zip(children.last()).map_or(0.0, |(first, last)| (first + last) / 2.0);
    children.iter().copied().find(|child| (child - middle).abs() <= NEARLY).unwrap_or(middle)
}

/// Puts each subtree as far left as those before it allow.
fn pack(siblings: &[Contour]) -> Vec<f64> {
    let mut packed = Contour::new();
    let place = |contour: &Contour| {
        let needed = packed.iter().zip(contour).map(|(before, next)| before.1 + GAP - next.0);
        let offset = needed.fold(0.0, f64::max);
        merge(&mut packed, contour, offset);
        offset
    };
    siblings.iter().map(place).collect()
}

/// Adds a subtree on the right.
fn merge(whole: &mut Contour, contour: &Contour, offset: f64) {
    for (level, &(left, right)) in contour.iter().enumerate() {
        match whole.get_mut(level) {
            Some(edges) => edges.1 = right + offset,
            None => whole.push((left + offset, right + offset)),
        }
    }
}
