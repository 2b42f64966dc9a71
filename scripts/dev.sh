#!/usr/bin/env bash
# Serves the page from its sources, and updates it as they change. Arguments go to Vite.
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/common.sh"

scripts/setup.sh build
scripts/build-module.sh
exec vite --config web/vite.config.ts "$@"
