//! `irx lsp`: connects the language server to standard input and output.

use std::io;

use clap::Args;

use super::Status;
use crate::{Error, lsp};

#[derive(Args)]
#[command(
    after_help = "Your editor starts this command. docs/editors.md has the lines that tell it to."
)]
pub struct Arguments {
    /// Changes nothing; some editors pass it
    #[arg(long, hide = true)]
    stdio: bool,
}

pub fn run() -> Result<Status, Error> {
    lsp::serve(&mut io::stdin().lock(), &mut io::stdout().lock())?;
    Ok(Status::Done)
}
