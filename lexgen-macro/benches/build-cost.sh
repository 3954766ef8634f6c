#!/usr/bin/env bash
# Measures what the derive adds to a debug build, beside logos.
#
# Two crates hold the same enum: Unicode identifiers and 50 keywords. Each is built from nothing, again
# after a keyword has changed, and again after its file was only touched. Then a small enum, for JSON,
# goes through `cargo check`, with and without incremental compilation. The runs alternate, and the
# medians are printed.
#
# Usage: lexgen-macro/benches/build-cost.sh [ROUNDS]
set -euo pipefail
export LC_ALL=C

rounds=${1:-3}
macro=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

keywords=(
    abstract as async await become box break const continue crate do dyn else enum extern false final
    fn for gen if impl in let loop macro match mod move mut override priv pub ref return self static
    struct super trait true try type typeof unsafe unsized use virtual where
)

keyword_variants() {
    echo '#[regex(r"\p{XID_Start}\p{XID_Continue}*")] Identifier,'
    for word in "${keywords[@]}" "$1"; do
        echo "#[token(\"$word\")] K$word,"
    done
}

json_variants() {
    cat <<'END'
#[token("{")] OpenObject, #[token("}")] CloseObject, #[token("[")] OpenList, #[token("]")] CloseList,
#[token(":")] Colon, #[token(",")] Comma, #[token("true")] True, #[token("false")] False, #[token("null")] Null,
#[regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?")] Number,
#[regex(r#""([^"\\\x00-\x1F]|\\(["\\/bfnrt]|u[0-9a-fA-F]{4}))*""#)] Text,
END
}

# edit CRATE COMMAND..., where the command prints the variants
edit() {
    local import=logos::Logos attribute=logos
    [ "$1" = logos ] || import=lexgen_macro::Lexer attribute=lexer
    {
        echo "use $import;"
        echo "#[derive(${import#*::}, Debug)]"
        echo "#[$attribute(skip r\"[ \t\r\n]+\")]"
        echo "enum Token {"
        "${@:2}"
        echo "}"
        echo 'fn main() { println!("{:?}", Token::lexer("let año").collect::<Vec<_>>()); }'
    } >"$work/$1/src/main.rs"
}

# create CRATE DEPENDENCY
create() {
    mkdir -p "$work/$1/src"
    printf '[package]\nname = "cost"\nedition = "2021"\n[workspace]\n[dependencies]\n%s\n' "$2" \
        >"$work/$1/Cargo.toml"
    edit "$1" keyword_variants while
    cargo fetch --quiet --manifest-path "$work/$1/Cargo.toml"
}

# timed CRATE KIND COMMAND
timed() {
    local TIMEFORMAT=%R
    { time cargo "$3" --quiet --offline --manifest-path "$work/$1/Cargo.toml" \
        --target-dir "$work/$1/target" 2>&3; } 3>&2 2>>"$work/$1.$2"
}

# timed_checks KIND
timed_checks() {
    for _ in $(seq 11); do
        for crate in lexgen logos; do
            edit "$crate" json_variants
            timed "$crate" "$1" check
        done
    done
}

median() {
    sort -n "$work/$1" | awk '{ times[NR] = $1 } END { print times[int((NR + 1) / 2)] }'
}

create lexgen "lexgen-macro = { path = '$macro' }"
create logos 'logos = "0.16"'

for _ in $(seq "$rounds"); do
    for crate in lexgen logos; do
        rm -rf "$work/$crate/target"
        timed "$crate" clean build
        for word in yield while; do
            edit "$crate" keyword_variants "$word"
            timed "$crate" edited build
            touch "$work/$crate/src/main.rs"
            timed "$crate" touched build
        done
    done
done

if [ "$("$work/lexgen/target/debug/cost")" != "$("$work/logos/target/debug/cost")" ]; then
    echo "the two lexers give different tokens" >&2
    exit 1
fi

timed_checks check
CARGO_INCREMENTAL=0 timed_checks afresh

printf '%-8s %8s %8s %6s\n' "" lexgen logos ratio
for kind in clean edited touched check afresh; do
    awk -v kind="$kind" -v ours="$(median "lexgen.$kind")" -v theirs="$(median "logos.$kind")" \
        'BEGIN { printf "%-8s %6.2f s %6.2f s %6.2f\n", kind, ours, theirs, ours / theirs }'
done
