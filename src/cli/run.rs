//! `irx run`: runs a program with its own interpreter, as compiled C, or in a simulator.

use std::io::{self, IsTerminal, Read};
use std::path::{Path, PathBuf};
use std::process::ExitStatus;

use clap::Args;

use super::arguments::Flags;
use super::input::InputArguments;
use super::staging::Staging;
use super::trace::Tracer;
use super::{Status, files, interrupt, lower, terminal};
use crate::machine::{Console, Machine, Stop, Stream, is_interrupted};
use crate::program::Ir;
use crate::run::Cutoff;
use crate::run::compiler::Executable;
use crate::run::simulation::Simulation;
use crate::{Ending, Error, Program, Stage, tac};

#[derive(Args)]
#[command(after_help = "\
Without INPUT, the program reads standard input.

Examples:
  irx run fact.navi 10
  irx run eda.nac 3 -4 --at c
  irx run fact.navi 3 --at nas --trace")]
pub struct Arguments {
    /// The program, or `-` for standard input
    file: PathBuf,
    #[command(flatten)]
    input: InputArguments,
    /// Lower the program to this stage first
    #[arg(
        long,
        value_name = "STAGE",
        ignore_case = true,
        hide_possible_values = true
    )]
    at: Option<Stage>,
    /// Show each step and what it changed, on standard error
    #[arg(long)]
    trace: bool,
    /// Count the steps by instruction and by procedure
    #[arg(long)]
    stats: bool,
    /// For TAC: show the parsed program, final values, labels and pointers
    #[arg(short, long, conflicts_with_all = ["trace", "stats"])]
    debug: bool,
    /// Trap after this many steps
    #[arg(long, value_name = "N")]
    max_steps: Option<u64>,
    /// Also show the program after a pass, on standard error
    #[arg(long, value_name = "PASS")]
    print_after: Vec<String>,
    #[command(flatten)]
    flags: Flags,
}

pub fn run(arguments: Arguments) -> Result<Status, Error> {
    let staging = Staging::new(&arguments.file, arguments.at, &arguments.flags)?;
    let at = staging.at;
    let is_watched = arguments.trace || arguments.stats || arguments.debug;
    if arguments.debug && at != Stage::Tac {
        return Err(Error::usage(
            "`--debug` describes a run of TAC; `--trace` works at every interpreted stage",
        ));
    }
    if at.is_foreign() && (is_watched || arguments.max_steps.is_some()) {
        let what = if at == Stage::C {
            "compiled C"
        } else {
            "simulated Verilog"
        };
        return Err(Error::usage(format!(
            "{what} has no steps to trace, count or limit"
        )));
    }
    let print_after = lower::print_after(&staging.pipeline, &arguments.print_after)?;

    let mut program = staging.load()?;
    if staging.needs_passes() || !arguments.print_after.is_empty() {
        program = staging.pipeline.run(program, print_after)?;
        // A trap is best shown in the source, but a step in the text that takes it.
        if is_watched {
            program = program.reread()?;
        }
    }
    let input = arguments.input.one()?.map(|input| input.bytes);
    match at {
        Stage::C => compiled(&program, input),
        Stage::V => simulated(&program, input),
        _ => interpreted(&program, input, &arguments),
    }
}

fn interpreted(
    program: &Program,
    input: Option<Vec<u8>>,
    arguments: &Arguments,
) -> Result<Status, Error> {
    let is_given = input.is_some();
    let is_typed = !is_given && io::stdin().is_terminal();
    let reader: Box<dyn Read> = if let Some(input) = input {
        Box::new(io::Cursor::new(input))
    } else {
        Box::new(io::stdin().lock())
    };
    let mut supply = Stream::new(reader);
    let mut out = io::stdout().lock();
    let mut prompts = io::stderr();
    let mut tracer = Tracer::new(&program.source, program.stage(), arguments.trace);
    interrupt::stop_the_run();
    let is_eager = arguments.trace || out.is_terminal();
    let mut machine = Machine::new(Console::new(&mut supply, Some(&mut out)));
    if let Some(steps) = arguments.max_steps {
        machine.limit(steps, None);
    }
    machine.console.eager = is_eager;
    if is_typed {
        machine.console.prompts = Some(&mut prompts);
    }
    if arguments.trace || arguments.stats {
        machine.observer = Some(&mut tracer);
    }
    let ending = match &program.ir {
        Ir::Tac(code) if arguments.debug => {
            let (ending, report) = tac::debug(code, &program.source, &mut machine);
            terminal::tell(&report);
            ending
        }
        ir => {
            let code = ir
                .load(machine.watch())
                .map_err(|error| program.rejection(error))?;
            machine.run(&*code.expect("only C and Verilog have no interpreter"))
        }
    };
    if is_given && ending.is_ok() && machine.console.input_use().is_left_over {
        terminal::warn(&format!(
            "{} leaves some of the input unread",
            program.source.name
        ));
    }
    if arguments.stats {
        terminal::tell(&tracer.statistics());
    }
    match ending {
        Ok(()) => Ok(Status::Done),
        Err(Stop::Output(error)) => terminal::written(Err(error)),
        Err(Stop::Trap(place)) if is_interrupted() => {
            terminal::tell(&place.render_as("interrupted", &program.source));
            interrupt::end()
        }
        Err(Stop::Trap(trap)) => {
            terminal::tell(&trap.render(&program.source));
            Ok(Status::Trap)
        }
    }
}

fn compiled(program: &Program, input: Option<Vec<u8>>) -> Result<Status, Error> {
    interrupt::watch();
    match Executable::compile(program, None, None)?.run_attached(input.as_deref())? {
        status if status.success() || lost_its_reader(status) => Ok(Status::Done),
        status if status.code() == Some(Status::Trap as i32) => Ok(Status::Trap),
        status => Err(Error::other(format!("the C program ended with {status}"))),
    }
}

/// A simulation needs all its calls before it starts.
fn simulated(program: &Program, input: Option<Vec<u8>>) -> Result<Status, Error> {
    interrupt::watch();
    let simulation = Simulation::new(program, program.interface()?, None)?;
    let input = match input {
        Some(input) => input,
        None if simulation.interface.inputs.is_empty() => Vec::new(),
        None => files::read_bytes(Path::new("-"))?,
    };
    let run = simulation.run(&input, Cutoff::default())?;
    let status = terminal::print_plain(&run.behaviour.output)?;
    let remark = run
        .remark
        .unwrap_or("the module shows this on its port `trap`".to_owned());
    match run.behaviour.ending {
        Ending::Normal => Ok(status),
        Ending::Trap(kind) => {
            terminal::tell(&format!("{kind}: {remark}\n"));
            Ok(Status::Trap)
        }
        _ => Err(Error::other(remark)),
    }
}

/// Whether a process was stopped for writing to a closed pipe.
#[cfg(unix)]
fn lost_its_reader(status: ExitStatus) -> bool {
    std::os::unix::process::ExitStatusExt::signal(&status) == Some(signal_hook::consts::SIGPIPE)
}

#[cfg(not(unix))]
fn lost_its_reader(_: ExitStatus) -> bool {
    false
}
