//! `irx debug`, driven from a pipe and from a terminal.

use super::Folder;

const CELLS: &str = "main:\n    a .data 4\n    i = 2\n    a[i] = 7\n    i = i + 3\n    a[i] = 1\n";

/// What a session says, of the lines that give a value. Commands are set apart by `;`.
fn values(commands: &str, arguments: &str) -> Vec<String> {
    let said = session(commands, arguments);
    let is_value = |line: &&str| line.starts_with(char::is_alphabetic) && line.contains(" = ");
    said.lines().filter(is_value).map(str::to_owned).collect()
}

fn session(commands: &str, arguments: &str) -> String {
    let folder = Folder::new()
        .with("cells.tac", CELLS)
        .with("commands", commands.replace(';', "\n"));
    folder.out(&format!("irx debug {arguments} < commands 2>&1"))
}

#[test]
fn a_line_of_the_source_stops_every_stage() {
    for stage in ["navi", "tac", "nac", "nas"] {
        let arguments = format!("examples/fact.navi 3 --at {stage}");
        let commands =
            "break 10;continue;print k;continue;print k;print product;continue;print product";
        assert_eq!(
            values(commands, &arguments),
            ["k = 2", "k = 3", "product = 2", "product = 6"],
            "{stage}"
        );
        let said = session("break factorial;continue;continue;where", &arguments);
        assert!(
            said.contains("#1 factorial at examples/fact.navi:9"),
            "{said}"
        );
        assert!(
            said.contains("at examples/fact.navi:16") && !said.contains("#3"),
            "{said}"
        );
    }
}

#[test]
fn a_lowered_line_stands_beside_its_source() {
    let said = session("break 8;continue", "examples/fact.navi 3 --at nac");
    let last = said.lines().last().unwrap();
    assert!(
        last.contains("n := n - 1;") && last.contains("n <= sub n, 1;"),
        "{said}"
    );
}

#[test]
fn a_breakpoint_on_a_label_moves_to_the_next_instruction() {
    let said = session("break 12;continue;print a", "examples/gcd.tac 12 18");
    assert!(
        said.contains("breakpoint 1 at line 13") && said.contains("a = 6"),
        "{said}"
    );
}

#[test]
fn next_and_finish_run_calls_to_their_end() {
    assert_eq!(
        values("next 3;print product", "examples/fact.navi 4"),
        ["product = 24"]
    );
    assert_eq!(
        values("step 3;print product", "examples/fact.navi 4"),
        ["product = 1"]
    );
    let commands = "break 9;continue;continue;delete;finish;print k;print product";
    assert_eq!(
        values(commands, "examples/fact.navi 4"),
        ["k = 4", "product = 6"]
    );
}

#[test]
fn back_undoes_reads_and_writes_without_printing_again() {
    let commands = "step;print n;back;print n;step;print n;continue;back 2;print product;back 999;print n;back";
    assert_eq!(
        values(commands, "examples/fact.navi 4"),
        ["n = 4", "n = 0", "n = 4", "product = 6", "n = 0"]
    );
    let said = session(commands, "examples/fact.navi 4");
    assert_eq!(
        said.lines().filter(|&line| line == "24").count(),
        1,
        "{said}"
    );
    assert!(said.contains("this is the first step"), "{said}");
}

#[test]
fn a_watchpoint_follows_one_variable_through_calls() {
    let found = values("watch k;continue;continue;continue", "examples/fact.navi 3");
    assert_eq!(
        found,
        ["watchpoint 1: k = 3 (was 0)", "watchpoint 1: k = 2 (was 0)"]
    );
    // In NAS, each `k` starts with a stale value that happens to be its own. Calls must not seem to change it.
    let lowered = values(
        "watch k;watch product;continue;continue;continue",
        "examples/fact.navi 3 --at nas",
    );
    assert_eq!(
        lowered,
        [
            "watchpoint 2: product = 1 (was 0)",
            "watchpoint 2: product = 2 (was 1)",
            "watchpoint 2: product = 6 (was 2)"
        ]
    );
    assert_eq!(
        values("watch a;continue", "cells.tac"),
        ["watchpoint 1: a[2] = 7"]
    );
    assert_eq!(
        values("watch a[1];watch a[2];continue", "cells.tac"),
        ["watchpoint 2: a[2] = 7 (was 0)"]
    );
}

