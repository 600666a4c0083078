//! What a user should know of a translation that its text does not say.

use crate::nac::ast::{self as nac, Op, ProcId};
use crate::program::Ir;
use crate::source::{Listing, Span, quote};
use crate::{Options, Pipeline, Program, Stage};

/// Fewer instructions of linked routines than this are not worth a word.
const LITTLE_SUPPORT: usize = 150;

/// The tier that `nas-to-c` chose. The usual one is worth a word only if the user began with NAS.
pub fn tier(from: Stage, lowered: &Program) -> Option<String> {
    let Ir::C(program) = &lowered.ir else {
        return None;
    };
    match program.exact_because {
        Some((span, reason)) => Some(format!(
            "chose the exact tier, which keeps the stack in an array\n  {}\n  {reason}",
            place(lowered, span)
        )),
        None if from == Stage::Nas => {
            Some("chose the structured tier, with functions and variables".to_owned())
        }
        None => None,
    }
}

/// Says so if C has come to do in software what the direct route leaves to the processor.
pub fn emulation(from: Stage, lowered: &Program, options: &Options) -> Option<String> {
    let Ir::C(program) = &lowered.ir else {
        return None;
    };
    let links = |prefix: &str| {
        let mut routines = program
            .functions
            .iter()
            .filter(|function| function.job.is_some());
        routines.any(|routine| routine.name().starts_with(prefix))
    };
    let what = match (links("float_"), links("wide_")) {
        _ if options.direct || from > Stage::Nac => return None,
        (true, _) => "floats",
        (false, true) => "wide integers",
        (false, false) => return None,
    };
    Some(format!(
        "by way of NAS, this C emulates {what}; `--direct` is faster"
    ))
}

/// If support code is most of a listing: what brought it in, and how to do without it.
pub fn support(
    lowered: &Program,
    listing: &Listing,
    from: Stage,
    options: &Options,
) -> Option<String> {
    let lines = listing.origins.len();
    let own = listing
        .origins
        .iter()
        .filter(|&&origin| origin != Span::RUNTIME);
    let blank = listing
        .origins
        .iter()
        .filter(|&&origin| origin == Span::NONE);
    let support_lines = lines - own.count();
    if 2 * support_lines <= lines - blank.count() || support_lines < LITTLE_SUPPORT {
        return None;
    }
    let (span, job, size) = largest_need(lowered, from, options)?;
    if size < LITTLE_SUPPORT {
        return None;
    }
    let mut text = format!(
        "{support_lines} of the {lines} lines are support code, most of it for this:\n  {}\n  {job}",
        place(lowered, span)
    );
    let mut cures = Vec::new();
    if options.read_any {
        cures.push((
            "leaving out `--read any`",
            Options {
                read_any: false,
                ..options.clone()
            },
        ));
    }
    if lowered.stage() == Stage::C && !options.direct {
        cures.push((
            "`--direct`",
            Options {
                direct: true,
                ..options.clone()
            },
        ));
    }
    for (cure, options) in cures {
        let other = source(lowered, from, &options)?
            .lower(lowered.stage(), &options)
            .ok()?;
        let other_lines = other.listing().origins.len();
        if 4 * other_lines <= 3 * lines {
            text += &format!("\n  {cure} makes it {other_lines} lines");
        }
    }
    Some(text)
}

fn source(lowered: &Program, from: Stage, options: &Options) -> Option<Program> {
    Program::parse(from, &lowered.source.name, &lowered.source.text, options).ok()
}

/// The user's instruction whose call reaches the most support code, with the routine's job and that size.
fn largest_need(
    lowered: &Program,
    from: Stage,
    options: &Options,
) -> Option<(Span, String, usize)> {
    let mut last_nac: Option<nac::Program> = None;
    let pipeline = Pipeline::new(from, lowered.stage(), options).ok()?;
    let keep_nac = |_: &str, after: &Program| {
        if let Ir::Nac(program) = &after.ir {
            last_nac = Some(program.clone());
        }
    };
    pipeline
        .run(source(lowered, from, options)?, keep_nac)
        .ok()?;
    let program = last_nac?;

    let calls = program.call_graph();
    let size = |routine: ProcId| -> usize {
        let is_reached = calls.reachable([routine]);
        let reached = program.proc_ids().filter(|&id| is_reached[id]);
        reached.map(|id| program.procs[id].body.len()).sum()
    };
    let mut needs = Vec::new();
    for instr in program.instrs().filter(|instr| instr.span.is_source()) {
        if let Op::Call(callee) = instr.op
            && let Some(job) = &program.procs[callee].job
        {
            let name = quote(&program.procs[callee].name);
            needs.push((instr.span, format!("it calls {name}: {job}"), size(callee)));
        }
    }
    // Of equal needs, the first in the source.
    needs.into_iter().rev().max_by_key(|need| need.2)
}

fn place(program: &Program, span: Span) -> String {
    let source = &program.source;
    match source.line(span) {
        Some(line) => {
            let text = quote(source.line_text(line).trim());
            format!("{}:{}: {text}", source.name, line + 1)
        }
        None => "in support code".to_owned(),
    }
}
