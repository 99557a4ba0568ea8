//! Pushdown automata against a plain search through their configurations, and their files.

use std::collections::{HashSet, VecDeque};

use langc_automata::pushdown::{Acceptance, Expected, Pda, PdaDoubt, PdaFault};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use crate::support::{LIMIT, config};

/// The search leaves out higher stacks.
const HEIGHT: usize = 6;

/// State 0 is the start, and `Z` the bottom.
type Move = (usize, String, String, usize, String);

fn moves() -> impl Strategy<Value = Vec<Move>> {
    let read = select(&["", "a", "b", "a", "b", "ab"][..]).prop_map(String::from);
    let pop = select(&["", "Z", "A", "Z", "A", "AZ", "AA"][..]).prop_map(String::from);
    let push = vec(select(&['A', 'Z'][..]), 0..=3).prop_map(String::from_iter);
    vec((0..3_usize, read, pop, 0..3_usize, push), 3..12)
}

fn machine(moves: &[Move], by_state: bool) -> Pda {
    let spaced = |it: &str| it.chars().map(|it| format!("{it} ")).collect::<String>() + "λ";
    let lines = moves.iter().map(|(from, read, pop, to, push)| {
        format!("δ({from}, {}, {}) = ({to}, {push}λ)\n", spaced(read), spaced(pop))
    });
    let finals = if by_state { "final 1\n" } else { "" };
    read(&format!("start 0 Z\n{finals}{}", String::from_iter(lines)))
}

fn read(text: &str) -> Pda {
    Pda::read(text).unwrap().0
}

fn accepts(pda: &Pda, word: &str) -> bool {
    pda.run(&pda.symbols_of(word), false, LIMIT).unwrap().is_accepted
}

fn words() -> impl Iterator<Item = String> {
    let word = |number: u32| format!("{number:b}")[1..].replace('0', "a").replace('1', "b");
    (1..16).map(word)
}

