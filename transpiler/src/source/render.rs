//! Diagnostics and faults as text for people.

use super::{Diagnostic, Mend, Severity, Sources, Span};
use annotate_snippets::{Annotation, AnnotationKind, Group, Renderer, Snippet};

/// A related place this near to the main one shares its excerpt.
const NEARBY_LINES: u32 = 20;

/// Anything said to the user about their files.
pub(crate) struct Message<'a> {
    pub level: Level,
    pub code: &'a str,
    pub text: &'a str,
    pub span: Option<Span>,
    pub help: Option<&'a str>,
    #[cfg_attr(not(feature = "cli"), expect(dead_code))]
    pub mend: Option<&'a Mend>,
    pub related: &'a [(Span, String)],
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Level {
    Error,
    Warning,
    Fault,
}

impl Level {
    pub fn name(self) -> &'static str {
        match self {
            Self::Error => "error",
            Self::Warning => "warning",
            Self::Fault => "fault",
        }
    }
}

impl<'a> From<&'a Diagnostic> for Message<'a> {
    fn from(diagnostic: &'a Diagnostic) -> Self {
        let level = match diagnostic.severity() {
            Severity::Error => Level::Error,
            Severity::Warning => Level::Warning,
        };
        let Diagnostic { code, message, span, help, mend, related, .. } = diagnostic;
        Self {
            level,
            code: code.id(),
            text: message,
            span: *span,
            help: help.as_deref(),
            mend: mend.as_deref(),
            related,
        }
    }
}

impl Message<'_> {
    /// One line, in the form that editors jump to.
    pub fn short(&self, sources: &Sources) -> String {
        let place = self.span.map(|span| place(span, sources) + ": ").unwrap_or_default();
        let help = self.help.map(|help| format!("; help: {help}")).unwrap_or_default();
        inert(&format!("{place}{}[{}]: {}{help}", self.level.name(), self.code, self.text))
    }

    /// With excerpts, and no line end after the last line.
    pub fn full(&self, sources: &Sources, colour: bool) -> String {
        let level = match self.level {
            Level::Error | Level::Fault => annotate_snippets::Level::ERROR,
            Level::Warning => annotate_snippets::Level::WARNING,
        };
        let title = level.with_name(self.level.name()).primary_title(inert(self.text)).id(self.code);
        let help = self
            .help
            .map(|help| annotate_snippets::Level::HELP.message(help.lines().map(inert).collect::<Vec<_>>().join("\n")));
        let excerpts = self.excerpts(sources).into_iter().filter_map(|marks| excerpt(&marks, sources));
        let group = Group::with_title(title).elements(excerpts).elements(help);
        let renderer = if colour { Renderer::styled() } else { Renderer::plain() };
        // The renderer replaces the ASCII controls in excerpts, so those that remain are its own.
        let beyond_ascii = |letter: char| !letter.is_ascii() && is_disruptive(letter);
        renderer.render(&[group]).replace(beyond_ascii, "\u{FFFD}")
    }

    fn excerpts(&self, sources: &Sources) -> Vec<Vec<Mark<'_>>> {
        let line = |span: Span| sources[span.file].line(span.start);
        let mut excerpts: Vec<_> = self.span.iter().map(|&span| vec![Mark { span, label: None }]).collect();
        for &(span, ref label) in self.related {
            let is_near = |main: Span| main.file == span.file && line(main).abs_diff(line(span)) <= NEARBY_LINES;
            let mark = Mark { span, label: Some(label) };
            match excerpts.first_mut() {
                Some(first) if self.span.is_some_and(is_near) => first.push(mark),
                _ => excerpts.push(vec![mark]),
            }
        }
        excerpts
    }
}

/// `path:line:column`
pub(crate) fn place(span: Span, sources: &Sources) -> String {
    let file = &sources[span.file];
    let (line, column) = file.position(span.start);
    format!("{}:{line}:{column}", file.path)
}

