//! The order of work. One project at a time is checked, and then answers requests until its text changes.

use std::collections::VecDeque;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::PathBuf;

use lsp_server::{Connection, ErrorCode, Message, Notification, Request, Response};
use lsp_types::notification::{
    DidChangeConfiguration, DidChangeTextDocument, DidChangeWatchedFiles, DidChangeWorkspaceFolders,
    DidCloseTextDocument, DidOpenTextDocument, DidSaveTextDocument, Notification as Notice, ShowMessage,
};
use lsp_types::{InitializeParams, MessageType, ShowMessageParams};
use serde_json::{Value, json};

use super::answers::Scene;
use super::publisher::{Outbox, Publisher};
use super::requests::{Requests, capabilities, document_of};
use super::workspace::{Project, Workspace, path_of};
use crate::cli::failure::our_bug;
use crate::pipeline::{Analysis, with_analysis};
use crate::source::{Diagnostic, Sources};

/// With more bytes of source than this, the findings of the checker do not wait for those of the later stages.
const LARGE: usize = 200_000;

struct Server {
    connection: Connection,
    workspace: Workspace,
    publisher: Publisher,
    requests: Requests,
    /// For each project whose diagnostics are out of date, a document in it.
    stale: VecDeque<PathBuf>,
    /// A message that has been taken, and has to wait for another check.
    waiting: Option<Message>,
    is_shut_down: bool,
    has_ended: bool,
}

/// Gives whether the editor has ended it in good order.
pub(super) fn run(connection: Connection) -> bool {
    let Ok((id, given)) = connection.initialize_start() else { return false };
    let given: InitializeParams = serde_json::from_value(given).unwrap_or_default();
    let info = json!({ "name": "st2rs", "version": env!("CARGO_PKG_VERSION") });
    if connection.initialize_finish(id, json!({ "capabilities": capabilities(), "serverInfo": info })).is_err() {
        return false;
    }
    let mut server = Server {
        workspace: Workspace::new(&given),
        publisher: Publisher::new(outbox(&connection)),
        requests: Requests::new(&given, outbox(&connection)),
        connection,
        stale: VecDeque::new(),
        waiting: None,
        is_shut_down: false,
        has_ended: false,
    };
    server.configure(&given.initialization_options.unwrap_or_default());
    while let Some(document) = server.next_document() {
        server.check(document);
    }
    server.is_shut_down
}

fn outbox(connection: &Connection) -> Outbox {
    let sender = connection.sender.clone();
    Box::new(move |message| _ = sender.send(message))
}

impl Server {
    fn take_message(&mut self, may_wait: bool) -> Option<Message> {
        if self.waiting.is_some() || self.has_ended {
            return self.waiting.take();
        }
        if !may_wait {
            return self.connection.receiver.try_recv().ok();
        }
        let message = self.connection.receiver.recv().ok();
        self.has_ended = message.is_none();
        message
    }

    /// Takes in every edit that has arrived, and gives a document of the project to check next. `None` at the end.
    fn next_document(&mut self) -> Option<PathBuf> {
        while let Some(message) = self.take_message(self.stale.is_empty()) {
            let Some(request) = self.pass_on(message) else { continue };
            match document_of(&request).or_else(|| self.workspace.any_document()) {
                Some(document) => {
                    self.waiting = Some(request.into());
                    return Some(document);
                }
                None => self.send(Response::new_ok(request.id, Value::Null)),
            }
        }
        self.stale.front().cloned().filter(|_| !self.has_ended)
    }

    /// Deals with a message, unless it is a request about the sources.
    fn pass_on(&mut self, message: Message) -> Option<Request> {
        match message {
            Message::Notification(notice) => self.notice(notice),
            Message::Response(_) => {}
            Message::Request(request) if self.is_shut_down => {
                self.refuse(request, ErrorCode::InvalidRequest, "the server has been shut down")
            }
            Message::Request(request) if request.method == "shutdown" => {
                self.is_shut_down = true;
                self.stale.clear();
                self.send(Response::new_ok(request.id, Value::Null));
            }
            Message::Request(request) if Requests::knows(&request) => return Some(request),
            Message::Request(request) => self.refuse(request, ErrorCode::MethodNotFound, "there is no such request"),
        }
        None
    }

    fn notice(&mut self, notice: Notification) {
        fn read<N: Notice>(notice: &mut Notification) -> Option<N::Params> {
            (notice.method == N::METHOD).then(|| serde_json::from_value(notice.params.take()).ok())?
        }
        let notice = &mut { notice };
        if let Some(opened) = read::<DidOpenTextDocument>(notice) {
            let document = self.workspace.open(opened.text_document);
            self.outdate(document);
        } else if let Some(change) = read::<DidChangeTextDocument>(notice) {
            self.workspace.change(change).into_iter().for_each(|document| self.outdate(document));
        } else if let Some(closed) = read::<DidCloseTextDocument>(notice) {
            let document = path_of(&closed.text_document.uri);
            let project = self.workspace.project_of(&document);
            self.workspace.close(&document);
            self.stale.retain(|it| *it != document);
            match self.workspace.documents_in(&project).into_iter().next() {
                Some(other) => self.outdate(other),
                None => self.publisher.withdraw(&project),
            }
        } else if let Some(changed) = read::<DidChangeConfiguration>(notice) {
            self.configure(&changed.settings);
        } else if let Some(changed) = read::<DidChangeWorkspaceFolders>(notice) {
            self.workspace.change_folders(&changed.event);
            self.outdate_all();
        } else if [DidChangeWatchedFiles::METHOD, DidSaveTextDocument::METHOD].contains(&&*notice.method) {
            self.outdate_all();
        } else if notice.method == "exit" {
            self.has_ended = true;
        }
    }

