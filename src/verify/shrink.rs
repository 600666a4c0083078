//! Makes an input smaller for as long as it keeps showing a difference.

use std::time::{Duration, Instant};

use num_bigint::BigInt;
use num_traits::{Signed, Zero};

const PATIENCE: Duration = Duration::from_secs(20);

pub fn shrink(input: &str, mut still_differs: impl FnMut(&str) -> bool) -> String {
    let start = Instant::now();
    let join = |lines: &[String]| lines.iter().map(|line| format!("{line}\n")).collect::<String>();
    let mut holds = |lines: &[String]| start.elapsed() < PATIENCE && still_differs(&join(lines));
    let mut lines: Vec<String> = input.lines().map(str::to_owned).collect();
    loop {
        let before = lines.clone();
        for place in 0..lines.len() {
            let mut with = |lines: &[String], line: &String| {
                holds(&[&lines[..place], std::slice::from_ref(line), &lines[place + 1..]].concat())
            };
            while let Some(simpler) =
                simpler(&lines[place]).into_iter().find(|line| with(&lines, line))
            {
                lines[place] = simpler;
            }
        }
        // A smaller count often leaves later lines unread.
        let mut cut = lines.len();
        while cut > 0 {
            if cut <= lines.len() && holds(&lines[..lines.len() - cut]) {
                lines.truncate(lines.len() - cut)
            } else {
                cut /= 2
            }
        }
        if lines == before {
            return join(&lines);
        }
    }
}

/// Lines that are simpler than this one, the simplest first.
fn simpler(line: &str) -> Vec<String> {
    if let Ok(number) = line.parse::<BigInt>() {
        let steps = std::iter::successors(Some(number.clone()), |step| Some(step / 2))
            .take_while(|step: &BigInt| !step.is_zero());
        let mut closer: Vec<BigInt> = steps.take(70).map(|step| &number - step).collect();
        closer.splice(
            closer.len().min(1)..closer.len().min(1),
            number.is_negative().then(|| -&number),
        );
        return closer.iter().map(BigInt::to_string).collect();
    }
    let shorter =
        line.char_indices().map(|(at, c)| format!("{}{}", &line[..at], &line[at + c.len_utf8()..]));
    match line.parse::<f64>() {
        Ok(_) => {
            let plain =
                ["0.0", "1.0"].into_iter().take_while(|&plain| plain != line).map(str::to_owned);
            let is_numeral = |line: &String| {
                line.split_once('.').is_some_and(|(whole, rest)| {
                    whole.ends_with(|c: char| c.is_ascii_digit())
                        && rest.starts_with(|c: char| c.is_ascii_digit())
                }) && line.parse::<f64>().is_ok()
            };
            plain.chain(shorter.filter(is_numeral)).collect()
        }
        Err(_) => shorter.filter(|line| !line.trim().is_empty()).collect(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_the_threshold_and_drops_the_rest() {
        let differs = |input: &str| {
            input
                .lines()
                .nth(1)
                .and_then(|line| line.parse::<i64>().ok())
                .is_some_and(|n| n.abs() > 1000)
        };
        assert_eq!(shrink("77\n-123456789\n5\nsome text\n", differs), "0\n1001\n");
    }
}
