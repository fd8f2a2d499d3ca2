fn main() -> Result<(), st2rs::Error> {
    let programs = ["logic.st", "control.st", "arrays.st", "strings.st", "sequence.st", "objects.st", "ladder.xml"];
    programs.into_iter().try_for_each(st2rs::compile)?;
    st2rs::Builder::new().source("pointers.st").dialect(st2rs::Dialect::Codesys).compile("pointers.rs")
}
