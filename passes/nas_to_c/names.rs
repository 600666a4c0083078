//! Chooses the C name of each function and variable: the user's, if a heading gives one.

use compact_str::{CompactString, format_compact};
use rustc_hash::FxHashMap;

use super::console;
use super::frames::{FunctionId, TOP_LEVEL};
use super::lifted::{Lifted, Storage};
use crate::base::ids::{IndexVec, table};
use crate::base::limits;
use crate::c::is_reserved;
use crate::flow::interval::Interval;
use crate::nas::ast::{Heading, Program, Register, Variable};
use crate::passes::toolkit::c_tree::Symbol;
use crate::passes::toolkit::c_tree::function::respell;
use crate::source::Namer;

/// The name of indexed cells that no heading names.
const MEMORY: &str = "memory";

/// What the comments of a program say.
pub struct Headings<'p> {
    pub functions: IndexVec<FunctionId, Option<&'p Heading>>,
    scalars: FxHashMap<Storage, &'p str>,
    /// In the order of their cells.
    arrays: Vec<&'p Variable>,
}

/// A run of indexed cells that becomes one array in C.
pub struct Array {
    pub name: CompactString,
    pub cells: Interval,
}

pub struct Names {
    pub functions: IndexVec<FunctionId, CompactString>,
    pub variables: IndexVec<Symbol, CompactString>,
    /// In the order of their cells.
    pub arrays: Vec<Array>,
}

impl<'p> Headings<'p> {
    pub fn new(program: &'p Program, entries: impl Iterator<Item = usize>) -> Self {
        let mut headings = Self {
            functions: entries.map(|entry| program.heading_at(entry)).collect(),
            scalars: FxHashMap::default(),
            arrays: Vec::new(),
        };
        for (id, heading) in headings.functions.iter_enumerated() {
            for variable in heading.iter().flat_map(|heading| &heading.variables) {
                let cell = match (variable.base, variable.length) {
                    (Register::Sb, Some(_)) => {
                        headings.arrays.push(variable);
                        continue;
                    }
                    (Register::Sb, None) => Storage::Global(variable.offset),
                    _ => Storage::Frame(id, variable.offset),
                };
                headings.scalars.insert(cell, &variable.name);
            }
        }
        headings.arrays.sort_by_key(|array| array.offset);
        headings
    }

    pub fn name_of(&self, cell: Storage) -> Option<&'p str> {
        self.scalars.get(&cell).copied()
    }

    /// The named array that holds all of these cells, with the cells that it has.
    fn array_around(&self, cells: Interval) -> Option<(&'p str, Interval)> {
        let before = self
            .arrays
            .partition_point(|array| array.offset <= cells.low);
        let array = self.arrays[..before].last()?;
        let own = Interval::new(array.offset, array.offset + i64::from(array.length?) - 1);
        let all = Interval::new(0, limits::CELLS as i64 - 1);
        (all.contains(own) && own.contains(cells)).then_some((&array.name, own))
    }

    /// Widens each run of cells to the named array around it, and joins the runs that then overlap.
    fn arrays(&self, indexed: &[Interval]) -> Vec<Array> {
        let mut arrays: Vec<Array> = Vec::new();
        for &run in indexed {
            let (name, mut cells) = self.array_around(run).unwrap_or((MEMORY, run));
            let mut name = CompactString::new(name);
            while let Some(last) = arrays.pop_if(|last| overlaps(last, &name, cells)) {
                if last.name != name {
                    name = MEMORY.into();
                }
                cells = cells.hull(last.cells);
            }
            arrays.push(Array { name, cells });
        }
        arrays
    }
}

/// Nameless cells are all kept in one array.
fn overlaps(last: &Array, name: &str, cells: Interval) -> bool {
    cells.low <= last.cells.high || (last.name == MEMORY && name == MEMORY)
}

impl Names {
    /// `label` gives the NAS label of a function.
    pub fn new(
        lifted: &Lifted,
        headings: &Headings,
        indexed: &[Interval],
        label: impl Fn(FunctionId) -> CompactString,
    ) -> Self {
        let mut outer = Namer::new(|name| is_reserved(name) || name == console::TEXTS);
        let mut functions = IndexVec::new();
        for (id, heading) in headings.functions.iter_enumerated() {
            functions.push(match heading {
                _ if id == TOP_LEVEL => "main".into(),
                // An operator stands in for this one.
                _ if lifted.functions[id].blocks.is_empty() => CompactString::default(),
                Some(heading) => outer.claim(&respell(&heading.name)),
                None => outer.claim(&format_compact!("function_{}", label(id))),
            });
        }
        let mut arrays = headings.arrays(indexed);
        for array in &mut arrays {
            array.name = outer.claim(&respell(&array.name));
        }

        // Globals choose before locals, and the user's names before irx's own.
        let mut order: Vec<Symbol> = lifted.variables.indices().skip(1).collect();
        order.sort_by_cached_key(|&var| {
            let variable = &lifted.variables[var];
            let is_own = headings
                .name_of(variable.cell)
                .is_some_and(|name| !name.starts_with('_'));
            (variable.owner, !is_own)
        });
        let mut variables = table(lifted.variables.len(), CompactString::default());
        let same_owner =
            |a: &Symbol, b: &Symbol| lifted.variables[*a].owner == lifted.variables[*b].owner;
        for scope in order.chunk_by(same_owner) {
            let mut inner = Namer::new(|name| is_reserved(name) || name == console::TEXTS);
            for &var in scope {
                let variable = &lifted.variables[var];
                let wanted = headings
                    .name_of(variable.cell)
                    .map_or_else(|| made_up(variable.cell), respell);
                variables[var] = if variable.owner.is_none() {
                    outer.claim(&wanted)
                } else {
                    inner.claim_avoiding(&wanted, |name| outer.has(name))
                };
            }
        }
        Self {
            functions,
            variables,
            arrays,
        }
    }

    /// The array that an indexed cell lies in.
    pub fn array_at(&self, cell: i64) -> &Array {
        &self.arrays[self.arrays.partition_point(|array| array.cells.high < cell)]
    }
}

fn made_up(cell: Storage) -> CompactString {
    match cell {
        Storage::Memory => MEMORY.into(),
        Storage::In => "in".into(),
        Storage::Global(cell) => format_compact!("sb{cell}"),
        Storage::Frame(_, cell @ 0..) => format_compact!("fp{cell}"),
        Storage::Frame(_, cell) => format_compact!("fp_{}", -cell),
        Storage::Waiting(_, height) => format_compact!("t{height}"),
        Storage::Result(_) => "returned".into(),
    }
}
