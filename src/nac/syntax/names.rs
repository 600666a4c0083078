//! Chooses a distinct name for everything in a program, for whichever language prints it.

use compact_str::CompactString;
use rustc_hash::FxHashSet;

use super::ast::*;
use crate::base::ids::{IndexVec, table};
use crate::source::Namer;

pub struct Names {
    pub vars: IndexVec<VarId, CompactString>,
    pub labels: IndexVec<LabelId, CompactString>,
    pub procs: IndexVec<ProcId, CompactString>,
}

/// What a language allows in a name.
pub struct Rules {
    pub is_reserved: fn(&str) -> bool,
    /// Turns a NAC name into one that the language can spell.
    pub respell: fn(&str) -> CompactString,
    /// Whether variables and procedures share one name space, as in C.
    pub has_one_space: bool,
}

impl Names {
    pub fn new(program: &Program, rules: &Rules) -> Self {
        let mut names = Self {
            vars: table(program.vars.len(), CompactString::default()),
            labels: table(program.labels.len(), CompactString::default()),
            procs: table(program.procs.len(), CompactString::default()),
        };
        // The root goes first: if it is called `main`, it must stay so.
        let mut namer = Namer::new(rules.is_reserved);
        let others = program.proc_ids().filter(|&id| Some(id) != program.root);
        for id in program.root.into_iter().chain(others) {
            names.procs[id] = namer.claim(&(rules.respell)(&program.procs[id].name));
        }
        if !rules.has_one_space {
            namer = Namer::new(rules.is_reserved);
        }
        for &global in &program.globals {
            names.vars[global] = namer.claim(&(rules.respell)(&program.vars[global].name));
        }
        for procedure in &program.procs {
            names.name_variables(program, procedure, rules);
            names.name_labels(program, procedure, rules);
        }
        names
    }

    /// A local may hide a global, as long as the procedure has no use for the global.
    fn name_variables(&mut self, program: &Program, procedure: &Procedure, rules: &Rules) {
        let mut outer: FxHashSet<&str> = FxHashSet::default();
        for var in procedure.body.iter().flat_map(Instr::mentions) {
            if program.vars[var].role == Role::Global {
                outer.insert(&self.vars[var]);
            }
        }
        if rules.has_one_space {
            outer.extend(
                procedure
                    .callees()
                    .map(|callee| self.procs[callee].as_str()),
            );
        }
        let mut namer = Namer::new(rules.is_reserved);
        let mut chosen = Vec::new();
        for var in procedure.variables() {
            let wanted = (rules.respell)(&program.vars[var].name);
            chosen.push((
                var,
                namer.claim_avoiding(&wanted, |name| outer.contains(name)),
            ));
        }
        for (var, name) in chosen {
            self.vars[var] = name;
        }
    }

    fn name_labels(&mut self, program: &Program, procedure: &Procedure, rules: &Rules) {
        let mut namer = Namer::new(rules.is_reserved);
        for label in procedure.body.iter().filter_map(|instr| instr.op.label()) {
            let mut wanted = (rules.respell)(&program.labels[label].name);
            // A label that is a number cannot take a suffix.
            if namer.has(&wanted) && !wanted.starts_with(|c: char| c.is_alphabetic() || c == '_') {
                wanted = "S".into();
            }
            self.labels[label] = namer.claim(&wanted);
        }
    }
}
