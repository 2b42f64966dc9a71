#!/usr/bin/env bash
# Checks the format, lint and types of all code, tests too.
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/common.sh"

cpp_flags=(-std=c++20 "-I$PWD/engine/include" "-I$PWD/engine/src"
  -isystem build/test/engine/third-party)

# Takes git's path patterns. Files that are not yet committed count too.
files() {
  git ls-files --cached --others --exclude-standard -- "$@"
}

check_format() {
  files '*.cpp' '*.hpp' '*.h' | xargs clang-format --dry-run --Werror
}

check_shell() {
  files '*.sh' .ci/run | xargs shellcheck --external-sources
}

# Takes files on standard input and clang-tidy's options as arguments.
tidy() {
  xargs -P "$CMAKE_BUILD_PARALLEL_LEVEL" -I FILE \
    clang-tidy --quiet --extra-arg=-fno-caret-diagnostics FILE "$@"
}

# Most of clang-tidy's time goes into the standard headers, so each folder is checked as one unit.
engine_units() {
  local folder unit
  mkdir -p build/tidy
  files 'engine/src/*.cpp' | sed 's|/[^/]*$||' | sort -u | while read -r folder; do
    unit=build/tidy/${folder##*/}.cpp
    printf '#include "%s"  // NOLINT(bugprone-suspicious-include)\n' "$PWD/$folder"/*.cpp >"$unit"
    echo "$unit"
  done
}

# CMake has made the units of the engine's tests.
test_units() {
  find build/test/tests -name 'unity_*.cxx'
  files 'tests/*.cpp' | grep -v '^tests/engine/'
}

check_cpp() {
  local emscripten_flags status=0
  cmake --preset test --log-level=WARNING >/dev/null
  read -ra emscripten_flags <<<"$(em++ --cflags)"

  test_units | tidy -p build/test --checks=-bugprone-suspicious-include || status=1
  engine_units | tidy -- "${cpp_flags[@]}" || status=1
  files 'wasm/*.cpp' | tidy -- "${cpp_flags[@]}" "${emscripten_flags[@]}" || status=1
  return "$status"
}

scripts/setup.sh build test lint
phase "clang-format" check_format
phase "Biome" biome ci --error-on-warnings --colors=off
phase "TypeScript" tsc
phase "ShellCheck" check_shell
phase "clang-tidy" check_cpp
