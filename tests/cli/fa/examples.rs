//! Worked examples from lecture notes, with their published answers.

use serde_json::json;

use super::{fa, json};

/// The rows of a table in any order, with single spaces.
fn rows(table: &str) -> Vec<String> {
    let row = |line: &str| line.split_whitespace().collect::<Vec<_>>().join(" ");
    let mut rows: Vec<String> = table.lines().map(row).collect();
    rows.sort();
    rows
}

#[test]
fn trimming_then_subsets_then_completion() {
    assert_eq!(json("trim @1-epsilon-moves.fa")["states"], json!(["A", "B", "C", "F", "G", "H"]));
    let published = "    x        y    z
        ->  {A,B}        {C,H}    {F}  {G}
            {B}          {C,H}    {F}  {G}
            {C,H}        -        -    {C,G,H}
            {F}          {G}      -    {B}
          * {G}          {C,H}    -    {F}
          * {C,G,H}      {C,H}    -    {C,F,G,H}
          * {C,F,G,H}    {C,G,H}  -    {B,C,F,G,H}
          * {B,C,F,G,H}  {C,G,H}  {F}  {B,C,F,G,H}";
    assert_eq!(rows(&fa("trim @1-epsilon-moves.fa | dfa -").stdout), rows(published));

    let complete = json("trim @1-epsilon-moves.fa | dfa - | complete -");
    assert_eq!(complete["states"].as_array().unwrap().len(), 9);
    assert_eq!(complete["transitions"].as_array().unwrap().len(), 27);

    let merged = json("trim @1-epsilon-moves.fa | no-epsilon - --merge");
    assert_eq!(merged["states"], json!(["{A,B}", "{B}", "{C,H}", "{F}", "{G}"]));
}

#[test]
fn from_a_pattern_to_its_minimal_dfa() {
    assert_eq!(fa("show re:(a|b)*abb").stdout, fa("show @2-thompson.fa").stdout);
    let sets =
        ["{0,1,2,4,7}", "{1,2,3,4,6,7,8}", "{1,2,4,5,6,7}", "{1,2,4,5,6,7,9}", "{1,2,4,5,6,7,10}"];
    assert_eq!(json("dfa re:(a|b)*abb")["states"], json!(sets));
    let published = "a b\n-> A B C\nB B D\nC B C\nD B E\n* E B C";
    assert_eq!(rows(&fa("dfa re:(a|b)*abb --rename letters").stdout), rows(published));

    let minimal = json("min re:(a|b)*abb --steps");
    let steps = minimal["steps"].as_array().unwrap();
    let groups: Vec<_> = steps.iter().filter_map(|step| step.get("group")).collect();
    assert_eq!(json!(groups), json!([["A", "C"], ["B"], ["D"], ["E"]]));

    let run = json("dfa re:(a|b)*abb --rename letters | run - aababb --steps");
    let steps = run["words"][0]["steps"].as_array().unwrap();
    let passed: String = steps.iter().map(|step| step["states"][0].as_str().unwrap()).collect();
    assert_eq!(passed, "ABBDBDE");
}

#[test]
fn an_nfa_becomes_two_states() {
    let expected = json!({
        "alphabet": ["a", "b"],
        "states": ["{0,2}", "{1,3}"],
        "start": ["{0,2}"],
        "accept": ["{1,3}"],
        "transitions": [["{0,2}", "a", "{1,3}"], ["{1,3}", "b", "{0,2}"]],
        "diagnostics": [],
    });
    assert_eq!(json("dfa @3-ab-star-a.fa"), expected);
}

#[test]
fn seven_subsets_all_accepting_but_one() {
    let mut sets = vec!["{q0,q3}", "{q1,q4}", "{q4}", "{q2,q3}", "{q3}", "{q0,q3,q4}", "{q3,q4}"];
    let dfa = json("dfa @4-seven-subsets.fa");
    assert_eq!(dfa["states"], json!(sets));
    sets.retain(|&set| set != "{q4}");
    assert_eq!(dfa["accept"], json!(sets));
}

#[test]
fn a_reversed_language() {
    assert_eq!(fa("equal @5-reverse.fa re:b(a|c)*|c(a|b)*").status, 0);
    assert_eq!(fa("reverse @5-reverse.fa | equal - re:(a|c)*b|(a|b)*c").status, 0);
    assert_eq!(fa("reverse re:b(a|c)*|c(a|b)* | equal - re:(a|c)*b|(a|b)*c").status, 0);
}

#[test]
fn one_error_makes_an_even_number_of_zeros_odd() {
    for even in ["@6-even-zeros.fa", "re:(1|01*0)*"] {
        assert_eq!(fa(&format!("errors {even} --replace 1 | equal - re:1*0(1|01*0)*")).status, 0);
    }
}

#[test]
fn projections_commute() {
    let one_way = fa("project @7-projections.fa a | project - b | min -").stdout;
    assert_eq!(one_way, fa("project @7-projections.fa b | project - a | min -").stdout);
    assert_eq!(one_way, fa("min re:(c|d)*").stdout);
}
