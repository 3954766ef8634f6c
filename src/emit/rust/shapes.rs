//! What the form of an expression says about its type, which only rustc really knows.

use syn::Expr;

pub fn is_name(expr: &Expr, name: &str) -> bool {
    matches!(expr, Expr::Path(path) if path.path.is_ident(name))
}

pub fn is_yy_call(expr: &Expr, method: &str) -> bool {
    matches!(expr, Expr::MethodCall(call) if call.method == method && is_name(&call.receiver, "yy"))
}

/// Whether this is a call of one of the methods, with no type named.
pub fn is_open_call(expr: &Expr, methods: &[&str]) -> bool {
    matches!(expr, Expr::MethodCall(call)
        if call.turbofish.is_none() && methods.iter().any(|method| call.method == method))
}

/// Whether this cannot be `()`, an `Option` or a `Result`, or has no type until it is told one.
///
/// Such a value is passed as a token. That lets rustc infer and coerce it, and word its errors best.
pub fn is_token(expr: &Expr) -> bool {
    const CONVERSIONS: [&str; 2] = ["parse", "try_into"];
    match expr {
        Expr::Lit(_) | Expr::Cast(_) | Expr::Reference(_) | Expr::Struct(_) => true,
        Expr::Tuple(tuple) => !tuple.elems.is_empty(),
        Expr::Unary(signed) => matches!(*signed.expr, Expr::Lit(_)),
        Expr::Path(_) => is_variant(expr),
        Expr::Call(call) => {
            let builds = |name: String| ["new", "from", "default"].contains(&name.as_str());
            is_variant(&call.func) || member(&call.func).is_some_and(builds)
        }
        Expr::Try(attempt) => is_open_call(&attempt.expr, &CONVERSIONS),
        Expr::MethodCall(call) if call.method == "unwrap" || call.method == "expect" => {
            is_open_call(&call.receiver, &CONVERSIONS)
        }
        _ => is_open_call(expr, &["into", "collect", "sum"]),
    }
}

/// The expressions that can give this one its value: itself, or the ends of its branches.
pub fn tails(expr: &Expr) -> Vec<&Expr> {
    fn of_block(block: &syn::Block) -> Vec<&Expr> {
        match block.stmts.last() {
            Some(syn::Stmt::Expr(tail, None)) => tails(tail),
            _ => Vec::new(),
        }
    }
    match expr {
        Expr::Block(block) => of_block(&block.block),
        Expr::If(choice) => {
            let other = choice.else_branch.iter().flat_map(|(_, other)| tails(other));
            of_block(&choice.then_branch).into_iter().chain(other).collect()
        }
        Expr::Match(choice) => choice.arms.iter().flat_map(|arm| tails(&arm.body)).collect(),
        _ => vec![expr],
    }
}

/// Whether this, or a branch of it, is a call that could give a `Result`.
pub fn may_be_result(expr: &Expr) -> bool {
    let is_call = |tail: &Expr| matches!(tail, Expr::Call(_) | Expr::MethodCall(_));
    tails(expr).into_iter().any(|tail| is_call(tail) && !is_token(tail))
}

/// The call, if this is `Ok(..)` or `Err(..)`.
pub fn as_result(expr: &Expr) -> Option<&syn::ExprCall> {
    match expr {
        Expr::Call(call) if is_name(&call.func, "Ok") || is_name(&call.func, "Err") => Some(call),
        _ => None,
    }
}

/// Variants are capitalized, and functions are not.
fn is_variant(expr: &Expr) -> bool {
    member(expr).is_some_and(|name| name.starts_with(char::is_uppercase))
}

/// The last name of a path such as `Token::Word`, unless it belongs to `Option` or `Result`.
fn member(expr: &Expr) -> Option<String> {
    let Expr::Path(path) = expr else { return None };
    let mut names = path.path.segments.iter().rev().map(|segment| segment.ident.to_string());
    let (member, owner) = (names.next()?, names.next()?);
    (owner != "Option" && owner != "Result").then_some(member)
}
