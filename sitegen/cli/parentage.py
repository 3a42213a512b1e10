"""sitegen parentage"""

from argparse import Namespace

from ..atoms.errors import ConfigurationError
from ..atoms.reading.query import ls_configuration
from ..formats import parentage, records
from ..ions.lookup import resolve
from .console import DONE, show_result


def run(arguments: Namespace) -> int:
    text = " ".join(arguments.words)
    reading = resolve(text)
    if not (subshell := ls_configuration(reading, text).sole_subshell):
        raise ConfigurationError(
            "Fractional parentage is for one open subshell, such as 4f3. "
            "For the parent terms of two, use “sitegen terms --parents”."
        )
    match arguments.format:
        case "text":
            output = parentage.parentage_text(reading, subshell)
        case "json":
            output = records.json_list(map(records.to_json, parentage.parentage_records(subshell)))
        case "csv":
            output = parentage.parentage_csv(subshell)
        case _:
            output = parentage.parentage_latex(subshell)
    show_result(output, arguments.format, reading.notes)
    return DONE
