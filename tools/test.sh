#!/bin/sh
# Runs the tests, or those named, and ends with a line that counts them.
log=$(mktemp)
trap 'rm -f "$log" "$log.status"' EXIT
[ $# -gt 0 ] || set -- --parallel tests
{
  NO_COLOR=1 deno test --allow-all --no-check --config "$PLPLOT_CONFIG" "$@" 2>&1
  echo $? >"$log.status"
} | tee "$log"
sed -nE 's/^(ok|FAILED) \| ([0-9]+) passed[^|]*\| ([0-9]+) failed.*/\2 passed, \3 failed/p' "$log"
exit "$(cat "$log.status")"
