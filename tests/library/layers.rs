//! Imports run one way in every crate, and only the front doors do input and output.

use std::collections::{BTreeMap, BTreeSet};

use crate::modules::{Crate, Name, Target};

const MEMBERS: [&str; 5] = ["text", "automata", "lexer", "parser", "semantics"];
/// The parts of `src`. Each may use those before it.
const LAYERS: [&str; 14] = [
    "source",
    "diagnostic",
    "wording",
    "compiler",
    "fast",
    "phases",
    "messages",
    "load",
    "advice",
    "compilation",
    "view",
    "command",
    "lsp",
    "cli",
];
const INPUT_AND_OUTPUT: [&str; 8] = [
    "std::fs",
    "std::env",
    "std::net",
    "std::process",
    "std::io::stdin",
    "std::io::stdout",
    "std::io::stderr",
    "clap",
];
/// Methods that have a namesake in another crate, so that a call of that name proves nothing.
const NAMESAKES: [&str; 6] = ["definition", "entry", "finish", "parameters", "steps", "trim"];

/// Whether a module in the first part of a crate may use one in the second.
type Rule = fn(&str, &str) -> bool;

fn by_layers(user: &str, used: &str) -> bool {
    let rank = |part| LAYERS.iter().position(|&layer| layer == part).expect("a part needs a layer");
    rank(user) >= rank(used)
}

/// The core is all that lies outside the three rooms.
fn by_rooms(user: &str, used: &str) -> bool {
    match used {
        "fast" | "formats" => user == used,
        "exercises" => user == used || user == "formats",
        _ => true,
    }
}

/// The root of a crate joins its parts, so it may use them all, and all may use it.
fn may_use(rule: Rule, user: &Name, used: &Name) -> bool {
    user.is_empty() || used.is_empty() || rule(&user[0], &used[0])
}

fn wrong_imports(whole: &Crate, rule: Rule) -> BTreeSet<String> {
    let mut wrong = BTreeSet::new();
    for user in whole.modules.keys() {
        for target in whole.targets(user) {
            if let Target::Module(used) = target
                && !may_use(rule, user, &used)
            {
                wrong.insert(format!("{} uses {}", user.join("::"), used.join("::")));
            }
        }
    }
    wrong
}

/// A later part may add methods to a type of an earlier one, and calling those needs no import.
/// Such a method is known by its name, if nothing that the caller may use has that name too.
fn wrong_calls(whole: &Crate, rule: Rule) -> BTreeSet<String> {
    let mut wrong = BTreeSet::new();
    for (user, caller) in &whole.modules {
        let (allowed, forbidden): (Vec<_>, Vec<_>) =
            whole.modules.iter().partition(|(used, _)| may_use(rule, user, used));
        for (owner, method) in forbidden.iter().flat_map(|(_, module)| &module.methods) {
            if caller.calls.contains(method)
                && allowed.iter().any(|(_, module)| module.types.contains(owner))
                && allowed.iter().all(|(_, module)| !module.functions.contains(method))
                && !NAMESAKES.contains(&method.as_str())
            {
                wrong.insert(format!("{} calls {owner}::{method}", user.join("::")));
            }
        }
    }
    wrong
}

/// The modules that lie on a circle of siblings. A module and those inside it are one whole.
fn circles(whole: &Crate) -> Vec<String> {
    let mut uses: BTreeMap<Name, BTreeSet<Name>> = BTreeMap::new();
    for user in whole.modules.keys() {
        for target in whole.targets(user) {
            if let Target::Module(used) = target
                && let Some(fork) = user.iter().zip(&used).position(|(one, other)| one != other)
            {
                uses.entry(user[..=fork].to_vec()).or_default().insert(used[..=fork].to_vec());
            }
        }
    }
    let leads_back = |start: &&Name| {
        let mut reached = BTreeSet::new();
        let mut pending = vec![*start];
        while let Some(module) = pending.pop() {
            pending.extend(uses.get(module).into_iter().flatten().filter(|&it| reached.insert(it)));
        }
        reached.contains(start)
    };
    uses.keys().filter(leads_back).map(|module| module.join("::")).collect()
}

