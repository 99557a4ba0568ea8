//! What the editor can ask about a document.

use lsp_server::{ErrorCode, ResponseError};
use lsp_types::request::{
    CodeActionRequest, DocumentHighlightRequest, GotoDefinition, HoverRequest, References, Rename,
    Request, SemanticTokensFullRequest,
};
use lsp_types::{
    CodeActionParams, DocumentHighlight, Hover, HoverContents, Location, MarkupContent, MarkupKind,
    Position, ReferenceParams, RenameParams, Uri,
};
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use super::workspace::{Document, Workspace};
use super::{fixes, places, tokens};
use crate::compilation::Symbol;
use crate::wording::Lang;

type Answer = Result<Value, ResponseError>;

/// `editor` is what it has said of itself in `initialize`.
pub(super) fn capabilities(editor: &Value) -> Value {
    let actions = if takes_actions(editor) {
        json!({ "codeActionKinds": fixes::KINDS })
    } else {
        json!(false)
    };
    json!({
        "textDocumentSync": { "openClose": true, "change": lsp_types::TextDocumentSyncKind::FULL },
        "hoverProvider": true,
        "definitionProvider": true,
        "referencesProvider": true,
        "documentHighlightProvider": true,
        "renameProvider": true,
        "codeActionProvider": actions,
        "semanticTokensProvider": {
            "legend": { "tokenTypes": tokens::TYPES, "tokenModifiers": [] },
            "full": true,
        },
    })
}

/// An older editor takes only commands to run, and no action that brings its own edit.
pub(super) fn takes_actions(editor: &Value) -> bool {
    editor["capabilities"]["textDocument"]["codeAction"]["codeActionLiteralSupport"].is_object()
}

pub(super) fn answer(workspace: &Workspace, method: &str, params: Value) -> Answer {
    let handler = match method {
        HoverRequest::METHOD => hover,
        GotoDefinition::METHOD => definition,
        References::METHOD => references,
        DocumentHighlightRequest::METHOD => highlights,
        Rename::METHOD => rename,
        CodeActionRequest::METHOD => actions,
        SemanticTokensFullRequest::METHOD => colours,
        _ => return Err(refusal(ErrorCode::MethodNotFound, method)),
    };
    let uri = parsed(&params["textDocument"]["uri"])?;
    let Some(document) = workspace.documents.get(&uri) else { return Ok(Value::Null) };
    handler(Question { uri, document, params, lang: workspace.options.lang })
}

pub(super) fn refusal(code: ErrorCode, message: impl ToString) -> ResponseError {
    ResponseError { code: code as i32, message: message.to_string(), data: None }
}

struct Question<'a> {
    uri: Uri,
    document: &'a Document,
    params: Value,
    lang: Lang,
}

impl Question<'_> {
    fn offset(&self) -> Result<usize, ResponseError> {
        parsed::<Position>(&self.params["position"])
            .map(|it| places::offset(&self.document.source, it))
    }

    fn symbol(&self) -> Result<Option<Symbol>, ResponseError> {
        let offset = self.offset()?;
        Ok(self.document.compilation.as_ref().and_then(|program| program.symbol_at(offset)))
    }

    fn location(&self, span: &std::ops::Range<usize>) -> Location {
        Location::new(self.uri.clone(), places::range(&self.document.source, span))
    }
}

fn parsed<T: DeserializeOwned>(value: &Value) -> Result<T, ResponseError> {
    T::deserialize(value).map_err(|error| refusal(ErrorCode::InvalidParams, error))
}

/// As plain text, so that a string in the program cannot become a link or a picture.
fn hover(question: Question) -> Answer {
    Ok(json!(question.symbol()?.map(|Symbol { span, description, .. }| Hover {
        contents: HoverContents::Markup(MarkupContent {
            kind: MarkupKind::PlainText,
            value: description
        }),
        range: Some(question.location(&span).range),
    })))
}

fn definition(question: Question) -> Answer {
    Ok(json!(question.symbol()?.and_then(|it| it.definition).map(|it| question.location(&it))))
}

fn references(question: Question) -> Answer {
    let ReferenceParams { context, .. } = parsed(&question.params)?;
    let Some(Symbol { definition, references, .. }) = question.symbol()? else {
        return Ok(Value::Null);
    };
    let wanted = references
        .iter()
        .filter(|&it| context.include_declaration || Some(it) != definition.as_ref());
    Ok(json!(Vec::from_iter(wanted.map(|span| question.location(span)))))
}

fn highlights(question: Question) -> Answer {
    let spans = question.symbol()?.into_iter().flat_map(|symbol| symbol.references);
    let ranges = spans.map(|span| question.location(&span).range);
    Ok(json!(Vec::from_iter(ranges.map(|range| DocumentHighlight { range, kind: None }))))
}

fn rename(question: Question) -> Answer {
    let RenameParams { new_name, .. } = parsed(&question.params)?;
    let Some(program) = &question.document.compilation else { return Ok(Value::Null) };
    match program.rename(question.offset()?, &new_name) {
        Ok(fix) => Ok(fixes::edit(&question.uri, &question.document.source, &fix)),
        Err(reason) => Err(refusal(ErrorCode::RequestFailed, reason)),
    }
}

fn actions(Question { uri, document, params, lang }: Question) -> Answer {
    let asked: CodeActionParams = parsed(&params)?;
    Ok(json!(fixes::actions(&uri, document, &asked, lang)))
}

fn colours(Question { document, .. }: Question) -> Answer {
    let known = document.language().zip(document.compilation.as_ref());
    Ok(json!(known.map(|(language, program)| tokens::tokens(&document.source, language, program))))
}
