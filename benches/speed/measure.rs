//! Times whole processes.

use std::fs::File;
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

pub fn median_cost(costs: &[Cost]) -> Cost {
    let of = |field: fn(&Cost) -> f64| median(costs.iter().map(field));
    Cost {
        wall_ms: of(|cost| cost.wall_ms),
        cpu_ms: of(|cost| cost.cpu_ms),
        peak_mib: of(|cost| cost.peak_mib),
    }
}

/// Builds the flex + Bison front end, if the three tools are installed.
pub fn build_baseline() -> Option<PathBuf> {
    let sources = Path::new(env!("CARGO_MANIFEST_DIR")).join("benches/baseline");
    let step = |tool: &str, flags: &str, input: &Path| {
        let mut command = Command::new(tool);
        let status = command.current_dir(scratch("")).args(flags.split(' ')).arg(input).status();
        status.ok().filter(|status| status.success())
    };
    step("bison", "-d -o parser.c", &sources.join("parser.y"))?;
    step("flex", "-Cf -8 -o scanner.c", &sources.join("scanner.l"))?;
    step("cc", "-O3 -flto parser.c scanner.c -o baseline -I. -I", &sources)?;
    Some(scratch("baseline"))
}
