//! Arithmetic in place on numbers of equally many 64-bit limbs, the lowest first. Results wrap.

use std::cmp::Ordering;

use num_bigint::{BigInt, Sign};
use ruint::algorithms;

pub fn is_zero(a: &[u64]) -> bool {
    a.iter().all(|&limb| limb == 0)
}

fn is_negative(a: &[u64], signed: bool) -> bool {
    signed && a[a.len() - 1] >> 63 == 1
}

pub fn compare(a: &[u64], b: &[u64], signed: bool) -> Ordering {
    let by_sign = is_negative(b, signed).cmp(&is_negative(a, signed));
    by_sign.then_with(|| a.iter().rev().cmp(b.iter().rev()))
}

pub fn add(a: &mut [u64], b: &[u64]) {
    algorithms::carrying_add_n(a, b, false);
}

pub fn subtract(a: &mut [u64], b: &[u64]) {
    algorithms::borrowing_sub_n(a, b, false);
}

pub fn negate(a: &mut [u64]) {
    let mut carry = true;
    for limb in a {
        (*limb, carry) = (!*limb).overflowing_add(carry.into());
    }
}

/// Leaves the size of a number, and says whether it was negative.
pub fn take_sign(a: &mut [u64], signed: bool) -> bool {
    let was_negative = is_negative(a, signed);
    if was_negative {
        negate(a);
    }
    was_negative
}

pub fn combine(a: &mut [u64], b: &[u64], operation: impl Fn(u64, u64) -> u64) {
    for (a, &b) in a.iter_mut().zip(b) {
        *a = operation(*a, b);
    }
}

pub fn multiply(product: &mut [u64], a: &[u64], b: &[u64]) {
    product.fill(0);
    algorithms::addmul(product, a, b);
}

/// Divides toward zero. The quotient replaces `a`, and the remainder `b`. Says whether the signs differed.
pub fn divide(a: &mut [u64], b: &mut [u64], signed: bool) -> bool {
    let was_negative = take_sign(a, signed);
    let signs_differ = take_sign(b, signed) != was_negative;
    algorithms::div(a, b);
    if signs_differ {
        negate(a);
    }
    if was_negative {
        negate(b);
    }
    signs_differ
}

pub fn shift_left(a: &mut [u64], by: usize) {
    if by == 0 {
        return;
    }
    for place in (0..a.len()).rev() {
        let limb = |down: usize| place.checked_sub(by / 64 + down).map_or(0, |from| a[from]);
        let pair = u128::from(limb(0)) << 64 | u128::from(limb(1));
        a[place] = (pair << (by % 64) >> 64) as u64;
    }
}

pub fn shift_right(a: &mut [u64], by: usize, signed: bool) {
    if by == 0 {
        return;
    }
    let fill = if is_negative(a, signed) { u64::MAX } else { 0 };
    for place in 0..a.len() {
        let limb = |up: usize| *a.get(place + by / 64 + up).unwrap_or(&fill);
        let pair = u128::from(limb(1)) << 64 | u128::from(limb(0));
        a[place] = (pair >> (by % 64)) as u64;
    }
}

/// The number in a row of slots.
pub fn to_number(slots: &[i64], signed: bool) -> BigInt {
    let bytes: Vec<u8> = slots.iter().flat_map(|limb| limb.to_le_bytes()).collect();
    if signed {
        BigInt::from_signed_bytes_le(&bytes)
    } else {
        BigInt::from_bytes_le(Sign::Plus, &bytes)
    }
}
