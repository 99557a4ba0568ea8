//! The constructions that can show their working: `no-epsilon`, `dfa` and `min`.

use std::collections::BTreeSet;

use langc_automata::{Dfa, Limit, Nfa, State, Subsets, Symbol};

use super::steps::{Moved, Names, Step, names};
use super::working::{Result, Working};

/// Makes a machine, and writes down its steps if it is given somewhere to write them.
pub(crate) type Construction = fn(&Nfa, Limit, Option<&mut Working>) -> Result<Nfa>;

pub(crate) fn no_epsilon(nfa: &Nfa, limit: Limit, working: Option<&mut Working>) -> Result<Nfa> {
    let result = nfa.without_epsilon(limit)?;
    let Some(working) = working else { return Ok(result) };
    write_closures(nfa, limit, working)?;
    let starts = |nfa: &Nfa| names(nfa, nfa.starts().iter().copied());
    working.add(Step::Extended(Moved {
        from: None,
        moved: starts(nfa),
        closure: starts(&result),
    }))?;
    for state in nfa.states() {
        for symbol in symbols_read(nfa, &[state]) {
            let from = (nfa.name(state).into(), nfa.alphabet().symbols()[symbol].clone());
            let [moved, closure] =
                [nfa, &result].map(|it| names(it, it.targets(state, Some(symbol))));
            working.add(Step::Extended(Moved { from: Some(from), moved, closure }))?;
        }
    }
    Ok(result)
}

pub(crate) fn merge(nfa: &Nfa, limit: Limit, working: Option<&mut Working>) -> Result<Nfa> {
    let result = nfa.merge_closures(limit)?;
    let Some(working) = working else { return Ok(result) };
    let closures = write_closures(nfa, limit, working)?;
    let mut seen = BTreeSet::new();
    for (state, closure) in
        result.states().zip(closures.iter().filter(|closure| seen.insert(*closure)))
    {
        for symbol in symbols_read(nfa, closure) {
            working.add(Step::Merged {
                from: result.name(state).into(),
                symbol: nfa.alphabet().symbols()[symbol].clone(),
                moved: moved(nfa, closure.iter().copied(), symbol),
                targets: names(&result, result.targets(state, Some(symbol))),
            })?;
        }
    }
    Ok(result)
}

pub(crate) fn dfa(nfa: &Nfa, limit: Limit, working: Option<&mut Working>) -> Result<Nfa> {
    let subsets = nfa.determinize(limit)?;
    if let Some(working) = working {
        write_subsets(nfa, &subsets, working)?;
    }
    Ok(subsets.named(nfa, limit)?)
}

pub(crate) fn min(nfa: &Nfa, limit: Limit, working: Option<&mut Working>) -> Result<Nfa> {
    let subsets = nfa.determinize(limit)?;
    let Some(working) = working else { return Ok(subsets.into_dfa().minimize().to_nfa()) };
    let names = if nfa.is_deterministic() {
        write_unreachable(nfa, &subsets, working)?
    } else {
        write_subsets(nfa, &subsets, working)?
    };
    let minimal = subsets.dfa().minimize();
    write_rounds(subsets.dfa(), &minimal, &names, working)?;
    Ok(minimal.to_nfa())
}

fn write_closures(nfa: &Nfa, limit: Limit, working: &mut Working) -> Result<Vec<Vec<State>>> {
    let closures = nfa.closures(limit)?;
    for (state, closure) in nfa.states().zip(&closures) {
        let closure = names(nfa, closure.iter().copied());
        working.add(Step::Closure { state: nfa.name(state).into(), closure })?;
    }
    Ok(closures)
}

/// Returns the short names that the sets were given.
fn write_subsets(nfa: &Nfa, subsets: &Subsets, working: &mut Working) -> Result<Names> {
    let (dfa, short) = (subsets.dfa(), short_names(nfa, subsets.dfa()));
    let members = |state| names(nfa, subsets.members(state));
    let start = Moved {
        from: None,
        moved: names(nfa, nfa.starts().iter().copied()),
        closure: members(State::FIRST),
    };
    working.add(Step::Subset { moved: start, target: Some(short[0].clone()), is_new: true })?;
    let mut found = State::new(1);
    for marked in dfa.states() {
        for (symbol, characters) in nfa.alphabet().symbols().iter().enumerate() {
            let target = dfa.next(marked, symbol);
            let is_new = target == Some(found);
            found += usize::from(is_new);
            let moved = Moved {
                from: Some((short[marked].clone(), characters.clone())),
                moved: moved(nfa, subsets.members(marked), symbol),
                closure: target.map(members).unwrap_or_default(),
            };
            working.add(Step::Subset {
                moved,
                target: target.map(|it| short[it].clone()),
                is_new,
            })?;
        }
    }
    Ok(short)
}

