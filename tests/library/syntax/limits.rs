//! Input at and past the limits, on a small stack.

use verset::lint::{Linter, Rule};
use verset::{Constraint, Dialect, Version};

use crate::support::{laws, scheme_laws};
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

#[test]
fn every_scheme_has_the_same_limits() {
    for (dialect, shape) in [
        (Dialect::Pypi, "=={}"),
        (Dialect::Maven, "[{},)"),
        (Dialect::Composer, "^1-b{}"),
        (Dialect::Gem, "~> {}"),
        (Dialect::Nuget, "(1-{},)"),
        (Dialect::Deb, ">> {}"),
        (Dialect::Rpm, "> {}"),
        (Dialect::Vers, "vers:pypi/>{}"),
    ] {
        let text = |part: &str, count| shape.replace("{}", &format!("1{}", part.repeat(count)));
        for (text, words) in [(text(".1", 512), "1 KiB"), (text(".1", 1 << 19), "1 MiB")] {
            let error = dialect.parse(&text).unwrap_err();
            assert!(error.to_string().contains(words), "{dialect}: {error}");
        }
        assert!(dialect.parse(&text(".*", 32_768)).is_err());
        let [low, high] = [text(".1", 508), text(".1", 509)].map(|text| dialect.parse(&text).unwrap());
        laws::witnesses_lie_in_their_regions(&low, &high);
        laws::simplify_keeps_the_set_and_is_idempotent(&high);
        laws::an_explanation_fits_its_width(&high, 40);
        scheme_laws::the_model_confirms_each_witness(&low, &high);
    }
}

#[test]
fn a_witness_fits_between_the_closest_bounds() {
    for (name, shape, filler) in [
        ("pypi", "===1+{}a", "0"),
        ("gem", "< 1{}.1", ".0"),
        ("deb", "<< 1-0A{}", "~"),
        ("rpm", "< 1-{}", "~"),
        ("maven", "(,1{}.sp.1)", ".ga"),
    ] {
        let below = parse(name, &shape.replace("{}", &filler.repeat(1000 / filler.len())));
        let above = parse("vers", &format!("vers:{name}/>1"));
        laws::witnesses_lie_in_their_regions(&above, &below);
    }
}

#[test]
fn long_lists_in_brackets_and_in_vers_convert_into_each_other() {
    let ranges: Vec<_> = (0..2000).map(|minor| format!("[1.{minor},1.{minor}.5)")).collect();
    let maven = parse("maven", &ranges.join(","));
    assert_eq!(maven.convert(Dialect::Vers).unwrap().convert(Dialect::Maven).unwrap(), maven);
}
