//! Times whole processes.

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;

use wait4::Wait4;

#[derive(Clone, Copy)]
pub struct Cost {
    pub wall_ms: f64,
    pub cpu_ms: f64,
    pub peak_mib: f64,
}

pub fn scratch(name: &str) -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join(name)
}

/// Large files are never held whole: a child's peak memory counts as no less than its parent's.
pub fn write_file(
    name: &str,
    write: impl FnOnce(&mut BufWriter<File>) -> io::Result<()>,
) -> PathBuf {
    let mut file = BufWriter::new(File::create(scratch(name)).unwrap());
    write(&mut file).and_then(|()| file.flush()).unwrap();
    scratch(name)
}

pub fn megabytes(file: &Path) -> f64 {
    file.metadata().unwrap().len() as f64 / 1e6
}

pub fn langc(arguments: &[&str], file: &Path) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_langc"));
    command.args(arguments).arg(file);
    command
}

/// Runs a command that must end with `status`. Its output goes to `output`, or nowhere.
pub fn run(command: &mut Command, status: i32, output: Option<&Path>) -> Cost {
    let stdout = output.map_or(Stdio::null(), |path| File::create(path).unwrap().into());
    let start = Instant::now();
    let usage = command
        .stdout(stdout)
        .stderr(Stdio::null())
        .spawn()
        .and_then(|mut child| child.wait4())
        .unwrap();
    let wall_ms = start.elapsed().as_secs_f64() * 1e3;
    assert_eq!(usage.status.code(), Some(status), "{command:?}");
    let cpu_ms = (usage.rusage.utime + usage.rusage.stime).as_secs_f64() * 1e3;
    Cost { wall_ms, cpu_ms, peak_mib: usage.rusage.maxrss as f64 / f64::from(1 << 20) }
}

pub fn median(values: impl IntoIterator<Item = f64>) -> f64 {
    let mut values: Vec<f64> = values.into_iter().collect();
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

/// Runs each command, which must end with its status, once a round.
pub fn in_turns(mut commands: Vec<(Command, i32)>, rounds: usize) -> Vec<Runs> {
    let mut all: Vec<Runs> = commands.iter().map(|_| Runs(Vec::new())).collect();
    for _ in 0..rounds {
        for ((command, status), runs) in commands.iter_mut().zip(&mut all) {
            runs.0.push(run(command, *status, None));
        }
    }
    all
}

/// One command's cost in each round.
pub struct Runs(pub Vec<Cost>);

impl Runs {
    pub fn median(&self) -> Cost {
        let of = |field: fn(&Cost) -> f64| median(self.0.iter().map(field));
        Cost {
            wall_ms: of(|cost| cost.wall_ms),
            cpu_ms: of(|cost| cost.cpu_ms),
            peak_mib: of(|cost| cost.peak_mib),
        }
    }

    pub fn print_header(ratio: &str) {
        let titles =
            ["wall, ms", "CPU, ms", "peak, MiB"].map(|title| format!("{title:>11}{:8}", ""));
        println!("{:42}{}", format!("x is {ratio}"), titles.concat().trim_end());
    }

    /// Prints the medians, and beside each the median of the rounds' ratios to `base`.
    pub fn print(&self, name: &str, base: Option<&Runs>) {
        let fields: [fn(&Cost) -> f64; 3] =
            [|cost| cost.wall_ms, |cost| cost.cpu_ms, |cost| cost.peak_mib];
        let cells = fields.map(|field| {
            let ratio = base.map_or(String::new(), |base| {
                let ratios = self.0.iter().zip(&base.0).map(|(own, base)| field(own) / field(base));
                format!("{:.2}x", median(ratios))
            });
            format!("{:11.2}{ratio:>8}", field(&self.median()))
        });
        println!("{name:42}{}", cells.concat().trim_end());
    }
}
