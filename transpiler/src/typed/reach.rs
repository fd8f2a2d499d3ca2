//! The records and routines that a run of a program can use.

use std::collections::BTreeSet;

use crate::typed::{Declarations, Node, Place, Pou, Program, RecordId, Role, Root, Routine, RoutineId, StepKind, Type};

#[derive(Clone, Default)]
pub(crate) struct Reached {
    records: BTreeSet<RecordId>,
    pub routines: BTreeSet<RoutineId>,
    /// The types whose methods are called through something that may stand for an instance of another type.
    late_bound: BTreeSet<RecordId>,
}

impl Reached {
    /// What a program holds or calls by name.
    pub fn certainly(program: &Program, start: RecordId) -> Self {
        let mut reached = Self::default();
        reached.add(program, vec![start]);
        reached
    }

    /// Adds each instance from elsewhere that an interface or a reference may lead to.
    pub fn possibly(mut self, program: &Program) -> Self {
        let declared = &program.declared;
        let foreign = if Self::references_travel(program) {
            declared.records().map(|(record, _)| record).collect()
        } else {
            global_records(program)
        };
        loop {
            let is_called =
                |&record: &RecordId| declared.ancestors(record).iter().any(|it| self.late_bound.contains(it));
            let found: Vec<RecordId> = foreign.difference(&self.records).copied().filter(is_called).collect();
            if found.is_empty() {
                return self;
            }
            self.add(program, found);
        }
    }

    pub fn has(&self, pou: Pou) -> bool {
        match pou {
            Pou::Record(record) => self.records.contains(&record),
            Pou::Function(routine) => self.routines.contains(&routine),
        }
    }

    fn add(&mut self, program: &Program, mut records: Vec<RecordId>) {
        let (declared, mut routines) = (&program.declared, Vec::<RoutineId>::new());
        // The programs that a test scans run as themselves, with their own globals.
        let test_scan = program.configuration.as_ref().and_then(|it| it.test_scan);
        loop {
            if let Some(record) = records.pop() {
                if self.records.insert(record) {
                    records.extend(declared.parts(record));
                    routines.extend(&declared[record].methods);
                }
            } else if let Some(routine) = routines.pop() {
                if Some(routine) != test_scan && self.routines.insert(routine) {
                    let Routine { owner, locals, .. } = &declared[routine];
                    records.extend(owner);
                    records.extend(
                        locals.iter().filter_map(|&it| declared.as_record(declared.innermost(declared[it].ty))),
                    );
                    program.walk(routine, &mut |node| {
                        for (callee, receiver, binds_late) in node.callees() {
                            let record = receiver.and_then(|it| declared.as_record(it.ty()));
                            routines.push(callee);
                            records.extend(record);
                            self.late_bound.extend(record.filter(|_| {
                                binds_late && receiver.is_some_and(|it| Self::is_any_instance(declared, it))
                            }));
                        }
                    });
                }
            } else {
                return;
            }
        }
    }

    /// Whether an instance is known only at run time. `THIS` is whatever the caller's instance was.
    pub fn is_any_instance(declared: &Declarations, place: &Place) -> bool {
        let is_input = place.variables().last().is_some_and(|it| declared[it].role == Role::Input);
        is_input
            || place.is_indirect(declared)
                && place.path.last().is_none_or(|step| matches!(step.kind, StepKind::InOut(_)))
    }

    /// Whether a global or the configuration can pass a reference from one program to another.
    pub fn references_travel(program: &Program) -> bool {
        let declared = &program.declared;
        let is_reference = |ty| matches!(declared[declared.innermost(ty)], Type::Reference { .. } | Type::Pointer(_));
        let passes_reference = |node: Node<'_>| match node {
            Node::Call(call) => call.in_outs().next().is_some(),
            Node::Expr(expr) => is_reference(expr.ty),
            _ => false,
        };
        let mut fields = global_records(program).into_iter().flat_map(|record| &declared[record].fields);
        let init = program.configuration.iter().filter_map(|it| program.bodies.get(&it.init)).map(|it| &it.statements);
        fields.any(|&it| is_reference(declared[it].ty))
            || init
                .chain(program.jobs().iter().map(|job| &job.body))
                .any(|it| Node::Statements(it).any(passes_reference))
    }
}

/// The types of the instances that any program can name.
fn global_records(program: &Program) -> BTreeSet<RecordId> {
    let (mut held, mut pending) = (BTreeSet::new(), vec![RecordId::GLOBALS]);
    program.walk_all(&mut |_, node| {
        if let Node::Place(Place { root: Root::Program(record), .. }, _) = node {
            pending.push(*record);
        }
    });
    while let Some(record) = pending.pop() {
        if held.insert(record) {
            pending.extend(program.declared.parts(record));
        }
    }
    held
}
