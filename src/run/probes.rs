//! Two ways to learn more from a C program than one run tells, each by a header read before it.

use std::time::Instant;

use super::Bounds;
use super::compiler::{Executable, ending};
use crate::{Behaviour, Program};

/// What `batch.h` prints after a run's output, and again after its ending.
const SEPARATOR: &[u8] = b"\0\x01\x02";

/// A program that takes many inputs in one process. It only saves time: any result that matters
/// should be confirmed by a run of its own.
pub struct Batch(Executable);

impl Batch {
    pub fn new(program: &Program, deadline: Option<Instant>) -> Option<Self> {
        Executable::compile(program, Some(include_str!("batch.h")), deadline)
            .ok()
            .map(Self)
    }

    /// The behaviour on each input, as far as the runs got.
    pub fn run(&self, inputs: &[String], bounds: Bounds) -> Vec<Behaviour> {
        let joined = inputs.join("\0") + "\0";
        let Ok((captured, _)) = self.0.capture(joined.as_bytes(), bounds.cutoff()) else {
            return Vec::new();
        };
        let mut behaviours = Vec::new();
        for pair in separated(&captured.output).chunks_exact(2) {
            let (output, errors) = (pair[0], pair[1]);
            let text = String::from_utf8_lossy(errors);
            let code = text
                .rsplit_once(' ')
                .and_then(|(_, code)| code.parse().ok());
            behaviours.push(Behaviour {
                output: output.to_vec(),
                ending: ending(code, errors),
            });
        }
        behaviours
    }
}

/// The parts that a separator ends.
fn separated(bytes: &[u8]) -> Vec<&[u8]> {
    let mut parts = Vec::new();
    let mut start = 0;
    for at in 0..bytes.len() {
        if bytes[at..].starts_with(SEPARATOR) {
            parts.push(&bytes[start..at]);
            start = at + SEPARATOR.len();
        }
    }
    parts
}

/// The line, counted from 0, that prints a byte of the output.
pub fn line_that_prints(
    program: &Program,
    input: &[u8],
    byte: usize,
    bounds: Bounds,
) -> Option<usize> {
    let prelude = format!(
        "#define IRX_WANTED_BYTE {byte}\n{}",
        include_str!("lines.h")
    );
    let executable = Executable::compile(program, Some(&prelude), bounds.deadline).ok()?;
    let (captured, _) = executable.capture(input, bounds.cutoff()).ok()?;
    let errors = String::from_utf8_lossy(&captured.errors);
    let (_, line) = errors.rsplit_once("irx-printed-by ")?;
    line.trim().parse::<usize>().ok()?.checked_sub(1)
}
