//! What stands after `=>`: actions between commas, each a verb and the symbols it takes.

use langc_lexer::Role;
use langc_parser::grammar::{Rule, RuleId, Symbol};

use super::error::Expected::{Name, Operation, Statements, Value};
use super::error::{Expected, MeaningFault};
use super::reader::{Borrowing, MeaningReader};
use super::verbs::{ELSE_IF, VERBS};
use super::words::{Result, Word};
use crate::meaning::{Action, Operand, Verb};

const MAX_NESTING: usize = 8;

struct Actions<'r, 'a> {
    reader: &'r mut MeaningReader<'a>,
    id: RuleId,
    rule: &'a Rule,
    rest: Word<'a>,
    /// The symbols named so far: the second `B` on a line is the alternative's second.
    named: Vec<Symbol>,
    /// The symbols whose statements some action runs.
    run: Vec<usize>,
    /// How the names and the values of the current action are written.
    written: Vec<Word<'a>>,
    /// The mentions of a symbol beyond its last place, until they turn out to be of one to the left.
    spare: Vec<Word<'a>>,
}

impl<'a> MeaningReader<'a> {
    pub(super) fn actions(&mut self, id: RuleId, rest: Word<'a>) -> Result<Vec<Action>> {
        let rule = self.grammar.rule(id);
        let mut parser = Actions {
            reader: self,
            id,
            rule,
            rest,
            named: Vec::new(),
            run: Vec::new(),
            written: Vec::new(),
            spare: Vec::new(),
        };
        let actions = parser.list(0)?;
        parser.rest.end().map(|()| actions)
    }
}

