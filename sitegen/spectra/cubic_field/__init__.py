"""d electrons among ligands: the matrices, the states, and the fit of bands."""
