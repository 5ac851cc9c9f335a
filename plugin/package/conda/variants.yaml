# The oldest C library that conda-forge's Graphviz runs on.
c_stdlib: [sysroot]
c_stdlib_version: ["2.17"]
