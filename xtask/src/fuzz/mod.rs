//! The fuzzer: makes programs, compares their behaviour after every pass, and shrinks what fails.

pub mod compare;
pub mod generate;
pub mod mutate;
pub mod plants;
mod shrink;

use std::path::PathBuf;
use std::sync::Mutex;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Instant;
use std::{fs, thread};

use anyhow::{Result, ensure};
use compare::{Compilers, Fault, Outcome, compare};
use irx::{Ending, Stage};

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
}

pub fn run(arguments: &Arguments) -> Result<()> {
    if arguments.plant {
        for plant in &plants::PLANTS {
            let (programs, case) = plant.hunt(arguments.seed, arguments.programs)?;
            println!(
                "{:22} after {:12} caught by program {programs}, shrunk to {} lines",
                plant.name,
                plant.after,
                case.text.lines().count()
            );
        }
        return Ok(());
    }
    // Panics are caught, and reported with the program that caused them.
    std::panic::set_hook(Box::new(|_| {}));
    let (start, next, tally) = (Instant::now(), AtomicU64::new(0), Mutex::new(Tally::default()));
    let bar = indicatif::ProgressBar::new(arguments.programs);
    let work = || {
        while let number = next.fetch_add(1, Ordering::Relaxed)
            && number < arguments.programs
        {
            try_one(arguments, number, &tally);
            bar.inc(1);
        }
    };
    thread::scope(|scope| {
        (0..thread::available_parallelism().map_or(1, usize::from))
            .for_each(|_| _ = thread::Builder::new().stack_size(8 << 20).spawn_scoped(scope, work))
    });
    bar.finish_and_clear();
    let Tally { normal, trapped, undecided, through_c, mutants_accepted, failures } =
        tally.into_inner().unwrap_or_default();
    println!(
        "{} programs in {:.0?}: {normal} ran to a normal end, {trapped} to a trap, {undecided} were undecided",
        arguments.programs,
        start.elapsed()
    );
    println!(
        "{through_c} also went through C; {mutants_accepted} of {} mutants were accepted and compared too",
        arguments.programs
    );
    println!("{failures} failures");
    ensure!(
        failures == 0 && normal + trapped + undecided == arguments.programs,
        "the fuzzer found faults"
    );
    Ok(())
}

fn try_one(arguments: &Arguments, number: u64, tally: &Mutex<Tally>) {
    let seed = arguments.seed + number;
    // Runs of four, so that every language has its share of the programs that go through C.
    let share = |number: u64| number / 4 * arguments.through_c / arguments.programs;
    let compilers =
        if share(number + 4) > share(number) { Compilers::Sanitizing } else { Compilers::None };
    let mut case = generate::case(seed);
    if compilers != Compilers::None {
        case.flags = case.flags.replace("--strict ", "");
    }
    let mutant = mutate::mutant(&case, seed);
    let outcomes = [(&case, "seed", compilers), (&mutant, "mutant", Compilers::None)].map(
        |(case, kind, compilers)| {
            match compare(case, compilers, None) {
                Ok(Outcome::Rejected(error)) if kind == "seed" => {
                    Err(Fault { pass: "generate".to_owned(), what: error })
                }
                outcome => outcome,
            }
            .inspect_err(|fault| {
                println!(
                    "{kind} {seed}: {}",
                    save(arguments, &format!("{kind}-{seed}"), case, fault, compilers)
                        .unwrap_or_else(|error| error.to_string())
                )
            })
        },
    );
    let Ok(mut tally) = tally.lock() else { return };
    match outcomes[0] {
        Ok(Outcome::Agreed(Ending::Normal)) => tally.normal += 1,
        Ok(Outcome::Agreed(_)) => tally.trapped += 1,
        Ok(Outcome::Undecided) => tally.undecided += 1,
        _ => {}
    }
    tally.through_c += u64::from(
        compilers == Compilers::Sanitizing && matches!(outcomes[0], Ok(Outcome::Agreed(_))),
    );
    tally.mutants_accepted +=
        u64::from(matches!(outcomes[1], Ok(Outcome::Agreed(_) | Outcome::Undecided)));
    tally.failures += outcomes.iter().filter(|outcome| outcome.is_err()).count() as u64;
}

/// Shrinks a failing case and writes it out. Its expected output is what the source's own
/// interpreter gives, and must be read before the case joins the golden ones.
fn save(
    arguments: &Arguments,
    name: &str,
    case: &Case,
    fault: &Fault,
    compilers: Compilers,
) -> Result<String> {
    let small = shrink::shrink(case, |smaller| {
        compare(smaller, compilers, None).is_err_and(|other| other.pass == fault.pass)
    });
    let folder =
        arguments.out.clone().unwrap_or_else(|| crate::root().join("target/fuzz")).join(name);
    fs::create_dir_all(&folder)?;
    for (file, text) in [
        (&*format!("source.{}", small.stage), &small.text),
        ("1.in", &small.input),
        ("flags", &small.flags),
    ] {
        fs::write(folder.join(file), text)?;
    }
    if let Ok(Some(expected)) = std::panic::catch_unwind(|| compare::expected(&small)) {
        fs::write(folder.join("1.out"), expected.output)?;
        if let Ending::Trap(kind) = expected.ending {
            fs::write(folder.join("1.trap"), format!("{}\n", kind.name()))?;
        }
    }
    let what = compare(&small, compilers, None)
        .err()
        .map_or_else(|| fault.what.clone(), |fault| fault.what);
    Ok(format!(
        "after {}: {}\n  see {}",
        fault.pass,
        what.chars().take(600).collect::<String>(),
        folder.display()
    ))
}
