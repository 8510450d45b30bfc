//! Every public item with its signature and its traits. A change that breaks this file breaks users.

use std::cmp::Ordering;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::ops::Range;
use std::str::FromStr;

use miette::Diagnostic;
use verset::advisory::{Affected, Event, Fault, Package};
use verset::ast::{self, Bound, Comparator, Conjunction, Expr, ExprKind, Operator, Pattern, Vers};
use verset::lint::{Field, Finding, Fix, Linter, Rule, Severity};
use verset::sql::{Column, Database, Predicate};
use verset::{
    Change, Comparison, Constraint, ConvertError, Dialect, Error, Explanation, Identifier, Incomparable,
    IncomparableKind, Interval, Lane, Member, Options, Part, Refusal, RefusalKind, Relation, RelaxedVersion, Scheme,
    Strategy, TagPattern, UpdateError, Version, VersionSet,
};

macro_rules! implement {
    ($($traits:path),+ => $($type:ty),+) => {{
        fn check<T: Clone + Debug + Send + Sync + 'static $(+ $traits)+>() {}
        $(check::<$type>();)+
    }};
}

macro_rules! signatures {
    ($($signature:ty => $($function:expr),+;)+) => {
        $($(let _: $signature = $function;)+)+
    };
}

#[test]
fn types_have_their_traits() {
    implement!(Ord, Hash, Display, FromStr => Version, RelaxedVersion);
    implement!(Eq, Hash, Display, FromStr => Constraint, VersionSet, Dialect, Relation, Rule, TagPattern);
    implement!(Eq, Hash, Display => Member, Interval, Operator, IncomparableKind);
    implement!(Copy, Ord, Hash, Display => Identifier<'static>, Severity);
    implement!(Copy, Eq, Hash => Dialect, Options, Lane, Relation, RefusalKind, IncomparableKind, Operator, Conjunction, Rule, Field, Database);
    implement!(Eq, Display => Expr, Comparator, Pattern, Refusal);
    implement!(Eq => ExprKind, Comparison, Linter, Finding, Fix, Column, Predicate);
    implement!(Eq, Diagnostic => Error, Incomparable, ConvertError);
    implement!(Default => VersionSet, Dialect, Options, Field);
    implement!(Copy, Eq, Hash, Display, FromStr => Part, Strategy);
    implement!(Copy, Eq, Hash, Display => Change);
    implement!(Eq, Diagnostic => UpdateError);
    implement!(Default => Strategy);
    implement!(Copy, Display => Explanation<'static>);
    implement!(Copy, Ord, Hash, Display, Default => Scheme);
    implement!(Eq, Display => ast::Range, Vers);
    implement!(Eq, Hash => Package);
    implement!(Copy, Eq, Hash => Event<'static>);
    implement!(Eq, std::error::Error => Fault);
    implement!(Sized => Affected);
    implement!(Eq => Bound);
    implement!(Into<VersionSet> => Constraint);
    assert!(size_of::<Version>() <= 48);
}

#[test]
#[expect(clippy::type_complexity, reason = "the types are what is pinned")]
fn functions_have_their_signatures() {
    type Edited = Result<(), Error>;
    signatures! {
        fn(u64, u64, u64) -> Version => Version::new;
        fn(&Version) -> &str => Version::as_str;
        fn(&Version) -> u64 => Version::major, Version::minor, Version::patch;
        fn(&Version) -> Option<u64> => Version::revision;
        fn(&Version) -> bool => Version::is_suffixed;
        fn(&Version) -> Option<&str> => Version::suffix, Version::build;
        fn(&Version) -> Vec<Identifier<'_>> => |it| it.suffix_identifiers().collect();
        fn(&Version) -> Vec<&str> => |it| it.build_identifiers().collect();
        fn(&Version) -> Version => Version::normalized, Version::release;
        fn(&Version) -> Result<Version, Error> => Version::next_major, Version::next_minor, Version::next_patch, Version::next_revision;
        fn(&mut Version, u64) -> Edited => Version::set_major, Version::set_minor, Version::set_patch;
        fn(&mut Version, Option<u64>) -> Edited => Version::set_revision;
        fn(&mut Version, Option<&str>) -> Edited => Version::set_suffix, Version::set_build;
        fn(&mut Version, usize, &str) -> Edited => Version::set_suffix_identifier, Version::set_build_identifier;
        fn(&Version, &Version) -> bool => Version::compatible_with;
        fn(&Version) -> Vec<u8> => Version::to_bytes;
        fn(&[u8]) -> Result<Version, Error> => Version::from_bytes;
        fn(Identifier<'_>) -> (&str, bool, Option<u64>) => |it| (it.as_str(), it.is_numeric(), it.to_u64());

        fn(&str) -> RelaxedVersion => RelaxedVersion::new;
        fn(&RelaxedVersion) -> (&str, Option<&Version>) => |it| (it.as_str(), it.version());
        fn(&RelaxedVersion) -> (RelaxedVersion, String, Vec<u8>) => |it| (it.normalized(), it.sort_key(), it.to_bytes());
        fn(&RelaxedVersion, &RelaxedVersion) -> bool => RelaxedVersion::compatible_with;
        fn(&[u8]) -> Result<RelaxedVersion, Error> => RelaxedVersion::from_bytes;

        fn(Dialect) -> (&'static str, bool) => |it| (it.name(), it.has_custom_versions());
        fn(Dialect, &str) -> Result<Constraint, Error> => Dialect::parse;
        fn(Dialect, &str, Options) -> Result<Constraint, Error> => Dialect::parse_with;
        fn(Dialect, &str) -> Result<Version, Error> => Dialect::parse_version, Dialect::parse_version_tolerant;
        fn(Dialect, &str) -> Result<Member, Error> => Dialect::parse_member;
        fn(Dialect, &Version, &Version) -> Result<Ordering, Incomparable> => Dialect::compare;
        fn(Dialect, &mut [Version]) -> Result<(), Incomparable> => Dialect::sort;
        fn(Dialect, &Version) -> String => Dialect::sort_key;
        fn(Dialect, Options) -> bool => Dialect::supports;
        fn() -> Options => Options::new;
        fn(Options, bool) -> Options => Options::with_include_prerelease, Options::with_zero_padding;
        fn(Options) -> bool => Options::include_prerelease, Options::zero_padding;

        fn(&Constraint, &Version) -> bool => Constraint::matches;
        fn(&Constraint) -> (&VersionSet, Expr, &str, Dialect, Options) => |it| (it.set(), it.ast(), it.as_str(), it.dialect(), it.options());
        fn(&Constraint, Vec<Version>) -> Result<Option<Version>, Incomparable> => Constraint::highest, Constraint::lowest;
        fn(&Constraint, &Version) -> Vec<Refusal> => |it, version| it.refusals(version).collect();
        fn(&Constraint, &Constraint) -> Comparison => Constraint::relate;
        fn(&Constraint) -> Constraint => Constraint::simplify;
        fn(&Constraint, Dialect) -> Result<Constraint, ConvertError> => Constraint::convert, Constraint::convert_releases;
        fn(&Constraint, usize, bool) -> Explanation<'_> => |it, width, ascii| it.explain().with_width(width).with_ascii(ascii);
        fn(&Refusal) -> (RefusalKind, Range<usize>, Option<&str>) => |it| (it.kind(), it.span(), it.admitted_by());
        fn(&Comparison) -> Option<&Member> => Comparison::only_a, Comparison::only_b, Comparison::both;
        fn(&Comparison) -> bool => |it| it.holds(it.relation());

        fn() -> VersionSet => VersionSet::empty, VersionSet::full;
        fn(&Version) -> VersionSet => VersionSet::singleton;
        fn(&VersionSet, &Version) -> bool => VersionSet::contains;
        fn(&VersionSet, &str) -> bool => VersionSet::contains_ref;
        fn(&VersionSet, &VersionSet) -> bool => VersionSet::is_subset, VersionSet::is_disjoint;
        fn(&VersionSet, &VersionSet) -> VersionSet => VersionSet::union, VersionSet::intersection, VersionSet::difference;
        fn(&VersionSet) -> (VersionSet, bool, Option<Version>) => |it| (it.complement(), it.is_empty(), it.least());
        fn(&VersionSet) -> (Vec<Interval>, Vec<&str>) => |it| (it.intervals().collect(), it.refs().collect());
        for<'a> fn(&VersionSet, &'a [Version]) -> Option<&'a Version> => VersionSet::highest_in_sorted;
        fn(&Interval) -> (Lane, &Version, Option<&Version>) => |it| (it.lane(), it.start(), it.end());

        fn(Scheme) -> (&'static str, Dialect) => |it| (it.name(), it.dialect());
        fn(Dialect) -> Option<Scheme> => Dialect::scheme;
        fn(&Version) -> (Scheme, bool) => |it| (it.scheme(), it.is_prerelease());
        fn(&Constraint) -> (Option<Scheme>, Dialect) => |it| (it.scheme(), it.version_dialect());
        fn(&Constraint, Vec<Version>) -> Result<Option<Version>, Incomparable> => Constraint::pick;
        fn(&VersionSet) -> Option<Scheme> => VersionSet::scheme;
        fn(&VersionSet, &VersionSet) -> Option<VersionSet> => VersionSet::checked_union;
        fn(&Interval) -> bool => Interval::has_start, Interval::includes_start, Interval::includes_end, Interval::is_exact;
        fn(&Bound) -> (Option<&Pattern>, bool) => |it| (it.pattern(), it.is_included());
        fn(&Vers) -> &str => Vers::kind;
        fn(Pattern) -> ast::Range => ast::Range::Exactly;
        fn(Bound, Bound) -> ast::Range => ast::Range::Between;
        fn(Box<ast::Range>) -> ExprKind => ExprKind::Range;
        fn(Box<Vers>) -> ExprKind => ExprKind::Vers;

        fn(&Error) -> (String, Range<usize>, Option<&str>) => |it| (it.code(), it.span(), it.suggestion());
        fn(&Error) -> Vec<(Range<usize>, String)> => |it| it.mistakes().collect();
        fn(&Incomparable) -> ((&Version, &Version), IncomparableKind) => |it| (it.pair(), it.kind());
        fn(&ConvertError) -> (Option<&Constraint>, &Member) => |it| (it.nearest(), it.witness());

        fn(&Expr) -> (&ExprKind, Range<usize>, Option<Conjunction>) => |it| (it.kind(), it.span(), it.conjunction());
        fn(&Expr) -> (&[Expr], Vec<&Expr>) => |it| (it.children(), it.walk().collect());
        fn(&Comparator) -> (Option<Operator>, &Pattern) => |it| (it.operator(), it.pattern());
        fn(Operator) -> &'static str => Operator::as_str;
        fn(&Pattern) -> (&str, Range<usize>, Vec<u64>, bool) => |it| (it.as_str(), it.span(), it.numbers().collect(), it.has_wildcard());
        fn(&Pattern) -> Option<&str> => Pattern::suffix, Pattern::build;

        fn(&TagPattern, &str, Dialect) -> Result<Option<Version>, Error> => TagPattern::version_in;
        fn(&str, Dialect) -> Option<TagPattern> => TagPattern::guess;
        fn(Dialect, &str) -> Option<Version> => Dialect::find_version;
        fn(&Version, &Version) -> Ordering => Version::cmp_build;
        fn(&str) -> Result<Version, Error> => Version::parse;
        fn(&str) -> Result<Constraint, Error> => Constraint::parse;
        fn(Dialect, &str, Options) -> Result<Version, Error> => Dialect::parse_version_with;
        fn(Options, bool) -> bool => |it, on| it.with_loose(on).loose();
        fn(Dialect, &Version, Part, Option<&str>) -> Result<Version, Error> => Dialect::bump;
        fn(Dialect, &Version, &Version) -> Result<Option<Change>, Incomparable> => Dialect::diff;
        fn(&Constraint, &Version, Strategy) -> Result<Constraint, UpdateError> => Constraint::update;
        fn(Dialect, Range<Version>) -> VersionSet => Dialect::between;
        fn(Dialect, &VersionSet) -> Result<Constraint, ConvertError> => Dialect::spell, Dialect::spell_releases;

        fn(Dialect, Options, Field) -> Linter => |dialect, options, field| Linter::new(dialect).with_options(options).with_field(field);
        fn(Linter, Vec<Rule>, bool) -> Linter => |it, rules, unquoted| it.with_rules(rules).with_unquoted_yaml(unquoted);
        fn(&Linter, &str) -> Vec<Finding> => Linter::lint;
        fn(&Linter, &str, bool) -> Option<String> => Linter::fix;
        fn(Rule) -> (&'static str, Severity, bool, &'static str) => |it| (it.name(), it.severity(), it.is_default(), it.doc());
        fn(&Finding) -> (Rule, &str, Range<usize>, Option<&str>, Option<&Fix>) => |it| (it.rule(), it.message(), it.span(), it.help(), it.fix());
        fn(&Finding) -> Vec<(Range<usize>, &str)> => |it| it.labels().collect();
        fn(&Fix) -> (&str, bool) => |it| (it.constraint(), it.is_safe());

        fn(&str, &str) -> Option<Package> => Package::new;
        fn(&Package) -> (&str, &str, Dialect) => |it| (it.ecosystem(), it.name(), it.dialect());
        fn(&Package, &str) -> Option<Version> => Package::version;
        fn(&Package, &[Event<'_>], Vec<String>) -> Affected => |it, events, listed| Affected::new(it).with_range(events).with_versions(listed);
        fn(&Affected, &str) -> Option<bool> => Affected::contains;
        fn(&Affected) -> (VersionSet, bool, &[Fault]) => |it| (it.set(), it.is_complete(), it.faults());
        for<'a> fn(&'a Affected, &Version) -> Option<&'a Version> => Affected::fix_above;
        fn(&'static str) -> Event<'static> => Event::Introduced, Event::Fixed, Event::LastAffected, Event::Limit;

        fn(Database, &str, Dialect) -> Column => Column::new;
        fn(Column, &str, usize) -> Column => |it, table, first| it.with_table(table).with_first_parameter(first);
        fn(&Column, &VersionSet) -> Result<Predicate, Error> => Column::predicate;
        fn(&Predicate) -> (&str, &[String]) => |it| (it.sql(), it.parameters());

        fn(Version) -> Member => Member::Version;
        fn(String) -> Member => Member::Ref;
        fn(Comparator) -> ExprKind => ExprKind::Comparator;
        fn(Box<[Pattern; 2]>) -> ExprKind => ExprKind::Hyphen;
        fn(Box<str>) -> ExprKind => ExprKind::Ref;
        fn(Box<Expr>) -> ExprKind => ExprKind::Not, ExprKind::Group;
        fn(Vec<Expr>) -> ExprKind => ExprKind::And, ExprKind::Or;
    }
    assert_ne!(ExprKind::Stable, ExprKind::Empty);
}

#[test]
#[cfg(feature = "osv")]
fn records_have_their_traits_and_signatures() {
    use verset::advisory::{Advisory, Database, RecordError};
    implement!(Default => Database);
    implement!(Sized => Advisory<'static>);
    implement!(Eq, Diagnostic => RecordError);
    signatures! {
        fn() -> Database => Database::new;
        fn(&[Package]) -> Database => |packages| Database::only(packages);
        fn(&mut Database, &str) -> Result<(), RecordError> => Database::add_json;
        fn(&Database, &Package) -> bool => Database::covers;
        for<'a> fn(&'a Database, &Package) -> Vec<Advisory<'a>> => Database::advisories;
        fn(&Advisory<'static>) -> &'static str => Advisory::id, Advisory::summary;
        fn(&Advisory<'static>) -> &'static [String] => Advisory::aliases;
        for<'a> fn(&'a Advisory<'static>) -> &'a Affected => Advisory::affected;
    }
}

#[test]
#[cfg(feature = "pubgrub")]
fn the_resolvers_set_has_its_traits() {
    implement!(Eq, Hash, From<Constraint>, From<VersionSet>, AsRef<VersionSet>, pubgrub::VersionSet<V = Version> => verset::ResolverSet);
}

#[test]
fn variants_keep_their_names() {
    use {Dialect::*, Operator::*, Rule::*};
    fn names(items: &[impl Display]) -> String {
        items.iter().map(ToString::to_string).collect::<Vec<_>>().join(" ")
    }
    assert_eq!(Dialect::ALL[..8], [Native, Npm, Cargo, Helm, Relaxed, Bitnami, Kong, Stability]);
    assert_eq!(names(&Dialect::ALL[..8]), "native npm cargo helm relaxed bitnami kong stability");
    assert_eq!(
        names(&[
            Syntax,
            Unsatisfiable,
            Redundant,
            AlwaysTrue,
            HyphenSpacing,
            KubeVendorSuffix,
            YamlNumber,
            Unbounded,
            PrereleaseLeak
        ]),
        "syntax unsatisfiable redundant always-true hyphen-spacing kube-vendor-suffix yaml-number unbounded prerelease-leak"
    );
    assert_eq!(
        names(&[
            Equal,
            DoubleEqual,
            NotEqual,
            Bang,
            Less,
            LessEqual,
            EqualLess,
            Greater,
            GreaterEqual,
            EqualGreater,
            Caret,
            Tilde,
            TildeGreater
        ]),
        "= == != ! < <= =< > >= => ^ ~ ~>"
    );
    assert_eq!(Dialect::ALL[8..17], [Pypi, Maven, Composer, Gem, Nuget, Deb, Rpm, Terraform, Dialect::Vers]);
    assert_eq!(names(&Dialect::ALL[8..17]), "pypi maven composer gem nuget deb rpm terraform vers");
    let schemes = [
        Scheme::SemVer,
        Scheme::Pypi,
        Scheme::Maven,
        Scheme::Composer,
        Scheme::Gem,
        Scheme::Nuget,
        Scheme::Deb,
        Scheme::Rpm,
    ];
    assert!(schemes.is_sorted());
    assert_eq!(names(&schemes), "semver pypi maven composer gem nuget deb rpm");
    assert_eq!(names(&[TildeEqual, TripleEqual, DoubleLess, DoubleGreater, LessGreater]), "~= === << >> <>");
    assert_eq!(
        names(&[HelmLimits, ExactMinor, LiteralWildcard, NotCanonical, ObsoleteOperator]),
        "helm-limits exact-minor literal-wildcard not-canonical obsolete-operator"
    );
    let parts = [Part::Major, Part::Minor, Part::Patch, Part::Revision, Part::Prerelease, Part::Release];
    assert_eq!(names(&parts), "major minor patch revision prerelease release");
    assert_eq!(names(&[Strategy::Replace, Strategy::Widen, Strategy::Bump]), "replace widen bump");
    assert_eq!(
        names(&[Change::Epoch, Change::Major, Change::Minor, Change::Patch, Change::Revision]),
        "epoch major minor patch revision"
    );
    assert_eq!(
        names(&[Change::Premajor, Change::Preminor, Change::Prepatch, Change::Prerelease]),
        "premajor preminor prepatch prerelease"
    );
    let _ = [IncomparableKind::Branch, IncomparableKind::OtherScheme];
    assert_eq!(names(&[Severity::Warning, Severity::Error]), "warning error");
    let _ = [Field::Unknown, Field::Dependency, Field::Strict, Field::KubeVersion, Field::RequiresPython];
    let _ = [
        RefusalKind::Below,
        RefusalKind::Above,
        RefusalKind::Excluded,
        RefusalKind::Prerelease,
        RefusalKind::DifferentLevel,
    ];

    let tree = "1 2,3&&4+b".parse::<Constraint>().unwrap().ast();
    let conjunctions: Vec<_> = tree.children().iter().map(Expr::conjunction).collect();
    assert_eq!(conjunctions, [None, Some(Conjunction::Space), Some(Conjunction::Comma), Some(Conjunction::Ampersands)]);
}
