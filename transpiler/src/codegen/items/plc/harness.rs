//! What the simulator needs beside the program: its variables by number, and the loop of scans.

use proc_macro2::TokenStream;
use quote::quote;

use crate::codegen::Generator;
use crate::codegen::data::types::Life;
use crate::codegen::rust::build::number;
use crate::model::*;

impl Generator<'_> {
    pub fn harness(self) -> TokenStream {
        let Some(plc) = &self.model.plc else { return TokenStream::new() };
        if self.model.suite.is_run {
            return self.test_harness();
        }
        let has_lifetime = self.facts.sharing.has_lifetime(plc.record);
        let probes =
            plc.stimulated.iter().chain(&plc.watched).map(|probe| probe.routine).chain(self.model.suite.finished);
        let shows = plc.inventory.iter().flat_map(|it| it.routines.iter().copied());
        let probes: TokenStream = probes.chain(shows.clone()).map(|probe| self.routine(probe, has_lifetime)).collect();
        let end = self
            .model
            .suite
            .finished
            .map(|it| &self.names.routines[&it])
            .map(|it| quote!(if plc.#it() { sim.stop(); }));
        let (lifetime, ty) = self.impl_heading(plc.record);
        let inputs = (0_u32..).zip(&plc.stimulated).map(|(column, probe)| self.input(column, probe));
        let outputs = plc.watched.iter().map(|probe| {
            let position = self.variants(probe.ty).map(|_| quote!(as u32));
            let read = &self.names.routines[&probe.routine];
            quote!(sim.output(&(plc.#read() #position));)
        });
        let shows = shows.map(|it| &self.names.routines[&it]).map(|it| quote!(let _ = plc.#it(); sim.output_shown();));
        let pools = self.pool_check();
        let init =
            self.names.init_with.as_ref().map_or(quote!(init()), |it| quote!(#it(&plc_sim::context(rt::Time::ZERO))));
        quote! {
            impl #lifetime #ty { #probes }
            pub fn simulate(sim: &mut plc_sim::Simulator) -> Result<(), rt::Fault> {
                let plc = &mut Plc::new();
                plc.#init?;
                sim.restore(|store| plc.retain(store));
                while let Some(now) = sim.next_scan() {
                    #(#inputs)*
                    let outcome = plc.scan(&plc_sim::context(now));
                    #pools
                    outcome?;
                    #(#outputs)*
                    #(#shows)*
                    #end
                }
                sim.save(|store| plc.retain(store));
                Ok(())
            }
        }
    }

    fn pool_check(self) -> Option<TokenStream> {
        let &(_, memory) = self.model.plc.as_ref()?.areas.iter().find(|(area, _)| *area == RecordId::MEMORY)?;
        let (memory, space) = (&self.names.fields[&memory], &self.names.fields[&self.model.memory.space?]);
        Some(quote!(plc_sim::Simulator::note_pools(plc.#memory.#space.has_run_out());))
    }

    /// Each test has a new PLC to itself.
    fn test_harness(self) -> TokenStream {
        let tests = self.model.suite.tests.iter().map(|test| {
            let name = &self.names.routines[&test.routine];
            let needs_context = self.facts.needs.of_routine(test.routine).context;
            let context = needs_context.then(|| quote!(&rt::Context::new(rt::Time::ZERO)));
            let pools = self.pool_check();
            quote!(sim.test(|| {
                let plc = &mut Plc::new();
                plc.init()?;
                let outcome = plc.#name(#context);
                #pools
                outcome
            });)
        });
        quote!(pub fn simulate(sim: &mut plc_sim::Simulator) -> Result<(), rt::Fault> { #(#tests)* Ok(()) })
    }

    pub(super) fn variants(self, ty: TypeId) -> Option<Vec<syn::Expr>> {
        let Type::Enumeration(id) = self.model[ty] else { return None };
        let values = self.model[id].values.iter().map(|(_, position)| self.constant(&Value::Integer(*position), ty));
        self.model[id].base.is_none().then(|| values.collect())
    }

    fn input(self, column: u32, probe: &Probe) -> TokenStream {
        let (column, write) = (number(column), &self.names.routines[&probe.routine]);
        let (ty, value) = self.taken(probe);
        quote!(if let Some(value) = sim.input::<#ty>(#column) { plc.#write(#value); })
    }

    /// The type in which a variable's value travels, and the argument that is made of such a `value`.
    pub(super) fn taken(self, probe: &Probe) -> (TokenStream, TokenStream) {
        match (self.variants(probe.ty), self.model[probe.ty]) {
            (Some(variants), _) => (quote!(u32), quote!([#(#variants),*][value as usize])),
            (None, Type::String { .. }) => (self.value_type(probe.ty, Life::Inferred), quote!(&value)),
            (None, _) => (self.value_type(probe.ty, Life::Inferred), quote!(value)),
        }
    }
}
