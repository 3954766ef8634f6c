//! The actions that only name a token.

/// The token of one of these rules.
macro_rules! yy_constant {
    ($number:ident: $token:ty, $count:literal rules; $($($rule:literal)|+ => $value:expr,)*) => {
        match $number {
            #[cfg(not(without = "lookup"))]
            yy_rule if yy::lookup::suits::<$token>() => {
                use ::core::mem::ManuallyDrop as YyKept;
                let yy_table = const {
                    let mut yy_table: [YyKept<::core::option::Option<$token>>; $count] =
                        [const { YyKept::new(::core::option::Option::None) }; $count];
                    $($(yy_table[$rule] = YyKept::new(::core::option::Option::Some($value));)+)*
                    yy_table
                };
                yy::lookup::entry(yy_table, yy_rule)
            }
            $($($rule)|+ => ::core::option::Option::<$token>::Some($value),)*
            _ => ::core::option::Option::None,
        }
    };
}

pub(in super::super) use yy_constant;
