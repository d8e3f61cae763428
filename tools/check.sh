#!/bin/sh
# Everything that is verified without running the code.
set -e
deno fmt --check
deno lint
deno check --config "$PLPLOT_CONFIG" mod.ts ffi devices builders cli examples tools
