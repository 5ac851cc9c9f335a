liblayouts_la_SOURCES += %D%/budget.c %D%/budget.h
liblayouts_la_SOURCES += %D%/lanes.h
liblayouts_la_SOURCES += %D%/levels.c %D%/levels.h
liblayouts_la_SOURCES += %D%/placed.c %D%/placed.h
liblayouts_la_SOURCES += %D%/placement.c %D%/placement.h
liblayouts_la_SOURCES += %D%/pressure.c %D%/pressure.h
liblayouts_la_SOURCES += %D%/quadratic.c %D%/quadratic.h
liblayouts_la_SOURCES += %D%/relaxation.c %D%/relaxation.h
liblayouts_la_SOURCES += %D%/routing.c %D%/routing.h
liblayouts_la_SOURCES += %D%/separator.c %D%/separator.h
liblayouts_la_SOURCES += %D%/shrink.c %D%/shrink.h
liblayouts_la_SOURCES += %D%/skeleton.c %D%/skeleton.h
liblayouts_la_SOURCES += %D%/spread.c %D%/spread.h
liblayouts_la_SOURCES += %D%/start.c %D%/start.h
liblayouts_la_SOURCES += %D%/terminals.c %D%/terminals.h
liblayouts_la_SOURCES += %D%/tree_drawing.c %D%/tree_drawing.h
liblayouts_la_SOURCES += %D%/trees.c %D%/trees.h
liblayouts_la_SOURCES += %D%/treewidth.c %D%/treewidth.h
liblayouts_la_SOURCES += %D%/voxel.c %D%/voxel.h

include %D%/linear/local.mk
