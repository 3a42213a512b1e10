"""The pages of energies and parentage, and the files beside them."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from fractions import Fraction
from functools import partial
from itertools import groupby
from typing import NamedTuple

from markupsafe import Markup

from ...atoms.configuration import Configuration, Subshell, single
from ...atoms.counting.labels import HIGHEST_LABELLED_ELL, term_labels
from ...atoms.energies.parameters import hydrogenic_ratios, other_systems
from ...atoms.energies.surd import Surd
from ...atoms.label import LSLabel
from ...atoms.symbols import half, letter, raised, symbol
from ...notation import latex
from ...notation.records import json_list, json_object, to_json, under_one_header
from ...site import addresses
from ...site.context import Site
from ...site.exact_tables import exact_checks, has_energies, has_parentage
from ...site.navigation import ELECTRON_PAIRS, Link, frame_view, shell_link
from ...site.page import Addition, Offer, Page, Tab, Variables
from ...spectra.free_ion.terms import hydrogenic_terms
from . import parentage
from .coupling import coupling_diagram, jj_name, ls_to_jj
from .formulas import Summand, as_mathml, as_text, root_mathml
from .order import term_name, term_order
from .parentage import parents_by_term
from .report import Row, energies_csv, energies_latex, energies_record, row_note, tables
from .term_diagram import term_diagram

_PAIRS = {
    addresses.pair_anchor(*pair): Configuration(tuple(Subshell(None, ell, 1) for ell in pair))
    for pair in ELECTRON_PAIRS
}


def offer(site: Site) -> Offer:
    """The pages of term energies and of fractional parentage."""
    with_energies = list(filter(has_energies, site.subshells))
    with_parents = list(filter(has_parentage, site.subshells))
    orders = [
        Addition(
            addresses.subshell(subshell.ell, subshell.electrons), partial(_order_view, subshell)
        )
        for subshell in with_energies
    ]
    return Offer(
        pages=list(_pages(with_energies, with_parents)),
        additions=orders,
        checks=exact_checks(site.subshells),
    )


def _energy_addresses(ell: int) -> dict[int, str]:
    """The pages of energies in one shell, by N."""
    counts = range(4 * ell + 3)
    return {n: addresses.energies(ell, n) for n in counts if has_energies(Subshell(None, ell, n))}


def _parentage_addresses(ell: int) -> dict[int, str]:
    """The pages of parentage in one shell, by N."""
    counts = range(4 * ell + 3)
    return {n: addresses.parentage(ell, n) for n in counts if has_parentage(Subshell(None, ell, n))}


def _order_view(subshell: Subshell, _: Variables) -> Variables:
    """For the page of the terms, which says so where Hund's term is not the lowest."""
    return {"order": term_order(subshell)}


def _pages(with_energies: Sequence[Subshell], with_parents: Sequence[Subshell]) -> Iterator[Page]:
    yield Page(
        addresses.ENERGIES,
        "energies_index.html",
        "Term energies and parentage",
        "How to read exact term energies and fractional parentage, and the energies of two "
        "non-equivalent s, p, d or f electrons.",
        partial(_index_view, with_energies, with_parents),
        downloads=_pair_files,
    )
    for subshell in with_energies:
        yield Page(
            addresses.energies(subshell.ell, subshell.electrons),
            "energies.html",
            f"Term energies of {subshell}",
            f"The exact electrostatic energies of the terms of {subshell.spelling} in Slater’s "
            "integrals, with a term diagram.",
            partial(energies_view, subshell),
            downloads=partial(_energy_files, single(subshell.ell, subshell.electrons)),
            tab=Tab("Energies", addresses.subshell(subshell.ell, subshell.electrons)),
            about=subshell,
        )
    for subshell in with_parents:
        yield Page(
            addresses.parentage(subshell.ell, subshell.electrons),
            "parentage.html",
            f"Fractional parentage of {subshell}",
            f"The exact coefficients of fractional parentage of {subshell.spelling}, with Nielson "
            "and Koster’s labels and signs.",
            partial(parentage_view, subshell),
            downloads=partial(_parentage_files, subshell),
            tab=Tab("Parentage", addresses.subshell(subshell.ell, subshell.electrons)),
            about=subshell,
        )


