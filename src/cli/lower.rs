//! `irx FROM->TO`: translates a program.

use std::path::{Path, PathBuf};

use clap::Args;
use same_file::Handle;
use strum::VariantArray;

use super::arguments::{Flags, check_flags};
use super::{Status, files, output, terminal};
use crate::program::{Ir, Reading};
use crate::source::quote;
use crate::{Error, Options, Pipeline, Program, Stage, c, report};

#[derive(Args)]
#[command(
    override_usage = "irx FROM->TO FILE [-o OUT] [OPTIONS]",
    after_help = "\
Examples:
  irx 'navi->tac' fact.navi
  irx nac:c eda.nac -O --direct --no-main -o eda.c
  irx nac:v cordic.nac -O --unroll -o cordic.v
  irx tac:nas gcd.tac --print-after own-locals"
)]
pub struct Arguments {
    /// FROM->TO or FROM:TO, from the stages navi, tac, nac, nas, c and v
    route: String,
    /// The program, or `-` for standard input
    file: PathBuf,
    /// Write to a file instead of standard output
    #[arg(short, long, value_name = "OUT")]
    output: Option<PathBuf>,
    /// Also show the program after a pass, on standard error
    #[arg(long, value_name = "PASS")]
    print_after: Vec<String>,
    /// Write only the functions, for linking into a test bench
    #[arg(long, requires = "direct", conflicts_with_all = ["repeat", "hex"])]
    no_main: bool,
    /// Also write a header for C and C++; this implies --no-main
    #[arg(long, value_name = "FILE.h", requires = "direct", conflicts_with_all = ["repeat", "hex"])]
    header: Option<PathBuf>,
    #[command(flatten)]
    flags: Flags,
}

pub fn looks_like_route(word: &str) -> bool {
    !word.starts_with('-') && (word.contains("->") || word.contains(':') || word.ends_with('-'))
}

pub fn run(arguments: Arguments) -> Result<Status, Error> {
    let Route {
        from,
        to,
        is_redirected,
    } = route(&arguments.route)?;
    let options = Options {
        no_main: arguments.no_main || arguments.header.is_some(),
        header: arguments.header.is_some(),
        ..arguments.flags.options()
    };
    check_flags(&options, from, to)?;
    let pipeline = Pipeline::new(from, to, &options)?;
    let print_after = print_after(&pipeline, &arguments.print_after)?;

    let mut reading = Reading::new(&options);
    if from == to {
        // From NAC to NAC, `--strict` mends what it can, so only the result is held to it.
        reading.strict = false;
        // Expanding needs no meaning for a mnemonic, but any other pass does.
        if !(options.rewrites_nac() || options.stream || options.repeat || options.hex) {
            reading = reading.only_to_print();
        }
    }
    let program = files::load(&arguments.file, Some(from), &reading)
        .inspect_err(|_| tell_of_other_extension(&arguments.file, from))?;
    let lowered = pipeline.run(program, print_after)?;
    let listing = lowered.listing();
    if let (Some(path), Ir::C(library)) = (&arguments.header, &lowered.ir) {
        write_header(path, library, &arguments)?;
    }
    let status = output::deliver(
        arguments.output.as_deref(),
        &listing.text,
        &[&arguments.file],
    )?;
    let notes = [
        report::tier(from, &lowered),
        report::emulation(from, &lowered, &options),
        report::support(&lowered, &listing, from, &options),
    ];
    for note in notes.into_iter().flatten() {
        terminal::tell(&format!("irx: {note}\n"));
    }
    if is_redirected {
        let place = arguments
            .output
            .map_or(format!("./{to}"), |path| path.display().to_string());
        terminal::tell(&format!(
            "irx: the shell took `>{to}` as a redirection; the {} is in {place}\n\
             irx: to print it instead, quote the route ('{from}->{to}') or write {from}:{to}\n",
            to.title()
        ));
    }
    // Freeing a large program piece by piece takes time, and the process is about to end.
    std::mem::forget(lowered);
    Ok(status)
}

fn write_header(path: &Path, library: &c::Program, arguments: &Arguments) -> Result<Status, Error> {
    let output = arguments.output.as_deref().unwrap_or(Path::new("-"));
    let absolute = |path: &Path| std::path::absolute(path).ok();
    if absolute(path) == absolute(output) || same_file::is_same_file(path, output).unwrap_or(false)
    {
        return Err(Error::usage("the header and the C need a file each"));
    }
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    output::deliver(Some(path), &c::header(library, &name), &[&arguments.file])
}

/// What shows the program after each of these passes, which must be on the route.
pub fn print_after<'p>(
    pipeline: &Pipeline,
    passes: &'p [String],
) -> Result<impl FnMut(&str, &Program) + use<'p>, Error> {
    for pass in passes {
        pipeline.position(pass)?;
    }
    Ok(move |pass: &str, after: &Program| {
        if passes.iter().any(|wanted| wanted == pass) {
            terminal::tell(&format!(
                "// after {pass}\n{}\n",
                after.listing_after(pass).text
            ));
        }
    })
}

fn tell_of_other_extension(file: &Path, from: Stage) {
    if let Some(own) = Stage::of_path(file).filter(|&own| own != from) {
        terminal::tell(&format!(
            "irx: the route reads this file as {}, but its name says {}\n",
            from.title(),
            own.title()
        ));
    }
}

struct Route {
    from: Stage,
    to: Stage,
    /// A shell reads an unquoted `navi->tac` as `navi- >tac`, and sends the output to a file `tac`.
    is_redirected: bool,
}

fn route(word: &str) -> Result<Route, Error> {
    let route = if let Some((from, to)) = word.split_once("->").or(word.split_once(':')) {
        Route {
            from: stage(from)?,
            to: stage(to)?,
            is_redirected: false,
        }
    } else if let Some(name) = word.strip_suffix('-') {
        let from = stage(name)?;
        let Some(&to) = Stage::VARIANTS
            .iter()
            .find(|to| is_standard_output(Path::new(to.name())))
        else {
            let advice = format!("quote it, as in '{name}->c', or write {name}:c");
            return Err(Error::usage(format!(
                "the route {} has no target; {advice}",
                quote(word)
            )));
        };
        Route {
            from,
            to,
            is_redirected: true,
        }
    } else {
        return Err(Error::usage(format!(
            "{} is not a route, such as navi:tac",
            quote(word)
        )));
    };
    if route.from == route.to && route.from != Stage::Nac {
        return Err(Error::usage(format!(
            "there is no route from {0} to {0}; only NAC has one to itself",
            route.from
        )));
    }
    Ok(route)
}

fn stage(name: &str) -> Result<Stage, Error> {
    Stage::named(name).ok_or_else(|| {
        Error::usage(format!(
            "there is no stage named {}; the stages are navi, tac, nac, nas, c and v",
            quote(name)
        ))
    })
}

fn is_standard_output(path: &Path) -> bool {
    path.is_file()
        && Handle::stdout().is_ok_and(|out| Handle::from_path(path).is_ok_and(|file| file == out))
}
