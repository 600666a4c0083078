//! One attempt at a design: a cycle for each state, built on what is assumed of the ranges there.

use std::collections::BTreeMap;

use compact_str::{CompactString, format_compact};
use rustc_hash::FxHashMap;

use super::arithmetic::type_for;
use super::cycle::{Cycle, Walk};
use super::facts::Facts;
use super::kernel::{CellId, Kernel, State};
use super::netlist::Netlist;
use crate::base::ids::IndexVec;
use crate::base::range::Range;
use crate::nac::ast::{Role, VarId};
use crate::verilog::ast::*;

/// The work that one attempt may take. It is some seconds' worth.
pub const MOST_WORK: usize = 20_000_000;

pub struct Design<'k> {
    pub kernel: &'k Kernel<'k>,
    pub assumed: Facts,
    /// What the cycles lead to. The design is right if that is within what it assumes.
    pub found: Facts,
    pub nets: Netlist,
    pub registers: BTreeMap<CellId, NetId>,
    pub memories: IndexVec<MemoryId, Memory>,
    pub memory_ids: FxHashMap<VarId, MemoryId>,
    pub cycles: BTreeMap<State, Cycle>,
}

impl<'k> Design<'k> {
    /// `None` if it is too large.
    pub fn new(kernel: &'k Kernel, assumed: Facts) -> Option<Self> {
        let mut design = Self {
            kernel,
            found: Facts::after_reset(kernel, &assumed.memories),
            assumed,
            nets: Netlist::new(kernel.procedure().span),
            registers: BTreeMap::new(),
            memories: IndexVec::new(),
            memory_ids: FxHashMap::default(),
            cycles: BTreeMap::new(),
        };
        design.add_registers();
        let states: Vec<State> = design.assumed.ranges.keys().copied().collect();
        for state in states {
            let cycle = Walk::from(&mut design, state)?;
            design.cycles.insert(state, cycle);
        }
        Some(design)
    }

    /// A cell needs a register at each state where it is not a constant.
    fn add_registers(&mut self) {
        let mut hulls: BTreeMap<CellId, Range> = BTreeMap::new();
        for (&cell, range) in self.assumed.ranges.values().flatten() {
            if range.only_value().is_none() {
                hulls
                    .entry(cell)
                    .and_modify(|hull| *hull = hull.hull(range))
                    .or_insert(range.clone());
            }
        }
        for (cell, hull) in hulls {
            self.register(cell, &hull);
        }
    }

    /// The register of a cell. If it is new, it is wide enough for this range.
    pub fn register(&mut self, cell: CellId, range: &Range) -> NetId {
        let var = self.kernel.var(cell.0);
        let name = self.cell_name(cell);
        *self.registers.entry(cell).or_insert_with(|| {
            self.nets.nets.push(Net {
                ty: if var.role == Role::Out {
                    var.ty
                } else {
                    type_for(range, var.ty)
                },
                driver: Driver::Register,
                name: Some(name),
                span: var.span,
            })
        })
    }

    fn cell_name(&self, (var, index): CellId) -> CompactString {
        let var = self.kernel.var(var);
        if var.is_array() {
            format_compact!("{}_{index}", var.name)
        } else {
            var.name.clone()
        }
    }

    /// Names a net after the first of the user's variables that holds it.
    pub fn name(&mut self, net: NetId, cell: CellId) {
        let is_temporary = self.kernel.var(cell.0).name.starts_with('_');
        let is_computed = !matches!(
            self.nets.nets[net].driver,
            Driver::Constant(_) | Driver::Input(..)
        );
        if is_computed && !is_temporary && self.nets.nets[net].name.is_none() {
            self.nets.nets[net].name = Some(self.cell_name(cell));
        }
    }

    /// The memory or the table of an array.
    pub fn memory(&mut self, array: VarId) -> MemoryId {
        let kernel = self.kernel;
        *self.memory_ids.entry(array).or_insert_with(|| {
            let var = kernel.var(array);
            let contents = || {
                (0..var.length())
                    .map(|index| kernel.first_value((array, index)))
                    .collect()
            };
            self.memories.push(Memory {
                name: var.name.clone(),
                span: var.span,
                ty: var.ty,
                length: var.length(),
                table: kernel.tables.contains(&array).then(contents),
            })
        })
    }
}
