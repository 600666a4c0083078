//! Decodes procedures for the interpreter: their storage, calls, and the root's arguments.
//!
//! A call hands its arguments over in the callee's *ports*: one fixed place per argument, which
//! the callee copies from on entry and to on return.

use super::decode::Decoder;
use super::fast::{Code, Op, Routine};
use super::general::{General, Storage};
use crate::machine::Watch;
use crate::machine::view::Phase;
use crate::nac::ast::{self, Instr, ProcId, Program, Role, Shape, Type, Var, VarId};
use crate::nac::ast::{Mov, Println};
use crate::nac::syntax::hex::Notation;
use crate::nac::syntax::number::Value;

pub fn load(program: &Program, root: ProcId, watch: Watch) -> Code<'_> {
    let mut decoder = Decoder::new(program, watch);
    // The first operation jumps to the start-up code, which is decoded last.
    decoder.emit(Op::Jump(0));
    decoder.assign_places();
    for id in program.proc_ids() {
        decoder.code.routines[id.index()].entry = decoder.procedure(id);
    }
    // Only the outermost call of the root streams, so it gets code of its own.
    let mut first_call = root.raw();
    if program.stream {
        decoder.streaming = true;
        first_call = program.procs.len() as u32;
        let entry = decoder.procedure(root);
        decoder.code.routines.push(Routine {
            procedure: root,
            entry,
            saved: 0..0,
        });
    }
    decoder.start_up(root, first_call);
    decoder.code
}

impl<'p> Decoder<'p> {
    fn assign_places(&mut self) {
        let program = self.code.program;
        let graph = program.call_graph();
        for &global in &program.globals {
            self.code.places[global] = self.place(program.vars[global].ty);
        }
        for (id, procedure) in program.procs.iter_enumerated() {
            let first = self.code.slots.len();
            for var in procedure.variables() {
                self.code.places[var] = self.place(program.vars[var].ty);
            }
            let saved = if graph.recurs(id) {
                first..self.code.slots.len()
            } else {
                0..0
            };
            self.code.routines.push(Routine {
                procedure: id,
                entry: 0,
                saved,
            });
            for &param in &procedure.params {
                self.ports[param] = self.place(program.vars[param].ty);
            }
        }
    }

    /// The code at which a run starts: it sets up storage, reads, calls the root and prints.
    fn start_up(&mut self, root: ProcId, routine: u32) {
        let program = self.code.program;
        self.code.ops[0] = Op::Jump(self.here());
        for &global in &program.globals {
            self.initialize(global);
        }
        let again = self.here();
        self.call_root(root, routine);
        if program.repeats(root) {
            for &param in &program.procs[root].params {
                if program.vars[param].is_array() {
                    self.general(General::Release);
                }
            }
            let next = program
                .params(root, Role::In)
                .next()
                .map_or(Notation::Decimal.want(Type::U1), |first| {
                    program.notation.want(program.vars[first].ty)
                });
            let remains = self.place(Type::U1);
            let zero = self.place(Type::U1);
            self.general(General::HasInput { to: remains, next });
            self.emit(Op::JumpUnequal(remains.slot, zero.slot, again));
        }
        self.emit(Op::Exit);
    }

    fn call_root(&mut self, root: ProcId, routine: u32) {
        let program = self.code.program;
        let mut results: Vec<(&Var, Storage)> = Vec::new();
        for &param in &program.procs[root].params {
            let var = &program.vars[param];
            let mut port = self.ports[param];
            self.span = var.span;
            if var.is_array() {
                self.general(General::Allocate(port, var.length(), Vec::new()));
            }
            if var.role == Role::In {
                self.general(General::ReadArgument(port, var));
            } else if !program.stream {
                // A recursive root changes its ports, so those of its arrays are kept aside.
                if var.is_array() {
                    let kept = self.place(port.ty);
                    self.emit(Op::Copy(kept.slot, port.slot));
                    port = kept;
                }
                results.push((var, port));
            } else if var.is_array() {
                self.general(General::Stream(port));
            }
        }
        self.emit(Op::Call(routine));
        for (var, port) in results {
            self.span = var.span;
            self.general(General::PrintArgument(port, var));
            self.report(Phase::Returned, ast::Op::Io(Println), &[], &[]);
        }
    }