def _index_view(
    with_energies: Sequence[Subshell], with_parents: Sequence[Subshell]
) -> dict[str, object]:
    def link(subshell: Subshell, address_of: Callable[[int, int], str]) -> Link:
        return Link(str(subshell), address_of(subshell.ell, subshell.electrons))

    def grid(subshells: Sequence[Subshell], address_of: Callable[[int, int], str]) -> object:
        return [
            (ell, shell_link(ell), [link(subshell, address_of) for subshell in shell])
            for ell, shell in groupby(subshells, key=lambda subshell: subshell.ell)
        ]

    against_hund = (subshell for subshell in with_energies if term_order(subshell).below)
    return {
        "grids": {
            "Energies": grid(with_energies, addresses.energies),
            "Parentage": grid(with_parents, addresses.parentage),
        },
        "against_hund": [link(subshell, addresses.energies) for subshell in against_hund],
        "pairs": {anchor: pair_lines(pair) for anchor, pair in _PAIRS.items()},
    }


def _energy_files(configuration: Configuration) -> dict[str, str]:
    return {
        "energies.json": json_object(energies_record(configuration)),
        "energies.csv": energies_csv(configuration),
        "energies.tex": latex.document(energies_latex(configuration)),
    }


def _pair_files() -> dict[str, str]:
    pairs = _PAIRS.values()
    each = [_energy_files(pair) for pair in pairs]
    return {
        "energies.json": json_list(files["energies.json"] for files in each),
        "energies.csv": under_one_header([files["energies.csv"] for files in each]),
        "energies.tex": latex.document("\n".join(map(energies_latex, pairs))),
    }


def _parentage_files(subshell: Subshell) -> dict[str, str]:
    rows = map(to_json, parentage.parentage_records(subshell))
    return {
        "parentage.json": json_list(rows),
        "parentage.csv": parentage.parentage_csv(subshell),
        "parentage.tex": latex.document(parentage.parentage_latex(subshell)),
    }


# The variables of the pages of energies and parentage.

_MOST_UNDER_A_RADICAL = 30  # characters
_MOST_WITHOUT_INDEX = 16
_MOST_UNFOLDED_PARENTS = 200
_MOST_UNFOLDED_ROWS = 16
_MOST_UNFOLDED_SUMMANDS = 110  # all of any d^N, and of f³


class Line(NamedTuple):
    name: str
    note: str
    formula: Markup
    kind: str


def energies_view(subshell: Subshell) -> dict[str, object]:
    _, ell, n = subshell
    systems = tables(single(ell, n))
    first_rows = [rows[0] for rows in systems["Slater"]]
    diagram, all_labelled = term_diagram(subshell)
    return frame_view(subshell, _energy_addresses(ell)) | {
        "diagram": diagram,
        "all_labelled": all_labelled,
        "order": term_order(subshell),
        "ratios": [
            (f"F{raised(name[1:])}", f"{float(ratio):.3f}")
            for name, ratio in list(hydrogenic_ratios(ell).items())[1:]
        ],
        "hydrogenic": [
            (term_name(subshell, term), f"{term.energy:.4f}", term.averaged)
            for term in hydrogenic_terms(ell, n)
        ],
        "kinds": {row.kind for blocks in systems.values() for rows in blocks for row in rows},
        "index": _index(row.terms[0]._replace(number=None) for row in first_rows),
        "most_rows": _MOST_UNFOLDED_ROWS,
        "systems": [(system, _by_spin(blocks)) for system, blocks in systems.items()],
        "definitions": {
            system.name: [
                (f"F{raised(name[1:])}", _math(as_mathml(_summands(parts.items()))))
                for name, parts in system.slater.items()
            ]
            for system in other_systems(ell)
        },
        "coupling": _coupling(subshell) if ell < HIGHEST_LABELLED_ELL else None,
    }


def _by_spin(blocks: list[list[Row]]) -> list[tuple[str, int, list[tuple[str, list[Line]]]]]:
    """(S, number of terms, anchored formulas) of each fold. The first has no S, and stands open
    with as many of the highest spins as make a short table.
    """
    folds: list[tuple[str, list[list[Row]]]] = [("", [])]
    count = 0
    for multiplicity, group in groupby(blocks, key=lambda rows: rows[0].terms[0].multiplicity):
        own = list(group)
        size = sum(len(row.formula) for rows in own for row in rows)
        if count and count + size > _MOST_UNFOLDED_SUMMANDS:
            folds.append((half(multiplicity - 1), []))
        folds[-1][1].extend(own)
        count += size
    return [
        (
            spin,
            sum(x.repeats for rows in own for x in rows if x.kind != "roots" and len(x.terms) == 1),
            [(_anchor(rows[0].terms[0], False), formula_lines(rows)) for rows in own],
        )
        for spin, own in folds
    ]


