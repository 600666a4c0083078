//! The pass manager: runs a route's passes in order.

use std::ops::Range;

use crate::error::Cause;
use crate::passes::{self, Pass, Route, Target, When};
use crate::program::Reading;
use crate::source::{Diagnostic, Severity, Span, quote, suggestion};
use crate::{Error, Options, Program, Stage};

/// The passes that lead from one stage to another.
///
/// A pass of your own maps the printed text of a program to new text in the same language, which
/// is parsed and checked before the next pass sees it. This one turns a doubling into an addition:
///
/// ```
/// use irx::{Options, Pipeline, Program, Stage};
///
/// let options = Options::default();
/// let source = "int n; snga'i mi n; n := n * 2; wrrpa n fpe'.";
/// let program = Program::parse(Stage::Navi, "double.navi", source, &options)?;
///
/// let mut pipeline = Pipeline::new(Stage::Navi, Stage::Nas, &options)?;
/// pipeline.insert_after("navi-to-tac", "reduce-strength", |tac| tac.replace("n * 2", "n + n"))?;
///
/// let expected = program.run(b"21\n", None)?;
/// let lowered = pipeline.run(program, |pass, after| {
///     assert_eq!(after.run(b"21\n", None).ok().as_ref(), Some(&expected), "{pass} changed the behaviour");
///     assert!(pass != "reduce-strength" || after.text().contains("n = n + n"));
/// })?;
/// assert_eq!(lowered.stage(), Stage::Nas);
/// # Ok::<(), irx::Error>(())
/// ```
pub struct Pipeline {
    route: Route,
    steps: Vec<AnyPass>,
    verifies: bool,
}

enum AnyPass {
    Own(&'static Pass),
    Added {
        name: String,
        rewrite: Box<dyn Fn(&str) -> String>,
    },
}

impl AnyPass {
    fn name(&self) -> &str {
        match self {
            Self::Own(pass) => pass.name,
            Self::Added { name, .. } => name,
        }
    }

    fn own(&self) -> Option<&'static Pass> {
        if let Self::Own(pass) = self {
            Some(pass)
        } else {
            None
        }
    }
}

impl Program {
    /// Translates to a later stage.
    pub fn lower(&self, to: Stage, options: &Options) -> Result<Self, Error> {
        Pipeline::new(self.stage(), to, options)?.run(self.clone(), |_, _| {})
    }
}

impl Pipeline {
    /// The route between two stages. From NAC to NAC it expands macros and infers types.
    pub fn new(from: Stage, to: Stage, options: &Options) -> Result<Self, Error> {
        if to < from {
            return Err(Error::usage(format!(
                "there is no route from {from} to {to}: irx lowers only forward, \
                 in the order navi, tac, nac, nas, c"
            )));
        }
        if to == Stage::V && from > Stage::Nac && from != to {
            return Err(Error::usage(format!(
                "there is no route from {from} to v: Verilog is made from NAC"
            )));
        }
        let route = Route::new(from, to, options);
        let steps = route.passes().into_iter().map(AnyPass::Own).collect();
        Ok(Self {
            route,
            steps,
            verifies: cfg!(debug_assertions),
        })
    }

    /// Has the program verified after every pass, as it is in a debug build. This is for irx's own
    /// fuzzer, and no part of the public API.
    #[doc(hidden)]
    pub fn verifying(self) -> Self {
        Self {
            verifies: true,
            ..self
        }
    }

