#!/bin/sh
# No script runs after the files are removed, so the plugin goes first.
rm -f "$PREFIX"/lib/graphviz/libgvplugin_contact.so*
[ ! -x "$PREFIX/bin/dot" ] || GVBINDIR="$PREFIX/lib/graphviz" "$PREFIX/bin/dot" -c
