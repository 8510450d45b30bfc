//! The laws, each as a check of one input. Property tests and fuzz targets supply the inputs.

use std::hash::{BuildHasher, RandomState};
use std::ops::Range;

use verset::lint::{Field, Linter, Rule};
use verset::{
    Constraint, Dialect, Error, Member, Options, Relation, RelaxedVersion, Scheme, Strategy, TagPattern, Version,
    VersionSet,
};

use super::oracle::{Oracle, patterns};

/// The dialects whose versions are SemVer.
pub fn semver_dialects() -> Vec<Dialect> {
    Dialect::ALL.iter().copied().filter(|dialect| dialect.scheme() == Some(Scheme::SemVer)).collect()
}

/// Each of those, with each option that it has.
pub fn readings() -> Vec<(Dialect, Options)> {
    let none = Options::new();
    let options = [none, none.with_include_prerelease(true), none.with_zero_padding(true), none.with_loose(true)];
    let all = semver_dialects().into_iter().flat_map(|dialect| options.map(|options| (dialect, options)));
    all.filter(|(dialect, options)| dialect.supports(*options)).collect()
}

fn assert_inside(text: &str, span: Range<usize>) {
    assert!(text.get(span.clone()).is_some(), "{span:?} is no span of {text:?}");
}

fn assert_printable(words: &str) {
    assert!(!words.contains(char::is_control) && words.len() < 2000, "{words:?}");
}

pub(super) fn assert_sound(text: &str, error: &Error) {
    for (span, message) in error.mistakes() {
        assert_inside(text, span);
        assert_printable(&message);
    }
    let mut drawn = String::new();
    miette::NarratableReportHandler::new().render_report(&mut drawn, error).unwrap();
    assert!(drawn.len() < 8000);
}

pub(super) fn holds(set: &VersionSet, member: &Member) -> bool {
    match member {
        Member::Version(version) => set.contains(version),
        Member::Ref(name) => set.contains_ref(name),
    }
}

/// Any text gives a tree or an error, whose spans lie on character boundaries inside it. A
/// suggestion is valid.
pub fn spans_lie_in_the_text(text: &str, dialect: Dialect, options: Options) {
    match dialect.parse_with(text, options) {
        Ok(constraint) => {
            let tree = constraint.ast();
            for node in tree.walk() {
                assert_inside(text, node.span());
                let (outer, mut spans) = (node.span(), node.children().iter().map(|child| child.span()));
                assert!(spans.clone().is_sorted_by(|a, b| a.end <= b.start), "{text:?}");
                assert!(spans.all(|span| outer.start <= span.start && span.end <= outer.end), "{text:?}");
            }
            // A loose pattern is in its strict spelling.
            patterns(&tree).for_each(|it| assert!(text[it.span()] == *it.as_str() || options.loose(), "{text:?}"));
        }
        Err(error) => {
            assert_sound(text, &error);
            assert!(
                error.suggestion().is_none_or(|text| dialect.parse_with(text, options).is_ok()),
                "{text:?}: {error:?}"
            );
        }
    }
}

/// A fix is valid, a safe one keeps the set of a valid text, and fixing twice changes nothing more.
pub fn fixes_are_valid(text: &str, dialect: Dialect, options: Options) {
    let linter =
        Linter::new(dialect).with_options(options).with_field(Field::KubeVersion).with_rules(Rule::ALL.iter().copied());
    for finding in linter.lint(text) {
        finding.labels().for_each(|(span, _)| assert_inside(text, span));
        finding
            .labels()
            .map(|(_, words)| words)
            .chain([finding.message()])
            .chain(finding.help())
            .for_each(assert_printable);
        if let Some(fix) = finding.fix() {
            let fixed =
                dialect.parse_with(fix.constraint(), options).unwrap_or_else(|error| panic!("{finding:?}: {error}"));
            assert!(
                !fix.is_safe() || dialect.parse_with(text, options).ok().is_none_or(|it| it.set() == fixed.set()),
                "{text:?}"
            );
        }
    }
    for also_unsafe in [false, true] {
        assert_eq!(linter.fix(text, also_unsafe).and_then(|fixed| linter.fix(&fixed, also_unsafe)), None, "{text:?}");
    }
}

pub fn the_tree_and_the_set_print_and_read_back(constraint: &Constraint) {
    let printed = constraint.ast().to_string();
    assert_eq!(
        constraint.dialect().parse_with(&printed, constraint.options()).unwrap().ast(),
        constraint.ast(),
        "{constraint:?}"
    );
    let set: VersionSet = constraint.set().to_string().parse().unwrap();
    let hasher = RandomState::new();
    assert_eq!((&set, hasher.hash_one(&set)), (constraint.set(), hasher.hash_one(constraint.set())), "{constraint:?}");
}

