//! The manual's examples and links. tests/README.md says how a page marks an example.

use std::fs;
use std::path::{Path, PathBuf};

use crate::Folder;

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

fn read(path: impl AsRef<Path>) -> String {
    fs::read_to_string(root().join(path)).unwrap()
}

fn pages() -> Vec<PathBuf> {
    let docs = fs::read_dir(root().join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let others = ["README.md", "examples/README.md", "tests/README.md"].map(|name| root().join(name));
    docs.filter(|path| path.extension().is_some_and(|it| it == "md")).chain(others).collect()
}

/// A page's prose and its code blocks, by turns.
fn parts(page: &str) -> impl Iterator<Item = &str> {
    page.split("\n```")
}

/// Someone who follows a page, in a new folder.
struct Reader {
    folder: Folder,
    /// Where `cd` has led.
    place: PathBuf,
    checks: usize,
}

impl Reader {
    fn following(page: &str) -> Self {
        let mut reader = Self { folder: Folder::new(), place: PathBuf::new(), checks: 0 };
        for (label, text) in parts(page).skip(1).step_by(2).filter_map(|block| block.split_once('\n')) {
            let mark = |key: &str| label.split(' ').find_map(|word| word.strip_prefix(key));
            if let Some(name) = mark("file=") {
                reader.folder.write(reader.place.join(name).to_str().unwrap(), format!("{text}\n"));
            } else if let Some(source) = mark("from=") {
                reader.find_in_rust(source, text);
            } else if let Some(status) = mark("status=") {
                format!("\n{text}").split("\n$ ").skip(1).for_each(|step| reader.enter(step, status.parse().unwrap()));
            }
        }
        reader
    }

    /// What the command prints, to either stream.
    fn st2rs(&self, arguments: &str, status: i32) -> String {
        let mut command = self.folder.command("");
        let word = |it: &str| if it.starts_with("examples/") { root().join(it) } else { it.into() };
        command.args(arguments.split(' ').map(word)).current_dir(self.folder.0.path().join(&self.place));
        let said = crate::Said::checked(command.output().unwrap(), status);
        said.err + &said.out
    }

    /// `step` is a command, and below it what it prints.
    fn enter(&mut self, step: &str, status: i32) {
        let (command, shown) = step.split_once('\n').unwrap_or((step, ""));
        match command.split_once(' ') {
            Some(("cd", folder)) => self.place.push(folder),
            Some(("st2rs", arguments)) => assert_eq!(self.st2rs(arguments, status).trim_end(), shown, "{command}"),
            _ => panic!("this test cannot run `{command}`"),
        }
        self.checks += 1;
    }

    fn find_in_rust(&mut self, source: &str, excerpt: &str) {
        let unindented = |text: &str| Vec::from_iter(text.lines().map(str::trim)).join("\n");
        let rust = self.st2rs(&format!("build {source}"), 0);
        assert!(unindented(&rust).contains(&unindented(excerpt)), "the Rust lacks\n{excerpt}\n\n{rust}");
        self.checks += 1;
    }
}

#[test]
fn the_tutorial_leads_to_the_program_of_the_firmware() {
    let reader = Reader::following(&read("docs/tutorial.md"));
    assert_eq!(reader.folder.read("motor/plc/main.st"), read("targets/cortex-m/plc/start_stop.st"));
    assert!(reader.folder.path("motor/report.html").is_file());
}

#[test]
fn the_examples_give_what_the_pages_show() {
    let others = pages().into_iter().filter(|path| !path.ends_with("tutorial.md"));
    let checks: usize = others.map(|path| Reader::following(&read(path)).checks).sum();
    assert!(checks >= 6, "only {checks} examples are marked");
}

/// As GitHub makes them from headings.
fn anchors(page: &str) -> Vec<String> {
    let headings = parts(page).step_by(2).flat_map(str::lines).filter(|line| line.starts_with('#'));
    let anchor = |heading: &str| {
        let words = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
        words.replace(|it: char| !it.is_alphanumeric() && !"-_".contains(it), "")
    };
    headings.map(anchor).collect()
}

#[test]
fn every_link_leads_somewhere() {
    let mut broken = Vec::new();
    for path in pages() {
        let page = read(&path);
        let prose = parts(&page).step_by(2).flat_map(|part| part.split('`').step_by(2));
        let links = prose.flat_map(|text| text.split("](").skip(1)).filter_map(|rest| rest.split(')').next());
        for link in links.filter(|link| !link.contains("://")) {
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { path.clone() } else { path.parent().unwrap().join(file) };
            if !target.exists() || !anchor.is_empty() && !anchors(&read(target)).iter().any(|it| it == anchor) {
                broken.push(format!("{}: {link}", path.display()));
            }
        }
    }
    assert!(broken.is_empty(), "{broken:#?}");
}