fn input_and_output(whole: &Crate) -> BTreeSet<String> {
    let mut found = BTreeSet::new();
    let is_door = |name: &Name| name.first().is_some_and(|part| part == "lsp" || part == "cli");
    for user in whole.modules.keys().filter(|name| !is_door(name)) {
        for target in whole.targets(user) {
            if let Target::Outside(path) = target
                && INPUT_AND_OUTPUT.iter().any(|door| path.starts_with(door))
            {
                found.insert(format!("{} has {path}", user.join("::")));
            }
        }
    }
    found
}

fn faults(whole: &Crate, rule: Rule) -> Vec<String> {
    let mut all = Vec::from_iter(wrong_imports(whole, rule));
    all.extend(wrong_calls(whole, rule));
    all.extend(input_and_output(whole));
    all.extend(circles(whole).into_iter().map(|module| format!("{module} is on a circle")));
    all
}

#[test]
fn each_part_of_langc_uses_only_those_before_it() {
    assert_eq!(faults(&Crate::in_folder("."), by_layers), [""; 0]);
}

#[test]
fn the_core_of_a_member_crate_uses_none_of_its_other_rooms() {
    let faults = MEMBERS.map(|member| faults(&Crate::in_folder(member), by_rooms));
    assert_eq!(faults.concat(), [""; 0]);
}

#[test]
fn only_the_fast_pipeline_takes_the_lexers_quick_ways() {
    let whole = Crate::in_folder(".");
    let is_quick =
        |target| matches!(target, Target::Outside(path) if path.starts_with("langc_lexer::fast"));
    let users = whole.modules.keys().filter(|name| whole.targets(name).any(is_quick));
    assert_eq!(Vec::from_iter(users), [&["fast"]]);
}

/// They are a second copy of the command line, and each is a promise. A new flag stays private.
#[test]
fn the_commands_get_no_more_public_items() {
    let whole = Crate::in_folder(".");
    let commands = whole.modules.iter().filter(|(name, _)| name.starts_with(&["command".into()]));
    assert_eq!(commands.map(|(_, module)| module.public_items).sum::<usize>(), 173);
}

#[test]
fn no_way_of_writing_an_import_slips_past() {
    let faults_of = |core: &'static str| {
        let whole = Crate::read(move |name| match name.join("::").as_str() {
            "" => "mod core; mod other; mod fast; pub use fast::Quick;".into(),
            "core" => format!("pub struct Plain; {core}"),
            "other" => "use crate::core::Plain; pub struct Other;".into(),
            _ => "pub struct Quick; impl Plain { pub fn quickly(&self) {} }".into(),
        });
        faults(&whole, by_rooms)
    };
    for core in [
        "use crate::{fast, core};",
        "use crate::{fast::{self as slow}};",
        "use super::fast::*;",
        "use crate::Quick;",
        "use crate::*; fn f() { Quick::new(); }",
        "fn f() { 0..crate::fast::LIMIT }",
        "use crate as root; fn f() { root::fast::go(); }",
        "fn f() { assert!(super::Quick::go()); }",
        "pub use crate::Quick; fn f(_: Quick) {}",
    ] {
        assert_eq!(faults_of(core), ["core uses fast"], "{core}");
    }
    assert_eq!(faults_of("fn f() { Plain.quickly() }"), ["core calls Plain::quickly"]);
    assert_eq!(
        faults_of("use std::{io as o}; fn f() { o::stdin(); }"),
        ["core has std::io::stdin"]
    );
    assert_eq!(faults_of("use std::*; fn f() { fs::read(p); }"), ["core has std::fs::read"]);
    assert_eq!(faults_of("fn f() { println!(); }"), ["core has std::io::stdout"]);
    assert_eq!(
        faults_of("use crate::other::Other;"),
        ["core is on a circle", "other is on a circle"]
    );
    assert_eq!(faults_of("pub use crate::Quick; #[cfg(test)] use crate::fast;"), [""; 0]);
}