/// The fewest moves that accept, and the most that can be read.
fn search(moves: &[Move], bottom: &str, by_state: bool, word: &str) -> (Option<usize>, usize) {
    let (mut queue, mut seen) = (VecDeque::from([(0, 0, bottom.to_owned(), 0)]), HashSet::new());
    let mut furthest = 0;
    while let Some((state, at, stack, count)) = queue.pop_front() {
        furthest = furthest.max(at);
        if at == word.len() && if by_state { state == 1 } else { stack.is_empty() } {
            return (Some(count), at);
        }
        for (from, read, pop, to, push) in moves {
            if *from == state && word[at..].starts_with(read) && stack.starts_with(pop) {
                let next = (*to, at + read.len(), format!("{push}{}", &stack[pop.len()..]));
                if next.2.len() <= HEIGHT && seen.insert(next.clone()) {
                    queue.push_back((next.0, next.1, next.2, count + 1));
                }
            }
        }
    }
    (None, furthest)
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn a_run_is_real_and_none_is_better(moves in moves(), by_state: bool) {
        let pda = machine(&moves, by_state);
        for word in words() {
            let run = pda.run(&pda.symbols_of(&word), true, LIMIT).unwrap();
            for pair in run.configurations.windows(2) {
                let (now, next) = (&pair[0], &pair[1]);
                let fits = |(from, read, pop, to, push): &Move| {
                    let below = now.stack.concat().strip_prefix(pop).map(|it| format!("{push}{it}"));
                    [from, to].map(usize::to_string) == [pda.name(now.state), pda.name(next.state)]
                        && word[now.position..next.position] == *read
                        && below == Some(next.stack.concat())
                };
                prop_assert!(moves.iter().any(fits));
            }
            let last = run.configurations.last().unwrap();
            let is_done = if by_state { pda.name(last.state) == "1" } else { last.stack.is_empty() };
            prop_assert_eq!(run.is_accepted, is_done && last.position == word.len());
            let (fewest, furthest) = search(&moves, "Z", by_state, &word);
            prop_assert!(last.position >= furthest);
            prop_assert!(fewest.is_none_or(|it| run.is_accepted && run.configurations.len() <= it + 1));
        }
    }

    #[test]
    fn a_choice_is_two_moves_that_fit_one_configuration(moves in moves()) {
        let moves: HashSet<Move> = moves.into_iter().take(4).collect();
        let fitting = |state, word: &str, stack: &str| {
            let fits = |it: &&Move| it.0 == state && word.starts_with(&it.1) && stack.starts_with(&it.2);
            moves.iter().filter(fits).count()
        };
        let has_choice = (0..3).any(|state| {
            ["ab", "b"].iter().any(|word| ["Z", "AZ", "AA"].iter().any(|it| fitting(state, word, it) > 1))
        });
        prop_assert_eq!(machine(&Vec::from_iter(moves), false).rivals().is_some(), has_choice);
    }

    #[test]
    fn an_empty_first_stack_is_searched_written_and_exported(moves in moves(), by_state: bool) {
        let pda = read(&machine(&moves, by_state).to_string().replacen("start 0 Z", "start 0 ε", 1));
        prop_assert_eq!((pda.bottom(), &read(&pda.to_string())), ("", &pda));
        let exported = Pda::from_jflap(&pda.jflap()).unwrap().0;
        for word in words() {
            let run = pda.run(&pda.symbols_of(&word), true, LIMIT).unwrap();
            let is_low = run.configurations.iter().all(|it| it.stack.len() <= HEIGHT);
            let is_found = search(&moves, "", by_state, &word).0.is_some();
            prop_assert!(run.is_accepted == is_found || run.is_accepted && !is_low);
            prop_assert_eq!(accepts(&exported, &word), run.is_accepted);
        }
    }

    #[test]
    fn jflap_keeps_the_language(moves in moves(), by_state: bool) {
        let pda = machine(&moves, by_state);
        let renamed = read(&pda.to_string().replace('Z', " 'bottom' ").replace('A', " Z "));
        let again = Pda::from_jflap(&renamed.jflap()).unwrap().0;
        prop_assert!(words().all(|word| accepts(&again, &word) == accepts(&pda, &word)));
    }

    #[test]
    fn any_names_read_back(
        names in vec(vec(select(&["A", "Z", "0", "₀", "'", "\"", "(", ")", ",", " ", "#", "λ", "e", "p", "s", "=", "}", ";", "/"][..]), 1..3), 12),
        has_words: bool,
    ) {
        let quoted: Vec<String> = names.iter().map(|it| format!("'{}'", it.concat().replace('\'', "''"))).collect();
        let text = "start 0 1\nfinal 2\nδ(0, 3, 1) = (2, 4 5 6)\nδ(7, 8, 4 9) = (0, 10 11)";
        let text = text.split_inclusive(|it: char| !it.is_ascii_digit()).map(|piece| {
            let digits = piece.trim_end_matches(|it: char| !it.is_ascii_digit());
            digits.parse().map_or(piece.into(), |it: usize| piece.replace(digits, &quoted[it]))
        });
        let pda = read(&format!("{}{}", if has_words { "%words\n" } else { "" }, String::from_iter(text)));
        prop_assert_eq!(read(&pda.to_string()), pda);
    }
}

#[test]
fn every_way_to_type_a_machine_gives_the_same_one() {
    let wanted = read(
        "start q0 'Z0'\nfinal q1 q2\nδ(q0, '(', 'Z0') = (q1, '(' 'Z0')\nδ(q0, '(', 'Z0') = (q2, λ)\nδ(q1, ')', '(') = (q1, λ)",
    );
    for text in [
        "start q0 Z0\nfinal q1 q2\nd(q0,(,Z0)={(q1,(Z0),(q2,ε)}\n(q1,),()=(q1,eps)",
        "Start: q₀, Z₀;\r\nFINAL = {q₁, q₂}.\r\nδ ( q₀ , ( , Z₀ ) → ( q1 , ( Z0 ) | (q2, Λ)\r\ndelta(q1, ), () -> (q1, \\lambda);",
        "# A comment.\nstart q0\u{A0}Z0 # too\nfinal q1\nfinal q2 // and this\n\nδ(q0, (, Z₀) = {\n  (q1, (Z0λ), # (q3, A)\n  (q2, λ)\n}\nδ(q1, ), () = (q1, λ)\nδ(q1, a, () = ∅",
        "start q0 Z0\rfinal q1, q2\rδ(q0, \"(\", Z0) = (q1, (Z₀), (q2, λ),\r(q1, ), () = {(q1, λ)}\r(q1, b, Z0) = {}",
    ] {
        assert_eq!(Pda::read(text), Ok((wanted.clone(), Vec::new())), "{text}");
    }
}

