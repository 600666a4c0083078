//! `irx explore`: writes the explorer's page.

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use clap::Args;

use super::arguments::{Flags, check_flags};
use super::input::{self, InputArguments};
use super::{Status, files, interrupt, output, terminal};
use crate::program::Reading;
use crate::verify::Subject;
use crate::{Error, Stage, explore};

#[derive(Args)]
#[command(after_help = "\
The page needs no network. With INPUT it also holds a run of every stage.

Examples:
  irx explore fact.navi 5
  irx explore fact.navi --against mine.tac -o bug.html")]
pub struct Arguments {
    /// The program, or `-` for standard input
    file: PathBuf,
    #[command(flatten)]
    input: InputArguments,
    /// Open both programs at the first step where their outputs part
    #[arg(long, value_name = "OTHER")]
    against: Option<PathBuf>,
    /// The file to write [default: a new FILE.html on a terminal, else standard output]
    #[arg(short, long, value_name = "PAGE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    flags: Flags,
}

pub fn run(arguments: Arguments) -> Result<Status, Error> {
    let options = arguments.flags.options();
    let reading = Reading::new(&options);
    let program = files::load(&arguments.file, arguments.flags.lang, &reading)?;
    check_flags(&options, program.stage(), Stage::C)?;
    if program.stage() == Stage::C && arguments.against.is_none() {
        return Err(Error::usage("C has no later stage to explore"));
    }
    interrupt::watch();
    let mut sources: Vec<&Path> = vec![&arguments.file];
    sources.extend(arguments.against.as_deref());
    sources.extend(arguments.input.input_files.iter().map(PathBuf::as_path));
    let mut input = arguments.input.one()?;
    if input.is_none() {
        input = input::piped()?;
        sources.push(Path::new("-"));
    }
    let input = input.map(|input| input.bytes);
    let page = if let Some(other) = &arguments.against {
        let programs = [
            program,
            files::load(
                other,
                Stage::of_path(other).or(arguments.flags.lang),
                &reading,
            )?,
        ];
        explore::page_against(&programs.map(Subject::written), &options, input)?
    } else {
        explore::page(&program, &options, input)?
    };
    if arguments.output.is_some() || !io::stdout().is_terminal() {
        return output::deliver(arguments.output.as_deref(), &page, &sources);
    }
    let path = unused_name(&arguments.file);
    output::write(&path, &page)?;
    terminal::tell(&format!("wrote {}; open it in a browser\n", path.display()));
    Ok(Status::Done)
}

/// `fact.html` for `fact.navi`, or `fact-2.html` and so on. A file that the user did not name is never replaced.
fn unused_name(source: &Path) -> PathBuf {
    let mut stem = source.file_stem().unwrap_or_default().to_string_lossy();
    if files::is_standard(source) {
        stem = "program".into();
    }
    let mut path = PathBuf::from(format!("{stem}.html"));
    let mut number = 1;
    while path.symlink_metadata().is_ok() {
        number += 1;
        path = PathBuf::from(format!("{stem}-{number}.html"));
    }
    path
}
