//! The packages of Linux distributions: their release, and their source package.

use super::query::{Located, Url};
use crate::excerpt::quoted;

/// The type of a URL, how its namespace starts, and the ecosystem.
const VENDORS: [(&str, &str, &str); 10] = [
    ("deb", "debian", "Debian"),
    ("deb", "ubuntu", "Ubuntu"),
    ("rpm", "alma", "AlmaLinux"),
    ("rpm", "mageia", "Mageia"),
    ("rpm", "opensuse", "openSUSE"),
    ("rpm", "redhat", "Red Hat"),
    ("rpm", "rhel", "Red Hat"),
    ("rpm", "rocky", "Rocky Linux"),
    ("rpm", "sles", "SUSE"),
    ("rpm", "suse", "SUSE"),
];

/// Records know a release by what stands second.
const CODENAMES: [(&str, &str); 23] = [
    ("wheezy", "7"),
    ("jessie", "8"),
    ("stretch", "9"),
    ("buster", "10"),
    ("bullseye", "11"),
    ("bookworm", "12"),
    ("trixie", "13"),
    ("forky", "14"),
    ("duke", "15"),
    ("trusty", "14.04"),
    ("xenial", "16.04"),
    ("bionic", "18.04"),
    ("focal", "20.04"),
    ("jammy", "22.04"),
    ("kinetic", "22.10"),
    ("lunar", "23.04"),
    ("mantic", "23.10"),
    ("noble", "24.04"),
    ("oracular", "24.10"),
    ("plucky", "25.04"),
    ("questing", "25.10"),
    ("resolute", "26.04"),
    ("tumbleweed", "Tumbleweed"),
];

pub fn locate(url: &Url, version: &str) -> Result<Located, String> {
    let distro = url.qualifiers().get("distro").unwrap_or_default().to_ascii_lowercase();
    let vendor = url.namespace().map_or_else(|| distro.clone(), str::to_ascii_lowercase);
    let known = VENDORS.iter().find(|(kind, start, _)| kind == url.package_type() && vendor.starts_with(start));
    let ecosystem = match (known, release(&distro)) {
        (Some((.., ecosystem)), Some(release)) => format!("{ecosystem}:{release}"),
        (Some((.., ecosystem)), None) => (*ecosystem).to_owned(),
        (None, _) if vendor.is_empty() => return Err("it names no distribution".to_owned()),
        (None, _) => return Err(format!("verset does not know the distribution `{}`", quoted(&vendor))),
    };
    Ok(Located { ecosystem, names: names(url, version) })
}

/// The release in `debian-12`, `bookworm`, `rhel-9.3` or `el9`.
fn release(distro: &str) -> Option<&str> {
    let named =
        CODENAMES.iter().find(|(codename, _)| distro.split(|c: char| !c.is_alphabetic()).any(|it| it == *codename));
    let numbered = || {
        let rest = &distro[distro.find(|c: char| c.is_ascii_digit())?..];
        rest.split(|c: char| !c.is_ascii_digit() && c != '.').next()
    };
    named.map(|&(_, release)| release).or_else(numbered)
}

/// Debian's records name the source package. Those about RPMs may name each binary one, with a version of its own.
fn names(url: &Url, version: &str) -> Vec<(String, String)> {
    let epoch = version.split_once(':').map(|(epoch, _)| epoch).or(url.qualifiers().get("epoch"));
    let with_epoch = |version: &str| match epoch {
        Some(epoch) if !version.contains(':') => format!("{epoch}:{version}"),
        _ => version.to_owned(),
    };
    let binary = (url.name().to_owned(), with_epoch(version));
    let Some(upstream) = ["upstream", "source", "sourcerpm"].into_iter().find_map(|key| url.qualifiers().get(key))
    else {
        return vec![binary];
    };
    if url.package_type() == "deb" {
        let (name, version) =
            upstream.split_once('@').unwrap_or((upstream, url.qualifiers().get("sourceversion").unwrap_or(&binary.1)));
        vec![(name.to_owned(), version.to_owned()), binary]
    } else {
        let (name, version) = source_rpm(upstream).or(upstream.split_once('@')).unwrap_or((upstream, version));
        vec![binary, (name.to_owned(), with_epoch(version))]
    }
}

/// The name and the version in `openssl-3.0.7-24.el9.src.rpm`.
fn source_rpm(file: &str) -> Option<(&str, &str)> {
    let stem = file.strip_suffix(".src.rpm").or(file.strip_suffix(".nosrc.rpm"))?;
    let (end_of_name, _) = stem.rmatch_indices('-').nth(1)?;
    Some((&stem[..end_of_name], &stem[end_of_name + 1..]))
}
