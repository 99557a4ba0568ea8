//! Reads the file of a grammar or an automaton. One in C++ brings the headers that have its macros.

use std::collections::HashSet;
use std::path::{Component, Path, PathBuf};

use langc_automata::cpp::includes;

use super::session::Session;
use crate::diagnostic::Diagnostic;
use crate::messages::{cpp, input};
use crate::source::Source;

/// Far more than a student's project has.
const MAX_HEADERS: usize = 200;
const MAX_HEADER_SIZE: usize = 1 << 20;

impl Session<'_> {
    pub(super) fn read_with_headers(&mut self, path: &Path) -> Result<Source, Diagnostic> {
        let mut source = self.read(path)?;
        self.add_headers(path, &mut source);
        Ok(source)
    }

    pub(super) fn add_headers(&self, path: &Path, source: &mut Source) {
        if cpp::looks_like_cpp(source) {
            let folder = path.parent().filter(|_| path != Path::new("-"));
            let beside = folder.map_or(Vec::new(), |folder| self.host.list(folder));
            source.headers = gather(path, source, beside, |path| {
                let bytes = self.host.read(path).ok().filter(|it| it.len() <= MAX_HEADER_SIZE)?;
                Some((path.into(), input::read_leniently(&path.to_string_lossy(), bytes, None)))
            });
        }
    }
}

/// Those that are included come first. A header often counts on another that it does not include,
/// so those `beside` the file follow. `find` gives a header and its real path, if it can be read.
pub(super) fn gather(
    path: &Path,
    source: &Source,
    mut beside: Vec<PathBuf>,
    find: impl Fn(&Path) -> Option<(PathBuf, Source)>,
) -> Vec<Source> {
    let is_header = |it: &PathBuf| {
        it.extension()
            .is_some_and(|kind| ["h", "hpp"].iter().any(|it| kind.eq_ignore_ascii_case(it)))
    };
    beside.retain(is_header);
    beside.sort();
    let mut pending: Vec<PathBuf> =
        beside.into_iter().rev().chain(included(path, source)).collect();
    let (mut seen, mut headers) = (HashSet::from([tidy(path)]), Vec::new());
    while let Some(wanted) = pending.pop()
        && headers.len() < MAX_HEADERS
    {
        if seen.insert(tidy(&wanted))
            && let Some((path, header)) = find(&wanted)
            && (path == wanted || seen.insert(tidy(&path)))
        {
            pending.extend(included(&path, &header));
            headers.push(header);
        }
    }
    headers
}

/// From the last to the first. Only relative paths with an extension are followed, so that a file
/// cannot make langc wait on a device.
fn included(path: &Path, source: &Source) -> Vec<PathBuf> {
    let names = includes(source.text()).map(|name| PathBuf::from(name.replace('\\', "/")));
    let names = names.filter(|name| !name.has_root() && name.extension().is_some());
    let folder = path.parent().unwrap_or(path);
    let mut paths: Vec<_> = names.take(MAX_HEADERS).map(|name| tidy(&folder.join(name))).collect();
    paths.reverse();
    paths
}

/// Without `.`, and without the `..` that cancel a folder.
pub(super) fn tidy(path: &Path) -> PathBuf {
    let mut parts = Vec::new();
    for part in path.components().filter(|part| *part != Component::CurDir) {
        let cancels =
            |last: &mut _| part == Component::ParentDir && matches!(last, Component::Normal(_));
        if parts.pop_if(cancels).is_none() {
            parts.push(part);
        }
    }
    parts.into_iter().collect()
}
