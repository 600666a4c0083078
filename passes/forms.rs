//! The named forms of each language, and the verifier that checks them.
//!
//! Each narrowing pass takes something out of NAC, and those after it rely on that. Within a
//! language, a later form has all the properties of the earlier ones.

use strum::{IntoStaticStr, VariantArray};

use super::toolkit::needs_order;
use crate::Stage;
use crate::nac::ast::*;
use crate::nac::check::verify;
use crate::program::Ir;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Form {
    Navi,
    Tac,
    /// Each routine is one run of code that nothing else jumps or falls into.
    Routines,
    /// Any NAC that the checker takes.
    Nac,
    /// A conditional jump names both its targets, and control enters a label only by a jump.
    Expanded,
    /// Every variable is declared, and every constant fits the type that it takes.
    Typed,
    /// No call, `load` or `store` converts a value, and a constant amount is not negative.
    Matched,
    /// On the direct route, singles and doubles are still there.
    NoFloats,
    /// Only an `s64` is read, and only integers of up to 64 bits are printed.
    PlainConsole,
    /// There is no fixed point, and no instruction that rounds.
    IntegersOnly,
    /// The only bit operations are shifts, `and`, `ior`, `xor` and `not`.
    NoFields,
    /// No type has more than 64 bits. On the direct route, those that do are mixed only by a `mov`.
    WordsOnly,
    /// Only a jump chooses between two values.
    NoSelects,
    /// No `u64` is compared, divided or shifted right.
    SignedOnly,
    /// There are no bit operations.
    NoLogic,
    /// Every array is a global.
    GlobalArrays,
    /// Every variable is an `s64`, except one that only wraps a value for the next instruction.
    CellsOnly,
    Nas,
    /// NAS straight from `nac-to-nas`: it reads no stale cell, and names a variable's cell directly.
    SelectedNas,
    C,
}

impl Form {
    pub fn name(self) -> &'static str {
        self.into()
    }

    pub fn stage(self) -> Stage {
        match self {
            Self::Navi => Stage::Navi,
            Self::Tac | Self::Routines => Stage::Tac,
            Self::Nas | Self::SelectedNas => Stage::Nas,
            Self::C => Stage::C,
            _ => Stage::Nac,
        }
    }

    /// Whether a program from a user's pass has this form, once NAC has been expanded and typed.
    pub fn is_open_to_users(self) -> bool {
        matches!(
            self,
            Self::Navi | Self::Tac | Self::Nac | Self::Expanded | Self::Typed | Self::Nas | Self::C
        )
    }

    /// Checks that NAC is well formed and has this form. The other languages are not looked into.
    pub fn verify(self, ir: &Ir, is_direct: bool) -> Result<(), String> {
        if ir.stage() != self.stage() {
            return Err(format!("the program is {}", ir.stage().title()));
        }
        let Ir::Nac(program) = ir else { return Ok(()) };
        verify(program)?;
        for &form in Self::VARIANTS
            .iter()
            .filter(|&&form| Self::Nac < form && form <= self)
        {
            for procedure in &program.procs {
                let fault = |what: &str| {
                    Err(format!(
                        "{what} in `{}` is not {}",
                        procedure.name,
                        form.name()
                    ))
                };
                for var in procedure
                    .variables()
                    .chain(procedure.body.iter().flat_map(Instr::mentions))
                {
                    if !form.allows_variable(&program.vars[var], is_direct) {
                        return fault(&format!("the variable `{}`", program.vars[var].name));
                    }
                }
                for (at, instr) in procedure.body.iter().enumerate() {
                    if !form.allows(program, instr, procedure.body.get(at + 1)) {
                        return fault(&format!("instruction {at}, a `{}`,", instr.op.mnemonic()));
                    }
                }
            }
        }
        Ok(())
    }

    fn allows_variable(self, var: &Var, is_direct: bool) -> bool {
        match self {
            Self::Typed => var.role != Role::Undeclared,
            Self::NoFloats => {
                !var.ty.is_float() || (is_direct && matches!(var.ty, Type::SINGLE | Type::DOUBLE))
            }
            Self::IntegersOnly => !var.ty.is_fixed(),
            Self::WordsOnly => !var.ty.is_wide() || is_direct,
            Self::GlobalArrays => !var.is_array() || var.role == Role::Global,
            Self::CellsOnly => var.ty == Type::S64 || var.role == Role::Local,
            _ => true,
        }
    }

    /// Whether an instruction has the property that this form adds.
    fn allows(self, program: &Program, instr: &Instr, next: Option<&Instr>) -> bool {
        use Op::*;
        match (self, instr.op) {
            (Self::Expanded, Branch(_, _, None)) => false,
            (Self::Expanded, Label(_)) => true,
            (Self::Expanded, op) => {
                !op.continues() || next.is_none_or(|next| next.op.label().is_none())
            }
            (Self::Typed, _) => constants_fit(program, instr),
            (Self::Matched, Trunc) => false,
            (Self::Matched, Shl | Shr | Rotl | Rotr) => {
                instr.ins[1].int().is_none_or(|amount| amount >= 0)
            }
            (Self::Matched, _) => converts_nothing(program, instr),
            (Self::PlainConsole, HasInput) => false,
            (Self::PlainConsole, Read) => program.vars[instr.outs[0]].ty == Type::S64,
            (Self::PlainConsole, Print | Println) => {
                program.types(instr).all(|ty| ty.is_int() && !ty.is_wide())
            }
            (Self::IntegersOnly, ToFixed(_) | ToInt(_) | Round(_) | Resize) => false,
            (Self::NoFields, op) => !op.is_bitwise() || matches!(op, And | Ior | Xor | Not),
            (Self::NoSelects, Mux(_) | Min | Max | Abs | DivRem) => false,
            (Self::NoSelects, Mod) => instr.ins[1].int().is_some_and(|modulus| modulus > 0),
            (Self::SignedOnly, Shr) => program.input_type(instr, 0) != Type::U64,
            (Self::SignedOnly, op) if needs_order(op) => {
                instr.inputs().all(|var| program.vars[var].ty != Type::U64)
            }
            (Self::NoLogic, And | Ior | Xor | Not | Shl | Shr) => false,
            (Self::CellsOnly, _) => {
                let is_passed_on = |&out: &VarId| next.is_some_and(|next| next.inputs().eq([out]));
                let has_long_constant = instr
                    .ins
                    .iter()
                    .any(|input| matches!(input, Operand::Decimal(_)));
                !has_long_constant
                    && instr
                        .outs
                        .iter()
                        .all(|out| program.vars[*out].ty == Type::S64 || is_passed_on(out))
            }
            _ => true,
        }
    }
}

