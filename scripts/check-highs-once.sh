#!/usr/bin/env bash
# Fails if two of the Makefile's cargo commands would each compile HiGHS.
#
# Cargo builds highs-sys again whenever a feature differs anywhere among its build dependencies
# (bindgen, syn, libc, ...), and a macro or build script of any other crate can switch one on.
set -euo pipefail
cd "$(dirname "$0")/.."

# highs-sys and all below it, with their features, when cargo is given these arguments.
highs_features() {
  cargo tree --locked --no-dedupe --prefix depth --format ' {p} {f}' "$@" |
    awk 'inside && $1 <= depth { inside = 0 }
         $2 == "highs-sys" { inside = 1; depth = $1 }
         inside { $1 = ""; print }' | sort -u
}

demo=$(highs_features -e no-dev -p cutplan-cli)
[ -n "$demo" ] || { echo 'highs-sys is not among the dependencies' >&2; exit 1; }

status=0
while read -ra arguments; do
  if ! diff <(echo "$demo") <(highs_features "${arguments[@]}") >&2; then
    echo "HiGHS would compile again for: ${arguments[*]}" >&2
    echo 'Give the features above to a build dependency of cutplan-master, so that all agree.' >&2
    status=1
  fi
done <<'SELECTIONS'
--workspace
-e no-dev --workspace
-e no-dev -p cutplan-cli --no-default-features
-e no-dev -p cutplan-python --all-features
SELECTIONS
exit $status
