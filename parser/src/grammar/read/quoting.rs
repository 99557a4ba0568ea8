//! Which terminals need quotes, so that the reader takes them as they are and doubts nothing.

use foldhash::HashSet;
use langc_text::spelling::{
    RULE_ARROWS, TYPESET_ANGLES, appearance, plain_sign, resembles_epsilon,
};

use super::doubts::{COMMENT_MARKS, is_capitalised, unglue};
use super::{is_angled, is_capital, is_epsilon};
use crate::grammar::Notation;

pub(in crate::grammar) struct Quoting {
    notation: Notation,
    /// How the nonterminals look.
    nonterminals: HashSet<String>,
    is_bnf: bool,
}

impl Quoting {
    pub fn new<'a>(notation: Notation, nonterminals: impl Iterator<Item = &'a str>) -> Quoting {
        let nonterminals: HashSet<String> = nonterminals.map(appearance).collect();
        let is_bnf = nonterminals.iter().any(|name| is_angled(name));
        Quoting { notation, nonterminals, is_bnf }
    }

    /// `rest` is the alternative from this terminal on, without quotes.
    pub fn is_needed(&self, terminal: &str, rest: &str, is_first: bool) -> bool {
        let starts_with = |marks: [&str; 3]| marks.iter().any(|mark| rest.starts_with(mark));
        let looks = appearance(terminal);
        terminal.contains('|')
            || terminal.starts_with('\'')
            || terminal.starts_with(|sign| plain_sign(sign).is_some())
            || rest.starts_with("%prec")
            || is_epsilon(terminal)
            || starts_with(RULE_ARROWS)
            || is_first && resembles_epsilon(rest)
            || match self.notation {
                Notation::Letters => {
                    is_capital(&looks)
                        || self.nonterminals.contains(&looks)
                        || is_first && starts_with(COMMENT_MARKS)
                }
                Notation::Words => {
                    self.nonterminals.contains(&looks)
                        || terminal.starts_with('"')
                        || starts_with(COMMENT_MARKS)
                        || self.is_bnf && terminal.contains('<')
                        || terminal.contains(TYPESET_ANGLES.map(|(open, _)| open))
                        || is_capitalised(terminal)
                        || unglue(&looks, |word| self.nonterminals.contains(word)).is_some()
                }
            }
    }
}

pub(in crate::grammar) fn quote(terminal: &str) -> String {
    match (terminal.contains('\'') && terminal != "'", terminal.contains('"')) {
        (false, _) => format!("'{terminal}'"),
        (true, false) => format!("\"{terminal}\""),
        // A word with both kinds of quotes can only have been read without any.
        (true, true) => terminal.into(),
    }
}
