//! Builds the explorer: one page that holds its own style, script and data.

mod graphs;
mod record;

use serde_json::{Value, json};

use crate::budget::shares::Allowance;
use crate::diff::Change;
use crate::machine::Watch;
use crate::passes::Pass;
use crate::run::Runner;
use crate::source::Span;
use crate::verify::{self, Effort, Input, Request, Subject};
use crate::{Error, Options, Pipeline, Program, Stage};

/// Rows kept of one pass's diff.
const DIFF_ROWS: usize = 3000;

/// As a line's parent: it stands for nothing in the stage before, or it is linked runtime.
const NO_PARENT: i64 = -1;
const RUNTIME: i64 = -2;

const SCRIPTS: [&str; 7] = [
    include_str!("page/code.js"),
    include_str!("page/stages.js"),
    include_str!("page/passes.js"),
    include_str!("page/graph.js"),
    include_str!("page/player.js"),
    include_str!("page/run.js"),
    include_str!("page/main.js"),
];

/// The page of one program, through all its stages up to `to`.
pub fn page(
    program: &Program,
    to: Stage,
    options: &Options,
    input: Option<Vec<u8>>,
) -> Result<String, Error> {
    let pipeline = Pipeline::new(program.stage(), to, options)?;
    let (subjects, parents) = stages(program, to, &pipeline, options)?;
    let input = input.or_else(|| reads_nothing(program).then(Vec::new));
    let mut report = None;
    if let Some(input) = &input {
        report = Some(compare_on(&subjects, options, input)?);
    }
    let mut stages = Vec::new();
    for (Subject { program, .. }, parents) in subjects.iter().zip(&parents) {
        let run = input
            .as_ref()
            .and_then(|input| record::record(program, input, 0));
        stages.push(stage(program, program.stage().title(), parents, run));
    }
    if to == Stage::C {
        stages.extend(module_beside(program, options));
    }
    Ok(html(&json!({
        "file": file_name(program),
        "flags": options.flags().join(" "),
        "input": input.as_deref().map(String::from_utf8_lossy),
        "conclusion": report.as_ref().map(verify::Report::conclusion),
        "report": report.as_ref().map(|report| verify::json::Report::new(report, &|_, _| None)),
        "stages": stages,
        "passes": passes(program, &pipeline)?,
    })))
}

/// The Verilog of a NAC root that has any. It is only shown, so that the page needs no simulator.
fn module_beside(program: &Program, options: &Options) -> Option<Value> {
    if program.stage() != Stage::Nac {
        return None;
    }
    let pipeline = Pipeline::new(Stage::Nac, Stage::V, options).ok()?;
    let (subjects, parents) = stages(program, Stage::V, &pipeline, options).ok()?;
    let mut module = stage(&subjects[1].program, Stage::V.title(), &parents[1], None);
    module["from"] = 0.into();
    Some(module)
}

/// The page of two programs, each at the step where they probably part, or else where their outputs do. Without an input, one that
/// shows a difference is looked for.
pub fn page_against(
    subjects: &[Subject],
    options: &Options,
    input: Option<Vec<u8>>,
) -> Result<String, Error> {
    let input = match input {
        Some(input) => input,
        None => telling_input(subjects, options)?,
    };
    let names = [0, 1].map(|side| file_name(&subjects[side].program));
    let report = compare_on(subjects, options, &input)?;
    let difference = report.differences.first();
    let unfinished = report
        .unfinished
        .first()
        .and_then(|found| found.departure.as_ref());
    let departure = difference
        .and_then(|found| found.departure.as_ref())
        .or(unfinished);
    let mut stages = Vec::new();
    for (side, Subject { program, .. }) in subjects.iter().enumerate() {
        let start = match (departure, difference) {
            (Some(departure), _) => departure.steps[side],
            (None, Some(difference)) => record::steps_to_print(program, &input, difference.byte),
            (None, None) => 0,
        };
        let run = record::record(program, &input, start);
        stages.push(stage(program, &file_name(program), &[], run));
    }
    Ok(html(&json!({
        "file": names.join(" against "),
        "flags": options.flags().join(" "),
        "input": String::from_utf8_lossy(&input),
        "conclusion": report.conclusion(),
        "report": verify::json::Report::new(&report, &|_, _| None),
        "stages": stages,
        "against": true,
        "hint": departure.map(|departure| departure.text(names.each_ref().map(String::as_str))),
    })))
}

