//! Asks the prover for the corners that the search has missed.
//!
//! It compares the root with a copy that traps at some corners. A difference is an input that reaches one
//! of them, and a proof shows that no input does. Such an input starts from a reset. To get it into the
//! stream, the question is asked again with the globals as the stream leaves them.

use std::collections::VecDeque;

use super::search::Search;
use super::{Coverage, with_code};
use crate::budget::Budget;
use crate::domain::Domain;
use crate::machine::Watch;
use crate::nac::ast::{self as nac, Op, Operand, Println, VarId};
use crate::nac::syntax::number::{Decimal, Value};
use crate::passes::Builder;
use crate::passes::corners::{MARK, Reaction, marked};
use crate::run::Runner;
use crate::verify::{Allowance, Effort, Request, Subject, bounds, plan};
use crate::{Error, Options, Program};

/// The questions that the prover is asked, and those that it may fail on.
const MOST_QUESTIONS: usize = 100;
const MOST_FAILURES: usize = 5;
/// With more state than this, the stream is not asked about.
const MOST_CELLS: u32 = 1000;

/// What has come of a question about some corners.
#[derive(PartialEq)]
enum Answer {
    /// One of them has been reached.
    Reached,
    Impossible,
    Open,
}

pub struct Solver<'s> {
    typed: &'s Program,
    code: nac::Program,
    /// The globals that a call may change.
    state: Vec<VarId>,
    domain: &'s Domain,
    budget: &'s Budget,
    questions: usize,
    failures: usize,
}

impl<'s> Solver<'s> {
    pub fn new(
        typed: &'s Program,
        code: &nac::Program,
        domain: &'s Domain,
        budget: &'s Budget,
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
            domain,
            budget,
            questions: 0,
            failures: 0,
        }
    }

    pub fn run(mut self, search: &mut Search) -> Result<(), Error> {
        self.solve_from_reset(search)?;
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
            let apart = with_coverage(search, Coverage::Apart);
            if apart.is_empty()
                || self.ask(&self.after_stream(search)?, &apart, Coverage::Apart, search)?
                    != Answer::Reached
            {
                break;
            }
            self.questions += 1;
        }
        Ok(())
    }

    /// Asks about all the missed corners at once, and about each half of them if that is too hard.
    fn solve_from_reset(&mut self, search: &mut Search) -> Result<(), Error> {
        let mut groups = VecDeque::from([with_coverage(search, Coverage::Missed)]);
        while self.questions < MOST_QUESTIONS
            && self.failures < MOST_FAILURES
            && let Some(mut group) = groups.pop_front()
        {
            group.retain(|&corner| search.coverage[corner] == Coverage::Missed);
            if group.is_empty() {
                continue;
            }
            self.questions += 1;
            match self.ask(&self.code, &group, Coverage::Missed, search)? {
                Answer::Reached => groups.push_front(group),
                Answer::Impossible => {
                    for corner in group {
                        search.coverage[corner] = Coverage::Impossible;
                    }
                }
                Answer::Open => {
                    self.failures += 1;
                    if group.len() > 1 {
                        let second_half = group.split_off(group.len() / 2);
                        groups.extend([group, second_half]);
                    }
                }
            }
        }
        Ok(())
    }

    /// A corner counts as reached once it has better coverage than this, which they all have.
    fn ask(
        &self,
        code: &nac::Program,
        corners: &[usize],
        level: Coverage,
        search: &mut Search,
    ) -> Result<Answer, Error> {
        let trapping = marked(code, Reaction::Trap(corners)).0;
        let pair =
            [code.clone(), trapping].map(|code| Subject::written(with_code(self.typed, code)));
        let options = Options::default();
        let request = Request {
            range: self.domain.range().cloned(),
            ..Request::new(&options, Vec::new(), Effort::Proof(Allowance::Brief))
        };
        let evidence = plan::prove(pair.each_ref(), &request, self.budget)?;
        let Some(difference) = &evidence.difference else {
            let is_proved = evidence.has_proof() && !evidence.is_open();
            return Ok(if is_proved {
                Answer::Impossible
            } else {
                Answer::Open
            });
        };
        let (calls, _) = search.interface.calls_of(&difference.input.text());
        if !calls.is_empty() {
            search.offer(&calls, false)?;
            search.offer_apart(&calls)?;
        }
        let is_reached = corners
            .iter()
            .any(|&corner| search.coverage[corner] != level);
        Ok(if is_reached {
            Answer::Reached
        } else {
            Answer::Open
        })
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

fn with_coverage(search: &Search, level: Coverage) -> Vec<usize> {
    (0..search.coverage.len())
        .filter(|&corner| search.coverage[corner] == level)
        .collect()
}
