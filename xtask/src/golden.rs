//! Golden cases. `docs/testing.md` describes the files of one.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use irx::{Behaviour, Ending, Options, Program, Stage, TrapKind};
use similar::TextDiff;

use crate::flags;

const MAX_STEPS: u64 = 2_000_000_000;
const DIVIDER: &str = " ---- support ----";
/// This file names the stages whose support code a case pins in full. An empty one means all.
const UNFOLDED: &str = "unfolded";
pub(crate) const DIAGNOSTICS: &str = "diagnostics.txt";

#[derive(clap::Args)]
pub struct Arguments {
    /// Rewrite the printed stages and the diagnostics, unless a stage misbehaves
    #[arg(long)]
    bless: bool,
    /// Prove every stage instead, and fail if one that was proved no longer is
    #[arg(long)]
    prove: bool,
    /// Also simulate each `printed.v`
    #[arg(long)]
    simulate: bool,
    /// The folder of cases [default: the repository's golden/]
    #[arg(long)]
    dir: Option<PathBuf>,
    /// Only the cases whose path holds this text
    filter: Option<String>,
}

pub fn run(arguments: &Arguments) -> Result<()> {
    let folder = arguments
        .dir
        .clone()
        .unwrap_or_else(|| crate::root().join("golden"));
    let mut sources = Vec::new();
    find_sources(&folder, &mut sources)
        .with_context(|| format!("cannot read {}", folder.display()))?;
    sources.retain(|source| {
        arguments
            .filter
            .as_ref()
            .is_none_or(|filter| source.to_string_lossy().contains(filter))
    });
    ensure!(
        !sources.is_empty(),
        "{} holds no case: that is a folder with a source.navi, .tac, .nac or .nas",
        folder.display()
    );
    if arguments.prove {
        return crate::proved::check(&folder, &sources, arguments.bless);
    }
    let mut failed = 0;
    for source in &sources {
        let mut outcome = check(source, arguments.bless);
        if arguments.simulate {
            outcome = outcome.and_then(|()| simulate(source));
        }
        if let Err(fault) = outcome {
            println!("{}: {fault:#}\n", source.display());
            failed += 1;
        }
    }
    println!("{} passed, {failed} failed", sources.len() - failed);
    ensure!(failed == 0, "some cases failed");
    Ok(())
}

pub(crate) fn entries(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut paths = fs::read_dir(folder)?
        .map(|entry| Ok(entry?.path()))
        .collect::<Result<Vec<_>>>()?;
    paths.sort();
    Ok(paths)
}

pub fn find_sources(folder: &Path, found: &mut Vec<PathBuf>) -> Result<()> {
    for path in entries(folder)? {
        if path.is_dir() {
            find_sources(&path, found)?;
        } else if path.file_stem().is_some_and(|stem| stem == "source")
            && Stage::of_path(&path).is_some()
        {
            found.push(path);
        }
    }
    Ok(())
}

/// A file's text with plain line ends, or nothing if there is no such file.
pub(crate) fn read(path: &Path) -> Result<String> {
    let text = if path.exists() {
        fs::read_to_string(path).with_context(|| format!("cannot read {}", path.display()))?
    } else {
        String::new()
    };
    Ok(text.replace("\r\n", "\n"))
}

/// Checks the case that a source file stands in.
pub fn check(source: &Path, bless: bool) -> Result<()> {
    let folder = source.parent().context("a source stands in a folder")?;
    let mut diffs = String::new();
    for (name, text) in printed_files(source, folder)? {
        let path = folder.join(&name);
        let stored = read(&path)?;
        if stored == text {
            continue;
        }
        if bless {
            fs::write(path, text)?;
        } else {
            diffs += &TextDiff::from_lines(&stored, &text)
                .unified_diff()
                .header(&name, "irx now")
                .to_string();
        }
    }
    ensure!(
        diffs.is_empty(),
        "the text differs; if the change is right, use --bless\n{diffs}"
    );
    Ok(())
}

/// Runs the module of a case, if it has one. Nothing else needs a simulator.
fn simulate(source: &Path) -> Result<()> {
    let folder = source.parent().context("a source stands in a folder")?;
    if !printed_stages(source)?.contains(&Stage::V) || folder.join(DIAGNOSTICS).exists() {
        return Ok(());
    }
    let options = flags::parse(&read(&folder.join("flags"))?)?;
    let module = Program::parse(stage_of(source)?, "source", &read(source)?, &options)?
        .lower(Stage::V, &options)?;
    for run in expected_runs(folder)? {
        run.check(&module)
            .with_context(|| format!("{} at v", run.name))?;
    }
    Ok(())
}

fn stage_of(source: &Path) -> Result<Stage> {
    Stage::of_path(source).context("the source has no known extension")
}

/// Every later stage, and for a NAC case that has a `printed.nac`, also the route from NAC to NAC.
/// A case that has a `printed.v` goes to Verilog too.
pub fn printed_stages(source: &Path) -> Result<Vec<Stage>> {
    let own = stage_of(source)?;
    let is_printed = |stage: Stage| {
        stage > own
            || (stage == own && own == Stage::Nac && source.with_file_name("printed.nac").exists())
    };
    let mut stages: Vec<Stage> = Stage::ALL
        .iter()
        .copied()
        .filter(|&stage| is_printed(stage))
        .collect();
    if source.with_file_name("printed.v").exists() {
        stages.push(Stage::V);
    }
    Ok(stages)
}

