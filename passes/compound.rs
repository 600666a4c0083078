//! The rows of the table that need an option of the route, or the help of other passes.
//!
//! No folder of passes imports another. Where one needs the work of a second, it is handed that here.

use super::route::{Outcome, Route};
use super::toolkit::Placement;
use super::toolkit::link::Runtime;
use super::{nac_to_c, nac_to_nas, narrow, nas_to_c, navi_to_tac, normalize, opt, tac_to_nac};
use crate::{Dialect, Stage, c, nac, nas, navi, tac};

/// Routines are linked in the middle of a route, so they must first catch up with the program.
pub const RUNTIME: Runtime = Runtime {
    prepare: |routines| {
        normalize::expand_macros::run(routines);
        normalize::infer_types::run(routines);
        narrow::match_types::run(routines);
    },
};

pub fn navi_to_tac(program: &navi::Program, route: &Route) -> tac::Program {
    let is_for_taci = route.strict && route.to == Stage::Tac;
    let runs_on = if is_for_taci {
        navi_to_tac::RunsOn::Taci
    } else {
        navi_to_tac::RunsOn::Irx
    };
    navi_to_tac::run(program, runs_on)
}

pub fn tac_to_nac(program: &tac::Program, route: &Route) -> nac::Program {
    tac_to_nac::run(program, route.read_any, RUNTIME)
}

pub fn infer_types(program: &mut nac::Program, route: &Route) -> Outcome<()> {
    normalize::infer_types::run(program);
    program.shows_types = route.from == Stage::Nac && route.to == Stage::Nac;
    Ok(())
}

pub fn bind_root(program: &mut nac::Program, _: &Route) -> Outcome<()> {
    let root = program.required_root()?;
    normalize::bind_root::run(program, root, RUNTIME);
    Ok(())
}

pub fn remove_recursion(program: &mut nac::Program, route: &Route) -> Outcome<()> {
    // An array cannot be saved like a scalar; it must first become an address in a global one.
    if narrow::remove_recursion::has_recursive_arrays(program) {
        bind_root(program, route)?;
        narrow::match_types::run(program);
        narrow::flatten_arrays::run(program);
    }
    narrow::remove_recursion::run(program);
    Ok(())
}

pub fn lower_floats(program: &mut nac::Program, route: &Route) -> Outcome<()> {
    narrow::floats::run(program, route.direct, RUNTIME);
    Ok(())
}

pub fn lower_console(program: &mut nac::Program, route: &Route) -> Outcome<()> {
    narrow::console::run(program, route.placement(), RUNTIME);
    Ok(())
}

pub fn lower_wide(program: &mut nac::Program, route: &Route) -> Outcome<()> {
    if route.direct {
        narrow::match_widths::run(program);
    } else {
        narrow::wide::run(program, RUNTIME);
    }
    Ok(())
}

pub fn nac_to_c(program: nac::Program, route: &Route) -> c::Program {
    nac_to_c::run(program, route.header)
}

pub fn nas_to_c(program: &nas::Program) -> c::Program {
    nas_to_c::run(
        program,
        nas_to_c::Reference {
            runtime: RUNTIME,
            compile: compile_routines,
        },
    )
}

/// What the passes after `lower-logic` make of a program that has no arrays.
fn compile_routines(mut program: nac::Program, dialect: Dialect, optimize: bool) -> nas::Program {
    narrow::widen::run(&mut program);
    if optimize {
        opt::ranges::drop_checks(&mut program);
    }
    // The routines wrap nothing, so the placement of wraps makes no difference to them.
    let mut compiled = nac_to_nas::run(&program, dialect, Placement::InLine)
        .expect("it has a root, and no arrays");
    if optimize {
        opt::peephole::run(&mut compiled);
    }
    compiled
}
