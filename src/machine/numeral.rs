//! How numbers are spelt in input and output, in every language.

/// A decimal numeral taken apart.
pub struct Numeral<'a> {
    pub negative: bool,
    pub whole: &'a str,
    /// The digits after the point, if there is a point.
    pub fraction: Option<&'a str>,
    /// The exponent, if there is one; far beyond any format, it saturates.
    pub exponent: Option<i64>,
}

impl<'a> Numeral<'a> {
    /// Accepts an optional sign, digits with an optional point, and an optional exponent.
    pub fn parse(word: &'a str) -> Option<Self> {
        let (negative, rest) = split_sign(word);
        let (digits, exponent) = match rest.split_once(['e', 'E']) {
            Some((digits, exponent)) => (digits, Some(parse_exponent(exponent)?)),
            None => (rest, None),
        };
        let (whole, fraction) = digits
            .split_once('.')
            .map_or((digits, None), |(a, b)| (a, Some(b)));
        let numeral = Self {
            negative,
            whole,
            fraction,
            exponent,
        };
        let valid =
            numeral.digits().next().is_some() && numeral.digits().all(|byte| byte.is_ascii_digit());
        valid.then_some(numeral)
    }

    /// All the digits, without the point.
    pub fn digits(&self) -> impl Iterator<Item = u8> {
        self.whole
            .bytes()
            .chain(self.fraction.unwrap_or("").bytes())
    }

    pub fn is_integer(&self) -> bool {
        self.fraction.is_none() && self.exponent.is_none()
    }
}

fn split_sign(word: &str) -> (bool, &str) {
    (
        word.starts_with('-'),
        word.strip_prefix(['+', '-']).unwrap_or(word),
    )
}

fn parse_exponent(text: &str) -> Option<i64> {
    let (negative, digits) = split_sign(text);
    let valid = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
    let size = digits.parse().unwrap_or(i64::MAX).min(1_000_000_000);
    valid.then_some(if negative { -size } else { size })
}

/// The floats that are spelt as words.
pub fn special_float(word: &str) -> Option<f64> {
    match split_sign(word) {
        (negative, "Infinity") => Some(if negative {
            f64::NEG_INFINITY
        } else {
            f64::INFINITY
        }),
        (_, "NaN") => Some(f64::NAN),
        _ => None,
    }
}

/// Spells a double as Java does: the shortest digits that read back the same, plain from 0.001 up
/// to 10^7 and with an exponent elsewhere.
pub fn float_text(value: f64) -> String {
    if value.is_nan() {
        return "NaN".to_owned();
    }
    if value.is_infinite() {
        return if value < 0.0 { "-Infinity" } else { "Infinity" }.to_owned();
    }
    let (digits, exponent) = shortest_digits(value.abs());
    let sign = if value.is_sign_negative() { "-" } else { "" };
    let with_point = |whole: usize| {
        let padded = format!("{digits:0<width$}", width = whole + 1);
        format!("{sign}{}.{}", &padded[..whole], &padded[whole..])
    };
    match exponent {
        0..7 => with_point(exponent as usize + 1),
        -3..0 => format!("{sign}0.{}{digits}", "0".repeat((-exponent - 1) as usize)),
        _ => format!("{}E{exponent}", with_point(1)),
    }
}

/// The shortest digits of a finite double, and the power of ten of the first.
fn shortest_digits(value: f64) -> (String, i32) {
    const HAS_EXPONENT: &str = "`{:e}` writes an exponent";
    let shortest = format!("{value:e}");
    // Between two equally close candidates Rust takes the upper one, and Java the even one.
    let decimals = shortest
        .find('e')
        .expect(HAS_EXPONENT)
        .saturating_sub("0.".len());
    let even = format!("{value:.decimals$e}");
    let text = if even.parse() == Ok(value) {
        even
    } else {
        shortest
    };
    let (digits, exponent) = text.split_once('e').expect(HAS_EXPONENT);
    (
        digits.replace('.', ""),
        exponent.parse().expect(HAS_EXPONENT),
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn floats_print_as_in_java() {
        let cases = [
            (0.0, "0.0"),
            (-0.0, "-0.0"),
            (100.0, "100.0"),
            (0.001, "0.001"),
            (0.00025, "2.5E-4"),
            (9999999.5, "9999999.5"),
            (1e7, "1.0E7"),
            (2f64.powi(50) + 0.25, "1.1258999068426242E15"),
            (f64::MAX, "1.7976931348623157E308"),
            (f64::NEG_INFINITY, "-Infinity"),
        ];
        for (value, text) in cases {
            assert_eq!(float_text(value), text);
        }
    }

    #[test]
    fn a_numeral_is_the_whole_word() {
        for good in ["1", "+1.", "-.5", "1e-3", "1.5E+10"] {
            assert!(Numeral::parse(good).is_some(), "{good}");
        }
        for bad in [
            "", "-", ".", "1e", "e5", "1.2.3", "--1", "1x", "0x10", "1e1.5",
        ] {
            assert!(Numeral::parse(bad).is_none(), "{bad}");
        }
    }
}
