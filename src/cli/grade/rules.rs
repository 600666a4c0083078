//! The flags that decide a mark. An exercise can have its own, which come after those of the command line.

use std::time::Duration;

use clap::{Args, Parser};

use crate::Error;
use crate::cli::arguments::{Flags, seconds};
use crate::cli::files;
use crate::domain::NumberRange;
use crate::grade::Exercise;

#[derive(Args)]
pub struct Rules {
    /// Read only numbers from LO to HI, both included
    #[arg(long, value_name = "LO..HI", allow_hyphen_values = true)]
    pub range: Option<NumberRange>,
    /// Leave out inputs on which the 32-bit arithmetic of a NA'VI/PL or TAC source wraps
    #[arg(long)]
    pub ignore_overflow: bool,
    /// The time for one translation
    #[arg(long, value_name = "SECONDS", value_parser = seconds, default_value = "60")]
    pub timeout: Duration,
    #[command(flatten)]
    pub flags: Flags,
}

#[derive(Parser)]
#[command(
    no_binary_name = true,
    args_override_self = true,
    disable_help_flag = true
)]
struct FlagsFile {
    #[command(flatten)]
    rules: Rules,
}

impl Rules {
    /// The flags that limit the domain.
    pub fn domain_words(&self) -> Vec<String> {
        let mut words = Vec::from_iter(self.range.iter().map(|range| format!("--range={range}")));
        if self.ignore_overflow {
            words.push("--ignore-overflow".to_owned());
        }
        words
    }

    pub fn words(&self) -> Vec<String> {
        let timeout = format!("--timeout={}", self.timeout.as_secs_f64());
        [
            self.flags.options().flags(),
            self.domain_words(),
            vec![timeout],
        ]
        .concat()
    }

    pub fn of(&self, exercise: &Exercise) -> Result<Self, Error> {
        let mut words = self.words();
        let place = exercise
            .flags
            .as_deref()
            .unwrap_or(&exercise.source)
            .display();
        if let Some(path) = &exercise.flags {
            let text = files::source(path, files::read_bytes(path)?)?.text;
            words.extend(
                shlex::split(&text)
                    .ok_or_else(|| Error::usage(format!("{place}: a quote is not closed")))?,
            );
        }
        match FlagsFile::try_parse_from(words) {
            Ok(FlagsFile { rules }) if self.flags.lang.is_none() && rules.flags.lang.is_none() => {
                Ok(rules)
            }
            Ok(_) => Err(Error::usage(
                "`irx grade` tells languages by their extensions; `--to` chooses that of the translations",
            )),
            Err(error) => {
                let said = error.to_string();
                let reason = said
                    .lines()
                    .next()
                    .unwrap_or_default()
                    .trim_start_matches("error: ");
                Err(Error::usage(format!(
                    "{place}: {reason}; it can hold `--range`, `--ignore-overflow`, `--timeout` and the flags of a route"
                )))
            }
        }
    }
}
