//! What `run` and `debug` share: a program, and the stage at which it is to run.

use std::path::Path;

use super::arguments::{Flags, check_flags};
use super::files;
use crate::program::Reading;
use crate::{Error, Options, Pipeline, Program, Stage};

pub struct Staging<'a> {
    file: &'a Path,
    options: Options,
    from: Stage,
    pub at: Stage,
    pub pipeline: Pipeline,
}

impl<'a> Staging<'a> {
    /// Without `at`, the program runs at its own stage.
    pub fn new(file: &'a Path, at: Option<Stage>, flags: &Flags) -> Result<Self, Error> {
        let options = flags.options();
        let from = files::stage(file, flags.lang)?;
        let at = at.unwrap_or(from);
        check_flags(&options, from, at)?;
        Ok(Self {
            file,
            from,
            at,
            pipeline: Pipeline::new(from, at, &options)?,
            options,
        })
    }

    pub fn load(&self) -> Result<Program, Error> {
        files::load(self.file, Some(self.from), &Reading::new(&self.options))
    }

    /// NAC has passes of its own, but runs as it is written unless they are asked for.
    pub fn needs_passes(&self) -> bool {
        self.at != self.from
            || (self.from == Stage::Nac && (self.options.optimize || self.options.unroll))
    }
}
