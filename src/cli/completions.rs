//! `langc completions`.

use std::io::Write;

use clap::CommandFactory;
use clap_complete::Shell;

use super::arguments::{self, Format};
use super::context::{Context, Outcome, Status};

/// Print a script that makes a shell complete langc's commands
#[derive(clap::Args)]
#[command(after_help = "Example:\n  langc completions powershell | Out-String | Invoke-Expression")]
pub(super) struct Arguments {
    shell: Shell,
}

pub(super) fn run(context: &mut Context, arguments: Arguments) -> Outcome {
    context.format(&[Format::Text])?;
    // The generator panics if a write fails, so it gets a buffer.
    let mut script = Vec::new();
    clap_complete::generate(
        arguments.shell,
        &mut arguments::Arguments::command(),
        "langc",
        &mut script,
    );
    context.out.write_all(&script)?;
    Ok(Status::SUCCESS)
}
