//! A program of any stage. This is the one place that knows all the languages.

use super::Reading;
use crate::machine::{Interpreter, Watch};
use crate::nac::syntax::hex::Notation;
use crate::options::RootChoice;
use crate::source::{Diagnostic, Listing, Log, Source, Span};
use crate::{Stage, c, nac, nas, navi, tac, verilog};

#[derive(Clone, Debug)]
pub enum Ir {
    Navi(navi::Program),
    Tac(tac::Program),
    Nac(nac::Program),
    Nas(nas::Program),
    C(c::Program),
    Verilog(Box<verilog::Module>),
    /// C or Verilog that irx has only the text of.
    Foreign(Stage),
}

impl Ir {
    pub(crate) fn parse(stage: Stage, text: &str, reading: &Reading, log: &Log) -> Option<Self> {
        let mut ir = match stage {
            Stage::Navi => Self::Navi(navi::parse(text, log)?),
            Stage::Tac => Self::Tac(tac::parse(text, log)?),
            Stage::Nac => Self::Nac(nac::parse(text, log, reading.unknown_mnemonic)?),
            Stage::Nas => Self::Nas(nas::parse(text, log)?),
            Stage::C | Stage::V => Self::Foreign(stage),
        };
        if log.has_errors() {
            return None;
        }
        if let Self::Nac(program) = &mut ir {
            // That a program has no root matters only once it is to be run.
            program.root = program.find_root(None).ok();
        }
        if let Err(error) = ir.choose_root(&reading.root) {
            log.add(error);
            return None;
        }
        Some(ir)
    }

    /// Applies the user's choice to a NAC program. Applying it again changes nothing.
    pub(crate) fn choose_root(&mut self, choice: &RootChoice) -> Result<(), Diagnostic> {
        let Self::Nac(program) = self else {
            return Ok(());
        };
        program.stream |= choice.stream;
        program.repeat |= choice.repeat;
        if choice.hex {
            program.notation = Notation::Hex;
        }
        if choice.entry.is_some() && choice.entry != program.entry {
            program.root = Some(program.find_root(choice.entry.as_deref())?);
            program.entry = choice.entry.clone();
        }
        if choice.is_library {
            program.make_library();
        }
        Ok(())
    }

    pub fn stage(&self) -> Stage {
        match self {
            Self::Navi(_) => Stage::Navi,
            Self::Tac(_) => Stage::Tac,
            Self::Nac(_) => Stage::Nac,
            Self::Nas(_) => Stage::Nas,
            Self::C(_) => Stage::C,
            Self::Verilog(_) => Stage::V,
            Self::Foreign(stage) => *stage,
        }
    }

    pub fn print(&self, source: &Source) -> Listing {
        match self {
            Self::Navi(program) => navi::print(program),
            Self::Tac(program) => tac::print(program),
            Self::Nac(program) => nac::print(program),
            Self::Nas(program) => nas::print(program),
            Self::C(program) => c::print(program),
            Self::Verilog(module) => verilog::print(module, source),
            Self::Foreign(_) => source.listing(),
        }
    }

    /// Warns of what is legal but probably a mistake.
    pub fn lint(&self, log: &Log) {
        match self {
            Self::Navi(program) => navi::lint(program, log),
            Self::Tac(program) => tac::lint(program, log),
            Self::Nac(program) => nac::lint(program, log),
            Self::Nas(program) => nas::lint(program, log),
            Self::C(_) | Self::Verilog(_) | Self::Foreign(_) => {}
        }
    }

    /// How many numbers a NAC root reads as its arguments. Any other program has none.
    pub fn values_of_a_call(&self) -> usize {
        let Self::Nac(
            program @ nac::Program {
                root: Some(root), ..
            },
        ) = self
        else {
            return 0;
        };
        let arguments = program.params(*root, nac::ast::Role::In);
        arguments
            .map(|argument| program.vars[argument].length() as usize)
            .sum()
    }

    /// Whether it has anything that prints. Of C and Verilog, irx does not know.
    pub fn may_print(&self) -> bool {
        match self {
            Self::Navi(program) => program
                .stmts
                .iter()
                .any(|stmt| matches!(stmt.kind, navi::ast::StmtKind::Write(_))),
            Self::Tac(program) => {
                use tac::ast::{Callee, Library::*, Op};
                program.code.iter().any(|instr| {
                    matches!(
                        instr.op,
                        Op::Call {
                            callee: Callee::Library(Print | Println),
                            ..
                        }
                    )
                })
            }
            Self::Nac(program) => {
                use nac::ast::{Io::*, Op, Role};
                let has_results = program
                    .root
                    .is_none_or(|root| program.params(root, Role::Out).next().is_some());
                has_results
                    || program
                        .instrs()
                        .any(|instr| matches!(instr.op, Op::Io(Print | Println | Putc)))
            }
            Self::Nas(program) => {
                use nas::ast::Op;
                program
                    .code
                    .iter()
                    .any(|instr| matches!(instr.op, Op::Put(..) | Op::Peek))
            }
            Self::C(_) | Self::Verilog(_) | Self::Foreign(_) => true,
        }
    }

    /// Reports what the language's manual or original tool would not take.
    pub fn check_strict(&self, source: &Source, log: &Log) {
        match self {
            Self::Navi(program) => navi::check_strict(program, source, log),
            Self::Tac(program) => tac::check_strict(program, &source.text, log),
            Self::Nac(program) => nac::check_strict(program, log),
            Self::Nas(program) => nas::check_strict(program, source, log),
            Self::C(_) | Self::Verilog(_) | Self::Foreign(_) => {}
        }
    }

    pub fn comments(&self, text: &str) -> Vec<Span> {
        match self {
            Self::Navi(_) => navi::comments(text),
            Self::Tac(_) => tac::comments(text),
            Self::Nac(_) => nac::comments(text),
            Self::Nas(_) => nas::comments(text),
            Self::C(_) | Self::Verilog(_) | Self::Foreign(_) => Vec::new(),
        }
    }

    /// Decodes the program for its own interpreter. C and Verilog have none.
    pub fn load(&self, watch: Watch) -> Result<Option<Box<dyn Interpreter + '_>>, Diagnostic> {
        Ok(Some(match self {
            Self::Navi(program) => Box::new(navi::load(program, watch)),
            Self::Tac(program) => Box::new(tac::load(program, watch)),
            Self::Nac(program) => Box::new(nac::load(program, program.required_root()?, watch)),
            Self::Nas(program) => Box::new(nas::load(program, watch)),
            Self::C(_) | Self::Verilog(_) | Self::Foreign(_) => return Ok(None),
        }))
    }
}
