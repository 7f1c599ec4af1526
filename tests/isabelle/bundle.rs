//! `rgcert verify --isabelle`

use crate::{repository, rgcert};
use rgcert_exporter::bundle;
use rgcert_exporter::recheck::Isabelle;
use serde_json::Value;
use std::fs;
use std::process::Command;

const SOURCE: &str = "theory Drop  var x : int  lemma drop: {x > 0}; term ≽ term by assert-remove";

pub fn verify_rechecks() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name);
    // Two theories of one name have to stand in one session.
    let (first, second) = (path("first.rg"), path("second.rg"));
    fs::write(&first, SOURCE).unwrap();
    fs::write(&second, SOURCE).unwrap();
    let archive = path("b.tar.gz");
    let verify = || -> Value {
        serde_json::from_slice(&rgcert(&[&"verify", &"--json", &"--isabelle", &archive]).stdout)
            .unwrap()
    };

    assert!(rgcert(&[&"bundle", &first, &second, &"-o", &archive]).status.success());
    let report = verify();
    assert!(report["status"] == "proved" && report["rechecked"] == true, "{report:#}");

    // Building the bundle's own copy of the library would replace its heaps, so only resolve it.
    let contents = bundle::unpack(fs::File::open(&archive).unwrap()).unwrap();
    let unpacked = bundle::stage(&contents, |_| true).unwrap();
    let mut build = Command::new(Isabelle::find(None).unwrap().tool());
    build.args(["build", "-n", "-l", "-D"]).arg(unpacked.path().join("data/isabelle"));
    let listing = String::from_utf8(build.output().unwrap().stdout).unwrap();
    for file in ["/Drop.thy", "/T2_Drop.evidence", "/rgcert/Algebra.thy"] {
        assert!(listing.contains(file), "{file} is not in:\n{listing}");
    }

    // A false claim from a template is consistent with the bundle, and only Isabelle refuses it.
    let footer = include_str!("../../templates/isabelle/footer.hbs");
    fs::create_dir_all(path("own/isabelle")).unwrap();
    fs::write(path("own/isabelle/footer.hbs"), format!("lemma False by simp\n{footer}")).unwrap();
    let bundled = rgcert(&[&"bundle", &first, &"--templates", &path("own"), &"-o", &archive]);
    assert!(bundled.status.success());
    let report = verify();
    assert_eq!(report["status"], "refused", "{report:#}");
    assert_eq!(report["errors"][0]["file"], "data/isabelle/Drop.thy");
    assert_eq!(report["errors"][0]["message"], "Isabelle rejects it");
}

pub fn a_released_bundle_rechecks() {
    let archive = repository("tests/released/fixtures/bundle-dcabf1e.tar.gz");
    let output = rgcert(&[&"verify", &"--json", &"--isabelle", &archive]);
    let report: Value = serde_json::from_slice(&output.stdout).unwrap();
    assert!(report["status"] == "proved" && report["rechecked"] == true, "{report:#}");
}