/// Letters, as in textbooks, unless the NFA's own states have letters.
fn short_names(nfa: &Nfa, dfa: &Dfa) -> Names {
    let is_letter = |state| nfa.name(state).chars().all(char::is_uppercase);
    let name: fn(State) -> String =
        if nfa.states().any(is_letter) { |it| format!("T{it}") } else { letters };
    dfa.states().map(name).collect()
}

/// For a machine that is a DFA already, so that each set is one state. Returns their names.
fn write_unreachable(nfa: &Nfa, subsets: &Subsets, working: &mut Working) -> Result<Names> {
    let reached: Vec<State> = subsets.dfa().states().flat_map(|it| subsets.members(it)).collect();
    let known: BTreeSet<&State> = reached.iter().collect();
    for state in nfa.states().filter(|state| !known.contains(state)) {
        working.add(Step::Dropped { state: nfa.name(state).into(), is_reachable: false })?;
    }
    Ok(names(nfa, reached))
}

fn write_rounds(dfa: &Dfa, minimal: &Dfa, names: &Names, working: &mut Working) -> Result<()> {
    let named = |group: &Vec<State>| group.iter().map(|&state| names[state].clone()).collect();
    let mut last = Vec::new();
    for (number, round) in dfa.rounds().enumerate() {
        if number == 0 {
            let live: BTreeSet<&State> = round.groups.iter().flatten().collect();
            for state in dfa.states().filter(|state| !live.contains(state)) {
                working.add(Step::Dropped { state: names[state].clone(), is_reachable: true })?;
            }
        }
        let split_by =
            round.split_by.iter().map(|&it| dfa.alphabet().symbols()[it].clone()).collect();
        working.add(Step::Round {
            number,
            groups: round.groups.iter().map(named).collect(),
            split_by,
        })?;
        last = round.groups;
    }
    let numbers = states_in(dfa, minimal);
    last.sort_by_key(|group| numbers[group[0]]);
    let mut groups = last.iter().enumerate();
    groups.try_for_each(|(state, it)| {
        working.add(Step::Group { group: named(it), state: state.to_string() })
    })
}

/// The state of `minimal` that each state of `dfa` became: the one that the same word leads to.
fn states_in(dfa: &Dfa, minimal: &Dfa) -> Vec<Option<State>> {
    let mut found = vec![None; dfa.states().len()];
    found[0] = Some(State::FIRST);
    for state in dfa.states() {
        for &(character, _, symbol) in dfa.alphabet().ranges() {
            let theirs = found[state].zip(minimal.alphabet().symbol_of(character));
            if let Some((target, (from, on))) = dfa.next(state, symbol).zip(theirs) {
                found[target] = minimal.next(from, on);
            }
        }
    }
    found
}

fn symbols_read(nfa: &Nfa, states: &[State]) -> BTreeSet<Symbol> {
    states.iter().flat_map(|&state| nfa.moves(state)).filter_map(|step| step.symbol()).collect()
}

/// Where `states` go on `symbol`, before any ε-move.
fn moved(nfa: &Nfa, states: impl Iterator<Item = State>, symbol: Symbol) -> Names {
    let targets: BTreeSet<State> =
        states.flat_map(|state| nfa.targets(state, Some(symbol))).collect();
    names(nfa, targets)
}

/// A to Z, and then AA, AB and so on.
pub(crate) fn letters(state: State) -> String {
    let higher = std::iter::successors(Some(state.index()), |rest| (rest / 26).checked_sub(1));
    let backwards: Vec<char> = higher.map(|rest| char::from(b'A' + (rest % 26) as u8)).collect();
    backwards.into_iter().rev().collect()
}
