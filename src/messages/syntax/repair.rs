//! Describes any syntax error, in any language, by the edit that mends it.
//!
//! An edit becomes a fix only where its text leaves no choice: no name, value or operator is made
//! up.

use std::cell::OnceCell;
use std::collections::HashMap;

use langc_lexer::Position;
use langc_parser::grammar::Terminal;
use langc_parser::{Edit, Punctuation, SyntaxError};

use super::vocabulary::Vocabulary;
use crate::diagnostic::Change;
use crate::messages::mistake::{Mistake, Trust};
use crate::messages::{Subject, closest, is_only_match, lexical};
use crate::source::Span;
use crate::source::text::shorten;
use crate::wording::say;

pub(crate) struct Describer<'a> {
    subject: Subject<'a>,
    vocabulary: Vocabulary<'a>,
    punctuation: Punctuation,
    /// How often each word stands before a sign, as names do. Found when it is first needed.
    uses_as_name: OnceCell<HashMap<&'a str, usize>>,
}

impl<'a> Describer<'a> {
    pub fn new(subject: Subject<'a>) -> Self {
        Describer {
            subject,
            vocabulary: Vocabulary::new(subject),
            punctuation: subject.language.parser.punctuation(),
            uses_as_name: OnceCell::new(),
        }
    }

    pub fn mistakes(
        &self,
        errors: impl Iterator<Item = SyntaxError>,
    ) -> impl Iterator<Item = Mistake> {
        errors.scan(0, |phrase, error| {
            *phrase += Mistake::NEXT_PHRASE * if error.follows_bad_phrase { 1 } else { 2 };
            let mistake = self.misspelt_keyword(&error).unwrap_or_else(|| self.describe(&error));
            Some(Mistake { phrase: *phrase, ..mistake })
        })
    }

    /// Bad phrases, and lexemes that the grammar has no use for. The recovery passes over both.
    pub fn unknown_lexemes(&self, limit: usize) -> Vec<Mistake> {
        let Subject { language, lexemes, lang, .. } = self.subject;
        let is_unknown = |&at: &Position| language.grammar().terminal(lexemes.name(at)).is_none();
        let describe = |at: Position| match lexemes.name(at) {
            "" => lexical::bad_phrase(self.subject, lexemes.span(at)),
            _ => Mistake::new(lexemes.span(at), lang.unexpected(self.vocabulary.found(at))),
        };
        let mistakes = lexemes.positions().filter(is_unknown).map(describe).take(limit);
        // Each is an error of its own, so none shares a phrase with any other mistake.
        mistakes
            .zip(1..)
            .map(|(mistake, count)| Mistake { phrase: usize::MAX - count, ..mistake })
            .collect()
    }

    /// Any text that makes the edit, so that the program parses.
    pub fn stand_in(&self, edit: &Edit) -> Change {
        let span = if edit.removed.is_empty() {
            self.subject.gap(edit.removed.start)
        } else {
            self.subject.spans(edit.removed.clone())
        };
        let space = if self.subject.language.scanner.scan(" ").is_empty() { " " } else { "" };
        let words = edit.inserted.iter().map(|&terminal| self.vocabulary.sample(terminal));
        Change::new(span, words.fold(space.to_owned(), |text, word| text + word + space))
    }

    fn misspelt_keyword(&self, error: &SyntaxError) -> Option<Mistake> {
        let Subject { lexemes, lang, .. } = self.subject;
        error.edits.iter().find_map(|edit| {
            let position = (!edit.removed.is_empty()).then_some(edit.removed.start)?;
            let word =
                Some(lexemes.text(position)).filter(|it| it.chars().all(char::is_alphabetic))?;
            let keyword = closest(word, self.vocabulary.spellings(*edit.inserted.first()?))?;
            let message =
                lang.expected_found(format!("`{keyword}`"), self.vocabulary.found(position));
            let mistake = Mistake::foreign(lexemes.span(position), message);
            let others = error.edits.iter().filter(|other| other.removed == edit.removed);
            let keywords =
                others.flat_map(|it| &it.inserted).flat_map(|&it| self.vocabulary.spellings(it));
            // With one letter of three changed, `set` is another word and no slip for `let`.
            let is_slip =
                keyword.len() > 3 || word.to_lowercase().chars().all(|it| keyword.contains(it));
            let is_certain = is_slip
                && is_only_match(word, keyword, keywords)
                && !self.is_name_elsewhere(position);
            Some(
                mistake
                    .help(lang.did_you_mean(keyword))
                    .replace(Trust::certain_if(is_certain), keyword),
            )
        })
    }

