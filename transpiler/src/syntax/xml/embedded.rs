//! Text inside XML goes through the grammar of the textual languages.

use super::{Importer, Text};
use crate::syntax::Address;
use crate::syntax::ast::{
    Body, Condition, Expr, Initialiser, ItemKind, Name, Path, Pou, TypeExpr, TypeExprKind, VariableBlock,
};
use crate::syntax::text::reader::{Children, Fragment, Node, Reader, Rule, with_reader};

impl Importer<'_> {
    fn embedded<T>(
        &mut self,
        text: &Text,
        rule: Rule,
        read: impl for<'t> Fn(&mut Reader<'t>, Node<'t>) -> Option<T>,
    ) -> Option<T> {
        let (fragment, errors_before) =
            (Fragment { file: text.span.file, text: &text.text, origins: &text.origins }, self.unit.errors.len());
        let result = with_reader(fragment, self.unit, |reader| {
            let parsed = reader.parse(rule, 0);
            reader.read_repaired(rule, 0..reader.code.len(), &read).unwrap_or_else(|| match parsed {
                Ok(node) => read(reader, node),
                Err((error, _)) => {
                    reader.error = Some(*error);
                    None
                }
            })
        });
        match result {
            _ if self.unit.errors.len() > errors_before => None,
            None => self.fail(text.span, "this cannot be read"),
            some => some,
        }
    }

    pub(in crate::syntax) fn expression(&mut self, text: &Text) -> Option<Expr> {
        self.embedded(text, Rule::lone_expression, |reader, node| reader.expression(node))
    }

    pub(super) fn path(&mut self, text: &Text) -> Option<Path> {
        self.expression(text)?.as_path().or_else(|| self.fail(text.span, format!("`{}` is not a name", text.trimmed())))
    }

    /// What a POU extends or implements.
    pub(super) fn type_path(&mut self, text: &Text) -> Option<Path> {
        match self.type_text(text)?.kind {
            TypeExprKind::Named(path, arguments) if arguments.is_empty() => Some(path),
            _ => self.path(text),
        }
    }

    pub(in crate::syntax) fn type_text(&mut self, text: &Text) -> Option<TypeExpr> {
        self.embedded(text, Rule::lone_type, |reader, node| reader.data_type(node))
    }

    pub(super) fn initial_text(&mut self, text: &Text) -> Option<Initialiser> {
        self.embedded(text, Rule::lone_initialiser, |reader, node| reader.initialiser(node))
    }

    pub(in crate::syntax) fn address(&mut self, text: &Text) -> Option<Address> {
        Address::parse(&text.trimmed().to_uppercase())
            .or_else(|| self.fail(text.span, "this is not an address; write it like %IX0.3, %QW2 or %MD10"))
    }

    pub(in crate::syntax) fn statements(&mut self, text: &Text) -> Option<Body> {
        self.embedded(text, Rule::lone_statements, only_body)
    }

    /// Beremiz pastes a body after its declarations, so it can begin with more of them, or be a chart.
    pub(super) fn whole_body(&mut self, text: &Text) -> Option<Body> {
        let (variables, body) = self.embedded(text, Rule::lone_body, |reader, node| {
            let mut children = Children::of(node);
            let variables =
                reader.each(std::iter::from_fn(|| children.next_if(Rule::variable_block)), Reader::variable_block)?;
            Some((variables, only_body(reader, children.next()?)?))
        })?;
        self.late_variables.extend(variables);
        Some(body)
    }

    pub(in crate::syntax) fn instructions(&mut self, text: &Text) -> Option<Body> {
        self.embedded(text, Rule::lone_listing, |reader, node| reader.instructions(node).map(Body::Instructions))
    }

    /// An expression, which may follow `:=`; or statements that assign to the transition's name.
    pub(super) fn condition_text(&mut self, text: &Text, name: Option<Name>) -> Option<Condition> {
        self.embedded(text, Rule::lone_condition, |reader, node| match node.as_rule() {
            Rule::expression => reader.expression(node).map(Condition::Value),
            _ => Some(Condition::Body(name.clone(), reader.body(node)?)),
        })
    }

    /// A POU, method or property as far as its last variable.
    pub(in crate::syntax) fn declared_pou(&mut self, text: &Text) -> Option<Pou> {
        self.embedded(text, Rule::lone_heading, |reader, node| reader.pou(node))
    }

    pub(super) fn declared_types(&mut self, text: &Text) -> Option<Vec<ItemKind>> {
        self.embedded(text, Rule::lone_types, |reader, node| {
            Some(reader.type_block(node)?.into_iter().map(ItemKind::Type).collect())
        })
    }

    pub(in crate::syntax) fn declared_variables(&mut self, text: &Text) -> Option<Vec<VariableBlock>> {
        self.embedded(text, Rule::lone_variables, |reader, node| {
            let pragmas =
                reader.notes_before(node.clone().into_inner().next().map_or(0, |first| reader.start(&first))).pragmas;
            let mut blocks = reader.each(Children::of(node), Reader::variable_block)?;
            blocks
                .iter_mut()
                .flat_map(|block| &mut block.declarations)
                .for_each(|it| it.notes.pragmas.extend(pragmas.clone()));
            Some(blocks)
        })
    }
}

/// The one body of a text, which takes all the errors of a repair.
fn only_body<'t>(reader: &mut Reader<'t>, node: Node<'t>) -> Option<Body> {
    let mut body = reader.body(node)?;
    reader.place_slips(&mut body);
    Some(body)
}
