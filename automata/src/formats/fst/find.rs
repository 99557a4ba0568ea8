//! Finds the automata of a file, and their names.

use foldhash::HashMap;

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
    /// Its count and its nodes.
    pub(super) call: Call,
}

impl<'a> FstFile<'a> {
    /// Looks through the first of the files. The others are its headers.
    pub fn read(files: &[&'a str]) -> Result<FstFile<'a>, CppError> {
        let code = Code::read(files)?;
        // A macro and each of its uses are one automaton, made of the same tokens.
        let mut found = IndexMap::<Vec<Place>, Fst>::default();
        let (mut nameless, mut passed) = (0.., 0);
        for call in code.calls().filter_map(|call| count_and_nodes(&code, call)) {
            let tokens = call.arguments[0].start..call.arguments[call.arguments.len() - 1].end;
            if tokens.start < passed {
                continue;
            }
            passed = tokens.end;
            let (in_macro, variable) = (code.macro_around(call.open), variable(&code, call.open));
            let places = tokens.map(|at| code.place(&(at..at + 1))).collect();
            let names = &mut found.entry(places).or_insert(Fst { names: Vec::new(), call }).names;
            names.splice(0..0, in_macro.map(String::from));
            names.extend(variable.map(String::from));
            if in_macro.is_none() && variable.is_none() {
                names.extend(nameless.next().map(|number: usize| number.to_string()));
            }
        }
        let mut machines: Vec<Fst> = found.into_values().collect();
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

fn count_and_nodes(code: &Code, Call { open, arguments }: Call) -> Option<Call> {
    let is_node = |argument| code.starts_with(argument, "NODE");
    let (first, last) = (arguments.iter().position(is_node)?, arguments.iter().rposition(is_node)?);
    let count = first.checked_sub(1)?;
    let is_braced = code.text(arguments[first].start) != "NODE";
    let start = if is_braced && code.number(&arguments[count]).is_err() { first } else { count };
    Some(Call { open, arguments: arguments[start..=last].into() })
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
