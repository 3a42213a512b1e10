# The tests' own site, so that an edit to the project's content/ cannot fail them.
title: Test tables
description: A site for the tests.
navigation:
  - {title: Elements, path: /elements/}
  - {title: Calculator, path: /calculator/}
  - {title: Insets, path: /insets/}
  - {title: Guide, path: /guide/}
