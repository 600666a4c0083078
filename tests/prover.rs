//! The prover on the pairs, and a short run of its fuzzer.

use std::path::Path;

use xtask::prover::fuzz::{self, Fuzzer};
use xtask::prover::{Irx, pairs, plants};

fn irx() -> Irx<'static> {
    Irx::at(Path::new(env!("CARGO_BIN_EXE_irx")))
}

#[test]
fn every_pair_gets_the_verdict_in_its_name() {
    let pairs = pairs::all(&pairs::own_folder()).unwrap();
    assert!(pairs.len() > 10);
    for pair in pairs {
        assert!(pair.is_decided_rightly(&irx()).unwrap(), "{}", pair.name);
    }
}

#[test]
fn verdicts_on_narrow_programs_match_exhaustive_runs() {
    let tally = fuzz::run(Fuzzer::Values, &irx(), 0..40).unwrap();
    assert!(tally.faults.is_empty(), "{tally}");
    assert!(tally.proved > 60 && tally.refuted > 40, "{tally}");
}

#[test]
fn verdicts_on_loops_and_recursion_match_exhaustive_runs() {
    let tally = fuzz::run(Fuzzer::Loops, &irx(), 0..10).unwrap();
    assert!(tally.faults.is_empty(), "{tally}");
    assert!(tally.proved >= 10 && tally.refuted >= 3, "{tally}");
}

#[test]
fn claims_hold_on_every_spelling() {
    let tally = fuzz::run(Fuzzer::Texts, &irx(), 0..150).unwrap();
    assert!(tally.faults.is_empty(), "{tally}");
    assert!(tally.proved > 20 && tally.refuted > 20, "{tally}");
}

#[test]
fn every_planted_fault_has_its_place_in_the_source() {
    for plant in plants::PLANTS {
        let (_, text) = plant.patched(xtask::root()).unwrap();
        assert!(text.contains(plant.name));
    }
}
