//! Writes the tables of the token buffer's sweeps.

use super::parts::Parts;
use super::statics::{Data, Statics};
use super::values::write_hash;
use super::writer::Writer;
use crate::bitmaps::BitmapTables;
use crate::buffer::bitmaps::{Class, Classes};
use crate::fused::FusedTables;
use crate::tables::LexerTables;

/// Writes the body of the module `sweeps`, which stands beside `automaton` and `buffer`.
pub fn write(out: &mut Writer, tables: &LexerTables, fused: Option<&FusedTables>, parts: &Parts) {
    out.line("//! What `tokenize` knows about the automaton.\n");
    out.line("use super::automaton::Dfa;\nuse super::buffer::Swept;");
    if fused.is_some() {
        out.line("use super::engine::lanes::Fused;");
    }
    let has_bitmaps = parts.has("unsafe");
    if has_bitmaps {
        out.line("use super::buffer::bitmaps::{Bitmaps, Class, Classes};");
        out.line("use super::engine::machine::Cells;\nuse super::engine::words::Hash;");
    }
    out.block("\nimpl Swept for Dfa {", "}", |out| {
        if has_bitmaps {
            let open = "#[inline(always)]\nfn bitmaps(&self) -> &Bitmaps<'_> {";
            out.block(open, "}", |out| out.line("BITMAPS"));
        }
        if fused.is_some() {
            let open = "#[inline(always)]\nfn fused(&self) -> Option<&Fused<'_>> {";
            out.block(open, "}", |out| out.line("Some(FUSED)"));
        }
    });
    let mut statics = Statics::default();
    let bitmaps = has_bitmaps.then(|| BitmapTables::new(tables));
    if let Some(bitmaps) = &bitmaps {
        write_bitmaps(out, &mut statics, bitmaps);
    }
    if let Some(fused) = fused {
        write_fused(out, &mut statics, fused);
    }
    statics.write(out);
}

fn write_fused<'t>(out: &mut Writer, statics: &mut Statics<'t>, fused: &'t FusedTables) {
    out.block("\nconst FUSED: &Fused<'static> = &Fused {", "};", |out| {
        for (field, data) in [
            ("columns", Data::Words(&fused.columns)),
            ("entries", Data::Bytes(&fused.entries)),
            ("events", Data::Words(&fused.events)),
            ("starts", Data::Words(&fused.starts)),
        ] {
            out.line(format!("{field}: {},", statics.add(field, data)));
        }
    });
}

fn write_bitmaps<'t>(out: &mut Writer, statics: &mut Statics<'t>, bitmaps: &'t BitmapTables) {
    out.block("\nconst BITMAPS: &Bitmaps<'static> = &Bitmaps {", "};", |out| {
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
}
