//! The kinds and types of operand that each instruction takes.

use num_traits::ToPrimitive;

use super::ast::*;
use crate::limits;
use crate::source::{Diagnostic, Log, Span, quote};

/// The operand at fault.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Culprit {
    Input(usize),
    Result(usize),
}

use Culprit::{Input, Result as Output};

type Checked = Result<(), (Culprit, String)>;

fn require(holds: bool, culprit: Culprit, message: impl FnOnce() -> String) -> Checked {
    if holds { Ok(()) } else { Err((culprit, message())) }
}

/// Checks an instruction that has the right number of operands.
pub fn instruction(program: &Program, instr: &Instr) -> Checked {
    match instr.op {
        Op::Unknown(_) => Ok(()),
        Op::Call(callee) => call(program, instr, callee),
        _ => kinds(program, instr)
            .and_then(|()| floats(program, instr))
            .and_then(|()| conversions(program, instr)),
    }
}

/// Warns of a constant that its type changes by more than rounding.
pub fn constant(operand: &Operand, ty: Type, span: Span, log: &Log) {
    let lost_fraction =
        ty.is_int() && matches!(operand, Operand::Decimal(decimal) if decimal.whole().is_none());
    if lost_fraction || !operand.fits(ty) {
        let value = quote(&operand.value(ty).text(ty));
        log.add(Diagnostic::warning(
            span,
            format!("this constant does not fit {ty}, the type it takes here, and becomes {value}"),
        ));
    }
}

/// Every operand with its place, results first.
fn operands(instr: &Instr) -> impl Iterator<Item = (Culprit, Operand)> {
    let results = instr.outs.iter().enumerate().map(|(place, &out)| (Output(place), out.into()));
    results.chain(instr.ins.iter().enumerate().map(|(place, input)| (Input(place), input.clone())))
}

fn type_of(program: &Program, instr: &Instr, culprit: Culprit) -> Type {
    match culprit {
        Input(place) => program.input_type(instr, place),
        Output(place) => program.vars[instr.outs[place]].ty,
    }
}

fn kinds(program: &Program, instr: &Instr) -> Checked {
    let (op, name) = (instr.op, || instr.op.mnemonic());
    for (culprit, operand) in operands(instr) {
        let var = operand.var().map(|var| &program.vars[var]);
        let wants_array = matches!((op, culprit), (Op::Load, Input(0)) | (Op::Store, Output(0)));
        require(wants_array == var.is_some_and(Var::is_array), culprit, || match wants_array {
            true => format!("`{}` needs an array here", name()),
            false => format!(
                "`{}` needs a scalar here, not an array; elements go through `load` and `store`",
                name()
            ),
        })?;
        if let (Op::Store, Output(_), Some(array)) = (op, culprit, var) {
            writable(array, culprit)?;
        }
        let is_text = matches!(operand, Operand::Text(_));
        require(!is_text || matches!(op, Op::Print | Op::Println), culprit, || {
            "only `print` and `println` take a string".to_owned()
        })?;
        if matches!(culprit, Input(place) if op.is_position(place)) {
            let whole = var.map_or_else(|| operand.whole().is_some(), |var| var.ty.is_int());
            require(whole, culprit, || format!("`{}` needs an integer here", name()))?;
        }
        let wants_constant =
            matches!((op, culprit), (Op::Ldc, Input(_)) | (Op::Resize, Input(1..)));
        require(!wants_constant || operand.is_constant(), culprit, || {
            format!("`{}` needs a constant here", name())
        })?;
    }
    match op {
        Op::BitExt => bit_range(instr, program.input_type(instr, 0)),
        Op::BitIns => bit_range(instr, program.vars[instr.outs[0]].ty),
        Op::Resize => {
            let far = i64::from(limits::WIDTH);
            for place in [1, 2] {
                let near =
                    instr.ins[place].int().is_some_and(|bound| (-far..=far).contains(&bound));
                require(near, Input(place), || {
                    format!("a bound of `resize` lies between -{far} and {far}")
                })?;
            }
            require(instr.ins[1].int() >= instr.ins[2].int(), Input(1), || {
                "the high bound is below the low one".to_owned()
            })
        }
        _ => Ok(()),
    }
}

fn writable(array: &Var, culprit: Culprit) -> Checked {
    require(array.role != Role::In, culprit, || {
        format!("{} is an `in` array and cannot be written", quote(&array.name))
    })
}

