//! What a step can do besides changing its own state: trap, read, print, and ask about its path.

use num_bigint::BigInt;
use num_traits::ToPrimitive;

use super::guard::Guard;
use super::{Halt, Leaf, Plan};
use crate::machine::Want;
use crate::prove::Obstacle;
use crate::prove::inputs::Item;
use crate::prove::output::{Output, Piece};
use crate::prove::session::Session;
use crate::prove::term::{Range, Term, Terms};
use crate::{Ending, TrapKind};

/// An address with at most this many values is not worth narrowing down with the solver.
const FEW_CELLS: i64 = 256;
const MOST_CELLS: i64 = 4096;

/// What every language's paths have in common.
#[derive(Clone, Default)]
pub struct Trace {
    pub guard: Guard,
    pub reads: usize,
    pub output: Output,
    pub steps: u64,
}

pub struct Context<'c, 's> {
    pub session: &'c mut Session<'s>,
    pub trace: &'c mut Trace,
    pub leaves: &'c mut Vec<Leaf>,
    pub plan: Plan,
}

impl Context<'_, '_> {
    pub fn terms(&mut self) -> &mut Terms {
        &mut self.session.terms
    }

    /// Ends the path for some of its inputs.
    pub fn add_leaf(
        &mut self,
        when: Term,
        mut ending: Result<Ending, Obstacle>,
    ) -> Result<(), Obstacle> {
        // A limit is no behaviour: another stage may have more room.
        if ending == Ok(Ending::Trap(TrapKind::Limit)) {
            ending = Err(Obstacle::Limit);
        }
        self.leaves.push(Leaf {
            when,
            reads: self.trace.reads,
            output: self.trace.output.clone(),
            ending,
            steps: self.trace.steps,
        });
        self.session.hold(size_of::<Leaf>())
    }

    /// Whether a condition holds. If that depends on the input, the path is split.
    pub fn decide(&mut self, condition: Term) -> Result<bool, Halt> {
        if let Term::Node(_) = condition {
            self.session
                .spend(self.trace.guard.conditions().len() / 64)?;
        }
        self.trace
            .guard
            .settles(&mut self.session.terms, condition)
            .ok_or(Halt::Split(condition))
    }

    /// Goes on only with the inputs for which a condition holds, and forgets the others.
    fn assume(&mut self, condition: Term) -> Result<(), Halt> {
        match self.decide(condition) {
            Ok(true) => {}
            Ok(false) => return Err(Halt::Impossible),
            Err(Halt::Split(_)) => self.trace.guard.add(&mut self.session.terms, condition),
            Err(halt) => return Err(halt),
        }
        Ok(())
    }

    /// Goes on with the inputs for which a condition holds, and ends in a trap for the others.
    pub fn require(&mut self, condition: Term, trap: TrapKind) -> Result<(), Halt> {
        if self.decide(condition).is_ok_and(|holds| holds) {
            return Ok(());
        }
        let terms = &mut self.session.terms;
        let fails = terms.not(condition);
        let when = terms.and(self.trace.guard.all(), fails);
        self.add_leaf(when, Ok(Ending::Trap(trap)))?;
        self.assume(condition)
    }

    /// Gives up the inputs for which a condition fails. The path keeps them too, so that its guard
    /// stays like the other program's: unless there are none, nothing is proved anyway.
    pub fn rely_on(&mut self, condition: Term, obstacle: Obstacle) -> Result<(), Halt> {
        if self.decide(condition).is_ok_and(|holds| holds) {
            return Ok(());
        }
        let terms = &mut self.session.terms;
        let fails = terms.not(condition);
        let when = terms.and(self.trace.guard.all(), fails);
        Ok(self.add_leaf(when, Err(obstacle))?)
    }

    /// Whether a term lies in a range. It is a constant if the tests on this path plainly settle that.
    pub fn is_within(&mut self, term: Term, range: &Range) -> Result<Term, Halt> {
        let is_within = self.terms().is_within(term, range);
        if is_within != Term::TRUE && range.contains(&self.range(term)?) {
            return Ok(Term::TRUE);
        }
        Ok(is_within)
    }

    /// The range of a term on this path.
    pub fn range(&mut self, term: Term) -> Result<Range, Halt> {
        let conditions = self.trace.guard.conditions();
        self.session
            .terms
            .range_under(conditions, term)
            .ok_or(Halt::Impossible)
    }

    /// The result of NA'VI/PL's or TAC's arithmetic, from its exact value.
    pub fn in_32_bits(&mut self, exact: Term) -> Result<Term, Halt> {
        if !self.plan.ignores_overflow {
            return Ok(self.terms().wrap(true, 32, exact));
        }
        // The operands fit 32 bits, so this wrap changes no value. It gives the term that NAS does.
        let result = self.terms().wrap(true, 64, exact);
        let fits = self.terms().is_within(result, &Range::of_bits(true, 32));
        self.assume(fits)?;
        Ok(result)
    }

    pub fn require_divisor(&mut self, divisor: Term) -> Result<(), Halt> {
        let is_not_zero = self.terms().is_not_zero(divisor);
        self.require(is_not_zero, TrapKind::DivisionByZero)
    }

    pub fn require_index(&mut self, index: Term, length: i64) -> Result<(), Halt> {
        let is_inside = match index {
            Term::Small(index) => (0..length).contains(&index).into(),
            Term::Node(_) => self.terms().is_within(index, &Range::new(0, length - 1)),
        };
        self.require(is_inside, TrapKind::OutOfBounds)
    }

    /// A value that a term can have on this path.
    fn example(&mut self, term: Term) -> Result<BigInt, Halt> {
        if !self.session.is_possible(&[self.trace.guard.all()])? {
            return Err(Halt::Impossible);
        }
        Ok(self.session.values(&[term]).of(term))
    }

