//! A short run of the fuzzer, and proof that it and the golden runner can fail.

use std::fs;

use xtask::fuzz::compare::{Compilers, Outcome, compare};
use xtask::fuzz::{Case, generate, mutate, plants, prove, shrink};
use xtask::{golden, proved};

#[test]
fn generated_programs_keep_their_behaviour_after_every_pass() {
    for seed in 0..240 {
        let compilers = if seed < 24 {
            Compilers::System
        } else {
            Compilers::None
        };
        match compare(&generate::case(seed), compilers, None) {
            Ok(Outcome::Rejected(error)) => panic!("seed {seed} is not valid: {error}"),
            Ok(_) => {}
            Err(fault) => panic!("seed {seed} after {}: {}", fault.pass, fault.what),
        }
    }
}

#[test]
fn damaged_programs_are_refused_or_lowered_rightly() {
    let mut refused = 0;
    for seed in 0..600 {
        match compare(
            &mutate::mutant(&generate::case(seed), seed),
            Compilers::None,
            None,
        ) {
            Ok(outcome) => refused += usize::from(matches!(outcome, Outcome::Rejected(_))),
            Err(fault) => panic!("mutant {seed} after {}: {}", fault.pass, fault.what),
        }
    }
    assert!((100..580).contains(&refused), "{refused} were refused");
}

#[test]
fn every_planted_miscompilation_is_caught_and_shrunk() {
    for plant in &plants::PLANTS {
        let (programs, case) = plant.hunt(1, 5000).unwrap();
        assert!(
            case.text.len() < generate::case(programs).text.len(),
            "{}",
            plant.name
        );
    }
}

#[test]
fn most_generated_programs_are_proved_at_every_stage() {
    let mut cases: Vec<Case> = (0..40).map(generate::case).collect();
    cases.retain(|case| prove::kind(case).unwrap() == prove::Kind::Integers);
    let proved = cases
        .iter()
        .filter(|case| prove::first_unproved(case).unwrap().is_none());
    assert!(proved.count() * 10 >= cases.len() * 9 && cases.len() > 20);
}

#[test]
fn the_prover_refuses_faults_of_the_c_printer() {
    for plant in &plants::PLANTS_IN_C {
        plant.refusals(1, 400).unwrap();
    }
}

#[test]
fn a_lost_proof_fails_the_golden_cases() {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("case")).unwrap();
    let sources = [folder.path().join("case/source.nac")];
    let copy = |ty: &str| format!("procedure copy (in {ty} a, out {ty} b) {{ b <= mov a; }}");
    fs::write(&sources[0], copy("u8")).unwrap();
    assert!(proved::check(folder.path(), &sources, false).is_err());
    proved::check(folder.path(), &sources, true).unwrap();
    proved::check(folder.path(), &sources, false).unwrap();
    fs::write(&sources[0], copy("f1.8.23")).unwrap();
    assert!(proved::check(folder.path(), &sources, false).is_err());
}

#[test]
fn shrinking_keeps_just_the_lines_that_a_failure_needs() {
    let case = Case {
        text: (0..100).map(|line| format!("<{line}>\n")).collect(),
        ..generate::case(0)
    };
    let small = shrink::shrink(&case, |case| {
        case.text.contains("<17>") && case.text.contains("<60>")
    });
    assert_eq!(small.text, "<17>\n<60>\n");
}

#[test]
fn blessing_writes_stages_but_never_excuses_a_wrong_behaviour() {
    let folder = tempfile::tempdir().unwrap();
    let [source, expected, printed] =
        ["source.navi", "1.out", "printed.tac"].map(|name| folder.path().join(name));
    fs::write(&source, "int a; snga'i a := 6 * 7; wrrpa a fpe'.").unwrap();
    fs::write(&expected, "41\n").unwrap();
    assert!(format!("{:#}", golden::check(&source, true).unwrap_err()).contains("+42"));
    assert!(!printed.exists());

    fs::write(&expected, "42\n").unwrap();
    assert!(
        golden::check(&source, false)
            .unwrap_err()
            .to_string()
            .contains("+    a = 6 * 7")
    );
    golden::check(&source, true).unwrap();
    golden::check(&source, false).unwrap();
}
