//! What one attempt at a proof works with: its terms, its solver, its inputs and its budget.

use std::time::Instant;

use super::inputs::Inputs;
use super::solver::{Limits, Solver};
use super::term::{Term, Terms, Values};
use super::{Obstacle, Settings};

/// The memory for terms and paths together. The solver has a limit of its own.
const MOST_BYTES: usize = 256 << 20;
/// The solver first runs for this many conflicts, which shows how much work one of them is.
const FIRST_CONFLICTS: u64 = 25;
/// The clock is read, and progress is shown, after this much work.
const WORK_BETWEEN_CHECKS: u64 = 100_000;

/// Work is counted and not timed, so that a verdict can be repeated. Its unit is one propagation in
/// the SAT solver, and all else is weighed against that.
pub struct Session<'s> {
    pub terms: Terms,
    pub inputs: Inputs,
    pub budget: u64,
    solver: Solver,
    /// The work outside the terms and the solver.
    work: u64,
    /// The memory of the paths that wait or have ended.
    bytes_of_paths: usize,
    next_check: u64,
    settings: &'s Settings<'s>,
}

impl<'s> Session<'s> {
    pub fn new(settings: &'s Settings) -> Self {
        Self {
            terms: Terms::default(),
            inputs: Inputs::new(settings.domain.clone()),
            bytes_of_paths: 0,
            budget: 0,
            solver: Solver::new(),
            work: 0,
            next_check: 0,
            settings,
        }
    }

    pub fn spent(&self) -> u64 {
        self.work + self.terms.work + self.solver.work()
    }

    pub fn left(&self) -> u64 {
        self.budget.saturating_sub(self.spent())
    }

    /// Counts some work, and fails if there is no budget, time or room for more.
    pub fn spend(&mut self, work: usize) -> Result<(), Obstacle> {
        self.work += work as u64;
        let spent = self.spent();
        if spent >= self.next_check {
            if self
                .settings
                .deadline
                .is_some_and(|deadline| Instant::now() > deadline)
            {
                return Err(Obstacle::Time);
            }
            (self.settings.progress)(spent.min(self.budget), self.budget);
            self.next_check = spent + WORK_BETWEEN_CHECKS;
        }
        if spent > self.budget {
            return Err(Obstacle::Budget);
        }
        self.require_room(0)
    }

    /// Fails unless there is room for this much more memory.
    pub fn require_room(&self, bytes: usize) -> Result<(), Obstacle> {
        if self.terms.bytes + self.bytes_of_paths + bytes > MOST_BYTES {
            return Err(Obstacle::Size);
        }
        Ok(())
    }

    /// Counts memory that a path takes.
    pub fn hold(&mut self, bytes: usize) -> Result<(), Obstacle> {
        self.bytes_of_paths += bytes;
        self.require_room(0)
    }

    pub fn release(&mut self, bytes: usize) {
        self.bytes_of_paths -= bytes;
    }

    pub fn release_all_paths(&mut self) {
        self.bytes_of_paths = 0;
    }

    /// Reads the clock, after something whose work is not counted.
    pub fn check_time(&mut self) -> Result<(), Obstacle> {
        self.next_check = 0;
        self.spend(0)
    }

    fn limits(&self) -> Limits {
        Limits {
            work: self.left(),
            deadline: self.settings.deadline,
        }
    }

    /// Asks decision diagrams alone. `None` if they have no answer after about this much work.
    pub fn solve_by_diagrams(&mut self, truths: &[Term], work: u64) -> Option<bool> {
        let limits = Limits {
            work,
            ..self.limits()
        };
        self.solver.solve_by_diagrams(&self.terms, truths, limits)
    }

    /// Goes on with another solver, and gives back the one that it had.
    pub fn swap_solver(&mut self, solver: Solver) -> Solver {
        self.work = self.work + self.solver.work() - solver.work();
        std::mem::replace(&mut self.solver, solver)
    }

    /// Asks the SAT solver alone. `None` if it has no answer after about this much work.
    pub fn solve(&mut self, truths: &[Term], most_work: u64) -> Result<Option<bool>, Obstacle> {
        if truths.contains(&Term::FALSE) {
            return Ok(Some(false));
        }
        let mut conflicts = FIRST_CONFLICTS;
        let end = self.spent().saturating_add(most_work);
        while self.spent() < end {
            self.spend(1)?;
            let before = self.spent();
            let limits = self.limits();
            if let Some(answer) = self.solver.solve(&self.terms, truths, conflicts, limits) {
                return Ok(Some(answer));
            }
            if self.solver.has_given_up() {
                self.swap_solver(Solver::new());
                self.check_time()?;
                return Err(Obstacle::Size);
            }
            self.check_time()?;
            // Each round is twice as long as the one before, as far as the budget goes.
            let work_of_a_conflict = (self.spent() - before) / conflicts + 1;
            let left = self.left().min(end.saturating_sub(self.spent()));
            let affordable = left / work_of_a_conflict;
            conflicts = (2 * conflicts).min(affordable).max(FIRST_CONFLICTS);
        }
        Ok(None)
    }

    /// The values of some terms on the input that was found last.
    pub fn values(&mut self, roots: &[Term]) -> Values {
        let values = self
            .terms
            .evaluate(roots, |input| self.solver.value(&self.terms, input));
        self.work += (values.work() + self.terms.len() / 64) as u64;
        values
    }
}

#[cfg(test)]
impl Session<'static> {
    /// One with these terms, and no end to its budget.
    pub fn for_tests(terms: Terms) -> Self {
        let settings = Box::leak(Box::new(Settings::for_tests()));
        Self {
            terms,
            budget: u64::MAX,
            ..Self::new(settings)
        }
    }
}
