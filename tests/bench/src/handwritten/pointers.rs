use super::{FIRST_SEED, advance, fold};
use crate::Contender;
use plc_rt::{Fault, Time};

fn mean(values: &[f32]) -> f32 {
    values.iter().sum::<f32>() / values.len() as f32
}

/// Gives how many values were above the limit.
fn clip(values: &mut [f32], highest: f32) -> i32 {
    values.iter_mut().filter(|value| **value > highest).map(|value| *value = highest).count() as i32
}

fn fletcher(bytes: impl IntoIterator<Item = u8>) -> i32 {
    let add = |(low, high), byte| (low + i32::from(byte), high + low + i32::from(byte));
    let (low, high) = bytes.into_iter().fold((0, 0), add);
    high % 255 * 256 + low % 255
}

pub struct Program {
    checksum: i32,
    seed: i32,
    sentence: Vec<u8>,
    loud: Vec<u8>,
}

impl Program {
    pub fn new() -> Self {
        let sentence = b"the quick brown fox jumps over the lazy dog, 17 times a day".to_vec();
        Self { checksum: 0, seed: FIRST_SEED, sentence, loud: Vec::with_capacity(80) }
    }
}

impl Contender for Program {
    fn scan(&mut self, _: Time) -> Result<(), Fault> {
        let mut short: [f32; 32] = std::array::from_fn(|_| (advance(&mut self.seed) % 1000) as f32);
        let mut long: [f32; 96] = std::array::from_fn(|_| (advance(&mut self.seed) % 1000) as f32);
        let frame: [u8; 64] = std::array::from_fn(|_| advance(&mut self.seed) as u8);
        fold(&mut self.checksum, clip(&mut short, 900.0));
        fold(&mut self.checksum, clip(&mut long, 800.0));
        fold(&mut self.checksum, mean(&short) as i32);
        fold(&mut self.checksum, mean(&long) as i32);
        fold(&mut self.checksum, fletcher(frame));
        fold(&mut self.checksum, fletcher(short.iter().flat_map(|value| value.to_le_bytes())));
        self.loud.clear();
        self.loud.extend(self.sentence.iter().map(u8::to_ascii_uppercase));
        let wanted = b'A' + (self.seed % 26) as u8;
        fold(&mut self.checksum, self.loud.iter().filter(|&&letter| letter == wanted).count() as i32);
        Ok(())
    }

    fn checksum(&self) -> f64 {
        self.checksum.into()
    }
}
