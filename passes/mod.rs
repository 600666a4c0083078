//! The passes, and the one table that orders them. A route is the part of the table that applies.
//!
//! A pass maps a checked program to a checked program, and does no input or output. Each row says
//! which form of its language the pass needs, and which it gives.

mod compound;
mod forms;
mod nac_to_c;
mod nac_to_nas;
mod narrow;
mod nas_to_c;
mod navi_to_tac;
mod normalize;
mod opt;
mod route;
mod structure;
mod tac_to_nac;
mod toolkit;

pub use route::{Pass, Route, When};
pub use toolkit::build::Builder;
pub use toolkit::link::duplicate;

use forms::Form::*;
use route::Action::*;
use route::When::*;
use route::pass;

#[rustfmt::skip]
pub static TABLE: &[Pass] = &[
    pass("navi-to-tac", Always, Navi, Tac, NaviToTac(compound::navi_to_tac),
        "flattens expressions, statements and scopes"),
    pass("split-routines", FromTac, Tac, Routines, InTac(tac_to_nac::split_routines::run),
        "gives each routine its own copy of shared code"),
    pass("tac-to-nac", Always, Routines, Nac, TacToNac(compound::tac_to_nac),
        "recovers procedures, arguments and types"),
    pass("own-locals", FromTac, Nac, Nac, InNac(normalize::own_locals::run),
        "makes locals of the names that one call owns"),
    pass("drop-zeroing", FromTac, Nac, Nac, InNac(normalize::drop_zeroing::run),
        "drops the setting to 0 of what starts at 0"),
    pass("drop-copies", FromTac, Nac, Nac, InNac(normalize::coalesce::run),
        "writes results straight to where they are copied"),
    pass("expand-macros", Always, Nac, Expanded, InNac(normalize::expand_macros::run),
        "writes out short jumps and falling into a label"),
    pass("infer-types", Always, Expanded, Typed, InNacWith(compound::infer_types),
        "shows the type of each constant and undeclared result"),
    pass("bind-root", Rooted, Typed, Typed, InNacWith(compound::bind_root),
        "reads the root's inputs and prints its results"),
    pass("name-root", ChosenRoot, Typed, Typed, InNac(normalize::name_root::run),
        "adds a main that calls the chosen root"),

    pass("remove-recursion", StrictNac, Typed, Typed, InNacWith(compound::remove_recursion),
        "replaces recursion by an explicit stack"),
    pass("store-initializers", StrictNac, Typed, Typed, InNac(narrow::store_initializers::run),
        "replaces the initializers of scalars by instructions"),

    pass("globals-to-locals", Optimizing, Typed, Typed, InNac(normalize::own_locals::run),
        "makes locals of globals that one call owns"),
    pass("propagate", Optimizing, Typed, Typed, InNac(opt::available::propagate),
        "propagates constants and copies"),
    pass("number-values", Optimizing, Typed, Typed, InNac(opt::available::reuse),
        "reuses results that are already at hand"),
    pass("fold-ranges", Optimizing, Typed, Typed, InNac(opt::ranges::fold),
        "settles tests from the ranges of values"),
    pass("dead-code", Optimizing, Typed, Typed, InNac(opt::dead_code::run),
        "removes unused results that cannot trap"),
    pass("clean-flow", Optimizing, Typed, Typed, InNac(opt::clean_flow::run),
        "removes needless jumps and unreachable code"),

    pass("match-types", PastNac, Typed, Matched, InNac(narrow::match_types::run),
        "makes hidden conversions visible"),
    pass("convert-interface", Library, Matched, Matched, Linking(narrow::interface::run),
        "converts wide and short-float arguments at a library's boundary"),
    pass("lower-floats", PastNac, Matched, NoFloats, InNacWith(compound::lower_floats),
        "replaces floats by integer routines"),
    pass("lower-console", PastNac, NoFloats, PlainConsole, InNacWith(compound::lower_console),
        "reads and prints everything as integers and characters"),
    pass("lower-fixed", PastNac, PlainConsole, IntegersOnly, InNac(narrow::fixed::run),
        "replaces fixed point by integers and shifts"),
    pass("lower-fields", PastNac, IntegersOnly, NoFields, InNac(narrow::fields::run),
        "replaces bit fields, rotations and extensions"),
    pass("lower-wide", PastNac, NoFields, WordsOnly, InNacWith(compound::lower_wide),
        "replaces integers over 64 bits by arrays of limbs, or for --direct matches their widths"),

    pass("coalesce", PastNac, WordsOnly, WordsOnly, InNac(normalize::coalesce::run),
        "drops the copies that lowering has brought in"),

    pass("lower-selects", ToNas, WordsOnly, NoSelects, InNac(narrow::selects::run),
        "replaces mux, min, max and abs by jumps"),
    pass("lower-unsigned", ToNas, NoSelects, SignedOnly, Linking(narrow::unsigned::run),
        "compares, divides and shifts u64 in signed cells"),
    pass("lower-logic", ToNas, SignedOnly, NoLogic, Linking(narrow::logic::run),
        "replaces bit operations by arithmetic"),
    pass("flatten-arrays", ToNas, NoLogic, GlobalArrays, InNac(narrow::flatten_arrays::run),
        "makes arrays global, and array arguments addresses"),
    pass("widen", ToNas, GlobalArrays, CellsOnly, InNac(narrow::widen::run),
        "makes every variable an s64, and every wrap explicit"),
    pass("check-bounds", ToNas, CellsOnly, CellsOnly, InNac(narrow::check_bounds::run),
        "writes out each bounds check"),
    pass("drop-checks", OptimizingToNas, CellsOnly, CellsOnly, InNac(opt::ranges::drop_checks),
        "drops the wraps and bounds checks that ranges settle"),
    pass("nac-to-nas", ToNas, CellsOnly, SelectedNas, NacToNas(nac_to_nas::run),
        "selects stack instructions"),
    pass("peephole", OptimizingToNas, SelectedNas, Nas, InNas(opt::peephole::run),
        "shortens runs of instructions"),

    pass("nas-to-c", NotDirect, Nas, C, NasToC(compound::nas_to_c),
        "recovers functions and variables, or keeps the stack"),
    pass("nac-to-c", Direct, WordsOnly, C, NacToC(compound::nac_to_c),
        "writes a typed C function for each procedure"),
    pass("structure-c", IntoC, C, C, InC(structure::run),
        "recovers choices and loops from jumps"),
];
