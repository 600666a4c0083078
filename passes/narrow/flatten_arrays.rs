//! Leaves only global arrays, none of them passed to a procedure.
//!
//! Arrays that are passed, or that belong to a recursive procedure, move into one memory for each
//! element type, and an argument becomes an address in it. Any other local array becomes a global
//! that is reset on entry. Every indexed access in NAS is then within a known range of cells,
//! which is what lets `nas-to-c` prove that it cannot touch a frame.
//!
//! ```text
//! procedure f (in u8 a[])          procedure f (in s64 a, in s64 a_length)
//!   x <= load a, i;         =>       (trap unless 0 <= i < a_length)
//!                                    _t1 <= add a, i;  x <= load _memory_u8, _t1;
//! ```

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::base::limits;
use crate::base::relation::Relation;
use crate::machine::TrapKind;
use crate::nac::ast::*;
use crate::passes::toolkit::build::{Builder, declarations};
use crate::passes::toolkit::prune;
use crate::source::Span;

/// Where an array's elements are.
#[derive(Clone)]
struct Location {
    memory: VarId,
    base: Operand,
    length: Operand,
}

/// The memory for one element type: fixed arrays, then a stack for those of recursive calls.
struct Memory {
    array: VarId,
    length: u32,
    stack: Option<Stack>,
}

#[derive(Clone, Copy)]
struct Stack {
    /// The variable that holds the address of its first free cell.
    top: VarId,
    largest_frame: u32,
}

/// What a procedure must do for its arrays on entry.
#[derive(Default)]
struct Prologue {
    /// Those that it makes room for on a stack.
    stacked: Vec<VarId>,
    /// Those that it gives their first values again.
    reset: Vec<VarId>,
}

pub fn run(program: &mut Program) {
    if !program.vars.iter().any(Var::is_array) {
        return;
    }
    prune::variables(program);
    let old = declarations(program);
    let graph = program.call_graph();
    let mut layout = Layout::new(&old, program);
    for global in std::mem::take(&mut program.globals) {
        if layout.passed.contains(&global) {
            layout.fix(program, global);
            layout.filled.push(global);
        } else {
            program.globals.push(global);
        }
    }
    let mut prologues = Vec::new();
    for id in program.proc_ids() {
        layout.arguments(program, id);
        prologues.push(layout.locals(program, id, graph.recurs(id)));
    }
    layout.size_memories(program);
    for (id, prologue) in program.proc_ids().zip(prologues) {
        layout.procedure(Builder::new(program, id), &prologue);
    }
}

struct Layout<'p> {
    old: &'p Program,
    /// The arrays that some call is given, and those that some instruction changes.
    passed: FxHashSet<VarId>,
    written: FxHashSet<VarId>,
    locations: FxHashMap<VarId, Location>,
    memories: BTreeMap<Type, Memory>,
    /// Arrays in a memory whose initializer the root stores, once.
    filled: Vec<VarId>,
}

impl<'p> Layout<'p> {
    fn new(old: &'p Program, program: &Program) -> Self {
        let is_array = |var: &VarId| old.vars[*var].is_array();
        let mut passed = FxHashSet::default();
        let mut written = FxHashSet::default();
        for instr in program.instrs() {
            if let Op::Call(_) = instr.op {
                passed.extend(instr.mentions().filter(is_array));
            }
            written.extend(instr.outs.iter().copied().filter(is_array));
        }
        Self {
            old,
            passed,
            written,
            locations: FxHashMap::default(),
            memories: BTreeMap::new(),
            filled: Vec::new(),
        }
    }

