//! Generators for the schemes beside SemVer, and for `vers`. Their shapes are regular expressions.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::strategy::Union;
use proptest::string::string_regex;
use verset::{Constraint, Dialect, Scheme, Version};

/// Mostly small, so that bounds touch; else where a key or a scheme changes its way of writing a number.
const NUMBER: &str = "([012]|[012]|[012]|[012]|[01]|[01]|[01]|[01]|[01]|[012]|(01|9|10|61|62|3843|3844|2147483647|99999999999999999999))";

/// A scheme's versions. `#` is a number, and an empty alternative makes a part rarer.
const VERSIONS: [(Scheme, &str); 7] = [
    (
        Scheme::Pypi,
        r"(v|1!|0!|||||||||||)#(\.#){0,3}(a#|b|rc#|-Alpha\.#|_pre#||||||)(\.post#|-#|r|||||||)(\.dev#|dev|||||)(\+(0{0,3}a|#|B)([._-](0{0,2}a|#))?|||||)",
    ),
    (
        Scheme::Maven,
        r"(v|||||||||||)#(\.#){0,2}(|([.-]?(#|#|a|b|M|alpha|RC|cr|SNAPSHOT|ga|Final|sp|jre|_|!|\+x|)){1,4})",
    ),
    (
        Scheme::Composer,
        r"(v||||)#(\.#){0,3}(||[-._]?(alpha|b|RC|p|stable)(#(\.#)?)?(-dev||)|-dev|\+b|)|#(\.#){0,3}|#(\.#)?\.x-dev|(2024010[19]|2024[.-]01[.-]0[12]|999999|20240101\.(1|01|100|0))(-RC1||)|dev-(main|a|a-2|é)|master",
    ),
    (Scheme::Gem, r"#(\.#){0,3}(|([.-](a|A|b|pre|rc#|#|0)){1,4})"),
    (Scheme::Nuget, r"#(\.#){0,3}(|-(#|rc|RC|a-b|-|3000000000)(\.(#|a)){0,2})(\+b|||||)"),
    (Scheme::Deb, r"(#:||||||)#(\.#){0,2}(|([~~+.:-]|a|A|rc|#){1,4})(|-([~~+.]|a|A|#|#|#){1,3})"),
    (Scheme::Rpm, r"(#:||||||)(v|~|\^|_|||||||||||||)#(\.#){0,2}(|([~^~^+._]|a|A|rc|#){1,4})(|-([~^_]|el|#|#|#){1,3})"),
];

/// Each dialect with operators: its comparators, and the signs between them. `%` is a version.
const COMPARATORS: [(Dialect, &str, &str); 5] = [
    (Dialect::Pypi, r"(<|<=|>|>=|>= |==|!=|!=|~=|===)%|(==|!=)#(\.#){0,2}\.\*|(<|>|>=|<=)#(\.#)?", ", ?"),
    (Dialect::Gem, "(|= |!= |< |<= |> |>=|~> |~>)%", ", ?"),
    (Dialect::Deb, "(|= |<< |<= |>> |>=|< |>)%", ", ?"),
    (Dialect::Rpm, "(= |== |< |<= |> |>= |=> |=< )%", ", ?"),
    (
        Dialect::Composer,
        r"((|=|!=|<>|<|<=|>|>= |\^|~)%|(<|>=|\^|~)#(\.#){0,2}|[0-2](\.#)?\.[*x]|(\*|\*\.\*|dev-main\#abc|a-dev|% - %))(@(dev|beta|RC|stable)| as 1\.0||||||||||)",
        r" |, | \|\| |\|",
    ),
];

fn matching(shape: &str) -> impl Strategy<Value = String> + use<> {
    string_regex(&shape.replace(r"\#", r"\x23").replace('#', NUMBER)).unwrap()
}

fn shape_of(scheme: Scheme) -> &'static str {
    let semver = r"#\.#\.#(||-(0|rc|rc\.0|rc\.1))";
    VERSIONS.into_iter().find(|(it, _)| *it == scheme).map_or(semver, |(_, shape)| shape)
}

fn version_in(scheme: Scheme) -> impl Strategy<Value = Version> {
    matching(shape_of(scheme)).prop_filter_map("no version", move |text| scheme.dialect().parse_version(&text).ok())
}

/// Some versions of one scheme.
pub fn versions(count: usize) -> impl Strategy<Value = Vec<Version>> {
    Union::new(VERSIONS.map(|(scheme, _)| vec(version_in(scheme), count).boxed()))
}

