//! The fuzzer: makes programs, compares their behaviour after every pass, and shrinks what fails.

pub mod compare;
pub mod generate;
pub mod mutate;
pub mod plants;
pub mod prove;
mod sanitize;
pub mod shrink;

use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Instant;
use std::{fs, thread};

use anyhow::{Result, anyhow, ensure};
use compare::{Compilers, Fault, Outcome, compare};
use irx::{Ending, Stage};
use rayon::prelude::*;

/// The stack of a main thread on Linux, which is what irx itself runs on.
const STACK_BYTES: usize = 8 << 20;
/// Characters of a fault's description that are printed.
const LONGEST_REPORT: usize = 600;

#[derive(clap::Args)]
pub struct Arguments {
    /// How many programs to generate; each is also mutated once
    #[arg(long, default_value_t = 2000)]
    programs: u64,
    /// How many of them also go through C, under gcc and clang with sanitizers
    #[arg(long, default_value_t = 0)]
    through_c: u64,
    /// The seed of the first program; the others count up from it
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// Plant miscompilations instead, and fail unless each is caught
    #[arg(long)]
    plant: bool,
    /// Also prove every stage of each program; with --plant, fail unless the prover refuses each plant
    #[arg(long)]
    prove: bool,
    /// With --prove, save the programs that get no proof in this folder
    #[arg(long, requires = "prove")]
    unproved: Option<PathBuf>,
    /// Where to write shrunk failures, as golden cases [default: target/fuzz]
    #[arg(long)]
    out: Option<PathBuf>,
}

/// A program with all that it takes to try it.
#[derive(Clone)]
pub struct Case {
    pub stage: Stage,
    pub text: String,
    pub input: String,
    pub flags: String,
}

#[derive(Default)]
struct Tally {
    normal: u64,
    trapped: u64,
    undecided: u64,
    through_c: u64,
    mutants_accepted: u64,
    failures: u64,
    shares: prove::Shares,
}

pub fn run(arguments: &Arguments) -> Result<()> {
    if arguments.plant && arguments.prove {
        refuse_plants(arguments)
    } else if arguments.plant {
        hunt_plants(arguments)
    } else {
        fuzz(arguments)
    }
}

fn hunt_plants(arguments: &Arguments) -> Result<()> {
    for plant in &plants::PLANTS {
        let (programs, case) = plant.hunt(arguments.seed, arguments.programs)?;
        let lines = case.text.lines().count();
        println!(
            "{:22} after {:12} caught by program {programs}, shrunk to {lines} lines",
            plant.name, plant.after
        );
    }
    Ok(())
}

fn refuse_plants(arguments: &Arguments) -> Result<()> {
    let all: Vec<&plants::Plant> = plants::PLANTS.iter().chain(&plants::PLANTS_IN_C).collect();
    let refusals: Vec<plants::Refusals> = all
        .par_iter()
        .map(|plant| plant.refusals(arguments.seed, arguments.programs))
        .collect::<Result<_>>()?;
    for (plant, plants::Refusals { shown, missed }) in all.iter().zip(refusals) {
        println!(
            "{:22} after {:12} refused in {shown} programs whose run shows it, and in {missed} whose run does not",
            plant.name, plant.after
        );
    }
    Ok(())
}

fn fuzz(arguments: &Arguments) -> Result<()> {
    // Panics are caught, and reported with the program that caused them.
    std::panic::set_hook(Box::new(|_| {}));
    let programs = arguments.programs;
    let start = Instant::now();
    let next = AtomicU64::new(0);
    let tally = Mutex::new(Tally::default());
    let bar = indicatif::ProgressBar::new(programs);
    let work = || {
        while let number = next.fetch_add(1, Ordering::Relaxed)
            && number < programs
        {
            try_one(arguments, number, &tally);
            bar.inc(1);
        }
    };
    thread::scope(|scope| -> Result<()> {
        for _ in 0..thread::available_parallelism().map_or(1, usize::from) {
            thread::Builder::new()
                .stack_size(STACK_BYTES)
                .spawn_scoped(scope, work)?;
        }
        Ok(())
    })?;
    bar.finish_and_clear();
    let Tally {
        normal,
        trapped,
        undecided,
        through_c,
        mutants_accepted,
        failures,
        shares,
    } = tally.into_inner()?;
    let time = start.elapsed();
    println!("{programs} programs in {time:.0?}:");
    println!("{normal} ran to a normal end, {trapped} to a trap, {undecided} were undecided");
    println!("{through_c} also went through C");
    println!("{mutants_accepted} of {programs} mutants were accepted and compared too");
    if arguments.prove {
        shares.print();
    }
    println!("{failures} failures");
    ensure!(
        failures == 0 && normal + trapped + undecided == programs,
        "the fuzzer found faults"
    );
    Ok(())
}

