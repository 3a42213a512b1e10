title: Atomic term tables
description: >-
  The exact LS terms and levels of every configuration of equivalent electrons,
  with a calculator for any configuration, atom or ion.
navigation:
  - title: Elements
    path: /elements/
  - title: Calculator
    path: /calculator/
  - title: jj coupling
    path: /jj/
  - title: Notation
    path: /notation/
  - title: Method
    path: /method/
  - title: Rules
    path: /rules/
  - title: Data
    path: /data/