    /// Finds a place for each local array of a procedure.
    fn locals(&mut self, program: &mut Program, id: ProcId, recurs: bool) -> Prologue {
        let (arrays, scalars): (Vec<VarId>, Vec<VarId>) = program.procs[id]
            .locals
            .iter()
            .partition(|&&var| self.old.vars[var].is_array());
        program.procs[id].locals = scalars;
        let mut prologue = Prologue::default();
        for array in arrays {
            // The root runs once, and an array that never changes can be shared by all calls.
            let needs_reset = self.written.contains(&array) && program.root != Some(id);
            if needs_reset {
                prologue.reset.push(array);
            }
            if needs_reset && recurs {
                prologue.stacked.push(array);
            } else if self.passed.contains(&array) {
                self.fix(program, array);
                if !needs_reset {
                    self.filled.push(array);
                }
            } else {
                program.vars[array].role = Role::Global;
                program.globals.push(array);
            }
        }
        self.reserve(program, &prologue.stacked);
        prologue
    }
    fn memory(&mut self, program: &mut Program, ty: Type) -> &mut Memory {
        self.memories.entry(ty).or_insert_with(|| {
            let prefix = if ty.bits() > limits::WIDTH { "__" } else { "_" };
            let name = format!("{prefix}memory_{ty}").replace('.', "_");
            Memory {
                array: program.add_global(name, ty, Shape::Array(1), Span::NONE),
                length: 0,
                stack: None,
            }
        })
    }

    /// Gives an array a fixed place in its memory.
    fn fix(&mut self, program: &mut Program, array: VarId) {
        let var = &self.old.vars[array];
        let memory = self.memory(program, var.ty);
        let location = Location {
            memory: memory.array,
            base: i64::from(memory.length).into(),
            length: i64::from(var.length()).into(),
        };
        memory.length += var.length();
        self.locations.insert(array, location);
    }

    /// Notes the stack space that one call of a procedure takes.
    fn reserve(&mut self, program: &mut Program, stacked: &[VarId]) {
        let mut frames: BTreeMap<Type, u32> = BTreeMap::new();
        for &array in stacked {
            let var = &self.old.vars[array];
            *frames.entry(var.ty).or_default() += var.length();
        }
        for (ty, frame) in frames {
            let stack = self.memory(program, ty).stack.get_or_insert_with(|| Stack {
                top: program.add_global("_memory_top", Type::S64, Shape::Scalar, Span::NONE),
                largest_frame: 0,
            });
            stack.largest_frame = stack.largest_frame.max(frame);
        }
    }

    /// Stacks are as deep as is promised, as far as they fit half of NAS's cells.
    fn size_memories(&mut self, program: &mut Program) {
        let stacks = self
            .memories
            .values()
            .filter(|memory| memory.stack.is_some())
            .count()
            .max(1);
        for memory in self.memories.values_mut() {
            if let Some(Stack { top, largest_frame }) = memory.stack {
                program.vars[top].init = vec![i64::from(memory.length).into()];
                let wanted = largest_frame as usize * limits::PROMISED_DEPTH * 2;
                memory.length += wanted.min(limits::CELLS / 2 / stacks) as u32;
            }
            program.vars[memory.array].shape = Shape::Array(memory.length.max(1));
        }
    }

    /// Turns array arguments into addresses and lengths, which follow the other inputs.
    fn arguments(&mut self, program: &mut Program, id: ProcId) {
        program.procs[id]
            .params
            .retain(|&param| !self.old.vars[param].is_array());
        for array in self.array_params(id).collect::<Vec<_>>() {
            let Var {
                ref name,
                ty,
                shape,
                span,
                ..
            } = self.old.vars[array];
            let memory = self.memory(program, ty).array;
            let mut param = |name: String| {
                Operand::Var(
                    program.add_to(id, Var::new(name, Type::S64, Shape::Scalar, Role::In, span)),
                )
            };
            let base = param(name.to_string());
            let length = if let Shape::Array(length) = shape {
                i64::from(length).into()
            } else {
                param(format!("{name}_length"))
            };
            self.locations.insert(
                array,
                Location {
                    memory,
                    base,
                    length,
                },
            );
        }
    }

    /// A procedure's array arguments in the order of a call's operands.
    fn array_params(&self, id: ProcId) -> impl Iterator<Item = VarId> {
        self.old
            .params(id, Role::In)
            .chain(self.old.params(id, Role::Out))
            .filter(|&param| self.old.vars[param].is_array())
    }

