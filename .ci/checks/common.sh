# Sourced by each check: a scratch folder with the unpacked archive, and nothing left behind.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
scratch=$(mktemp -d)
daemon=
trap 'if [[ $daemon ]]; then kill "$daemon" || true; wait "$daemon" || true; fi; rm -rf "$scratch"' EXIT
export XDG_CACHE_HOME=$scratch/cache XDG_DATA_HOME=$scratch/data XDG_STATE_HOME=$scratch/state

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

# expect PATTERN FILE
expect() {
  grep -Eq -- "$1" "$2" || { tail -n 20 "$2" >&2 && fail "no line matches: $1"; }
}

installed="$scratch/a folder"
mkdir "$installed"
tar -xzf "$root"/cli/target/ramify-*.tar.gz -C "$installed" --strip-components=1 || fail "run 'mvn verify' first"
ramify=$installed/bin/ramify
cd "$scratch"