    /// After `let paint = 1;`, the `paint 5;` may lack its `=` as well as stand for `print 5;`.
    fn is_name_elsewhere(&self, position: Position) -> bool {
        let lexemes = self.subject.lexemes;
        let is_before_sign = |at: Position| {
            at + 1 < lexemes.end() && lexemes.text(at + 1).starts_with(['=', ':', ';', ',', ')'])
        };
        let uses = self.uses_as_name.get_or_init(|| {
            let mut uses = HashMap::new();
            for at in lexemes.positions().filter(|&at| is_before_sign(at)) {
                *uses.entry(lexemes.text(at)).or_insert(0) += 1;
            }
            uses
        });
        uses.get(lexemes.text(position))
            .is_some_and(|&uses| uses > usize::from(is_before_sign(position)))
    }

    fn describe(&self, error: &SyntaxError) -> Mistake {
        let (subject, lang) = (self.subject, self.subject.lang);
        // A bare tape means nothing, so there is no telling whether an earlier symbol is the wrong
        // one.
        let is_likely =
            |edit: &&Edit| !subject.is_bare_tape || edit.removed.start == error.position;
        let mut edits = error.edits.iter().filter(is_likely);
        let Some(edit) = edits.clone().find(|it| self.ends_its_line(it)).or(edits.next()) else {
            return self.plainly(error);
        };
        let mistake = match (edit.removed_count(), edit.inserted.len()) {
            (0, _) => self.insertion(error, edit),
            (_, 0) => self.deletion(error, edit),
            _ => self.replacement(error, edit),
        };
        if edit.removed.start == error.position || error.position == subject.lexemes.end() {
            mistake
        } else {
            let label = say!(lang; en: "the error shows here", ru: "ошибка обнаружена здесь");
            mistake.related(subject.span(error.position), label)
        }
    }

    fn expected(&self, error: &SyntaxError) -> String {
        self.vocabulary.one_of(&error.expected, error.could_end)
    }

    fn plainly(&self, error: &SyntaxError) -> Mistake {
        let message = match self.expected(error) {
            nothing if nothing.is_empty() => say!(self.subject.lang;
                en: "the grammar accepts no tape at all",
                ru: "грамматика не порождает ни одной цепочки",
            ),
            expected => {
                self.subject.lang.expected_found(expected, self.vocabulary.found(error.position))
            }
        };
        Mistake::new(self.subject.span(error.position), message)
    }

    fn insertion(&self, error: &SyntaxError, edit: &Edit) -> Mistake {
        let subject = self.subject;
        let lang = self.subject.lang;
        let position = edit.removed.start;
        let (start, choices) = (subject.span(position).start, self.equally_good(edit, error));
        let text = self.spell(&edit.inserted);
        let wanted = match edit.inserted.len() {
            1 => self.vocabulary.one_of(&choices, false),
            _ => format!("`{}`", shorten(&text)),
        };
        let (message, gap) = match position.checked_sub(1) {
            _ if subject.is_bare_tape => (self.plainly(error).message, subject.gap(position)),
            // A list of the best repairs would pass for the list of all that can stand here.
            Some(before) if position == error.position && choices.len() > 1 => (
                lang.expected_after(self.expected(error), subject.text(before)),
                subject.gap(position),
            ),
            Some(before) => {
                (lang.expected_after(&wanted, subject.text(before)), subject.gap(position))
            }
            None => (lang.expected_found(&wanted, self.vocabulary.found(position)), start..start),
        };
        // A word that starts a statement belongs on that statement's line.
        let follows_phrase = b";{}".contains(&subject.lexemes.letter_before(position, 1));
        let is_leading =
            follows_phrase && edit.inserted.len() == 1 && text.starts_with(char::is_alphanumeric);
        let place = if is_leading { start..start } else { gap.clone() };
        let change = Change::new(place.clone(), self.spaced(&place, &text));
        let trust = match self.ends_its_line(edit) {
            true => Trust::Certain,
            false if choices.len() > 1 || !self.leaves_no_choice(edit) => Trust::StandIn,
            // Only the places near the error are tried, and a block's bracket may belong far back.
            false if edit.inserted.iter().any(|&it| self.encloses_blocks(it)) => Trust::Likely,
            false => Trust::certain_if(error.edits.len() == 1 && edit.inserted.len() == 1),
        };
        Mistake::new(gap, message)
            .label(lang.missing_here())
            .help(lang.add(wanted))
            .mend(trust, [change])
    }

