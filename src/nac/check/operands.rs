//! The kinds and types of operand that each instruction takes.

use num_traits::ToPrimitive;

use crate::base::limits;
use crate::nac::ast::*;
use crate::source::{Diagnostic, Log, Span, quote};

/// The operand at fault.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Culprit {
    Input(usize),
    Output(usize),
}

use Culprit::{Input, Output};

type Checked = Result<(), (Culprit, String)>;

/// Checks an instruction that has the right number of operands.
pub fn instruction(program: &Program, instr: &Instr) -> Checked {
    match instr.op {
        Op::Unknown(_) => Ok(()),
        Op::Call(callee) => call(program, instr, callee),
        _ => {
            for (culprit, operand) in operands(instr) {
                kind(program, instr.op, culprit, &operand)?;
            }
            positions(program, instr)?;
            floats(program, instr)?;
            conversions(program, instr)
        }
    }
}

/// Warns of a constant that its type changes by more than rounding, or rounds to nothing.
pub fn constant(operand: &Operand, ty: Type, span: Span, log: &Log) {
    let lost_fraction =
        ty.is_int() && matches!(operand, Operand::Decimal(decimal) if decimal.whole().is_none());
    if lost_fraction || !operand.fits(ty) {
        let value = quote(&operand.value(ty).text(ty));
        log.add(Diagnostic::warning(
            span,
            format!("this constant does not fit {ty}, the type it takes here, and becomes {value}"),
        ));
    } else if ty.is_fixed()
        && operand.whole().is_none()
        && operand.is_constant()
        && operand.value(ty).raw().bits() == 0
    {
        let warning = Diagnostic::warning(
            span,
            format!("this constant is too small for {ty}, the type it takes here, and becomes 0"),
        );
        log.add(
            warning.help("load it with `ldc` into a variable that has more bits behind its point"),
        );
    }
}

/// Every operand with its place, results first.
fn operands(instr: &Instr) -> impl Iterator<Item = (Culprit, Operand)> {
    let results = instr
        .outs
        .iter()
        .enumerate()
        .map(|(place, &out)| (Output(place), out.into()));
    results.chain(
        instr
            .ins
            .iter()
            .enumerate()
            .map(|(place, input)| (Input(place), input.clone())),
    )
}

fn type_of(program: &Program, instr: &Instr, culprit: Culprit) -> Type {
    match culprit {
        Input(place) => program.input_type(instr, place),
        Output(place) => program.vars[instr.outs[place]].ty,
    }
}

/// Checks that an operand is an array, a scalar, a constant or a string, as its place asks.
fn kind(program: &Program, op: Op, culprit: Culprit, operand: &Operand) -> Checked {
    let needs = |what: &str| Err((culprit, format!("`{}` needs {what}", op.mnemonic())));
    let var = operand.var().map(|var| &program.vars[var]);
    let wants_array = matches!((op, culprit), (Op::Load, Input(0)) | (Op::Store, Output(0)));
    match var {
        Some(array) if array.is_array() && !wants_array => {
            return needs("a scalar here, not an array; elements go through `load` and `store`");
        }
        Some(array) if array.is_array() && op == Op::Store => writable(array, culprit)?,
        Some(array) if array.is_array() => {}
        _ if wants_array => return needs("an array here"),
        _ => {}
    }
    if matches!(operand, Operand::Text(_)) && !matches!(op, Op::Io(Print | Println)) {
        return Err((
            culprit,
            "only `print` and `println` take a string".to_owned(),
        ));
    }
    if matches!(culprit, Input(place) if op.is_position(place)) {
        let is_whole = var.map_or_else(|| operand.whole().is_some(), |var| var.ty.is_int());
        if !is_whole {
            return needs("an integer here");
        }
    }
    let wants_constant = matches!(
        (op, culprit),
        (Op::Convert(Ldc), Input(_)) | (Op::Convert(Resize), Input(1..))
    );
    if wants_constant && !operand.is_constant() {
        return needs("a constant here");
    }
    Ok(())
}

/// Checks the constant bit positions of an instruction.
fn positions(program: &Program, instr: &Instr) -> Checked {
    match instr.op {
        Op::Bits(BitExt) => bit_range(instr, program.input_type(instr, 0)),
        Op::Bits(BitIns) => bit_range(instr, program.vars[instr.outs[0]].ty),
        Op::Convert(Resize) => resize_bounds(instr),
        _ => Ok(()),
    }
}

fn resize_bounds(instr: &Instr) -> Checked {
    let far = i64::from(limits::WIDTH);
    for place in [1, 2] {
        if instr.ins[place]
            .int()
            .is_none_or(|bound| !(-far..=far).contains(&bound))
        {
            return Err((
                Input(place),
                format!("a bound of `resize` lies between -{far} and {far}"),
            ));
        }
    }
    if instr.ins[1].int() < instr.ins[2].int() {
        return Err((Input(1), "the high bound is below the low one".to_owned()));
    }
    Ok(())
}

fn writable(array: &Var, culprit: Culprit) -> Checked {
    if array.role == Role::In {
        return Err((
            culprit,
            format!(
                "{} is an `in` array and cannot be written",
                quote(&array.name)
            ),
        ));
    }
    Ok(())
}

