"""Results as JSON and CSV. Their fields are public: add to them, and change none."""

import csv
import io
import json
from collections.abc import Iterable

from ..atoms.label import Label, LSLabel
from .text import to_ascii

SCHEMA = 1

Record = dict[str, object]

to_json = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode


def json_object(record: Record) -> str:
    """One field a line: readable, and a fraction of the size of full indentation."""
    return "{" + ",\n ".join(f'"{key}":{to_json(value)}' for key, value in record.items()) + "}\n"


def json_list(encoded_items: Iterable[str]) -> str:
    return "[\n" + ",\n".join(item.rstrip("\n") for item in encoded_items) + "\n]\n"


def label_field(label: Label) -> str:
    return to_ascii(label.as_nist if isinstance(label, LSLabel) else str(label))


def csv_table(header: Iterable[str], rows: Iterable[Iterable[object]]) -> str:
    buffer = io.StringIO()
    writer = csv.writer(buffer, lineterminator="\n")
    writer.writerow(header)
    writer.writerows(rows)
    return buffer.getvalue()


def under_one_header(tables: list[str]) -> str:
    return tables[0] + "".join(table.partition("\n")[2] for table in tables[1:])
