//! Decodes a program for the interpreter: storage, calls, control flow and the root's arguments.
//!
//! A call hands its arguments over in the callee's *ports*: one fixed place per argument, which
//! the callee copies from on entry and to on return.

use super::ast::{self, Instr, Operand, ProcId, Program, Role, Shape, Type, VarId};
use super::general::{General, Place};
use super::interp::{Code, Fit, Op, Routine, Slot};
use super::number::Value;
use crate::machine::Watch;
use crate::source::Span;

pub fn load(program: &Program, root: ProcId, watch: Watch) -> Code<'_> {
    let code = Code {
        program,
        ops: Vec::new(),
        spans: Vec::new(),
        generals: Vec::new(),
        routines: Vec::new(),
        slots: Vec::new(),
    };
    let nowhere = vec![Place { slot: 0, ty: Type::S64 }; program.vars.len()];
    let mut decoder = Decoder {
        code,
        watch,
        places: nowhere.clone(),
        ports: nowhere,
        labels: vec![0; program.labels.len()],
        statics: Vec::new(),
        span: Span::NONE,
        streaming: false,
    };
    decoder.emit(Op::Jump(0));
    let graph = program.call_graph();
    for &global in &program.globals {
        decoder.places[global.index()] = decoder.place(program.vars[global].ty);
    }
    for id in program.proc_ids() {
        let first = decoder.code.slots.len();
        program.procs[id]
            .variables()
            .for_each(|var| decoder.places[var.index()] = decoder.place(program.vars[var].ty));
        let saved = if graph.recurs(id.index()) { first..decoder.code.slots.len() } else { 0..0 };
        decoder.code.routines.push(Routine { procedure: id, entry: 0, saved });
        for &param in &program.procs[id].params {
            let var = &program.vars[param];
            decoder.ports[param.index()] =
                if var.is_array() { decoder.place(var.ty) } else { decoder.scratch(var.ty) };
        }
    }
    for id in program.proc_ids() {
        decoder.code.routines[id.index()].entry = decoder.procedure(id);
    }
    // Only the outermost call of the root streams, so it gets code of its own.
    let mut first_call = root.0;
    if program.stream {
        decoder.streaming = true;
        first_call = program.procs.len() as u32;
        let entry = decoder.procedure(root);
        decoder.code.routines.push(Routine { procedure: root, entry, saved: 0..0 });
    }
    decoder.start(root, first_call);
    decoder.code
}

pub struct Decoder<'p> {
    pub(super) code: Code<'p>,
    watch: Watch,
    places: Vec<Place>,
    ports: Vec<Place>,
    /// Where each label stands; 0 until it is reached.
    labels: Vec<u32>,
    /// Wide constants and scratch places, which get their storage at the start of a run.
    statics: Vec<(Place, Value)>,
    span: Span,
    streaming: bool,
}

impl<'p> Decoder<'p> {
    /// The code at which a run starts: it sets up storage, reads, calls the root and prints.
    fn start(&mut self, root: ProcId, routine: u32) {
        let program = self.code.program;
        self.code.ops[0] = Op::Jump(self.here());
        for (place, value) in std::mem::take(&mut self.statics) {
            self.general(General::Allocate(place, 1, vec![value]));
        }
        program.globals.iter().for_each(|&global| self.initialize(global));
        for &param in &program.procs[root].params {
            let (var, port) = (&program.vars[param], self.ports[param.index()]);
            self.span = var.span;
            if var.is_array() {
                self.general(General::Allocate(port, var.length(), Vec::new()));
            }
            match var.role {
                Role::In => self.general(General::ReadArgument(port, var)),
                _ if program.stream && var.is_array() => self.general(General::Stream(port)),
                _ => {}
            }
        }
        // A recursive root changes its ports, so those of its arrays are kept aside.
        let mut results: Vec<(VarId, Place)> = program
            .params(root, Role::Out)
            .map(|param| (param, self.ports[param.index()]))
            .collect();
        for (_, port) in results.iter_mut().filter(|(param, _)| program.vars[*param].is_array()) {
            let kept = self.place(port.ty);
            self.emit(Op::Copy(kept.slot, std::mem::replace(port, kept).slot));
        }
        self.emit(Op::Call(routine));
        for (param, port) in results.into_iter().filter(|_| !program.stream) {
            self.span = program.vars[param].span;
            self.general(General::PrintArgument(port, &program.vars[param]));
            self.report(ast::Op::Println, &[], None, true);
        }
        self.emit(Op::Exit);
    }

