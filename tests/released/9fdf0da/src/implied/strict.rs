//! Lexers under the lints of rustc that they pass, with debug assertions and without.

#![forbid(
    // For both kinds of lexer.
    aarch64_softfloat_neon, absolute_paths_not_starting_with_crate, ambiguous_associated_items,
    ambiguous_derive_helpers, ambiguous_glob_imported_traits, ambiguous_glob_imports,
    ambiguous_glob_reexports, ambiguous_import_visibilities, ambiguous_negative_literals,
    ambiguous_panic_imports, ambiguous_wide_pointer_comparisons, anonymous_parameters,
    arithmetic_overflow, array_into_iter, asm_sub_register, async_fn_in_trait, bad_asm_style,
    bare_trait_objects, binary_asm_labels, bindings_with_variant_name, boxed_slice_into_iter,
    break_with_label_and_loop, clashing_extern_declarations, closure_returning_async_block,
    coherence_leak_check, conflicting_repr_hints, const_evaluatable_unchecked,
    const_item_interior_mutations, const_item_mutation, dangerous_implicit_autorefs,
    dangling_pointers_from_locals, dangling_pointers_from_temporaries,
    dependency_on_unit_never_type_fallback, deprecated, deprecated_in_future, deprecated_safe_2024,
    deprecated_where_clause_location, deref_into_dyn_supertrait, deref_nullptr, double_negations,
    drop_bounds, dropping_copy_types, dropping_references, duplicate_macro_attributes, dyn_drop,
    elided_lifetimes_in_associated_constant, elided_lifetimes_in_paths,
    ellipsis_inclusive_range_patterns, enum_intrinsics_non_enums, explicit_outlives_requirements,
    exported_private_dependencies, ffi_unwind_calls, for_loops_over_fallibles,
    forbidden_lint_groups, forgetting_copy_types, forgetting_references, function_casts_as_integer,
    function_item_references, hidden_glob_reexports, impl_trait_overcaptures,
    impl_trait_redundant_captures, improper_ctypes, improper_ctypes_definitions,
    improper_gpu_kernel_arg, incomplete_features, incomplete_include,
    ineffective_unstable_trait_impl, inline_always_mismatching_target_features, inline_no_sanitize,
    integer_to_ptr_transmutes, internal_eq_trait_method_impls, internal_features,
    invalid_atomic_ordering, invalid_doc_attributes, invalid_from_utf8, invalid_from_utf8_unchecked,
    invalid_macro_export_arguments, invalid_nan_comparisons, invalid_null_arguments,
    invalid_reference_casting, invalid_type_param_default, invalid_value, irrefutable_let_patterns,
    keyword_idents_2018, keyword_idents_2024, large_assignments, late_bound_lifetime_arguments,
    legacy_derive_helpers, let_underscore_drop, let_underscore_lock, long_running_const_eval,
    macro_use_extern_crate, malformed_diagnostic_attributes, malformed_diagnostic_format_literals,
    meta_variable_misuse, mismatched_lifetime_syntaxes, misplaced_diagnostic_attributes,
    missing_abi, missing_docs, missing_gpu_kernel_export_name, missing_unsafe_on_extern,
    mutable_transmutes, named_arguments_used_positionally, named_asm_labels,
    never_type_fallback_flowing_into_unsafe, no_mangle_const_items, no_mangle_generic_items,
    non_contiguous_range_endpoints, non_fmt_panics, non_local_definitions,
    non_shorthand_field_patterns, non_snake_case, noop_method_call, opaque_hidden_inferred_bound,
    out_of_scope_macro_calls, overflowing_literals, overlapping_range_endpoints,
    patterns_in_fns_without_body, private_bounds, proc_macro_derive_resolution_fallback,
    ptr_to_integer_transmute_in_consts, pub_use_of_private_extern_crate, redundant_imports,
    redundant_lifetimes, refining_impl_trait_internal, refining_impl_trait_reachable,
    repr_c_enums_larger_than_int, repr_transparent_non_zst_fields, rtsan_nonblocking_async,
    rust_2021_incompatible_closure_captures, rust_2021_incompatible_or_patterns,
    rust_2021_prelude_collisions, rust_2024_incompatible_pat, rust_2024_prelude_collisions,
    self_constructor_from_outer_item, semicolon_in_expressions_from_macros, single_use_lifetimes,
    soft_unstable, special_module_name, stable_features, static_mut_refs, suspicious_double_ref_op,
    trivial_bounds, trivial_casts, trivial_numeric_casts, type_alias_bounds,
    tyvar_behind_raw_pointer, unconditional_panic, unconditional_recursion,
    uncovered_param_in_projection, undropped_manually_drops, unexpected_cfgs,
    unfulfilled_lint_expectations, ungated_async_fn_track_caller, uninhabited_static, unit_bindings,
    unknown_diagnostic_attributes, unnameable_test_items, unnecessary_transmutes,
    unpredictable_function_pointer_comparisons, unreachable_cfg_select_predicates,
    unsafe_attr_outside_unsafe, unsafe_op_in_unsafe_fn, unstable_features, unstable_name_collisions,
    unstable_syntax_pre_expansion, unsupported_calling_conventions, unused_associated_type_bounds,
    unused_comparisons, useless_deprecated, useless_ptr_null_checks, uses_power_alignment,
    varargs_without_pattern, variant_size_differences, while_true
)]

