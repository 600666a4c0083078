//! C that goes through the system's compiler: irx's own, and a user's.

use crate::{Folder, says};

const ZERO: &str = "int a; wrrpa a.";

#[test]
fn output_that_cannot_be_written_is_an_error() {
    let folder = Folder::new()
        .with(
            "exit.nac",
            "procedure p () { println 1; exit; } procedure main () { () <= p (); }",
        )
        .with("exact.nas", "push 1; puti; push 5; pop sb; end");
    for route in [
        "navi:c examples/fact.navi",
        "nac:c exit.nac",
        "nac:c exit.nac --direct",
        "nas:c exact.nas",
    ] {
        folder.out(&format!("irx {route} -o a.c && cc a.c"));
        folder.says(
            "echo 5 | ./a.out > /dev/full",
            1,
            &["cannot write the output"],
        );
    }
}

#[test]
fn an_interrupt_leaves_nothing_behind() {
    let spin = "#include <stdio.h>\n#include <unistd.h>\nint main(void) { FILE *f = fopen(\"pid.new\", \"w\"); fprintf(f, \"%d\", getpid()); fclose(f); rename(\"pid.new\", \"pid\"); for (;;) sleep(1); }\n";
    let folder = Folder::new().with("a.navi", ZERO).with("spin.c", spin);
    for command in ["run spin.c", "verify spin.c 1 --against a.navi"] {
        let line = format!(
            "rm -f pid; mkdir -p scratch; TMPDIR=scratch irx {command} & \
             while [ ! -e pid ]; do sleep 0.05; done; kill -TERM $!; wait $!; echo $?; ls -A scratch; \
             for i in $(seq 200); do grep -qs 'S (sleeping' /proc/$(cat pid)/status || exit 0; sleep 0.05; done; echo alive"
        );
        assert_eq!(folder.out(&line), "143\n", "{command}");
    }
}

#[test]
fn without_a_temporary_folder_c_is_skipped() {
    says(
        "TMPDIR=missing irx verify examples/fact.navi 5",
        0,
        &["skipped", "TMPDIR", "C was not checked"],
    );
    says(
        "TMPDIR=missing irx explore examples/fact.navi 5 -o page.html",
        0,
        &[],
    );
    says(
        "TMPDIR=missing irx run examples/fact.navi 5 --at c",
        1,
        &["TMPDIR"],
    );
}

#[test]
fn a_users_c_is_compiled_as_the_file_that_it_is() {
    let folder = Folder::new();
    folder.out("mkdir 'my \"c\"'");
    let folder = folder
        .with("my \"c\"/value.h", "#define VALUE \"42\"\n")
        .with(
            "my \"c\"/good.c",
            "#include <stdio.h>\n#include \"value.h\"\nint main(void) { puts(VALUE); }\n",
        )
        .with("bad.c", "int main(void) {\n    return missing;\n}\n");
    assert_eq!(folder.out("irx run 'my \"c\"/good.c'"), "42\n");
    assert!(
        !folder
            .says("irx run bad.c", 1, &["bad.c:2:"])
            .err
            .contains("irx-source")
    );
}

#[test]
fn children_and_chatter_change_no_verdict() {
    let child = "#include <stdio.h>\n#include <unistd.h>\nint main(void) { if (!fork()) { setsid(); sleep(20); fopen(\"outlived\", \"w\"); return 0; } puts(\"0\"); }\n";
    let chatter = "#include <stdio.h>\nint main(void) { static char b[1 << 20]; for (int i = 0; i < 70; i++) fwrite(b, 1, sizeof b, stderr); puts(\"0\"); }\n";
    let folder = Folder::new()
        .with("a.navi", ZERO)
        .with("child.c", child)
        .with("chatter.c", chatter);
    folder.says(
        "irx verify a.navi --against child.c --against chatter.c",
        0,
        &["All agree"],
    );
    assert!(
        !folder.path("outlived").exists(),
        "irx waited for the child"
    );
}

#[test]
fn no_name_collides_with_a_standard_header_or_with_support_code() {
    const HEADERS: &str = "assert complex ctype errno fenv float inttypes iso646 limits locale math setjmp \
        signal stdalign stdarg stdatomic stdbool stddef stdint stdio stdlib stdnoreturn string time uchar wchar wctype";
    let includes: String = HEADERS
        .split_whitespace()
        .map(|header| format!("#include <{header}.h>\n"))
        .collect();
    let folder = Folder::new().with("all.h", includes);
    let declared = folder.out("cc -std=c2x -E -P -dD all.h");
    let support = include_str!("../../src/c/support.c");
    let mut names: Vec<&str> = [
        &declared,
        support,
        "irx_room f_within f_within_2 nullptr typeof",
    ]
    .into_iter()
    .flat_map(|text| text.split(|c: char| !c.is_ascii_alphanumeric() && c != '_'))
    .filter(|word| {
        word.starts_with(|c: char| c.is_ascii_alphabetic())
            && !["in", "out", "n", "r", "f"].contains(word)
    })
    .collect();
    names.sort_unstable();
    names.dedup();
    let counts: String = names
        .iter()
        .map(|name| format!("{name} <= add {name}, 1; r <= add r, {name};\n"))
        .collect();
    let program = format!(
        "globalvar s32 {};\nprocedure f (in u8 n, out s32 r) {{ END <= jmpeq n, 0; n <= sub n, 1; (r) <= f (n);\n{counts}END: }}",
        names.join(", ")
    );
    let folder = folder.with("a.nac", program);
    let line =
        "irx nac:c a.nac --direct -o a.c && cc -std=c2x -include all.h a.c && echo 2 | ./a.out";
    assert_eq!(folder.out(line), format!("{}\n", 3 * names.len()));
}
