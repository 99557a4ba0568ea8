//! Arrays and indexes that are used wrongly.

use langc_lexer::Position;
use langc_semantics::{MAX_ELEMENTS, Typed};

use super::types::at_value;
use crate::diagnostic::{Code, Diagnostic, Phase};
use crate::messages::Subject;
use crate::wording::say;

pub(super) fn no_array(subject: Subject, value: &Typed) -> Diagnostic {
    let message = say!(subject.lang, given = subject.type_name(value.value_type);
        en: "an array is needed here, not `{given}`",
        ru: "здесь нужен массив, а не значение типа `{given}`",
    );
    at_value(subject, Code::OperandType, message, value)
}

pub(super) fn index_type(subject: Subject, index: &Typed) -> Diagnostic {
    let message = say!(subject.lang, given = subject.type_name(index.value_type);
        en: "an index or a length must be an integer, not `{given}`",
        ru: "индекс или длина должны быть целыми, а не типа `{given}`",
    );
    at_value(subject, Code::OperandType, message, index)
}

pub(super) fn whole_array(subject: Subject, value: &Typed) -> Diagnostic {
    let message = say!(subject.lang;
        en: "a whole array cannot be read",
        ru: "массив нельзя прочитать целиком",
    );
    at_value(subject, Code::AssignmentType, message, value).help(say!(subject.lang;
        en: "read its elements one by one",
        ru: "читайте его элементы по одному",
    ))
}

pub(super) fn length(subject: Subject, position: Position) -> Diagnostic {
    let message = say!(subject.lang, length = subject.text(position);
        en: "an array cannot be declared with the length {length}",
        ru: "нельзя объявить массив длины {length}",
    );
    let help = say!(subject.lang, most = MAX_ELEMENTS;
        en: "write a number from 1 to {most}",
        ru: "укажите число от 1 до {most}",
    );
    subject.error(Code::OutOfRange, message, position).help(help).in_phase(Phase::Semantic)
}

pub(super) fn spare_value(subject: Subject, position: Position, length: usize) -> Diagnostic {
    let message = say!(subject.lang, length;
        en: "the array's length is {length}, so it has no room for this value",
        ru: "длина массива — {length}, поэтому для этого значения в нём нет места",
    );
    subject.error(Code::OutOfRange, message, position).in_phase(Phase::Semantic)
}
