//! Lines of text and rows of tables, and the pages that they run onto.

use crate::marks::{Anchor, Drawing, GREY, Gauge, RULE, Type};
use crate::prose::wrap;
use crate::table::Grid;

/// Strips that stay on one page if any page can hold them.
#[derive(Default)]
pub(super) struct Block {
    pub(super) strips: Vec<Drawing>,
    /// What starts each further page of a block that is too tall.
    pub(super) continuation: Drawing,
}

impl Block {
    pub(super) fn height(&self) -> f32 {
        height(&self.strips)
    }
}

pub(super) fn height(strips: &[Drawing]) -> f32 {
    strips.iter().map(|strip| strip.height).sum()
}

/// Fills pages of `room` points in height, with `gap` between blocks.
pub(super) fn paginate(blocks: Vec<Block>, room: f32, gap: f32) -> Vec<Drawing> {
    let (mut pages, mut page) = (Vec::new(), Drawing::default());
    for block in blocks {
        // A block that has to break anyway starts at once, unless hardly any of it would show.
        let needed = if block.height() <= room { block.height() } else { room / 3.0 };
        if page.height > 0.0 && page.height + gap + needed > room {
            pages.push(std::mem::take(&mut page));
        } else if page.height > 0.0 {
            page.height += gap;
        }
        for strip in block.strips {
            if page.height + strip.height > room + 0.1 {
                pages.push(std::mem::replace(&mut page, block.continuation.clone()));
            }
            page.place(0.0, page.height, strip);
        }
    }
    pages.push(page);
    pages
}

/// A strip for each line.
pub(super) fn paragraph(text: &str, style: Type, width: f32, gauge: Gauge) -> Vec<Drawing> {
    let lines = wrap(text, width, |text| gauge(text, style));
    let strips = lines.iter().map(|line| {
        let mut strip = Drawing::blank(style.line_height());
        strip.text(0.0, style.size, Anchor::Start, style, line);
        strip
    });
    strips.collect()
}

/// A grid with its columns measured.
pub(super) struct Ruled<'a> {
    grid: &'a Grid,
    gauge: Gauge<'a>,
    size: f32,
    widths: Vec<f32>,
    /// The width of the rules: that of the columns, unless a caller stretches it.
    pub(super) width: f32,
    /// Whether the first column is bold.
    pub(super) keyed: bool,
}

impl<'a> Ruled<'a> {
    pub(super) fn new(grid: &'a Grid, size: f32, room: f32, gauge: Gauge<'a>) -> Self {
        let padding = 1.4 * size * grid.columns.len() as f32;
        // Short cells may turn out bold. Measuring long ones so would only waste room.
        let widest = |text: &str| gauge(text, Type { bold: text.len() < 24, ..Type::plain(size) });
        let widths = grid.widths(room - padding, 4.0 * size, widest);
        let width = widths.iter().sum::<f32>() + padding;
        Self { grid, gauge, size, widths, width, keyed: false }
    }

    pub(super) fn heading(&self) -> Drawing {
        let style = Type::grey(self.size);
        let mut heading = Drawing::stack(self.lines(&self.grid.headings(), |_| style));
        heading.rule(heading.height, self.width, GREY);
        heading
    }

    /// A strip for each line, so that even a row taller than a page can be printed.
    pub(super) fn body(&self) -> Vec<Drawing> {
        let mut strips = Vec::new();
        for (at, row) in self.grid.rows.iter().enumerate() {
            let bold = |column| self.grid.is_total(at) || (self.keyed && column == 0);
            strips.extend(
                self.lines(row, |column| Type { bold: bold(column), ..Type::plain(self.size) }),
            );
            if let Some(last) = strips.last_mut() {
                last.height += 0.15 * self.size;
                last.rule(last.height, self.width, RULE);
            }
        }
        strips
    }

    fn lines(&self, cells: &[String], style: impl Fn(usize) -> Type) -> Vec<Drawing> {
        let (mut strips, mut left) = (Vec::new(), 0.3 * self.size);
        for (at, (cell, &width)) in cells.iter().zip(&self.widths).enumerate() {
            let style = style(at);
            let numeric = self.grid.columns[at].numeric;
            let (x, anchor) =
                if numeric { (left + width, Anchor::End) } else { (left, Anchor::Start) };
            let lines = wrap(cell, width + 0.1, |text| (self.gauge)(text, style));
            strips.resize(strips.len().max(lines.len()), Drawing::blank(style.line_height()));
            for (strip, line) in strips.iter_mut().zip(lines) {
                strip.text(x, 1.08 * self.size, anchor, style, &line);
            }
            left += width + 1.4 * self.size;
        }
        strips
    }
}
