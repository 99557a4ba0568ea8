//! What `fix` changes, as a unified diff. The fixes tell which lines stay, so nothing is searched
//! for.

use similar::udiff::UnifiedHunkHeader;
use similar::{DiffOp, group_diff_ops};

use crate::source::text::visible;

const CONTEXT: usize = 3;

/// The two lines that name the file. Where nothing changes there are none.
pub(crate) fn header(name: &str, hunks: &str) -> String {
    if hunks.is_empty() {
        return String::new();
    }
    let name = visible(name).replace(std::path::MAIN_SEPARATOR, "/");
    // `git apply` refuses the `./` that PowerShell puts before a name.
    let name = name.trim_start_matches("./");
    // `patch` takes a name to end at a space, unless a tab follows it.
    let end = if name.contains(' ') { "\t" } else { "" };
    format!("--- {name}{end}\n+++ {name}{end}\n")
}

/// `kept` has the index of each line that is not changed, before and after.
pub(crate) fn hunks(old: &str, new: &str, kept: &[[usize; 2]]) -> String {
    let [old, new] = [old, new].map(|text| Vec::from_iter(text.split_inclusive('\n')));
    // A byte-order mark stays on the first line, whichever that is now.
    let kept = kept.iter().filter(|&&[before, after]| old[before] == new[after]);
    let mut operations = Vec::new();
    let mut old_index = 0;
    let mut new_index = 0;
    for &[old_kept, new_kept] in kept.chain([&[old.len(), new.len()]]) {
        let (old_len, new_len) = (old_kept - old_index, new_kept - new_index);
        if old_len + new_len > 0 {
            operations.push(DiffOp::Replace { old_index, old_len, new_index, new_len });
        }
        match operations.last_mut() {
            _ if old_kept == old.len() => {}
            Some(DiffOp::Equal { len, .. }) => *len += 1,
            _ => {
                operations.push(DiffOp::Equal { old_index: old_kept, new_index: new_kept, len: 1 })
            }
        }
        (old_index, new_index) = (old_kept + 1, new_kept + 1);
    }

    let mut diff = String::new();
    for hunk in group_diff_ops(operations, CONTEXT) {
        diff += &format!("{}\n", UnifiedHunkHeader::new(&hunk));
        for operation in hunk {
            let (before, after) = (&old[operation.old_range()], &new[operation.new_range()]);
            let sides = match operation {
                DiffOp::Equal { .. } => vec![(" ", before)],
                _ => vec![("-", before), ("+", after)],
            };
            for (sign, line) in
                sides.iter().flat_map(|&(sign, lines)| lines.iter().map(move |it| (sign, it)))
            {
                let ending =
                    if line.ends_with('\n') { "" } else { "\n\\ No newline at end of file\n" };
                diff.extend([sign, line, ending]);
            }
        }
    }
    diff
}
