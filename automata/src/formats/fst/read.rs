//! Makes a machine of an automaton's nodes, as their counts cut them.

use foldhash::HashMap;
use langc_text::spelling::{look_alike, look_latin};

use super::{Fst, FstFile};
use crate::builder::Builder;
use crate::formats::cpp::{
    CppError, CppFault, CppWarning, List, Part, Run, Slip, character_literal,
};
use crate::{Alphabet, CharSet, IndexMap, Limit, Nfa, State, TooLarge};

struct Relation {
    on: char,
    target: i64,
    /// Where those two are written.
    runs: [Run; 2],
}

impl FstFile<'_> {
    /// Reads one of its automata. A move to no state is left out.
    pub fn machine(
        &self,
        Fst { call, is_guessed, .. }: &Fst,
        limit: Limit,
        warnings: &mut Vec<CppWarning>,
    ) -> Result<Result<Nfa, TooLarge>, CppError> {
        let code = &self.code;
        let mut of_count = Vec::new();
        let nodes = code.list(&call.arguments, Part::Node, &mut of_count)?;
        if *is_guessed
            && let [CppWarning { slip: Slip::WrongCount { is_certain, .. }, .. }] =
                &mut of_count[..]
        {
            *is_certain = false;
        }
        let mut written = Vec::new();
        let mut moves = IndexMap::<(usize, usize), Vec<char>>::default();
        for (state, node) in nodes.items.iter().enumerate() {
            let node = code.call(node, Part::Node)?;
            let list = code.list(&node.arguments, Part::Relation, warnings)?;
            let relations = list.items.iter().map(|item| self.relation(item));
            let relations: Vec<Relation> = relations.collect::<Result<_, _>>()?;
            if state < nodes.taken {
                warnings.extend(self.repeats(&list, &relations));
                for Relation { on, target, runs } in &relations[..list.taken] {
                    match usize::try_from(*target) {
                        Ok(to) if to < nodes.taken => {
                            moves.entry((state, to)).or_default().push(*on)
                        }
                        // The node is there, and the count that cuts it off has its own warning.
                        Ok(to) if to < nodes.items.len() => {}
                        _ => warnings.push(Slip::NoSuchState(nodes.taken).at(code.place(&runs[1]))),
                    }
                }
            }
            written.push(relations);
        }
        code.check_closed(call)?;
        if nodes.taken == 0 {
            return Err(CppFault::NoStart.at(code.place(&call.arguments[0])));
        }
        warnings.extend(of_count.into_iter().map(|it| self.weigh_count(it, &nodes, &written)));
        warnings.extend(self.look_alikes(&written));
        if !reachable(nodes.taken, moves.keys().copied())[nodes.taken - 1] {
            warnings.push(Slip::AcceptsNothing.at(code.place(&nodes.items[nodes.taken - 1])));
        }
        Ok(build(nodes.taken, moves, limit))
    }

    /// The last node alone accepts, so a new count changes which one that is. It is right only if
    /// some word leads there. If none leads to the nodes that are cut off, they are the slip.
    fn weigh_count(
        &self,
        mut warning: CppWarning,
        nodes: &List,
        written: &[Vec<Relation>],
    ) -> CppWarning {
        let Slip::WrongCount { said, listed, ref mut is_certain, .. } = warning.slip else {
            return warning;
        };
        let moves = written.iter().enumerate().flat_map(|(from, relations)| {
            relations.iter().filter_map(move |it| Some((from, usize::try_from(it.target).ok()?)))
        });
        let is_reached = reachable(listed, moves.clone());
        let leads_past = moves.clone().any(|(from, to)| from < nodes.taken && to >= nodes.taken);
        if nodes.taken == listed || leads_past {
            *is_certain &= is_reached[listed - 1];
            return warning;
        }
        let is_certain = *is_certain && written[nodes.taken..].iter().all(Vec::is_empty);
        warning.slip = Slip::SpareNodes { said, listed, is_certain };
        warning.fix = self.code.without_surplus(nodes).into_iter().collect();
        warning
    }

    /// The Cyrillic `с` of a `const` that is otherwise in Latin letters.
    fn look_alikes(&self, written: &[Vec<Relation>]) -> Vec<CppWarning> {
        let relations = || written.iter().flatten();
        let letters: String = relations().map(|relation| relation.on).collect();
        if !look_latin([letters.as_str()].into_iter()) {
            return Vec::new();
        }
        let warn = |Relation { on, runs, .. }: &Relation| {
            let latin = look_alike(*on)?;
            let warning = Slip::LookAlike(*on, latin).at(self.code.place(&runs[0]));
            Some(warning.replaced_by(character_literal(latin)?))
        };
        relations().filter_map(warn).collect()
    }

    fn relation(&self, item: &Run) -> Result<Relation, CppError> {
        let code = &self.code;
        let arguments = code.call(item, Part::Relation)?.arguments;
        let runs: [Run; 2] = arguments
            .try_into()
            .map_err(|_| CppFault::Expected(Part::Relation).at(code.place(item)))?;
        Ok(Relation { on: code.character(&runs[0])?, target: code.number(&runs[1])?, runs })
    }

    /// In `'1', '2', '2', '4'` the second `'2'` stands for `'3'`, and in `'1', '3', '3'` the first
    /// `'3'` for `'2'`.
    fn repeats(&self, list: &List, relations: &[Relation]) -> Vec<CppWarning> {
        let mut firsts = HashMap::default();
        for (index, relation) in relations.iter().enumerate() {
            firsts.entry((relation.on, relation.target)).or_insert(index);
        }
        let warn = |(again, &Relation { on, target, .. }): (usize, &Relation)| {
            let first = Some(firsts[&(on, target)]).filter(|&first| first < again)?;
            let missing = |step| {
                let other = char::from_u32((on as u32).checked_add_signed(step)?)?;
                let is_alike = on.is_alphanumeric() && other.is_alphanumeric();
                let is_missing = is_alike && !firsts.contains_key(&(other, target));
                Some((other, character_literal(other).filter(|_| is_missing && firsts.len() > 1)?))
            };
            let place = |index: usize| self.code.place(&relations[index].runs[0]);
            let swap = |(other, literal), wrong, right| {
                Slip::InPlaceOf(other, place(right)).at(place(wrong)).replaced_by(literal)
            };
            Some(match (missing(1), missing(-1)) {
                (Some(next), _) => swap(next, again, first),
                (_, Some(previous)) => swap(previous, first, again),
                _ => self.code.repeated(list, Part::Relation, [first, again]),
            })
        };
        relations[..list.taken].iter().enumerate().filter_map(warn).collect()
    }
}

