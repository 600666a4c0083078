//! The passes, and the one table that orders them. A route is the part of the table that applies.
//!
//! A pass maps a checked program to a checked program, and does no input or output. Each row says
//! when the pass is wanted, which form of its language it needs, and which it gives.

mod compound;
pub mod corners;
mod forms;
mod nac_to_c;
mod nac_to_nas;
mod nac_to_v;
mod narrow;
mod nas_to_c;
mod navi_to_tac;
mod normalize;
mod opt;
mod route;
mod structure;
mod tac_to_nac;
mod target;
mod toolkit;

pub use forms::verify;
pub use route::{Pass, Route, When};
pub use target::Target;
pub use toolkit::build::Builder;
pub use toolkit::link::duplicate;

use forms::Form::*;
use route::Action::*;
use route::When::*;
use route::pass;
use target::Feature::*;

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

    pass("check-hardware", For(Target::Verilog), Typed, Synthesizable, Refusing(nac_to_v::check::run),
        "refuses what hardware cannot do"),
    pass("inline", For(Target::Verilog), Synthesizable, Inlined, Refusing(narrow::inline::run),
        "replaces each call by a copy of the callee"),

    pass("unroll", Unrolling, Typed, Typed, InNac(opt::unroll::run),
        "writes out the loops of constant length"),
    pass("globals-to-locals", OptimizingSoftware, Typed, Typed, InNac(normalize::own_locals::run),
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
    pass("lower-floats", For(Target::Nas), Matched, NoFloats, Linking(narrow::floats::run),
        "replaces floats by integer routines"),
    pass("lower-floats", For(Target::C), Matched, NativeFloats, Linking(narrow::floats::keep_native),
        "replaces all floats but singles and doubles"),
    pass("lower-console", Has(Console), NativeFloats, PlainConsole, InNacWith(compound::lower_console),
        "reads and prints everything as integers and characters"),
    pass("split-roundings", For(Target::Verilog), Matched, Matched, InNac(narrow::roundings::run),
        "rounds and saturates with few gates"),
    pass("lower-fixed", PastNac, PlainConsole, NoFixedPoint, InNac(narrow::fixed::run),
        "replaces fixed point by integers and shifts"),
    pass("lower-fields", PastNac, NoFixedPoint, NoFields, InNac(narrow::fields::run),
        "replaces bit fields, rotations and extensions"),
    pass("lower-wide", Lacks(WideIntegers), NoFields, WordsOnly, Linking(narrow::wide::run),
        "replaces integers over 64 bits by arrays of limbs"),
    pass("lower-wide", For(Target::C), NoFields, MatchedWidths, InNac(narrow::match_widths::run),
        "gives the operands of a wide instruction one type"),

    pass("coalesce", PastNac, NoFields, NoFields, InNac(normalize::coalesce::run),
        "drops the copies that lowering has brought in"),

    pass("lower-selects", Lacks(Selects), WordsOnly, NoSelects, InNac(narrow::selects::run),
        "replaces mux, min, max and abs by jumps"),
    pass("lower-unsigned", Lacks(Unsigned), NoSelects, SignedOnly, Linking(narrow::unsigned::run),
        "compares, divides and shifts u64 in signed cells"),
    pass("lower-logic", Lacks(BitLogic), SignedOnly, NoLogic, Linking(narrow::logic::run),
        "replaces bit operations by arithmetic"),
    pass("flatten-arrays", Lacks(LocalArrays), NoLogic, GlobalArrays, InNac(narrow::flatten_arrays::run),
        "makes arrays global, and array arguments addresses"),
    pass("widen", Lacks(NarrowIntegers), GlobalArrays, CellsOnly, InNac(narrow::widen::run),
        "makes every variable an s64, and every wrap explicit"),
    pass("check-bounds", For(Target::Nas), CellsOnly, CellsOnly, InNac(narrow::check_bounds::run),
        "writes out each bounds check"),
    pass("drop-checks", OptimizingFor(Target::Nas), CellsOnly, CellsOnly, InNac(opt::ranges::drop_checks),
        "drops the wraps and bounds checks that ranges settle"),
    pass("nac-to-nas", For(Target::Nas), CellsOnly, SelectedNas, NacToNas(nac_to_nas::run),
        "selects stack instructions"),
    pass("peephole", OptimizingFor(Target::Nas), SelectedNas, Nas, InNas(opt::peephole::run),
        "shortens runs of instructions"),

    pass("nas-to-c", For(Target::Nas), Nas, C, NasToC(compound::nas_to_c),
        "recovers functions and variables, or keeps the stack"),
    pass("nac-to-c", For(Target::C), MatchedWidths, C, NacToC(compound::nac_to_c),
        "writes a typed C function for each procedure"),
    pass("structure-c", IntoC, C, C, InC(structure::run),
        "recovers choices and loops from jumps"),

    pass("nac-to-v", For(Target::Verilog), NoFields, V, NacToV(nac_to_v::run),
        "makes a state machine with a datapath"),
];
