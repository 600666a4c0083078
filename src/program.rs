//! A checked program together with the source that it came from.

use std::sync::Arc;
use std::time::Duration;

use crate::error::Cause;
use crate::ir::Ir;
use crate::machine::Watch;
use crate::run::{Bounds, Cutoff, Runner};
use crate::source::{Diagnostic, Listing, Log, Severity, Source};
use crate::{Behaviour, Error, Options, Pipeline, Stage};

/// A checked program at some stage.
#[derive(Clone, Debug)]
pub struct Program {
    /// What the spans in `ir` refer to, however far it has been lowered.
    pub(crate) source: Arc<Source>,
    pub(crate) ir: Ir,
    pub(crate) warnings: Vec<Diagnostic>,
}

impl Program {
    /// Parses and checks a text. `name` is what error messages call it. C is taken as it is.
    pub fn parse(stage: Stage, name: &str, text: &str, options: &Options) -> Result<Self, Error> {
        Self::from_source(stage, Source::new(name, text), options, Severity::Error)
    }

    /// `unknown` is how serious a NAC mnemonic with no meaning is.
    pub(crate) fn from_source(
        stage: Stage,
        source: Source,
        options: &Options,
        unknown: Severity,
    ) -> Result<Self, Error> {
        let (source, log) = (Arc::new(source), Log::default());
        let ir = Ir::parse(stage, &source.text, options, unknown, &log);
        if options.strict
            && let Some(ir) = &ir
        {
            ir.strict(&source, &log);
        }
        match ir.filter(|_| !log.has_errors()) {
            Some(ir) => Ok(Self { source, ir, warnings: log.finish() }),
            None => Err(Error(Cause::Rejected(source, log.finish()))),
        }
    }

    /// The language that the program is in now.
    pub fn stage(&self) -> Stage {
        self.ir.stage()
    }

    /// The program as irx prints it. Parsing this text gives the same program.
    pub fn text(&self) -> String {
        self.listing().text
    }

    /// Translates to a later stage.
    pub fn lower(&self, to: Stage, options: &Options) -> Result<Self, Error> {
        Pipeline::new(self.stage(), to, options)?.run(self.clone(), |_, _| {})
    }

    /// Runs the program on an input, for at most `max_steps` if that is given.
    ///
    /// C is compiled with `$CC`, or else `cc`. It cannot count steps, so with a limit it gets ten
    /// seconds.
    pub fn run(&self, input: &[u8], max_steps: Option<u64>) -> Result<Behaviour, Error> {
        let (watch, cutoff) = match max_steps {
            Some(steps) => (Watch::Count, Bounds { steps, time: Duration::from_secs(10) }.cutoff()),
            None => (Watch::Off, Cutoff::default()),
        };
        Ok(Runner::new(self, watch)?.run(input, cutoff)?.behaviour)
    }

    pub(crate) fn listing(&self) -> Listing {
        self.ir.print(&self.source)
    }

    /// What it is called once it has been printed, such as `fact.navi as nas`.
    pub(crate) fn printed_name(&self) -> String {
        let name = &self.source.name;
        format!(
            "{} as {}",
            name.rsplit_once(" as ")
                .filter(|(_, stage)| Stage::named(stage).is_some())
                .map_or(name.as_str(), |(name, _)| name),
            self.stage()
        )
    }

    /// Parses a text in the place of this program's own, keeping its root.
    pub(crate) fn replaced(
        &self,
        text: String,
        unknown: Severity,
        strict: bool,
    ) -> Result<Self, Error> {
        let mut options = Options { strict, ..Options::default() };
        if let Ir::Nac(program) = &self.ir {
            options.entry = program.root.map(|root| program.procs[root].name.clone());
            options.stream = program.stream;
            options.no_main = program.root.is_none();
        }
        Self::from_source(self.stage(), Source::new(self.printed_name(), text), &options, unknown)
    }

    /// The program as it is read back from its printed text, with spans in that text.
    pub(crate) fn reread(&self) -> Result<Self, Error> {
        self.replaced(self.text(), Severity::Error, false)
    }

    pub(crate) fn rejection(&self, diagnostic: Diagnostic) -> Error {
        Error(Cause::Rejected(self.source.clone(), vec![diagnostic]))
    }
}
