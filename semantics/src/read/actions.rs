//! What stands after `=>`: actions between commas, each a verb and the symbols it takes.

use langc_lexer::Role;
use langc_parser::grammar::{Rule, RuleId, Symbol};

use super::error::{Expected, MeaningFault};
use super::reader::MeaningReader;
use super::words::{Result, Word};
use crate::meaning::{Action, Operand, Verb};

const MAX_NESTING: usize = 8;

use Expected::{Name, Operation, Statements, Value};

/// A verb, the operands that it must have, and one that it may have.
type Form = (Verb, &'static [Expected], Option<Expected>);

#[rustfmt::skip]
const VERBS: &[(&str, Form)] = &[
    ("assign",   (Verb::Assign,                     &[Name, Value],                    None)),
    ("update",   (Verb::Update,                     &[Name, Operation],                Some(Value))),
    ("print",    (Verb::Print { ends_line: true },  &[],                               Some(Value))),
    ("write",    (Verb::Print { ends_line: false }, &[Value],                          None)),
    ("read",     (Verb::Read,                       &[Name],                           None)),
    ("call",     (Verb::Call,                       &[Name],                           Some(Value))),
    ("compute",  (Verb::Compute,                    &[Value],                          None)),
    ("return",   (Verb::Return,                     &[],                               Some(Value))),
    ("if",       (Verb::If { when: true },          &[Value, Statements],              Some(Statements))),
    ("unless",   (Verb::If { when: false },         &[Value, Statements],              Some(Statements))),
    ("while",    (Verb::While { when: true },       &[Value, Statements],              Some(Statements))),
    ("until",    (Verb::While { when: false },      &[Value, Statements],              Some(Statements))),
    ("do-while", (Verb::DoWhile { when: true },     &[Statements, Value],              None)),
    ("do-until", (Verb::DoWhile { when: false },    &[Statements, Value],              None)),
    ("repeat",   (Verb::Repeat,                     &[Value, Statements],              None)),
    ("for",      (Verb::For { down: false },        &[Name, Value, Value, Statements], Some(Value))),
    ("for-down", (Verb::For { down: true },         &[Name, Value, Value, Statements], Some(Value))),
    ("break",    (Verb::Break,                      &[],                               None)),
    ("continue", (Verb::Continue,                   &[],                               None)),
    ("do",       (Verb::Do,                         &[Statements],                     None)),
    ("skip",     (Verb::Skip,                       &[],                               None)),
];

struct Actions<'r, 'a> {
    reader: &'r mut MeaningReader<'a>,
    rule: &'a Rule,
    rest: Word<'a>,
    /// The symbols named so far: the second `B` on a line is the alternative's second.
    named: Vec<Symbol>,
    /// The symbols whose statements some action runs.
    run: Vec<usize>,
}

impl<'a> MeaningReader<'a> {
    pub(super) fn actions(&mut self, rule: RuleId, rest: Word<'a>) -> Result<Vec<Action>> {
        let rule = self.grammar.rule(rule);
        let mut parser = Actions { reader: self, rule, rest, named: Vec::new(), run: Vec::new() };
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
        let (verb, needed, optional) =
            self.word(Expected::Action)?.among(Expected::Action, VERBS)?;
        let mut operands = Vec::new();
        for &what in needed {
            operands.push(self.operand(verb, what, depth)?);
        }
        let arity = operands
            .iter()
            .find_map(|it| if let Operand::Operation(it) = it { Some(it.arity()) } else { None });
        let is_given = !self.rest.text.is_empty() && !self.rest.text.starts_with([',', ')', '#']);
        if let Some(what) = optional
            && arity.map_or(is_given, |arity| arity == 2)
        {
            operands.push(self.operand(verb, what, depth)?);
        }
        if let (Verb::Do, [Operand::Actions(inner)]) = (verb, &operands[..]) {
            return Ok(inner[0].clone());
        }
        self.reader.meaning.verbs.push(verb);
        Ok(Action { at: self.keyword(verb, &operands), verb, operands })
    }

    fn operand(&mut self, verb: Verb, what: Expected, depth: usize) -> Result<Operand> {
        if what == Statements && verb != Verb::Do && self.skip('(') {
            if depth == MAX_NESTING {
                return Err(self.rest.error(MeaningFault::TooMany(MAX_NESTING)));
            }
            let actions = self.list(depth + 1)?;
            let unclosed = self.rest.error(MeaningFault::Missing(Expected::ClosingBracket));
            return if self.skip(')') { Ok(Operand::Actions(actions)) } else { Err(unclosed) };
        }
        let word = self.word(what)?;
        let takes_constants = matches!(
            verb,
            Verb::Assign | Verb::Update | Verb::Return | Verb::Repeat | Verb::For { .. }
        );
        match (what, word.text.parse()) {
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
            Operand::Outer { first, last } => {
                self.reader.outer.push((self.rule.left, first, last, word));
                first.into_iter().chain([last]).collect()
            }
            _ => Vec::new(),
        };
        match (what, &operand, &symbols[..]) {
            (Statements, &Operand::Symbols { first, .. }, [Symbol::Nonterminal(_)]) => {
                if self.run.contains(&first) {
                    return Err(word.error(MeaningFault::NamedTooOften));
                }
                self.run.push(first);
                Ok(Operand::Actions(vec![Action {
                    verb: Verb::Do,
                    operands: vec![operand],
                    at: first,
                }]))
            }
            (Statements, ..) => {
                Err(word.unknown(Statements, self.own(|it| it.nonterminal().is_some())))
            }
            (Name, _, &[symbol])
                if self.reader.role(symbol).is_some_and(|role| role != Role::Name) =>
            {
                Err(word.unknown(Name, self.own(|it| self.reader.role(it) == Some(Role::Name))))
            }
            (Value, _, &[symbol])
                if !matches!(self.reader.role(symbol), None | Some(Role::Name | Role::Literal)) =>
            {
                Err(word.is_no(Value))
            }
            _ => {
                self.reader.values.push((symbols, word));
                Ok(operand)
            }
        }
    }

    /// `E`, `$2`, or a stretch such as `$2..$4`.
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
                Ok(Operand::Outer { first: Some(first), last })
            }
            _ => Err(word.is_no(Expected::Symbol)),
        }
    }

    fn symbol(&mut self, word: Word<'a>) -> Result<Operand> {
        let grammar = self.reader.grammar;
        let right = &self.rule.right;
        if let Some(number) =
            word.text.strip_prefix('$').and_then(|digits| digits.parse::<usize>().ok())
        {
            let index = number.checked_sub(1).filter(|&index| index < right.len());
            let index = index
                .ok_or_else(|| word.error(MeaningFault::OutOfRange { symbols: right.len() }))?;
            return Ok(Operand::Symbols { first: index, last: index });
        }
        let nonterminal = grammar.nonterminals().find(|&it| grammar.name(it) == word.text);
        let symbol =
            nonterminal.map(Symbol::from).or(grammar.terminal(word.text).map(Symbol::from));
        let symbol = symbol.ok_or_else(|| word.unknown(Expected::Symbol, self.own(|_| true)))?;
        let places = Vec::from_iter((0..right.len()).filter(|&index| right[index] == symbol));
        let times = self.named.iter().filter(|&&named| named == symbol).count();
        self.named.push(symbol);
        match places[..] {
            [] => Ok(Operand::Outer { first: None, last: symbol }),
            [index] => Ok(Operand::Symbols { first: index, last: index }),
            _ => match places.get(times) {
                Some(&index) => Ok(Operand::Symbols { first: index, last: index }),
                None => Err(word.error(MeaningFault::NamedTooOften)),
            },
        }
    }

    /// The symbol that stands for a whole action: the name that it starts with, or its keyword.
    fn keyword(&self, verb: Verb, operands: &[Operand]) -> usize {
        let right = &self.rule.right;
        let first = operands.iter().find_map(|it| {
            if let Operand::Symbols { first, .. } = it { Some(*first) } else { None }
        });
        let is_keyword = |&symbol: &Symbol| {
            let info = self
                .reader
                .code(symbol)
                .map(|code| self.reader.meaning.conventions.lexemes[code as usize]);
            info.is_some_and(|it| it.role == Role::Keyword && !it.closes_block)
        };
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
        let ends = |character: char| character.is_whitespace() || ",()".contains(character);
        match self.rest.text.find(ends).unwrap_or(self.rest.text.len()) {
            0 => Err(Word { text: "", ..self.rest }.error(MeaningFault::Missing(what))),
            length => Ok(self.rest.take(length)),
        }
    }

    fn skip(&mut self, sign: char) -> bool {
        self.rest.text.starts_with(sign).then(|| self.rest.take(1)).is_some()
    }
}
