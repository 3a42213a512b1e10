"""The pages of exact term energies and of parentage."""
