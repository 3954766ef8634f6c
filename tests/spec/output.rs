//! Nothing is lost when output is written, and no text breaks out of its place in it.

use std::fs::{self, File};
use std::time::SystemTime;

use crate::support::Sandbox;

const SPEC: &str = "%%\nk return 1;\n";

#[test]
fn a_failure_leaves_the_old_output() {
    for faulty in [
        "%%\n( ;\n",
        "%%\nk { let = }\n",
        "%%\nk ECHO;\n",
        "%option deny=\"warnings\"\n%%\nk ;\nk ;\n",
    ] {
        let sandbox = Sandbox::with_spec(faulty);
        sandbox.write("out.rs", "old");
        sandbox.run(&["spec.l", "-o", "out.rs"]).assert(1, "spec.l:");
        assert_eq!(sandbox.read("out.rs"), "old");
        assert_eq!(sandbox.names(), ["out.rs", "spec.l"]);
    }
}

#[test]
fn an_unchanged_output_is_not_touched() {
    let sandbox = Sandbox::with_spec(SPEC);
    sandbox.run(&["spec.l", "-o", "out.rs"]).assert(0, "");
    let file = File::options().write(true).open(sandbox.path("out.rs")).unwrap();
    file.set_modified(SystemTime::UNIX_EPOCH).unwrap();
    sandbox.run(&["spec.l", "-o", "out.rs"]).assert(0, "");
    assert_eq!(
        fs::metadata(sandbox.path("out.rs")).unwrap().modified().unwrap(),
        SystemTime::UNIX_EPOCH
    );
}

#[test]
fn a_place_that_cannot_be_written_is_an_error() {
    let sandbox = Sandbox::with_spec(SPEC);
    fs::create_dir(sandbox.path("folder")).unwrap();
    sandbox.run(&["spec.l", "-o", "missing/out.rs"]).assert(1, "cannot write `missing/out.rs`");
    sandbox.run(&["spec.l", "-o", "folder"]).assert(1, "cannot write `folder`");
    sandbox.run(&["spec.l", "-o", "./spec.l"]).assert(2, "refusing to write over the input");
    assert_eq!(sandbox.read("spec.l"), SPEC);
    assert_eq!(sandbox.names(), ["folder", "spec.l"]);
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let sandbox = Sandbox::with_spec(SPEC);
    sandbox.write("input", "k".repeat(100_000));
    for arguments in [&["spec.l", "-t"][..], &["scan", "spec.l", "input"]] {
        let mut child = sandbox.command(arguments).spawn().unwrap();
        drop(child.stdout.take());
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &b""[..]));
    }
}

#[cfg(unix)]
mod unix {
    use std::os::unix::fs::{symlink, FileTypeExt, PermissionsExt};
    use std::process::Command;

    use super::*;
    use crate::common::feed;

    #[test]
    fn a_link_is_written_through() {
        let sandbox = Sandbox::with_spec(SPEC);
        let lexer = sandbox.run(&["spec.l", "-t"]).stdout;
        sandbox.write("real.rs", "old");
        fs::set_permissions(sandbox.path("real.rs"), fs::Permissions::from_mode(0o640)).unwrap();
        for (link, target) in [("link.rs", "real.rs"), ("dangling.rs", "new.rs")] {
            symlink(target, sandbox.path(link)).unwrap();
            sandbox.run(&["spec.l", "-o", link]).assert(0, "");
            assert!(sandbox.path(link).is_symlink() && sandbox.read(target) == lexer);
        }
        assert_eq!(
            fs::metadata(sandbox.path("real.rs")).unwrap().permissions().mode() & 0o777,
            0o640
        );
    }

    #[test]
    fn the_input_is_known_under_any_name() {
        let sandbox = Sandbox::with_spec(SPEC);
        symlink("spec.l", sandbox.path("soft.rs")).unwrap();
        fs::hard_link(sandbox.path("spec.l"), sandbox.path("hard.rs")).unwrap();
        sandbox.run(&["spec.l", "-o", "soft.rs"]).assert(2, "refusing");
        sandbox.run(&["spec.l", "-o", "hard.rs"]).assert(2, "refusing");
        let spec = File::open(sandbox.path("spec.l")).unwrap();
        assert_eq!(
            sandbox.command(&["-o", "spec.l"]).stdin(spec).output().unwrap().status.code(),
            Some(2)
        );
        assert_eq!(sandbox.read("spec.l"), SPEC);
    }