    fn procedure(&mut self, mut b: Builder, prologue: &Prologue) {
        let mut frames = Vec::new();
        for &array in &prologue.stacked {
            frames.push(self.allocate(&mut b, array));
        }
        for &array in &prologue.reset {
            b.start(self.old.vars[array].span);
            b.program.vars[array].init.clear();
            b.repeat(self.old.vars[array].length(), |b, index| {
                self.store(b, array, 0.into(), index.into())
            });
        }
        let once = if b.program.root == Some(b.procedure) {
            &self.filled[..]
        } else {
            &[]
        };
        for &array in prologue.reset.iter().chain(once) {
            b.start(self.old.vars[array].span);
            for (index, value) in (0..).zip(&self.old.vars[array].init) {
                if value.int() != Some(0) {
                    self.store(&mut b, array, value.clone(), Operand::Int(index));
                }
            }
        }
        let mut b = b.rewrite(|b, instr| self.lower(b, instr));
        for (top, base) in frames.into_iter().rev() {
            b.mov(top, base);
        }
        b.finish();
    }

    /// Makes room for an array on its stack. Returns the stack's top, and the array's address.
    fn allocate(&mut self, b: &mut Builder, array: VarId) -> (VarId, VarId) {
        let var = &self.old.vars[array];
        let memory = &self.memories[&var.ty];
        let top = memory.stack.expect("room has been reserved").top;
        let base = b.local(var.name.as_str(), Type::S64, Shape::Scalar);
        let length = i64::from(var.length());
        b.mov(base, top);
        b.set(top, Add, top, length);
        b.trap_if(top, Relation::Gt, i64::from(memory.length), TrapKind::Limit);
        self.locations.insert(
            array,
            Location {
                memory: memory.array,
                base: base.into(),
                length: length.into(),
            },
        );
        (top, base)
    }

    /// The array that really holds an element, and its index there.
    fn address(&self, b: &mut Builder, array: VarId, index: Operand) -> (VarId, Operand) {
        let Some(location) = self.locations.get(&array) else {
            return (array, index);
        };
        let address = match (location.base.int(), index.int()) {
            (Some(0), _) => index,
            (Some(base), Some(index)) => (base + index).into(),
            _ => b
                .binary(Type::S64, Op::Arithmetic(Add), index, location.base.clone())
                .into(),
        };
        (location.memory, address)
    }

    fn store(&self, b: &mut Builder, array: VarId, value: Operand, index: Operand) {
        let (memory, address) = self.address(b, array, index);
        b.keep(Instr::new(Op::Store, &[memory], &[value, address], b.span));
    }

    fn lower(&self, b: &mut Builder, mut instr: Instr) {
        if let Op::Call(callee) = instr.op {
            self.pass_addresses(b, &mut instr, callee);
        } else if let Some(array) = instr.array()
            && let Some(location) = self.locations.get(&array)
        {
            let index = match instr.ins[1] {
                // A `u64` is compared as the cell that holds it: if that is negative, it is far too large.
                Operand::Var(var) if b.ty(var) == Type::U64 => b.cast(var, Type::S64).into(),
                ref index => index.clone(),
            };
            b.require_within(&index, 0, location.length.clone(), TrapKind::OutOfBounds);
            let (memory, address) = self.address(b, array, index);
            instr.ins[1] = address;
            instr.rename(|var| if var == array { memory } else { var });
        }
        b.keep(instr);
    }

    fn pass_addresses(&self, b: &mut Builder, call: &mut Instr, callee: ProcId) {
        let is_array = |var: VarId| self.old.vars[var].is_array();
        let arrays: Vec<VarId> = call.mentions().filter(|&var| is_array(var)).collect();
        call.ins.retain(|input| !input.var().is_some_and(is_array));
        call.outs.retain(|out| !is_array(*out));
        for (array, param) in arrays.into_iter().zip(self.array_params(callee)) {
            let Location { base, length, .. } = self.locations[&array].clone();
            call.ins.push(base);
            match self.old.vars[param].shape {
                // The checker has compared two constant lengths.
                Shape::Array(_) if length.is_constant() => {}
                Shape::Array(wanted) => b.trap_if(
                    length,
                    Relation::Ne,
                    i64::from(wanted),
                    TrapKind::OutOfBounds,
                ),
                _ => call.ins.push(length),
            }
        }
    }
}
