//! Reads a `.pda` file. Whatever could have been meant in another way is an error or a warning.

mod fault;
mod lines;

pub use fault::{Expected, PdaDoubt, PdaError, PdaFault, PdaWarning};
use langc_text::Span;
use langc_text::spelling::{EPSILON_STAND_INS, appearance, look_latin, resembles_epsilon};

use super::spelling::{LONGEST_NAME, Names};
use crate::exercises::pushdown::machine::{Pda, Transition};
use crate::{IndexMap, IndexSet, State};
use lines::{Line, Word, lines};

const MAX_BYTES: usize = 1 << 20;
/// No more errors than this are reported, and no more warnings.
const MAX_REPORTS: usize = 20;
/// Where the empty word is called λ, these are typed for it too.
const LAMBDA_STAND_INS: [&str; 4] = ["l", "L", "Л", "-"];

struct PdaReader {
    pda: Pda,
    names: Names,
    has_lambda: bool,
    errors: IndexMap<String, PdaError>,
    /// Each doubt about each name at its first place. Some are dispelled at the end.
    doubts: IndexMap<(PdaDoubt, String), Span>,
}

impl Pda {
    pub fn read(text: &str) -> Result<(Pda, Vec<PdaWarning>), Vec<PdaError>> {
        if text.len() > MAX_BYTES {
            return Err(vec![PdaFault::TooLong(MAX_BYTES).at(0..0)]);
        }
        let errors: Vec<_> = lines(text).filter_map(Result::err).take(MAX_REPORTS).collect();
        if !errors.is_empty() {
            return Err(errors);
        }
        let lines: Vec<Line> = lines(text).flatten().collect();
        let mut reader = PdaReader::new(&lines).map_err(|error| vec![error])?;
        lines.iter().for_each(|line| reader.add(line));
        reader.finish()
    }
}

impl PdaReader {
    fn new(lines: &[Line]) -> Result<PdaReader, PdaError> {
        let mut start = None;
        let mut names = Vec::new();
        let mut has_words = false;
        let mut has_lambda = false;
        for line in lines {
            match line {
                Line::Words => has_words = true,
                Line::Start { state, bottom, span } => {
                    if let Some((_, _, first)) = start.replace((state, bottom, span.clone())) {
                        return Err(PdaFault::SecondStart(first).at(span.clone()));
                    }
                    names.push(bottom);
                }
                Line::Final { .. } => {}
                Line::Moves { read, pop, results, .. } => {
                    names.extend(pop.iter().filter(|word| !word.is_lambda()));
                    let pushed = results.iter().flat_map(|(_, push)| push);
                    has_lambda |= read.iter().chain(pop).chain(pushed).any(Word::is_lambda);
                }
            }
        }
        let (state, bottom, _) = start.ok_or(PdaFault::NoStart.at(0..0))?;
        let is_long = |word: &&&Word| !word.is_quoted && word.text.chars().count() > LONGEST_NAME;
        if let Some(word) = names.iter().find(is_long)
            && !has_words
        {
            return Err(PdaFault::LongName(LONGEST_NAME).at(word.span.clone()));
        }
        Ok(PdaReader {
            pda: Pda::new(&state.name(), &bottom.name(), has_words),
            names: Names::new(names.into_iter().map(Word::name)),
            has_lambda,
            errors: IndexMap::default(),
            doubts: IndexMap::default(),
        })
    }

    fn add(&mut self, line: &Line) {
        match line {
            Line::Words => {}
            Line::Start { state, bottom, span } => {
                self.doubt(
                    PdaDoubt::NoFirstMove,
                    format!("{}, {}", state.name(), bottom.name()),
                    span,
                );
                self.stack(std::slice::from_ref(bottom), None);
            }
            Line::Final { states, span } => {
                let states: Vec<State> = states.iter().map(|word| self.source(word)).collect();
                self.doubt(PdaDoubt::NoFinals, String::new(), span);
                self.pda.finals.get_or_insert_default().extend(states);
            }
            Line::Moves { from, read, pop, results } => {
                let (from, read) = (self.source(from), self.input(read));
                let pop = self.stack(pop, Some(PdaDoubt::NeverPushed));
                for (to, push) in results {
                    self.check_alphabet(to);
                    if !to.is_quoted {
                        self.doubt(PdaDoubt::DeadEnd, to.name(), &to.span);
                    }
                    let to = self.pda.state(&to.name());
                    let push = self.stack(push, Some(PdaDoubt::NeverPopped));
                    self.pda.add(Transition {
                        from,
                        read: read.clone(),
                        pop: pop.clone(),
                        to,
                        push,
                    });
                }
            }
        }
    }

    /// A state that some move should lead to.
    fn source(&mut self, word: &Word) -> State {
        self.check_alphabet(word);
        self.doubt(PdaDoubt::NeverEntered, word.name(), &word.span);
        self.pda.state(&word.name())
    }

    fn input(&mut self, words: &[Word]) -> Vec<String> {
        let span = words[0].span.start..words[words.len() - 1].span.end;
        let spelled: Vec<&Word> = words.iter().filter(|word| !word.is_lambda()).collect();
        spelled.iter().for_each(|word| self.check_symbol(word));
        let texts = spelled.iter().map(|word| word.text.clone());
        if self.pda.has_words() {
            return texts.collect();
        }
        let text: String = texts.collect();
        if text.chars().count() > 1 && spelled.iter().any(|word| !word.is_quoted) {
            self.doubt(PdaDoubt::Sequence, text.clone(), &span);
        }
        text.chars().map(String::from).collect()
    }

    fn stack(&mut self, words: &[Word], doubt: Option<PdaDoubt>) -> Vec<String> {
        let mut all = Vec::new();
        for word in words.iter().filter(|word| !word.is_lambda()) {
            self.check_symbol(word);
            let is_whole = word.is_quoted || self.pda.has_words();
            match if is_whole { Ok(vec![word.name()]) } else { self.names.cut(&word.text) } {
                Ok(symbols) => {
                    if let Some(doubt) = doubt
                        && !word.is_quoted
                    {
                        symbols.iter().for_each(|it| self.doubt(doubt, it.clone(), &word.span));
                    }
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
        if !word.is_quoted && (is_stand_in && !self.has_lambda || resembles_epsilon(text)) {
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
            it.from == State::FIRST && (it.pop.is_empty() || it.pop == [pda.bottom()])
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
            PdaDoubt::Sequence | PdaDoubt::MaybeLambda | PdaDoubt::LambdaLetter => true,
        };
        let warnings = doubts.into_iter().filter(stands);
        let mut warnings: Vec<PdaWarning> =
            warnings.map(|((doubt, name), span)| PdaWarning { doubt, name, span }).collect();
        warnings.dedup_by_key(|warning| warning.span.clone());
        warnings.truncate(MAX_REPORTS);
        Ok((pda, warnings))
    }
}
