//! The rows of the table that need a setting, or the help of other passes.
//!
//! No folder of passes imports another. Where one needs the work of a second, it is handed that here.

use super::forms::Form;
use super::route::{Outcome, Pass, Route, Settings};
use super::toolkit::link::Runtime;
use super::{nac_to_c, narrow, nas_to_c, navi_to_tac, normalize, tac_to_nac};
use crate::program::Ir;
use crate::{Dialect, Options, Stage, c, nac, nas, navi, tac};

pub const RUNTIME: Runtime = Runtime {
    prepare: prepare_routines,
};

pub fn navi_to_tac(program: &navi::Program, settings: Settings) -> tac::Program {
    navi_to_tac::run(program, settings.runs_on)
}

pub fn tac_to_nac(program: &tac::Program, settings: Settings) -> nac::Program {
    tac_to_nac::run(program, settings.read_any, RUNTIME)
}

pub fn infer_types(program: &mut nac::Program, settings: Settings) -> Outcome<()> {
    normalize::infer_types::run(program);
    program.shows_types = settings.shows_types;
    Ok(())
}

pub fn bind_root(program: &mut nac::Program, _: Settings) -> Outcome<()> {
    let root = program.required_root()?;
    normalize::bind_root::run(program, root, RUNTIME);
    Ok(())
}

pub fn remove_recursion(program: &mut nac::Program, settings: Settings) -> Outcome<()> {
    // An array cannot be saved like a scalar; it must first become an address in a global one.
    if narrow::remove_recursion::has_recursive_arrays(program) {
        bind_root(program, settings)?;
        narrow::match_types::run(program);
        narrow::flatten_arrays::run(program);
    }
    narrow::remove_recursion::run(program);
    Ok(())
}

pub fn lower_console(program: &mut nac::Program, settings: Settings) -> Outcome<()> {
    narrow::console::run(program, settings.placement, RUNTIME);
    Ok(())
}

pub fn nac_to_c(program: nac::Program, settings: Settings) -> c::Program {
    nac_to_c::run(program, settings.has_header)
}

pub fn nas_to_c(program: &nas::Program) -> c::Program {
    let reference = nas_to_c::Reference {
        runtime: RUNTIME,
        compile: compile_routines,
    };
    nas_to_c::run(program, reference)
}

/// Routines are linked in the middle of a route, so they first go through the rows that change the
/// form of NAC, as far as `matched`.
fn prepare_routines(routines: &mut nac::Program) {
    let route = Route::new(Stage::Nac, Stage::Nas, &Options::default());
    let mut passes = route.passes();
    passes.retain(|pass| pass.needs != pass.gives);
    let last = passes.iter().position(|pass| pass.gives == Form::Matched);
    let passes = &passes[..=last.expect("every route past NAC matches types")];
    let Ir::Nac(prepared) = apply_all(passes, std::mem::take(routines), route.settings) else {
        unreachable!("these passes stay within NAC");
    };
    *routines = prepared;
}

/// What the rows after `lower-logic`, which links the bit routines, make of them.
fn compile_routines(routines: nac::Program, dialect: Dialect, optimize: bool) -> nas::Program {
    let options = Options {
        dialect,
        optimize,
        ..Options::default()
    };
    let route = Route::new(Stage::Nac, Stage::Nas, &options);
    let passes = route.passes();
    let first = passes.iter().position(|pass| pass.needs == Form::NoLogic);
    let passes = &passes[first.expect("NAS has no bit logic")..];
    let Ir::Nas(compiled) = apply_all(passes, routines, route.settings) else {
        unreachable!("the route ends at NAS");
    };
    compiled
}

fn apply_all(passes: &[&Pass], routines: nac::Program, settings: Settings) -> Ir {
    let mut ir = Ir::Nac(routines);
    for pass in passes {
        ir = pass
            .apply(ir, settings)
            .expect("no pass refuses the runtime");
    }
    ir
}
