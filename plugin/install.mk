# Makes the plugin known to Graphviz, in the build tree and where it is installed.

EXTRA_DIST += %D%/plugin-directory.sh
PLUGIN_DIRECTORY = DOT="$(DOT)" STOCK="$(STOCK_PLUGIN_DIR)" ABI="$(PLUGIN_ABI)" \
	$(SHELL) "$(srcdir)/%D%/plugin-directory.sh"

# With GVBINDIR pointing here, or as ./dot-contact, dot finds the stock plugins and the uninstalled one.
noinst_DATA += plugins/stamp
CLEANFILES += dot-contact
plugins/stamp: libgvplugin_contact.la %D%/plugin-directory.sh
	$(AM_V_GEN)$(MKDIR_P) plugins && \
	ln -sf ../.libs/libgvplugin_contact.so.$(PLUGIN_ABI) plugins && \
	DESTDIR= $(PLUGIN_DIRECTORY) register "$(abs_builddir)/plugins" dot-contact && touch $@

clean-local:
	rm -rf plugins

install-data-hook:
	@DESTDIR="$(DESTDIR)" $(PLUGIN_DIRECTORY) install "$(plugindir)" "$(bindir)/dot-contact"

uninstall-hook:
	@DESTDIR="$(DESTDIR)" $(PLUGIN_DIRECTORY) uninstall "$(plugindir)" "$(bindir)/dot-contact"
