"""Radial orbitals by Hartree–Fock, and the integrals over them. It works in atomic units."""