    #[test]
    fn a_fifo_is_written_to() {
        let sandbox = Sandbox::with_spec(SPEC);
        assert!(Command::new("mkfifo").arg(sandbox.path("fifo")).status().unwrap().success());
        let received = std::thread::scope(|scope| {
            let reader = scope.spawn(|| sandbox.read("fifo"));
            sandbox.run(&["spec.l", "-o", "fifo"]).assert(0, "");
            reader.join().unwrap()
        });
        assert!(received == sandbox.run(&["spec.l", "-t"]).stdout);
        assert!(fs::metadata(sandbox.path("fifo")).unwrap().file_type().is_fifo());
    }

    /// A limit on the size of files stands in for a full disk.
    #[test]
    fn a_write_that_fails_halfway_is_an_error_and_loses_nothing() {
        let sandbox = Sandbox::with_spec(SPEC);
        sandbox.write("out.rs", "old");
        for redirection in ["-o out.rs", "-t > printed.rs"] {
            let mut shell = Command::new("sh");
            shell.args([
                "-c",
                &format!("trap '' XFSZ; ulimit -f 1; exec \"$0\" spec.l {redirection}"),
            ]);
            shell.arg(env!("CARGO_BIN_EXE_lexgen")).current_dir(sandbox.path(""));
            feed(&mut shell, b"").assert(1, "cannot write");
        }
        assert_eq!(sandbox.read("out.rs"), "old");
        assert_eq!(sandbox.names(), ["out.rs", "printed.rs", "spec.l"]);
    }

    #[test]
    fn names_and_patterns_stay_in_their_comments_and_strings() {
        let spec = "%option debug\n%%\n\"*/\\\"\"(?x: a\n ESCAPED )\u{202e}\r\"ESCAPED\" return 1;\nk ;\nk ;\n";
        let (sandbox, name) = (Sandbox::with_spec(""), "a\nESCAPED * \"ESCAPED\r\u{202e}.l");
        sandbox.write(name, spec);
        let ran = sandbox.run(&[name, "-t"]);
        ran.assert(0, "a\\nESCAPED");
        assert!(ran.stdout.contains("ESCAPED") && !ran.stdout.contains(['\r', '\u{202e}']));
        assert!(!has_escaped(ran.stdout.parse().unwrap()));
        assert_eq!(sandbox.run(&["check", name, "--json"]).objects()[0]["file"], name);
    }

    fn has_escaped(tokens: proc_macro2::TokenStream) -> bool {
        tokens.into_iter().any(|token| match token {
            proc_macro2::TokenTree::Group(group) => has_escaped(group.stream()),
            proc_macro2::TokenTree::Ident(name) => name == "ESCAPED",
            _ => false,
        })
    }
}

#[cfg(unix)]
#[test]
fn a_file_keeps_its_other_names_and_its_owner() {
    use std::os::unix::fs::MetadataExt;
    let sandbox = Sandbox::with_spec("%%\nk 1\n");
    sandbox.write("linked.rs", "old\n".repeat(1 << 18));
    std::fs::hard_link(sandbox.path("linked.rs"), sandbox.path("other.rs")).unwrap();
    sandbox.run(&["spec.l", "-o", "linked.rs"]).assert(0, "");
    assert!(sandbox.read("other.rs") == sandbox.run(&["spec.l", "-t"]).stdout);

    sandbox.write("owned.rs", "old");
    // Only root can give a file away. For all others the owner is their own.
    let _ = std::os::unix::fs::chown(sandbox.path("owned.rs"), Some(1234), Some(1234));
    let owner =
        || sandbox.path("owned.rs").metadata().map(|file| (file.uid(), file.gid())).unwrap();
    let before = owner();
    sandbox.run(&["spec.l", "-o", "owned.rs"]).assert(0, "");
    assert!(owner() == before && sandbox.read("owned.rs") == sandbox.read("other.rs"));
    assert_eq!(sandbox.names(), ["linked.rs", "other.rs", "owned.rs", "spec.l"]);
}
