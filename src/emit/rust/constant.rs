//! Tokens that can be made outside their action, since they use neither `yy` nor a variable.

use syn::spanned::Spanned;
use syn::Expr;

use super::edits::{Edits, Snippet};
use super::shapes::may_be_result;

pub struct Constant {
    pub code: Snippet,
    /// Whether it is a constant expression whatever its names stand for. A call may be one of a plain
    /// function, and a cast one of an address.
    pub is_sure: bool,
}

impl Constant {
    /// `token` is a part of `code`, which starts at `start` in the spec.
    pub fn of(
        token: &Expr,
        code: &str,
        start: usize,
        is_local: &dyn Fn(&str) -> bool,
    ) -> Option<Constant> {
        if may_be_result(token) || !stands_alone(token, is_local) {
            return None;
        }
        let code = Snippet::new(code, start, token.span().byte_range(), Edits::default());
        let is_sure = matches!(token, Expr::Path(_)) || is_literal(token);
        (!code.text.contains('\n')).then_some(Constant { code, is_sure })
    }
}

fn stands_alone(expr: &Expr, is_local: &dyn Fn(&str) -> bool) -> bool {
    match expr {
        Expr::Path(path) => !path.path.get_ident().is_some_and(|name| is_local(&name.to_string())),
        Expr::Cast(cast) => stands_alone(&cast.expr, is_local),
        Expr::Call(call) => {
            [&*call.func].into_iter().chain(&call.args).all(|part| stands_alone(part, is_local))
        }
        _ => is_literal(expr),
    }
}

fn is_literal(expr: &Expr) -> bool {
    match expr {
        Expr::Lit(_) => true,
        Expr::Cast(cast) => matches!(*cast.expr, Expr::Lit(_)),
        Expr::Unary(unary) => {
            matches!((&unary.op, &*unary.expr), (syn::UnOp::Neg(_), Expr::Lit(_)))
        }
        _ => false,
    }
}
