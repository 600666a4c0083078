//! The pass manager: runs a route's passes in order.

use crate::ir::Ir;
use std::ops::Range;

use crate::error::Cause;
use crate::passes::{self, Entry};
use crate::source::{Diagnostic, Severity, Span, closest, quote};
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
    from: Stage,
    to: Stage,
    options: Options,
    passes: Vec<Pass>,
}

enum Pass {
    Own(&'static Entry),
    Added(String, Box<dyn Fn(&str) -> String>),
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
        let direct = options.direct && from <= Stage::Nac && to == Stage::C;
        // A library stays one on the way to NAC, since it may be lowered further from there.
        let no_main = options.no_main && (direct || to == Stage::Nac);
        let options = Options { direct, no_main, ..options.clone() };
        Ok(Self {
            from,
            to,
            passes: passes::route(from, to, &options).into_iter().map(Pass::Own).collect(),
            options,
        })
    }

    /// The names of the passes, in order.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.passes.iter().map(|pass| match pass {
            Pass::Own(entry) => entry.name,
            Pass::Added(name, _) => name,
        })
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
        let next = self.passes[place..]
            .iter()
            .find_map(|pass| if let Pass::Own(entry) = pass { Some(*entry) } else { None });
        if let Some(next) = next.filter(|next| !next.takes_any_program()) {
            return Err(Error::usage(format!(
                "no pass can be added before {}, which relies on the passes before it",
                quote(next.name)
            )));
        }
        self.passes.insert(place, Pass::Added(name.to_owned(), Box::new(pass)));
        Ok(())
    }

    /// Runs the passes, and shows `after` each one's name and result.
    pub fn run(
        &self,
        program: Program,
        after: impl FnMut(&str, &Program),
    ) -> Result<Program, Error> {
        if program.stage() != self.from {
            return Err(Error::usage(format!(
                "this route starts from {}, not {}",
                self.from,
                program.stage()
            )));
        }
        let program = self.with_chosen_root(program)?;
        let program = self.run_part(program, 0..self.passes.len(), after)?;
        if self.options.strict { within_original_limits(program) } else { Ok(program) }
    }

    /// Applies the options about a NAC root, which the program may have been parsed without.
    fn with_chosen_root(&self, mut program: Program) -> Result<Program, Error> {
        let Ir::Nac(nac) = &mut program.ir else { return Ok(program) };
        nac.stream |= self.options.stream;
        if self.options.entry.is_some() && self.options.entry != nac.entry {
            match nac.find_root(self.options.entry.as_deref()) {
                Ok(root) => nac.root = Some(root),
                Err(diagnostic) => return Err(program.rejection(diagnostic)),
            }
            nac.entry = self.options.entry.clone();
        }
        if self.options.no_main {
            nac.root = None;
            nac.entry = None;
        }
        Ok(program)
    }

    pub(crate) fn run_part(
        &self,
        mut program: Program,
        part: Range<usize>,
        mut after: impl FnMut(&str, &Program),
    ) -> Result<Program, Error> {
        for (pass, name) in self.passes.iter().zip(self.names()).take(part.end).skip(part.start) {
            program = match pass {
                Pass::Own(entry) => match entry.apply(program.ir, self.to, &self.options) {
                    Ok(ir) => Program { ir, ..program },
                    Err(diagnostic) => {
                        return Err(Error(Cause::Rejected(program.source, vec![diagnostic])));
                    }
                },
                Pass::Added(_, rewrite) => {
                    let rewritten =
                        program.replaced(rewrite(&program.text()), Severity::Error, false)?;
                    // New NAC may use macros and untyped constants, which later passes do not expect.
                    if rewritten.stage() == Stage::Nac {
                        rewritten.lower(Stage::Nac, &Options::default())?
                    } else {
                        rewritten
                    }
                }
            };
            after(name, &program);
        }
        Ok(program)
    }

    pub(crate) fn len(&self) -> usize {
        self.passes.len()
    }

    /// How many passes lead to a stage on the way, as the route to that stage would leave it.
    pub(crate) fn end_of(&self, stage: Stage) -> usize {
        let own = passes::route(
            self.from,
            stage,
            &Options { direct: self.options.direct && stage == Stage::C, ..self.options.clone() },
        );
        own.iter()
            .rev()
            .find_map(|entry| self.names().position(|name| name == entry.name))
            .map_or(0, |place| place + 1)
    }

    /// The place of a pass in this route.
    pub(crate) fn position(&self, name: &str) -> Result<usize, Error> {
        if let Some(place) = self.names().position(|own| own == name) {
            return Ok(place);
        }
        let message = if let Some(entry) = passes::TABLE.iter().find(|entry| entry.name == name) {
            format!("the pass {} is not on this route; {}", quote(name), self.why_not(entry))
        } else if let Some(guess) = closest(name, self.names()) {
            format!("there is no pass named {}; did you mean {}?", quote(name), quote(guess))
        } else {
            format!("there is no pass named {}; `irx passes` lists them", quote(name))
        };
        Err(Error::usage(message))
    }

    /// Names the flag that would put a pass on this route, but only if it really would.
    fn why_not(&self, entry: &Entry) -> String {
        let own = || self.options.clone();
        let changes = [
            ("it needs -O", Options { optimize: true, ..own() }),
            ("it needs --strict", Options { strict: true, ..own() }),
            ("it needs --direct", Options { direct: true, ..own() }),
            ("it needs --stream", Options { stream: true, ..own() }),
            ("it needs --entry", Options { entry: Some(String::new()), ..own() }),
            ("--no-main leaves it out", Options { no_main: false, ..own() }),
            ("--direct leaves it out", Options { direct: false, no_main: false, ..own() }),
        ];
        for (reason, options) in changes {
            if passes::route(self.from, self.to, &options)
                .iter()
                .any(|other| other.name == entry.name)
            {
                return reason.to_owned();
            }
        }
        format!("the route from {} to {} has no use for it", self.from, self.to)
    }
}

/// Checks the printed result as `irx check --strict` would, and blames the source for each fault.
fn within_original_limits(program: Program) -> Result<Program, Error> {
    let listing = program.listing();
    let Err(Error(Cause::Rejected(printed, faults))) =
        program.replaced(listing.text, Severity::Warning, true)
    else {
        return Ok(program);
    };
    let blame = |fault: Diagnostic| {
        let origin = printed.line(fault.span).and_then(|line| listing.origins.get(line).copied());
        let message = format!(
            "the {} for this would not be strict: {}",
            program.stage().title(),
            fault.message
        );
        Diagnostic::error(origin.unwrap_or(Span::NONE), message)
            .help("without `--strict`, irx writes it all the same")
    };
    let errors = faults
        .into_iter()
        .filter(|fault| fault.severity == Severity::Error)
        .map(blame)
        .take(5)
        .collect();
    Err(Error(Cause::Rejected(program.source, errors)))
}
