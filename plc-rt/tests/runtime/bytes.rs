use crate::{config, edgy};
use plc_rt::*;
use proptest::prelude::*;
use std::cell::Cell;

/// Every byte of `value`.
pub fn image<T: Bytes>(value: &T) -> Vec<u8> {
    let mut memory = vec![0xEE; T::SIZE];
    store(&mut memory, 0, value);
    memory
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn a_pointer_reaches_the_same_bytes_of_any_array(words: [u32; 3], offset in -2..14_i64, value: u32) {
        let (cells, whole) = (words.map(Cell::new), Cell::new(words));
        let mut bytes = image(&words);
        let start = usize::try_from(offset).ok().filter(|start| start + 4 <= bytes.len());
        let expected = start.map(|start| load(&bytes, start, 0_u32));
        start.into_iter().for_each(|start| store(&mut bytes, start, &value));
        for pointer in [Pointer::to(&cells), Pointer::to(&whole)].map(|it| it.offset(offset)) {
            prop_assert_eq!(pointer.read(0_u32, crate::SITE).ok(), expected);
            prop_assert_eq!(pointer.write(&value, crate::SITE).is_ok(), start.is_some());
        }
        prop_assert_eq!([image(&cells), image(&whole)], [bytes.clone(), bytes]);
    }

    #[test]
    fn memory_is_little_endian_and_ends_silently(
        memory: [u8; 8],
        offset in prop_oneof![0..10_usize, Just(usize::MAX)],
        value: u32,
    ) {
        let start = offset.min(8);
        let mut padded = [&memory[..], &[0; 4]].concat();
        prop_assert_eq!(load(&memory, offset, value).to_le_bytes(), &padded[start..start + 4]);
        let mut written = memory;
        store(&mut written, offset, &value);
        padded[start..start + 4].copy_from_slice(&value.to_le_bytes());
        prop_assert_eq!(written, &padded[..8]);
    }

    #[test]
    fn a_string_ends_at_its_first_zero(writes in prop::collection::vec((0..12_usize, 0..3_u8), 0..30)) {
        let (mut narrow, mut wide) = (Str::<8>::new(b"abc"), WStr::<4>::literal("a\u{100}"));
        let (mut narrow_bytes, mut wide_bytes) = (image(&narrow), image(&wide));
        for (offset, byte) in writes {
            narrow.set_byte(offset, byte);
            wide.set_byte(offset, byte);
            if offset < 8 {
                (narrow_bytes[offset], wide_bytes[offset]) = (byte, byte);
            }
            let units: Vec<_> = wide_bytes.chunks(2).map(|pair| u16::from_le_bytes([pair[0], pair[1]])).collect();
            prop_assert_eq!(Some(&*narrow), narrow_bytes.split(|&byte| byte == 0).next());
            prop_assert_eq!(Some(&*wide), units.split(|&unit| unit == 0).next());
        }
        prop_assert_eq!((image(&narrow), image(&wide)), (narrow_bytes, wide_bytes.clone()));
        prop_assert_eq!(&*load(&wide_bytes, 0, WStr::<4>::literal("full")), &*wide);
    }

    #[test]
    fn times_survive_storing_and_swapping(nanos in edgy()) {
        let (date, clock) = (Date::from_nanos(nanos), TimeOfDay::from_nanos(nanos));
        prop_assert_eq!(image(&Time::from_nanos(nanos)), nanos.to_le_bytes());
        prop_assert_eq!(image(&swap_bytes(date)), date.as_nanos().to_be_bytes());
        prop_assert_eq!(load(&image(&date), 0, Date::default()), date);
        prop_assert_eq!(swap_bytes(swap_bytes(clock)), clock);
    }

    #[test]
    fn any_bytes_make_a_usable_time_of_day(nanos in edgy()) {
        let raw = load(&nanos.to_le_bytes(), 0, TimeOfDay::default());
        prop_assert_eq!(raw.to_string(), TimeOfDay::from_nanos(nanos).to_string());
        prop_assert_eq!(add_time(raw, Time::ZERO), TimeOfDay::from_nanos(nanos));
    }
}

#[test]
fn aggregates_are_packed() {
    let mut table = [[Cell::new(0x0102_u16), Cell::new(0x0304)]];
    table.set_byte(3, 9);
    table.set_byte(4, 7);
    assert_eq!((image(&table), table.byte(4)), (vec![2, 1, 4, 9], 0));
    assert_eq!(image(&swap_bytes(table)), [1, 2, 9, 4]);
    assert_eq!(load(&[0, 2], 0, [true; 2]), [false, true]);
    assert_eq!([[0_u8; 0]; 2].byte(0), 0);
    assert_eq!((image(&1.0_f32), image(&swap_bytes(1.0_f32))), (vec![0, 0, 0x80, 0x3F], vec![0x3F, 0x80, 0, 0]));
    assert_eq!(image(&swap_bytes(WStr::<1>::literal("a"))), [b'a', 0, 0, 0]);
}
