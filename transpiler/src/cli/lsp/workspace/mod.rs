//! The editor's folders, settings and open documents, and the project that each document belongs to.

mod settings;
mod uris;

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use lsp_types::{DidChangeTextDocumentParams, InitializeParams, TextDocumentItem, Uri, WorkspaceFoldersChangeEvent};
use rustc_hash::FxHashMap;
use serde_json::Value;

pub(super) use uris::{path_of, uri_of};

use super::text::offset_in;
use crate::disk;
use crate::options::Options;
use crate::source::{Code, Diagnostic, Sources};
use settings::Settings;

/// The files and folders that are one program, as they would be given to the command.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Project(Vec<PathBuf>);

struct Document {
    uri: Uri,
    version: i32,
    text: String,
}

pub(super) struct Workspace {
    folders: Vec<PathBuf>,
    settings: Settings,
    documents: BTreeMap<PathBuf, Document>,
    /// Finding a project reads the disk.
    projects: RefCell<FxHashMap<PathBuf, Project>>,
}

impl Workspace {
    pub fn new(given: &InitializeParams) -> Self {
        #[expect(deprecated, reason = "some editors give only this")]
        let root = given.root_uri.iter();
        let folders = given.workspace_folders.iter().flatten().map(|it| &it.uri).chain(root).map(path_of).collect();
        Self { folders, settings: Settings::default(), documents: BTreeMap::new(), projects: RefCell::default() }
    }

    /// Settings that are `null` change nothing.
    pub fn configure(&mut self, settings: &Value) -> Result<(), String> {
        if !settings.is_null() {
            self.settings = Settings::read(settings, self.folders.first().map_or(Path::new(""), |it| it))?;
        }
        Ok(())
    }

    pub fn options(&self) -> Options {
        self.settings.options.clone()
    }

    pub fn change_folders(&mut self, change: &WorkspaceFoldersChangeEvent) {
        self.folders.retain(|folder| change.removed.iter().all(|it| path_of(&it.uri) != *folder));
        self.folders.extend(change.added.iter().map(|it| path_of(&it.uri)));
    }

    pub fn open(&mut self, TextDocumentItem { uri, version, text, .. }: TextDocumentItem) -> PathBuf {
        let path = path_of(&uri);
        self.documents.insert(path.clone(), Document { uri, version, text });
        path
    }

    pub fn change(&mut self, changes: DidChangeTextDocumentParams) -> Option<PathBuf> {
        let path = path_of(&changes.text_document.uri);
        let Document { version, text, .. } = self.documents.get_mut(&path)?;
        *version = changes.text_document.version;
        for change in changes.content_changes {
            let (start, end) =
                change.range.map_or((0, text.len()), |it| (offset_in(text, it.start), offset_in(text, it.end)));
            text.replace_range(start.min(end)..end, &change.text);
        }
        Some(path)
    }

    pub fn close(&mut self, document: &Path) {
        self.documents.remove(document);
        self.projects.get_mut().remove(document);
    }

    pub fn all_documents(&self) -> Vec<PathBuf> {
        self.documents.keys().cloned().collect()
    }

    /// For a request that names none: an open one, or else a folder.
    pub fn any_document(&self) -> Option<PathBuf> {
        self.documents.keys().chain(&self.folders).next().cloned()
    }

    pub fn documents_in(&self, project: &Project) -> Vec<PathBuf> {
        self.documents.keys().filter(|it| self.project_of(it) == *project).cloned().collect()
    }

    pub fn versions_in(&self, project: &Project) -> BTreeMap<Uri, i32> {
        let open = self.documents.iter().filter(|(path, _)| self.project_of(path) == *project);
        open.map(|(_, it)| (it.uri.clone(), it.version)).collect()
    }

    /// An open file keeps the editor's spelling.
    pub fn uri(&self, path: &Path) -> Option<Uri> {
        let path = disk::identity(path);
        self.documents.get(&path).map(|it| it.uri.clone()).or_else(|| uri_of(&path))
    }

    pub fn forget_projects(&mut self) {
        self.projects.get_mut().clear();
    }

    pub fn project_of(&self, document: &Path) -> Project {
        self.projects.borrow_mut().entry(document.into()).or_insert_with(|| self.find_project(document)).clone()
    }

    fn find_project(&self, document: &Path) -> Project {
        let Settings { sources, libraries, options } = &self.settings;
        let listing = disk::project_around(document, options.code_page);
        let with_libraries = |own: &[PathBuf]| Project([own, libraries].concat());
        let is_among =
            |paths: &[PathBuf]| paths.iter().any(|it| document.starts_with(it) || listing.as_ref() == Some(it));
        if !sources.is_empty()
            && (is_among(sources) || is_among(libraries) || self.folders.iter().any(|it| it == document))
        {
            return with_libraries(sources);
        }
        let folder = self.folders.iter().filter(|it| document.starts_with(it)).max().filter(|_| sources.is_empty());
        // `st2rs new` puts a program into a folder of this name, and a repository may have several.
        let mut inside = document.ancestors().take_while(|it| folder.is_some_and(|folder| it.starts_with(folder)));
        let usual = inside.find(|it| it.ends_with("plc")).or(folder.map(|it| &**it));
        with_libraries(&[listing.or(usual.map(Path::to_owned)).unwrap_or(document.into())])
    }

    /// Reads a project, with the text of its open documents, and with some files changed further.
    pub fn load(&self, project: &Project, changed: &[(PathBuf, String)]) -> Result<Sources, Vec<Diagnostic>> {
        let unsaved = |path: &Path| {
            let changed = changed.iter().find(|(file, _)| file == path).map(|(_, text)| text);
            let text = changed.or_else(|| Some(&self.documents.get(path)?.text))?;
            // The first mark says that it is UTF-8. One in the text itself has a column, so a blank keeps that.
            let (blank, text) = text.strip_prefix('\u{FEFF}').map_or(("", &**text), |rest| (" ", rest));
            Some(["\u{FEFF}", blank, text].concat().into_bytes())
        };
        // A document counts even if it has never been saved, and may then be its folder's only source.
        let load = |given: &[PathBuf]| {
            disk::load_with(&[given, &self.documents_in(project)].concat(), self.settings.options.code_page, unsaved)
        };
        let is_empty_folder = |problems: &[Diagnostic]| problems.iter().all(|it| it.code == Code::NoSources);
        let loaded =
            load(&project.0).or_else(|it| if is_empty_folder(&it) { load(&self.settings.libraries) } else { Err(it) });
        Ok(loaded?.sources)
    }
}
