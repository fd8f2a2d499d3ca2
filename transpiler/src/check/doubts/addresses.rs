//! Addresses that were miscounted.

use std::collections::BTreeMap;

use super::Spot;
use crate::check::declarations::Resolver;
use crate::options::Dialect;
use crate::source::{Code, Span};
use crate::syntax::ast::Name;
use crate::typed::{Address, Node, Place, Root, Usage};

pub(super) struct Outputs<'p, 'a> {
    resolver: &'p Resolver<'a>,
    /// The statements that write the whole of each output.
    writes: BTreeMap<&'p Address, Vec<Span>>,
}

impl<'p, 'a> Outputs<'p, 'a> {
    pub fn new(resolver: &'p Resolver<'a>) -> Self {
        Self { resolver, writes: BTreeMap::new() }
    }

    pub fn visit(&mut self, spot: Spot, node: Node<'_>) {
        if let Node::Place(Place { root: Root::Located(location), path, .. }, Usage::Write) = node
            && let address = &self.resolver.image[*location].address
            && address.area == Some('Q')
            && path.is_empty()
        {
            self.writes.entry(address).or_default().extend(spot.statement);
        }
    }

    /// A second name that is only read, or that has another type, is a view on purpose.
    pub fn report(&self) {
        let (symbols, sources) = (&self.resolver.symbols, self.resolver.reporter.sources);
        let mut names = BTreeMap::<_, Vec<(&Name, Span)>>::new();
        for decl in symbols.decls().map(|it| &symbols[it]).filter(|it| it.declaration.names.len() == 1) {
            if let Some((address, span)) =
                decl.declaration.location.as_ref().filter(|it| self.writes.contains_key(&it.0))
            {
                let ty = sources.text(decl.declaration.ty.span).to_uppercase();
                names.entry((address, ty)).or_default().push((&decl.name, *span));
            }
        }
        for ((address, _), names) in names.into_iter().filter(|(_, all)| all.len() > 1) {
            // The typed program knows only the address, so the text says by which name it is written.
            let is_written = |name: &Name| self.writes[address].iter().any(|&it| is_target(sources.text(it), name));
            let mut written = names.iter().filter(|it| is_written(it.0));
            let Some(&(first, first_span)) = written.next() else { continue };
            for (name, span) in written.filter(|it| it.0.key != first.key) {
                let message = format!("`{name}` and `{first}` are both written, and both are the output {address}");
                self.resolver
                    .reporter
                    .report(Code::SharedOutput, *span, message)
                    .related(first_span, &format!("`{first}` is here"))
                    .help("give each output an address of its own; as it is, the later write wins");
            }
        }
    }
}

fn is_target(statement: &str, name: &Name) -> bool {
    let statement = statement.to_uppercase();
    let is_letter = |it: char| it.is_alphanumeric() || it == '_';
    statement.match_indices(&*name.key).any(|(at, _)| {
        let (before, after) = (&statement[..at], &statement[at + name.key.len()..]);
        // Instruction List and the drawings name nothing but the target.
        let is_written =
            !statement.contains(":=") || after.trim_start().starts_with(":=") || before.trim_end().ends_with("=>");
        is_written && !before.ends_with(is_letter) && !after.starts_with(is_letter)
    })
}

/// `%QX0.8` after `%QX0.7`. The vendors' dialects have their own rules, and a higher bit shows that words or channels are counted.
pub(super) fn report_bits_beyond_bytes(resolver: &Resolver<'_>) {
    let bits = resolver.image.locations.iter().filter_map(|it| match (it.address.width, &*it.address.numbers) {
        (1, &[byte, bit]) if bit > 7 => Some((it, byte, bit)),
        _ => None,
    });
    let options = resolver.options;
    if options.dialect.is_some_and(|it| it != Dialect::Iec) || options.word_addresses || bits.clone().any(|it| it.2 > 9)
    {
        return;
    }
    for (location, byte, bit) in bits {
        let next = Address { numbers: vec![byte.saturating_add(1), bit - 8], ..location.address.clone() };
        let message = format!("a byte has bits 0 to 7, so {} is no bit of byte {byte}", location.address);
        let help =
            format!("counting on gives {next}; if the controller counts its bits in words, give `--word-addresses`");
        resolver.reporter.report(Code::BitBeyondByte, location.span, message).help(help);
    }
}
