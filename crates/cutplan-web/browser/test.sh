#!/bin/sh
# Tests the page of a cutplan binary in Chromium, found on PATH or named by $CHROMIUM.
set -eu
if [ $# -ne 1 ] || [ ! -x "$1" ]; then
    echo "usage: $0 PATH-TO-CUTPLAN" >&2
    exit 2
fi
CUTPLAN="$(cd "$(dirname "$1")" && pwd)/$(basename "$1")"
for name in ${CHROMIUM:+"$CHROMIUM"} chromium chromium-browser google-chrome; do
    found=$(command -v "$name") && break
done || true
if [ -z "${found:-}" ]; then
    echo "$0: no Chromium found: install it (on Debian, chromium) or set CHROMIUM" >&2
    exit 2
fi
cd "$(dirname "$0")"
./install.sh
CUTPLAN=$CUTPLAN CHROMIUM=$found node --test --test-concurrency=1 ./*.test.js