    /// Returns the place of its first operation.
    fn procedure(&mut self, id: ProcId) -> u32 {
        let entry = self.here();
        self.prologue(id);
        let first = self.code.ops.len();
        self.body(&self.code.program.procs[id]);
        self.epilogue(id);
        self.finish_jumps(first);
        entry
    }

    fn prologue(&mut self, id: ProcId) {
        let program = self.code.program;
        let procedure = &program.procs[id];
        // An observer can look at a variable before the program does.
        let set_first = if self.watch == Watch::Report {
            Vec::new()
        } else {
            written_first(&procedure.body)
        };
        for id in procedure.variables() {
            let var = &program.vars[id];
            let is_given = var.role == Role::In || (var.is_param() && var.is_array());
            if owns_storage(var) || !(is_given || set_first.contains(&id)) {
                self.initialize(id);
            }
            if is_given {
                self.hand_over(self.code.places[id], self.ports[id], var);
            }
        }
        self.span = procedure.span;
        let given: Vec<VarId> = program.params(id, Role::In).collect();
        if !given.is_empty() {
            self.report(Phase::Entered, ast::Op::Call(id), &given, &[]);
        }
    }

    fn epilogue(&mut self, id: ProcId) {
        let program = self.code.program;
        self.span = program.procs[id].end;
        for param in program.params(id, Role::Out) {
            if !program.vars[param].is_array() {
                self.hand_over(
                    self.ports[param],
                    self.code.places[param],
                    &program.vars[param],
                );
            }
        }
        for var in program.procs[id].variables() {
            if owns_storage(&program.vars[var]) {
                self.general(General::Release);
            }
        }
        self.emit(Op::Return);
    }

    pub(super) fn call(&mut self, instr: &Instr, callee: ProcId, ins: &[Storage]) {
        let program = self.code.program;
        for (place, param) in program.params(callee, Role::In).enumerate() {
            self.pass(ins[place], instr.ins[place].var(), param);
        }
        let results = || {
            program
                .params(callee, Role::Out)
                .zip(instr.outs.iter().copied())
        };
        for (param, out) in results() {
            if program.vars[param].is_array() {
                self.pass(self.code.places[out], Some(out), param);
            }
        }
        self.emit(Op::Call(callee.raw()));
        for (param, out) in results() {
            if !program.vars[param].is_array() {
                self.hand_over(
                    self.code.places[out],
                    self.ports[param],
                    &program.vars[param],
                );
            }
        }
    }

    /// Puts an argument in a parameter's port. `var` is the argument, unless that is a constant.
    fn pass(&mut self, argument: Storage, var: Option<VarId>, param: VarId) {
        let vars = &self.code.program.vars;
        self.hand_over(self.ports[param], argument, &vars[param]);
        if let Shape::Array(length) = vars[param].shape
            && var.is_some_and(|var| vars[var].shape == Shape::Unsized)
        {
            self.general(General::Require(argument, length));
        }
    }

    /// Passes a scalar by value, or an array by the number of its storage.
    fn hand_over(&mut self, to: Storage, from: Storage, param: &Var) {
        if param.is_array() {
            self.emit(Op::Copy(to.slot, from.slot));
        } else {
            self.compute(ast::Op::Convert(Mov), to, &[from], None);
        }
    }

    /// Gives a variable its storage and its first value.
    fn initialize(&mut self, id: VarId) {
        let var = &self.code.program.vars[id];
        let place = self.code.places[id];
        self.span = var.span;
        let mut first: Vec<Value> = var.init.iter().map(|value| value.value(var.ty)).collect();
        if var.is_array() {
            self.general(General::Allocate(place, var.length(), first));
        } else {
            let value = self.constant(first.pop().unwrap_or(Value::from_bits(0, var.ty)), var.ty);
            self.compute(ast::Op::Convert(Mov), place, &[value], None);
        }
    }
}

/// Whether each call makes storage for a variable.
fn owns_storage(var: &Var) -> bool {
    var.is_array() && !var.is_param()
}

/// The variables that a body is sure to write before it reads them; they need no zero.
fn written_first(body: &[Instr]) -> Vec<VarId> {
    // The search is quadratic, and only in a short procedure do the zeros cost much.
    const LOOKAHEAD: usize = 16;
    let mut read = Vec::new();
    let mut written = Vec::new();
    for instr in body.iter().take(LOOKAHEAD) {
        if instr.op.targets().next().is_some() {
            break;
        }
        read.extend(instr.reads());
        written.extend(instr.outs.iter().filter(|out| !read.contains(out)));
    }
    written
}
