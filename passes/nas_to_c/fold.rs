//! Builds trees from NAS's operators, and finds the wraps that are spelt out in them.

use crate::base::relation::Relation;
use crate::nas::ast::Operator as Nas;
use crate::passes::toolkit::c_tree::{Node, Operator, Tree};

pub fn binary(operator: Nas, mut a: Tree, b: Tree) -> Tree {
    if let Some(value) = a
        .constant()
        .zip(b.constant())
        .and_then(|(a, b)| operator.apply(a, b))
    {
        return value.into();
    }
    let truth = |side: Tree| match side.node {
        Node::Binary(Operator::Compare(_), _) => side,
        _ => side.binary(Operator::Compare(Relation::Ne), 0),
    };
    match operator {
        Nas::Add => a.binary(Operator::Add, b),
        Nas::Sub => a.binary(Operator::Sub, b),
        Nas::Mul => a.binary(Operator::Mul, b),
        Nas::Div => signed_wrap(&mut a, &b).unwrap_or_else(|| a.binary(Operator::Div, b)),
        Nas::Mod => modulo(&mut a, &b).unwrap_or_else(|| a.binary(Operator::Rem, b)),
        // Both sides have been evaluated, so C's `&&` would be wrong where one of them traps.
        Nas::And => truth(a).binary(Operator::And, truth(b)),
        Nas::Or => truth(a).binary(Operator::Or, truth(b)),
        Nas::Compare(relation) => a.binary(Operator::Compare(relation), b),
    }
}

/// The `x` of `x operator constant`.
fn operand(tree: &mut Tree, operator: Operator, constant: i64) -> Option<&mut Tree> {
    match &mut tree.node {
        Node::Binary(own, sides) if *own == operator && sides[1].constant() == Some(constant) => {
            Some(&mut sides[0])
        }
        _ => None,
    }
}

/// Moves a part out of a tree that is about to be dropped.
fn take(part: &mut Tree) -> Tree {
    std::mem::replace(part, 0.into())
}

/// Multiplying an n-bit value by 2^k and dividing again keeps its low n - k bits.
fn signed_wrap(product: &mut Tree, divisor: &Tree) -> Option<Tree> {
    let factor = divisor.constant()?;
    let (bits, product) = match product.node {
        Node::Wrap {
            signed: true,
            bits,
            ref mut inner,
        } => (bits, &mut **inner),
        _ => (64, product),
    };
    let shift = factor.trailing_zeros();
    if factor <= 0 || factor.count_ones() != 1 || shift >= bits {
        return None;
    }
    let x = operand(product, Operator::Mul, factor)?;
    Some(take(x).wrap(true, bits - shift))
}

/// `(x % m + m) % m` is the remainder from 0 up.
fn modulo(sum: &mut Tree, divisor: &Tree) -> Option<Tree> {
    // With a larger modulus, the sum could overflow.
    let modulus = divisor
        .constant()
        .filter(|modulus| (2..=1 << 62).contains(modulus))?;
    let remainder = operand(sum, Operator::Add, modulus)?;
    let x = take(operand(remainder, Operator::Rem, modulus)?);
    if modulus.count_ones() == 1 {
        Some(x.wrap(false, modulus.trailing_zeros()))
    } else {
        Some(x.binary(Operator::Mod, modulus))
    }
}
