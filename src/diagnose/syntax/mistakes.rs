//! Recognises the syntax mistakes that beginners make, to call each by its name.
//!
//! Nothing here decides what is an error: the automaton has done that. A mistake is told from the
//! letters round the error, which a pattern gives as `before.after`.

use std::ops::Range;

use langc_parser::SyntaxError;

use super::vocabulary::Vocabulary;
use crate::diagnose::foreign::Foreign;
use crate::diagnose::{Subject, closest};
use crate::diagnostic::{Code, Diagnostic};

const KEYWORDS: &[u8] = b"tfdrpm";

pub(super) struct Scene<'a> {
    subject: Subject<'a>,
    vocabulary: &'a Vocabulary<'a>,
    error: &'a SyntaxError,
    /// The position of the error, and the lexemes of its phrase between `;`, `{` and `}`.
    here: usize,
    phrase: Range<usize>,
}

impl<'a> Scene<'a> {
    pub fn new(subject: Subject<'a>, vocabulary: &'a Vocabulary, error: &'a SyntaxError) -> Self {
        let (lexemes, here) = (subject.lexemes, error.position);
        let is_boundary = |&position: &usize| b";{}".contains(&lexemes.letter(position));
        let start = (0..here).rev().find(is_boundary).map_or(0, |boundary| boundary + 1);
        let end = (here..lexemes.len()).find(is_boundary).unwrap_or(lexemes.len());
        Scene { subject, vocabulary, error, here, phrase: start..end }
    }

    /// A word that was taken for a name but was not meant as one, and the lexemes it accounts for.
    pub fn mistaken_word(&self) -> Option<(Diagnostic, Range<usize>)> {
        self.foreign_word().or_else(|| self.misspelt_keyword())
    }

    pub fn mistake(&self) -> Option<Diagnostic> {
        self.is_built_in().then_some(())?;
        let finders = [
            Self::page_number,
            Self::main_header,
            Self::keyword_as_name,
            Self::function_header,
            Self::declaration,
            Self::operator,
            Self::arguments,
            Self::statement,
        ];
        finders.into_iter().find_map(|find| find(self))
    }

    fn foreign_word(&self) -> Option<(Diagnostic, Range<usize>)> {
        let Subject { source, lexemes, lang, .. } = self.subject;
        self.is_built_in().then_some(())?;
        let first = self.phrase.start;
        let suspects = [Some(self.here), (self.here == first + 1).then_some(first)];
        let (position, foreign) = suspects.into_iter().rev().flatten().find_map(|position| {
            let is_free = lexemes.letter(position) == b'i'
                && self.subject.identifiers.link(position).is_none();
            let is_assigned = lexemes.letter(position + 1) == b'=';
            Some((
                position,
                Foreign::of((is_free && !is_assigned).then(|| lexemes.text(position))?)?,
            ))
        })?;
        if self.letters_from(position + 1, "m") {
            return Some((self.plain_main(position), position..position + 1));
        }
        let (message, help) = foreign.describe(lexemes.text(position), lang);
        let diagnostic = self.at(position, message);
        let diagnostic = match foreign {
            Foreign::Synonym(keyword) => match self.with_keyword(position, keyword) {
                Some(mended) => diagnostic.help(lang.write_instead(&mended)).fix(
                    source,
                    lexemes.span(position),
                    &mended,
                ),
                None => diagnostic.help(lang.declaration_and_header()),
            },
            _ => diagnostic.help(help),
        };
        let end = if foreign == Foreign::Import { self.phrase.end } else { position + 1 };
        Some((diagnostic, position..end))
    }

    /// What stands for a foreign keyword here: `int x;` needs `declare` too.
    fn with_keyword(&self, position: usize, keyword: &str) -> Option<String> {
        let is_type = self.subject.language.scanner.lexeme(keyword) == Some("t");
        let leads = position == self.phrase.start;
        match (is_type, leads) {
            (true, true) if self.letters_from(position + 1, "i(") && self.expects("m") => {
                Some(format!("{keyword} function"))
            }
            (true, true) if self.expects("d") || self.here > position => {
                Some(format!("declare {keyword}"))
            }
            (false, true) if !self.letters_from(position + 1, "t") => None,
            _ => Some(keyword.into()),
        }
    }

