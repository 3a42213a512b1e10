"""sitegen energies"""

from argparse import Namespace

from ..atoms.reading.query import ls_configuration
from ..formats import energies
from ..ions.lookup import resolve
from .console import DONE, Output, show_result


def run(arguments: Namespace) -> int:
    text = " ".join(arguments.words)
    reading = resolve(text)
    configuration = ls_configuration(reading, text)
    output: Output
    match arguments.format:
        case "text":
            output = energies.energies_text(reading, configuration)
        case "json":
            output = energies.energies_record(configuration)
        case "csv":
            output = energies.energies_csv(configuration)
        case _:
            output = energies.energies_latex(configuration)
    show_result(output, arguments.format, reading.notes)
    return DONE
