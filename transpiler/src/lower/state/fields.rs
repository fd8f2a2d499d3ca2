//! Gives records the fields that their storage needs. Those that no source declares go last, in a fixed order, since
//! their names are keys in retain images.

use std::collections::BTreeMap;
use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::image::ProcessImage;
use super::lowerer::Lowerer;
use super::space::AddressSpace;
use crate::job::job;
use crate::model::{Member, Owner, Place, Record, RecordId, RecordKind, Role, Slot, Type, TypeId, Value, VariableId};
use crate::source::{Checked, Sure};
use crate::typed;

job!(pub(crate) Fields(Lowerer<'p>));

impl Fields<'_, '_> {
    pub fn add_fields(&mut self, pool_size: u32) -> Checked<()> {
        let (program, uses) = (self.program, &self.plan.uses);
        AddressSpace(self).choose_types();
        uses.types_as_bytes.iter().for_each(|&ty| self.model.view_as_bytes(ty));
        let blocks = BTreeMap::from_iter(&program.blocks);
        blocks.iter().for_each(|(record, block)| self.keep_variables(**record, block));
        for &record in &uses.blocks_with_eno {
            let eno = self.model.new_variable("ENO", TypeId::BOOL, Owner::Record(record), Role::Output);
            self.enos.insert(record, eno);
        }
        self.add_task_flags();
        for (&record, block) in blocks {
            block.edges.iter().for_each(|edge| self.add_detector(record, edge));
            let Record { kind, base, .. } = self.model[record];
            if uses.compares_instances && base.is_none() && matches!(kind, RecordKind::Block | RecordKind::Class) {
                self.add_identity(record);
            }
        }
        AddressSpace(self).add_space(pool_size);
        self.add_instances()?;
        ProcessImage(self).add_locations()
    }

    /// Makes fields of the in-outs and temporaries that are kept, and gives the body its slot.
    fn keep_variables(&mut self, record: RecordId, block: &typed::Block) {
        let (program, plan) = (self.program, self.plan);
        let body = program.declared.body_of(record).filter(|&body| program.declared[body].owner == Some(record));
        let temporaries = body.into_iter().flat_map(|body| &program.declared[body].locals);
        let kept = Vec::from_iter(block.in_outs.iter().chain(temporaries).copied().filter(|&it| plan.is_kept(it)));
        // Those of `VAR_INST` are added with their routines.
        let of_methods: FxHashSet<VariableId> = self.model[record]
            .methods
            .iter()
            .filter_map(|it| program.bodies.get(it))
            .flat_map(|it| it.own_fields.clone())
            .collect();
        let mut fields =
            Vec::from_iter(self.model[record].fields.iter().copied().filter(|it| !of_methods.contains(it)).chain(kept));
        fields.sort_by_key(|&field| self.model[field].span);
        for &field in fields.iter().filter(|&&it| plan.is_kept(it)) {
            self.model[field].owner = Owner::Record(record);
            if self.model[field].role == Role::Internal {
                continue;
            }
            let ty = self.stored_type(field);
            if let Type::Pointer(target) = self.model[ty] {
                self.model.view_as_bytes(target);
            }
            let variable = &mut self.model[field];
            (variable.ty, variable.initial) = (ty, Value::Null);
        }
        self.model[record].fields = fields;
        for &in_out in block.in_outs.iter().filter(|&&it| plan.is_kept(it)) {
            if let Type::OpenArray { dimensions, .. } = self.model[program.declared[in_out].ty] {
                let (name, ty) = (format!("{}_bounds", self.model[in_out].name), self.model.bounds_type(dimensions));
                let bounds = self.add_field(record, &name, ty, "Those of the array that the last call gave.".into());
                self.model[bounds].retain = Some(false);
                self.bounds_fields.insert(in_out, bounds);
            }
        }
        if let Some(body) = body {
            self.model[body].locals.retain(|&it| !plan.is_kept(it));
            let takes_more = |it: &RecordId| {
                program.blocks.get(it).is_some_and(|block| block.in_outs.iter().any(|&it| !plan.is_kept(it)))
            };
            self.model[body].slot =
                Some(Slot { branch: program.declared.lineage(record).find(takes_more), ..Slot::of(Member::Body) });
        }
    }

    /// The owner of a block that has a task gets a flag that keeps it from running the block.
    fn add_task_flags(&mut self) {
        let mut jobs = Vec::from_iter(self.program.jobs());
        jobs.sort_by_key(|job| job.span);
        for field in jobs.into_iter().filter_map(|job| job.place.variables().last()) {
            if let (Owner::Record(owner), false) = (self.model[field].owner, self.task_flags.contains_key(&field)) {
                let name = format!("{}_has_task", self.model[field].name);
                let flag = self.add_field(
                    owner,
                    &name,
                    TypeId::BOOL,
                    "If set, a task runs the block, and a call only passes values.".into(),
                );
                self.model[flag].retain = Some(false);
                self.task_flags.insert(field, flag);
            }
        }
    }

    fn add_detector(&mut self, record: RecordId, edge: &typed::EdgeInput) {
        let (name, ty) =
            (format!("{}_edge", self.model[edge.input].name), self.model.intern(Type::Record(edge.detector)));
        let detector = self.model.new_variable(&name, ty, Owner::Record(record), Role::Generated);
        self.model[detector].retain = edge.retain;
        self.detectors.insert(edge.input, detector);
    }

    /// The PLC holds each program instance, unless other POUs name it. Those that run come before the globals.
    fn add_instances(&mut self) -> Checked<()> {
        let (program, named) = (self.program, &self.plan.uses.named_programs);
        let declared_globals = self.model[RecordId::GLOBALS].fields.len();
        for (position, instance) in program.instances.iter().enumerate() {
            let place = if named.contains(&instance.record) {
                self.add_named_program(instance.record, Some(&instance.label).filter(|label| **label != instance.name))
            } else {
                let configuration = program.configuration.as_ref().sure(self.diagnostics)?;
                // A test that scans must reach the programs from within its own body.
                let (owner, holder) = match configuration.test_scan {
                    Some(_) if configuration.jobs.iter().any(|job| job.instance == position) => {
                        (RecordId::GLOBALS, self.model.area(RecordId::GLOBALS))
                    }
                    _ => (configuration.record, self.model.this(configuration.record)),
                };
                let ty = self.model.intern(Type::Record(instance.record));
                let field = self.model.new_variable(&instance.label, ty, Owner::Record(owner), Role::Internal);
                self.model.field(holder, field)
            };
            place.fields().for_each(|field| self.model[field].retain = instance.retain);
            self.instances.push(place);
        }
        if !self.model.suite.is_run {
            self.model[RecordId::GLOBALS].fields.rotate_left(declared_globals);
        }
        for &record in named {
            if !self.named_programs.contains_key(&record) {
                self.add_named_program(record, None);
            }
        }
        Ok(())
    }

    fn add_named_program(&mut self, record: RecordId, label: Option<&Rc<str>>) -> Place {
        let (name, ty) =
            (Rc::clone(label.unwrap_or(&self.model[record].heading.name)), self.model.intern(Type::Record(record)));
        let (field, globals) = (
            self.model.new_variable(&name, ty, Owner::Record(RecordId::GLOBALS), Role::Internal),
            self.model.area(RecordId::GLOBALS),
        );
        let place = self.model.field(globals, field);
        self.named_programs.insert(record, place.clone());
        place
    }
}
