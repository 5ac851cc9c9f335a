AC_INIT([graphviz-contact], [1.0.0])
AC_CONFIG_SRCDIR([plugin/register.c])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([build-aux])
AM_INIT_AUTOMAKE([foreign subdir-objects tar-ustar -Wall])
AM_SILENT_RULES([yes])

AC_PROG_CC
AC_PROG_CXX
AM_PROG_AR
LT_INIT([disable-static pic-only])
PKG_PROG_PKG_CONFIG

# The x87 unit has no vectors, and its wider numbers would change results.
AC_CHECK_DECL([__i386__], [AC_SUBST([FLOAT_CFLAGS], ["-msse2 -mfpmath=sse"])])

AC_DEFUN([CONTACT_MISSING],
  [AC_MSG_ERROR([$1 is missing. On Debian, install $2, or run ./setup.sh])])

PKG_CHECK_MODULES([GVC], [libgvc libcgraph], [], [CONTACT_MISSING([Graphviz], [libgraphviz-dev])])
# Graphviz's headers are not written for our warnings.
GVC_CFLAGS=`echo " $GVC_CFLAGS" | sed 's/ -I/ -isystem /g'`
AC_SUBST([PLUGIN_ABI], [`$PKG_CONFIG --variable=plugins libgvc`])
graphviz_prefix=`$PKG_CONFIG --variable=prefix libgvc`
graphviz_libdir=`$PKG_CONFIG --variable=libdir libgvc`
AS_IF([test "$graphviz_prefix" != /usr], [GVC_LIBS="$GVC_LIBS -Wl,-rpath,$graphviz_libdir"])
AC_SUBST([STOCK_PLUGIN_DIR], [$graphviz_libdir/graphviz])
AC_PATH_PROG([DOT], [dot], [], [$graphviz_prefix/bin$PATH_SEPARATOR$PATH])
AS_IF([test -z "$DOT"], [CONTACT_MISSING([dot], [graphviz])])

# Graphviz looks in one directory only. A private prefix gets its own, for use with GVBINDIR.
AC_ARG_WITH([plugindir],
  [AS_HELP_STRING([--with-plugindir=DIR],
    [where the plugin goes @<:@that of Graphviz, or LIBDIR/graphviz under a private prefix@:>@])],
  [plugindir=$withval],
  [AS_CASE([$prefix],
    [NONE | /usr/local | "$graphviz_prefix"], [plugindir=$STOCK_PLUGIN_DIR],
    [plugindir='${libdir}/graphviz'])])
AC_SUBST([plugindir])

AC_SEARCH_LIBS([sqrt], [m])
AC_SEARCH_LIBS([pthread_create], [pthread])
AC_SEARCH_LIBS([dladdr], [dl])
AC_CHECK_LIB([gmp], [__gmpq_init], [], [CONTACT_MISSING([GMP], [libgmp-dev])])
AC_CHECK_LIB([planarity], [gp_Embed], [], [CONTACT_MISSING([planarity], [libplanarity-dev])])
# Version 3 has no graphLib.h, and no number in its headers.
AC_CACHE_CHECK([which version of planarity], [contact_cv_planarity],
  [AC_COMPUTE_INT([contact_cv_planarity], [GP_PROJECTVERSION_MAJOR],
    [#include <planarity/graphLib.h>], [contact_cv_planarity=3])])
AC_DEFINE_UNQUOTED([PLANARITY_VERSION], [$contact_cv_planarity])
AC_CHECK_LIB([metis], [METIS_ComputeVertexSeparator], [], [CONTACT_MISSING([METIS], [libmetis-dev])])
AC_CHECK_LIB([cadical], [ccadical_init], [LIBS="-lcadical -lstdc++ $LIBS"],
  [CONTACT_MISSING([CaDiCaL], [libcadical-dev])], [-lstdc++])
PKG_CHECK_MODULES([EXPAT], [expat], [], [CONTACT_MISSING([expat], [libexpat1-dev])])
AC_CHECK_LIB([expat], [XML_SetReparseDeferralEnabled],
  [AC_DEFINE([HAVE_XML_SETREPARSEDEFERRALENABLED])], [], [$EXPAT_LIBS])
PKG_CHECK_MODULES([ZLIB], [zlib], [], [CONTACT_MISSING([zlib], [zlib1g-dev])])

# Only geo2gv needs these.
PKG_CHECK_MODULES([GEO], [geos >= 3.11 json-c >= 0.15], [],
  [CONTACT_MISSING([GEOS 3.11 or json-c], [libgeos-dev and libjson-c-dev])])
# GNU libiconv's header renames the functions, so only linking with it tells.
AC_LINK_IFELSE([AC_LANG_PROGRAM([[#include <iconv.h>]], [[return !iconv_open("", "");]])], [],
  [GEO_LIBS="$GEO_LIBS -liconv"])

# Only `make check` needs these, and it says what is missing.
PKG_CHECK_MODULES([CMOCKA], [cmocka], [have_cmocka=yes], [have_cmocka=no])
AM_CONDITIONAL([HAVE_CMOCKA], [test "$have_cmocka" = yes])
AC_CACHE_CHECK([for a python3 with pytest], [ac_cv_path_PYTHON],
  [AC_PATH_PROGS_FEATURE_CHECK([PYTHON], [python3],
    [$ac_path_PYTHON -c 'import pytest' 2>/dev/null && ac_cv_path_PYTHON=$ac_path_PYTHON ac_path_PYTHON_found=:],
    [ac_cv_path_PYTHON=python3], [/usr/bin$PATH_SEPARATOR$PATH])])
AC_SUBST([PYTHON], [$ac_cv_path_PYTHON])

AS_IF([$PYTHON -c 'import xdist' 2>/dev/null], [AC_SUBST([PYTEST_JOBS], ['-n auto'])])

AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [treat warnings as errors])])
AS_IF([test "$enable_werror" = yes], [AC_SUBST([WERROR], [-Werror])])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
