//! Runs each case in `golden/` as a test of its own.

use std::path::Path;

fn case(source: &Path) -> datatest_stable::Result<()> {
    xtask::golden::check(source, false).map_err(|fault| {
        println!("{fault:#}");
        "the case failed; `cargo xtask golden` shows the same".into()
    })
}

datatest_stable::harness! {
    { test = case, root = "golden", pattern = r"source\.\w+$" },
}
