//! `langc run`.

use crate::support::{langc, langc_with_input};

#[track_caller]
fn check(statements: &str, expected: &str) {
    let program = format!(
        "string function twice(string s) {{ declare integer n; print n; n = 1; s = s + s; return s; }}
        main {{
            declare integer function strlen(string s);
            declare string function substr(string s, integer from, integer count);
            declare string s;
            {statements}
            return 0;
        }}"
    );
    assert_eq!(langc_with_input(&["run", "-"], program).transcript(), expected);
}

#[test]
fn the_samples_print_their_results() {
    let output = |name| langc(&["run", &format!("samples/{name}.lang")]).transcript();
    assert_eq!(output("control"), "the tape of the control example\n21\nautomata\n8\n[exit 0]");
    assert_eq!(output("temperature"), "-40\n180\n[exit 0]");
    assert_eq!(output("strings"), "tops\nopst!\n[exit 0]");
    assert_eq!(output("windows-1251"), "Привет, мир!\n4\n[exit 0]");
}

#[test]
fn arguments_pass_by_value_and_variables_start_afresh() {
    check("print s; s = 'a'; print twice(s) + twice(s) + s;", "\n0\n0\naaaaa\n[exit 0]");
}

#[test]
fn substr_keeps_what_lies_inside() {
    let calls = ["1, 2", "3, 9", "9, 1", "-2, 2", "1, -1"]
        .map(|rest| format!("print substr('метр', {rest});"));
    check(&calls.concat(), "ет\nр\n\nме\n\n[exit 0]");
}

#[test]
fn the_status_is_mains_result_modulo_256() {
    check("return 300; print 1;", "[exit 44]");
    check("return -1;", "[exit 255]");
}

#[test]
fn a_programs_own_function_replaces_the_librarys() {
    let program = "main { declare integer function strlen(string s); return strlen('abc'); }
        integer function strlen(string s) { return 9; }";
    assert_eq!(langc_with_input(&["run", "-"], program).status, 9);
}

#[test]
fn a_sum_is_cut_with_one_warning() {
    let long = "я".repeat(200);
    let program = format!(
        "string function twice(string s) {{ return s + s; }}
        main {{ print twice('{long}'); print twice('{long}'); return -2147483648 / -1; }}"
    );
    let run = langc_with_input(&["run", "-", "--format", "json"], program);
    assert_eq!(run.codes(), ["string-truncated", "overflow"]);
    assert_eq!(run.json()["output"], format!("{}\n", "я".repeat(255)).repeat(2));
    assert_eq!((run.json()["diagnostics"][0]["phase"].as_str(), run.status), (Some("runtime"), 1));
}

fn run_in(language: &str, program: &str, steps: &str) -> crate::support::Run {
    let folder = format!("samples/{language}");
    let options = ["--definition", &folder, "--max-steps", steps, "--format", "json"];
    langc_with_input(&[&["run", "-"][..], &options].concat(), program)
}

#[test]
fn work_on_long_strings_counts_as_steps() {
    let rounds = |string: &str| {
        let program = format!(
            r#"let s = "{string}"; let t = ""; let k = 0;
            while (k < 10000) {{ t = s + "*"; k = k + 1; }}"#
        );
        run_in("pebble", &program, "1000000").codes()
    };
    assert!(rounds("short").is_empty());
    assert_eq!(rounds(&"long".repeat(5000)), ["step-limit"]);
}

#[test]
fn an_endless_loop_prints_less_than_a_byte_a_step() {
    let program = format!(r#"while (0 < 1) {{ print "{}"; }}"#, "*".repeat(1000));
    let run = run_in("pebble", &program, "1000000");
    assert_eq!(run.codes(), ["step-limit"]);
    assert!(run.stdout.len() < 1_000_000);
}

#[test]
fn only_the_strings_that_are_kept_count_as_memory() {
    // Each of 9,000 calls gets a string of 60,000 bytes: the same one, or one of its own.
    let recursion = |argument: &str| {
        let program = format!(
            r#"fun num deep(text s, num n)
            [
                when (n == 0) then [ give 0; ]
                new text own := s + "*";
                own := {argument};
                n := n - 1;
                give deep(own, n);
            ]
            start [ say deep("{}", 9000); ]"#,
            "*".repeat(60_000)
        );
        run_in("granite", &program, "1000000000").codes()
    };
    assert!(recursion("s").is_empty());
    assert_eq!(recursion(r#"s + """#), ["memory-limit"]);
}