    /// The value of a term, for a step that cannot do without it. The path is split by that value.
    pub fn concrete(&mut self, term: Term) -> Result<BigInt, Halt> {
        if let Some(value) = self.terms().value(term) {
            return Ok(value);
        }
        let value = self.example(term)?;
        let constant = self.terms().constant(value.clone());
        let is_that = self.terms().equal(term, constant);
        let holds = self.decide(is_that)?;
        assert!(holds, "the example is from this path");
        Ok(value)
    }

    pub fn concrete_word(&mut self, term: Term) -> Result<i64, Halt> {
        match term {
            Term::Small(value) => Ok(value),
            Term::Node(_) => Ok(self
                .concrete(term)?
                .to_i64()
                .expect("the term has at most 64 bits")),
        }
    }

    /// The cells that an address may name. On this path it is known to lie in `first..end`.
    pub fn cells(&mut self, address: Term, first: i64, end: i64) -> Result<Vec<i64>, Halt> {
        if let Term::Small(only) = address {
            return Ok(vec![only]);
        }
        let range = self
            .range(address)?
            .intersect(&Range::new(first, end - 1))
            .ok_or(Halt::Impossible)?;
        let small = |value: BigInt| value.to_i64().expect("it lies between two addresses");
        let (mut low, mut high) = (small(range.low), small(range.high));
        if high - low >= FEW_CELLS {
            let example = small(self.example(address)?);
            low = self.furthest(address, example, low.max(example - MOST_CELLS))?;
            high = self.furthest(address, example, high.min(example + MOST_CELLS))?;
        }
        if high - low >= MOST_CELLS {
            return Err(Obstacle::Unsupported(
                "an index that the input can move over thousands of cells",
            )
            .into());
        }
        self.session.spend((high - low) as usize)?;
        Ok((low..=high).collect())
    }

    /// How far a term can go from `reached` toward `limit`, by bisection.
    fn furthest(&mut self, term: Term, mut reached: i64, mut limit: i64) -> Result<i64, Halt> {
        while reached != limit {
            let direction = (limit - reached).signum();
            let middle = limit - (limit - reached) / 2;
            let terms = self.terms();
            let falls_short = if direction > 0 {
                terms.less(term, middle.into())
            } else {
                terms.less(middle.into(), term)
            };
            let gets_there = terms.not(falls_short);
            if self
                .session
                .is_possible(&[self.trace.guard.all(), gets_there])?
            {
                reached = middle;
            } else {
                limit = middle - direction;
            }
        }
        Ok(reached)
    }

    /// The next item of the input, without taking it.
    pub fn peek(&mut self, want: Want) -> Result<Item, Halt> {
        const MIXED: Obstacle = Obstacle::Unsupported("input that is read in two different ways");
        self.session.spend(1)?;
        let Session { inputs, terms, .. } = &mut *self.session;
        let mut item = inputs.item(terms, self.trace.reads, want)?;
        let domain = &inputs.domain;
        if let (Want::Float { .. }, Want::Text) = (item.want, want) {
            return Err(Obstacle::Unsupported("a float that is read a character at a time").into());
        }
        let is_other_width = matches!(want, Want::Hex { .. }) && want != item.want;
        if domain.tells_apart(item.want, want) || is_other_width {
            return Err(MIXED.into());
        }
        if self.plan.is_first {
            // An earlier path may have made the item. It must stand for all that this read accepts.
            let allowed = inputs.allowed(want)?;
            if domain.tells_apart(want, item.want)
                || domain.has_other_words(want) != domain.has_other_words(item.want)
                || !terms.range(item.value).contains(&allowed)
            {
                return Err(MIXED.into());
            }
            let is_accepted = terms.is_within(item.value, &allowed);
            self.assume(is_accepted)?;
        } else if let Want::Fixed { fraction, .. } = want
            && !matches!(item.want, Want::Fixed { .. })
        {
            item.value = terms.shift_left(item.value, fraction);
        }
        Ok(item)
    }

    /// Takes the next item, and traps unless the read accepts it.
    pub fn read(&mut self, want: Want) -> Result<Term, Halt> {
        let item = self.peek(want)?;
        self.trace.reads += 1;
        let accepted = match want {
            Want::Integer { signed, bits } | Want::Fixed { signed, bits, .. } => {
                Range::of_bits(signed, bits)
            }
            Want::Any => Range::of_bits(true, 32),
            // Only the very same read can have made such an item.
            Want::Text | Want::Float { .. } | Want::Hex { .. } => return Ok(item.value),
        };
        let terms = self.terms();
        let is_number = terms.not(item.is_other);
        let fits = terms.is_within(item.value, &accepted);
        let is_good = terms.and(is_number, fits);
        self.require(is_good, TrapKind::BadValue)?;
        Ok(item.value)
    }

    pub fn has_more_input(&mut self) -> Result<Term, Halt> {
        let Session { inputs, terms, .. } = &mut *self.session;
        let ends = inputs.ends_after(terms, self.trace.reads)?;
        Ok(terms.not(ends))
    }

    pub fn print(&mut self, pieces: impl IntoIterator<Item = Piece>) -> Result<(), Halt> {
        for piece in pieces {
            let written = self.trace.output.push(piece);
            self.session.spend(1 + written / 8)?;
            self.session.hold(written * size_of::<Piece>())?;
        }
        Ok(())
    }

    pub fn end_line(&mut self) -> Result<(), Halt> {
        self.print(Piece::bytes(b"\n"))
    }
}

pub fn trap(kind: TrapKind) -> Halt {
    Halt::End(Ending::Trap(kind))
}