    fn procedure(&mut self, id: ProcId) -> u32 {
        let program = self.code.program;
        let procedure = &program.procs[id];
        let entry = self.here();
        let has_storage = |&var: &VarId| {
            if program.vars[var].is_array() {
                !program.vars[var].is_param()
            } else {
                program.vars[var].ty.is_wide()
            }
        };
        let set_first = written_first(&procedure.body);
        for var in procedure.variables() {
            let is_given = program.vars[var].role == Role::In
                || (program.vars[var].is_param() && program.vars[var].is_array());
            if has_storage(&var) || !(is_given || set_first.contains(&var)) {
                self.initialize(var);
            }
            if is_given {
                self.hand_over(self.places[var.index()], self.ports[var.index()], var);
            }
        }
        self.span = procedure.span;
        let given: Vec<VarId> = program.params(id, Role::In).collect();
        if !given.is_empty() {
            self.report(ast::Op::Call(id), &given, None, true);
        }
        let first = self.code.ops.len();
        for (at, instr) in procedure.body.iter().enumerate() {
            self.instruction(instr, &procedure.body[at + 1..]);
        }
        self.span = procedure.end;
        for param in program.params(id, Role::Out).filter(|&param| !program.vars[param].is_array())
        {
            self.hand_over(self.ports[param.index()], self.places[param.index()], param);
        }
        let stored: Vec<VarId> = procedure.variables().filter(has_storage).collect();
        stored
            .into_iter()
            .rev()
            .for_each(|var| self.general(General::Release(self.places[var.index()])));
        self.emit(Op::Return);
        for op in &mut self.code.ops[first..] {
            if let Op::Jump(target)
            | Op::JumpEqual(.., target)
            | Op::JumpUnequal(.., target)
            | Op::JumpLess(.., target)
            | Op::JumpLessOrEqual(.., target) = op
            {
                *target = self.labels[*target as usize];
            }
        }
        (first + 1..self.code.ops.len()).for_each(|at| self.fuse(at));
        entry
    }

    /// Joins a loop's test to the addition before it.
    fn fuse(&mut self, at: usize) {
        let (fit, to, a, by) = match self.code.ops[at - 1] {
            Op::Add(fit, to, a, by) => (fit, to, a, by),
            Op::Add32(to, a, by) => (Fit::to(Type::S32), to, a, by),
            _ => return,
        };
        if let Op::JumpLess(counter, end, target) = self.code.ops[at]
            && counter == to
            && a == to
        {
            self.code.ops[at - 1] = Op::AddJumpLess(fit, to, by, end, target);
        }
    }

    /// Gives a variable its storage and its first value.
    fn initialize(&mut self, id: VarId) {
        let (var, place) = (&self.code.program.vars[id], self.places[id.index()]);
        self.span = var.span;
        let first: Vec<Value> = var.init.iter().map(|value| value.value(var.ty)).collect();
        if var.is_array() || var.ty.is_wide() {
            self.general(General::Allocate(place, var.length(), first));
        } else {
            let value = self
                .constant(first.into_iter().next().unwrap_or(Value::from_bits(0, var.ty)), var.ty);
            self.emit(Op::Copy(place.slot, value.slot));
        }
    }

    /// Passes a scalar by value, or an array by the number of its storage.
    fn hand_over(&mut self, to: Place, from: Place, param: VarId) {
        match self.code.program.vars[param].shape {
            Shape::Scalar => self.compute(ast::Op::Mov, to, &[from], None),
            _ => self.emit(Op::Copy(to.slot, from.slot)),
        }
    }