/// The oracle's probes. The constraint must judge each as the oracle does, and give reasons for a refusal.
pub(super) fn judged_probes(constraint: &Constraint, oracle: &Oracle) -> Vec<Version> {
    let probes = oracle.probes();
    for version in &probes {
        assert_eq!(constraint.matches(version), oracle.matches(version), "{constraint:?} on {version}");
    }
    for version in probes.iter().step_by(23) {
        let spans: Vec<_> = constraint.refusals(version).map(|refusal| refusal.span()).collect();
        assert_eq!(spans.is_empty(), constraint.matches(version), "{constraint:?} on {version}");
        assert!(spans.into_iter().all(|span| constraint.as_str().get(span).is_some()), "{constraint:?}");
    }
    probes
}

pub fn the_set_agrees_with_the_tree(constraint: &Constraint) {
    let oracle = Oracle::new(constraint);
    let mut probes = judged_probes(constraint, &oracle);
    probes.sort_by_cached_key(|version| constraint.dialect().sort_key(version));
    assert_eq!(
        constraint.set().highest_in_sorted(&probes),
        probes.iter().rfind(|it| oracle.matches(it)),
        "{constraint:?}"
    );
    let least = constraint.set().least();
    assert!(least.iter().all(|least| constraint.matches(least)));
    assert!(probes.iter().filter(|it| oracle.matches(it)).all(|it| least.as_ref().is_some_and(|least| least <= it)));
}

pub fn the_algebra_agrees_with_the_trees(a: &Constraint, b: &Constraint) {
    let (x, y, oracles) = (a.set(), b.set(), [a, b].map(Oracle::new));
    let results = [x.union(y), x.intersection(y), x.difference(y), x.complement()];
    for version in oracles.iter().flat_map(Oracle::probes) {
        let [p, q] = [0, 1].map(|index| oracles[index].matches(&version));
        assert_eq!(
            results.each_ref().map(|set| set.contains(&version)),
            [p || q, p && q, p && !q, !p],
            "{a:?} and {b:?} on {version}"
        );
    }
    assert_eq!((x.is_disjoint(y), x.is_subset(y)), (results[1].is_empty(), results[2].is_empty()), "{a:?} and {b:?}");
    assert_eq!(results[1].union(&results[2]), *x, "{a:?} and {b:?}");
}

pub fn witnesses_lie_in_their_regions(a: &Constraint, b: &Constraint) {
    let (x, y, comparison) = (a.set(), b.set(), a.relate(b));
    let regions = [
        (comparison.only_a(), x.difference(y)),
        (comparison.only_b(), y.difference(x)),
        (comparison.both(), x.intersection(y)),
    ];
    for (witness, region) in regions {
        assert!(witness.map_or(region.is_empty(), |it| holds(&region, it)), "{a:?} and {b:?}: {comparison:?}");
        // Within one dialect, a witness is text that the dialect reads as that very version.
        let reread =
            witness.filter(|it| (a.dialect(), a.scheme()) == (b.dialect(), b.scheme()) && it.to_string().len() < 1000);
        assert!(
            reread.is_none_or(|it| a.version_dialect().parse_member(&it.to_string()).as_ref() == Ok(it)),
            "{a:?} and {b:?}: {comparison:?}"
        );
    }
    assert_eq!(comparison.relation() == Relation::Equal, x == y);
}

pub fn simplify_keeps_the_set_and_is_idempotent(constraint: &Constraint) {
    let simple = constraint.simplify();
    let reread = constraint.dialect().parse_with(simple.as_str(), constraint.options()).unwrap();
    assert_eq!(reread.set(), constraint.set(), "{constraint:?}");
    assert_eq!(reread.simplify(), simple, "{constraint:?}");
}

pub fn convert_is_exact_or_proves_that_it_is_not(constraint: &Constraint, to: Dialect) {
    let releases = |set: &VersionSet| set.intersection(&"stable".parse().unwrap());
    let reread = |it: &Constraint| VersionSet::from(to.parse_with(it.as_str(), it.options()).unwrap());
    // They may differ on fourth numbers, where the dialect has none.
    let agree = |a: &VersionSet, b: &VersionSet| {
        let difference = a.difference(b).union(&b.difference(a));
        let has_revisions_only = |it: verset::Interval| {
            let next = it.start().next_patch().ok();
            let stops_in_time = next.is_none_or(|next| {
                it.end().is_some_and(|end| {
                    end.release() < next || ["", "-0"].iter().any(|suffix| *end.as_str() == format!("{next}{suffix}"))
                })
            });
            it.start().revision().is_some() && stops_in_time
        };
        let lacks_revisions = to.parse_version("1.0.0.0").is_err();
        a == b || (lacks_revisions && a.refs().eq(b.refs()) && difference.intervals().all(has_revisions_only))
    };
    match constraint.convert(to) {
        Ok(converted) => assert!(agree(&reread(&converted), constraint.set()), "{constraint:?} to {to}"),
        Err(error) => {
            let is_excepted = constraint.dialect() == Dialect::Stability && constraint.as_str().contains('_');
            assert!(to != constraint.dialect() && (to != Dialect::Native || is_excepted), "{constraint:?} to {to}");
            let nearest = reread(error.nearest().unwrap());
            assert_ne!(
                holds(&nearest, error.witness()),
                holds(constraint.set(), error.witness()),
                "{constraint:?} to {to}"
            );
        }
    }
    if let Ok(converted) = constraint.convert_releases(to) {
        assert!(agree(&releases(&reread(&converted)), &releases(constraint.set())), "{constraint:?} to {to}");
    }
}

