//! Reads a `.pda` file. Whatever could have been meant in another way is an error or a warning.

mod fault;
mod finite;
mod lines;
mod outset;
mod tuple;

pub use fault::{Expected, PdaDoubt, PdaError, PdaFault, PdaWarning};
use langc_text::Span;
use langc_text::names::{LONGEST_NAME, Names};
use langc_text::spelling::{
    EPSILON_STAND_INS, appearance, is_empty_set, look_latin, resembles_epsilon,
};

use super::spelling::cut;
use crate::exercises::pushdown::machine::{Pda, Transition};
use crate::{IndexMap, IndexSet, State};
use lines::{Line, Machine, Set, Word, lines};
use outset::Outset;

const MAX_BYTES: usize = 1 << 20;
/// No more errors than this are reported, and no more warnings.
const MAX_REPORTS: usize = 20;
/// Where the empty word is called λ, these are typed for it too.
const LAMBDA_STAND_INS: [&str; 4] = ["l", "L", "Л", "-"];

struct PdaReader {
    pda: Pda,
    machine: Machine,
    /// The stack symbols that a pushed word is cut into.
    names: Names,
    /// The members of each set that the file lists.
    listed: IndexMap<Set, IndexSet<String>>,
    /// The states that some move leaves or, if the machine has a stack, enters.
    in_moves: IndexSet<String>,
    has_lambda: bool,
    errors: IndexMap<String, PdaError>,
    /// Each doubt about each name at its first place. Some are dispelled at the end.
    doubts: IndexMap<(PdaDoubt, String), Span>,
}

impl Pda {
    pub fn read(text: &str) -> Result<(Pda, Vec<PdaWarning>), Vec<PdaError>> {
        let lines = all_lines(text, Machine::Pushdown)?;
        let outset = Outset::of(&lines, Machine::Pushdown).map_err(|error| vec![error])?;
        PdaReader::read(&lines, &outset, Machine::Pushdown)
    }
}

fn all_lines(text: &str, machine: Machine) -> Result<Vec<Line>, Vec<PdaError>> {
    if text.len() > MAX_BYTES {
        return Err(vec![PdaFault::TooLong(MAX_BYTES).at(0..0)]);
    }
    let errors: Vec<_> = lines(text, machine).filter_map(Result::err).take(MAX_REPORTS).collect();
    if errors.is_empty() {
        Ok(lines(text, machine).flatten().flatten().collect())
    } else {
        Err(errors)
    }
}

impl PdaReader {
    fn read(
        lines: &[Line],
        outset: &Outset,
        machine: Machine,
    ) -> Result<(Pda, Vec<PdaWarning>), Vec<PdaError>> {
        let mut reader = PdaReader::new(lines, outset, machine).map_err(|error| vec![error])?;
        reader.add_outset(outset);
        lines.iter().for_each(|line| reader.add(line));
        if machine == Machine::Finite {
            reader.pda.finals.get_or_insert_default();
            reader.doubt(PdaDoubt::NoFinals, String::new(), &outset.span);
        }
        reader.finish()
    }

    fn new(lines: &[Line], outset: &Outset, machine: Machine) -> Result<PdaReader, PdaError> {
        let mut names = Vec::from_iter(outset.bottom);
        let mut listed = IndexMap::<Set, IndexSet<String>>::default();
        let mut in_moves = IndexSet::default();
        let mut has_words = false;
        let mut has_lambda = false;
        for line in lines {
            names.extend(line.members_of(Set::Stack).iter().filter(|word| !word.is_lambda()));
            match line {
                Line::Words => has_words = true,
                Line::List { set, members } => {
                    listed.entry(*set).or_default().extend(members.iter().map(Word::name));
                }
                Line::Moves { from, read, pop, results } => {
                    names.extend(pop.iter().filter(|word| !word.is_lambda()));
                    let pushed = results.iter().flat_map(|(_, push)| push);
                    has_lambda |= read.iter().chain(pop).chain(pushed).any(Word::is_lambda);
                    in_moves.insert(from.name());
                    if machine == Machine::Pushdown {
                        in_moves.extend(results.iter().map(|(to, _)| to.name()));
                    }
                }
                _ => {}
            }
        }
        let is_long = |word: &&&Word| !word.is_quoted && word.text.chars().count() > LONGEST_NAME;
        if let Some(word) = names.iter().find(is_long)
            && !has_words
        {
            return Err(PdaFault::LongName(LONGEST_NAME).at(word.span.clone()));
        }
        let bottom = outset.bottom.map(Word::name).unwrap_or_default();
        Ok(PdaReader {
            pda: Pda::new(&outset.states[0].name(), &bottom, has_words),
            machine,
            names: Names::new(names.into_iter().map(Word::name)),
            listed,
            in_moves,
            has_lambda,
            errors: IndexMap::default(),
            doubts: IndexMap::default(),
        })
    }