fn bit_range(instr: &Instr, within: Type) -> Checked {
    let [high, low] = [1, 2].map(|place| instr.ins[place].whole());
    for (place, position) in [(1, &high), (2, &low)] {
        let exists = position
            .as_ref()
            .is_none_or(|position| position.to_u32().is_some_and(|bit| bit < within.bits()));
        require(exists, Input(place), || {
            format!("this bit is out of range: {within} has bits {}..0", within.bits() - 1)
        })?;
    }
    let ordered = high.zip(low).is_none_or(|(high, low)| high >= low);
    require(ordered, Input(1), || {
        "a bit range is written from its high bit down to its low bit".to_owned()
    })
}

/// Floats take few instructions, and those within one format.
fn floats(program: &Program, instr: &Instr) -> Checked {
    use Op::*;
    let ty = |culprit| type_of(program, instr, culprit);
    let one_format = |group: &[Culprit]| {
        let format = ty(group[0]);
        group.iter().try_for_each(|&other| {
            require(
                ty(other) == format || !(format.is_float() || ty(other).is_float()),
                other,
                || {
                    let (name, mixed) =
                        (instr.op.mnemonic(), format!("{format} and {}", ty(other)));
                    format!(
                        "`{name}` takes one float format, but mixes {mixed}; convert with `mov`"
                    )
                },
            )
        })
    };
    match instr.op {
        Mov | Ldc | Trunc | Load | Store | Read | Print | Println => Ok(()),
        Neg | Abs => one_format(&[Input(0), Output(0)]),
        Add | Sub | Mul | Div | Min | Max => one_format(&[Input(0), Input(1), Output(0)]),
        Set(_) | Branch(..) => one_format(&[Input(0), Input(1)]),
        Mux(_) => {
            // A constant choice takes the compared type by rule, whatever the destination's is.
            let chosen = [Output(0), Input(2), Input(3)];
            let variables: Vec<Culprit> = chosen
                .into_iter()
                .filter(
                    |&culprit| !matches!(culprit, Input(place) if instr.ins[place].is_constant()),
                )
                .collect();
            one_format(&[Input(0), Input(1)]).and_then(|()| one_format(&variables))
        }
        op => operands(instr).try_for_each(|(culprit, _)| {
            require(!ty(culprit).is_float(), culprit, || {
                format!("`{}` cannot take a float", op.mnemonic())
            })
        }),
    }
}

fn conversions(program: &Program, instr: &Instr) -> Checked {
    let (integer, fixed) = match instr.op {
        Op::ToFixed(_) => (Input(0), Some(Output(0))),
        Op::ToInt(_) => (Output(0), Some(Input(0))),
        Op::Getc => (Output(0), None),
        Op::Putc => (Input(0), None),
        _ => return Ok(()),
    };
    let needs = |culprit: Culprit, test: fn(Type) -> bool, what: &str| {
        let ty = type_of(program, instr, culprit);
        let is_constant = culprit == Input(0) && instr.ins[0].is_constant();
        require(is_constant || test(ty), culprit, || {
            format!("`{}` needs {what} here, not {ty}", instr.op.mnemonic())
        })
    };
    needs(integer, Type::is_int, "an integer")?;
    fixed.map_or(Ok(()), |fixed| needs(fixed, Type::is_fixed, "a fixed-point variable"))
}

fn call(program: &Program, instr: &Instr, callee: ProcId) -> Checked {
    let params = program.params(callee, Role::Out).chain(program.params(callee, Role::In));
    for ((culprit, operand), param) in operands(instr).zip(params) {
        let (given, param) = (operand.var().map(|var| &program.vars[var]), &program.vars[param]);
        let wanted = |what: &str| {
            format!(
                "the argument {} of {} is {what}",
                quote(&param.name),
                quote(&program.procs[callee].name)
            )
        };
        require(!matches!(operand, Operand::Text(_)), culprit, || {
            wanted("a number, not a string")
        })?;
        match given.filter(|given| given.is_array()) {
            None => require(!param.is_array(), culprit, || wanted("an array, not a scalar"))?,
            Some(array) => {
                require(param.is_array(), culprit, || wanted("a scalar, not an array"))?;
                require(array.ty == param.ty, culprit, || {
                    wanted(&format!("an array of {}, not of {}", param.ty, array.ty))
                })?;
                if let (Shape::Array(have), Shape::Array(want)) = (array.shape, param.shape) {
                    require(have == want, culprit, || {
                        wanted(&format!("an array of length {want}, not {have}"))
                    })?;
                }
                if param.role == Role::Out {
                    writable(array, culprit)?;
                }
            }
        }
    }
    Ok(())
}
