//! Input at and past the limits, on a small stack.

use verset::lint::{Linter, Rule};
use verset::{Constraint, Dialect, Version};

use crate::support::laws;
use crate::{parse, version};

fn on_a_small_stack(work: impl FnOnce() + Send + 'static) {
    std::thread::Builder::new().stack_size(2 << 20).spawn(work).unwrap().join().unwrap();
}

#[test]
fn past_a_limit_the_error_names_it() {
    on_a_small_stack(|| {
        for (text, words) in [
            ("(".repeat(500_000), "128 levels"),
            ("!".repeat(500_000), "128 levels"),
            ("!(".repeat(64) + "!1", "128 levels"),
            ("1 || ".repeat(1_200_000), "1 MiB"),
            (" ".repeat(1 << 20) + "1", "1 MiB"),
            ("1|".repeat(400_000), "`|` is not an operator"),
            (")".repeat(400_000), "closes nothing"),
            ("≥".repeat(300_000), "looks like"),
            ("9".repeat(500_000), "too large"),
            ("1.0.0-".to_owned() + &"a.".repeat(400_000) + "a", "1 KiB"),
            ("1-".to_owned() + &"a".repeat(1023), "1 KiB"),
        ] {
            let error = text.parse::<Constraint>().unwrap_err();
            assert!(error.to_string().contains(words), "{error}");
            laws::spans_lie_in_the_text(&text, Dialect::Native, Default::default());
        }
    });
}

#[test]
fn valid_extremes_work() {
    on_a_small_stack(|| {
        assert!(parse("npm", &format!(">=1{}<2", " ".repeat(128_000))).matches(&version("1.5.0")));
        assert!(parse("native", &(" ".repeat((1 << 20) - 1) + "1")).matches(&version("1.5.0")));
        assert!(parse("native", "^18446744073709551615").matches(&Version::new(u64::MAX, u64::MAX, u64::MAX)));
        assert!(parse("native", ">1-18446744073709551616").matches(&version("1-18446744073709551617")));

        let longest = parse("native", &format!(">1-{}", "a".repeat(1022)));
        let deepest = parse("native", &("(1 || >0 ".repeat(128) + "2" + &")".repeat(128)));
        for constraint in [longest, deepest] {
            laws::the_tree_and_the_set_print_and_read_back(&constraint);
            laws::simplify_keeps_the_set_and_is_idempotent(&constraint);
            laws::an_explanation_fits_its_width(&constraint, 40);
            laws::fixes_are_valid(constraint.as_str(), Dialect::Native, Default::default());
        }
    });
}

#[test]
fn long_lists_lose_exactly_their_repeats() {
    for (name, operator, sign) in
        [("native", "", " || "), ("npm", "", " || "), ("native", "!=", " "), ("helm", "!=", ", ")]
    {
        let terms: Vec<_> =
            (0..500).map(|index| format!("{operator}1.{}.0{}", index * 7 % 500, ["", "-a"][index % 2])).collect();
        let (once, twice) = (terms.join(sign), [terms.join(sign), terms.join(sign)].join(sign));
        let linter = Linter::new(name.parse().unwrap()).with_rules([Rule::Redundant]);
        assert_eq!((linter.fix(&twice, false), linter.lint(&once)), (Some(once), vec![]));
    }
}
