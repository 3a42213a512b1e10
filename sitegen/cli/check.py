"""sitegen check"""

from argparse import Namespace

from ..atoms.errors import ConfigurationError
from ..atoms.reading.labels import parse_label
from ..atoms.rules.occurrence import check
from ..formats.report import check_report
from ..reference.ions import resolve
from .console import DONE, NOT_ALLOWED, show


def run(arguments: Namespace) -> int:
    *leading, last = arguments.words
    numbered = any(word[:1].isdigit() or word.startswith("[") for word in leading)
    if numbered and len(last) == 1 and last.islower():
        raise ConfigurationError(
            f"“{last}” could be a subshell or the start of the label. "
            f"Write {last}1 for a subshell, or put the label in quotes."
        )
    configuration, notes = resolve(" ".join(arguments.words))
    verdict = check(configuration, parse_label(arguments.label))
    show(check_report(configuration, notes, verdict))
    return DONE if verdict.occurrences else NOT_ALLOWED
