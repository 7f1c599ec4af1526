//! A bundle to alter, and ways to make its sums fit again.

use crate::run::{DOUBLE, Folder, Run};
use rgcert_exporter::bundle::{self, Contents, MANIFEST};
use serde_json::Value;
use sha2::{Digest, Sha256};
use std::sync::LazyLock;

pub const SHARED: &str = "theory Shared
var x : int
def quiet = x' = x
";
pub const USER: &str = "theory User
imports Shared
theorem one: rely quiet ⋒ x:[x' = 1] ≽ x := 1
  by local-expr-assign
";

#[derive(Clone)]
pub struct Bag(pub Contents);

pub fn sum(bytes: &[u8]) -> String {
    format!("{:x}", Sha256::digest(bytes))
}

/// The `file` of each error or warning.
pub fn files(errors: &Value) -> Vec<&str> {
    errors.as_array().unwrap().iter().map(|error| error["file"].as_str().unwrap()).collect()
}

impl Bag {
    /// Of `double.rg`, and of `user.rg`, which imports `Shared.rg`.
    pub fn sample() -> Self {
        static SAMPLE: LazyLock<Bag> = LazyLock::new(|| {
            let sources = [("double.rg", DOUBLE), ("user.rg", USER), ("Shared.rg", SHARED)];
            Bag::of(&Folder::with(&sources), &["double.rg", "user.rg"])
        });
        SAMPLE.clone()
    }

    /// Bundles into `b.tar.gz`.
    pub fn of(folder: &Folder, arguments: &[&str]) -> Self {
        folder.run(&[&["bundle", "-o", "b.tar.gz"], arguments].concat()).shows(0, &["wrote"]);
        Self::read(folder, "b.tar.gz")
    }

    pub fn read(folder: &Folder, archive: &str) -> Self {
        Self(bundle::unpack(std::fs::File::open(folder.path(archive)).unwrap()).unwrap())
    }

    pub fn text(&self, path: &str) -> &str {
        str::from_utf8(&self.0[path]).unwrap()
    }

    pub fn with(mut self, path: &str, text: &str) -> Self {
        self.0.insert(path.into(), text.into());
        self
    }

    pub fn without(mut self, path: &str) -> Self {
        self.0.remove(path).unwrap();
        self
    }

    pub fn appending(mut self, path: &str, text: &str) -> Self {
        self.0.get_mut(path).unwrap().extend(text.bytes());
        self
    }

    #[track_caller]
    pub fn replacing(self, path: &str, old: &str, new: &str) -> Self {
        assert!(self.text(path).contains(old), "{path} lacks `{old}`");
        let text = self.text(path).replace(old, new);
        self.with(path, &text)
    }

    /// Recomputes what a BagIt tool would.
    pub fn rebagged(self) -> Self {
        let listing = |bag: &Self, is_payload: bool| -> String {
            let listed = bag.0.iter().filter(|(path, _)| path.starts_with("data/") == is_payload);
            listed.map(|(path, bytes)| format!("{}  {path}\n", sum(bytes))).collect()
        };
        let payload = listing(&self, true);
        let sizes = self.0.iter().filter(|(path, _)| path.starts_with("data/"));
        let sizes = Vec::from_iter(sizes.map(|(_, bytes)| bytes.len()));
        let oxum = format!("Payload-Oxum: {}.{}", sizes.iter().sum::<usize>(), sizes.len());
        let old = self.text("bag-info.txt").lines().find(|it| it.starts_with("Payload-Oxum"));
        let info = self.text("bag-info.txt").replace(old.unwrap(), &oxum);
        let bag = self.with("bag-info.txt", &info);
        let bag = bag.with("manifest-sha256.txt", &payload).without("tagmanifest-sha256.txt");
        let tags = listing(&bag, false);
        bag.with("tagmanifest-sha256.txt", &tags)
    }

    /// Recomputes the sums in `manifest.json` as well.
    pub fn resummed(self) -> Self {
        let mut manifest: Value = serde_json::from_str(self.text(MANIFEST)).unwrap();
        let listed =
            self.0.iter().filter(|(path, _)| path.starts_with("data/") && *path != MANIFEST);
        manifest["sha256"] = listed.map(|(path, bytes)| (path.clone(), sum(bytes))).collect();
        self.with(MANIFEST, &format!("{manifest:#}\n")).rebagged()
    }

    pub fn verify(&self, options: &[&str]) -> Run {
        let folder = bundle::stage(&self.0, |_| true).unwrap();
        crate::run::rgcert(&[&["verify", folder.path().to_str().unwrap()], options].concat())
    }

    /// Requires that it is refused, with an error for each of these files and for no other.
    #[track_caller]
    pub fn names(&self, paths: &[&str]) -> Run {
        let run = self.verify(&["--json"]).shows(1, &[]);
        assert_eq!(files(&run.json()["errors"]), paths, "{}", run.stdout);
        run
    }
}
