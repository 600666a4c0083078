//! Makes a failing program smaller. The generators write a statement to a line for this purpose.

use std::time::{Duration, Instant};

use super::Case;

const PATIENCE: Duration = Duration::from_secs(10);

/// Drops ever shorter runs of lines, for as long as the case still fails.
pub fn shrink(case: &Case, still_fails: impl Fn(&Case) -> bool) -> Case {
    let start = Instant::now();
    let with = |lines: &[&str]| Case {
        text: lines.iter().map(|line| format!("{line}\n")).collect(),
        ..case.clone()
    };
    let mut lines: Vec<&str> = case.text.lines().collect();
    loop {
        let before = lines.len();
        for run in [32, 16, 8, 5, 4, 3, 2, 1] {
            let mut at = 0;
            while at + run <= lines.len() && start.elapsed() < PATIENCE {
                let fewer = [&lines[..at], &lines[at + run..]].concat();
                if still_fails(&with(&fewer)) {
                    lines = fewer;
                } else {
                    at += run.div_ceil(4);
                }
            }
        }
        if lines.len() == before {
            return with(&lines);
        }
    }
}
