//! Builds program organisation units and configurations.

use crate::dialect::Feature;
use crate::source::Code;
use crate::syntax::Extension;
use crate::syntax::ast::{Configuration, Pou, PouKind, ProgramInstance, Resource, Task};
use crate::syntax::text::reader::{Children, Node, Reader, Rule};

impl Reader<'_> {
    /// Reads a `pou`, a `method` or an `action`; a `property` gives one for each accessor.
    pub(in crate::syntax) fn pous(&mut self, node: Node<'_>) -> Option<Vec<Pou>> {
        let pou = self.pou(node)?;
        Some(if pou.kind == PouKind::Getter { pou.members } else { vec![pou] })
    }

    /// A property comes as a getter, with its accessors as members.
    pub(in crate::syntax) fn pou(&mut self, node: Node<'_>) -> Option<Pou> {
        let rule = node.as_rule();
        self.begin_part(self.start(&node));
        let mut notes = self.notes_before(self.start(&node));
        let mut children = Children::of(node);
        let keyword = children.next_if(Rule::pou_kind).or_else(|| children.next_if(Rule::member_kind));
        let kind = match rule {
            Rule::method => PouKind::Method,
            Rule::property => PouKind::Getter,
            Rule::action => PouKind::Action,
            _ => pou_kind(keyword.as_ref()?.as_str()),
        };
        keyword
            .filter(|it| it.as_str() == "FUNCTIONBLOCK")
            .inspect(|it| self.note(it, Extension::Neutral("FUNCTIONBLOCK")));
        let modifiers = self.modifiers(&mut children);
        let word = children.next()?;
        let mut pou = Pou { modifiers, ..Pou::new(kind, self.name(&word)) };
        let inside = self.notes_of(&word);
        notes.comments.extend(inside.comments);
        notes.pragmas.extend(inside.pragmas);
        pou.notes = notes;
        self.pou_parts(&mut pou, children)?;
        if kind != PouKind::Getter {
            return Some(pou);
        }
        self.note(&word, Extension::Needs(Feature::Properties, "PROPERTY"));
        if pou.result.is_none() {
            return self.fail(Code::Syntax, pou.name.span, "a property needs a type, as in `PROPERTY Speed : INT`");
        }
        Some(pou)
    }

    fn pou_parts(&mut self, pou: &mut Pou, children: Children<'_>) -> Option<()> {
        for child in children {
            match child.as_rule() {
                Rule::using => pou.usings.extend(self.paths(child)),
                Rule::extends => pou.extends.extend(self.each(child.into_inner(), Self::type_path)?),
                Rule::implements => pou.implements.extend(self.paths(child)),
                Rule::variable_block => {
                    let notes = self.notes_before(self.start(&child));
                    pou.notes.comments.extend(notes.comments);
                    pou.notes.pragmas.extend(notes.pragmas);
                    pou.variables.push(self.variable_block(child)?);
                }
                Rule::method | Rule::property | Rule::action => pou.members.extend(self.pous(child)?),
                Rule::accessor => {
                    let accessor = self.accessor(pou, child)?;
                    pou.members.push(accessor);
                }
                Rule::body_statements | Rule::instructions | Rule::chart => {
                    let errors_before = self.unit.recovered.len();
                    pou.body = self.body(child)?;
                    let is_external = pou.notes.pragmas.iter().any(|it| it == "EXTERNAL");
                    if matches!(pou.kind, PouKind::Function | PouKind::FunctionBlock | PouKind::Program) && !is_external
                    {
                        self.place_slips(&mut pou.body);
                    }
                    // These have no body, so it is a member that has gone wrong.
                    if matches!(pou.kind, PouKind::Class | PouKind::Interface) && self.error.is_none() {
                        self.error = self.unit.recovered.drain(errors_before..).next();
                    }
                }
                Rule::pou_end => {
                    let ended = child.as_str().trim_ascii_end();
                    if pou_kind(&ended["END_".len()..]) != pou.kind {
                        let message = format!("{ended} does not match the keyword that begins `{}`", pou.name);
                        return self.fail(Code::Unclosed, self.span(&child), message);
                    }
                }
                _ => pou.result = Some(self.data_type(child)?),
            }
        }
        Some(())
    }

    fn accessor(&mut self, property: &Pou, node: Node<'_>) -> Option<Pou> {
        let mut children = Children::of(node);
        let kind = if children.next()?.as_str() == "GET" { PouKind::Getter } else { PouKind::Setter };
        let mut accessor = property.accessor(kind);
        self.pou_parts(&mut accessor, children)?;
        Some(accessor)
    }

    pub(in crate::syntax) fn configuration(&mut self, node: Node<'_>) -> Option<Configuration> {
        let mut children = Children::of(node);
        let name = self.name(&children.next()?);
        let mut configuration =
            Configuration { name, usings: Vec::new(), own: Resource::default(), resources: Vec::new() };
        for child in children {
            match child.as_rule() {
                Rule::using => configuration.usings.extend(self.paths(child)),
                Rule::resource => {
                    let mut members = Children::of(child);
                    let mut resource = Resource { name: Some(self.name(&members.next()?)), ..Resource::default() };
                    // The processor type after ON selects nothing.
                    members.next_if(Rule::word);
                    self.each(members, |reader, member| reader.resource_member(&mut resource, member))?;
                    configuration.resources.push(resource);
                }
                _ => self.resource_member(&mut configuration.own, child)?,
            }
        }
        Some(configuration)
    }

    fn resource_member(&mut self, resource: &mut Resource, node: Node<'_>) -> Option<()> {
        match node.as_rule() {
            Rule::variable_block => resource.variables.push(self.variable_block(node)?),
            Rule::task => {
                let mut children = Children::of(node);
                let name = self.name(&children.next()?);
                resource.tasks.push(Task { name, settings: self.arguments(children.next()?)? });
            }
            _ => resource.programs.push(self.program_instance(node)?),
        }
        Some(())
    }

    fn program_instance(&mut self, node: Node<'_>) -> Option<ProgramInstance> {
        let span = self.span(&node);
        let mut children = Children::of(node);
        let retain = children.next_if(Rule::qualifier).map(|qualifier| !qualifier.as_str().starts_with("NON"));
        let name = self.name(&children.next()?);
        let task = children.next_if(Rule::with).and_then(|with| with.into_inner().next()).map(|task| self.name(&task));
        let program = self.path(children.next()?)?;
        let (mut connections, mut block_tasks) = (Vec::new(), Vec::new());
        for child in children {
            if child.as_rule() == Rule::argument {
                connections.push(self.argument(child)?);
                continue;
            }
            let mut parts = Children::of(child);
            let block = self.expression(parts.next()?)?;
            block_tasks.push((block, self.name(&parts.next()?.into_inner().next()?)));
        }
        Some(ProgramInstance { name, program, retain, task, connections, block_tasks, span })
    }
}

fn pou_kind(keyword: &str) -> PouKind {
    match keyword {
        "FUNCTION" => PouKind::Function,
        "PROGRAM" => PouKind::Program,
        "METHOD" => PouKind::Method,
        "PROPERTY" => PouKind::Getter,
        "CLASS" => PouKind::Class,
        "INTERFACE" => PouKind::Interface,
        _ => PouKind::FunctionBlock,
    }
}
