"""One open subshell of a free ion: its operators, Hamiltonian and levels, and their fit."""
