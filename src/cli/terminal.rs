//! Standard output and standard error. Colour follows the terminal, and a closed pipe is no error.

use std::borrow::Cow;
use std::io::{self, ErrorKind, Write};

use super::Status;
use crate::Error;

pub fn written(result: io::Result<()>) -> Result<Status, Error> {
    match result {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(Error::other(format!("cannot write the output: {error}")))
        }
        _ => Ok(Status::Done),
    }
}

/// Prints a result byte for byte.
pub fn print_plain(bytes: &[u8]) -> Result<Status, Error> {
    let mut out = io::stdout().lock();
    written(out.write_all(bytes).and_then(|()| out.flush()))
}

pub fn print_json(value: &impl serde::Serialize) -> Result<Status, Error> {
    let text = serde_json::to_string_pretty(value).expect("irx's JSON has only strings as keys");
    print_plain((text + "\n").as_bytes())
}

/// Prints a result that holds ANSI colours.
pub fn print(text: &str) -> Result<Status, Error> {
    print_plain(as_shown(text).as_bytes())
}

/// Text for standard output: without its ANSI colours, if that has no use for them.
pub fn as_shown(text: &str) -> Cow<'_, str> {
    if has_colour() {
        Cow::Borrowed(text)
    } else {
        Cow::Owned(anstream::adapter::strip_str(text).to_string())
    }
}

/// Says something on standard error, in one write; false if that cannot be done.
pub fn try_tell(text: &str) -> bool {
    let is_plain = anstream::AutoStream::choice(&io::stderr()) == anstream::ColorChoice::Never;
    let plain = is_plain.then(|| anstream::adapter::strip_str(text).to_string());
    io::stderr()
        .write_all(plain.as_deref().unwrap_or(text).as_bytes())
        .is_ok()
}

pub fn tell(text: &str) {
    // There is nowhere left to report a failure to.
    try_tell(text);
}

pub fn warn(text: &str) {
    tell(&crate::source::render::warning(text));
}

pub fn has_colour() -> bool {
    anstream::AutoStream::choice(&io::stdout()) != anstream::ColorChoice::Never
}

/// The columns that output should fit, if it goes to a terminal or `COLUMNS` is set.
pub fn width() -> Option<usize> {
    let set = std::env::var("COLUMNS")
        .ok()
        .and_then(|columns| columns.parse().ok())
        .filter(|&columns| columns > 0);
    set.or_else(|| terminal_size::terminal_size_of(io::stdout()).map(|(width, _)| width.0.into()))
}
