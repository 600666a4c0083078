//! `irx lsp`: connects the language server to standard input and output.

use clap::Args;
use lsp_server::Connection;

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
    let (connection, threads) = Connection::stdio();
    lsp::serve(&connection)?;
    drop(connection);
    threads
        .join()
        .map_err(|error| Error::other(format!("the editor's message cannot be read: {error}")))?;
    Ok(Status::Done)
}
