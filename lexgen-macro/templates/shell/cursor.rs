//! Where a lexer stands: all of its state but the input and the extras.

use super::backlog::Backlog;
use super::context::Context;
use super::engine::position::Lines;
use super::engine::scanner::Scanner;
use super::Span;

// Positions count from the start of the text that the lexer has in view.
// With the backlog last, a new lexer is written in place and its empty room is not copied.
#[derive(Clone)]
#[repr(C)]
pub struct Cursor<T, E> {
    pub scanner: Scanner,
    pub lines: Lines,
    pub context: Context,
    // Whether the backlog may hold anything. It is all that the usual token has to test.
    pub is_behind: bool,
    // It is made on first use, so that most lexers neither fill it in nor drop it.
    pub backlog: Option<Backlog<T, E>>,
}

impl<T, E> Cursor<T, E> {
    #[inline(always)]
    pub fn at(span: Span, lines: Lines) -> Self {
        let (scanner, context) = (Scanner::at(span), Context::new());
        Cursor { scanner, lines, context, is_behind: false, backlog: None }
    }

    pub fn open_backlog(&mut self) -> &mut Backlog<T, E> {
        self.is_behind = true;
        self.backlog.get_or_insert_with(Backlog::new)
    }

    // The next item that waits. After the last, the scanner is ready to go on.
    #[inline(never)]
    pub fn catch_up(&mut self) -> Option<Result<T, E>> {
        let backlog = self.backlog.as_mut()?;
        let resume = *backlog.resume.get_or_insert(self.scanner.span().end);
        let next = match backlog.peeked.take() {
            Some(peeked) => {
                self.scanner.begin(peeked.mode);
                self.context = peeked.context;
                peeked.item.map(|item| (item, peeked.span))
            }
            None => backlog.pop(),
        };
        let (item, span) = next.unzip();
        let span = span.unwrap_or(resume..resume);
        if span.end == resume && backlog.is_empty() {
            (self.is_behind, backlog.resume) = (false, None);
        }
        self.scanner.show(span);
        item
    }

    // Puts the item of a match, if it has one, behind those that its callback emitted.
    #[inline(never)]
    pub fn defer(&mut self, item: Option<Result<T, E>>) {
        self.forget_peek();
        let span = self.scanner.span();
        let backlog = self.open_backlog();
        backlog.own = backlog.fault.take().map(|(error, _)| error).or(item).zip(Some(span));
    }

    // Drops what `peek` scanned, since it may not be what comes next any more.
    #[inline(always)]
    pub fn forget_peek(&mut self) {
        if self.is_behind {
            self.forget_if(|backlog| backlog.peeked.is_some());
        }
    }

    // Drops every item that lies beyond the current token, whose end is about to move.
    #[inline(always)]
    pub fn forget_ahead(&mut self) {
        if self.is_behind {
            self.forget_if(|backlog| backlog.resume.is_some());
        }
    }

    #[inline(never)]
    fn forget_if(&mut self, test: fn(&Backlog<T, E>) -> bool) {
        if self.backlog.as_ref().is_some_and(test) {
            (self.is_behind, self.backlog) = (false, None);
            self.scanner.seek(self.scanner.span());
        }
    }
}
