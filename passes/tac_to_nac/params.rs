//! Works out which parameters can become arguments, and which need a stack at run time.
//!
//! A routine is *tidy* if the number of its own pushes is known at every point, it removes just
//! those, and all that it calls are tidy. It then gets as arguments the values that it reads below
//! them. Other routines keep a real stack, but even there a run of pushes that one tidy call takes
//! away stays off it.

use super::routines::Routines;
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
    tidy: Vec<bool>,
    /// The number of arguments of each routine.
    pub arity: Vec<u32>,
    /// Before each instruction, the pushes that wait in variables.
    pub waiting: Vec<u32>,
    /// For a push, that it goes on the real stack. For a call, that it removes from there.
    pub stacked: Vec<bool>,
}

impl Params {
    pub fn new(routines: &Routines) -> Self {
        let (count, size) = (routines.routines.len(), routines.program.code.len());
        let mut params = Self {
            tidy: vec![false; count],
            arity: vec![0; count],
            waiting: vec![0; size],
            stacked: vec![false; size],
        };
        for group in &routines.graph.groups {
            group.iter().for_each(|&routine| params.tidy[routine] = true);
            let callees_are_tidy = group
                .iter()
                .flat_map(|&routine| &routines.graph.callees[routine])
                .all(|&callee| params.tidy[callee]);
            if !(callees_are_tidy
                && group.iter().all(|&routine| params.measure(routines, routine))
                && params.find_arities(routines, group))
            {
                group.iter().for_each(|&routine| {
                    (params.tidy[routine], params.arity[routine]) = (false, 0)
                });
                let blocks =
                    group.iter().flat_map(|&routine| routines.routines[routine].blocks.clone());
                blocks.for_each(|block| params.sort_pushes(routines, block));
            }
        }
        params
    }

    /// The value `depth` places from the top, as an instruction sees it.
    pub fn held(&self, routines: &Routines, at: usize, depth: u32) -> Held {
        let (routine, waiting) = (routines.routine_of(at), self.waiting[at]);
        match depth {
            0 => Held::Missing,
            _ if depth <= waiting => Held::Waiting(waiting - depth),
            _ if !self.tidy[routine] => Held::Stacked(depth),
            _ if routine == routines.main => Held::Missing,
            _ => Held::Argument(depth - waiting),
        }
    }

    /// How far down the stack an instruction reads.
    pub fn reach(&self, routines: &Routines, at: usize) -> u32 {
        match routines.op(at) {
            Op::GetParam(_, depth) => *depth,
            Op::Call { callee: Callee::Library(Library::Print | Library::Println), .. } => 1,
            _ => routines.callee(at).map_or(0, |callee| self.arity[callee]),
        }
    }

    /// Counts the waiting pushes everywhere in a routine; false if they are not static.
    fn measure(&mut self, routines: &Routines, routine: usize) -> bool {
        let blocks = routines.routines[routine].blocks.clone();
        let mut heights = vec![None; blocks.len()];
        let mut pending = vec![(blocks.start, 0)];
        while let Some((block, mut height)) = pending.pop() {
            match heights[block - blocks.start].replace(height) {
                Some(known) if known == height => continue,
                Some(_) => return false,
                None => {}
            }
            for at in routines.blocks[block].instrs.clone() {
                self.waiting[at] = height;
                match routines.op(at) {
                    Op::Param(_) if height < MOST => height += 1,
                    Op::Call { callee: Callee::Library(Library::Exit), .. } => {}
                    Op::Call { count, .. } if *count <= height => height -= count,
                    Op::Return(_) if height == 0 || routine == routines.main => {}
                    Op::Param(_) | Op::Call { .. } | Op::Return(_) => return false,
                    _ => {}
                }
            }
            pending.extend(routines.blocks[block].successors.iter().map(|&next| (next, height)));
        }
        true
    }

    /// A routine needs all that it, or a routine that it calls, reads below its own pushes.
    fn find_arities(&mut self, routines: &Routines, group: &[usize]) -> bool {
        let mut pending: Vec<usize> =
            group.iter().flat_map(|&routine| routines.routines[routine].instrs.clone()).collect();
        while let Some(at) = pending.pop() {
            let (routine, needed) = (
                routines.routine_of(at),
                self.reach(routines, at).saturating_sub(self.waiting[at]),
            );
            if needed > self.arity[routine] && routine != routines.main {
                self.arity[routine] = needed;
                let is_inside = |call: &&usize| {
                    routines.graph.rank[routines.routine_of(**call)] == routines.graph.rank[routine]
                };
                pending.extend(routines.routines[routine].calls.iter().filter(is_inside));
            }
        }
        group.iter().all(|&routine| self.arity[routine] <= MOST)
    }

    /// In an untidy routine, a push stays off the real stack only if its own block disposes of it.
    fn sort_pushes(&mut self, routines: &Routines, block: usize) {
        let mut waiting: Vec<usize> = Vec::new();
        for at in routines.blocks[block].instrs.clone() {
            let removed = if let Op::Call { count, .. } = routines.op(at) { *count } else { 0 };
            let is_tidy = routines.callee(at).is_none_or(|callee| self.tidy[callee]);
            if !is_tidy
                || removed.max(self.reach(routines, at)) as usize > waiting.len()
                || waiting.len() > MOST as usize
            {
                waiting.drain(..).for_each(|push| self.stacked[push] = true);
                self.stacked[at] = removed > 0;
            }
            self.waiting[at] = waiting.len() as u32;
            waiting.truncate(waiting.len().saturating_sub(removed as usize));
            waiting.extend(matches!(routines.op(at), Op::Param(_)).then_some(at));
        }
        waiting.into_iter().for_each(|push| self.stacked[push] = true);
    }
}
