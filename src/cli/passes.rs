//! `irx passes`: lists the table of passes.

use super::{Status, terminal};
use crate::Error;
use crate::passes::TABLE;

pub fn run() -> Result<Status, Error> {
    let mut text = String::new();
    for pass in TABLE {
        let stages = format!("{}->{}", pass.needs.stage(), pass.gives.stage());
        let forms = format!("[{} -> {}]", pass.needs.name(), pass.gives.name());
        text += &format!(
            "{:18} {stages:9}  {:8}  {:56}  {forms}\n",
            pass.name,
            pass.when.flag(),
            pass.summary
        );
    }
    terminal::print(&text)
}
