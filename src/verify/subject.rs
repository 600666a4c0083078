//! The programs of a comparison: those that the user wrote, and irx's own stages of the first.

use super::kind::Kind;
use crate::budget::STEPS_IN_A_UNIT;
use crate::nac::ast::{self as nac, Procedure};
use crate::nac::state::{self, State};
use crate::program::Ir;
use crate::prove::{Model, Notes, Obstacle};
use crate::{Error, Options, Pipeline, Program, Stage, verilog};

/// What a step of NAC on floats or wide integers costs, in simple steps.
const PRICE_OF_AN_EXACT_STEP: u64 = 30;
/// Every run of NAC clears its arrays, which takes time but no steps. A step clears this many cells.
const CELLS_IN_A_STEP: u64 = 4;

/// A program that takes part in a comparison.
pub struct Subject {
    pub name: String,
    pub program: Program,
    /// The options by which irx lowered it from the first subject, if it did.
    pub(super) route: Option<Options>,
    pub(super) kind: &'static Kind,
    /// If the user wrote it, the state that its root keeps from one call to the next.
    pub(super) state: Option<State>,
    notes: Option<Notes>,
    price_of_a_run: u64,
    price_of_a_step: u64,
}

/// The routines that the passes of one route have linked in place of an instruction, without their bodies.
#[derive(Default)]
pub(super) struct Linked(Vec<Procedure>);

impl Linked {
    /// Looks at the result of a pass.
    pub fn note(&mut self, after: &Program) {
        let Ir::Nac(program) = &after.ir else {
            return;
        };
        for routine in &program.procs {
            if routine.intrinsic.is_some() && self.0.iter().all(|known| known.job != routine.job) {
                self.0.push(Procedure {
                    job: routine.job.clone(),
                    intrinsic: routine.intrinsic,
                    ..Procedure::new(&routine.name, routine.span)
                });
            }
        }
    }

    /// The result of a pass, read back from its printed text.
    pub fn subject(
        &self,
        name: &str,
        lowered: &Program,
        route: &Options,
    ) -> Result<Subject, Error> {
        let listing = lowered.listing();
        let notes = Some(Notes::new(&listing, &self.0));
        let program = lowered.replaced(listing.text, &lowered.own_reading())?;
        Ok(Subject {
            notes,
            ..Subject::own(name, program, route)
        })
    }
}

impl Subject {
    fn new(name: &str, program: Program, kind: &'static Kind) -> Self {
        let mut price_of_a_run = kind.price_of_a_run;
        let mut price_of_a_step = kind.price_of_a_step;
        if let Ir::Nac(nac::Program { vars, .. }) = &program.ir {
            price_of_a_run +=
                vars.iter().map(|var| u64::from(var.length())).sum::<u64>() / CELLS_IN_A_STEP;
            if vars.iter().any(|var| var.ty.is_float() || var.ty.is_wide()) {
                price_of_a_step = PRICE_OF_AN_EXACT_STEP;
            }
        }
        Self {
            name: name.to_owned(),
            program,
            route: None,
            kind,
            state: None,
            notes: None,
            price_of_a_run,
            price_of_a_step,
        }
    }

    /// A program that the user wrote.
    pub fn written(program: Program) -> Self {
        let (source, kind) = (program.source.clone(), Kind::written(program.stage()));
        Self {
            state: if let Ir::Nac(nac) = &program.ir {
                state::of(nac)
            } else {
                None
            },
            ..Self::new(&source.name, program, kind)
        }
    }

    /// The same, as the first of irx's own stages, which go by the names of their languages.
    pub fn source(program: &Program) -> Self {
        Self {
            name: program.stage().to_string(),
            ..Self::written(program.clone())
        }
    }

    /// A program that irx has lowered from the first by this route.
    pub fn own(name: &str, program: Program, route: &Options) -> Self {
        let kind = Kind::lowered(program.stage());
        Self {
            route: Some(route.clone()),
            ..Self::new(name, program, kind)
        }
    }

    /// Programs that the user wrote. A module is called again and again, so beside modules a root is too.
    pub fn all_written(mut programs: Vec<Program>) -> Vec<Self> {
        let are_modules = programs[1..].iter().all(|other| other.stage() == Stage::V);
        if are_modules && let Ir::Nac(root) = &mut programs[0].ir {
            verilog::call_repeatedly(root);
        }
        programs.into_iter().map(Self::written).collect()
    }

    pub(super) fn lowered(
        name: &str,
        source: &Program,
        pipeline: &Pipeline,
        route: &Options,
    ) -> Result<Self, Error> {
        let mut linked = Linked::default();
        let lowered = pipeline.run(source.clone(), |_, after| linked.note(after))?;
        linked.subject(name, &lowered, route)
    }

    /// The work of a run with so many steps.
    pub(super) fn price(&self, steps: u64) -> u64 {
        steps
            .saturating_mul(self.price_of_a_step)
            .saturating_add(self.price_of_a_run)
            / STEPS_IN_A_UNIT
    }

    pub(super) fn model(&self) -> Result<Model<'_>, Obstacle> {
        match self.kind.beyond_prover {
            Some(what) => Err(Obstacle::Unsupported(what)),
            None => Model::new(&self.program, self.notes.as_ref()),
        }
    }
}

/// The program, then each later stage read back from its printed text, by both routes to C.
pub fn stages(program: &Program, options: &Options) -> Result<Vec<Subject>, Error> {
    let own = program.stage();
    let lowered = |name: &str, to: Stage, direct: bool| {
        let route = Options {
            direct,
            no_main: false,
            ..options.clone()
        };
        Subject::lowered(name, program, &Pipeline::new(own, to, &route)?, &route)
    };
    let mut subjects = vec![Subject::source(program)];
    // NAC is a stage of its own too, if flags make it more than an expansion of the source.
    if own == Stage::Nac && options.rewrites_nac() {
        subjects.push(lowered("nac lowered", Stage::Nac, false)?);
    }
    for &stage in Stage::ALL {
        if stage > own {
            subjects.push(lowered(stage.name(), stage, false)?);
        }
    }
    if own <= Stage::Nac {
        subjects.push(lowered("c --direct", Stage::C, true)?);
    }
    Ok(subjects)
}
