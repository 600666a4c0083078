//! Compares every NAC instruction with a model that shares no code with irx, at NAC, NAS, C and Verilog.

mod exact;
mod floats;
mod model;

use irx::{Ending, Options, Program, Stage};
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

/// What a program prints in NAC's interpreter and by each route up to `last`, with the route's name.
/// Each run must end normally.
fn outputs(text: &str, input: &str, last: Stage) -> Vec<(String, String)> {
    runs(text, input, last, Ending::Normal)
}

fn runs(text: &str, input: &str, last: Stage, ending: Ending) -> Vec<(String, String)> {
    let source = Program::parse(Stage::Nac, "model.nac", text, &Options::default())
        .unwrap_or_else(|error| panic!("{error}"));
    let mut programs = vec![("nac".to_owned(), source.clone())];
    for (stage, optimize, direct) in [
        (Stage::Nas, false, false),
        (Stage::Nas, true, false),
        (Stage::C, true, false),
        (Stage::C, false, true),
    ] {
        if stage <= last {
            let mut options = Options::default();
            options.optimize = optimize;
            options.direct = direct;
            let text = source.lower(stage, &options).unwrap().text();
            let lowered = Program::parse(stage, "lowered", &text, &Options::default()).unwrap();
            programs.push((
                format!("{stage}, -O {optimize}, --direct {direct}"),
                lowered,
            ));
            if text.contains("__SIZEOF_INT128__") {
                let portable = format!("#undef __SIZEOF_INT128__\n{text}");
                let portable = Program::parse(stage, "portable", &portable, &Options::default());
                programs.push(("C without __int128".to_owned(), portable.unwrap()));
            }
        }
    }
    let mut outputs = Vec::new();
    for (route, program) in programs {
        let behaviour = program.run(input.as_bytes(), None).unwrap();
        assert_eq!(behaviour.ending, ending, "at {route}");
        outputs.push((route, String::from_utf8(behaviour.output).unwrap()));
    }
    outputs
}
