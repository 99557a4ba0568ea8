//! Puts the repairs of one phrase into words, and finds what else each might have been.

use std::collections::HashSet;
use std::rc::Rc;

use super::search::{Found, Node};
use crate::messages::mistake::{Mistake, RARE, TIE, Trust};
use crate::source::Span;

/// `last` is the node after the phrase's last repair, on the way to the best that was found.
pub(super) fn mistakes<'a>(last: &Rc<Node<'a>>, found: &Found<'a>) -> Vec<Mistake> {
    let mut mistakes =
        Vec::from_iter(last.path().iter().map(|step| with_rivals(step, &found.nodes)));
    // One rare slip beside another that is a guess is a guess too.
    let has_rare_guess = mistakes.iter().any(|it| it.price >= RARE && it.trust < Trust::Certain);
    let phrase = phrase_span(last, &mistakes);
    for mistake in &mut mistakes {
        if !found.is_sure || has_rare_guess && mistake.price >= RARE {
            mistake.doubt();
        }
        mistake.set_phrase(phrase.clone());
    }
    mistakes
}

/// A rival is the one repair in which another way differs from the best. A way that is as cheap,
/// and differs in more, only puts the repair in doubt.
fn with_rivals<'a>(step: &Node<'a>, ways: &[Rc<Node<'a>>]) -> Mistake {
    let best = &ways[0];
    let marks: HashSet<u64> = best.path().iter().map(|node| node.mark).collect();
    let mut options = step.mistakes();
    for way in &ways[1..] {
        let mut path = way.path();
        if path.iter().any(|node| node.mark == step.mark) {
            continue;
        }
        let is_tie = way.price <= best.price + TIE;
        let is_alike = path.len() == marks.len() && way.scene.unpaired == best.scene.unpaired;
        path.retain(|node| !marks.contains(&node.mark));
        match &path[..] {
            [rival] if is_alike && !rival.is_last_resort() => options.extend(rival.mistakes()),
            _ if is_tie => options.iter_mut().for_each(Mistake::doubt),
            _ => {}
        }
    }
    let first = options.remove(0);
    Mistake { rivals: options, ..first }
}

/// With the text that the repairs have removed from its ends.
fn phrase_span(last: &Rc<Node>, mistakes: &[Mistake]) -> Option<Span> {
    let scene = &last.scene;
    let first_edit =
        last.path().iter().filter_map(|node| Some(node.rewrite()?.range.start)).min()?;
    let tokens = &scene.tokens
        [scene.phrase_start(first_edit)..=scene.phrase_end(last.edited_end - 1).max(first_edit)];
    let spans = tokens.iter().map(|token| &token.span).chain(mistakes.iter().map(|it| &it.span));
    spans.cloned().reduce(|hull, span| hull.start.min(span.start)..hull.end.max(span.end))
}
