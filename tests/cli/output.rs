//! Writing a result must not damage any file.

use std::fs;
use std::os::unix::fs::{MetadataExt, chown};

use crate::Folder;

const LOWER: &str = "irx navi:tac examples/fact.navi";

#[test]
fn a_descriptor_is_written_where_the_shell_left_it() {
    let folder = Folder::new();
    let expected = format!("before\n{}after\n", folder.out(LOWER));
    for line in [
        format!("echo before > log; {LOWER} -o /dev/stdout >> log; echo after >> log"),
        format!("echo before > log; {LOWER} -o /dev/fd/3 3>> log; echo after >> log"),
        format!(
            "ln -s /dev/fd/3 link; {{ echo before >&3; {LOWER} -o link; echo after >&3; }} 3> log"
        ),
    ] {
        folder.out(&line);
        assert_eq!(folder.read("log"), expected, "{line}");
    }
    folder.says(&format!("{LOWER} -o /dev/fd/77"), 1, &["not open"]);
}

#[test]
fn no_road_leads_over_a_source() {
    let source = "int a; mi a.";
    let folder = Folder::new().with("p.navi", source).with("input", "5");
    for line in [
        "irx navi:tac - -o p.navi < p.navi",
        "irx navi:tac /dev/stdin -o p.navi < p.navi",
        "irx navi:tac p.navi >> p.navi",
        "irx explore p.navi -o input < input",
    ] {
        folder.says(line, 2, &["overwrite the source"]);
        assert_eq!(
            (folder.read("p.navi"), folder.read("input")),
            (source.into(), "5".into()),
            "{line}"
        );
    }
}

#[test]
fn a_dangling_link_stays_a_link() {
    let folder = Folder::new();
    folder.out(&format!(
        "mkdir sub; ln -s made.tac sub/link; {LOWER} -o sub/link; test -L sub/link"
    ));
    assert_eq!(folder.read("sub/made.tac"), folder.out(LOWER));
    folder.says(&format!("ln -s loop loop; {LOWER} -o loop"), 1, &["circle"]);
}

#[test]
fn fmt_keeps_a_files_owner_mode_and_other_names() {
    let folder = Folder::new()
        .with("alone.tac", "main:\nx=1\n")
        .with("linked.tac", "main:\n\n\n\n\n\n\n\n\n\nx=1\n");
    folder.out("ln linked.tac twin.tac; chmod 640 alone.tac");
    // Only root can give a file away; anyone else keeps their own.
    let _ = chown(folder.path("alone.tac"), Some(1234), Some(1234));
    let identity = || {
        let file = fs::metadata(folder.path("alone.tac")).unwrap();
        (file.uid(), file.gid(), file.mode())
    };
    let before = identity();
    folder.out("irx fmt alone.tac linked.tac");
    assert_eq!(identity(), before);
    assert_eq!(folder.read("alone.tac"), "main:\n    x = 1\n");
    assert_eq!(folder.read("twin.tac"), "main:\n\n    x = 1\n");
    assert!(!folder.out("ls -A").contains(".irx"));
}