    fn add_outset(&mut self, Outset { states, bottom, span }: &Outset) {
        let mut names = vec![states[0].name()];
        if self.machine == Machine::Pushdown {
            names.push(bottom.map_or("λ".into(), Word::name));
        }
        self.doubt(PdaDoubt::NoFirstMove, names.join(", "), span);
        for state in *states {
            self.check_listed(Set::States, &state.name(), &state.span);
            self.pda.state(&state.name());
        }
        if let Some(bottom) = bottom {
            self.stack(std::slice::from_ref(bottom), None);
        }
    }

    fn add(&mut self, line: &Line) {
        match line {
            Line::Final { states, span } => {
                let states: Vec<&Word> = states.iter().filter(|it| self.is_state(it)).collect();
                let states: Vec<State> = states.into_iter().map(|word| self.source(word)).collect();
                self.doubt(PdaDoubt::NoFinals, String::new(), span);
                self.pda.finals.get_or_insert_default().extend(states);
            }
            Line::Moves { from, read, pop, results } => {
                let (from, read) = (self.source(from), self.input(read));
                let pop = self.stack(pop, Some(PdaDoubt::NeverPushed));
                for (to, push) in results {
                    if self.is_state(to) {
                        let to = self.target(to);
                        let push = self.stack(push, Some(PdaDoubt::NeverPopped));
                        let read = read.clone();
                        self.pda.add(Transition { from, read, pop: pop.clone(), to, push });
                    }
                }
            }
            // The other lines were needed beforehand.
            _ => {}
        }
    }

    /// `Φ` or `-` stands for no state, unless the file has one of that name.
    fn is_state(&self, word: &Word) -> bool {
        let is_nothing = !word.is_quoted && (is_empty_set(&word.text) || word.text == "-");
        !is_nothing || self.in_moves.contains(&word.name()) || self.is_listed_state(&word.name())
    }

    fn is_listed_state(&self, name: &str) -> bool {
        self.listed.get(&Set::States).is_some_and(|states| states.contains(name))
    }

    fn check_listed(&mut self, set: Set, name: &str, span: &Span) {
        if self.listed.get(&set).is_some_and(|members| !members.contains(name)) {
            self.doubt(PdaDoubt::NotListed, name.into(), span);
        }
    }

    /// A state that some move should leave, unless it accepts.
    fn target(&mut self, word: &Word) -> State {
        self.check_alphabet(word);
        self.check_listed(Set::States, &word.name(), &word.span);
        // A finite automaton's error state needs no moves, and no `final` line can be forgotten.
        let is_known = self.machine == Machine::Finite && self.is_listed_state(&word.name());
        if !word.is_quoted && !is_known {
            self.doubt(PdaDoubt::DeadEnd, word.name(), &word.span);
        }
        self.pda.state(&word.name())
    }

    /// A state that some move should lead to.
    fn source(&mut self, word: &Word) -> State {
        self.check_alphabet(word);
        self.check_listed(Set::States, &word.name(), &word.span);
        // Exercises on finite automata have unreachable states on purpose.
        if self.machine == Machine::Pushdown || !self.in_moves.contains(&word.name()) {
            self.doubt(PdaDoubt::NeverEntered, word.name(), &word.span);
        }
        self.pda.state(&word.name())
    }

    fn input(&mut self, words: &[Word]) -> Vec<String> {
        let span = words[0].span.start..words[words.len() - 1].span.end;
        let spelled: Vec<&Word> = words.iter().filter(|word| !word.is_lambda()).collect();
        spelled.iter().for_each(|word| self.check_symbol(word));
        let texts = spelled.iter().map(|word| word.text.clone());
        let symbols: Vec<String> = if self.pda.has_words() {
            texts.collect()
        } else {
            let text: String = texts.collect();
            if text.chars().count() > 1 && spelled.iter().any(|word| !word.is_quoted) {
                self.doubt(PdaDoubt::Sequence, text.clone(), &span);
            }
            text.chars().map(String::from).collect()
        };
        symbols.iter().for_each(|symbol| self.check_listed(Set::Alphabet, symbol, &span));
        symbols
    }

