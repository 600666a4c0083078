//! The places in which a TAC program keeps values, and tables of what is in them where.

use rustc_hash::FxHashMap;

use super::inference::NodeId;
use crate::base::ids::{IndexVec, table};
use crate::nac::ast::ProcId;
use crate::tac::ast::{NameId, Program};

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Location {
    Name(NameId),
    /// A routine's push at some height.
    Waiting(ProcId, u32),
    /// A routine's argument at some depth.
    Argument(ProcId, u32),
    Result(ProcId),
    /// All that pointers can reach.
    Memory,
    Stack,
}

/// A map from locations. Nearly all lookups are of names, and those need no hashing.
pub struct Map<T> {
    names: IndexVec<NameId, Option<T>>,
    others: FxHashMap<Location, T>,
}

impl<T: Copy> Map<T> {
    pub fn new(program: &Program) -> Self {
        Self {
            names: table(program.names.len(), None),
            others: FxHashMap::default(),
        }
    }

    pub fn get(&self, location: Location) -> Option<T> {
        match location {
            Location::Name(name) => self.names[name],
            _ => self.others.get(&location).copied(),
        }
    }

    /// The value for a location. If it has none yet, `make` gives it one.
    pub fn entry(&mut self, location: Location, make: impl FnOnce() -> T) -> &mut T {
        match location {
            Location::Name(name) => self.names[name].get_or_insert_with(make),
            _ => self.others.entry(location).or_insert_with(make),
        }
    }

    pub fn entries(&self) -> Vec<(Location, T)> {
        let mut entries = Vec::new();
        for (name, value) in self.names.iter_enumerated() {
            entries.extend(value.map(|value| (Location::Name(name), value)));
        }
        entries.extend(
            self.others
                .iter()
                .map(|(&location, &value)| (location, value)),
        );
        entries
    }
}

/// Nodes by location, for each instruction or each block. Rows are written and read in order, so unlike
/// a hash table it stays in the cache however long the program is.
#[derive(Default)]
pub struct Table {
    starts: Vec<u32>,
    entries: Vec<(Location, NodeId)>,
}

impl Table {
    pub fn with_capacity(entries: usize) -> Self {
        Self {
            starts: Vec::new(),
            entries: Vec::with_capacity(entries),
        }
    }
    /// Adds a row after all that are there.
    pub fn add(&mut self, row: usize, entries: impl IntoIterator<Item = (Location, NodeId)>) {
        let start = self.entries.len();
        self.starts.resize(row + 1, start as u32);
        self.entries.extend(entries);
        self.entries[start..].sort_unstable();
    }

    fn row(&self, row: usize) -> &[(Location, NodeId)] {
        let start = |row: usize| {
            self.starts
                .get(row)
                .map_or(self.entries.len(), |&start| start as usize)
        };
        &self.entries[start(row)..start(row + 1)]
    }

    pub fn get(&self, row: usize, location: Location) -> Option<NodeId> {
        let row = self.row(row);
        row.binary_search_by_key(&location, |entry| entry.0)
            .ok()
            .map(|place| row[place].1)
    }

    pub fn iter(&self) -> impl Iterator<Item = (usize, Location, NodeId)> {
        (0..self.starts.len()).flat_map(|row| {
            self.row(row)
                .iter()
                .map(move |&(location, node)| (row, location, node))
        })
    }
}
