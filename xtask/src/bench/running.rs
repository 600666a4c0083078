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

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Column {
    /// An interpreter, beside Lua.
    Interpreted(Stage),
    /// Generated C, beside handwritten C.
    CViaNas,
    DirectC,
}

/// Each column with its title, and the target for its geometric mean.
const COLUMNS: [(Column, &str, f64); 6] = [
    (Column::Interpreted(Stage::Navi), "navi / Lua", 1.0),
    (Column::Interpreted(Stage::Tac), "tac / Lua", 1.0),
    (Column::Interpreted(Stage::Nac), "nac / Lua", 1.0),
    (Column::Interpreted(Stage::Nas), "nas / Lua", 1.5),
    (Column::CViaNas, "C via NAS / C", 1.5),
    (Column::DirectC, "direct C / C", 1.15),
];

pub fn run(bench: &Bench) -> Result<()> {
    println!(
        "| program | {} |",
        COLUMNS.map(|(_, title, _)| title).join(" | ")
    );
    println!("|{}", "---|".repeat(COLUMNS.len() + 1));
    let mut all: BTreeMap<Column, Vec<f64>> = BTreeMap::new();
    for (name, stage) in PROGRAMS {
        let ratios = program(bench, name, stage)?;
        let cells = COLUMNS.map(|(column, ..)| {
            ratios
                .get(&column)
                .map_or(String::new(), |ratio| format!("{ratio:.2}"))
        });
        println!("| {name}.{stage} | {} |", cells.join(" | "));
        for (column, ratio) in ratios {
            all.entry(column).or_default().push(ratio);
        }
    }
    println!();
    for (column, title, target) in COLUMNS {
        let mean = verdict(geometric_mean(&all[&column]), target);
        let worst = all[&column].iter().copied().fold(0.0, f64::max);
        println!("{title}: geometric mean {mean}, worst {worst:.2}");
    }
    Ok(())
}

/// The ratios of one program, by column. An interpreter runs the unoptimized lowering.
fn program(bench: &Bench, name: &str, stage: Stage) -> Result<BTreeMap<Column, f64>> {
    const LUA_TWIN: usize = 0;
    const C_TWIN: usize = 1;
    let file = |extension: &str| super::file(name, extension);
    let compiled = |source: &str, program: &str| bench.compiled(source, program);
    let lowered = |to: Stage, flags: &[&str]| -> Result<String> {
        let path = bench.path(&format!("lowered.{to}"));
        bench
            .translation((stage, to), &file(stage.name()), &path, flags)
            .run()?;
        Ok(path)
    };
    let mut measured = vec![(
        Column::Interpreted(stage),
        bench.irx(&["run", &file(stage.name())]),
    )];
    // Lowered from TAC, a string program would time a string library written in NAC against Lua's in C.
    if stage == Stage::Navi {
        for later in [Stage::Tac, Stage::Nac] {
            measured.push((
                Column::Interpreted(later),
                bench.irx(&["run", &lowered(later, &[])?]),
            ));
        }
    }
    if stage < Stage::Nas {
        measured.push((
            Column::CViaNas,
            compiled(&lowered(Stage::C, &["-O"])?, "via-nas")?,
        ));
        measured.push((
            Column::DirectC,
            compiled(&lowered(Stage::C, &["-O", "--direct"])?, "direct")?,
        ));
    }

    let mut jobs = vec![
        Job::new("lua5.4", &[&file("lua")]),
        compiled(&file("c"), "twin")?,
    ];
    let first_measured = jobs.len();
    jobs.extend(measured.iter().map(|(_, job)| job.clone()));
    for job in &mut jobs {
        job.input = Some(file("in").into());
        job.expected = Some(fs::read(file("out"))?);
    }
    let times = Times::measure(&jobs, bench.rounds)?;
    let mut ratios = BTreeMap::new();
    for (job, (column, _)) in (first_measured..).zip(measured) {
        let twin = if let Column::Interpreted(_) = column {
            LUA_TWIN
        } else {
            C_TWIN
        };
        ratios.insert(column, times.ratio(job, twin));
    }
    Ok(ratios)
}
