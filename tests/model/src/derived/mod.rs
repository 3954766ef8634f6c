//! The derive's front.

mod calls;
mod check;
mod lexer;
mod model;

pub mod usual {
    super::lexer::define!(columns = chars);
    super::check::define!(Usual);
}

pub mod ruled {
    super::lexer::define!(columns = utf16, tab = 4, newline = any, skip_bom);
    super::check::define!(Ruled);
}
