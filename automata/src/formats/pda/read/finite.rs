//! A finite automaton that is written as its moves: `δ(q0, a) = q1`.

use langc_text::spelling::{appearance, is_pasted_space, look_latin, resembles_epsilon};

use super::fault::{Expected, PdaDoubt, PdaError, PdaFault, PdaWarning};
use super::lines::is_like_a_move;
use super::outset::Outset;
use super::said::{Line, Listed, Machine, Set, Word};
use super::statements::lines;
use super::{MAX_REPORTS, all_lines};
use crate::builder::Builder;
use crate::formats::table::epsilon_stand_in;
use crate::{Alphabet, CharSet, IndexSet, Limit, Nfa, State, TooLarge};

/// The words of a file, by the part that they play.
#[derive(Default)]
struct Written<'a> {
    starts: Vec<&'a Word>,
    finals: Vec<&'a Word>,
    listed_states: Vec<&'a Word>,
    listed_letters: Vec<&'a Word>,
    /// Each left side: a state and a letter. Its right side may have no states.
    left_sides: Vec<(&'a Word, &'a Word)>,
    moves: Vec<(&'a Word, &'a Word, &'a Word)>,
}

impl Nfa {
    /// Whether some line of the text is a move such as `δ(q0, a) = q1`.
    pub fn has_moves(text: &str) -> bool {
        let mut said = lines(text, Machine::Finite).flatten().flatten();
        said.any(|line| matches!(line, Line::Moves { .. }))
    }

    /// Whether some line is meant for such a move, though it may be faulty.
    pub fn seems_to_have_moves(text: &str) -> bool {
        langc_text::lines(text, is_pasted_space).any(|line| is_like_a_move(&text[line]))
    }

    /// Reads the lines of a `.pda` file that has no stack.
    pub fn read_moves(text: &str, limit: Limit) -> Result<(Nfa, Vec<PdaWarning>), Vec<PdaError>> {
        let lines = all_lines(text, Machine::Finite)?;
        let outset = Outset::of(&lines, Machine::Finite).map_err(|error| vec![error])?;
        let written = Written::of(&lines, &outset);
        if let Some(word) = written.letters().find(|word| word.text.chars().count() > 1) {
            return Err(vec![PdaFault::Expected(Expected::Letter).at(word.span.clone())]);
        }
        let too_large = |cause| vec![PdaFault::TooLarge(cause).at(outset.span.clone())];
        let nfa = written.machine(limit).map_err(too_large)?;
        let mut warnings = written.warnings(&Listed::of(&lines));
        if written.finals.is_empty() {
            let (doubt, name) = (PdaDoubt::NoFinals, String::new());
            warnings.push(PdaWarning { doubt, name, span: outset.span });
        }
        Ok((nfa, warnings))
    }
}

impl<'a> Written<'a> {
    fn of(lines: &'a [Line], outset: &Outset<'a>) -> Self {
        let mut written = Written { starts: outset.states.iter().collect(), ..Written::default() };
        for line in lines {
            match line {
                Line::Final { states, .. } => written.finals.extend(states),
                Line::List { set: Set::States, members } => written.listed_states.extend(members),
                Line::List { members, .. } => written.listed_letters.extend(members),
                Line::Moves { from, read, results, .. } => {
                    written.left_sides.push((from, &read[0]));
                    written.moves.extend(results.iter().map(|(to, _)| (from, &read[0], to)));
                }
                _ => {}
            }
        }
        let named = names(
            written
                .sources()
                .chain(written.starts.iter().copied())
                .chain(written.listed_states.iter().copied()),
        );
        let is_state = |word: &Word| !word.is_no_move() || named.contains(&word.name());
        written.finals.retain(|state| is_state(state));
        written.moves.retain(|(_, _, to)| is_state(to));
        written
    }

