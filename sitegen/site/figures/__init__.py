"""What every figure of energies is made of. static/js/site/figures/ mirrors it."""
