//! The named forms of each language, and the verifier that checks them.
//!
//! Each narrowing pass takes something out of NAC, and those after it rely on that. NAC keeps every
//! form that a pass of its route has given it.

use strum::IntoStaticStr;

use super::toolkit::needs_order;
use crate::nac::ast::*;
use crate::program::Ir;
use crate::{Stage, nac, nas, tac};

#[derive(Clone, Copy, PartialEq, Eq, IntoStaticStr)]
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
    /// The root uses no console, no float and no recursion.
    Synthesizable,
    /// There is no call.
    Inlined,
    /// No call, `load` or `store` converts a value, and a constant amount is not negative.
    Matched,
    /// The only floats are singles and doubles.
    NativeFloats,
    NoFloats,
    /// Only an `s64` is read, and only integers of up to 64 bits are printed.
    PlainConsole,
    /// There is no fixed point, and no instruction that rounds.
    NoFixedPoint,
    /// The only bit operations are shifts, `and`, `ior`, `xor` and `not`.
    NoFields,
    /// A type of more than 64 bits meets another only in a `mov`, and takes part in no choice.
    MatchedWidths,
    /// No type has more than 64 bits.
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
    /// NAS straight from `nac-to-nas`: it never sets `sb` or `fp`, and its only index is that of `sb[in]`.
    SelectedNas,
    C,
    V,
}

