//! Text in two languages, made safe to show and broken into lines.

use std::borrow::Cow;

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use crate::Lang;

/// The most characters shown of one label or name.
const MAX_NAME: usize = 200;

/// Formats the English or the Chinese text. They stand side by side so that neither is forgotten.
macro_rules! say {
    ($lang:expr, $en:literal, $zh:literal $(,)?) => {
        match $lang {
            $crate::Lang::En => format!($en),
            $crate::Lang::Zh => format!($zh),
        }
    };
}
pub(crate) use say;

impl Lang {
    pub(crate) fn pick(self, en: &'static str, zh: &'static str) -> &'static str {
        match self {
            Self::En => en,
            Self::Zh => zh,
        }
    }

    pub(crate) fn tag(self) -> &'static str {
        self.pick("en", "zh-CN")
    }

    /// `count` with an English noun that takes a plain `s`, or with a Chinese measure word.
    pub(crate) fn count(self, count: u64, en: &str, zh: &str) -> String {
        let s = if count == 1 { "" } else { "s" };
        say!(self, "{count} {en}{s}", "{count} {zh}")
    }

    pub(crate) fn bars(self, count: u64) -> String {
        self.count(count, "bar", "根")
    }

    pub(crate) fn list(self, items: &[String]) -> String {
        items.join(self.pick(", ", "，"))
    }

    pub(crate) fn paragraph(self, sentences: &[String]) -> String {
        sentences.join(self.pick(" ", ""))
    }
}

/// A user's text on one line, with nothing in it that a terminal would obey.
pub fn printable(text: &str) -> Cow<'_, str> {
    let obeyed = |c: char| {
        let breaks_or_reorders = matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
        c.is_control() || breaks_or_reorders || matches!(c, '\u{fffe}' | '\u{ffff}')
    };
    if !text.contains(obeyed) {
        return text.into();
    }
    let stand_in = |c: char| if c.is_whitespace() { ' ' } else { '\u{fffd}' };
    text.chars().map(|c| if obeyed(c) { stand_in(c) } else { c }).collect()
}

/// A label or name as reports show it; empty where there is none.
pub(crate) fn name(text: &Option<String>) -> String {
    let text = text.as_deref().unwrap_or_default().trim();
    match text.char_indices().nth(MAX_NAME) {
        Some((end, _)) => format!("{}…", printable(&text[..end])),
        None => printable(text).into_owned(),
    }
}

/// The terminal columns that `text` takes.
pub(crate) fn columns(text: &str) -> f32 {
    text.width() as f32
}

/// Splits after each place where a line may end. A length such as `7' 6 1/2"` stays whole.
pub(crate) fn words(text: &str) -> Vec<&str> {
    let wide = |c: char| c.width() == Some(2);
    let (mut words, mut start) = (Vec::new(), 0);
    for ((at, next), last) in text.char_indices().skip(1).zip(text.chars()) {
        let may_end = match (last, next) {
            (_, ' ' | '×' | '，' | '。' | '：' | '；' | '）' | '、' | ',') | ('（', _) => {
                false
            }
            (' ', '0'..='9') => {
                let before = text[..at].trim_end();
                let after = text[at..].trim_start_matches(|c: char| c.is_ascii_digit());
                let fraction = after.starts_with('/') && before.ends_with(char::is_numeric);
                !fraction && !before.ends_with(['\'', '×'])
            }
            (' ', _) => true,
            _ => (wide(last) || wide(next)) && next.width() != Some(0),
        };
        if may_end {
            words.push(&text[start..at]);
            start = at;
        }
    }
    words.push(&text[start..]);
    words
}

/// Breaks `text` into lines no wider than `width`. There is always at least one.
pub(crate) fn wrap(text: &str, width: f32, measure: impl Fn(&str) -> f32) -> Vec<String> {
    if measure(text) <= width {
        return vec![text.to_owned()];
    }
    let (mut lines, mut line, mut used) = (Vec::new(), String::new(), 0.0);
    for word in words(text) {
        let too_long = measure(word.trim_end()) > width;
        for part in word.split_inclusive(|_| too_long) {
            if !line.is_empty() && used + measure(part.trim_end()) > width {
                lines.push(line.trim_end().to_owned());
                (line, used) = (String::new(), 0.0);
            }
            line += part;
            used += measure(part);
        }
    }
    lines.push(line);
    lines
}

/// As much of `text` as fits, with `…` for the rest; empty where not one character does.
pub(crate) fn clip(text: &str, width: f32, measure: impl Fn(&str) -> f32) -> String {
    if measure(text) <= width {
        return text.to_owned();
    }
    let ends: Vec<usize> = text.char_indices().skip(1).map(|(at, _)| at).collect();
    let cut = |end: usize| format!("{}…", text[..end].trim_end());
    let fitting = ends.partition_point(|&end| measure(&cut(end)) <= width);
    ends[..fitting].last().map(|&end| cut(end)).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lines_never_split_a_length() {
        let lines = wrap("7' 6 1/2\", 23 5/8\", 12 × 30", 12.0, columns);
        assert_eq!(lines, ["7' 6 1/2\",", "23 5/8\",", "12 × 30"]);
    }

    #[test]
    fn chinese_and_overlong_words_break_anywhere_but_before_punctuation() {
        assert_eq!(wrap("最优方案。好", 8.0, columns), ["最优方", "案。好"]);
        assert_eq!(wrap("abcdefg", 3.0, columns), ["abc", "def", "g"]);
    }

    #[test]
    fn clipped_text_says_so() {
        assert_eq!(clip("mullion", 5.0, columns), "mull…");
        assert_eq!(clip("mullion", 7.0, columns), "mullion");
        assert_eq!(clip("mullion", 1.0, columns), "");
    }
}
