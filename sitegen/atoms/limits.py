"""The largest inputs accepted. All lie far above any real atom and keep an answer quick."""

MAX_ELL = 50  # for the functions that take l as a number; typed letters end at z, l = 20
MAX_LENGTH = 1000  # characters of typed text
MAX_QUOTE = 40  # how many of them a message repeats
MAX_N = 9999  # the principal quantum number
MAX_SUBSHELLS = 60
MAX_TOTAL_L = 500
MAX_STATE_DIGITS = 40
MAX_ENERGY_ELL = 10
MAX_ENERGY_STATE_DIGITS = 12
MAX_ENERGY_SUBSHELLS = 8
MAX_CORE_LEVELS = 500  # beyond this, levels are not listed in jj or jK notation
MAX_PARENT_PAIRS = 2000  # beyond this, parent terms are not listed
