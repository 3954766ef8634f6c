//! The actions that only give a token, with no use of `yy`.

/// The token of one of these rules. Those of the first list are sure to be constant expressions.
macro_rules! yy_constant {
    ($number:ident: $token:ty, $count:literal rules; [] [$($others:tt)*]) => {
        yy::constant!($number => $token { $($others)* })
    };
    ($number:ident: $token:ty, $count:literal rules;
        [$($($rule:literal)|+ => $value:expr,)*] [$($others:tt)*]) => {
        match $number {
            #[cfg(not(without = "lookup"))]
            yy_rule if yy::lookup::suits::<$token>() => {
                use ::core::mem::ManuallyDrop as YyKept;
                // In a closure, the table takes no room on the stack of a debug build.
                let yy_look_up = || {
                    let yy_table = const {
                        let mut yy_table: [YyKept<::core::option::Option<$token>>; $count] =
                            [const { YyKept::new(::core::option::Option::None) }; $count];
                        $($(yy_table[$rule] = YyKept::new(::core::option::Option::Some({ $value }));)+)*
                        yy_table
                    };
                    yy::lookup::entry(yy_table, yy_rule)
                };
                match yy_look_up() {
                    ::core::option::Option::None => yy::constant!(yy_rule => $token { $($others)* }),
                    yy_token => yy_token,
                }
            }
            yy_rule => yy::constant!(yy_rule => $token { $($($rule)|+ => $value,)* $($others)* }),
        }
    };
    // All arms write to one place, so that a debug build has no room for each on its stack.
    ($number:ident => $token:ty { $($($rule:literal)|+ => $value:expr,)* }) => {
        'yy_constant: {
            ::core::option::Option::<$token>::Some(match $number {
                $($($rule)|+ => { $value })*
                _ => break 'yy_constant ::core::option::Option::None,
            })
        }
    };
}

pub(in super::super) use yy_constant;