fn bit_range(instr: &Instr, within: Type) -> Checked {
    for place in [1, 2] {
        if let Some(position) = instr.ins[place].whole()
            && position.to_u32().is_none_or(|bit| bit >= within.bits())
        {
            let message = format!(
                "this bit is out of range: {within} has bits {}..0",
                within.bits() - 1
            );
            return Err((Input(place), message));
        }
    }
    if let (Some(high), Some(low)) = (instr.ins[1].whole(), instr.ins[2].whole())
        && high < low
    {
        return Err((
            Input(1),
            "a bit range is written from its high bit down to its low bit".to_owned(),
        ));
    }
    Ok(())
}

/// Floats take few instructions, and those within one format.
fn floats(program: &Program, instr: &Instr) -> Checked {
    use Op::*;
    let same = |group: &[Culprit]| one_format(program, instr, group);
    match instr.op {
        Convert(Mov | Ldc | Trunc) | Load | Store | Io(Read | Print | Println) => Ok(()),
        Unary(_) => same(&[Input(0), Output(0)]),
        Arithmetic(Add | Sub | Mul | Div | Min | Max) => same(&[Input(0), Input(1), Output(0)]),
        Set(_) | Branch(..) => same(&[Input(0), Input(1)]),
        Mux(_) => {
            same(&[Input(0), Input(1)])?;
            // A constant choice takes the compared type by rule, whatever the destination's is.
            let mut chosen = vec![Output(0)];
            chosen.extend(
                [2, 3]
                    .into_iter()
                    .filter(|&place| !instr.ins[place].is_constant())
                    .map(Input),
            );
            same(&chosen)
        }
        op => match operands(instr)
            .find(|&(culprit, _)| type_of(program, instr, culprit).is_float())
        {
            Some((culprit, _)) => {
                Err((culprit, format!("`{}` cannot take a float", op.mnemonic())))
            }
            None => Ok(()),
        },
    }
}

/// If one of these operands is a float, all must have its format.
fn one_format(program: &Program, instr: &Instr, group: &[Culprit]) -> Checked {
    let first = type_of(program, instr, group[0]);
    for &culprit in group {
        let ty = type_of(program, instr, culprit);
        if ty != first && (ty.is_float() || first.is_float()) {
            let name = instr.op.mnemonic();
            let message = format!(
                "`{name}` takes one float format, but mixes {first} and {ty}; convert with `mov`"
            );
            return Err((culprit, message));
        }
    }
    Ok(())
}

fn conversions(program: &Program, instr: &Instr) -> Checked {
    let (integer, fixed) = match instr.op {
        Op::Convert(ToFixed(_)) => (Input(0), Some(Output(0))),
        Op::Convert(ToInt(_)) => (Output(0), Some(Input(0))),
        Op::Io(Getc | HasInput) => (Output(0), None),
        Op::Io(Putc) => (Input(0), None),
        _ => return Ok(()),
    };
    let needs = |culprit: Culprit, test: fn(Type) -> bool, what: &str| {
        let ty = type_of(program, instr, culprit);
        let is_constant = culprit == Input(0) && instr.ins[0].is_constant();
        if is_constant || test(ty) {
            return Ok(());
        }
        Err((
            culprit,
            format!("`{}` needs {what} here, not {ty}", instr.op.mnemonic()),
        ))
    };
    needs(integer, Type::is_int, "an integer")?;
    fixed.map_or(Ok(()), |fixed| {
        needs(fixed, Type::is_fixed, "a fixed-point variable")
    })
}

fn call(program: &Program, instr: &Instr, callee: ProcId) -> Checked {
    let params = program
        .params(callee, Role::Out)
        .chain(program.params(callee, Role::In));
    for ((culprit, operand), param) in operands(instr).zip(params) {
        let param = &program.vars[param];
        let array = operand
            .var()
            .map(|var| &program.vars[var])
            .filter(|var| var.is_array());
        if let Some(mismatch) = mismatch(&operand, array, param) {
            let (param, callee) = (quote(&param.name), quote(&program.procs[callee].name));
            return Err((
                culprit,
                format!("the argument {param} of {callee} is {mismatch}"),
            ));
        }
        if let Some(array) = array
            && param.role == Role::Out
        {
            writable(array, culprit)?;
        }
    }
    Ok(())
}

/// What a parameter is, and what it is not, if the operand that it is given does not fit.
fn mismatch(operand: &Operand, array: Option<&Var>, param: &Var) -> Option<String> {
    if let Operand::Text(_) = operand {
        return Some("a number, not a string".to_owned());
    }
    let Some(array) = array else {
        return param
            .is_array()
            .then(|| "an array, not a scalar".to_owned());
    };
    match (param.shape, array.shape) {
        (Shape::Scalar, _) => Some("a scalar, not an array".to_owned()),
        _ if array.ty != param.ty => Some(format!("an array of {}, not of {}", param.ty, array.ty)),
        (Shape::Array(wanted), Shape::Array(given)) if wanted != given => {
            Some(format!("an array of length {wanted}, not {given}"))
        }
        _ => None,
    }
}