#[test]
fn a_pushed_word_is_cut_into_the_symbols_that_the_machine_has() {
    for (bottom, pops, push, wanted) in [
        ("Z0", "0 1", "10Z0", "1 0 Z0"),
        ("Z₀", "Z 0", "Z₀Z", "Z0 Z"),
        ("#", "A A1 A'", "A1A'A #", "A1 A' A #"),
        ("Bottom", "one", "oneoneBottom", "one one Bottom"),
        ("$", ") (", ")()$", ") ( ) $"),
    ] {
        let pda =
            read(&format!("start q {bottom}\nδ(q, a, λ) = (q, {push})\nδ(q, b, {pops}) = (q, λ)"));
        assert_eq!(pda.transitions().next().unwrap().push.join(" "), wanted);
    }
}

#[test]
fn what_could_be_misread_is_an_error() {
    let expected = PdaFault::Expected;
    let two = |both: [&str; 2]| {
        PdaFault::TwoReadings(both.map(|it| it.split(' ').map(String::from).collect()))
    };
    for (line, fault) in [
        ("δ(q, a, AZ) = (q, λ)", two(["A Z", "AZ"])),
        ("δ(q, a) = (q, Z)", expected(Expected::Sign(','))),
        ("δ(q, , Z) = (q, Z)", expected(Expected::Symbols)),
        ("δ(q, a, Z) = (q, )", expected(Expected::Symbols)),
        ("δ(q, a, Z) = (q, A, Z)", expected(Expected::Sign(')'))),
        ("δ(q, a, Z) (q, A)", expected(Expected::Sign('='))),
        ("δ(q, a, Z) = {(q, A)\n(q, b, Z) = (q, A)", expected(Expected::Sign(')'))),
        ("δ(q, a, Z) = {(q, A)", expected(Expected::Sign('}'))),
        ("δ(q, a, Z) = (q, A)}", expected(Expected::EndOfLine)),
        ("δ(q, a, Z) = (q, A) δ(q, b, Z) = (q, A)", expected(Expected::EndOfLine)),
        ("Q = {q, ..., q9}", expected(Expected::Members)),
        ("M = (Q, Σ, δ, q0, F)", expected(Expected::Tuple)),
        ("M = (Q, Σ, Γ, δ, p, Z, ∅)", PdaFault::SecondStart(0..7)),
        ("M = (Q, Σ, Γ, δ, q0, Z0, F)", PdaFault::FinalsNotGiven),
        ("δ(q, ', Z) = (q, A)", PdaFault::UnclosedQuote),
        ("δ(q, \u{1b}, Z) = (q, A)", PdaFault::ControlCharacter),
        ("accept q", expected(Expected::Line)),
        ("start q Z", PdaFault::SecondStart(0..7)),
    ] {
        let errors = Pda::read(&format!("start q Z\nδ(q, a, A) = (q, λ)\n{line}")).unwrap_err();
        assert_eq!(Vec::from_iter(errors.into_iter().map(|it| it.fault)), [fault], "{line}");
    }
}