    fn instruction(&mut self, instr: &'p Instr, rest: &[Instr]) {
        use ast::Op::*;
        self.span = instr.span;
        if let Label(label) = instr.op {
            return self.labels[label.index()] = self.here();
        }
        if self.watch >= Watch::Count {
            self.emit(Op::Count);
        }
        let transfers = !instr.op.continues() || matches!(instr.op, Branch(..) | Call(_));
        if transfers {
            self.report(instr.op, &[], None, false);
        }
        let ins: Vec<Place> = (0..instr.ins.len()).map(|input| self.input(instr, input)).collect();
        let outs: Vec<Place> = instr.outs.iter().map(|out| self.places[out.index()]).collect();
        let follows = |label: ast::LabelId| {
            rest.iter()
                .take(4)
                .take_while(|next| matches!(next.op, Label(_)))
                .any(|next| next.op == Label(label))
        };
        match (instr.op, instr.ins.first()) {
            (Label(_) | Nop | Unknown(_), _) => {}
            (Jump(label), _) if follows(label) => {}
            (Jump(label), _) => self.jump(label),
            (Branch(relation, yes, Some(no)), _) if follows(yes) => {
                self.branch(relation, false, ins[0], ins[1], no.0)
            }
            (Branch(relation, yes, no), _) => {
                self.branch(relation, true, ins[0], ins[1], yes.0);
                no.filter(|&no| !follows(no)).into_iter().for_each(|no| self.emit(Op::Jump(no.0)));
            }
            (Call(callee), _) => self.call(instr, callee, &ins, &outs),
            (Load, _) => self.load(outs[0], ins[0], ins[1]),
            (Store, _) => self.store(outs[0], ins[0], ins[1]),
            (Read, _) => self.general(General::Read(outs[0])),
            (Getc, _) => self.general(General::Getc(outs[0])),
            (Print | Println, None) => self.general(General::Text("", true)),
            (Print | Println, Some(Operand::Text(text))) => {
                self.general(General::Text(text, instr.op == Println))
            }
            (Print | Println, _) => self.general(General::Print(ins[0], instr.op == Println)),
            (Putc, _) => self.general(General::Putc(ins[0])),
            (Exit, _) => self.emit(Op::Exit),
            (Trap(kind), _) => self.general(General::Trap(kind)),
            (DivRem, _) => {
                // The quotient's destination may be an input of the remainder.
                let results = [self.scratch(outs[0].ty), self.scratch(outs[1].ty)];
                self.compute(Div, results[0], &ins, None);
                self.compute(Rem, results[1], &ins, None);
                (0..2).for_each(|place| self.compute(Mov, outs[place], &[results[place]], None));
            }
            (BitIns, _) => self.compute(BitIns, outs[0], &[ins[0], ins[1], ins[2], outs[0]], None),
            (op, _) => self.compute(
                op,
                outs[0],
                &ins,
                instr
                    .ins
                    .get(1)
                    .filter(|second| second.is_constant())
                    .map(|_| self.code.slots[ins[1].slot as usize]),
            ),
        }
        for &out in &instr.outs {
            let var = &self.code.program.vars[out];
            if self.streaming && var.role == Role::Out && !var.is_array() {
                self.general(General::Print(self.places[out.index()], true));
            }
        }
        if !transfers || !instr.outs.is_empty() {
            self.report(
                instr.op,
                &instr.outs,
                ins.get(1).copied().filter(|_| instr.op == Store),
                transfers,
            );
        }
    }

    /// A jump back to a loop's test makes that test itself, which saves a dispatch in each round.
    fn jump(&mut self, label: ast::LabelId) {
        let (head, body) = (self.labels[label.index()], self.labels.len() as u32);
        let again = match self.code.ops.get(head as usize).filter(|_| !self.streaming) {
            Some(&Op::JumpEqual(a, b, _)) => Some(Op::JumpUnequal(a, b, body)),
            Some(&Op::JumpUnequal(a, b, _)) => Some(Op::JumpEqual(a, b, body)),
            Some(&Op::JumpLess(a, b, _)) => Some(Op::JumpLessOrEqual(b, a, body)),
            Some(&Op::JumpLessOrEqual(a, b, _)) => Some(Op::JumpLess(b, a, body)),
            _ => None,
        };
        if let Some(again) = again {
            self.labels.push(head + 1);
            self.emit(again);
        }
        self.emit(Op::Jump(label.0));
    }

