//! A beginner's mistake gets one diagnostic, at its place, that names the cure.

use serde_json::Value;

use super::Folder;

fn diagnostics(name: &str, text: &str) -> Vec<Value> {
    let done = Folder::new()
        .with(name, text)
        .run(&format!("irx check --json {name}"));
    serde_json::from_str(&done.out).unwrap()
}

#[track_caller]
fn one(name: &str, text: &str, severity: &str, line: u64, cure: &str) {
    let found = diagnostics(name, text);
    let [diagnostic] = &found[..] else {
        panic!("{text}\n{found:#?}");
    };
    assert_eq!(diagnostic["severity"], severity, "{text}");
    assert_eq!(diagnostic["line"], line, "{text}\n{diagnostic}");
    assert!(
        diagnostic.to_string().contains(cure),
        "{text}\n{diagnostic}"
    );
}

#[test]
fn habits_from_other_languages_in_navi() {
    for (statement, cure) in [
        ("a := 1 (* one *)", "/*"),
        ("a := 1 // one\n", "/*"),
        ("txo a = 1 tsakrr a := 2; txokefyaw a := 3", "remove"),
        ("tengkrr (a < 3) si a := a + 1", "parentheses"),
        ("tengkrr a < 3 tsakrr a := a + 1", "`si`"),
        ("syaw p(1, a)", "argument"),
        ("syaw p()", "parameter"),
        ("p", "syaw p"),
        ("p()", "syaw p"),
        ("wrrpa 2 * a", "variable"),
        ("wrrpa (a)", "variable"),
        ("TXO a = 1 tsakrr a := 2", "`txo`"),
        ("Syaw p", "`syaw`"),
        ("txo a = 1 tsakrr snga'i a := 2", "fpe'"),
    ] {
        let text = format!(
            "int a;\nprocedure p; mi a;\nsnga'i\n  syaw p;\n  {statement};\n  wrrpa a\nfpe'.\n"
        );
        one("m.navi", &text, "error", 5, cure);
    }
}

#[test]
fn mistakes_in_tac() {
    for (lines, severity, line, cure) in [
        ("x := 1\nparam x\ncall _println, 1", "error", 2, "`=`"),
        (
            "a .data 3\nx = a[2 * 1]\nparam x\ncall _println, 1",
            "error",
            3,
            "index",
        ),
        ("call _println, 1", "warning", 2, "param"),
        (
            "x = 1.5\nif x == 1 goto over\nover:\nreturn",
            "warning",
            3,
            "float",
        ),
        (
            "param 1\ncall f, 1\nreturn\nf:\nx = getparam 3\nreturn x",
            "warning",
            6,
            "param",
        ),
        (
            "call f, 0\ncall g, 0\nreturn\nf:\nparam 1\ncall _println, 1\ng:\nreturn",
            "warning",
            7,
            "return",
        ),
    ] {
        one("m.tac", &format!("main:\n{lines}\n"), severity, line, cure);
    }
}

#[test]
fn mistakes_in_nas() {
    for (text, severity, line, cure) in [
        ("push 1\nadd 2\nputi\n", "error", 2, "push 2; add"),
        ("push 1\npop\npush 2; puti\n", "error", 2, "pop in"),
        ("push 1\njnz L1\nL1: end\n", "error", 2, "j1"),
        (
            "L1: geti; push 7; j0 L2\njmp L1\nL2: end\n",
            "warning",
            2,
            "leaves 1 value",
        ),
        (
            "push 1; push 1\nL1: puti; geti; j1 L1\nend\n",
            "warning",
            2,
            "takes 1 value",
        ),
        (
            "call L1; puti; end\nL1: var 0, 0\npush 4\n",
            "warning",
            3,
            "ret",
        ),
        (
            "call L1; call L2; add; puti; end\nL1: var 0, 0\npush 4\nL2: var 0, 0\npush 5; ret\n",
            "warning",
            3,
            "ret",
        ),
    ] {
        one("m.nas", text, severity, line, cure);
    }
}

#[test]
fn an_unclosed_procedure_in_nac_points_at_its_opening() {
    let text = "procedure f (out u8 y)\n{\n  y <= ldc 1;\n\nprocedure g (out u8 y)\n{\n  (y) <= f ();\n}\n";
    one("m.nac", text, "error", 2, "`}`");
}

#[test]
fn translations_get_no_warnings() {
    let traps = "main:\nx = call _read, 0\nparam x\ncall f, 1\ny = 1 + 1.5\nparam y\ncall _println, 1\nreturn\nf:\nreturn\n";
    let folder = Folder::new().with(
        "never.nac",
        "procedure f (in u8 x, out u8 y) { y <= mov x; trap \"limit\"; }",
    );
    let folder = folder.with("traps.tac", traps);
    let script = "
        for source in examples/*.navi examples/*.tac examples/*.nac never.nac traps.tac; do
            for to in tac nac nas; do
                for flag in -O --dialect=nas --lang=${source##*.}; do
                    if irx ${source##*.}:$to $source $flag -o out.$to 2> /dev/null && [ ${source##*.} != $to ]; then
                        echo $source; irx check out.$to
                    fi
                done
            done
        done";
    let done = folder.run(script);
    assert_eq!(done.err, "");
    assert!(done.out.lines().count() > 50, "{}", done.out);
}
