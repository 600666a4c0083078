//! Times proofs, and the grading of a class.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use anyhow::{Result, ensure};
use irx::{Options, Program, Stage};
use serde_json::Value;

use super::timing::Times;
use super::{Bench, verdict};
use crate::prover::{Irx, narrow, pairs};

/// The targets, in seconds on two cores.
const TO_FIND: f64 = 5.0;
const TO_PROVE: f64 = 10.0;
const TO_TRY_ALL: f64 = 60.0;
const TO_GRADE: f64 = 120.0;
/// A pair with one of these in its name is too hard for a solver, and is tried on all inputs.
const DIVISIONS: [&str; 2] = ["natively", "divide"];

const STUDENTS: usize = 30;
const PROGRAMS: usize = 10;

pub fn run(bench: &Bench, folder: &Path) -> Result<()> {
    println!("\nSeconds to decide a pair");
    for pair in pairs::all(folder)? {
        let target = match pair.kind() {
            "equal" if DIVISIONS.iter().any(|word| pair.name.contains(word)) => TO_TRY_ALL,
            "equal" => TO_PROVE,
            _ => TO_FIND,
        };
        let start = Instant::now();
        ensure!(
            pair.is_decided_rightly(&Irx::at(&bench.irx))?,
            "{} is not decided rightly",
            pair.name
        );
        println!(
            "  {:30} {}",
            pair.name,
            verdict(start.elapsed().as_secs_f64(), target)
        );
    }
    println!("\nSeconds to prove irx's own stages");
    for (name, flags) in [("eda.nac", &[][..]), ("fact.navi", &["--range", "0..12"])] {
        let file = crate::root()
            .join("examples")
            .join(name)
            .display()
            .to_string();
        let job = bench.irx(&[&["verify", &file, "--prove"], flags].concat());
        println!(
            "  {name:30} {:.2}",
            Times::measure(&[job], bench.rounds)?.seconds(0)
        );
    }
    grade(bench)
}

fn grade(bench: &Bench) -> Result<()> {
    let (sources, class) = (bench.path("sources"), bench.path("class"));
    fs::create_dir(&sources)?;
    for (number, file) in small_programs()?.iter().enumerate() {
        let text = fs::read_to_string(file)?;
        fs::write(format!("{sources}/p{number}.navi"), &text)?;
        let program = Program::parse(Stage::Navi, "source", &text, &Options::default())?;
        for student in 0..STUDENTS {
            let (stage, text) = translation(&program, student, number)?;
            fs::create_dir_all(format!("{class}/{student}"))?;
            fs::write(format!("{class}/{student}/p{number}.{stage}"), text)?;
        }
    }
    let start = Instant::now();
    let done = Command::new(&bench.irx)
        .args(["grade", &sources, &class, "--json"])
        .output()?;
    let seconds = start.elapsed().as_secs_f64();
    let cells: Vec<Value> = serde_json::from_slice(&done.stdout)?;
    ensure!(cells.len() == STUDENTS * PROGRAMS, "some cells are lacking");
    println!(
        "\nSeconds to grade {STUDENTS} students on {PROGRAMS} programs: {}",
        verdict(seconds, TO_GRADE)
    );
    for status in ["proved", "agrees", "differs", "unfinished", "rejected"] {
        let count = cells.iter().filter(|cell| cell["status"] == status).count();
        println!("  {status:12} {count}");
    }
    Ok(())
}

/// The NA'VI/PL examples, and then the first programs of the pairs.
fn small_programs() -> Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(crate::root().join("examples"))? {
        files.push(entry?.path());
    }
    files.sort();
    files.extend(
        pairs::all(&pairs::own_folder())?
            .into_iter()
            .map(|pair| pair.first),
    );
    files.retain(|file| Stage::of_path(file) == Some(Stage::Navi));
    files.truncate(PROGRAMS);
    Ok(files)
}

/// Students differ in their language and in whether they optimize. One translation in five has a slip.
fn translation(program: &Program, student: usize, number: usize) -> Result<(Stage, String)> {
    let stage = [Stage::Tac, Stage::Nac, Stage::Nas][student % 3];
    let mut options = Options::default();
    options.optimize = student.is_multiple_of(2);
    let mut text = program.lower(stage, &options)?.text();
    if (student + number).is_multiple_of(5) {
        let mut random = fastrand::Rng::with_seed((student * PROGRAMS + number) as u64);
        text = narrow::mutant(&text, &mut random);
    }
    Ok((stage, text))
}