/// Whether some word leads to each of this many nodes. A move is a pair of their numbers.
fn reachable(nodes: usize, moves: impl Iterator<Item = (usize, usize)>) -> Vec<bool> {
    let mut targets = vec![Vec::new(); nodes];
    moves.filter(|&(_, to)| to < nodes).for_each(|(from, to)| targets[from].push(to));
    let mut is_reached = vec![false; nodes];
    let mut pending = vec![0];
    while let Some(node) = pending.pop() {
        is_reached[node] = true;
        pending.append(&mut targets[node]);
    }
    is_reached
}

fn build(
    states: usize,
    moves: IndexMap<(usize, usize), Vec<char>>,
    limit: Limit,
) -> Result<Nfa, TooLarge> {
    let sets: Vec<CharSet> = moves.values().map(|on| on.iter().copied().collect()).collect();
    let alphabet = Alphabet::partition(&CharSet::union_of(&sets), &Vec::from_iter(&sets));
    let mut builder = Builder::new(alphabet.spelled_out(), limit);
    builder.starts = vec![builder.add_states(states)?];
    builder.accepts.set(State::new(states - 1), "");
    for (&(from, to), on) in moves.keys().zip(&sets) {
        builder.add_moves(State::new(from), on, State::new(to))?;
    }
    Ok(builder.finish())
}
