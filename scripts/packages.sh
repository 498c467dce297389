# shellcheck shell=bash
# Installs what is missing. A need is a Debian package, or COMMAND:PACKAGE where any copy of the
# command will do.

build_needs=(
  g++:g++ cmake:cmake ninja:ninja-build pkg-config:pkg-config nlohmann-json3-dev libspdlog-dev libcli11-dev
  libicu-dev libuchardet-dev libhwy-dev libre2-dev libstemmer-dev libxml2-dev libzip-dev libmd4c-dev
  libmd4c-html0-dev libgumbo-dev libyaml-cpp-dev libtomlplusplus-dev libxxhash-dev libisal-dev zlib1g-dev
  pdftotext:poppler-utils poppler-data qpdf:qpdf
)
# shellcheck disable=SC2034 # Used by ./run.
test_libraries=(libgtest-dev libgmock-dev)
# shellcheck disable=SC2034 # Used by ./run.
benchmark_libraries=(libbenchmark-dev libsqlite3-dev libhyperscan-dev libxapian-dev libdivsufsort-dev)

is_installed() {
  dpkg-query --show --showformat='${db:Status-Status}\n' "$1" 2>/dev/null | grep -x installed >/dev/null
}

is_met() {
  case $1 in
    boost) is_installed 'libboost-url1.*-dev' ;; # Boost.URL began with 1.81.
    *:*) command -v "${1%%:*}" >/dev/null ;;
    *) is_installed "$1" ;;
  esac
}

as_root() {
  if ((EUID == 0)); then
    "$@"
  elif command -v sudo >/dev/null; then
    sudo "$@"
  else
    echo "That needs root, and there is no sudo. Install them as root, then run this again." >&2
    exit 1
  fi
}

# The system's usual Boost if it is new enough, or else the newest on offer.
boost_package() {
  local usual
  usual=$(apt-cache depends libboost-url-dev 2>/dev/null | grep -oE 'libboost-url1\.[0-9]+-dev' || true)
  if [[ -z $usual ]]; then
    usual=$(apt-cache pkgnames libboost-url1 | grep -E -- '-dev$' | sort -V | tail -n 1 || true)
  fi
  if [[ -z $usual ]]; then
    echo "This system offers no Boost from 1.81 on. Debian 12 and Ubuntu 24.04 do." >&2
    exit 1
  fi
  echo "$usual"
}

need() {
  local want missing=()
  if ! command -v apt-get >/dev/null; then
    echo "This is not Debian or Ubuntu, so nothing is installed for you. The task needs your system's" >&2
    echo "equivalents of these (Boost from 1.81, with Boost.URL): ${*#*:}" >&2
    return
  fi
  for want in "$@"; do
    is_met "$want" || missing+=("${want#*:}")
  done
  ((${#missing[@]} > 0)) || return 0
  echo "Installing: ${missing[*]}" >&2
  as_root apt-get update -qq >&2
  for want in "${!missing[@]}"; do
    if [[ ${missing[want]} == boost ]]; then missing[want]=$(boost_package); fi
  done
  # Tests start nginx and promtool themselves, so a package must not start its service, now or at boot.
  local guard=/usr/sbin/policy-rc.d status=0 unwanted=()
  for want in nginx prometheus; do
    if [[ ${missing[*]} == *"$want"* ]] && ! is_installed "$want"; then unwanted+=("$want"); fi
  done
  if [[ -e $guard ]] || ((${#unwanted[@]} == 0)); then guard=; fi
  if [[ -n $guard ]]; then printf '#!/bin/sh\nexit 101\n' | as_root install /dev/stdin "$guard"; fi
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2 || status=$?
  if [[ -n $guard ]]; then as_root rm "$guard"; fi
  for want in "${unwanted[@]}"; do as_root systemctl disable "$want" >/dev/null 2>&1 || true; done
  return "$status"
}

need_build_packages() {
  need "${build_needs[@]}" boost "$@"
}

# Whether one of the commands is there and starts. Ubuntu's may only say to install a snap.
any_starts() {
  local command
  for command in "$@"; do
    if [[ -n $command ]] && "$command" --version >/dev/null 2>&1; then return; fi
  done
  return 1
}

# Ubuntu has browsers only as snaps, so there the tests use those that are installed.
need_browsers() {
  local chromiums=("${CHROMIUM:-}" chromium chromium-browser google-chrome microsoft-edge)
  if grep -qs '^ID=debian' /etc/os-release; then
    any_starts "${chromiums[@]}" || need chromium
    any_starts "${FIREFOX:-}" firefox-esr firefox || need firefox-esr
  fi
  if ! any_starts "${chromiums[@]}"; then
    echo "The tests need Chromium, Chrome or Edge. Install one, or set CHROMIUM to its path." >&2
    exit 1
  fi
}

need_node_modules() {
  if [[ ${root:?}/node_modules/.package-lock.json -nt $root/package-lock.json ]]; then return; fi
  echo "Installing the test tools in package.json" >&2
  (cd "$root" && npm ci --no-audit --no-fund --ignore-scripts >&2)
}
