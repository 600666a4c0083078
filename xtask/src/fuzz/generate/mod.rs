//! Makes valid programs from a seed. Every loop and call spends fuel, so each of them ends.

mod nac;
mod nas;
mod navi;
mod tac;

use fastrand::Rng;
use irx::Stage;

use super::Case;

/// The languages take turns.
pub fn case(seed: u64) -> Case {
    let mut out = Writer::new(seed);
    let (stage, write): (Stage, fn(&mut Writer)) = match seed % 4 {
        0 => (Stage::Navi, navi::write),
        1 => (Stage::Tac, tac::write),
        2 => (Stage::Nac, nac::write),
        _ => (Stage::Nas, nas::write),
    };
    write(&mut out);
    for (flag, percent) in [("-O ", 50), ("--dialect nas ", 25), ("--direct ", 30)] {
        if stage != Stage::Nas && out.chance(percent) {
            out.flags += flag;
        }
    }
    // A tenth of the sources before NAC stop there, without their recursion.
    if stage < Stage::Nac && out.chance(10) {
        out.flags += "--strict ";
    }
    Case {
        stage,
        text: out.text,
        input: out.input,
        flags: out.flags,
    }
}

/// A NAC root that hardware can be made of, and the input for several calls.
pub fn hardware(seed: u64) -> Case {
    let mut out = Writer::new(seed);
    nac::write_hardware(&mut out);
    for (flag, percent) in [("--repeat ", 100), ("-O ", 50), ("--unroll ", 30)] {
        if out.chance(percent) {
            out.flags += flag;
        }
    }
    Case {
        stage: Stage::Nac,
        text: out.text,
        input: out.input,
        flags: out.flags,
    }
}

struct Writer {
    random: Rng,
    text: String,
    input: String,
    flags: String,
    labels: usize,
}

impl Writer {
    fn new(seed: u64) -> Self {
        Self {
            random: Rng::with_seed(seed),
            text: String::new(),
            input: String::new(),
            flags: String::new(),
            labels: 0,
        }
    }

    fn line(&mut self, line: impl AsRef<str>) {
        self.text += line.as_ref();
        self.text.push('\n');
    }

    fn chance(&mut self, percent: u8) -> bool {
        self.random.u8(..100) < percent
    }

    fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.random.usize(..items.len())].clone()
    }

    /// One of the words of a text.
    fn word<'t>(&mut self, words: &'t str) -> &'t str {
        self.pick(&words.split(' ').collect::<Vec<_>>())
    }

    fn label(&mut self) -> usize {
        self.labels += 1;
        self.labels
    }

    /// A 32-bit number, likely small or near an edge.
    fn number(&mut self) -> i32 {
        match self.random.u8(..10) {
            0 => self.pick(&[i32::MAX, i32::MIN, 65536, 46341, -1, 255, 1 << 30]),
            1 => self.random.i32(..) >> self.random.u32(..24),
            _ => self.random.i32(-2..12),
        }
    }

    fn numbers_as_input(&mut self, count: usize) {
        self.input = (0..count).map(|_| format!("{}\n", self.number())).collect();
    }
}
