//! Lowers TAC to NAC: routines become procedures, parameters arguments, and values get types.
//!
//! Three analyses come first: `routines`, `params`, and `flow`, which finds the types that each use
//! of a name may see. Tags, a real stack, a flat memory and a string heap appear only where those
//! find no simpler way.
//!
//! ```text
//! half:                        procedure half (in s32 arg1, out s32 result)
//!     n = getparam 1           {
//!     n = n / 2         =>       n <= mov arg1;
//!     return n                   n <= div n, 2;
//!                                result <= mov n;
//!                              }
//! ```

mod console;
mod flow;
mod inference;
mod kinds;
mod locations;
mod operators;
mod params;
mod places;
mod reaching;
mod routines;
mod slots;
pub mod split_routines;
mod walk;

use flow::Flow;
use inference::Texts;
use kinds::Kinds;
use locations::Location;
use params::Params;
use places::require;
use routines::Routines;
use slots::{REGION, Slot, Slots, Tagged};

use crate::base::relation::Relation;
use crate::machine::TrapKind;
use crate::nac::ast::{self as nac, ProcId, Procedure, VarId};
use crate::nac::ast::{Print, Println, Sub};
use crate::passes::toolkit::build::Builder;
use crate::passes::toolkit::{link, prune};
use crate::tac::ast::*;

pub fn run(source: &Program, read_any: bool, runtime: link::Runtime) -> nac::Program {
    let routines = Routines::new(source);
    let params = Params::new(&routines);
    let flow = Flow::new(&routines, &params, read_any);

    let mut out = nac::Program {
        root: Some(routines.main),
        ..nac::Program::default()
    };
    // Labels and routines keep their numbers.
    for label in &source.labels {
        out.add_label(label.text.as_str());
    }
    for routine in &routines.routines {
        let mut procedure = Procedure::new(
            source.labels[routine.label].text.as_str(),
            source.code[routine.instrs.start].span,
        );
        procedure.end = source.code[routine.instrs.end - 1].span;
        out.add_procedure(procedure);
    }
    let slots = Slots::new(&flow, &mut out);
    let mut lowering = Lowering {
        flow: &flow,
        slots,
        library: console::library(&flow, runtime),
        has_heap: flow.builds_strings(),
        bounds: None,
        height: None,
        literal_printer: None,
        routine: routines.main,
        at: 0,
        deferred: Vec::new(),
        exit: None,
    };
    for routine in routines.routines.indices() {
        lowering.routine(&mut out, routine);
    }
    prune::unreachable_code(&mut out);
    prune::procedures(&mut out);
    prune::variables(&mut out);
    prune::mark_unused_arguments(&mut out);
    out
}

struct Lowering<'p> {
    flow: &'p Flow<'p>,
    slots: Slots,
    library: link::Library,
    /// Whether strings are made at run time.
    has_heap: bool,
    /// Support that is made when it is first needed.
    bounds: Option<VarId>,
    height: Option<VarId>,
    literal_printer: Option<ProcId>,
    routine: ProcId,
    at: usize,
    /// Pushes, by height, that have not been copied anywhere. Most go straight into a call.
    deferred: Vec<(u32, Tagged)>,
    /// The end of the procedure, if a return jumps there.
    exit: Option<nac::LabelId>,
}

