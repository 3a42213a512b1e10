"""Where the terms lie: exact states, parentage and electrostatic energies."""
