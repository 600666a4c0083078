//! `irx diff`: shows what passes, or an edit, changed.

use std::path::{Path, PathBuf};

use anstyle::Style;
use clap::Args;

use super::arguments::{Flags, check_flags};
use super::{Status, files, terminal};
use crate::diff::{Change, columns, folded, renumber, unified};
use crate::passes::{TABLE, When};
use crate::source::{Severity, words};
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
    let reading = Options { strict: false, ..options.clone() };
    let load = |path: &Path| files::load(path, arguments.flags.lang, &reading, Severity::Error);
    let program = load(&arguments.file)?;
    check_flags(&options, program.stage(), Stage::C)?;
    if let Some(other) = &arguments.other {
        return edit([program, load(other)?], arguments.to.as_deref(), &options);
    }
    let (pipeline, end) = route(&program, arguments.to.as_deref().unwrap_or("c"), &options)?;
    if arguments.from.is_none() && arguments.to.is_none() {
        return each_pass(program, &pipeline);
    }
    let from =
        arguments.from.as_deref().filter(|&from| Stage::named(from) != Some(program.stage()));
    let start = match from {
        None => 0,
        Some(from) => Stage::named(from).map_or_else(
            || pipeline.position(from).map(|place| place + 1),
            |stage| Ok(pipeline.end_of(stage)),
        )?,
    };
    let last = arguments.to.as_deref().and_then(Stage::named).unwrap_or(Stage::C);
    if start > end
        || from.and_then(Stage::named).is_some_and(|from| from > last || from < program.stage())
    {
        return Err(Error::usage(
            "`--from` must lie between the source and `--to`; `irx passes` gives the order",
        ));
    }
    let names = [from.unwrap_or(&program.source.name), arguments.to.as_deref().unwrap_or("c")];
    let before = pipeline.run_part(program.clone(), 0..start, |_, _| {})?;
    show(&Change::across(&before, start == 0, &pipeline, start..end)?.0, names)
}

/// The route to a stage or a pass, and how many of its passes lead there.
fn route(program: &Program, point: &str, options: &Options) -> Result<(Pipeline, usize), Error> {
    // Some passes are only on a route that ends at NAC.
    let ends_at_nac =
        TABLE.iter().any(|entry| entry.name == point && entry.when == When::StrictNac);
    let stage = Stage::named(point).or(ends_at_nac.then_some(Stage::Nac));
    let pipeline = Pipeline::new(program.stage(), stage.unwrap_or(Stage::C), options)?;
    let passes =
        if Stage::named(point).is_some() { pipeline.len() } else { pipeline.position(point)? + 1 };
    Ok((pipeline, passes))
}

fn show(change: &Change, names: [&str; 2]) -> Result<Status, Error> {
    match change {
        _ if change.is_empty() => terminal::tell("irx: there is no difference\n"),
        Change::Unified(rows) => {
            return terminal::print(&unified::draw(rows, names, terminal::has_colour()));
        }
        Change::Columns(rows) => {
            return terminal::print(&columns::draw(rows, names, terminal::width()));
        }
    }
    Ok(Status::Done)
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
        let passes = if to.is_none() && program.stage() == latest { 0 } else { passes };
        pipeline.run_part(program.clone(), 0..passes, |_, _| {})
    };
    let (old, new) = (lower(&versions[0])?, lower(&versions[1])?);
    let own = versions.iter().flat_map(|version| words(&version.source.text)).collect();
    let new_text = folded(&new.listing());
    let old_text = renumber::renumber(&folded(&old.listing()), &new_text, &own);
    show(
        &Change::Unified(unified::rows(&old_text, &new_text)),
        [&old.printed_name(), &new.printed_name()],
    )
}
