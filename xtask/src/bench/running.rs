//! How fast programs run: each beside its twin in Lua or C.

use std::collections::BTreeMap;
use std::fs;

use anyhow::Result;
use irx::Stage;

use super::timing::{Job, Times, geometric_mean};
use super::{Bench, verdict};

const PROGRAMS: [(&str, Stage); 9] = [
    ("collatz", Stage::Navi),
    ("hanoi", Stage::Navi),
    ("primes", Stage::Navi),
    ("words", Stage::Tac),
    ("crc", Stage::Nac),
    ("filter", Stage::Nac),
    ("sieve", Stage::Nac),
    ("hanoi", Stage::Nas),
    ("sieve", Stage::Nas),
];

/// Each column's title and the target for its geometric mean.
const COLUMNS: [(&str, f64); 6] = [
    ("navi / Lua", 1.0),
    ("tac / Lua", 1.0),
    ("nac / Lua", 1.0),
    ("nas / Lua", 1.5),
    ("C via NAS / C", 1.5),
    ("direct C / C", 1.15),
];

pub fn run(bench: &Bench) -> Result<()> {
    println!(
        "| program | {} |\n|{}",
        COLUMNS.map(|(title, _)| title).join(" | "),
        "---|".repeat(COLUMNS.len() + 1)
    );
    let mut all: BTreeMap<usize, Vec<f64>> = BTreeMap::new();
    for (name, stage) in PROGRAMS {
        let ratios = program(bench, name, stage)?;
        let cells = (0..COLUMNS.len())
            .map(|column| ratios.get(&column).map_or(String::new(), |ratio| format!("{ratio:.2}")));
        println!("| {name}.{stage} | {} |", cells.collect::<Vec<_>>().join(" | "));
        ratios.into_iter().for_each(|(column, ratio)| all.entry(column).or_default().push(ratio));
    }
    println!();
    for (column, ratios) in all {
        let (title, target) = COLUMNS[column];
        println!(
            "{title}: geometric mean {}, worst {:.2}",
            verdict(geometric_mean(&ratios), target),
            ratios.iter().copied().fold(0.0, f64::max)
        );
    }
    Ok(())
}

/// The ratios of one program, by column. An interpreter runs the unoptimized lowering.
fn program(bench: &Bench, name: &str, stage: Stage) -> Result<BTreeMap<usize, f64>> {
    let file = |extension: &str| {
        crate::root().join(format!("xtask/bench/{name}.{extension}")).display().to_string()
    };
    let compiled = |source: &str, program: &str| {
        Job::new("cc", &["-O2", source, "-o", &bench.path(program)])
            .run()
            .map(|_| Job::new(&bench.path(program), &[]))
    };
    let lowered = |to: Stage, flags: &[&str]| {
        let path = bench.path(&format!("lowered.{to}"));
        bench
            .irx(
                &[
                    &[&format!("{stage}:{to}"), &file(stage.name()), "-o", &path][..] as &[&str],
                    flags,
                ]
                .concat(),
            )
            .run()
            .map(|_| path)
    };
    // The twins come first, and each other job has its column.
    let mut jobs = vec![
        Job::new("lua5.4", &[&file("lua")]),
        compiled(&file("c"), "twin")?,
        bench.irx(&["run", &file(stage.name())]),
    ];
    let mut columns = vec![stage as usize];
    // Lowered from TAC, a string program would time a string library written in NAC against Lua's in C.
    for later in [Stage::Tac, Stage::Nac].into_iter().filter(|_| stage == Stage::Navi) {
        jobs.push(bench.irx(&["run", &lowered(later, &[])?]));
        columns.push(later as usize);
    }
    for (column, flags) in
        [(4, &["-O"][..]), (5, &["-O", "--direct"])].into_iter().filter(|_| stage < Stage::Nas)
    {
        jobs.push(compiled(&lowered(Stage::C, flags)?, &format!("column{column}"))?);
        columns.push(column);
    }
    let expected = fs::read(file("out"))?;
    jobs.iter_mut().for_each(|job| {
        (job.input, job.expected) = (Some(file("in").into()), Some(expected.clone()))
    });
    let times = Times::measure(&jobs, bench.rounds)?;
    Ok((2..)
        .zip(columns)
        .map(|(job, column)| (column, times.ratio(job, usize::from(column >= 4))))
        .collect())
}
