//! Tells what kind of file a source is, and opens it.

use cutplan_model::Job;
use encoding_rs::Encoding;

use crate::grid::{Budget, Grid};
use crate::table::Hints;
use crate::text::{self, Decoded, bpplib};
use crate::{Problem, Source, workbook};

pub(crate) struct Document {
    pub(crate) content: Content,
    /// The kind of file, in words.
    pub(crate) format: String,
    pub(crate) warnings: Vec<String>,
}

pub(crate) enum Content {
    Json(Job),
    Bpplib(Job),
    /// Those of a workbook, or the one that a text file makes.
    Sheets(Vec<Sheet>),
}

#[derive(Debug)]
pub(crate) struct Sheet {
    /// A text file has none.
    pub(crate) name: Option<String>,
    pub(crate) is_hidden: bool,
    pub(crate) shape: Shape,
    pub(crate) grid: Grid,
}

/// How a sheet's cells were told apart.
#[derive(Debug, PartialEq)]
pub(crate) enum Shape {
    Cells,
    /// By commas, which also turn up in numbers. Holds each row's count of fields, blank or not.
    Commas(Vec<u16>),
    /// A typed list, in the columns of [`text::typed`], under a header that it may not have.
    Typed,
}

/// What the caller knows that helps to open a file.
pub(crate) struct Request<'a> {
    pub(crate) hints: &'a Hints,
    pub(crate) encoding: Option<&'static Encoding>,
    /// Whether the file should list stock rather than pieces.
    pub(crate) wants_stock: bool,
    /// Whether there is stock from elsewhere, without which a list of lengths is no job.
    pub(crate) has_stock: bool,
    pub(crate) budget: Budget,
}

pub(crate) fn open(source: &Source, mut request: Request) -> Result<Document, Problem> {
    let opened = match workbook::open(source.bytes(), &mut request.budget) {
        Some(opened) => opened.map(|(format, sheets)| {
            let sheets = sheets.into_iter().map(|sheet| text::retype(sheet, request.wants_stock));
            let content = Content::Sheets(sheets.collect());
            Document { content, format: format!("{format} workbook"), warnings: Vec::new() }
        }),
        None => open_text(source, request),
    };
    let mut document = opened.map_err(|problem| problem.in_file(source.name()))?;
    document.warnings.iter_mut().for_each(|text| *text = format!("{}: {text}", source.name()));
    Ok(document)
}

fn open_text(source: &Source, mut request: Request) -> Result<Document, Problem> {
    let Decoded { text, encoding, warning } = text::decode(source.bytes(), request.encoding)?;
    let mut warnings = Vec::from_iter(warning);
    let text = text::unwrapped(&text);
    let start = text.trim_start();
    if start.is_empty() {
        return Err(Problem::new("the file is empty"));
    }
    if is_json(start, source.name()) {
        let job = Job::from_json(text)
            .map_err(|error| Problem::new(format!("this is not a job in JSON: {error}")))?;
        return Ok(Document { content: Content::Json(job), format: "JSON".into(), warnings });
    }
    if text::is_markup(start) {
        return Err(Problem::new(
            "this is HTML or XML: open it in a spreadsheet program and save it as XLSX or CSV",
        ));
    }
    if !request.wants_stock
        && let Some((job, format)) = bpplib::read(text, request.has_stock, &mut warnings)?
    {
        return Ok(Document { content: Content::Bpplib(job), format: format.into(), warnings });
    }
    let (sheet, layout) = text::tabulate(text, &mut request)?;
    let format = format!("{encoding} {layout}");
    Ok(Document { content: Content::Sheets(vec![sheet]), format, warnings })
}

fn is_json(start: &str, name: &str) -> bool {
    let is_named_so =
        name.rsplit_once('.').is_some_and(|(_, end)| end.eq_ignore_ascii_case("json"));
    let is_array =
        start.strip_prefix('[').is_some_and(|rest| rest.trim_start().starts_with(['{', '[']));
    start.starts_with('{') || is_array || is_named_so
}
