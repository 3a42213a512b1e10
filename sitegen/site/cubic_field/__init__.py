"""The pages of ligand fields."""
