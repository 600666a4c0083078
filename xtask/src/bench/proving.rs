//! Times proofs, and the grading of a class.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use irx::{Options, Program, Stage};
use serde_json::Value;

use super::{Bench, verdict};
use crate::prover::{Irx, narrow, pairs};

/// The targets, in seconds on two cores.
const TO_FIND: f64 = 5.0;
const TO_PROVE: f64 = 10.0;
const TO_TRY_ALL: f64 = 60.0;
const TO_PROVE_AN_EXAMPLE: f64 = 20.0;
const TO_GRADE: f64 = 120.0;
/// A pair with one of these in its name is too hard for a solver, and is tried on all inputs.
const DIVISIONS: [&str; 2] = ["natively", "divide"];

const EXAMPLES: [&str; 11] = [
    "fact.navi",
    "factors.navi",
    "power.navi",
    "sum.navi",
    "gcd.tac",
    "eda.nac",
    "crc32.nac",
    "fir.nac",
    "fir_stream.nac --repeat",
    "cordic.nac",
    "sha256.nac",
];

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
    println!("\nSeconds to prove every stage of an example, without and with -O");
    for example in EXAMPLES {
        let mut words = example.split(' ');
        let file = crate::root()
            .join("examples")
            .join(words.next().unwrap_or_default());
        own_stages(
            bench,
            &file,
            &words.collect::<Vec<&str>>(),
            TO_PROVE_AN_EXAMPLE,
        )?;
    }
    grade(bench)
}

pub fn own_stages(bench: &Bench, file: &Path, flags: &[&str], target: f64) -> Result<()> {
    let mut verdicts = Vec::new();
    for optimizing in [&[][..], &["-O"]] {
        let start = Instant::now();
        let mut command = Command::new(&bench.irx);
        command
            .args(["verify", "--prove", "--json"])
            .arg(file)
            .args(flags)
            .args(optimizing);
        let report: Value = serde_json::from_slice(&command.output()?.stdout)?;
        let rows = report["programs"]
            .as_array()
            .context("a report has programs")?;
        ensure!(
            rows[1..].iter().all(|row| row["proved"] == true),
            "{} is not proved at every stage",
            file.display()
        );
        verdicts.push(verdict(start.elapsed().as_secs_f64(), target));
    }
    println!(
        "  {:30} {}",
        file.file_name().unwrap_or_default().display().to_string(),
        verdicts.join("  ")
    );
    Ok(())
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
