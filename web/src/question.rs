//! What the page can ask. `page/compiler.ts` has the same types.

use std::collections::HashMap;
use std::io;
use std::path::Path;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use langc::command::{Host, Memory};
use langc::{Lang, Language, Phase};
use serde::Deserialize;
use serde_json::json;

type Files = HashMap<String, String>;

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Question {
    /// Any command line. Its output is cut once it passes `limit` bytes.
    Run { args: Vec<String>, files: Files, limit: usize },
    /// The colours of a program. The built-in files stand in for those that are missing.
    Highlight { text: String, files: Files },
    /// The text of a file, in whatever encoding it has.
    Decode { name: String, bytes: Vec<u8>, lang: String },
}

impl Question {
    pub fn answer(self) -> String {
        match self {
            Question::Run { args, files, limit } => run(args, files, limit),
            Question::Highlight { text, files } => highlight(&text, &files),
            Question::Decode { name, bytes, lang } => decode(&name, bytes, &lang),
        }
    }
}

fn run(args: Vec<String>, files: Files, limit: usize) -> String {
    let add = |memory: Memory, (name, text)| memory.with_file(name, text);
    let memory = files.into_iter().fold(Memory::default(), add);
    let host = Capped { memory, limit, printed: AtomicUsize::new(0) };
    let status = langc::run_command_line_on(&host, ["langc".into()].into_iter().chain(args));
    let answer = json!({
        "status": status.code(),
        "output": host.memory.output(),
        "messages": host.memory.messages(),
        "isCut": host.printed.into_inner() > limit,
    });
    answer.to_string()
}

/// Places count UTF-16 units, as JavaScript's strings do. A faulty language colours nothing.
fn highlight(text: &str, files: &Files) -> String {
    let mut builder = Language::builder();
    if let Some(lexemes) = files.get("lexemes.txt") {
        builder = builder.lexemes(lexemes);
    }
    if let Some(grammar) = files.get("grammar.txt") {
        builder = builder.grammar(grammar);
    }
    let (mut bytes, mut units) = (0, 0);
    let mut advance_to = |offset| {
        units += text[bytes..offset].encode_utf16().count();
        bytes = offset;
        units
    };
    let found = builder.build().map(|language| language.highlight(text)).unwrap_or_default();
    let spans =
        found.into_iter().map(|(at, kind)| (advance_to(at.start), advance_to(at.end), kind.name()));
    serde_json::to_string(&Vec::from_iter(spans)).expect("numbers and strings are JSON")
}

fn decode(name: &str, bytes: Vec<u8>, lang: &str) -> String {
    let lang = if lang == "ru" { Lang::Ru } else { Lang::En };
    let compilation = Language::built_in().with_messages(lang).compile(name, bytes);
    let refusal = compilation.diagnostics().iter().find(|one| one.phase() == Phase::Input);
    json!({ "text": compilation.text(), "refusal": refusal.map(|one| one.message()) }).to_string()
}

/// Closes the pipe on a command that prints more than a page can show.
struct Capped {
    memory: Memory,
    limit: usize,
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
}
