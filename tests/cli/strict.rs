//! `--strict`: what the original tools refuse, what they run differently, and what they take.

use crate::Folder;

/// Checks a program whose lines are set apart by `|`, and gives what irx says of it.
fn strict(extension: &str, lines: &str, code: i32, phrase: &str) -> String {
    let name = format!("a.{extension}");
    let folder = Folder::new().with(&name, lines.replace('|', "\n"));
    folder.says(&format!("irx check {name}"), 0, &[]);
    folder
        .says(&format!("irx check --strict {name}"), code, &[phrase])
        .err
}

#[test]
fn taci_cannot_parse_these() {
    for (line, phrase) in [
        ("t0 = 1", "starts with 0"),
        ("L01:", "starts with 0"),
        ("a_0 = 1", "starts with 0"),
        ("x = \"a 0 b\"", "starts with 0"),
        ("x = 007", "leading 0"),
        ("x = .5", "each side"),
        ("x = 5.", "each side"),
        ("x = !false", "after `!`"),
        ("next: // here|", "after a label"),
        ("x = 1 // one|y = 2", "blank line"),
    ] {
        strict("tac", &format!("main:|{line}|"), 1, phrase);
    }
}

#[test]
fn taci_runs_these_differently() {
    for (lines, code, phrase) in [
        ("i = 1|p[i] = 3 + 4", 1, "index is a variable"),
        ("i = 1|p[i] = call _read, 0", 1, "index is a variable"),
        ("q = &p|r = q + 2", 1, "in place"),
        ("param 1|y = call _read, 0|call _println, 1", 1, "leaks"),
        (
            "param 1|call inner, 0|x = getparam 1|return|inner:|call five, 0|return|five:|return 5",
            1,
            "leaks",
        ),
        (
            "param \"a\"|call same, 1|return|same:|x = getparam 1|if x == x goto same",
            0,
            "strings are always false",
        ),
        ("q = &p|if q != q goto main", 0, "pointers are always false"),
        ("p[0] = 1|x = p[1]", 0, "not set"),
        ("x = p[1]|p[1] = 1", 0, "not set"),
        ("x = \"it's\"|y = \"so \" + x", 0, "crashes"),
        (
            "x = call _read, 0|y = call _read, 0|if x == y goto main",
            0,
            "were read are strings",
        ),
        ("x = 2.50", 0, "as it is written"),
        ("r .data 2", 0, "executes"),
    ] {
        strict("tac", &format!("p .data 4|main:|{lines}|"), code, phrase);
    }
}

#[test]
fn taci_takes_these() {
    let lines = "p .data 4|main:|a10 = 0.5 // half||i = call _read, 0|q = &p|q = q + i|*q = a10 + 0|x = p[i]|param x|call _println, 1|";
    assert_eq!(strict("tac", lines, 0, ""), "");
}

#[test]
fn pm0_refuses_these() {
    for (text, phrase) in [
        ("int a; int b; b := a.", "one `int` line"),
        ("const a = 1; const b = 2; wrrpa b.", "one `const` line"),
        ("int a; const b = 2; a := b.", "before the `int` line"),
        (
            "int a; txo a = 1 tsakrr txokefyaw a := 2.",
            "empty statement",
        ),
        ("int a; txo a = 1tsakrr a := 2.", "needs a space"),
        ("\u{FEFF}int a; wrrpa a.", "byte-order mark"),
        (".", "only a `.`"),
    ] {
        strict("navi", text, 1, phrase);
    }
}

#[test]
fn nas_refuses_these_and_has_20000_of_everything() {
    for (text, phrase) in [
        ("push 1\r|puti\r|", "CR"),
        ("\u{FEFF}push 1|", "byte-order mark"),
        ("push '''|", "between quotes"),
        (r#"push "a\\"|"#, "ends in a backslash"),
        (&format!("push \"{}\"|", "a".repeat(501)), "500 characters"),
        ("push +1|", "`+`"),
        (r"push '\\'|", "backslash"),
        ("push 1 // one", "newline"),
        ("call L001, 0; dbi; end|L001: push 2; ret|", "`dbi`"),
        ("push 3; pop sb[20000]|", "20000 stack cells"),
        (&"push 1; puti|".repeat(10_001), "20000 instructions"),
    ] {
        strict("nas", text, 1, phrase);
    }
    assert_eq!(
        strict(
            "nas",
            &format!(
                "push 3; dbi; pop sb[19999]|{}",
                "push 1; puti|".repeat(9000)
            ),
            0,
            ""
        ),
        ""
    );
}

#[test]
fn strict_tac_steers_clear_of_tacis_faults() {
    let reverse = "int n; procedure p0; int v0; txo n > 0 tsakrr snga'i mi v0; n := n - 1; syaw p0; wrrpa v0 fpe'; \
                   snga'i mi n; syaw p0; mi; mi; wrrpa; wrrpa fpe'.";
    let endless = "procedure p; int v; snga'i txo v = 1 tsakrr mi v; syaw p fpe'; syaw p.";
    let folder = Folder::new()
        .with("a.navi", reverse)
        .with("endless.navi", endless);
    let done = folder.says(
        "irx navi:tac --strict a.navi -o a.tac && irx check --strict a.tac",
        0,
        &[],
    );
    assert_eq!(done.err, "");
    assert_eq!(folder.out("irx run a.tac 3 7 8 9 1 2"), "9\n8\n7\n2\n1\n");
    folder.says(
        "irx verify a.navi --against a.tac --trials 30",
        0,
        &["Bounded: no input tells"],
    );
    folder.says(
        "irx run endless.navi --at tac --strict",
        3,
        &["trap[limit]"],
    );
}

#[test]
fn lowered_programs_keep_to_what_the_tools_take() {
    let text = "é23456789".repeat(120);
    let folder = Folder::new()
        .with(
            "long.nac",
            format!("procedure main () {{ println \"{text}\"; }}"),
        )
        .with(
            "same.navi",
            "int a, b; snga'i mi a; mi b; txo a = b tsakrr wrrpa a fpe'.",
        );
    assert_eq!(
        folder.out("irx nac:nas long.nac -o a.nas; irx check --strict a.nas && irx run a.nas"),
        text + "\n"
    );
    assert_eq!(
        folder
            .says(
                "irx navi:tac same.navi --strict -o a.tac; irx check --strict a.tac",
                0,
                &[]
            )
            .err,
        ""
    );
}
