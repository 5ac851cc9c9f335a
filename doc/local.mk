dist_man_MANS = %D%/geo2gv.1 %D%/gvcontact.1 %D%/graphviz-contact.7
EXTRA_DIST += %D%/gallery

# The manual's pages go into the tarball without being listed.
dist-hook:
	cp "$(srcdir)/%D%"/*.md "$(distdir)/%D%"

.PHONY: gallery
gallery: all
	rm -f "$(srcdir)/%D%"/gallery/*.png
	for example in "$(srcdir)"/examples/*.gv; do \
	  name=$$(basename "$$example" .gv); \
	  grep -qF "(gallery/$$name.png)" "$(srcdir)/%D%/gallery.md" || continue; \
	  GVBINDIR="$(abs_builddir)/plugins" $(DOT) -q -K"$${name%%-*}" -Tpng -Gsize=7,5.5 "$$example" \
	    -o "$(srcdir)/%D%/gallery/$$name.png" || exit; \
	done
	export GVBINDIR="$(abs_builddir)/plugins"; \
	./geo2gv "$(srcdir)/examples/provinces.geojson" --join "$(srcdir)/examples/provinces.csv" | \
	  $(DOT) -Kpixel -Gcontact_preset=map -Gcontact_area=people -Gcontact_total=500 \
	    -Gcontact_fill=broadband -Gcontact_key='Homes with broadband, %' -Tpng -Gsize=7,5.5 \
	    -o "$(srcdir)/%D%/gallery/provinces.png"
