//! Works out which parameters can become arguments, and which need a stack at run time.
//!
//! A routine is *balanced* if the number of its own pushes is known at every point, it removes just
//! those, and all that it calls are balanced. It then gets as arguments the values that it reads
//! below them. Other routines keep a real stack, but even there a run of pushes stays off it if one
//! call of a balanced routine takes them all away.

use super::routines::Routines;
use crate::base::ids::{IndexVec, table};
use crate::flow::BlockId;
use crate::nac::ast::ProcId;
use crate::tac::ast::*;

/// More waiting pushes or arguments than this are left to the stack, which bounds the code size.
const MOST: u32 = 256;

/// Where a value on the parameter stack is kept.
#[derive(Clone, Copy)]
pub enum Held {
    /// In a variable: the routine's own push, by its height among those that wait.
    Waiting(u32),
    /// In the routine's argument, counted from 1 at the top.
    Argument(u32),
    /// On the real stack, counted from 1 at the top.
    Stacked(u32),
    /// Nowhere: there is no such parameter.
    Missing,
}

pub struct Params {
    is_balanced: IndexVec<ProcId, bool>,
    /// The number of arguments of each routine.
    pub arity: IndexVec<ProcId, u32>,
    /// Before each instruction, the pushes that wait in variables.
    pub waiting: Vec<u32>,
    /// For a push, that it goes on the real stack. For a call, that it removes from there.
    pub stacked: Vec<bool>,
}

impl Params {
    pub fn new(routines: &Routines) -> Self {
        let mut params = Self {
            is_balanced: table(routines.routines.len(), false),
            arity: table(routines.routines.len(), 0),
            waiting: vec![0; routines.program.code.len()],
            stacked: vec![false; routines.program.code.len()],
        };
        // Callees come first, and routines that call each other stand or fall together.
        for group in &routines.call_graph.groups {
            if params.try_balancing(routines, group) {
                continue;
            }
            for &routine in group {
                params.is_balanced[routine] = false;
                params.arity[routine] = 0;
            }
            for &block in group
                .iter()
                .flat_map(|&routine| &routines.routines[routine].blocks)
            {
                params.sort_pushes(routines, block);
            }
        }
        params
    }

    fn try_balancing(&mut self, routines: &Routines, group: &[ProcId]) -> bool {
        for &routine in group {
            self.is_balanced[routine] = true;
        }
        let mut callees = group
            .iter()
            .flat_map(|&routine| &routines.call_graph.callees[routine]);
        callees.all(|&callee| self.is_balanced[callee])
            && group.iter().all(|&routine| self.measure(routines, routine))
            && self.find_arities(routines, group)
    }

    /// The value `depth` places from the top, as an instruction sees it.
    pub fn held(&self, routines: &Routines, at: usize, depth: u32) -> Held {
        let routine = routines.routine_of(at);
        let waiting = self.waiting[at];
        match depth {
            0 => Held::Missing,
            _ if depth <= waiting => Held::Waiting(waiting - depth),
            _ if !self.is_balanced[routine] => Held::Stacked(depth),
            _ if routine == routines.main => Held::Missing,
            _ => Held::Argument(depth - waiting),
        }
    }

    /// How far down the stack an instruction reads.
    pub fn reach(&self, routines: &Routines, at: usize) -> u32 {
        match routines.op(at) {
            Op::GetParam(_, depth) => *depth,
            Op::Call {
                callee: Callee::Library(Library::Print | Library::Println),
                ..
            } => 1,
            _ => routines.callee(at).map_or(0, |callee| self.arity[callee]),
        }
    }

    /// Counts the waiting pushes everywhere in a routine; false if they are not static.
    fn measure(&mut self, routines: &Routines, routine: ProcId) -> bool {
        let entry = routines.entry(routine);
        let mut heights = vec![None; routines.routines[routine].blocks.len()];
        let mut pending = vec![(entry, 0)];
        while let Some((block, mut height)) = pending.pop() {
            match heights[block.index() - entry.index()].replace(height) {
                Some(known) if known == height => continue,
                Some(_) => return false,
                None => {}
            }
            for at in routines.graph[block].instrs.clone() {
                self.waiting[at] = height;
                match routines.op(at) {
                    Op::Param(_) if height < MOST => height += 1,
                    Op::Call {
                        callee: Callee::Library(Library::Exit),
                        ..
                    } => {}
                    Op::Call { count, .. } if *count <= height => height -= count,
                    Op::Return(_) if height == 0 || routine == routines.main => {}
                    Op::Param(_) | Op::Call { .. } | Op::Return(_) => return false,
                    _ => {}
                }
            }
            pending.extend(
                routines.graph[block]
                    .successors
                    .iter()
                    .map(|&next| (next, height)),
            );
        }
        true
    }

    /// A routine needs all that it, or a routine that it calls, reads below its own pushes.
    fn find_arities(&mut self, routines: &Routines, group: &[ProcId]) -> bool {
        let mut pending: Vec<usize> = group
            .iter()
            .flat_map(|&routine| routines.routines[routine].instrs.clone())
            .collect();
        while let Some(at) = pending.pop() {
            let routine = routines.routine_of(at);
            let needed = self.reach(routines, at).saturating_sub(self.waiting[at]);
            if needed > self.arity[routine] && routine != routines.main {
                self.arity[routine] = needed;
                let is_recursive = |&&call: &&usize| {
                    routines
                        .call_graph
                        .in_same_group(routines.routine_of(call), routine)
                };
                pending.extend(routines.routines[routine].calls.iter().filter(is_recursive));
            }
        }
        group.iter().all(|&routine| self.arity[routine] <= MOST)
    }

    /// In an unbalanced routine, a push stays off the real stack only if its own block disposes of it.
    fn sort_pushes(&mut self, routines: &Routines, block: BlockId) {
        let mut waiting: Vec<usize> = Vec::new();
        for at in routines.graph[block].instrs.clone() {
            let removed = routines.op(at).removed_params();
            let needs_stack = routines
                .callee(at)
                .is_some_and(|callee| !self.is_balanced[callee])
                || removed.max(self.reach(routines, at)) as usize > waiting.len()
                || waiting.len() > MOST as usize;
            if needs_stack {
                for push in waiting.drain(..) {
                    self.stacked[push] = true;
                }
                self.stacked[at] = removed > 0;
            }
            self.waiting[at] = waiting.len() as u32;
            waiting.truncate(waiting.len().saturating_sub(removed as usize));
            if let Op::Param(_) = routines.op(at) {
                waiting.push(at);
            }
        }
        for push in waiting {
            self.stacked[push] = true;
        }
    }
}
