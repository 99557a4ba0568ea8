//! Tells a program with mistakes from a program in another language, by its words.
//!
//! Each word is tried between its two neighbours. In the built-in language:
//!
//! ```text
//! print x;      `print` is a keyword, and stands where the grammar lets it     a vote for
//! retrun x;     so would `return`                                              a vote for
//! let x = 1;    `let` is no keyword, and no name can stand there: a stranger   a vote against
//! int main()    `int` and `main` may be C, or slips of a student who knows C   no vote
//! x = y;        every language has names like these                            no vote
//! ```

use std::cmp::Reverse;
use std::collections::{HashMap, HashSet};

use langc_lexer::Declares;
use langc_parser::grammar::Terminal;

use super::phrases::{Lexeme, Phrases};
use crate::advice::fragments::{Fragments, Where};
use crate::compiler::Language;
use crate::messages::ideas::has_translation;

/// So many uses of a word are a habit, and no slip.
const OFTEN: usize = 3;
/// How many phrases may stand before the opening of even a short program.
const LONGEST_TITLE: usize = 10;
const STRANGERS_NAMED: usize = 3;

/// How much a text is like a program in one language.
#[derive(Default)]
pub(super) struct Likeness<'a> {
    /// The keyword of each vote for.
    keywords: Vec<String>,
    /// The word of each vote against.
    strangers: Vec<&'a str>,
    /// How often a keyword is cut short, as in `int x`.
    short_keywords: usize,
    /// Some phrase near its beginning starts as a program does: `main {`.
    has_opening: bool,
    /// How often the keyword of the main function stands in its place.
    mains: usize,
    /// It stands somewhere, rightly or not.
    names_main: bool,
    /// The language has signs such as `;` and `{`, and the text has none of them.
    lacks_punctuation: bool,
}

impl<'a> Likeness<'a> {
    pub fn new(text: &'a str, language: &'a Language) -> Self {
        let phrases = Phrases::new(text, language);
        let punctuation = language.parser.punctuation();
        let mut judge = Judge {
            fragments: Fragments::new(language.grammar()),
            main: main_keyword(language),
            statement_end: punctuation.statement_end(),
            names: HashSet::new(),
            likeness: Likeness { strangers: phrases.directives, ..Likeness::default() },
        };
        let mut previous = None;
        for phrase in &phrases.all {
            judge.hear(phrase, previous);
            previous = phrase.last().and_then(Lexeme::sure_terminal);
        }
        judge.likeness.has_opening = judge.finds_opening(&phrases.all);
        if judge.fragments.has_given_up() {
            return Likeness::default();
        }
        // The `x` of `x++;` is no stranger if it is a name elsewhere.
        judge.likeness.strangers.retain(|word| !judge.names.contains(word));
        let mut likeness = judge.likeness;
        // Under `main {`, a `var` or a `writeln` is a habit that `fix` can translate.
        if likeness.has_opening && judge.main.is_some() {
            likeness.strangers.retain(|word| !has_translation(word));
        }
        let signs = [punctuation.statement_end().as_slice(), punctuation.openers()].concat();
        let mut terminals = phrases.all.iter().flatten().filter_map(|lexeme| lexeme.terminal);
        likeness.lacks_punctuation = !signs.is_empty() && !terminals.any(|it| signs.contains(&it));
        likeness
    }

    pub fn has_keywords(&self) -> bool {
        !self.keywords.is_empty()
    }

    /// Whether it is built as this language's programs are, and is not outvoted.
    pub fn is_near(&self) -> bool {
        let different = HashSet::<_>::from_iter(&self.keywords).len();
        // Without a single `;`, `width = 100` is sooner a setting than a statement.
        if self.lacks_punctuation && (different < 2 || !self.strangers.is_empty()) {
            return false;
        }
        let besides_main = different - usize::from(self.mains > 0);
        // `int main() { return 0; }` is C, but no longer so with `print 1;` in it.
        let needed = if self.strangers.is_empty() { 2 } else { 3 };
        let has_frame = self.has_opening || self.names_main && besides_main >= needed;
        has_frame && self.keywords.len() >= self.strangers.len()
    }

    pub fn is_program(&self) -> bool {
        let is_tie = self.has_keywords() && self.keywords.len() == self.strangers.len();
        // A file of test cases holds many programs, with their titles between them.
        let is_collection = self.mains >= OFTEN;
        // `int` throughout is a habit from C, but with a stranger beside it, a language of its own.
        let may_be_dialect = self.short_keywords >= OFTEN && !self.strangers.is_empty();
        self.is_near()
            && !may_be_dialect
            && !is_tie
            && !is_collection
            && !self.has_habit()
            && !self.has_many_strangers()
    }

