//! The tree on a sheet. The oracle sees only the picture: it follows the lines from shape to shape,
//! and the connectors from piece to piece, and must arrive at the tree that `brackets` prints.

use std::collections::HashMap;

use fastrand::Rng;

use crate::support::langc_with_input;

/// In millimetres. The picture has two decimals.
const NEAR: f64 = 0.03;

#[derive(Debug)]
struct Shape {
    sheet: usize,
    x: f64,
    y: f64,
    half_width: f64,
    half_height: f64,
    symbol: String,
    is_connector: bool,
    has_parent: bool,
    children: Vec<usize>,
}

fn tree(grammar: &str, tape: &str, more: &[&str]) -> crate::support::Run {
    langc_with_input(&[&["tree", "--grammar", "-", "--tape", tape], more].concat(), grammar)
}

/// Checks all the sheets of a tree, and counts them.
fn check(grammar: &str, tape: &str, paper: &str) -> usize {
    let mut shapes = Vec::new();
    let mut sheets = 0;
    loop {
        let run = tree(grammar, tape, &["--sheet", paper, "--page", &(sheets + 1).to_string()]);
        assert_eq!(run.status, 0, "{}", run.stderr);
        read_sheet(&run.stdout, if paper == "a3" { 420.0 } else { 210.0 }, sheets, &mut shapes);
        sheets += 1;
        if !run.stderr.contains("takes") || run.stderr.contains(&format!("takes {sheets} sheets")) {
            break;
        }
    }
    let mut heads = HashMap::new();
    for (index, shape) in shapes.iter().enumerate().filter(|(_, shape)| !shape.has_parent) {
        let name = if shape.is_connector { shape.symbol.as_str() } else { "root" };
        assert!(heads.insert(name, index).is_none(), "two pieces are called {name}");
    }
    let root = heads.remove("root").unwrap();
    let drawn = brackets(&shapes, root, &mut heads);
    assert!(heads.is_empty(), "no connector leads to {heads:?}");
    assert_eq!(drawn, tree(grammar, tape, &["--format", "brackets"]).stdout.trim_end());
    sheets
}

fn brackets(shapes: &[Shape], index: usize, heads: &mut HashMap<&str, usize>) -> String {
    let shape = &shapes[index];
    let below =
        if shape.is_connector { &shapes[heads.remove(&*shape.symbol).unwrap()] } else { shape };
    let row = Vec::from_iter(below.children.iter().map(|&child| brackets(shapes, child, heads)))
        .join(" ");
    match shape {
        Shape { is_connector: true, .. } => row,
        Shape { symbol, children, .. } if children.is_empty() => symbol.clone(),
        Shape { symbol, .. } => format!("{symbol}[{row}]"),
    }
}

fn read_sheet(svg: &str, width: f64, sheet: usize, shapes: &mut Vec<Shape>) {
    let document = roxmltree::Document::parse(svg).unwrap();
    let root = document.root_element();
    assert_eq!(
        [root.attribute("width"), root.attribute("height")],
        [Some(&*format!("{width}mm")), Some("297mm")]
    );
    let group = |id| root.children().find(|group| group.attribute("id") == Some(id)).unwrap();
    let members = |id| group(id).children().filter(roxmltree::Node::is_element);
    let number =
        |element: roxmltree::Node, name| element.attribute(name).unwrap().parse::<f64>().unwrap();
    let rectangle = |element| ["x", "y", "width", "height"].map(|name| number(element, name));
    let frame = Vec::from_iter(members("frame").take(2).map(rectangle));
    assert_eq!(frame, [[20.0, 5.0, width - 25.0, 287.0], [width - 190.0, 237.0, 185.0, 55.0]]);
    // The capitals of Consolas are 0.64 of its size.
    assert!(number(group("symbols"), "font-size") * 0.64 >= 2.5);

    let first = shapes.len();
    for (outline, text) in members("shapes").zip(members("symbols")) {
        let (x, y, half_width, half_height) = if outline.has_tag_name("circle") {
            (
                number(outline, "cx"),
                number(outline, "cy"),
                number(outline, "r"),
                number(outline, "r"),
            )
        } else {
            let [left, top, width, height] = rectangle(outline);
            (left + width / 2.0, top + height / 2.0, width / 2.0, height / 2.0)
        };
        assert!(
            (number(text, "x") - x).abs() < NEAR && (number(text, "y") - y).abs() < half_height
        );
        let (right, bottom) = (x + half_width, y + half_height);
        assert!(
            x - half_width > 20.0 && right < width - 5.0 && y - half_height > 5.0 && bottom < 292.0
        );
        assert!(right < width - 190.0 || bottom < 237.0, "a node is in the title block");
        for other in &shapes[first..] {
            let is_apart = (other.x - x).abs() > other.half_width + half_width
                || (other.y - y).abs() > 2.0 * half_height;
            assert!(is_apart, "a node overlaps {other:?}");
        }
        let (symbol, is_connector) =
            (text.text().unwrap().into(), outline.attribute("rx") == Some("0"));
        shapes.push(Shape {
            sheet,
            x,
            y,
            half_width,
            half_height,
            symbol,
            is_connector,
            has_parent: false,
            children: Vec::new(),
        });
    }

    let lines = Vec::from_iter(
        members("branches").map(|line| ["x1", "y1", "x2", "y2"].map(|name| number(line, name))),
    );
    for &[x1, y1, x2, y2] in &lines {
        let touching = |x: f64, y: f64, side: f64| {
            let touches = |it: &Shape| {
                it.sheet == sheet
                    && (it.x - x).abs() < NEAR
                    && (it.y + side * it.half_height - y).abs() < NEAR
            };
            shapes.iter().position(touches).unwrap()
        };
        let (parent, child) = (touching(x1, y1, 1.0), touching(x2, y2, -1.0));
        if let Some(&last) = shapes[parent].children.last() {
            let (last, child): (&Shape, _) = (&shapes[last], &shapes[child]);
            let gap = child.x - last.x - child.half_width - last.half_width;
            assert!(
                last.y == child.y && gap > 0.0 && gap < child.half_height,
                "siblings are apart"
            );
        }
        shapes[parent].children.push(child);
        assert!(!std::mem::replace(&mut shapes[child].has_parent, true));
        let crosses = |other: &[f64; 4]| other[1] == y1 && (other[0] - x1) * (other[2] - x2) < 0.0;
        assert!(!lines.iter().any(crosses), "two branches cross");
    }
}

