//! NA'VI/PL with nested and mutually recursive procedures, hidden names and the value stack.

use super::Writer;

#[derive(Clone, Default)]
struct Scope {
    variables: Vec<&'static str>,
    constants: Vec<String>,
    procedures: Vec<String>,
}

/// Some are words of later stages.
const NAMES: &str = "a b c d t1 goto main L1 in stack arg1 exit";

pub fn write(out: &mut Writer) {
    out.line("int fuel;");
    block(out, Scope::default(), 0);
    out.numbers_as_input(40);
}

fn block(out: &mut Writer, mut scope: Scope, depth: usize) {
    if out.chance(40) {
        let name = format!("k{}", out.label());
        let value = out.number().saturating_abs();
        out.line(format!("const {name} = {value};"));
        scope.constants.push(name);
    }
    let fewest = if depth == 0 { 2 } else { 0 };
    let mut own: Vec<&str> = (0..out.random.usize(fewest..5))
        .map(|_| out.word(NAMES))
        .collect();
    own.sort_unstable();
    own.dedup();
    for name in &own {
        out.line(format!("int {name};"));
    }
    scope.variables.extend(&own);
    let children: Vec<String> = (0..out.random.usize(..4 - depth.min(3)))
        .map(|_| format!("p{}", out.label()))
        .collect();
    scope.procedures.extend(children.clone());
    for child in children {
        out.line(format!("procedure {child};"));
        block(out, scope.clone(), depth + 1);
    }
    out.line(if depth == 0 {
        "snga'i fuel := 60;"
    } else {
        "snga'i"
    });
    statements(out, &scope, 0);
    for name in &own {
        out.line(format!("wrrpa {name};"));
    }
    out.line(if depth == 0 { "fpe'." } else { "fpe';" });
}

fn statements(out: &mut Writer, scope: &Scope, depth: usize) {
    for _ in 0..out.random.usize(1..7 - depth) {
        let name = out.pick(&scope.variables);
        let value = expression(out, scope, 0);
        let relation = out.word("= != < <= > >=");
        let condition = if out.chance(15) {
            format!("odd {value}")
        } else {
            format!("{value} {relation} {}", expression(out, scope, 1))
        };
        match out.random.u8(..20) {
            0..=1 if depth < 3 => {
                out.line(format!("txo {condition} tsakrr snga'i"));
                statements(out, scope, depth + 1);
                if out.chance(50) {
                    out.line("fpe' txokefyaw snga'i");
                    statements(out, scope, depth + 1);
                }
                out.line("fpe';");
            }
            2 if depth < 3 => {
                let until = out.random.u8(..55);
                out.line(format!(
                    "tengkrr fuel > {until} si snga'i fuel := fuel - 7;"
                ));
                statements(out, scope, depth + 1);
                out.line("fpe';");
            }
            3..=6 if !scope.procedures.is_empty() => {
                let callee = out.pick(&scope.procedures);
                out.line(format!(
                    "txo fuel > 0 tsakrr snga'i fuel := fuel - 3; syaw {callee} fpe';"
                ));
            }
            7 => out.line(format!("mi {name};")),
            8..=9 => out.line(format!("wrrpa {name};")),
            10 if out.chance(40) => {
                let words =
                    out.word("mi;wrrpa; mi;mi;wrrpa; mi; mi;mi;wrrpa;wrrpa; mi;wrrpa;wrrpa;");
                out.line(words);
            }
            _ => out.line(format!("{name} := {value};")),
        }
    }
}

fn expression(out: &mut Writer, scope: &Scope, depth: usize) -> String {
    let mut text = if out.chance(15) { "-" } else { "" }.to_owned();
    for place in 0..out.random.usize(1..4) {
        let operator = if place == 0 {
            ""
        } else {
            out.word("+ - * + - * /")
        };
        let factor = match out.random.u8(..10) {
            _ if operator == "/" && out.chance(92) => {
                out.number().saturating_abs().max(1).to_string()
            }
            0 if depth < 2 => format!("({})", expression(out, scope, depth + 1)),
            1 if !scope.constants.is_empty() => out.pick(&scope.constants),
            2..=4 => out.number().saturating_abs().to_string(),
            _ => out.pick(&scope.variables).to_owned(),
        };
        text += &format!("{operator}{factor}");
    }
    text
}
