//! `irx vectors`: prints inputs that reach the corners of a NAC root.

use std::path::{Path, PathBuf};

use clap::Args;

use super::{Status, files, output, terminal};
use crate::budget::Budget;
use crate::domain::Domain;
use crate::program::{Ir, Reading};
use crate::source::count;
use crate::source::render::harmless;
use crate::verify::{Coverage, DEFAULT_SEED, Vectors};
use crate::verilog::bench::Device;
use crate::{Error, Options, Program, Stage};

#[derive(Args)]
#[command(after_help = "\
Each line holds the arguments of one call. What was not reached is listed on standard error.

Examples:
  irx vectors eda.nac
  irx vectors fir_stream.nac --repeat --hex > samples.hex
  irx vectors fir_stream.nac --bench fir_bench.v")]
pub struct Arguments {
    /// The NAC program, or `-` for standard input
    file: PathBuf,
    /// Print one stream of calls, along which the globals keep their values
    #[arg(long)]
    repeat: bool,
    /// Print the arguments as raw bits, in hexadecimal
    #[arg(long)]
    hex: bool,
    /// Also write a test bench that checks a module on these calls; this implies --repeat
    #[arg(long, value_name = "FILE.v")]
    bench: Option<PathBuf>,
    /// The NAC procedure that is the root
    #[arg(long, value_name = "PROCEDURE")]
    entry: Option<String>,
    /// The seed for the inputs that irx makes up
    #[arg(long, value_name = "N", default_value_t = DEFAULT_SEED)]
    seed: u64,
    /// The flags of `irx nac:v` are taken, and change nothing here
    #[arg(short = 'O', long = "optimize", hide = true)]
    _optimize: bool,
    #[arg(long = "unroll", hide = true)]
    _unroll: bool,
}

pub fn run(arguments: Arguments) -> Result<Status, Error> {
    let options = Options {
        repeat: arguments.repeat,
        hex: arguments.hex,
        entry: arguments.entry.clone(),
        ..Options::default()
    };
    let stage = Stage::of_path(&arguments.file).unwrap_or(Stage::Nac);
    if stage != Stage::Nac {
        return Err(Error::usage(format!(
            "`irx vectors` is for the arguments of a NAC root, and this program is {}",
            stage.title()
        )));
    }
    let mut program = files::load(&arguments.file, Some(stage), &Reading::new(&options))?;
    if arguments.bench.is_some()
        && let Ir::Nac(nac) = &mut program.ir
    {
        crate::verilog::call_repeatedly(nac);
    }
    let vectors = Vectors::find(
        &program,
        &Domain::default(),
        arguments.seed,
        &Budget::default(),
    )?;
    if let Some(path) = &arguments.bench {
        write_bench(path, &program, &vectors, &arguments.file)?;
    }
    let printed = if vectors.interface.repeats {
        1
    } else {
        vectors.sequences.len()
    };
    let calls = vectors.sequences[..printed].concat();
    let text = if vectors.interface.is_ticked {
        String::new()
    } else {
        vectors.interface.text_of(&calls)
    };
    let status = output::deliver(None, &text, &[&arguments.file])?;
    terminal::tell(&harmless(&summary(&program, &vectors, calls.len())));
    Ok(status)
}

fn write_bench(
    path: &Path,
    program: &Program,
    vectors: &Vectors,
    source: &Path,
) -> Result<Status, Error> {
    let sequences = vectors.with_results(program)?;
    let traps = sequences
        .iter()
        .flat_map(|sequence| &sequence.calls)
        .any(|(_, answer)| answer.is_err());
    let device = Device {
        interface: &vectors.interface,
        name: &vectors.interface.name,
        has_trap: traps,
    };
    output::deliver(Some(path), &device.bench_alone(&sequences), &[source])
}

fn summary(program: &Program, vectors: &Vectors, calls: usize) -> String {
    let with_coverage = |wanted: Coverage| {
        vectors
            .corners
            .iter()
            .filter(move |(_, level)| *level == wanted)
    };
    let mut text = String::new();
    for (level, heading) in [
        (Coverage::Missed, "not reached"),
        (
            Coverage::Apart,
            "reached only in the bench, after a reset of its own",
        ),
    ] {
        for (corner, _) in with_coverage(level) {
            text += &format!(
                "{}: {heading}: {}\n",
                program.source.place(corner.span),
                corner.what
            );
        }
    }
    let impossible = with_coverage(Coverage::Impossible).count();
    let possible = count(vectors.corners.len() - impossible, "corner");
    text += &format!(
        "irx: {} of {possible} reached, in {}",
        with_coverage(Coverage::Reached).count(),
        count(calls, "call")
    );
    if impossible > 0 {
        text += &format!("; it is proved that no input reaches {impossible} more");
    }
    if let Ir::Nac(nac) = &program.ir
        && !nac.repeat
        && matches!(&program.ir, Ir::Nac(nac) if crate::nac::state::of(nac).is_some())
    {
        text += "\nirx: these are first calls, and the root keeps state; `--repeat` makes a stream of calls";
    }
    text + "\n"
}
