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
mod graph;
mod homes;
mod kinds;
mod operators;
mod params;
mod places;
mod reaching;
mod routines;
mod slots;

use flow::Flow;
use graph::Texts;
use homes::Home;
use kinds::Kinds;
use params::Params;
use routines::Routines;
use slots::{REGION, Slot, Slots, Value};

use super::nac::build::Builder;
use super::nac::{link, prune};
use crate::machine::TrapKind;
use crate::nac::ast::{self as nac, ProcId, Procedure, VarId};
use crate::relation::Relation;
use crate::tac::ast::*;

pub fn run(source: &Program, read_any: bool) -> nac::Program {
    let routines = Routines::new(source);
    let params = Params::new(&routines);
    let flow = Flow::new(&routines, &params, read_any);

    let mut out =
        nac::Program { root: Some(ProcId::new(routines.main)), ..nac::Program::default() };
    // Labels and routines keep their numbers.
    source.labels.iter().for_each(|label| out.labels.push(nac::Label { name: label.text.clone() }));
    for routine in &routines.routines {
        let procedure = Procedure::new(
            &source.labels[routine.label].text,
            source.code[routine.instrs.start].span,
        );
        out.add_procedure(Procedure { end: source.code[routine.instrs.end - 1].span, ..procedure });
    }
    let slots = Slots::new(&flow, &mut out);
    let mut lowering = Lowering {
        flow: &flow,
        slots,
        library: console::library(&flow),
        has_heap: flow.builds_strings(),
        bounds: None,
        height: None,
        literal_printer: None,
        routine: 0,
        at: 0,
        deferred: Vec::new(),
        exit: None,
    };
    (0..routines.routines.len()).for_each(|routine| lowering.routine(&mut out, routine));
    prune::variables(&mut out);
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
    routine: usize,
    at: usize,
    /// Pushes, by height, that have not been copied anywhere. Most go straight into a call.
    deferred: Vec<(u32, Value)>,
    /// The end of the procedure, if a return jumps there.
    exit: Option<nac::LabelId>,
}

