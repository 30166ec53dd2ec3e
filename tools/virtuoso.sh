#!/usr/bin/env bash
# Runs a throwaway Virtuoso on loopback, for tests. Needs Debian's virtuoso-opensource-7-bin.
#
#   virtuoso.sh start DIR PORT FILE   serves a Turtle file, gzipped or not, as the graph urn:data at
#                                     http://127.0.0.1:PORT/sparql. It also takes PORT+1, and keeps its files in DIR.
#   virtuoso.sh stop DIR
#
# MAX_ROWS is where it cuts results: 10000 unless set, as on DBpedia.
set -euo pipefail

fail() {
  echo "$1" >&2
  exit 1
}

stop() {
  [[ -f $1/virtuoso.lck ]] || return 0
  local pid
  pid=$(cut -d= -f2 "$1/virtuoso.lck")
  # After a crash the lock stays, and its number may have gone to another program.
  [[ $(ps -o comm= -p "$pid") == *virtuoso* ]] || return 0
  kill "$pid"
  for _ in {1..300}; do
    [[ -f $1/virtuoso.lck ]] || return 0
    sleep 0.1
  done
  fail "Virtuoso (process $pid) did not stop."
}

settings() {
  cat <<INI
[Database]
DatabaseFile = virtuoso.db
TransactionFile = virtuoso.trx
ErrorLogFile = virtuoso.log
LockFile = virtuoso.lck
xa_persistent_file = virtuoso.pxa
TempStorage = Scratch

[Scratch]
DatabaseFile = scratch.db
TransactionFile = scratch.trx

[Parameters]
ServerPort = $2
DisableUnixSocket = 1
DirsAllowed = .
NumberOfBuffers = 100000
MaxDirtyBuffers = 75000

[HTTPServer]
ServerPort = $1
ServerThreads = 10
MaxClientConnections = 10

[SPARQL]
ResultSetMaxRows = ${MAX_ROWS:-10000}
MaxQueryExecutionTime = 60
INI
}

start() {
  local dir=$1 http=127.0.0.1:$2 sql=127.0.0.1:$(($2 + 1)) file=$3 report
  command -v virtuoso-t >/dev/null || fail "Virtuoso is missing: apt-get install virtuoso-opensource-7-bin"
  [[ ! -e $dir/virtuoso.db ]] || fail "$dir holds a database already. Give a new folder."
  mkdir -p "$dir"
  gzip --decompress --force <"$file" >"$dir/data.ttl"
  cd "$dir"
  settings "$http" "$sql" >virtuoso.ini
  virtuoso-t +configfile virtuoso.ini +wait >/dev/null 2>&1 || fail "Virtuoso did not start: $(tail -n 3 virtuoso.log)"
  # Without a log or one great transaction, millions of triples load.
  # isql-vt exits with 0 after a failed statement.
  if ! report=$(isql-vt "$sql" dba dba "exec=log_enable(2); DB.DBA.TTLP_MT(file_to_string_output('data.ttl'), '', 'urn:data');" 2>&1) ||
    [[ $report == *'*** Error'* ]]; then
    stop .
    fail "$report"
  fi
}

case "${1:-}:$#" in
  start:4) start "$2" "$3" "$4" ;;
  stop:2) stop "$2" ;;
  *) fail "Usage: virtuoso.sh start DIR PORT FILE | virtuoso.sh stop DIR" ;;
esac
