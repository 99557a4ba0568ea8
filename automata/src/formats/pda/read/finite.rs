//! A finite automaton that is written as its moves: `δ(q0, a) = q1`.

use super::fault::{Expected, PdaError, PdaFault, PdaWarning};
use super::lines::{Line, Machine, Set, Word, lines};
use super::outset::Outset;
use super::{PdaReader, all_lines};
use crate::builder::Builder;
use crate::exercises::pushdown::Pda;
use crate::{Alphabet, CharSet, IndexSet, Limit, Nfa, State, TooLarge};

impl Nfa {
    /// Whether some line of the text is a move such as `δ(q0, a) = q1`.
    pub fn is_list_of_moves(text: &str) -> bool {
        let mut said = lines(text, Machine::Finite).flatten().flatten();
        said.any(|line| matches!(line, Line::Moves { .. }))
    }

    /// Reads the lines of a `.pda` file that has no stack.
    pub fn read_moves(text: &str, limit: Limit) -> Result<(Nfa, Vec<PdaWarning>), Vec<PdaError>> {
        let lines = all_lines(text, Machine::Finite)?;
        let outset = Outset::of(&lines, Machine::Finite).map_err(|error| vec![error])?;
        let (pda, warnings) = PdaReader::read(&lines, &outset, Machine::Finite)?;
        let listed = |set| Vec::from_iter(lines.iter().flat_map(|line| line.members_of(set)));
        let letters = listed(Set::Alphabet).into_iter().filter(|letter| !letter.is_lambda());
        if let Some(word) = letters.clone().find(|word| word.text.chars().count() > 1) {
            return Err(vec![PdaFault::Expected(Expected::Letter).at(word.span.clone())]);
        }
        let letters = letters.map(|word| &word.text[..]).chain(pda.input_symbols());
        let letters: IndexSet<char> = letters.flat_map(str::chars).collect();
        let alphabet = Alphabet::new(letters.into_iter().map(CharSet::single).collect());

        let mut names: IndexSet<String> = listed(Set::States).into_iter().map(Word::name).collect();
        names.extend(pda.states().map(|state| pda.name(state).to_owned()));
        let nfa = without_stack(&pda, &names, outset.states, Builder::new(alphabet, limit));
        let nfa = nfa.map_err(|cause| vec![PdaFault::TooLarge(cause).at(outset.span.clone())])?;
        Ok((nfa, warnings))
    }
}

/// The states are numbered in the order of `names`.
fn without_stack(
    pda: &Pda,
    names: &IndexSet<String>,
    starts: &[Word],
    mut builder: Builder,
) -> Result<Nfa, TooLarge> {
    let number = |name: &str| State::new(names.get_index_of(name).expect("all states are named"));
    builder.add_states(names.len())?;
    builder.starts = starts.iter().map(|start| number(&start.name())).collect();
    for state in pda.states().filter(|&state| pda.is_final(state)) {
        builder.accepts.set(number(pda.name(state)), "");
    }
    for step in pda.transitions() {
        let letter = step.read.first().and_then(|letter| letter.chars().next());
        let symbol = letter.and_then(|letter| builder.alphabet.symbol_of(letter));
        builder.add_move(number(pda.name(step.from)), symbol, number(pda.name(step.to)))?;
    }
    Ok(builder.finish().with_names(names.iter().cloned()))
}
