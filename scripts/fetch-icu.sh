#!/usr/bin/env bash
# Downloads ICU's source archive into the folder given, and prints its path.
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/common.sh"

release=https://github.com/unicode-org/icu/releases/download/release-76-1/icu4c-76_1-src.tgz
release_sha256=dfacb46bfe4747410472ce3e1144bf28a102feeaa4e3875bac9b4c6cf30f4f3e

folder=$1
mkdir -p "$folder"

# apt works on a private list of sources, so it needs no root and the system's stay as they are.
from_apt() {
  local list
  mkdir -p "$folder"/{sources,lists/partial,cache/archives/partial}
  shopt -s nullglob
  for list in /etc/apt/sources.lis[t] /etc/apt/sources.list.d/*.list; do
    sed -n 's/^deb /deb-src /p' "$list" >>"$folder/sources/all.list"
  done
  for list in /etc/apt/sources.list.d/*.sources; do
    sed 's/^Types:.*/Types: deb-src/' "$list" >"$folder/sources/${list##*/}"
  done

  local apt=(apt-get -qq -o Dir::Etc::SourceList=/dev/null
    -o "Dir::Etc::SourceParts=$folder/sources" -o "Dir::State::Lists=$folder/lists"
    -o "Dir::Cache=$folder/cache" -o "APT::Sandbox::User=$(id -un)")
  say "Downloading ICU's source (about 27 MB) with apt-get source."
  # A third party's repository may have no source index, which does not matter here.
  "${apt[@]}" update >&2 || true
  (cd "$folder" && "${apt[@]}" source --download-only icu >&2) && echo "$folder"/icu_*.orig.tar.*z
}

from_release() {
  say "Downloading ICU's source (about 27 MB) from the ICU project."
  node scripts/download.js $release $release_sha256 "$folder/icu.tgz" && echo "$folder/icu.tgz"
}

{ has apt-get && from_apt; } || from_release ||
  fail "Download $release yourself, and set REXXLENS_ICU_ARCHIVE to its path."