    fn call(&mut self, instr: &Instr, callee: ProcId, ins: &[Place], outs: &[Place]) {
        let program = self.code.program;
        let results = || {
            program
                .params(callee, Role::Out)
                .zip(outs.iter().copied().zip(instr.outs.iter().map(|&out| Some(out))))
        };
        let inputs = program
            .params(callee, Role::In)
            .zip(ins.iter().copied().zip(instr.ins.iter().map(Operand::var)));
        let passed: Vec<_> =
            inputs.chain(results().filter(|(param, _)| program.vars[*param].is_array())).collect();
        for &(param, (given, _)) in &passed {
            self.hand_over(self.ports[param.index()], given, param);
        }
        for (param, (given, var)) in passed {
            if let (Shape::Array(length), Some(Shape::Unsized)) =
                (program.vars[param].shape, var.map(|var| program.vars[var].shape))
            {
                self.general(General::Require(given, length));
            }
        }
        self.emit(Op::Call(callee.0));
        for (param, (given, _)) in results().filter(|(param, _)| !program.vars[*param].is_array()) {
            self.hand_over(given, self.ports[param.index()], param);
        }
    }

    fn input(&mut self, instr: &Instr, input: usize) -> Place {
        let ty = self.code.program.input_type(instr, input);
        match &instr.ins[input] {
            Operand::Var(var) => {
                let place = self.places[var.index()];
                if place.ty == ty {
                    return place;
                }
                // A signed shift amount is read as unsigned.
                let unsigned = self.scratch(ty);
                self.compute(ast::Op::Mov, unsigned, &[place], None);
                unsigned
            }
            constant => self.constant(constant.value(ty), ty),
        }
    }

    fn report(&mut self, op: ast::Op, written: &[VarId], index: Option<Place>, resumed: bool) {
        if self.watch == Watch::Report {
            let vars = &self.code.program.vars;
            let shown = written.iter().filter(|&&var| index.is_some() || !vars[var].is_array());
            let written =
                shown.map(|&var| (vars[var].name.as_str(), self.places[var.index()])).collect();
            self.general(General::Report { span: self.span, op, written, index, resumed });
        }
    }

    fn place(&mut self, ty: Type) -> Place {
        self.code.slots.push(0);
        Place { slot: self.code.slots.len() as Slot - 1, ty }
    }

    pub(super) fn constant(&mut self, value: Value, ty: Type) -> Place {
        let place = self.place(ty);
        match ty.is_wide() {
            true => self.statics.push((place, value)),
            false => self.code.slots[place.slot as usize] = value.low_bits(),
        }
        place
    }

    pub(super) fn scratch(&mut self, ty: Type) -> Place {
        self.constant(Value::from_bits(0, ty), ty)
    }

    fn here(&self) -> u32 {
        self.code.ops.len() as u32
    }

    pub(super) fn emit(&mut self, op: Op) {
        self.code.ops.push(op);
        self.code.spans.push(self.span);
    }

    pub(super) fn general(&mut self, general: General<'p>) {
        self.emit(Op::General(self.code.generals.len() as u32));
        self.code.generals.push(general);
    }
}

/// The variables that a body is sure to write before it reads them; they need no zero.
fn written_first(body: &[Instr]) -> Vec<VarId> {
    let (mut read, mut written) = (Vec::new(), Vec::new());
    for instr in body.iter().take(16).take_while(|instr| instr.op.targets().next().is_none()) {
        read.extend(instr.reads());
        written.extend(instr.outs.iter().filter(|out| !read.contains(out)));
    }
    written
}
