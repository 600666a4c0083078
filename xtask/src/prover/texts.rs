//! Checks each claim that `irx verify` makes against real runs on many spellings and layouts.
//!
//! The programs read in different ways, with and without `--range` and `--repeat`. This knows nothing
//! of irx's domain: a text counts if its numbers are in the range and the first program takes it.

use std::fs;

use anyhow::Result;
use fastrand::Rng;
use irx::{Behaviour, Ending, Options, Program, Stage, TrapKind};
use serde_json::Value;

use super::Irx;
use super::fuzz::{Outcome, keep_pair};
use super::readers::{self, Job, Reader, WRONG_TURNS};

const WORDS: [&str; 30] = [
    "0", "1", "2", "3", "4", "5", "-1", "-2", "-4", "+1", "01", "-0", "0.0", "-0.0", "1.0", "2.0",
    "2.", "0.1", "0.3", "0.5", "0.6", "0.76", "0.9", "1.3", "2.5", "-0.4", "-1.6", "1e0", "x",
    "true",
];
const SEPARATORS: [&str; 3] = ["\n", " ", " \n\n"];
const RANGES: [(f64, f64); 5] = [(0.0, 3.0), (-2.0, 1.0), (0.0, 0.9), (0.5, 2.5), (2.0, 5.0)];
const STEPS: u64 = 100_000;

struct Case {
    readers: [Reader; 2],
    programs: [Program; 2],
    range: Option<(f64, f64)>,
    repeats: bool,
    is_counting: bool,
    flags: Vec<String>,
}

pub fn try_one(irx: &Irx, seed: u64) -> Result<Vec<Outcome>> {
    let case = Case::new(&mut Rng::with_seed(seed))?;
    let scratch = tempfile::tempdir()?;
    let [first, second] = &case.readers;
    let files = [("a", first), ("b", second)]
        .map(|(name, reader)| scratch.path().join(format!("{name}.{}", reader.stage)));
    fs::write(&files[0], &first.text)?;
    fs::write(&files[1], &second.text)?;
    let flags: Vec<&str> = case.flags.iter().map(String::as_str).collect();
    let outcome = match irx.verify(&files[0], &files[1], &flags) {
        Ok(report) => case.judge(&report)?,
        Err(error) => Outcome::Fault(error.to_string()),
    };
    Ok(vec![keep_pair(
        outcome,
        &format!("texts-{seed}"),
        &files,
        &flags,
    )?])
}

impl Case {
    fn new(random: &mut Rng) -> Result<Self> {
        let (reads, job) = (random.usize(..3), readers::job(random));
        let first = readers::program(random, reads, job);
        let other_reads = if random.u8(..6) == 0 {
            random.usize(..3)
        } else {
            reads
        };
        let other_job = if job != Job::Count && random.u8(..4) == 0 {
            Job::PrintZero
        } else {
            job
        };
        let second = readers::program(random, other_reads, other_job);

        let mut flags = vec![format!("--max-steps={STEPS}")];
        let mut range = None;
        if job != Job::Count && random.bool() {
            let (low, high) = RANGES[random.usize(..RANGES.len())];
            flags.push(format!("--range={low}..{high}"));
            range = Some((low, high));
        }
        if job == Job::Count || random.bool() {
            flags.push("--trials=1".to_owned());
        }
        let mut options = Options::default();
        options.repeat = first.stage == Stage::Nac && random.u8(..3) == 0;
        if options.repeat {
            flags.push("--repeat".to_owned());
        }
        let parse =
            |reader: &Reader| Program::parse(reader.stage, "reader", &reader.text, &options);
        Ok(Self {
            programs: [parse(&first)?, parse(&second)?],
            readers: [first, second],
            range,
            repeats: options.repeat,
            is_counting: job == Job::Count,
            flags,
        })
    }

