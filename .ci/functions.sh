# Shared by the scripts in this folder. Gives them $root, and a folder $work that is removed when they end.
set -euo pipefail

# The supported versions of Spring Boot. The modules' own tests need the classes of Boot 4.
oldest_boot_4=4.0.10
boot_3=3.5.16
boot_versions=(4.2.0 4.1.3 "$oldest_boot_4" "$boot_3")

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
work=$(mktemp -d)

clean_up() {
  local job
  for job in $(jobs -p); do
    kill "$job" 2>/dev/null || true
  done
  wait
  rm -rf "$work"
}
trap clean_up EXIT

step() {
  printf '\n== %s (at %d s)\n' "$*" "$SECONDS"
}

fail() {
  echo "$*" >&2
  exit 1
}

maven() {
  mvn --batch-mode --no-transfer-progress "$@"
}

# new_repository <folder>: a local Maven repository that shares the usual one's downloads, but not our group.
# Our artifacts must stay out of the usual one, where they would stand in for a module that no longer builds.
new_repository() {
  local entry
  mkdir -p "$1/io"
  for entry in "$HOME"/.m2/repository/* "$HOME"/.m2/repository/io/*; do
    case ${entry#"$HOME/.m2/repository/"} in
      io | io/hwspring | *'*') ;;
      io/*) ln -s "$entry" "$1/io/" ;;
      *) ln -s "$entry" "$1/" ;;
    esac
  done
}

# install_clone <folder>: clones the last commit to <folder>/clone, and installs it into <folder>/repository.
install_clone() {
  git clone --quiet --depth 1 "file://$root" "$1/clone"
  new_repository "$1/repository"
  (cd "$1/clone" && maven -q -Dmaven.repo.local="$1/repository" install -Dquick -Dmaven.test.skip -Prelease,standalone)
}

# await_line <process id> <log> <pattern>: waits two minutes at most for a server to print that it is ready.
await_line() {
  local _
  for _ in $(seq 240); do
    grep -qsE "$3" "$2" && return
    kill -0 "$1" 2>/dev/null || break
    sleep 0.5
  done
  cat "$2" >&2
  fail "No line matched: $3"
}
