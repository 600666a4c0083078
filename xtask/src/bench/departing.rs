//! Makes one line of a right translation wrong, and counts how often the hint comes within three lines of it.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;
use fastrand::Rng;
use irx::Stage;
use rayon::prelude::*;
use serde_json::Value;

use super::Bench;
use crate::prover::naive::{Exercise, Habits};

const EXERCISES: u64 = 100;
const SLIPS_IN_EACH: u64 = 10;
const NEAR: u64 = 3;
/// Words that a slip takes for each other.
const FAMILIES: [&str; 6] = [
    "+ - * /",
    "< <= > >= == !=",
    "if ifz",
    "add sub mul div",
    "complt comple compgt compge compeq compne",
    "j0 j1",
];

/// A right translation, and its source.
struct Pair {
    source: PathBuf,
    stage: Stage,
    text: String,
}

pub fn run(bench: &Bench, course: Option<&Path>) -> Result<()> {
    let mut pairs = Vec::new();
    for number in 0..EXERCISES {
        let (exercise, habits) = (
            Exercise::new(number),
            Habits::new(&mut Rng::with_seed(number)),
        );
        let source = PathBuf::from(bench.path(&format!("p{number}.navi")));
        fs::write(&source, exercise.navi())?;
        pairs.push(Pair {
            source,
            stage: habits.stage,
            text: habits.translate(&exercise),
        });
    }
    measure(bench, "the student's compiler", &pairs)?;
    let Some(course) = course else {
        return Ok(());
    };
    pairs.clear();
    for student in crate::golden::entries(&course.join("right"))? {
        for file in crate::golden::entries(&student)? {
            let source = course
                .join("sources")
                .join(file.file_name().unwrap_or_default())
                .with_extension("navi");
            if let Some(stage) = Stage::of_path(&file) {
                pairs.push(Pair {
                    source,
                    stage,
                    text: fs::read_to_string(file)?,
                });
            }
        }
    }
    measure(bench, "the course", &pairs)
}

fn measure(bench: &Bench, name: &str, pairs: &[Pair]) -> Result<()> {
    for stage in [Stage::Tac, Stage::Nas] {
        let seeds = (0..pairs.len() as u64 * SLIPS_IN_EACH).into_par_iter();
        let of_stage = seeds
            .map(|seed| (seed, &pairs[(seed / SLIPS_IN_EACH) as usize]))
            .filter(|(_, pair)| pair.stage == stage);
        let results: Vec<Option<bool>> = of_stage
            .map(|(seed, pair)| is_hint_near(bench, pair, seed))
            .collect::<Result<_>>()?;
        let differing = results.iter().flatten().count();
        let near = results
            .iter()
            .filter(|&&result| result == Some(true))
            .count();
        println!(
            "{name}, {stage}: near in {near} of {differing} that differ, or {:.0}% (target 80%)",
            100.0 * near as f64 / differing as f64
        );
    }
    Ok(())
}

/// `None` if the slip makes no difference that irx finds.
fn is_hint_near(bench: &Bench, pair: &Pair, seed: u64) -> Result<Option<bool>> {
    let (text, line) = with_slip(&pair.text, &mut Rng::with_seed(seed));
    let file = bench.path(&format!("slip{seed}.{}", pair.stage));
    fs::write(&file, text)?;
    let mut command = Command::new(&bench.irx);
    command.arg("verify").arg(&pair.source).args([
        "--against",
        &file,
        "--json",
        "--range=0..20",
        "--trials=15",
        "--max-steps=20000",
        "--timeout=5",
    ]);
    let report: Value = serde_json::from_slice(&command.output()?.stdout)?;
    let found = report["difference"]["departure"]["line"].as_u64();
    Ok((report["verdict"] == "differ")
        .then(|| found.is_some_and(|found| found.abs_diff(line) <= NEAR)))
}

/// Drops a line, or changes an operator, a number, a name or a label in it. Also gives that line's number.
fn with_slip(text: &str, random: &mut Rng) -> (String, u64) {
    let mut lines: Vec<String> = text.lines().map(str::to_owned).collect();
    loop {
        let place = random.usize(..lines.len());
        let mut words: Vec<String> = lines[place].split_whitespace().map(str::to_owned).collect();
        if words.is_empty() || lines[place].contains(':') {
            continue;
        }
        let chosen = random.usize(..words.len());
        let word = words[chosen].trim_end_matches([';', ',']).to_owned();
        match other_word(&word, text, random) {
            _ if random.u8(..24) == 0 => words.clear(),
            Some(other) if !other.eq_ignore_ascii_case(&word) => {
                words[chosen] = words[chosen].replacen(&word, &other, 1)
            }
            _ => continue,
        }
        lines[place] = words.join(" ");
        return (lines.join("\n") + "\n", place as u64 + 1);
    }
}

fn other_word(word: &str, text: &str, random: &mut Rng) -> Option<String> {
    if let Some(family) = FAMILIES
        .iter()
        .find(|family| family.split(' ').any(|own| own.eq_ignore_ascii_case(word)))
    {
        return random
            .choice(family.split(' ').collect::<Vec<&str>>())
            .map(str::to_owned);
    }
    if let Ok(number) = word.parse::<i64>() {
        return Some((number + [-1, 1][random.usize(..2)]).to_string());
    }
    let all: Vec<&str> = text
        .split_whitespace()
        .map(|own| own.trim_end_matches(';'))
        .collect();
    let labels: Vec<&str> = all.iter().filter_map(|own| own.strip_suffix(':')).collect();
    let variables: Vec<&str> = all
        .windows(2)
        .filter_map(|pair| {
            if pair[1] == "=" {
                Some(pair[0])
            } else {
                pair[1].contains('[').then_some(pair[1])
            }
        })
        .collect();
    let kind = [labels, variables]
        .into_iter()
        .find(|kind| kind.contains(&word))?;
    random.choice(kind).map(str::to_owned)
}
