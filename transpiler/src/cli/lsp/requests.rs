//! What the server offers, and which answer each request gets.

use std::path::PathBuf;

use lsp_server::{ErrorCode, Request, Response};
use lsp_types::request::{self as asks, Request as Ask};
use lsp_types::*;
use serde_json::Value;
use tempfile::TempDir;

use super::answers::{self, Answer, Scene};
use super::publisher::Outbox;
use super::workspace::{path_of, uri_of};

const SHOW_RUST: &str = "st2rs.showRust";

/// The Rust for the POU at a position.
enum RustRequest {}

impl Ask for RustRequest {
    type Params = TextDocumentPositionParams;
    type Result = String;
    const METHOD: &str = "st2rs/rust";
}

pub(super) fn capabilities() -> ServerCapabilities {
    let letters = |letters: &str| Some(letters.chars().map(String::from).collect());
    let sync = TextDocumentSyncOptions {
        open_close: Some(true),
        change: Some(TextDocumentSyncKind::INCREMENTAL),
        save: Some(true.into()),
        ..Default::default()
    };
    let tokens = SemanticTokensOptions {
        legend: answers::legend(),
        full: Some(SemanticTokensFullOptions::Bool(true)),
        ..Default::default()
    };
    let rename = RenameOptions { prepare_provider: Some(true), work_done_progress_options: Default::default() };
    let folders =
        WorkspaceFoldersServerCapabilities { supported: Some(true), change_notifications: Some(OneOf::Left(true)) };
    ServerCapabilities {
        text_document_sync: Some(sync.into()),
        definition_provider: Some(OneOf::Left(true)),
        references_provider: Some(OneOf::Left(true)),
        rename_provider: Some(OneOf::Right(rename)),
        hover_provider: Some(true.into()),
        completion_provider: Some(CompletionOptions { trigger_characters: letters(".#("), ..Default::default() }),
        signature_help_provider: Some(SignatureHelpOptions { trigger_characters: letters("(,"), ..Default::default() }),
        document_symbol_provider: Some(OneOf::Left(true)),
        workspace_symbol_provider: Some(OneOf::Left(true)),
        semantic_tokens_provider: Some(tokens.into()),
        code_action_provider: Some(true.into()),
        execute_command_provider: Some(ExecuteCommandOptions {
            commands: vec![SHOW_RUST.into()],
            ..Default::default()
        }),
        workspace: Some(WorkspaceServerCapabilities { workspace_folders: Some(folders), file_operations: None }),
        ..Default::default()
    }
}

/// The file that a request is about.
pub(super) fn document_of(request: &Request) -> Option<PathBuf> {
    let holder = request.params.get("arguments").and_then(|it| it.get(0)).unwrap_or(&request.params);
    Some(path_of(&holder.get("textDocument")?.get("uri")?.as_str()?.parse().ok()?))
}

pub(super) struct Requests {
    send: Outbox,
    /// Whether the editor opens a file when it is asked to.
    shows_documents: bool,
    /// For the files of Rust that it is asked to open.
    folder: Option<TempDir>,
    sent: i32,
}

/// Lists the requests once, for both of these methods.
macro_rules! answered {
    ($self:ident, $scene:ident: $($ask:ty => $answer:expr,)*) => {
        pub fn knows(request: &Request) -> bool {
            [$(<$ask>::METHOD),*].contains(&&*request.method)
        }

        pub fn answer(&mut $self, request: Request, $scene: &mut Scene<'_, '_, '_>) -> Response {
            $(if request.method == <$ask>::METHOD {
                return respond::<$ask>(request, $answer);
            })*
            Response::new_ok(request.id, Value::Null)
        }
    };
}

fn respond<R: Ask>(request: Request, answer: impl FnOnce(R::Params) -> Answer<R::Result>) -> Response {
    match serde_json::from_value(request.params).map(answer) {
        Ok(Ok(result)) => Response::new_ok(request.id, result),
        Ok(Err(reason)) => Response::new_err(request.id, ErrorCode::RequestFailed as i32, reason),
        Err(error) => Response::new_err(request.id, ErrorCode::InvalidParams as i32, error.to_string()),
    }
}

impl Requests {
    pub fn new(given: &InitializeParams, send: Outbox) -> Self {
        let shows = given.capabilities.window.as_ref().and_then(|it| it.show_document.as_ref());
        Self { send, shows_documents: shows.is_some_and(|it| it.support), folder: None, sent: 0 }
    }

    answered! { self, scene:
        asks::GotoDefinition => |it| Ok(answers::definition(scene, &it.text_document_position_params)),
        asks::References => |it| Ok(answers::references(scene, &it)),
        asks::HoverRequest => |it| Ok(answers::hover(scene, &it.text_document_position_params)),
        asks::PrepareRenameRequest => |it| answers::prepare_rename(scene, &it).map(Some),
        asks::Rename => |it| answers::rename(scene, &it).map(Some),
        asks::Completion => |it| Ok(answers::completions(scene, &it.text_document_position)),
        asks::SignatureHelpRequest => |it| Ok(answers::signature_help(scene, &it.text_document_position_params)),
        asks::DocumentSymbolRequest => |it| Ok(answers::document_symbols(scene, &it.text_document)),
        asks::WorkspaceSymbolRequest => |it| Ok(Some(answers::workspace_symbols(scene, &it.query))),
        asks::SemanticTokensFullRequest => |it| Ok(answers::semantic_tokens(scene, &it.text_document)),
        asks::CodeActionRequest => |it| Ok(answers::code_actions(scene, &it, SHOW_RUST)),
        RustRequest => |it| answers::rust(scene, &it).map(|(_, rust)| rust),
        asks::ExecuteCommand => |it| self.show_rust(scene, it).map(Some),
    }

    /// Gives the Rust, and has the editor open it.
    fn show_rust(&mut self, scene: &Scene<'_, '_, '_>, command: ExecuteCommandParams) -> Answer<Value> {
        let argument = command.arguments.into_iter().next().filter(|_| command.command == SHOW_RUST);
        let position = argument.and_then(|it| serde_json::from_value(it).ok());
        let position =
            position.ok_or(format!("the one command is `{SHOW_RUST}`, with a `textDocument` and a `position`"))?;
        let (name, rust) = answers::rust(scene, &position)?;
        if self.shows_documents {
            let uri = self.write(&name, &rust).map_err(|error| format!("cannot write the Rust to a file: {error}"))?;
            let shown = ShowDocumentParams { uri, external: None, take_focus: Some(true), selection: None };
            self.sent = self.sent.wrapping_add(1);
            (self.send)(Request::new(self.sent.into(), asks::ShowDocument::METHOD.into(), shown).into());
        }
        Ok(rust.into())
    }

    fn write(&mut self, name: &str, rust: &str) -> std::io::Result<Uri> {
        let folder = self.folder.take().map_or_else(|| TempDir::with_prefix("st2rs-"), Ok)?;
        let name = name.replace(|it: char| !it.is_alphanumeric(), "_");
        let file = self.folder.insert(folder).path().join(name + ".rs");
        std::fs::write(&file, rust)?;
        uri_of(&file).ok_or(std::io::ErrorKind::InvalidInput.into())
    }
}