/// Checks that a program has all these forms, and that NAC is well formed.
pub fn verify(ir: &Ir, forms: &[Form]) -> Result<(), String> {
    if let Ir::Nac(program) = ir {
        nac::check::verify(program)?;
    }
    for &form in forms {
        let has_form = match (form, ir) {
            _ if form.stage() != ir.stage() => false,
            (Form::Routines, Ir::Tac(program)) => has_separate_routines(program),
            (Form::SelectedNas, Ir::Nas(program)) => {
                program.code.iter().all(|instr| is_selected(instr.op))
            }
            (_, Ir::Nac(program)) => {
                form.verify_nac(program)?;
                true
            }
            // The other forms are whole languages.
            _ => true,
        };
        if !has_form {
            return Err(format!("the program is not {}", form.name()));
        }
    }
    Ok(())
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
            Self::V => Stage::V,
            _ => Stage::Nac,
        }
    }

    /// Whether a program from a user's pass has this form, once NAC has been expanded and typed.
    pub fn is_open_to_users(self) -> bool {
        matches!(
            self,
            Self::Navi
                | Self::Tac
                | Self::Nac
                | Self::Expanded
                | Self::Typed
                | Self::Nas
                | Self::C
                | Self::V
        )
    }

    /// Whether all programs of this form have the other one.
    #[cfg(test)]
    pub fn implies(self, other: Self) -> bool {
        use Form::*;
        self == other
            || matches!(
                (self, other),
                (NoFloats, NativeFloats)
                    | (Synthesizable, PlainConsole)
                    | (WordsOnly, MatchedWidths)
                    | (SelectedNas, Nas)
            )
    }

    fn verify_nac(self, program: &Program) -> Result<(), String> {
        for procedure in &program.procs {
            let fault = |what: &str| {
                Err(format!(
                    "{what} in `{}` is not {}",
                    procedure.name,
                    self.name()
                ))
            };
            let mentions = procedure.body.iter().flat_map(Instr::mentions);
            for var in procedure.variables().chain(mentions) {
                if !self.allows_variable(&program.vars[var]) {
                    return fault(&format!("the variable `{}`", program.vars[var].name));
                }
            }
            for (at, instr) in procedure.body.iter().enumerate() {
                if !self.allows(program, instr, procedure.body.get(at + 1)) {
                    return fault(&format!("instruction {at}, a `{}`,", instr.op.mnemonic()));
                }
            }
        }
        Ok(())
    }

    fn allows_variable(self, var: &Var) -> bool {
        match self {
            Self::Typed => var.role != Role::Undeclared,
            Self::NativeFloats => {
                !var.ty.is_float() || matches!(var.ty, Type::SINGLE | Type::DOUBLE)
            }
            Self::NoFloats | Self::Synthesizable => !var.ty.is_float(),
            Self::NoFixedPoint => !var.ty.is_fixed(),
            Self::WordsOnly => !var.ty.is_wide(),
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
            (Self::Synthesizable, Io(_) | Exit) | (Self::Inlined, Call(_)) => false,
            (Self::Matched, Convert(Trunc)) => false,
            (Self::Matched, Shift(_) | Bits(Rotl | Rotr)) => {
                instr.ins[1].int().is_none_or(|amount| amount >= 0)
            }
            (Self::Matched, _) => converts_nothing(program, instr),
            (Self::PlainConsole, Io(HasInput)) => false,
            (Self::PlainConsole, Io(Read)) => program.vars[instr.outs[0]].ty == Type::S64,
            (Self::PlainConsole, Io(Print | Println)) => {
                program.types(instr).all(|ty| ty.is_int() && !ty.is_wide())
            }
            (Self::NoFixedPoint, Convert(ToFixed(_) | ToInt(_) | Round(_) | Resize)) => false,
            (Self::NoFields, Bits(_)) => false,
            (Self::MatchedWidths, _) => {
                has_matched_widths(program, instr)
                    || super::toolkit::is_product_of_words(program, instr)
            }
            (Self::NoSelects, Mux(_) | Arithmetic(Min | Max) | Unary(Abs) | DivRem) => false,
            (Self::NoSelects, Arithmetic(Mod)) => {
                instr.ins[1].int().is_some_and(|modulus| modulus > 0)
            }
            (Self::SignedOnly, Shift(Shr)) => program.input_type(instr, 0) != Type::U64,
            (Self::SignedOnly, op) if needs_order(op) => {
                instr.inputs().all(|var| program.vars[var].ty != Type::U64)
            }
            (Self::NoLogic, Logic(_) | Shift(_)) => false,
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

fn has_separate_routines(program: &tac::Program) -> bool {
    let mut entries: Vec<usize> = program
        .entries()
        .ones()
        .map(|label| program.labels[label].at)
        .collect();
    entries.sort_unstable();
    let routine_of = |at: usize| entries.partition_point(|&entry| entry <= at);
    let stays_inside = |at: usize| {
        program
            .successors(at)
            .all(|next| routine_of(next) == routine_of(at))
    };
    (entries[0]..program.code.len()).all(stays_inside)
}

fn is_selected(op: nas::ast::Op) -> bool {
    use nas::ast::{Op, Place, Register};
    match op {
        Op::Pop(Place::Register(register)) => register != Register::Sb && register != Register::Fp,
        Op::Push(Place::Indexed(base, index)) | Op::Pop(Place::Indexed(base, index)) => {
            (base, index) == (Register::Sb, Register::In)
        }
        _ => true,
    }
}

fn has_matched_widths(program: &Program, instr: &Instr) -> bool {
    let Some(wide) = program.types(instr).find(|ty| ty.is_wide()) else {
        return true;
    };
    match instr.op {
        Op::Convert(Mov | Ldc) | Op::Call(_) => true,
        Op::Load | Op::Store => !program.input_type(instr, 1).is_wide(),
        Op::Shift(Shl | Shr) => {
            program.types(instr).take(2).all(|ty| ty == wide)
                && !program.input_type(instr, 1).is_wide()
        }
        Op::Set(_) | Op::Mux(_) | Op::Arithmetic(Min | Max) | Op::Unary(Abs) | Op::DivRem => false,
        _ => program.types(instr).all(|ty| ty == wide),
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

    fn verified(form: Form, text: &str) -> Result<(), String> {
        let program = crate::Program::parse(form.stage(), "test", text, &Options::default());
        verify(&program.unwrap().ir, &[form])
    }

    #[test]
    fn each_form_of_nac_refuses_what_it_is_named_for() {
        use Form::*;
        for (form, body) in [
            (Expanded, "L <= jmpeq a, 0; L:"),
            (Typed, "x <= add a, 1;"),
            (Synthesizable, "println a;"),
            (Inlined, "(r) <= main (a);"),
            (Matched, "localvar u8 t[2]; t <= store a, 0;"),
            (NativeFloats, "localvar f1.5.10 x;"),
            (NoFloats, "localvar f1.11.52 x;"),
            (PlainConsole, "localvar u8 x; x <= read;"),
            (NoFixedPoint, "localvar q4.4s x;"),
            (NoFields, "r <= rotl a, 1;"),
            (MatchedWidths, "localvar u65 x; x <= add x, a;"),
            (WordsOnly, "localvar u65 x;"),
            (NoSelects, "r <= max a, 1;"),
            (SignedOnly, "localvar u64 x; r <= div x, 3;"),
            (NoLogic, "r <= xor a, 1;"),
            (GlobalArrays, "localvar s64 t[2];"),
            (CellsOnly, "localvar u8 x; x <= add a, 1; r <= add a, 1;"),
        ] {
            let text = |body: &str| format!("procedure main (in s64 a, out s64 r) {{ {body} }}");
            assert_eq!(verified(form, &text("r <= add a, 1;")), Ok(()));
            assert!(
                verified(form, &text(body)).is_err_and(|fault| fault.ends_with(form.name())),
                "{body}"
            );
        }
    }

    #[test]
    fn the_forms_of_tac_and_nas_are_verified_too() {
        assert!(verified(Form::Routines, "main:\ncall p, 0\nreturn\np:\nreturn\n").is_ok());
        assert!(verified(Form::Routines, "main:\ncall p, 0\np:\nreturn\n").is_err());
        assert!(verified(Form::SelectedNas, "push sb[in]; pop sp").is_ok());
        assert!(verified(Form::SelectedNas, "push 1; pop fp").is_err());
    }
}
