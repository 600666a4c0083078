//! `cargo xtask`.

use clap::Parser;
use xtask::{bench, browser, dist, fuzz, golden, hardware, prover};

#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Check the golden cases, and show how they differ
    Golden(golden::Arguments),
    /// Generate programs and compare their behaviour after every pass
    Fuzz(fuzz::Arguments),
    /// Generate NAC roots, and simulate, lint and synthesize their Verilog
    Hardware(hardware::Arguments),
    /// Look for faults in the prover
    #[command(subcommand)]
    Prover(prover::Task),
    /// Time irx beside Lua and handwritten C
    Bench(bench::Arguments),
    /// Test the explorer in headless Chromium
    Browser(browser::Arguments),
    /// Make an archive with a statically linked binary, its manual pages and its completions
    Dist,
}

fn main() -> anyhow::Result<()> {
    match Task::parse() {
        Task::Golden(arguments) => golden::run(&arguments),
        Task::Fuzz(arguments) => fuzz::run(&arguments),
        Task::Hardware(arguments) => hardware::run(&arguments),
        Task::Prover(task) => prover::run(&task),
        Task::Bench(arguments) => bench::run(&arguments),
        Task::Browser(arguments) => browser::run(&arguments),
        Task::Dist => dist::run(),
    }
}
