//! Makes small programs that read in different ways, and do one of a few things with what they read.
//!
//! Two of them often agree on every value as irx spells it, and differ on some other text.

use fastrand::Rng;
use irx::Stage;

/// A loop goes wrong after one of these numbers of turns.
pub const WRONG_TURNS: [u32; 9] = [3, 6, 12, 24, 48, 100, 200, 400, 800];
const TYPES: [&str; 8] = [
    "u1", "u2", "s3", "q3.0s", "q2.1s", "q2.2s", "q2.2u", "f1.3.2",
];

/// What a program does with the last thing that it reads.
#[derive(Clone, Copy, PartialEq)]
pub enum Job {
    Echo,
    PrintZero,
    /// Prints 1 for a number above 0.75, and else 0.
    Compare,
    Trap,
    /// Counts up to it, and prints the count.
    Count,
}

pub struct Reader {
    pub stage: Stage,
    pub text: String,
    /// How many things it reads.
    pub reads: usize,
    pub keeps_state: bool,
}

pub fn job(random: &mut Rng) -> Job {
    use Job::*;
    pick(
        random,
        &[
            Echo, Echo, PrintZero, PrintZero, Compare, Compare, Trap, Count,
        ],
    )
}

fn pick<T: Copy>(random: &mut Rng, choices: &[T]) -> T {
    choices[random.usize(..choices.len())]
}

pub fn program(random: &mut Rng, reads: usize, job: Job) -> Reader {
    let mut keeps_state = false;
    let (stage, text) = match random.u8(..8) {
        _ if job == Job::Count => (Stage::Tac, counter(random)),
        0 => (Stage::Navi, navi(reads, job)),
        1 | 2 => (Stage::Tac, tac(random, reads, job)),
        3 | 4 => (Stage::Nas, nas(random, reads, job)),
        _ => {
            keeps_state = job == Job::PrintZero && random.u8(..4) == 0;
            (Stage::Nac, nac(random, reads, job, keeps_state))
        }
    };
    let reads = if job == Job::Count { 1 } else { reads };
    Reader {
        stage,
        text,
        reads,
        keeps_state,
    }
}

fn navi(reads: usize, job: Job) -> String {
    let body = match job {
        Job::Echo => "y := x",
        Job::Compare => "txo x > 0 tsakrr y := 1",
        Job::Trap => "y := x / y",
        Job::PrintZero | Job::Count => "y := 0",
    };
    format!(
        "int x, y; snga'i {}{body}; wrrpa y fpe'.\n",
        "mi x; ".repeat(reads)
    )
}

fn tac(random: &mut Rng, reads: usize, job: Job) -> String {
    let body = match job {
        Job::Echo => pick(random, &["y = x", "y = x + 0", "y = x + 0.0"]),
        Job::Compare => pick(
            random,
            &[
                "ifz x > 0 goto done\ny = 1",
                "ifz x > 0.75 goto done\ny = 1",
            ],
        ),
        Job::Trap => "y = 1 / y",
        Job::PrintZero | Job::Count => "y = 0",
    };
    let reading = "x = call _read, 0\n".repeat(reads);
    format!("main:\nx = 0\ny = 0\n{reading}{body}\ndone:\nparam y\ncall _println, 1\n")
}

/// Its loop may be laid out with two backward jumps in a turn, and may lose one count.
fn counter(random: &mut Rng) -> String {
    let turn = pick(
        random,
        &[
            "i = i + 1\ngoto top",
            "goto aside\nrest:\ni = i + 1\ngoto top\naside:\ngoto rest",
        ],
    );
    let mut fault = String::new();
    if random.bool() {
        // No constant gives the turn away to the sampler.
        fault = format!(
            "t = i * 7\nif t != {} goto fine\ni = 0\nfine:\n",
            7 * pick(random, &WRONG_TURNS)
        );
    }
    format!(
        "main:\nn = call _read, 0\nn = n + 0\ni = 0\ntop:\nif i >= n goto done\n{turn}\ndone:\n{fault}param i\ncall _println, 1\n"
    )
}

fn nas(random: &mut Rng, reads: usize, job: Job) -> String {
    let mut text = String::from("push 0\n");
    for read in 1..=reads {
        let may_be_line = read < reads || job == Job::PrintZero;
        text += pick(
            random,
            &[
                "geti\n",
                "geti\n",
                if may_be_line { "gets\n" } else { "geti\n" },
                "getc\n",
            ],
        );
    }
    text + match job {
        Job::Echo => "puti\n",
        Job::Compare => "push 0; compgt; puti\n",
        Job::Trap => "push 0; div\n",
        Job::PrintZero | Job::Count => "push 0; puti\n",
    }
}

fn nac(random: &mut Rng, reads: usize, job: Job, keeps_state: bool) -> String {
    let mut params = String::new();
    let mut ty = "u1";
    for read in 1..=reads {
        ty = pick(random, &TYPES);
        params += &format!("in {ty} {}, ", if read == reads { "x" } else { "before" });
    }
    let local = if reads == 0 { "localvar u1 x;" } else { "" };
    let result = if job == Job::Echo && !ty.starts_with(['u', 's']) {
        "q4.4s"
    } else {
        "s8"
    };
    let body = match job {
        _ if keeps_state => "y <= mov calls; calls <= add calls, 1;",
        Job::Echo => "y <= mov x;",
        Job::Compare => "v <= mov x; y <= setgt v, 0.75;",
        Job::Trap => "y <= div y, y;",
        Job::PrintZero | Job::Count => "nop;",
    };
    let mut text = String::from("globalvar u8 calls;\n");
    let mut detour = "";
    if reads > 0 && !ty.starts_with('f') && random.u8(..6) == 0 {
        // For one value, this runs out of memory.
        text += "procedure hoard (in u1 again) { localvar u8 cells[60000000]; E <= jmpeq again, 0; () <= hoard (0); E: nop; }\n";
        detour = "FINE <= jmpne x, 1; () <= hoard (1); FINE:";
    }
    text + &format!(
        "procedure root ({params}out {result} y) {{ localvar q4.4s v; {local} {detour} {body} }}\n"
    )
}
