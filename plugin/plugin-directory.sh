#!/bin/sh
# Keeps a directory of Graphviz plugins in order:
#   plugin-directory.sh register|install|uninstall DIR WRAPPER
# WRAPPER is the script that runs dot with DIR, if that is private. DOT is the dot command, STOCK is
# Graphviz's own directory, and ABI its plugin version. Under DESTDIR, `dot -c` is left to the package.
set -eu
: "${DOT:?}" "${STOCK:?}" "${ABI:?}"
action=$1
directory=$2
wrapper=${DESTDIR-}$3
export GVBINDIR="$directory"

is_private() {
  [ "$(cd "$directory" 2>/dev/null && pwd -P)" != "$(cd "$STOCK" && pwd -P)" ]
}

# Runs a command on each stock plugin and its place in the directory.
each_stock_plugin() {
  for plugin in "$STOCK"/libgvplugin_*.so."$ABI"; do
    [ "${plugin##*/}" = "libgvplugin_contact.so.$ABI" ] || "$@" "$plugin" "$directory/${plugin##*/}"
  done
}

remove_link() {
  [ "$(readlink "$2")" != "$1" ] || rm "$2"
}

quoted() {
  printf "'%s'" "$(printf %s "$1" | sed "s/'/'\\\\''/g")"
}

# For callers that drop GVBINDIR from the environment, as pydot does.
write_wrapper() {
  is_private || return 0
  mkdir -p "$(dirname "$wrapper")"
  cat >"$wrapper" <<EOF
#!/bin/sh
# dot with the engines of graphviz-contact.
GVBINDIR=$(quoted "$directory") exec $(quoted "$DOT") "\$@"
EOF
  chmod 755 "$wrapper"
}

register() {
  # GVBINDIR replaces the stock directory, and does not add to it.
  if is_private; then each_stock_plugin ln -sf; fi
  "$DOT" -c
}

# `dot -c` succeeds even when a plugin does not load.
confirm() {
  for engine in pixel voxel box lcontact polytouch; do
    echo 'graph { a -- b }' | "$DOT" -K"$engine" -Tdot | grep -q contact_engine || {
      echo "Graphviz does not load $engine from $directory. Was it built for this dot?" >&2
      exit 1
    }
  done
  echo "The engines pixel, voxel, box, lcontact and polytouch are installed."
  if is_private; then echo "To use them, run $wrapper, or dot after: export GVBINDIR='$directory'"; fi
}

unregister() {
  if is_private; then
    each_stock_plugin remove_link
    set -- "$directory"/libgvplugin_*
    if [ ! -e "$1" ]; then
      rm -f "$directory"/config"$ABI"*
      return
    fi
  fi
  "$DOT" -c
}

case $action in
register)
  write_wrapper
  register
  ;;
install)
  write_wrapper
  [ -z "${DESTDIR-}" ] || exit 0
  register
  confirm
  ;;
uninstall)
  if is_private; then rm -f "$wrapper"; fi
  if [ -z "${DESTDIR-}" ] && [ -d "$directory" ]; then unregister; fi
  ;;
esac