#[test]
fn a_trap_leaves_the_state_intact() {
    for stage in ["tac", "nac"] {
        let arguments = format!("cells.tac --at {stage}");
        assert!(session("continue", &arguments).contains("trap[out-of-bounds]"));
        assert_eq!(
            values("continue;print i;print a", &arguments),
            ["i = 5", "a = [0, 0, 7, 0]"]
        );
    }
}

#[test]
fn a_wrong_command_is_explained_and_the_session_goes_on() {
    let said = session(
        "contniue;break 99;break factorail;print prodct;print n[1];watch zz;step x;print n",
        "examples/fact.navi 3",
    );
    for phrase in [
        "`continue`?",
        "line 99",
        "`factorial`?",
        "`product`?",
        "not an array",
        "no `zz`",
        "not `x`",
        "n = 0",
    ] {
        assert!(said.contains(phrase), "{phrase}\n{said}");
    }
    super::says("irx debug examples/fact.navi --at c", 2, &["no steps"]);
}

#[test]
fn a_terminal_has_history_and_is_asked_for_input() {
    // `script` lends a terminal. The last command is the up arrow, which brings `print n` back.
    let keys = r"for keys in step 7 'print n' back '\033[A\033[A' quit; do sleep 0.5; printf $keys'\r'; done";
    let keys = keys.replace("$keys", "\"$keys\"");
    let said = Folder::new().out(&format!(
        "({keys}) | TERM=xterm script -qec 'irx debug examples/fact.navi' /dev/null"
    ));
    for phrase in ["(irx) ", "input: ", "n = 7", "n = 0"] {
        assert!(said.contains(phrase), "{phrase}\n{said}");
    }
}

#[test]
fn an_interrupt_says_where_the_program_was() {
    let folder = Folder::new().with(
        "spin.navi",
        "int a;\nprocedure p; tengkrr 1 = 1 si a := a + 1;\nsyaw p.",
    );
    let phrases = [
        "interrupted",
        "spin.navi:2",
        "in p, called from spin.navi:3",
        "by procedure",
    ];
    folder.says("timeout -s INT 2 irx run spin.navi --stats", 124, &phrases);
    let commands = "(echo continue; sleep 3; echo where)";
    folder.says(
        &format!("{commands} | timeout -s INT 2 irx debug spin.navi"),
        124,
        &["interrupted", "#0 p at spin.navi:2"],
    );
}

#[test]
fn a_trace_shows_true_values() {
    let folder = Folder::new().with("cells.tac", CELLS);
    for stage in ["tac", "nac"] {
        let done = folder.says(
            &format!("irx run cells.tac --trace --at {stage}"),
            3,
            &["a[2] = 7  a = [0, 0, <7>, 0]"],
        );
        assert!(!done.err.contains("(returned)"), "{}", done.err);
    }
    folder.says(
        "irx run examples/fact.navi 2 --at tac --trace",
        0,
        &["not taken  params: [0]", " taken  params: [0, 2]"],
    );
}

#[test]
fn explore_on_a_terminal_writes_a_new_file() {
    let folder = Folder::new().with("fact.html", "mine");
    let said = folder.out("script -qec 'irx explore examples/fact.navi 3' /dev/null");
    assert!(
        said.contains("wrote fact-2.html") && said.len() < 200,
        "{said}"
    );
    assert_eq!(folder.read("fact.html"), "mine");
    assert!(folder.read("fact-2.html").starts_with("<!DOCTYPE html>"));
}

