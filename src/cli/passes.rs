//! `irx passes`: lists the table of passes.

use super::{Status, terminal};
use crate::Error;
use crate::passes::{Entry, TABLE};

pub fn run() -> Result<Status, Error> {
    let line = |entry: &Entry| {
        let (from, to) = entry.stages();
        format!(
            "{:18} {:9}  {:8}  {}\n",
            entry.name,
            format!("{from}->{to}"),
            entry.when.flag(),
            entry.summary
        )
    };
    terminal::print(&TABLE.iter().map(line).collect::<String>())
}
