//! Makes right translations wrong, by a slip in one line or by a fault of the compiler, and counts how
//! often the hint comes near a wrong line.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;
use fastrand::Rng;
use irx::Stage;
use rayon::prelude::*;
use serde_json::Value;
use similar::{DiffTag, TextDiff};

use super::Bench;
use crate::prover::naive::{Exercise, FAULTS, Habits};

const EXERCISES: u64 = 50;
const SLIPS_IN_EACH: u64 = 10;
/// A fault of a compiler has many lines, so a hint must come nearer to one of them than to a slip.
const NEAR_A_SLIP: usize = 3;
const NEAR_A_FAULT: usize = 1;
/// Words that a slip takes for each other.
const FAMILIES: [&str; 6] = [
    "+ - * /",
    "< <= > >= == !=",
    "if ifz",
    "add sub mul div",
    "complt comple compgt compge compeq compne",
    "j0 j1",
];

/// A translation, and its source.
#[derive(Clone)]
struct Pair {
    source: PathBuf,
    stage: Stage,
    text: String,
    /// The lines that are wrong, counted from 1.
    wrong: Vec<usize>,
}

impl Pair {
    fn with_text(&self, text: String) -> Self {
        let mut wrong = Vec::new();
        for change in TextDiff::from_lines(&self.text, &text).ops() {
            let lines = change.new_range();
            if change.tag() != DiffTag::Equal {
                wrong.extend(lines.start + 1..=lines.end.max(lines.start + 1));
            }
        }
        Self {
            text,
            wrong,
            ..self.clone()
        }
    }
}

pub fn run(bench: &Bench, course: Option<&Path>) -> Result<()> {
    let mut right = Vec::new();
    let mut faulty = Vec::new();
    for number in 0..EXERCISES {
        let exercise = Exercise::new(number);
        let habits = Habits::new(&mut Rng::with_seed(number));
        let source = PathBuf::from(bench.path(&format!("p{number}.navi")));
        fs::write(&source, exercise.navi())?;
        let text = habits.translate(&exercise);
        let pair = Pair {
            source,
            stage: habits.stage,
            text,
            wrong: Vec::new(),
        };
        for fault in FAULTS.iter().filter(|fault| fault.stage == pair.stage) {
            faulty.push(pair.with_text(fault.apply(&pair.text)));
        }
        right.push(pair);
    }
    measure(
        bench,
        "slips of the student's compiler",
        &with_slips(&right),
        NEAR_A_SLIP,
    )?;
    measure(
        bench,
        "faults of the student's compiler",
        &faulty,
        NEAR_A_FAULT,
    )?;
    let Some(course) = course else {
        return Ok(());
    };
    let right = class(course, "right")?;
    let mut faulty = Vec::new();
    for pair in class(course, "wrong")? {
        // The right translation that it is most like shows which of its lines are wrong.
        let alike = right
            .iter()
            .filter(|other| other.source == pair.source && other.stage == pair.stage);
        faulty.extend(
            alike
                .map(|other| other.with_text(pair.text.clone()))
                .min_by_key(|pair| pair.wrong.len()),
        );
    }
    measure(
        bench,
        "slips in the course",
        &with_slips(&right),
        NEAR_A_SLIP,
    )?;
    measure(bench, "faults in the course", &faulty, NEAR_A_FAULT)
}

fn class(course: &Path, name: &str) -> Result<Vec<Pair>> {
    let mut pairs = Vec::new();
    for student in crate::golden::entries(&course.join(name))? {
        for file in crate::golden::entries(&student)? {
            let source = course
                .join("sources")
                .join(file.file_name().unwrap_or_default());
            if let Some(stage) = Stage::of_path(&file) {
                let text = fs::read_to_string(file)?;
                pairs.push(Pair {
                    source: source.with_extension("navi"),
                    stage,
                    text,
                    wrong: Vec::new(),
                });
            }
        }
    }
    Ok(pairs)
}

fn with_slips(right: &[Pair]) -> Vec<Pair> {
    let mut pairs = Vec::new();
    for seed in 0..right.len() as u64 * SLIPS_IN_EACH {
        let pair = &right[(seed / SLIPS_IN_EACH) as usize];
        let (text, line) = with_slip(&pair.text, &mut Rng::with_seed(seed));
        pairs.push(Pair {
            text,
            wrong: vec![line],
            ..pair.clone()
        });
    }
    pairs
}

fn measure(bench: &Bench, name: &str, pairs: &[Pair], near: usize) -> Result<()> {
    let hints: Vec<Option<Option<usize>>> = pairs
        .par_iter()
        .map(|pair| hint(bench, pair))
        .collect::<Result<_>>()?;
    let (mut differing, mut hinted, mut hits, mut by_chance) = (0, 0, 0, 0.0);
    for (pair, hint) in pairs.iter().zip(hints) {
        let Some(hint) = hint else {
            continue;
        };
        let is_near = |line: &usize| pair.wrong.iter().any(|wrong| wrong.abs_diff(*line) <= near);
        let lines = pair.text.lines().count();
        differing += 1;
        hinted += usize::from(hint.is_some());
        hits += usize::from(hint.is_some_and(|line| is_near(&line)));
        by_chance += (1..=lines).filter(is_near).count() as f64 / lines as f64;
    }
    println!(
        "{name}: {differing} differ, {hinted} get a hint, and {hits} of those are near; a random line would be in {by_chance:.0}"
    );
    Ok(())
}

/// The line of the hint, if there is one. `None` if irx finds no difference.
fn hint(bench: &Bench, pair: &Pair) -> Result<Option<Option<usize>>> {
    let file = tempfile::Builder::new()
        .suffix(&format!(".{}", pair.stage))
        .tempfile_in(bench.scratch.path())?;
    fs::write(&file, &pair.text)?;
    let mut command = Command::new(&bench.irx);
    command
        .arg("verify")
        .arg(&pair.source)
        .arg("--against")
        .arg(file.path());
    command.args([
        "--json",
        "--range=0..20",
        "--trials=15",
        "--max-steps=20000",
    ]);
    let report: Value = serde_json::from_slice(&command.output()?.stdout)?;
    let line = report["difference"]["departure"]["line"].as_u64();
    Ok((report["verdict"] == "differ").then_some(line.map(|line| line as usize)))
}

/// Drops a line, or changes an operator, a number, a name or a label in it. Also gives that line's number.
fn with_slip(text: &str, random: &mut Rng) -> (String, usize) {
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
        return (lines.join("\n") + "\n", place + 1);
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
