//! What the operations of date and time give. The time itself comes from the host.

use chrono::{DateTime, Datelike, Timelike};

use super::value::RunValue;
use crate::operation::Operation;

/// `seconds` count from the start of 1970 in UTC, and the user's clock is `ahead` of UTC by so many.
pub(super) fn read(operation: Operation, seconds: i64, ahead: i32) -> Option<RunValue> {
    let now = DateTime::from_timestamp(seconds.checked_add(ahead.into())?, 0)?;
    let date = || format!("{:02}.{:02}.{:04}", now.day(), now.month(), now.year());
    let time = || format!("{:02}:{:02}:{:02}", now.hour(), now.minute(), now.second());
    Some(match operation {
        Operation::Date => RunValue::String(date().into()),
        Operation::Time => RunValue::String(time().into()),
        Operation::DateTime => RunValue::String(format!("{} {}", date(), time()).into()),
        Operation::Year => RunValue::Integer(now.year().into()),
        Operation::Month => RunValue::Integer(now.month().into()),
        Operation::Day => RunValue::Integer(now.day().into()),
        Operation::Hour => RunValue::Integer(now.hour().into()),
        Operation::Minute => RunValue::Integer(now.minute().into()),
        Operation::Second => RunValue::Integer(now.second().into()),
        _ => RunValue::Integer(seconds),
    })
}
