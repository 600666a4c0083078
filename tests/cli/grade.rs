//! `irx grade`.

use std::fs;

use serde_json::Value;

use crate::Folder;

const SQUARE: &str = "int n; snga'i mi n; n := n * n; wrrpa n fpe'.";
const RIGHT: &str = "main:\nn = call _read, 0\nn = n * n\nparam n\ncall _println, 1\n";

/// `square.navi`, and these files under `class`.
fn class(files: &[(&str, &str)]) -> Folder {
    let folder = Folder::new();
    fs::create_dir(folder.path("sources")).unwrap();
    for (name, text) in files {
        let path = folder.path("class").join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
    folder.with("sources/square.navi", SQUARE)
}

fn cells(folder: &Folder, arguments: &str, code: i32) -> Vec<Value> {
    let done = folder.says(&format!("irx grade sources {arguments} --json"), code, &[]);
    serde_json::from_str(&done.out).unwrap()
}

fn statuses(cells: &[Value]) -> Vec<&str> {
    cells
        .iter()
        .map(|cell| cell["status"].as_str().unwrap())
        .collect()
}

fn repeat_command(cell: &Value) -> &str {
    cell["detail"]
        .as_str()
        .unwrap()
        .split_once("To repeat it: ")
        .unwrap()
        .1
}

#[test]
fn each_cell_has_its_status_and_a_command_that_repeats_it() {
    let folder = class(&[
        ("a/square.tac", RIGHT),
        ("b b/square.tac", &RIGHT.replace("n * n", "n + n")),
        (
            "c/square.tac",
            &RIGHT.replace(
                "param",
                "wait:\nif n == 77 goto wait\nwait2:\nif n == 49 goto wait2\nparam",
            ),
        ),
        ("d/square.tac", "main:\nn = = 1\n"),
        ("e/square.navi", SQUARE),
        ("e/other.tac", RIGHT),
        (".hidden/square.tac", ""),
    ]);
    let cells = cells(&folder, "class", 1);
    assert_eq!(
        statuses(&cells),
        ["proved", "differs", "unfinished", "rejected", "missing"]
    );
    assert_eq!(cells[1]["submission"], "b b");
    assert_eq!(cells[1]["program"], "square");
    assert!(cells[0]["input"].is_null() && cells[1]["input"].is_string());
    assert!(
        cells[3]["detail"]
            .as_str()
            .unwrap()
            .contains("square.tac:2")
    );
    for (cell, code) in cells.iter().zip([0, 1, 4, 1]) {
        folder.says(repeat_command(cell), code, &[]);
    }
    folder.says(
        "irx grade sources class",
        1,
        &["b b  differs", "In all: proved 1, unfinished 1"],
    );
}

#[test]
fn given_inputs_come_first_and_the_worst_translation_counts() {
    let wrong = RIGHT.replace("n * n", "n + n");
    let folder = class(&[("a/square.ir", &wrong), ("a/square.tac", RIGHT)])
        .with("sources/square.1.in", "41\n");
    assert_eq!(cells(&folder, "class", 1)[0]["input"], "41\n");
    assert_eq!(statuses(&cells(&folder, "class --to nas", 1)), ["missing"]);
}

#[test]
fn a_range_excuses_what_lies_outside_it() {
    let folder = class(&[(
        "a/square.tac",
        &RIGHT.replace(
            "n = n * n",
            "q = n / 100\nq = q * 100\nn = n - q\nn = n * n",
        ),
    )]);
    assert_eq!(statuses(&cells(&folder, "class", 1)), ["differs"]);
    assert_eq!(
        statuses(&cells(&folder, "class --range -99..99", 0)),
        ["proved"]
    );
}

#[test]
fn c_runs_only_if_it_is_allowed() {
    let c = "#include <stdio.h>\nint main(void) { int n; fclose(fopen(\"ran\", \"w\"));\n\
             return scanf(\"%d\", &n) != 1 || printf(\"%d\\n\", n * n) < 0; }\n";
    let folder = class(&[("a/square.c", c)]);
    assert_eq!(statuses(&cells(&folder, "class", 1)), ["rejected"]);
    assert!(!folder.path("ran").exists());
    assert_eq!(
        statuses(&cells(&folder, "class --allow-c --range 0..9", 0)),
        ["agrees"]
    );
}

#[test]
fn no_submission_stops_the_run() {
    let greedy = "#include <stdlib.h>\n#include <string.h>\nchar *volatile p;\n\
                  int main(void) { p = malloc(3000000000u); return p ? 0 : 7; }\n";
    let folder = class(&[
        ("a/square.c", greedy),
        ("b/square.c", "#include \"pipe\"\n"),
        ("c/notes", ""),
        (
            "d/square.tac",
            "main:\nagain:\nparam 1\ncall _println, 1\ngoto again\n",
        ),
        ("e/square.tac", RIGHT),
    ]);
    folder.out("mkfifo class/b/pipe class/c/square.tac");
    let cells = cells(&folder, "class --allow-c --timeout 5", 1);
    assert_eq!(
        statuses(&cells),
        ["differs", "unfinished", "rejected", "differs", "proved"]
    );
    assert!(cells[0]["detail"].as_str().unwrap().contains("exit code 7"));
}

#[test]
fn names_stay_text() {
    let folder = class(&[
        ("=1+1/square.tac", RIGHT),
        ("<b>&\"\u{1B}\n/square.tac", "<![CDATA[\u{FFFF}"),
    ]);
    let csv = folder.run("irx grade sources class --csv").out;
    assert!(csv.starts_with("submission,program,status,input,detail\n"));
    assert!(
        csv.contains("\n'=1+1,square,proved,,") && csv.contains("\"<b>&\"\""),
        "{csv}"
    );
    let xml = folder.run("irx grade sources class --junit").out;
    assert!(
        xml.contains("tests=\"2\"")
            && xml.contains("failures=\"1\"")
            && xml.contains("&lt;b&gt;&amp;&quot;"),
        "{xml}"
    );
    let root = xml.lines().find(|line| line.starts_with("<testsuites "));
    assert!(!root.unwrap().contains("skipped"), "{xml}");
    assert!(!xml.contains(['\u{1B}', '\u{FFFF}']) && !xml.contains("<![CDATA["));
    assert!(
        folder
            .run("irx grade sources class")
            .out
            .contains("<b>&\"??  rejected")
    );
}

#[test]
fn a_compiler_runs_without_a_shell() {
    let folder = class(&[]).with("sources/a $(touch b); c.navi", SQUARE);
    let good = cells(&folder, "--compiler 'irx navi:tac {}' --to tac", 0);
    assert_eq!(statuses(&good), ["proved", "proved"]);
    folder.says(repeat_command(&good[0]), 0, &["Proved"]);
    assert!(!folder.path("b").exists());
    assert_eq!(
        statuses(&cells(
            &folder,
            "--compiler 'irx check --lang nas {}' --to tac",
            1
        )),
        ["rejected"; 2]
    );
    folder.says(
        "irx grade sources --compiler 'no-such-compiler {}' --to tac",
        1,
        &["cannot run"],
    );
    folder.says("irx grade sources --compiler irx --to tac", 2, &["{}"]);
}

#[test]
fn a_fault_in_the_sources_is_no_students() {
    let folder = class(&[("a/square.tac", RIGHT)]);
    folder.says("irx grade sources sources", 1, &["holds no submission"]);
    folder.says("irx grade class class", 1, &["holds no source"]);
    let done = folder.with("sources/bad.navi", "snga'i").says(
        "irx grade sources class",
        1,
        &["bad.navi:1"],
    );
    assert!(done.out.is_empty());
}

#[test]
fn an_exercise_has_flags_of_its_own_and_the_table_says_so() {
    let wide = "geti; pop in; push in; push in; mul; puti";
    let folder =
        class(&[("a/square.nas", wide), ("a/other.nas", wide)]).with("sources/other.navi", SQUARE);
    let folder = folder.with(
        "sources/square.flags",
        "# NAS need not wrap.\n--range 0..100\n",
    );
    assert_eq!(statuses(&cells(&folder, "class", 1)), ["differs", "proved"]);
    folder.says(
        "irx grade sources class --range -9..9",
        0,
        &[
            "other: Only numbers in the range -9..9 count.",
            "square: Only numbers in the range 0..100",
        ],
    );
    folder.with("sources/square.flags", "--allow-c").says(
        "irx grade sources class",
        2,
        &["square.flags", "--allow-c"],
    );
}

#[test]
fn a_pass_shows_its_warnings_and_how_far_it_got() {
    let leaks = "push 0; geti; pop sb[0]\nL1: push 7; push sb[0]; push 1; sub; pop sb[0]; push sb[0]; push 0; compgt; j1 L1\npush 0; puti";
    let folder = class(&[("a/square.nas", leaks)]).with(
        "sources/square.navi",
        "int n, z; snga'i mi n; wrrpa z fpe'.",
    );
    let warning = "square.nas:2: each turn of this loop leaves 1 value";
    assert!(
        cells(&folder, "class --range 1..9", 0)[0]["detail"]
            .as_str()
            .unwrap()
            .contains(warning)
    );
    folder.says("irx grade sources class --range 1..9", 0, &[warning]);
    folder.says(
        "irx verify sources/square.navi --against class/a/square.nas 3",
        0,
        &[warning],
    );

    let c = "#include <stdio.h>\nint main(void) { int n; if (scanf(\"%d\", &n) == 1) printf(\"%d\\n\", n * n); }";
    class(&[("a/square.c", c)]).says(
        "irx grade sources class --range 0..9 --allow-c",
        0,
        &["square of a: It agrees only on 10 inputs"],
    );
}

#[test]
fn steps_are_counted_on_the_same_inputs_for_all() {
    let slow = RIGHT.replace("n = n * n", "m = n + 77777\nm = m - 77777\nn = n * m");
    let folder = class(&[
        ("a/square.tac", RIGHT),
        ("b/square.tac", &slow),
        ("c/square.tac", &RIGHT.replace('*', "+")),
    ]);
    let steps = |folder: &Folder| {
        cells(folder, "class --steps", 1)
            .iter()
            .map(|cell| cell["steps"].as_u64())
            .collect::<Vec<_>>()
    };
    assert_eq!(steps(&folder), [Some(4 * 20), Some(6 * 20), None]);
    let folder = folder.with("sources/square.in", "3");
    assert_eq!(steps(&folder), [Some(4), Some(6), None]);
    assert!(cells(&folder, "class", 1)[0]["steps"].is_null());
    folder.says(
        "irx grade sources class --steps",
        1,
        &["proved 4", "proved 6"],
    );
    folder.says(
        "irx grade sources class --steps --csv",
        1,
        &["input,detail,steps\n", ",4\n"],
    );
    folder.says("irx grade sources class --csv", 1, &["input,detail\n"]);
}

#[test]
fn two_calls_of_a_compiler_never_overlap() {
    let folder = class(&[]).with(
        "mycc",
        "irx navi:tac $1 -o output.tac; sleep 0.5; cat output.tac",
    );
    folder.out("cp examples/sum.navi examples/fact.navi sources");
    let cells = cells(&folder, "--compiler 'sh mycc {}' --to tac", 0);
    assert_eq!(statuses(&cells), ["proved"; 3]);
}

#[test]
fn a_source_that_prints_nothing_is_no_exercise() {
    let unreached = "main:\nreturn\nparam 1\ncall _println, 1\n";
    for silent in ["main:\nx = call _read, 0\n", unreached] {
        let folder = class(&[("a/silent.nas", "geti")]).with("sources/silent.tac", silent);
        folder.says(
            "irx grade sources class",
            1,
            &["sources/silent.tac prints nothing"],
        );
        folder.says(
            "irx verify sources/silent.tac --against sources/silent.tac",
            0,
            &["warning: sources/silent.tac prints nothing"],
        );
    }
}

#[test]
fn a_translation_is_found_as_students_hand_it_in() {
    let folder = class(&[
        ("a/Square.TAC", RIGHT),
        ("b/hw1/square.tac", RIGHT),
        ("b/__MACOSX/hw1/square.tac", "junk"),
        ("c/square.tac", RIGHT),
        ("c/old/square.tac", "junk"),
        ("d/square.tac.txt", RIGHT),
        ("e/hw1.zip", ""),
        ("__MACOSX/a/square.tac", "junk"),
    ])
    .with("sources/square.navi.flags", "--range 0..9");
    assert_eq!(
        statuses(&cells(&folder, "class", 1)),
        ["proved", "proved", "proved", "missing", "missing"]
    );
    let cures = [
        "class/d/square.tac.txt has a second extension; rename it to square.tac.",
        "class/e/hw1.zip is an archive; unpack it.",
        "sources/square.navi.flags is not read; rename it to sources/square.flags",
    ];
    folder.says("irx grade sources class", 1, &cures);
}

#[test]
fn warnings_of_one_kind_take_one_line() {
    let labels: String = (0..40).map(|number| format!("unused{number}:\n")).collect();
    let folder = class(&[("a/square.tac", &(RIGHT.to_owned() + &labels))]);
    let table = folder
        .says("irx grade sources class", 0, &["(and 39 more like it)"])
        .out;
    assert_eq!(table.matches("warning:").count(), 1);
    assert_eq!(
        cells(&folder, "class", 0)[0]["warnings"]
            .as_array()
            .unwrap()
            .len(),
        40
    );
}
