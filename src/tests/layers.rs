use std::path::Path;

fn sources(folder: &Path) -> Vec<String> {
    let read = |path: &Path| {
        if path.is_dir() { sources(path) } else { vec![std::fs::read_to_string(path).unwrap()] }
    };
    let paths = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.filter(|path| !path.ends_with("tests")).flat_map(|path| read(&path)).collect()
}

#[test]
fn imports_run_down_the_table_on_the_architecture_page() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let page = std::fs::read_to_string(root.join("docs/architecture.md")).unwrap();
    let rows = page
        .lines()
        .skip_while(|line| !line.starts_with("| Folder in"))
        .skip(2)
        .take_while(|line| !line.is_empty());
    let layers: Vec<Vec<&str>> = rows
        .map(|row| {
            row.split('|').nth(1).unwrap().split(',').map(|name| name.trim_matches([' ', '`', '/'])).collect()
        })
        .collect();
    let depth = |name: &str| {
        layers
            .iter()
            .position(|layer| layer.contains(&name))
            .unwrap_or_else(|| panic!("{name} is not in the table"))
    };

    let folders = std::fs::read_dir(root.join("src")).unwrap().map(|entry| entry.unwrap().path());
    // The command is a crate of its own, which sees only what is public.
    for folder in folders.filter(|path| path.is_dir() && !path.ends_with("tests") && !path.ends_with("bin")) {
        let name = folder.file_name().unwrap().to_str().unwrap();
        for source in sources(&folder).iter().filter(|source| !source.contains("#[test]")) {
            let code = source.lines().filter(|line| !line.trim_start().starts_with("//"));
            for path in code.flat_map(|line| line.split("crate::").skip(1)) {
                let used = path.split(|c: char| !c.is_alphanumeric()).next().unwrap();
                assert!(used == name || depth(used) > depth(name), "{name} imports {used}");
            }
        }
    }
}
