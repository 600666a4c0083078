//! Makes programs that read two small numbers and print integers, so that all their runs can be tried.

use fastrand::Rng;
use irx::Stage;

const NAMES: [&str; 4] = ["a", "b", "c", "d"];

/// NA'VI/PL and NAC take turns.
pub fn program(seed: u64) -> (Stage, String) {
    let mut writer = Writer(Rng::with_seed(seed));
    if seed.is_multiple_of(2) {
        (Stage::Navi, writer.navi())
    } else {
        (Stage::Nac, writer.nac())
    }
}

/// The text with one number or one operator changed, which most often leaves a valid program.
pub fn mutant(text: &str, random: &mut Rng) -> String {
    const KINDS: [&[&str]; 5] = [
        &["+", "-", "*", "/"],
        &["<", ">"],
        &["add", "sub", "mul", "and", "ior", "xor", "min", "max"],
        &["jmplt", "jmple", "jmpgt", "jmpge", "jmpeq", "jmpne"],
        &["compLT", "compLE", "compGT", "compGE", "compEQ", "compNE"],
    ];
    const TRIES: usize = 1000;
    let mut pieces: Vec<String> = text
        .split_inclusive([' ', '\n', ';'])
        .map(str::to_owned)
        .collect();
    for _ in 0..TRIES {
        let at = random.usize(..pieces.len());
        let word = pieces[at].trim_end_matches([' ', '\n', ';']);
        let changed = if let Ok(number) = word.parse::<u32>() {
            (number ^ 1).to_string()
        } else if let Some(kind) = KINDS.iter().find(|kind| kind.contains(&word)) {
            kind[random.usize(..kind.len())].to_owned()
        } else {
            continue;
        };
        if changed != word {
            pieces[at] = pieces[at].replace(word, &changed);
            break;
        }
    }
    pieces.concat()
}

struct Writer(Rng);

impl Writer {
    fn word<'w>(&mut self, words: &'w str) -> &'w str {
        let words: Vec<&str> = words.split(' ').collect();
        words[self.0.usize(..words.len())]
    }

    fn name(&mut self) -> &'static str {
        NAMES[self.0.usize(..NAMES.len())]
    }

    fn operand(&mut self, constants: &'static str) -> &'static str {
        if self.0.u8(..4) == 0 {
            self.word(constants)
        } else {
            self.name()
        }
    }

    fn navi(&mut self) -> String {
        let mut text =
            String::from("int a, b, c, d, i;\nsnga'i\nmi a; mi b; c := a - b; d := 3;\n");
        for _ in 0..self.0.usize(2..6) {
            text += &self.statement(2);
            text += ";\n";
        }
        text + "wrrpa c; wrrpa d\nfpe'.\n"
    }

    fn statement(&mut self, depth: u8) -> String {
        match self.0.u8(..8) {
            0 | 1 if depth > 0 => {
                let (left, right) = (self.expression(1), self.expression(1));
                let relation = self.word("< > <= >= = !=");
                format!(
                    "txo {left} {relation} {right} tsakrr {}",
                    self.statement(depth - 1)
                )
            }
            2 if depth == 2 => {
                let body = self.statement(1);
                format!("i := 0; tengkrr i < b si snga'i {body}; i := i + 3 fpe'")
            }
            3 if depth < 2 => format!("wrrpa {}", self.name()),
            _ => format!("{} := {}", self.word("a c d"), self.expression(2)),
        }
    }

    fn expression(&mut self, depth: u8) -> String {
        if depth == 0 || self.0.u8(..4) == 0 {
            return self
                .operand("1 2 3 7 16 65536 1073741824 2147483647")
                .to_owned();
        }
        let (left, right) = (self.expression(depth - 1), self.expression(depth - 1));
        format!("({left} {} {right} )", self.word("+ + - - * * /"))
    }

    fn nac(&mut self) -> String {
        const TYPES: &str = "u1 u3 s3 u4 s5 u8 s8 s16 u31 s32";
        let (c, d, cell) = (self.word(TYPES), self.word(TYPES), self.word(TYPES));
        let mut text = format!("procedure narrow (in s4 a, in s6 b, out {c} c, out {d} d)\n{{\n");
        text += &format!("localvar {cell} cells[4];\nlocalvar u2 at;\nc <= sub a, b;\n");
        let length = self.0.usize(3..10);
        for place in 0..length {
            let later = self.0.usize(place + 1..=length);
            text += &format!("L{place}:\n{}\n", self.instruction(later));
        }
        text + &format!("L{length}:\nd <= xor d, a;\n}}\n")
    }

    fn instruction(&mut self, later: usize) -> String {
        let (result, left) = (self.name(), self.name());
        let right = self.operand("0 1 2 3 7 8 255 -1 -4");
        let relation = self.word("lt le gt ge eq ne");
        match self.0.u8(..12) {
            0 | 1 => format!("L{later} <= jmp{relation} {left}, {right};"),
            2 => format!("{result} <= set{relation} {left}, {right};"),
            3 => format!("{result} <= {} {left};", self.word("mov neg not abs")),
            4 => format!("at <= mov {right};\ncells <= store {left}, at;"),
            5 => format!("at <= mov {right};\n{result} <= load cells, at;"),
            6 => format!(
                "at <= mov {right};\n{result} <= {} {left}, at;",
                self.word("shl shr")
            ),
            _ => {
                let operation = self.word("add sub mul div rem mod and ior xor min max");
                format!("{result} <= {operation} {left}, {right};")
            }
        }
    }
}
