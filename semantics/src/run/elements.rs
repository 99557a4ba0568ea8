//! The elements of arrays and of strings, and references to them. Every index is checked.
//!
//! An array is a value like any other. Its copies share their elements until one is changed.

use std::rc::Rc;

use langc_lexer::{Type, TypeKind};

use super::value::{Failure, Reference, RunValue};
use crate::meaning::Meaning;

/// The most elements that an array may have.
pub const MAX_ELEMENTS: usize = 1_000_000;

pub(super) fn new_array(length: &RunValue, element: RunValue) -> Result<RunValue, Failure> {
    let length = integer(length)?;
    match usize::try_from(length) {
        Ok(count) if count <= MAX_ELEMENTS => Ok(RunValue::Array(Rc::new(vec![element; count]))),
        _ => Err(Failure::BadLength(length)),
    }
}

/// Puts values at an array's start.
pub(super) fn fill(
    array: &mut RunValue,
    values: Vec<RunValue>,
    can_grow: bool,
) -> Result<(), Failure> {
    let RunValue::Array(items) = array else { return Err(no_elements(array)) };
    if can_grow && items.is_empty() {
        *items = Rc::new(values);
    } else if values.len() <= items.len() {
        Rc::make_mut(items)[..values.len()].clone_from_slice(&values);
    } else {
        return Err(Failure::OutOfRange { index: items.len() as i64, length: items.len() });
    }
    Ok(())
}

/// `whole[index]`
pub(super) fn get(whole: &RunValue, index: i64, meaning: &Meaning) -> Result<RunValue, Failure> {
    let place = place_in(whole, index, meaning)?;
    match whole {
        RunValue::Array(items) => Ok(items[place].clone()),
        RunValue::String(text) => {
            let letter = text.chars().nth(place);
            let value_type = meaning.letters.value_type.unwrap_or(Type::NOTHING);
            let info = &meaning.conventions[value_type];
            Ok(match info.kind {
                TypeKind::Integer => {
                    let code = i64::from(u32::from(letter.unwrap_or('\0')));
                    let overflow = || Failure::Overflow {
                        operands: vec![code],
                        value_type,
                        is_operation: false,
                    };
                    RunValue::Integer(info.hold(code.into()).ok_or_else(overflow)?)
                }
                TypeKind::String => RunValue::String(String::from_iter(letter).into()),
                _ => RunValue::Character(letter.unwrap_or('\0')),
            })
        }
        _ => Err(no_elements(whole)),
    }
}

/// A reference to an element of what `whole` refers to.
pub(super) fn address(
    whole: Reference,
    index: i64,
    values: &[RunValue],
    meaning: &Meaning,
) -> Result<Reference, Failure> {
    let value = fetch(whole, values, meaning)?;
    let place = Some(place_in(&value, index, meaning)? as u32);
    Ok(match value {
        RunValue::Array(_) => Reference { element: place, ..whole },
        // Where a character is a string, it has one character itself.
        _ => Reference { letter: whole.letter.or(place), ..whole },
    })
}

/// The value behind a reference.
pub(super) fn fetch(
    reference: Reference,
    values: &[RunValue],
    meaning: &Meaning,
) -> Result<RunValue, Failure> {
    let mut value = values[reference.variable as usize].clone();
    for index in [reference.element, reference.letter].into_iter().flatten() {
        value = get(&value, index.into(), meaning)?;
    }
    Ok(value)
}

/// Stores a value behind a reference. Returns how many bytes had to be copied for it.
pub(super) fn put(
    reference: Reference,
    value: RunValue,
    values: &mut [RunValue],
    meaning: &Meaning,
) -> Result<usize, Failure> {
    let mut copied = 0;
    let mut target = &mut values[reference.variable as usize];
    if let Some(index) = reference.element {
        let place = place_in(target, index.into(), meaning)?;
        let bytes = target.bytes();
        let RunValue::Array(items) = target else { return Err(Failure::NoValue) };
        if Rc::strong_count(items) > 1 {
            copied = bytes;
        }
        target = &mut Rc::make_mut(items)[place];
    }
    let Some(index) = reference.letter else {
        *target = value;
        return Ok(copied);
    };
    let place = place_in(target, index.into(), meaning)?;
    let RunValue::String(text) = target else { return Err(no_elements(target)) };
    let mut changed = String::from_iter(text.chars().take(place));
    match letter_of(&value)? {
        // As in C, a zero ends the string.
        '\0' if meaning.letters.can_grow => {}
        letter => changed.extend([letter].into_iter().chain(text.chars().skip(place + 1))),
    }
    *text = changed.into();
    Ok(copied + text.len())
}

pub(super) fn integer(value: &RunValue) -> Result<i64, Failure> {
    match *value {
        RunValue::Integer(number) => Ok(number),
        _ => Err(Failure::OperandType(vec![value.clone()])),
    }
}

fn place_in(whole: &RunValue, index: i64, meaning: &Meaning) -> Result<usize, Failure> {
    let (length, spare) = match whole {
        RunValue::Array(items) => (items.len(), 0),
        RunValue::String(text) => {
            let length = text.chars().count();
            let widest = meaning.conventions.widest(TypeKind::String);
            let has_room =
                widest.is_some_and(|it| (length as i64) < *meaning.conventions[it].range.end());
            (length, usize::from(meaning.letters.can_grow && has_room))
        }
        _ => return Err(no_elements(whole)),
    };
    usize::try_from(index)
        .ok()
        .filter(|&place| place < length + spare)
        .ok_or(Failure::OutOfRange { index, length })
}

fn letter_of(value: &RunValue) -> Result<char, Failure> {
    let letter = match value {
        RunValue::Character(letter) => Some(*letter),
        RunValue::Integer(code) => u32::try_from(*code).ok().and_then(char::from_u32),
        RunValue::String(text) => text.parse().ok(),
        _ => None,
    };
    letter.ok_or_else(|| Failure::NoLetter(value.clone()))
}

fn no_elements(value: &RunValue) -> Failure {
    Failure::OperandType(vec![value.clone()])
}
