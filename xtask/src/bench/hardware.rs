//! irx's module for each kernel beside a twin that was written directly in Verilog: their cells, and their cycles.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};

use super::{Bench, verdict};
use crate::golden::{entries, read};
use crate::hardware::{lint, said_by};

/// A kernel is `NAME.nac` beside its twin `NAME.v`, and perhaps `NAME.flags`.
pub fn run(bench: &Bench, kernels: &Path) -> Result<()> {
    let folder = bench.scratch.path();
    let mut sources = entries(&std::path::absolute(kernels)?)?;
    sources.retain(|source| {
        source.extension().is_some_and(|kind| kind == "nac") && source.with_extension("v").exists()
    });
    println!(
        "\n| kernel | cells | of the twin | ratio | cycles | of the twin | ratio |\n|---|---|---|---|---|---|---|"
    );
    for source in sources {
        let name = source.file_stem().unwrap_or_default().to_string_lossy();
        let own = format!("{name}.v");
        let flags = read(&source.with_extension("flags"))?;
        let path = source.display().to_string();
        let mut words = vec!["nac:v", &path, "-O", "-o"];
        let own_path = bench.path(&own);
        words.push(&own_path);
        words.extend(flags.split_whitespace());
        bench.irx(&words).run()?;
        lint(folder, &own)?;
        bench
            .irx(&["vectors", &path, "--bench", &bench.path("bench.v")])
            .run()?;
        fs::copy(source.with_extension("v"), folder.join("twin.v"))?;
        let [cells, twin_cells] = [cells(folder, &own)?, cells(folder, "twin.v")?];
        let [cycles, twin_cycles] = [cycles(folder, &own)?, cycles(folder, "twin.v")?];
        let (area, time) = (
            verdict(cells / twin_cells, 1.25),
            verdict(cycles / twin_cycles, 1.15),
        );
        println!(
            "| `{name}` | {cells} | {twin_cells} | {area} | {cycles} | {twin_cycles} | {time} |"
        );
    }
    Ok(())
}

fn cells(folder: &Path, file: &str) -> Result<f64> {
    let said = said_by(
        folder,
        &[
            "yosys",
            "-p",
            "synth -flatten; select -assert-none t:$_DLATCH*",
            file,
        ],
    )?;
    number_after(&said, "Number of cells:")
}

/// The bench also checks every result.
fn cycles(folder: &Path, file: &str) -> Result<f64> {
    said_by(folder, &["iverilog", "-o", "simulation", "bench.v", file])?;
    number_after(&said_by(folder, &["vvp", "simulation"])?, "they take")
}

fn number_after(text: &str, words: &str) -> Result<f64> {
    let number = text
        .rsplit_once(words)
        .and_then(|(_, rest)| rest.split_whitespace().next()?.parse().ok());
    number.with_context(|| format!("there is no number after `{words}` in\n{text}"))
}