def formula_lines(rows: Iterable[Row]) -> list[Line]:
    return [
        Line(
            ", ".join(map(str, row.terms)),
            row_note(row),
            _math(as_mathml(row.formula) + (_radical(row.under_root) if row.under_root else [])),
            "between" if len(row.terms) > 1 else row.kind,
        )
        for row in rows
    ]


def pair_lines(pair: Configuration) -> list[Line]:
    """Without the subshells' names, which the heading has."""
    rows = (row for block in tables(pair)["Slater"] for row in block)
    return formula_lines(
        row._replace(formula=[(x, (name.partition("(")[0],)) for x, (name,) in row.formula])
        for row in sorted(rows, key=lambda row: (-row.terms[0].L, -row.terms[0].multiplicity))
    )


def parentage_view(subshell: Subshell) -> dict[str, object]:
    parents = parents_by_term(subshell)
    labels = {(x.multiplicity, x.L, x.number): x for x in term_labels(subshell)}
    count = sum(map(len, parents.values()))
    return frame_view(subshell, _parentage_addresses(subshell.ell)) | {
        "parent": str(subshell._replace(electrons=subshell.electrons - 1)),
        "index": _index(parents),
        "count": count,
        "unfolded": count <= _MOST_UNFOLDED_PARENTS,
        "terms": [
            (
                _anchor(term),
                str(term),
                labels[term.multiplicity, term.L, term.number],
                [(str(parent), _math([root_mathml(square)])) for parent, square in own],
            )
            for term, own in parents.items()
        ],
    }


def _summands(parts: Iterable[tuple[str, Fraction]]) -> list[Summand]:
    return [(Surd(value), (name,)) for name, value in parts]


def _math(pieces: Iterable[str]) -> Markup:
    return Markup("<wbr>".join(f"<math>{piece}</math>" for piece in pieces))


def _radical(summands: list[Summand]) -> list[str]:
    """A long one is a bracket to the power ½, so that it can break across lines."""
    pieces, sign = as_mathml(summands), '<mo form="infix">±</mo>'
    if len(as_text(summands)) <= _MOST_UNDER_A_RADICAL or len(pieces) == 1:
        return [f"{sign}<msqrt>{''.join(pieces)}</msqrt>"]
    opening, closing = (f'<mo minsize="2em">{bracket}</mo>' for bracket in "[]")
    power = f"<msup><mrow>{closing}</mrow><mn>1/2</mn></msup>"
    return [
        f"{sign}<mrow>{opening}</mrow><mrow>{pieces[0]}</mrow>",
        *pieces[1:-1],
        pieces[-1] + power,
    ]


def _anchor(term: LSLabel, numbered: bool = True) -> str:
    name = letter(term.L).replace("[", "-").rstrip("]")
    return f"{term.multiplicity}{name}{(numbered and term.number) or ''}"


def _index(terms: Iterable[LSLabel]) -> list[list[tuple[str, str]]]:
    """For each spin, its terms and their anchors; nothing where all can be seen at a glance."""
    ordered = sorted(terms, key=lambda term: (-term.multiplicity, term.L, term.number or 0))
    return [
        [(str(term._replace(parity=None)), _anchor(term)) for term in group]
        for _, group in groupby(ordered, key=lambda term: term.multiplicity)
        if len(ordered) > _MOST_WITHOUT_INDEX
    ]


def _coupling(subshell: Subshell) -> dict[str, object]:
    paths, _ = ls_to_jj(subshell.ell, subshell.electrons)
    parity = single(subshell.ell, subshell.electrons).parity
    ends = sorted({path.upper for path in paths})
    return {
        "diagram": coupling_diagram(subshell),
        "ends": [
            (
                jj_name(subshell, upper),
                [symbol(*x.term, parity, x.two_j) for x in paths if x.upper == upper],
            )
            for upper in reversed(ends)
        ],
    }
