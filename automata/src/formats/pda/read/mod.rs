//! Reads a `.pda` file. Whatever could have been meant in another way is an error or a warning.

mod fault;
mod finite;
mod lines;
mod outset;
mod said;
mod statements;
mod tuple;

use std::collections::BTreeSet;

pub use fault::{Expected, PdaDoubt, PdaError, PdaFault, PdaWarning};
use langc_text::Span;
use langc_text::names::{LONGEST_NAME, Names};
use langc_text::spelling::{EPSILON_STAND_INS, appearance, look_latin, resembles_epsilon};

use super::spelling::cut;
use crate::exercises::pushdown::machine::{Pda, Transition};
use crate::{IndexMap, IndexSet, State};
use outset::Outset;
use said::{Line, Listed, Machine, Set, Word};
use statements::lines;

const MAX_BYTES: usize = 1 << 20;
/// No more errors than this are reported, and no more warnings.
const MAX_REPORTS: usize = 20;
/// Where the empty word is called λ, these are typed for it too.
const LAMBDA_STAND_INS: [&str; 4] = ["l", "L", "Л", "-"];

struct PdaReader {
    pda: Pda,
    /// The stack symbols that a pushed word is cut into.
    names: Names,
    listed: Listed,
    has_lambda: bool,
    errors: IndexMap<String, PdaError>,
    /// Each doubt about each name at its first place. Some are dispelled at the end.
    doubts: IndexMap<(PdaDoubt, String), Span>,
}

impl Pda {
    pub fn read(text: &str) -> Result<(Pda, Vec<PdaWarning>), Vec<PdaError>> {
        let lines = all_lines(text, Machine::Pushdown)?;
        let outset = Outset::of(&lines, Machine::Pushdown).map_err(|error| vec![error])?;
        let mut reader = PdaReader::new(&lines, &outset).map_err(|error| vec![error])?;
        reader.add_outset(&outset);
        lines.iter().for_each(|line| reader.add(line));
        reader.add_finals(&lines);
        reader.finish()
    }
}

fn all_lines(text: &str, machine: Machine) -> Result<Vec<Line>, Vec<PdaError>> {
    if text.len() > MAX_BYTES {
        return Err(vec![PdaFault::TooLong(MAX_BYTES).at(0..0)]);
    }
    let mut said = Vec::new();
    let mut errors = Vec::new();
    for line in lines(text, machine) {
        match line {
            Ok(line) => said.extend(line),
            Err(error) if errors.len() < MAX_REPORTS => errors.push(error),
            Err(_) => break,
        }
    }
    if errors.is_empty() { Ok(said) } else { Err(errors) }
}

