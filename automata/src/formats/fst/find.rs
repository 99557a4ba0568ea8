//! Finds the automata of a file, and their names.

use foldhash::{HashMap, HashSet};

use crate::IndexMap;
use crate::formats::cpp::{Call, Code, CppError, CppFault, Place};

/// A C++ file that has automata.
pub struct FstFile<'a> {
    pub(super) code: Code<'a>,
    machines: Vec<Fst>,
}

/// An automaton that is found, but not yet read.
pub struct Fst {
    /// Its macro's name, its variable's, or its number among those with no variable. No other
    /// automaton has any of these.
    pub names: Vec<String>,
    /// Where it is declared.
    pub place: Place,
    /// Where each token of its nodes is written. A macro and its uses have the same places.
    pub places: Vec<Place>,
    /// A macro may hold only the nodes, and leave this to the code that uses it.
    pub count: Option<i64>,
    /// Its count, if it has one, and its nodes.
    pub(super) call: Call,
    /// Whether another of its arguments could be the count, or a node.
    pub(super) is_guessed: bool,
}

impl<'a> FstFile<'a> {
    /// Looks through the first of the files. The others are its headers.
    pub fn read(files: &[&'a str]) -> Result<FstFile<'a>, CppError> {
        let code = Code::read(files)?;
        // A macro and each of its uses are one automaton, unless they give it different counts.
        let mut found = IndexMap::<(Vec<Place>, Option<i64>), Fst>::default();
        let mut first_counts = HashMap::default();
        let (mut nameless, mut passed) = (0.., 0);
        for machine in code.calls().filter_map(|call| Fst::among(&code, call)) {
            let Call { open, arguments } = &machine.call;
            if arguments[0].start < passed {
                continue;
            }
            passed = arguments[arguments.len() - 1].end;
            let (in_macro, variable) = (code.macro_around(*open), variable(&code, *open));
            let count = machine.count;
            let first_count = *first_counts.entry(machine.places.clone()).or_insert(count);
            let key = (machine.places.clone(), count.or(first_count));
            let of_macro = in_macro.map(|_| machine.place.clone());
            let Fst { names, place, .. } = found.entry(key).or_insert(machine);
            *place = of_macro.unwrap_or(place.clone());
            names.splice(0..0, in_macro.map(String::from));
            names.extend(variable.map(String::from));
            if in_macro.is_none() && variable.is_none() {
                names.extend(nameless.next().map(|number: usize| number.to_string()));
            }
        }
        let mut machines: Vec<Fst> = found.into_values().collect();
        // A macro of nodes that serves in a larger automaton is none by itself.
        let counted = machines.iter().filter(|machine| machine.count.is_some());
        let used: HashSet<Place> = counted.flat_map(|machine| machine.places.clone()).collect();
        machines.retain(|it| {
            !code.opens_macro(it.call.open) || it.count.is_some() || !used.contains(&it.places[0])
        });
        if machines.is_empty() {
            return Err(CppFault::NoTable.at(Place::default()));
        }
        tell_apart(&mut machines);
        Ok(FstFile { code, machines })
    }

    /// The automata of the code, and then those that only a macro has.
    pub fn machines(&self) -> &[Fst] {
        &self.machines
    }
}

/// The name in `FST name(`, `FST name = {`, `name = FST(` or `name = new FST(`.
fn variable<'a>(code: &Code<'a>, open: usize) -> Option<&'a str> {
    let before = [4, 3, 2, 1].map(|back| open.checked_sub(back).map_or("", |at| code.text(at)));
    let name = match before {
        [name, "=", "new", _] | [_, name, "=", _] | [.., name, "="] | [.., name] => name,
    };
    let is_name = name.starts_with(|first: char| first.is_alphabetic() || first == '_');
    (is_name && !matches!(name, "FST" | "return")).then_some(name)
}

/// Where several automata are called `fst`, they become `fst.1`, `fst.2` and so on.
fn tell_apart(machines: &mut [Fst]) {
    let mut uses = HashMap::<String, (usize, usize)>::default();
    for Fst { names, .. } in machines.iter_mut() {
        *names = crate::IndexSet::from_iter(names.drain(..)).into_iter().collect();
        names.iter().for_each(|name| uses.entry(name.clone()).or_default().0 += 1);
    }
    for name in machines.iter_mut().flat_map(|machine| &mut machine.names) {
        if let Some((2.., numbered)) = uses.get_mut(name) {
            *numbered += 1;
            *name += &format!(".{numbered}");
        }
    }
}
