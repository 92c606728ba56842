#!/usr/bin/env bash
# Packs the release archive, and prints its path.
#
# usage: scripts/dist.sh BINARY FOLDER
set -euo pipefail
binary=$1 folder=$2
root=$(dirname "$0")/..

name=$("$binary" --version | tr ' ' -)-$(rustc -vV | sed -n 's/^host: //p')
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
top=$stage/$name

mkdir -p "$top/completions" "$folder"
cp "$binary" "$root/LICENSE" "$root/README.md" "$top"
cp -R "$root/data" "$root/docs" "$top"
"$binary" man --out "$top/man"
"$binary" completions bash >"$top/completions/cutplan.bash"
"$binary" completions fish >"$top/completions/cutplan.fish"
"$binary" completions zsh >"$top/completions/_cutplan"
"$binary" completions powershell >"$top/completions/_cutplan.ps1"
"$root/scripts/third-party-licences.sh" cutplan-cli >"$top/THIRD-PARTY-LICENSES.txt"

tar -C "$stage" -czf "$stage/archive" "$name"
mv "$stage/archive" "$folder/$name.tar.gz"
echo "$folder/$name.tar.gz"
