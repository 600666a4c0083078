//! The programs of a comparison: those that the user wrote, and irx's own stages of the first.

use crate::nac::ast::Procedure;
use crate::program::Ir;
use crate::prove::{Hints, Model, Obstacle};
use crate::{Error, Options, Pipeline, Program, Stage, verilog};

/// A program that takes part in a comparison.
pub struct Subject {
    pub name: String,
    pub program: Program,
    /// The options by which irx lowered it from the first subject, if it did.
    pub route: Option<Options>,
    pub hints: Option<Hints>,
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

    /// The program as it is read back from its printed text, and the hints on that text.
    pub fn reread(&self, lowered: &Program) -> Result<(Program, Hints), Error> {
        let listing = lowered.listing();
        let hints = Hints::new(&listing, &self.0);
        Ok((
            lowered.replaced(listing.text, &lowered.own_reading())?,
            hints,
        ))
    }
}

impl Subject {
    /// A program that the user wrote.
    pub fn written(program: Program) -> Self {
        Self {
            name: program.source.name.clone(),
            program,
            route: None,
            hints: None,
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

    fn lowered(name: &str, source: &Program, to: Stage, route: &Options) -> Result<Self, Error> {
        let mut linked = Linked::default();
        let pipeline = Pipeline::new(source.stage(), to, route)?;
        let lowered = pipeline.run(source.clone(), |_, after| linked.note(after))?;
        let (program, hints) = linked.reread(&lowered)?;
        Ok(Self {
            name: name.to_owned(),
            program,
            route: Some(route.clone()),
            hints: Some(hints),
        })
    }

    /// Whether irx has lowered it from the first.
    pub(super) fn is_own(&self) -> bool {
        self.route.is_some()
    }

    pub(super) fn is_c(&self) -> bool {
        self.program.stage() == Stage::C
    }

    pub(super) fn is_verilog(&self) -> bool {
        self.program.stage() == Stage::V
    }

    pub(super) fn model(&self) -> Result<Model<'_>, Obstacle> {
        Model::new(&self.program, self.hints.as_ref())
    }
}

/// The program, then each later stage read back from its printed text, by both routes to C.
pub fn stages(program: &Program, options: &Options) -> Result<Vec<Subject>, Error> {
    let own = program.stage();
    let route = Options {
        direct: false,
        no_main: false,
        ..options.clone()
    };
    let mut subjects = vec![Subject {
        name: own.to_string(),
        ..Subject::written(program.clone())
    }];
    // NAC is a stage of its own too, if flags make it more than an expansion of the source.
    if own == Stage::Nac && options.rewrites_nac() {
        subjects.push(Subject::lowered(
            "nac lowered",
            program,
            Stage::Nac,
            &route,
        )?);
    }
    for &stage in Stage::ALL {
        if stage > own {
            subjects.push(Subject::lowered(stage.name(), program, stage, &route)?);
        }
    }
    if own <= Stage::Nac {
        let direct = Options {
            direct: true,
            ..route
        };
        subjects.push(Subject::lowered("c --direct", program, Stage::C, &direct)?);
    }
    Ok(subjects)
}