impl<'a> Actions<'_, 'a> {
    fn list(&mut self, depth: usize) -> Result<Vec<Action>> {
        let mut actions = vec![self.action(depth)?];
        while self.skip(',') {
            actions.push(self.action(depth)?);
        }
        Ok(actions)
    }

    fn action(&mut self, depth: usize) -> Result<Action> {
        let word = self.word(Expected::Action)?;
        let (verb, needed, optional) = word.among(Expected::Action, VERBS)?;
        let mut operands = Vec::new();
        let outside = std::mem::take(&mut self.written);
        for &what in needed {
            operands.push(self.operand(verb, what, depth)?);
        }
        let takes_more = match operands.last() {
            Some(Operand::Operation(operation)) => operation.arity() == 2,
            _ => self.has_operand(),
        };
        if let Some(what) = optional.filter(|_| takes_more) {
            let is_statement = matches!(verb, Verb::For { .. }) && self.has_statements();
            let start = self.rest;
            operands.push(self.operand(
                verb,
                if is_statement { Statements } else { what },
                depth,
            )?);
            if verb.is_loop() && matches!(operands.last(), Some(Operand::Next)) {
                return Err(start.is_no(Statements));
            }
        }
        // In `if E N T N`, the `T` holds the branches between the first and the last.
        while matches!(verb, Verb::If { .. }) && self.has_operand() {
            operands.push(self.operand(verb, Statements, depth)?);
        }
        let written = std::mem::replace(&mut self.written, outside);
        self.look_left(verb, &mut operands, &written);
        if let Some(spare) = self.spare.first().filter(|_| depth == 0) {
            return Err(spare.error(MeaningFault::NamedTooOften));
        }
        if let (Verb::Do, &[Operand::Body(index)]) = (verb, &operands[..]) {
            return Ok(Action::run(index));
        }
        self.reader.meaning.verbs.push(verb);
        let action = Action { at: self.keyword(verb, &operands), verb, operands };
        if word.text != ELSE_IF {
            return Ok(action);
        }
        self.reader.meaning.verbs.push(Verb::Else);
        Ok(Action {
            at: action.at,
            verb: Verb::Else,
            operands: vec![Operand::Actions(vec![action])],
        })
    }

    /// The length of the next operand, if it is a stretch of the alternative such as `i(W)`.
    fn written_with_brackets(&self) -> Option<usize> {
        self.rest.text.split_whitespace().next().filter(|word| word.contains('('))?;
        let names = Vec::from_iter(self.rule.right.iter().map(|&it| self.reader.grammar.name(it)));
        let stretches =
            (0..names.len()).flat_map(|first| (first..names.len()).map(move |last| first..=last));
        let is_next = |text: &String| {
            let has_brackets =
                text.contains('(') && text.matches('(').count() == text.matches(')').count();
            let after = self.rest.text.strip_prefix(text.as_str());
            has_brackets && after.is_some_and(|after| after.chars().next().is_none_or(ends_word))
        };
        stretches
            .map(|stretch| names[stretch].concat())
            .filter(is_next)
            .map(|text| text.len())
            .max()
    }

    fn has_operand(&self) -> bool {
        !self.rest.text.is_empty() && !self.rest.text.starts_with([',', ')', '#'])
    }

    /// Whether the next operand is statements, as a loop's step is in `step k = k + 2`.
    fn has_statements(&self) -> bool {
        let word = self.rest.text.split(ends_word).next().unwrap_or_default();
        let numbered =
            numbered(word).and_then(|number| self.rule.right.get(number.checked_sub(1)?));
        let left = numbered.map_or(self.reader.grammar.nonterminal(word), |it| it.nonterminal());
        self.rest.text.starts_with('(')
            || left.is_some_and(|it| self.reader.reaches_line[it.index()])
    }

    fn operand(&mut self, verb: Verb, what: Expected, depth: usize) -> Result<Operand> {
        if what == Statements {
            return self.body(verb, depth);
        }
        let word = match self.written_with_brackets() {
            Some(length) => self.rest.take(length),
            None => self.word(what)?,
        };
        let takes_constants = matches!(
            verb,
            Verb::Assign | Verb::Update | Verb::Return | Verb::Repeat | Verb::For { .. }
        );
        match (what, word.text.parse()) {
            // A loop that only `break` ends.
            (Value, Ok(1))
                if verb == (Verb::While { when: true })
                    && self.reader.grammar.terminal("1").is_none() =>
            {
                return Ok(Operand::Constant(1));
            }
            (Operation, _) => return self.reader.operation(word, 1..=2).map(Operand::Operation),
            (Value, Ok(number))
                if takes_constants && self.reader.grammar.terminal(word.text).is_none() =>
            {
                return Ok(Operand::Constant(number));
            }
            _ => {}
        }
        let operand = self.symbols(word)?;
        let symbols = match operand {
            Operand::Symbols { first, last } => self.rule.right[first..=last].to_vec(),
            Operand::Outer { first, last, .. } => first.into_iter().chain([last]).collect(),
            _ => Vec::new(),
        };
        match (what, &symbols[..]) {
            (Name, &[symbol]) if self.reader.role(symbol).is_some_and(|it| it != Role::Name) => {
                Err(word.unknown(Name, self.own(|it| self.reader.role(it) == Some(Role::Name))))
            }
            (Value, &[symbol])
                if !matches!(self.reader.role(symbol), None | Some(Role::Name | Role::Literal)) =>
            {
                Err(word.is_no(Value))
            }
            _ => {
                self.reader.values.push((symbols, word));
                self.written.push(word);
                if what == Name && verb != Verb::Resize {
                    self.take_index(&operand, word);
                }
                Ok(operand)
            }
        }
    }

    /// Settles which of an action's names and values stand to the left of the alternative. `words`
    /// are how they are written.
    fn look_left(&mut self, verb: Verb, operands: &mut [Operand], words: &[Word<'a>]) {
        let right = &self.rule.right;
        let first_role = right.first().and_then(|&it| self.reader.role(it));
        let starts_with_sign = matches!(first_role, Some(Role::Sign | Role::Operator));
        // In `D -> =E,iD` the value is for the name before the alternative, not for the next one.
        if let (
            Verb::Assign,
            &mut [Operand::Symbols { first: name, .. }, Operand::Symbols { first: 1, .. }],
        ) = (verb, &mut *operands)
            && name > 1
            && self.reader.role(right[name - 1]) == Some(Role::Comma)
            && starts_with_sign
        {
            operands[0] = Operand::Outer { skip: 0, first: None, last: right[name] };
        }
        // In `ai:E{N} => for i i E N`, the counter is also the value to count from.
        let counts_from_itself = matches!(verb, Verb::For { .. })
            && words[0].text == words.get(1).map_or("", |it| it.text)
            && !starts_with_sign
            && matches!(operands[1], Operand::Symbols { .. });

        let named = operands
            .iter_mut()
            .filter(|it| matches!(it, Operand::Symbols { .. } | Operand::Outer { .. }));
        let mut named = Vec::from_iter(named.zip(words.iter().copied()));
        // In `R -> oE{N} => for i E E N`, only the last `E` can be the alternative's own. The one
        // before it is the nearest to the left, and so on.
        let first = usize::from(counts_from_itself);
        for index in first..named.len() {
            let word = named[index].1;
            let symbol = match *named[index].0 {
                Operand::Symbols { first, last }
                    if first == last && numbered(word.text).is_none() =>
                {
                    right[first]
                }
                Operand::Outer { first: None, last, .. } => last,
                _ => continue,
            };
            let places = Vec::from_iter((0..right.len()).filter(|&place| right[place] == symbol));
            let mentions = |among: &[(_, Word)]| {
                among.iter().filter(|(_, other)| other.text == word.text).count()
            };
            if mentions(&named[first..]) <= places.len() {
                continue;
            }
            let later = mentions(&named[index + 1..]);
            *named[index].0 = match places.iter().nth_back(later) {
                Some(&place) => Operand::Symbols { first: place, last: place },
                None => Operand::Outer { skip: later - places.len(), first: None, last: symbol },
            };
            self.spare.retain(|spare| spare.start != word.start);
        }
        for (operand, word) in named {
            if let Operand::Outer { skip, first, last } = *operand {
                self.reader.outer.push(Borrowing { left: self.rule.left, skip, first, last, word });
            }
        }
    }

    /// The name of `i[E]=E;` takes its index along, so `assign i E` means the second `E`.
    fn take_index(&mut self, name: &Operand, word: Word<'a>) {
        let right = &self.rule.right;
        let first = if let Operand::Symbols { last, .. } = name { last + 1 } else { 0 };
        if !right.get(first).is_some_and(|&symbol| self.reader.starts_index(symbol)) {
            return;
        }
        let last = self.reader.end_of_index(self.rule, first);
        self.named.extend(&right[first..=last]);
        self.reader.values.push((right[first..=last].to_vec(), word));
        self.reader.indexes.extend((first..=last).map(|index| (self.id, index)));
    }

    /// A nonterminal, actions in brackets, or the word `next`.
    fn body(&mut self, verb: Verb, depth: usize) -> Result<Operand> {
        if verb != Verb::Do && self.skip('(') {
            if depth == MAX_NESTING {
                return Err(self.rest.error(MeaningFault::TooMany(MAX_NESTING)));
            }
            let actions = self.list(depth + 1)?;
            let unclosed = self.rest.error(MeaningFault::Missing(Expected::ClosingBracket));
            return if self.skip(')') { Ok(Operand::Actions(actions)) } else { Err(unclosed) };
        }
        let word = self.word(Statements)?;
        let has_own_next = self.reader.grammar.nonterminal(word.text).is_some();
        // Nothing of the action may come after such a body.
        let can_wait = match verb {
            Verb::Do | Verb::DoWhile { .. } | Verb::Case | Verb::Default => false,
            Verb::If { .. } => !self.has_operand(),
            _ => true,
        };
        if word.text == "next" && !has_own_next && can_wait {
            return Ok(Operand::Next);
        }
        let is_last_test = matches!(verb, Verb::DoWhile { .. });
        match self.symbols(word)? {
            // In `U -> w(E);N`, the body of `do-while N E` cannot be this `N`, which comes after it.
            Operand::Symbols { first, .. }
                if is_last_test
                    && first > 0
                    && first + 1 == self.rule.right.len()
                    && self.reader.is_sequel(self.rule.right[first], self.rule.left) =>
            {
                Ok(Operand::Previous)
            }
            Operand::Outer { first: None, last: Symbol::Nonterminal(_), .. } if is_last_test => {
                Ok(Operand::Previous)
            }
            Operand::Symbols { first, last }
                if first == last && self.rule.right[first].nonterminal().is_some() =>
            {
                if self.run.contains(&first) {
                    return Err(word.error(MeaningFault::NamedTooOften));
                }
                self.run.push(first);
                Ok(Operand::Body(first))
            }
            _ => Err(word.unknown(Statements, self.own(|it| it.nonterminal().is_some()))),
        }
    }

    /// `E`, `$2`, or a stretch such as `EcE` or `$2..$4`.
    fn symbols(&mut self, word: Word<'a>) -> Result<Operand> {
        let Some((from, to)) =
            word.text.split_once("..").filter(|(from, to)| !from.is_empty() && !to.is_empty())
        else {
            return self.symbol(word);
        };
        let to = Word { text: to, start: word.span().end - to.len() };
        match (self.symbol(Word { text: from, ..word })?, self.symbol(to)?) {
            (Operand::Symbols { first, .. }, Operand::Symbols { last, .. }) if first <= last => {
                Ok(Operand::Symbols { first, last })
            }
            (Operand::Outer { last: first, .. }, Operand::Outer { last, .. }) => {
                Ok(Operand::Outer { skip: 0, first: Some(first), last })
            }
            _ => Err(word.is_no(Expected::Symbol)),
        }
    }

    fn symbol(&mut self, word: Word<'a>) -> Result<Operand> {
        let grammar = self.reader.grammar;
        let right = &self.rule.right;
        if let Some(number) = numbered(word.text) {
            let index = number.checked_sub(1).filter(|&index| index < right.len());
            let index = index
                .ok_or_else(|| word.error(MeaningFault::OutOfRange { symbols: right.len() }))?;
            return Ok(Operand::Symbols { first: index, last: index });
        }
        // A C++ table may have a terminal and a nonterminal of one name.
        let nonterminal = grammar.nonterminal(word.text).map(Symbol::from);
        let namesakes =
            nonterminal.into_iter().chain(grammar.terminal(word.text).map(Symbol::from));
        let Some(symbol) = namesakes.min_by_key(|symbol| !right.contains(symbol)) else {
            let stretch = self.written_together(word.text);
            return stretch.ok_or_else(|| word.unknown(Expected::Symbol, self.own(|_| true)));
        };
        let places = Vec::from_iter((0..right.len()).filter(|&index| right[index] == symbol));
        let times = self.named.iter().filter(|&&named| named == symbol).count();
        self.named.push(symbol);
        match places[..] {
            [] => Ok(Operand::Outer { skip: 0, first: None, last: symbol }),
            [index] => Ok(Operand::Symbols { first: index, last: index }),
            [.., last] => {
                if times >= places.len() {
                    self.spare.push(word);
                }
                let index = places.get(times).copied().unwrap_or(last);
                Ok(Operand::Symbols { first: index, last: index })
            }
        }
    }

    /// The first stretch of the alternative that is written so, and that no action has taken yet.
    fn written_together(&mut self, text: &str) -> Option<Operand> {
        let right = &self.rule.right;
        let last_from = |first: usize| {
            let mut rest = text;
            for (index, &symbol) in right.iter().enumerate().skip(first) {
                rest = rest.strip_prefix(self.reader.grammar.name(symbol))?;
                if rest.is_empty() {
                    return Some(index);
                }
            }
            None
        };
        let times = |symbols: &[Symbol], symbol| symbols.iter().filter(|&&it| it == symbol).count();
        let is_free = |&first: &usize| {
            times(&self.named, right[first]) <= times(&right[..first], right[first])
        };
        let (first, last) =
            (0..right.len()).filter(is_free).find_map(|first| Some((first, last_from(first)?)))?;
        self.named.extend(&right[first..=last]);
        Some(Operand::Symbols { first, last })
    }

    /// The symbol that stands for a whole action: the name that it starts with, or its keyword.
    fn keyword(&self, verb: Verb, operands: &[Operand]) -> usize {
        let right = &self.rule.right;
        let first = operands.iter().find_map(|it| {
            if let Operand::Symbols { first, .. } = it { Some(*first) } else { None }
        });
        let is_keyword = |&symbol: &Symbol| {
            let info = self.reader.lexeme_info(symbol);
            info.role == Role::Keyword && !info.closes_block
        };
        if let (Verb::Else | Verb::Default, &[Operand::Body(body)]) = (verb, operands) {
            let is_word = |&symbol: &Symbol| self.reader.role(symbol) == Some(Role::Keyword);
            return right[..body].iter().rposition(is_word).unwrap_or(0);
        }
        match (verb, first) {
            (Verb::Assign | Verb::Update | Verb::Call | Verb::Compute, Some(first)) => first,
            (_, Some(first)) => right[..first].iter().rposition(is_keyword).unwrap_or(first),
            _ => right.iter().rposition(is_keyword).unwrap_or(0),
        }
    }

    fn own(&self, is_wanted: impl Fn(Symbol) -> bool) -> Vec<&'a str> {
        let wanted = self.rule.right.iter().filter(|&&symbol| is_wanted(symbol));
        let mut names = Vec::from_iter(wanted.map(|&symbol| self.reader.grammar.name(symbol)));
        names.sort_unstable();
        names.dedup();
        names
    }

    fn word(&mut self, what: Expected) -> Result<Word<'a>> {
        match self.rest.text.find(ends_word).unwrap_or(self.rest.text.len()) {
            0 => Err(Word { text: "", ..self.rest }.error(MeaningFault::Missing(what))),
            length => Ok(self.rest.take(length)),
        }
    }

    fn skip(&mut self, sign: char) -> bool {
        self.rest.text.starts_with(sign).then(|| self.rest.take(1)).is_some()
    }
}

fn ends_word(character: char) -> bool {
    character.is_whitespace() || ",()".contains(character)
}

/// The 2 of `$2`.
fn numbered(word: &str) -> Option<usize> {
    word.strip_prefix('$')?.parse().ok()
}
