//! A place in decoded code, and the interrupt that stops a run at its next jump.

use std::slice::Iter;
use std::sync::atomic::{AtomicUsize, Ordering, compiler_fence};

/// What an interrupt adds to the target of the next jump. That then lies past the end of the code, which
/// must be checked for anyway, so watching for an interrupt costs no further test.
const FAR: usize = 1 << (usize::BITS - 1);

static INTERRUPT: AtomicUsize = AtomicUsize::new(0);

/// Makes every run in this process stop at its next jump.
pub fn interrupt() {
    INTERRUPT.store(FAR, Ordering::Relaxed);
}

pub fn is_interrupted() -> bool {
    INTERRUPT.load(Ordering::Relaxed) != 0
}

/// Takes a jump. The compiler is kept from making this a conditional move, which would hide the
/// jump from the processor's branch predictor until the next dispatch.
#[inline(always)]
pub fn jump_if(taken: bool, next: &mut usize, target: u32) {
    if taken {
        *next = destination(target);
        compiler_fence(Ordering::SeqCst);
    }
}

#[inline(always)]
fn destination(target: u32) -> usize {
    target as usize | INTERRUPT.load(Ordering::Relaxed)
}

/// Where a jump that met an interrupt was going.
pub fn true_target(next: usize) -> usize {
    next & !FAR
}

/// Gives an interpreter's loop its operations, and ends after an interrupt.
///
/// It steps a pointer, not an index. That keeps the dispatch short enough to fit half a cache line.
/// It takes more registers, though, and the loops for NA'VI/PL and NAS are faster without it.
pub struct Cursor<'c, Op> {
    ops: &'c [Op],
    rest: Iter<'c, Op>,
    /// The place that `rest` ends at.
    end: usize,
}

impl<'c, Op> Cursor<'c, Op> {
    #[inline(always)]
    pub fn new(ops: &'c [Op], place: usize) -> Self {
        let mut cursor = Self {
            ops,
            rest: ops.iter(),
            end: ops.len(),
        };
        cursor.move_to(place);
        cursor
    }

    /// The place after the last operation that was given out. After an interrupt it is past the end
    /// of the code, and [`true_target`] tells the place after the jump's target.
    #[inline(always)]
    pub fn place(&self) -> usize {
        self.end - self.rest.len()
    }

    #[inline(always)]
    pub fn peek(&self) -> Option<&'c Op> {
        self.rest.as_slice().first()
    }

    /// For a call or a return.
    #[inline(always)]
    pub fn go_to(&mut self, place: u32) {
        self.rest = self.ops[place as usize..].iter();
    }

    /// As [`jump_if`].
    #[inline(always)]
    pub fn jump_if(&mut self, taken: bool, target: u32) {
        if taken {
            self.move_to(destination(target));
            compiler_fence(Ordering::SeqCst);
        }
    }

    #[inline(always)]
    fn move_to(&mut self, place: usize) {
        if let Some(rest) = self.ops.get(place..) {
            self.rest = rest.iter();
        } else {
            std::hint::cold_path();
            self.rest = Iter::default();
            self.end = place + 1;
        }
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
    fn a_cursor_knows_its_place_through_jumps() {
        let mut cursor = Cursor::new(&['a', 'b', 'c'], 1);
        assert_eq!((cursor.next(), cursor.place()), (Some(&'b'), 2));
        cursor.jump_if(false, 0);
        assert_eq!(cursor.peek(), Some(&'c'));
        cursor.jump_if(true, 0);
        assert_eq!((cursor.next(), cursor.place()), (Some(&'a'), 1));
    }

    #[test]
    fn a_jump_that_met_an_interrupt_ends_the_code_and_keeps_its_target() {
        let mut cursor = Cursor::new(&['a', 'b', 'c'], 1 | FAR);
        assert_eq!(cursor.next(), None);
        assert!(cursor.place() > 3);
        assert_eq!(true_target(cursor.place()), 2);
    }
}
