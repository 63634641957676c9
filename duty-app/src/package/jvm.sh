# shellcheck shell=bash
# How Duty's JVM is started, from the source tree and from the package alike.

# Takes the java program, the folder of jars, a folder for class-data caches, and Duty's own arguments.
exec_duty() {
  local java=$1 jars=$2 cache=$3 options extra
  shift 3

  # The JVM decodes arguments and file names by the locale, and under C it would lose every Cyrillic letter.
  if [[ $(locale charmap 2>&1) != UTF-8 ]]; then
    if [[ $OSTYPE == darwin* ]]; then export LC_ALL=en_US.UTF-8; else export LC_ALL=C.UTF-8; fi
  fi

  options=(-Xms32m -XX:-UsePerfData -XX:+ExitOnOutOfMemoryError -Xlog:disable -Xlog:all=error:stderr
    '-Xlog:cds*=off:stderr' -Dstdout.encoding=UTF-8 -Dstderr.encoding=UTF-8)
  [[ "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-}" =~ \+Use[A-Za-z0-9]+GC ]] || options+=(-XX:+UseSerialGC)
  case ${1:-} in
    # Each of glibc's arenas keeps what the compiler once used in it.
    serve | demo) export MALLOC_ARENA_MAX=${MALLOC_ARENA_MAX:-2} ;;
    *) options+=(-XX:TieredStopAtLevel=1) ;;
  esac
  # A class-data cache for each command, written when its first run ends.
  if [[ ${1:-} =~ ^[a-z]+$ && " $* " != *' --help '* && -w $cache ]]; then
    options+=(-XX:+AutoCreateSharedArchive "-XX:SharedArchiveFile=$cache/$1.jsa")
  fi
  read -r -d '' -a extra <<<"${JAVA_OPTS:-}" || true

  exec "$java" "${options[@]}" ${extra[@]+"${extra[@]}"} -cp "$jars/*" dev.dutybot.app.Main "$@"
}
