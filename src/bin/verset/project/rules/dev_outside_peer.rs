use std::collections::HashMap;

use verset::{Constraint, Strategy, Version};

use super::{Dependency, Finding, Rule, Subject, place, quoted, releases, updated, warning};
use crate::manifest::Kind;

pub const RULE: Rule = warning(
    "dev-outside-peer",
    "\
Finds a package that is developed against a version which its own peer range refuses.

Either the peer range is stale, and users of that version cannot install the package, or the tests run on a
version that it does not support. An install takes the locked version, or else the highest, so a dev range of
`^18` agrees with a peer range of `^18.2`.

```json
\"peerDependencies\": { \"host\": \"^4.0.0\" },
\"devDependencies\": { \"host\": \"^7.2.4\" }
```

If the dev range is the higher one, the unsafe fix widens the peer range.
",
);

pub fn check(subject: &Subject<'_>) -> Vec<Finding> {
    let of_kind = |kind| subject.dependencies().filter(move |it| it.request.kind == kind);
    let peers: HashMap<_, _> = of_kind(Kind::Peer).map(|it| (it.request.name(), it)).collect();
    let pairs = of_kind(Kind::Dev).filter_map(|dev| Some((dev, *peers.get(dev.request.name())?)));
    // An alias may stand in for the package under any version.
    let pairs = pairs.filter(|&(dev, peer)| dev.entry.request.package == peer.entry.request.package);
    pairs.filter_map(|(dev, peer)| judge(subject, dev, peer)).collect()
}

fn judge(subject: &Subject<'_>, dev: Dependency<'_>, peer: Dependency<'_>) -> Option<Finding> {
    let (tested, supported) = subject.constraint(dev.entry).zip(subject.constraint(peer.entry))?;
    if tested.set().is_subset(supported.set()) {
        return None;
    }
    let locked = subject.lock().and_then(|lock| subject.locked_version(&lock, dev));
    let is_locked = locked.is_some();
    let version = locked.or_else(|| unlocked_outside(&tested, &supported))?;
    // Testing a pre-release of what is supported is no mistake.
    if supported.matches(&version) || supported.matches(&version.release()) {
        return None;
    }
    let package = quoted(&peer.entry.request.package);
    let message = format!("`{package}` is installed for development at a version that its peer range refuses");
    let finding = subject.finding(RULE, message, peer, format!("this refuses {version}"));
    let outcome = if is_locked { format!("is locked at {version}") } else { format!("installs at least {version}") };
    let installs = place(dev, format!("`{}` {outcome}", quoted(tested.as_str())));
    let is_ahead = supported.set().least().is_some_and(|least| least < version);
    let widened = is_ahead.then(|| updated(&supported, &version, Strategy::Widen)).flatten();
    Some(
        finding
            .with_related([installs])
            .with_help("develop against a version that the peer range admits")
            .with_fix(widened),
    )
}

/// The least version that `tested` may install, if `supported` refuses it and all above it in `tested`.
fn unlocked_outside(tested: &Constraint, supported: &Constraint) -> Option<Version> {
    let Some((start, end)) = releases(tested.set()).last() else { return tested.set().least() };
    // A range that ends at a major version takes the one below it, which its author knows to exist.
    let last_major = end.filter(|end| (end.minor(), end.patch()) == (0, 0)).and_then(|end| end.major().checked_sub(1));
    let tree = tested.ast();
    let parts = tree.children().iter().filter_map(|part| tested.dialect().parse(&tested.as_str()[part.span()]).ok());
    let named = parts.filter_map(|part| releases(part.set()).last()).map(|(floor, _)| floor);
    let floors = named.chain(last_major.map(|major| Version::new(major, 0, 0))).chain([start]);
    let floor = floors.filter(|floor| tested.matches(floor)).max()?;
    let installed = tested.dialect().parse(&format!(">={floor}")).ok()?.set().intersection(tested.set());
    installed.is_disjoint(supported.set()).then_some(floor)
}
