//! Runs the whole command line on a fuzzer's bytes, so that the messages are fuzzed too.

use std::ffi::OsString;
use std::sync::LazyLock;

/// Runs one of the commands, which the input's length picks. In them, `FILE` holds the input up
/// to its first `@@`; what follows that is `WORD`, and is in the file `REST`.
pub fn run_one_of(commands: &[&str], input: &[u8]) {
    static FOLDER: LazyLock<tempfile::TempDir> = LazyLock::new(|| tempfile::tempdir().unwrap());
    let cut = input.windows(2).position(|pair| pair == b"@@");
    let (first, rest) = cut.map_or((input, &[][..]), |cut| (&input[..cut], &input[cut + 2..]));
    let file = |name: &str, bytes: &[u8]| {
        std::fs::write(FOLDER.path().join(name), bytes).unwrap();
        FOLDER.path().join(name).into_os_string()
    };
    let expand = |word: &str| match word {
        "FILE" => file("first", first),
        "REST" => file("rest", rest),
        "OUT" => FOLDER.path().join("out").into_os_string(),
        "re:FILE" => format!("re:{}", String::from_utf8_lossy(first)).into(),
        _ => OsString::from(word.replace("WORD", &String::from_utf8_lossy(rest))),
    };
    let command = commands[input.len() % commands.len()];
    langc::run_command_line(["langc"].into_iter().chain(command.split(' ')).map(expand));
}
