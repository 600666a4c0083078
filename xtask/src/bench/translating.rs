//! How fast irx starts and translates, and how that grows with the size of a program.

use std::fs;

use anyhow::Result;
use irx::Stage;

use super::timing::{Job, Times};
use super::{Bench, verdict};

/// The lines of NA'VI/PL in the smaller program of each pair.
const LINES: usize = 10_000;

/// The highest ratio so far, and the route that had it.
#[derive(Default)]
struct Worst {
    ratio: f64,
    route: String,
}

impl Worst {
    fn note(&mut self, ratio: f64, route: &str) {
        if ratio > self.ratio {
            *self = Self {
                ratio,
                route: route.to_owned(),
            };
        }
    }
}

pub fn run(bench: &Bench) -> Result<()> {
    start_up(bench)?;
    let mut worst_time = Worst::default();
    let mut worst_memory = Worst::default();
    let file = |size: usize, stage: Stage| bench.path(&format!("size{size}.{stage}"));
    for (shape, is_long) in [("many procedures", false), ("one long procedure", true)] {
        for size in [1, 10] {
            fs::write(file(size, Stage::Navi), program(size * LINES, is_long))?;
            for &to in &Stage::ALL[1..] {
                bench
                    .translation(
                        (Stage::Navi, to),
                        &file(size, Stage::Navi),
                        &file(size, to),
                        &[],
                    )
                    .run()?;
            }
        }
        beside_cc(bench, shape, &file(10, Stage::Navi), &file(10, Stage::C))?;
        for (from, to, flags) in routes() {
            let jobs = [1, 10]
                .map(|size| bench.translation((from, to), &file(size, from), "/dev/null", flags));
            let time = Times::measure(&jobs, bench.rounds)?.ratio(1, 0);
            let memory = jobs[1].megabytes()? / jobs[0].megabytes()?;
            let route = format!("{from}->{to} {}, {shape}", flags.join(" ")).replace(" ,", ",");
            println!("  {route:48} time {time:5.2}  memory {memory:5.2}");
            worst_time.note(time, &route);
            worst_memory.note(memory, &route);
        }
    }
    for (what, Worst { ratio, route }) in [("time", worst_time), ("memory", worst_memory)] {
        println!(
            "ten times the source, worst {what}: {} on {route}",
            verdict(ratio, 12.0)
        );
    }
    Ok(())
}

fn start_up(bench: &Bench) -> Result<()> {
    // A start takes about a millisecond, so it needs many more rounds.
    let rounds = 60 * bench.rounds;
    let fact = crate::root()
        .join("examples/fact.navi")
        .display()
        .to_string();
    let own = Job {
        expected: Some(b"120\n".to_vec()),
        ..bench.irx(&["run", &fact, "5"])
    };
    let times = Times::measure(&[Job::new("lua5.4", &["-e", ""]), own], rounds)?;
    println!("start-up / Lua's: {}", verdict(times.ratio(1, 0), 3.0));
    Ok(())
}

/// The whole pipeline, beside the time that a C compiler takes just to parse the result.
fn beside_cc(bench: &Bench, shape: &str, source: &str, c: &str) -> Result<()> {
    let jobs = [
        Job::new("cc", &["-fsyntax-only", c]),
        bench.translation((Stage::Navi, Stage::C), source, "/dev/null", &[]),
    ];
    let times = Times::measure(&jobs, bench.rounds)?;
    println!(
        "navi->c on {} lines as {shape} / cc -fsyntax-only: {}, {:.2} s, {:.0} MB",
        10 * LINES,
        verdict(times.ratio(1, 0), 1.0),
        times.seconds(1),
        jobs[1].megabytes()?
    );
    Ok(())
}

/// Every route, with each set of flags that changes its passes.
fn routes() -> Vec<(Stage, Stage, &'static [&'static str])> {
    let mut routes: Vec<(Stage, Stage, &[&str])> = Vec::new();
    for &from in Stage::ALL {
        for &to in Stage::ALL {
            let passes_nac = from <= Stage::Nac && Stage::Nac <= to;
            if from < to || passes_nac {
                routes.push((from, to, &[]));
            }
            if passes_nac {
                routes.push((from, to, &["-O"]));
            }
            if passes_nac && to == Stage::C {
                routes.push((from, to, &["-O", "--direct"]));
            }
        }
    }
    routes
}

/// Ten lines at a time of arithmetic, a choice and a loop: each a procedure, or all in the main block.
pub fn program(lines: usize, is_long: bool) -> String {
    let part = |n: usize| {
        format!(
            "a := a + {n} * b;\nc := (a - b) / 7;\ntxo c > {n} tsakrr\n b := b - c txokefyaw b := b + 1;\ni := 0;\ntengkrr i < 3 si snga'i a := a * 3 + i; i := i + 1 fpe';\nwrrpa a;\n"
        )
    };
    let parts = 0..lines / 10;
    if is_long {
        let body: String = parts
            .map(|n| part(n) + "b := b + a;\nc := c - 1;\na := a - c;\n")
            .collect();
        return format!("int a, b, c, i;\nsnga'i mi a; mi b;\n{body}fpe'.\n");
    }
    let procedures: String = parts
        .clone()
        .map(|n| format!("procedure p{n}; int c, i; snga'i\n{}fpe';\n", part(n)))
        .collect();
    format!(
        "int a, b;\n{procedures}snga'i mi a; mi b;\n{}fpe'.\n",
        parts.map(|n| format!("syaw p{n};\n")).collect::<String>()
    )
}
