//! Columns that the user names: `--column ROLE=HEADER`.

use super::Block;
use super::heading::Heading;
use crate::error::{excerpt, quoted_list};
use crate::grid::{MAX_COLUMNS, column_index, column_letters, trim};
use crate::{Problem, Role, words};

#[derive(Clone, Debug)]
pub(crate) struct NamedColumn {
    /// `None` for a column to ignore.
    pub(crate) role: Option<Role>,
    /// Empty where no column has the role.
    pub(crate) header: String,
}

impl NamedColumn {
    pub(crate) fn parse(text: &str) -> Result<Self, String> {
        let roles = || Role::ALL.map(Role::name).join(", ");
        let malformed =
            || format!("write ROLE=HEADER, where the role is one of {}, ignore", roles());
        let (name, header) = text.split_once('=').ok_or_else(malformed)?;
        let role = match name.trim().to_lowercase().as_str() {
            "ignore" => None,
            "qty" => Some(Role::Quantity),
            "price" => Some(Role::Cost),
            name => Some(Role::ALL.into_iter().find(|r| r.name() == name).ok_or_else(malformed)?),
        };
        Ok(Self { role, header: trim(header).to_owned() })
    }

    pub(super) fn is_for_stock(&self) -> bool {
        matches!(self.role, Some(Role::Cost | Role::Offcut))
    }

    /// Whether a heading is this one, case and spacing aside, with its unit or without.
    pub(super) fn matches(&self, heading: &Heading) -> bool {
        !self.header.is_empty() && self.numbered().is_none() && self.closeness(heading) > 0
    }

    fn closeness(&self, heading: &Heading) -> usize {
        let key = words::key(&self.header);
        let before_unit = heading.name.split(['(', '[', '（']).next().unwrap_or_default();
        let tests = [
            words::key(before_unit) == key,
            words::key(&heading.name) == key,
            heading.name == self.header,
        ];
        tests.iter().rposition(|&holds| holds).map_or(0, |test| test + 1)
    }

    fn numbered(&self) -> Option<usize> {
        self.header.strip_prefix('#')?.parse::<usize>().ok()?.checked_sub(1)
    }

    /// The column meant in a table. Places mean nothing in stock, which the flags were not written
    /// for.
    pub(super) fn locate(&self, block: &Block) -> Result<Option<usize>, Problem> {
        let headings = &block.header.headings;
        let best = headings.iter().filter(|h| self.matches(h)).map(|h| self.closeness(h)).max();
        let found: Vec<_> = headings.iter().filter(|h| Some(self.closeness(h)) == best).collect();
        let header = excerpt(&self.header);
        match found[..] {
            [only] => return Ok(Some(only.column)),
            [first, second, ..] => {
                let [first, second] = [first, second].map(|heading| column_letters(heading.column));
                let cause = format!(
                    "--column: \"{header}\" heads both {first} and {second}; give the letter"
                );
                return Err(block.header_problem(cause));
            }
            [] if self.header.is_empty() || block.is_stock() != self.is_for_stock() => {
                return Ok(None);
            }
            [] => {}
        }
        let by_number = self.header.parse::<usize>().ok().and_then(|number| number.checked_sub(1));
        let place = self.numbered().or(by_number).or_else(|| column_index(&self.header));
        // A table that stands beside another has the same columns, further right.
        let shift = block.window.start.saturating_sub(first_heading(block));
        let is_filled = |column: &usize| {
            *column < MAX_COLUMNS
                && (block.heading(*column).is_some()
                    || block.rows().any(|row| row.get(*column).is_some()))
        };
        place.map(|place| place.saturating_add(shift)).filter(is_filled).map(Some).ok_or_else(
            || {
                let names = quoted_list(headings.iter().map(|heading| heading.name.as_str()));
                block.header_problem(format!(
                    "--column: there is no column \"{header}\"; the headers are {names}"
                ))
            },
        )
    }
}

fn first_heading(block: &Block) -> usize {
    let last = block.header.rows.clone().last().map(|index| block.sheet.grid.row(index));
    last.and_then(|row| row.cells().next()).map_or(0, |cell| cell.column)
}
