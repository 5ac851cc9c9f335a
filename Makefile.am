ACLOCAL_AMFLAGS = -I build-aux

AM_CPPFLAGS = -I$(srcdir) -D_GNU_SOURCE $(GVC_CFLAGS) $(EXPAT_CFLAGS) $(ZLIB_CFLAGS) \
	$(GEO_CFLAGS) $(CMOCKA_CFLAGS)
# Fused multiply-adds would make results depend on the processor.
AM_CFLAGS = -std=c11 -Wall -Wextra -Wconversion -Wshadow $(WERROR) -fvisibility=hidden \
	-ffp-contract=off -fno-math-errno $(FLOAT_CFLAGS)
AM_CXXFLAGS = -std=c++11 -Wall -Wextra -Wconversion -Wshadow $(WERROR) -fvisibility=hidden

# Its advice on installing is about libraries to link with.
AM_LIBTOOLFLAGS = --quiet

noinst_LTLIBRARIES =
noinst_DATA =
check_PROGRAMS =
CLEANFILES =
EXTRA_DIST = LICENSE setup.sh examples

include doc/local.mk
include layouts/local.mk
include plugin/local.mk
include tests/local.mk