    fn misspelt_keyword(&self) -> Option<(Diagnostic, Range<usize>)> {
        let Subject { source, lexemes, lang, .. } = self.subject;
        self.error.edits.iter().find_map(|edit| {
            let (position, &[terminal]) = (edit.removed.clone().next()?, &edit.inserted[..]) else {
                return None;
            };
            let word = lexemes.text(position);
            word.chars().all(char::is_alphabetic).then_some(())?;
            let keyword = closest(word, self.vocabulary.spellings(terminal))?;
            let diagnostic = self.at(
                position,
                lang.expected_found(format!("`{keyword}`"), self.vocabulary.found(position)),
            );
            let mended = diagnostic.help(lang.did_you_mean(keyword)).fix(
                source,
                lexemes.span(position),
                keyword,
            );
            Some((mended, edit.removed.clone()))
        })
    }

    fn page_number(&self) -> Option<Diagnostic> {
        let Subject { lexemes, lang, .. } = self.subject;
        let deletions = self.error.edits.iter().filter(|edit| edit.inserted.is_empty());
        let unwanted = deletions.map(|edit| edit.removed.start);
        let leading = (self.here == self.phrase.start).then_some(self.here);
        let position = unwanted.chain(leading).find(|&position| {
            let is_number =
                lexemes.letter(position) == b'l' && lexemes.bytes(position)[0].is_ascii_digit();
            let ends_line = position + 1 == lexemes.len() || lexemes.starts_line(position + 1);
            is_number && lexemes.starts_line(position) && ends_line
        })?;
        Some(
            self.at(position, lang.stray_number(self.subject.text(position)))
                .help(lang.page_number_help()),
        )
    }

    fn main_header(&self) -> Option<Diagnostic> {
        let is_header = self.is("tf.m") || self.is("t.m") || self.is(".fm") || self.is("m.(");
        (is_header
            && self.subject.lexemes.letter(self.phrase.start) != b'd'
            && self.here - self.phrase.start <= 2
            && self.opens_body())
        .then(|| self.plain_main(self.here))
    }

    fn plain_main(&self, position: usize) -> Diagnostic {
        let Subject { source, lang, .. } = self.subject;
        let header = self.subject.spans(self.phrase.clone());
        self.at(position, lang.main_is_plain())
            .help(lang.write_main_alone())
            .fix(source, header, "main")
    }

    fn keyword_as_name(&self) -> Option<Diagnostic> {
        let Subject { lexemes, lang, .. } = self.subject;
        let is_keyword = |position| KEYWORDS.contains(&lexemes.letter(position));
        let is_declared = self.expects("i") && b";,)=(".contains(&lexemes.letter(self.here + 1));
        let position = match self.here.checked_sub(1) {
            Some(before) if self.is(".=") && is_keyword(before) && before == self.phrase.start => {
                before
            }
            _ if is_keyword(self.here)
                && is_declared
                && !self.is("t.f(")
                && !lexemes.starts_line(self.here) =>
            {
                self.here
            }
            _ if is_keyword(self.here) && self.letters_from(self.here + 1, "=") => self.here,
            _ => return None,
        };
        Some(
            self.at(position, lang.keyword_is_no_name(lexemes.text(position)))
                .help(lang.choose_another_name()),
        )
    }

    fn function_header(&self) -> Option<Diagnostic> {
        let Subject { source, lexemes, lang, .. } = self.subject;
        let here = self.here;
        let insert = |diagnostic: Diagnostic, position: usize, text: &str| {
            let start = lexemes.span(position).start;
            diagnostic.fix(source, start..start, text)
        };
        let is_prototype = lexemes.letter(self.phrase.end) == b';';
        Some(if self.is("dti.(") || self.is("t.i(") && self.expects("f") {
            let name = here - usize::from(self.is(".("));
            let diagnostic = Diagnostic::new(
                Code::UnexpectedLexeme,
                lang.function_left_out(self.subject.text(name)),
            )
            .at(source, self.subject.gap(name), lang.missing_here());
            insert(diagnostic.help(lang.add("`function`")), name, "function ")
        } else if self.is(".fi(") && self.expects("t") {
            insert(
                self.at(here, lang.result_type_left_out()).help(lang.add_a_type()),
                here,
                "integer ",
            )
        } else if self.is("fi(.)") {
            self.at(here, lang.no_parameters()).help(lang.add_a_parameter()).fix(
                source,
                self.subject.gap(here),
                "integer x",
            )
        } else if (self.is("(.i") || self.is(",.i"))
            && self.expects("t")
            && !self.letters_from(here + 1, "i")
        {
            insert(
                self.at(here, lang.type_left_out(self.subject.text(here))).help(lang.add_a_type()),
                here,
                "integer ",
            )
        } else if self.expects("m") && self.is(".dtf") && !is_prototype {
            return None;
        } else if self.expects("m") && self.is(".dtf")
            || self.is(").;") && self.expects("{") && !self.is(".;{") && !self.has_edit_here()
        {
            self.at(self.phrase.start, lang.prototype_outside()).help(lang.prototype_outside_help())
        } else if (self.is(".tfi(") && !self.expects("}")
            || self.is(").{") && self.letters_from(self.phrase.start, "dtf"))
            && !is_prototype
            && !self.adds("}")
            && !self.has_edit_here()
        {
            self.at(self.phrase.start, lang.nested_function()).help(lang.nested_function_help())
        } else {
            return None;
        })
    }

