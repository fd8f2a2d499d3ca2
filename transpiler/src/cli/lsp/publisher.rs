//! Sends each file's diagnostics, and takes back those that have gone.

use std::collections::BTreeMap;

use lsp_server::{Message, Notification};
use lsp_types::notification::{Notification as _, PublishDiagnostics};
use lsp_types::{PublishDiagnosticsParams, Uri};
use rustc_hash::FxHashMap;

use super::answers::Places;
use super::workspace::{Project, Workspace};
use crate::pipeline::Analysis;
use crate::source::{Diagnostic, Sources};

/// Sends a message to the editor.
pub(super) type Outbox = Box<dyn Fn(Message)>;

pub(super) struct Publisher {
    send: Outbox,
    shown: FxHashMap<Project, Shown>,
}

#[derive(Default)]
struct Shown {
    files: BTreeMap<Uri, Vec<lsp_types::Diagnostic>>,
    has_only_early_findings: bool,
}

impl Publisher {
    pub fn new(send: Outbox) -> Self {
        Self { send, shown: FxHashMap::default() }
    }

    /// Whether the stages after the checker added nothing, when they last ran.
    pub fn had_only_early_findings(&self, project: &Project) -> bool {
        self.shown.get(project).is_some_and(|it| it.has_only_early_findings)
    }

    /// Runs the later stages, and sends the result unless it is what has been `sent`.
    pub fn publish_all(
        &mut self,
        project: &Project,
        analysis: &Analysis<'_, '_>,
        workspace: &Workspace,
        sent: Option<&[Diagnostic]>,
    ) {
        let all = analysis.all_diagnostics();
        if sent != Some(&all) {
            self.publish(project, &all, analysis.sources, workspace);
        }
        self.shown.entry(project.clone()).or_default().has_only_early_findings = all == analysis.early_diagnostics();
    }

    /// An open document always hears of its new version. What has no place in a file goes to the top of each.
    pub fn publish(&mut self, project: &Project, diagnostics: &[Diagnostic], sources: &Sources, workspace: &Workspace) {
        let (places, open) = (Places::new(sources, workspace), workspace.versions_in(project));
        let mut files = BTreeMap::from_iter(open.keys().map(|uri| (uri.clone(), Vec::new())));
        for diagnostic in diagnostics {
            let own = diagnostic.span.and_then(|span| places.uri(span.file));
            for uri in own.clone().into_iter().chain(open.keys().filter(|_| own.is_none()).cloned()) {
                files.entry(uri).or_default().push(places.diagnostic(diagnostic));
            }
        }
        let shown = &mut self.shown.entry(project.clone()).or_default().files;
        let earlier = std::mem::replace(shown, files.clone());
        earlier.keys().for_each(|uri| _ = files.entry(uri.clone()).or_default());
        for (uri, diagnostics) in files {
            let version = open.get(&uri).copied();
            if version.is_some() || earlier.get(&uri) != Some(&diagnostics) {
                self.notify(PublishDiagnosticsParams { uri, diagnostics, version });
            }
        }
    }

    pub fn withdraw(&mut self, project: &Project) {
        for uri in self.shown.remove(project).unwrap_or_default().files.into_keys() {
            self.notify(PublishDiagnosticsParams { uri, diagnostics: Vec::new(), version: None });
        }
    }

    pub fn keep_only(&mut self, projects: &[Project]) {
        let others = Vec::from_iter(self.shown.keys().filter(|it| !projects.contains(it)).cloned());
        others.iter().for_each(|project| self.withdraw(project));
    }

    fn notify(&self, diagnostics: PublishDiagnosticsParams) {
        (self.send)(Notification::new(PublishDiagnostics::METHOD.into(), diagnostics).into());
    }
}
