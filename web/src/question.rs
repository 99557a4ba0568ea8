//! What the page can ask. `page/compiler.ts` has the same types.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use langc::command::{Host, Memory};
use langc::{Lang, Language, Phase, Severity};
use serde::Deserialize;
use serde_json::json;

use crate::program::{Files, Program, lang_named};

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Question {
    /// Any command line. Its output is cut once it passes `limit` bytes. `now` is the browser's
    /// time, as [`Host::now`] gives it.
    Run { args: Vec<String>, files: Files, limit: usize, now: Option<(i64, i32)> },
    /// The colours of a program.
    Highlight { program: Program },
    /// The lexeme of a program at a place.
    Symbol { program: Program, at: usize },
    /// The places that take a new name for the name at a place, or why it is refused.
    Rename { program: Program, at: usize, name: String },
    /// The text of a file, in whatever encoding it has, and what kind of file it is.
    Decode { name: String, bytes: Vec<u8>, lang: String },
}

impl Question {
    pub fn answer(self) -> String {
        match self {
            Question::Run { args, files, limit, now } => run(args, files, limit, now),
            Question::Highlight { program } => program.highlight().to_string(),
            Question::Symbol { program, at } => json!(program.symbol(at)).to_string(),
            Question::Rename { program, at, name } => json!(program.rename(at, &name)).to_string(),
            Question::Decode { name, bytes, lang } => decode(&name, bytes, lang_named(&lang)),
        }
    }
}

fn run(args: Vec<String>, files: Files, limit: usize, now: Option<(i64, i32)>) -> String {
    let add = |memory: Memory, (name, text): (_, &String)| memory.with_file(name, text.as_str());
    let memory = files.iter().fold(Memory::default(), add);
    let host = Capped { memory, limit, now, printed: AtomicUsize::new(0) };
    let status = langc::run_command_line_on(&host, ["langc".into()].into_iter().chain(args));
    let changed = |(name, old): (String, String)| {
        let new = String::from_utf8(host.read(name.as_ref()).ok()?).ok()?;
        (new != old).then_some((name, new))
    };
    let answer = json!({
        "changed": Files::from_iter(files.into_iter().filter_map(changed)),
        "status": status.code(),
        "output": host.memory.output(),
        "messages": host.memory.messages(),
        "isCut": host.printed.into_inner() > limit,
    });
    answer.to_string()
}

fn decode(name: &str, bytes: Vec<u8>, lang: Lang) -> String {
    let language = Language::built_in().with_messages(lang);
    let compilation = language.compile(name, bytes);
    let said = |severity| {
        let mut all = compilation.diagnostics().iter();
        let found = all.find(|one| one.phase() == Phase::Input && one.severity() == severity);
        found.map(|one| one.message())
    };
    let answer = json!({
        "text": compilation.text(),
        "kind": language.name_kind_of(compilation.text()),
        "refusal": said(Severity::Error),
        "warning": said(Severity::Warning),
    });
    answer.to_string()
}

/// Closes the pipe on a command that prints more than a page can show.
struct Capped {
    memory: Memory,
    limit: usize,
    now: Option<(i64, i32)>,
    printed: AtomicUsize,
}

impl Host for Capped {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        self.memory.read(path)
    }

    fn write(&self, path: &Path, bytes: &[u8]) -> io::Result<()> {
        self.memory.write(path, bytes)
    }

    fn print(&self, bytes: &[u8]) -> io::Result<()> {
        let room = self.limit.saturating_sub(self.printed.fetch_add(bytes.len(), Relaxed));
        self.memory.print(&bytes[..bytes.len().min(room)])?;
        if bytes.len() > room { Err(io::ErrorKind::BrokenPipe.into()) } else { Ok(()) }
    }

    fn tell(&self, text: &str) {
        self.memory.tell(text);
    }

    fn list(&self, folder: &Path) -> Vec<PathBuf> {
        self.memory.list(folder)
    }

    fn folders(&self, folder: &Path) -> io::Result<Vec<PathBuf>> {
        self.memory.folders(folder)
    }

    fn now(&self) -> Option<(i64, i32)> {
        self.now
    }

    fn read_line(&self) -> io::Result<Vec<u8>> {
        self.memory.read_line()
    }
}
