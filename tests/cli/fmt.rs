//! `irx fmt`.

use irx::{Options, Program, Stage};
use xtask::fuzz::generate;

use crate::Folder;

#[test]
fn it_lays_out_and_keeps_comments() {
    let folder = Folder::new().with(
        "a.tac",
        "// head\nmain:   x=1 // one\n\n\n/* two */\n  RETURN x\n// tail",
    );
    folder.says("irx fmt --check a.tac", 1, &["a.tac is not formatted"]);
    folder.out("irx fmt a.tac && irx fmt --check a.tac");
    assert_eq!(
        folder.read("a.tac"),
        "// head\nmain:\n    x = 1  // one\n\n    /* two */\n    return x\n// tail\n"
    );
}

#[track_caller]
fn formats(name: &str, before: &str, after: &str) {
    let folder = Folder::new().with(name, before);
    folder.out(&format!("irx fmt {name} && irx fmt --check {name}"));
    assert_eq!(folder.read(name), after);
}

#[test]
fn it_keeps_the_words_that_mean_nothing_to_a_run() {
    formats(
        "a.nas",
        "end //! trap bad-value the list was empty\n",
        "      end //! trap bad-value the list was empty\n",
    );
    formats(
        "a.nac",
        "constant u8 3;\nprocedure p () {}",
        "constant u8 3;\nprocedure p ()\n{\n}\n",
    );
}

#[test]
fn a_comment_stays_with_what_it_describes() {
    formats(
        "a.nac",
        "globalvar u8 a[2]={\n 1, // low\n 2 // high\n};\nprocedure p(\n in u1 x, // index\n out u8 r // value\n){ r<=load a, /* at */ x; }",
        "globalvar u8 a[2] = {\n    1,  // low\n    2  // high\n};\n\nprocedure p (\n    in u1 x,  // index\n    out u8 r  // value\n)\n{\n  r <= load a, /* at */ x;\n}\n",
    );
    formats(
        "a.navi",
        "int a, /* one */\n b; /* two */\nint /* three */ c;\nsnga'i a:=b /* left */ +\n/* right */\nc fpe'.",
        "int a,  /* one */\n    b;  /* two */\n/* three */\nint c;\nsnga'i\n    a := b /* left */ +\n        /* right */\n        c\nfpe'.\n",
    );
    formats(
        "a.nas",
        "push 1\nL001: // the loop\njmp L001\n",
        "      push 1\n// the loop\nL001: jmp L001\n",
    );
}

#[test]
fn it_leaves_a_broken_file_alone() {
    let folder = Folder::new().with("a.nac", "procedure  p ( {");
    folder.says("irx fmt a.nac", 1, &["a.nac:1"]);
    assert_eq!(folder.read("a.nac"), "procedure  p ( {");
}

#[test]
fn it_is_idempotent_and_keeps_every_comment_and_the_behaviour() {
    for seed in 0..60 {
        let case = generate::case(seed);
        let comment = |number: usize| {
            if case.stage == Stage::Navi || (case.stage != Stage::Nas && number.is_multiple_of(2)) {
                format!("/* c{number}. */")
            } else {
                format!("// c{number}.")
            }
        };
        let commented = |(number, line): (usize, &str)| match number % 5 {
            0 => format!("{}\n{line}\n", comment(number)),
            1 => format!("\n{line} {}\n", comment(number)),
            _ => format!("{line}\n"),
        };
        let (name, text) = (
            format!("a.{}", case.stage),
            case.text
                .lines()
                .enumerate()
                .map(commented)
                .collect::<String>(),
        );
        let folder = Folder::new().with(&name, &text);
        folder.out(&format!("irx fmt {name} && irx fmt --check {name}"));
        let formatted = folder.read(&name);
        for number in (0..case.text.lines().count()).filter(|number| number % 5 < 2) {
            assert_eq!(
                formatted.matches(&comment(number)).count(),
                1,
                "seed {seed}, comment {number}"
            );
        }
        let run = |text: &str| {
            Program::parse(case.stage, &name, text, &Options::default())
                .unwrap()
                .run(case.input.as_bytes(), Some(100_000))
                .unwrap()
        };
        assert_eq!(run(&formatted), run(&text), "seed {seed}");
    }
}