pub fn an_explanation_fits_its_width(constraint: &Constraint, width: usize) {
    let text = constraint.explain().with_width(width).with_ascii(true).to_string();
    assert!(text.is_ascii() && text.lines().all(|line| line.len() <= width), "{constraint:?}\n{text}");
}

/// A version prints as written, and its normal form and its bytes are the same version.
pub fn a_version_keeps_its_text(text: &str, dialect: Dialect) {
    let (strict, tolerant) = (dialect.parse_version(text), dialect.parse_version_tolerant(text));
    strict.as_ref().err().into_iter().for_each(|error| assert_sound(text, error));
    assert!(strict.is_err() || strict == tolerant);
    match tolerant {
        Ok(version) => {
            let typed = if dialect == Dialect::Helm { text.trim().replace('_', "+") } else { text.trim().to_owned() };
            assert_eq!((version.as_str(), &version.normalized()), (&*typed, &version));
            let decoded = Version::from_bytes(&version.to_bytes()).unwrap();
            assert_eq!((decoded.as_str(), &decoded), (version.as_str(), &version));
            assert!(VersionSet::singleton(&version).least().is_some_and(|only| only == version));
        }
        Err(error) => assert_sound(text.trim(), &error),
    }
    assert_eq!(RelaxedVersion::from_bytes(&RelaxedVersion::new(text).to_bytes()).unwrap().as_str(), text);
}

pub fn keys_sort_as_versions_do(a: &Version, b: &Version, dialect: Dialect) {
    let by_key = dialect.sort_key(a).cmp(&dialect.sort_key(b));
    assert_eq!(by_key, dialect.compare(a, b).unwrap_or_else(|_| a.cmp(b)), "{a} and {b} in {dialect}");
    assert_eq!(by_key.is_eq(), a == b);
}

/// Whatever decodes is exactly what its value encodes to.
pub fn only_canonical_bytes_decode(bytes: &[u8]) {
    assert!(Version::from_bytes(bytes).ok().is_none_or(|version| version.to_bytes() == bytes));
    assert!(RelaxedVersion::from_bytes(bytes).ok().is_none_or(|version| version.to_bytes() == bytes));
}

/// A version that is found is one of the dialect, with numbers from the tag. A guessed pattern finds one.
pub fn what_is_found_stands_in_the_tag(pattern: &str, tag: &str, dialect: Dialect) {
    let parsed = pattern.parse::<TagPattern>().inspect_err(|error| assert_sound(pattern, error)).ok();
    assert!(parsed.iter().all(|it| it.to_string() == pattern), "{pattern:?}");
    let by_pattern = parsed.and_then(|it| it.version_in(tag, dialect).ok()?);
    let guessed = TagPattern::guess(tag, dialect).map(|it| it.version_in(tag, dialect).unwrap().unwrap());
    // Reading may put a `-` before a suffix, and a `+` for an OCI tag's `_`.
    let without_signs = |text: &str| text.replace(['.', '-', '+', '_'], "");
    for found in [by_pattern, guessed, dialect.find_version(tag)].into_iter().flatten() {
        assert!(without_signs(tag).contains(&without_signs(found.as_str())), "{found} in {tag:?}");
        assert_eq!(dialect.parse_version_tolerant(found.as_str()).as_ref(), Ok(&found), "{tag:?}");
    }
}

/// The result is valid and admits the version, `widen` loses nothing, and only `bump` changes what fits already.
pub fn an_update_admits_the_version(constraint: &Constraint, version: &Version) {
    for strategy in [Strategy::Replace, Strategy::Widen, Strategy::Bump] {
        let case = format!("{strategy} {constraint:?} to {version}");
        let Ok(updated) = constraint.update(version, strategy) else {
            assert!(strategy == Strategy::Widen && !constraint.matches(version), "{case}");
            continue;
        };
        let reread = constraint.dialect().parse_with(updated.as_str(), constraint.options()).expect(&case);
        assert!(reread.matches(version) && reread.set() == updated.set(), "{case}: {updated}");
        assert_eq!(updated.update(version, strategy).as_ref(), Ok(&updated), "{case}");
        match strategy {
            Strategy::Bump if constraint.matches(version) => {
                let gained = updated.set().difference(constraint.set());
                assert!(gained.intervals().all(|it| it.start().is_prerelease()), "{case}: {updated}");
            }
            _ if constraint.matches(version) => assert_eq!(updated, *constraint, "{case}"),
            Strategy::Widen => assert!(constraint.set().is_subset(updated.set()), "{case}: {updated}"),
            _ => {}
        }
    }
}