#[test]
fn a_watchpoint_follows_a_variable_and_not_its_name() {
    let hidden = "int k;\nprocedure p; int k; k := 7;\nsnga'i syaw p;\nk := 2;\nwrrpa k fpe'.";
    let filled = "procedure fill (out u8 p[3]) { p <= store 9, 2; }\nprocedure main () { localvar u8 l[3], m[3];\n(m) <= fill ();\n(l) <= fill (); }";
    let folder = Folder::new()
        .with("hidden.navi", hidden)
        .with("filled.nac", filled);
    for (commands, program, expected) in [
        ("'watch k' c c", "hidden.navi", vec!["k = 2 (was 0)"]),
        ("'watch l' c c", "filled.nac", vec!["l[2] = 9"]),
        ("'watch l[2]' c c", "filled.nac", vec!["l[2] = 9 (was 0)"]),
        (
            "'break factorial' c 'watch k' 'delete 1' c c",
            "examples/fact.navi 3",
            vec!["k = 3 (was 0)"],
        ),
    ] {
        let said = folder.out(&format!(
            "printf '%s\\n' {commands} | irx debug {program} 2>&1"
        ));
        let changes = said
            .lines()
            .filter_map(|line| line.strip_prefix("watchpoint ")?.split_once(": "));
        assert_eq!(
            changes.map(|(_, change)| change).collect::<Vec<_>>(),
            expected,
            "{said}"
        );
    }
}

#[test]
fn a_condition_chooses_among_the_arrivals_at_every_stage() {
    for stage in ["navi", "tac", "nac", "nas"] {
        let commands = "break 10 if k == 4 && product > 1;continue;print product;print (product + 1) * k - 10 / 3";
        assert_eq!(
            values(commands, &format!("examples/fact.navi 5 --at {stage}")),
            ["product = 6"],
            "{stage}"
        );
        assert!(
            session(commands, &format!("examples/fact.navi 5 --at {stage}"))
                .contains("10 / 3 = 25"),
            "{stage}"
        );
    }
}

#[test]
fn expressions_index_compare_and_say_what_is_wrong() {
    let said = session(
        "next 2;print a[i - 1 + 1] * 2;print i = 2;print 1.5 * i;print i / 0;print i +;print j + 1;break 5 if j",
        "cells.tac",
    );
    for part in [
        "* 2 = 14",
        "i = 2 = true",
        "i = 3.0",
        "divides by zero",
        "a value is missing",
        "there is no `j` here",
    ] {
        assert!(said.contains(part), "{part} in {said}");
    }
    assert!(!said.contains("breakpoint 1"), "{said}");
}

#[test]
fn a_display_is_shown_at_each_stop_until_it_is_removed() {
    let said = session(
        "step;display sum + n;step 2;undisplay 1;step",
        "examples/sum.navi 4",
    );
    let shown: Vec<&str> = said
        .lines()
        .filter(|line| line.starts_with("1: "))
        .collect();
    assert_eq!(shown, ["1: sum + n = 4", "1: sum + n = 8"]);
}

#[test]
fn reverse_continue_meets_breakpoints_and_changes_in_the_opposite_order() {
    let said = values(
        "continue;break 7;rc;print n;rc;print n;delete;watch sum;rc;print sum;reverse-continue;print sum",
        "examples/sum.navi 3",
    );
    let changes = [
        "watchpoint 2: the next step makes sum = 5 (was 3)",
        "sum = 3",
        "watchpoint 2: the next step makes sum = 3 (was 0)",
        "sum = 0",
    ];
    assert_eq!(said, [&["n = 1", "n = 2"], &changes[..]].concat());
    assert!(session("step 3;rc", "examples/sum.navi 3").contains("so this is its first step"));
}

#[test]
fn an_order_binds_more_tightly_than_an_equality() {
    Folder::new().says(
        "echo 'p 2 == 2 < 3' | irx debug examples/fact.navi 4",
        0,
        &["2 == 2 < 3 = false"],
    );
}
