//! Compares every NAC instruction with a model that shares no code with irx, at NAC, NAS and C.

mod exact;
mod floats;
mod model;

use irx::{Options, Program, Stage};
use proptest::test_runner::{Config, RngSeed, TestRunner};

fn runner(cases: u32) -> TestRunner {
    TestRunner::new(Config {
        cases,
        rng_seed: RngSeed::Fixed(2026),
        failure_persistence: None,
        max_shrink_iters: 30,
        ..Config::default()
    })
}

/// What a program prints in NAC's interpreter and by each road up to `last`, with the road's name.
fn outputs(text: &str, input: &str, last: Stage) -> Vec<(String, String)> {
    let source = Program::parse(Stage::Nac, "model.nac", text, &Options::default())
        .unwrap_or_else(|error| panic!("{error}"));
    let roads = [
        (Stage::Nas, false, false),
        (Stage::Nas, true, false),
        (Stage::C, true, false),
        (Stage::C, false, true),
    ];
    let lowered =
        roads.into_iter().filter(|road| road.0 <= last).map(|(stage, optimize, direct)| {
            let mut options = Options::default();
            (options.optimize, options.direct) = (optimize, direct);
            let text = source.lower(stage, &options).unwrap().text();
            (
                format!("{stage}, -O {optimize}, --direct {direct}"),
                Program::parse(stage, "lowered", &text, &Options::default()).unwrap(),
            )
        });
    let run = |(road, program): (String, Program)| {
        (road, String::from_utf8(program.run(input.as_bytes(), None).unwrap().output).unwrap())
    };
    [("nac".to_owned(), source.clone())].into_iter().chain(lowered).map(run).collect()
}
