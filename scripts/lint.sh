#!/usr/bin/env bash
# Run by ./run lint, which installs the tools and configures build-lint/.
set -euo pipefail
cd "$(dirname "$0")/.."

sources() { find corpus index server tests \( -name '*.cc' -o -name "$1" \) -print0; }

echo "clang-format"
sources '*.h' | xargs -0 clang-format --dry-run --Werror
echo "shellcheck"
shellcheck --external-sources run .ci/run scripts/*.sh
echo "prettier"
npx prettier --log-level warn --check server/web tests/bench tests/browser tests/shipping tests/support
echo "eslint"
npx eslint --max-warnings 0 .
echo "tsc"
npx tsc
echo "clang-tidy"
# Each folder is one unit, as it is compiled, and headers are checked through the units that include
# them. One Highway target stands for all.
sed -n 's/^ *"file": "\(.*\.c\(c\|xx\)\)",\?$/\1/p' build-lint/compile_commands.json | grep -Ev '(_files|/number_table)\.cc$' |
  xargs -d '\n' -n 1 -P "$(getconf _NPROCESSORS_ONLN)" clang-tidy -p build-lint --quiet \
    --extra-arg=-Wno-unknown-warning-option --extra-arg=-DHWY_COMPILE_ONLY_STATIC 2>&1 |
  { grep -v 'warnings* generated\.$' || true; }
