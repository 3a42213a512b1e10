"""The command check: whether a term or level can occur."""

from argparse import ArgumentParser, Namespace
from contextlib import suppress

from ...atoms.errors import ConfigurationError
from ...atoms.reading.labels import parse_label
from ...atoms.reading.query import electrons_of
from ...atoms.reading.result import Reading
from ...atoms.rules.cubic_states import check_state, cubic_label
from ...atoms.rules.occurrence import check
from ...atoms.rules.verdict import Verdict
from ...ions.lookup import resolve
from ...notation.console import DONE, NOT_ALLOWED, show
from .. import listed
from .report import check_report


def define(parser: ArgumentParser) -> None:
    parser.add_argument("words", nargs="+", metavar="CONFIGURATION", help="2p2, or C I")
    parser.add_argument("label", metavar="LABEL", help="3P, 2P*3/2, 2[5/2]3 or (3/2,1/2)2")
    parser.set_defaults(run=run)


def run(arguments: Namespace) -> int:
    text = " ".join(arguments.words)
    reading, verdict = _in_a_field(text, arguments.label) or _free(text, arguments)
    show(check_report(reading, verdict, _elsewhere(reading, verdict)))
    return DONE if verdict else NOT_ALLOWED


def _elsewhere(reading: Reading, verdict: Verdict) -> list[str]:
    """For an ion, the verdict is on its ground configuration alone. The lines know the others."""
    if not (reading.species and reading.label and verdict.label and "lines" in listed()):
        return []
    from ..lines import where_else

    label = verdict.label._replace(parity=reading.label.parity)
    sentence = where_else(reading.species, electrons_of(reading, "").whole, label)
    return [sentence] if sentence else []


def _in_a_field(text: str, label: str) -> tuple[Reading, Verdict] | None:
    if not cubic_label(label):
        return None
    reading = resolve(text)
    verdict = check_state(reading, label)
    return None if verdict is None else (reading, verdict)


def _free(text: str, arguments: Namespace) -> tuple[Reading, Verdict]:
    reading = _read(text, arguments.label, may_be_prefix=len(arguments.words[-1]) == 1)
    assert reading.label
    return reading, check(electrons_of(reading, text), reading.label, reading.groups)


def _read(text: str, last_word: str, may_be_prefix: bool) -> Reading:
    """The last word is the label, unless an unquoted one takes several: z 5D, or 1G2 J=4."""
    try:
        label = parse_label(last_word)
        if not may_be_prefix:
            return resolve(text)._replace(label=label)
    except ConfigurationError:
        if joined := _with_own_label(f"{text} {last_word}"):
            return joined
        raise
    return _with_own_label(f"{text} {last_word}") or resolve(text)._replace(label=label)


def _with_own_label(text: str) -> Reading | None:
    with suppress(ConfigurationError):
        if (reading := resolve(text)).label:
            return reading
    return None
