//! Two ways to learn more from a C program than one run tells, each by a header read before it.

use std::time::Duration;

use super::system::{Executable, ending};
use crate::Behaviour;

/// A program that takes many inputs in one process. It only saves time: any result that matters
/// should be confirmed by a run of its own.
pub struct Batch(Executable);

impl Batch {
    pub fn new(text: &str) -> Option<Self> {
        Executable::compile(text, &[include_str!("batch.h")]).ok().map(Self)
    }

    /// The behaviour on each input, as far as the runs got.
    pub fn run<'i>(
        &self,
        inputs: impl Iterator<Item = &'i str>,
        timeout: Duration,
    ) -> Vec<Behaviour> {
        let joined: Vec<u8> = inputs.flat_map(|input| input.bytes().chain([0])).collect();
        let (all, ..) = self.0.capture(&joined, Some(timeout)).unwrap_or_default();
        let (mut parts, mut start) = (Vec::new(), 0);
        for at in (0..all.len()).filter(|&at| all[at..].starts_with(b"\0\x01\x02")) {
            parts.push(&all[start..at]);
            start = at + 3;
        }
        let behaviour = |pair: &[&[u8]]| {
            let code = String::from_utf8_lossy(pair[1])
                .rsplit(' ')
                .next()
                .and_then(|code| code.parse().ok());
            Behaviour { output: pair[0].to_vec(), ending: ending(code, pair[1]) }
        };
        parts.chunks_exact(2).map(behaviour).collect()
    }
}

/// The line, counted from 0, that prints a byte of the output.
pub fn line_that_prints(text: &str, input: &[u8], byte: usize, timeout: Duration) -> Option<usize> {
    let (_, errors, _) = Executable::compile(text, &[include_str!("lines.h")])
        .ok()?
        .capture(input, Some(timeout))
        .ok()?;
    let mut printed = 0;
    String::from_utf8_lossy(&errors)
        .lines()
        .filter_map(|line| line.strip_prefix("irx-printed ")?.split_once(' '))
        .find_map(|(line, bytes)| {
            printed += bytes.parse().unwrap_or(0);
            line.parse::<usize>().ok()?.checked_sub(1).filter(|_| printed > byte)
        })
}