fn constants_fit(program: &Program, instr: &Instr) -> bool {
    instr
        .ins
        .iter()
        .enumerate()
        .all(|(place, input)| match program.constant_type(instr, place) {
            // A float constant may stand for an infinity, which has no digits of its own.
            Some(ty) if input.is_constant() && !ty.is_float() => input.fits(ty),
            _ => true,
        })
}

/// An argument may still go to an `s64` parameter, which takes the low 64 bits of any integer.
fn converts_nothing(program: &Program, instr: &Instr) -> bool {
    let ty = |var: VarId| program.vars[var].ty;
    match instr.op {
        Op::Load | Op::Store => program.input_type(instr, 0) == ty(instr.outs[0]),
        Op::Call(callee) => {
            let results_match = program
                .params(callee, Role::Out)
                .zip(&instr.outs)
                .all(|(param, &out)| ty(param) == ty(out));
            let takes = |(place, param): (usize, VarId)| {
                let given = program.input_type(instr, place);
                given == ty(param) || (ty(param) == Type::S64 && given.is_int() && !given.is_wide())
            };
            results_match && program.params(callee, Role::In).enumerate().all(takes)
        }
        _ => true,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Options;

    fn verified(form: Form, body: &str) -> Result<(), String> {
        let text = format!("procedure main (in s64 a, out s64 r) {{ {body} }}");
        form.verify(
            &crate::Program::parse(Stage::Nac, "test", &text, &Options::default())
                .unwrap()
                .ir,
            false,
        )
    }

    #[test]
    fn each_form_refuses_what_the_one_before_it_takes() {
        let cases = [
            "L <= jmpeq a, 0; L:",
            "x <= add a, 1;",
            "localvar u8 t[2]; t <= store a, 0;",
            "localvar f1.5.10 x;",
            "localvar u8 x; x <= read;",
            "localvar q4.4s x;",
            "r <= rotl a, 1;",
            "localvar u65 x;",
            "r <= max a, 1;",
            "localvar u64 x; r <= div x, 3;",
            "r <= xor a, 1;",
            "localvar s64 t[2];",
            "localvar u8 x; x <= add a, 1; r <= add a, 1;",
        ];
        let forms = Form::VARIANTS
            .windows(2)
            .filter(|pair| pair.iter().all(|form| form.stage() == Stage::Nac));
        assert_eq!(forms.clone().count(), cases.len());
        for (pair, body) in forms.zip(cases) {
            assert_eq!(verified(pair[0], body), Ok(()), "{body}");
            assert!(
                verified(pair[1], body).is_err_and(|fault| fault.ends_with(pair[1].name())),
                "{body}"
            );
        }
    }
}
