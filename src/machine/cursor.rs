//! A place in decoded code, and the interrupt that stops a run at its next jump.

use std::slice::Iter;
use std::sync::atomic::{AtomicBool, Ordering};

static IS_INTERRUPTED: AtomicBool = AtomicBool::new(false);

/// Makes every run in this process stop at its next jump.
pub fn interrupt() {
    IS_INTERRUPTED.store(true, Ordering::Relaxed);
}

#[inline(always)]
pub fn is_interrupted() -> bool {
    IS_INTERRUPTED.load(Ordering::Relaxed)
}

/// Gives an interpreter's loop its operations, and ends after an interrupt.
///
/// It steps a pointer and not an index, which keeps the dispatch short enough to fit half a cache line.
pub struct Cursor<'c, Op> {
    ops: &'c [Op],
    rest: Iter<'c, Op>,
}

impl<'c, Op> Cursor<'c, Op> {
    #[inline(always)]
    pub fn new(ops: &'c [Op], place: usize) -> Self {
        Self {
            ops,
            rest: ops[place..].iter(),
        }
    }

    /// The place after the operation at which the loop has stopped.
    #[inline(always)]
    pub fn place(&self) -> usize {
        self.ops.len() - self.rest.len()
    }

    #[inline(always)]
    pub fn peek(&self) -> Option<&'c Op> {
        self.rest.as_slice().first()
    }

    #[inline(always)]
    pub fn jump(&mut self, target: u32) {
        self.rest = self.ops[target as usize..].iter();
        if is_interrupted() {
            std::hint::cold_path();
            self.stop_at(target as usize);
        }
    }

    #[inline(always)]
    pub fn jump_if(&mut self, is_taken: bool, target: u32) {
        if is_taken {
            self.jump(target);
        }
    }

    /// Ends the loop as if it had stopped at this operation, by cutting the code off behind it.
    #[inline(always)]
    fn stop_at(&mut self, place: usize) {
        self.ops = &self.ops[..=place];
        self.rest = Iter::default();
    }
}

impl<'c, Op> Iterator for Cursor<'c, Op> {
    type Item = &'c Op;

    #[inline(always)]
    fn next(&mut self) -> Option<&'c Op> {
        self.rest.next()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cursor_knows_its_place_through_jumps_and_stops() {
        let mut cursor = Cursor::new(&['a', 'b', 'c'], 1);
        assert_eq!((cursor.next(), cursor.place()), (Some(&'b'), 2));
        cursor.jump_if(false, 0);
        assert_eq!(cursor.peek(), Some(&'c'));
        cursor.jump(0);
        assert_eq!((cursor.next(), cursor.place()), (Some(&'a'), 1));
        cursor.stop_at(1);
        assert_eq!((cursor.next(), cursor.place()), (None, 2));
    }
}
