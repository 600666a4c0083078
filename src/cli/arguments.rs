//! The arguments that several commands share.

use std::time::Duration;

use clap::{Args, ValueEnum};

use crate::{Dialect, Error, Options, Stage};

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Read {
    /// The type that the value goes on to meet
    Typed,
    /// Every type
    Any,
}

#[derive(Args)]
#[command(next_help_heading = "Translation")]
pub struct Flags {
    /// The language of the file, if its extension does not tell
    #[arg(
        long,
        value_name = "STAGE",
        ignore_case = true,
        hide_possible_values = true
    )]
    pub lang: Option<Stage>,
    /// Run the optimizing passes
    #[arg(short = 'O', long)]
    optimize: bool,
    /// Write out the loops of constant length
    #[arg(long)]
    unroll: bool,
    /// The NAC procedure at which a run starts
    #[arg(long, value_name = "PROCEDURE")]
    entry: Option<String>,
    /// Print every write to a result of the NAC root, not just its last value
    #[arg(long)]
    stream: bool,
    /// Call the NAC root again while input remains; globals keep their values
    #[arg(long)]
    repeat: bool,
    /// Read and print the NAC root's arguments as raw bits, in hexadecimal
    #[arg(long)]
    hex: bool,
    /// After translation, let TAC's `_read` accept one type, or any
    #[arg(long, value_name = "TYPES", default_value = "typed")]
    read: Read,
    /// Write NAS for the 2011 tool nas, or for nas2
    #[arg(long, default_value = "nas2")]
    dialect: Dialect,
    /// Make typed C functions straight from NAC, instead of C from NAS
    #[arg(long)]
    direct: bool,
    /// Reject programs that the original tool (PM/0, TACi, nas) cannot run
    #[arg(long)]
    strict: bool,
}

impl Flags {
    pub fn options(&self) -> Options {
        let Self {
            optimize,
            unroll,
            stream,
            repeat,
            hex,
            dialect,
            direct,
            strict,
            ..
        } = *self;
        Options {
            optimize,
            unroll,
            entry: self.entry.clone(),
            stream,
            repeat,
            hex,
            header: false,
            read_any: self.read == Read::Any,
            dialect,
            direct,
            no_main: false,
            strict,
        }
    }
}

/// Refuses flags that could only be ignored on the way from one stage to another.
pub fn check_flags(options: &Options, from: Stage, to: Stage) -> Result<(), Error> {
    if options.direct && (from > Stage::Nac || to != Stage::C) {
        return Err(Error::usage(
            "`--direct` needs a route to C that starts at NAC or before it",
        ));
    }
    if options.unroll && (from > Stage::Nac || to < Stage::Nac) {
        return Err(Error::usage(
            "`--unroll` works on NAC, and this route has none",
        ));
    }
    if options.stream && to == Stage::V {
        return Err(Error::usage(
            "a module gives its results once for each call, so it cannot `--stream`",
        ));
    }
    if options.repeat && from != Stage::Nac {
        return Err(Error::usage(format!(
            "`--repeat` calls a NAC root again, and this program is {}",
            from.title()
        )));
    }
    if options.hex && from != Stage::Nac {
        return Err(Error::usage(format!(
            "`--hex` is for the arguments of a NAC root, and this program is {}",
            from.title()
        )));
    }
    if options.entry.is_some() && from != Stage::Nac {
        return Err(Error::usage(format!(
            "`--entry` chooses a NAC procedure, and this program is {}",
            from.title()
        )));
    }
    Ok(())
}

pub fn seconds(word: &str) -> Result<Duration, &'static str> {
    /// A year, which is as good as for ever and overflows no clock.
    const LONGEST: f64 = 365.0 * 24.0 * 3600.0;
    match word.parse::<f64>() {
        Ok(seconds) if seconds > 0.0 => Ok(Duration::from_secs_f64(seconds.clamp(1e-6, LONGEST))),
        _ => Err("it must be a number above 0"),
    }
}
