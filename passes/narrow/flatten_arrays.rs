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

use crate::limits;
use crate::machine::TrapKind;
use crate::nac::ast::*;
use crate::passes::nac::build::{Builder, declarations};
use crate::passes::nac::prune;
use crate::relation::Relation;
use crate::source::Span;

/// Where an array's elements are.
#[derive(Clone)]
struct Home {
    memory: VarId,
    base: Operand,
    length: Operand,
}

/// The memory for one element type: fixed arrays, then a stack for those of recursive calls.
struct Memory {
    array: VarId,
    length: u32,
    /// The variable that holds the top of the stack, and the most cells that one call takes.
    stack: Option<(VarId, u32)>,
}

pub fn run(program: &mut Program) {
    prune::variables(program);
    if !program
        .procs
        .iter()
        .flat_map(Procedure::variables)
        .chain(program.globals.iter().copied())
        .any(|var| program.vars[var].is_array())
    {
        return;
    }
    let old = declarations(program);
    let graph = program.call_graph();
    let (mut passed, mut written) = (FxHashSet::default(), FxHashSet::default());
    for instr in program.procs.iter().flat_map(|procedure| &procedure.body) {
        passed.extend(
            instr
                .mentions()
                .filter(|&var| matches!(instr.op, Op::Call(_)) && old.vars[var].is_array()),
        );
        written.extend(instr.outs.iter().copied().filter(|&var| old.vars[var].is_array()));
    }
    let mut layout = Layout {
        old: &old,
        homes: FxHashMap::default(),
        memories: BTreeMap::new(),
        filled: Vec::new(),
    };
    for global in std::mem::take(&mut program.globals) {
        if passed.contains(&global) {
            layout.fix(program, global, true)
        } else {
            program.globals.push(global)
        }
    }
    // For each procedure: the arrays to reset on entry, and those to put on a stack.
    let mut prologues = Vec::new();
    for id in program.proc_ids() {
        layout.arguments(program, id);
        let (arrays, scalars): (Vec<VarId>, Vec<VarId>) =
            program.procs[id].locals.iter().partition(|&&var| old.vars[var].is_array());
        program.procs[id].locals = scalars;
        let (mut reset, mut stacked) = (Vec::new(), Vec::new());
        for array in arrays {
            let changes = written.contains(&array) && program.root != Some(id);
            if changes && graph.recurs(id.index()) {
                stacked.push(array);
            } else if passed.contains(&array) {
                layout.fix(program, array, !changes);
            } else {
                program.vars[array].role = Role::Global;
                program.globals.push(array);
            }
            reset.extend(changes.then_some(array));
        }
        layout.reserve(program, &stacked);
        prologues.push((reset, stacked));
    }
    layout.size_memories(program);
    for (id, (reset, stacked)) in program.proc_ids().zip(prologues) {
        layout.procedure(Builder::new(program, id), &reset, &stacked);
    }
}

struct Layout<'p> {
    old: &'p Program,
    homes: FxHashMap<VarId, Home>,
    memories: BTreeMap<Type, Memory>,
    /// Arrays in a memory whose initializer the root stores, once.
    filled: Vec<VarId>,
}

