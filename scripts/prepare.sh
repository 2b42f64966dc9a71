#!/usr/bin/env bash
# npm runs this unasked: on `npm install`, on `npm pack` and on an install from a git URL. So it
# builds with the tools that are there, and never installs a system package.
# shellcheck source=scripts/common.sh
source "$(dirname "$0")/common.sh"

# Then only the dependencies were asked for. In any other case a package is being made.
is_install_in_checkout() {
  [[ ${INIT_CWD:-} -ef . && ${npm_config_global:-} != true ]] &&
    [[ ${npm_command:-} == install || ${npm_command:-} == ci ]]
}

if scripts/setup.sh --no-install build; then
  scripts/build.sh --no-install
elif is_install_in_checkout; then
  say "Nothing was built. Run npm start to set up, build and serve the page."
else
  fail "The package cannot be built without them."
fi
