// Written from `text/reader/st.pest` by `cargo run -p st2rs-parsers`. Do not edit.

use super::steps::*;

#[allow(dead_code, non_camel_case_types, clippy::upper_case_acronyms, reason = "the grammar names them")]
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Rule {
    w,
    digit,
    letter,
    k,
    reserved,
    name_ahead,
    word,
    name,
    named,
    path,
    paths,
    colon,
    semicolon,
    close,
    bracket,
    digits,
    number,
    exponent,
    text,
    timed,
    literal,
    signed_literal,
    address,
    expression,
    value,
    operand,
    stored,
    assigned,
    stored_end,
    global_scope,
    parenthesised,
    pointer_type,
    creation,
    prefix,
    negate,
    plus,
    not,
    infix,
    add,
    subtract,
    power,
    multiply,
    divide,
    equal,
    unequal,
    at_most,
    at_least,
    less,
    greater,
    and_then,
    and,
    or_else,
    or,
    xor,
    modulo,
    postfix,
    member,
    part,
    subscripts,
    dereference,
    typed,
    arguments,
    argument,
    computed,
    input,
    output,
    statements,
    arm_statements,
    body_statements,
    statement,
    jump_label,
    go_to,
    jump,
    exit,
    resume,
    leave,
    simple_statement,
    statement_end,
    variable,
    assignment,
    label_blank,
    label_text,
    label_ahead,
    member_ahead,
    if_statement,
    branch,
    conditional,
    branch_end,
    tested,
    any_test,
    every_test,
    test,
    negated_test,
    known_test,
    declared_test,
    constant_test,
    case_statement,
    of,
    case_arm,
    range,
    for_statement,
    while_statement,
    loop_body,
    repeat_statement,
    try_word,
    try_statement,
    s,
    line_end,
    instructions,
    lines,
    instructions_ahead,
    label,
    closing_parenthesis,
    argument_end,
    instruction,
    mnemonic,
    member_on_line,
    subscripts_on_line,
    deferred,
    formal_call,
    operands,
    operand_text,
    parameters,
    chart,
    step_ahead,
    step,
    step_kind,
    association,
    transition,
    priority,
    steps,
    data_type,
    array_type,
    dimension,
    string_type,
    string_kind,
    round_length,
    reference_type,
    reference_kind,
    structure_type,
    structure_kind,
    overlap,
    enumeration_type,
    named_type,
    argument_lists,
    type_path,
    generic_value,
    initial_value,
    initialiser,
    bare_list,
    elements,
    element,
    repetition,
    count,
    factor,
    members_ahead,
    array_initialiser,
    structure_initialiser,
    member_initialiser,
    type_block,
    type_declaration,
    section_suffix,
    section,
    qualifier,
    variable_block,
    declarations,
    declaration,
    location,
    late_location,
    edge,
    access_path,
    instance_setting,
    modifier,
    using,
    extends,
    implements,
    heading,
    members,
    sections,
    body,
    pou_kind,
    pou_end,
    pou,
    method,
    property,
    accessor,
    accessor_kind,
    action,
    configuration,
    resource,
    resource_member,
    task,
    program_instance,
    with,
    connection,
    block_task,
    namespace_start,
    namespace_end,
    item,
    lone_instructions,
    lone_listing,
    listing,
    lone_body,
    whole_body,
    lone_statements,
    lone_condition,
    lone_type,
    lone_initialiser,
    lone_types,
    lone_variables,
    variable_blocks,
    lone_heading,
    declared_pou,
    member_kind,
    lone_expression,
    token,
    skip,
    no_angle,
    no_assignment,
    no_bounds,
    no_bracket,
    no_colon,
    no_name,
    no_parenthesis,
    no_to,
    no_type,
    no_upper_limit,
    no_value,
    no_do,
    no_then,
    no_of,
    no_semicolon,
    stray,
    stray_condition,
    stray_declaration,
    rest_of_line,
    no_line_end,
    stray_line,
    statement_word,
    in_body,
    no_end_case,
    no_end_conditional,
    no_end_for,
    no_end_if,
    no_end_repeat,
    no_catch,
    no_end_try,
    no_end_while,
    no_until,
    misplaced,
    no_end,
    no_end_accessor,
    no_end_action,
    no_end_configuration,
    no_end_method,
    no_end_pou,
    no_end_property,
    no_end_resource,
    no_end_step,
    no_end_struct,
    no_end_transition,
    no_end_type,
    no_end_var,
    no_from,
    no_item,
    no_task_settings,
}

pub fn parse(rule: Rule, text: &str) -> Option<pest::iterators::Pairs<'_, Rule>> {
    run(text, |s| match rule {
        Rule::w => r_w(s),
        Rule::digit => r_digit(s),
        Rule::letter => r_letter(s),
        Rule::k => r_k(s),
        Rule::reserved => r_reserved(s),
        Rule::name_ahead => r_name_ahead(s),
        Rule::word => r_word(s),
        Rule::name => r_name(s),
        Rule::named => r_named(s),
        Rule::path => r_path(s),
        Rule::paths => r_paths(s),
        Rule::colon => r_colon(s),
        Rule::semicolon => r_semicolon(s),
        Rule::close => r_close(s),
        Rule::bracket => r_bracket(s),
        Rule::digits => r_digits(s),
        Rule::number => r_number(s),
        Rule::exponent => r_exponent(s),
        Rule::text => r_text(s),
        Rule::timed => r_timed(s),
        Rule::literal => r_literal(s),
        Rule::signed_literal => r_signed_literal(s),
        Rule::address => r_address(s),
        Rule::expression => r_expression(s),
        Rule::value => r_value(s),
        Rule::operand => r_operand(s),
        Rule::stored => r_stored(s),
        Rule::assigned => r_assigned(s),
        Rule::stored_end => r_stored_end(s),
        Rule::global_scope => r_global_scope(s),
        Rule::parenthesised => r_parenthesised(s),
        Rule::pointer_type => r_pointer_type(s),
        Rule::creation => r_creation(s),
        Rule::prefix => r_prefix(s),
        Rule::negate => r_negate(s),
        Rule::plus => r_plus(s),
        Rule::not => r_not(s),
        Rule::infix => r_infix(s),
        Rule::add => r_add(s),
        Rule::subtract => r_subtract(s),
        Rule::power => r_power(s),
        Rule::multiply => r_multiply(s),
        Rule::divide => r_divide(s),
        Rule::equal => r_equal(s),
        Rule::unequal => r_unequal(s),
        Rule::at_most => r_at_most(s),
        Rule::at_least => r_at_least(s),
        Rule::less => r_less(s),
        Rule::greater => r_greater(s),
        Rule::and_then => r_and_then(s),
        Rule::and => r_and(s),
        Rule::or_else => r_or_else(s),
        Rule::or => r_or(s),
        Rule::xor => r_xor(s),
        Rule::modulo => r_modulo(s),
        Rule::postfix => r_postfix(s),
        Rule::member => r_member(s),
        Rule::part => r_part(s),
        Rule::subscripts => r_subscripts(s),
        Rule::dereference => r_dereference(s),
        Rule::typed => r_typed(s),
        Rule::arguments => r_arguments(s),
        Rule::argument => r_argument(s),
        Rule::computed => r_computed(s),
        Rule::input => r_input(s),
        Rule::output => r_output(s),
        Rule::statements => r_statements(s),
        Rule::arm_statements => r_arm_statements(s),
        Rule::body_statements => r_body_statements(s),
        Rule::statement => r_statement(s),
        Rule::jump_label => r_jump_label(s),
        Rule::go_to => r_go_to(s),
        Rule::jump => r_jump(s),
        Rule::exit => r_exit(s),
        Rule::resume => r_resume(s),
        Rule::leave => r_leave(s),
        Rule::simple_statement => r_simple_statement(s),
        Rule::statement_end => r_statement_end(s),
        Rule::variable => r_variable(s),
        Rule::assignment => r_assignment(s),
        Rule::label_blank => r_label_blank(s),
        Rule::label_text => r_label_text(s),
        Rule::label_ahead => r_label_ahead(s),
        Rule::member_ahead => r_member_ahead(s),
        Rule::if_statement => r_if_statement(s),
        Rule::branch => r_branch(s),
        Rule::conditional => r_conditional(s),
        Rule::branch_end => r_branch_end(s),
        Rule::tested => r_tested(s),
        Rule::any_test => r_any_test(s),
        Rule::every_test => r_every_test(s),
        Rule::test => r_test(s),
        Rule::negated_test => r_negated_test(s),
        Rule::known_test => r_known_test(s),
        Rule::declared_test => r_declared_test(s),
        Rule::constant_test => r_constant_test(s),
        Rule::case_statement => r_case_statement(s),
        Rule::of => r_of(s),
        Rule::case_arm => r_case_arm(s),
        Rule::range => r_range(s),
        Rule::for_statement => r_for_statement(s),
        Rule::while_statement => r_while_statement(s),
        Rule::loop_body => r_loop_body(s),
        Rule::repeat_statement => r_repeat_statement(s),
        Rule::try_word => r_try_word(s),
        Rule::try_statement => r_try_statement(s),
        Rule::s => r_s(s),
        Rule::line_end => r_line_end(s),
        Rule::instructions => r_instructions(s),
        Rule::lines => r_lines(s),
        Rule::instructions_ahead => r_instructions_ahead(s),
        Rule::label => r_label(s),
        Rule::closing_parenthesis => r_closing_parenthesis(s),
        Rule::argument_end => r_argument_end(s),
        Rule::instruction => r_instruction(s),
        Rule::mnemonic => r_mnemonic(s),
        Rule::member_on_line => r_member_on_line(s),
        Rule::subscripts_on_line => r_subscripts_on_line(s),
        Rule::deferred => r_deferred(s),
        Rule::formal_call => r_formal_call(s),
        Rule::operands => r_operands(s),
        Rule::operand_text => r_operand_text(s),
        Rule::parameters => r_parameters(s),
        Rule::chart => r_chart(s),
        Rule::step_ahead => r_step_ahead(s),
        Rule::step => r_step(s),
        Rule::step_kind => r_step_kind(s),
        Rule::association => r_association(s),
        Rule::transition => r_transition(s),
        Rule::priority => r_priority(s),
        Rule::steps => r_steps(s),
        Rule::data_type => r_data_type(s),
        Rule::array_type => r_array_type(s),
        Rule::dimension => r_dimension(s),
        Rule::string_type => r_string_type(s),
        Rule::string_kind => r_string_kind(s),
        Rule::round_length => r_round_length(s),
        Rule::reference_type => r_reference_type(s),
        Rule::reference_kind => r_reference_kind(s),
        Rule::structure_type => r_structure_type(s),
        Rule::structure_kind => r_structure_kind(s),
        Rule::overlap => r_overlap(s),
        Rule::enumeration_type => r_enumeration_type(s),
        Rule::named_type => r_named_type(s),
        Rule::argument_lists => r_argument_lists(s),
        Rule::type_path => r_type_path(s),
        Rule::generic_value => r_generic_value(s),
        Rule::initial_value => r_initial_value(s),
        Rule::initialiser => r_initialiser(s),
        Rule::bare_list => r_bare_list(s),
        Rule::elements => r_elements(s),
        Rule::element => r_element(s),
        Rule::repetition => r_repetition(s),
        Rule::count => r_count(s),
        Rule::factor => r_factor(s),
        Rule::members_ahead => r_members_ahead(s),
        Rule::array_initialiser => r_array_initialiser(s),
        Rule::structure_initialiser => r_structure_initialiser(s),
        Rule::member_initialiser => r_member_initialiser(s),
        Rule::type_block => r_type_block(s),
        Rule::type_declaration => r_type_declaration(s),
        Rule::section_suffix => r_section_suffix(s),
        Rule::section => r_section(s),
        Rule::qualifier => r_qualifier(s),
        Rule::variable_block => r_variable_block(s),
        Rule::declarations => r_declarations(s),
        Rule::declaration => r_declaration(s),
        Rule::location => r_location(s),
        Rule::late_location => r_late_location(s),
        Rule::edge => r_edge(s),
        Rule::access_path => r_access_path(s),
        Rule::instance_setting => r_instance_setting(s),
        Rule::modifier => r_modifier(s),
        Rule::using => r_using(s),
        Rule::extends => r_extends(s),
        Rule::implements => r_implements(s),
        Rule::heading => r_heading(s),
        Rule::members => r_members(s),
        Rule::sections => r_sections(s),
        Rule::body => r_body(s),
        Rule::pou_kind => r_pou_kind(s),
        Rule::pou_end => r_pou_end(s),
        Rule::pou => r_pou(s),
        Rule::method => r_method(s),
        Rule::property => r_property(s),
        Rule::accessor => r_accessor(s),
        Rule::accessor_kind => r_accessor_kind(s),
        Rule::action => r_action(s),
        Rule::configuration => r_configuration(s),
        Rule::resource => r_resource(s),
        Rule::resource_member => r_resource_member(s),
        Rule::task => r_task(s),
        Rule::program_instance => r_program_instance(s),
        Rule::with => r_with(s),
        Rule::connection => r_connection(s),
        Rule::block_task => r_block_task(s),
        Rule::namespace_start => r_namespace_start(s),
        Rule::namespace_end => r_namespace_end(s),
        Rule::item => r_item(s),
        Rule::lone_instructions => r_lone_instructions(s),
        Rule::lone_listing => r_lone_listing(s),
        Rule::listing => r_listing(s),
        Rule::lone_body => r_lone_body(s),
        Rule::whole_body => r_whole_body(s),
        Rule::lone_statements => r_lone_statements(s),
        Rule::lone_condition => r_lone_condition(s),
        Rule::lone_type => r_lone_type(s),
        Rule::lone_initialiser => r_lone_initialiser(s),
        Rule::lone_types => r_lone_types(s),
        Rule::lone_variables => r_lone_variables(s),
        Rule::variable_blocks => r_variable_blocks(s),
        Rule::lone_heading => r_lone_heading(s),
        Rule::declared_pou => r_declared_pou(s),
        Rule::member_kind => r_member_kind(s),
        Rule::lone_expression => r_lone_expression(s),
        Rule::token => r_token(s),
        Rule::skip => r_skip(s),
        Rule::no_angle => r_no_angle(s),
        Rule::no_assignment => r_no_assignment(s),
        Rule::no_bounds => r_no_bounds(s),
        Rule::no_bracket => r_no_bracket(s),
        Rule::no_colon => r_no_colon(s),
        Rule::no_name => r_no_name(s),
        Rule::no_parenthesis => r_no_parenthesis(s),
        Rule::no_to => r_no_to(s),
        Rule::no_type => r_no_type(s),
        Rule::no_upper_limit => r_no_upper_limit(s),
        Rule::no_value => r_no_value(s),
        Rule::no_do => r_no_do(s),
        Rule::no_then => r_no_then(s),
        Rule::no_of => r_no_of(s),
        Rule::no_semicolon => r_no_semicolon(s),
        Rule::stray => r_stray(s),
        Rule::stray_condition => r_stray_condition(s),
        Rule::stray_declaration => r_stray_declaration(s),
        Rule::rest_of_line => r_rest_of_line(s),
        Rule::no_line_end => r_no_line_end(s),
        Rule::stray_line => r_stray_line(s),
        Rule::statement_word => r_statement_word(s),
        Rule::in_body => r_in_body(s),
        Rule::no_end_case => r_no_end_case(s),
        Rule::no_end_conditional => r_no_end_conditional(s),
        Rule::no_end_for => r_no_end_for(s),
        Rule::no_end_if => r_no_end_if(s),
        Rule::no_end_repeat => r_no_end_repeat(s),
        Rule::no_catch => r_no_catch(s),
        Rule::no_end_try => r_no_end_try(s),
        Rule::no_end_while => r_no_end_while(s),
        Rule::no_until => r_no_until(s),
        Rule::misplaced => r_misplaced(s),
        Rule::no_end => r_no_end(s),
        Rule::no_end_accessor => r_no_end_accessor(s),
        Rule::no_end_action => r_no_end_action(s),
        Rule::no_end_configuration => r_no_end_configuration(s),
        Rule::no_end_method => r_no_end_method(s),
        Rule::no_end_pou => r_no_end_pou(s),
        Rule::no_end_property => r_no_end_property(s),
        Rule::no_end_resource => r_no_end_resource(s),
        Rule::no_end_step => r_no_end_step(s),
        Rule::no_end_struct => r_no_end_struct(s),
        Rule::no_end_transition => r_no_end_transition(s),
        Rule::no_end_type => r_no_end_type(s),
        Rule::no_end_var => r_no_end_var(s),
        Rule::no_from => r_no_from(s),
        Rule::no_item => r_no_item(s),
        Rule::no_task_settings => r_no_task_settings(s),
    })
}

type S<'t> = State<'t, Rule>;
type O<'t> = Outcome<'t, Rule>;

