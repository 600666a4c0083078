//! A path through one cycle: when it is taken, and the value that each variable has on it.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::arithmetic::Value;
use super::design::Design;
use crate::base::range::Range;
use crate::nac::ast::VarId;
use crate::verilog::ast::NetId;

#[derive(Clone, Default)]
pub struct Path {
    /// It is taken if all of these hold. They are in the order of their branches.
    pub guard: Vec<NetId>,
    /// The elements of each live variable that is not in a memory. A scalar has one.
    pub values: BTreeMap<VarId, Rc<Vec<Value>>>,
}

impl Path {
    /// Takes note that a net is within a range.
    pub fn learn(&mut self, net: NetId, range: &Range) {
        for values in self.values.values_mut() {
            if let [value] = &values[..]
                && value.net == net
                && let Some(range) = value.range.intersect(range)
            {
                *values = Rc::new(vec![Value { net, range }]);
            }
        }
    }
}

/// How many conditions two guards start with in common.
pub fn shared_length(a: &[NetId], b: &[NetId]) -> usize {
    a.iter().zip(b).take_while(|(a, b)| a == b).count()
}

impl Design<'_> {
    /// Joins the paths that meet at a block, those first that parted last. So the two arms of a branch
    /// are told apart by its condition alone, and the guard after them is the one before them.
    pub fn merged(&mut self, mut paths: Vec<Path>) -> Path {
        paths.sort_by(|a, b| a.guard.cmp(&b.guard));
        let mut stack: Vec<Path> = Vec::new();
        let mut paths = paths.into_iter().peekable();
        while let Some(mut path) = paths.next() {
            let with_next = paths
                .peek()
                .map_or(0, |next| shared_length(&path.guard, &next.guard));
            while let Some(earlier) =
                stack.pop_if(|earlier| shared_length(&earlier.guard, &path.guard) >= with_next)
            {
                path = self.joined(earlier, path);
            }
            stack.push(path);
        }
        stack.pop().expect("some path leads here")
    }

    fn joined(&mut self, a: Path, b: Path) -> Path {
        let shared = shared_length(&a.guard, &b.guard);
        let mut rests = [&a.guard[shared..], &b.guard[shared..]];
        let is_a = match rests {
            [[ours, after_ours @ ..], [theirs, after_theirs @ ..]]
                if self.nets.not(*ours) == *theirs =>
            {
                // `c || (!c && d)` is `c || d`.
                if after_ours.is_empty() {
                    rests[1] = after_theirs;
                } else if after_theirs.is_empty() {
                    rests[0] = after_ours;
                }
                *ours
            }
            _ => self.nets.all(rests[0]),
        };
        let [takes_a, takes_b] = rests.map(|rest| self.nets.all(rest));
        let mut path = Path::default();
        path.guard.extend(&a.guard[..shared]);
        let takes_either = self.nets.either(takes_a, takes_b);
        if self.nets.truth(takes_either) != Some(true) {
            path.guard.push(takes_either);
        }
        self.nets.work += a.values.len();
        for (&var, ours) in &a.values {
            // What one path lacks is dead.
            let Some(theirs) = b.values.get(&var) else {
                continue;
            };
            let mut values = ours.clone();
            if !Rc::ptr_eq(ours, theirs) {
                self.nets.work += ours.len();
                for (index, (value, other)) in
                    (0..).zip(Rc::make_mut(&mut values).iter_mut().zip(theirs.iter()))
                {
                    *value = self
                        .nets
                        .select(is_a, value, other, self.kernel.var(var).ty);
                    self.name(value.net, (var, index));
                }
            }
            path.values.insert(var, values);
        }
        path
    }
}
