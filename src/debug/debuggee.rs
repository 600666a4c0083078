//! The program that is debugged, and how its lines belong to those of the user's file.

use std::collections::BTreeSet;
use std::sync::Arc;

use crate::program::Ir;
use crate::source::{Source, Span};
use crate::{Error, Program, nas, navi, tac};

pub struct Debuggee {
    /// What runs. Its spans lie in its own text.
    pub(super) program: Program,
    /// The user's file.
    pub(super) file: Arc<Source>,
    /// For a lowered program, what each of its lines came from.
    origins: Option<Vec<Span>>,
}

impl Debuggee {
    pub fn written(program: Program) -> Self {
        Self {
            file: program.source.clone(),
            program,
            origins: None,
        }
    }

    pub fn lowered(program: &Program) -> Result<Self, Error> {
        Ok(Self {
            program: program.reread()?,
            file: program.source.clone(),
            origins: Some(program.listing().origins),
        })
    }

    pub(super) fn is_lowered(&self) -> bool {
        self.origins.is_some()
    }

    /// The line of the user's file that a line of the running program stands for.
    pub(super) fn file_line(&self, line: usize) -> Option<usize> {
        match &self.origins {
            Some(origins) => self.file.line(*origins.get(line)?),
            None => Some(line),
        }
    }

    /// The line of a step, unless it belongs to a support routine. Those are run, but not stopped in.
    pub(super) fn own_line(&self, span: Span) -> Option<usize> {
        let line = self.program.source.line(span)?;
        let is_support = self
            .origins
            .as_ref()
            .is_some_and(|origins| origins[line] == Span::RUNTIME);
        (!is_support).then_some(line)
    }

    /// The lines of the running program on which a step starts.
    pub(super) fn step_lines(&self) -> BTreeSet<usize> {
        let spans: Vec<Span> = match &self.program.ir {
            Ir::Navi(navi) => navi
                .stmts
                .iter()
                .filter(|stmt| is_step(stmt))
                .map(|stmt| stmt.span)
                .collect(),
            Ir::Tac(tac) => {
                let is_step = |instr: &&tac::ast::Instr| {
                    !matches!(instr.op, tac::ast::Op::Label(_) | tac::ast::Op::Data(_))
                };
                tac.code
                    .iter()
                    .filter(is_step)
                    .map(|instr| instr.span)
                    .collect()
            }
            Ir::Nac(nac) => nac
                .instrs()
                .filter(|instr| instr.op.label().is_none())
                .map(|instr| instr.span)
                .collect(),
            Ir::Nas(nas) => nas.code.iter().map(|instr| instr.span).collect(),
            Ir::C(_) | Ir::Verilog(_) | Ir::Foreign(_) => Vec::new(),
        };
        spans
            .into_iter()
            .filter_map(|span| self.own_line(span))
            .collect()
    }

    /// Each word that names a procedure, and the name that its steps give.
    pub(super) fn procedures(&self) -> Vec<(String, String)> {
        let same = |name: &str| (name.to_owned(), name.to_owned());
        let mut procedures: Vec<(String, String)> = match &self.program.ir {
            Ir::Navi(navi) => navi.blocks.iter().map(|block| same(&block.name)).collect(),
            Ir::Tac(tac) => tac
                .entries()
                .ones()
                .map(|label| same(&tac.labels[label].text))
                .collect(),
            Ir::Nac(nac) => nac
                .procs
                .iter()
                .map(|procedure| same(&procedure.name))
                .collect(),
            Ir::Nas(nas) => nas_routines(nas),
            Ir::C(_) | Ir::Verilog(_) | Ir::Foreign(_) => Vec::new(),
        };
        if matches!(self.program.ir, Ir::Navi(_) | Ir::Nas(_)) {
            procedures.push(("main".to_owned(), "(main)".to_owned()));
        }
        procedures
    }
}

fn is_step(stmt: &navi::ast::Stmt) -> bool {
    use navi::ast::StmtKind;
    !matches!(stmt.kind, StmtKind::Empty | StmtKind::Sequence { .. })
}

/// A routine goes by its label, and by the name in its heading.
fn nas_routines(program: &nas::Program) -> Vec<(String, String)> {
    let mut routines = Vec::new();
    for instr in &program.code {
        if let nas::ast::Op::Call(label, _) = instr.op {
            let name = program.routine_name(label);
            routines.push((program.labels[label].to_string(), name.clone()));
            routines.push((name.clone(), name));
        }
    }
    routines
}
