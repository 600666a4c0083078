//! A program as the prover follows it.
//!
//! Most programs are their own model. One of irx's own stages comes with [`Notes`], and then two things
//! change: a linked routine is taken for the instruction that it stands for, and C is read as NAC.

use std::borrow::Cow;
use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use super::{Obstacle, c};
use crate::Program;
use crate::nac::ast::{Intrinsic, Io, Op, Procedure};
use crate::nac::syntax::hex::Notation;
use crate::program::Ir;
use crate::source::{Listing, Span};

/// What the passes know of a text that they have printed.
pub struct Notes {
    /// For each line, what it stands for in the source. This only guides the guess of an induction.
    origins: Vec<Span>,
    routines: Vec<Routine>,
}

/// A routine that a pass has linked in place of one instruction. The proof trusts it.
pub(super) struct Routine {
    /// The offset of the comment above it.
    comment: u32,
    pub name: String,
    pub intrinsic: Intrinsic,
}

/// The operations of routines: in NAC by the number of the procedure, and in NAS by its first instruction.
pub type Routines = FxHashMap<usize, Intrinsic>;

pub struct Model<'p> {
    pub(super) program: &'p Program,
    pub(super) ir: Cow<'p, Ir>,
    pub(super) routines: Routines,
    notes: Option<&'p Notes>,
    /// The names of the routines that are not followed.
    pub trusted: BTreeSet<String>,
    /// Whether C's own checks for the end of its stack are left out.
    pub assumes_stack: bool,
}

impl Notes {
    /// Every language prints the job of a routine in a comment above it, so that is how the `linked` ones
    /// are found. No text of the user's can pass for such a line.
    pub fn new(listing: &Listing, linked: &[Procedure]) -> Self {
        let mut routines = Vec::new();
        let mut offset = 0;
        for line in listing.text.split_inclusive('\n') {
            let of_c = || line.strip_prefix("/* ")?.strip_suffix(" */\n");
            if let Some(comment) = line.strip_prefix("// ").map(str::trim_end).or_else(of_c)
                && let Some(routine) = linked
                    .iter()
                    .find(|one| one.job.as_deref() == Some(comment))
                && let Some(intrinsic) = routine.intrinsic
            {
                routines.push(Routine {
                    comment: offset,
                    name: routine.name.clone(),
                    intrinsic,
                });
            }
            offset += line.len() as u32;
        }
        Self {
            origins: listing.origins.clone(),
            routines,
        }
    }

    /// Each routine, with the number of the first of these spans that comes after its comment.
    pub(super) fn routines_among(&self, spans: &[Span]) -> Vec<(usize, &Routine)> {
        let mut found = Vec::new();
        for routine in &self.routines {
            let after = (0..spans.len()).filter(|&place| spans[place].start > routine.comment);
            if let Some(place) = after.min_by_key(|&place| spans[place].start) {
                found.push((place, routine));
            }
        }
        found
    }
}

impl<'p> Model<'p> {
    /// A program with notes must have been read back from the text that they are about.
    pub fn new(program: &'p Program, notes: Option<&'p Notes>) -> Result<Self, Obstacle> {
        let mut model = Self {
            program,
            ir: Cow::Borrowed(&program.ir),
            routines: Routines::default(),
            notes,
            trusted: BTreeSet::new(),
            assumes_stack: false,
        };
        match (&program.ir, notes) {
            (Ir::Verilog(_), _) | (Ir::C(_) | Ir::Foreign(_), None) => {
                return Err(Obstacle::Unsupported("a program without an interpreter"));
            }
            (Ir::C(_) | Ir::Foreign(_), Some(notes)) => {
                let read = c::read(&program.source, notes)?;
                model.ir = Cow::Owned(Ir::Nac(read.program));
                model.routines = read.routines;
                model.trusted = read.trusted;
                model.assumes_stack = read.assumes_stack;
            }
            // The input may end with a comment, which only the root's own reads pass over.
            (Ir::Nac(nac), _)
                if nac.notation == Notation::Hex
                    && nac.instrs().any(|instr| instr.op == Op::Io(Io::HasInput)) =>
            {
                return Err(Obstacle::Unsupported(
                    "`hasinput` beside arguments in hexadecimal",
                ));
            }
            (Ir::Nac(nac), Some(notes)) => {
                let spans: Vec<Span> = nac.procs.iter().map(|procedure| procedure.span).collect();
                for (place, routine) in notes.routines_among(&spans) {
                    let params = &nac.procs[place].params;
                    if !params.iter().any(|&param| nac.vars[param].is_array()) {
                        model.trust(place, routine);
                    }
                }
            }
            (Ir::Nas(nas), Some(notes)) => {
                let spans: Vec<Span> = nas.code.iter().map(|instr| instr.span).collect();
                for (place, routine) in notes.routines_among(&spans) {
                    // A wide integer is passed as the address of its limbs.
                    if !matches!(routine.intrinsic, Intrinsic::Read(ty, _) | Intrinsic::Print(ty, _) if ty.is_wide())
                    {
                        model.trust(place, routine);
                    }
                }
            }
            (Ir::Navi(_) | Ir::Tac(_) | Ir::Nac(_) | Ir::Nas(_), _) => {}
        }
        Ok(model)
    }

    fn trust(&mut self, place: usize, routine: &Routine) {
        self.routines.insert(place, routine.intrinsic);
        self.trusted.insert(routine.name.clone());
    }

    /// Whether it is one of irx's own stages.
    pub(super) fn is_own(&self) -> bool {
        self.notes.is_some()
    }

    /// What a span of one of irx's own stages stands for in the source.
    pub(super) fn origin(&self, span: Span) -> Span {
        let origin = || self.notes?.origins.get(self.program.source.line(span)?);
        origin().copied().unwrap_or(Span::NONE)
    }
}
