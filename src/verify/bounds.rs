//! How long each program may run on one input. `docs/verify.md` has these figures as a table.

use std::time::Duration;

use super::Subject;
use crate::Stage;
use crate::run::Bounds;

const MILLION: u64 = 1_000_000;

/// For the first program, when there are few inputs: they are given, or none is needed.
pub const PATIENT: Bounds = Bounds::new(500 * MILLION, Duration::from_secs(30));
/// For the first program, on each of many made-up inputs.
pub const BRIEF: Bounds = Bounds::new(MILLION, Duration::from_secs(2));

/// The same where a module takes part, since a simulator is slow.
pub const BESIDE_A_MODULE: Bounds = Bounds {
    steps: MILLION / 20,
    ..BRIEF
};

/// No program gets more, unless the user asks for it.
const MOST_STEPS: u64 = 10_000 * MILLION;
/// An interpreter takes at least this many steps in the time that C is given a second for.
const STEPS_PER_SECOND: u64 = 10 * MILLION;

/// For another program, after the first has ended in `steps`. Past this, it counts as unfinished.
pub fn generous(other: &Subject, steps: u64, chosen: Option<u64>) -> Bounds {
    if other.is_verilog() {
        const CYCLES_PER_SECOND: u64 = 5000;
        let cycles = cycles(chosen.unwrap_or(steps));
        return Bounds::new(cycles, Duration::from_secs(10 + cycles / CYCLES_PER_SECOND));
    }
    let is_lowered = other.route.is_some();
    // One step of NAC can be thousands in NAS, which does bits, floats and wide integers by hand.
    let (base, factor) = match other.program.stage() {
        _ if is_lowered => (2000 * MILLION, 2000),
        Stage::Nas => (300 * MILLION, 2000),
        _ => (30 * MILLION, 200),
    };
    let seconds = if is_lowered { 5 } else { 2 } + steps / STEPS_PER_SECOND;
    let time = Duration::from_secs(seconds).min(PATIENT.time);
    match chosen {
        Some(chosen) => Bounds::new(chosen.saturating_mul(factor), time),
        None => Bounds::new(
            steps
                .saturating_mul(factor)
                .saturating_add(base)
                .min(MOST_STEPS),
            time,
        ),
    }
}

/// The cycles that a module may take for one answer, if its root takes `steps` for the whole run.
pub fn cycles(steps: u64) -> u64 {
    steps.min(PATIENT.steps) * 4 + 10_000
}

/// For the many runs that only look for a smaller input. A limit here is never reported.
pub fn quick(steps: u64, generous: Bounds) -> Bounds {
    const FACTOR: u64 = 100;
    let scaled = steps.saturating_mul(FACTOR).saturating_add(BRIEF.steps);
    Bounds::new(scaled.min(generous.steps), generous.time / 10)
}
