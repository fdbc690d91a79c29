# Part of the launcher, which sets $root and $java. Brings $jar and $archive up to date.
jar=$root/cli/target/tslin.jar
lock=$root/.build-lock

fail() {
  echo "tslin: $1" >&2
  exit 1
}

stale() {
  [ -f "$jar" ] || return 0
  for module in core models bootstrap bispectrum study io diagnosis report cli; do
    set -- "$@" "$root/$module/pom.xml" "$root/$module/src/main"
  done
  [ -n "$(find "$root/pom.xml" "$@" -newer "$jar")" ]
}

build() {
  command -v mvn >/dev/null || fail "the jar must be built, which needs Maven; install it"
  echo "tslin: building the jar" >&2
  log=$(cd "$root" && mvn -q -B -Dquick -Dmaven.test.skip -pl cli -am package 2>&1 </dev/null) ||
    fail "the build failed:
$log"
  touch "$jar"
}

# Both ends of a pipe may start at once, so one builds and the other waits. The lock is a plain
# file with its owner's process number, since not every system has links.
tries=0
while [ -e "$lock" ] || stale; do
  if (set -C && echo "$$" >"$lock") 2>/dev/null; then
    trap 'rm -f "$lock"' EXIT
    trap 'exit 130' INT TERM
    build
    rm -f "$lock"
    trap - EXIT INT TERM
    break
  fi
  [ -w "$root" ] || fail "the jar must be built, but $root cannot be written"
  owner=$(cat "$lock" 2>/dev/null) || owner=
  sleep 1
  kill -0 "$owner" 2>/dev/null && continue
  tries=$((tries + 1))
  [ "$tries" -le 3 ] || fail "the jar must be built, but the lock $lock cannot be taken"
  # The owner is dead, unless the lock has changed hands meanwhile.
  [ "$(cat "$lock" 2>/dev/null)" != "$owner" ] || rm -f "$lock" 2>/dev/null || true
done

# A class archive fits one Java and one jar, so it is named after them.
archive=$(ls -lL "$(command -v "$java")" "$jar" | cksum)
archive=$root/cli/target/classes-${archive%% *}.jsa
if [ -w "$root/cli/target" ] && { [ ! -f "$archive" ] || [ "$jar" -nt "$archive" ]; }; then
  rm -f "$root"/cli/target/classes-*.jsa
  # One server runs the usual commands, so that the archive holds the classes of each.
  # Java 17 can crash at the dump if two threads have linked one lambda at once.
  # Without -Xbatch a hot method can be archived while it waits for the compiler, and stay slow.
  printf '{"arguments":["%s","%s.csv","--replicates","39","--threads","1"]}\n' \
    diagnose air-passengers diagnose log-lynx test sunspots |
    (cd "$root/examples/data" &&
      "$java" -Xbatch -XX:TieredStopAtLevel=1 "-XX:ArchiveClassesAtExit=$archive.$$" -jar "$jar" serve) \
      >/dev/null 2>&1 || true
  touch "$archive.$$"
  mv -f "$archive.$$" "$archive"
fi
