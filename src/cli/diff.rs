//! `irx diff`: shows what passes, or an edit, changed.

use std::path::{Path, PathBuf};

use anstyle::Style;
use clap::Args;

use super::arguments::{Flags, check_flags};
use super::{Status, files, terminal};
use crate::diff::{Change, columns, folded, renumber, unified};
use crate::passes::{Pass, Target, When};
use crate::program::Reading;
use crate::source::words;
use crate::{Error, Options, Pipeline, Program, Stage};

#[derive(Args)]
#[command(after_help = "\
With neither --from nor --to, it shows what each pass changed.

Examples:
  irx diff fact.navi --from navi --to tac
  irx diff eda.nac --from expand-macros --to infer-types
  irx diff old.navi new.navi --to nas")]
pub struct Arguments {
    /// The program, or its old version
    file: PathBuf,
    /// A new version of the program
    #[arg(conflicts_with = "from")]
    other: Option<PathBuf>,
    /// A stage, or a pass for the program after it [default: the source]
    #[arg(long, value_name = "A")]
    from: Option<String>,
    /// A later stage or pass [default: c]
    #[arg(long, value_name = "B")]
    to: Option<String>,
    #[command(flatten)]
    flags: Flags,
}

pub fn run(arguments: Arguments) -> Result<Status, Error> {
    let options = arguments.flags.options();
    // Here `--strict` only adds its passes to the route.
    let reading = Reading {
        strict: false,
        ..Reading::new(&options)
    };
    let load = |path: &Path| files::load(path, arguments.flags.lang, &reading);
    let program = load(&arguments.file)?;
    check_flags(
        &options,
        program.stage(),
        last_stage(arguments.to.as_deref()),
    )?;
    if let Some(other) = &arguments.other {
        return edit([program, load(other)?], arguments.to.as_deref(), &options);
    }
    let to = arguments.to.as_deref().unwrap_or("c");
    let (pipeline, end) = route(&program, to, &options)?;
    if arguments.from.is_none() && arguments.to.is_none() {
        return each_pass(program, &pipeline);
    }
    let (start, start_name) = match arguments.from.as_deref() {
        Some(from) if Stage::named(from) != Some(program.stage()) => {
            (passes_before(&program, &pipeline, from, to)?, from)
        }
        _ => (0, program.source.name.as_str()),
    };
    if start > end {
        return Err(out_of_order());
    }
    let before = pipeline.run_part(program.clone(), 0..start, |_, _| {})?;
    let (change, _) = Change::across(&before, start == 0, &pipeline, start..end)?;
    show(&change, [start_name, to])
}

/// How many passes lead to the stage or the pass that `--from` names.
fn passes_before(
    program: &Program,
    pipeline: &Pipeline,
    from: &str,
    to: &str,
) -> Result<usize, Error> {
    let Some(stage) = Stage::named(from) else {
        return Ok(pipeline.position(from)? + 1);
    };
    if stage < program.stage()
        || stage > Stage::named(to).unwrap_or(Stage::C)
        || (last_stage(Some(to)) == Stage::V && stage > Stage::Nac && stage != Stage::V)
    {
        return Err(out_of_order());
    }
    Ok(pipeline.end_of(stage))
}

/// The end of the longest route that has a stage or a pass.
fn last_stage(point: Option<&str>) -> Stage {
    let is_for_hardware = |point: &str| {
        Stage::named(point) == Some(Stage::V)
            || Pass::named(point).is_some_and(|pass| pass.when == When::For(Target::Verilog))
    };
    if point.is_some_and(is_for_hardware) {
        Stage::V
    } else {
        Stage::C
    }
}

fn out_of_order() -> Error {
    Error::usage("`--from` must lie between the source and `--to`; `irx passes` gives the order")
}

/// The route to a stage or a pass, and how many of its passes lead there.
fn route(program: &Program, point: &str, options: &Options) -> Result<(Pipeline, usize), Error> {
    if let Some(stage) = Stage::named(point) {
        let pipeline = Pipeline::new(program.stage(), stage, options)?;
        let passes = pipeline.len();
        return Ok((pipeline, passes));
    }
    // Some passes are only on a route that ends at NAC.
    let ends_at_nac = Pass::named(point)
        .is_some_and(|pass| matches!(pass.when, When::StrictNac | When::ChosenRoot));
    let pipeline = Pipeline::new(
        program.stage(),
        if ends_at_nac {
            Stage::Nac
        } else {
            last_stage(Some(point))
        },
        options,
    )?;
    let passes = pipeline.position(point)? + 1;
    Ok((pipeline, passes))
}

fn show(change: &Change, names: [&str; 2]) -> Result<Status, Error> {
    if change.is_empty() {
        terminal::tell("irx: there is no difference\n");
        return Ok(Status::Done);
    }
    terminal::print(&match change {
        Change::Unified(rows) => unified::draw(rows, names, terminal::has_colour()),
        Change::Columns(rows) => columns::draw(rows, names, terminal::width()),
    })
}

fn each_pass(mut program: Program, pipeline: &Pipeline) -> Result<Status, Error> {
    let bold = Style::new().bold();
    for (place, name) in pipeline.names().enumerate() {
        let (change, after) = Change::across(&program, place == 0, pipeline, place..place + 1)?;
        terminal::print(&format!(
            "{bold}== {name}{bold:#}{}\n",
            if change.is_empty() { ": no change" } else { "" }
        ))?;
        if !change.is_empty() {
            let names = if after.stage() == program.stage() {
                [format!("before {name}"), format!("after {name}")]
            } else {
                [program.stage().to_string(), after.stage().to_string()]
            };
            show(&change, [&names[0], &names[1]])?;
            terminal::print("\n")?;
        }
        program = after;
    }
    Ok(Status::Done)
}

fn edit(versions: [Program; 2], to: Option<&str>, options: &Options) -> Result<Status, Error> {
    let latest = versions[0].stage().max(versions[1].stage());
    let lower = |program: &Program| {
        let (pipeline, passes) = route(program, to.unwrap_or(latest.name()), options)?;
        let passes = if to.is_none() && program.stage() == latest {
            0
        } else {
            passes
        };
        pipeline.run_part(program.clone(), 0..passes, |_, _| {})
    };
    let old = lower(&versions[0])?;
    let new = lower(&versions[1])?;
    let own = versions
        .iter()
        .flat_map(|version| words(&version.source.text))
        .collect();
    let new_text = folded(&new.listing());
    let old_text = renumber::renumber(&folded(&old.listing()), &new_text, &own);
    show(
        &Change::Unified(unified::rows(&old_text, &new_text)),
        [&old.printed_name(), &new.printed_name()],
    )
}
