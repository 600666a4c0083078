//! How fast irx starts and translates, and how that grows with the size of a program.

use std::fs;

use anyhow::Result;
use irx::Stage;

use super::timing::{Job, Times};
use super::{Bench, verdict};

/// The lines of NA'VI/PL in the smaller program of each pair.
const LINES: usize = 10_000;

pub fn run(bench: &Bench) -> Result<()> {
    let fact = crate::root().join("examples/fact.navi").display().to_string();
    let starts = [
        Job::new("lua5.4", &["-e", ""]),
        Job { expected: Some(b"120\n".to_vec()), ..bench.irx(&["run", &fact, "5"]) },
    ];
    println!(
        "start-up / Lua's: {}",
        verdict(Times::measure(&starts, 60 * bench.rounds)?.ratio(1, 0), 3.0)
    );

    let (mut worst_time, mut worst_memory) = ((0.0, String::new()), (0.0, String::new()));
    for (shape, is_long) in [("many procedures", false), ("one long procedure", true)] {
        let file = |size: usize, stage: Stage| bench.path(&format!("size{size}.{stage}"));
        for size in [1, 10] {
            fs::write(file(size, Stage::Navi), program(size * LINES, is_long))?;
            Stage::ALL[1..].iter().try_for_each(|&to| {
                bench
                    .irx(&[&format!("navi:{to}"), &file(size, Stage::Navi), "-o", &file(size, to)])
                    .run()
                    .map(drop)
            })?;
        }
        let whole = [
            Job::new("cc", &["-fsyntax-only", &file(10, Stage::C)]),
            bench.irx(&["navi:c", &file(10, Stage::Navi), "-o", "/dev/null"]),
        ];
        let times = Times::measure(&whole, bench.rounds)?;
        println!(
            "navi->c on {} lines as {shape} / cc -fsyntax-only: {}, {:.2} s, {:.0} MB",
            10 * LINES,
            verdict(times.ratio(1, 0), 1.0),
            times.seconds(1),
            whole[1].megabytes()?
        );

        for (from, to, flags) in routes() {
            let jobs = [1, 10].map(|size| {
                bench.irx(
                    &[
                        &[&format!("{from}:{to}"), &file(size, from), "-o", "/dev/null"][..]
                            as &[&str],
                        flags,
                    ]
                    .concat(),
                )
            });
            let (time, memory) = (
                Times::measure(&jobs, bench.rounds)?.ratio(1, 0),
                jobs[1].megabytes()? / jobs[0].megabytes()?,
            );
            let route = format!("{from}->{to} {}, {shape}", flags.join(" ")).replace(" ,", ",");
            println!("  {route:48} time {time:5.2}  memory {memory:5.2}");
            worst_time = if time > worst_time.0 { (time, route.clone()) } else { worst_time };
            worst_memory = if memory > worst_memory.0 { (memory, route) } else { worst_memory };
        }
    }
    println!(
        "ten times the source, worst time: {} on {}",
        verdict(worst_time.0, 12.0),
        worst_time.1
    );
    println!(
        "ten times the source, worst memory: {} on {}",
        verdict(worst_memory.0, 12.0),
        worst_memory.1
    );
    Ok(())
}

/// Every route, with each set of flags that changes its passes.
fn routes() -> Vec<(Stage, Stage, &'static [&'static str])> {
    let mut routes: Vec<(Stage, Stage, &[&str])> = Vec::new();
    for (&from, &to) in Stage::ALL
        .iter()
        .flat_map(|from| Stage::ALL.iter().map(move |to| (from, to)))
        .filter(|&(from, to)| from < to || (*from, *to) == (Stage::Nac, Stage::Nac))
    {
        routes.push((from, to, &[]));
        routes.extend((from <= Stage::Nac && to >= Stage::Nac).then_some((from, to, &["-O"][..])));
        routes.extend((from <= Stage::Nac && to == Stage::C).then_some((
            from,
            to,
            &["-O", "--direct"][..],
        )));
    }
    routes
}

/// Ten lines at a time of arithmetic, a choice and a loop: each a procedure, or all in the main block.
fn program(lines: usize, is_long: bool) -> String {
    let part = |n: usize| {
        format!(
            "a := a + {n} * b;\nc := (a - b) / 7;\ntxo c > {n} tsakrr\n b := b - c txokefyaw b := b + 1;\ni := 0;\ntengkrr i < 3 si snga'i a := a * 3 + i; i := i + 1 fpe';\nwrrpa a;\n"
        )
    };
    let parts = 0..lines / 10;
    if is_long {
        let body: String =
            parts.map(|n| part(n) + "b := b + a;\nc := c - 1;\na := a - c;\n").collect();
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
