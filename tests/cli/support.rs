//! Starts the binary and collects what it prints.

use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::Value;

pub struct Run {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

/// The binary, in the project's root, speaking English without colours.
pub fn command() -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_langc"));
    command.current_dir(env!("CARGO_MANIFEST_DIR")).env("LC_ALL", "C").env("NO_COLOR", "1");
    command
}

pub fn langc(arguments: &[&str]) -> Run {
    langc_with_input(arguments, "")
}

pub fn langc_with_input(arguments: &[&str], input: impl AsRef<[u8]>) -> Run {
    let mut command = command();
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    let (mut stdin, input) = (child.stdin.take().unwrap(), input.as_ref());
    let output = std::thread::scope(|scope| {
        // A command may end without reading its input.
        scope.spawn(move || _ = stdin.write_all(input));
        child.wait_with_output().unwrap()
    });
    Run {
        status: output.status.code().expect("langc ends by itself"),
        stdout: String::from_utf8(output.stdout).unwrap(),
        stderr: String::from_utf8(output.stderr).unwrap(),
    }
}

impl Run {
    pub fn json(&self) -> Value {
        assert_eq!(self.stderr, "", "JSON output leaves standard error empty");
        serde_json::from_str(&self.stdout).unwrap()
    }

    /// The codes of the diagnostics in JSON output.
    pub fn codes(&self) -> Vec<String> {
        let json = self.json();
        let diagnostics = json["diagnostics"].as_array().unwrap();
        diagnostics.iter().map(|found| found["code"].as_str().unwrap().to_owned()).collect()
    }

    /// Both streams and the status, for a snapshot.
    pub fn transcript(&self) -> String {
        format!("{}{}[exit {}]", self.stdout, self.stderr, self.status)
    }
}