fn try_one(arguments: &Arguments, number: u64, tally: &Mutex<Tally>) {
    let seed = arguments.seed + number;
    // Runs of four, so that every language has its share of the programs that go through C.
    let share = |number: u64| number / 4 * arguments.through_c / arguments.programs;
    let goes_through_c = share(number + 4) > share(number);
    let compilers = if goes_through_c {
        Compilers::Sanitizing
    } else {
        Compilers::None
    };
    let mut case = generate::case(seed);
    if goes_through_c {
        case.flags = case.flags.replace("--strict ", "");
    }
    if arguments.prove {
        prove_one(arguments, seed, &case, tally);
    }
    let mutant = mutate::mutant(&case, seed);

    let of_case = match compare(&case, compilers, None) {
        Ok(Outcome::Rejected(error)) => Err(Fault::new("generate", error)),
        outcome => outcome,
    };
    let of_mutant = compare(&mutant, Compilers::None, None);
    if let Err(fault) = &of_case {
        report(arguments, &format!("seed-{seed}"), &case, fault, compilers);
    }
    if let Err(fault) = &of_mutant {
        report(
            arguments,
            &format!("mutant-{seed}"),
            &mutant,
            fault,
            Compilers::None,
        );
    }

    let mut tally = tally.lock().expect("no thread panics while it counts");
    match of_case {
        Ok(Outcome::Agreed(Ending::Normal)) => tally.normal += 1,
        Ok(Outcome::Agreed(_)) => tally.trapped += 1,
        Ok(Outcome::Undecided) => tally.undecided += 1,
        Ok(Outcome::Rejected(_)) | Err(_) => tally.failures += 1,
    }
    if goes_through_c && matches!(of_case, Ok(Outcome::Agreed(_))) {
        tally.through_c += 1;
    }
    match of_mutant {
        Ok(Outcome::Agreed(_) | Outcome::Undecided) => tally.mutants_accepted += 1,
        Ok(Outcome::Rejected(_)) => {}
        Err(_) => tally.failures += 1,
    }
}

fn prove_one(arguments: &Arguments, seed: u64, case: &Case, tally: &Mutex<Tally>) {
    let attempt = || -> Result<_> {
        let (kind, unproved) = (prove::kind(case)?, prove::first_unproved(case)?);
        if let (Some(folder), Some(unproved)) = (&arguments.unproved, &unproved)
            && kind == prove::Kind::Integers
        {
            let folder = folder.join(format!("seed-{seed}"));
            save(&folder, case)?;
            fs::write(
                folder.join("reason"),
                format!("{}: {}\n", unproved.stage, unproved.reason),
            )?;
        }
        Ok((kind, unproved))
    };
    let result = std::panic::catch_unwind(attempt).unwrap_or_else(|_| Err(anyhow!("a panic")));
    let mut tally = tally.lock().expect("no thread panics while it counts");
    match result {
        Ok((kind, unproved)) => tally.shares.count(kind, case.stage, unproved),
        Err(error) => {
            println!("seed-{seed}: in the prover: {error}");
            tally.failures += 1;
        }
    }
}

/// Shrinks a failing case, saves it, and says what is wrong.
fn report(arguments: &Arguments, name: &str, case: &Case, fault: &Fault, compilers: Compilers) {
    let fault_of = |case: &Case| {
        compare(case, compilers, None)
            .err()
            .filter(|other| other.pass == fault.pass)
    };
    let small = shrink::shrink(case, |smaller| fault_of(smaller).is_some());
    let what = fault_of(&small).map_or(fault.what.clone(), |fault| fault.what);
    let what: String = what.chars().take(LONGEST_REPORT).collect();
    let folder = arguments
        .out
        .clone()
        .unwrap_or_else(|| crate::root().join("target/fuzz"))
        .join(name);
    match save(&folder, &small) {
        Ok(()) => println!(
            "{name}: after {}: {what}\n  see {}",
            fault.pass,
            folder.display()
        ),
        Err(error) => println!(
            "{name}: after {}: {what}\n  it could not be saved: {error}",
            fault.pass
        ),
    }
}

/// Writes a golden case. Its expected output is what the source's own interpreter gives, and must
/// be read before the case joins the others.
fn save(folder: &Path, case: &Case) -> Result<()> {
    fs::create_dir_all(folder)?;
    fs::write(folder.join(format!("source.{}", case.stage)), &case.text)?;
    fs::write(folder.join("1.in"), &case.input)?;
    fs::write(folder.join("flags"), &case.flags)?;
    if let Ok(Some(expected)) = std::panic::catch_unwind(|| compare::expected(case)) {
        fs::write(folder.join("1.out"), expected.output)?;
        if let Ending::Trap(kind) = expected.ending {
            fs::write(folder.join("1.trap"), format!("{}\n", kind.name()))?;
        }
    }
    Ok(())
}
