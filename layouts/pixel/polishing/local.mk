liblayouts_la_SOURCES += %D%/polish.c %D%/polish.h
liblayouts_la_SOURCES += %D%/shake.c %D%/shake.h