/// Text from a user's file as one line that cannot steer a terminal or reorder what stands around it.
pub(crate) fn inert(text: &str) -> String {
    text.replace(['\n', '\t'], " ").replace(is_disruptive, "\u{FFFD}")
}

/// Whether a character is a control, a line separator or a bidirectional mark.
pub(crate) fn is_disruptive(letter: char) -> bool {
    letter.is_control()
        || matches!(letter, '\u{61C}' | '\u{200E}' | '\u{200F}' | '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

/// A place to underline. Only the main one has no label.
struct Mark<'a> {
    span: Span,
    label: Option<&'a str>,
}

/// Only the marked lines go to the renderer, whose time grows with all the text that it is given.
fn excerpt<'a>(marks: &[Mark<'a>], sources: &'a Sources) -> Option<Snippet<'a, Annotation<'a>>> {
    let file = &sources[marks.first()?.span.file];
    let first_line = file.line(marks.iter().map(|mark| mark.span.start).min()?);
    let last_line = file.line(marks.iter().map(|mark| mark.span.end.max(mark.span.start)).max()?);
    let start = file.line_start(first_line);
    let text = file.text.get(start as usize..file.line_start(last_line + 1) as usize)?;
    let within = |offset: u32| text.floor_char_boundary(offset.saturating_sub(start) as usize);
    let annotations = marks.iter().map(|&Mark { span, label }| {
        let kind = if label.is_some() { AnnotationKind::Context } else { AnnotationKind::Primary };
        kind.span(within(span.start)..within(span.end.max(span.start))).label(label.map(inert))
    });
    Some(Snippet::source(text).line_start(first_line as usize).path(inert(&file.path)).annotations(annotations))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::source::{Code, FileId, SourceFile};

    fn file(text: &str) -> (Sources, FileId) {
        let mut sources = Sources::default();
        let id = sources.add(SourceFile::new("plc/pump.st".into(), "pump.st".into(), text.into()));
        (sources, id)
    }

    #[test]
    fn both_forms_show_the_place_and_the_help() {
        let (sources, id) = file("// Tür\nspeed : INT;\nspeed : REAL;\n");
        let mut diagnostic = Diagnostic::new(Code::Duplicate, Span::new(id, 21, 26), "`speed` is declared twice");
        diagnostic.related(Span::new(id, 8, 13), "first here").help("rename one");
        let message = Message::from(&diagnostic);
        assert_eq!(
            message.short(&sources),
            "plc/pump.st:3:1: error[E0201]: `speed` is declared twice; help: rename one"
        );
        let expected = "\
error[E0201]: `speed` is declared twice
 --> plc/pump.st:3:1
  |
2 | speed : INT;
  | ----- first here
3 | speed : REAL;
  | ^^^^^
  |
  = help: rename one";
        assert_eq!(message.full(&sources, false), expected);
        assert!(message.full(&sources, true).contains('\x1b'));
    }

    #[test]
    fn controls_and_bidirectional_marks_stay_inert() {
        let hostile = "a\x1b[2J\u{9B}\u{202E}\u{200F}b";
        let (sources, id) = file(hostile);
        let mut diagnostic = Diagnostic::new(Code::Syntax, Span::new(id, 0, 1), hostile);
        diagnostic.related(Span::new(id, 0, 1), hostile).help(hostile);
        let message = Message::from(&diagnostic);
        for text in [message.short(&sources), message.full(&sources, false).replace('\n', "")] {
            assert!(!text.contains(is_disruptive), "{text:?}");
        }
    }

    #[test]
    fn any_span_renders() {
        for text in ["", "\n", "ü\n\n\tü"] {
            let (sources, id) = file(text);
            for (start, end) in (0..9).flat_map(|start| (0..9).map(move |end| (start, end))) {
                let diagnostic = Diagnostic::new(Code::Syntax, Span::new(id, start, end), "odd");
                assert!(Message::from(&diagnostic).full(&sources, false).starts_with("error[E0101]: odd"));
            }
        }
    }
}