impl Lowering<'_> {
    fn routine(&mut self, out: &mut nac::Program, routine: ProcId) {
        let routines = self.flow.routines;
        let mut b = Builder::new(out, routine);
        b.macros = true;
        b.reserve(routines.routines[routine].instrs.len());
        self.routine = routine;
        if routine == routines.main {
            self.mark_unset_cells(&mut b);
        }
        for at in routines.routines[routine].instrs.clone() {
            self.at = at;
            b.start(routines.program.code[at].span);
            self.spill_deferred(&mut b);
            self.instruction(&mut b, routines.op(at));
        }
        self.deferred.clear();
        if let Some(exit) = self.exit.take() {
            b.place(exit);
        }
        b.finish();
    }

    /// Memory starts as integers, but a scalar that lives there starts unset.
    fn mark_unset_cells(&mut self, b: &mut Builder) {
        let memory = self.flow.contents.get(Location::Memory);
        if !memory.is_some_and(|memory| self.flow.graph.kinds(memory).has(Kinds::UNSET)) {
            return;
        }
        for (id, name) in self.flow.routines.program.names.iter_enumerated() {
            if name.length.is_none()
                && let Some(region) = self.slots.regions.get(&id)
            {
                self.store(
                    b,
                    Location::Memory,
                    Some(region.first.into()),
                    &Tagged::absent(Kinds::UNSET),
                );
            }
        }
    }

    /// Spills the deferred pushes that the current instruction could spoil or leave behind.
    fn spill_deferred(&mut self, b: &mut Builder) {
        if self.deferred.is_empty() {
            return;
        }
        let op = self.flow.routines.op(self.at);
        let waiting = self.flow.params.waiting[self.at];
        let remaining = waiting.saturating_sub(op.removed_params());
        let written = match op.destination() {
            Some(Place::Name(name)) => self.slots.get(Location::Name(*name)),
            _ => Slot::default(),
        };
        self.deferred.retain(|(height, _)| *height < waiting);
        for (height, value) in std::mem::take(&mut self.deferred) {
            let is_safe = match op {
                Op::Label(_) | Op::Goto(_) | Op::Branch { .. } => false,
                Op::Call { .. } => height >= remaining,
                _ => !written.vars().any(|var| value.mentions(var)),
            };
            if is_safe {
                self.deferred.push((height, value));
            } else {
                self.store(b, Location::Waiting(self.routine, height), None, &value);
            }
        }
    }

    fn instruction(&mut self, b: &mut Builder, op: &Op) {
        let routines = self.flow.routines;
        let label = |label: &LabelId| nac::LabelId::new(label.index());
        match op {
            Op::Data(_) => {}
            Op::Label(_)
                if routines
                    .predecessors(routines.block_of[self.at])
                    .next()
                    .is_none() => {}
            Op::Label(own) => b.place(label(own)),
            Op::Goto(target) => b.jump(label(target)),
            Op::Branch {
                when,
                left,
                test,
                right,
                target,
            } => self.branch(b, *when, [left, right], *test, label(target)),
            Op::Binary(to, left, operator, right) => self.binary(b, to, left, *operator, right),
            Op::Copy(to, operand) => {
                let value = self.operand(b, operand);
                self.assign(b, to, &value);
            }
            Op::Not(to, operand) => {
                let truth = self.typed(b, operand, Type::Bool);
                let opposite = b.binary(nac::Type::U1, nac::Op::Set(Relation::Eq), truth, 0);
                self.assign(b, to, &Tagged::of(Type::Bool, opposite));
            }
            Op::Address(to, name, index) => {
                let index = match index {
                    Some(index) => self.typed(b, index, Type::Int),
                    None => 0.into(),
                };
                let region = self.slots.regions[name];
                let pointer = self.element(b, *name, index, region.number * REGION + region.first);
                self.assign(b, to, &Tagged::of(Type::Pointer, pointer));
            }
            Op::Param(operand) => self.param(b, operand),
            Op::GetParam(to, depth) => {
                let value = self.parameter(b, *depth);
                self.assign_if_present(b, to, value);
            }
            Op::Call {
                callee: Callee::Library(Library::Exit),
                ..
            } => b.emit(nac::Op::Exit, &[], &[]),
            Op::Call {
                result,
                callee,
                count,
            } => self.call(b, result.as_ref(), *callee, *count),
            Op::Return(operand) => self.leave(b, operand.as_ref()),
        }
    }

    /// Traps if there is no value to assign.
    fn assign_if_present(&mut self, b: &mut Builder, to: &Place, value: Tagged) {
        let value = require(b, value, Kinds::PRESENT);
        self.assign(b, to, &value);
    }

    fn param(&mut self, b: &mut Builder, operand: &Operand) {
        let value = self.operand(b, operand);
        let height = self.flow.params.waiting[self.at];
        if self.flow.params.stacked[self.at] {
            self.push(b, &value);
        }
        // A value in temporaries would not outlive this instruction, and a built string needs a holder.
        let is_steady = matches!(operand, Operand::Literal(_))
            || matches!(operand, Operand::Place(Place::Name(name)) if !self.flow.addressed.contains(name));
        let needs_holder =
            self.has_heap && value.texts == Texts::Many && value.kinds.has(Kinds::TEXT);
        if is_steady && !needs_holder {
            self.deferred.push((height, value));
        } else {
            self.store(b, Location::Waiting(self.routine, height), None, &value);
        }
    }

    fn call(&mut self, b: &mut Builder, to: Option<&Place>, callee: Callee, count: u32) {
        let result = match (callee, self.flow.routines.callee(self.at)) {
            (_, Some(routine)) => self.call_routine(b, routine, to),
            (Callee::Library(Library::Read), _) => self.read(b, to),
            _ => {
                let value = self.parameter(b, 1);
                let value = require(b, value, Kinds::PRESENT);
                let op = if callee == Callee::Library(Library::Println) {
                    nac::Op::Io(Println)
                } else {
                    nac::Op::Io(Print)
                };
                self.print(b, &value, op);
                Tagged::absent(Kinds::UNSET)
            }
        };
        let waiting = self.flow.params.waiting[self.at];
        if self.flow.params.stacked[self.at] {
            let height = self.stack_height(b);
            b.trap_if(
                height,
                Relation::Lt,
                i64::from(count),
                TrapKind::OutOfBounds,
            );
            b.set(height, Sub, height, i64::from(count));
        }
        if let Some(to) = to {
            self.assign_if_present(b, to, result);
        }
        // The removed pushes let go of their strings.
        for height in waiting.saturating_sub(count)..waiting {
            let location = Location::Waiting(self.routine, height);
            if self.has_heap
                && self.slots.get(location).parts[Type::Text as usize].is_some()
                && self
                    .deferred
                    .iter()
                    .all(|(deferred, _)| *deferred != height)
            {
                self.store(b, location, None, &Tagged::of(Type::Text, 0));
            }
        }
    }

    fn call_routine(&mut self, b: &mut Builder, routine: ProcId, to: Option<&Place>) -> Tagged {
        let mut arguments = Vec::new();
        for depth in (1..=self.flow.params.arity[routine]).rev() {
            let value = self.parameter(b, depth);
            arguments.extend(
                self.slots
                    .get(Location::Argument(routine, depth))
                    .arguments(&value),
            );
        }
        let given = self.slots.get(Location::Result(routine));
        let mut taken = Slot::default();
        for ty in Type::ALL {
            if given.parts[ty as usize].is_some() {
                taken.parts[ty as usize] = Some(self.receiver(b, to, ty));
            }
        }
        taken.tag = given.tag.map(|tag| b.temp(b.ty(tag)));
        b.emit(
            nac::Op::Call(routine),
            &taken.vars().collect::<Vec<_>>(),
            &arguments,
        );
        let result = self.flow.contents.get(Location::Result(routine));
        let result = result.expect("each call has asked for its result");
        places::view(taken, self.flow.graph.facts[result], |var| var)
    }

    fn leave(&mut self, b: &mut Builder, result: Option<&Operand>) {
        let value = match result {
            Some(result) => self.operand(b, result),
            None => Tagged::absent(Kinds::UNSET),
        };
        self.store(b, Location::Result(self.routine), None, &value);
        if self.at + 1 != self.flow.routines.routines[self.routine].instrs.end {
            let exit = *self
                .exit
                .get_or_insert_with(|| b.program.add_label("S_EXIT"));
            b.jump(exit);
        }
    }
}
