//! The rules about declarations, checked on the identifier table.

use foldhash::HashMap;
use langc_lexer::{EntryId, MAX_ERRORS, Position, Scope, Signature, Type};

use crate::library::Library;
use crate::{Program, SemanticFault};

/// Also returns the entries that were declared in two different ways. Nobody can tell which way
/// was meant, so their uses go unchecked.
pub(crate) fn check(program: Program) -> (Vec<SemanticFault>, Vec<EntryId>) {
    let (mut faults, mut doubted) = (Vec::new(), Vec::new());
    one_main(program, &mut faults);
    functions(program, &mut faults, &mut doubted);
    variables(program, &mut faults, &mut doubted);
    uses(program, &mut faults);
    (faults, doubted)
}

/// Rule 1.
fn one_main(program: Program, faults: &mut Vec<SemanticFault>) {
    let bodies = program.identifiers.bodies.iter();
    let mut mains = bodies.filter(|body| body.scope == Scope::Main).map(|body| body.name);
    let Some(first) = mains.next() else { return faults.push(SemanticFault::NoMain) };
    faults.extend(
        mains.take(MAX_ERRORS + 1).map(|name| SemanticFault::DuplicateMain { name, first }),
    );
}

/// Rule 4, and rule 5 for prototypes.
fn functions(program: Program, faults: &mut Vec<SemanticFault>, doubted: &mut Vec<EntryId>) {
    let identifiers = program.identifiers;
    let signatures = &identifiers.signatures;
    // For each first signature, the one that all must agree with: the definition, if there is one.
    let first_of =
        |signature: &Signature| identifiers.first_signature(signature.function).unwrap_or(0);
    let mut models: Vec<&Signature> = signatures.iter().collect();
    for definition in signatures.iter().rev().filter(|signature| signature.is_definition) {
        models[first_of(definition)] = definition;
    }
    let types = |signature: &Signature| (signature.result, identifiers.parameters(signature));

    let mut prototypes: HashMap<(EntryId, usize), Position> = HashMap::default();
    let mut disputed_definitions: HashMap<Position, Position> = HashMap::default();
    for signature in signatures {
        let (name, model) = (signature.name, models[first_of(signature)]);
        let library =
            if model.is_definition { None } else { Library::named(program.lexemes.text(name)) };
        let agrees = match library {
            Some(function) => fits_library(types(signature), function),
            None => types(signature) == types(model),
        };
        if !agrees {
            doubted.push(signature.function);
        }
        if signature.is_definition {
            let first = model.name;
            faults.extend(
                (first != name).then_some(SemanticFault::DuplicateDefinition { name, first }),
            );
            continue;
        }
        let first = *prototypes.entry((signature.function, signature.body)).or_insert(name);
        match library {
            _ if first != name => faults.push(SemanticFault::DuplicatePrototype { name, first }),
            _ if agrees => {}
            Some(function) => faults.push(SemanticFault::ConflictWithLibrary { name, function }),
            None if name < model.name => _ = disputed_definitions.entry(model.name).or_insert(name),
            None => faults.push(SemanticFault::ConflictingSignature { name, first: model.name }),
        }
    }
    let conflict = |(name, first)| SemanticFault::ConflictingSignature { name, first };
    faults.extend(disputed_definitions.into_iter().map(conflict));
}

fn fits_library((result, parameters): (Type, &[Type]), function: Library) -> bool {
    let wanted = function.parameters().iter().map(|(value_type, _)| value_type);
    result == function.result() && parameters.iter().eq(wanted)
}

/// Rule 5.
fn variables(program: Program, faults: &mut Vec<SemanticFault>, doubted: &mut Vec<EntryId>) {
    let Program { lexemes, identifiers, .. } = program;
    for &name in identifiers.redeclared.iter().take(MAX_ERRORS + 1) {
        let Some(id) = identifiers.link(name) else { continue };
        let entry = identifiers.entry(id);
        faults.push(SemanticFault::DuplicateName { name, first: entry.first() });
        if entry.value_type.map(Type::keyword) != Some(lexemes.text(name - 1)) {
            doubted.push(id);
        }
    }
}

/// Rules 6 and 7.
fn uses(program: Program, faults: &mut Vec<SemanticFault>) {
    let undeclared = program.identifiers.undeclared.iter().take(MAX_ERRORS + 1);
    faults.extend(undeclared.map(|&name| match program.lexemes.letter(name + 1) {
        b'(' => SemanticFault::UndeclaredFunction { name },
        _ => SemanticFault::UndeclaredName { name },
    }));
}
