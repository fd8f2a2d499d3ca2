fn main() -> Result<(), st2rs::Error> {
    println!("cargo::rustc-link-arg-bin=rtic=-Tdefmt.x");
    st2rs::compile("../cortex-m/plc/oven.st")?;
    st2rs::Builder::new()
        .source("plc/kiln.st")
        .type_attribute("*", "#[derive(defmt::Format, serde::Serialize, serde::Deserialize)]")
        .compile("kiln.rs")
}
