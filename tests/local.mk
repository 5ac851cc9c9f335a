include %D%/fuzz/local.mk
include %D%/host/local.mk
include %D%/unit/local.mk

EXTRA_DIST += %D%/e2e

# pytest also runs the unit tests, so that one command counts them all.
check-local: all $(check_PROGRAMS)
	@$(PYTHON) -c 'import pytest' 2>/dev/null || { echo "The tests need pytest. On Debian," \
	  "install python3-pytest and configure again, or run ./setup.sh test" >&2; exit 1; }
	CONTACT_BUILD="$(abs_builddir)" DOT="$(DOT)" PYTHONDONTWRITEBYTECODE=1 \
	$(PYTHON) -m pytest -q -p no:cacheprovider $(PYTEST_JOBS) $(PYTEST_FLAGS) "$(srcdir)/%D%/e2e"

EXTRA_DIST += %D%/bench
BENCH = GVBINDIR="$(abs_builddir)/plugins" DOT="$(DOT)" $(PYTHON) -B

.PHONY: bench bench-bounds bench-page bench-models bench-plans bench-maps
bench: all
	$(BENCH) "$(srcdir)/%D%/bench/bench.py" $(BENCH_FLAGS)
bench-bounds: all
	$(BENCH) "$(srcdir)/%D%/bench/bounds.py"
bench-maps: all
	PYTHONPATH="$(srcdir)/%D%/e2e" $(BENCH) "$(srcdir)/%D%/bench/maps.py" $(BENCH_FLAGS)
bench-plans: all
	$(BENCH) "$(srcdir)/%D%/bench/rooms.py" $(BENCH_FLAGS)
bench-models: all
	$(BENCH) "$(srcdir)/%D%/bench/models.py" $(BENCH_FLAGS)
bench-page: all
	PYTHONPATH="$(srcdir)/%D%/e2e" $(BENCH) "$(srcdir)/%D%/bench/page.py" $(BENCH_FLAGS)
