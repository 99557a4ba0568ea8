//! Writes any machine with one start, one accepting state and no ε-moves.

use crate::builder::Builder;
use crate::formats::cpp::{character_literal, windows_1251};
use crate::{Limit, Nfa, State, TooLarge};

const RELATIONS_IN_LINE: usize = 3;

/// A machine in C++.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct FstText {
    /// The declaration.
    pub text: String,
    /// What the machine accepts and the declaration cannot.
    pub losses: Vec<NotInFst>,
}

/// What the form has no room for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NotInFst {
    /// The start accepts only where it is the one state.
    EmptyWord,
    /// Characters outside Windows-1251, such as this one.
    Character(char),
}

impl Nfa {
    /// The machine as a declaration of the course's `FST`.
    pub fn fst(&self, limit: Limit) -> Result<FstText, TooLarge> {
        let nfa = self.with_one_end(limit)?;
        let (start, end) = (nfa.starts[0], nfa.accepting().next());
        let mut order: Vec<State> = nfa.states().collect();
        order.sort_by_key(|&state| (state != start, Some(state) == end));
        let mut numbers = vec![0; order.len()];
        order.iter().enumerate().for_each(|(number, &state)| numbers[state] = number);

        let mut literals = vec![Vec::new(); nfa.alphabet.len()];
        for &character in windows_1251() {
            if let Some(symbol) = nfa.alphabet.symbol_of(character) {
                literals[symbol].extend(character_literal(character));
            }
        }
        let mut text = format!("FST::FST machine((char*)\"\", {}", order.len());
        for state in order {
            let relations = nfa.moves(state).iter().flat_map(|step| {
                let on = step.symbol().into_iter().flat_map(|symbol| &literals[symbol]);
                on.map(|on| format!("FST::RELATION({on}, {})", numbers[step.target()]))
            });
            text += &format!(",\n    FST::NODE({})", counted(&Vec::from_iter(relations)));
            limit.check_work(2 * text.len())?;
        }

        let mut losses = Vec::new();
        losses.extend((self.accepts("") && !nfa.accepts("")).then_some(NotInFst::EmptyWord));
        let characters = nfa.alphabet.characters();
        let foreign = characters.without(&windows_1251().iter().copied().collect());
        losses.extend((!foreign.is_empty()).then(|| NotInFst::Character(foreign.example())));
        Ok(FstText { text: text + ");\n", losses })
    }

    /// The start and the accepting state are the same only if there is no other.
    fn with_one_end(&self, limit: Limit) -> Result<Nfa, TooLarge> {
        let mut nfa = self.without_epsilon(limit)?.single_start(limit)?;
        if self.has_epsilon() {
            nfa = nfa.trim(limit)?;
        }
        if nfa.accepts("") {
            let minimal = nfa.determinize(limit).map(|subsets| subsets.dfa().minimize());
            let minimal = minimal.and_then(|dfa| dfa.to_nfa().trim(limit));
            if let Some(one) = minimal.ok().filter(|minimal| minimal.states().len() == 1) {
                return Ok(one);
            }
        } else if nfa.accepting().count() == 1 {
            return Ok(nfa);
        }
        let mut builder = Builder::new(nfa.alphabet.clone(), limit);
        builder.starts.clone_from(&nfa.starts);
        builder.add_states(nfa.states().len())?;
        let end = builder.add_states(1)?;
        builder.accepts.set(end, "");
        builder.copy_moves(&nfa, 0)?;
        for (from, on, _) in nfa.transitions().filter(|&(_, _, to)| nfa.is_accepting(to)) {
            builder.add_move(from, on, end)?;
        }
        let joined = builder.finish();
        let trimmed = joined.trim(limit)?;
        Ok(if trimmed.accepting().count() == 1 { trimmed } else { joined })
    }
}

fn counted(relations: &[String]) -> String {
    let lines: Vec<_> = relations.chunks(RELATIONS_IN_LINE).map(|line| line.join(", ")).collect();
    match &lines[..] {
        [] => String::new(),
        [line] => format!("{}, {line}", relations.len()),
        _ => format!("{},\n        {}", relations.len(), lines.join(",\n        ")),
    }
}
