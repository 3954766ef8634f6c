#!/usr/bin/env bash
# Measures what the derive adds to a debug build, beside logos.
#
# Two crates hold the same enum: Unicode identifiers and 50 keywords. Each is built from nothing, again
# after a keyword has changed, and again after its file was only touched. The runs alternate, and the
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

# write_source CRATE IMPORT DERIVE ATTRIBUTE LAST_KEYWORD
write_source() {
    {
        echo "use $2::$3;"
        echo "#[derive($3, Debug)]"
        echo "#[$4(skip r\"[ \t\r\n]+\")]"
        echo "enum Token {"
        echo '    #[regex(r"\p{XID_Start}\p{XID_Continue}*")] Identifier,'
        for word in "${keywords[@]}" "$5"; do
            echo "    #[token(\"$word\")] K$word,"
        done
        echo "}"
        echo 'fn main() { println!("{:?}", Token::lexer("let año").collect::<Vec<_>>()); }'
    } >"$work/$1/src/main.rs"
}

edit() {
    case $1 in
    lexgen) write_source lexgen lexgen_macro Lexer lexer "$2" ;;
    logos) write_source logos logos Logos logos "$2" ;;
    esac
}

# create CRATE DEPENDENCY
create() {
    mkdir -p "$work/$1/src"
    printf '[package]\nname = "cost"\nedition = "2021"\n[workspace]\n[dependencies]\n%s\n' "$2" \
        >"$work/$1/Cargo.toml"
    edit "$1" while
    cargo fetch --quiet --manifest-path "$work/$1/Cargo.toml"
}

# timed_build CRATE KIND
timed_build() {
    local TIMEFORMAT=%R
    { time cargo build --quiet --offline --manifest-path "$work/$1/Cargo.toml" \
        --target-dir "$work/$1/target" 2>&3; } 3>&2 2>>"$work/$1.$2"
}

median() {
    sort -n "$work/$1" | awk '{ times[NR] = $1 } END { print times[int((NR + 1) / 2)] }'
}

create lexgen "lexgen-macro = { path = '$macro' }"
create logos 'logos = "0.16"'

for _ in $(seq "$rounds"); do
    for crate in lexgen logos; do
        rm -rf "$work/$crate/target"
        timed_build "$crate" clean
        for word in yield while; do
            edit "$crate" "$word"
            timed_build "$crate" edited
            touch "$work/$crate/src/main.rs"
            timed_build "$crate" touched
        done
    done
done

if [ "$("$work/lexgen/target/debug/cost")" != "$("$work/logos/target/debug/cost")" ]; then
    echo "the two lexers give different tokens" >&2
    exit 1
fi

printf '%-8s %8s %8s %6s\n' "" lexgen logos ratio
for kind in clean edited touched; do
    awk -v kind="$kind" -v ours="$(median "lexgen.$kind")" -v theirs="$(median "logos.$kind")" \
        'BEGIN { printf "%-8s %6.2f s %6.2f s %6.2f\n", kind, ours, theirs, ours / theirs }'
done