impl Layout<'_> {
    fn memory(&mut self, program: &mut Program, ty: Type) -> &mut Memory {
        self.memories.entry(ty).or_insert_with(|| {
            let name = format!("{}_memory_{ty}", if ty.bits() > limits::WIDTH { "_" } else { "" })
                .replace('.', "_");
            Memory {
                array: program.add_global(name, ty, Shape::Array(1), Span::NONE),
                length: 0,
                stack: None,
            }
        })
    }

    /// Gives an array a fixed place in its memory.
    fn fix(&mut self, program: &mut Program, array: VarId, fill_once: bool) {
        let var = &self.old.vars[array];
        let memory = self.memory(program, var.ty);
        let home = Home {
            memory: memory.array,
            base: i64::from(memory.length).into(),
            length: i64::from(var.length()).into(),
        };
        memory.length += var.length();
        self.homes.insert(array, home);
        self.filled.extend(fill_once.then_some(array));
    }

    /// Notes the stack space that one call of a procedure takes.
    fn reserve(&mut self, program: &mut Program, stacked: &[VarId]) {
        let mut needs: BTreeMap<Type, u32> = BTreeMap::new();
        stacked
            .iter()
            .map(|&array| &self.old.vars[array])
            .for_each(|var| *needs.entry(var.ty).or_default() += var.length());
        for (ty, cells) in needs {
            let stack = &mut self.memory(program, ty).stack;
            let (_, most) = stack.get_or_insert_with(|| {
                (program.add_global("_memory_top", Type::S64, Shape::Scalar, Span::NONE), 0)
            });
            *most = cells.max(*most);
        }
    }

    /// Stacks are as deep as is promised, as far as they fit half of NAS's cells.
    fn size_memories(&mut self, program: &mut Program) {
        let stacks = self.memories.values().filter(|memory| memory.stack.is_some()).count().max(1);
        for memory in self.memories.values_mut() {
            if let Some((top, most)) = memory.stack {
                program.vars[top].init = vec![i64::from(memory.length).into()];
                memory.length += (most as usize * limits::PROMISED_DEPTH * 2)
                    .min(limits::CELLS / 2 / stacks) as u32;
            }
            program.vars[memory.array].shape = Shape::Array(memory.length.max(1));
        }
    }

    /// Turns array arguments into addresses and lengths, which follow the other inputs.
    fn arguments(&mut self, program: &mut Program, id: ProcId) {
        program.procs[id].params.retain(|&param| !self.old.vars[param].is_array());
        for array in self.array_params(id).collect::<Vec<_>>() {
            let Var { ref name, ty, shape, span, .. } = self.old.vars[array];
            let memory = self.memory(program, ty).array;
            let mut param = |name: String| {
                let param =
                    program.add_var(Var::new(name, Type::S64, Shape::Scalar, Role::In, span));
                program.procs[id].params.push(param);
                Operand::Var(param)
            };
            let base = param(name.clone());
            let length = if let Shape::Array(length) = shape {
                i64::from(length).into()
            } else {
                param(format!("{name}_length"))
            };
            self.homes.insert(array, Home { memory, base, length });
        }
    }

    /// A procedure's array arguments in the order of a call's operands.
    fn array_params(&self, id: ProcId) -> impl Iterator<Item = VarId> {
        self.old
            .params(id, Role::In)
            .chain(self.old.params(id, Role::Out))
            .filter(|&param| self.old.vars[param].is_array())
    }

    fn procedure(&mut self, mut b: Builder, reset: &[VarId], stacked: &[VarId]) {
        let mut releases = Vec::new();
        for &array in stacked {
            let var = &self.old.vars[array];
            let Memory { array: memory, length: end, stack: Some((top, _)) } =
                self.memories[&var.ty]
            else {
                continue;
            };
            let (base, length) =
                (b.local(&var.name, Type::S64, Shape::Scalar), i64::from(var.length()));
            b.mov(base, top);
            b.set(top, Op::Add, top, length);
            b.trap_if(top, Relation::Gt, i64::from(end), TrapKind::Limit);
            self.homes.insert(array, Home { memory, base: base.into(), length: length.into() });
            releases.push((top, base));
        }
        for &array in reset {
            b.start(self.old.vars[array].span);
            b.program.vars[array].init.clear();
            b.repeat(self.old.vars[array].length(), |b, index| {
                self.store(b, array, 0.into(), index.into())
            });
        }
        let once = if b.program.root == Some(b.procedure) { &self.filled[..] } else { &[] };
        for &array in reset.iter().chain(once) {
            b.start(self.old.vars[array].span);
            let values =
                (0..).zip(&self.old.vars[array].init).filter(|(_, value)| value.int() != Some(0));
            values.for_each(|(index, value)| {
                self.store(&mut b, array, value.clone(), Operand::Int(index))
            });
        }
        let mut b = b.rewrite(|b, instr| self.lower(b, instr));
        releases.into_iter().rev().for_each(|(top, base)| b.mov(top, base));
        b.finish();
    }

    /// The array that really holds an element, and its index there.
    fn address(&self, b: &mut Builder, array: VarId, index: Operand) -> (VarId, Operand) {
        let Some(home) = self.homes.get(&array) else { return (array, index) };
        let address = match (home.base.int(), index.int()) {
            (Some(0), _) => index,
            (Some(base), Some(index)) => (base + index).into(),
            _ => b.binary(Type::S64, Op::Add, index, home.base.clone()).into(),
        };
        (home.memory, address)
    }

    fn store(&self, b: &mut Builder, array: VarId, value: Operand, index: Operand) {
        let (memory, address) = self.address(b, array, index);
        b.keep(Instr::new(Op::Store, &[memory], &[value, address], b.span));
    }

    fn lower(&self, b: &mut Builder, mut instr: Instr) {
        let array = match instr.op {
            Op::Call(callee) => {
                let arrays: Vec<VarId> =
                    instr.mentions().filter(|&var| self.old.vars[var].is_array()).collect();
                instr
                    .ins
                    .retain(|input| input.var().is_none_or(|var| !self.old.vars[var].is_array()));
                instr.outs.retain(|out| !self.old.vars[*out].is_array());
                for (array, param) in arrays.into_iter().zip(self.array_params(callee)) {
                    let Home { base, length, .. } = self.homes[&array].clone();
                    instr.ins.push(base);
                    match self.old.vars[param].shape {
                        Shape::Array(wanted) if !length.is_constant() => b.trap_if(
                            length,
                            Relation::Ne,
                            i64::from(wanted),
                            TrapKind::OutOfBounds,
                        ),
                        Shape::Array(_) => {}
                        _ => instr.ins.push(length),
                    }
                }
                None
            }
            Op::Load => instr.ins[0].var(),
            Op::Store => Some(instr.outs[0]),
            _ => None,
        };
        if let Some((array, home)) = array.and_then(|array| Some((array, self.homes.get(&array)?)))
        {
            // A `u64` is compared as the cell that holds it: if that is negative, it is far too large.
            let is_u64 = instr.ins[1].var().is_some_and(|var| b.ty(var) == Type::U64);
            let index = if is_u64 {
                b.cast(instr.ins[1].clone(), Type::S64).into()
            } else {
                instr.ins[1].clone()
            };
            b.require_within(&index, 0, home.length.clone(), TrapKind::OutOfBounds);
            let (memory, address) = self.address(b, array, index);
            instr.ins[1] = address;
            instr.rename(|var| if var == array { memory } else { var });
        }
        b.keep(instr);
    }
}
