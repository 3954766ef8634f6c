//! Writes the tables of the token buffer's sweep.

use super::parts::Parts;
use super::statics::{Data, Statics};
use super::values::write_hash;
use super::writer::Writer;
use crate::bitmaps::BitmapTables;
use crate::buffer::bitmaps::{Class, Classes};
use crate::tables::LexerTables;

/// Writes the body of the module `sweeps`, which stands beside `automaton` and `buffer`.
pub fn write(out: &mut Writer, tables: &LexerTables, parts: &Parts) {
    out.line("//! What `tokenize` knows about the automaton.\n");
    out.line("use super::automaton::Dfa;\nuse super::buffer::sweep::Swept;");
    if !parts.has("unsafe") {
        return out.line("\nimpl Swept for Dfa {}");
    }
    out.line("use super::buffer::bitmaps::{Bitmaps, Class, Classes};");
    out.line("use super::engine::machine::Cells;\nuse super::engine::words::Hash;\n");
    out.block("impl Swept for Dfa {", "}", |out| {
        out.block("#[inline(always)]\nfn bitmaps(&self) -> &Bitmaps<'_> {", "}", |out| {
            out.line("BITMAPS")
        });
    });
    out.gap();
    let bitmaps = BitmapTables::new(tables);
    let mut statics = Statics::default();
    out.block("const BITMAPS: &Bitmaps<'static> = &Bitmaps {", "};", |out| {
        let Classes { blanks, words, operators, quotes, quoted, openers } = bitmaps.classes;
        let names = ["blanks", "words", "operators", "quotes", "quoted", "openers"];
        out.block("classes: Classes {", "},", |out| {
            for (name, Class { rows, has_others }) in
                names.iter().zip([blanks, words, operators, quotes, quoted, openers])
            {
                out.list(
                    &format!("{name}: Class {{ rows: ["),
                    &format!("], has_others: {has_others} }},"),
                    rows,
                );
            }
        });
        out.line(format!(
            "skips_blanks: {},\nis_caseless: {},",
            bitmaps.skips_blanks, bitmaps.is_caseless
        ));
        write_hash(out, bitmaps.hash);
        statics.cells(out, "moves", &bitmaps.moves);
        out.line(format!("keys: {},", statics.add("keys", Data::Keys(&bitmaps.keys))));
        out.line(format!("guesses: {},", statics.add("guesses", Data::Words(&bitmaps.guesses))));
        out.line(format!("spoilers: {},", statics.add("spoilers", Data::Words(&bitmaps.spoilers))));
    });
    statics.write(out);
}
