//! From `(a|b)*a(a|b){15}` to its minimal DFA of 65,536 states, beside regex-automata.
//!
//! The two take turns, so that a busy machine slows both alike. Run it with
//! `cargo bench -p langc-automata`. The peer takes minutes; a number after `--` replaces the 15.

use std::hint::black_box;
use std::time::{Duration, Instant};

use langc_automata::{CharSet, Limit, Nfa, Pattern};
use regex_automata::dfa::{StartKind, dense};
use regex_automata::{MatchKind, util::syntax};

const ROUNDS: usize = 3;

fn main() {
    let repeats: u32 = std::env::args().find_map(|argument| argument.parse().ok()).unwrap_or(15);
    let pattern = format!("(a|b)*a(a|b){{{repeats}}}");
    assert_eq!(ours(&pattern), 2 << repeats);

    let (mut own_times, mut peer_times) = (Vec::new(), Vec::new());
    for _ in 0..ROUNDS {
        own_times.push(time(|| ours(&pattern)));
        peer_times.push(time(|| peer(&pattern)));
    }
    let (own, other) = (median(own_times), median(peer_times));
    println!("{pattern} to its minimal DFA, median of {ROUNDS} paired runs");
    println!("langc-automata  {own:>10.1?}");
    println!("regex-automata  {other:>10.1?}  ({:.1} times as long)", other.div_duration_f64(own));
}

fn ours(pattern: &str) -> usize {
    let pattern = Pattern::parse(pattern, Limit::DEFAULT).unwrap();
    let nfa = Nfa::from_pattern(&pattern, &CharSet::default(), Limit::DEFAULT).unwrap();
    nfa.determinize(Limit::DEFAULT).unwrap().into_dfa().minimize().states().len()
}

/// Anchored at both ends and without Unicode, which is the least work that it can be given.
fn peer(pattern: &str) -> usize {
    let config = dense::Config::new()
        .start_kind(StartKind::Anchored)
        .match_kind(MatchKind::All)
        .accelerate(false)
        .minimize(true);
    let mut builder = dense::Builder::new();
    builder.configure(config).syntax(syntax::Config::new().unicode(false));
    builder.build(&format!("{pattern}$")).unwrap().memory_usage()
}

fn time(work: impl FnOnce() -> usize) -> Duration {
    let start = Instant::now();
    black_box(work());
    start.elapsed()
}

fn median(mut times: Vec<Duration>) -> Duration {
    times.sort();
    times[times.len() / 2]
}
