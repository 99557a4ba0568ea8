//! Numbers that must not be mixed up: a machine's states, and the places on its tape.

use std::fmt;
use std::ops::{Add, AddAssign, Index, IndexMut, Sub, SubAssign};

macro_rules! index_type {
    ($(#[$documentation:meta])* $name:ident) => {
        $(#[$documentation])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(u32);

        impl $name {
            /// The limits on machines and on texts keep every index within 32 bits.
            #[inline]
            pub const fn new(index: usize) -> Self {
                debug_assert!(index <= u32::MAX as usize);
                Self(index as u32)
            }

            /// Its number, counted from 0.
            #[inline]
            pub const fn index(self) -> usize {
                self.0 as usize
            }

            /// From this one to the last before `end`.
            #[inline]
            pub fn up_to(
                self,
                end: Self,
            ) -> impl DoubleEndedIterator<Item = Self> + ExactSizeIterator + Clone {
                (self.0..end.0).map(Self)
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
                self.0.fmt(formatter)
            }
        }

        impl Add<usize> for $name {
            type Output = Self;

            #[inline]
            fn add(self, distance: usize) -> Self {
                Self::new(self.index() + distance)
            }
        }

        impl Sub<usize> for $name {
            type Output = Self;

            #[inline]
            fn sub(self, distance: usize) -> Self {
                Self::new(self.index() - distance)
            }
        }

        impl AddAssign<usize> for $name {
            #[inline]
            fn add_assign(&mut self, distance: usize) {
                *self = *self + distance;
            }
        }

        impl SubAssign<usize> for $name {
            #[inline]
            fn sub_assign(&mut self, distance: usize) {
                *self = *self - distance;
            }
        }

        index_into!([T], $name);
        index_into!(Vec<T>, $name);
    };
}

macro_rules! index_into {
    ($items:ty, $name:ident) => {
        impl<T> Index<$name> for $items {
            type Output = T;

            #[inline]
            fn index(&self, at: $name) -> &T {
                &self[at.index()]
            }
        }

        impl<T> IndexMut<$name> for $items {
            #[inline]
            fn index_mut(&mut self, at: $name) -> &mut T {
                &mut self[at.index()]
            }
        }
    };
}

index_type! {
    /// A state, by its index in its machine.
    State
}

index_type! {
    /// A place on an automaton's input tape: the index of a lexeme, or the tape's end.
    Position
}

impl State {
    /// The state numbered 0, in which every [`Dfa`](crate::Dfa) starts.
    pub const FIRST: State = State(0);
}

impl Position {
    /// Where nothing is read yet.
    pub const START: Position = Position(0);

    /// The place `distance` before this one, unless that is off the tape.
    #[inline]
    pub fn checked_sub(self, distance: usize) -> Option<Position> {
        self.index().checked_sub(distance).map(Position::new)
    }

    /// The place `distance` before this one, or else the start.
    #[inline]
    pub fn saturating_sub(self, distance: usize) -> Position {
        Position::new(self.index().saturating_sub(distance))
    }
}

/// How many lexemes lie between two places.
impl Sub for Position {
    type Output = usize;

    #[inline]
    fn sub(self, earlier: Position) -> usize {
        self.index() - earlier.index()
    }
}