    fn declaration(&self) -> Option<Diagnostic> {
        let Subject { source, lexemes, lang, .. } = self.subject;
        let here = self.here;
        let ends_well = lexemes.letter(self.phrase.end) == b';';
        Some(if self.is("dti.=") && self.phrase.end > here + 1 {
            let assignment = format!(
                "{} = {}",
                self.subject.text(here - 1),
                self.subject.texts(here + 1..self.phrase.end)
            );
            self.at(here, lang.initial_value()).help(lang.assign_separately(assignment)).fix(
                source,
                self.subject.gap(here),
                &format!("; {}", lexemes.text(here - 1)),
            )
        } else if self.is("dti.,i") {
            let declare = format!("; declare {}", lexemes.text(here - 2));
            self.at(here, lang.several_names()).help(lang.declare_separately()).fix(
                source,
                lexemes.span(here),
                &declare,
            )
        } else if self.is("d.i") && !self.is(".ii") {
            let diagnostic =
                self.at(here, lang.type_left_out(self.subject.text(here))).help(lang.add_a_type());
            diagnostic.fix(source, self.subject.gap(here), " integer")
        } else if self.is(".t")
            && self.expects("d")
            && (self.is(".ti") || self.is(".tfi("))
            && ends_well
        {
            let start = lexemes.span(here).start;
            self.at(here, lang.declare_left_out()).help(lang.add("`declare`")).fix(
                source,
                start..start,
                "declare ",
            )
        } else {
            return None;
        })
    }

    fn operator(&self) -> Option<Diagnostic> {
        let Subject { source, lang, .. } = self.subject;
        let (here, text) = (self.here, |position| self.subject.text(position));
        let pair = [here, here.saturating_sub(1)].into_iter().find_map(|first| {
            let touch = self.subject.span(first).end == self.subject.span(first + 1).start;
            let pair = format!("{}{}", text(first), text(first + 1));
            let is_known = matches!(&*pair, "++" | "--" | "+=" | "-=" | "*=" | "/=" | "==" | "**");
            (touch && is_known).then_some((first, pair))
        });
        if let Some((first, pair)) =
            pair.filter(|(first, pair)| pair != "--" || !(self.is("v.vi") && *first < here))
        {
            let name = [first.wrapping_sub(1), first + 2]
                .into_iter()
                .find(|&at| self.letters_from(at, "i"));
            let (name, operator) = (name.map_or("x".into(), text), &pair[..1]);
            let help = match &*pair {
                "==" if first == self.phrase.start + 1 => lang.write_instead("="),
                "==" => lang.no_comparisons(),
                "**" => lang.the_four_operators(),
                "++" | "--" => lang.write_instead(format!("{name} = {name} {operator} 1;")),
                _ => lang.write_instead(format!("{name} = {name} {operator} …;")),
            };
            let diagnostic = Diagnostic::new(Code::UnexpectedLexeme, lang.no_such_operator(&pair));
            return Some(
                diagnostic.at(source, self.subject.spans(first..first + 2), "").help(help),
            );
        }
        (text(here) == "-" && self.expects("l")).then_some(())?;
        let diagnostic = self.at(here, lang.no_unary_minus());
        if self.is(".vl") {
            let between = self.subject.span(here).end..self.subject.span(here + 1).start;
            return Some(diagnostic.help(lang.join_the_minus()).fix(source, between, ""));
        }
        (self.is(".vi") || self.is(".v(")).then_some(())?;
        let is_name = self.is(".vi") && !self.is(".vi(");
        let mended = format!("(0 - {})", if is_name { text(here + 1) } else { "…".into() });
        let diagnostic = diagnostic.help(lang.subtract_from_zero(&mended));
        Some(match is_name && self.expects("(") {
            true => diagnostic.fix(source, self.subject.spans(here..here + 2), &mended),
            false => diagnostic,
        })
    }

