liblayouts_la_SOURCES += %D%/coarsen.c %D%/coarsen.h
liblayouts_la_SOURCES += %D%/embeddings.c %D%/embeddings.h
liblayouts_la_SOURCES += %D%/layered.c %D%/layered.h
liblayouts_la_SOURCES += %D%/multilevel.c %D%/multilevel.h
liblayouts_la_SOURCES += %D%/orient.c %D%/orient.h
liblayouts_la_SOURCES += %D%/orthogonal.c %D%/orthogonal.h
liblayouts_la_SOURCES += %D%/pixel.c %D%/pixel.h
liblayouts_la_SOURCES += %D%/placed.c %D%/placed.h
liblayouts_la_SOURCES += %D%/refine.c %D%/refine.h
liblayouts_la_SOURCES += %D%/refusal.h
liblayouts_la_SOURCES += %D%/scaffold.c %D%/scaffold.h
liblayouts_la_SOURCES += %D%/search.c %D%/search.h
liblayouts_la_SOURCES += %D%/separator.c %D%/separator.h
liblayouts_la_SOURCES += %D%/subdrawing.c %D%/subdrawing.h
liblayouts_la_SOURCES += %D%/visibility.c %D%/visibility.h

include %D%/polishing/local.mk
