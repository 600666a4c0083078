//! Negates conditions, and joins two tests into one.

use crate::c::ast::{Block, Expr, Stmt};

pub fn not(condition: Expr) -> Expr {
    match condition {
        Expr::Unary("!", inner) => *inner,
        Expr::Binary(left, "&&", right) => not(*left).binary("||", not(*right)),
        Expr::Binary(left, "||", right) => not(*left).binary("&&", not(*right)),
        Expr::Binary(left, operator, right) => match opposite(operator) {
            Some(opposite) => Expr::Binary(left, opposite, right),
            None => Expr::Binary(left, operator, right).unary("!"),
        },
        always if always == Expr::int(1) => Expr::int(0),
        other => other.unary("!"),
    }
}

fn opposite(operator: &str) -> Option<&'static str> {
    match operator {
        "==" => Some("!="),
        "!=" => Some("=="),
        "<" => Some(">="),
        "<=" => Some(">"),
        ">" => Some("<="),
        ">=" => Some("<"),
        _ => None,
    }
}

/// Joins two jumps in a row that stand for one piece of source, or are the halves of a range check.
pub fn join_tests(flat: &mut Block) {
    // The statements that stay are gathered at the front.
    let mut kept = 0;
    for at in 0..flat.len() {
        if let [.., (first_span, first), (second_span, second)] = &flat[..kept]
            && let Some(both) = both_tests(first, second, &flat[at].1, first_span == second_span)
        {
            kept -= 1;
            flat[kept - 1].1 = both;
        }
        flat.swap(kept, at);
        kept += 1;
    }
    flat.truncate(kept);
}

fn both_tests(first: &Stmt, second: &Stmt, next: &Stmt, share_source: bool) -> Option<Stmt> {
    let (a, first_target) = comparing_jump(first)?;
    let (b, target) = comparing_jump(second)?;
    if !share_source && !is_range_check(a, b) {
        return None;
    }
    let condition = if first_target == target {
        a.clone().binary("||", b.clone())
    } else if matches!(next, Stmt::Label(label) if label == first_target) {
        not(a.clone()).binary("&&", b.clone())
    } else {
        return None;
    };
    Some(Stmt::If(condition, vec![Stmt::Goto(target.into())]))
}

/// Whether two tests are `x < low` and then `x <= high` or `x < high`, with room between the bounds.
/// Compilers warn of a pair that is always true or always false.
fn is_range_check(first: &Expr, second: &Expr) -> bool {
    let (Expr::Binary(x, "<", low), Expr::Binary(y, "<" | "<=", high)) = (first, second) else {
        return false;
    };
    let number = |bound: &Expr| match bound.to_string().as_str() {
        "INT32_MIN" => Some(i32::MIN.into()),
        digits => digits.parse::<i64>().ok(),
    };
    x == y
        && number(low)
            .zip(number(high))
            .is_some_and(|(low, high)| low < high)
}

fn comparing_jump(stmt: &Stmt) -> Option<(&Expr, &str)> {
    let (condition, target) = stmt.as_jump()?;
    let condition = condition?;
    let compares = matches!(
        condition,
        Expr::Binary(_, "==" | "!=" | "<" | "<=" | ">" | ">=", _)
    );
    compares.then_some((condition, target))
}
