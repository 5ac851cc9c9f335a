#!/bin/sh
# Packs the build in the current directory for Debian: make-deb.sh SOURCE VERSION
# STOCK is the plugin directory of the Graphviz that it was built for.
set -eu
: "${MAKE:?}" "${STOCK:?}"
source=$1
version=$2
maintainer="${DEBFULLNAME:-The graphviz-contact developers} <${DEBEMAIL:-no-address@graphviz-contact.invalid}>"

fail() {
  echo "make deb: $*" >&2
  exit 1
}

quietly() {
  "$@" >"$work/log" 2>&1 || {
    cat "$work/log" >&2
    fail "$1 failed"
  }
}

command -v dh >/dev/null || fail "debhelper is missing. Install it, or run ./setup.sh deb"
dpkg-query -S "$STOCK" >/dev/null 2>&1 ||
  fail "this build is for the Graphviz in $STOCK, which is not Debian's. Configure without PKG_CONFIG_PATH."

work=$(mktemp -d "$PWD/deb.XXXXXX")
trap 'rm -rf "$work"' EXIT
stage=$work/graphviz-contact

# No path of the installation is compiled in, so a build for any prefix will do.
quietly "$MAKE" install DESTDIR="$stage" bindir=/usr/bin mandir=/usr/share/man plugindir="$STOCK"
rm "$stage$STOCK/libgvplugin_contact.la" "$stage$STOCK/libgvplugin_contact.so"
cp -R "$source/README.md" "$source/doc" "$source/examples" "$source/plugin/package/debian" "$stage"
chmod -R u+w "$stage"
# Debian has CaDiCaL as a static library only, so its notice goes with ours.
{
  cat "$source/LICENSE"
  printf '\nThe binaries contain CaDiCaL, whose notice follows.\n\n'
  cat /usr/share/doc/libcadical-dev/copyright
} >"$stage/debian/copyright"

cd "$stage"
find doc \( -name '*.[1-9]' -o -name local.mk \) -delete
sed -i "/^Source:/a Maintainer: $maintainer" debian/control
cat >debian/changelog <<EOF
graphviz-contact ($version) unstable; urgency=medium

  * Version $version.

 -- $maintainer  $(date -Ru -d "@${SOURCE_DATE_EPOCH:-$(date +%s)}")
EOF
unset MAKEFLAGS
quietly dpkg-buildpackage --build=binary --no-sign --no-pre-clean --no-check-builddeps
cd "$work"
for package in *.deb; do
  mv "$package" ..
  echo "Built $(dirname "$work")/$package"
done
