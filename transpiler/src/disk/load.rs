//! From the paths that the user gave to decoded sources, in an order that does not depend on how they were given.

use super::editor4::{self, Part};
use super::{beremiz, twincat};
use crate::source::{Code, Diagnostic, MAX_FILE_BYTES, SourceFile, Sources, decode, stray_byte};
use crate::syntax::passed_over::{self, SOURCE_EXTENSIONS, is_source_extension, may_hold_logic};
use crate::syntax::{Foreign, is_export};
use encoding_rs::Encoding;
use std::collections::{BTreeMap, HashMap};
use std::ffi::OsStr;
use std::fmt::Display;
use std::fs::{self, File};
use std::io::Read;
use std::path::{Component, Path, PathBuf};
use walkdir::WalkDir;

pub(crate) struct Loaded {
    pub sources: Sources,
    /// The canonical path of each source and project file.
    pub files: Vec<PathBuf>,
}

/// Reads files, and folders with all that is below them. The error lists every path that has a problem.
pub(crate) fn load(paths: &[PathBuf], code_page: &'static Encoding) -> Result<Loaded, Vec<Diagnostic>> {
    load_with(paths, code_page, |_| None)
}

/// `unsaved` gives, by a file's identity, the bytes that an editor has in place of those on the disk.
pub(crate) fn load_with(
    paths: &[PathBuf],
    code_page: &'static Encoding,
    unsaved: impl Fn(&Path) -> Option<Vec<u8>>,
) -> Result<Loaded, Vec<Diagnostic>> {
    let mut problems = Vec::new();
    if paths.is_empty() {
        problems.push(Diagnostic::new(Code::NoSources, None, "no source file or folder was given"));
    }
    let (mut given_by_identity, mut projects) = (BTreeMap::new(), BTreeMap::new());
    let mut others = BTreeMap::new();
    for path in paths {
        let files = if path.is_dir() {
            sources_below(path, &mut others)
        } else if let Some(folder) = editor4::folder_of_project(path) {
            sources_below(folder, &mut others)
        } else if twincat::is_project(path) {
            read_text(path, code_page).and_then(|text| {
                let files = sources_of_project(path, &text);
                let listed = Vec::from_iter(files.iter().flatten().map(|file| identity(file)));
                projects.insert(identity(path), (path, text, listed));
                files
            })
        } else {
            Ok(vec![path.clone()])
        };
        match files {
            Ok(files) => {
                let extensions = Vec::from_iter(files.iter().flat_map(|file| beremiz::extension_files(file)));
                given_by_identity.extend(files.into_iter().chain(extensions).map(|file| (identity(&file), file)));
            }
            Err(problem) => problems.push(problem),
        }
    }
    others.retain(|file, _| !given_by_identity.contains_key(file) && !projects.contains_key(file));
    let (mut files, given): (Vec<_>, Vec<_>) = given_by_identity.into_iter().unzip();
    let mut named: Vec<_> = unique_suffixes(&files).into_iter().zip(given).zip(files.clone()).collect();
    named.sort();
    let (mut sources, mut ids) = (Sources::default(), HashMap::new());
    for ((name, path), identity) in named {
        let shown = path.display().to_string();
        let text =
            |bytes: &[u8]| decode(&shown, bytes, code_page).or_else(|it| beremiz::mended_text(&path, bytes).ok_or(it));
        match unsaved(&identity).map_or_else(|| read_bytes(&path), Ok).and_then(|bytes| Ok((text(&bytes)?, bytes))) {
            Ok((text, bytes)) => {
                let file = sources.add(SourceFile::new(shown.clone(), name, text));
                ids.insert(identity, file);
                sources.warnings.extend(stray_byte(file, &shown, &bytes, code_page));
            }
            Err(problem) => problems.push(problem),
        }
    }
    for (file, (path, text, listed)) in projects {
        let name = file.file_name().unwrap_or_default().to_string_lossy().into_owned();
        let listed = listed.iter().filter_map(|file| ids.get(file).copied()).collect();
        sources.add_project(SourceFile::new(path.display().to_string(), name, text), listed);
        files.push(file);
    }
    sources.warnings.extend(others.values().filter_map(|path| unread_file(path, code_page)));
    if problems.is_empty() { Ok(Loaded { sources, files }) } else { Err(problems) }
}

