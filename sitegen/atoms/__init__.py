"""The physics: values in, values out. The names in `__all__` are public; the rest may change."""

from . import xu_dai
from .api import check_label, level_counts, lowest_level, parentage, term_energies, terms
from .counting.terms import subshell_terms
from .errors import ConfigurationError
from .term import Level, Term

__all__ = [
    "ConfigurationError",
    "Level",
    "Term",
    "check_label",
    "level_counts",
    "lowest_level",
    "parentage",
    "subshell_terms",
    "term_energies",
    "terms",
    "xu_dai",
]
