# shellcheck shell=bash
# Sourced by each job: moves to the project's root, and gives it a scratch folder outside.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# What .ci/install-tools takes from conda-forge.
tools=$PWD/.ci/target/tools
PATH=$tools/bin:$PATH
# shellcheck disable=SC2034 # The jobs use it.
oldest_redis=6.2

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

# copy_project DIR: the work tree as it stands, without what git ignores.
copy_project() {
  mkdir -p "$1"
  git ls-files -z --cached --others --exclude-standard |
    tar --create --null --ignore-failed-read --files-from - | tar --extract --directory "$1"
}

# build DIR ARGUMENT...: Maven in that folder, without tests or linters.
build() {
  (cd "$1" && mvn -B -q -DskipTests -Dmaven.test.skip -P'!lint' "${@:2}")
}
