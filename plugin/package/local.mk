EXTRA_DIST += %D%/conda %D%/debian %D%/make-deb.sh
CLEANFILES += $(PACKAGE)_$(VERSION)_*.deb

.PHONY: deb
deb: all
	@MAKE="$(MAKE)" STOCK="$(STOCK_PLUGIN_DIR)" $(SHELL) "$(srcdir)/%D%/make-deb.sh" "$(srcdir)" $(VERSION)
