//! The `rgcert-kernel` program.

use crate::format::SMALL;
use std::path::Path;
use std::process::Command;

fn run(arguments: &[&Path]) -> (i32, String) {
    let output =
        Command::new(env!("CARGO_BIN_EXE_rgcert-kernel")).args(arguments).output().unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8([output.stdout, output.stderr].concat()).unwrap(),
    )
}

#[test]
fn each_outcome_has_its_status_and_message() {
    let cases = [
        (SMALL.into(), 0, "theorem same (a : bool)\n  assumes a\n  shows a\n  proved"),
        (SMALL.replace(r#""theorem":1"#, r#""theorem":0"#), 1, "concludes another statement"),
        (SMALL.replace("[0,0]", "[0,1]"), 1, "node 1 (discharge): it depends on itself"),
        ("{".into(), 2, "not a certificate"),
        (SMALL.replace("assume", "hole"), 3, "NOT PROVED"),
    ];
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("kernel-program.rgcert");
    for (text, status, message) in cases {
        std::fs::write(&path, text).unwrap();
        let (found, output) = run(&[&path]);
        assert!(found == status && output.contains(message), "{found}: {output}");
    }
}

#[test]
fn bad_usage_is_status_2() {
    assert!(matches!(run(&[]), (2, output) if output.starts_with("usage")));
    assert!(
        matches!(run(&[Path::new("missing.rgcert")]), (2, output) if output.contains("cannot read"))
    );
}

#[test]
fn the_trusted_laws_can_be_written_out() {
    let (status, output) = run(&[Path::new("--trusted")]);
    let data: rgcert_checker::trusted::Data = serde_json::from_str(&output).unwrap();
    assert!(status == 0 && data.laws.iter().any(|law| law.name == "seq-assoc"));
}

#[test]
fn help_and_version_are_answered() {
    for (flag, start) in [("--help", "usage"), ("-h", "usage"), ("--version", "rgcert-kernel ")] {
        assert!(matches!(run(&[Path::new(flag)]), (0, output) if output.starts_with(start)));
    }
}

/// Were it only cut off at the limit, what follows the white space would go unread.
#[test]
fn a_file_beyond_the_limit_is_refused() {
    let mut file = tempfile::NamedTempFile::new().unwrap();
    std::io::Write::write_all(&mut file, SMALL.as_bytes()).unwrap();
    file.as_file().set_len(2 * rgcert_checker::limits::FILE_BYTES as u64).unwrap();
    assert!(matches!(run(&[file.path()]), (2, output) if output.contains("over the limit")));
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error() {
    let mut kernel = Command::new(env!("CARGO_BIN_EXE_rgcert-kernel"));
    kernel.arg("--trusted").stdout(std::fs::File::create("/dev/full").unwrap());
    let output = kernel.output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(output.stderr.starts_with(b"error: cannot write the report"));
}