/// The project file, or the folder of OpenPLC Editor 4, nearest above a source that it belongs to.
#[cfg(feature = "cli")]
pub(crate) fn project_around(source: &Path, code_page: &'static Encoding) -> Option<PathBuf> {
    let lists_source = |project: &PathBuf| {
        let listed = read_text(project, code_page).and_then(|text| twincat::listed_sources(project, &text));
        listed.is_ok_and(|files| {
            files.iter().any(|file| file.file_name() == source.file_name() && identity(file) == source)
        })
    };
    source.ancestors().skip(1).find_map(|folder| {
        let files = folder.read_dir().into_iter().flatten().flatten().map(|entry| entry.path());
        let project = files.filter(|file| twincat::is_project(file)).filter(lists_source).min();
        project.or_else(|| editor4::is_project(folder).then(|| folder.to_owned()))
    })
}

/// The warning for a file that lies among a folder's sources, if it may be a part of the program.
fn unread_file(path: &Path, code_page: &'static Encoding) -> Option<Diagnostic> {
    let warning = passed_over::warning(None, &format!("the file `{}`", path.display()));
    if let Some(foreign) = foreign_format(path) {
        let warning = passed_over::warning(None, &format!("the file `{}`, in {},", path.display(), foreign.name()));
        return Some(warning.with_help(foreign.advice()));
    }
    if path.ancestors().any(editor4::is_project) {
        return Some(warning.with_help("the editor does not compile it; give it by its name if the program needs it"));
    }
    if !twincat::is_project(path) {
        return Some(warning.with_help("export it as Structured Text or PLCopen XML, or move it out of the folder"));
    }
    let excludes = read_text(path, code_page).ok()?.contains("<ExcludeFromBuild>true");
    excludes.then(|| warning.with_help("it excludes files from the build; give it in place of the folder"))
}

pub(crate) fn read_text(path: &Path, code_page: &'static Encoding) -> Result<String, Diagnostic> {
    decode(&path.display().to_string(), &read_bytes(path)?, code_page)
}

fn read_bytes(path: &Path) -> Result<Vec<u8>, Diagnostic> {
    let mut bytes = Vec::new();
    // One byte past the limit is enough to refuse a file, however long it goes on.
    File::open(path)
        .and_then(|file| file.take(MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes))
        .map_err(|error| cannot_read(path, error))?;
    Ok(bytes)
}

/// The same for every way to spell a file's path.
pub(crate) fn identity(path: &Path) -> PathBuf {
    fs::canonicalize(path).unwrap_or_else(|_| path.to_owned())
}

pub(super) fn has_source_extension(path: &Path) -> bool {
    path.extension().and_then(OsStr::to_str).is_some_and(is_source_extension)
}

/// Enough of a file to tell its format. Without its zero bytes, UTF-16 reads as ASCII.
pub(super) fn start_of(path: &Path) -> Option<String> {
    let mut start = Vec::new();
    File::open(path).and_then(|file| file.take(1 << 16).read_to_end(&mut start)).ok()?;
    start.retain(|&byte| byte != 0);
    Some(String::from_utf8_lossy(&start).into_owned())
}

fn is_named(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|it| it.eq_ignore_ascii_case(extension))
}

/// Project folders hold XML of many kinds.
fn is_foreign_xml(path: &Path) -> bool {
    is_named(path, "xml")
        && start_of(path).is_some_and(|it| !(it.contains("plcopen.org/xml") && it.contains("project")))
}

fn foreign_format(path: &Path) -> Option<Foreign> {
    let start = start_of(path)?;
    Foreign::of(&path.to_string_lossy(), start.trim_start_matches(['\u{FEFF}', char::REPLACEMENT_CHARACTER]))
}

