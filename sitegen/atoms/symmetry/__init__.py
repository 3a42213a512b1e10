"""What a ligand field does to terms, by characters alone."""
