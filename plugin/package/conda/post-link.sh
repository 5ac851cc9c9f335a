#!/bin/sh
GVBINDIR="$PREFIX/lib/graphviz" "$PREFIX/bin/dot" -c
