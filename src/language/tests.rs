use super::find::{from_c, from_flags};
use super::mention::Language::{self, C, CommandLine, Cpp, Fortran, Python, Rust};

/// Through C, as the layers over it get their messages.
fn spelled(message: &str, is_of_table: bool, language: Language) -> String {
    match language {
        Cpp | Fortran | Python => from_c(&from_flags(message, is_of_table, C), language),
        _ => from_flags(message, is_of_table, language),
    }
}

#[test]
fn each_language_gets_its_own_spelling() {
    let message = "try --select box, --band 0.1, --repair or fewer --components; or give --members points.";
    let expected = [
        (CommandLine, message),
        (
            Rust,
            "try options.selection = Some(Selection::Box), options.band = Some(0.1), options.repair or fewer \
             options.components; or give sample.set_members(\"points\".parse()?).",
        ),
        (
            C,
            "try ellfit_options_set_selection(ELLFIT_SELECTION_BOX), ellfit_options_set_band(0.1), \
             ellfit_options_set_repair or fewer ellfit_options_set_components; or give \
             ellfit_sample_set_members(\"points\").",
        ),
        (
            Cpp,
            "try Options::selection(Selection::box), Options::band(0.1), Options::repair or fewer \
             Options::components; or give Sample::set_members(\"points\").",
        ),
        (
            Fortran,
            "try options%set_selection(ELLFIT_SELECTION_BOX), options%set_band(0.1), options%set_repair or fewer \
             options%set_components; or give sample%set_members(\"points\").",
        ),
        (
            Python,
            "try select=\"box\", band=0.1, repair=True or fewer `components`; or give members=\"points\".",
        ),
    ];
    for (language, text) in expected {
        assert_eq!(spelled(message, false, language), text);
    }
}

#[test]
fn table_options_are_spelled_with_their_values() {
    let message =
        r#"give --header no, --columns 2-5, --weights "a \"(b)\"" or --members instead of --members-cl"#;
    assert_eq!(
        spelled(message, true, Cpp),
        r#"give TableOptions::header(false), TableOptions::columns({"2-5"}), TableOptions::weights("a \"(b)\"") or TableOptions::members instead of TableOptions::members_cl"#
    );
    assert_eq!(spelled("--silence weight-column", false, Python), r#"silence=["weight-column"]"#);
    assert_eq!(spelled("--skip-lines 3", true, Rust), "table_options.skip_lines = 3");
}

#[test]
fn what_users_wrote_stays_as_it_is() {
    let message =
        r#"runs/--level.csv: no column "a --level \" ellfit_options_set_level"; see `ellfit fit --json`"#;
    for language in [CommandLine, Rust, C, Cpp, Fortran, Python] {
        assert_eq!(spelled(message, true, language), message);
    }
}
