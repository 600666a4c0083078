//! A checked program together with the source that it came from.

mod ir;

use crate::nac::syntax::hex::Notation;
use std::sync::Arc;

pub use ir::Ir;

use crate::error::Cause;
use crate::options::RootChoice;
use crate::source::{Diagnostic, Listing, Log, Severity, Source};
use crate::verilog::Interface;
use crate::{Error, Options, Stage, nac};

/// A checked program at some stage.
#[derive(Clone, Debug)]
pub struct Program {
    /// What the spans in `ir` refer to, however far it has been lowered.
    pub(crate) source: Arc<Source>,
    pub(crate) ir: Ir,
    pub(crate) warnings: Vec<Diagnostic>,
}

/// The options that matter for reading a program.
#[derive(Clone)]
pub(crate) struct Reading {
    pub root: RootChoice,
    pub strict: bool,
    /// How serious a NAC mnemonic with no meaning is. A program that has one can only be printed.
    pub unknown_mnemonic: Severity,
}

impl Reading {
    pub fn new(options: &Options) -> Self {
        Self {
            root: options.root_choice(),
            strict: options.strict,
            unknown_mnemonic: Severity::Error,
        }
    }

    pub fn only_to_print(self) -> Self {
        Self {
            unknown_mnemonic: Severity::Warning,
            ..self
        }
    }
}

impl Program {
    /// Parses and checks a text. `name` is what error messages call it. C and Verilog are taken as they are.
    pub fn parse(stage: Stage, name: &str, text: &str, options: &Options) -> Result<Self, Error> {
        Self::read(stage, Source::new(name, text), &Reading::new(options))
    }

    pub(crate) fn read(stage: Stage, source: Source, reading: &Reading) -> Result<Self, Error> {
        let source = Arc::new(source);
        let log = Log::default();
        let ir = Ir::parse(stage, &source.text, reading, &log);
        if reading.strict
            && let Some(ir) = &ir
        {
            ir.check_strict(&source, &log);
        }
        match ir {
            Some(ir) if !log.has_errors() => Ok(Self {
                source,
                ir,
                warnings: log.finish(),
            }),
            _ => Err(Error(Cause::Rejected(source, log.finish()))),
        }
    }

    /// The warnings from reading it, and those of a closer look.
    pub(crate) fn all_warnings(&self) -> Vec<Diagnostic> {
        let log = Log::default();
        for warning in &self.warnings {
            log.add(warning.clone());
        }
        self.ir.lint(&log);
        log.finish()
    }

    /// The language that the program is in now.
    pub fn stage(&self) -> Stage {
        self.ir.stage()
    }

    /// The program as irx prints it. Parsing this text gives the same program.
    pub fn text(&self) -> String {
        self.listing().text
    }

    pub(crate) fn listing(&self) -> Listing {
        self.ir.print(&self.source)
    }

    /// The listing to show as the result of a pass. That of `infer-types` says what was inferred.
    pub(crate) fn listing_after(&self, pass: &str) -> Listing {
        match &self.ir {
            Ir::Nac(program) if pass == "infer-types" => nac::print(&nac::Program {
                shows_types: true,
                ..program.clone()
            }),
            _ => self.listing(),
        }
    }

    /// What it is called once it has been printed, such as `fact.navi as nas`.
    pub(crate) fn printed_name(&self) -> String {
        let file = match self.source.name.rsplit_once(" as ") {
            Some((file, stage)) if Stage::named(stage).is_some() => file,
            _ => &self.source.name,
        };
        format!("{file} as {}", self.stage())
    }

    /// How to read this program's printed text, so that it keeps its root.
    pub(crate) fn own_reading(&self) -> Reading {
        let mut reading = Reading::new(&Options::default());
        if let Ir::Nac(program) = &self.ir {
            reading.root = RootChoice {
                entry: program.root.map(|root| program.procs[root].name.clone()),
                stream: program.stream,
                repeat: program.repeat,
                hex: program.notation == Notation::Hex,
                is_library: program.root.is_none(),
            };
        }
        reading
    }

    /// Reads a text that takes the place of this program's own.
    pub(crate) fn replaced(&self, text: String, reading: &Reading) -> Result<Self, Error> {
        Self::read(
            self.stage(),
            Source::new(self.printed_name(), text),
            reading,
        )
    }

    /// The program as it is read back from its printed text, with spans in that text.
    pub(crate) fn reread(&self) -> Result<Self, Error> {
        self.replaced(self.text(), &self.own_reading())
    }

    /// The ports of a NAC root, or of the module that irx has made of one.
    pub(crate) fn interface(&self) -> Result<Interface, Error> {
        match &self.ir {
            Ir::Nac(program) => Interface::of(program).map_err(|error| self.rejection(error)),
            Ir::Verilog(module) => Ok(module.interface.clone()),
            _ => Err(Error::usage(
                "a module needs the NAC root that says what its ports hold, as in `irx verify FILE.nac --against FILE.v`",
            )),
        }
    }

    pub(crate) fn rejection(&self, diagnostic: Diagnostic) -> Error {
        Error(Cause::Rejected(self.source.clone(), vec![diagnostic]))
    }
}
