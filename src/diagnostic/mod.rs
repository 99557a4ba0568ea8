//! An error or a warning, with all that is needed to show it.

mod change;
mod code;
mod draft;
mod excerpt;
mod fix;
mod origins;

use std::ops::Range;

pub(crate) use change::{Change, Changes};
pub(crate) use code::Code;
pub use code::{Phase, Severity};
pub(crate) use draft::Draft;
pub(crate) use excerpt::Excerpt;
pub use fix::{Edit, Fix};

use crate::source::{Offset, Place, Source, Span};

/// An error or a warning about one input.
#[derive(Clone, Debug)]
pub struct Diagnostic(Box<Details>);

#[derive(Clone, Debug)]
struct Details {
    code: Code,
    phase: Phase,
    message: String,
    file: Option<String>,
    /// The first one is the place of the fault.
    labels: Vec<Label>,
    notes: Vec<String>,
    help: Option<String>,
    fixes: Vec<Fix>,
}

#[derive(Clone, Debug)]
pub(crate) struct Label {
    pub span: Span,
    pub end: Place,
    pub excerpt: Excerpt,
    pub text: String,
}

impl Diagnostic {
    /// A name for the kind of fault that never changes, such as `undeclared-name`.
    pub fn code(&self) -> &'static str {
        self.0.code.name()
    }

    /// Whether this is an error or a warning.
    pub fn severity(&self) -> Severity {
        self.0.code.severity()
    }

    /// The phase that found the fault.
    pub fn phase(&self) -> Phase {
        self.0.phase
    }

    /// What is wrong, in one sentence.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// How to mend it, where that is known.
    pub fn advice(&self) -> Option<&str> {
        self.0.help.as_deref()
    }

    /// The line of the fault, from 1. A fault of the whole file has none.
    pub fn line(&self) -> Option<usize> {
        Some(self.0.labels.first()?.excerpt.place.line)
    }

    /// The column of the fault, in characters from 1.
    pub fn column(&self) -> Option<usize> {
        Some(self.0.labels.first()?.excerpt.place.column)
    }

    /// The place just after the fault's last character.
    pub fn end(&self) -> Option<Place> {
        Some(self.0.labels.first()?.end)
    }

    /// The bytes of the fault in the decoded text, which [`crate::Compilation::text`] gives.
    pub fn span(&self) -> Option<Range<usize>> {
        Some(self.0.labels.first()?.span.clone())
    }

    /// The name of the file that it is about.
    pub fn file(&self) -> Option<&str> {
        self.0.file.as_deref()
    }

    /// Further facts that explain it.
    pub fn notes(&self) -> &[String] {
        &self.0.notes
    }

    /// The ways to mend it, the likeliest first.
    pub fn fixes(&self) -> &[Fix] {
        &self.0.fixes
    }

    pub(crate) fn new(code: Code, message: String) -> Self {
        Diagnostic(Box::new(Details {
            code,
            phase: code.phase(),
            message,
            file: None,
            labels: Vec::new(),
            notes: Vec::new(),
            help: None,
            fixes: Vec::new(),
        }))
    }

    /// Points at a place. The first call gives the fault's own; later ones give related places
    /// in the same file.
    pub(crate) fn at(mut self, source: &Source, span: Span, text: impl Into<String>) -> Self {
        let excerpt = Excerpt::new(source, span.clone());
        self.0.labels.push(Label {
            end: source.place(Offset::new(span.end)),
            span,
            excerpt,
            text: text.into(),
        });
        self.in_file(source.name())
    }

    pub(crate) fn in_file(mut self, name: &str) -> Self {
        self.0.file = Some(name.into());
        self
    }

    /// Another diagnostic at the same place, and of the same phase.
    pub(crate) fn followed_by(&self, code: Code, message: String) -> Self {
        let mut next = Diagnostic::new(code, message).in_phase(self.phase());
        next.0.file.clone_from(&self.0.file);
        let place = self.0.labels.first().cloned();
        next.0.labels.extend(place.map(|label| Label { text: String::new(), ..label }));
        next
    }

    /// For a code that more than one phase can give.
    pub(crate) fn in_phase(mut self, phase: Phase) -> Self {
        self.0.phase = phase;
        self
    }

    pub(crate) fn note(mut self, text: String) -> Self {
        self.0.notes.push(text);
        self
    }

    pub(crate) fn help(mut self, text: impl Into<Option<String>>) -> Self {
        self.0.help = text.into();
        self
    }

    /// Suggests that `span` be replaced.
    pub(crate) fn fix(self, source: &Source, span: Span, replacement: &str) -> Self {
        self.with_fix(Fix::new(source, [Change::new(span, replacement)]))
    }

    /// The same where there is no doubt, so that `langc fix` may apply it.
    pub(crate) fn certain_fix(self, source: &Source, span: Span, replacement: &str) -> Self {
        self.with_fix(Fix::new(source, [Change::new(span, replacement)]).certain_if(true))
    }

    pub(crate) fn with_fix(mut self, fix: Fix) -> Self {
        self.0.fixes.push(fix);
        self
    }

    pub(crate) fn first_certain_fix(&self) -> Option<&Fix> {
        self.fixes().iter().find(|fix| fix.is_certain())
    }

    pub(crate) fn withdraw_fixes(&mut self) {
        self.0.fixes.clear();
    }

    /// The same about the text that a draft was made from. A renamed word gets its old name back.
    pub(crate) fn moved(mut self, draft: &Draft, source: &Source) -> Self {
        for Label { span, text, .. } in std::mem::take(&mut self.0.labels) {
            let origin = draft.origin(span.clone());
            let [new, old] = [&draft.source.text()[span], &source.text()[origin.clone()]];
            let is_word = |text: &str| text.chars().all(|it| it.is_alphanumeric() || it == '_');
            if old != new && !old.is_empty() && is_word(old) && is_word(new) {
                // They would hold only after the renaming.
                self.withdraw_fixes();
                self.0.message = self.0.message.replace(&format!("`{new}`"), &format!("`{old}`"));
            }
            self = self.at(source, origin, text);
        }
        self.0.fixes = self.0.fixes.iter().filter_map(|fix| fix.moved(draft, source)).collect();
        self
    }

    pub(crate) fn kind(&self) -> Code {
        self.0.code
    }

    /// The place of the fault, and then the related places.
    pub(crate) fn labels(&self) -> &[Label] {
        &self.0.labels
    }

    pub(crate) fn mended_line(&self) -> Option<&Excerpt> {
        self.0.fixes.first()?.preview()
    }

    pub(crate) fn is_error(&self) -> bool {
        self.severity() == Severity::Error
    }

    /// An error in the input, as against the notice that there are too many of them.
    pub(crate) fn is_fault(&self) -> bool {
        self.is_error() && self.0.code != Code::TooManyErrors
    }
}
