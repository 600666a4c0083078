//! How long each program may run on one input. `docs/verify.md` has these figures as a table.

use std::time::Duration;

use crate::run::Bounds;

const MILLION: u64 = 1_000_000;

/// For the first program, when there are few inputs: they are given, or none is needed.
pub const PATIENT: Bounds = Bounds::new(500 * MILLION, Duration::from_secs(30));
/// For the first program, on each of many made-up inputs.
pub const BRIEF: Bounds = Bounds::new(MILLION, Duration::from_secs(2));
/// The same where a module takes part, since a simulator is slow.
pub const BESIDE_A_MODULE: Bounds = BRIEF.with_steps(MILLION / 20);

/// No program gets more, unless the user asks for it.
const MOST_STEPS: u64 = 10_000 * MILLION;
/// An interpreter takes at least this many steps in the time that C is given a second for.
const STEPS_PER_SECOND: u64 = 10 * MILLION;

/// The bounds for another program, after the first has ended in so many `steps`. `chosen` are those
/// that the user allows the first. Past these bounds, the other counts as unfinished.
pub type Patience = fn(steps: u64, chosen: Option<u64>) -> Bounds;

pub fn for_written(steps: u64, chosen: Option<u64>) -> Bounds {
    Bounds::new(scaled(30 * MILLION, 200, steps, chosen), time(2, steps))
}

/// One step of NAC can be thousands in NAS, which does bits, floats and wide integers by hand.
pub fn for_written_nas(steps: u64, chosen: Option<u64>) -> Bounds {
    Bounds::new(scaled(300 * MILLION, 2000, steps, chosen), time(2, steps))
}

pub fn for_own(steps: u64, chosen: Option<u64>) -> Bounds {
    Bounds::new(scaled(2000 * MILLION, 2000, steps, chosen), time(5, steps))
}

pub fn for_module(steps: u64, chosen: Option<u64>) -> Bounds {
    const CYCLES_PER_SECOND: u64 = 5000;
    let cycles = cycles(chosen.unwrap_or(steps));
    Bounds::new(cycles, Duration::from_secs(10 + cycles / CYCLES_PER_SECOND))
}

fn scaled(base: u64, factor: u64, steps: u64, chosen: Option<u64>) -> u64 {
    match chosen {
        Some(chosen) => chosen.saturating_mul(factor),
        None => MOST_STEPS.min(steps.saturating_mul(factor).saturating_add(base)),
    }
}

fn time(seconds: u64, steps: u64) -> Duration {
    Duration::from_secs(seconds + steps / STEPS_PER_SECOND).min(PATIENT.time)
}

/// The cycles that a module may take for one answer, if its root takes `steps` for the whole run.
pub fn cycles(steps: u64) -> u64 {
    steps.min(PATIENT.steps) * 4 + 10_000
}

/// For the many runs that only look for a smaller input. A limit here is never reported.
pub fn quick(steps: u64, generous: Bounds) -> Bounds {
    const FACTOR: u64 = 100;
    let scaled = steps.saturating_mul(FACTOR).saturating_add(BRIEF.steps);
    Bounds {
        steps: scaled.min(generous.steps),
        time: generous.time / 10,
        ..generous
    }
}
