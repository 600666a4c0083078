//! Decides which temporaries need no variable in C, since their value can stand where it is used.
//!
//! ```text
//! t1 = n - 1;
//! f = f * t1;     =>     f = f * (n - 1);
//! ```
//!
//! A value moves only past other values that move too. So nothing that it reads can change on the way,
//! and the only trap that it can overtake is another division by zero.

/// More levels than this would not be easier to read.
const DEEPEST: usize = 8;

/// For each statement of a function, whether its tree goes to its only reader.
///
/// `can_move` is given the places of the two. The first must do nothing but compute a tree, and the
/// second must always evaluate each of its operands once.
pub fn nested(
    only_readers: &[Option<usize>],
    can_move: impl Fn(usize, usize) -> bool,
) -> Vec<bool> {
    // How deep each statement's tree comes to lie. One that stays has depth 0.
    let mut depths = vec![0; only_readers.len()];
    let mut next_that_stays = only_readers.len();
    for (at, &reader) in only_readers.iter().enumerate().rev() {
        if let Some(reader) = reader
            && reader <= next_that_stays
            && depths[reader] < DEEPEST
            && can_move(at, reader)
        {
            depths[at] = depths[reader] + 1;
        } else {
            next_that_stays = at;
        }
    }
    depths.into_iter().map(|depth| depth > 0).collect()
}
