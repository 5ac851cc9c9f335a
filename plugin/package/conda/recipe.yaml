package:
  name: graphviz-contact
  version: 1.0.0

source:
  path: ../../..
  filter:
    include: [LICENSE, README.md, configure.ac, Makefile.am, doc/**, examples/**, layouts/**, plugin/**, tests/**]
    exclude: ["**/*.o", "**/*.lo", "**/.deps/**", "**/.libs/**", "**/.dirstamp"]

build:
  number: 0
  skip: not linux

requirements:
  build:
    - ${{ compiler('c') }}
    - ${{ compiler('cxx') }}
    - ${{ stdlib('c') }}
    - autoconf
    - automake
    - libtool
    - make
    - pkg-config
  host:
    - graphviz 14.*
    - cadical
    - expat
    - geos
    - gmp
    - json-c
    - libiconv
    - metis 5.1.0.*
    - planarity 4.*
    - zlib

tests:
  - script:
      - for engine in pixel voxel box lcontact polytouch; do echo 'graph { a -- b -- c -- a }' | dot -K$engine -Tdot | gvcontact check || exit; done
      - echo 'graph { a -- b -- c -- d -- a -- c; b -- d }' | dot -Kvoxel -Tdot | gvcontact prove -o proofs
      - echo 'graph { a -- b -- c -- a }' | dot -Kvoxel -Gcontact_method=separator -Tpng -o separator.png
      - cd "$PREFIX/share/doc/graphviz-contact/examples" && geo2gv provinces.geojson --join provinces.csv

about:
  summary: Graphviz engines that draw graphs as touching shapes
  license: MIT
  license_file: LICENSE
