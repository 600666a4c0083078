//! What a library has beyond its functions: the list for its header, and a way back to its first state.

use super::{Writer, is_public};
use crate::c::ast::{self as c, Export, Global};
use crate::c::is_reserved;
use crate::nac::ast::*;
use crate::passes::toolkit::c_tree::function::respell;
use crate::source::{Namer, Span};

impl Writer<'_> {
    pub(super) fn exports(&self) -> Vec<Export> {
        let public = self
            .program
            .proc_ids()
            .filter(|&id| is_public(self.program, id));
        public.map(|id| self.export(id)).collect()
    }

    fn export(&self, id: ProcId) -> Export {
        let mut params = Vec::new();
        for param in &self.program.procs[id].params {
            let var = &self.program.vars[*param];
            let direction = if var.role == Role::In { "in" } else { "out" };
            let (ty, shape) = var.declared;
            let brackets = match shape {
                Shape::Scalar => String::new(),
                Shape::Array(length) => format!("[{length}]"),
                Shape::Unsized => "[]".to_owned(),
            };
            let form = match ty {
                _ if ty.is_wide() => format!(", in {} limbs of 30 bits", ty.limbs()),
                _ if ty.is_float() && !var.ty.is_float() => ", as the bits of a double".to_owned(),
                _ => String::new(),
            };
            let comment = format!("{direction} {ty} {}{brackets}{form}", var.name);
            params.push((self.parameter(*param), comment));
            if let Some(&length) = self.companions.lengths.get(param) {
                params.push((
                    self.parameter(length),
                    "the length of that array in C".to_owned(),
                ));
            }
        }
        Export {
            name: self.names.procs[id].to_string(),
            params,
        }
    }

    /// `ROOT_reset`, which restores the globals that are in use.
    pub(super) fn reset(&self, globals: &[Global]) -> c::Function {
        let program = self.program;
        let mut namer = Namer::new(is_reserved);
        let taken = self
            .names
            .procs
            .iter()
            .chain(globals.iter().map(|global| &global.name));
        for name in taken.chain(self.workers.iter().flatten()) {
            namer.claim(name);
        }
        let last = program
            .procs
            .iter()
            .rfind(|procedure| !procedure.is_support() && !procedure.is_hidden);
        let root = program
            .library_name
            .as_ref()
            .or(last.map(|procedure| &procedure.name));
        let name = namer.claim(&format!(
            "{}_reset",
            respell(root.map_or("main", String::as_str))
        ));
        let mut body = Vec::new();
        for &var in &program.globals {
            if globals.iter().any(|global| global.name == self.name(var)) {
                let scratch_name = namer.claim(&format!("first_{}", self.name(var)));
                for stmt in self.restore(var, scratch_name) {
                    body.push((program.vars[var].span, stmt));
                }
            }
        }
        c::Function {
            head: format!("void {name}"),
            params: Vec::new(),
            span: Span::NONE,
            body,
            job: None,
        }
    }
}
