//! Between the protocol's `file:` addresses and paths.

use std::path::{Path, PathBuf};

use lsp_types::Uri;
use percent_encoding::{AsciiSet, CONTROLS, percent_decode_str, utf8_percent_encode};
use serde_json::Value;

/// What may not stand in an address, besides all that is not ASCII.
const FORBIDDEN: &AsciiSet = &CONTROLS
    .add(b' ')
    .add(b'"')
    .add(b'<')
    .add(b'>')
    .add(b'[')
    .add(b']')
    .add(b'\\')
    .add(b'^')
    .add(b'`')
    .add(b'{')
    .add(b'|')
    .add(b'}');
const NOT_IN_PATHS: &AsciiSet = &FORBIDDEN.add(b'%').add(b'?').add(b'#');

/// Some editors leave Cyrillic letters and spaces in a document's address as they are.
pub(super) fn repaired(mut params: Value) -> Value {
    if let Some(Value::String(uri)) = params.pointer_mut("/textDocument/uri") {
        *uri = utf8_percent_encode(uri, FORBIDDEN).to_string();
    }
    params
}

/// A document that was never saved has none.
pub(super) fn to_path(uri: &Uri) -> Option<PathBuf> {
    path_in(uri.as_str(), cfg!(windows)).map(PathBuf::from)
}

pub(super) fn of_path(path: &Path) -> Option<Uri> {
    address(path.to_str()?, cfg!(windows)).parse().ok()
}

fn path_in(uri: &str, is_windows: bool) -> Option<String> {
    let rest = percent_decode_str(uri.strip_prefix("file:")?).decode_utf8().ok()?;
    let local = ["//localhost", "//"]
        .iter()
        .find_map(|host| rest.strip_prefix(host).filter(|it| it.starts_with('/')));
    let path = local.unwrap_or(&rest);
    let has_drive = path.as_bytes().get(2) == Some(&b':');
    Some(if is_windows {
        path.get(usize::from(has_drive)..)?.replace('/', "\\")
    } else {
        path.into()
    })
}

fn address(path: &str, is_windows: bool) -> String {
    let path = if is_windows { path.replace('\\', "/") } else { path.into() };
    let start = match path.as_bytes() {
        [b'/', b'/', ..] => "file:",
        [b'/', ..] => "file://",
        _ => "file:///",
    };
    format!("{start}{}", utf8_percent_encode(&path, NOT_IN_PATHS))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn addresses_and_paths_go_both_ways() {
        for (uri, path, is_windows) in [
            ("file:///C:/%D0%AF%20%D0%B8/a%23%25.lang", r"C:\Я и\a#%.lang", true),
            ("file://server/share/a.lang", r"\\server\share\a.lang", true),
            ("file:///home/%D1%8F/a%5Cb%3F.lang", r"/home/я/a\b?.lang", false),
        ] {
            assert_eq!(path_in(uri, is_windows).as_deref(), Some(path));
            assert_eq!(address(path, is_windows), uri);
        }
    }

    #[test]
    fn each_editor_has_its_own_spelling() {
        for uri in ["file:///c%3A/%d1%8f.lang", "file:/c:/я.lang", "file://localhost/c:/я.lang"] {
            assert_eq!(path_in(uri, true).as_deref(), Some(r"c:\я.lang"));
        }
        assert_eq!(path_in("untitled:Untitled-1", true), None);
    }
}