/// Each nonterminal's first alternative leads to an end soonest.
const GRAMMARS: [&[(&str, &[&str])]; 3] = [
    &[
        ("S", &["m { N r E ; } ;", "t f i ( W ) { N r E ; } ; S"]),
        ("N", &["p E ;", "i = E ; N", "d t i ; N", "p E ; N", "w ( E ) { N } ; N"]),
        ("E", &["i", "l", "( E )", "i v E", "i ( W )"]),
        ("W", &["i", "l , W"]),
    ],
    &[("S", &["a", "( S & S )", "[ S , S , S ]", "< S"])],
    &[
        ("Program", &["Statement", "Statement Program", "Statement Program"]),
        ("Statement", &["stop Tail", "если Sum then Statement end", "begin Program end"]),
        ("Sum", &["number", "Sum plus number"]),
        ("Tail", &["", "again"]),
    ],
];

fn text_of(rules: &[(&str, &[&str])]) -> String {
    let is_nonterminal = |symbol: &str| rules.iter().any(|(left, _)| *left == symbol);
    let spelled = |right: &&str| {
        let symbols = right
            .split_whitespace()
            .map(|it| if is_nonterminal(it) { it.into() } else { format!("'{it}'") });
        if right.is_empty() { "ε".into() } else { Vec::from_iter(symbols).join(" ") }
    };
    let rule = |(left, rights): &(&str, &[&str])| {
        let mut rights = Vec::from_iter(rights.iter().map(spelled));
        rights.dedup();
        format!("{left} -> {}\n", rights.join(" | "))
    };
    "%words\n".to_owned() + &String::from_iter(rules.iter().map(rule))
}

/// A tape of at least this length, and not much more.
fn random_tape(
    rules: &[(&str, &[&'static str])],
    length: usize,
    random: &mut Rng,
) -> Vec<&'static str> {
    let mut form: Vec<&str> = rules[0].1[1].split_whitespace().collect();
    let rule_of = |symbol: &str| rules.iter().find(|(left, _)| *left == symbol);
    loop {
        let open = Vec::from_iter((0..form.len()).filter(|&at| rule_of(form[at]).is_some()));
        let Some(&at) = random.choice(&open) else {
            return if form.len() >= length { form } else { random_tape(rules, length, random) };
        };
        let rights = rule_of(form[at]).unwrap().1;
        let choice = if form.len() >= length {
            0
        } else {
            random.usize(usize::from(open.len() < 4)..rights.len())
        };
        form.splice(at..=at, rights[choice].split_whitespace());
    }
}

#[test]
fn nodes_lie_apart_inside_the_frame_and_the_pieces_join_up() {
    let mut random = Rng::with_seed(2015);
    for rules in GRAMMARS {
        for (length, paper) in [(1, "a3"), (30, "a4"), (120, "a3"), (200, "a4"), (700, "a3")] {
            check(&text_of(rules), &random_tape(rules, length, &mut random).join(" "), paper);
        }
    }
}

#[test]
fn three_hundred_lexemes_fit_one_sheet() {
    let mut random = Rng::with_seed(2015);
    for rules in [GRAMMARS[0], GRAMMARS[0], GRAMMARS[1]] {
        let tape = random_tape(rules, 300, &mut random).join(" ");
        assert_eq!(check(&text_of(rules), &tape, "a3"), 1, "{tape}");
    }
    for statements in ["pi;".repeat(98), format!("p{}i;", "iv".repeat(146)), "i=i(l,i);".repeat(33)]
    {
        assert_eq!(
            check(crate::GRAMMAR, &format!("m{{{statements}rl;}}"), "a3"),
            1,
            "{statements}"
        );
    }
    assert_eq!(check("S -> aS | a", &"a".repeat(300), "a3"), 1);
}

#[test]
fn a_row_that_is_wider_than_the_sheet_goes_on_after_a_connector() {
    let grammar = format!("S -> {}\nA -> bb", "aA".repeat(60));
    check(&grammar, &"abb".repeat(60), "a4");
    check(&format!("S -> {}\nA -> abc", "A".repeat(25)), &"abc".repeat(25), "a4");
}
