//! Uses a second core where the work is large enough to pay for it.

use std::sync::mpsc;
use std::thread;

use langc_lexer::{LexemeTable, Scanner};

/// From this many lexemes on, a second thread saves more than it costs.
const LEXEMES_FOR_TWO: usize = 50_000;
const BYTES_FOR_TWO: usize = 1 << 20;
/// Fewer files than this are checked sooner than a thread starts.
const FILES_FOR_TWO: usize = 8;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Threads {
    One,
    Two,
}

impl Threads {
    pub fn for_lexemes(count: usize) -> Threads {
        if count < LEXEMES_FOR_TWO { Threads::One } else { Threads::Two }
    }

    /// Does two jobs, side by side if a second thread is wanted and can be had.
    pub fn both<A: Send, B>(
        self,
        mut first: impl FnMut() -> A + Send,
        second: impl FnOnce() -> B,
    ) -> (A, B) {
        let (done, second) = thread::scope(|scope| {
            let job = (self == Threads::Two).then_some(&mut first);
            let thread = job.and_then(|job| thread::Builder::new().spawn_scoped(scope, job).ok());
            let second = second();
            (thread.map(|thread| thread.join().expect("no job panics")), second)
        });
        (done.unwrap_or_else(first), second)
    }
}

/// Scans a text. Much of that time goes to the table's fresh memory, so a second thread fills it.
pub(crate) fn scan<'a>(scanner: &'a Scanner, text: &'a str) -> LexemeTable<'a> {
    if text.len() < BYTES_FOR_TWO {
        return scanner.scan(text);
    }
    let (sender, parts) = mpsc::channel();
    let join = move || {
        let mut table = scanner.empty_table(text);
        parts.iter().for_each(|part| table.append(&part));
        table
    };
    Threads::Two.both(join, move || scanner.scan_in_parts(text, |part| _ = sender.send(part))).0
}

/// Works on each file and shows the results in order. A helper takes every second file.
pub(crate) fn for_each_file<File: Sync, Done: Send, E>(
    files: &[File],
    work: impl Fn(&File) -> Done + Sync,
    mut show: impl FnMut(Done) -> Result<(), E>,
) -> Result<(), E> {
    let is_shared = |index: usize| index % 2 == 1 && files.len() >= FILES_FOR_TWO;
    let work = &work;
    thread::scope(|scope| {
        let (sender, results) = mpsc::sync_channel(FILES_FOR_TWO);
        let mut shared = files.iter().skip(1).step_by(2);
        if is_shared(1) {
            let helper = move || shared.try_for_each(|file| sender.send(work(file)).ok());
            // If the thread cannot start, the channel closes and its files are done here.
            _ = thread::Builder::new().spawn_scoped(scope, helper);
        }
        files.iter().enumerate().try_for_each(|(index, file)| {
            let received = is_shared(index).then(|| results.recv().ok()).flatten();
            show(received.unwrap_or_else(|| work(file)))
        })
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Language;

    #[test]
    fn a_table_made_in_parts_is_the_same() {
        let unit = format!(
            "{} '{}' /* */ ? ",
            include_str!("../../samples/control.lang"),
            "я".repeat(200)
        );
        let (text, language) = (unit.repeat(BYTES_FOR_TWO / unit.len() + 1), Language::built_in());
        let (scanner, mut parts) = (&language.scanner, 0);
        scanner.scan_in_parts(&text, |_| parts += 1);
        assert!(parts > 2 && scan(scanner, &text) == scanner.scan_without_lanes(&text));
    }
}
