# What the plugin shares with gvcontact. It needs cgraph but not libgvc.
noinst_LTLIBRARIES += libformats.la
libformats_la_SOURCES =

# Pictures and scenes, from plain data.
noinst_LTLIBRARIES += libdisplay.la
libdisplay_la_SOURCES =

# What reads from libgvc, and reports to it.
noinst_LTLIBRARIES += libhost.la
libhost_la_SOURCES =

plugin_LTLIBRARIES = libgvplugin_contact.la
libgvplugin_contact_la_LDFLAGS = -module -no-undefined -version-info $(PLUGIN_ABI):0:0 \
	-export-symbols-regex '_LTX_library$$'
libgvplugin_contact_la_LIBADD = libhost.la libdisplay.la libformats.la liblayouts.la $(GVC_LIBS) \
	$(ZLIB_LIBS)
libgvplugin_contact_la_SOURCES =
libgvplugin_contact_la_SOURCES += %D%/layout.c %D%/layout.h
libgvplugin_contact_la_SOURCES += %D%/register.c
libgvplugin_contact_la_SOURCES += %D%/scene_output.c %D%/scene_output.h

include %D%/display/local.mk
include %D%/dot/local.mk
include %D%/gvcontact/local.mk
include %D%/geo2gv/local.mk
include %D%/host/local.mk
include %D%/model/local.mk
include %D%/overlay/local.mk
include %D%/package/local.mk
include %D%/page/local.mk
include %D%/picture/local.mk
include %D%/plan/local.mk
include %D%/presentation/local.mk
include %D%/reader/local.mk
include %D%/render/local.mk
include %D%/scene/local.mk
include %D%/spreadsheet/local.mk
include %D%/text/local.mk
include %D%/tikz/local.mk
include %D%/view/local.mk
include %D%/visibility/local.mk
include %D%/install.mk
