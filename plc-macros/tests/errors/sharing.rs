include!("../plc/forms.rs");

fn send(_: impl Send) {}

fn main() {
    send(&cells::Plc::new());
    send(linked::Plc::new());
}
