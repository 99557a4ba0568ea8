//! The rules about declarations, checked on the identifier table.

use foldhash::HashMap;
use langc_lexer::{
    Body, Declares, EntryId, LexemeInfo, MAX_ERRORS, Position, Role, Scope, Signature, Type,
    TypeKind,
};

use crate::fault::SemanticFault;
use crate::program::Program;
use crate::run::MAX_ELEMENTS;

/// Also returns the entries that were declared in two different ways. Nobody can tell which way
/// was meant, so their uses go unchecked.
pub(crate) fn check(program: Program) -> (Vec<SemanticFault>, Vec<EntryId>) {
    let mut faults = Vec::new();
    let mut doubted = Vec::new();
    one_main(program, &mut faults);
    functions(program, &mut faults, &mut doubted);
    variables(program, &mut faults, &mut doubted);
    lengths(program, &mut faults);
    two_word_types(program, &mut faults);
    faults.extend(unclosed_function(program));
    uses(program, &mut faults);
    (faults, doubted)
}

impl Program<'_> {
    pub(crate) fn is_main(self, body: &Body) -> bool {
        let name = self.conventions().main_name.as_deref();
        body.scope == Scope::Main || name.is_some_and(|name| name == self.lexemes.text(body.name))
    }
}

/// Rule 1, for a language that has a main.
fn one_main(program: Program, faults: &mut Vec<SemanticFault>) {
    let conventions = program.conventions();
    let mut mains = program.identifiers.bodies.iter().filter(|body| program.is_main(body));
    let Some(first) = mains.next().map(|body| body.name) else {
        let is_due = conventions.first_declaration(Declares::Main).is_some();
        if is_due || conventions.main_name.is_some() {
            faults.push(SemanticFault::NoMain);
        }
        return;
    };
    let others = mains.filter(|body| body.scope == Scope::Main).take(MAX_ERRORS + 1);
    faults.extend(others.map(|body| SemanticFault::DuplicateMain { name: body.name, first }));
}

/// Rule 4, and rule 5 for prototypes.
fn functions(program: Program, faults: &mut Vec<SemanticFault>, doubted: &mut Vec<EntryId>) {
    let identifiers = program.identifiers;
    let conventions = program.conventions();
    let signatures = &identifiers.signatures;
    // For each first signature, the one that all must agree with: the definition, if there is one.
    let first_of =
        |signature: &Signature| identifiers.first_signature(signature.function).unwrap_or(0);
    let mut models: Vec<&Signature> = signatures.iter().collect();
    for definition in signatures.iter().rev().filter(|signature| signature.is_definition) {
        models[first_of(definition)] = definition;
    }
    let types = |signature| {
        let parameters = identifiers.parameters(signature).iter().map(|it| it.value_type);
        [signature.result].into_iter().chain(parameters)
    };
    let references = |signature| identifiers.parameters(signature).iter().map(|it| it.is_reference);

    let mut prototypes: HashMap<(EntryId, Option<usize>), Position> = HashMap::default();
    let mut disputed_definitions: HashMap<Position, Position> = HashMap::default();
    for signature in signatures {
        let name = signature.name;
        let model = models[first_of(signature)];
        let library = conventions.library_function(program.lexemes.text(name));
        let library = library.filter(|_| !model.is_definition).map(|it| &conventions.library[it]);
        // The library's types are known by their kinds alone.
        let kind = |value_type: Type| conventions[value_type].kind;
        let agrees = match library {
            Some(it) => {
                agree(types(signature), [it.result].into_iter().chain(it.parameters.clone()), kind)
            }
            None => {
                let key = |it| Some(it).filter(|&it| kind(it) != TypeKind::Nothing);
                agree(types(signature), types(model), key)
                    && references(signature).eq(references(model))
            }
        };
        if !agrees {
            doubted.push(signature.function);
        }
        if signature.is_definition {
            if name != model.name {
                faults.push(SemanticFault::DuplicateDefinition { name, first: model.name });
            }
            continue;
        }
        let first = *prototypes.entry((signature.function, signature.body)).or_insert(name);
        match library {
            _ if first != name => faults.push(SemanticFault::DuplicatePrototype { name, first }),
            _ if agrees => {}
            Some(_) => faults.push(SemanticFault::ConflictWithLibrary { name }),
            None if name < model.name => _ = disputed_definitions.entry(model.name).or_insert(name),
            None => faults.push(SemanticFault::ConflictingSignature { name, first: model.name }),
        }
    }
    let conflict = |(name, first)| SemanticFault::ConflictingSignature { name, first };
    faults.extend(disputed_definitions.into_iter().map(conflict));
}

