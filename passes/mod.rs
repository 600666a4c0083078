//! The passes, and the one table that orders them. A route is the part of the table that applies.
//!
//! A pass maps a checked program to a checked program, and does no input or output.

mod c_tree;
mod flow;
mod nac;
mod nac_to_c;
mod nac_to_nas;
mod narrow;
mod nas_to_c;
mod navi_to_tac;
mod opt;
mod split_routines;
mod tac_to_nac;

use crate::Options;
use crate::Stage::{self, C, Nac, Nas, Navi, Tac};
use crate::ir::Ir;
use crate::source::Diagnostic;

pub struct Entry {
    pub name: &'static str,
    pub summary: &'static str,
    pub when: When,
    action: Action,
}

/// The routes that a pass is part of, among those that cross its languages.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum When {
    Always,
    FromTac,
    /// The root's arguments must become input and output.
    Rooted,
    /// The result is NAC, whose root was chosen by name.
    ChosenRoot,
    StrictNac,
    Optimizing,
    PastNac,
    ToNas,
    OptimizingToNas,
    Direct,
}

type NacProgram = crate::nac::Program;
type Outcome<T> = Result<T, Diagnostic>;

#[derive(Clone, Copy)]
enum Action {
    NaviToTac(fn(&crate::navi::Program, navi_to_tac::Target) -> crate::tac::Program),
    InTac(fn(&mut crate::tac::Program) -> Outcome<()>),
    TacToNac(fn(&crate::tac::Program, bool) -> NacProgram),
    InNac(fn(&mut NacProgram)),
    InNacWith(fn(&mut NacProgram, &Options) -> Outcome<()>),
    NacToNas(fn(&NacProgram, crate::Dialect) -> Outcome<crate::nas::Program>),
    InNas(fn(&mut crate::nas::Program)),
    NasToC(fn(&crate::nas::Program) -> crate::c::Program),
    NacToC(fn(NacProgram) -> crate::c::Program),
}

const fn pass(name: &'static str, when: When, action: Action, summary: &'static str) -> Entry {
    Entry { name, summary, when, action }
}

use Action::*;
use When::*;

#[rustfmt::skip]
pub static TABLE: [Entry; 33] = [
    pass("navi-to-tac", Always, NaviToTac(navi_to_tac::run), "flattens expressions, statements and scopes"),
    pass("split-routines", FromTac, InTac(split_routines::run), "gives each routine its own copy of shared code"),
    pass("tac-to-nac", Always, TacToNac(tac_to_nac::run), "recovers procedures, arguments and types"),
    pass("own-locals", FromTac, InNac(nac::own_locals::run), "makes locals of the names that one call owns"),
    pass("expand-macros", Always, InNac(nac::expand_macros::run), "writes out short jumps and falling into a label"),
    pass("infer-types", Always, InNac(nac::infer_types::run), "shows the type of each constant and undeclared result"),
    pass("bind-root", Rooted, InNacWith(bind_root), "reads the root's inputs and prints its results"),
    pass("name-root", ChosenRoot, InNac(nac::name_root::run), "adds a main that calls the chosen root"),
    pass("remove-recursion", StrictNac, InNacWith(|program, _| nac::remove_recursion::run(program)), "replaces recursion by an explicit stack"),
    pass("store-initializers", StrictNac, InNac(nac::store_initializers::run), "replaces the initializers of scalars by instructions"),
    pass("globals-to-locals", Optimizing, InNac(nac::own_locals::run), "makes locals of globals that one call owns"),
    pass("propagate", Optimizing, InNac(opt::values::propagate), "propagates constants and copies"),
    pass("number-values", Optimizing, InNac(opt::values::number), "reuses results that are already at hand"),
    pass("fold-ranges", Optimizing, InNac(opt::ranges::fold), "settles tests from the ranges of values"),
    pass("dead-code", Optimizing, InNac(opt::dead_code::run), "removes unused results that cannot trap"),
    pass("clean-flow", Optimizing, InNac(opt::clean_flow::run), "removes needless jumps and unreachable code"),
    pass("match-types", PastNac, InNac(narrow::match_types::run), "makes hidden conversions visible"),
    pass("lower-floats", PastNac, InNacWith(lower_floats), "replaces floats by integer routines"),
    pass("lower-console", PastNac, InNac(narrow::console::run), "reads and prints everything as integers and characters"),
    pass("lower-fixed", PastNac, InNac(narrow::fixed::run), "replaces fixed point by integers and shifts"),
    pass("lower-fields", PastNac, InNac(narrow::fields::run), "replaces bit fields, rotations and extensions"),
    pass("lower-wide", PastNac, InNac(narrow::wide::run), "replaces integers over 64 bits by arrays of limbs"),
    pass("lower-selects", ToNas, InNac(narrow::selects::run), "replaces mux, min, max and abs by jumps"),
    pass("lower-unsigned", ToNas, InNac(narrow::unsigned::run), "compares, divides and shifts u64 in signed cells"),
    pass("lower-logic", ToNas, InNac(narrow::logic::run), "replaces bit operations by arithmetic"),
    pass("flatten-arrays", ToNas, InNac(narrow::flatten_arrays::run), "makes arrays global, and array arguments addresses"),
    pass("widen", ToNas, InNac(narrow::widen::run), "makes every variable an s64, and every wrap explicit"),
    pass("check-bounds", ToNas, InNac(narrow::check_bounds::run), "writes out each bounds check"),
    pass("drop-checks", OptimizingToNas, InNac(opt::ranges::drop_checks), "drops the wraps and bounds checks that ranges settle"),
    pass("nac-to-nas", ToNas, NacToNas(nac_to_nas::run), "selects stack instructions"),
    pass("peephole", OptimizingToNas, InNas(opt::peephole::run), "shortens runs of instructions"),
    pass("nas-to-c", Always, NasToC(nas_to_c::run), "recovers functions and variables, or keeps the stack"),
    pass("nac-to-c", Direct, NacToC(nac_to_c::run), "writes a typed C function for each procedure"),
];