    fn stack(&mut self, words: &[Word], doubt: Option<PdaDoubt>) -> Vec<String> {
        let mut all = Vec::new();
        for word in words.iter().filter(|word| !word.is_lambda()) {
            self.check_symbol(word);
            let is_whole = word.is_quoted || self.pda.has_words();
            match if is_whole { Ok(vec![word.name()]) } else { cut(&word.text, &self.names) } {
                Ok(symbols) => {
                    if let Some(doubt) = doubt
                        && !word.is_quoted
                    {
                        symbols.iter().for_each(|it| self.doubt(doubt, it.clone(), &word.span));
                    }
                    symbols.iter().for_each(|it| self.check_listed(Set::Stack, it, &word.span));
                    all.extend(symbols);
                }
                Err(both) => {
                    let error = PdaFault::TwoReadings(both).at(word.span.clone());
                    self.errors.entry(word.name()).or_insert(error);
                }
            }
        }
        all
    }

    fn check_symbol(&mut self, word: &Word) {
        let text = &word.text[..];
        let is_stand_in = EPSILON_STAND_INS.contains(&text) || LAMBDA_STAND_INS.contains(&text);
        let is_listed = self.listed.values().any(|members| members.contains(text));
        if !word.is_quoted
            && (is_stand_in && !self.has_lambda && !is_listed || resembles_epsilon(text))
        {
            self.doubt(PdaDoubt::MaybeLambda, word.name(), &word.span);
        }
        self.check_alphabet(word);
    }

    fn check_alphabet(&mut self, word: &Word) {
        if !word.is_quoted && appearance(&word.text) != word.text {
            self.doubt(PdaDoubt::LookAlike, word.text.clone(), &word.span);
        }
    }

    fn doubt(&mut self, doubt: PdaDoubt, name: String, span: &Span) {
        self.doubts.entry((doubt, name)).or_insert(span.clone());
    }

    fn finish(self) -> Result<(Pda, Vec<PdaWarning>), Vec<PdaError>> {
        let PdaReader { pda, errors, doubts, .. } = self;
        if !errors.is_empty() {
            return Err(errors.into_values().take(MAX_REPORTS).collect());
        }
        let moves = || pda.transitions();
        let popped: IndexSet<&String> = moves().flat_map(|it| &it.pop).collect();
        let pushed: IndexSet<&String> = moves().flat_map(|it| &it.push).collect();
        let entered = moves().filter(|it| it.to != it.from).map(|it| it.to).chain([State::FIRST]);
        let entered: IndexSet<&str> = entered.map(|state| pda.name(state)).collect();
        let is_first = |it: &Transition| {
            it.from == State::FIRST && (it.pop.is_empty() || it.pop == pda.first_stack())
        };
        // With no `final` line, a state without moves is of use only where the stack may be empty.
        let useful = moves().map(|it| it.from).chain(pda.states().filter(|&it| pda.is_final(it)));
        let emptying = moves().filter(|it| pda.finals.is_none() && it.push.is_empty());
        let useful: IndexSet<&str> =
            useful.chain(emptying.map(|it| it.to)).map(|state| pda.name(state)).collect();
        let symbols = moves().flat_map(|it| it.read.iter().chain(&it.pop).chain(&it.push));
        let names = pda.states().map(|state| pda.name(state)).chain(symbols.map(|it| &it[..]));
        let is_latin = look_latin(Vec::from_iter(names).into_iter());
        let stands = |((doubt, name), _): &((PdaDoubt, String), Span)| match doubt {
            PdaDoubt::NeverPopped => !popped.contains(name) && name != pda.bottom(),
            PdaDoubt::NeverPushed => !pushed.contains(name) && name != pda.bottom(),
            PdaDoubt::NeverEntered => !entered.contains(&name[..]),
            PdaDoubt::DeadEnd => !useful.contains(&name[..]),
            PdaDoubt::LookAlike => is_latin,
            PdaDoubt::NoFirstMove => moves().len() > 0 && !moves().any(is_first),
            PdaDoubt::NoFinals => !pda.states().any(|state| pda.is_final(state)),
            PdaDoubt::Sequence
            | PdaDoubt::MaybeLambda
            | PdaDoubt::LambdaLetter
            | PdaDoubt::NotListed => true,
        };
        let warnings = doubts.into_iter().filter(stands);
        let mut warnings: Vec<PdaWarning> =
            warnings.map(|((doubt, name), span)| PdaWarning { doubt, name, span }).collect();
        warnings.sort_by_key(|warning| warning.span.start);
        warnings.dedup_by_key(|warning| warning.span.clone());
        warnings.truncate(MAX_REPORTS);
        Ok((pda, warnings))
    }
}
