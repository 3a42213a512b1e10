title: Atomic term tables
description: >-
  The exact LS terms and levels of every configuration of equivalent electrons,
  with a calculator for any configuration, atom or ion.
navigation:
  - title: Elements
    path: /elements/
  - title: Calculator
    path: /calculator/
  - title: Ligand fields
    path: /ligand-field/
  - title: Ions
    path: /ions/
  - title: Notation
    path: /notation/
  - title: Method
    path: /method/
  - title: Data
    path: /data/
