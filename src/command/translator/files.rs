//! The texts of a project's folder, without what Visual Studio has built there.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};

use langc_parser::grammar::LabLog;

use crate::command::headers::{self, tidy};
use crate::command::session::Session;
use crate::diagnostic::{Code, Diagnostic};
use crate::messages::{cpp, input};
use crate::source::Source;

/// Files that are not worth opening. Any other binary file is known by its content. Folders such as
/// `Debug` are searched, since a translator writes its log beside its program.
const SKIPPED: &str = "obj o exe dll lib a so exp pdb idb ilk iobj ipdb pch ipch enc \
    tlog lastbuildstate recipe asm cod map i suo db sdf opendb vsidx \
    md html pdf doc docx rtf xls xlsx ppt pptx vsd vsdx cdw dwg svg png jpg jpeg bmp gif ico \
    zip rar 7z gz bak orig";
/// How programs, libraries and archives start.
const BINARY_STARTS: [&[u8]; 5] =
    [b"MZ", b"\x7FELF", b"!<arch>", b"PK\x03\x04", b"Microsoft C/C++"];

#[derive(Default)]
pub(super) struct Files {
    /// C++, in the order of the paths.
    code: Vec<(PathBuf, Source)>,
    pub(super) logs: Vec<Source>,
    /// Why some files or folders could not be read.
    pub(super) errors: Vec<Diagnostic>,
}

impl Files {
    /// Adds a file, or all that a folder holds. Links inside a folder are not followed.
    pub(super) fn add(&mut self, session: &Session, path: &Path) -> Result<(), Diagnostic> {
        let host = session.host;
        if host.folders(&tidy(path)).is_err() {
            return self.add_file(session, path, |source| session.add_headers(path, source));
        }
        let mut folders = vec![tidy(path)];
        while let Some(folder) = folders.pop() {
            match host.folders(&folder) {
                Ok(inner) => folders.extend(
                    sorted(inner)
                        .into_iter()
                        .rev()
                        .filter(|it| !is_hidden(it) && !host.is_link(it)),
                ),
                Err(error) => self.errors.push(input::cannot_read(
                    &folder.to_string_lossy(),
                    &error,
                    session.lang,
                )),
            }
            for file in sorted(host.list(&folder)) {
                if !is_skipped(&file) && !host.is_link(&file) {
                    let outcome = self.add_file(session, &file, |_| {});
                    // A runaway log is worth a word, and a film is not.
                    let matters = |error: &Diagnostic| {
                        error.kind() != Code::InputTooLarge || has_extension(&file, "txt log out")
                    };
                    self.errors.extend(outcome.err().filter(matters));
                }
            }
        }
        Ok(())
    }

    fn add_file(
        &mut self,
        session: &Session,
        path: &Path,
        add_headers: impl Fn(&mut Source),
    ) -> Result<(), Diagnostic> {
        let (name, bytes) = session.read_bytes(path)?;
        let encoding = session.options.encoding.map(|encoding| encoding.0);
        if BINARY_STARTS.iter().any(|start| bytes.starts_with(start)) {
            return Ok(());
        }
        let mut source = input::read_leniently(&name, bytes, encoding);
        let is_log = !cpp::has_cpp_name(&name) && LabLog::is_in(source.text());
        if is_log {
            self.logs.push(source);
        } else if cpp::has_cpp_name(&name)
            || source.decoded.is_some() && cpp::looks_like_cpp(&source)
        {
            add_headers(&mut source);
            if self.code.iter().all(|(other, _)| *other != tidy(path)) {
                self.code.push((tidy(path), source));
            }
        }
        Ok(())
    }

    /// The files that may have a table, or use a macro that has one, each with its headers.
    pub(super) fn code(&self) -> impl Iterator<Item = Source> {
        let may_have_table = |text: &str| {
            ["NODE", "FST", "Fst", "Rule", "Greibach"].iter().any(|word| text.contains(word))
        };
        self.code.iter().filter(move |(_, source)| may_have_table(source.text())).map(
            |(path, source)| {
                let mut source = source.clone();
                if source.headers.is_empty() {
                    let paths = self.code.iter().map(|(other, _)| other);
                    let beside =
                        paths.filter(|other| other.parent() == path.parent()).cloned().collect();
                    source.headers =
                        headers::gather(path, &source, beside, |wanted| self.header(wanted));
                }
                source
            },
        )
    }

    /// Windows ignores the case of names, and a project may keep its headers in a folder of their
    /// own. So this is the nearest file of that name.
    fn header(&self, wanted: &Path) -> Option<(PathBuf, Source)> {
        let name = wanted.file_name()?;
        let namesakes = self
            .code
            .iter()
            .filter(|(path, _)| path.file_name().is_some_and(|it| it.eq_ignore_ascii_case(name)));
        namesakes.min_by_key(|(path, _)| distance(wanted, path)).cloned()
    }
}

/// How many folders one must go up from the first file to reach the second, and then how many down.
pub(super) fn distance(from: &Path, to: &Path) -> (usize, usize) {
    let [from, to] = [from, to].map(|file| file.parent().unwrap_or(file).components());
    let shared = from.clone().zip(to.clone()).take_while(|(one, other)| one == other).count();
    (from.count() - shared, to.count() - shared)
}

/// Such as `.git` and `.vs`.
fn is_hidden(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."))
}

fn is_skipped(file: &Path) -> bool {
    is_hidden(file) || has_extension(file, SKIPPED)
}

fn has_extension(file: &Path, listed: &str) -> bool {
    let is_listed =
        |extension: &OsStr| listed.split(' ').any(|it| extension.eq_ignore_ascii_case(it));
    file.extension().is_some_and(is_listed)
}

fn sorted(mut paths: Vec<PathBuf>) -> Vec<PathBuf> {
    paths.sort();
    paths
}
