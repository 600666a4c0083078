//! `irx verify`.

use serde_json::Value;

use crate::{Folder, says};

const DOUBLE: &str = "int n;\nsnga'i mi n;\nn := n * 2;\nwrrpa n fpe'.";
/// Wrong from 5001 up.
const WRONG: &str = "main:\nn = call _read, 0\nif n <= 5000 goto fine\nn = n + 1\nfine:\nn = n + n\nparam n\ncall _println, 1\n";

#[test]
fn every_example_agrees_at_every_stage() {
    let folder = Folder::new();
    for name in folder.out("cd examples; ls *.{navi,tac,nac,nas}").lines() {
        folder.says(
            &format!("irx verify examples/{name} --trials 6"),
            0,
            &["All agree"],
        );
    }
}

#[test]
fn a_given_input_gets_a_row_for_each_stage() {
    let done = says(
        "irx verify examples/fact.navi 10",
        0,
        &["c --direct", "1 input tried: 1 ran to a normal end"],
    );
    assert_eq!(done.out.matches("3628800").count(), 6);
    says("echo 4 | irx verify examples/fact.navi", 0, &["\"24\\n\""]);
}

#[test]
fn a_difference_is_shrunk_blamed_and_repeatable() {
    let folder = Folder::new()
        .with("a.navi", DOUBLE)
        .with("it's mine.tac", WRONG);
    let done = folder.says(
        "irx verify a.navi --against \"it's mine.tac\"",
        1,
        &[
            "input: 5001\n",
            "10002",
            "10004",
            "a.navi:4: wrrpa",
            "mine.tac:8: call _println",
        ],
    );
    folder.says(
        done.out.split_once("To repeat it: ").unwrap().1,
        1,
        &["10004"],
    );
}

#[test]
fn a_stage_that_differs_names_the_first_pass_at_fault() {
    let faulty = "#include <stdio.h>\n#undef printf\n#define printf(...) puts(\"7\")\n";
    let folder = Folder::new().with("faulty.h", faulty);
    let line = "CC='cc -include faulty.h' irx verify examples/fact.navi 3";
    folder.says(
        line,
        1,
        &[
            "nas         agrees",
            "c           differs",
            "behaviour is nas-to-c",
        ],
    );
}

#[test]
fn c_can_be_either_side() {
    let c = "#include <stdio.h>\nint main(void) {\n int n;\n if (scanf(\"%d\", &n) != 1) return 1;\n printf(\"%d\\n\", n < 0 ? 0 : (int)(2u * n));\n}\n";
    let folder = Folder::new()
        .with("a.navi", DOUBLE)
        .with("b.c", c)
        .with("broken.c", "int main(");
    folder.says(
        "irx verify b.c --against a.navi",
        1,
        &["input: -1\n", "b.c:5: printf"],
    );
    folder.says("irx verify a.navi --against broken.c", 1, &["C compiler"]);
}

#[test]
fn a_small_root_is_tried_on_every_input() {
    let right = "procedure f (in u8 a, in s4 b, out u8 c) { c <= add a, b; }";
    let wrong = right.replace("c <= add a, b;", "localvar u8 t; c <= add a, b; t <= mul a, 37; t <= xor t, b; L <= jmpne t, 201; L <= jmpne b, 5; c <= not c; L:");
    let folder = Folder::new()
        .with("right.nac", right)
        .with("wrong.nac", wrong);
    folder.says(
        "irx verify right.nac",
        0,
        &["all 4096 inputs", "exhaustive"],
    );
    folder.says(
        "irx nac:c wrong.nac -o wrong.c; irx verify right.nac --against wrong.c",
        1,
        &["input: 220 5"],
    );
    assert!(
        !says("irx verify examples/eda.nac --trials 20", 0, &["a sample"])
            .out
            .contains("exhaustive")
    );
}