/// CoDeSys 2.3 also exports to `.txt`, but most such files are prose.
fn is_exported_text(path: &Path) -> bool {
    is_named(path, "txt") && start_of(path).is_some_and(|it| is_export(&it))
}

fn is_symbol_table(path: &Path) -> bool {
    path.to_string_lossy().to_ascii_uppercase().ends_with("Z0.SEQ")
}

fn sources_of_project(project: &Path, text: &str) -> Result<Vec<PathBuf>, Diagnostic> {
    let files = twincat::listed_sources(project, text)?;
    if files.is_empty() {
        return Err(Diagnostic::new(Code::NoSources, None, format!("`{}` lists no sources", project.display())));
    }
    Ok(files)
}

/// What a file is to the folder that it lies in.
fn part_of_folder(path: &Path) -> Part {
    let is_suspect = || path.extension().and_then(OsStr::to_str).is_some_and(may_hold_logic);
    match has_source_extension(path) {
        true if !is_foreign_xml(path) => Part::Source,
        true if foreign_format(path).is_some() => Part::Stray,
        false if is_exported_text(path) || is_symbol_table(path) => Part::Source,
        false if is_suspect() || twincat::is_project(path) => Part::Stray,
        _ => Part::Other,
    }
}

/// Adds to `others`, by their identity, the files that are no sources but may belong to the program.
fn sources_below(folder: &Path, others: &mut BTreeMap<PathBuf, PathBuf>) -> Result<Vec<PathBuf>, Diagnostic> {
    let is_searched = |entry: &walkdir::DirEntry| {
        let is_left_out = entry.file_name().as_encoded_bytes().starts_with(b".")
            || beremiz::is_build_folder(entry.path())
            || editor4::is_beside_the_program(entry.path());
        entry.depth() == 0 || !is_left_out
    };
    let (mut files, mut projects) = (Vec::new(), Vec::new());
    for entry in WalkDir::new(folder).follow_links(true).into_iter().filter_entry(is_searched) {
        match entry {
            Ok(entry) if entry.file_type().is_file() => {
                let path = entry.into_path();
                let project = projects.iter().rev().find(|it| path.starts_with(it));
                let part = match project.map(|it: &PathBuf| editor4::part(it, &path)) {
                    None => part_of_folder(&path),
                    Some(Part::Other) if part_of_folder(&path) != Part::Other => Part::Stray,
                    Some(part) => part,
                };
                match part {
                    Part::Source => files.push(path),
                    Part::Stray => _ = others.insert(identity(&path), path),
                    Part::Other => {}
                }
            }
            Ok(entry) => projects.extend(editor4::is_project(entry.path()).then(|| entry.into_path())),
            Err(error) => {
                // A link back to a parent hides no source, and neither does a dead link with some other name.
                let path = error.path().unwrap_or(folder);
                if let Some(cause) = error.io_error().filter(|_| path.is_dir() || has_source_extension(path)) {
                    return Err(cannot_read(path, cause));
                }
            }
        }
    }
    if files.is_empty() {
        let mut strays = others.values().filter(|path| path.starts_with(folder));
        if let Some((path, foreign)) = strays.find_map(|path| Some((path, foreign_format(path)?))) {
            return Err(foreign.error(&path.display().to_string(), None));
        }
        let message = format!("the folder `{}` holds no sources", folder.display());
        let help = format!("a folder is searched for files that end in .{}", SOURCE_EXTENSIONS.join(", ."));
        return Err(Diagnostic::new(Code::NoSources, None, message).with_help(help));
    }
    Ok(files)
}

/// For each path, as few of its last components as tell it from all the others.
fn unique_suffixes(paths: &[PathBuf]) -> Vec<String> {
    let suffixes: Vec<_> = paths.iter().map(|path| suffixes(path)).collect();
    let mut uses = HashMap::<&str, usize>::new();
    for suffix in suffixes.iter().flatten() {
        *uses.entry(suffix).or_default() += 1;
    }
    let shortest = |all: &Vec<String>| all.iter().find(|suffix| uses[suffix.as_str()] == 1).or(all.last()).cloned();
    suffixes.iter().map(|all| shortest(all).unwrap_or_default()).collect()
}

