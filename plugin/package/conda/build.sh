#!/bin/sh
set -eu

autoreconf -i
./configure --prefix="$PREFIX"
make -j"$CPU_COUNT"
# DESTDIR keeps Graphviz's list of plugins out of the package. The link scripts rewrite it.
make install DESTDIR=/
rm "$PREFIX/lib/graphviz/libgvplugin_contact.la"

mkdir -p "$PREFIX/share/doc/graphviz-contact"
cp -R examples "$PREFIX/share/doc/graphviz-contact"
for script in post-link pre-unlink; do
  install "$RECIPE_DIR/$script.sh" "$PREFIX/bin/.graphviz-contact-$script.sh"
done
