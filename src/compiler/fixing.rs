//! Applies the fixes that are certain, again and again until none is left.

use super::analysis::Analysis;
use super::faults::mistake::{Mistake, Trust};
use super::faults::{self, Survey};
use super::language::Language;
use super::pipeline::Goal;
use crate::diagnostic::{Change, Changes, Diagnostic, Drafts};
use crate::source::{Offset, Place, Places, Source};

/// One round mends all that it can see, so only fixes that hide one another need more.
const MAX_ROUNDS: usize = 12;

/// A text after its certain fixes.
#[derive(Clone, Debug)]
pub struct Fixed {
    text: String,
    repairs: Vec<Repair>,
    kept_lines: Vec<[usize; 2]>,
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
}

impl Language {
    /// Mends a program as `langc fix` does. A correct one stays as it is.
    ///
    /// ```
    /// let fixed = langc::Language::built_in().fix("main { int n = 2 \n return n; };");
    /// assert_eq!(fixed.text(), "main { declare integer n; n = 2; \n return n; };");
    /// assert_eq!(fixed.repairs().len(), 4);
    /// ```
    pub fn fix(&self, text: &str) -> Fixed {
        Fixed::by_rounds(&Source::new("", text), |source| self.certain_mistakes(source))
    }

    fn certain_mistakes(&self, source: &Source) -> Vec<Mistake> {
        let mut survey = Survey::new(source, self, usize::MAX);
        let mut mistakes = std::mem::take(&mut survey.mistakes);
        mistakes.retain(|it| it.trust == Trust::Certain && !it.changes.is_empty());
        if let Some(draft) =
            survey.draft.as_ref().filter(|_| mistakes.is_empty() && self.is_the_courses())
        {
            let tables = Analysis::of_program(draft, self, Goal::Tables);
            let doubted = tables.doubted_names(&survey);
            let missing = faults::semantic::missing_prototypes(tables.subject(), &doubted);
            mistakes.extend(missing.into_iter().map(|it| it.moved(&survey.drafts)));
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

    /// Mends any file whose reader gives diagnostics with fixes.
    pub(crate) fn by_diagnostics(
        source: &Source,
        read: impl Fn(&Source) -> Vec<Diagnostic>,
    ) -> Fixed {
        let mistake = |diagnostic: &Diagnostic| {
            let fix = diagnostic.fixes().iter().find(|fix| fix.is_certain())?;
            let changes = fix.edits().iter().map(|it| Change::new(it.span.clone(), &it.text));
            let mistake = Mistake::new(diagnostic.span()?, diagnostic.message().into());
            Some(Mistake { code: diagnostic.kind(), ..mistake }.mend(Trust::Certain, changes))
        };
        Fixed::by_rounds(source, |source| read(source).iter().filter_map(mistake).collect())
    }

    fn by_rounds(original: &Source, find: impl Fn(&Source) -> Vec<Mistake>) -> Fixed {
        let mut source = Source::new(original.name(), original.text());
        let (mut drafts, mut mended) = (Drafts::default(), Vec::new());
        for _ in 0..MAX_ROUNDS {
            let mistakes = find(&source);
            let changes = Changes::new(source.text(), mistakes.iter().flat_map(|it| &it.changes));
            let draft = changes.apply_all();
            if draft.text == source.text() {
                break;
            }
            mended.extend(
                mistakes
                    .into_iter()
                    .map(|it| (drafts.origin(it.span).start, it.message, it.code.name())),
            );
            source = Source::new(original.name(), drafts.push(draft));
        }
        mended.sort_unstable();
        mended.dedup();
        let mut places = Places::new(original);
        let repair = |(at, message, code)| Repair {
            place: places.advance_to(Offset::new(at)),
            code,
            message,
        };
        let kept_lines = kept_lines(original.text(), source.text(), &drafts);
        Fixed {
            text: source.text().into(),
            kept_lines,
            repairs: mended.into_iter().map(repair).collect(),
        }
    }
}

fn kept_lines(old: &str, new: &str, drafts: &Drafts) -> Vec<[usize; 2]> {
    let spans = |text: &str| {
        let mut end = 0;
        Vec::from_iter(text.split_inclusive('\n').map(|line| {
            end += line.len();
            end - line.len()..end
        }))
    };
    let (old_lines, mut next) = (spans(old), 0);
    let kept = spans(new).into_iter().enumerate().filter_map(|(new_index, line)| {
        let start = drafts.origin(line.start..line.start + 1).start;
        let old_index = old_lines.partition_point(|it| it.end <= start).max(next);
        (old[old_lines.get(old_index)?.clone()] == new[line]).then_some(())?;
        next = old_index + 1;
        Some([old_index, new_index])
    });
    kept.collect()
}
