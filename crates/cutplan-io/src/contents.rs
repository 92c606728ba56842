//! What a file holds, as an order or as stock.

use cutplan_model::Unit;
use cutplan_model::limits::MAX_ROWS;

use crate::document::{self, Content, Document, Request};
use crate::grid::Budget;
use crate::job::{Draft, Flags, Line};
use crate::number::Fault;
use crate::table::{Block, Book, Hints, Section};
use crate::{Notes, Problem, ReadError, Source, TableNotes};

pub(crate) enum Contents {
    Job(Box<Draft>),
    Tables(Box<OrderTables>),
}

/// The tables of an order, whose rows are yet to be read, and the stock that came with them.
#[derive(Debug)]
pub(crate) struct OrderTables {
    pub(crate) file: String,
    pub(crate) sections: Vec<Section>,
    pub(crate) stock: Result<Vec<Line>, ReadError>,
    pub(crate) notes: Notes,
}

pub(crate) fn open_order(
    source: &Source,
    flags: &Flags,
    budget: Budget,
) -> Result<Document, Problem> {
    let has_stock = flags.replaces_stock || flags.replaces_offcuts;
    let Flags { hints, encoding, .. } = flags;
    document::open(
        source,
        Request { hints, encoding: *encoding, wants_stock: false, has_stock, budget },
    )
}

pub(crate) fn read_order(
    source: &Source,
    flags: &Flags,
    budget: Budget,
) -> Result<Contents, ReadError> {
    let Document { content, format, warnings } = open_order(source, flags, budget)?;
    let mut notes = Notes { warnings, ..Notes::default() };
    let file = source.name();
    let job = match content {
        Content::Json(job) => job,
        Content::Bpplib(job) => {
            let rows = job.pieces.len();
            notes.tables.push(TableNotes {
                file: file.into(),
                format,
                rows,
                ..TableNotes::default()
            });
            job
        }
        Content::Sheets(sheets) => {
            let mut choice = Book::new(file, sheets, &flags.hints).order(flags.sheet.as_deref())?;
            notes.warnings.append(&mut choice.warnings);
            if flags.replaces_stock {
                let unread = "its list of stock is not read, as the stock given takes its place";
                notes.warnings.extend(choice.stock.drain(..).map(|block| block.warning(unread)));
            }
            let sections = sections(choice.pieces, &flags.hints, &format, &mut notes)?;
            let stock = stock_lines(choice.stock, &flags.hints, &format, &mut notes);
            return Ok(Contents::Tables(Box::new(OrderTables {
                file: file.into(),
                sections,
                stock,
                notes,
            })));
        }
    };
    Ok(Contents::Job(Box::new(Draft { notes, ..Draft::of_job(job, Some(file)) })))
}

pub(crate) fn read_stock(
    source: &Source,
    flags: &Flags,
    notes: &mut Notes,
) -> Result<Vec<Line>, ReadError> {
    // `--encoding` describes the order, and a rack file is UTF-8 whatever that is.
    let encoding = flags.encoding.filter(|_| str::from_utf8(source.bytes()).is_err());
    let (hints, budget) = (&flags.hints, Budget::ONE_ORDER);
    let request = Request { hints, encoding, wants_stock: true, has_stock: true, budget };
    let Document { content, format, mut warnings } = document::open(source, request)?;
    notes.warnings.append(&mut warnings);
    match content {
        Content::Json(job) | Content::Bpplib(job) => {
            Ok(Line::of_stock(job.stock, job.unit, Some(source.name())))
        }
        Content::Sheets(sheets) => {
            stock_lines(Book::new(source.name(), sheets, hints).stock()?, hints, &format, notes)
        }
    }
}

impl OrderTables {
    pub(crate) fn unit(&self) -> Option<Unit> {
        self.sections.iter().find(|section| section.len() > 0)?.unit()
    }

    pub(crate) fn check_rows(&self, limit: usize) -> Result<(), Problem> {
        if self.sections.iter().map(Section::len).sum::<usize>() > limit {
            return Err(Problem::too_many_rows(limit).in_file(&self.file));
        }
        Ok(())
    }

    pub(crate) fn into_draft(self) -> Result<Draft, ReadError> {
        self.check_rows(MAX_ROWS)?;
        let draft = self.draft(entries(&self.sections))?;
        Ok(Draft { notes: self.notes, ..draft })
    }

    /// The job that some entries make. It fails with the problems of all its rows and of the stock.
    pub(crate) fn draft<'a>(
        &self,
        entries: impl Iterator<Item = (&'a Section, usize)>,
    ) -> Result<Draft, ReadError> {
        let (pieces, stock) = match (lines(entries), self.stock.clone()) {
            (Ok(pieces), Ok(stock)) => (pieces, stock),
            (pieces, stock) => {
                let errors = pieces.err().into_iter().chain(stock.err());
                return Err(ReadError {
                    problems: errors.flat_map(|error| error.problems).collect(),
                });
            }
        };
        let mut draft = Draft { pieces, stock, file: Some(self.file.clone()), ..Draft::default() };
        draft.job.unit = self.unit();
        Ok(draft)
    }
}

fn sections(
    blocks: Vec<Block>,
    hints: &Hints,
    format: &str,
    notes: &mut Notes,
) -> Result<Vec<Section>, ReadError> {
    let mut problems = Vec::new();
    let sections = blocks.into_iter().map(|block| Section::new(block, hints, format, notes));
    let sections = sections
        .filter_map(|section| section.map_err(|error| problems.extend(error.problems)).ok());
    let sections = sections.collect();
    ReadError::unless_empty(problems).map(|()| sections)
}

fn stock_lines(
    blocks: Vec<Block>,
    hints: &Hints,
    format: &str,
    notes: &mut Notes,
) -> Result<Vec<Line>, ReadError> {
    lines(entries(&sections(blocks, hints, format, notes)?))
}

fn entries(sections: &[Section]) -> impl Iterator<Item = (&Section, usize)> {
    sections.iter().flat_map(|section| (0..section.len()).map(move |entry| (section, entry)))
}

fn lines<'a>(entries: impl Iterator<Item = (&'a Section, usize)>) -> Result<Vec<Line>, ReadError> {
    let mut problems = Vec::new();
    let lines = entries.filter_map(|(section, entry)| section.line(entry, &mut problems)).collect();
    // One flag settles a whole column, so one of its rows is enough to show.
    let (ambiguous, mut is_shown) = (Fault::Ambiguous.cause(""), false);
    problems
        .retain(|problem| problem.cause != ambiguous || !std::mem::replace(&mut is_shown, true));
    ReadError::unless_empty(problems).map(|()| lines)
}
