liblayouts_la_SOURCES += %D%/budget.c %D%/budget.h
liblayouts_la_SOURCES += %D%/quadratic.c %D%/quadratic.h
liblayouts_la_SOURCES += %D%/separator.c %D%/separator.h
liblayouts_la_SOURCES += %D%/shrink.c %D%/shrink.h
liblayouts_la_SOURCES += %D%/terminals.c %D%/terminals.h
liblayouts_la_SOURCES += %D%/tree_drawing.c %D%/tree_drawing.h
liblayouts_la_SOURCES += %D%/treewidth.c %D%/treewidth.h
liblayouts_la_SOURCES += %D%/voxel.c %D%/voxel.h

include %D%/linear/local.mk
include %D%/starts/local.mk
