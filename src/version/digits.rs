//! Numbers of any length, as their decimal digits.

pub(crate) fn is_numeric(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

pub(crate) fn is_zero(digits: &str) -> bool {
    digits.bytes().all(|digit| digit == b'0')
}

/// The same number without leading zeros.
pub(crate) fn without_zeros(digits: &str) -> &str {
    let zeros = digits.bytes().take_while(|&byte| byte == b'0').count();
    &digits[zeros.min(digits.len().saturating_sub(1))..]
}

/// The number, or the greatest `u64` if it is greater.
pub(crate) fn value(digits: &str) -> u64 {
    digits.bytes().fold(0, |number, digit| number.saturating_mul(10).saturating_add(u64::from(digit - b'0')))
}

/// One more.
pub(crate) fn next(digits: &str) -> String {
    let kept = without_zeros(digits).trim_end_matches('9');
    let zeros = "0".repeat(without_zeros(digits).len() - kept.len());
    match kept.as_bytes() {
        [] => format!("1{zeros}"),
        [.., last] => format!("{}{}{zeros}", &kept[..kept.len() - 1], char::from(last + 1)),
    }
}

/// One less, unless the number is 0.
pub(crate) fn previous(digits: &str) -> Option<String> {
    let kept = digits.trim_end_matches('0');
    let (last, others) = kept.as_bytes().split_last()?;
    let lowered = format!("{}{}{}", &kept[..others.len()], char::from(last - 1), "9".repeat(digits.len() - kept.len()));
    Some(without_zeros(&lowered).to_owned())
}
