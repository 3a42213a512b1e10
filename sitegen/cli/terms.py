"""sitegen terms"""

from argparse import Namespace

from ..formats import latex, records, report
from ..reference.ions import resolve
from .console import DONE, remark, show


def run(arguments: Namespace) -> int:
    configuration, notes = resolve(" ".join(arguments.words))
    match arguments.format:
        case "text":
            text = report.terms_report(configuration, notes, arguments.levels, arguments.parents)
        case "json":
            text = records.json_object(records.terms_record(configuration))
        case "csv":
            text = (records.levels_csv if arguments.levels else records.terms_csv)(configuration)
        case _:
            text = latex.snippet(configuration, arguments.levels)
    if arguments.format != "text":
        for note in notes:
            remark(note)
    show(text)
    return DONE