impl PdaReader {
    fn new(lines: &[Line], outset: &Outset) -> Result<PdaReader, PdaError> {
        let mut names = Vec::from_iter(outset.bottom);
        let mut has_words = false;
        let mut has_lambda = false;
        for line in lines {
            match line {
                Line::Words => has_words = true,
                Line::List { set: Set::Stack, members } => {
                    names.extend(members.iter().filter(|word| !word.is_lambda()));
                }
                Line::Moves { read, pop, results, .. } => {
                    names.extend(pop.iter().filter(|word| !word.is_lambda()));
                    let pushed = results.iter().flat_map(|(_, push)| push);
                    has_lambda |= read.iter().chain(pop).chain(pushed).any(Word::is_lambda);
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
            names: Names::new(names.into_iter().map(Word::name)),
            listed: Listed::of(lines),
            has_lambda,
            errors: IndexMap::default(),
            doubts: IndexMap::default(),
        })
    }

    fn add_outset(&mut self, Outset { states, bottom, span }: &Outset) {
        let start = &states[0];
        let stack = bottom.map_or("λ".into(), Word::name);
        self.doubt(PdaDoubt::NoFirstMove, format!("{}, {stack}", start.name()), span);
        self.check_listed(Set::States, &start.name(), &start.span);
        if let Some(bottom) = bottom {
            self.stack(std::slice::from_ref(bottom), Some(PdaDoubt::NeverPopped));
        }
    }

    /// The other lines were needed beforehand.
    fn add(&mut self, line: &Line) {
        match line {
            Line::Final { states, span } => {
                let states = states.iter().filter(|word| !word.is_no_move());
                states.for_each(|word| _ = self.source(word));
                self.doubt(PdaDoubt::NoFinals, String::new(), span);
            }
            Line::Moves { from, read, pop, results } => {
                let (from, read) = (self.source(from), self.input(read));
                let pop = self.stack(pop, Some(PdaDoubt::NeverPushed));
                for (to, push) in results {
                    let to = self.target(to);
                    let push = self.stack(push, Some(PdaDoubt::NeverPopped));
                    let read = read.clone();
                    self.pda.add(Transition { from, read, pop: pop.clone(), to, push });
                }
            }
            _ => {}
        }
    }

    /// Comes last, since the `Φ` of `F = Φ` is a state only if the machine has one of that name.
    fn add_finals(&mut self, lines: &[Line]) {
        let known: IndexMap<&str, State> =
            self.pda.states().map(|state| (self.pda.name(state), state)).collect();
        let mut finals: Option<BTreeSet<State>> = None;
        for line in lines {
            if let Line::Final { states, .. } = line {
                let states = states.iter().filter_map(|word| known.get(&word.name()[..]));
                finals.get_or_insert_default().extend(states);
            }
        }
        // A tuple must have its F, so an empty one says that the machine accepts by empty stack.
        let has_tuple = lines.iter().any(|line| matches!(line, Line::Tuple { .. }));
        self.pda.finals = finals.filter(|finals| !finals.is_empty() || !has_tuple);
    }

    fn check_listed(&mut self, set: Set, name: &str, span: &Span) {
        if self.listed.lacks(set, name) {
            self.doubt(PdaDoubt::NotIn(set.letter()), name.into(), span);
        }
    }

    /// A state that some move should leave, unless it accepts.
    fn target(&mut self, word: &Word) -> State {
        self.check_alphabet(word);
        self.check_listed(Set::States, &word.name(), &word.span);
        if !word.is_quoted {
            self.doubt(PdaDoubt::DeadEnd, word.name(), &word.span);
        }
        self.pda.state(&word.name())
    }

    /// A state that some move should lead to.
    fn source(&mut self, word: &Word) -> State {
        self.check_alphabet(word);
        self.check_listed(Set::States, &word.name(), &word.span);
        self.doubt(PdaDoubt::NeverEntered, word.name(), &word.span);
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
        let is_listed = self.listed.has(Set::Alphabet, text) || self.listed.has(Set::Stack, text);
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
        // Where the bottom is forgotten, the moves that pop it may still push it back.
        let is_anew =
            |step: &Transition, symbol| !pda.first_stack().is_empty() || !step.pop.contains(symbol);
        let pushed = moves().flat_map(|step| step.push.iter().filter(move |it| is_anew(step, it)));
        let pushed: IndexSet<&String> = pushed.collect();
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
            // The bottom may stay, unless the stack must be emptied.
            PdaDoubt::NeverPopped if name == pda.bottom() => {
                !popped.contains(name) && pda.finals.is_none() && moves().any(is_first)
            }
            PdaDoubt::NeverPopped => !popped.contains(name),
            PdaDoubt::NeverPushed => !pushed.contains(name) && name != pda.bottom(),
            PdaDoubt::NeverEntered => !entered.contains(&name[..]),
            PdaDoubt::DeadEnd => !useful.contains(&name[..]),
            PdaDoubt::LookAlike => is_latin,
            PdaDoubt::NoFirstMove => moves().len() > 0 && !moves().any(is_first),
            PdaDoubt::NoFinals => pda.finals.as_ref().is_some_and(BTreeSet::is_empty),
            PdaDoubt::Sequence
            | PdaDoubt::MaybeLambda
            | PdaDoubt::LambdaLetter
            | PdaDoubt::NotIn(_) => true,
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