/// The passes that lead from one stage to another, in order.
pub fn route(from: Stage, to: Stage, options: &Options) -> Vec<&'static Entry> {
    let crosses_nac = from <= Nac && to > Nac;
    let is_direct = crosses_nac && to == C && options.direct;
    let applies = |entry: &&Entry| {
        let (input, output) = entry.stages();
        let wanted = match entry.when {
            Always => !(is_direct && input == Nas),
            FromTac => from <= Tac && to > Tac,
            Rooted => {
                if crosses_nac {
                    !options.no_main
                } else {
                    options.stream && !options.no_main
                }
            }
            ChosenRoot => options.entry.is_some() && from == Nac && to == Nac,
            StrictNac => options.strict && to == Nac,
            Optimizing => options.optimize,
            PastNac => crosses_nac,
            ToNas => crosses_nac && !is_direct,
            OptimizingToNas => crosses_nac && !is_direct && options.optimize,
            Direct => is_direct,
        };
        wanted && from <= input && output <= to
    };
    TABLE.iter().filter(applies).collect()
}

impl Entry {
    /// The language that it takes, and the one that it gives.
    pub fn stages(&self) -> (Stage, Stage) {
        match self.action {
            NaviToTac(_) => (Navi, Tac),
            InTac(_) => (Tac, Tac),
            TacToNac(_) => (Tac, Nac),
            InNac(_) | InNacWith(_) => (Nac, Nac),
            NacToNas(_) => (Nac, Nas),
            InNas(_) => (Nas, Nas),
            NasToC(_) => (Nas, C),
            NacToC(_) => (Nac, C),
        }
    }

    /// Whether it can follow a pass that irx knows nothing of.
    pub fn takes_any_program(&self) -> bool {
        let is_narrowing = matches!(self.when, PastNac | ToNas | OptimizingToNas | Direct);
        self.name == "match-types" || !(is_narrowing || matches!(self.action, TacToNac(_)))
    }

    pub fn apply(&self, mut ir: Ir, to: Stage, options: &Options) -> Outcome<Ir> {
        match (self.action, &mut ir) {
            (NaviToTac(run), Ir::Navi(program)) => {
                let is_for_taci = options.strict && to == Tac;
                let target =
                    if is_for_taci { navi_to_tac::Target::Taci } else { navi_to_tac::Target::Irx };
                return Ok(Ir::Tac(run(program, target)));
            }
            (TacToNac(run), Ir::Tac(program)) => {
                return Ok(Ir::Nac(run(program, options.read_any)));
            }
            (NacToNas(run), Ir::Nac(program)) => return run(program, options.dialect).map(Ir::Nas),
            (NasToC(run), Ir::Nas(program)) => return Ok(Ir::C(run(program))),
            (NacToC(run), Ir::Nac(program)) => {
                return Ok(Ir::C(run(NacProgram {
                    root: program.root.filter(|_| !options.no_main),
                    ..std::mem::take(program)
                })));
            }
            (InTac(run), Ir::Tac(program)) => run(program)?,
            (InNac(run), Ir::Nac(program)) => run(program),
            (InNacWith(run), Ir::Nac(program)) => run(program, options)?,
            (InNas(run), Ir::Nas(program)) => run(program),
            _ => unreachable!("a route gives each pass its own language"),
        }
        Ok(ir)
    }
}

impl When {
    /// The flag that a user needs to know of, if any.
    pub fn flag(self) -> &'static str {
        match self {
            Optimizing | OptimizingToNas => "-O",
            StrictNac => "--strict",
            Direct => "--direct",
            ChosenRoot => "--entry",
            Always | FromTac | Rooted | PastNac | ToNas => "",
        }
    }
}

fn bind_root(program: &mut NacProgram, _: &Options) -> Outcome<()> {
    program.root = Some(program.required_root()?);
    nac::bind_root::run(program);
    Ok(())
}

fn lower_floats(program: &mut NacProgram, options: &Options) -> Outcome<()> {
    narrow::floats::run(program, options.direct);
    Ok(())
}
