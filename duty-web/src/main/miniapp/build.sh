#!/usr/bin/env bash
# Builds each page (a folder with an index.html) into the folder named by $1, unless nothing has changed.
set -euo pipefail
cd "$(dirname "$0")"
output=$1

sources=$(find . -name node_modules -prune -o -type f -exec cksum {} + | LC_ALL=C sort | cksum)
if [[ -f $output/sources.sum && $(<"$output/sources.sum") == "$sources" ]]; then
  exit 0
fi

if ! command -v npm >/dev/null || ! node -e 'process.exit(parseInt(process.versions.node) < 18 ? 1 : 0)' 2>/dev/null; then
  echo 'Duty needs Node.js 18 or newer, with npm, to build its Mini App. Install them and try again.' >&2
  exit 1
fi

packages=$(cksum <package-lock.json)
if [[ ! -f node_modules/.lock.sum || $(<node_modules/.lock.sum) != "$packages" ]]; then
  npm ci --include=dev --ignore-scripts --prefer-offline --loglevel=error >&2
  echo "$packages" >node_modules/.lock.sum
fi

rm -rf "$output"
for index in */index.html; do
  page=${index%/*}
  npm run --silent build -- --mode "$page" --outDir "$output/$page" --logLevel warn
done
echo "$sources" >"$output/sources.sum"
