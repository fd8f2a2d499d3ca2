include!("../plc/forms.rs");

fn main() {
    let plc = linked::Plc::new();
    plc.scan(&plc_rt::Context::new(plc_rt::Time::ZERO)).unwrap();
    let moved = plc;
    moved.main.n.set(1);
}