fn with_operators(dialect: Dialect, comparator: &str, sign: &str) -> impl Strategy<Value = String> + use<> {
    let version = format!("({})", shape_of(dialect.scheme().unwrap()));
    let term = matching(&comparator.replace('%', &version)).prop_filter("invalid", move |it| dialect.parse(it).is_ok());
    vec((matching(sign), term), 1..4).prop_map(|terms| {
        let pieces = terms.into_iter().flat_map(<[String; 2]>::from);
        pieces.skip(1).collect()
    })
}

/// Different versions in ascending order, each with a number by which to choose its part in a range.
fn marks(scheme: Scheme, most: usize) -> impl Strategy<Value = Vec<(Version, usize)>> {
    vec((version_in(scheme), 0..6_usize), 1..=most).prop_map(|mut marks| {
        marks.sort();
        marks.dedup_by(|a, b| a.0 == b.0);
        marks
    })
}

fn in_brackets(scheme: Scheme, most: usize) -> impl Strategy<Value = String> {
    let range = |marks: &[(Version, usize)]| match marks {
        [(low, open), (high, close)] => format!("{}{low},{high}{}", ["[", "("][open % 2], ["]", ")"][close % 2]),
        [(only, shape), ..] => ["[%]", "[%,)", "(%, )", "(,%]", "(,%)", "%"][*shape].replace('%', only.as_str()),
        [] => unreachable!("a chunk is never empty"),
    };
    marks(scheme, most).prop_map(move |marks| marks.chunks(2).map(range).collect::<Vec<_>>().join(","))
}

fn in_vers(scheme: Scheme) -> impl Strategy<Value = String> {
    marks(scheme, 5).prop_map(move |marks| {
        let mut inside = marks[0].1 % 2 == 0;
        let item = |(version, choice): &(Version, usize)| {
            let operator = if inside { ["<", "<=", "!="] } else { [">", ">=", ""] }[choice % 3];
            inside ^= choice % 3 < 2;
            format!("{operator}{}", version.as_str().replace('!', "%21"))
        };
        format!("vers:{scheme}/{}", marks.iter().map(item).collect::<Vec<_>>().join("|"))
    })
}

/// For each dialect, and for `vers` with each scheme, the constraints in it.
fn each_kind() -> Vec<BoxedStrategy<Constraint>> {
    let floats = matching(r"(#\.){0,3}\*(|-\*|-rc\*)|#\.#-(|rc|rc\.)\*|\[#\.\*,[23]\)|\(, \)");
    let mut kinds = vec![
        (Dialect::Maven, in_brackets(Scheme::Maven, 5).boxed()),
        (Dialect::Nuget, prop_oneof![3 => in_brackets(Scheme::Nuget, 2), 1 => floats].boxed()),
    ];
    kinds.extend(COMPARATORS.map(|(dialect, term, sign)| (dialect, with_operators(dialect, term, sign).boxed())));
    let schemes = VERSIONS.into_iter().map(|(scheme, _)| scheme).chain([Scheme::SemVer]);
    kinds.extend(schemes.map(|scheme| (Dialect::Vers, in_vers(scheme).boxed())));
    let parsed = |(dialect, text): (Dialect, BoxedStrategy<String>)| {
        text.prop_filter_map("invalid", move |text| dialect.parse(&text).ok()).boxed()
    };
    kinds.into_iter().map(parsed).collect()
}

/// Some constraints of one dialect and one scheme. `vers` is rarer, because all schemes share its code.
pub fn constraints(count: usize) -> impl Strategy<Value = Vec<Constraint>> {
    let weighted = |(index, kind)| (if index < VERSIONS.len() { 4 } else { 1 }, vec(kind, count).boxed());
    Union::new_weighted(each_kind().into_iter().enumerate().map(weighted).collect())
}

pub fn constraint() -> impl Strategy<Value = Constraint> {
    constraints(1).prop_map(|mut one| one.remove(0))
}

/// A constraint in any dialect at all.
pub fn any_constraint() -> impl Strategy<Value = Constraint> {
    let of_no_scheme = select(vec!["vers:all/*", "vers:none/*"]).prop_map(|text| Dialect::Vers.parse(text).unwrap());
    prop_oneof![20 => constraint(), 10 => super::constraint(), 1 => of_no_scheme]
}
