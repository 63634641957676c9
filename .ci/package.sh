#!/usr/bin/env bash
# Unpacks the package outside the checkout, and takes a schedule through it and through a backup.
set -euo pipefail
package=$(echo "$PWD"/duty-app/target/duty-*.tar.gz)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
tar --extract --gzip --strip-components=1 --file "$package"
export XDG_CACHE_HOME=$work/cache

bin/duty import docs/examples/schedule.json --handover '09:00 Europe/Berlin'
bin/duty now --at 2027-01-12T12:00:00Z --json | tee before.json
grep -q '"on_duty":\[{' before.json
bin/duty backup duty.backup
DATA_DIR=restored bin/duty restore duty.backup
DATA_DIR=restored bin/duty now --at 2027-01-12T12:00:00Z --json | cmp - before.json
