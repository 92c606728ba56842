#!/bin/sh
# Installs the npm packages of the browser tests, unless those of this lock file are there.
set -eu
cd "$(dirname "$0")"
if ! cmp -s package-lock.json node_modules/.installed; then
    npm ci --no-audit --no-fund
    cp package-lock.json node_modules/.installed
fi
