//! The chores of the repository. They use irx only through its public API and its binary.

pub mod bench;
pub mod flags;
pub mod fuzz;
pub mod golden;

use std::path::Path;

/// The top of the repository.
pub fn root() -> &'static Path {
    let own = Path::new(env!("CARGO_MANIFEST_DIR"));
    own.parent().unwrap_or(own)
}