#[test]
fn what_is_likely_a_slip_gets_a_warning() {
    for (lines, doubt, name) in [
        ("δ(q, a, Z) = (q, Z0)", PdaDoubt::NeverPopped, "0"),
        ("δ(q, a, Z) = (q, Z)\nδ(q, b, Z0) = (q, Z)", PdaDoubt::NeverPushed, "Z0"),
        ("δ(q, a, Z) = (q, Z)\nδ(p, a, Z) = (p, Z)", PdaDoubt::NeverEntered, "p"),
        ("δ(q, a, Z) = (р, Z)\nδ(q, b, Z) = (q, Z)", PdaDoubt::LookAlike, "р"),
        ("δ(q, а, Z) = (q, λ)", PdaDoubt::LookAlike, "а"),
        ("1) δ(q, ∈, Z) = (q, λ)", PdaDoubt::MaybeLambda, "∈"),
        ("δ(q, a, Z) = (end, Z)", PdaDoubt::DeadEnd, "end"),
        ("F = {q}\nf(q, a, Z) = (ql, λ)", PdaDoubt::DeadEnd, "ql"),
        ("δ(q, a, A) = (q, AA)", PdaDoubt::NoFirstMove, "q, Z"),
        ("δ(q, a|b, Z) = (q, Z)", PdaDoubt::Sequence, "a|b"),
        ("δ(q, e, Z) = (q, Z)", PdaDoubt::MaybeLambda, "e"),
        ("Q = {q}\nδ(q, a, Z) = (p, λ)", PdaDoubt::NotIn('Q'), "p"),
        ("Σ = {a}\nδ(q, b, Z) = (q, λ)", PdaDoubt::NotIn('Σ'), "b"),
        ("δ(q, a, λ) = (q, λ)", PdaDoubt::NeverPopped, "Z"),
        ("final ∅", PdaDoubt::NoFinals, ""),
    ] {
        let (_, warnings) = Pda::read(&format!("start q Z\n{lines}")).unwrap();
        assert_eq!(
            Vec::from_iter(warnings.iter().map(|it| (it.doubt, &it.name[..]))),
            [(doubt, name)]
        );
    }
}

#[test]
fn the_verdict_comes_however_long_the_run_is() {
    let doubling = (0..80).map(|it| format!("δ(q, λ, A{it}) = (q, A{0} A{0})\n", it + 1));
    let pda =
        read(&format!("%words\nstart q A0\n{}δ(q, λ, A80) = (q, λ)", String::from_iter(doubling)));
    let run = pda.run(&[], true, LIMIT).unwrap();
    assert!(run.is_accepted && run.is_cut_short);
    assert!(!accepts(&pda, "a") && !accepts(&pda.accepting_by(Acceptance::FinalState), ""));
}

#[test]
fn the_tuple_and_its_sets_say_what_start_and_final_do() {
    let moves =
        "δ(p, (, ε) = (p, A); δ(p, ), A) = (f, ε)\nδ(f, ε, Z) = (f, ε); δ(p, ε, ε) = (p, Z)";
    for (plain, as_in_books) in [
        ("start p Z\nfinal f", "M = ({p, f}, {(, )}, {Z, A}, δ, p, Z, {f})"),
        (
            "start p Z\nfinal f",
            "P = ⟨Q, V, Z, δ, q₀, z₀, F⟩\nq₀ = p, z₀ = Z; F = {f}\nZ = {A,\n Z}",
        ),
        ("start p Z", "M = (Q, Σ, Γ, δ, p, Z, ∅)"),
        ("start p Z", "M = <Q, Σ, Γ, d, p, Z>"),
        (
            "start p λ\nfinal f",
            "M = (Q, Σ, Γ, δ, p, F).\nQ = {p, f}, Σ = {(, )}, Γ = {A, Z}, F = {f}",
        ),
        ("start p eps\nfinal f", "start p\nfinal f"),
        ("start p eps\nfinal f", "start p;\nfinal f."),
        ("start p eps\nfinal f", "start p // no bottom\nfinal f"),
        ("start p Z\nfinal f", "q0 = p; # the start\nZ0 = Z;\nF = {f}\nQ = {\n p,\n f\n}"),
    ] {
        let wanted = read(&format!("{plain}\n{moves}"));
        assert_eq!(
            Pda::read(&format!("{as_in_books}\n{moves}")),
            Ok((wanted, Vec::new())),
            "{as_in_books}"
        );
    }
    let by_stack = read("R({p}, {a}, {Z}, δ, p, Z, F)\nF = Φ\nδ(p, a, Z) = (p, λ)\nδ(p, λ, Z) = Ø");
    assert!(accepts(&by_stack, "a") && accepts(&read("start φ Z\nfinal φ"), ""));
    let no_bottom =
        Pda::read("start p\nfinal p\nδ(p, a, λ) = (p, λ)\nδ(p, b, Z) = (p, Z)").unwrap().1;
    assert_eq!(no_bottom[0].doubt, PdaDoubt::NeverPushed);
    let forgotten = Pda::read("start p\nδ(p, a, Z) = (p, λ)").unwrap_err();
    assert_eq!(forgotten[0].fault, PdaFault::Expected(Expected::Bottom));
}
