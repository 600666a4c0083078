//! A program of any stage. This is the one place that knows all the languages.

use crate::machine::{Interpreter, Watch};
use crate::source::{Diagnostic, Listing, Log, Severity, Source, Span};
use crate::{Options, Stage, c, nac, nas, navi, tac};

#[derive(Clone, Debug)]
pub enum Ir {
    Navi(navi::Program),
    Tac(tac::Program),
    Nac(nac::Program),
    Nas(nas::Program),
    C(c::Program),
    /// C that irx has only the text of.
    Foreign,
}

impl Ir {
    /// `unknown` is how serious a NAC mnemonic with no meaning is.
    pub fn parse(
        stage: Stage,
        text: &str,
        options: &Options,
        unknown: Severity,
        log: &Log,
    ) -> Option<Self> {
        let mut ir = match stage {
            Stage::Navi => Self::Navi(navi::parse(text, log)?),
            Stage::Tac => Self::Tac(tac::parse(text, log)?),
            Stage::Nac => Self::Nac(nac::parse(text, log, unknown)?),
            Stage::Nas => Self::Nas(nas::parse(text, log)?),
            Stage::C => Self::Foreign,
        };
        if let (Self::Nac(program), false) = (&mut ir, log.has_errors()) {
            program.stream = options.stream;
            // A library of procedures has no root, which matters only once it is to be run.
            match program.find_root(options.entry.as_deref()) {
                Ok(root) => program.root = Some(root).filter(|_| !options.no_main),
                Err(error) if options.entry.is_some() => log.add(error),
                Err(_) => {}
            }
            program.entry = options.entry.clone();
        }
        Some(ir).filter(|_| !log.has_errors())
    }

    pub fn stage(&self) -> Stage {
        match self {
            Self::Navi(_) => Stage::Navi,
            Self::Tac(_) => Stage::Tac,
            Self::Nac(_) => Stage::Nac,
            Self::Nas(_) => Stage::Nas,
            Self::C(_) | Self::Foreign => Stage::C,
        }
    }

    pub fn print(&self, source: &Source) -> Listing {
        match self {
            Self::Navi(program) => navi::print(program),
            Self::Tac(program) => tac::print(program),
            Self::Nac(program) => nac::print(program),
            Self::Nas(program) => nas::print(program),
            Self::C(program) => c::print(program),
            Self::Foreign => source.listing(),
        }
    }

    /// Warns of what is legal but probably a mistake.
    pub fn lint(&self, log: &Log) {
        match self {
            Self::Navi(program) => navi::lint(program, log),
            Self::Tac(program) => tac::lint(program, log),
            Self::Nac(program) => nac::lint(program, log),
            Self::Nas(program) => nas::lint(program, log),
            Self::C(_) | Self::Foreign => {}
        }
    }

    /// Reports what the language's manual or original tool would not take.
    pub fn strict(&self, source: &Source, log: &Log) {
        match self {
            Self::Navi(program) => navi::strict(program, source, log),
            Self::Tac(program) => tac::strict(program, &source.text, log),
            Self::Nac(program) => nac::strict(program, log),
            Self::Nas(program) => nas::strict(program, source, log),
            Self::C(_) | Self::Foreign => {}
        }
    }

    pub fn comments(&self, text: &str) -> Vec<Span> {
        match self {
            Self::Navi(_) => navi::comments(text),
            Self::Tac(_) => tac::comments(text),
            Self::Nac(_) => nac::comments(text),
            Self::Nas(_) => nas::comments(text),
            Self::C(_) | Self::Foreign => Vec::new(),
        }
    }

    /// Decodes the program for its own interpreter. C has none.
    pub fn load(&self, watch: Watch) -> Result<Option<Box<dyn Interpreter + '_>>, Diagnostic> {
        Ok(Some(match self {
            Self::Navi(program) => Box::new(navi::load(program, watch)),
            Self::Tac(program) => Box::new(tac::load(program, watch)),
            Self::Nac(program) => Box::new(nac::load(program, program.required_root()?, watch)),
            Self::Nas(program) => Box::new(nas::load(program, watch)),
            Self::C(_) | Self::Foreign => return Ok(None),
        }))
    }
}
