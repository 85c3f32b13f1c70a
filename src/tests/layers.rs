//! Imports must run down the tables on the architecture page.

use std::path::Path;

const PAGE: &str = include_str!("../../docs/architecture.md");

fn sources(path: &Path) -> Vec<String> {
    if path.file_stem().is_some_and(|stem| stem == "tests") {
        Vec::new()
    } else if path.is_dir() {
        std::fs::read_dir(path).unwrap().flat_map(|entry| sources(&entry.unwrap().path())).collect()
    } else {
        vec![std::fs::read_to_string(path).unwrap()]
    }
}

/// The row of the folder's table that names this module.
fn depth(folder: &str, module: &str) -> usize {
    let heading = format!("| Folder in `{folder}/`");
    let rows =
        PAGE.lines().skip_while(|line| !line.starts_with(&heading)).take_while(|line| !line.is_empty());
    let names_it = |cell: &str| cell.split(',').any(|name| name.trim_matches([' ', '`', '/']) == module);
    rows.map(|row| row.split('|').nth(1).unwrap())
        .position(names_it)
        .unwrap_or_else(|| panic!("“{module}” is not in the table of {folder}"))
}

/// `prefix` is how an import of one of the folder's modules begins.
fn assert_imports_run_down(folder: &str, prefix: &str) {
    for entry in std::fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)).unwrap() {
        let path = entry.unwrap().path();
        let name = path.file_stem().unwrap().to_str().unwrap();
        // The command is a crate of its own, which sees only what is public.
        if ["lib", "mod", "bin"].contains(&name) {
            continue;
        }
        for source in sources(&path).iter().filter(|source| !source.contains("#[test]")) {
            let code = source.lines().filter(|line| !line.trim_start().starts_with("//"));
            for import in code.flat_map(|line| line.split(prefix).skip(1)) {
                let used = import.split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap();
                assert!(used == name || depth(folder, used) > depth(folder, name), "{name} imports {used}");
            }
        }
    }
}

#[test]
fn imports_run_one_way_in_the_crate() {
    assert_imports_run_down("src", "crate::");
}

#[test]
fn imports_run_one_way_in_the_page() {
    assert_imports_run_down("src/ui", "crate::ui::");
}

#[test]
fn the_checker_imports_only_the_model() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/proof");
    for source in sources(&folder) {
        for import in source.split("crate::").skip(1) {
            assert!(import.starts_with("model"), "{}", import.lines().next().unwrap());
        }
    }
}
