//! Finds inputs that reach the corners of a NAC root.
//!
//! The `search` goes first, with the sampler's extremes, steps and square waves. The prover is then asked
//! to `solve` for the corners that are left.

mod search;
mod solve;

use super::bounds;
use super::sampler::Sampler;
use crate::budget::{Budget, shares};
use crate::domain::Domain;
use crate::machine::Watch;
use crate::nac;
use crate::passes::corners::{Corner, Reaction, marked};
use crate::program::Ir;
use crate::run::Runner;
use crate::verilog::bench::Sequence;
use crate::verilog::{Call, Interface};
use crate::{Ending, Error, Options, Program, Stage};
use search::Search;
use solve::Solver;

pub struct Vectors {
    pub interface: Interface,
    /// Each starts from a reset. If the root is called again, the first is as long as it can be, and
    /// the others are those that trap or need a fresh start. If not, each is one call.
    pub sequences: Vec<Vec<Call>>,
    pub corners: Vec<(Corner, Coverage)>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Coverage {
    Missed,
    /// It is proved that no input reaches it.
    Impossible,
    /// It is reached, but not by the one long sequence.
    Apart,
    Reached,
}

impl Vectors {
    pub fn find(
        program: &Program,
        domain: &Domain,
        seed: u64,
        budget: &Budget,
    ) -> Result<Self, Error> {
        let interface = program.interface()?;
        let typed = program.lower(Stage::Nac, &Options::default())?;
        let Ir::Nac(nac) = &typed.ir else {
            unreachable!("the route ends at NAC");
        };
        let (printing, corners) = marked(nac, Reaction::Print);
        let printing = with_code(&typed, printing);
        let mut search = Search::new(
            interface,
            Runner::new(&printing, Watch::Count)?,
            &corners,
            budget.share(shares::CORNER_SEARCH),
        );
        let sampler = Sampler::new(seed, &[&program.source.text], domain.clone());
        search.sample(sampler)?;
        Solver::new(&typed, nac, domain, budget).run(&mut search)?;
        let Search {
            interface,
            stream,
            apart,
            coverage,
            ..
        } = search;
        let mut sequences = if interface.repeats {
            vec![stream]
        } else {
            stream.into_iter().map(|call| vec![call]).collect()
        };
        sequences.extend(apart);
        Ok(Self {
            interface,
            sequences,
            corners: corners.iter().cloned().zip(coverage).collect(),
        })
    }

    /// The sequences with the results that a program gives for them.
    pub fn with_results(&self, program: &Program) -> Result<Vec<Sequence>, Error> {
        let runner = Runner::new(program, Watch::Count)?;
        let types = self.interface.result_types();
        let mut sequences = Vec::new();
        for calls in self.sequences.iter().filter(|calls| !calls.is_empty()) {
            let run = runner.run(
                self.interface.text_of(calls).as_bytes(),
                bounds::PATIENT.cutoff(),
            )?;
            let output = String::from_utf8_lossy(&run.behaviour.output);
            let mut words = output.lines();
            let mut answered = Vec::new();
            for (place, call) in calls.iter().enumerate() {
                let result =
                    |&ty: &nac::ast::Type| self.interface.notation.parse(words.next()?, ty);
                answered.push((
                    call.clone(),
                    match run.behaviour.ending {
                        Ending::Trap(kind) if place == calls.len() - 1 => Err(kind),
                        _ => Ok(types
                            .iter()
                            .map(result)
                            .collect::<Option<_>>()
                            .expect("only the last call of a sequence traps")),
                    },
                ));
            }
            sequences.push(Sequence {
                calls: answered,
                patience: bounds::cycles(run.steps),
            });
        }
        Ok(sequences)
    }
}

fn with_code(program: &Program, code: nac::Program) -> Program {
    Program {
        source: program.source.clone(),
        ir: Ir::Nac(code),
        warnings: Vec::new(),
    }
}
