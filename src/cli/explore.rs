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
  irx explore eda.nac --to v
  irx explore fact.navi --against mine.tac -o bug.html")]
pub struct Arguments {
    /// The program, or `-` for standard input
    file: PathBuf,
    #[command(flatten)]
    input: InputArguments,
    /// Open both programs at the step where they probably first part
    #[arg(long, value_name = "OTHER")]
    against: Option<PathBuf>,
    /// The last stage; with `v`, the passes and the run are those of Verilog
    #[arg(
        long,
        value_name = "STAGE",
        default_value = "c",
        ignore_case = true,
        hide_possible_values = true,
        conflicts_with = "against"
    )]
    to: Stage,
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
    check_flags(&options, program.stage(), arguments.to)?;
    if program.stage().is_foreign() && arguments.against.is_none() {
        return Err(Error::usage(format!(
            "{} has no later stage to explore",
            program.stage().title()
        )));
    }
    if arguments.to <= program.stage() && arguments.against.is_none() {
        return Err(Error::usage(
            "`--to` must be a later stage than that of the program",
        ));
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
        let programs = vec![
            program,
            files::load(
                other,
                Stage::of_path(other).or(arguments.flags.lang),
                &reading,
            )?,
        ];
        explore::page_against(&Subject::all_written(programs), &options, input)?
    } else {
        explore::page(&program, arguments.to, &options, input)?
    };
    if arguments.output.is_some() || !io::stdout().is_terminal() {
        return output::deliver(arguments.output.as_deref(), &page, &sources);
    }
    let path = output::unused_name(&arguments.file, "html");
    output::write(&path, &page)?;
    terminal::tell(&format!("wrote {}; open it in a browser\n", path.display()));
    Ok(Status::Done)
}