    pub fn is_foreign(&self) -> bool {
        let is_outvoted =
            self.strangers.len() >= OFTEN && self.strangers.len() > self.keywords.len();
        let is_dialect =
            self.has_habit() && self.has_many_strangers() && self.commonest_strangers().len() > 1;
        // A few lines of a title above a short program outvote it too, but have no word in common.
        let may_have_title = self.has_opening && !self.has_habit();
        is_outvoted && !may_have_title || is_dialect
    }

    pub fn commonest_strangers(&self) -> Vec<String> {
        let counted = self.counted_strangers().into_iter();
        counted.take(STRANGERS_NAMED).map(|(word, _)| word.into()).collect()
    }

    /// Students' own languages are often the course's with a few more words. Such a word comes
    /// again and again, where slips are all different.
    fn has_habit(&self) -> bool {
        self.counted_strangers().iter().any(|&(_, uses)| uses >= OFTEN)
    }

    /// More than one for every four keywords.
    fn has_many_strangers(&self) -> bool {
        self.strangers.len() >= OFTEN && self.strangers.len() * 4 > self.keywords.len()
    }

    fn counted_strangers(&self) -> Vec<(&'a str, usize)> {
        let mut uses = HashMap::new();
        for &word in &self.strangers {
            *uses.entry(word).or_insert(0) += 1;
        }
        let mut counted = Vec::from_iter(uses);
        counted.sort_by_key(|&(word, uses)| (Reverse(uses), word));
        counted
    }
}

struct Judge<'a> {
    fragments: Fragments<'a>,
    main: Option<Terminal>,
    statement_end: Option<Terminal>,
    /// The words that stand rightly as names somewhere.
    names: HashSet<&'a str>,
    likeness: Likeness<'a>,
}

/// What stands round a word. A neighbour that is in doubt is left out.
struct Neighbours {
    /// Any one of these.
    before: Vec<Option<Terminal>>,
    after: Option<Terminal>,
}

impl<'a> Judge<'a> {
    /// `previous` is the last lexeme of the phrase before.
    fn hear(&mut self, phrase: &[Lexeme<'a>], previous: Option<Terminal>) {
        for (index, word) in phrase.iter().enumerate().filter(|(_, lexeme)| lexeme.is_word()) {
            let before = match (index, previous) {
                // The line above may lack its `;`, which is no fault of this one.
                (0, Some(_)) => vec![previous, self.statement_end],
                (0, None) => vec![self.statement_end],
                _ => vec![phrase[index - 1].sure_terminal()],
            };
            let next = phrase.get(index + 1);
            let neighbours = Neighbours { before, after: next.and_then(Lexeme::sure_terminal) };
            if !word.is_keyword() && self.fits(word.terminal, &neighbours) {
                self.names.extend(neighbours.after.map(|_| word.text));
            } else if let Some((keyword, terminal)) = &word.keyword {
                let is_main = self.main == Some(*terminal);
                self.likeness.names_main |= is_main;
                if self.fits(Some(*terminal), &neighbours) {
                    self.likeness.keywords.push(keyword.clone());
                    self.likeness.mains += usize::from(is_main);
                }
            } else if word.is_short_keyword {
                self.likeness.short_keywords += 1;
            } else if index == 0 || next.is_some_and(Lexeme::is_word) {
                // It stands where a keyword would. A line of prose has many such, but one vote.
                return self.likeness.strangers.push(word.text);
            }
        }
    }

    fn fits(&mut self, word: Option<Terminal>, neighbours: &Neighbours) -> bool {
        word.is_some()
            && neighbours.before.iter().any(|&before| {
                let fragment = [before, word, neighbours.after].into_iter().flatten();
                self.fragments.can_stand(&Vec::from_iter(fragment), Where::Anywhere)
            })
    }

    fn finds_opening(&mut self, phrases: &[Vec<Lexeme>]) -> bool {
        (0..phrases.len().min(LONGEST_TITLE.max(phrases.len() / 2))).any(|index| {
            // The `{` of `main {` may stand on the next line.
            let mut lexemes = phrases[index..].iter().flatten();
            let (Some(first), Some(second)) = (lexemes.next(), lexemes.next()) else {
                return false;
            };
            first.readings().any(|one| {
                second
                    .readings()
                    .any(|other| self.fragments.can_stand(&[one, other], Where::AtTheStart))
            })
        })
    }
}

fn main_keyword(language: &Language) -> Option<Terminal> {
    let conventions = language.conventions().filter(|it| it.main_name.is_none())?;
    let main = conventions.declarations.iter().find(|form| form.declares == Declares::Main)?;
    language.grammar().terminal(&language.scanner.definition().names()[usize::from(main.anchor)])
}
