//! What is left of a C expression when nobody wants its value.

use crate::c::ast::{Expr, Stmt};

/// The support routines that neither trap nor touch anything, without `irx_` and their sizes.
#[rustfmt::skip]
const PURE_ROUTINES: [&str; 24] = [
    "add", "sub", "mul", "neg", "product", "shl", "shr", "shr_unsigned", "not", "and", "ior", "xor",
    "signed", "wrap", "resize", "from_signed", "from_unsigned", "compare",
    "abs", "min", "max", "round", "bits_of", "double_of",
];

pub fn is_pure(expr: &Expr) -> bool {
    !acts_itself(expr) && expr.parts().into_iter().all(is_pure)
}

fn acts_itself(expr: &Expr) -> bool {
    match expr {
        Expr::Call(function, _) => {
            let unsized_name = function.trim_end_matches(|c: char| c.is_ascii_digit());
            let routine = unsized_name.strip_prefix("irx_");
            !routine.is_some_and(|routine| PURE_ROUTINES.contains(&routine))
        }
        Expr::Binary(_, operator, _) => *operator == "-=",
        _ => false,
    }
}

/// The statements that read, trap and call as the expression does.
pub fn effects(expr: &Expr) -> Vec<Stmt> {
    match expr {
        _ if is_pure(expr) => Vec::new(),
        _ if acts_itself(expr) => vec![Stmt::Do(expr.clone())],
        // Whether the later parts run depends on the value of the first.
        Expr::Choice(_) | Expr::Binary(_, "&&" | "||", _) => {
            vec![Stmt::Do(expr.clone().cast("void"))]
        }
        _ => expr.parts().into_iter().flat_map(effects).collect(),
    }
}
