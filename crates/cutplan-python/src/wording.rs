//! The reader's advice names flags. A Python user needs it to name arguments.

/// The flags whose argument is named otherwise.
const RENAMED: [(&str, &str); 4] =
    [("piece", "pieces"), ("stock-file", "stock"), ("offcut", "offcuts"), ("column", "columns")];
const SAME: [&str; 11] = [
    "stock",
    "kerf",
    "trim",
    "trim-start",
    "trim-end",
    "min-remnant",
    "max-pieces",
    "unit",
    "sheet",
    "decimal",
    "encoding",
];
/// The values that advice suggests.
const VALUES: [&str; 7] = ["point", "comma", "mm", "cm", "m", "in", "ft"];
/// What means nothing in Python. The sheet with no name is that of a data frame.
const PHRASES: [(&str, &str); 3] = [
    (", sheet \"\"", ""),
    (": give a file, or --piece LENGTHxQUANTITY", ""),
    ("`cutplan batch`", "solve_many"),
];

/// `--decimal comma` becomes `decimal="comma"`, and `--column length=HEADER`
/// `columns={"length": HEADER}`.
pub(crate) fn as_arguments(message: &str) -> String {
    let message =
        PHRASES.iter().fold(message.to_owned(), |text, (old, new)| text.replace(old, new));
    let mut parts = message.split("--");
    let start = parts.next().unwrap_or_default().to_owned();
    parts.fold(start, |text, part| text + &reworded(part).unwrap_or_else(|| format!("--{part}")))
}

/// The text that follows two hyphens, if it starts with a flag.
fn reworded(text: &str) -> Option<String> {
    let (flag, rest) = leading_word(text);
    let renamed = RENAMED.iter().find(|(known, _)| *known == flag).map(|(_, name)| *name);
    let argument = renamed.or(SAME.contains(&flag).then_some(flag))?.replace('-', "_");
    let (word, after) = leading_word(rest.strip_prefix(' ').unwrap_or_default());
    Some(match word.split_once('=') {
        Some((role, header)) => format!("{argument}={{\"{role}\": {header}}}{after}"),
        None if VALUES.contains(&word) => format!("{argument}=\"{word}\"{after}"),
        None if word.starts_with(char::is_uppercase) => format!("{argument}={word}{after}"),
        None => format!("{argument}={rest}"),
    })
}

fn leading_word(text: &str) -> (&str, &str) {
    let end = text.find(|c: char| !c.is_ascii_alphabetic() && c != '-' && c != '=');
    text.split_at(end.unwrap_or(text.len()))
}