impl Lowering<'_> {
    fn routine(&mut self, out: &mut nac::Program, routine: usize) {
        let routines = self.flow.routines;
        let mut b = Builder::new(out, ProcId::new(routine));
        b.macros = true;
        self.routine = routine;
        if routine == routines.main {
            self.mark_unset_cells(&mut b);
        }
        for at in routines.routines[routine].instrs.clone() {
            self.at = at;
            b.start(routines.program.code[at].span);
            self.settle(&mut b);
            self.instruction(&mut b, routines.op(at));
        }
        self.deferred.clear();
        self.exit.take().into_iter().for_each(|exit| b.place(exit));
        b.finish();
    }

    /// Memory starts as integers, but a scalar that lives there starts unset.
    fn mark_unset_cells(&mut self, b: &mut Builder) {
        let is_scalar = |name: &NameId| self.flow.routines.program.names[*name].length.is_none();
        let mut cells: Vec<i64> = self
            .slots
            .regions
            .iter()
            .filter(|(name, _)| is_scalar(name))
            .map(|(_, &(_, first))| first)
            .collect();
        cells.sort_unstable();
        if self
            .flow
            .contents
            .get(&Home::Memory)
            .is_some_and(|&memory| self.flow.graph.kinds(memory).has(Kinds::UNSET))
        {
            cells.into_iter().for_each(|cell| {
                self.store(b, Home::Memory, Some(cell.into()), &Value::absent(Kinds::UNSET))
            });
        }
    }

    /// Copies the deferred pushes that the current instruction could spoil or leave behind.
    fn settle(&mut self, b: &mut Builder) {
        let op = self.flow.routines.op(self.at);
        let waiting = self.flow.params.waiting[self.at];
        let remaining =
            waiting.saturating_sub(if let Op::Call { count, .. } = op { *count } else { 0 });
        let written = if let Some(Place::Name(name)) = op.destination() {
            self.slots.get(Home::Name(*name))
        } else {
            Slot::default()
        };
        for (height, value) in
            std::mem::take(&mut self.deferred).into_iter().filter(|(height, _)| *height < waiting)
        {
            let is_safe = match op {
                Op::Label(_) | Op::Goto(_) | Op::Branch { .. } => false,
                Op::Call { .. } => height >= remaining,
                _ => !written.vars().any(|var| value.mentions(var)),
            };
            if is_safe {
                self.deferred.push((height, value))
            } else {
                self.store(b, Home::Waiting(self.routine, height), None, &value)
            }
        }
    }

    fn instruction(&mut self, b: &mut Builder, op: &Op) {
        let routines = self.flow.routines;
        let label = |label: &LabelId| nac::LabelId(label.0);
        let value = match op {
            Op::Label(_) if routines.blocks[routines.block_of[self.at]].predecessors.is_empty() => {
                return;
            }
            Op::Label(own) => return b.place(label(own)),
            Op::Data(_) => return,
            Op::Goto(target) => return b.jump(label(target)),
            Op::Branch { when, left, test, right, target } => {
                return self.branch(b, *when, [left, right], *test, label(target));
            }
            Op::Binary(to, left, operator, right) => {
                return self.binary(b, to, left, *operator, right);
            }
            Op::Param(operand) => return self.param(b, operand),
            Op::Return(operand) => return self.leave(b, operand.as_ref()),
            Op::Copy(_, operand) => self.operand(b, operand),
            Op::Not(_, operand) => {
                let truth = self.typed(b, operand, Type::Bool);
                Value::of(Type::Bool, b.binary(nac::Type::U1, nac::Op::Set(Relation::Eq), truth, 0))
            }
            Op::Address(_, name, index) => {
                let index =
                    index.as_ref().map_or(0.into(), |index| self.typed(b, index, Type::Int));
                let (region, first) = self.slots.regions[name];
                Value::of(Type::Pointer, self.element(b, *name, index, region * REGION + first))
            }
            Op::GetParam(_, depth) => self.parameter(b, *depth),
            Op::Call { callee: Callee::Library(Library::Exit), .. } => {
                return b.emit(nac::Op::Exit, &[], &[]);
            }
            Op::Call { result, callee, count } => {
                return self.call(b, result.as_ref(), *callee, *count);
            }
        };
        self.deliver(b, op.destination(), value);
    }

    fn deliver(&mut self, b: &mut Builder, to: Option<&Place>, value: Value) {
        if let Some(to) = to {
            let value = self.require(b, value, Kinds::PRESENT);
            self.assign(b, to, &value);
        }
    }

    fn param(&mut self, b: &mut Builder, operand: &Operand) {
        let (value, height) = (self.operand(b, operand), self.flow.params.waiting[self.at]);
        if self.flow.params.stacked[self.at] {
            self.push(b, &value);
        }
        // A value in temporaries would not outlive this instruction, and a built string needs a holder.
        let is_steady = matches!(operand, Operand::Literal(_))
            || matches!(operand, Operand::Place(Place::Name(name)) if !self.flow.addressed.contains(name));
        let needs_holder =
            self.has_heap && value.texts == Texts::Many && value.kinds.has(Kinds::TEXT);
        if is_steady && !needs_holder {
            self.deferred.push((height, value))
        } else {
            self.store(b, Home::Waiting(self.routine, height), None, &value)
        }
    }

    fn call(&mut self, b: &mut Builder, to: Option<&Place>, callee: Callee, count: u32) {
        let result = match (callee, self.flow.routines.callee(self.at)) {
            (_, Some(routine)) => self.call_routine(b, routine, to),
            (Callee::Library(Library::Read), _) => self.read(b, to),
            _ => {
                let value = self.parameter(b, 1);
                let value = self.require(b, value, Kinds::PRESENT);
                self.print(
                    b,
                    &value,
                    if callee == Callee::Library(Library::Println) {
                        nac::Op::Println
                    } else {
                        nac::Op::Print
                    },
                );
                Value::absent(Kinds::UNSET)
            }
        };
        let waiting = self.flow.params.waiting[self.at];
        if self.flow.params.stacked[self.at] {
            let height = self.stack_height(b);
            b.trap_if(height, Relation::Lt, i64::from(count), TrapKind::OutOfBounds);
            b.set(height, nac::Op::Sub, height, i64::from(count));
        }
        self.deliver(b, to, result);
        // The removed pushes let go of their strings.
        for height in waiting.saturating_sub(count)..waiting {
            let home = Home::Waiting(self.routine, height);
            if self.has_heap
                && self.slots.get(home).parts[Type::Text as usize].is_some()
                && self.deferred.iter().all(|(deferred, _)| *deferred != height)
            {
                self.store(b, home, None, &Value::of(Type::Text, 0));
            }
        }
    }

    fn call_routine(&mut self, b: &mut Builder, routine: usize, to: Option<&Place>) -> Value {
        let mut arguments = Vec::new();
        for depth in (1..=self.flow.params.arity[routine]).rev() {
            let value = self.parameter(b, depth);
            arguments.extend(self.slots.get(Home::Argument(routine, depth)).arguments(&value));
        }
        let (given, mut taken) = (self.slots.get(Home::Result(routine)), Slot::default());
        for ty in Type::ALL.into_iter().filter(|&ty| given.parts[ty as usize].is_some()) {
            taken.parts[ty as usize] = Some(
                to.and_then(|to| self.direct(to, ty))
                    .unwrap_or_else(|| b.temp(slots::representation(ty))),
            );
        }
        taken.tag = given.tag.map(|tag| b.temp(b.ty(tag)));
        b.emit(nac::Op::Call(ProcId::new(routine)), &taken.vars().collect::<Vec<_>>(), &arguments);
        places::view(
            taken,
            self.flow.graph.nodes[self.flow.contents[&Home::Result(routine)]].fact,
            |var| var,
        )
    }

    fn leave(&mut self, b: &mut Builder, result: Option<&Operand>) {
        let value = result.map_or(Value::absent(Kinds::UNSET), |result| self.operand(b, result));
        self.store(b, Home::Result(self.routine), None, &value);
        if self.at + 1 != self.flow.routines.routines[self.routine].instrs.end {
            let exit = *self.exit.get_or_insert_with(|| b.program.add_label("S_EXIT"));
            b.jump(exit);
        }
    }
}