pub(super) mod derived {
    #![forbid(
        // For the derive alone.
        dead_code, edition_2024_expr_fragment_specifier, if_let_rescope, map_unit_fn,
        missing_copy_implementations, missing_debug_implementations, non_camel_case_types,
        non_upper_case_globals, path_statements, private_interfaces, redundant_semicolons,
        tail_expr_drop_order, unnameable_types, unreachable_code, unreachable_patterns,
        unreachable_pub, unsafe_code, unused_allocation, unused_assignments, unused_attributes,
        unused_braces, unused_doc_comments, unused_extern_crates, unused_features,
        unused_import_braces, unused_imports, unused_labels, unused_lifetimes, unused_macro_rules,
        unused_macros, unused_must_use, unused_mut, unused_parens, unused_qualifications,
        unused_results, unused_unsafe, unused_variables, unused_visibilities
    )]

    use std::sync::Mutex;

    use lexgen_macro::Lexer;

    use crate::implied::{note, Noisy};

    /// It is not `Clone`, so a stream cannot undo a change to it.
    #[derive(Debug, Default)]
    pub(crate) struct State {
        pub(crate) runs: usize,
        pub(crate) _noisy: Option<Noisy>,
    }

    pub(crate) static LOCK: Mutex<usize> = Mutex::new(0);

    #[derive(Lexer, Debug)]
    #[lexer(extras = State, skip "[( ]")]
    pub(crate) enum Token {
        #[regex("a+", |_| { note("callback"); Noisy("word") })]
        #[token("q", |lex| { lex.emit(Token::Word(Noisy("first"))); Noisy("last") })]
        Word(Noisy),
        #[token("f", |lex| { lex.extras.runs += 1; lex.remainder().starts_with('(') })]
        #[token("l", |lex| {
            let mut runs = LOCK.lock().unwrap();
            *runs += 1;
            lex.remainder().starts_with('(')
        })]
        Call,
        #[token("\n")]
        Line,
    }

    // It leaves its name to the module of the enum below.
    mod word {
        #![cfg(not(test))]
    }

    #[derive(Lexer, Clone, Debug, PartialEq)]
    #[lexer(modes(Inner))]
    pub(crate) enum Word<'s> {
        #[regex("[a-z]+")]
        Text(&'s str),
        #[token("(", push = Inner)]
        Open,
        #[token(")", mode = Inner, pop)]
        Close,
        #[token(" ")]
        Blank,
    }
}

pub(super) mod watched {
    #![deny(
        // The lexer of a spec allows these within itself.
        dead_code, map_unit_fn, missing_copy_implementations, missing_debug_implementations,
        non_camel_case_types, non_upper_case_globals, path_statements, private_interfaces,
        redundant_semicolons, unreachable_code, unreachable_patterns, unreachable_pub,
        unused_allocation, unused_assignments, unused_attributes, unused_braces,
        unused_doc_comments, unused_extern_crates, unused_features, unused_imports, unused_labels,
        unused_macro_rules, unused_macros, unused_must_use, unused_mut, unused_parens,
        unused_qualifications, unused_results, unused_unsafe, unused_variables, unused_visibilities
    )]
    #![deny(if_let_rescope, unused_lifetimes)]

    include!(concat!(env!("OUT_DIR"), "/watched.rs"));
}
