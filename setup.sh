#!/bin/sh
# Installs what is missing, builds in ./build, and then does what it is asked.
set -eu

usage() {
  cat <<EOF
usage: $0 [dot] ARGUMENT...  run dot with the plugin, which is not installed
       $0                    the same, on an example
       $0 geo2gv ARGUMENT... run geo2gv, likewise
       $0 test [FLAG...]     run the tests; the flags go to configure
       $0 install [PREFIX]   install into Graphviz or, without root, under PREFIX
       $0 deb                build a Debian package
       $0 packages [NAME...] install those of these Debian packages that are missing,
                             or else of those that the build and the tests need
EOF
}

root=$(dirname "$(readlink -f "$0")")
jobs=$(getconf _NPROCESSORS_ONLN)

build_packages="gcc g++ make autoconf automake libtool pkg-config graphviz libgraphviz-dev
  libgmp-dev libplanarity-dev libmetis-dev libcadical-dev libexpat1-dev zlib1g-dev fonts-liberation
  libgeos-dev libjson-c-dev"
test_packages="libcmocka-dev python3-pytest python3-pytest-xdist python3-pydot python3-pygraphviz
  graphviz-doc nauty view3dscene time"

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# Arguments may hold several names each.
# shellcheck disable=SC2048,SC2086
install_packages() {
  if ! command -v apt-get >/dev/null; then
    echo "Without apt, install your system's equivalents of these Debian packages:" $* >&2
    return
  fi
  missing=
  for package in $*; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' ||
      missing="$missing $package"
  done
  [ -n "$missing" ] || return 0
  echo "Installing:$missing" >&2
  {
    as_root apt-get -qq update &&
      as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq install --no-install-recommends \
        -o DPkg::Lock::Timeout=300 $missing
  } </dev/null >&2 || {
    echo "$0: could not install them. As root, run: apt-get install$missing" >&2
    exit 1
  }
}

# Builds in the checkout's folder $1. The other arguments go to configure, if that has to run.
build() (
  mkdir -p "$root/$1"
  cd "$root/$1"
  shift
  [ -x ../configure ] || autoreconf -i ..
  if ! grep -qsFx "abs_builddir = $PWD" Makefile; then # new, or moved
    rm -f plugins/stamp
    # libtool runs for each file, and takes twice as long under bash.
    CONFIG_SHELL=/bin/sh ../configure --quiet "$@"
  fi
  make -s -j"$jobs"
) </dev/null >&2

run_dot() {
  install_packages "$build_packages"
  build build
  "$root/build/dot-contact" "$@"
}

run_geo2gv() {
  install_packages "$build_packages"
  build build
  "$root/build/geo2gv" "$@"
}

run_tests() {
  install_packages "$build_packages $test_packages"
  # Configured anew, since the test tools may have come after the last build.
  rm -f "$root/build/Makefile"
  build build "$@"
  make -s -j"$jobs" -C "$root/build" check
}

install_plugin() {
  install_packages "$build_packages"
  if [ $# = 0 ]; then
    build build
    as_root make -s -C "$root/build" install
    return
  fi
  mkdir -p "$1"
  prefix=$(cd "$1" && pwd)
  rm -rf "$root/build-prefix"
  build build-prefix --prefix="$prefix"
  make -s -C "$root/build-prefix" install
}

build_deb() {
  install_packages "$build_packages debhelper"
  build build
  make -s -C "$root/build" deb
}

case ${1-} in
-h | --help | help) usage ;;
test) shift && run_tests "$@" ;;
install) shift && install_plugin "$@" ;;
deb) build_deb ;;
packages) shift && install_packages "${@:-$build_packages $test_packages}" ;;
geo2gv) shift && run_geo2gv "$@" ;;
dot) shift && run_dot "$@" ;;
"")
  run_dot -Kvoxel -Tsvg "$root/examples/voxel-languages.gv" -o "$root/build/example.svg"
  echo "Drew $root/build/example.svg" >&2
  ;;
*) run_dot "$@" ;;
esac
