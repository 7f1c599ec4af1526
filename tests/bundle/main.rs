//! `rgcert bundle` and `rgcert verify`. The tests that need git, Python or its `bagit` package, are
//! reported as ignored where that is not found.

mod archives;
mod bag;
mod handling;
#[path = "../harness/mod.rs"]
mod harness;
mod other_renderer;
#[allow(dead_code)]
#[path = "../cli/run.rs"]
mod run;
#[cfg(unix)]
mod second_checker;
mod tampering;
mod templates;
mod writing;
mod zips;

use libtest_mimic::Arguments;
use std::process::{Command, ExitCode};

fn main() -> ExitCode {
    let has_bagit = python("import bagit").output().is_ok_and(|it| it.status.success());
    #[cfg(unix)]
    let has_python = Command::new("python3").arg("-V").output().is_ok_and(|it| it.status.success());
    let has_git = Command::new("git").arg("--version").output().is_ok_and(|it| it.status.success());
    let trials = harness::trials![
        archives::what_is_no_bundle_is_unusable,
        archives::only_plain_entries_inside_the_bundle_are_read,
        archives::size_and_number_are_capped,
        archives::nothing_hides_after_the_end,
        archives::a_global_header_may_only_comment,
        archives::a_pax_value_may_hold_any_bytes,
        archives::layers_are_opened_and_capped,
        archives::a_bundle_may_be_packed_again,
        #[cfg(unix)]
        archives::a_folder_has_the_same_rules,
        handling::litter_is_ignored_and_named,
        handling::a_recorded_file_is_never_litter,
        handling::accents_may_be_composed_or_decomposed,
        handling::changed_line_ends_get_one_error,
        handling::git_leaves_bundles_and_exports_intact => has_git,
        handling::an_export_keeps_the_users_attributes,
        other_renderer::what_was_not_regenerated_is_named,
        other_renderer::the_digest_still_covers_every_file,
        other_renderer::its_inputs_are_checked_in_full,
        other_renderer::its_templates_are_not_run,
        #[cfg(unix)]
        other_renderer::isabelle_gets_a_fresh_export,
        #[cfg(unix)]
        second_checker::the_command_in_the_readme_checks_each_certificate => has_python,
        tampering::every_file_is_named_when_changed_or_missing,
        tampering::a_rendered_file_is_named_whatever_sums_are_recomputed,
        tampering::an_extra_file_is_named,
        tampering::sources_and_certificates_must_agree,
        tampering::imports_come_from_the_bundle_alone,
        tampering::the_manifest_is_not_believed,
        tampering::a_consistent_bundle_has_another_digest,
        templates::overrides_are_carried_and_their_effect_is_named,
        templates::an_unchanged_copy_is_no_override,
        templates::endless_templates_confirm_nothing,
        writing::a_bundle_is_complete_and_verifies,
        writing::equal_names_and_shared_imports_keep_apart,
        #[cfg(unix)]
        writing::the_bytes_depend_on_the_inputs_alone,
        writing::a_hole_is_status_3,
        writing::a_failure_writes_nothing,
        writing::only_an_unchanged_bundle_is_replaced,
        writing::citation_options_stay_text,
        writing::the_citation_names_only_licences_that_its_format_knows,
        writing::a_bundle_names_its_isabelle,
        #[cfg(unix)]
        writing::isabelle_runs_only_when_asked,
        zips::the_name_of_the_output_decides_its_kind,
        zips::a_bundle_is_found_in_any_folder,
        zips::a_bundle_is_found_in_an_inner_archive,
        zips::only_plain_entries_with_one_reading_are_read,
        zips::size_and_number_are_capped,
        bagit_validates_a_bundle => has_bagit,
    ];
    libtest_mimic::run(&Arguments::from_args(), trials).exit_code()
}

fn python(script: &str) -> Command {
    let mut python = Command::new(std::env::var_os("BAGIT_PYTHON").unwrap_or("python3".into()));
    python.args(["-c", script]);
    python
}

fn bagit_validates_a_bundle() {
    let folder = run::Folder::with(&[("zwei mal é.rg", run::DOUBLE)]);
    folder.run(&["bundle", "zwei mal é.rg", "-o", "b.tar.gz", "--title", "Ä: b"]).shows(0, &[]);
    let succeeds = |script: &str| {
        let script = format!("import bagit, tarfile; top = 'Double-bundle'; {script}");
        python(&script).current_dir(folder.path("")).output().unwrap().status.success()
    };
    assert!(succeeds("tarfile.open('b.tar.gz').extractall(); bagit.Bag(top).validate()"));

    folder.write("Double-bundle/data/isabelle/Double.thy", "changed");
    assert!(!succeeds("bagit.Bag(top).validate()"));
    assert!(succeeds("bagit.Bag(top).save(manifests=True); bagit.Bag(top).validate()"));
    let report = folder.run(&["verify", "--json", "Double-bundle"]).shows(1, &[]).json();
    assert_eq!(bag::files(&report["errors"]), ["data/isabelle/Double.thy"]);
}
