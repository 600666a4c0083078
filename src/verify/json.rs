//! The report for programs. These types are a promise: a key may be added, but none changes or goes.

use serde::Serialize;

use super::hardware::Mismatch;
use super::report::{self, Repeat};
use super::{Verdict, departure};
use crate::Behaviour;
use crate::prove::Induction;
use crate::source::render::JsonDiagnostic;

#[derive(Default, Serialize)]
pub struct Report {
    verdict: &'static str,
    tried: usize,
    normal: usize,
    undecided: usize,
    exhaustive: bool,
    proved: bool,
    bound: Option<usize>,
    assumes: Vec<String>,
    seed: u64,
    programs: Vec<Program>,
    difference: Option<Difference>,
    more_differences: Vec<Difference>,
    unfinished: Vec<Unfinished>,
    first_call_only: bool,
    notes: Vec<String>,
    warnings: Vec<String>,
    diagnostics: Vec<JsonDiagnostic>,
}

#[derive(Serialize)]
struct Program {
    name: String,
    status: &'static str,
    proved: bool,
    bound: Option<usize>,
    output: Option<String>,
    ending: Option<String>,
    invariants: Vec<Invariant>,
    unproved_pass: Option<String>,
}

#[derive(Serialize)]
struct Invariant {
    lines: [usize; 2],
    equal: Vec<[String; 2]>,
}

#[derive(Serialize)]
struct Difference {
    input: String,
    byte: usize,
    pass: Option<String>,
    overflow_line: Option<usize>,
    command: Option<String>,
    programs: [Side; 2],
    departure: Option<Departure>,
    hardware: Option<Hardware>,
}

#[derive(Serialize)]
struct Departure {
    source_line: usize,
    line: usize,
    text: String,
}

#[derive(Serialize)]
struct Hardware {
    call: usize,
    port: Option<String>,
    #[serde(rename = "type")]
    ty: Option<String>,
    values: Option<[String; 2]>,
    hex: Option<[String; 2]>,
    remark: Option<String>,
    waveform: Option<String>,
}

#[derive(Serialize)]
struct Side {
    name: String,
    output: String,
    ending: String,
    line: Option<usize>,
    text: Option<String>,
}

#[derive(Serialize)]
struct Unfinished {
    program: String,
    input: String,
    line: Option<usize>,
    text: Option<String>,
    steps: Option<u64>,
    command: Option<String>,
    departure: Option<Departure>,
    hardware: Option<Hardware>,
}

impl Report {
    pub fn new(report: &report::Report, repeat: Repeat) -> Self {
        let mut differences = report
            .differences
            .iter()
            .map(|found| Difference::new(found, repeat));
        let verdict = report.verdict();
        Self {
            verdict: verdict.name(),
            tried: report.results.tried,
            normal: report.results.normal,
            undecided: report.results.undecided,
            exhaustive: verdict.is_exhaustive(),
            proved: verdict.is_proved(),
            bound: verdict.bound(),
            assumes: report.assumes(),
            seed: report.seed,
            programs: report.rows.iter().map(Program::new).collect(),
            difference: differences.next(),
            more_differences: differences.collect(),
            unfinished: report
                .unfinished
                .iter()
                .map(|found| Unfinished::new(found, &report.source_file, repeat))
                .collect(),
            first_call_only: report.state.is_some(),
            notes: report.notes(),
            warnings: report.warnings.clone(),
            diagnostics: Vec::new(),
        }
    }

    /// The report when a program could not even be run.
    pub fn rejected(seed: u64, diagnostics: Vec<JsonDiagnostic>) -> Self {
        Self {
            verdict: "rejected",
            seed,
            diagnostics,
            ..Self::default()
        }
    }
}

impl Program {
    fn new(row: &report::Row) -> Self {
        let mut invariants = Vec::new();
        if let Some(Induction::Proved {
            invariants: all, ..
        }) = row.evidence().and_then(|evidence| evidence.induction())
        {
            for related in all {
                invariants.push(Invariant {
                    lines: related.lines,
                    equal: related.equal.clone(),
                });
            }
        }
        Self {
            invariants,
            unproved_pass: row.unproved_pass.clone(),
            name: row.name.clone(),
            status: row.status().name(),
            proved: row.verdict().is_some_and(Verdict::is_proved),
            bound: row.verdict().and_then(Verdict::bound),
            output: row.behaviour.as_ref().map(output),
            ending: row
                .behaviour
                .as_ref()
                .map(|behaviour| behaviour.ending.to_string()),
        }
    }
}

impl Difference {
    fn new(found: &report::Difference, repeat: Repeat) -> Self {
        Self {
            input: found.input.text().into_owned(),
            byte: found.byte,
            pass: found.pass.clone(),
            overflow_line: found.overflow.as_ref().map(|line| line.number),
            command: repeat(found.other, &found.input),
            programs: found.sides.each_ref().map(Side::new),
            departure: found
                .departure
                .as_ref()
                .map(|departure| Departure::new(departure, found.names())),
            hardware: found.mismatch.as_ref().map(Hardware::new),
        }
    }
}

impl Departure {
    fn new(departure: &departure::Departure, names: [&str; 2]) -> Self {
        Self {
            source_line: departure.lines[0].number,
            line: departure.lines[1].number,
            text: departure.text(names),
        }
    }
}

impl Hardware {
    fn new(mismatch: &Mismatch) -> Self {
        let port = mismatch.port.as_ref();
        Self {
            call: mismatch.call,
            port: port.map(|port| port.name.clone()),
            ty: port.and_then(|port| port.ty).map(|ty| ty.to_string()),
            values: port.map(|port| port.values.clone()),
            hex: port.map(|port| port.bits.clone()),
            remark: mismatch.remark.clone(),
            waveform: mismatch
                .waveform_file
                .as_ref()
                .map(|file| file.display().to_string()),
        }
    }
}

impl Side {
    fn new(side: &report::Side) -> Self {
        Self {
            name: side.name.clone(),
            output: output(&side.behaviour),
            ending: side.behaviour.ending.to_string(),
            line: side.line.as_ref().map(|line| line.number),
            text: side.line.as_ref().map(|line| line.text.clone()),
        }
    }
}

impl Unfinished {
    fn new(found: &report::Unfinished, source_file: &str, repeat: Repeat) -> Self {
        Self {
            program: found.name.clone(),
            input: found.input.text().into_owned(),
            line: found.line.as_ref().map(|line| line.number),
            text: found.line.as_ref().map(|line| line.text.clone()),
            steps: found.steps,
            departure: found
                .departure
                .as_ref()
                .map(|departure| Departure::new(departure, [source_file, &found.file])),
            hardware: found.mismatch.as_ref().map(Hardware::new),
            command: repeat(found.other, &found.input),
        }
    }
}

fn output(behaviour: &Behaviour) -> String {
    String::from_utf8_lossy(&behaviour.output).into_owned()
}
