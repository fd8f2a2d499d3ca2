//! What the live view needs beside the program: a way to read all its variables, and to write each.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use crate::codegen::Generator;
use crate::codegen::rust::build::number;
use crate::model::*;

/// LLVM is slow on one function with thousands of branches.
const WRITERS_IN_A_FUNCTION: u32 = 100;

impl Generator<'_> {
    pub fn live_harness(self) -> TokenStream {
        let Some(plc) = &self.model.plc else { return TokenStream::new() };
        let (has_lifetime, name) = (self.facts.sharing.has_lifetime(plc.record), |it| &self.names.routines[&it]);
        let shows = plc.inventory.iter().flat_map(|it| it.routines.iter().copied());
        let probes = plc.stimulated.iter().chain(&plc.watched).map(|probe| probe.routine).chain(shows.clone());
        let probes: TokenStream = probes.map(|probe| self.routine(probe, has_lifetime)).collect();
        let (watched, shows) = (plc.watched.iter().map(|probe| name(probe.routine)), shows.map(name));
        let ((lifetime, ty), borrowed) = (self.impl_heading(plc.record), self.borrow_of_plc(plc.record));
        let (mut functions, mut calls) = (TokenStream::new(), TokenStream::new());
        for (group, probes) in (0_u32..).zip(plc.stimulated.chunks(WRITERS_IN_A_FUNCTION as usize)) {
            let (function, label) = (format_ident!("live_put_{group}"), number(group));
            let arms = (group * WRITERS_IN_A_FUNCTION..).zip(probes).map(|(variable, probe)| self.put(variable, probe));
            functions.extend(quote! {
                #[inline(never)]
                fn #function #lifetime(plc: #borrowed #ty, target: &plc_sim::live::Target, value: &plc_sim::protocol::Value) {
                    match target.variable { #(#arms)* _ => {} }
                }
            });
            calls.extend(quote!(#label => #function(self, target, value),));
        }
        let size = number(WRITERS_IN_A_FUNCTION);
        quote! {
            impl #lifetime #ty { #probes }
            #functions
            impl #lifetime plc_sim::live::Probed for #borrowed #ty {
                fn values(&mut self) -> Vec<plc_sim::protocol::Value> {
                    #(plc_sim::testing::show(Plc::#watched(self));)*
                    #(let _ = Plc::#shows(self);)*
                    plc_sim::live::take_shown()
                }
                fn put(&mut self, target: &plc_sim::live::Target, value: &plc_sim::protocol::Value) {
                    match target.variable / #size { #calls _ => {} }
                }
            }
        }
    }

    fn put(self, variable: u32, probe: &Probe) -> TokenStream {
        let (label, write, (ty, value)) = (number(variable), &self.names.routines[&probe.routine], self.taken(probe));
        let subscripts = (0..self.model[probe.routine].parameters.len() as u32 - 1).map(number);
        quote!(#label => if let Some(value) = <#ty as plc_sim::Sample>::from_value(value) {
            let _ = plc.#write(#(target.subscripts[#subscripts] as i32,)* #value);
        },)
    }
}