    fn sources(&self) -> impl Iterator<Item = &'a Word> + Clone {
        self.left_sides.iter().map(|&(from, _)| from)
    }

    fn targets(&self) -> impl Iterator<Item = &'a Word> + Clone {
        self.moves.iter().map(|&(_, _, to)| to)
    }

    /// In the order of `Q`, and then in that of a table's rows.
    fn states(&self) -> impl Iterator<Item = &'a Word> + Clone {
        let first = self.listed_states.iter().chain(&self.starts).copied();
        first.chain(self.sources()).chain(self.targets()).chain(self.finals.iter().copied())
    }

    fn letters(&self) -> impl Iterator<Item = &'a Word> + Clone {
        let read = self.left_sides.iter().map(|&(_, letter)| letter);
        self.listed_letters.iter().copied().chain(read).filter(|letter| !letter.is_lambda())
    }

    fn machine(&self, limit: Limit) -> Result<Nfa, TooLarge> {
        let letters: IndexSet<char> = self.letters().flat_map(|word| word.text.chars()).collect();
        let states = names(self.states());
        let number =
            |word: &Word| State::new(states.get_index_of(&word.name()).expect("it is a state"));
        let alphabet = Alphabet::new(letters.iter().copied().map(CharSet::single).collect());
        let mut builder = Builder::new(alphabet, limit);
        builder.add_states(states.len())?;
        builder.starts = self.starts.iter().map(|start| number(start)).collect();
        self.finals.iter().for_each(|state| builder.accepts.set(number(state), ""));
        for &(from, letter, to) in &self.moves {
            let character = letter.text.chars().next().filter(|_| !letter.is_lambda());
            let symbol = character.and_then(|character| letters.get_index_of(&character));
            builder.add_move(number(from), symbol, number(to))?;
        }
        Ok(builder.finish().with_names(states.iter().cloned()))
    }

    /// A table refuses a state that has no row. Here any new name is a state, so a slip shows only
    /// in a name that stands in one kind of place.
    fn warnings(&self, listed: &Listed) -> Vec<PdaWarning> {
        let sources = names(self.sources());
        let entered = names(self.targets().chain(self.starts.iter().copied()));
        let finals = names(self.finals.iter().copied());
        let starts = names(self.starts.iter().copied());
        let all_words = self.states().chain(self.letters());
        let is_latin = look_latin(all_words.map(|word| &word.text[..]));
        let is_foreign = |word: &Word| is_latin && appearance(&word.text) != word.text;
        let of_state = |word: &Word| match &word.name() {
            name if listed.lacks(Set::States, name) => Some(PdaDoubt::NotIn('Q')),
            _ if word.is_quoted => None,
            _ if is_foreign(word) => Some(PdaDoubt::LookAlike),
            name if sources.contains(name) || listed.has(Set::States, name) => None,
            name if !entered.contains(name) => Some(PdaDoubt::NeverEntered),
            name if finals.contains(name) => None,
            name if starts.contains(name) => Some(PdaDoubt::NoFirstMove),
            _ => Some(PdaDoubt::DeadEnd),
        };
        let of_letter = |word: &Word| match &word.name() {
            name if listed.lacks(Set::Alphabet, name) => Some(PdaDoubt::NotIn('Σ')),
            _ if word.is_quoted => None,
            _ if is_foreign(word) => Some(PdaDoubt::LookAlike),
            name if listed.has(Set::Alphabet, name) => None,
            name if resembles_epsilon(name) => Some(PdaDoubt::MaybeLambda),
            _ => None,
        };
        let states = self.states().filter_map(|word| Some((word, of_state(word)?)));
        let letters = self.letters().filter_map(|word| Some((word, of_letter(word)?)));
        let mut seen = IndexSet::default();
        let stand_in =
            self.stand_in_for_lambda().filter(|word| !listed.has(Set::Alphabet, &word.text));
        states
            .chain(letters)
            .chain(stand_in.map(|word| (word, PdaDoubt::MaybeLambda)))
            .filter(|(word, _)| seen.insert(word.name()))
            .map(|(word, doubt)| PdaWarning { doubt, name: word.name(), span: word.span.clone() })
            .take(MAX_REPORTS)
            .collect()
    }

    fn stand_in_for_lambda(&self) -> Option<&'a Word> {
        let letters = names(self.letters());
        // Beside `d` or `f`, or in a number such as `-1e5`, an `e` is a letter like any other.
        let is_small = |letter: &String| letter == "e" || "abcxyz01".contains(&letter[..]);
        let lone_e = letters.iter().all(is_small).then_some("e");
        let stand_in = epsilon_stand_in(letters.iter().map(String::as_str)).or(lone_e)?;
        let has_lambda = self.left_sides.iter().any(|(_, letter)| letter.is_lambda());
        self.letters().find(|word| word.text == stand_in && !word.is_quoted && !has_lambda)
    }
}

fn names<'a>(words: impl Iterator<Item = &'a Word>) -> IndexSet<String> {
    words.map(Word::name).collect()
}