const S0: Set = Set::new(0x100000400, false);
const S1: Set = Set::new(0x3ff000000000000, false);
const S2: Set = Set::new(0x87fffffe03ff000000000000, true);
const S3: Set = Set::new(0x80f582780000000000000000, false);
const S4: Set = Set::new(0x200000000000000000, false);
const S5: Set = Set::new(0x4000000000000000000000, false);
const S6: Set = Set::new(0x800000000000000000000000, false);
const S7: Set = Set::new(0x400000000000000000, false);
const S8: Set = Set::new(0x800000040000000000000000, false);
const S9: Set = Set::new(0x40000000000000000, false);
const S10: Set = Set::new(0x2114a0367800bc4000000000, false);
const S11: Set = Set::new(0x20000000000000000, false);
const S12: Set = Set::new(0x800000080f582780000000000000000, false);
const S13: Set = Set::new(0x400000000000, false);
const S14: Set = Set::new(0x100000000000, false);
const S15: Set = Set::new(0x400000000000000, false);
const S16: Set = Set::new(0x2000000000000000, false);
const S17: Set = Set::new(0x800000000000000, false);
const S18: Set = Set::new(0x20000000000, false);
const S19: Set = Set::new(0x200000000000000000000000, false);
const S20: Set = Set::new(0x8000000003ff000000000000, false);
const S21: Set = Set::new(0x800000000, false);
const S22: Set = Set::new(0x87fffffe03ff402000000000, true);
const S23: Set = Set::new(0x280000000000, false);
const S24: Set = Set::new(0x8000000000, false);
const S25: Set = Set::new(0xffffffffffffffffffffffffffffffff, true);
const S26: Set = Set::new(0x1000000000, false);
const S27: Set = Set::new(0xffffffffffffffffffffff7fffffffff, true);
const S28: Set = Set::new(0x400000000, false);
const S29: Set = Set::new(0xfffffffffffffffffffffffbffffffff, true);
const S30: Set = Set::new(0x1010100000000000000000, false);
const S31: Set = Set::new(0x10000000000000000000, false);
const S32: Set = Set::new(0x1000000000000000000000, false);
const S33: Set = Set::new(0x280100000000, false);
const S34: Set = Set::new(0x100000000, false);
const S35: Set = Set::new(0x80000000000, false);
const S36: Set = Set::new(0x200000000000, false);
const S37: Set = Set::new(0x87fffffe03ff400000000000, true);
const S38: Set = Set::new(0x1000100000000000000000, false);
const S39: Set = Set::new(0x100000000000000000, false);
const S40: Set = Set::new(0x8000000007ff600000000000, false);
const S41: Set = Set::new(0x400600000000000, false);
const S42: Set = Set::new(0x10105003ff008400000000, false);
const S43: Set = Set::new(0x1000400000000000000000, false);
const S44: Set = Set::new(0x10004003ff288400000000, false);
const S45: Set = Set::new(0x3ff280000000000, false);
const S46: Set = Set::new(0x2000000000, false);
const S47: Set = Set::new(0x40000000000, false);
const S48: Set = Set::new(0x87fffffe03ff69a400000000, true);
const S49: Set = Set::new(0x40000000280000000000, false);
const S50: Set = Set::new(0x100a0027000ac4000000000, false);
const S51: Set = Set::new(0x87fffffe03ff41a400000000, true);
const S52: Set = Set::new(0x480000000000410800000000, false);
const S53: Set = Set::new(0x201080340800100000000000, false);
const S54: Set = Set::new(0x1080340800000000000000, false);
const S55: Set = Set::new(0x200800000000000000, false);
const S56: Set = Set::new(0x10000000000, false);
const S57: Set = Set::new(0x100000000000000000000, false);
const S58: Set = Set::new(0x40000000000000000000, false);
const S59: Set = Set::new(0x10100000400, false);
const S60: Set = Set::new(0x200000000c00120000000000, false);
const S61: Set = Set::new(0x800000000000, false);
const S62: Set = Set::new(0x4000000000000000, false);
const S63: Set = Set::new(0x1000000000000000, false);
const S64: Set = Set::new(0x20000004000000000, false);
const S65: Set = Set::new(0x4000000000, false);
const S66: Set = Set::new(0x80000000000000000000, false);
const S67: Set = Set::new(0x10000000000000000000000, false);
const S68: Set = Set::new(0x20000000000000000000, false);
const S69: Set = Set::new(0x3ff002000000000, false);
const S70: Set = Set::new(0x18010140000000000000000, false);
const S71: Set = Set::new(0x80000000000000000000000, false);
const S72: Set = Set::new(0x400000000000000000000000, false);
const S73: Set = Set::new(0x87fffffe03ff20a000000000, true);
const S74: Set = Set::new(0x400, false);
const S75: Set = Set::new(0x800000087fffffe0bff412000000000, true);
const S76: Set = Set::new(0x2, false);
const S77: Set = Set::new(0x4000000000000000000, false);
const S78: Set = Set::new(0x400280000000000000000, false);
const S79: Set = Set::new(0x280000000000000000, false);
const S80: Set = Set::new(0x400000000000000000000, false);
const S81: Set = Set::new(0x80000000000000000, false);
const S82: Set = Set::new(0x80000000400410100000400, false);
const S83: Set = Set::new(0x87fffffe03ff412000000000, true);
const S84: Set = Set::new(0x87fffffe07fffd0900000400, true);
const S85: Set = Set::new(0xc00008400000000000000, false);
const S86: Set = Set::new(0x87fffffe03fffd0900000400, true);
const S87: Set = Set::new(0x11620a0000000000000000, false);
const S88: Set = Set::new(0x2000000000000000000, false);
const S89: Set = Set::new(0x8000000000000000000000000000000, false);
const S90: Set = Set::new(0x20000000000000000000000000000000, false);
const S91: Set = Set::new(0x87fffffe03ff010000000000, true);
const S92: Set = Set::new(0x8000000000000000000000, false);
const S93: Set = Set::new(0x2000000000000000000000, false);
const S94: Set = Set::new(0x14080000000000000000, false);
const S95: Set = Set::new(0x80c00002400410000000000, false);
const S96: Set = Set::new(0x800000000000400, false);
const S97: Set = Set::new(0x800000080f582780800000000000000, false);
const S98: Set = Set::new(0x87fffffe03ff002000000000, true);
const S99: Set = Set::new(0xc00000000000400, false);
const S100: Set = Set::new(0xc00000000000000, false);
const S101: Set = Set::new(0x87fffffe03ff004000000000, true);
const S102: Set = Set::new(0x800000080fde27a0000000000000000, false);
const S103: Set = Set::new(0x480000000000400000000000, false);
const S104: Set = Set::new(0xffffffffdfffffffffffffffffffffff, true);
const S105: Set = Set::new(0x87fffffe03ff020100000400, true);
const S106: Set = Set::new(0xfffffffffffffffffffffdfffffffbff, true);
const S107: Set = Set::new(0x800000080f582780800120000000400, false);
const S108: Set = Set::new(0xfffffffffffffffffffffcffffffffff, true);
const S109: Set = Set::new(0x1802020000000000000000, false);
const S110: Set = Set::new(0x1802000000000000000000, false);
const S111: Set = Set::new(0x1802020800000000000000, false);
const S112: Set = Set::new(0x802000000000000000000, false);
const S113: Set = Set::new(0x87fffffe0bff412000000000, true);
const S114: Set = Set::new(0x8800000000000000000000, false);
const S115: Set = Set::new(0x80000000000010000000000, false);
const S116: Set = Set::new(0x500000000000000000000, false);
const S117: Set = Set::new(0x2800000000000000000000, false);
const S118: Set = Set::new(0x400100100000400, false);
const S119: Set = Set::new(0x400100000000000, false);
const S120: Set = Set::new(0x400420000000000000000, false);
const S121: Set = Set::new(0x400000400000000000000, false);
const S122: Set = Set::new(0x87fffffe03ff298400000000, true);
const S123: Set = Set::new(0x800000000010000000000, false);
const S124: Set = Set::new(0x410000000000, false);
const S125: Set = Set::new(0x400800000000, false);
const S126: Set = Set::new(0x800000000000000000000, false);
const S127: Set = Set::new(0x182420000000000000000, false);
const S128: Set = Set::new(0x87fffffe0bff000000000000, true);
const S129: Set = Set::new(0x542080000000000000000, false);
const S130: Set = Set::new(0x400400000000000000000, false);
const S131: Set = Set::new(0x2002200800000000000000, false);
const S132: Set = Set::new(0x4120000000000000000000, false);
const S133: Set = Set::new(0x2200000000000000000, false);
const S134: Set = Set::new(0x102480000000000000000, false);
const S135: Set = Set::new(0x120020000000000000000, false);
const S136: Set = Set::new(0x800800000000000000000, false);
const S137: Set = Set::new(0x7500000800000000000000, false);
const S138: Set = Set::new(0x5100000800000000000000, false);
const S139: Set = Set::new(0x87fffffe03ff000100000400, true);
const S140: Set = Set::new(0x87fffffe07ff69a400000000, true);
const S141: Set = Set::new(0x102000000000000000000, false);
const S142: Set = Set::new(0x122480000000000000000, false);
const S143: Set = Set::new(0x120000000000000000000, false);
const S144: Set = Set::new(0x800000080f5e27a0800000000000000, false);
const S145: Set = Set::new(0x800000087fffffe07fffd0900000400, true);
const S146: Set = Set::new(0x800000080f5e27a0000000000000000, false);
const S147: Set = Set::new(0x800000080f582780000000000000400, false);
const S148: Set = Set::new(0x80b482780000000000000000, false);

