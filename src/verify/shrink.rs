//! Makes an input smaller for as long as it keeps showing a difference.

use num_bigint::BigInt;
use num_traits::{Signed, Zero};

/// Candidates for one number. Each is half as far from it as the one before.
const MOST_HALVINGS: usize = 70;

pub fn shrink(input: &str, mut still_shows: impl FnMut(&str) -> bool) -> String {
    let mut holds = |lines: &[String]| still_shows(&joined(lines));
    let mut lines: Vec<String> = input.lines().map(str::to_owned).collect();
    // Each word on a line of its own can shrink by itself, unless the layout is what shows the difference.
    let words: Vec<String> = input.split_whitespace().map(str::to_owned).collect();
    if words != lines && words.iter().all(|word| word.parse::<f64>().is_ok()) && holds(&words) {
        lines = words;
    }
    loop {
        let before = lines.clone();
        for place in 0..lines.len() {
            while simplify(&mut lines, place, &mut holds) {}
        }
        // A smaller count often leaves later lines unread.
        let mut cut = lines.len();
        while cut > 0 {
            if cut <= lines.len() && holds(&lines[..lines.len() - cut]) {
                lines.truncate(lines.len() - cut);
            } else {
                cut /= 2;
            }
        }
        if lines == before {
            return joined(&lines);
        }
    }
}

/// Leaves out runs of items from anywhere in a list, the longest runs first.
pub fn fewer<T: Clone>(mut items: Vec<T>, mut still_shows: impl FnMut(&[T]) -> bool) -> Vec<T> {
    let mut length = items.len() / 2;
    while length > 0 {
        let mut end = items.len();
        while end >= length && items.len() > length {
            let rest = [&items[..end - length], &items[end..]].concat();
            if still_shows(&rest) {
                items = rest;
            }
            end -= length;
        }
        length = length.min(items.len()) / 2;
    }
    items
}

fn joined(lines: &[String]) -> String {
    lines.iter().map(|line| format!("{line}\n")).collect()
}

/// Replaces one line by a simpler one with which the input still holds, if there is one.
fn simplify(lines: &mut [String], place: usize, holds: &mut impl FnMut(&[String]) -> bool) -> bool {
    let original = lines[place].clone();
    for candidate in simpler(&original) {
        lines[place] = candidate;
        if holds(lines) {
            return true;
        }
    }
    lines[place] = original;
    false
}

/// Lines that are simpler than this one, the simplest first.
fn simpler(line: &str) -> Vec<String> {
    if let Ok(number) = line.parse::<BigInt>() {
        let mut candidates: Vec<String> =
            nearer_zero(&number).iter().map(BigInt::to_string).collect();
        if number.to_string() != line {
            candidates.push(number.to_string());
        }
        return candidates;
    }
    let shorter = line
        .char_indices()
        .map(|(at, c)| format!("{}{}", &line[..at], &line[at + c.len_utf8()..]));
    if line.parse::<f64>().is_err() {
        return shorter.filter(|line| !line.trim().is_empty()).collect();
    }
    let plain = ["0.0", "1.0"]
        .into_iter()
        .take_while(|&plain| plain != line)
        .map(str::to_owned);
    plain
        .chain(shorter.filter(|line| is_plain_float(line)))
        .collect()
}

fn nearer_zero(number: &BigInt) -> Vec<BigInt> {
    // A remainder or a mask often decides, and halving alone would step over a small answer.
    const SMALL: u8 = 16;
    let mut candidates: Vec<BigInt> = (0..SMALL).map(BigInt::from).collect();
    candidates.retain(|small| *small < number.abs());
    if number.is_negative() {
        candidates.push(-number);
    }
    let mut step: BigInt = number / 2;
    for _ in 0..MOST_HALVINGS {
        if step.is_zero() {
            break;
        }
        candidates.push(number - &step);
        step /= 2;
    }
    candidates
}

/// Whether a line is a float with digits on both sides of its point.
fn is_plain_float(line: &str) -> bool {
    let Some((whole, rest)) = line.split_once('.') else {
        return false;
    };
    let is_digit = |c: char| c.is_ascii_digit();
    whole.ends_with(is_digit) && rest.starts_with(is_digit) && line.parse::<f64>().is_ok()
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
        assert_eq!(
            shrink("77\n-123456789\n5\nsome text\n", differs),
            "0\n1001\n"
        );
    }
}
