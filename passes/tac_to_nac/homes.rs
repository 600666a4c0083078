//! The places in which a TAC program keeps values, and a table of what is in them where.

use super::graph::NodeId;
use crate::tac::ast::NameId;

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Home {
    Name(NameId),
    /// A routine's push at some height.
    Waiting(usize, u32),
    /// A routine's argument at some depth.
    Argument(usize, u32),
    Result(usize),
    /// All that pointers can reach.
    Memory,
    Stack,
}

/// Nodes by home, for each instruction or each block. Rows are written and read in order, so unlike
/// a hash table it stays in the cache however long the program is.
#[derive(Default)]
pub struct Table {
    starts: Vec<u32>,
    entries: Vec<(Home, NodeId)>,
}

impl Table {
    /// Adds a row after all that are there.
    pub fn add(&mut self, row: usize, entries: impl IntoIterator<Item = (Home, NodeId)>) {
        let start = self.entries.len();
        self.starts.resize(row + 1, start as u32);
        self.entries.extend(entries);
        self.entries[start..].sort_unstable();
    }

    fn row(&self, row: usize) -> &[(Home, NodeId)] {
        let [start, end] = [row, row + 1]
            .map(|row| self.starts.get(row).map_or(self.entries.len(), |&start| start as usize));
        &self.entries[start..end]
    }

    pub fn get(&self, row: usize, home: Home) -> Option<NodeId> {
        let row = self.row(row);
        row.binary_search_by_key(&home, |entry| entry.0).ok().map(|place| row[place].1)
    }

    pub fn iter(&self) -> impl Iterator<Item = (usize, Home, NodeId)> {
        (0..self.starts.len())
            .flat_map(|row| self.row(row).iter().map(move |&(home, node)| (row, home, node)))
    }
}