/// A type that is not known agrees with any.
fn agree<Key: PartialEq>(
    mut one: impl Iterator<Item = Option<Type>>,
    mut other: impl Iterator<Item = Option<Type>>,
    key: impl Fn(Type) -> Key,
) -> bool {
    let mut fits = |ours: Option<Type>| {
        other.next().is_some_and(|theirs| ours.zip(theirs).is_none_or(|(a, b)| key(a) == key(b)))
    };
    one.all(&mut fits) && other.next().is_none()
}

/// Rule 5.
fn variables(program: Program, faults: &mut Vec<SemanticFault>, doubted: &mut Vec<EntryId>) {
    let identifiers = program.identifiers;
    for &(name, value_type) in identifiers.redeclared.iter().take(MAX_ERRORS + 1) {
        let Some(id) = identifiers.link(name) else { continue };
        let entry = identifiers.entry(id);
        faults.push(SemanticFault::DuplicateName { name, first: entry.first() });
        if value_type.is_none() || entry.value_type != value_type {
            doubted.push(id);
        }
    }
}

fn lengths(program: Program, faults: &mut Vec<SemanticFault>) {
    for entry in &program.identifiers.entries {
        if let Some(position) = entry.length_at {
            let length = entry.length(program.lexemes, program.conventions());
            if !length.is_some_and(|length| (1..=MAX_ELEMENTS as i64).contains(&length)) {
                faults.push(SemanticFault::ArrayLength { position });
            }
        }
    }
}

/// With a line for `unsigned int` alone, an `unsigned short` must not pass for a `short`.
fn two_word_types(program: Program, faults: &mut Vec<SemanticFault>) {
    let Program { lexemes, meaning, .. } = program;
    let names = meaning.conventions.types.iter().filter_map(|info| info.name.split_once(' '));
    let firsts = Vec::from_iter(names.map(|(first, _)| first));
    if firsts.is_empty() {
        return;
    }
    let is_unknown = |&at: &Position| {
        firsts.contains(&lexemes.text(at))
            && program.role(at + 1) == Role::Type
            && meaning
                .conventions
                .type_named(&format!("{} {}", lexemes.text(at), lexemes.text(at + 1)))
                .is_none()
    };
    faults.extend(
        lexemes
            .positions()
            .filter(is_unknown)
            .take(MAX_ERRORS + 1)
            .map(|first| SemanticFault::UnknownType { first }),
    );
}

/// If the lexemes of `%block` do not pair up, a function never ends. In a program with no main, it
/// would swallow the statements after it, and nothing would run.
fn unclosed_function(program: Program) -> Option<SemanticFault> {
    let Program { lexemes, identifiers, meaning, .. } = program;
    let body = identifiers.body_at(lexemes.end())?;
    if identifiers.bodies.iter().any(|body| program.is_main(body)) {
        return None;
    }
    let count = |is_wanted: fn(LexemeInfo) -> bool| {
        lexemes.positions().filter(|&at| is_wanted(meaning.conventions.lexeme(lexemes, at))).count()
    };
    let is_unclosed = count(|it| it.opens_block) > count(|it| it.closes_block);
    is_unclosed.then_some(SemanticFault::UnclosedFunction { name: body.name })
}

/// Rules 6 and 7.
fn uses(program: Program, faults: &mut Vec<SemanticFault>) {
    let undeclared = program.identifiers.undeclared.iter().take(MAX_ERRORS + 1);
    faults.extend(undeclared.map(|&name| match program.role(name + 1) {
        Role::Open => SemanticFault::UndeclaredFunction { name },
        _ => SemanticFault::UndeclaredName { name },
    }));
}
