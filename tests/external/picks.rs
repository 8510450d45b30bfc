//! pip's choices, as the file that `VERSET_PYPI_SELECTIONS` names has them: a constraint, its
//! candidates, and those that pip considers, with tabs between.

use verset::{Dialect, Version};

fn versions(list: &str) -> Vec<Version> {
    list.split_whitespace().map(|text| Dialect::Pypi.parse_version(text).unwrap()).collect()
}

#[test]
fn the_pick_is_the_highest_that_pip_considers() {
    let table = std::fs::read_to_string(crate::setting("VERSET_PYPI_SELECTIONS")).unwrap();
    let rows: Vec<_> = table.lines().filter(|line| !line.starts_with('#')).collect();
    assert!(!rows.is_empty());
    for row in rows {
        let [constraint, candidates, considered] = row.split('\t').collect::<Vec<_>>().try_into().expect(row);
        let picked = Dialect::Pypi.parse(constraint).unwrap().pick(versions(candidates)).unwrap();
        assert_eq!(picked, versions(considered).into_iter().max(), "{row}");
    }
}