/// `c.st`, `b/c.st`, `a/b/c.st`
fn suffixes(path: &Path) -> Vec<String> {
    let parts = path.components().filter(|part| *part != Component::RootDir);
    let parts: Vec<_> = parts.map(|part| part.as_os_str().to_string_lossy()).collect();
    (0..parts.len()).rev().map(|first| parts[first..].join("/")).collect()
}

fn cannot_read(path: &Path, cause: impl Display) -> Diagnostic {
    Diagnostic::new(Code::CannotRead, None, format!("cannot read `{}`: {cause}", path.display()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use encoding_rs::WINDOWS_1252;

    fn names(root: &Path, paths: &[&str]) -> Result<Vec<String>, Vec<Code>> {
        let paths: Vec<_> = paths.iter().map(|path| root.join(path)).collect();
        match load(&paths, WINDOWS_1252) {
            Ok(loaded) => Ok(loaded.sources.iter().map(|(_, file)| file.name.clone()).collect()),
            Err(problems) => Err(problems.iter().map(|problem| problem.code).collect()),
        }
    }

    fn folder_with(files: &[&str]) -> tempfile::TempDir {
        let root = tempfile::tempdir().unwrap();
        for file in files.iter().map(|file| root.path().join(file)) {
            fs::create_dir_all(file.parent().unwrap()).unwrap();
            fs::write(file, "").unwrap();
        }
        root
    }

    #[test]
    fn names_and_order_do_not_depend_on_how_the_files_were_given() {
        let root = folder_with(&["z/main.st", "a/main.st", "a/deep er/PUMP.ST", "a/notes.md", "a/.backup/old.st"]);
        let expected = ["PUMP.ST", "a/main.st", "z/main.st"];
        assert_eq!(names(root.path(), &["."]).unwrap(), expected);
        assert_eq!(names(root.path(), &["z", "z/../a/main.st", "a", "z/main.st"]).unwrap(), expected);
        assert_eq!(names(root.path(), &["a/notes.md"]).unwrap(), ["notes.md"]);
    }

    #[test]
    fn only_an_export_is_taken_from_the_text_files() {
        let root = folder_with(&["README.txt", "PUMP.EXP"]);
        fs::write(root.path().join("LIB.TXT"), "\r\n(* @NESTEDCOMMENTS := 'Yes' *)\r\n").unwrap();
        assert_eq!(names(root.path(), &["."]).unwrap(), ["LIB.TXT", "PUMP.EXP"]);
    }

    #[test]
    fn a_project_gives_the_files_that_it_builds() {
        let root = folder_with(&["POUs/Main (1).TcPOU", "POUs/Old.TcPOU", "POUs/Stray.TcPOU"]);
        let project = r#"<Project><ItemGroup>
            <Compile Include="pous\MAIN %281%29.TcPOU" /><Compile Include="Panel.TcVIS" />
            <Compile Include="POUs\Old.TcPOU"><ExcludeFromBuild>true</ExcludeFromBuild></Compile>
            <!-- <Compile Include="POUs\Stray.TcPOU" /> --></ItemGroup></Project>"#;
        fs::write(root.path().join("plant.plcproj"), project).unwrap();
        assert_eq!(names(root.path(), &["plant.plcproj"]).unwrap(), ["Main (1).TcPOU"]);
    }

    #[test]
    fn every_bad_path_is_reported() {
        let root = folder_with(&["docs/notes.md"]);
        assert_eq!(names(root.path(), &["docs", "gone.st"]), Err(vec![Code::NoSources, Code::CannotRead]));
    }

    #[cfg(unix)]
    #[test]
    fn a_link_back_to_a_parent_is_harmless() {
        let root = folder_with(&["a/main.st"]);
        std::os::unix::fs::symlink(root.path(), root.path().join("a/up")).unwrap();
        assert_eq!(names(root.path(), &["."]).unwrap(), ["main.st"]);
    }
}
