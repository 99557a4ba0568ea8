//! Diagnostics as single lines, which an editor turns into links.

use std::path::Path;

use super::host::Host;
use crate::diagnostic::Diagnostic;
use crate::source::text::visible;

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
        let middle = match (self.is_msbuild, diagnostic.line().zip(diagnostic.column())) {
            (true, Some((line, column))) => format!("({line},{column}): {severity} :"),
            (true, None) => format!(" : {severity} :"),
            (false, Some((line, column))) => format!(":{line}:{column}: {severity}:"),
            (false, None) => format!(": {severity}:"),
        };
        let file = file.display();
        let message = diagnostic.message();
        let code = diagnostic.code();
        let line = visible(&format!("{file}{middle} {message} [{code}]")).into_owned() + "\n";
        if self.is_utf16 {
            line.encode_utf16().flat_map(u16::to_le_bytes).collect()
        } else {
            line.into()
        }
    }
}
