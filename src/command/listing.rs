//! Diagnostics as single lines, which an editor turns into links.

use std::path::Path;

use super::host::Host;
use crate::diagnostic::Diagnostic;
use crate::source::text::visible;

/// VS Code's pattern wants letters and a number after `error`. The code that matters ends the line.
const MSBUILD_NUMBER: &str = " LC1";

#[derive(Clone, Copy)]
pub(crate) struct Listing {
    /// Otherwise the lines are in GNU's form.
    pub is_msbuild: bool,
    pub is_utf16: bool,
}

impl Listing {
    pub fn line(self, diagnostic: &Diagnostic, host: &dyn Host) -> Vec<u8> {
        let file = match diagnostic.file().map(Path::new) {
            Some(file) if self.is_msbuild && host.exists(file) => host.full_path(file),
            file => file.unwrap_or(Path::new("langc")).into(),
        };
        // Editors know only the English words.
        let severity = diagnostic.severity().name();
        let excerpt = diagnostic.labels().first().map(|label| &label.excerpt);
        let place = match (self.is_msbuild, excerpt) {
            (true, Some(excerpt)) => format!("({},{})", excerpt.place.line, excerpt.place.column),
            // VS Code passes over a line that has no place.
            (true, None) if diagnostic.file().is_some() => "(1,1)".into(),
            (true, None) => " ".into(),
            (false, Some(excerpt)) => format!(":{}:{}", excerpt.place.line, excerpt.screen_column),
            (false, None) => String::new(),
        };
        let number = if self.is_msbuild { MSBUILD_NUMBER } else { "" };
        let file = file.display();
        let message = diagnostic.message();
        let code = diagnostic.code();
        let line = format!("{file}{place}: {severity}{number}: {message} [{code}]");
        let line = visible(&line).into_owned() + "\n";
        if self.is_utf16 {
            line.encode_utf16().flat_map(u16::to_le_bytes).collect()
        } else {
            line.into()
        }
    }
}
