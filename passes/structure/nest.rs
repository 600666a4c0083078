//! Finds the blocks in flat code: a jump back closes a loop, and a jump ahead skips the arm of a choice.
//!
//! No statement changes its place, and C lets a `goto` enter and leave any block. So a jump that fits
//! no pattern simply stays. What holds throughout is that control leaves the block for a range of
//! places just as the flat code would go on at the end of that range.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::conditions::not;
use crate::c::ast::{Block, Expr, Stmt, Test};
use crate::source::Span;

/// A C compiler must take 127 levels of blocks, and a choice or a loop with its braces is two.
const DEEPEST: usize = 60;
/// How many jumps in a row are followed to see where they lead.
const LONGEST_CHAIN: usize = 8;

#[derive(Clone, Copy)]
struct Jump {
    /// The place of the first of the labels that stand together at its target.
    target: usize,
    is_conditional: bool,
}

/// What a block lies in.
#[derive(Clone, Copy, Default)]
struct Around {
    depth: usize,
    /// Where `continue` and `break` lead, if that is anywhere.
    head: Option<usize>,
    exit: Option<usize>,
}

struct Nester {
    /// A statement is taken out when it goes into its block.
    flat: Vec<Option<(Span, Stmt)>>,
    is_label: Vec<bool>,
    jumps: Vec<Option<Jump>>,
    /// For the first statement of each loop that is still to be found, the places that jump back to it.
    back_jumps: FxHashMap<usize, Vec<usize>>,
}

pub fn nest(flat: Block) -> Block {
    let all = 0..flat.len();
    Nester::new(flat).block(all, Around::default())
}

impl Nester {
    fn new(flat: Block) -> Self {
        let mut places: FxHashMap<&str, usize> = FxHashMap::default();
        let mut is_label = Vec::new();
        let mut first_label = 0;
        for (at, (_, stmt)) in flat.iter().enumerate() {
            is_label.push(matches!(stmt, Stmt::Label(_)));
            if let Stmt::Label(label) = stmt {
                places.insert(label, first_label);
            } else {
                first_label = at + 1;
            }
        }
        let jump = |(_, stmt): &(Span, Stmt)| {
            let (condition, label) = stmt.as_jump()?;
            Some(Jump {
                target: places[label],
                is_conditional: condition.is_some(),
            })
        };
        let mut nester = Self {
            jumps: flat.iter().map(jump).collect(),
            flat: flat.into_iter().map(Some).collect(),
            is_label,
            back_jumps: FxHashMap::default(),
        };
        for at in 0..nester.jumps.len() {
            if let Some(jump) = nester.jumps[at]
                && jump.target <= at
            {
                let head = nester.past_labels(jump.target);
                nester.back_jumps.entry(head).or_default().push(at);
            }
        }
        nester
    }

    fn past_labels(&self, mut at: usize) -> usize {
        while self.is_label.get(at) == Some(&true) {
            at += 1;
        }
        at
    }

    /// The target of the plain `goto` at a place, if there is one.
    fn goto_at(&self, at: usize) -> Option<usize> {
        let jump = (*self.jumps.get(at)?)?;
        (!jump.is_conditional).then_some(jump.target)
    }

    /// The first statement that does something, from a place on.
    fn destination(&self, at: usize) -> usize {
        let mut at = self.past_labels(at);
        for _ in 0..LONGEST_CHAIN {
            match self.goto_at(at) {
                Some(target) => at = self.past_labels(target),
                None => break,
            }
        }
        at
    }

    fn are_alike(&self, a: usize, b: usize) -> bool {
        self.destination(a) == self.destination(b)
    }

    fn leaves_loop(&self, target: usize, around: Around) -> bool {
        around.exit.is_some_and(|exit| self.are_alike(target, exit))
    }

    fn take(&mut self, at: usize) -> (Span, Stmt) {
        self.flat[at].take().expect("each place lies in one block")
    }

