//! Any order, written out in any dialect, reads back the same.

use cutplan_model::{Decimal, Piece};
use fastrand::Rng;

use crate::*;

const HEADERS: [[&str; 4]; 4] = [
    ["Length (mm)", "Qty", "Profile", "Label"],
    ["Länge [mm]", "Stück", "Werkstoff", "Name"],
    ["下料长度（mm）", "数量", "型材规格", "名称"],
    ["LONGUEUR MM", "QUANTITÉ", "PROFIL", "REPÈRE"],
];
const LABELS: [&str; 8] =
    ["rail", "a, b; c", "2\" pipe", "边框", "Total rail", "17", "Length", "Page 2 | left"];

fn order(random: &mut Rng) -> Vec<Piece> {
    let piece = |random: &mut Rng| {
        let length = Decimal::from(random.u32(100..60_000)).scaled(1, 10).unwrap();
        let piece = Piece::new(length, random.u64(1..500));
        piece
            .with_material(["HEA200", "40x40", "GR55-01"][random.usize(..3)])
            .with_label(LABELS[random.usize(..8)])
    };
    (0..random.usize(1..12)).map(|_| piece(random)).collect()
}

fn write(pieces: &[Piece], random: &mut Rng) -> String {
    let separator = [",", ";", "\t", "|"][random.usize(..4)];
    let (mark, end) = ([".", ","][random.usize(..2)], ["\n", "\r\n", "\r"][random.usize(..3)]);
    let (quotes_all, header) = (random.bool(), HEADERS[random.usize(..4)].map(String::from));
    let mut columns = [0, 1, 2, 3];
    random.shuffle(&mut columns);
    let line = |cells: [String; 4]| {
        let quoted =
            |cell: &String| match quotes_all || cell.contains(separator) || cell.contains('"') {
                true => format!("\"{}\"", cell.replace('"', "\"\"")),
                false => cell.clone(),
            };
        columns.map(|column| quoted(&cells[column])).join(separator) + end
    };
    let mut text = ["", "\u{feff}", "Cut list, week 12\n\n"][random.usize(..3)].to_owned()
        + &line(header.clone());
    for piece in pieces.iter().cloned() {
        let length = piece.length.to_string().replace('.', mark);
        text += &line([
            length,
            piece.quantity.to_string(),
            piece.material.unwrap(),
            piece.label.unwrap(),
        ]);
        match random.usize(..10) {
            0 => text += end,
            1 => text += &line(header.clone()),
            _ => {}
        }
    }
    if random.bool() {
        let quantity: u64 = pieces.iter().map(|piece| piece.quantity).sum();
        text += &line([String::new(), quantity.to_string(), "Total".into(), String::new()]);
    }
    text
}

#[test]
fn any_order_reads_back_from_any_dialect() {
    let mut random = Rng::with_seed(5);
    for _ in 0..400 {
        let pieces = order(&mut random);
        let text = write(&pieces, &mut random);
        assert_eq!(read(&text).job.pieces, pieces, "{text}");
    }
}

#[test]
fn a_damaged_length_is_reported_on_its_own_row() {
    let mut random = Rng::with_seed(6);
    for _ in 0..200 {
        let mut pieces = order(&mut random);
        let damaged = random.usize(..pieces.len());
        pieces[damaged].length = 987_654.into();
        let text = write(&pieces, &mut random)
            .replace("987654", ["n/a", "?", "12..5", "12 kg"][random.usize(..4)]);
        assert_eq!(attempt(&text, "--stock 6000").expect_err(&text).problems.len(), 1, "{text}");
    }
}
