# shellcheck shell=bash
# Sourced by every script: strict mode, the project's root as working folder, and small helpers.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

# What is slow to make and safe to keep. It is outside build/ so that it survives a clean build.
export REXXLENS_CACHE=${REXXLENS_CACHE:-$PWD/.cache}
export CMAKE_BUILD_PARALLEL_LEVEL=${CMAKE_BUILD_PARALLEL_LEVEL:-$(getconf _NPROCESSORS_ONLN)}
export PATH=$PWD/node_modules/.bin:$PATH

# On standard error, because `npm pack` and the scripts themselves read standard output.
say() {
  echo "rexxlens: $*" >&2
}

fail() {
  say "$@"
  exit 1
}

has() {
  command -v "$1" >/dev/null
}

# Homebrew keeps these off the PATH.
homebrew=$(brew --prefix 2>/dev/null || true)
if [[ -n $homebrew ]]; then
  export PATH=$homebrew/opt/llvm/bin:$homebrew/opt/icu4c/bin:$homebrew/opt/icu4c/sbin:$PATH
  export CMAKE_PREFIX_PATH=${CMAKE_PREFIX_PATH:+$CMAKE_PREFIX_PATH:}$homebrew:$homebrew/opt/icu4c
fi

# A short name for what is on standard input.
digest() {
  node -e '
    const hash = crypto.createHash("sha256").update(fs.readFileSync(0));
    console.log(hash.digest("hex").slice(0, 16));'
}

# The names and contents of all files under the given paths.
contents() {
  find "$@" -type f -print0 | LC_ALL=C sort -z | xargs -0 cksum
}

# Takes a title and a command, and says how long it took.
phase() {
  local start=$SECONDS
  say "$1"
  "${@:2}"
  say "$1: done in $((SECONDS - start)) s"
}
