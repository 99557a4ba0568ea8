//! What can be checked of a picture without looking at it.

use std::collections::BTreeSet;

use langc_automata::Nfa;
use proptest::prelude::*;
use roxmltree::{Document, Node};

use crate::support::*;

fn number(node: Node, attribute: &str) -> f64 {
    node.attribute(attribute).unwrap().parse().unwrap()
}

/// The centre and the radius of each state, in order.
fn circles(svg: &Document) -> Vec<[f64; 3]> {
    let states = svg.descendants().filter(|node| node.has_attribute("data-state"));
    let outer = states.map(|state| state.children().find(|it| it.has_tag_name("circle")).unwrap());
    outer.map(|circle| ["cx", "cy", "r"].map(|it| number(circle, it))).collect()
}

/// Points along an edge's curves.
fn points(edge: Node) -> Vec<[f64; 2]> {
    let path = edge.first_element_child().unwrap().attribute("d").unwrap();
    let numbers = path.split(['M', 'C', ' ', ',']).filter(|it| !it.is_empty());
    let numbers: Vec<f64> = numbers.map(|it| it.parse().unwrap()).collect();
    let on_curve = |curve: &[f64], t: f64| {
        let weights =
            [(1.0 - t).powi(3), 3.0 * t * (1.0 - t).powi(2), 3.0 * t * t * (1.0 - t), t.powi(3)];
        [0, 1].map(|axis| (0..4).map(|it| weights[it] * curve[2 * it + axis]).sum())
    };
    let curves = numbers.windows(8).step_by(6);
    curves.flat_map(|curve| (0..=20).map(move |it| on_curve(curve, f64::from(it) / 20.0))).collect()
}

fn check(nfa: &Nfa) {
    let text = nfa.svg().unwrap();
    let svg = Document::parse(&text).unwrap();
    let circles = circles(&svg);
    assert_eq!(circles.len(), nfa.states().len());
    for (index, [x, y, radius]) in circles.iter().enumerate() {
        assert!(circles[..index].iter().all(|[u, v, other]| (x - u).hypot(y - v) > radius + other));
    }
    let page = svg.descendants().find(|node| node.has_tag_name("rect")).unwrap();
    let [left, top, width, height] = ["x", "y", "width", "height"].map(|it| number(page, it));
    let mut drawn = Vec::new();
    for edge in svg.descendants().filter(|node| node.has_attribute("data-from")) {
        drawn.push((number(edge, "data-from") as usize, number(edge, "data-to") as usize));
        for [x, y] in points(edge) {
            assert!((left..left + width).contains(&x) && (top..top + height).contains(&y));
            assert!(
                circles.iter().all(|[u, v, radius]| (x - u).hypot(y - v) > radius - 1.0),
                "{text}"
            );
        }
    }
    let moves = nfa
        .states()
        .flat_map(|from| nfa.moves(from).iter().map(move |it| (from.index(), it.target().index())));
    drawn.sort_unstable();
    assert_eq!(drawn, Vec::from_iter(moves.collect::<BTreeSet<_>>()));
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 40, ..config() })]

    #[test]
    fn each_pair_of_states_has_one_arrow_and_it_runs_through_no_state(sketch in sketches()) {
        check(&sketch.nfa());
    }
}

#[test]
fn dense_machines_long_names_and_hubs_are_drawn_cleanly_too() {
    let nfa = pattern("(a|b)*a(a|b){2}");
    check(&nfa.determinize(LIMIT).unwrap().named(&nfa, LIMIT).unwrap());
    check(&minimal(&pattern("integer|string|main")).complete(LIMIT).unwrap());
}

#[test]
fn a_thompson_nfa_runs_from_left_to_right_around_one_line() {
    let text = pattern("(a|b)*abb").svg().unwrap();
    let circles = circles(&Document::parse(&text).unwrap());
    let line = [0, 1, 6, 7, 8, 9, 10].map(|state| circles[state]);
    assert!(line.windows(2).all(|it| it[0][0] < it[1][0] && (it[0][1] - it[1][1]).abs() < 2.0));
    assert!(circles[2][1] < circles[1][1] && circles[1][1] < circles[4][1]);
}

#[test]
fn names_and_symbols_stay_text() {
    let nfa = pattern("<|&").with_names(["</text>", "\"\\", "\u{1}"]);
    let text = nfa.svg().unwrap();
    let svg = Document::parse(&text).unwrap();
    let texts: Vec<&str> = svg.descendants().filter_map(|node| node.text()).collect();
    assert!(["</text>", "\"\\", "\\x01", "<", "&"].iter().all(|it| texts.contains(it)));
    assert!(nfa.dot().to_string().contains(r#"1 [label="\"\\"];"#));
}

#[test]
fn a_huge_machine_is_refused() {
    assert!(pattern("a{600}").svg().is_err());
}

fn crossings(nfa: &Nfa) -> usize {
    let text = nfa.svg().unwrap();
    let svg = Document::parse(&text).unwrap();
    let edges = svg.descendants().filter(|node| node.has_attribute("data-from"));
    let lines: Vec<_> = edges.map(points).collect();
    let parts = |line: &[[f64; 2]], ends: &[[f64; 2]]| {
        let ([x, y], [u, v]) = (line[0], line[1]);
        let is_left = |[s, t]: [f64; 2]| (u - x) * (t - y) > (v - y) * (s - x);
        is_left(ends[0]) != is_left(ends[1])
    };
    let cross = |one: &[[f64; 2]], other: &[[f64; 2]]| {
        one.windows(2).any(|a| other.windows(2).any(|b| parts(a, b) && parts(b, a)))
    };
    (0..lines.len()).map(|at| lines[..at].iter().filter(|it| cross(it, &lines[at])).count()).sum()
}

#[test]
fn arrows_cross_only_where_they_must() {
    assert_eq!(crossings(&minimal(&pattern("(a|b)*a(a|b)(a|b)"))), 0);
    // Five states that all lead to each other cannot be drawn flat.
    assert!(crossings(&minimal(&pattern("(a|b|c|d|e)*(aa|bb|cc|dd|ee)"))) > 0);
}
