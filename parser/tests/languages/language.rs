//! Languages of several styles, and their programs.

use fastrand::Rng;
use langc_parser::grammar::{Grammar, Symbol};
use langc_parser::{Parser, Tape};

const NESTED: &str = "
prog -> fun | prog fun
fun -> ID ( ) block
block -> { } | { stmts }
stmts -> stmt | stmts stmt
stmt -> ID ; | ID ( ) ; | block";

/// In Greibach form, with blocks in square brackets.
const SQUARE: &str = "
S -> mB | ftiPBS | piPBS
P -> () | (F)
F -> ti | ti,F
B -> [] | [K]
K -> nti; | i=E; | iA; | rE; | ?EyB | ?EyBeB | nti;K | i=E;K | iA;K | rE;K | ?EyBK | ?EyBeBK
A -> () | (W)
W -> i | l | i,W | l,W
E -> i | l | (E) | iA | iM | lM | (E)M | iAM
M -> vE | cE";

/// Its statements are separated, not ended.
const PASCAL: &str = "
unit -> program ID SEMI procs block DOT
procs -> ε | procedure ID ( names ) SEMI block SEMI procs
names -> ID | names , ID
block -> begin stmts end
stmts -> stmt | stmts SEMI stmt
stmt -> ID := sum | write ( sum ) | block | while sum do stmt | repeat stmts until sum
  | if sum then stmt | if sum then stmt else stmt
sum -> term | sum + term
term -> ID | NUM | ( sum )";

/// Factored for LL(1), and one word closes every block.
const WORDS: &str = "
stmts -> stmt more
more -> ε | stmts
stmt -> let ID be sum stop | say sum stop | while sum do stmts end
  | if sum then stmts end | if sum then stmts else stmts end
sum -> term terms
terms -> ε | plus term terms
term -> ID | NUM | ( sum )";

const UNMARKED: &str = "
stmts -> stmt | stmts stmt
stmt -> ID = sum | print sum | while sum do stmts end
sum -> term | sum + term
term -> ID | NUM | ( sum )";

pub const NAMES: [&str; 10] = [
    "grammar.txt",
    "samples/grammars/lab.txt",
    "samples/pebble/grammar.txt",
    "samples/pebble/greibach.txt",
    "samples/c-like/grammar.txt",
    "nested",
    "square",
    "pascal",
    "words",
    "unmarked",
];

/// A lexeme's code is its terminal's index, and the code after those is a bad phrase.
pub struct Language {
    pub parser: Parser,
    names: Vec<String>,
}

impl Language {
    pub fn named(name: &str) -> Language {
        Language::new(&match name {
            "nested" => NESTED.into(),
            "square" => SQUARE.into(),
            "pascal" => PASCAL.into(),
            "words" => WORDS.into(),
            "unmarked" => UNMARKED.into(),
            path => std::fs::read_to_string(format!("../{path}")).unwrap(),
        })
    }

    pub fn new(text: &str) -> Language {
        let grammar = Grammar::read(text).unwrap();
        let names = grammar.terminals().map(|terminal| grammar.name(terminal)).chain(["BAD"]);
        Language { names: names.map(String::from).collect(), parser: Parser::new(grammar) }
    }

    pub fn bad_phrase(&self) -> u16 {
        self.names.len() as u16 - 1
    }

    pub fn tape<'a>(&self, codes: &'a [u16]) -> Tape<'a> {
        Tape::new(self.parser.grammar(), &self.names, codes)
    }

    pub fn codes(&self, words: &str) -> Vec<u16> {
        let code = |word| self.names.iter().position(|name| name == word).unwrap() as u16;
        words.split_whitespace().map(code).collect()
    }

    pub fn spell(&self, codes: &[u16]) -> String {
        codes.iter().map(|&code| &*self.names[code as usize]).collect::<Vec<_>>().join(" ")
    }

    /// A program of about `size` lexemes.
    pub fn program(&self, size: usize, rng: &mut Rng) -> Vec<u16> {
        let attempts = (0..10).map(|_| self.derive(size, rng));
        attempts.min_by_key(|codes| codes.len().abs_diff(size)).unwrap()
    }

    /// Near the root it favours long alternatives. Far from it, and past the size, it takes the
    /// first ones that do not recurse, which lead to an end.
    fn derive(&self, size: usize, rng: &mut Rng) -> Vec<u16> {
        let grammar = self.parser.grammar();
        let (mut codes, mut stack) = (Vec::new(), vec![(Symbol::from(grammar.start()), 0)]);
        while let Some((symbol, depth)) = stack.pop() {
            let rules = match symbol {
                Symbol::Nonterminal(name) => grammar.alternatives(name),
                Symbol::Terminal(terminal) => {
                    codes.push(terminal.index() as u16);
                    continue;
                }
            };
            let mut rights = rules.iter().map(|&rule| &grammar.rule(rule).right);
            let first = rights.find(|right| !right.contains(&symbol)).unwrap();
            let mut pick = || &grammar.rule(rules[rng.usize(..rules.len())]).right;
            let (one, other) = (pick(), pick());
            let right = match depth {
                _ if codes.len() > size || depth > 60 => first,
                ..6 if other.len() > one.len() => other,
                ..9 => one,
                _ if rng.usize(..12) < rules.len().min(6) - 1 => one,
                _ => first,
            };
            stack.extend(right.iter().rev().map(|&symbol| (symbol, depth + 1)));
        }
        codes
    }

    /// Deletes, inserts or replaces one lexeme.
    pub fn spoil(&self, codes: &mut Vec<u16>, rng: &mut Rng) {
        let (at, new) = (rng.usize(..codes.len()), rng.u16(..self.bad_phrase()));
        let (removed, inserted) = [(1, None), (0, Some(new)), (1, Some(new))][rng.usize(..3)];
        codes.splice(at..at + removed, inserted);
    }
}
