//! Values that are made while they are written, for JSON too large to be built first.

use std::cell::Cell;
use std::fmt;

use serde::{Serialize, Serializer};

/// An array of these items.
pub(crate) fn array(items: impl IntoIterator<Item: Serialize>) -> impl Serialize {
    struct Array<I>(Cell<Option<I>>);
    impl<I: IntoIterator<Item: Serialize>> Serialize for Array<I> {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            serializer.collect_seq(self.0.take().into_iter().flatten())
        }
    }
    Array(Cell::new(Some(items)))
}

/// An object of these keys and values, in this order.
pub(crate) fn object<K: Serialize, V: Serialize>(
    entries: impl IntoIterator<Item = (K, V)>,
) -> impl Serialize {
    struct Object<I>(Cell<Option<I>>);
    impl<K: Serialize, V: Serialize, I: IntoIterator<Item = (K, V)>> Serialize for Object<I> {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            serializer.collect_map(self.0.take().into_iter().flatten())
        }
    }
    Object(Cell::new(Some(entries)))
}

/// One string of these pieces.
pub(crate) fn string(pieces: impl IntoIterator<Item: fmt::Display>) -> impl Serialize {
    struct Pieces<I>(Cell<Option<I>>);
    impl<I: IntoIterator<Item: fmt::Display>> fmt::Display for Pieces<I> {
        fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
            self.0.take().into_iter().flatten().try_for_each(|piece| piece.fmt(formatter))
        }
    }
    impl<I: IntoIterator<Item: fmt::Display>> Serialize for Pieces<I> {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            serializer.collect_str(self)
        }
    }
    Pieces(Cell::new(Some(pieces)))
}

/// A value that is known only once the fields before it are written.
pub(crate) fn later<T: Serialize>(value: impl Fn() -> T) -> impl Serialize {
    struct Later<F>(F);
    impl<T: Serialize, F: Fn() -> T> Serialize for Later<F> {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            self.0().serialize(serializer)
        }
    }
    Later(value)
}

/// An object of typed values: `fields! { ok: true, file: name }` is a struct that derives
/// `Serialize`. A field written `name?: option` is left out where it is `None`.
macro_rules! fields {
    (@ [$($generic:ident)*] [$($field:tt)*] [$($value:tt)*]) => {{
        #[allow(non_camel_case_types)]
        let object = {
            #[derive(serde::Serialize)]
            struct Fields<$($generic),*> { $($field)* }
            Fields { $($value)* }
        };
        object
    }};
    (@ [$($generic:ident)*] [$($field:tt)*] [$($value:tt)*] $name:ident?: $next:expr $(, $($rest:tt)*)?) => {
        $crate::view::format::json::fields!(@ [$($generic)* $name]
            [$($field)* #[serde(skip_serializing_if = "Option::is_none")] $name: Option<$name>,]
            [$($value)* $name: $next,] $($($rest)*)?)
    };
    (@ [$($generic:ident)*] [$($field:tt)*] [$($value:tt)*] $(#[$serde:meta])* $name:ident: $next:expr $(, $($rest:tt)*)?) => {
        $crate::view::format::json::fields!(@ [$($generic)* $name]
            [$($field)* $(#[$serde])* $name: $name,] [$($value)* $name: $next,] $($($rest)*)?)
    };
    (@ $generics:tt $fields:tt $values:tt $name:ident $(, $($rest:tt)*)?) => {
        $crate::view::format::json::fields!(@ $generics $fields $values $name: $name $(, $($rest)*)?)
    };
    ($($fields:tt)*) => { $crate::view::format::json::fields!(@ [] [] [] $($fields)*) };
}
pub(crate) use fields;
