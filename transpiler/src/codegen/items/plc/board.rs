//! The implementation of `Program`, by which a board runs the PLC.

use proc_macro2::TokenStream;
use quote::quote;

use crate::codegen::Generator;
use crate::codegen::rust::build::number;
use crate::codegen::rust::markers::{Landmark, Remark};
use crate::model::*;

impl Generator<'_> {
    /// As its form needs it to be scanned.
    pub(super) fn borrow_of_plc(self, record: RecordId) -> TokenStream {
        let lifetime = self.facts.sharing.has_lifetime(record).then(|| quote!('p));
        if self.facts.sharing.is_shared_record(record) { quote!(&#lifetime) } else { quote!(&mut) }
    }

    pub fn board_program(self, record: RecordId) -> Option<TokenStream> {
        let plc = self.model.plc.as_ref().filter(|plc| plc.record == record)?;
        let needs_host = |routine| self.facts.needs.of_routine(routine).host;
        let has_host = needs_host(plc.init) || needs_host(plc.scan);
        let host_type = if has_host { quote!(H) } else { quote!(()) };
        let forward = |method: TokenStream, routine: RoutineId, result: TokenStream| {
            let (name, takes_context) = (&self.names.routines[&routine], routine != plc.init);
            let uses_context = routine == plc.scan || takes_context && self.facts.needs.of_routine(routine).context;
            let (context, host) = (uses_context.then(|| quote!(cx)), needs_host(routine).then(|| quote!(host)));
            let [context_name, host_name] = [&context, &host].map(|name| name.clone().unwrap_or(quote!(_)));
            let parameter = takes_context.then(|| quote!(#context_name: &rt::Context,));
            let (gap, arguments) = (self.above(Remark::BlankLine), context.iter().chain(&host));
            let landmark = (routine == plc.init).then(|| self.landmark(Landmark::Init));
            quote!(#gap #landmark fn #method(&mut self, #parameter #host_name: &mut #host_type) -> Result<#result, rt::Fault> {
                Plc::#name(self #(, #arguments)*)
            })
        };
        let initialise = forward(quote!(initialise), plc.init, quote!(()));
        let initialise_with = self.names.init_with.as_ref().map(|name| {
            let (host, gap) = (needs_host(plc.init).then(|| quote!(host)), self.above(Remark::BlankLine));
            let (host_name, host, landmark) =
                (host.clone().unwrap_or(quote!(_)), host.iter(), self.landmark(Landmark::Init));
            let parameters = quote!(cx: &rt::Context, #host_name: &mut #host_type);
            quote!(#gap #landmark fn initialise_with(&mut self, #parameters) -> Result<(), rt::Fault> {
                Plc::#name(self, cx #(, #host)*)
            })
        });
        let begin = forward(quote!(begin_scan), plc.scheduler.map_or(plc.scan, |(release, _)| release), quote!(()));
        let next = plc.scheduler.map(|(_, next)| forward(quote!(continue_scan), next, quote!(bool)));
        let (sharing, (_, ty)) = (&self.facts.sharing, self.impl_heading(record));
        let lifetime = sharing.has_lifetime(record).then(|| quote!('p));
        let borrowed = self.borrow_of_plc(record);
        let generics = lifetime.into_iter().chain(has_host.then(|| quote!(H: Externals)));
        let (host, located) = (has_host.then(|| quote!(<H>)), self.located_method(plc));
        let (docs, gap) = (self.above(Remark::Doc("How a board runs it.".into())), self.above(Remark::BlankLine));
        Some(quote! {
            #docs
            impl<#(#generics),*> rt::board::Program #host for #borrowed #ty {
                const PERIOD: rt::Time = Plc::PERIOD;
                #initialise #initialise_with #begin #next
                #gap fn show_retained(&mut self, store: &mut rt::retain::Retainer) { Plc::retain(self, store); }
                #located
            }
        })
    }

    fn located_method(self, plc: &Plc) -> Option<TokenStream> {
        let body = plc.operands.as_ref().map_or_else(|| self.variables(plc), |image| Some(self.operands(image)));
        let body = body.filter(|body| !body.is_empty())?;
        let (gap, counting) = (self.above(Remark::BlankLine), plc.counts_bytes.then(|| quote!(image.count_bytes();)));
        Some(quote!(#gap fn show_located(&mut self, image: &mut rt::board::Exchange) {
            use rt::board::{Address, Area};
            #counting #body
        }))
    }

    fn operands(self, image: &OperandImage) -> TokenStream {
        let cpu = &self.names.fields[&image.field];
        let show = |(address, operand): &(Address, ConstantId)| {
            let (address, operand) = (board_address(address), &self.names.constants[operand]);
            quote!(image.operand(#address, &mut self.#cpu, #operand);)
        };
        image.wired.iter().map(show).collect()
    }

    fn variables(self, plc: &Plc) -> Option<TokenStream> {
        let &(_, io) = plc.areas.iter().find(|(area, _)| *area == RecordId::IO)?;
        let (io, sharing) = (&self.names.fields[&io], &self.facts.sharing);
        let is_one_cell = sharing.is_shared_record(plc.record) && !sharing.is_shared_record(RecordId::IO);
        let holder = if is_one_cell { quote!(io) } else { quote!(self.#io) };
        let body: TokenStream =
            plc.located.iter().filter(|it| it.is_wired).map(|it| self.located(&holder, it)).collect();
        Some(if is_one_cell && !body.is_empty() { quote!(rt::update(&self.#io, |io| { #body });) } else { body })
    }

    fn located(self, io: &TokenStream, located: &Located) -> TokenStream {
        let (name, address) = (&self.names.fields[&located.field], board_address(&located.address));
        if self.is_shared(self.model[located.field].ty) {
            return quote!(image.shared(#address, &#io.#name););
        }
        let show = |variable: TokenStream| match located.offset.map(|it| (number(it.byte), it.bit.map(number))) {
            None => match self.tick_unit(located.ty) {
                Some(unit) => quote!(image.ticks(#address, #variable, #unit)),
                None => quote!(image.variable(#address, #variable)),
            },
            Some((byte, Some(bit))) => quote!(image.bit(#address, #variable, #byte, #bit)),
            Some((byte, None)) => {
                let size = number(located.size);
                quote!(image.part(#address, #variable, #byte, #size))
            }
        };
        let is_in_cell = self.facts.sharing.is_shared_record(RecordId::IO);
        let call = show(if is_in_cell { quote!(it) } else { quote!(&mut #io.#name) });
        if is_in_cell { quote!(rt::update(&#io.#name, |it| #call);) } else { quote!(#call;) }
    }
}

fn board_address(address: &Address) -> TokenStream {
    let area = match address.area {
        Some('I') => quote!(Area::Input),
        Some('Q') => quote!(Area::Output),
        _ => quote!(Area::Memory),
    };
    let (width, mut levels) = (number(address.width), address.numbers.iter().map(|&it| number(it)).collect::<Vec<_>>());
    let index = levels.pop();
    match (address.width, &*address.numbers) {
        (1, [_, 0..8]) => quote!(Address::bit(#area, #(#levels)*, #index)),
        (_, [_]) => quote!(Address::new(#area, #width, #index)),
        _ => quote!(Address::new(#area, #width, #index).within(&[#(#levels),*])),
    }
}