fn telling_input(subjects: &[Subject], options: &Options) -> Result<Vec<u8>, Error> {
    let request = Request::new(options, Vec::new(), Effort::Proof(Allowance::Quick));
    let report = verify::verify(subjects, &request)?;
    if let Some(difference) = report.differences.first() {
        return Ok(difference.input.bytes.clone());
    }
    if let Some(unfinished) = report.unfinished.first() {
        return Ok(unfinished.input.bytes.clone());
    }
    if reads_nothing(&subjects[0].program) {
        return Ok(Vec::new());
    }
    Err(Error::usage(format!(
        "irx found no input on which the programs differ\n{}\nTo explore a run, put its input after the file.",
        report.conclusion()
    )))
}

fn compare_on(
    subjects: &[Subject],
    options: &Options,
    input: &[u8],
) -> Result<verify::Report, Error> {
    let input = Input {
        bytes: input.to_vec(),
        file: None,
    };
    let request = Request {
        seed: 0,
        max_steps: Some(record::BOUNDS.steps),
        ..Request::new(options, vec![input], Effort::GivenInputs)
    };
    verify::verify(subjects, &request)
}

fn file_name(program: &Program) -> String {
    let path = std::path::Path::new(&program.source.name);
    path.file_name()
        .unwrap_or_default()
        .to_string_lossy()
        .into_owned()
}

fn stage(program: &Program, title: &str, parents: &[i64], run: Option<record::Recording>) -> Value {
    let lines: Vec<&str> = program.source.text.lines().collect();
    json!({
        "name": program.stage().name(),
        "title": title,
        "lines": lines,
        "parents": parents,
        "graphs": graphs::drawings(program),
        "run": run,
    })
}

fn html(data: &Value) -> String {
    // With no `<` in it, nothing in a program's text can close the element that holds the data.
    let data = data.to_string().replace('<', "\\u003c");
    let page = include_str!("page/page.html")
        .replace("/* style */", include_str!("page/page.css"))
        .replace("/* script */", &SCRIPTS.concat());
    page.replacen("\"data goes here\"", &data, 1)
}

/// Each stage, read back from its text, and for each of its lines the line before that it came from.
fn stages(
    program: &Program,
    to: Stage,
    pipeline: &Pipeline,
    options: &Options,
) -> Result<(Vec<Subject>, Vec<Vec<i64>>), Error> {
    let mut subjects = vec![Subject::source(program)];
    let mut parents = vec![Vec::new()];
    let mut done = 0;
    let skips_nas = options.direct || to == Stage::V;
    let is_on_the_way = |stage: &Stage| *stage < to && !(skips_nas && *stage >= Stage::Nas);
    let later = Stage::ALL.iter().copied().filter(is_on_the_way).chain([to]);
    for stage in later.filter(|&stage| stage > program.stage()) {
        let end = pipeline.end_of(stage);
        let before = &subjects[subjects.len() - 1].program;
        let lowered = pipeline.run_part(before.clone(), done..end, |_, _| {})?;
        let inherited: &Vec<i64> = &parents[parents.len() - 1];
        let parent = |&origin: &Span| match before.source.line(origin) {
            Some(line) if inherited.get(line) != Some(&RUNTIME) => line as i64,
            None if origin == Span::NONE => NO_PARENT,
            _ => RUNTIME,
        };
        let own = lowered.listing().origins.iter().map(parent).collect();
        parents.push(own);
        subjects.push(Subject::own(stage.name(), lowered.reread()?, options));
        done = end;
    }
    Ok((subjects, parents))
}

fn passes(program: &Program, pipeline: &Pipeline) -> Result<Vec<Value>, Error> {
    let mut program = program.clone();
    let mut passes = Vec::new();
    for (place, name) in pipeline.names().enumerate() {
        let (change, after) = Change::across(&program, place == 0, pipeline, place..place + 1)?;
        let (count, rows): (usize, Vec<Value>) = match &change {
            Change::Unified(rows) => (
                rows.len(),
                rows.iter()
                    .take(DIFF_ROWS)
                    .map(|row| json!([row.sign, row.pieces]))
                    .collect(),
            ),
            Change::Columns(rows) => (
                rows.len(),
                rows.iter()
                    .take(DIFF_ROWS)
                    .map(|row| json!([row.left, row.right]))
                    .collect(),
            ),
        };
        let summary = Pass::named(name).map(|pass| pass.summary);
        passes.push(json!({
            "name": name,
            "summary": summary,
            "from": program.stage().name(),
            "to": after.stage().name(),
            "omitted": count - rows.len(),
            "rows": rows,
        }));
        program = after;
    }
    Ok(passes)
}

/// A program that asks for no input can be run without being given any. A run that is cut short
/// does not show that, since it might have gone on to a read.
fn reads_nothing(program: &Program) -> bool {
    let run = Runner::new(program, Watch::Count)
        .and_then(|runner| runner.run(b"", record::BOUNDS.cutoff()));
    run.is_ok_and(|run| run.input.reads.is_empty() && !run.behaviour.hit_limit())
}
