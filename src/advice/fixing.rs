//! A text with its certain fixes applied, and the list of what they mended.

use super::kind::FileKind;
use super::rounds::{Mended, Remedy, Rounds};
use super::survey::Survey;
use crate::compiler::{Analysis, Language};
use crate::diagnostic::{Diagnostic, Draft};
use crate::messages::mistake::{Mistake, Trust};
use crate::source::{Offset, Place, Places, Source};
use crate::{messages, phases};

/// A text after its certain fixes.
#[derive(Clone, Debug)]
pub struct Fixed {
    text: String,
    repairs: Vec<Repair>,
    kept_lines: Vec<[usize; 2]>,
    withheld: usize,
}

/// A fault that has been mended.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Repair {
    /// Where it was in the text that was given.
    pub place: Place,
    /// The code of its diagnostic.
    pub code: &'static str,
    /// What was wrong.
    pub message: String,
    /// Each stretch that was changed, and what stands there now.
    pub(crate) texts: Vec<[String; 2]>,
}

impl Language {
    /// Mends a program as `langc fix` does. A correct one stays as it is, and so does a text that
    /// does not seem to be a program in this language.
    ///
    /// ```
    /// let fixed = langc::Language::built_in().fix("main { int n = 2 \n return n; };");
    /// assert_eq!(fixed.text(), "main { declare integer n; n = 2; \n return n; };");
    /// assert_eq!(fixed.repairs().len(), 4);
    /// ```
    pub fn fix(&self, text: &str) -> Fixed {
        let source = Source::new("", text);
        match self.kind_of(&source) {
            FileKind::Program => self.fix_program(&source),
            _ => Fixed::unchanged(&source),
        }
    }

    pub(crate) fn fix_program(&self, source: &Source) -> Fixed {
        let find = |source: &Source| {
            let remedy = |Mistake { span, code, message, changes, .. }| Remedy {
                span,
                code,
                message,
                changes,
            };
            self.certain_mistakes(source).into_iter().map(remedy).collect()
        };
        let count_errors = |source: &Source| {
            Analysis::of_program(source, self, phases::check).keep_going().error_count()
        };
        Fixed::new(source, Rounds::run(source, find, count_errors))
    }

    fn certain_mistakes(&self, source: &Source) -> Vec<Mistake> {
        let mut survey = Survey::new(source, self, usize::MAX);
        let is_certain = |it: &&Mistake| it.trust == Trust::Certain && !it.changes.is_empty();
        let mut mistakes = Vec::from_iter(survey.mistakes.iter().filter(is_certain).cloned());
        if mistakes.is_empty()
            && self.meaning().is_some()
            && let Some(draft) = &survey.draft()
        {
            let tables = Analysis::of_program(&draft.source, self, phases::scan_and_fill_tables);
            let doubted = tables.doubted_names(&survey);
            let missing = messages::semantic::missing_prototypes(tables.subject(), &doubted);
            mistakes.extend(missing.into_iter().map(|it| it.moved(draft)));
            mistakes.retain(|it| !it.changes.is_empty());
        }
        mistakes
    }
}

impl Fixed {
    /// The mended text.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// What has been mended, in source order.
    pub fn repairs(&self) -> &[Repair] {
        &self.repairs
    }

    /// The index of each line that is not changed, before and after.
    pub(crate) fn kept_lines(&self) -> &[[usize; 2]] {
        &self.kept_lines
    }

    /// How many certain fixes were not applied, since they would have left more errors.
    pub(crate) fn withheld(&self) -> usize {
        self.withheld
    }

    pub(crate) fn unchanged(source: &Source) -> Fixed {
        Fixed::new(source, Rounds::new(source))
    }

    /// Mends any file whose reader gives diagnostics with fixes. Those of other files are passed
    /// over.
    pub(crate) fn by_diagnostics(
        source: &Source,
        read: impl Fn(&Source) -> Vec<Diagnostic>,
    ) -> Fixed {
        let remedy = |diagnostic: &Diagnostic| {
            Some(Remedy {
                changes: diagnostic.first_certain_fix()?.changes().to_vec(),
                span: diagnostic.span()?,
                code: diagnostic.kind(),
                message: diagnostic.message().into(),
            })
        };
        let find = |source: &Source| {
            let faults = read(source);
            faults.iter().filter(|it| it.file() == Some(source.name())).filter_map(remedy).collect()
        };
        let count_errors = |source: &Source| read(source).iter().filter(|it| it.is_fault()).count();
        Fixed::new(source, Rounds::run(source, find, count_errors))
    }

    fn new(original: &Source, rounds: Rounds) -> Fixed {
        let Rounds { draft, mut mended, withheld, .. } = rounds;
        mended.sort_unstable();
        mended.dedup();
        let mut places = Places::new(original);
        let repair = |Mended { place, message, code, texts }| Repair {
            place: places.advance_to(Offset::new(place)),
            code,
            message,
            texts,
        };
        Fixed {
            text: draft.source.text().into(),
            kept_lines: kept_lines(original.text(), &draft),
            repairs: mended.into_iter().map(repair).collect(),
            withheld,
        }
    }
}

fn kept_lines(old: &str, draft: &Draft) -> Vec<[usize; 2]> {
    let new = draft.source.text();
    let spans = |text: &str| {
        let mut end = 0;
        Vec::from_iter(text.split_inclusive('\n').map(|line| {
            end += line.len();
            end - line.len()..end
        }))
    };
    let (old_lines, mut next) = (spans(old), 0);
    let kept = spans(new).into_iter().enumerate().filter_map(|(new_index, line)| {
        let start = draft.origin(line.start..line.start + 1).start;
        let old_index = old_lines.partition_point(|it| it.end <= start).max(next);
        if old[old_lines.get(old_index)?.clone()] != new[line] {
            return None;
        }
        next = old_index + 1;
        Some([old_index, new_index])
    });
    kept.collect()
}
