#!/usr/bin/env bash
# Run by ./run fuzz [SECONDS [TARGET...]], which builds the fuzzer. What a timed run learns is kept
# in build-fuzz/, as is any input that fails.
set -euo pipefail
cd "$(dirname "$0")/.."

budget=(-seed=1 -runs=2000)
if (($# > 0)); then
  budget=(-max_total_time="$1")
  shift
fi
targets=("$@")
if (($# == 0)); then mapfile -t targets < <(ls tests/fuzz/seeds); fi

fuzz() {
  local target=$1 learned=build-fuzz/corpus/$1 log=build-fuzz/$1.log
  mkdir -p "$learned"
  if ! VERBETE_FUZZ_TARGET=$target build-fuzz/verbete_fuzz "${@:2}" -max_len=4096 -timeout=20 \
    -dict=tests/fuzz/words.dict -artifact_prefix="build-fuzz/$target-" "$learned" "tests/fuzz/seeds/$target" 2>"$log"; then
    tail -n 60 "$log"
    return 1
  fi
  echo "$target: $(tail -n 1 "$log")"
}
export -f fuzz

printf '%s\n' "${targets[@]}" |
  xargs -P "$(getconf _NPROCESSORS_ONLN)" -I {} bash -c 'fuzz "$@"' fuzz {} "${budget[@]}"
