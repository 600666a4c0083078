//! Grades classes of right and of wrong translations, alone or beside another binary of irx.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;
use std::process::Command;
use std::time::Instant;

use anyhow::Result;
use fastrand::Rng;
use serde_json::Value;

use super::Bench;
use super::timing::median;
use crate::prover::naive::{Exercise, FAULTS, Habits};

const EXERCISES: u64 = 20;
const STUDENTS: u64 = 3;
/// The target, in seconds on two cores.
const TO_PROVE_A_SOURCE: f64 = 5.0;

pub fn run(bench: &Bench, course: Option<&Path>, baseline: Option<&Path>) -> Result<()> {
    let own = bench.scratch.path().join("course");
    write_course(&own)?;
    for course in course.into_iter().chain([own.as_path()]) {
        for class in crate::golden::entries(course)? {
            if class.is_dir() && !class.ends_with("sources") {
                measure(bench, &class, baseline)?;
            }
        }
    }
    if let Some(course) = course {
        println!("Seconds to prove every stage of a source, without and with -O");
        for file in crate::golden::entries(&course.join("sources"))? {
            if irx::Stage::of_path(&file).is_some() {
                super::proving::own_stages(bench, &file, &[], TO_PROVE_A_SOURCE)?;
            }
        }
    }
    Ok(())
}

/// The student's compiler makes two classes: one with right habits, and one with a fault for each student.
fn write_course(course: &Path) -> Result<()> {
    let write = |folder: &str, name: String, text: String| {
        fs::create_dir_all(course.join(folder))?;
        fs::write(course.join(folder).join(name), text)
    };
    for number in 0..EXERCISES {
        let exercise = Exercise::new(number);
        write("sources", format!("p{number}.navi"), exercise.navi())?;
        for student in 0..STUDENTS {
            let habits = Habits::new(&mut Rng::with_seed(number * STUDENTS + student));
            let name = format!("p{number}.{}", habits.stage);
            write(
                &format!("naive/{student}"),
                name,
                habits.translate(&exercise),
            )?;
        }
        for fault in FAULTS.iter().step_by(3) {
            let mut habits = Habits::new(&mut Rng::with_seed(number));
            habits.stage = fault.stage;
            let text = fault.apply(&habits.translate(&exercise));
            write(
                &format!("faulty/{}", fault.name),
                format!("p{number}.{}", fault.stage),
                text,
            )?;
        }
    }
    Ok(())
}

fn measure(bench: &Bench, class: &Path, baseline: Option<&Path>) -> Result<()> {
    let (marks, seconds) = grade(&bench.irx, class)?;
    let mut counts: BTreeMap<&str, usize> = BTreeMap::new();
    for mark in marks.values() {
        *counts.entry(mark).or_default() += 1;
    }
    let name = class.file_name().unwrap_or_default().display();
    println!(
        "{name}: {} cells in {seconds:.1} s: {counts:?}",
        marks.len()
    );
    let Some(baseline) = baseline else {
        return Ok(());
    };
    let (old_marks, old_seconds) = grade(baseline, class)?;
    let mut ratios = vec![seconds / old_seconds];
    for _ in 1..bench.rounds {
        ratios.push(grade(&bench.irx, class)?.1 / grade(baseline, class)?.1);
    }
    println!("  {:.2} times as long as the baseline", median(ratios));
    for (cell, old) in old_marks {
        if marks[&cell] != old {
            println!("  {cell} was {old}, and is {}", marks[&cell]);
        }
    }
    Ok(())
}

/// The mark of each cell, and the seconds for all.
fn grade(irx: &Path, class: &Path) -> Result<(BTreeMap<String, String>, f64)> {
    let mut command = Command::new(irx);
    command
        .arg("grade")
        .arg(class.with_file_name("sources"))
        .arg(class)
        .arg("--json");
    if class.ends_with("unwrapped") {
        command.arg("--ignore-overflow");
    }
    let start = Instant::now();
    let cells: Vec<Value> = serde_json::from_slice(&command.output()?.stdout)?;
    let seconds = start.elapsed().as_secs_f64();
    let mut marks = BTreeMap::new();
    for cell in &cells {
        let field = |key: &str| cell[key].as_str().unwrap_or_default();
        marks.insert(
            format!("{}/{}", field("submission"), field("program")),
            field("status").to_owned(),
        );
    }
    Ok((marks, seconds))
}
