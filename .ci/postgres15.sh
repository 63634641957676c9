#!/usr/bin/env bash
# Runs the storage tests against a throwaway cluster of the oldest PostgreSQL that Duty supports.
set -euo pipefail
programs=/usr/lib/postgresql/15/bin
work=$(mktemp -d)

as_postgres() {
  (cd "$work" && runuser --user postgres -- "$programs/$1" "${@:2}")
}

clean_up() {
  [[ ! -f $work/cluster/postmaster.pid ]] || as_postgres pg_ctl stop --silent -D cluster -m immediate
  rm -rf "$work"
}
trap clean_up EXIT

password=$(od -An -N16 -tx1 /dev/urandom | tr -d ' \n')
echo "$password" >"$work/password"
chown -R postgres "$work"
as_postgres initdb -D cluster --username=duty --pwfile=password --auth=scram-sha-256 --encoding=UTF8 \
  --locale=C.UTF-8 --no-sync >/dev/null

# The server refuses to start on a port that is taken.
for port in 25432 25433 25434 25435 ''; do
  [[ -n $port ]] || { cat "$work/server.log" >&2; exit 1; }
  as_postgres pg_ctl start --silent -D cluster -l server.log \
    -o "-p $port -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=off" && break
done

TEST_DATABASE_URL="postgres://duty:$password@127.0.0.1:$port/postgres" \
  mvn --batch-mode --no-transfer-progress test -pl duty-app -am -Dsurefire.failIfNoSpecifiedTests=false \
  -Dtest='dev/dutybot/persistence/**/*Test,!EmbeddedDatabaseTest,dev/dutybot/app/importing/*Test,WebhookTest'