    /// The names of the passes, in order.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.steps.iter().map(AnyPass::name)
    }

    /// Adds a pass of your own after the one named `after`.
    ///
    /// From `match-types` on, each pass relies on the form that the one before it leaves, so a new
    /// pass cannot stand between there and the end of NAC, nor straight before `peephole` or
    /// `tac-to-nac`.
    pub fn insert_after(
        &mut self,
        after: &str,
        name: &str,
        pass: impl Fn(&str) -> String + 'static,
    ) -> Result<(), Error> {
        let place = self.position(after)? + 1;
        if let Some(next) = self.steps[place..].iter().find_map(AnyPass::own)
            && !next.needs.is_open_to_users()
        {
            return Err(Error::usage(format!(
                "no pass can be added before {}, which relies on the passes before it",
                quote(next.name)
            )));
        }
        self.steps.insert(
            place,
            AnyPass::Added {
                name: name.to_owned(),
                rewrite: Box::new(pass),
            },
        );
        Ok(())
    }

    /// Runs the passes, and shows `after` each one's name and result.
    pub fn run(
        &self,
        mut program: Program,
        after: impl FnMut(&str, &Program),
    ) -> Result<Program, Error> {
        if program.stage() != self.route.from {
            return Err(Error::usage(format!(
                "this route starts from {}, not {}",
                self.route.from,
                program.stage()
            )));
        }
        // The program may have been parsed with other options.
        if let Err(diagnostic) = program.ir.choose_root(&self.route.root) {
            return Err(program.rejection(diagnostic));
        }
        let program = self.run_part(program, 0..self.len(), after)?;
        if self.route.strict {
            within_original_limits(program)
        } else {
            Ok(program)
        }
    }

    pub(crate) fn run_part(
        &self,
        mut program: Program,
        part: Range<usize>,
        mut after: impl FnMut(&str, &Program),
    ) -> Result<Program, Error> {
        for step in &self.steps[part] {
            program = match step {
                AnyPass::Own(pass) => self.apply(pass, program)?,
                AnyPass::Added { rewrite, .. } => apply_added(rewrite, &program)?,
            };
            after(step.name(), &program);
        }
        Ok(program)
    }

    fn apply(&self, pass: &Pass, program: Program) -> Result<Program, Error> {
        let ir = match pass.apply(program.ir, self.route.settings) {
            Ok(ir) => ir,
            Err(diagnostic) => {
                return Err(Error(Cause::Rejected(program.source, vec![diagnostic])));
            }
        };
        if self.verifies
            && let Err(fault) = passes::verify(&ir, &self.route.forms_after(pass))
        {
            panic!("{} has broken the program: {fault}", pass.name);
        }
        Ok(Program { ir, ..program })
    }

    pub(crate) fn len(&self) -> usize {
        self.steps.len()
    }

    /// How many passes lead to a stage on the way, as the route to that stage would leave it.
    pub(crate) fn end_of(&self, stage: Stage) -> usize {
        let shorter = Route {
            to: stage,
            target: if stage == self.route.to {
                self.route.target
            } else {
                Target::Nas
            },
            ..self.route.clone()
        };
        let last = self
            .steps
            .iter()
            .rposition(|step| step.own().is_some_and(|pass| shorter.has(pass)));
        last.map_or(0, |place| place + 1)
    }

    /// The place of a pass in this route.
    pub(crate) fn position(&self, name: &str) -> Result<usize, Error> {
        if let Some(place) = self.names().position(|own| own == name) {
            return Ok(place);
        }
        let message = if let Some(pass) = Pass::named(name) {
            format!(
                "the pass {} is not on this route; {}",
                quote(name),
                self.why_not(pass)
            )
        } else {
            let advice = suggestion(name, self.names());
            let advice = advice.as_deref().unwrap_or("; `irx passes` lists them");
            format!("there is no pass named {}{advice}", quote(name))
        };
        Err(Error::usage(message))
    }

    /// Names the flag that would put a pass on this route, but only if it really would.
    fn why_not(&self, pass: &Pass) -> String {
        type Change = fn(&mut Route);
        let changes: [(&str, Change); 8] = [
            ("it needs --unroll", |route| route.unroll = true),
            ("it needs -O", |route| route.optimize = true),
            ("it needs --strict", |route| route.strict = true),
            ("it needs --direct", |route| {
                if route.from <= Stage::Nac && route.to == Stage::C {
                    route.target = Target::C;
                }
            }),
            ("it needs --stream", |route| route.root.stream = true),
            ("it needs --entry", |route| {
                route.root.entry = Some(String::new())
            }),
            ("--no-main leaves it out", |route| {
                route.root.is_library = false
            }),
            ("--direct leaves it out", |route| route.target = Target::Nas),
        ];
        for (reason, change) in changes {
            let mut route = self.route.clone();
            change(&mut route);
            if route.has(pass) {
                return reason.to_owned();
            }
        }
        if pass.when == When::For(Target::Verilog) {
            return "it is on the route to v".to_owned();
        }
        format!(
            "the route from {} to {} has no use for it",
            self.route.from, self.route.to
        )
    }
}

fn apply_added(rewrite: &dyn Fn(&str) -> String, program: &Program) -> Result<Program, Error> {
    let rewritten = program.replaced(rewrite(&program.text()), &program.own_reading())?;
    // New NAC may use macros and untyped constants, which later passes do not expect.
    if rewritten.stage() == Stage::Nac {
        return rewritten.lower(Stage::Nac, &Options::default());
    }
    Ok(rewritten)
}

/// Checks the printed result as `irx check --strict` would, and blames the source for each fault.
fn within_original_limits(program: Program) -> Result<Program, Error> {
    // One fault in a source is often repeated in many lines of its translation.
    const SHOWN_FAULTS: usize = 5;
    if program.stage() == Stage::V {
        return Ok(program);
    }
    let listing = program.listing();
    let reading = Reading {
        strict: true,
        ..program.own_reading().only_to_print()
    };
    let Err(Error(Cause::Rejected(printed, faults))) = program.replaced(listing.text, &reading)
    else {
        return Ok(program);
    };
    let mut errors = Vec::new();
    for fault in faults
        .iter()
        .filter(|fault| fault.severity == Severity::Error)
        .take(SHOWN_FAULTS)
    {
        let origin = printed
            .line(fault.span)
            .and_then(|line| listing.origins.get(line).copied());
        let message = format!(
            "the {} for this would not be strict: {}",
            program.stage().title(),
            fault.message
        );
        let error = Diagnostic::error(origin.unwrap_or(Span::NONE), message);
        errors.push(error.help("without `--strict`, irx writes it all the same"));
    }
    Err(Error(Cause::Rejected(program.source, errors)))
}