    fn configure(&mut self, settings: &Value) {
        if let Err(problem) = self.workspace.configure(settings) {
            let message =
                ShowMessageParams { typ: MessageType::ERROR, message: format!("st2rs keeps its settings: {problem}") };
            self.send(Notification::new(ShowMessage::METHOD.into(), message));
        }
        self.outdate_all();
    }

    fn outdate(&mut self, document: PathBuf) {
        if !self.stale.contains(&document) && !self.is_shut_down {
            self.stale.push_back(document);
        }
    }

    fn outdate_all(&mut self) {
        self.workspace.forget_projects();
        let documents = self.workspace.all_documents();
        self.publisher.keep_only(&Vec::from_iter(documents.iter().map(|it| self.workspace.project_of(it))));
        documents.into_iter().for_each(|document| self.outdate(document));
    }

    /// A bug in the translator costs one check, not the server.
    fn check(&mut self, document: PathBuf) {
        let project = self.workspace.project_of(&document);
        let own = self.workspace.documents_in(&project);
        let is_stale = self.stale.iter().any(|it| own.contains(it));
        self.stale.retain(|it| *it != document && !own.contains(it));
        let outcome = catch_unwind(AssertUnwindSafe(|| {
            let (sources, options) = (self.workspace.load(&project, &[])?, self.workspace.options());
            with_analysis(&sources, &options, |analysis| self.serve(&project, analysis, is_stale))
                .map_err(|it| vec![it])
        }));
        let Err(mut problems) = outcome.unwrap_or_else(|_| Err(vec![our_bug("the check has stopped", "")])) else {
            return;
        };
        problems.iter_mut().for_each(|it: &mut Diagnostic| it.span = None);
        self.publisher.publish(&project, &problems, &Sources::default(), &self.workspace);
        if let Some(Message::Request(request)) = self.waiting.take_if(|it| matches!(it, Message::Request(_))) {
            self.refuse(request, ErrorCode::RequestFailed, problems.first().map_or("", |it| &it.message));
        }
    }

    /// Publishes a project's diagnostics if they are stale, and answers requests about it for as long as it is the same.
    fn serve(&mut self, project: &Project, analysis: &mut Analysis<'_, '_>, is_stale: bool) {
        let size: usize = analysis.sources.iter().map(|(_, file)| file.text.len()).sum();
        let early = analysis.early_diagnostics();
        // What the later stages found before must not come and go with each key.
        let mut is_incomplete = is_stale && size > LARGE && self.publisher.had_only_early_findings(project);
        if is_incomplete {
            self.publisher.publish(project, &early, analysis.sources, &self.workspace);
        } else if is_stale {
            self.publisher.publish_all(project, analysis, &self.workspace, None);
        }
        loop {
            let message = self.take_message(!is_incomplete && self.stale.is_empty());
            let request = match message {
                None if std::mem::take(&mut is_incomplete) => {
                    self.publisher.publish_all(project, analysis, &self.workspace, Some(&early));
                    continue;
                }
                None => return,
                Some(message) => self.pass_on(message),
            };
            let is_changed = self.stale.clone().iter().any(|it| self.workspace.project_of(it) == *project);
            let Some(request) = request else { if is_changed { return } else { continue } };
            if is_changed || document_of(&request).is_some_and(|it| self.workspace.project_of(&it) != *project) {
                self.waiting = Some(request.into());
                self.stale.extend(self.workspace.documents_in(project).into_iter().take(is_incomplete.into()));
                return;
            }
            let (id, workspace, diagnostics) = (request.id.clone(), &self.workspace, &early);
            let scene = &mut Scene { analysis, workspace, project, diagnostics };
            let response = catch_unwind(AssertUnwindSafe(|| self.requests.answer(request, scene)));
            let failure = || Response::new_err(id, ErrorCode::InternalError as i32, "this is a bug in st2rs".into());
            self.send(response.unwrap_or_else(|_| failure()));
        }
    }

    fn refuse(&self, request: Request, code: ErrorCode, reason: &str) {
        self.send(Response::new_err(request.id, code as i32, reason.into()));
    }

    /// If the editor has gone, the next wait for a message finds that out.
    fn send(&self, message: impl Into<Message>) {
        _ = self.connection.sender.send(message.into());
    }
}
