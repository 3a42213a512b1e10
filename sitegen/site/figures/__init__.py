"""What every figure of energies is made of. static/js/shared/site/figures/ mirrors it."""
