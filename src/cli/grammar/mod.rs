//! `langc grammar`.

use super::context::{Context, Outcome, Status};

#[derive(clap::Args)]
pub(super) struct Arguments {}

pub(super) fn run(_: &mut Context, _: Arguments) -> Outcome {
    Ok(Status::FAILED)
}
