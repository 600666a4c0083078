//! Asks the prover for the corners that the search has missed.
//!
//! It compares the root with a copy that traps at some corners. A difference is an input that reaches one
//! of them, and a proof shows that no input does. Such an input starts from a reset. To get it into the
//! stream, the question is asked again with the globals as the stream leaves them.

use std::collections::VecDeque;
use std::time::Instant;

use super::corners::{MARK, Reaction, marked};
use super::search::Search;
use super::{Fate, with_code};
use crate::budget::{Budget, STEPS_IN_A_UNIT, shares::Allowance};
use crate::domain::Domain;
use crate::machine::Watch;
use crate::nac::ast::{self as nac, Op, Operand, Println, VarId};
use crate::nac::syntax::number::{Decimal, Value};
use crate::passes::Builder;
use crate::prove::{Model, Outcome, Prover, Settings, Witness};
use crate::run::Runner;
use crate::verify::bounds;
use crate::{Error, Program};

/// The questions that the prover is asked, and those that it may fail on.
const MOST_QUESTIONS: usize = 100;
const MOST_FAILURES: usize = 5;
/// With more state than this, the stream is not asked about.
const MOST_CELLS: u32 = 1000;

pub struct Solver<'s> {
    typed: &'s Program,
    code: nac::Program,
    /// The globals that a call may change.
    state: Vec<VarId>,
    settings: Settings<'static>,
    budget: Budget,
    questions: usize,
    failures: usize,
}

impl<'s> Solver<'s> {
    pub fn new(
        typed: &'s Program,
        code: &nac::Program,
        domain: &Domain,
        deadline: Option<Instant>,
    ) -> Self {
        let may_change = |var: &VarId| {
            let is_passed = |instr: &nac::Instr| {
                instr.op.callee().is_some()
                    && code.vars[*var].is_array()
                    && instr.ins.contains(&(*var).into())
            };
            code.instrs()
                .any(|instr| instr.outs.contains(var) || is_passed(instr))
        };
        let state: Vec<VarId> = code.globals.iter().copied().filter(may_change).collect();
        Self {
            typed,
            // Without state, every call is like the first.
            code: nac::Program {
                repeat: code.repeat && !state.is_empty(),
                ..code.clone()
            },
            state,
            budget: Budget::until(deadline),
            settings: Settings {
                domain: domain.clone(),
                wants_normal_run: false,
                progress: &|_, _| {},
            },
            questions: 0,
            failures: 0,
        }
    }

    pub fn run(mut self, search: &mut Search) -> Result<(), Error> {
        self.solve_from_reset(search);
        let cells: u32 = self
            .state
            .iter()
            .map(|&var| self.code.vars[var].length())
            .sum();
        let has_floats = self
            .state
            .iter()
            .any(|&var| self.code.vars[var].ty.is_float());
        while self.code.repeat
            && cells <= MOST_CELLS
            && !has_floats
            && self.questions < MOST_QUESTIONS
        {
            let apart = with_fate(search, Fate::Apart);
            if apart.is_empty()
                || self.ask(&self.after_stream(search)?, &apart, Fate::Apart, search)
                    != Outcome::Refuted
            {
                break;
            }
            self.questions += 1;
        }
        Ok(())
    }

    /// Asks about all the missed corners at once, and about each half of them if that is too hard.
    fn solve_from_reset(&mut self, search: &mut Search) {
        let mut groups = VecDeque::from([with_fate(search, Fate::Missed)]);
        while self.questions < MOST_QUESTIONS
            && self.failures < MOST_FAILURES
            && let Some(mut group) = groups.pop_front()
        {
            group.retain(|&corner| search.fates[corner] == Fate::Missed);
            if group.is_empty() {
                continue;
            }
            self.questions += 1;
            match self.ask(&self.code, &group, Fate::Missed, search) {
                Outcome::Refuted => groups.push_front(group),
                Outcome::Proved => {
                    for corner in group {
                        search.fates[corner] = Fate::Impossible;
                    }
                }
                _ => {
                    self.failures += 1;
                    if group.len() > 1 {
                        let second_half = group.split_off(group.len() / 2);
                        groups.extend([group, second_half]);
                    }
                }
            }
        }
    }

    /// It is refuted once one of the corners, which all have this fate, has a better one.
    fn ask(
        &self,
        code: &nac::Program,
        corners: &[usize],
        fate: Fate,
        search: &mut Search,
    ) -> Outcome {
        let plain = with_code(self.typed, code.clone());
        let trapping = with_code(self.typed, marked(code, Reaction::Trap(corners)).0);
        let models = match (Model::new(&plain, None), Model::new(&trapping, None)) {
            (Ok(plain), Ok(trapping)) => [plain, trapping],
            (Err(obstacle), _) | (_, Err(obstacle)) => return Outcome::Open(obstacle),
        };
        Prover::new(models.each_ref(), &self.settings, &self.budget)
            .run(Allowance::Brief, false, &mut |Witness { input, .. }| {
                let before = search.steps;
                let (calls, _) = search.interface.calls_of(&String::from_utf8_lossy(&input));
                let has_run = !calls.is_empty()
                    && search.offer(&calls, false).is_ok()
                    && search.offer_apart(&calls).is_ok();
                self.budget.pay((search.steps - before) / STEPS_IN_A_UNIT);
                has_run && corners.iter().any(|&corner| search.fates[corner] != fate)
            })
            .1
    }

    /// The program whose globals start as the stream leaves them.
    fn after_stream(&self, search: &Search) -> Result<nac::Program, Error> {
        let mut printing = self.code.clone();
        let root = printing.root.expect("it has ports");
        let mut b = Builder::new(&mut printing, root).rewrite(Builder::keep);
        b.emit(Println, &[], &[MARK.to_string().as_str().into()]);
        for &var in &self.state {
            for index in 0..b.program.vars[var].length() {
                b.start(b.span);
                let cell = if b.program.vars[var].is_array() {
                    b.binary(b.ty(var), Op::Load, var, i64::from(index))
                } else {
                    var
                };
                b.emit(Println, &[], &[cell.into()]);
            }
        }
        b.finish();
        let printing = with_code(self.typed, printing);
        let input = search.interface.text_of(&search.stream);
        let run = Runner::new(&printing, Watch::Count)?
            .run(input.as_bytes(), bounds::PATIENT.cutoff())?;
        let output = String::from_utf8_lossy(&run.behaviour.output);
        let mut words = output
            .rsplit_once(MARK)
            .unwrap_or_default()
            .1
            .split_whitespace();
        let mut code = self.code.clone();
        for &var in &self.state {
            let var = &mut code.vars[var];
            let constant = |word: &str| {
                Some(Operand::Decimal(
                    Decimal::exact(&Value::parse(word, var.ty)?.raw(), var.ty.fraction()).into(),
                ))
            };
            let values: Vec<Operand> = words
                .by_ref()
                .take(var.length() as usize)
                .map_while(constant)
                .collect();
            if !values.is_empty() {
                var.init = values;
            }
        }
        Ok(code)
    }
}

fn with_fate(search: &Search, fate: Fate) -> Vec<usize> {
    (0..search.fates.len())
        .filter(|&corner| search.fates[corner] == fate)
        .collect()
}
