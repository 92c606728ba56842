use std::fs;
use std::path::Path;

use cutplan_report::{Format, write_atomically};

#[test]
fn the_extension_names_the_format() {
    assert_eq!(Format::from_path(Path::new("out/plan.v2.XLSX")), Ok(Format::Xlsx));
    let error = Format::from_path(Path::new("plan.xls")).unwrap_err().to_string();
    assert!(error.starts_with("plan.xls: end the name in .txt"), "{error}");
}

#[test]
fn a_file_is_replaced_whole_and_a_read_only_one_not_at_all() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("rack.csv");
    write_atomically(&path, b"a long first version").unwrap();
    write_atomically(&path, b"second").unwrap();
    let mut permissions = fs::metadata(&path).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(&path, permissions).unwrap();
    assert!(write_atomically(&path, b"third").is_err());
    assert!(write_atomically(folder.path(), b"onto a folder").is_err());
    assert_eq!(fs::read(&path).unwrap(), b"second");
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}

#[cfg(unix)]
#[test]
fn permissions_are_those_of_a_plain_write() {
    use std::os::unix::fs::PermissionsExt;
    let folder = tempfile::tempdir().unwrap();
    let [plain, atomic] = ["plain", "atomic"].map(|name| folder.path().join(name));
    let mode = |path: &Path| fs::metadata(path).unwrap().permissions().mode() & 0o777;
    fs::write(&plain, "").unwrap();
    write_atomically(&atomic, b"").unwrap();
    assert_eq!(mode(&atomic), mode(&plain));
    for kept in [0o600, 0o666] {
        fs::set_permissions(&atomic, fs::Permissions::from_mode(kept)).unwrap();
        write_atomically(&atomic, b"again").unwrap();
        assert_eq!(mode(&atomic), kept);
    }
}

#[cfg(unix)]
#[test]
fn a_link_is_followed_even_before_its_file_exists() {
    let folder = tempfile::tempdir().unwrap();
    let link = folder.path().join("link.csv");
    std::os::unix::fs::symlink("rack.csv", &link).unwrap();
    for contents in ["first", "second"] {
        write_atomically(&link, contents.as_bytes()).unwrap();
        assert_eq!(fs::read_to_string(folder.path().join("rack.csv")).unwrap(), contents);
        assert!(link.is_symlink());
    }
}
