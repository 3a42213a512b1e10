"""What every figure of energies is made of. static/js/figures/ mirrors it."""