    fn deletion(&self, error: &SyntaxError, edit: &Edit) -> Mistake {
        let (Subject { source, lexemes, lang, .. }, position) = (self.subject, edit.removed.start);
        let (span, found) = (lexemes.span(position), self.vocabulary.found(position));
        let label = if position == error.position {
            say!(lang, expected = self.expected(error);
                en: "expected {expected}",
                ru: "ожидается {expected}",
            )
        } else {
            String::new()
        };
        let text = lexemes.text(position);
        // Between two commas an argument may be lost, and of two brackets either may have its pair.
        let is_doubled =
            text == ";" && position > Position::START && lexemes.text(position - 1) == text;
        let terminal = self.subject.language.grammar().terminal(lexemes.name(position));
        let is_sign = text.len() == 1
            && ";,)]".contains(text)
            && !terminal.is_some_and(|it| self.encloses_blocks(it));
        let trust = Trust::certain_if(is_sign && (error.edits.len() == 1 || is_doubled));
        let change = Change::erase(source.text(), span.clone());
        Mistake::new(span, lang.unexpected(&found))
            .label(label)
            .help(lang.remove(found))
            .mend(trust, [change])
    }

    fn replacement(&self, error: &SyntaxError, edit: &Edit) -> Mistake {
        let subject = self.subject;
        let lang = self.subject.lang;
        let position = edit.removed.start;
        let (span, found) = (subject.span(position), self.vocabulary.found(position));
        let choices = self.equally_good(edit, error);
        let wanted = self.vocabulary.one_of(&choices, false);
        let expected =
            if position == error.position { self.expected(error) } else { wanted.clone() };
        let mistake = Mistake::new(span.clone(), lang.expected_found(expected, &found));
        if choices.len() > 1 || !self.leaves_no_choice(edit) {
            return mistake;
        }
        let text = self.spaced(&span, &self.spell(&edit.inserted));
        mistake.help(lang.replace(found, wanted)).replace(Trust::Likely, text)
    }

    fn encloses_blocks(&self, terminal: Terminal) -> bool {
        self.punctuation.openers().contains(&terminal)
            || self.punctuation.closers().contains(&terminal)
    }

    /// Whether it adds a statement's end at the end of a line.
    fn ends_its_line(&self, edit: &Edit) -> bool {
        let Subject { lexemes, is_bare_tape, .. } = self.subject;
        let position = edit.removed.start;
        edit.removed.is_empty()
            && edit.inserted == self.punctuation.statement_end().as_slice()
            && self.leaves_no_choice(edit)
            && !is_bare_tape
            && (position == lexemes.end() || lexemes.starts_line(position))
    }

    fn leaves_no_choice(&self, edit: &Edit) -> bool {
        edit.inserted.iter().all(|&terminal| self.vocabulary.spellings(terminal).len() == 1)
    }

    /// The terminals that mend the error in the same place as `edit` does.
    fn equally_good(&self, edit: &Edit, error: &SyntaxError) -> Vec<Terminal> {
        if self.ends_its_line(edit) {
            return edit.inserted.clone();
        }
        let alike =
            error.edits.iter().filter(|it| it.removed == edit.removed && it.inserted.len() == 1);
        let mut terminals: Vec<Terminal> = alike.map(|other| other.inserted[0]).collect();
        terminals.sort_unstable();
        terminals.dedup();
        terminals
    }

    /// What only the author can choose is shown as `…`.
    fn spell(&self, terminals: &[Terminal]) -> String {
        let text = |&terminal| match self.vocabulary.spellings(terminal)[..] {
            [only] => only,
            _ => "…",
        };
        let texts: Vec<&str> = terminals.iter().map(text).collect();
        if self.subject.is_bare_tape {
            texts.join(self.subject.language.grammar().notation().separator())
        } else {
            texts.join(" ").replace(" ;", ";").replace(" )", ")")
        }
    }

    /// Puts spaces round a text where it would otherwise run into its neighbours.
    fn spaced(&self, place: &Span, text: &str) -> String {
        let Subject { source, language, is_bare_tape, .. } = self.subject;
        if is_bare_tape && language.grammar().notation().separator().is_empty() {
            return text.into();
        }
        let source = source.text();
        let is_tight = text.starts_with([';', ',', ')', '('])
            || source[..place.start].ends_with([' ', '\t', '(']);
        let before = if is_tight || place.start == 0 { "" } else { " " };
        let is_tight = |next: char| next.is_whitespace() || ";,)".contains(next);
        let runs_on =
            source[place.end..].starts_with(|next| !is_tight(next)) && !text.ends_with('(');
        format!("{before}{text}{}", if runs_on { " " } else { "" })
    }
}
