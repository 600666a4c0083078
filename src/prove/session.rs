//! What one attempt at a proof works with: its terms, its solver, its inputs and its budget.

use super::inputs::Inputs;
use super::solver::Solver;
use super::term::{Term, Terms, Values};
use super::{Obstacle, Settings};
use crate::budget::Budget;

/// The memory for terms and paths together. The solver has a limit of its own.
const MOST_BYTES: usize = 256 << 20;
/// The solver first runs for this many conflicts, which shows how much work one of them is.
const FIRST_CONFLICTS: u64 = 25;
/// Progress is shown after this much work.
const WORK_BETWEEN_SIGNS: u64 = 100_000;

pub struct Session<'s> {
    pub terms: Terms,
    pub inputs: Inputs,
    pub budget: Budget,
    /// If it is kept, the list of the questions to which the answer was no.
    pub ruled_out: Option<Vec<Vec<Term>>>,
    solver: Solver,
    /// The memory of the paths that wait or have ended.
    bytes_of_paths: usize,
    /// The hundred thousands of work at which progress was last shown.
    signs: u64,
    settings: &'s Settings<'s>,
}

impl<'s> Session<'s> {
    pub fn new(settings: &'s Settings, budget: Budget) -> Self {
        Self {
            terms: Terms::new(&budget),
            inputs: Inputs::new(settings.domain.clone()),
            budget,
            ruled_out: None,
            solver: Solver::new(),
            bytes_of_paths: 0,
            signs: 0,
            settings,
        }
    }

    /// Pays for some work, and fails if there is no budget, time or room for more.
    pub fn spend(&mut self, work: usize) -> Result<(), Obstacle> {
        self.budget.spend(work as u64)?;
        let signs = self.budget.spent() / WORK_BETWEEN_SIGNS;
        if signs != self.signs {
            self.signs = signs;
            (self.settings.progress)(self.budget.spent(), self.budget.size());
        }
        self.require_room(0)
    }

    /// The same after work on terms, which pay for themselves but cannot fail.
    pub fn check(&mut self) -> Result<(), Obstacle> {
        self.spend(0)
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

    /// Asks decision diagrams alone. `None` if they have no answer after about this much work.
    pub fn solve_by_diagrams(&mut self, truths: &[Term], work: u64) -> Option<bool> {
        self.solver
            .solve_by_diagrams(&self.terms, truths, &self.budget.share(work))
    }

    /// Goes on with another solver, and gives back the one that it had.
    pub fn swap_solver(&mut self, solver: Solver) -> Solver {
        std::mem::replace(&mut self.solver, solver)
    }

    /// Asks the SAT solver alone. `None` if it has no answer after about this much work.
    pub fn solve(&mut self, truths: &[Term], most_work: u64) -> Result<Option<bool>, Obstacle> {
        if truths.contains(&Term::FALSE) {
            return Ok(Some(false));
        }
        let mut conflicts = FIRST_CONFLICTS;
        let share = self.budget.share(most_work);
        loop {
            self.spend(1)?;
            let before = share.spent();
            if let Some(answer) = self
                .solver
                .solve(&self.terms, truths, conflicts, &self.budget)
            {
                return Ok(Some(answer));
            }
            if self.solver.has_given_up() {
                self.swap_solver(Solver::new());
                self.budget.check()?;
                return Err(Obstacle::Size);
            }
            self.budget.check()?;
            if share.left() == 0 {
                break;
            }
            // Each round is twice as long as the one before, as far as the budget goes.
            let work_of_a_conflict = (share.spent() - before) / conflicts + 1;
            let affordable = share.left() / work_of_a_conflict;
            conflicts = (2 * conflicts).min(affordable).max(FIRST_CONFLICTS);
        }
        Ok(None)
    }

    /// The values of some terms on the input that was found last.
    pub fn values(&self, roots: &[Term]) -> Values {
        self.terms
            .evaluate(roots, |input| self.solver.value(&self.terms, input))
    }
}

#[cfg(test)]
impl Session<'static> {
    /// One with these terms, and no end to its budget.
    pub fn for_tests(terms: Terms) -> Self {
        let settings = Box::leak(Box::new(Settings::for_tests()));
        let budget = terms.budget.clone();
        Self {
            terms,
            ..Self::new(settings, budget)
        }
    }
}
