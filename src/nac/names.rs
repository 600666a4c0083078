//! Chooses a distinct name for everything in a program, for whichever language prints it.

use rustc_hash::FxHashSet;

use super::ast::*;
use crate::source::Namer;

pub struct Names {
    pub vars: Vec<String>,
    pub labels: Vec<String>,
    pub procs: Vec<String>,
}

impl Names {
    /// With `one_space`, as in C, a variable cannot share a procedure's name.
    pub fn new(
        program: &Program,
        reserved: fn(&str) -> bool,
        respell: fn(&str) -> String,
        one_space: bool,
    ) -> Self {
        let mut names = Self {
            vars: vec![String::new(); program.vars.len()],
            labels: vec![String::new(); program.labels.len()],
            procs: vec![String::new(); program.procs.len()],
        };
        // The root goes first: if it is called `main`, it must stay so.
        let mut namer = Namer::new(reserved);
        for id in program
            .root
            .into_iter()
            .chain(program.proc_ids().filter(|&id| Some(id) != program.root))
        {
            names.procs[id.index()] = namer.claim(&respell(&program.procs[id].name));
        }
        if !one_space {
            namer = Namer::new(reserved);
        }
        for &global in &program.globals {
            names.vars[global.index()] = namer.claim(&respell(&program.vars[global].name));
        }
        for procedure in &program.procs {
            // A local may hide a global, as long as the procedure has no use for the global.
            let globals = procedure
                .body
                .iter()
                .flat_map(Instr::mentions)
                .filter(|&var| program.vars[var].role == Role::Global);
            let mut outer: FxHashSet<&str> =
                globals.map(|var| names.vars[var.index()].as_str()).collect();
            outer.extend(
                procedure
                    .callees()
                    .filter(|_| one_space)
                    .map(|callee| names.procs[callee.index()].as_str()),
            );
            let mut locals = Namer::new(reserved);
            let mut claim = |var: VarId| {
                locals
                    .claim_avoiding(&respell(&program.vars[var].name), |name| outer.contains(name))
            };
            let chosen: Vec<String> = procedure.variables().map(&mut claim).collect();
            procedure
                .variables()
                .zip(chosen)
                .for_each(|(var, name)| names.vars[var.index()] = name);
            let mut labels = Namer::new(reserved);
            for instr in &procedure.body {
                if let Op::Label(label) = instr.op {
                    let mut wanted = respell(&program.labels[label].name);
                    // A label that is a number cannot take a suffix.
                    if labels.has(&wanted) && wanted.parse::<f64>().is_ok() {
                        wanted = "S".to_owned();
                    }
                    names.labels[label.index()] = labels.claim(&wanted);
                }
            }
        }
        names
    }
}
