"""What the scripts for lines look up: constants, the index of lines, and each ion's levels."""

from collections.abc import Hashable, Iterable
from functools import cache
from itertools import chain
from typing import Generic, NamedTuple, TypeVar

from ...atoms.configuration import Configuration
from ...atoms.elements import Species
from ...atoms.label import Label, LSLabel
from ...ions.listed_levels import ListedTerm
from ...ions.real_ion import RealIon
from ...notation.records import to_json
from ...notation.transitions import parents_in
from ...site import addresses
from ...site.page import Files
from ...site.scripts import javascript_patterns, script_module
from ...spectra.free_ion.reduced_elements import RANKS
from . import elsewhere, messages, names, search, transition_report
from .in_ground import STANDINGS, GroundLines, ground_lines
from .names import computed_note, configuration_text, trust
from .search_report import described


def constants(listed: Iterable[Species]) -> Files:
    """`listed` are the ions that have a file of levels."""
    patterns = {**search.PATTERNS, "named_first": search.NAMED_FIRST, "question": search.QUESTION}
    return script_module(
        "lines/constants.js",
        LISTED=" ".join(map(addresses.ion_anchor, listed)),
        PATTERNS=javascript_patterns(patterns),
        RANKS=RANKS,
        STANDINGS=STANDINGS,
        MESSAGES=messages.MESSAGES,
        NIST_LINES=messages.NIST_LINES,
        UNSTATED_UNITS=search.UNSTATED_UNITS,
        IN_A_HOST=search.IN_A_HOST,
        NEAREST_WITHIN=search.NEAREST_WITHIN,
        ROUGHLY_TYPED=search.ROUGHLY_TYPED,
        MINOR_SHARE=names.MINOR_SHARE,
        ROUGH_MARK=names.ROUGH_MARK,
        ROUGH_FIGURES=names.ROUGH_FIGURES,
        ESTIMATED_FIGURES=names.ESTIMATED_FIGURES,
        MOST_FIGURES=names.MOST_FIGURES,
        LONGEST_IN_NM=names.LONGEST_IN_NM,
        MOST_ROWS=transition_report.MOST_ROWS,
        MOST_PLACES=elsewhere.MOST_PLACES,
    )


# The index of lines, in pieces by wavenumber. static/js/lines/search.js reads them.

LINES_IN_A_PIECE = 1200  # about 23 kB gzipped, of the 60 that a piece may weigh


class IndexRow(NamedTuple):
    """A line of the index, before it has its rank among the lines of all ions."""

    order: tuple[float, ...]
    wavenumber: float
    step: float
    tolerance: float
    rest: tuple[object, ...]  # the cells that follow the rank


def index_rows(species: Species, ground: Configuration, model: RealIon | None) -> list[IndexRow]:
    rows = []
    for entry in search.entries_of(ground_lines(species, ground, model)):
        gap, has_page = entry.line.gap, entry.line.rates is not None
        flags = int(entry.is_in_host), int(entry.is_often_seen), int(has_page)
        rest = (*species, *flags, *described(entry))
        rows.append(IndexRow(entry.order, gap.wavenumber, gap.step, entry.tolerance, rest))
    return rows


def index_files(rows_by_ion: list[list[IndexRow]]) -> Files:
    """The pieces, and contents that give each piece's lowest and highest wavenumber."""
    ranked = enumerate(sorted(chain(*rows_by_ion), key=lambda row: row.order))
    rising = [
        (round(row.wavenumber, 7), row.step, round(row.tolerance, 7), rank, *row.rest)
        for rank, row in sorted(ranked, key=lambda pair: pair[1].wavenumber)
    ]
    files, bounds = {}, []
    for number, start in enumerate(range(0, len(rising), LINES_IN_A_PIECE)):
        piece = rising[start : start + LINES_IN_A_PIECE]
        files[f"/static/lines/{number}.json"] = to_json(piece)
        bounds.append((piece[0][0], piece[-1][0]))
    return files | {"/static/lines/contents.json": to_json(bounds)}


# Each ion's known levels, for the calculator. static/js/lines/known.js reads them.

Item = TypeVar("Item", bound=Hashable)


class _Places(dict[Item, int], Generic[Item]):
    """Numbers each distinct item as it comes, so that the file has it once."""

    def __missing__(self, item: Item) -> int:
        self[item] = len(self)
        return self[item]


def levels_file(species: Species, ground: Configuration, model: RealIon | None) -> Files:
    address = f"/static/levels/{addresses.ion_anchor(species)}.json"
    return {address: _levels_json(ground_lines(species, ground, model))}


def _levels_json(ground: GroundLines) -> str:
    ion = ground.ion
    configurations, labels = _Places[Configuration | None](), _Places[Label | None]()
    terms = _Places[ListedTerm]()
    levels = [
        [terms[x.term], x.two_j, x.energy, x.step, STANDINGS.index(x.standing), x.offset]
        + ([] if x.number is None else [x.number, x.computed, [labels[y] for y in x.other_labels]])
        for x in ion.levels
    ]
    rows = [
        (
            configurations[x.configuration],
            labels[x.label],
            x.parity,
            x.prefix,
            ion.letters[x],
            *_listing(x.as_listed),
        )
        for x in terms
    ]
    model = ion.modelled and {
        "isPublished": bool(ion.modelled.published),
        "computedNote": computed_note(ion.modelled),
        "trust": trust(ion.modelled),
        "induced": ground.induced if ion.has_induced_lines else None,
    }
    return to_json(
        {
            "ground": configurations[ion.ground],
            "configurations": [x and x.subshells for x in configurations],
            "labels": [x and _label(x) for x in labels],
            "terms": rows,
            "levels": levels,
            "model": model,
        }
    )


@cache
def _listing(as_listed: str) -> tuple[object, ...]:
    return configuration_text(as_listed), parents_in(as_listed)


def _label(label: Label) -> dict[str, object]:
    if isinstance(label, LSLabel):
        return {"multiplicity": label.multiplicity, "L": label.L, "number": label.number}
    return {"coupling": label.coupling, "first": label.first, "second": label.second}