    fn arguments(&self) -> Option<Diagnostic> {
        let Subject { lexemes, lang, .. } = self.subject;
        let opening = (self.phrase.start..self.here)
            .rev()
            .find(|&at| !b"il,".contains(&lexemes.letter(at)))?;
        let is_call = opening > 0
            && self.letters_from(opening - 1, "i(")
            && lexemes.letter_before(opening, 2) != b'f';
        let count = |letter| self.phrase.clone().filter(|&at| lexemes.letter(at) == letter).count();
        (is_call && count(b'(') == count(b')')).then_some(())?;
        if self.is("(.)") {
            Some(self.at(self.here, lang.no_arguments()).help(lang.no_arguments_help()))
        } else {
            let is_expression = self.is(".v") || self.is(".(");
            is_expression.then(|| {
                self.at(self.here, lang.expression_as_argument()).help(lang.use_a_variable())
            })
        }
    }

    fn statement(&self) -> Option<Diagnostic> {
        let Subject { source, lexemes, lang, .. } = self.subject;
        let (here, start) = (self.here, self.phrase.start);
        let removes_a_brace = self
            .error
            .edits
            .iter()
            .any(|edit| edit.inserted.is_empty() && lexemes.letter(edit.removed.start) == b'}');
        Some(if lexemes.is_empty() {
            self.at(here, lang.empty_program()).help(lang.smallest_program())
        } else if removes_a_brace {
            return None;
        } else if self.expects("m")
            && [".d", ".p", ".r", ".i=", ".ti;", "t.i;", "t.i="].iter().any(|form| self.is(form))
            && !self.has_edit_here()
            || (self.is("t.i;") || self.is("t.i=")) && self.expects("f")
        {
            self.at(start, lang.statement_outside()).help(lang.statement_outside_help())
        } else if self.is(".}") && self.expects("r") {
            let is_string = self
                .subject
                .identifiers
                .body_at(here)
                .is_some_and(|body| body.result.keyword() == "string");
            let statement = if is_string { "return '';" } else { "return 0;" };
            Diagnostic::new(Code::UnexpectedLexeme, lang.no_final_return())
                .at(source, self.subject.gap(here), lang.missing_here())
                .at(source, lexemes.span(here), lang.body_ends_here())
                .help(lang.add_before_brace(statement))
        } else if self.is("r.;") {
            Diagnostic::new(Code::UnexpectedLexeme, lang.return_without_value())
                .at(source, self.subject.gap(here), lang.missing_here())
                .help(lang.return_without_value_help())
        } else if self.is("i.(") && here == start + 1 && lexemes.letter(self.phrase.end - 1) == b')'
        {
            let call = lexemes.span(start).start;
            self.at(start, lang.call_as_statement()).help(lang.use_the_result()).fix(
                source,
                call..call,
                "print ",
            )
        } else if self.is(".,")
            && self.letters_from(start, "p")
            && self.expects("v")
            && !self.is(".,;")
        {
            self.at(here, lang.print_takes_one()).help(lang.print_separately())
        } else if self.is("i=i.=") && here == start + 3 && !lexemes.starts_line(here - 1) {
            self.at(here, lang.chained_assignment()).help(lang.assign_one_at_a_time())
        } else {
            return None;
        })
    }

    fn is_built_in(&self) -> bool {
        self.subject.language.is_built_in() && !self.subject.is_bare_tape
    }

    /// Whether the letters round the error are these, with the error at the dot.
    fn is(&self, pattern: &str) -> bool {
        let (before, after) = pattern.split_once('.').unwrap_or(("", pattern));
        let start = self.here.checked_sub(before.len());
        start.is_some_and(|start| self.letters_from(start, before))
            && self.letters_from(self.here, after)
    }

    fn letters_from(&self, start: usize, letters: &str) -> bool {
        let lexemes = self.subject.lexemes;
        letters
            .bytes()
            .enumerate()
            .all(|(index, letter)| lexemes.letter(start.wrapping_add(index)) == letter)
    }

    fn expects(&self, letter: &str) -> bool {
        self.error.expected.iter().any(|&terminal| self.vocabulary.name(terminal) == letter)
    }

    fn opens_body(&self) -> bool {
        self.subject.lexemes.letter(self.phrase.end) == b'{'
    }

    /// Whether a lexeme put in place of this one mends the error.
    fn has_edit_here(&self) -> bool {
        self.error.edits.iter().any(|edit| edit.removed == (self.here..self.here + 1))
    }

    fn adds(&self, letter: &str) -> bool {
        let mut inserted = self.error.edits.iter().flat_map(|edit| &edit.inserted);
        inserted.any(|&terminal| self.vocabulary.name(terminal) == letter)
    }

    fn at(&self, position: usize, message: String) -> Diagnostic {
        self.subject.error(Code::UnexpectedLexeme, message, position)
    }
}
