use crate::{SITE, config, each_integer, edgy, fault, or_range};
use plc_rt::*;
use proptest::prelude::*;

proptest! {
    #![proptest_config(config())]

    #[test]
    fn arithmetic_agrees_with_i128(a in edgy(), step in edgy()) {
        each_integer!(T => {
            let (a, b) = (a as T, step as T);
            let (x, y) = (i128::from(a), i128::from(b));
            let fitted = |exact: i128| or_range(T::try_from(exact).ok());
            prop_assert_eq!(checked::add(a, b, SITE), fitted(x + y));
            prop_assert_eq!(checked::sub(a, b, SITE), fitted(x - y));
            prop_assert_eq!(checked::mul(a, b, SITE), fitted(x.saturating_mul(y)));
            prop_assert_eq!(checked::neg(a, SITE), fitted(-x));
            prop_assert_eq!(checked::abs(a, SITE), fitted(x.abs()));
            let by_zero = fault(FaultKind::DivisionByZero);
            prop_assert_eq!(div(a, b, SITE), x.checked_div(y).map_or(by_zero, |quotient| Ok(quotient as T)));
            prop_assert_eq!(checked::div(a, b, SITE), x.checked_div(y).map_or(by_zero, fitted));
            prop_assert_eq!(modulo(a, b), x.checked_rem(y).unwrap_or(0) as T);
            let sum = x + i128::from(step);
            prop_assert_eq!(advance(a, step), (sum as T, fitted(sum).is_err()));
        });
    }

    #[test]
    fn steps_end_at_their_limit_or_that_of_the_type(first in edgy(), last in edgy(), step in edgy()) {
        prop_assume!(step != 0);
        each_integer!(T => {
            let is_before_last = |it: &i128| if step > 0 { *it <= last.into() } else { *it >= last.into() };
            let exact = (0..5).map(|pass| i128::from(first as T) + pass * i128::from(step)).take_while(is_before_last);
            let expected = Vec::from_iter(exact.map_while(|it| T::try_from(it).ok()));
            prop_assert_eq!(Vec::from_iter(steps(first as T, last, step).take(5)), expected);
        });
    }

    #[test]
    fn a_checked_conversion_keeps_the_number(value in edgy()) {
        each_integer!(S => {
            each_integer!(T => {
                let exact = i128::from(value as S);
                prop_assert_eq!(checked::convert::<T>(value as S, SITE), or_range(T::try_from(exact).ok()));
            });
        });
    }

    #[test]
    fn shifts_agree_with_i128(value in edgy(), count in edgy()) {
        each_integer!(T => {
            let (value, width, n) = (value as T, i64::from(T::BITS), count.max(0));
            let pattern = value as u128 & ((1 << width) - 1);
            let rotated = |n: i64| (pattern << n | pattern >> (width - n)) as T;
            let expected = [
                if n < width { (i128::from(value) << n) as T } else { 0 },
                if n < width { (i128::from(value) >> n) as T } else { 0 },
                rotated(n % width),
                rotated(width - n % width),
            ];
            prop_assert_eq!([shl, shr, rol, ror].map(|shift| shift(value, count)), expected);
            prop_assert_eq!(
                [checked::shl, checked::shr, checked::rol, checked::ror].map(|shift| shift(value, count, SITE)),
                expected.map(|result| or_range((count >= 0).then_some(result)))
            );
        });
    }

    #[test]
    fn partial_access_touches_only_its_bits(value in edgy(), n in 0..100_u32, state: bool, part: i8) {
        each_integer!(T => {
            let (value, wide) = (value as T, i128::from(value));
            prop_assert_eq!(bit(value, n), n < T::BITS && wide >> n & 1 == 1);
            prop_assert_eq!(with_bit(value, n, state), (wide & !(1 << n) | i128::from(state) << n) as T);
            prop_assert_eq!(with_part(value, n, part), (wide & !(0xFF << n) | i128::from(part as u8) << n) as T);
        });
    }

    #[test]
    fn bcd_reads_in_hexadecimal_as_the_number_does_in_decimal(number in edgy()) {
        each_integer!(T => {
            let digits = number.unsigned_abs().to_string();
            let bits = u128::from_str_radix(&digits, 16).unwrap() as T;
            let fits = number >= 0 && digits.len() as u32 <= T::BITS / 4;
            prop_assert_eq!(to_bcd::<T>(number), bits);
            prop_assert_eq!(checked::to_bcd::<T>(number, SITE), or_range(fits.then_some(bits)));
            prop_assert_eq!(from_bcd::<u64>(bits).to_string(), format!("{bits:x}"));

            let spelled = format!("{:x}", number as T).parse::<u64>().ok();
            prop_assert_eq!(is_valid_bcd(number as T), spelled.is_some());
            let small = spelled.and_then(|number| i8::try_from(number).ok());
            prop_assert_eq!(checked::from_bcd::<i8>(number as T, SITE), or_range(small));
        });
    }
}

#[test]
fn an_invalid_bcd_digit_counts_at_face_value() {
    assert_eq!(from_bcd::<u8>(0x1F_u8), 25);
    assert_eq!(from_bcd::<u64>(u64::MAX), 16_666_666_666_666_665);
}