/// The name and the text of each file that irx writes for a case, if every stage behaves as expected.
fn printed_files(source: &Path, folder: &Path) -> Result<Vec<(String, String)>> {
    let stage = stage_of(source)?;
    let printed = printed_stages(source)?;
    let options = flags::parse(&read(&folder.join("flags"))?)?;
    let name = source.file_name().unwrap_or_default().to_string_lossy();
    let should_be_rejected = folder.join(DIAGNOSTICS).exists();
    let stages = match lower(stage, &name, &read(source)?, &printed, &options) {
        Err(error) if should_be_rejected => {
            return Ok(vec![(DIAGNOSTICS.to_owned(), format!("{error}\n"))]);
        }
        Err(error) => bail!("it is rejected; if it should be, add an empty {DIAGNOSTICS}\n{error}"),
        Ok(_) if should_be_rejected => bail!("it should be rejected, but is accepted"),
        Ok(stages) => stages,
    };
    let runs = expected_runs(folder)?;
    // A library cannot be run by itself, and a module is left to `--simulate`.
    let can_run = |program: &Program| {
        program.stage() < Stage::C || (program.stage() == Stage::C && !options.no_main)
    };
    for (program, _) in stages.iter().filter(|(program, _)| can_run(program)) {
        for run in &runs {
            run.check(program)
                .with_context(|| format!("{} at {}", run.name, program.stage()))?;
        }
    }
    let unfolded = fs::read_to_string(folder.join(UNFOLDED)).ok();
    let mut files = Vec::new();
    for (program, mut text) in stages.into_iter().skip(1) {
        let stage = program.stage().to_string();
        let is_unfolded = unfolded.as_deref().is_some_and(|names| {
            names.trim().is_empty() || names.split_whitespace().any(|name| name == stage)
        });
        if !is_unfolded {
            text = fold_support(program.stage(), &text);
        }
        files.push((format!("printed.{}", program.stage()), text));
    }
    Ok(files)
}

/// The source, and then each later stage with the printed text that it is read back from.
fn lower(
    stage: Stage,
    name: &str,
    text: &str,
    printed: &[Stage],
    options: &Options,
) -> Result<Vec<(Program, String)>, irx::Error> {
    let mut reading = options.clone();
    reading.no_main = false;
    let source = Program::parse(stage, name, text, &reading)?;
    let mut stages = vec![(source.clone(), String::new())];
    for &later in printed {
        let printed = source.lower(later, options)?.text();
        stages.push((
            Program::parse(
                later,
                &format!("printed.{later}"),
                &printed,
                &Options::default(),
            )?,
            printed,
        ));
    }
    Ok(stages)
}

/// Leaves one line for each routine under the divider, so that a diff shows the program's own changes.
fn fold_support(stage: Stage, text: &str) -> String {
    let mut folded = String::new();
    for line in text.lines() {
        folded += &format!("{line}\n");
        if is_divider(line) {
            break;
        }
    }
    for name in support_routines(stage, text) {
        folded += &format!("// {name} ...\n");
    }
    folded
}

fn is_divider(line: &str) -> bool {
    line.get(2..)
        .is_some_and(|comment| comment.starts_with(DIVIDER))
}

/// The names of the routines under the divider of a text that is not folded.
pub fn support_routines(stage: Stage, text: &str) -> Vec<&str> {
    let mut names = Vec::new();
    for line in text.lines().skip_while(|line| !is_divider(line)) {
        let name = match stage {
            Stage::Nac => line
                .strip_prefix("procedure ")
                .and_then(|rest| rest.split(' ').next()),
            Stage::Nas if line.starts_with("// _") => line[3..].split(':').next(),
            Stage::C if line.starts_with("static ") && !line.ends_with(';') => line
                .split_once('(')
                .and_then(|(head, _)| head.rsplit([' ', '*']).next()),
            _ => None,
        };
        if let Some(name) = name
            && !names.contains(&name)
        {
            names.push(name);
        }
    }
    names
}

struct Run {
    name: String,
    input: Vec<u8>,
    output: Vec<u8>,
    ending: Ending,
}

fn expected_runs(folder: &Path) -> Result<Vec<Run>> {
    let mut runs = Vec::new();
    for path in entries(folder)? {
        match path.extension().and_then(|extension| extension.to_str()) {
            Some("out") => runs.push(Run::read(&path)?),
            Some("in") => ensure!(
                path.with_extension("out").exists(),
                "{} has no expected output beside it",
                path.display()
            ),
            _ => {}
        }
    }
    ensure!(
        !runs.is_empty(),
        "it has no expected output; write one, such as 1.out"
    );
    Ok(runs)
}

impl Run {
    /// Reads an expected output, and the files beside it.
    fn read(out: &Path) -> Result<Self> {
        let ending = match read(&out.with_extension("trap"))?.trim() {
            "" => Ending::Normal,
            class => Ending::Trap(
                TrapKind::named(class)
                    .with_context(|| format!("there is no trap class `{class}`"))?,
            ),
        };
        let input = out.with_extension("in");
        Ok(Self {
            name: format!("run {}", out.file_stem().unwrap_or_default().display()),
            input: if input.exists() {
                fs::read(input)?
            } else {
                Vec::new()
            },
            output: fs::read(out)?,
            ending,
        })
    }
    fn check(&self, program: &Program) -> Result<()> {
        let Behaviour { output, ending, .. } = program.run(&self.input, Some(MAX_STEPS))?;
        let [expected, found] =
            [&self.output, &output].map(|bytes| String::from_utf8_lossy(bytes).into_owned());
        ensure!(
            output == self.output,
            "the output is wrong\n{}",
            TextDiff::from_lines(&expected, &found)
                .unified_diff()
                .header("expected", "found")
        );
        ensure!(
            ending == self.ending,
            "the ending is {ending}, not {}",
            self.ending
        );
        Ok(())
    }
}