#[test]
fn a_limit_is_never_a_pass() {
    let folder = Folder::new()
        .with("a.navi", DOUBLE)
        .with("spin.tac", "main:\nn = call _read, 0\nspin:\ngoto spin\n");
    folder.says(
        "irx verify a.navi --against spin.tac --max-steps 1000",
        4,
        &["Undecided", "0 ran to a normal end"],
    );
    folder.says("irx verify spin.tac 1 --max-steps 1000", 4, &["Undecided"]);
}

#[test]
fn a_typed_read_is_the_one_allowed_difference() {
    says("irx verify examples/root.tac 4.0", 0, &["All agree"]);
    let folder = Folder::new().with(
        "sum.tac",
        "main:\nx = call _read, 0\nx = x + x\nparam x\ncall _println, 1\n",
    );
    folder.says("irx verify sum.tac word", 0, &["typed-read", "--read any"]);
    folder.says("irx verify sum.tac word --read any", 0, &["All agree"]);
}

#[test]
fn json_serves_graders_and_a_seed_repeats() {
    let folder = Folder::new().with("a.navi", DOUBLE).with("b.tac", WRONG);
    let [first, second] = [(); 2].map(|()| {
        folder
            .says("irx verify a.navi --against b.tac --json --seed 7", 1, &[])
            .out
    });
    assert_eq!(first, second);
    let report: Value = serde_json::from_str(&first).unwrap();
    assert_eq!(
        (&report["verdict"], &report["difference"]["input"]),
        (&"differ".into(), &"5001\n".into())
    );
    assert_eq!(report["difference"]["programs"][1]["line"], 8);
}

/// The lines of the hint, for a translation of `sum.navi` with one slip.
fn departure(name: &str, right: &str, slip: (&str, &str)) -> (u64, u64) {
    assert!(right.contains(slip.0));
    let folder = Folder::new().with(name, right.replace(slip.0, slip.1));
    let done = folder.says(
        &format!("irx verify examples/sum.navi --against {name} --range 0..50 --json"),
        1,
        &[],
    );
    let report: serde_json::Value = serde_json::from_str(&done.out).unwrap();
    let hint = &report["difference"]["departure"];
    assert!(hint["text"].as_str().unwrap().contains(name));
    (
        hint["source_line"].as_u64().unwrap(),
        hint["line"].as_u64().unwrap(),
    )
}

#[test]
fn the_hint_names_the_wrong_line_and_its_statement() {
    let tac = "main:\ns = 0\nn = call _read, 0\ntop:\nifz n > 0 goto done\nt1 = s + n\ns = t1\nt2 = n - 1\nn = t2\ngoto top\ndone:\nparam s\ncall _println, 1\n";
    assert_eq!(departure("m.tac", tac, ("n > 0", "n > 2")), (5, 5));
    assert_eq!(departure("m.tac", tac, ("s + n", "s * n")), (6, 6));
    assert_eq!(departure("m.tac", tac, ("n - 1", "n - 2")), (7, 8));
    assert_eq!(departure("m.tac", tac, ("param s", "param n")), (9, 12));
    // No one edit of those that irx tries undoes this.
    assert!(matches!(
        departure("m.tac", tac, ("t1 = s + n", "t1 = 77 * 5")),
        (6, 6 | 7)
    ));

    let nas = "push 0\ngeti\nL1: push sb[1]\nj0 L2\npush sb[0]\npush sb[1]\nadd\npop sb[0]\npush sb[1]\npush 1\nsub\npop sb[1]\njmp L1\nL2: push sb[0]\nputi\n";
    assert_eq!(departure("m.nas", nas, ("add", "sub")), (6, 7));
    // The slip is in an operand of the sum, and shows only when that is stored.
    assert_eq!(
        departure("m.nas", nas, ("sb[1]\nadd", "sb[0]\nadd")),
        (6, 6)
    );
    assert_eq!(
        departure("m.nas", nas, ("sb[1]\npush 1", "sb[0]\npush 1")),
        (7, 9)
    );
}