    fn block(&mut self, range: Range<usize>, around: Around) -> Block {
        let mut block = Block::new();
        let mut at = range.start;
        while at < range.end {
            let rest = at..range.end;
            let mut nested = None;
            if around.depth < DEEPEST {
                nested = self
                    .as_loop(&rest, around)
                    .or_else(|| self.as_choice(&rest, around));
            }
            if let Some((stmt, end)) = nested {
                block.push(stmt);
                at = end;
            } else {
                block.extend(self.single(&rest, around));
                at += 1;
            }
        }
        block
    }

    /// The loop that starts a range, and the place after it.
    fn as_loop(&mut self, rest: &Range<usize>, around: Around) -> Option<((Span, Stmt), usize)> {
        let head = rest.start;
        let last = self
            .back_jumps
            .remove(&head)?
            .into_iter()
            .rfind(|&from| from < rest.end)?;
        let inside = Around {
            depth: around.depth + 1,
            head: Some(head),
            exit: Some(last + 1),
        };
        let mut body = self.block(head..last, inside);
        let (span, jump) = self.take(last);
        if let Stmt::If(condition, _) = jump {
            body.push((span, Stmt::If(not(condition), vec![Stmt::Break])));
        }
        Some(((span, Stmt::Loop(Test::None, body)), last + 1))
    }

    /// The choice that starts a range, and the place after it.
    fn as_choice(&mut self, rest: &Range<usize>, around: Around) -> Option<((Span, Stmt), usize)> {
        let jump = self.jumps[rest.start]?;
        // What is left of a constant test is a plain jump over code that nothing leads to.
        let skips_dead_code = rest.len() > 1 && !self.is_label[rest.start + 1];
        if !(jump.is_conditional || skips_dead_code) || self.leaves_loop(jump.target, around) {
            return None;
        }
        let mut yes = rest.start + 1..self.end_of_skipped(jump.target, rest)?;
        let mut no = yes.end..yes.end;
        if !yes.is_empty()
            && let Some(target) = self.goto_at(yes.end - 1)
            && !self.leaves_loop(target, around)
            && let Some(end) = self.end_of_skipped(target, &(yes.end - 1..rest.end))
        {
            yes.end -= 1;
            no.end = end;
        }
        let (span, skips) = match self.take(rest.start) {
            (span, Stmt::If(condition, _)) => (span, condition),
            (span, _) => (span, Expr::int(1)),
        };
        let inside = Around {
            depth: around.depth + 1,
            ..around
        };
        let end = no.end;
        let (yes, no) = (self.block(yes, inside), self.block(no, inside));
        Some(((span, choice(skips, yes, no)), end))
    }

    /// Where the code ends that a jump at the start of a range skips, if it stays within the range.
    fn end_of_skipped(&self, target: usize, rest: &Range<usize>) -> Option<usize> {
        if rest.start < target && target <= rest.end {
            Some(target)
        } else {
            self.are_alike(target, rest.end).then_some(rest.end)
        }
    }

    /// The first statement of a range, with `break` or `continue` for a `goto` where that does the same.
    fn single(&mut self, rest: &Range<usize>, around: Around) -> Option<(Span, Stmt)> {
        let (span, stmt) = self.take(rest.start);
        let Some(jump) = self.jumps[rest.start] else {
            return Some((span, stmt));
        };
        let is_last = self.past_labels(rest.start + 1) >= rest.end;
        if !jump.is_conditional && is_last && self.are_alike(jump.target, rest.end) {
            return None;
        }
        let word = if self.leaves_loop(jump.target, around) {
            Stmt::Break
        } else if around.head == Some(self.destination(jump.target)) {
            Stmt::Continue
        } else {
            return Some((span, stmt));
        };
        match stmt {
            Stmt::If(condition, _) => Some((span, Stmt::If(condition, vec![word]))),
            _ => Some((span, word)),
        }
    }
}

/// The choice that skips `yes` on a condition.
fn choice(skips: Expr, yes: Block, no: Block) -> Stmt {
    if yes.is_empty() {
        Stmt::Choice(skips, no, yes)
    } else {
        Stmt::Choice(not(skips), yes, no)
    }
}
