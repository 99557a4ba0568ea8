//! Which keyword a language has for each kind of statement. Advice on a mistake speaks in these.

use langc_lexer::Role;
use langc_parser::grammar::{Grammar, Symbol};

use crate::meaning::{Action, Meaning, Operand, Verb};

#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Keyword<'a> {
    /// `print`, `read`, `return`, `if`, `else` or `while`, or `for` for any other loop.
    pub verb: &'static str,
    /// Its lexeme.
    pub code: u16,
    /// Its text, if the semantics file asks for one of the lexeme's several.
    pub text: Option<&'a str>,
}

impl Meaning {
    /// In the order of the grammar's rules.
    pub fn keywords(&self, grammar: &Grammar) -> Vec<Keyword<'_>> {
        let mut keywords = Vec::new();
        for ((_, rule), alternative) in grammar.rules().zip(&self.alternatives) {
            for reading in &alternative.readings {
                for (verb, at) in reading.actions.iter().flat_map(places_of_keywords) {
                    let Some(Symbol::Terminal(terminal)) = rule.right.get(at) else { continue };
                    let Some(code) = self.codes[terminal.index()] else { continue };
                    if self.conventions.lexemes[code as usize].role == Role::Keyword {
                        let spelling = reading.spellings.iter().find(|(index, _)| *index == at);
                        let text = spelling.map(|(_, text)| text.as_str());
                        keywords.push(Keyword { verb, code, text });
                    }
                }
            }
        }
        keywords
    }
}

/// Each with the index of the symbol that would be its keyword.
fn places_of_keywords(action: &Action) -> Vec<(&'static str, usize)> {
    let verb = match action.verb {
        Verb::Print { ends_line: true } => "print",
        Verb::Read => "read",
        Verb::Return => "return",
        Verb::If { when: true } => "if",
        Verb::Else => "else",
        Verb::While { when: true } => "while",
        verb if verb.is_loop() => "for",
        _ => return Vec::new(),
    };
    let mut places = vec![(verb, action.at)];
    let otherwise = match (action.verb, action.operands.get(2)) {
        (Verb::If { when: true }, Some(Operand::Body(index))) => Some(*index),
        (Verb::If { when: true }, Some(Operand::Actions(inner))) => Some(inner[0].at),
        _ => None,
    };
    places.extend(otherwise.and_then(|index| index.checked_sub(1)).map(|before| ("else", before)));
    places
}