#[test]
fn a_hint_shows_two_things_that_differ() {
    let right = "geti\ncall L1\nj0 L2\npush 1\nputi\nL2: end\nL1: var 1, 0\npush fp[0]\nj0 L3\npush 0\nret\nL3: push fp[0]\nj1 L4\npush 0\nret\nL4: push 1\nret\n";
    let folder = Folder::new()
        .with("a.nas", right)
        .with("b.nas", right.replace("push 0\nret", "push 0\npush 0\nadd"));
    let report = folder
        .says("irx verify a.nas --against b.nas", 1, &["A hint"])
        .out;
    let hint: Vec<&str> = report
        .lines()
        .skip_while(|line| !line.starts_with("A hint"))
        .collect();
    assert_ne!(hint[2], hint[4]);

    // Leaving out `pop sp` mends this too, by luck.
    let doubled =
        "push 9\npop sp\ngeti\npop sb[0]\npush sb[0]\nputi\npush sb[0]\npush 2\nmul\nputi\n";
    Folder::new()
        .with("a.nas", doubled)
        .with("b.nas", doubled.replace("sb[0]\npush 2", "sb[1]\npush 2"))
        .says(
            "irx verify a.nas --against b.nas",
            1,
            &["  b.nas:7: push sb[1]"],
        );

    let unset = "main:\nn = call _read, 0\ntop:\nifz n > 0 goto done\ns = s + n\nn = n - 1\ngoto top\ndone:\nparam s\ncall _println, 1\n";
    Folder::new().with("m.tac", unset).says(
        "irx verify examples/sum.navi --against m.tac 3",
        1,
        &["m.tac:5: s = s + n\n    ends the run in trap[bad-value]: `s`"],
    );
}

#[test]
fn there_is_no_hint_for_c() {
    let folder = Folder::new().with("m.c", "int main(void) { return 0; }");
    folder.says(
        "irx verify examples/sum.navi --against m.c 3 --json",
        1,
        &["\"departure\": null"],
    );
}

#[test]
fn a_wrap_is_blamed_only_if_it_comes_before_the_programs_part() {
    // The source multiplies on its way back, and this translation traps on the way down.
    let shallow = "f:\nif n <= 1 goto up\nks[top] = n\ntop = top + 1\nn = n - 1\ncall f, 0\ntop = top - 1\nk = ks[top]\np = p * k\nup:\nreturn\n\
        main:\nks .data 50\ntop = 0\nn = call _read, 0\np = 1\ncall f, 0\nparam p\ncall _println, 1\n";
    let folder = Folder::new().with("m.tac", shallow);
    let done = folder.says(
        "irx verify examples/fact.navi --against m.tac 400",
        1,
        &["out-of-bounds"],
    );
    assert!(!done.out.contains("--ignore-overflow"), "{}", done.out);
}

#[test]
fn a_root_with_thousands_of_arguments_is_sampled() {
    let root = "procedure last (in u8 a[2500], out u8 y) { y <= load a, 2499; }";
    let folder = Folder::new().with("a.nac", root);
    folder.says("irx verify a.nac --trials 4", 0, &["4 ran to a normal end"]);
    folder.says(
        "irx verify a.nac --against a.nac --trials 4",
        0,
        &["4 ran to a normal end"],
    );
}

#[test]
fn needless_calls_are_left_out_wherever_they_stand() {
    let delay = "globalvar u8 d[12];
        procedure main (in u8 x, out u8 y) { localvar u8 i, j, t; y <= load d, 11; i <= ldc 11;
        L: j <= sub i, 1; t <= load d, j; d <= store t, i; i <= mov j; L <= jmpgt i, 0; d <= store x, 0; }";
    let folder = Folder::new()
        .with("a.nac", delay)
        .with("b.nac", delay.replace("load d, 11", "load d, 10"));
    let report = folder
        .says("irx verify a.nac --against b.nac --repeat --json", 1, &[])
        .out;
    let report: serde_json::Value = serde_json::from_str(&report).unwrap();
    assert_eq!(
        report["difference"]["input"]
            .as_str()
            .unwrap()
            .lines()
            .count(),
        12
    );
}
