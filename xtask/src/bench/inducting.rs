//! Counts how many translations of programs that loop and recurse are proved, without a range.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;
use std::process::Command;
use std::time::Instant;

use anyhow::Result;
use fastrand::Rng;
use serde_json::Value;

use super::Bench;
use crate::prover::naive::{Exercise, Habits};

const EXERCISES: u64 = 20;
const STUDENTS: u64 = 3;
/// The target, in seconds on two cores.
const TO_PROVE_A_SOURCE: f64 = 5.0;

pub fn run(bench: &Bench, course: Option<&Path>) -> Result<()> {
    let (sources, class) = (bench.path("exercises"), bench.path("naive"));
    fs::create_dir(&sources)?;
    for number in 0..EXERCISES {
        let exercise = Exercise::new(number);
        fs::write(format!("{sources}/p{number}.navi"), exercise.navi())?;
        for student in 0..STUDENTS {
            let habits = Habits::new(&mut Rng::with_seed(number * STUDENTS + student));
            fs::create_dir_all(format!("{class}/{student}"))?;
            let file = format!("{class}/{student}/p{number}.{}", habits.stage);
            fs::write(file, habits.translate(&exercise))?;
        }
    }
    grade(bench, Path::new(&sources), Path::new(&class))?;
    let Some(course) = course else {
        return Ok(());
    };
    println!("Seconds to prove every stage of a source, without and with -O");
    for entry in fs::read_dir(course.join("sources"))? {
        let file = entry?.path();
        if irx::Stage::of_path(&file).is_some() {
            super::proving::own_stages(bench, &file, &[], TO_PROVE_A_SOURCE)?;
        }
    }
    for entry in fs::read_dir(course)? {
        let class = entry?.path();
        if class.is_dir() && !class.ends_with("sources") {
            grade(bench, &course.join("sources"), &class)?;
        }
    }
    Ok(())
}

fn grade(bench: &Bench, sources: &Path, class: &Path) -> Result<()> {
    let mut command = Command::new(&bench.irx);
    command.arg("grade").args([sources, class]).arg("--json");
    if class.ends_with("unwrapped") {
        command.arg("--ignore-overflow");
    }
    let start = Instant::now();
    let cells: Vec<Value> = serde_json::from_slice(&command.output()?.stdout)?;
    let seconds = start.elapsed().as_secs_f64();
    let mut counts: BTreeMap<&str, usize> = BTreeMap::new();
    for cell in &cells {
        *counts
            .entry(cell["status"].as_str().unwrap_or_default())
            .or_default() += 1;
    }
    let name = class.file_name().unwrap_or_default().display();
    println!(
        "{name}: {} cells in {seconds:.0} s: {counts:?}",
        cells.len()
    );
    Ok(())
}
