//! Every printed trace is a legal run, as judged from its JSON alone.

use fastrand::Rng;

use crate::derivation::{Rules, mutate};
use crate::support::langc;

/// Returns the last action.
fn replay(rules: &Rules, tape: &str, steps: &[serde_json::Value]) -> String {
    let (mut stack, mut position) = (String::from("$S"), 0);
    let mut before_expansions = Vec::new();
    let mut last = "";
    for step in steps {
        assert!(!matches!(last, "accept" | "error"), "{tape}: a step follows {last}");
        let shown = (
            step["stack"].as_str().unwrap().to_owned(),
            step["position"].as_u64().unwrap() as usize,
        );
        last = step["action"].as_str().unwrap();
        match last {
            "expand" => {
                before_expansions.push((stack.clone(), position));
                let (left, right) = step["rule"].as_str().unwrap().split_once(" -> ").unwrap();
                let top = stack.pop().unwrap();
                assert!(left == top.to_string() && rules.has(top, right), "{tape}: {step}");
                stack.extend(right.chars().rev());
            }
            "match" => {
                assert_eq!(stack.pop(), tape.chars().nth(position), "{tape}");
                position += 1;
            }
            "backtrack" => {
                assert!(before_expansions.contains(&shown), "{tape}: {step}");
                (stack, position) = shown.clone();
            }
            "accept" => assert_eq!((stack.pop(), &*stack, position), (Some('$'), "", tape.len())),
            other => assert_eq!(other, "error"),
        }
        assert_eq!(shown, (stack.clone(), position), "{tape}");
    }
    last.into()
}

#[test]
fn traces_and_searches_replay() {
    let (rules, mut rng) = (Rules::read(), Rng::with_seed(4));
    let mut finished_searches = 0;
    for _ in 0..40 {
        let valid = rules.derive(&mut rng);
        for tape in [mutate(&valid, &mut rng), valid] {
            let is_valid = rules.accept(&tape);
            for search in [&[][..], &["--backtrack", "--max-steps", "2000"]] {
                let run =
                    langc(&[&["trace", "--format", "json", "--tape", &tape], search].concat());
                let json = run.json();
                assert_eq!(
                    (json["accepted"].as_bool(), run.status),
                    (Some(is_valid), i32::from(!is_valid))
                );
                let last = replay(&rules, &tape, json["steps"].as_array().unwrap());
                if !run.codes().contains(&"search-limit".into()) {
                    assert_eq!(last, if is_valid { "accept" } else { "error" }, "{tape}");
                    finished_searches += usize::from(!search.is_empty());
                }
            }
        }
    }
    assert!(finished_searches > 40);
}
