# shellcheck shell=bash
# What both checks share. Each runs as root, from the project's folder, with a network and mounts of its own.

if [ -z "${CHECK_IS_ISOLATED:-}" ]; then
  CHECK_IS_ISOLATED=1 exec unshare --net --mount "$0" "$@"
fi
ip link set lo up

work=$(mktemp -d /var/tmp/daybook-check.XXXXXX)
chmod 755 "$work"
release=$PWD/src/test/resources/releases/c158914
blog=http://127.0.0.1:8080
server=
trap '[ -z "$server" ] || kill -KILL "$server"; rm -rf --one-file-system "$work"' EXIT

# expect CLAIM COMMAND...
expect() {
  local claim=$1
  shift
  if ! "$@"; then
    echo "FAILED: $claim" >&2
    [ ! -f "$work/log" ] || tail -20 "$work/log" >&2
    exit 1
  fi
  echo "ok: $claim"
}

# prints TEXT COMMAND...
prints() {
  local text=$1 output
  shift
  output=$("$@" 2>&1) || true
  [[ $output == *"$text"* ]] || { echo "${output:0:2000}" >&2 && false; }
}

# serve COMMAND...: the command must end by becoming Java, so that Java gets the signals.
serve() {
  : >"$work/log"
  "$@" >>"$work/log" 2>&1 &
  server=$!
  for _ in $(seq 900); do
    ! grep -q 'is serving at' "$work/log" && kill -0 "$server" || break
    sleep 0.2
  done
  expect "it serves" prints UP curl -sS "$blog/actuator/health"
  expect "it does not run as root" test "$(stat -c %u "/proc/$server")" -ne 0
  expect "it uses the class archive" grep -q 'daybook/.*classes.jsa' "/proc/$server/maps"
}

stop() {
  local status=0
  kill -TERM "$server"
  wait "$server" || status=$?
  server=
  expect "SIGTERM ends it with status 143" test "$status" -eq 143
  expect "it logged no error" test -z "$(grep ERROR "$work/log")"
}

as_admin() {
  curl -sSf -u "admin:the keeper's passphrase" "$@"
}

expect_the_blog_of_the_release() {
  expect "the release's post and theme are there" prints "Own post by Mira Ström" curl -sS "$blog/2024/03/09/fog-at-dawn/"
  expect "the release's media are there" curl -sSfo /dev/null "$blog/media/e7275610c1f021ff848e49275d036f11.png"
  expect "search works" prints "Fog at dawn" curl -sS "$blog/search?q=lighthouse"
}
