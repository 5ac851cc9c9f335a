liblayouts_la_SOURCES += %D%/compaction.c %D%/compaction.h
liblayouts_la_SOURCES += %D%/joints.c %D%/joints.h
liblayouts_la_SOURCES += %D%/model.h
liblayouts_la_SOURCES += %D%/regions.c %D%/regions.h
liblayouts_la_SOURCES += %D%/strips.c %D%/strips.h
