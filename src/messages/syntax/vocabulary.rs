//! Terminals in the user's own spellings: `integer`, not `t`.

use langc_lexer::{MAX_EXAMPLES, Position, Role};
use langc_parser::grammar::Terminal;

use crate::messages::Subject;
use crate::source::text::shorten;
use crate::wording::{phrases, say};

/// A longer list of what was expected is cut short.
const MAX_LISTED: usize = 12;

pub(super) struct Vocabulary<'a> {
    subject: Subject<'a>,
    examples: Vec<Vec<String>>,
}

impl<'a> Vocabulary<'a> {
    pub fn new(subject: Subject<'a>) -> Self {
        Vocabulary { subject, examples: subject.language.scanner.examples() }
    }

    pub fn name(&self, terminal: Terminal) -> &'a str {
        self.subject.language.parser.grammar().name(terminal)
    }

    /// All the texts of a terminal, if they are few.
    pub fn spellings(&self, terminal: Terminal) -> Vec<&str> {
        match self.examples(terminal) {
            _ if self.subject.is_bare_tape => vec![self.name(terminal)],
            examples if examples.len() < MAX_EXAMPLES => {
                examples.iter().map(String::as_str).collect()
            }
            _ => Vec::new(),
        }
    }

    /// A text to put in a mended line.
    pub fn sample(&self, terminal: Terminal) -> &str {
        let built_in = match self.name(terminal) {
            name if self.subject.is_bare_tape => return name,
            "t" => Some("integer"),
            "i" => Some("x"),
            "l" => Some("0"),
            "v" => Some("+"),
            _ => None,
        };
        let shortest = self.examples(terminal).first().map(String::as_str);
        built_in
            .filter(|_| self.subject.language.has_course_lexemes)
            .or(shortest)
            .unwrap_or(self.name(terminal))
    }

    /// Such as: a name, a literal or `(`.
    pub fn one_of(&self, terminals: &[Terminal], or_the_end: bool) -> String {
        let lang = self.subject.lang;
        let mut choices: Vec<String> = terminals
            .iter()
            .take(MAX_LISTED)
            .flat_map(|&terminal| self.describe(terminal))
            .collect();
        if terminals.len() > MAX_LISTED {
            choices.push(say!(lang, count = terminals.len() - MAX_LISTED;
                en: "one of {count} more",
                ru: "другая лексема (ещё {count})",
            ));
        }
        choices.extend(or_the_end.then(|| self.the_end()));
        lang.one_of(choices)
    }

    /// What stands at a position.
    pub fn found(&self, position: Position) -> String {
        if position < self.subject.lexemes.end() {
            format!("`{}`", self.subject.text(position))
        } else {
            self.the_end()
        }
    }

    fn the_end(&self) -> String {
        let lang = self.subject.lang;
        if self.subject.is_bare_tape {
            say!(lang; en: "the end of the tape", ru: "конец ленты")
        } else {
            say!(lang; en: "the end of the file", ru: "конец файла")
        }
    }

    fn describe(&self, terminal: Terminal) -> Vec<String> {
        let Subject { language, is_bare_tape, lang, .. } = self.subject;
        let spellings = self.spellings(terminal);
        let conventions = language.conventions().filter(|_| !is_bare_tape);
        let role = conventions.zip(self.code(terminal)).map(|(it, code)| it.lexemes[code].role);
        vec![match self.name(terminal) {
            _ if role == Some(Role::Operator) && spellings.len() != 1 => lang.an_operator(),
            _ if !spellings.is_empty() => {
                return spellings.iter().map(|text| format!("`{text}`")).collect();
            }
            _ if role == Some(Role::Name) => lang.a_name(),
            _ if role == Some(Role::Literal) => lang.a_literal(),
            "i" => lang.a_name(),
            "l" => lang.a_literal(),
            name if name.chars().nth(1).is_some() => {
                say!(lang, name = shorten(name), text = self.sample(terminal);
                    en: "{name} (such as `{text}`)",
                    ru: "{name} (например, `{text}`)",
                )
            }
            _ => say!(lang, text = self.sample(terminal);
                en: "`{text}` (or the like)",
                ru: "`{text}` (или подобное)",
            ),
        }]
    }

    fn examples(&self, terminal: Terminal) -> &[String] {
        self.code(terminal).map_or(&[], |code| &self.examples[code])
    }

    fn code(&self, terminal: Terminal) -> Option<usize> {
        let mut names = self.subject.language.scanner.definition().names().iter();
        names.position(|name| name == self.name(terminal))
    }
}

phrases! {
    a_literal() { en: "a literal", ru: "литерал" }
}
