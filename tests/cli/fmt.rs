//! `irx fmt`.

use irx::{Options, Program, Stage};
use xtask::fuzz::generate;

use crate::Folder;

#[test]
fn it_lays_out_and_keeps_comments() {
    let folder = Folder::new()
        .with("a.tac", "// head\nmain:   x=1 // one\n\n\n/* two */\n  RETURN x\n// tail");
    folder.says("irx fmt --check a.tac", 1, &["a.tac is not formatted"]);
    folder.out("irx fmt a.tac && irx fmt --check a.tac");
    assert_eq!(
        folder.read("a.tac"),
        "// head\nmain:\n    x = 1  // one\n\n    /* two */\n    return x\n// tail\n"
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
            case.text.lines().enumerate().map(commented).collect::<String>(),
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