fn r_w(s: S<'_>) -> O<'_> { any_of(s, &S0) }
fn r_digit(s: S<'_>) -> O<'_> { one_of(s, &S1) }
fn r_letter(s: S<'_>) -> O<'_> { one_of(s, &S2) }
fn r_k(s: S<'_>) -> O<'_> { sequence(s, None, |s| { let s = next_is(s, false, &S2)?; r_w(s) }) }
fn r_reserved(s: S<'_>) -> O<'_> { 'c: { let s = or!('c, sequence(s, Some(&S3), |s| { let s = 'c: { let s = or!('c, sequence(s, Some(&S4), |s| { let s = exactly(s, "END_")?; 'c: { let s = or!('c, exactly(s, "IF")); let s = or!('c, exactly(s, "VAR")); let s = or!('c, exactly(s, "CASE")); let s = or!('c, exactly(s, "FOR")); let s = or!('c, exactly(s, "WHILE")); let s = or!('c, exactly(s, "REPEAT")); let s = or!('c, exactly(s, "FUNCTION_BLOCK")); let s = or!('c, exactly(s, "FUNCTIONBLOCK")); let s = or!('c, exactly(s, "FUNCTION")); let s = or!('c, exactly(s, "PROGRAM")); let s = or!('c, exactly(s, "METHOD")); let s = or!('c, exactly(s, "CLASS")); let s = or!('c, exactly(s, "INTERFACE")); let s = or!('c, exactly(s, "STRUCT")); let s = or!('c, exactly(s, "UNION")); let s = or!('c, exactly(s, "TYPE")); let s = or!('c, exactly(s, "ACTION")); let s = or!('c, exactly(s, "PROPERTY")); let s = or!('c, exactly(s, "GET")); let s = or!('c, exactly(s, "SET")); let s = or!('c, exactly(s, "NAMESPACE")); let s = or!('c, exactly(s, "CONFIGURATION")); let s = or!('c, exactly(s, "RESOURCE")); let s = or!('c, exactly(s, "STEP")); exactly(s, "TRANSITION") } })); let s = or!('c, sequence(s, Some(&S5), |s| { let s = exactly(s, "VAR")?; optional(s, Some(&S6), |s| sequence(s, Some(&S6), |s| { let s = one_of(s, &S6)?; r_section_suffix(s) })) })); let s = or!('c, exactly(s, "ELSE")); let s = or!('c, exactly(s, "ELSIF")); let s = or!('c, exactly(s, "IF")); let s = or!('c, exactly(s, "THEN")); let s = or!('c, exactly(s, "CASE")); let s = or!('c, exactly(s, "OF")); let s = or!('c, exactly(s, "FOR")); let s = or!('c, exactly(s, "DO")); let s = or!('c, exactly(s, "WHILE")); let s = or!('c, r_try_word(s)); let s = or!('c, exactly(s, "REPEAT")); let s = or!('c, exactly(s, "UNTIL")); let s = or!('c, sequence(s, Some(&S7), |s| { let s = exactly(s, "FUNCTION")?; optional(s, Some(&S8), |s| 'c: { let s = or!('c, exactly(s, "_BLOCK")); sequence(s, Some(&S9), |s| { let s = exactly(s, "BLOCK")?; ahead(s, true, Some(&S0), r_name_ahead) }) }) })); exactly(s, "PROGRAM") }?; next_is(s, false, &S2) })); r_branch_end(s) } }
fn r_name_ahead(s: S<'_>) -> O<'_> { sequence(s, Some(&S0), |s| { let s = sequence(s, Some(&S0), |s| { let s = one_of(s, &S0)?; any_of(s, &S0) })?; let s = ahead(s, false, Some(&S10), |s| 'c: { let s = or!('c, r_infix(s)); let s = or!('c, r_stored_end(s)); let s = or!('c, sequence(s, Some(&S11), |s| { let s = exactly(s, "AT")?; next_is(s, false, &S2) })); exactly(s, "REF=") })?; one_of(s, &S2) }) }
fn r_word(s: S<'_>) -> O<'_> { atom(s, Rule::word, Some(&S2), |s| sequence(s, Some(&S2), |s| { let s = next_is(s, false, &S1)?; let s = one_of(s, &S2)?; any_of(s, &S2) })) }
fn r_name(s: S<'_>) -> O<'_> { sequence(s, Some(&S2), |s| { let s = ahead(s, false, Some(&S12), r_reserved)?; let s = r_word(s)?; r_w(s) }) }
fn r_named(s: S<'_>) -> O<'_> { 'c: { let s = or!('c, r_name(s)); r_no_name(s) } }
fn r_path(s: S<'_>) -> O<'_> { node(s, Rule::path, Some(&S2), |s| sequence(s, Some(&S2), |s| { let s = r_name(s)?; repeat(s, Some(&S13), |s| sequence(s, Some(&S13), |s| { let s = one_of(s, &S13)?; let s = r_w(s)?; let s = r_word(s)?; r_w(s) })) })) }
fn r_paths(s: S<'_>) -> O<'_> { sequence(s, None, |s| { let s = 'c: { let s = or!('c, r_path(s)); r_no_name(s) }?; repeat(s, Some(&S14), |s| sequence(s, Some(&S14), |s| { let s = one_of(s, &S14)?; let s = r_w(s)?; 'c: { let s = or!('c, r_path(s)); r_no_name(s) } })) }) }
fn r_colon(s: S<'_>) -> O<'_> { 'c: { let s = or!('c, sequence(s, Some(&S15), |s| { let s = one_of(s, &S15)?; let s = next_is(s, false, &S16)?; r_w(s) })); r_no_colon(s) } }
fn r_semicolon(s: S<'_>) -> O<'_> { 'c: { let s = or!('c, sequence(s, Some(&S17), |s| { let s = one_of(s, &S17)?; r_w(s) })); r_no_semicolon(s) } }
fn r_close(s: S<'_>) -> O<'_> { 'c: { let s = or!('c, sequence(s, Some(&S18), |s| { let s = one_of(s, &S18)?; r_w(s) })); r_no_parenthesis(s) } }
fn r_bracket(s: S<'_>) -> O<'_> { 'c: { let s = or!('c, sequence(s, Some(&S19), |s| { let s = one_of(s, &S19)?; r_w(s) })); r_no_bracket(s) } }
fn r_digits(s: S<'_>) -> O<'_> { sequence(s, Some(&S1), |s| { let s = one_of(s, &S1)?; any_of(s, &S20) }) }
fn r_number(s: S<'_>) -> O<'_> { sequence(s, Some(&S1), |s| { let s = r_digits(s)?; 'c: { let s = or!('c, sequence(s, Some(&S21), |s| { let s = one_of(s, &S21)?; any_of(s, &S2) })); sequence(s, None, |s| { let s = optional(s, Some(&S13), |s| sequence(s, Some(&S13), |s| { let s = one_of(s, &S13)?; 'c: { let s = or!('c, r_digits(s)); let s = or!('c, ahead(s, true, Some(&S4), r_exponent)); next_is(s, false, &S22) } }))?; optional(s, Some(&S4), r_exponent) }) } }) }
fn r_exponent(s: S<'_>) -> O<'_> { sequence(s, Some(&S4), |s| { let s = one_of(s, &S4)?; let s = optional(s, Some(&S23), |s| one_of(s, &S23))?; r_digits(s) }) }
fn r_text(s: S<'_>) -> O<'_> { 'c: { let s = or!('c, sequence(s, Some(&S24), |s| { let s = one_of(s, &S24)?; let s = repeat(s, Some(&S25), |s| 'c: { let s = or!('c, sequence(s, Some(&S26), |s| { let s = one_of(s, &S26)?; one_of(s, &S25) })); one_of(s, &S27) })?; one_of(s, &S24) })); sequence(s, Some(&S28), |s| { let s = one_of(s, &S28)?; let s = repeat(s, Some(&S25), |s| 'c: { let s = or!('c, sequence(s, Some(&S26), |s| { let s = one_of(s, &S26)?; one_of(s, &S25) })); one_of(s, &S29) })?; one_of(s, &S28) }) } }
fn r_timed(s: S<'_>) -> O<'_> { sequence(s, Some(&S30), |s| { let s = optional(s, Some(&S31), |s| one_of(s, &S31))?; 'c: { let s = or!('c, sequence(s, Some(&S32), |s| { let s = 'c: { let s = or!('c, exactly(s, "TIME")); one_of(s, &S32) }?; let s = one_of(s, &S21)?; let s = optional(s, Some(&S33), |s| 'c: { let s = or!('c, sequence(s, Some(&S34), |s| { let s = sequence(s, Some(&S34), |s| { let s = one_of(s, &S34)?; any_of(s, &S34) })?; next_is(s, true, &S1) })); let s = or!('c, one_of(s, &S35)); one_of(s, &S36) })?; repeat(s, Some(&S37), |s| 'c: { let s = or!('c, one_of(s, &S2)); sequence(s, Some(&S13), |s| { let s = one_of(s, &S13)?; one_of(s, &S1) }) }) })); sequence(s, Some(&S38), |s| { let s = 'c: { let s = or!('c, exactly(s, "TIME_OF_DAY")); let s = or!('c, exactly(s, "TOD")); let s = or!('c, exactly(s, "DATE_AND_TIME")); let s = or!('c, exactly(s, "DATE")); let s = or!('c, exactly(s, "DT")); one_of(s, &S39) }?; let s = one_of(s, &S21)?; let s = next_is(s, true, &S1)?; repeat(s, Some(&S40), |s| 'c: { let s = or!('c, one_of(s, &S1)); let s = or!('c, one_of(s, &S6)); sequence(s, Some(&S41), |s| { let s = one_of(s, &S41)?; one_of(s, &S1) }) }) }) } }) }
fn r_literal(s: S<'_>) -> O<'_> { atom(s, Rule::literal, Some(&S42), |s| 'c: { let s = or!('c, r_number(s)); let s = or!('c, r_text(s)); let s = or!('c, r_timed(s)); sequence(s, Some(&S43), |s| { let s = 'c: { let s = or!('c, exactly(s, "TRUE")); exactly(s, "FALSE") }?; next_is(s, false, &S2) }) }) }
fn r_signed_literal(s: S<'_>) -> O<'_> { atom(s, Rule::signed_literal, Some(&S44), |s| 'c: { let s = or!('c, sequence(s, Some(&S45), |s| { let s = optional(s, Some(&S23), |s| one_of(s, &S23))?; r_number(s) })); let s = or!('c, r_text(s)); sequence(s, Some(&S43), |s| { let s = 'c: { let s = or!('c, exactly(s, "TRUE")); exactly(s, "FALSE") }?; next_is(s, false, &S2) }) }) }
fn r_address(s: S<'_>) -> O<'_> { atom(s, Rule::address, Some(&S46), |s| sequence(s, Some(&S46), |s| { let s = one_of(s, &S46)?; let s = any_of(s, &S2)?; 'c: { let s = or!('c, one_of(s, &S47)); repeat(s, Some(&S13), |s| sequence(s, Some(&S13), |s| { let s = one_of(s, &S13)?; r_digits(s) })) } })) }
fn r_expression(s: S<'_>) -> O<'_> { node(s, Rule::expression, Some(&S48), |s| sequence(s, Some(&S48), |s| { let s = repeat(s, Some(&S49), r_prefix)?; let s = r_operand(s)?; repeat(s, Some(&S50), |s| sequence(s, Some(&S50), |s| { let s = r_infix(s)?; let s = r_w(s)?; let s = repeat(s, Some(&S49), r_prefix)?; 'c: { let s = or!('c, r_operand(s)); r_no_value(s) } })) })) }
fn r_value(s: S<'_>) -> O<'_> { 'c: { let s = or!('c, r_expression(s)); r_no_value(s) } }
fn r_operand(s: S<'_>) -> O<'_> { sequence(s, Some(&S51), |s| { let s = 'c: { let s = or!('c, sequence(s, Some(&S42), |s| { let s = r_literal(s)?; r_w(s) })); let s = or!('c, sequence(s, Some(&S46), |s| { let s = r_address(s)?; r_w(s) })); let s = or!('c, r_parenthesised(s)); let s = or!('c, r_creation(s)); let s = or!('c, r_pointer_type(s)); sequence(s, Some(&S37), |s| { let s = optional(s, Some(&S13), r_global_scope)?; r_name(s) }) }?; repeat(s, Some(&S52), r_postfix) }) }
fn r_stored(s: S<'_>) -> O<'_> { sequence(s, None, |s| { let s = r_value(s)?; optional(s, Some(&S15), r_assigned) }) }
fn r_assigned(s: S<'_>) -> O<'_> { node(s, Rule::assigned, Some(&S15), |s| sequence(s, Some(&S15), |s| { let s = sequence(s, Some(&S15), |s| { let s = sequence(s, Some(&S15), |s| { let s = exactly(s, ":=")?; let s = r_w(s)?; r_expression(s) })?; repeat(s, Some(&S15), |s| sequence(s, Some(&S15), |s| { let s = exactly(s, ":=")?; let s = r_w(s)?; r_expression(s) })) })?; ahead(s, true, Some(&S53), r_stored_end) })) }
fn r_stored_end(s: S<'_>) -> O<'_> { 'c: { let s = or!('c, one_of(s, &S19)); let s = or!('c, one_of(s, &S14)); sequence(s, Some(&S54), |s| { let s = 'c: { let s = or!('c, exactly(s, "THEN")); let s = or!('c, exactly(s, "OF")); let s = or!('c, exactly(s, "TO")); let s = or!('c, exactly(s, "BY")); let s = or!('c, exactly(s, "DO")); sequence(s, Some(&S55), |s| { let s = optional(s, Some(&S17), |s| sequence(s, Some(&S17), |s| { let s = one_of(s, &S17)?; r_w(s) }))?; exactly(s, "END_REPEAT") }) }?; next_is(s, false, &S2) }) } }
fn r_global_scope(s: S<'_>) -> O<'_> { node(s, Rule::global_scope, Some(&S13), |s| sequence(s, Some(&S13), |s| { let s = one_of(s, &S13)?; next_is(s, false, &S13) })) }
fn r_parenthesised(s: S<'_>) -> O<'_> { node(s, Rule::parenthesised, Some(&S56), |s| sequence(s, Some(&S56), |s| { let s = one_of(s, &S56)?; let s = r_w(s)?; let s = r_value(s)?; let s = optional(s, Some(&S15), |s| sequence(s, Some(&S15), |s| { let s = exactly(s, ":=")?; let s = r_w(s)?; r_value(s) }))?; r_close(s) })) }
fn r_pointer_type(s: S<'_>) -> O<'_> { node(s, Rule::pointer_type, Some(&S57), |s| sequence(s, Some(&S57), |s| { let s = exactly(s, "POINTER")?; let s = r_k(s)?; let s = exactly(s, "TO")?; let s = r_k(s)?; let s = ahead(s, true, Some(&S2), |s| sequence(s, Some(&S2), |s| { let s = r_word(s)?; let s = r_w(s)?; let s = repeat(s, Some(&S13), |s| sequence(s, Some(&S13), |s| { let s = one_of(s, &S13)?; r_word(s) }))?; 'c: { let s = or!('c, one_of(s, &S18)); sequence(s, Some(&S32), |s| { let s = exactly(s, "TO")?; r_k(s) }) } }))?; let s = r_data_type(s)?; next_is(s, true, &S18) })) }
fn r_creation(s: S<'_>) -> O<'_> { node(s, Rule::creation, Some(&S6), |s| sequence(s, Some(&S6), |s| { let s = exactly(s, "__NEW")?; let s = r_w(s)?; let s = one_of(s, &S56)?; let s = r_w(s)?; let s = r_data_type(s)?; let s = optional(s, Some(&S14), |s| sequence(s, Some(&S14), |s| { let s = one_of(s, &S14)?; let s = r_w(s)?; r_value(s) }))?; r_close(s) })) }
fn r_prefix(s: S<'_>) -> O<'_> { sequence(s, Some(&S49), |s| { let s = 'c: { let s = or!('c, r_negate(s)); let s = or!('c, r_plus(s)); sequence(s, Some(&S58), |s| { let s = r_not(s)?; ahead(s, false, Some(&S59), |s| sequence(s, Some(&S59), |s| { let s = r_w(s)?; let s = one_of(s, &S56)?; let s = r_w(s)?; let s = 'c: { let s = or!('c, exactly(s, "IN")); let s = or!('c, exactly(s, "ENO")); exactly(s, "EN") }?; let s = r_w(s)?; 'c: { let s = or!('c, exactly(s, ":=")); exactly(s, "=>") } })) }) }?; r_w(s) }) }
fn r_negate(s: S<'_>) -> O<'_> { node(s, Rule::negate, Some(&S36), |s| one_of(s, &S36)) }
fn r_plus(s: S<'_>) -> O<'_> { node(s, Rule::plus, Some(&S35), |s| one_of(s, &S35)) }
fn r_not(s: S<'_>) -> O<'_> { node(s, Rule::not, Some(&S58), |s| sequence(s, Some(&S58), |s| { let s = exactly(s, "NOT")?; next_is(s, false, &S2) })) }
fn r_infix(s: S<'_>) -> O<'_> { sequence(s, Some(&S50), |s| { let s = next_is(s, false, &S60)?; 'c: { let s = or!('c, r_add(s)); let s = or!('c, r_subtract(s)); let s = or!('c, r_power(s)); let s = or!('c, r_multiply(s)); let s = or!('c, r_divide(s)); let s = or!('c, r_equal(s)); let s = or!('c, r_unequal(s)); let s = or!('c, r_at_most(s)); let s = or!('c, r_at_least(s)); let s = or!('c, r_less(s)); let s = or!('c, r_greater(s)); let s = or!('c, r_and_then(s)); let s = or!('c, r_and(s)); let s = or!('c, r_or_else(s)); let s = or!('c, r_or(s)); let s = or!('c, r_xor(s)); r_modulo(s) } }) }
fn r_add(s: S<'_>) -> O<'_> { node(s, Rule::add, Some(&S35), |s| one_of(s, &S35)) }
fn r_subtract(s: S<'_>) -> O<'_> { node(s, Rule::subtract, Some(&S36), |s| one_of(s, &S36)) }
fn r_power(s: S<'_>) -> O<'_> { node(s, Rule::power, Some(&S47), |s| exactly(s, "**")) }
fn r_multiply(s: S<'_>) -> O<'_> { node(s, Rule::multiply, Some(&S47), |s| one_of(s, &S47)) }
fn r_divide(s: S<'_>) -> O<'_> { node(s, Rule::divide, Some(&S61), |s| one_of(s, &S61)) }
fn r_equal(s: S<'_>) -> O<'_> { node(s, Rule::equal, Some(&S16), |s| sequence(s, Some(&S16), |s| { let s = one_of(s, &S16)?; next_is(s, false, &S62) })) }
fn r_unequal(s: S<'_>) -> O<'_> { node(s, Rule::unequal, Some(&S63), |s| exactly(s, "<>")) }
fn r_at_most(s: S<'_>) -> O<'_> { node(s, Rule::at_most, Some(&S63), |s| exactly(s, "<=")) }
fn r_at_least(s: S<'_>) -> O<'_> { node(s, Rule::at_least, Some(&S62), |s| exactly(s, ">=")) }
fn r_less(s: S<'_>) -> O<'_> { node(s, Rule::less, Some(&S63), |s| one_of(s, &S63)) }
fn r_greater(s: S<'_>) -> O<'_> { node(s, Rule::greater, Some(&S62), |s| one_of(s, &S62)) }
fn r_and_then(s: S<'_>) -> O<'_> { node(s, Rule::and_then, Some(&S11), |s| sequence(s, Some(&S11), |s| { let s = exactly(s, "AND_THEN")?; next_is(s, false, &S2) })) }
fn r_and(s: S<'_>) -> O<'_> { node(s, Rule::and, Some(&S64), |s| 'c: { let s = or!('c, one_of(s, &S65)); sequence(s, Some(&S11), |s| { let s = exactly(s, "AND")?; next_is(s, false, &S2) }) }) }
fn r_or_else(s: S<'_>) -> O<'_> { node(s, Rule::or_else, Some(&S66), |s| sequence(s, Some(&S66), |s| { let s = exactly(s, "OR_ELSE")?; next_is(s, false, &S2) })) }
fn r_or(s: S<'_>) -> O<'_> { node(s, Rule::or, Some(&S66), |s| sequence(s, Some(&S66), |s| { let s = exactly(s, "OR")?; next_is(s, false, &S2) })) }
fn r_xor(s: S<'_>) -> O<'_> { node(s, Rule::xor, Some(&S67), |s| sequence(s, Some(&S67), |s| { let s = exactly(s, "XOR")?; next_is(s, false, &S2) })) }
fn r_modulo(s: S<'_>) -> O<'_> { node(s, Rule::modulo, Some(&S68), |s| sequence(s, Some(&S68), |s| { let s = exactly(s, "MOD")?; next_is(s, false, &S2) })) }
fn r_postfix(s: S<'_>) -> O<'_> { sequence(s, Some(&S52), |s| { let s = next_is(s, true, &S52)?; 'c: { let s = or!('c, r_member(s)); let s = or!('c, r_arguments(s)); let s = or!('c, r_subscripts(s)); let s = or!('c, r_dereference(s)); r_typed(s) } }) }
fn r_member(s: S<'_>) -> O<'_> { node(s, Rule::member, Some(&S13), |s| sequence(s, Some(&S13), |s| { let s = one_of(s, &S13)?; let s = next_is(s, false, &S13)?; let s = r_w(s)?; let s = 'c: { let s = or!('c, sequence(s, Some(&S2), |s| { let s = ahead(s, false, Some(&S4), |s| sequence(s, Some(&S4), |s| { let s = ahead(s, true, Some(&S4), |s| exactly(s, "END_"))?; r_reserved(s) }))?; r_word(s) })); let s = or!('c, r_part(s)); r_no_name(s) }?; r_w(s) })) }
fn r_part(s: S<'_>) -> O<'_> { atom(s, Rule::part, Some(&S69), |s| sequence(s, Some(&S69), |s| { let s = optional(s, Some(&S46), |s| sequence(s, Some(&S46), |s| { let s = one_of(s, &S46)?; optional(s, Some(&S70), |s| one_of(s, &S70)) }))?; let s = one_of(s, &S1)?; any_of(s, &S1) })) }
fn r_subscripts(s: S<'_>) -> O<'_> { node(s, Rule::subscripts, Some(&S71), |s| sequence(s, Some(&S71), |s| { let s = one_of(s, &S71)?; let s = r_w(s)?; let s = r_stored(s)?; let s = repeat(s, Some(&S14), |s| sequence(s, Some(&S14), |s| { let s = one_of(s, &S14)?; let s = r_w(s)?; r_stored(s) }))?; r_bracket(s) })) }
fn r_dereference(s: S<'_>) -> O<'_> { node(s, Rule::dereference, Some(&S72), |s| sequence(s, Some(&S72), |s| { let s = one_of(s, &S72)?; r_w(s) })) }
fn r_typed(s: S<'_>) -> O<'_> { node(s, Rule::typed, Some(&S21), |s| sequence(s, Some(&S21), |s| { let s = one_of(s, &S21)?; let s = 'c: { let s = or!('c, r_signed_literal(s)); let s = or!('c, r_word(s)); r_no_value(s) }?; r_w(s) })) }
fn r_arguments(s: S<'_>) -> O<'_> { node(s, Rule::arguments, Some(&S56), |s| sequence(s, Some(&S56), |s| { let s = one_of(s, &S56)?; let s = r_w(s)?; let s = optional(s, Some(&S48), |s| sequence(s, Some(&S48), |s| { let s = r_argument(s)?; repeat(s, Some(&S14), |s| sequence(s, Some(&S14), |s| { let s = one_of(s, &S14)?; let s = r_w(s)?; optional(s, Some(&S48), r_argument) })) }))?; r_close(s) })) }
fn r_argument(s: S<'_>) -> O<'_> { node(s, Rule::argument, Some(&S48), |s| 'c: { let s = or!('c, sequence(s, Some(&S2), |s| { let s = optional(s, Some(&S58), |s| sequence(s, Some(&S58), |s| { let s = r_not(s)?; r_w(s) }))?; let s = r_word(s)?; let s = r_w(s)?; let s = 'c: { let s = or!('c, r_input(s)); r_output(s) }?; let s = r_w(s)?; optional(s, Some(&S48), |s| 'c: { let s = or!('c, r_computed(s)); r_expression(s) }) })); r_expression(s) }) }
fn r_computed(s: S<'_>) -> O<'_> { atom(s, Rule::computed, Some(&S56), |s| sequence(s, Some(&S56), |s| { let s = ahead(s, true, Some(&S56), |s| sequence(s, Some(&S56), |s| { let s = one_of(s, &S56)?; let s = r_w(s)?; let s = exactly(s, "LD")?; let s = optional(s, Some(&S58), |s| one_of(s, &S58))?; let s = one_of(s, &S34)?; let s = r_s(s)?; let s = one_of(s, &S73)?; let s = s.skip_until(&["\n", ")"])?; one_of(s, &S74) }))?; let s = r_parameters(s)?; r_w(s) })) }
fn r_input(s: S<'_>) -> O<'_> { node(s, Rule::input, Some(&S15), |s| exactly(s, ":=")) }
fn r_output(s: S<'_>) -> O<'_> { node(s, Rule::output, Some(&S16), |s| exactly(s, "=>")) }
fn r_statements(s: S<'_>) -> O<'_> { node(s, Rule::statements, None, |s| repeat(s, Some(&S25), |s| 'c: { let s = or!('c, sequence(s, Some(&S17), |s| { let s = one_of(s, &S17)?; r_w(s) })); let s = or!('c, r_statement(s)); r_stray(s) })) }
fn r_arm_statements(s: S<'_>) -> O<'_> { node(s, Rule::arm_statements, None, |s| repeat(s, Some(&S75), |s| 'c: { let s = or!('c, sequence(s, Some(&S17), |s| { let s = one_of(s, &S17)?; r_w(s) })); r_statement(s) })) }
fn r_body_statements(s: S<'_>) -> O<'_> { node(s, Rule::body_statements, None, |s| repeat(s, Some(&S25), |s| 'c: { let s = or!('c, sequence(s, Some(&S17), |s| { let s = one_of(s, &S17)?; r_w(s) })); let s = or!('c, r_statement(s)); let s = or!('c, r_stray(s)); r_misplaced(s) })) }
fn r_statement(s: S<'_>) -> O<'_> { 'c: { let s = or!('c, r_if_statement(s)); let s = or!('c, r_case_statement(s)); let s = or!('c, r_for_statement(s)); let s = or!('c, r_while_statement(s)); let s = or!('c, r_repeat_statement(s)); let s = or!('c, r_jump(s)); let s = or!('c, r_go_to(s)); let s = or!('c, r_jump_label(s)); let s = or!('c, r_conditional(s)); let s = or!('c, r_try_statement(s)); r_simple_statement(s) } }
fn r_jump_label(s: S<'_>) -> O<'_> { node(s, Rule::jump_label, Some(&S2), |s| sequence(s, Some(&S2), |s| { let s = r_word(s)?; let s = r_w(s)?; let s = one_of(s, &S76)?; r_w(s) })) }
fn r_go_to(s: S<'_>) -> O<'_> { node(s, Rule::go_to, Some(&S77), |s| sequence(s, Some(&S77), |s| { let s = exactly(s, "JMP")?; let s = r_k(s)?; let s = optional(s, Some(&S56), |s| sequence(s, Some(&S56), |s| { let s = next_is(s, true, &S56)?; r_expression(s) }))?; let s = r_name(s)?; let s = one_of(s, &S17)?; r_w(s) })) }
fn r_jump(s: S<'_>) -> O<'_> { node(s, Rule::jump, Some(&S78), |s| sequence(s, Some(&S78), |s| { let s = 'c: { let s = or!('c, sequence(s, Some(&S79), |s| { let s = 'c: { let s = or!('c, r_exit(s)); r_resume(s) }?; r_k(s) })); sequence(s, Some(&S80), |s| { let s = r_leave(s)?; let s = r_k(s)?; optional(s, Some(&S56), |s| sequence(s, Some(&S56), |s| { let s = next_is(s, true, &S56)?; r_expression(s) })) }) }?; r_semicolon(s) })) }
fn r_exit(s: S<'_>) -> O<'_> { node(s, Rule::exit, Some(&S4), |s| exactly(s, "EXIT")) }
fn r_resume(s: S<'_>) -> O<'_> { node(s, Rule::resume, Some(&S81), |s| sequence(s, Some(&S81), |s| { let s = exactly(s, "CONTINUE")?; ahead(s, false, Some(&S82), |s| sequence(s, Some(&S82), |s| { let s = r_w(s)?; 'c: { let s = or!('c, exactly(s, ":=")); let s = or!('c, one_of(s, &S13)); let s = or!('c, one_of(s, &S56)); one_of(s, &S71) } })) })) }
fn r_leave(s: S<'_>) -> O<'_> { node(s, Rule::leave, Some(&S80), |s| exactly(s, "RETURN")) }
fn r_simple_statement(s: S<'_>) -> O<'_> { node(s, Rule::simple_statement, Some(&S83), |s| sequence(s, Some(&S83), |s| { let s = ahead(s, false, Some(&S84), |s| 'c: { let s = or!('c, r_member_ahead(s)); r_label_ahead(s) })?; let s = r_variable(s)?; let s = repeat(s, Some(&S85), |s| sequence(s, Some(&S85), |s| { let s = r_assignment(s)?; let s = r_w(s)?; r_value(s) }))?; r_statement_end(s) })) }
fn r_statement_end(s: S<'_>) -> O<'_> { 'c: { let s = or!('c, sequence(s, Some(&S17), |s| { let s = one_of(s, &S17)?; r_w(s) })); let s = or!('c, sequence(s, Some(&S16), |s| { let s = next_is(s, true, &S16)?; r_no_assignment(s) })); r_no_semicolon(s) } }
fn r_variable(s: S<'_>) -> O<'_> { node(s, Rule::variable, Some(&S83), |s| sequence(s, Some(&S83), |s| { let s = 'c: { let s = or!('c, sequence(s, Some(&S46), |s| { let s = r_address(s)?; r_w(s) })); let s = or!('c, sequence(s, Some(&S37), |s| { let s = optional(s, Some(&S13), r_global_scope)?; r_name(s) })); sequence(s, Some(&S56), |s| { let s = ahead(s, true, Some(&S56), |s| sequence(s, Some(&S56), |s| { let s = one_of(s, &S56)?; let s = r_w(s)?; let s = r_name(s)?; one_of(s, &S72) }))?; r_parenthesised(s) }) }?; repeat(s, Some(&S52), r_postfix) })) }
fn r_assignment(s: S<'_>) -> O<'_> { node(s, Rule::assignment, Some(&S85), |s| 'c: { let s = or!('c, exactly(s, ":=")); let s = or!('c, exactly(s, "?=")); let s = or!('c, exactly(s, "S=")); let s = or!('c, exactly(s, "R=")); exactly(s, "REF=") }) }
fn r_label_blank(s: S<'_>) -> O<'_> { sequence(s, Some(&S0), |s| { let s = one_of(s, &S0)?; ahead(s, false, Some(&S12), |s| sequence(s, Some(&S12), |s| { let s = next_is(s, false, &S34)?; r_reserved(s) })) }) }
fn r_label_text(s: S<'_>) -> O<'_> { repeat(s, Some(&S86), |s| 'c: { let s = or!('c, one_of(s, &S2)); let s = or!('c, one_of(s, &S13)); let s = or!('c, one_of(s, &S21)); let s = or!('c, one_of(s, &S14)); let s = or!('c, one_of(s, &S36)); let s = or!('c, one_of(s, &S35)); let s = or!('c, r_label_blank(s)); let s = or!('c, one_of(s, &S47)); let s = or!('c, one_of(s, &S61)); sequence(s, Some(&S56), |s| { let s = one_of(s, &S56)?; let s = r_label_text(s)?; one_of(s, &S18) }) }) }
fn r_label_ahead(s: S<'_>) -> O<'_> { sequence(s, Some(&S84), |s| { let s = r_label_text(s)?; let s = one_of(s, &S15)?; next_is(s, false, &S16) }) }
fn r_member_ahead(s: S<'_>) -> O<'_> { sequence(s, Some(&S87), |s| { let s = 'c: { let s = or!('c, exactly(s, "METHOD")); let s = or!('c, exactly(s, "ACTION")); let s = or!('c, exactly(s, "PROPERTY")); let s = or!('c, exactly(s, "TYPE")); let s = or!('c, exactly(s, "CLASS")); let s = or!('c, exactly(s, "INTERFACE")); let s = or!('c, exactly(s, "CONFIGURATION")); exactly(s, "NAMESPACE") }?; let s = r_k(s)?; let s = sequence(s, Some(&S2), |s| { let s = one_of(s, &S2)?; any_of(s, &S2) })?; next_is(s, false, &S16) }) }
fn r_if_statement(s: S<'_>) -> O<'_> { node(s, Rule::if_statement, Some(&S88), |s| sequence(s, Some(&S88), |s| { let s = exactly(s, "IF")?; let s = r_k(s)?; let s = r_branch(s)?; let s = repeat(s, Some(&S4), |s| sequence(s, Some(&S4), |s| { let s = exactly(s, "ELSIF")?; let s = r_k(s)?; r_branch(s) }))?; let s = optional(s, Some(&S4), |s| sequence(s, Some(&S4), |s| { let s = exactly(s, "ELSE")?; let s = r_k(s)?; r_statements(s) }))?; 'c: { let s = or!('c, sequence(s, Some(&S4), |s| { let s = exactly(s, "END_IF")?; r_k(s) })); r_no_end_if(s) } })) }
fn r_branch(s: S<'_>) -> O<'_> { sequence(s, None, |s| { let s = r_stored(s)?; let s = 'c: { let s = or!('c, sequence(s, Some(&S32), |s| { let s = exactly(s, "THEN")?; r_k(s) })); r_no_then(s) }?; r_statements(s) }) }
fn r_conditional(s: S<'_>) -> O<'_> { node(s, Rule::conditional, Some(&S89), |s| sequence(s, Some(&S89), |s| { let s = exactly(s, "{IF")?; let s = r_w(s)?; let s = r_tested(s)?; let s = repeat(s, Some(&S89), |s| sequence(s, Some(&S89), |s| { let s = exactly(s, "{ELSIF")?; let s = r_w(s)?; r_tested(s) }))?; let s = optional(s, Some(&S89), |s| sequence(s, Some(&S89), |s| { let s = exactly(s, "{ELSE")?; let s = r_w(s)?; let s = one_of(s, &S90)?; let s = r_w(s)?; r_statements(s) }))?; 'c: { let s = or!('c, sequence(s, Some(&S89), |s| { let s = exactly(s, "{END_IF")?; let s = r_w(s)?; let s = one_of(s, &S90)?; r_w(s) })); r_no_end_conditional(s) } })) }
fn r_branch_end(s: S<'_>) -> O<'_> { sequence(s, Some(&S89), |s| { let s = one_of(s, &S89)?; 'c: { let s = or!('c, exactly(s, "ELSIF")); let s = or!('c, exactly(s, "ELSE")); exactly(s, "END_IF") } }) }
fn r_tested(s: S<'_>) -> O<'_> { sequence(s, Some(&S91), |s| { let s = r_any_test(s)?; let s = one_of(s, &S90)?; let s = r_w(s)?; r_statements(s) }) }
fn r_any_test(s: S<'_>) -> O<'_> { node(s, Rule::any_test, Some(&S91), |s| sequence(s, Some(&S91), |s| { let s = r_every_test(s)?; repeat(s, Some(&S66), |s| sequence(s, Some(&S66), |s| { let s = exactly(s, "OR")?; let s = r_k(s)?; r_every_test(s) })) })) }
fn r_every_test(s: S<'_>) -> O<'_> { node(s, Rule::every_test, Some(&S91), |s| sequence(s, Some(&S91), |s| { let s = r_test(s)?; repeat(s, Some(&S11), |s| sequence(s, Some(&S11), |s| { let s = exactly(s, "AND")?; let s = r_k(s)?; r_test(s) })) })) }
fn r_test(s: S<'_>) -> O<'_> { 'c: { let s = or!('c, r_negated_test(s)); let s = or!('c, sequence(s, Some(&S56), |s| { let s = one_of(s, &S56)?; let s = r_w(s)?; let s = r_any_test(s)?; let s = one_of(s, &S18)?; r_w(s) })); let s = or!('c, r_known_test(s)); let s = or!('c, r_declared_test(s)); r_constant_test(s) } }
fn r_negated_test(s: S<'_>) -> O<'_> { node(s, Rule::negated_test, Some(&S58), |s| sequence(s, Some(&S58), |s| { let s = exactly(s, "NOT")?; let s = r_k(s)?; r_test(s) })) }
fn r_known_test(s: S<'_>) -> O<'_> { node(s, Rule::known_test, Some(&S43), |s| sequence(s, Some(&S43), |s| { let s = 'c: { let s = or!('c, exactly(s, "TRUE")); exactly(s, "FALSE") }?; r_k(s) })) }
fn r_declared_test(s: S<'_>) -> O<'_> { node(s, Rule::declared_test, Some(&S2), |s| sequence(s, Some(&S2), |s| { let s = r_word(s)?; let s = r_w(s)?; let s = one_of(s, &S56)?; let s = r_w(s)?; let s = r_word(s)?; let s = r_w(s)?; let s = one_of(s, &S15)?; let s = r_w(s)?; let s = r_path(s)?; let s = optional(s, Some(&S14), |s| sequence(s, Some(&S14), |s| { let s = one_of(s, &S14)?; let s = r_w(s)?; 'c: { let s = or!('c, sequence(s, Some(&S42), |s| { let s = r_literal(s)?; r_w(s) })); r_path(s) } }))?; let s = one_of(s, &S18)?; r_w(s) })) }
fn r_constant_test(s: S<'_>) -> O<'_> { node(s, Rule::constant_test, Some(&S2), |s| sequence(s, Some(&S2), |s| { let s = r_word(s)?; let s = r_w(s)?; let s = one_of(s, &S56)?; let s = r_w(s)?; let s = r_path(s)?; let s = one_of(s, &S14)?; let s = r_w(s)?; let s = r_expression(s)?; let s = optional(s, Some(&S14), |s| sequence(s, Some(&S14), |s| { let s = one_of(s, &S14)?; let s = r_w(s)?; let s = r_infix(s)?; r_w(s) }))?; let s = one_of(s, &S18)?; r_w(s) })) }
fn r_case_statement(s: S<'_>) -> O<'_> { node(s, Rule::case_statement, Some(&S81), |s| sequence(s, Some(&S81), |s| { let s = exactly(s, "CASE")?; let s = r_k(s)?; let s = r_stored(s)?; let s = r_of(s)?; let s = repeat(s, Some(&S48), r_case_arm)?; let s = optional(s, Some(&S4), |s| sequence(s, Some(&S4), |s| { let s = exactly(s, "ELSE")?; let s = r_k(s)?; let s = optional(s, Some(&S15), |s| sequence(s, Some(&S15), |s| { let s = one_of(s, &S15)?; r_w(s) }))?; r_statements(s) }))?; 'c: { let s = or!('c, sequence(s, Some(&S4), |s| { let s = exactly(s, "END_CASE")?; r_k(s) })); r_no_end_case(s) } })) }
fn r_of(s: S<'_>) -> O<'_> { 'c: { let s = or!('c, sequence(s, Some(&S66), |s| { let s = exactly(s, "OF")?; r_k(s) })); r_no_of(s) } }
fn r_case_arm(s: S<'_>) -> O<'_> { node(s, Rule::case_arm, Some(&S48), |s| sequence(s, Some(&S48), |s| { let s = r_range(s)?; let s = repeat(s, Some(&S14), |s| sequence(s, Some(&S14), |s| { let s = one_of(s, &S14)?; let s = r_w(s)?; 'c: { let s = or!('c, r_range(s)); r_no_value(s) } }))?; let s = r_colon(s)?; r_arm_statements(s) })) }
fn r_range(s: S<'_>) -> O<'_> { node(s, Rule::range, Some(&S48), |s| sequence(s, Some(&S48), |s| { let s = r_expression(s)?; optional(s, Some(&S13), |s| sequence(s, Some(&S13), |s| { let s = exactly(s, "..")?; let s = r_w(s)?; r_value(s) })) })) }
fn r_for_statement(s: S<'_>) -> O<'_> { node(s, Rule::for_statement, Some(&S7), |s| sequence(s, Some(&S7), |s| { let s = exactly(s, "FOR")?; let s = r_k(s)?; let s = 'c: { let s = or!('c, r_variable(s)); r_no_name(s) }?; let s = 'c: { let s = or!('c, sequence(s, Some(&S15), |s| { let s = exactly(s, ":=")?; r_w(s) })); r_no_assignment(s) }?; let s = r_stored(s)?; let s = 'c: { let s = or!('c, sequence(s, Some(&S32), |s| { let s = exactly(s, "TO")?; r_k(s) })); r_no_to(s) }?; let s = r_stored(s)?; let s = optional(s, Some(&S9), |s| sequence(s, Some(&S9), |s| { let s = exactly(s, "BY")?; let s = r_k(s)?; r_stored(s) }))?; let s = r_loop_body(s)?; 'c: { let s = or!('c, sequence(s, Some(&S4), |s| { let s = exactly(s, "END_FOR")?; r_k(s) })); r_no_end_for(s) } })) }
fn r_while_statement(s: S<'_>) -> O<'_> { node(s, Rule::while_statement, Some(&S92), |s| sequence(s, Some(&S92), |s| { let s = exactly(s, "WHILE")?; let s = r_k(s)?; let s = r_stored(s)?; let s = r_loop_body(s)?; 'c: { let s = or!('c, sequence(s, Some(&S4), |s| { let s = exactly(s, "END_WHILE")?; r_k(s) })); r_no_end_while(s) } })) }
fn r_loop_body(s: S<'_>) -> O<'_> { sequence(s, None, |s| { let s = 'c: { let s = or!('c, sequence(s, Some(&S39), |s| { let s = exactly(s, "DO")?; r_k(s) })); r_no_do(s) }?; r_statements(s) }) }
fn r_repeat_statement(s: S<'_>) -> O<'_> { node(s, Rule::repeat_statement, Some(&S80), |s| sequence(s, Some(&S80), |s| { let s = exactly(s, "REPEAT")?; let s = r_k(s)?; let s = r_statements(s)?; let s = 'c: { let s = or!('c, sequence(s, Some(&S93), |s| { let s = exactly(s, "UNTIL")?; r_k(s) })); r_no_until(s) }?; let s = r_stored(s)?; let s = optional(s, Some(&S17), |s| sequence(s, Some(&S17), |s| { let s = one_of(s, &S17)?; r_w(s) }))?; 'c: { let s = or!('c, sequence(s, Some(&S4), |s| { let s = exactly(s, "END_REPEAT")?; r_k(s) })); let s = or!('c, r_stray_condition(s)); r_no_end_repeat(s) } })) }
fn r_try_word(s: S<'_>) -> O<'_> { sequence(s, Some(&S6), |s| { let s = exactly(s, "__")?; 'c: { let s = or!('c, exactly(s, "TRY")); let s = or!('c, exactly(s, "CATCH")); let s = or!('c, exactly(s, "FINALLY")); exactly(s, "ENDTRY") } }) }
fn r_try_statement(s: S<'_>) -> O<'_> { node(s, Rule::try_statement, Some(&S6), |s| sequence(s, Some(&S6), |s| { let s = exactly(s, "__TRY")?; let s = r_k(s)?; let s = r_statements(s)?; 'c: { let s = or!('c, sequence(s, Some(&S6), |s| { let s = exactly(s, "__CATCH")?; let s = r_k(s)?; let s = optional(s, Some(&S56), |s| sequence(s, Some(&S56), |s| { let s = one_of(s, &S56)?; let s = r_w(s)?; let s = optional(s, Some(&S83), r_variable)?; let s = one_of(s, &S18)?; r_w(s) }))?; let s = r_statements(s)?; let s = optional(s, Some(&S6), |s| sequence(s, Some(&S6), |s| { let s = exactly(s, "__FINALLY")?; let s = r_k(s)?; r_statements(s) }))?; 'c: { let s = or!('c, sequence(s, Some(&S6), |s| { let s = exactly(s, "__ENDTRY")?; r_k(s) })); r_no_end_try(s) } })); r_no_catch(s) } })) }
fn r_s(s: S<'_>) -> O<'_> { any_of(s, &S34) }
fn r_line_end(s: S<'_>) -> O<'_> { sequence(s, None, |s| { let s = r_s(s)?; 'c: { let s = or!('c, sequence(s, Some(&S74), |s| { let s = one_of(s, &S74)?; r_w(s) })); let s = or!('c, next_is(s, false, &S25)); ahead(s, true, Some(&S12), r_reserved) } }) }
fn r_instructions(s: S<'_>) -> O<'_> { node(s, Rule::instructions, Some(&S2), |s| sequence(s, Some(&S2), |s| { let s = ahead(s, true, Some(&S2), r_instructions_ahead)?; r_lines(s) })) }
fn r_lines(s: S<'_>) -> O<'_> { repeat(s, Some(&S25), |s| 'c: { let s = or!('c, r_label(s)); let s = or!('c, r_instruction(s)); let s = or!('c, r_closing_parenthesis(s)); r_stray_line(s) }) }
fn r_instructions_ahead(s: S<'_>) -> O<'_> { sequence(s, Some(&S2), |s| { let s = optional(s, Some(&S2), r_label)?; let s = ahead(s, false, Some(&S77), r_go_to)?; 'c: { let s = or!('c, sequence(s, Some(&S94), |s| { let s = 'c: { let s = or!('c, exactly(s, "LDN")); let s = or!('c, exactly(s, "LD")); let s = or!('c, exactly(s, "CALCN")); let s = or!('c, exactly(s, "CALC")); let s = or!('c, exactly(s, "CAL")); exactly(s, "JMP") }?; let s = one_of(s, &S34)?; let s = r_s(s)?; let s = ahead(s, false, Some(&S95), |s| 'c: { let s = or!('c, one_of(s, &S15)); let s = or!('c, one_of(s, &S13)); let s = or!('c, one_of(s, &S71)); let s = or!('c, one_of(s, &S56)); let s = or!('c, one_of(s, &S16)); let s = or!('c, exactly(s, "S=")); let s = or!('c, exactly(s, "R=")); exactly(s, "REF=") })?; let s = repeat(s, Some(&S25), |s| sequence(s, Some(&S25), |s| { let s = next_is(s, false, &S96)?; 'c: { let s = or!('c, r_text(s)); one_of(s, &S25) } }))?; next_is(s, false, &S17) })); let s = or!('c, sequence(s, Some(&S80), |s| { let s = exactly(s, "RET")?; let s = r_line_end(s)?; ahead(s, false, Some(&S15), |s| exactly(s, ":=")) })); sequence(s, Some(&S2), |s| { let s = ahead(s, false, Some(&S12), r_reserved)?; 'c: { let s = or!('c, sequence(s, Some(&S2), |s| { let s = r_path(s)?; let s = one_of(s, &S56)?; let s = repeat(s, Some(&S25), |s| sequence(s, Some(&S25), |s| { let s = ahead(s, false, Some(&S97), |s| 'c: { let s = or!('c, one_of(s, &S17)); r_reserved(s) })?; 'c: { let s = or!('c, r_text(s)); let s = or!('c, sequence(s, Some(&S2), |s| { let s = one_of(s, &S2)?; any_of(s, &S2) })); one_of(s, &S25) } }))?; let s = exactly(s, "END_")?; let s = sequence(s, Some(&S2), |s| { let s = one_of(s, &S2)?; any_of(s, &S2) })?; let s = r_w(s)?; next_is(s, false, &S17) })); sequence(s, Some(&S2), |s| { let s = sequence(s, Some(&S2), |s| { let s = one_of(s, &S2)?; any_of(s, &S2) })?; let s = one_of(s, &S34)?; let s = r_s(s)?; let s = ahead(s, false, Some(&S87), r_member_ahead)?; let s = one_of(s, &S98)?; let s = repeat(s, Some(&S25), |s| sequence(s, Some(&S25), |s| { let s = ahead(s, false, Some(&S99), |s| 'c: { let s = or!('c, one_of(s, &S74)); let s = or!('c, one_of(s, &S17)); exactly(s, ":=") })?; one_of(s, &S25) }))?; let s = one_of(s, &S74)?; let s = r_w(s)?; let s = ahead(s, false, Some(&S100), |s| 'c: { let s = or!('c, one_of(s, &S17)); exactly(s, ":=") })?; exactly(s, "ST ") }) } }) } }) }
fn r_label(s: S<'_>) -> O<'_> { node(s, Rule::label, Some(&S2), |s| sequence(s, Some(&S2), |s| { let s = ahead(s, false, Some(&S12), r_reserved)?; let s = r_word(s)?; let s = r_s(s)?; let s = one_of(s, &S15)?; let s = next_is(s, false, &S16)?; r_w(s) })) }
fn r_closing_parenthesis(s: S<'_>) -> O<'_> { node(s, Rule::closing_parenthesis, Some(&S18), |s| sequence(s, Some(&S18), |s| { let s = one_of(s, &S18)?; r_w(s) })) }
fn r_argument_end(s: S<'_>) -> O<'_> { sequence(s, Some(&S2), |s| { let s = r_word(s)?; let s = r_w(s)?; 'c: { let s = or!('c, exactly(s, ":=")); exactly(s, "=>") } }) }
fn r_instruction(s: S<'_>) -> O<'_> { node(s, Rule::instruction, Some(&S101), |s| sequence(s, Some(&S101), |s| { let s = ahead(s, false, Some(&S102), |s| 'c: { let s = or!('c, r_reserved(s)); let s = or!('c, r_member_ahead(s)); r_step_ahead(s) })?; let s = r_mnemonic(s)?; let s = r_s(s)?; 'c: { let s = or!('c, r_deferred(s)); let s = or!('c, r_formal_call(s)); r_operands(s) } })) }
fn r_mnemonic(s: S<'_>) -> O<'_> { node(s, Rule::mnemonic, Some(&S101), |s| 'c: { let s = or!('c, sequence(s, Some(&S65), |s| { let s = one_of(s, &S65)?; let s = optional(s, Some(&S58), |s| one_of(s, &S58))?; next_is(s, false, &S2) })); let s = or!('c, one_of(s, &S65)); let s = or!('c, exactly(s, "ST?")); sequence(s, Some(&S2), |s| { let s = r_word(s)?; repeat(s, Some(&S103), |s| 'c: { let s = or!('c, r_member_on_line(s)); let s = or!('c, one_of(s, &S72)); sequence(s, Some(&S71), |s| { let s = next_is(s, true, &S71)?; r_subscripts_on_line(s) }) }) }) }) }
fn r_member_on_line(s: S<'_>) -> O<'_> { sequence(s, Some(&S13), |s| { let s = one_of(s, &S13)?; r_word(s) }) }
fn r_subscripts_on_line(s: S<'_>) -> O<'_> { sequence(s, Some(&S71), |s| { let s = one_of(s, &S71)?; let s = any_of(s, &S104)?; one_of(s, &S19) }) }
fn r_deferred(s: S<'_>) -> O<'_> { node(s, Rule::deferred, Some(&S56), |s| sequence(s, Some(&S56), |s| { let s = one_of(s, &S56)?; let s = ahead(s, false, Some(&S25), |s| 'c: { let s = or!('c, sequence(s, Some(&S105), |s| { let s = r_w(s)?; 'c: { let s = or!('c, r_argument_end(s)); let s = or!('c, sequence(s, Some(&S58), |s| { let s = exactly(s, "NOT ")?; let s = r_w(s)?; r_argument_end(s) })); one_of(s, &S18) } })); sequence(s, Some(&S25), |s| { let s = any_of(s, &S106)?; one_of(s, &S14) }) })?; let s = r_s(s)?; let s = optional(s, Some(&S25), |s| sequence(s, Some(&S25), |s| { let s = ahead(s, false, Some(&S2), r_label)?; r_operand_text(s) }))?; 'c: { let s = or!('c, r_line_end(s)); next_is(s, true, &S18) } })) }
fn r_formal_call(s: S<'_>) -> O<'_> { node(s, Rule::formal_call, Some(&S56), |s| sequence(s, Some(&S56), |s| { let s = r_parameters(s)?; r_line_end(s) })) }
fn r_operands(s: S<'_>) -> O<'_> { node(s, Rule::operands, None, |s| sequence(s, None, |s| { let s = optional(s, Some(&S25), |s| sequence(s, Some(&S25), |s| { let s = r_operand_text(s)?; repeat(s, Some(&S14), |s| sequence(s, Some(&S14), |s| { let s = one_of(s, &S14)?; let s = r_w(s)?; r_operand_text(s) })) }))?; 'c: { let s = or!('c, r_line_end(s)); let s = or!('c, next_is(s, true, &S18)); r_no_line_end(s) } })) }
fn r_operand_text(s: S<'_>) -> O<'_> { atom(s, Rule::operand_text, Some(&S25), |s| sequence(s, Some(&S25), |s| { let s = 'c: { let s = or!('c, r_text(s)); let s = or!('c, r_parameters(s)); let s = or!('c, r_subscripts_on_line(s)); sequence(s, Some(&S25), |s| { let s = ahead(s, false, Some(&S107), |s| 'c: { let s = or!('c, one_of(s, &S74)); let s = or!('c, one_of(s, &S14)); let s = or!('c, one_of(s, &S18)); let s = or!('c, one_of(s, &S17)); r_reserved(s) })?; 'c: { let s = or!('c, sequence(s, Some(&S2), |s| { let s = one_of(s, &S2)?; any_of(s, &S2) })); one_of(s, &S25) } }) }?; repeat(s, Some(&S25), |s| 'c: { let s = or!('c, r_text(s)); let s = or!('c, r_parameters(s)); let s = or!('c, r_subscripts_on_line(s)); sequence(s, Some(&S25), |s| { let s = ahead(s, false, Some(&S107), |s| 'c: { let s = or!('c, one_of(s, &S74)); let s = or!('c, one_of(s, &S14)); let s = or!('c, one_of(s, &S18)); let s = or!('c, one_of(s, &S17)); r_reserved(s) })?; 'c: { let s = or!('c, sequence(s, Some(&S2), |s| { let s = one_of(s, &S2)?; any_of(s, &S2) })); one_of(s, &S25) } }) }) })) }
fn r_parameters(s: S<'_>) -> O<'_> { sequence(s, Some(&S56), |s| { let s = one_of(s, &S56)?; let s = repeat(s, Some(&S25), |s| 'c: { let s = or!('c, r_text(s)); let s = or!('c, r_parameters(s)); one_of(s, &S108) })?; one_of(s, &S18) }) }
fn r_chart(s: S<'_>) -> O<'_> { node(s, Rule::chart, Some(&S109), |s| sequence(s, Some(&S109), |s| { let s = repeat(s, Some(&S11), r_action)?; let s = ahead(s, true, Some(&S110), r_step_ahead)?; let s = 'c: { let s = or!('c, r_step(s)); let s = or!('c, r_transition(s)); let s = or!('c, r_action(s)); sequence(s, Some(&S17), |s| { let s = one_of(s, &S17)?; r_w(s) }) }?; repeat(s, Some(&S111), |s| 'c: { let s = or!('c, r_step(s)); let s = or!('c, r_transition(s)); let s = or!('c, r_action(s)); sequence(s, Some(&S17), |s| { let s = one_of(s, &S17)?; r_w(s) }) }) })) }
fn r_step_ahead(s: S<'_>) -> O<'_> { 'c: { let s = or!('c, sequence(s, Some(&S112), |s| { let s = 'c: { let s = or!('c, exactly(s, "INITIAL_STEP")); exactly(s, "STEP") }?; let s = r_k(s)?; let s = sequence(s, Some(&S2), |s| { let s = one_of(s, &S2)?; any_of(s, &S2) })?; let s = r_w(s)?; 'c: { let s = or!('c, sequence(s, Some(&S15), |s| { let s = one_of(s, &S15)?; next_is(s, false, &S16) })); one_of(s, &S2) } })); sequence(s, Some(&S32), |s| { let s = exactly(s, "TRANSITION")?; let s = r_k(s)?; 'c: { let s = or!('c, one_of(s, &S2)); sequence(s, Some(&S56), |s| { let s = one_of(s, &S56)?; let s = r_w(s)?; exactly(s, "PRIORITY") }) } }) } }
fn r_step(s: S<'_>) -> O<'_> { node(s, Rule::step, Some(&S112), |s| sequence(s, Some(&S112), |s| { let s = r_step_kind(s)?; let s = r_k(s)?; let s = r_named(s)?; let s = r_colon(s)?; let s = repeat(s, Some(&S113), |s| 'c: { let s = or!('c, r_association(s)); sequence(s, Some(&S17), |s| { let s = one_of(s, &S17)?; r_w(s) }) })?; 'c: { let s = or!('c, sequence(s, Some(&S4), |s| { let s = exactly(s, "END_STEP")?; r_k(s) })); r_no_end_step(s) } })) }
fn r_step_kind(s: S<'_>) -> O<'_> { node(s, Rule::step_kind, Some(&S112), |s| 'c: { let s = or!('c, exactly(s, "INITIAL_STEP")); exactly(s, "STEP") }) }
fn r_association(s: S<'_>) -> O<'_> { node(s, Rule::association, Some(&S83), |s| sequence(s, Some(&S83), |s| { let s = r_variable(s)?; r_semicolon(s) })) }
fn r_transition(s: S<'_>) -> O<'_> { node(s, Rule::transition, Some(&S32), |s| sequence(s, Some(&S32), |s| { let s = exactly(s, "TRANSITION")?; let s = r_k(s)?; let s = optional(s, Some(&S2), |s| sequence(s, Some(&S2), |s| { let s = ahead(s, false, Some(&S7), |s| sequence(s, Some(&S7), |s| { let s = exactly(s, "FROM")?; r_k(s) }))?; r_name(s) }))?; let s = optional(s, Some(&S56), r_priority)?; let s = 'c: { let s = or!('c, sequence(s, Some(&S7), |s| { let s = exactly(s, "FROM")?; r_k(s) })); r_no_from(s) }?; let s = r_steps(s)?; let s = 'c: { let s = or!('c, sequence(s, Some(&S32), |s| { let s = exactly(s, "TO")?; r_k(s) })); r_no_to(s) }?; let s = r_steps(s)?; let s = optional(s, Some(&S56), r_priority)?; let s = 'c: { let s = or!('c, sequence(s, Some(&S15), |s| { let s = exactly(s, ":=")?; let s = r_w(s)?; let s = r_value(s)?; optional(s, Some(&S17), |s| sequence(s, Some(&S17), |s| { let s = one_of(s, &S17)?; r_w(s) })) })); sequence(s, None, |s| { let s = r_colon(s)?; 'c: { let s = or!('c, r_instructions(s)); r_statements(s) } }) }?; 'c: { let s = or!('c, sequence(s, Some(&S4), |s| { let s = exactly(s, "END_TRANSITION")?; r_k(s) })); r_no_end_transition(s) } })) }
fn r_priority(s: S<'_>) -> O<'_> { node(s, Rule::priority, Some(&S56), |s| sequence(s, Some(&S56), |s| { let s = one_of(s, &S56)?; let s = r_w(s)?; let s = exactly(s, "PRIORITY")?; let s = r_k(s)?; let s = 'c: { let s = or!('c, sequence(s, Some(&S15), |s| { let s = exactly(s, ":=")?; r_w(s) })); r_no_assignment(s) }?; let s = r_value(s)?; r_close(s) })) }
fn r_steps(s: S<'_>) -> O<'_> { node(s, Rule::steps, None, |s| 'c: { let s = or!('c, sequence(s, Some(&S56), |s| { let s = one_of(s, &S56)?; let s = r_w(s)?; let s = r_named(s)?; let s = repeat(s, Some(&S14), |s| sequence(s, Some(&S14), |s| { let s = one_of(s, &S14)?; let s = r_w(s)?; r_named(s) }))?; r_close(s) })); r_named(s) }) }
fn r_data_type(s: S<'_>) -> O<'_> { 'c: { let s = or!('c, r_array_type(s)); let s = or!('c, r_string_type(s)); let s = or!('c, r_reference_type(s)); let s = or!('c, r_structure_type(s)); let s = or!('c, r_enumeration_type(s)); let s = or!('c, r_named_type(s)); r_no_type(s) } }
fn r_array_type(s: S<'_>) -> O<'_> { node(s, Rule::array_type, Some(&S11), |s| sequence(s, Some(&S11), |s| { let s = exactly(s, "ARRAY")?; let s = r_k(s)?; let s = 'c: { let s = or!('c, sequence(s, Some(&S71), |s| { let s = one_of(s, &S71)?; r_w(s) })); r_no_bounds(s) }?; let s = r_dimension(s)?; let s = repeat(s, Some(&S14), |s| sequence(s, Some(&S14), |s| { let s = one_of(s, &S14)?; let s = r_w(s)?; r_dimension(s) }))?; let s = r_bracket(s)?; let s = r_of(s)?; r_data_type(s) })) }
fn r_dimension(s: S<'_>) -> O<'_> { node(s, Rule::dimension, None, |s| 'c: { let s = or!('c, sequence(s, Some(&S47), |s| { let s = one_of(s, &S47)?; r_w(s) })); sequence(s, None, |s| { let s = r_value(s)?; let s = 'c: { let s = or!('c, sequence(s, Some(&S13), |s| { let s = exactly(s, "..")?; r_w(s) })); r_no_upper_limit(s) }?; r_value(s) }) }) }
fn r_string_type(s: S<'_>) -> O<'_> { node(s, Rule::string_type, Some(&S114), |s| sequence(s, Some(&S114), |s| { let s = r_string_kind(s)?; let s = r_k(s)?; optional(s, Some(&S115), |s| 'c: { let s = or!('c, sequence(s, Some(&S71), |s| { let s = one_of(s, &S71)?; let s = r_w(s)?; let s = r_value(s)?; r_bracket(s) })); r_round_length(s) }) })) }
fn r_string_kind(s: S<'_>) -> O<'_> { node(s, Rule::string_kind, Some(&S114), |s| sequence(s, Some(&S114), |s| { let s = optional(s, Some(&S92), |s| one_of(s, &S92))?; exactly(s, "STRING") })) }
fn r_round_length(s: S<'_>) -> O<'_> { node(s, Rule::round_length, Some(&S56), |s| sequence(s, Some(&S56), |s| { let s = one_of(s, &S56)?; let s = r_w(s)?; let s = r_value(s)?; r_close(s) })) }
fn r_reference_type(s: S<'_>) -> O<'_> { node(s, Rule::reference_type, Some(&S116), |s| sequence(s, Some(&S116), |s| { let s = r_reference_kind(s)?; let s = r_k(s)?; r_data_type(s) })) }
fn r_reference_kind(s: S<'_>) -> O<'_> { node(s, Rule::reference_kind, Some(&S116), |s| 'c: { let s = or!('c, exactly(s, "REF_TO")); sequence(s, Some(&S116), |s| { let s = 'c: { let s = or!('c, exactly(s, "POINTER")); exactly(s, "REFERENCE") }?; let s = r_k(s)?; exactly(s, "TO") }) }) }
fn r_structure_type(s: S<'_>) -> O<'_> { node(s, Rule::structure_type, Some(&S117), |s| sequence(s, Some(&S117), |s| { let s = r_structure_kind(s)?; let s = r_k(s)?; let s = optional(s, Some(&S66), |s| sequence(s, Some(&S66), |s| { let s = r_overlap(s)?; r_w(s) }))?; let s = r_declarations(s)?; 'c: { let s = or!('c, sequence(s, Some(&S4), |s| { let s = exactly(s, "END_")?; let s = 'c: { let s = or!('c, exactly(s, "STRUCT")); exactly(s, "UNION") }?; r_k(s) })); r_no_end_struct(s) } })) }
fn r_structure_kind(s: S<'_>) -> O<'_> { node(s, Rule::structure_kind, Some(&S117), |s| 'c: { let s = or!('c, exactly(s, "STRUCT")); exactly(s, "UNION") }) }
fn r_overlap(s: S<'_>) -> O<'_> { node(s, Rule::overlap, Some(&S66), |s| sequence(s, Some(&S66), |s| { let s = exactly(s, "OVERLAP")?; let s = next_is(s, false, &S2)?; ahead(s, false, Some(&S118), |s| sequence(s, Some(&S118), |s| { let s = r_w(s)?; one_of(s, &S119) })) })) }
fn r_enumeration_type(s: S<'_>) -> O<'_> { node(s, Rule::enumeration_type, Some(&S56), |s| sequence(s, Some(&S56), |s| { let s = r_arguments(s)?; optional(s, Some(&S2), |s| sequence(s, Some(&S2), |s| { let s = ahead(s, false, Some(&S120), |s| 'c: { let s = or!('c, exactly(s, "R_EDGE")); let s = or!('c, exactly(s, "F_EDGE")); r_location(s) })?; r_path(s) })) })) }
fn r_named_type(s: S<'_>) -> O<'_> { node(s, Rule::named_type, Some(&S2), |s| sequence(s, Some(&S2), |s| { let s = r_type_path(s)?; optional(s, Some(&S115), |s| 'c: { let s = or!('c, sequence(s, Some(&S56), |s| { let s = ahead(s, true, Some(&S56), |s| sequence(s, Some(&S56), |s| { let s = one_of(s, &S56)?; let s = r_w(s)?; let s = r_expression(s)?; exactly(s, "..") }))?; let s = one_of(s, &S56)?; let s = r_w(s)?; let s = r_dimension(s)?; r_close(s) })); let s = or!('c, r_arguments(s)); r_argument_lists(s) }) })) }
fn r_argument_lists(s: S<'_>) -> O<'_> { node(s, Rule::argument_lists, Some(&S71), |s| sequence(s, Some(&S71), |s| { let s = one_of(s, &S71)?; let s = r_w(s)?; let s = r_arguments(s)?; let s = repeat(s, Some(&S14), |s| sequence(s, Some(&S14), |s| { let s = one_of(s, &S14)?; let s = r_w(s)?; r_arguments(s) }))?; r_bracket(s) })) }
fn r_type_path(s: S<'_>) -> O<'_> { node(s, Rule::type_path, Some(&S2), |s| sequence(s, Some(&S2), |s| { let s = r_path(s)?; optional(s, Some(&S63), |s| sequence(s, Some(&S63), |s| { let s = one_of(s, &S63)?; let s = r_w(s)?; let s = r_generic_value(s)?; let s = repeat(s, Some(&S14), |s| sequence(s, Some(&S14), |s| { let s = one_of(s, &S14)?; let s = r_w(s)?; r_generic_value(s) }))?; 'c: { let s = or!('c, sequence(s, Some(&S62), |s| { let s = one_of(s, &S62)?; r_w(s) })); r_no_angle(s) } })) })) }
fn r_generic_value(s: S<'_>) -> O<'_> { node(s, Rule::generic_value, None, |s| sequence(s, None, |s| { let s = repeat(s, Some(&S49), r_prefix)?; let s = 'c: { let s = or!('c, r_operand(s)); r_no_value(s) }?; repeat(s, Some(&S50), |s| sequence(s, Some(&S50), |s| { let s = next_is(s, false, &S62)?; let s = r_infix(s)?; let s = r_w(s)?; let s = repeat(s, Some(&S49), r_prefix)?; 'c: { let s = or!('c, r_operand(s)); r_no_value(s) } })) })) }
fn r_initial_value(s: S<'_>) -> O<'_> { sequence(s, Some(&S121), |s| { let s = 'c: { let s = or!('c, exactly(s, ":=")); exactly(s, "REF=") }?; let s = r_w(s)?; 'c: { let s = or!('c, r_bare_list(s)); r_initialiser(s) } }) }
fn r_initialiser(s: S<'_>) -> O<'_> { 'c: { let s = or!('c, r_array_initialiser(s)); let s = or!('c, r_structure_initialiser(s)); r_value(s) } }
fn r_bare_list(s: S<'_>) -> O<'_> { node(s, Rule::bare_list, Some(&S25), |s| sequence(s, Some(&S25), |s| { let s = next_is(s, false, &S71)?; let s = ahead(s, true, Some(&S25), |s| 'c: { let s = or!('c, sequence(s, Some(&S122), |s| { let s = r_count(s)?; one_of(s, &S56) })); sequence(s, Some(&S25), |s| { let s = r_initialiser(s)?; one_of(s, &S14) }) })?; r_elements(s) })) }
fn r_elements(s: S<'_>) -> O<'_> { sequence(s, None, |s| { let s = r_element(s)?; repeat(s, Some(&S14), |s| sequence(s, Some(&S14), |s| { let s = one_of(s, &S14)?; let s = r_w(s)?; let s = next_is(s, false, &S19)?; r_element(s) })) }) }
fn r_element(s: S<'_>) -> O<'_> { 'c: { let s = or!('c, r_repetition(s)); r_initialiser(s) } }
fn r_repetition(s: S<'_>) -> O<'_> { node(s, Rule::repetition, Some(&S122), |s| sequence(s, Some(&S122), |s| { let s = r_count(s)?; let s = one_of(s, &S56)?; let s = r_w(s)?; 'c: { let s = or!('c, sequence(s, Some(&S18), |s| { let s = one_of(s, &S18)?; r_w(s) })); sequence(s, None, |s| { let s = r_elements(s)?; r_close(s) }) } })) }
fn r_count(s: S<'_>) -> O<'_> { node(s, Rule::count, Some(&S122), |s| sequence(s, Some(&S122), |s| { let s = ahead(s, false, Some(&S123), r_members_ahead)?; let s = repeat(s, Some(&S122), |s| sequence(s, Some(&S122), |s| { let s = repeat(s, Some(&S49), r_prefix)?; let s = r_factor(s)?; let s = r_infix(s)?; r_w(s) }))?; let s = repeat(s, Some(&S49), r_prefix)?; 'c: { let s = or!('c, sequence(s, Some(&S1), |s| { let s = next_is(s, true, &S1)?; let s = r_literal(s)?; r_w(s) })); let s = or!('c, r_parenthesised(s)); sequence(s, Some(&S2), |s| { let s = r_name(s)?; 'c: { let s = or!('c, r_typed(s)); sequence(s, Some(&S124), |s| { let s = repeat(s, Some(&S13), r_member)?; ahead(s, true, Some(&S56), |s| sequence(s, Some(&S56), |s| { let s = one_of(s, &S56)?; let s = r_w(s)?; 'c: { let s = or!('c, one_of(s, &S71)); r_members_ahead(s) } })) }) } }) } })) }
fn r_factor(s: S<'_>) -> O<'_> { 'c: { let s = or!('c, sequence(s, Some(&S42), |s| { let s = r_literal(s)?; r_w(s) })); let s = or!('c, r_parenthesised(s)); sequence(s, Some(&S2), |s| { let s = r_name(s)?; repeat(s, Some(&S125), |s| 'c: { let s = or!('c, r_member(s)); r_typed(s) }) }) } }
fn r_members_ahead(s: S<'_>) -> O<'_> { sequence(s, Some(&S123), |s| { let s = optional(s, Some(&S126), |s| sequence(s, Some(&S126), |s| { let s = exactly(s, "STRUCT")?; r_k(s) }))?; let s = one_of(s, &S56)?; let s = r_w(s)?; 'c: { let s = or!('c, sequence(s, Some(&S2), |s| { let s = r_word(s)?; let s = r_w(s)?; exactly(s, ":=") })); one_of(s, &S18) } }) }
fn r_array_initialiser(s: S<'_>) -> O<'_> { node(s, Rule::array_initialiser, Some(&S71), |s| sequence(s, Some(&S71), |s| { let s = one_of(s, &S71)?; let s = r_w(s)?; 'c: { let s = or!('c, sequence(s, Some(&S19), |s| { let s = one_of(s, &S19)?; r_w(s) })); sequence(s, None, |s| { let s = r_elements(s)?; let s = optional(s, Some(&S14), |s| sequence(s, Some(&S14), |s| { let s = one_of(s, &S14)?; r_w(s) }))?; r_bracket(s) }) } })) }
fn r_structure_initialiser(s: S<'_>) -> O<'_> { node(s, Rule::structure_initialiser, Some(&S123), |s| sequence(s, Some(&S123), |s| { let s = optional(s, Some(&S126), |s| sequence(s, Some(&S126), |s| { let s = exactly(s, "STRUCT")?; r_k(s) }))?; let s = one_of(s, &S56)?; let s = r_w(s)?; 'c: { let s = or!('c, sequence(s, Some(&S18), |s| { let s = one_of(s, &S18)?; r_w(s) })); sequence(s, Some(&S2), |s| { let s = r_member_initialiser(s)?; let s = repeat(s, Some(&S14), |s| sequence(s, Some(&S14), |s| { let s = one_of(s, &S14)?; let s = r_w(s)?; r_member_initialiser(s) }))?; r_close(s) }) } })) }
fn r_member_initialiser(s: S<'_>) -> O<'_> { sequence(s, Some(&S2), |s| { let s = r_word(s)?; let s = r_w(s)?; let s = exactly(s, ":=")?; let s = r_w(s)?; r_initialiser(s) }) }
fn r_type_block(s: S<'_>) -> O<'_> { node(s, Rule::type_block, Some(&S32), |s| sequence(s, Some(&S32), |s| { let s = exactly(s, "TYPE")?; let s = r_k(s)?; let s = repeat(s, Some(&S127), r_modifier)?; let s = repeat(s, Some(&S128), |s| 'c: { let s = or!('c, sequence(s, Some(&S17), |s| { let s = one_of(s, &S17)?; r_w(s) })); r_type_declaration(s) })?; 'c: { let s = or!('c, sequence(s, Some(&S4), |s| { let s = exactly(s, "END_TYPE")?; r_k(s) })); r_no_end_type(s) } })) }
fn r_type_declaration(s: S<'_>) -> O<'_> { node(s, Rule::type_declaration, Some(&S2), |s| sequence(s, Some(&S2), |s| { let s = repeat(s, Some(&S127), r_modifier)?; let s = r_name(s)?; let s = optional(s, Some(&S4), r_extends)?; let s = r_colon(s)?; let s = r_data_type(s)?; let s = optional(s, Some(&S121), r_initial_value)?; 'c: { let s = or!('c, sequence(s, Some(&S17), |s| { let s = one_of(s, &S17)?; r_w(s) })); let s = or!('c, ahead(s, true, Some(&S2), |s| 'c: { let s = or!('c, exactly(s, "END_TYPE")); sequence(s, Some(&S2), |s| { let s = r_name(s)?; one_of(s, &S15) }) })); r_no_semicolon(s) } })) }
fn r_section_suffix(s: S<'_>) -> O<'_> { 'c: { let s = or!('c, exactly(s, "INPUT")); let s = or!('c, exactly(s, "OUTPUT")); let s = or!('c, exactly(s, "IN_OUT")); let s = or!('c, exactly(s, "TEMP")); let s = or!('c, exactly(s, "EXTERNAL")); let s = or!('c, exactly(s, "GLOBAL")); let s = or!('c, exactly(s, "STAT")); let s = or!('c, exactly(s, "INST")); let s = or!('c, exactly(s, "CONFIG")); let s = or!('c, exactly(s, "ACCESS")); exactly(s, "GENERIC") } }
fn r_section(s: S<'_>) -> O<'_> { node(s, Rule::section, Some(&S5), |s| sequence(s, Some(&S5), |s| { let s = exactly(s, "VAR")?; optional(s, Some(&S6), |s| sequence(s, Some(&S6), |s| { let s = one_of(s, &S6)?; r_section_suffix(s) })) })) }
fn r_qualifier(s: S<'_>) -> O<'_> { node(s, Rule::qualifier, Some(&S129), |s| sequence(s, Some(&S129), |s| { let s = 'c: { let s = or!('c, exactly(s, "CONSTANT")); let s = or!('c, exactly(s, "RETAIN")); let s = or!('c, exactly(s, "NON_RETAIN")); let s = or!('c, exactly(s, "PERSISTENT")); let s = or!('c, exactly(s, "PUBLIC")); let s = or!('c, exactly(s, "PRIVATE")); let s = or!('c, exactly(s, "PROTECTED")); exactly(s, "INTERNAL") }?; let s = r_k(s)?; next_is(s, false, &S119) })) }
fn r_variable_block(s: S<'_>) -> O<'_> { node(s, Rule::variable_block, Some(&S5), |s| sequence(s, Some(&S5), |s| { let s = 'c: { let s = or!('c, sequence(s, Some(&S5), |s| { let s = ahead(s, true, Some(&S5), |s| exactly(s, "VAR_ACCESS"))?; let s = r_section(s)?; let s = r_k(s)?; repeat(s, Some(&S2), r_access_path) })); let s = or!('c, sequence(s, Some(&S5), |s| { let s = ahead(s, true, Some(&S5), |s| exactly(s, "VAR_CONFIG"))?; let s = r_section(s)?; let s = r_k(s)?; repeat(s, Some(&S83), r_instance_setting) })); sequence(s, Some(&S5), |s| { let s = r_section(s)?; let s = r_k(s)?; let s = repeat(s, Some(&S129), r_qualifier)?; r_declarations(s) }) }?; let s = 'c: { let s = or!('c, sequence(s, Some(&S4), |s| { let s = exactly(s, "END_VAR")?; r_k(s) })); r_no_end_var(s) }?; repeat(s, Some(&S17), |s| sequence(s, Some(&S17), |s| { let s = one_of(s, &S17)?; r_w(s) })) })) }
fn r_declarations(s: S<'_>) -> O<'_> { repeat(s, Some(&S25), |s| 'c: { let s = or!('c, sequence(s, Some(&S17), |s| { let s = one_of(s, &S17)?; r_w(s) })); let s = or!('c, r_declaration(s)); r_stray_declaration(s) }) }
fn r_declaration(s: S<'_>) -> O<'_> { node(s, Rule::declaration, Some(&S2), |s| sequence(s, Some(&S2), |s| { let s = 'c: { let s = or!('c, r_location(s)); sequence(s, Some(&S2), |s| { let s = r_name(s)?; let s = repeat(s, Some(&S14), |s| sequence(s, Some(&S14), |s| { let s = one_of(s, &S14)?; let s = r_w(s)?; r_named(s) }))?; optional(s, Some(&S11), r_location) }) }?; let s = r_colon(s)?; let s = r_data_type(s)?; let s = optional(s, Some(&S11), r_late_location)?; let s = optional(s, Some(&S130), r_edge)?; let s = optional(s, Some(&S121), r_initial_value)?; let s = optional(s, Some(&S130), r_edge)?; 'c: { let s = or!('c, sequence(s, Some(&S17), |s| { let s = one_of(s, &S17)?; r_w(s) })); let s = or!('c, ahead(s, true, Some(&S4), |s| 'c: { let s = or!('c, exactly(s, "END_STRUCT")); exactly(s, "END_UNION") })); r_no_semicolon(s) } })) }
fn r_location(s: S<'_>) -> O<'_> { sequence(s, Some(&S11), |s| { let s = exactly(s, "AT")?; let s = r_k(s)?; let s = r_address(s)?; r_w(s) }) }
fn r_late_location(s: S<'_>) -> O<'_> { node(s, Rule::late_location, Some(&S11), r_location) }
fn r_edge(s: S<'_>) -> O<'_> { node(s, Rule::edge, Some(&S130), |s| sequence(s, Some(&S130), |s| { let s = 'c: { let s = or!('c, exactly(s, "R_EDGE")); exactly(s, "F_EDGE") }?; r_k(s) })) }
fn r_access_path(s: S<'_>) -> O<'_> { node(s, Rule::access_path, Some(&S2), |s| sequence(s, Some(&S2), |s| { let s = r_name(s)?; let s = r_colon(s)?; let s = optional(s, Some(&S2), |s| sequence(s, Some(&S2), |s| { let s = r_name(s)?; let s = one_of(s, &S13)?; next_is(s, true, &S46) }))?; let s = 'c: { let s = or!('c, r_variable(s)); r_no_name(s) }?; let s = r_colon(s)?; let s = r_data_type(s)?; let s = optional(s, Some(&S80), |s| sequence(s, Some(&S80), |s| { let s = 'c: { let s = or!('c, exactly(s, "READ_ONLY")); exactly(s, "READ_WRITE") }?; r_k(s) }))?; r_semicolon(s) })) }
fn r_instance_setting(s: S<'_>) -> O<'_> { node(s, Rule::instance_setting, Some(&S83), |s| sequence(s, Some(&S83), |s| { let s = r_variable(s)?; let s = optional(s, Some(&S11), r_location)?; let s = r_colon(s)?; let s = r_data_type(s)?; let s = optional(s, Some(&S121), r_initial_value)?; r_semicolon(s) })) }
fn r_modifier(s: S<'_>) -> O<'_> { node(s, Rule::modifier, Some(&S127), |s| sequence(s, Some(&S127), |s| { let s = 'c: { let s = or!('c, exactly(s, "PUBLIC")); let s = or!('c, exactly(s, "PRIVATE")); let s = or!('c, exactly(s, "PROTECTED")); let s = or!('c, exactly(s, "INTERNAL")); let s = or!('c, exactly(s, "ABSTRACT")); let s = or!('c, exactly(s, "FINAL")); exactly(s, "OVERRIDE") }?; let s = r_k(s)?; ahead(s, true, Some(&S2), r_name) })) }
fn r_using(s: S<'_>) -> O<'_> { node(s, Rule::using, Some(&S93), |s| sequence(s, Some(&S93), |s| { let s = exactly(s, "USING")?; let s = r_k(s)?; let s = r_paths(s)?; r_semicolon(s) })) }
fn r_extends(s: S<'_>) -> O<'_> { node(s, Rule::extends, Some(&S4), |s| sequence(s, Some(&S4), |s| { let s = exactly(s, "EXTENDS")?; let s = r_k(s)?; let s = 'c: { let s = or!('c, r_type_path(s)); r_no_name(s) }?; repeat(s, Some(&S14), |s| sequence(s, Some(&S14), |s| { let s = one_of(s, &S14)?; let s = r_w(s)?; 'c: { let s = or!('c, r_type_path(s)); r_no_name(s) } })) })) }
fn r_implements(s: S<'_>) -> O<'_> { node(s, Rule::implements, Some(&S88), |s| sequence(s, Some(&S88), |s| { let s = exactly(s, "IMPLEMENTS")?; let s = r_k(s)?; r_paths(s) })) }
fn r_heading(s: S<'_>) -> O<'_> { sequence(s, None, |s| { let s = repeat(s, Some(&S127), r_modifier)?; let s = r_named(s)?; let s = optional(s, Some(&S15), |s| sequence(s, Some(&S15), |s| { let s = one_of(s, &S15)?; let s = r_w(s)?; r_data_type(s) }))?; repeat(s, Some(&S131), |s| 'c: { let s = or!('c, sequence(s, Some(&S17), |s| { let s = one_of(s, &S17)?; r_w(s) })); let s = or!('c, r_using(s)); let s = or!('c, r_extends(s)); r_implements(s) }) }) }
fn r_members(s: S<'_>) -> O<'_> { repeat(s, Some(&S132), |s| 'c: { let s = or!('c, r_sections(s)); let s = or!('c, r_method(s)); r_property(s) }) }
fn r_sections(s: S<'_>) -> O<'_> { 'c: { let s = or!('c, sequence(s, Some(&S5), |s| { let s = ahead(s, true, Some(&S5), |s| exactly(s, "VAR_GENERIC"))?; let s = r_variable_block(s)?; repeat(s, Some(&S133), |s| 'c: { let s = or!('c, r_extends(s)); r_implements(s) }) })); r_variable_block(s) } }
fn r_body(s: S<'_>) -> O<'_> { 'c: { let s = or!('c, r_chart(s)); let s = or!('c, r_instructions(s)); r_body_statements(s) } }
fn r_pou_kind(s: S<'_>) -> O<'_> { node(s, Rule::pou_kind, Some(&S134), |s| 'c: { let s = or!('c, sequence(s, Some(&S7), |s| { let s = exactly(s, "FUNCTION")?; optional(s, Some(&S8), |s| 'c: { let s = or!('c, exactly(s, "_BLOCK")); exactly(s, "BLOCK") }) })); let s = or!('c, exactly(s, "PROGRAM")); let s = or!('c, exactly(s, "CLASS")); exactly(s, "INTERFACE") }) }
fn r_pou_end(s: S<'_>) -> O<'_> { node(s, Rule::pou_end, Some(&S4), |s| sequence(s, Some(&S4), |s| { let s = exactly(s, "END_")?; let s = r_pou_kind(s)?; r_k(s) })) }
fn r_pou(s: S<'_>) -> O<'_> { node(s, Rule::pou, Some(&S134), |s| sequence(s, Some(&S134), |s| { let s = r_pou_kind(s)?; let s = r_k(s)?; let s = r_heading(s)?; let s = r_members(s)?; let s = r_body(s)?; let s = repeat(s, Some(&S135), |s| 'c: { let s = or!('c, r_method(s)); let s = or!('c, r_property(s)); r_action(s) })?; 'c: { let s = or!('c, r_pou_end(s)); r_no_end_pou(s) } })) }
fn r_method(s: S<'_>) -> O<'_> { node(s, Rule::method, Some(&S68), |s| sequence(s, Some(&S68), |s| { let s = exactly(s, "METHOD")?; let s = r_k(s)?; let s = next_is(s, true, &S2)?; let s = r_heading(s)?; let s = repeat(s, Some(&S5), r_variable_block)?; let s = r_body(s)?; let s = 'c: { let s = or!('c, sequence(s, Some(&S4), |s| { let s = exactly(s, "END_METHOD")?; r_k(s) })); r_no_end_method(s) }?; repeat(s, Some(&S17), |s| sequence(s, Some(&S17), |s| { let s = one_of(s, &S17)?; r_w(s) })) })) }
fn r_property(s: S<'_>) -> O<'_> { node(s, Rule::property, Some(&S57), |s| sequence(s, Some(&S57), |s| { let s = exactly(s, "PROPERTY")?; let s = r_k(s)?; let s = next_is(s, true, &S2)?; let s = r_heading(s)?; let s = repeat(s, Some(&S5), r_variable_block)?; let s = repeat(s, Some(&S136), r_accessor)?; let s = 'c: { let s = or!('c, sequence(s, Some(&S4), |s| { let s = exactly(s, "END_PROPERTY")?; r_k(s) })); r_no_end_property(s) }?; repeat(s, Some(&S17), |s| sequence(s, Some(&S17), |s| { let s = one_of(s, &S17)?; r_w(s) })) })) }
fn r_accessor(s: S<'_>) -> O<'_> { node(s, Rule::accessor, Some(&S136), |s| sequence(s, Some(&S136), |s| { let s = r_accessor_kind(s)?; let s = r_k(s)?; let s = repeat(s, Some(&S5), r_variable_block)?; let s = r_body(s)?; let s = 'c: { let s = or!('c, sequence(s, Some(&S4), |s| { let s = exactly(s, "END_")?; let s = 'c: { let s = or!('c, exactly(s, "GET")); exactly(s, "SET") }?; r_k(s) })); r_no_end_accessor(s) }?; repeat(s, Some(&S17), |s| sequence(s, Some(&S17), |s| { let s = one_of(s, &S17)?; r_w(s) })) })) }
fn r_accessor_kind(s: S<'_>) -> O<'_> { node(s, Rule::accessor_kind, Some(&S136), |s| 'c: { let s = or!('c, exactly(s, "GET")); exactly(s, "SET") }) }
fn r_action(s: S<'_>) -> O<'_> { node(s, Rule::action, Some(&S11), |s| sequence(s, Some(&S11), |s| { let s = exactly(s, "ACTION")?; let s = r_k(s)?; let s = r_name(s)?; let s = optional(s, Some(&S15), |s| sequence(s, Some(&S15), |s| { let s = one_of(s, &S15)?; r_w(s) }))?; let s = r_body(s)?; let s = 'c: { let s = or!('c, sequence(s, Some(&S4), |s| { let s = exactly(s, "END_ACTION")?; r_k(s) })); r_no_end_action(s) }?; repeat(s, Some(&S17), |s| sequence(s, Some(&S17), |s| { let s = one_of(s, &S17)?; r_w(s) })) })) }
fn r_configuration(s: S<'_>) -> O<'_> { node(s, Rule::configuration, Some(&S81), |s| sequence(s, Some(&S81), |s| { let s = exactly(s, "CONFIGURATION")?; let s = r_k(s)?; let s = r_named(s)?; let s = repeat(s, Some(&S137), |s| 'c: { let s = or!('c, sequence(s, Some(&S17), |s| { let s = one_of(s, &S17)?; r_w(s) })); let s = or!('c, r_using(s)); let s = or!('c, r_resource(s)); r_resource_member(s) })?; 'c: { let s = or!('c, sequence(s, Some(&S4), |s| { let s = exactly(s, "END_CONFIGURATION")?; r_k(s) })); r_no_end_configuration(s) } })) }
fn r_resource(s: S<'_>) -> O<'_> { node(s, Rule::resource, Some(&S80), |s| sequence(s, Some(&S80), |s| { let s = exactly(s, "RESOURCE")?; let s = r_k(s)?; let s = r_named(s)?; let s = optional(s, Some(&S66), |s| sequence(s, Some(&S66), |s| { let s = exactly(s, "ON")?; let s = r_k(s)?; r_named(s) }))?; let s = repeat(s, Some(&S138), |s| 'c: { let s = or!('c, sequence(s, Some(&S17), |s| { let s = one_of(s, &S17)?; r_w(s) })); r_resource_member(s) })?; 'c: { let s = or!('c, sequence(s, Some(&S4), |s| { let s = exactly(s, "END_RESOURCE")?; r_k(s) })); r_no_end_resource(s) } })) }
fn r_resource_member(s: S<'_>) -> O<'_> { 'c: { let s = or!('c, r_variable_block(s)); let s = or!('c, r_task(s)); r_program_instance(s) } }
fn r_task(s: S<'_>) -> O<'_> { node(s, Rule::task, Some(&S32), |s| sequence(s, Some(&S32), |s| { let s = exactly(s, "TASK")?; let s = r_k(s)?; let s = r_named(s)?; let s = 'c: { let s = or!('c, r_arguments(s)); r_no_task_settings(s) }?; r_semicolon(s) })) }
fn r_program_instance(s: S<'_>) -> O<'_> { node(s, Rule::program_instance, Some(&S57), |s| sequence(s, Some(&S57), |s| { let s = exactly(s, "PROGRAM")?; let s = r_k(s)?; let s = optional(s, Some(&S129), r_qualifier)?; let s = r_named(s)?; let s = optional(s, Some(&S92), r_with)?; let s = r_colon(s)?; let s = 'c: { let s = or!('c, r_path(s)); r_no_name(s) }?; let s = optional(s, Some(&S56), |s| sequence(s, Some(&S56), |s| { let s = one_of(s, &S56)?; let s = r_w(s)?; let s = optional(s, Some(&S48), |s| sequence(s, Some(&S48), |s| { let s = r_connection(s)?; repeat(s, Some(&S14), |s| sequence(s, Some(&S14), |s| { let s = one_of(s, &S14)?; let s = r_w(s)?; r_connection(s) })) }))?; r_close(s) }))?; r_semicolon(s) })) }
fn r_with(s: S<'_>) -> O<'_> { node(s, Rule::with, Some(&S92), |s| sequence(s, Some(&S92), |s| { let s = exactly(s, "WITH")?; let s = r_k(s)?; r_named(s) })) }
fn r_connection(s: S<'_>) -> O<'_> { 'c: { let s = or!('c, r_block_task(s)); r_argument(s) } }
fn r_block_task(s: S<'_>) -> O<'_> { node(s, Rule::block_task, Some(&S83), |s| sequence(s, Some(&S83), |s| { let s = r_variable(s)?; r_with(s) })) }
fn r_namespace_start(s: S<'_>) -> O<'_> { node(s, Rule::namespace_start, Some(&S58), |s| sequence(s, Some(&S58), |s| { let s = exactly(s, "NAMESPACE")?; let s = r_k(s)?; let s = repeat(s, Some(&S127), r_modifier)?; 'c: { let s = or!('c, r_path(s)); r_no_name(s) } })) }
fn r_namespace_end(s: S<'_>) -> O<'_> { node(s, Rule::namespace_end, Some(&S4), |s| sequence(s, Some(&S4), |s| { let s = exactly(s, "END_NAMESPACE")?; r_k(s) })) }
fn r_item(s: S<'_>) -> O<'_> { 'c: { let s = or!('c, r_pou(s)); let s = or!('c, r_type_block(s)); let s = or!('c, r_variable_block(s)); let s = or!('c, r_configuration(s)); let s = or!('c, r_namespace_start(s)); let s = or!('c, r_namespace_end(s)); let s = or!('c, r_using(s)); let s = or!('c, r_action(s)); let s = or!('c, r_method(s)); let s = or!('c, r_property(s)); r_no_item(s) } }
fn r_lone_instructions(s: S<'_>) -> O<'_> { sequence(s, Some(&S139), |s| { let s = r_w(s)?; let s = r_instructions(s)?; 'c: { let s = or!('c, next_is(s, false, &S25)); r_no_end(s) } }) }
fn r_lone_listing(s: S<'_>) -> O<'_> { sequence(s, None, |s| { let s = r_w(s)?; let s = r_listing(s)?; 'c: { let s = or!('c, next_is(s, false, &S25)); r_no_end(s) } }) }
fn r_listing(s: S<'_>) -> O<'_> { node(s, Rule::listing, None, r_lines) }
fn r_lone_body(s: S<'_>) -> O<'_> { sequence(s, None, |s| { let s = r_w(s)?; let s = r_whole_body(s)?; 'c: { let s = or!('c, next_is(s, false, &S25)); r_no_end(s) } }) }
fn r_whole_body(s: S<'_>) -> O<'_> { node(s, Rule::whole_body, None, |s| sequence(s, None, |s| { let s = repeat(s, Some(&S5), r_variable_block)?; 'c: { let s = or!('c, r_chart(s)); r_body_statements(s) } })) }
fn r_lone_statements(s: S<'_>) -> O<'_> { sequence(s, None, |s| { let s = r_w(s)?; let s = r_body_statements(s)?; 'c: { let s = or!('c, next_is(s, false, &S25)); r_no_end(s) } }) }
fn r_lone_condition(s: S<'_>) -> O<'_> { sequence(s, None, |s| { let s = r_w(s)?; 'c: { let s = or!('c, sequence(s, Some(&S140), |s| { let s = optional(s, Some(&S15), |s| sequence(s, Some(&S15), |s| { let s = exactly(s, ":=")?; r_w(s) }))?; let s = r_expression(s)?; let s = repeat(s, Some(&S17), |s| sequence(s, Some(&S17), |s| { let s = one_of(s, &S17)?; r_w(s) }))?; next_is(s, false, &S25) })); sequence(s, None, |s| { let s = r_statements(s)?; 'c: { let s = or!('c, next_is(s, false, &S25)); r_no_end(s) } }) } }) }
fn r_lone_type(s: S<'_>) -> O<'_> { sequence(s, None, |s| { let s = r_w(s)?; let s = r_data_type(s)?; 'c: { let s = or!('c, next_is(s, false, &S25)); r_no_end(s) } }) }
fn r_lone_initialiser(s: S<'_>) -> O<'_> { sequence(s, None, |s| { let s = r_w(s)?; let s = r_initialiser(s)?; 'c: { let s = or!('c, next_is(s, false, &S25)); r_no_end(s) } }) }
fn r_lone_types(s: S<'_>) -> O<'_> { sequence(s, None, |s| { let s = r_w(s)?; 'c: { let s = or!('c, sequence(s, Some(&S32), |s| { let s = r_type_block(s)?; let s = repeat(s, Some(&S17), |s| sequence(s, Some(&S17), |s| { let s = one_of(s, &S17)?; r_w(s) }))?; 'c: { let s = or!('c, next_is(s, false, &S25)); r_no_end(s) } })); r_no_item(s) } }) }
fn r_lone_variables(s: S<'_>) -> O<'_> { sequence(s, None, |s| { let s = r_w(s)?; let s = r_variable_blocks(s)?; 'c: { let s = or!('c, next_is(s, false, &S25)); r_no_end(s) } }) }
fn r_variable_blocks(s: S<'_>) -> O<'_> { node(s, Rule::variable_blocks, None, |s| sequence(s, None, |s| { let s = optional(s, Some(&S141), |s| sequence(s, Some(&S141), |s| { let s = 'c: { let s = or!('c, exactly(s, "PUBLIC")); let s = or!('c, exactly(s, "PRIVATE")); let s = or!('c, exactly(s, "PROTECTED")); exactly(s, "INTERNAL") }?; r_k(s) }))?; repeat(s, Some(&S5), r_variable_block) })) }
fn r_lone_heading(s: S<'_>) -> O<'_> { sequence(s, None, |s| { let s = r_w(s)?; 'c: { let s = or!('c, sequence(s, Some(&S142), |s| { let s = r_declared_pou(s)?; 'c: { let s = or!('c, next_is(s, false, &S25)); r_no_end(s) } })); r_no_item(s) } }) }
fn r_declared_pou(s: S<'_>) -> O<'_> { node(s, Rule::declared_pou, Some(&S142), |s| sequence(s, Some(&S142), |s| { let s = 'c: { let s = or!('c, r_pou_kind(s)); r_member_kind(s) }?; let s = r_k(s)?; let s = r_heading(s)?; let s = repeat(s, Some(&S5), r_sections)?; optional(s, Some(&S4), r_pou_end) })) }
fn r_member_kind(s: S<'_>) -> O<'_> { node(s, Rule::member_kind, Some(&S143), |s| 'c: { let s = or!('c, exactly(s, "METHOD")); exactly(s, "PROPERTY") }) }
fn r_lone_expression(s: S<'_>) -> O<'_> { sequence(s, None, |s| { let s = r_w(s)?; let s = r_value(s)?; 'c: { let s = or!('c, next_is(s, false, &S25)); r_no_end(s) } }) }
fn r_token(s: S<'_>) -> O<'_> { 'c: { let s = or!('c, r_text(s)); let s = or!('c, sequence(s, Some(&S2), |s| { let s = one_of(s, &S2)?; any_of(s, &S2) })); one_of(s, &S25) } }
fn r_skip(s: S<'_>) -> O<'_> { repeat(s, Some(&S25), |s| sequence(s, Some(&S25), |s| { let s = ahead(s, false, Some(&S144), |s| 'c: { let s = or!('c, one_of(s, &S17)); let s = or!('c, r_reserved(s)); r_member_ahead(s) })?; r_token(s) })) }
fn r_no_angle(s: S<'_>) -> O<'_> { atom(s, Rule::no_angle, None, r_skip) }
fn r_no_assignment(s: S<'_>) -> O<'_> { atom(s, Rule::no_assignment, None, r_skip) }
fn r_no_bounds(s: S<'_>) -> O<'_> { atom(s, Rule::no_bounds, None, r_skip) }
fn r_no_bracket(s: S<'_>) -> O<'_> { atom(s, Rule::no_bracket, None, r_skip) }
fn r_no_colon(s: S<'_>) -> O<'_> { atom(s, Rule::no_colon, None, r_skip) }
fn r_no_name(s: S<'_>) -> O<'_> { atom(s, Rule::no_name, None, r_skip) }
fn r_no_parenthesis(s: S<'_>) -> O<'_> { atom(s, Rule::no_parenthesis, None, r_skip) }
fn r_no_to(s: S<'_>) -> O<'_> { atom(s, Rule::no_to, None, r_skip) }
fn r_no_type(s: S<'_>) -> O<'_> { atom(s, Rule::no_type, None, r_skip) }
fn r_no_upper_limit(s: S<'_>) -> O<'_> { atom(s, Rule::no_upper_limit, None, r_skip) }
fn r_no_value(s: S<'_>) -> O<'_> { atom(s, Rule::no_value, None, r_skip) }
fn r_no_do(s: S<'_>) -> O<'_> { atom(s, Rule::no_do, None, |s| sequence(s, None, |s| { let s = r_skip(s)?; optional(s, Some(&S38), |s| sequence(s, Some(&S38), |s| { let s = 'c: { let s = or!('c, exactly(s, "DO")); exactly(s, "THEN") }?; r_k(s) })) })) }
fn r_no_then(s: S<'_>) -> O<'_> { atom(s, Rule::no_then, None, |s| sequence(s, None, |s| { let s = r_skip(s)?; optional(s, Some(&S38), |s| sequence(s, Some(&S38), |s| { let s = 'c: { let s = or!('c, exactly(s, "THEN")); exactly(s, "DO") }?; r_k(s) })) })) }
fn r_no_of(s: S<'_>) -> O<'_> { atom(s, Rule::no_of, None, |s| sequence(s, None, |s| { let s = r_skip(s)?; optional(s, Some(&S66), |s| sequence(s, Some(&S66), |s| { let s = exactly(s, "OF")?; r_k(s) })) })) }
fn r_no_semicolon(s: S<'_>) -> O<'_> { atom(s, Rule::no_semicolon, None, |s| 'c: { let s = or!('c, ahead(s, true, Some(&S2), |s| 'c: { let s = or!('c, sequence(s, Some(&S2), |s| { let s = r_path(s)?; let s = repeat(s, Some(&S14), |s| sequence(s, Some(&S14), |s| { let s = one_of(s, &S14)?; let s = r_w(s)?; r_name(s) }))?; let s = optional(s, Some(&S11), r_location)?; one_of(s, &S15) })); sequence(s, Some(&S1), |s| { let s = next_is(s, true, &S1)?; r_label_ahead(s) }) })); sequence(s, None, |s| { let s = r_skip(s)?; repeat(s, Some(&S66), |s| sequence(s, Some(&S66), |s| { let s = exactly(s, "OF")?; let s = r_k(s)?; r_skip(s) })) }) }) }
fn r_stray(s: S<'_>) -> O<'_> { atom(s, Rule::stray, Some(&S25), |s| sequence(s, Some(&S25), |s| { let s = ahead(s, false, Some(&S145), |s| 'c: { let s = or!('c, r_reserved(s)); let s = or!('c, r_member_ahead(s)); r_label_ahead(s) })?; let s = r_token(s)?; r_skip(s) })) }
fn r_stray_condition(s: S<'_>) -> O<'_> { atom(s, Rule::stray_condition, Some(&S25), |s| sequence(s, Some(&S25), |s| { let s = r_skip(s)?; let s = exactly(s, "END_REPEAT")?; r_k(s) })) }
fn r_stray_declaration(s: S<'_>) -> O<'_> { atom(s, Rule::stray_declaration, Some(&S25), |s| sequence(s, Some(&S25), |s| { let s = ahead(s, false, Some(&S146), |s| 'c: { let s = or!('c, r_reserved(s)); r_member_ahead(s) })?; let s = r_token(s)?; r_skip(s) })) }
fn r_rest_of_line(s: S<'_>) -> O<'_> { sequence(s, None, |s| { let s = repeat(s, Some(&S25), |s| sequence(s, Some(&S25), |s| { let s = ahead(s, false, Some(&S147), |s| 'c: { let s = or!('c, one_of(s, &S74)); r_reserved(s) })?; r_token(s) }))?; r_w(s) }) }
fn r_no_line_end(s: S<'_>) -> O<'_> { atom(s, Rule::no_line_end, None, r_rest_of_line) }
fn r_stray_line(s: S<'_>) -> O<'_> { atom(s, Rule::stray_line, Some(&S25), |s| sequence(s, Some(&S25), |s| { let s = ahead(s, false, Some(&S102), |s| 'c: { let s = or!('c, r_reserved(s)); let s = or!('c, r_member_ahead(s)); r_step_ahead(s) })?; let s = r_token(s)?; r_rest_of_line(s) })) }
fn r_statement_word(s: S<'_>) -> O<'_> { 'c: { let s = or!('c, sequence(s, Some(&S148), |s| { let s = 'c: { let s = or!('c, sequence(s, Some(&S4), |s| { let s = exactly(s, "END_")?; 'c: { let s = or!('c, exactly(s, "IF")); let s = or!('c, exactly(s, "CASE")); let s = or!('c, exactly(s, "FOR")); let s = or!('c, exactly(s, "WHILE")); exactly(s, "REPEAT") } })); let s = or!('c, exactly(s, "IF")); let s = or!('c, exactly(s, "THEN")); let s = or!('c, exactly(s, "ELSIF")); let s = or!('c, exactly(s, "ELSE")); let s = or!('c, exactly(s, "CASE")); let s = or!('c, exactly(s, "OF")); let s = or!('c, exactly(s, "FOR")); let s = or!('c, exactly(s, "WHILE")); let s = or!('c, exactly(s, "DO")); let s = or!('c, exactly(s, "REPEAT")); let s = or!('c, exactly(s, "UNTIL")); r_try_word(s) }?; next_is(s, false, &S2) })); r_branch_end(s) } }
fn r_in_body(s: S<'_>) -> O<'_> { 'c: { let s = or!('c, r_statement_word(s)); sequence(s, Some(&S25), |s| { let s = ahead(s, false, Some(&S146), |s| 'c: { let s = or!('c, r_reserved(s)); r_member_ahead(s) })?; r_token(s) }) } }
fn r_no_end_case(s: S<'_>) -> O<'_> { atom(s, Rule::no_end_case, None, |s| repeat(s, Some(&S25), r_in_body)) }
fn r_no_end_conditional(s: S<'_>) -> O<'_> { atom(s, Rule::no_end_conditional, None, |s| repeat(s, Some(&S25), r_in_body)) }
fn r_no_end_for(s: S<'_>) -> O<'_> { atom(s, Rule::no_end_for, None, |s| repeat(s, Some(&S25), r_in_body)) }
fn r_no_end_if(s: S<'_>) -> O<'_> { atom(s, Rule::no_end_if, None, |s| repeat(s, Some(&S25), r_in_body)) }
fn r_no_end_repeat(s: S<'_>) -> O<'_> { atom(s, Rule::no_end_repeat, None, |s| repeat(s, Some(&S25), r_in_body)) }
fn r_no_catch(s: S<'_>) -> O<'_> { atom(s, Rule::no_catch, None, |s| repeat(s, Some(&S25), r_in_body)) }
fn r_no_end_try(s: S<'_>) -> O<'_> { atom(s, Rule::no_end_try, None, |s| repeat(s, Some(&S25), r_in_body)) }
fn r_no_end_while(s: S<'_>) -> O<'_> { atom(s, Rule::no_end_while, None, |s| repeat(s, Some(&S25), r_in_body)) }
fn r_no_until(s: S<'_>) -> O<'_> { atom(s, Rule::no_until, None, |s| repeat(s, Some(&S25), r_in_body)) }
fn r_misplaced(s: S<'_>) -> O<'_> { atom(s, Rule::misplaced, Some(&S25), |s| 'c: { let s = or!('c, sequence(s, Some(&S32), |s| { let s = exactly(s, "THEN")?; let s = r_k(s)?; let s = r_statements(s)?; let s = repeat(s, Some(&S4), |s| sequence(s, Some(&S4), |s| { let s = exactly(s, "ELSIF")?; let s = r_k(s)?; r_branch(s) }))?; let s = optional(s, Some(&S4), |s| sequence(s, Some(&S4), |s| { let s = exactly(s, "ELSE")?; let s = r_k(s)?; r_statements(s) }))?; 'c: { let s = or!('c, sequence(s, Some(&S4), |s| { let s = exactly(s, "END_IF")?; r_k(s) })); repeat(s, Some(&S25), r_in_body) } })); let s = or!('c, sequence(s, Some(&S39), |s| { let s = exactly(s, "DO")?; let s = r_k(s)?; let s = r_statements(s)?; 'c: { let s = or!('c, sequence(s, Some(&S4), |s| { let s = 'c: { let s = or!('c, exactly(s, "END_FOR")); exactly(s, "END_WHILE") }?; r_k(s) })); repeat(s, Some(&S25), r_in_body) } })); let s = or!('c, sequence(s, Some(&S4), |s| { let s = ahead(s, true, Some(&S4), |s| exactly(s, "END_"))?; let s = r_statement_word(s)?; r_w(s) })); sequence(s, Some(&S25), |s| { let s = r_in_body(s)?; repeat(s, Some(&S25), r_in_body) }) }) }
fn r_no_end(s: S<'_>) -> O<'_> { atom(s, Rule::no_end, None, |s| any_of(s, &S25)) }
fn r_no_end_accessor(s: S<'_>) -> O<'_> { atom(s, Rule::no_end_accessor, None, |s| any_of(s, &S25)) }
fn r_no_end_action(s: S<'_>) -> O<'_> { atom(s, Rule::no_end_action, None, |s| any_of(s, &S25)) }
fn r_no_end_configuration(s: S<'_>) -> O<'_> { atom(s, Rule::no_end_configuration, None, |s| any_of(s, &S25)) }
fn r_no_end_method(s: S<'_>) -> O<'_> { atom(s, Rule::no_end_method, None, |s| any_of(s, &S25)) }
fn r_no_end_pou(s: S<'_>) -> O<'_> { atom(s, Rule::no_end_pou, None, |s| any_of(s, &S25)) }
fn r_no_end_property(s: S<'_>) -> O<'_> { atom(s, Rule::no_end_property, None, |s| any_of(s, &S25)) }
fn r_no_end_resource(s: S<'_>) -> O<'_> { atom(s, Rule::no_end_resource, None, |s| any_of(s, &S25)) }
fn r_no_end_step(s: S<'_>) -> O<'_> { atom(s, Rule::no_end_step, None, |s| any_of(s, &S25)) }
fn r_no_end_struct(s: S<'_>) -> O<'_> { atom(s, Rule::no_end_struct, None, |s| any_of(s, &S25)) }
fn r_no_end_transition(s: S<'_>) -> O<'_> { atom(s, Rule::no_end_transition, None, |s| any_of(s, &S25)) }
fn r_no_end_type(s: S<'_>) -> O<'_> { atom(s, Rule::no_end_type, None, |s| any_of(s, &S25)) }
fn r_no_end_var(s: S<'_>) -> O<'_> { atom(s, Rule::no_end_var, None, |s| any_of(s, &S25)) }
fn r_no_from(s: S<'_>) -> O<'_> { atom(s, Rule::no_from, None, |s| any_of(s, &S25)) }
fn r_no_item(s: S<'_>) -> O<'_> { atom(s, Rule::no_item, None, |s| any_of(s, &S25)) }
fn r_no_task_settings(s: S<'_>) -> O<'_> { atom(s, Rule::no_task_settings, None, |s| any_of(s, &S25)) }
