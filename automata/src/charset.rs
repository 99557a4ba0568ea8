//! Sets of characters.

use unicode_width::UnicodeWidthChar;

/// A set of characters, kept as sorted ranges that neither overlap nor touch.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CharSet(Vec<(char, char)>);

impl CharSet {
    pub(crate) fn all() -> CharSet {
        CharSet(vec![('\0', char::MAX)])
    }

    pub(crate) fn single(character: char) -> CharSet {
        CharSet(vec![(character, character)])
    }

    /// Each range is its first and last character. They may overlap and come in any order.
    pub(crate) fn from_ranges(ranges: impl IntoIterator<Item = (char, char)>) -> CharSet {
        let mut ranges: Vec<_> = ranges.into_iter().collect();
        ranges.sort_unstable();
        ranges.dedup_by(|later, earlier| {
            let joins = after(earlier.1).is_none_or(|gap| later.0 <= gap);
            if joins {
                earlier.1 = earlier.1.max(later.1);
            }
            joins
        });
        CharSet(ranges)
    }

    pub(crate) fn ranges(&self) -> &[(char, char)] {
        &self.0
    }

    /// The characters, in order.
    pub fn chars(&self) -> impl Iterator<Item = char> {
        self.0.iter().flat_map(|&(first, last)| first..=last)
    }

    /// How many characters there are.
    pub fn len(&self) -> usize {
        self.0.iter().map(|&(first, last)| (first..=last).count()).sum()
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The character, if there is exactly one.
    pub fn only(&self) -> Option<char> {
        match self.0[..] {
            [(first, last)] if first == last => Some(first),
            _ => None,
        }
    }

    /// A member to show to a person: the first that is plain to see, if there is one nearby.
    pub(crate) fn example(&self) -> char {
        let plain = self.chars().take(256).find(|&character| is_plain_to_see(character));
        plain.unwrap_or(self.0[0].0)
    }

    /// Whether `character` is in the set.
    pub fn contains(&self, character: char) -> bool {
        let index = self.0.partition_point(|&(_, last)| last < character);
        self.0.get(index).is_some_and(|&(first, _)| first <= character)
    }

    /// The characters of either set.
    pub fn union(&self, other: &CharSet) -> CharSet {
        CharSet::union_of([self, other])
    }

    pub(crate) fn union_of<'a>(sets: impl IntoIterator<Item = &'a CharSet>) -> CharSet {
        CharSet::from_ranges(sets.into_iter().flat_map(|set| set.0.iter().copied()))
    }

    pub(crate) fn without(&self, other: &CharSet) -> CharSet {
        self.complement().union(other).complement()
    }

    /// The rest of Unicode.
    pub(crate) fn complement(&self) -> CharSet {
        let mut gaps = Vec::with_capacity(self.0.len() + 1);
        let mut gap_start = Some('\0');
        for &(first, last) in &self.0 {
            gaps.extend(gap_start.zip(before(first)));
            gap_start = after(last);
        }
        gaps.extend(gap_start.map(|first| (first, char::MAX)));
        CharSet(gaps)
    }
}

impl FromIterator<char> for CharSet {
    fn from_iter<I: IntoIterator<Item = char>>(characters: I) -> CharSet {
        CharSet::from_ranges(characters.into_iter().map(|character| (character, character)))
    }
}

/// The next character, stepping over the surrogates.
pub(crate) fn after(character: char) -> Option<char> {
    (character..=char::MAX).nth(1)
}

pub(crate) fn before(character: char) -> Option<char> {
    ('\0'..character).next_back()
}

/// Not a space, a control, a mark that joins or hides, or a code that has no character.
pub(crate) fn is_plain_to_see(character: char) -> bool {
    let is_printable = || character.escape_debug().len() == 1;
    character.is_ascii_graphic()
        || !character.is_whitespace() && character.width() > Some(0) && is_printable()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ranges_that_touch_are_joined_even_across_the_surrogates() {
        let set = CharSet::from_ranges([('\u{E000}', char::MAX), ('c', '\u{D7FF}'), ('b', 'd')]);
        assert_eq!(set.ranges(), [('b', char::MAX)]);
        assert_eq!(set.complement().ranges(), [('\0', 'a')]);
        assert_eq!(set.complement().complement(), set);
        assert!(CharSet::all().complement().is_empty());
    }
}
