//! The language server, through its protocol. The test with Neovim is reported as ignored without it.

mod client;
mod completion;
mod diagnostics;
#[path = "../harness/mod.rs"]
mod harness;
mod names;
mod navigation;
mod neovim;
mod rename;
mod robustness;

use libtest_mimic::Arguments;
use std::process::ExitCode;

fn main() -> ExitCode {
    let trials = harness::trials![
        completion::what_is_offered_depends_on_the_place,
        completion::an_item_replaces_what_was_typed,
        completion::every_symbol_of_the_manual_can_be_typed,
        diagnostics::unsaved_text_is_checked_and_only_an_edited_theorem_again,
        diagnostics::every_syntax_error_is_shown_beside_the_other_errors,
        diagnostics::a_hole_does_not_look_proved,
        diagnostics::positions_count_utf16_in_the_text_of_the_editor,
        diagnostics::a_wrong_program_comes_with_its_run,
        diagnostics::an_unsaved_import_is_what_its_importers_see,
        diagnostics::an_error_in_an_import_is_shown_there_and_at_the_imports_line,
        diagnostics::a_change_on_the_disk_is_noticed_unasked,
        diagnostics::a_code_action_fills_in_a_hint,
        names::every_name_in_an_accepted_source_is_resolved,
        names::a_name_means_what_the_prover_takes_it_for,
        navigation::hover_shows_statements_types_verdicts_and_what_is_known,
        navigation::definitions_lead_into_read_only_copies_of_the_library,
        navigation::references_reach_importers_that_are_not_open,
        navigation::the_outline_has_every_item_even_a_broken_one,
        rename::a_rename_changes_every_use_in_the_folder,
        rename::a_rename_that_would_change_a_meaning_is_refused,
        robustness::a_gallery_file_can_be_typed_character_by_character,
        robustness::deep_and_huge_texts_get_answers,
        robustness::a_long_proof_holds_up_neither_a_request_nor_an_edit,
        robustness::a_document_need_not_be_a_plain_file,
        robustness::each_bad_message_gets_its_error,
        neovim::a_session_in_neovim => neovim::is_installed(),
    ];
    libtest_mimic::run(&Arguments::from_args(), trials).exit_code()
}
