//! How fast NAC's wide integers and floats are, and NAS of the kinds that other compilers write.

use std::fs;

use anyhow::Result;
use irx::Stage;

use super::timing::{Job, Times};
use super::{Bench, file, verdict};

/// A NAC program, the twin that `irx run` is held against, and the targets for direct C and for `irx run`.
const PROGRAMS: [(&str, Twin, f64, f64); 5] = [
    ("lehmer", Twin::Python, 1.3, 0.3),
    ("correlate", Twin::Python, 1.3, 0.3),
    ("square", Twin::Python, 1.5, 0.5),
    ("mandel", Twin::Lua, 1.2, 1.0),
    ("half", Twin::C, 1.0, 3.0),
];

#[derive(Clone, Copy, Debug)]
enum Twin {
    Python,
    Lua,
    C,
}

pub fn run(bench: &Bench) -> Result<()> {
    println!("| program | direct C / C | `irx run` / twin | twin |\n|---|---|---|---|");
    for (name, twin, c_target, run_target) in PROGRAMS {
        let source = file(name, "nac");
        let handwritten = bench.compiled(&file(name, "c"), "twin")?;
        let jobs = [
            lowered(bench, Stage::Nac, &source, &["-O", "--direct"])?,
            handwritten.clone(),
            bench.irx(&["run", &source]),
            match twin {
                Twin::Python => Job::new("python3", &[&file(name, "py")]),
                Twin::Lua => Job::new("lua5.4", &[&file(name, "lua")]),
                Twin::C => handwritten,
            },
        ];
        let times = measure(bench, name, jobs)?;
        let (direct, run) = (
            verdict(times.ratio(0, 1), c_target),
            verdict(times.ratio(2, 3), run_target),
        );
        println!("| {name}.nac | {direct} | {run} | {twin:?} |");
    }
    let jobs = [
        bench.irx(&["run", &file("leaves", "nas")]),
        Job::new("lua5.4", &[&file("leaves", "lua")]),
    ];
    let run = verdict(measure(bench, "leaves", jobs)?.ratio(0, 1), 1.0);
    println!("| leaves.nas | | {run} | Lua |\n");
    for name in ["hanoi", "leaves", "sieve"] {
        exact_tier(bench, name)?;
    }
    Ok(())
}

/// Times a NAS program in the exact tier, which a first `pop fp` forces on it.
fn exact_tier(bench: &Bench, name: &str) -> Result<()> {
    let source = bench.path("forced.nas");
    fs::write(
        &source,
        format!("push 0; pop fp\n{}", fs::read_to_string(file(name, "nas"))?),
    )?;
    let jobs = [
        lowered(bench, Stage::Nas, &source, &[])?,
        bench.irx(&["run", &source]),
    ];
    let ratio = verdict(measure(bench, name, jobs)?.ratio(0, 1), 0.33);
    println!("{name}.nas, exact tier / `irx run`: {ratio}");
    Ok(())
}

fn lowered(bench: &Bench, from: Stage, source: &str, flags: &[&str]) -> Result<Job> {
    let path = bench.path("lowered.c");
    bench
        .translation((from, Stage::C), source, &path, flags)
        .run()?;
    bench.compiled(&path, "lowered")
}

fn measure<const N: usize>(bench: &Bench, name: &str, mut jobs: [Job; N]) -> Result<Times> {
    for job in &mut jobs {
        job.input = Some(file(name, "in").into());
        job.expected = Some(fs::read(file(name, "out"))?);
    }
    Times::measure(&jobs, bench.rounds)
}