    fn judge(&self, report: &Value) -> Result<Outcome> {
        let fault = if report["exhaustive"] == true && report["proved"] != true {
            Some("exhaustive, but not proved".to_owned())
        } else if report["verdict"] == "differ" {
            self.check_difference(report["difference"]["input"].as_str().unwrap_or_default())?
        } else if report["proved"] == true || report["bound"].is_u64() {
            self.check_claim(report)?
        } else {
            return Ok(Outcome::Open(format!(
                "{} with no claim",
                report["verdict"]
            )));
        };
        Ok(match fault {
            Some(fault) => Outcome::Fault(fault),
            None if report["verdict"] == "differ" => Outcome::Refuted,
            None => Outcome::Proved,
        })
    }

    fn run(&self, program: usize, text: &str) -> Result<Behaviour> {
        Ok(self.programs[program].run(text.as_bytes(), Some(STEPS))?)
    }

    fn is_in_range(&self, word: &str) -> bool {
        match (self.range, word.parse::<f64>()) {
            (Some((low, high)), Ok(number)) => (low..=high).contains(&number),
            (range, _) => range.is_none(),
        }
    }

    fn check_difference(&self, text: &str) -> Result<Option<String>> {
        let first = self.run(0, text)?;
        let reader = &self.readers[0];
        // TAC takes any word, and may trap on it later.
        let is_refused = if reader.stage == Stage::Tac {
            text.split_whitespace().count() < reader.reads
        } else {
            first.ending == Ending::Trap(TrapKind::BadValue)
        };
        // A range does not limit a type that has no number in it, nor what the first program leaves unread.
        let may_leave_range =
            reader.stage == Stage::Nas || self.range.is_some_and(|(low, _)| low > 1.0);
        let mut read = text.split_whitespace().take(reader.reads);
        let is_outside = !may_leave_range && !read.all(|word| self.is_in_range(word));
        let is_false = first.agrees_with(&self.run(1, text)?) != Some(false);
        Ok((is_refused || is_outside || is_false)
            .then(|| format!("a difference on {text:?}, which does not count")))
    }

    fn check_claim(&self, report: &Value) -> Result<Option<String>> {
        let is_called_once =
            |reader: &Reader| reader.keeps_state && !(self.repeats && reader.reads > 0);
        if self.readers.iter().any(is_called_once) {
            return Ok(Some(
                "a claim on a root that keeps state, from its first call".to_owned(),
            ));
        }
        let mut has_normal_end = self.readers[0].reads == 0;
        let mut has_run = false;
        for text in self.texts(report) {
            let first = self.run(0, &text)?;
            if matches!(
                first.ending,
                Ending::Trap(TrapKind::BadValue | TrapKind::Limit)
            ) {
                continue;
            }
            has_run = true;
            has_normal_end |= first.ending == Ending::Normal;
            if self.run(1, &text)? != first {
                return Ok(Some(format!("a claim that is false on {text:?}")));
            }
        }
        Ok((has_run && !has_normal_end).then(|| "a claim that covers no normal end".to_owned()))
    }

    /// The texts that a report's claim speaks of, if the first program takes them.
    fn texts(&self, report: &Value) -> Vec<String> {
        if self.is_counting {
            let most = report["bound"].as_u64().unwrap_or(u64::MAX);
            let turns = WRONG_TURNS
                .into_iter()
                .filter(|&turns| u64::from(turns) <= most);
            return turns.map(|turns| format!("{turns}\n")).collect();
        }
        let is_for_whole_numbers = report["assumes"].to_string().contains("whole numbers");
        let counts = |word: &&str| {
            self.is_in_range(word) && (!is_for_whole_numbers || word.parse::<i32>().is_ok())
        };
        let words: Vec<&str> = WORDS.into_iter().filter(counts).collect();
        let mut texts = vec![String::new()];
        for first in &words {
            texts.push((*first).to_owned());
            for second in &words {
                for separator in SEPARATORS {
                    texts.push(format!("{first}{separator}{second}\n"));
                }
                if self.repeats {
                    texts.push(format!("{first} {second} {second} {first}\n"));
                }
            }
        }
        texts
    }
}
